"""Everything that is known about one choice of projects."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import compress
from typing import Any, NamedTuple

import numpy as np
from scipy import ndimage

from ...solver import Problem
from ...solver.project_list import FIGURE_NAMES, SHADE
from ...solver.projects.ranking import Ranked, Ranking, rank_projects
from ...solver.scenarios.options import Option
from ...town.benefits.shade.shading import Growth
from ...town.candidates.schema import Candidate
from ...town.projects.pool import Pool
from ..results.outcome import Outcome
from ..results.project_fields import shade_and_rain
from .reasons import why

RESERVES = 50
NEARBY = 100.0  # metres from a project to those who are said to live near it
TOP = 10  # the projects that a map of the whole town numbers


class Listed(NamedTuple):
    """A line of the list. `benefit` is a share of the plan's; None where the plan has none.

    The residents are None where the map is too thin to count them. `project` is its index.
    """

    rank: int
    candidate: Candidate
    benefit: float | None
    residents: int | None
    newly_near: int | None
    why: str
    shade_m2: float | None
    rain_m3: float | None
    project: int


class Stage(NamedTuple):
    """The plan while its trees are this old."""

    years: int
    shade_m2: float
    tree_cover: float


def quantities_of(candidates: Iterable[Candidate], problem: Problem) -> dict[str, float]:
    found = dict.fromkeys((nbs.id for nbs in problem.types), 0.0)
    for one in candidates:
        found[one.type] += one.quantity
    return found


class Choice(Outcome):
    """The outcome of nbs:choose, which also knows the candidates behind its problem.

    options: focus -> what it buys for the same money. Empty without a town, and after a cancel.
    """

    def __init__(self, outcome: Outcome, pool: Pool, options: Mapping[str, Option]) -> None:
        super().__init__(
            outcome.objective,
            outcome.grid,
            outcome.solution,
            outcome.settings,
            outcome.notes,
            town=pool.town,
            title=outcome.title,
            progress=outcome.progress,
        )
        self.pool, self.options = pool, options

    def candidates_of(self, focus: str) -> list[Candidate]:
        """Those that an option builds."""
        return list(compress(self.pool.candidates, self.options[focus].chosen))

    @cached_property
    def ranking(self) -> Ranking:
        return rank_projects(self.objective, self.solution.plan, RESERVES)

    @cached_property
    def projects(self) -> list[Listed]:
        return self._listed(self.ranking.chosen, 1)

    @cached_property
    def reserves(self) -> list[Listed]:
        return self._listed(self.ranking.reserves, len(self.projects) + 1)

    @cached_property
    def chosen(self) -> np.ndarray:
        return self.solution.plan.chosen(self.pool.projects)

    @cached_property
    def quantities(self) -> dict[str, float]:
        return quantities_of(compress(self.pool.candidates, self.chosen), self.problem)

    @cached_property
    def neighbours(self) -> np.ndarray:
        """The residents of each cell that lies within NEARBY of a project, and else 0."""
        built = (self.pool.projects.cover.T @ self.chosen).reshape(self.problem.shape) > 0
        if not built.any():
            return np.zeros(built.shape)
        metres = ndimage.distance_transform_edt(~built) * self.problem.cell_size
        return np.where(self.problem.area & (metres <= NEARBY), self.objective.residents, 0)

    @cached_property
    def districts(self) -> list[dict[str, Any]]:
        """A project that lies in two districts gives each its share of shade and rain."""
        rows, districts = super().districts, self.goal.districts
        if districts is None:
            return rows
        cover = self.pool.projects.cover
        shares = self.chosen / np.asarray(cover.sum(axis=1)).ravel().clip(1e-12)
        grids = {"near_project": self.neighbours.ravel()}
        for term, benefit in self.problem.benefits.items():
            grids[FIGURE_NAMES[term]] = cover.T @ (shares * benefit.amount)
        for key, values in grids.items():
            sums = np.bincount(districts.labels.ravel(), values, len(rows) + 1)[1:]
            rows = [{**row, key: float(value)} for row, value in zip(rows, sums)]
        return rows

    @cached_property
    def young(self) -> list[Growth]:
        return self.pool.shading.growth(self.chosen) if self.pool.shading else []

    @cached_property
    def growth(self) -> list[Stage]:
        """Empty without TOWN. A city's own figure grows as the computed one does."""
        if not self.pool.shading:
            return []
        shade = self.problem.benefits[SHADE].amount
        crown_shares = np.array([nbs.crown_share for nbs in self.problem.types])
        green = np.array([one.green_m2 for one in self.pool.candidates])
        crowns = self.chosen * green * crown_shares[self.pool.projects.kind]
        before, after = self.figures.tree_cover_before, self.figures.tree_cover_after
        return [
            Stage(
                young.years,
                float(shade @ young.shade),
                before + (after - before) * float(crowns @ young.crowns / (crowns.sum() or 1)),
            )
            for young in self.young
        ]

    def _listed(self, ranked: Sequence[Ranked], first: int) -> list[Listed]:
        whole, lines = self.ranking.benefit, []
        for rank, one in enumerate(ranked, start=first):
            candidate = self.pool.candidates[one.project]
            reason = why(self.pool, one)
            people = round(one.residents), round(one.newly_near_park)
            residents, newly_near = people if self.map_check.counts_residents else (None, None)
            share = one.benefit / whole if whole else None
            amounts = shade_and_rain(self.problem, one.project)
            lines.append(
                Listed(
                    rank,
                    candidate,
                    share,
                    residents,
                    newly_near,
                    reason,
                    **amounts,
                    project=one.project,
                )
            )
        return lines
