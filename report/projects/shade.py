"""The shade of a choice: its map, and what the trees give while they grow."""

from __future__ import annotations

from dataclasses import replace

from ...i18n.numbers import about, rounded
from ...i18n.text import tr
from ...layers.writing.formats import write_tiles
from ...solver.project_list import SHADE
from ...town.benefits.shade.new_trees import BANDS, NO_GROUND
from ..styles.views import View, ramp_view
from .choice import Choice

# From full sun to full shade. The streets show through, and no step has the grey of the buildings.
SHADE_RAMP = ("#90ffe48a", "#c0dcb95a", "#d0757c9c", "#e03c4870")
NEW_RAMP = ("#c7e9c0", "#41ab5d", "#00441b")


def write_shade(path: str, choice: Choice) -> None:
    if choice.pool.shading:
        grids, values = choice.pool.shading.map(choice.chosen)
        told = (bands for bands, _ in zip(values, choice.progress.over(grids, 1, 1)))
        write_tiles(path, grids, BANDS, told, NO_GROUND, "%")


def shade_views(_: Choice | None = None) -> list[View]:
    """They start unticked, as they would hide the street map."""
    views = (
        ramp_view(tr("Shade with the plan (% of the hours)"), 2, SHADE_RAMP, 0, 100),
        ramp_view(tr("Shade today (% of the hours)"), 1, SHADE_RAMP, 0, 100),
        ramp_view(
            tr("New shade on pavement (% of the hours)"), 3, NEW_RAMP, 0, 100, hide_zero=True
        ),
    )
    return [replace(view, visible=False, legend=False) for view in views]


def while_growing(choice: Choice, project: int | None = None) -> str:
    """Of the whole plan, or of one project."""
    areas = [stage.shade_m2 for stage in choice.growth]
    if areas and project is not None:
        grown = choice.problem.benefits[SHADE].amount[project]
        areas = [grown * young.shade[project] for young in choice.young]
    if not areas or areas[-1] < 1:
        return ""
    text = tr(
        "Trees take time: they shade about {first} m² after {few} years, {second} m² after "
        "{more}, and {third} m² after {most}."
    )
    few, more, most = (stage.years for stage in choice.growth)
    last = rounded(areas[2], 3 if project is None else 2)
    return text.format(
        first=about(areas[0]), second=about(areas[1]), third=last, few=few, more=more, most=most
    )
