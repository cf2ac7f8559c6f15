"""Everything that is known about one plan, and its rasters and its table by district."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from osgeo import ogr

from ...layers.base.grid import Grid
from ...layers.base.notes import Log, Notes
from ...layers.problem_file import TYPE_KEY
from ...layers.writing.formats import write_raster, write_rows
from ...layers.writing.outlines import outlines
from ...solver import Assessment, Goal, Problem, Settings, Solution
from ...solver.plan import OUTSIDE
from ...solver.scoring.breaches import CellBreach, LimitBreach
from ...solver.scoring.built_sites import BuiltSites, find_built_sites
from ...solver.scoring.by_district import district_table
from ...solver.scoring.leftover import leftover_reason
from ...solver.scoring.objective import Objective
from ...solver.scoring.ranges import LocalFigures
from ...solver.scoring.site_figures import SiteFigures, describe_sites
from ...town.map.check import MapCheck
from ...town.progress import Progress
from ...town.town_file.contents import Town
from ..styles import palette
from .site_names import site_names


@dataclass(frozen=True, eq=False)
class Outcome:
    """`settings` is None for a plan that was only evaluated; only such a plan has breaches.

    `title` is the user's, for the report and the printed pages.
    `progress` is for the outputs that take long in a capital.
    What several outputs need is worked out once, and only if one of them asks.
    """

    objective: Objective
    grid: Grid
    solution: Solution
    settings: Settings | None = None
    notes: Notes = field(default_factory=Notes)
    cell_breaches: tuple[CellBreach, ...] = ()
    limit_breaches: tuple[LimitBreach, ...] = ()
    reference: Solution | None = None
    town: Town | None = None
    title: str = ""
    progress: Progress = field(default_factory=lambda: Progress(Log()))

    @property
    def problem(self) -> Problem:
        return self.objective.problem

    @property
    def goal(self) -> Goal:
        return self.objective.goal

    @property
    def figures(self) -> Assessment:
        return self.solution.assessment

    @property
    def map_check(self) -> MapCheck:
        return MapCheck.from_values(self.notes.map_check) if self.notes.map_check else MapCheck()

    @cached_property
    def quantities(self) -> dict[str, float]:
        """Type id -> how much is built, in the unit that it is bought by."""
        return {t.id: self.figures.types[t.id].green_m2 / t.unit_area for t in self.problem.types}

    @cached_property
    def sites(self) -> BuiltSites:
        return find_built_sites(self.problem, self.solution.plan)

    @cached_property
    def site_figures(self) -> SiteFigures:
        return describe_sites(self.objective, self.solution.plan, self.sites)

    @cached_property
    def site_shapes(self) -> list[Any]:
        return list(map(ogr.CreateGeometryFromWkb, outlines(self.sites.labels, self.grid)))

    @cached_property
    def site_names(self) -> list[str]:
        """Empty where there is no town, or no named street nearby."""
        types = list(self.sites.types)
        return site_names(self.town, self.site_shapes, types) if self.town else [""] * len(types)

    @cached_property
    def site_counts(self) -> list[int]:
        """Of each type: its projects, or else its sites."""
        return self.objective.decisions.counts(self.solution.plan)

    @property
    def local(self) -> Mapping[str, LocalFigures]:
        return self.figures.local

    @cached_property
    def districts(self) -> list[dict[str, Any]]:
        rows = district_table(self.objective, self.solution.plan, self.figures)
        return [{**row, "tree_cover_of": tree_cover_of(self.figures)} for row in rows]

    @cached_property
    def leftover(self) -> str | None:
        return leftover_reason(self.objective, self.solution)

    @cached_property
    def capital_range(self) -> tuple[float, float] | None:
        """To build at the low and at the high prices. None if nothing built has a range."""
        projects, built = self.problem.projects, self.solution.plan.projects
        capitals = np.array([self.figures.types[t.id].capital or 0 for t in self.problem.types])
        if projects is not None and built is not None:
            priced = built & ~np.isin(np.arange(projects.count), self.notes.quoted)
            capitals = np.bincount(projects.kind, projects.capital * priced, len(capitals))
        factors = np.array([self.notes.price_ranges.get(t.id, (1, 1)) for t in self.problem.types])
        low, high = (self.figures.capital or 0) + capitals @ (factors - 1)
        return (float(low), float(high)) if low < high else None

    @property
    def ample_access(self) -> float:
        """Where maps of access reach full colour. The largest value, inside a park, is far more."""
        return self.objective.sufficient or self.objective.highest_access or 1.0

    def after(self, measure_id: str) -> np.ndarray:
        return self.problem.observed[measure_id] - self.figures.reduction[measure_id]


def tree_cover_of(figures: Assessment) -> str:
    """Which trees the cover counts. Where the inputs show none, today's is unknown, and not 0."""
    return "all_trees" if figures.tree_cover_before else "new_trees_only"


def write_plan(path: str, outcome: Outcome) -> None:
    problem = outcome.problem
    classes = palette.plan_classes(problem.types)
    # The colour table is for other programs; QGIS takes the style file.
    colours = {code: palette.rgb(colour) for code, (colour, _) in classes.items()}
    bands = {"plan": outcome.solution.plan.codes(problem)}
    colours[0] = 255, 255, 255
    write_raster(path, outcome.grid, bands, OUTSIDE, plan_metadata(problem), colours=colours)


def plan_metadata(problem: Problem) -> dict[str, str]:
    """Which type each code stands for, so that a plan is not misread with another catalogue."""
    return {TYPE_KEY.format(k): nbs.id for k, nbs in enumerate(problem.types, start=1)}


def write_reduction(path: str, outcome: Outcome) -> None:
    units = {measure.id: measure.unit for measure in outcome.problem.measures}
    write_raster(path, outcome.grid, outcome.figures.reduction, np.nan, units=units)


def write_after(path: str, outcome: Outcome) -> None:
    units = {measure.id: measure.unit for measure in outcome.problem.measures}
    write_raster(path, outcome.grid, {m: outcome.after(m) for m in units}, np.nan, units=units)


def write_districts(path: str, outcome: Outcome) -> None:
    write_rows(path, outcome.districts)


def write_access(path: str, outcome: Outcome) -> None:
    figures = outcome.figures
    bands = {"before": figures.access_before.grid, "after": figures.access_after.grid}
    write_raster(path, outcome.grid, bands, np.nan)
