"""RUN_FOLDER: one output in place of all the others, and the backdrop of a loaded run."""

from __future__ import annotations

import os
from collections.abc import Collection, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFolderDestination,
)

from ...i18n.text import tr, worded
from ...layers.base.notes import Log
from ...layers.inputs.sources import Sources
from ...layers.tables.catalogue import read_catalogue
from ...layers.writing.changes import current_changes
from ...layers.writing.safe_files import check_writable, replacing
from ...report.layout.project import Shown, write_project
from ...report.results.outcome import Outcome
from ...report.run_folder.backdrop import Backdrop, beside
from ...report.run_folder.contents import (
    LIST,
    OUTPUTS,
    PDF,
    PROJECT,
    RUN_FOLDER,
    SHEETS,
    RunFolder,
)
from ...report.run_folder.sheets import Sheet, sheets_view, write_sheets
from ...report.styles.sidecar import save_style
from ...report.styles.views import View
from ...solver.errors import PlannerError
from ...town.progress import Progress
from ..framework.base import NbsAlgorithm, Parameters
from ..framework.capture import feedback_progress
from ..framework.destinations import shortest_source
from ..framework.dialog import fold_outputs
from ..framework.main_thread import wait_for_main_thread
from ..framework.open_layers import file_of
from .results import Writers, write_results

TITLE = "TITLE"
WRITTEN = 95  # on the progress bar, when only the backdrop and the project are left


def add_run_folder(algorithm: NbsAlgorithm, help_text: str) -> None:
    label = tr("Run folder (for all the results)")
    algorithm.add_output(QgsProcessingParameterFolderDestination(RUN_FOLDER, label), help_text)
    algorithm.show_as_needed(RUN_FOLDER)


def add_title(algorithm: NbsAlgorithm) -> None:
    algorithm.add_text(
        TITLE,
        tr("Title of the report and the PDF"),
        tr("If it is not set, the title is made from the name of the town."),
    )


class WithRunFolder(NbsAlgorithm):
    """For nbs:choose and nbs:plan. A subclass's `check` must call this one."""

    WRITERS: Writers
    KEPT_ON_CANCEL: Collection[str]
    sources: Sources
    folder: RunFolder | None = None
    _unsaved = False

    def write_backdrop(self, prefix: str, outcome: Any, progress: Progress) -> Backdrop:
        """`prefix` is the start of its path, up to its usual name."""
        raise NotImplementedError

    def pages_for(self, folder: RunFolder, outcome: Any) -> Sequence[Sheet]:
        """The sheets to print. It writes the list too, if no output holds that."""
        raise NotImplementedError

    def inputs_in(self, folder: RunFolder) -> Shown:
        """The inputs that lie in the folder, and are shown with its results."""
        return []

    def lacking_outputs(self, parameters: Parameters) -> Collection[str]:
        """Those of the folder that these inputs cannot give."""
        return ()

    def add_run_folder(self) -> None:
        """Before the other outputs, so that the dialog shows it first."""
        add_title(self)
        add_run_folder(
            self,
            tr(
                "Gets the layers, the report, the list as a spreadsheet, and a QGIS project that "
                "is ready to print. Give each run that you want to keep a folder of its own."
            ),
        )

    def skip_other_outputs(self) -> None:
        for definition in self.destinationParameterDefinitions():
            if definition.name() != RUN_FOLDER:
                flags = QgsProcessingParameterDefinition.Flag
                definition.setFlags(definition.flags() | flags.FlagOptional | flags.FlagAdvanced)
                definition.setCreateByDefault(False)

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        fold_outputs(d for d in self.destinationParameterDefinitions() if d.name() != RUN_FOLDER)
        super().createCustomParametersWidget(parent)

    @property
    def _main_output(self) -> str:
        return next(iter(OUTPUTS[self.NAME]))

    def _folder(self, parameters: Parameters, context: QgsProcessingContext) -> RunFolder | None:
        path = self.parameterAsFileOutput(parameters, RUN_FOLDER, context)
        return RunFolder(Path(os.path.abspath(path)), self.NAME) if path else None

    def check(self, parameters: Parameters, context: QgsProcessingContext) -> None:
        self.title = " ".join(self.parameterAsString(parameters, TITLE, context).split())
        folder = self._folder(parameters, context)
        if folder:
            folder.check_free()
            if (folder.path / LIST).exists():  # Excel may hold it
                check_writable(folder.path / LIST)

    def prepareAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """The folder's files stand in for the outputs that were not chosen."""
        self.folder, given = self._folder(parameters, context), dict(parameters)
        chosen = [d.name() for d in self.destinationParameterDefinitions()]
        chosen = [name for name in chosen if self.is_chosen(parameters, name)]
        self._unsaved = not chosen
        if self._unsaved:  # as in a model that takes only the numbers
            given[self._main_output] = QgsProcessing.TEMPORARY_OUTPUT
        if self.folder:
            given[RUN_FOLDER] = str(self.folder.path)
            for name, path in self.folder.outputs.items():
                if name not in chosen and name not in self.lacking_outputs(parameters):
                    is_layer = self.parameterDefinition(name).type() != "fileDestination"
                    project = context.project() if is_layer else None
                    given[name] = QgsProcessingOutputLayerDefinition(str(path), project)
        prepared = super().prepareAlgorithm(given, context, feedback)
        for name in self.outputs.keys() - chosen:  # the user did not name the file
            if self.folder and self.outputs[name] in self._to_load:
                self._to_load[self.outputs[name]].forceName = True
        return prepared

    def is_chosen(self, parameters: Parameters, name: str) -> bool:
        value = parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):  # batch mode's skipped output
            return bool(value.sink.isActive() and value.sink.asExpression() not in ("''", "NULL"))
        return self.is_set(parameters, name)

    def deliver(
        self, outcome: Outcome, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """`write_results`, then the backdrop and the rest of the folder."""
        main, project = self.outputs.get(self._main_output, ""), self.loads_into(self._main_output)
        if self.folder:
            self.folder.write_mark(outcome.problem, read_catalogue(self.sources.catalogue, Log()))
        numbers = write_results(
            self,
            outcome,
            context,
            feedback,
            writers=self.WRITERS,
            kept=self.KEPT_ON_CANCEL,
            end=WRITTEN,
        )
        progress = feedback_progress(feedback, WRITTEN)
        progress.step(99)
        load = partial(self.stack.add, project, context=context)
        if self.folder:
            feedback.setProgressText(tr("Writing: {output}").format(output=tr("QGIS project")))
            shown = self._own_layers(self.folder, outcome)
            backdrop = self.write_backdrop(f"{self.folder.path}{os.sep}", outcome, progress)
            self.folder.record_backdrop([source for source, _ in backdrop])
            more = [(source, [view]) for source, view in backdrop]
            sheets = self.pages_for(self.folder, outcome)
            feedback.setProgress(99.5)
            source = write_sheets(self.folder.path / SHEETS, sheets, outcome.grid)
            more.append((source, [sheets_view(sheets)]))
            for source, views in more:
                load(source, views)
            inputs = self.inputs_in(self.folder)
            for given in inputs:
                self.stack.show(project, *given, context)
            stale = [path for name, path in self.folder.outputs.items() if name not in self.outputs]
            more += [(str(path), []) for path in stale]
            if (self.folder.path / PDF).exists() and not self.is_a_step:
                text = tr("{path} still shows the earlier run. Run the tool Print a run.")
                feedback.pushWarning(text.format(path=self.folder.path / PDF))
            _write_project(self.folder, [*shown, *inputs, *more], feedback)
            _remove(stale, feedback)
            feedback.pushInfo(tr("Everything is in {path}.").format(path=self.folder.path))
        elif project is not None:
            for source, view in self.write_backdrop(beside(main), outcome, progress):
                load(source, [view])
        if self._unsaved:
            feedback.pushWarning(tr("No output is set. Set RUN_FOLDER to keep the results."))
        feedback.setProgress(100)
        return numbers

    def _own_layers(self, folder: RunFolder, outcome: Outcome) -> list[tuple[str, Sequence[View]]]:
        """An output that was sent elsewhere is written into the folder as well."""
        shown = []
        for name, path in folder.outputs.items():
            if name not in self.outputs:
                continue
            write, views_of = self.WRITERS[name]
            views = views_of(outcome) if views_of else []
            source = f"{path}|layername={path.stem}" if path.suffix == ".gpkg" else str(path)
            if file_of(self.outputs[name]) != file_of(path):
                write(str(path), outcome)
                if views:
                    save_style(source, views[0])
            if views:  # spelt as when it is loaded, or an open map.qgz would get it twice
                shown.append((shortest_source(source), views))
        return shown


def _remove(files: Sequence[Path], feedback: QgsProcessingFeedback) -> None:
    """An earlier run's file would pass for this one's. One with no style is the user's."""
    for file in (file for file in files if file.with_suffix(".qml").exists()):
        try:
            with current_changes() as changes:
                changes.remove(file)
                changes.remove(file.with_suffix(".qml"))
        except OSError:
            sentence = tr("{path} is from an earlier run. Close it, and delete it.")
            feedback.pushWarning(sentence.format(path=file))


def _write_project(
    folder: RunFolder, shown: Sequence[tuple[str, Sequence[View]]], feedback: QgsProcessingFeedback
) -> None:
    """Its layers have a CRS, so only the main thread may make them."""
    try:
        with replacing(folder.path / PROJECT) as temporary:
            wait_for_main_thread(partial(write_project, folder, shown, temporary))
    except PlannerError as error:  # not worth the results
        feedback.pushWarning(worded(error))
