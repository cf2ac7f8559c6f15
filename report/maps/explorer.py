"""The report's map, which can be moved, zoomed and clicked. resources/explorer.js does that.

Without the script it is a still map of the frame, whose projects are links to their cards.
Its lettering is placed for a series of levels, each for a frame of so many pixels across.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...i18n.text import tr
from ...layers.base.notes import Log
from ...layers.reading.vector import corners
from ...town.geometry.nearby import gaps_to
from ...town.geometry.shapes import envelopes
from ...town.progress import Progress
from ...town.town_file.contents import LAYERS, LINES, POINTS
from ..html import page
from ..html.maps import round_length
from ..html.page import Html, join, tag
from ..styles import map_look
from ..styles.map_look import Look
from .drawing import (
    PIXELS_A_MM,
    Pen,
    casings_first,
    fitted,
    lettering,
    svg,
    town_parts,
    trunks,
)
from .names import PIXELS_A_METRE, Namer
from .scene import TILE, Mark, Scene, Tiles, tiles_of

STILL = (340, 620, 920)  # pixels across: a phone, paper and a desk. report.css has the same.
FINEST, UNIT = 0.7, 0.25  # metres: to a pixel on the last level, and of the coordinates
ALL_NUMBERS_FROM, MOST_NUMBERS = 9000, 200  # the scale from which more than the first have room
MOST_POINTS = 620_000  # of the town's shapes, which come to under 4 MB
AROUND = 300.0  # metres beyond the study area


class _LivePen(Pen):
    """Sizes follow --k, the units to a pixel, which the style sheet or the script sets."""

    DOT = "h0"

    def clipped(self, shapes: Sequence[Any], margin: float = 0) -> list[Any]:
        return list(shapes)

    def sized(self, setting: str, pixels: float, metres: float = 0) -> dict[str, str]:
        if setting == "stroke-dasharray":
            return {"class_": "dashed"}
        return {"style": f"{setting}:max({metres / self.unit:g}px,var(--k)*{pixels:.2f}px)"}

    def scaled(self, content: Html) -> Html:
        return tag("g", content, class_="k")

    def haloed(self, texts: Html, halo: dict[str, str]) -> Html:
        return tag("g", texts, **halo, **{"paint-order": "stroke"})


def explorer(
    scene: Scene, caption: str, credits: str, numbered: int = 0, progress: Progress | None = None
) -> Html:
    """The first `numbered` marks have their numbers at every scale."""
    progress, size = progress or Progress(Log()), scene.frame[1] - scene.frame[0]
    frame = fitted(scene.frame, float(np.clip(size[0] / size[1], 1.3, 2)), 0.08)
    width, height = frame[1] - frame[0]
    area = corners(scene.layers["area"].shapes) + [[-AROUND], [AROUND]]
    window = np.array([np.minimum(area[0], frame[0]), np.maximum(area[1], frame[1])])
    levels = [width / pixels for pixels in STILL]
    while levels[-1] > FINEST:
        levels.append(levels[-1] / 1.7)
    pen, (tiles, is_whole) = _LivePen(window, levels[0], UNIT), _detailed_tiles(scene)

    def at_levels(content: Html, shown_from: float) -> Html:
        shown = [k for k, metres in enumerate(levels) if metres * PIXELS_A_METRE <= shown_from]
        return _at(shown, content) if len(shown) < len(levels) else content

    town, key = [], _marks_key(scene.marks)
    for look in progress.over(map_look.looks(), 0.45, 1):
        is_detail = look.shown_from <= map_look.DETAIL
        casing, drawn = town_parts(scene, look, pen, tiles if is_detail else None)
        town.append((at_levels(casing, look.shown_from), at_levels(drawn, look.shown_from)))
        if drawn and look.keyed:
            key.append(at_levels(_town_key(look), look.shown_from))
    namer, lettered = Namer(scene, window, tiles=tiles), []
    for k, metres in enumerate(progress.over(levels, 0.9, 1)):
        is_still = k < len(STILL)
        has_room = not is_still and metres * PIXELS_A_METRE <= ALL_NUMBERS_FROM
        namer.window, pen.metres = frame if is_still else window, metres
        lettered.append(
            _at([k], lettering(scene, namer, pen, MOST_NUMBERS if has_room else numbered))
        )
    picture = svg(
        pen,
        frame,
        caption,
        *casings_first(town),
        *(_mark(mark, pen) for mark in sorted(scene.marks, key=lambda one: not one.look.trunk)),
        at_levels(trunks(scene.marks, pen), map_look.CLOSE),
        *lettered,
        role="img",
    )
    length, text = round_length(width / 4)
    bar = tag("div", text, class_="bar", style=f"width:{100 * length / width:.2f}%")
    facts = {
        "data-levels": " ".join(f"{metres / UNIT:.4f}" for metres in levels),
        "data-limits": " ".join(map(str, pen.points(window).T.ravel())),
        "data-unit": str(UNIT),
        "data-close": f"{map_look.CLOSE / PIXELS_A_METRE / UNIT:.3f}",
        "style": f"--across:{width / UNIT:.0f};--aspect:{width / height:.4f}",
    }
    cards = [mark for mark in scene.marks if mark.card]
    partial = "" if is_whole else tr("Buildings and side streets are drawn only near the projects.")
    return tag(
        "figure",
        tag("figcaption", caption),
        tag("div", picture, bar, _buttons(), class_="view", **facts),
        *(tag("div", one.card, id=f"project-{one.rank}", class_="card") for one in cards),
        tag("div", *key, class_="legend"),
        _controls(cards),
        page.paragraph(f"{credits} {partial}".strip(), "note"),
        page.script(),
        class_="explorer",
    )


def _at(levels: Sequence[int], content: Html) -> Html:
    if not content or not levels:
        return Html()
    classes = " ".join(["at", *(f"l{k}" for k in levels)])
    return tag("span" if content.startswith("<span") else "g", content, class_=classes)


def _detailed_tiles(scene: Scene) -> tuple[Tiles, bool]:
    """As many as a file can hold, from the projects outwards, and whether that is all of them."""
    counts: Counter[tuple[int, int]] = Counter()
    for name, (shapes, _) in scene.layers.items():
        is_lettered = LAYERS[name][0] == LINES
        for tile, shape in zip(tiles_of(envelopes(shapes)), shapes):
            names = int(shape.Length() / 4) if is_lettered else 0  # as many points' worth
            counts[tile] += shape.WkbSize() // 16 + names
    tiles = list(counts)
    projects = np.vstack([scene.frame.mean(axis=0), corners([one.shape for one in scene.marks])])
    order = np.argsort(gaps_to(projects, (np.array(tiles) + 0.5) * TILE, np.inf), kind="stable")
    kept = order[np.cumsum([counts[tiles[k]] for k in order]) <= MOST_POINTS]
    return {tiles[k] for k in kept}, len(kept) == len(tiles)


def _mark(mark: Mark, pen: Pen) -> Html:
    look, data = mark.look, pen.areas([mark.shape])
    edges = (
        f"--far:{look.far_edge};--far-width:{look.far_width * PIXELS_A_MM:.1f}px;"
        f"--close:{look.close_edge};--close-width:{look.close_width * PIXELS_A_MM:.1f}px"
    )
    if not mark.card:
        return tag("path", d=data, fill=look.colour, class_="new", style=edges)
    shape = tag("path", d=data, id=f"shape-{mark.rank}")
    return tag(
        "a",
        tag("title", f"{mark.rank}. {mark.title}"),
        tag("use", href=f"#shape-{mark.rank}", class_="reach"),
        tag("g", shape, fill=look.colour, class_="new", style=edges),
        href=f"#project-{mark.rank}",
        tabindex="-1",
        **{"data-rank": str(mark.rank)},
    )


def _marks_key(marks: Sequence[Mark]) -> list[Html]:
    key = []
    for label, look in {mark.label: mark.look for mark in marks}.items():
        edge = f"border:{min(look.close_width * PIXELS_A_MM, 2):.1f}px solid {look.close_edge}"
        if look.trunk:
            style = f"background:radial-gradient(#fff 14%,{look.colour} 20%);border-radius:50%"
        else:
            style = f"background:{look.colour};{edge}"
        key.append(tag("span", tag("i", style=style), label, class_="swatch"))
    return key


def _town_key(look: Look) -> Html:
    shapes, style = LAYERS[look.rows.layer][0], f"background:{look.colour}"
    if shapes == LINES:
        style = f"height:.3em;width:1.4em;border:0;border-top:2px dashed {look.colour}"
    elif shapes == POINTS:
        style += ";border:0;border-radius:50%"
    elif look.dashed:
        style += f";border:1px dashed {look.edge}"
    return tag("span", tag("i", style=style), look.label, class_="swatch")


def _buttons() -> Html:
    actions = (
        ("in", "+", tr("Zoom in")),
        ("out", "\N{MINUS SIGN}", tr("Zoom out")),
        ("whole", "\N{HOUSE}", tr("Show the whole town")),
    )
    buttons = (
        tag("button", sign, type="button", value=action, title=label, **{"aria-label": label})
        for action, sign, label in actions
    )
    return tag("div", *buttons, class_="buttons")


def _controls(cards: Sequence[Mark]) -> Html:
    text = tr(
        "Drag the map to move it. Zoom with the buttons, with two fingers, or with the mouse wheel "
        "after a click on the map. The arrow keys and the keys + and - work too."
    )
    options = [tag("option", f"{one.rank}. {one.title}", value=str(one.rank)) for one in cards]
    choice = tag("select", tag("option", "…"), *options)
    picker = tag("label", tr("Click a project on the map, or choose it here:"), " ", choice)
    return tag(
        "div", join([picker if cards else "", page.paragraph(text, "note")]), class_="controls"
    )
