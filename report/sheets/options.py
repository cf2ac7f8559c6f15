"""The second page: what else the money could buy, who gains, and what the figures mean."""

from __future__ import annotations

from collections.abc import Sequence

from ...i18n.numbers import MISSING, exact, round_money, rounded
from ...i18n.text import tr
from ...town.geometry.shapes import multipolygon
from ..maps.scene import new_label
from ..plan import people
from ..projects import options
from ..projects.choice import Choice
from ..run_folder.sheets import OPTIONS, Drawing, Sheet
from ..styles.map_look import proposed
from ..styles.palette import type_colours
from .overview import credits, frame
from .text import cut, paragraphs

ROUGH = 1.5  # metres. On these maps a crown is a dot.
DISTRICTS = 5  # rows that the page has room for
WIDTH, ROWS = 122, 8  # letters and lines of the notes


def options_sheets(choice: Choice) -> list[Sheet]:
    """Empty without options."""
    if not choice.options:
        return []
    colours, drawings = type_colours(choice.problem.types), []
    for number, focus in enumerate(choice.options, start=1):
        built = choice.candidates_of(focus)
        for nbs in choice.problem.types:
            some = [one for one in built if one.type == nbs.id]
            if some:
                look = proposed(some[0].kind, colours[nbs.id])
                shape = multipolygon([one.shape.SimplifyPreserveTopology(ROUGH) for one in some])
                drawings.append(Drawing(number, shape, look.colour, look.far_edge, new_label(nbs)))
    heading, districts = _districts(choice)
    sheet = Sheet(
        frame(choice, [one.shape for one in drawings]),
        tr("What else the same money could buy"),
        "",
        options.introduction(choice),
        list(options.captions(choice).values()),
        paragraphs(_notes(choice), WIDTH, ROWS),
        "",
        credits(choice),
        heading,
        page=OPTIONS,
        tables=(options.options_table(choice), districts),
        drawings=drawings,
    )
    return [sheet]


def _districts(choice: Choice) -> tuple[str, list[list[str]]]:
    """The heading and the table. The districts that get the least share one row."""
    rows = sorted(choice.districts, key=lambda row: -row["capital"])
    if len(rows) < 2:
        return "", []
    keys = "residents", "shade_m2", "rain_m3", "near_project", "capital"
    sums = [(cut(str(row["district"]), 30), [row[key] for key in keys]) for row in rows]
    if len(rows) > DISTRICTS:
        rest = rows[DISTRICTS - 1 :]
        name = tr("The other {count}").format(count=len(rest))
        sums[DISTRICTS - 1 :] = [(name, [sum(row[key] for row in rest) for key in keys])]
    table = [
        [
            tr("District"), tr("Residents"), tr("New shade (m²)"), tr("Rain held (m³)"),
            tr("Residents near a project"), tr("Cost to build"),
        ]
    ]  # fmt: skip
    for name, (residents, shade, rain, near, capital) in sums:
        counts = [rounded(round(count), 2) for count in (residents, near)]
        everyone, neighbours = counts if choice.map_check.counts_residents else [MISSING] * 2
        cost = round_money(capital, choice.problem.currency)
        table.append(
            [name, everyone, rounded(round(shade)), rounded(round(rain)), neighbours, cost]
        )
    return tr("Who gains from this plan"), table


def _notes(choice: Choice) -> Sequence[Sequence[str]]:
    rules = choice.town.rules if choice.town else {}
    shade = tr(
        "Shade is pavement that is in the sun today and under a grown tree afterwards, on average "
        "from {first}:00 to {last}:00 solar time in summer."
    ).format(first=round(rules["shade_from"]), last=round(rules["shade_until"]))
    rain = tr(
        "Rain is what stays out of the sewer when {storm} mm fall in one hour. It says nothing "
        "about floods."
    ).format(storm=exact(choice.pool.storm.rain))
    air = tr("The air itself changes far less than the heat that a person feels in the shade.")
    has_shade = choice.growth and choice.growth[-1].shade_m2
    return [
        [shade, rain, *people.total_ranges(choice)],
        [air if has_shade else "", *people.effects(choice, brief=True)[:1]],
    ]
