"""The first page: the case for the whole plan."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from ...i18n.text import tr, worded
from ...layers.reading.vector import corners
from ...town.geometry.shapes import dotted, rectangle
from ..maps.scene import frame_of
from ..plan import answer, opening, quality
from ..projects.choice import TOP
from ..results.outcome import Outcome
from ..run_folder.sheets import Sheet
from ..styles.badges import badge_places
from .text import cut, paragraphs, with_units

GAINS, DOUBTS, ROWS = 43, 78, 16  # letters in each column, and lines
TITLE, LEAD = 88, 280  # letters
WARNED = 0.22  # of the map's height is added, for the warning that lies over its top
MAP, BADGE = (166, 97), 8.4  # millimetres for the town, and for a number's label


def overview(
    outcome: Outcome,
    shapes: Sequence[Any],
    title: str,
    lead: str,
    gains: Iterable[Iterable[str]],
    doubts: Sequence[str],
    listed: str,
    ranges: Sequence[str] = (),
) -> Sheet:
    """`shapes` are all that the plan builds. `listed` is the heading of the list."""
    grave = outcome.map_check.grave_faults()
    trust = [
        [*map(worded, outcome.solution.warnings), quality.plain_verdict(outcome)],
        [*doubts, answer.price_doubt(outcome)],
        [line for line in outcome.notes.cautions if line not in grave],
        [*answer.doubts(outcome), *ranges],
    ]
    price = tr("Cost a year") if outcome.figures.capital is None else tr("Cost to build")
    return Sheet(
        frame(outcome, shapes, WARNED if grave else 0),
        cut(title, TITLE),
        opening.setting(outcome),
        with_units(cut(f"{lead} {quality.target(outcome)}", LEAD)),
        opening.headline(outcome),
        paragraphs([*gains, [answer.yearly_cost(outcome)]], GAINS, ROWS),
        paragraphs(trust, DOUBTS, ROWS),
        credits(outcome),
        listed,
        price=price if listed else "",
        warning=" ".join(grave),
    )


def frame(outcome: Outcome, shapes: Sequence[Any], headroom: float = 0) -> Any:
    (left, bottom), (right, top) = frame_of(outcome.objective, outcome.grid, shapes)
    height = max(top - bottom, (right - left) * MAP[1] / MAP[0])
    return rectangle(left, bottom, right, top + headroom * height)


def numbered(first: Sheet, sheets: Sequence[Sheet]) -> list[Sheet]:
    """The sheets, with a place on the map of the `first` page for the numbers of the top ones."""
    corner, opposite = corners([first.shape])
    size, top = opposite - corner, sheets[:TOP]
    room = BADGE * (size / MAP).max()
    if first.warning:
        size[1] /= 1 + WARNED
    drawn = dotted((sheet.shape for sheet in sheets), room / 4)
    places = badge_places(
        [sheet.shape for sheet in top], corner - room / 2, size + room, room, drawn
    )
    return [*(replace(one, badge=place) for one, (_, place) in zip(top, places)), *sheets[TOP:]]


def credits(outcome: Outcome) -> str:
    """On every page, as a page is handed on alone."""
    named = "; ".join(outcome.notes.credits)
    lines = [
        tr("A synthetic town, not a real place.") if outcome.notes.synthetic else "",
        tr("Map data: {credits}.").format(credits=named)
        if named
        else tr("The map is drawn from the layers that the run was given."),
        tr("Made with NBS Planner."),
    ]
    return " ".join(filter(None, lines))


def place(latitude: float, longitude: float, reference: str) -> str:
    """With decimal points in every language, as a phone's map takes them."""
    position = f"{latitude:.5f}, {longitude:.5f}" if math.isfinite(latitude) else ""
    return "\n".join(filter(None, [position, reference]))
