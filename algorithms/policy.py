"""The policy settings: equity, exposure, and limits by type and by district."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..layers.catalogue import find_id
from ..layers.districts import DistrictSource, read_districts
from ..layers.factors import read_vulnerability
from ..layers.prepared import Prepared
from ..solver import Goal, PlannerError, Problem
from ..solver.goal import FAIRNESS_MODES, MAX_WALKING_REACH
from ..solver.text import tr
from ..solver.weights import drop_absent_terms
from .base import NbsAlgorithm, Parameters
from .base_parameters import needs
from .matrix import read_rows
from .results import DISTRICT_TABLE
from .settings import default_terms, read_goal
from .sources import feedback_log, raster_source, vector_source

FAIRNESS, SUFFICIENT_ACCESS, WALKING_REACH = "FAIRNESS", "SUFFICIENT_ACCESS", "WALKING_REACH"
EXPOSURE, VULNERABILITY, TYPE_LIMITS = "EXPOSURE", "VULNERABILITY", "TYPE_LIMITS"
DISTRICTS, NAME_FIELD, LEAST_FIELD = "DISTRICTS", "DISTRICT_NAME_FIELD", "DISTRICT_LEAST_FIELD"


def add_policy(algorithm: NbsAlgorithm) -> None:
    _add_equity(algorithm)
    _add_exposure(algorithm)
    _add_limits(algorithm)


def _add_equity(algorithm: NbsAlgorithm) -> None:
    algorithm.add_choice(
        FAIRNESS,
        tr("Fairness: which access to green counts"),
        tr(
            "With total, as in the paper, all access counts, so parks gather in the densest "
            "blocks. With sufficient, a resident's access counts only up to a level, so the "
            "underserved come first."
        ),
        FAIRNESS_MODES,
        default=FAIRNESS_MODES[0],
        advanced=True,
    )
    algorithm.add_number(
        SUFFICIENT_ACCESS,
        tr("Sufficient access (in the catalogue's points)"),
        tr(
            "The level for the fairness choice sufficient. Not set: the most that one green cell "
            "gives. A lower level spreads green over more people."
        ),
        advanced=True,
    )
    algorithm.add_number(
        WALKING_REACH,
        tr("Walking reach (metres, up to 300)"),
        tr(
            "How far people walk to the type that reaches farthest, by default the park. "
            "Not set: the reach in the catalogue."
        ),
        maximum=MAX_WALKING_REACH,
        decimals=0,
        advanced=True,
    )


def _add_exposure(algorithm: NbsAlgorithm) -> None:
    algorithm.add(
        QgsProcessingParameterString(
            EXPOSURE, tr("Measures to weight by residents"), optional=True
        ),
        tr(
            "Such as temp_max,pm25, or all. Their averages are then taken over residents, so an "
            "improvement counts for more where more people live."
        ),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterRasterLayer(VULNERABILITY, tr("Vulnerability (factor)"), None, True),
        tr(
            "Factors of 0 or more, such as the share of elderly people. They multiply the "
            "residents in the measures that are weighted by residents."
        ),
        advanced=True,
    )


def _add_limits(algorithm: NbsAlgorithm) -> None:
    algorithm.add(
        QgsProcessingParameterMatrix(
            TYPE_LIMITS,
            tr("Spending limits by type (money a year)"),
            numberRows=1,
            headers=[tr("Type"), tr("Least"), tr("Most")],
            optional=True,
        ),
        tr(
            "A row a type, such as street_tree or urban_park. Leave a cell empty for no limit. On "
            "the command line, write street_tree,200000,,urban_park,,500000."
        ),
        advanced=True,
    )
    polygons = [QgsProcessing.SourceType.TypeVectorPolygon]
    algorithm.add(
        QgsProcessingParameterFeatureSource(DISTRICTS, tr("Districts"), polygons, None, True),
        tr("Polygons for the table by district, and for a least spending in each."),
        advanced=True,
    )
    for name, label, help_text in (
        (NAME_FIELD, tr("Districts: name field"), tr("Features of one name are one district.")),
        (
            LEAST_FIELD,
            tr("Districts: least spending field (money a year)"),
            tr("The plan must spend at least this much in the district. Empty means no limit."),
        ),
    ):
        field = QgsProcessingParameterField(name, label, None, DISTRICTS, optional=True)
        algorithm.add(field, help_text, advanced=True)


class Policy:
    """The budget, weights and policy as given. Making one checks all that needs no data."""

    def __init__(
        self, algorithm: NbsAlgorithm, parameters: Parameters, context: QgsProcessingContext
    ) -> None:
        def text(name: str) -> str:
            return str(algorithm.parameterAsString(parameters, name, context)).strip()

        table = algorithm.parameterAsMatrix(parameters, TYPE_LIMITS, context)
        limits = read_rows(TYPE_LIMITS, table, 3)
        self.goal = replace(
            read_goal(algorithm, parameters, context),
            fairness=algorithm.choice(parameters, FAIRNESS, context),
            sufficient_access=algorithm.number(parameters, SUFFICIENT_ACCESS, context),
            walking_reach=algorithm.number(parameters, WALKING_REACH, context),
            exposure=tuple(filter(None, map(str.strip, re.split("[,;]", text(EXPOSURE))))),
            least_spending={t: least for t, (least, _) in limits.items() if least is not None},
            most_spending={t: most for t, (_, most) in limits.items() if most is not None},
        )
        self.vulnerability = raster_source(algorithm, parameters, VULNERABILITY, context)
        layer = vector_source(algorithm, parameters, DISTRICTS, context)
        self.districts = layer and DistrictSource(layer, text(NAME_FIELD), text(LEAST_FIELD))
        for name, is_set, needed, is_there in (
            (SUFFICIENT_ACCESS, self.goal.sufficient_access, "FAIRNESS=sufficient",
             self.goal.fairness == "sufficient"),
            (VULNERABILITY, self.vulnerability, EXPOSURE, self.goal.exposure),
            (LEAST_FIELD, text(LEAST_FIELD), DISTRICTS, layer),
            (DISTRICT_TABLE, algorithm.is_set(parameters, DISTRICT_TABLE), DISTRICTS, layer),
        ):  # fmt: skip
            if is_set and not is_there:
                raise needs(name, needed)

    def apply(self, prepared: Prepared, feedback: QgsProcessingFeedback) -> tuple[Prepared, Goal]:
        """The goal for this problem, and the problem with what was done added to its notes."""
        problem, grid, _ = prepared
        log = feedback_log(feedback)
        goal, unused = drop_absent_terms(self._with_ids(problem), problem, default_terms())
        for sentence in unused:
            log.warn("WEIGHTS", sentence)
        if self.vulnerability:
            factors = read_vulnerability(self.vulnerability, problem.area, grid, log)
            goal = replace(goal, vulnerability=factors)
        if self.districts:
            goal = replace(goal, districts=read_districts(self.districts, problem.area, grid, log))
        return prepared.noting(log.lines), goal

    def _with_ids(self, problem: Problem) -> Goal:
        """Ids in place of labels. An unknown name stays, for the goal's own check to refuse."""
        exposure = [find_id(name, problem.measures) or name for name in self.goal.exposure]
        everything = [name.lower() for name in exposure] == ["all"]
        return replace(
            self.goal,
            exposure=tuple(problem.observed if everything else exposure),
            least_spending=_by_id(self.goal.least_spending, problem.types),
            most_spending=_by_id(self.goal.most_spending, problem.types),
        )


def _by_id(limits: Mapping[str, float], types: Sequence[Any]) -> dict[str, float]:
    by_id = {find_id(name, types) or name: amount for name, amount in limits.items()}
    if len(by_id) < len(limits):
        raise PlannerError(tr("TYPE_LIMITS names one type in two ways. Keep one row."))
    return by_id
