"""The results group: declaring a plan's outputs, and writing those that were asked for."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any, Callable, Optional

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
)

from ...i18n.text import tr, worded
from ...report.plan import answer, people, quality
from ...report.plan.document import write_report
from ...report.results import outcome as rasters
from ...report.results import result_views, shapes, summary
from ...report.results.outcome import Outcome
from ...solver.errors import PlannerError
from ..framework.base import NbsAlgorithm
from ..framework.loading import load_anyway
from ..framework.outputs import REPORT, add_report, polygons, table

PLAN, SITES, REDUCTION, AFTER, ACCESS = "PLAN", "SITES", "REDUCTION", "AFTER", "ACCESS"
SUMMARY, DISTRICT_TABLE, BREACHES = "SUMMARY", "DISTRICT_TABLE", "BREACHES"
KEPT_ON_CANCEL = (PLAN, SUMMARY)  # quick to write, so that a cancel stays prompt


# Output -> its writer, which returns a vector layer's source, and its views. Both take the outcome.
Writers = Mapping[str, tuple[Callable[[str, Any], Any], Optional[Callable[[Any], Any]]]]
WRITERS: Writers = {
    PLAN: (rasters.write_plan, result_views.plan_views),
    SUMMARY: (summary.write_summary, None),
    BREACHES: (shapes.write_breaches, result_views.breach_views),
    SITES: (shapes.write_sites, result_views.site_views),
    REDUCTION: (rasters.write_reduction, result_views.reduction_views),
    AFTER: (rasters.write_after, result_views.after_views),
    ACCESS: (rasters.write_access, result_views.access_views),
    DISTRICT_TABLE: (rasters.write_districts, None),
    REPORT: (write_report, None),
}


def add_results(algorithm: NbsAlgorithm) -> None:
    raster = QgsProcessingParameterRasterDestination
    algorithm.add_output(
        raster(PLAN, tr("Plan")),
        tr(
            "A raster of what stands on each cell. 0 is nothing, 1 is new green of the first type, "
            "2 of the second, and so on. Existing green is 101, 102 and so on. 255 is outside the "
            "study area."
        ),
        optional=False,
    )
    add_report(algorithm, tr("One page with the answer in plain words, maps and charts."))
    algorithm.add_output(
        polygons(SITES, tr("Sites")),
        tr(
            "One polygon for each site, with its type, area, cost and effects, and the residents "
            "that it reaches."
        ),
    )
    algorithm.add_output(
        raster(REDUCTION, tr("Reduction of each measure")),
        tr(
            "A raster of how much each measure falls on each cell. Each measure has one band, in "
            "its own unit."
        ),
    )
    algorithm.add_output(
        raster(AFTER, tr("Measures after the plan")),
        tr(
            "A raster of the measures once the plan is built. Each measure has one band, in its "
            "own unit."
        ),
        by_default=False,
    )
    algorithm.add_output(
        raster(ACCESS, tr("Access to green")),
        tr(
            "A raster of the access to green that a resident of each cell has. One band is before "
            "the plan, and one is after it."
        ),
        by_default=False,
    )
    algorithm.add_output(
        QgsProcessingParameterFileDestination(SUMMARY, tr("Summary"), tr("JSON files (*.json)")),
        tr("All the figures, as JSON for scripts."),
        by_default=False,
    )
    algorithm.add_output(
        table(DISTRICT_TABLE, tr("Table by district")),
        tr(
            "A table of what is spent in each district, and what the district gets. It needs the "
            "layer of districts."
        ),
        by_default=False,
    )
    add_numbers(algorithm)


def add_numbers(algorithm: NbsAlgorithm) -> None:
    """What `write_results` returns, for the modeler."""
    for name, label in (
        ("OBJECTIVE", tr("Objective (lower is better)")),
        ("GAP_REACHED", tr("Gap reached")),
        ("COST", tr("Cost a year")),
        ("CAPITAL", tr("Cost to build")),
        ("NEAR_PARK_AFTER", tr("Share of residents near a park")),
        ("GINI_BEFORE", tr("Gini before")),
        ("GINI_AFTER", tr("Gini after")),
    ):
        algorithm.addOutput(QgsProcessingOutputNumber(name, label))
    algorithm.addOutput(QgsProcessingOutputString("STATUS", tr("Status")))


def write_results(
    algorithm: NbsAlgorithm,
    outcome: Outcome,
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
    *,
    writers: Writers = WRITERS,
    kept: Collection[str] = KEPT_ON_CANCEL,
    end: float = 100,
) -> dict[str, Any]:
    """Write, style and log. Returns the numbers for the modeler. `end` is on the bar."""
    wanted = [name for name in writers if name in algorithm.outputs]
    written, failures, start = [], [], feedback.progress()
    for done, name in enumerate(wanted, start=1):
        if feedback.isCanceled() and name not in kept:
            break
        label = algorithm.parameterDefinition(name).description()
        feedback.setProgressText(tr("Writing: {output}").format(output=label))
        (write, views), percent = writers[name], start + (end - start) * done / len(wanted)
        try:
            if name not in kept:  # a step would stop at a cancel
                outcome.progress.step(percent, start=feedback.progress())
            source = write(algorithm.outputs[name], outcome)
            if views:
                algorithm.publish(context, name, views(outcome), source or "")
            written.append(algorithm.outputs[name])
        except PlannerError as error:  # one locked file must not cost the other results
            if name in kept or not feedback.isCanceled():
                failures.append(worded(error))
        feedback.setProgress(percent)
    _log_answer(outcome, feedback)
    if failures:
        raise PlannerError("\n".join(failures))
    if feedback.isCanceled():
        if PLAN in algorithm.outputs:
            load_anyway(algorithm.outputs[PLAN], tr("Plan (cancelled)"), context)
        raise PlannerError(
            tr(
                "Cancelled. The best plan so far is in {files}. No other result was written."
            ).format(files=", ".join(written))
        )
    figures = outcome.figures
    return {
        "OBJECTIVE": figures.objective,
        "GAP_REACHED": outcome.solution.gap,
        "COST": figures.cost,
        "CAPITAL": figures.capital,
        "NEAR_PARK_AFTER": figures.people and figures.people.near_park_after,
        "GINI_BEFORE": figures.access_before.gini,
        "GINI_AFTER": figures.access_after.gini,
        "STATUS": outcome.solution.status,
    }


def _log_answer(outcome: Outcome, feedback: QgsProcessingFeedback) -> None:
    for line in (
        answer.what_to_build(outcome),
        answer.yearly_cost(outcome),
        answer.price_doubt(outcome),
        quality.target(outcome),
        answer.where(outcome),
        *people.improvements(outcome),
        *answer.doubts(outcome),
        quality.verdict(outcome),
        quality.budget_use(outcome),
        quality.comparison(outcome),
    ):
        if line:
            feedback.pushInfo(line)
    for line in (*map(worded, outcome.solution.warnings), *answer.breaches(outcome)):
        feedback.pushWarning(line)
