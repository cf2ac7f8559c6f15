"""nbs:choose."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
    QgsProject,
)

from ..i18n.text import tr
from ..layers.base.notes import Log
from ..layers.tables.catalogue import read_catalogue
from ..report.layout.project import Shown
from ..report.projects import files, shade, style
from ..report.projects.choice import Choice
from ..report.projects.document import write_report
from ..report.projects.options import idle_focus, option_lines
from ..report.projects.scene import layers_of
from ..report.projects.summary import write_summary
from ..report.run_folder.backdrop import Backdrop, write_town_map
from ..report.run_folder.contents import RunFolder
from ..report.run_folder.sheets import Sheet
from ..report.sheets.projects import choice_sheets
from ..report.styles.candidate_views import faint_candidates_view
from ..solver import PlannerError
from ..solver.focus import BALANCED
from ..solver.project_list import BENEFITS
from ..town.candidates.added import added_fields
from ..town.candidates.earlier import LAYER, holds_candidates
from ..town.progress import Progress
from ..town.projects.assembly import measure_layers, no_population, read_pool
from .framework.base import Parameters
from .framework.capture import feedback_progress, vector_source
from .framework.declaration import needs
from .framework.destinations import shortest_source
from .framework.dialog import start_on
from .framework.layer_parameters import ShapesParameter
from .framework.open_layers import file_of
from .framework.outputs import REPORT, add_report, polygons
from .parameters import input_declarations as declare
from .parameters import policy_declarations as policy
from .parameters import settings
from .parameters.catalogue_choice import add_catalogue
from .parameters.choices import later_choice
from .parameters.inputs import capture_inputs
from .parameters.monitor import search, search_with_options
from .parameters.policy import Policy
from .parameters.problem_input import PROBLEM, add_problem_output, publish_problem
from .parameters.rain import add_rain, capture_rain
from .parameters.results import SUMMARY, add_numbers
from .parameters.run_folder import WithRunFolder
from .parameters.starting_values import last_candidates, last_quick_run
from .parameters.town_input import TOWN, add_town, capture_town

CANDIDATES, PROJECTS, RESERVES, SHORTLIST = "CANDIDATES", "PROJECTS", "RESERVES", "SHORTLIST"
OWNERS, BENEFIT_FIELD, SHADE = "OWNERS", "BENEFIT_FIELD", "SHADE"
CACHE = "cache", "nbs_planner"  # in the folder of the QGIS profile


class ChooseProjects(WithRunFolder):
    NAME = "choose"
    HAS_CHARTS = False
    WRITERS = {
        PROJECTS: (files.write_projects, style.project_views),
        SUMMARY: (write_summary, None),
        RESERVES: (files.write_reserves, style.reserve_views),
        SHORTLIST: (files.write_shortlist, None),
        REPORT: (write_report, None),
        SHADE: (shade.write_shade, shade.shade_views),
    }
    KEPT_ON_CANCEL = (PROJECTS, SUMMARY)

    def displayName(self) -> str:
        return tr("Choose projects")

    def keywords(self) -> str:
        return tr("projects,rank,shortlist,budget,candidates,optimise")

    def help_text(self) -> list[str]:
        return [
            tr("Chooses the streets, roofs, walls and parks that do the most for the residents."),
            tr(
                "Give it the candidates and the town from the tool Find candidates, and a "
                "budget. A heat map is optional: without one, every street counts as equally hot."
            ),
            tr(
                "You get the projects in order of their benefit for the money, each with its price "
                "and its reason, then the reserves, a spreadsheet and a report."
            ),
            tr(
                "After a visit, edit the layer of candidates: reject one, lock it in, correct its "
                "price, or draw a new one. Then choose again."
            ),
        ]

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            ShapesParameter(CANDIDATES, tr("Candidates"), polygons=True, optional=False),
            tr(
                "Give the candidates from the tool Find candidates. Any other polygons work too, "
                "if they have a field called “type”."
            ),
        )
        add_town(
            self,
            tr(
                "Give the town from the tool Find candidates. It holds the residents, the streets "
                "and the map."
            ),
        )
        settings.add_budget(
            self,
            tr(
                "This is the most that the projects may cost. The kind of budget says whether it "
                "is the cost to build or the cost a year. In place of a budget, you can set a "
                "target under Advanced."
            ),
        )
        settings.add_budget_kind(self)
        settings.add_focus(self)
        settings.add_target(self)
        self.add(
            later_choice(OWNERS, tr("Whose land may be used"), ("any", "public"), "any", "public"),
            tr(
                "With “public”, the candidates on private land are left out, unless they are "
                "locked in. Candidates whose owner is not known can still be chosen."
            ),
        )
        self.show_as_needed(TOWN, "BUDGET", OWNERS)
        declare.add_heat(
            self,
            tr(
                "Give a heat map. Without one, every street counts as equally hot. If it is a "
                "satellite's surface temperature, set the effects under Advanced to “surface”."
            ),
        )
        with self.under_advanced():
            declare.add_population(
                self, tr("If you give this raster, it replaces the residents of the town.")
            )
            declare.add_other_measures(
                self,
                tr(
                    "If you give this raster, the projects are chosen to reduce it too. It may "
                    "have any CRS and resolution."
                ),
            )
            add_catalogue(self, default="air")
            declare.add_area(
                self,
                tr(
                    "Give polygons to choose projects in only a part of the town. Without them, "
                    "the study area is where the residents are."
                ),
                tr(
                    "The effects are worked out on square cells of this width. The shapes of the "
                    "projects do not change."
                ),
            )
            self.add_field(
                BENEFIT_FIELD, CANDIDATES, tr("Field with a benefit of your own"),
                tr(
                    "Choose a field of the candidates whose numbers can be added up, such as "
                    "tonnes of carbon. In the weights and the target, this benefit is called "
                    "“own”. Fields called shade_m2 and rain_m3 are always used, so you need not "
                    "choose them."
                ),
            )  # fmt: skip
            settings.add_weights(self, ("people",), BENEFITS)
            add_rain(self)
            policy.add_vulnerability(self)
            policy.add_limits(self)
            policy.add_districts(self)
            settings.add_search(self)
        self.add_run_folder()
        self._add_outputs()
        self.skip_other_outputs()

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        project = QgsProject.instance()
        start_on(self, {**last_candidates(project), **last_quick_run(project)})
        super().createCustomParametersWidget(parent)

    def _add_outputs(self) -> None:
        self.add_output(
            polygons(PROJECTS, tr("Projects")),
            tr("The chosen candidates, each with its rank, price, residents and reason."),
        )
        add_report(self, tr("One page with the answer in plain words, a map and the shortlist."))
        file = QgsProcessingParameterFileDestination
        self.add_output(
            file(SHORTLIST, tr("List of projects (spreadsheet)"), tr("Excel files (*.xlsx)")),
            tr("A spreadsheet with one row for each project, for readers who do not have QGIS."),
        )
        self.add_output(
            polygons(RESERVES, tr("Reserves")),
            tr("The next best candidates, in case a project cannot be built."),
        )
        self.add_output(
            file(SUMMARY, tr("Summary"), tr("JSON files (*.json)")),
            tr("All the figures, as JSON for scripts."),
            by_default=False,
        )
        self.add_output(
            QgsProcessingParameterRasterDestination(SHADE, tr("Shade")),
            tr("A map of the shade today and with the plan. It needs the town."),
            by_default=False,
        )
        add_problem_output(
            self,
            tr(
                "One GeoTIFF with the candidates and all the inputs. The tool Compare budgets or "
                "weights takes this file."
            ),
            optional=True,
        )
        add_numbers(self)

    def check(self, parameters: Parameters, context: QgsProcessingContext) -> None:
        super().check(parameters, context)
        candidates = vector_source(self, parameters, CANDIDATES, context)
        if candidates is None:
            raise PlannerError(tr("CANDIDATES is not set. Run the tool Find candidates first."))
        self.candidates, self.sources = candidates, capture_inputs(self, parameters, context)
        self.town = capture_town(self, parameters, context)
        self.rain = capture_rain(self, parameters, context)
        if self.is_chosen(parameters, SHADE) and not self.town:
            raise needs(SHADE, TOWN)
        self.only_public = self.choice(parameters, OWNERS, context) == "public"
        self.benefit_field = self.parameterAsString(parameters, BENEFIT_FIELD, context).strip()
        added_fields(candidates, self.benefit_field)
        if not (self.town or self.sources.population):
            raise no_population()
        measure_layers(self.sources, read_catalogue(self.sources.catalogue, Log()))
        self.settings = settings.read_settings(self, parameters, context)
        self.policy = Policy(self, parameters, context)
        if self.policy.goal.budget is None and self.policy.goal.target is None:
            raise PlannerError(tr("Set BUDGET, or TARGET in its place."))
        shortlist = self.parameterAsFileOutput(parameters, SHORTLIST, context)
        if shortlist and Path(shortlist).suffix.lower() != ".xlsx":
            raise PlannerError(tr("SHORTLIST is a spreadsheet. End its file name in .xlsx."))

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        feedback.setProgressText(tr("Reading and aligning the layers"))
        pool = read_pool(
            self.candidates,
            self.town,
            self.sources,
            self.only_public,
            feedback_progress(feedback),
            self.benefit_field,
            self.rain,
            Path(QgsApplication.qgisSettingsDirPath(), *CACHE),
        )
        annotated, goal = self.policy.apply(pool.located, feedback)
        pool.check_locks(goal)
        if PROBLEM in self.outputs:
            publish_problem(self, pool.located, context, visible=False)
        if pool.town:
            goal = replace(goal, focus=goal.focus or BALANCED)
            outcome, options = search_with_options(annotated, goal, self.settings, feedback)
        else:
            outcome, options = search(annotated, goal, self.settings, feedback), {}
        writing = feedback_progress(feedback, feedback.progress())
        choice = Choice(replace(outcome, title=self.title, progress=writing), pool, options)
        for line in filter(None, [idle_focus(choice), *option_lines(choice)]):
            feedback.pushInfo(line)
        return self.deliver(choice, context, feedback)

    def write_backdrop(self, prefix: str, outcome: Choice, progress: Progress) -> Backdrop:
        shapes = [line.candidate.shape for line in outcome.projects]
        return write_town_map(prefix, layers_of(outcome), outcome.grid, shapes, progress)

    def lacking_outputs(self, parameters: Parameters) -> Collection[str]:
        return () if self.is_set(parameters, TOWN) else (SHADE,)

    def inputs_in(self, folder: RunFolder) -> Shown:
        """The candidates that nbs:quick left there, which the town's map would else cover."""
        is_own = self.town and file_of(self.town.path) == file_of(folder.town)
        if not (is_own and holds_candidates(folder.candidates)):
            return []
        view = faint_candidates_view(read_catalogue(self.sources.catalogue, Log()))
        return [(shortest_source(f"{folder.candidates}|layername={LAYER}"), [view])]

    def pages_for(self, folder: RunFolder, outcome: Choice) -> list[Sheet]:
        return choice_sheets(outcome)
