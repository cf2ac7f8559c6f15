"""What every algorithm shares: declaring parameters, checking early, and reporting errors."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QIcon

from ...i18n.text import tr, worded
from ...layers.base.notes import Log
from ...report.styles.views import View
from ...solver.errors import MissingPackageError, PlannerError, require
from ..packages.advice import advice, check_scipy
from . import destinations, lifetime, toolbox
from .declaration import WithParameters
from .labels import LabellingFeedback
from .loading import Stack, take_load_requests
from .open_layers import OpenLayers
from .outputs import REPORT
from .transaction import together

ICON = str(Path(__file__).parents[2] / "resources" / "icon.svg")
Parameters = dict[str, Any]


class NbsAlgorithm(WithParameters):
    """A subclass sets NAME and writes displayName, help_text, initAlgorithm and execute.

    `check` and `execute` may raise PlannerError; the user sees only its message.
    """

    NAME = ""
    HAS_CHARTS = True  # whether its report needs matplotlib
    GROUP = "plan"  # plan, steps, scenarios or research

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        title = vars(cls).get("displayName")
        if title:
            cls.displayName = lambda self: toolbox.numbered(self.NAME, title(self))

    def __init__(self) -> None:
        super().__init__()
        lifetime.instances.add(self)
        # Output name -> destination, for the outputs that were asked for. Set before `execute`.
        self.outputs: dict[str, str] = {}
        self.stack, self.is_a_step = Stack(), False
        self.input_log = Log()  # doubts about files, some of which are read before the run starts
        self._refusal = ""
        self.open_layers = OpenLayers(None)
        self._to_load: dict[str, Any] = {}

    def help_text(self) -> list[str]:
        """The paragraphs of the help panel."""
        raise NotImplementedError

    def keywords(self) -> str:
        """Comma-separated search words, beside those that all algorithms share."""
        return ""

    def run_name(self) -> str:
        """For the run's group of layers: the name of its folder, or else the tool's."""
        folder = Path(self.outputs.get("RUN_FOLDER", "")).name
        is_named = folder not in ("", "RUN_FOLDER")  # which is QGIS's name for a temporary one
        return folder if is_named else toolbox.unnumbered(self.NAME, self.displayName())

    def check(self, parameters: Parameters, context: QgsProcessingContext) -> None:
        """Take what is needed from the project, and refuse the mistakes that are cheap to find.

        Runs on the main thread: when Run is clicked, and again before `execute`.
        """

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """Do the work, off the main thread. `self.outputs` is added to what it returns."""
        raise NotImplementedError

    def publish(
        self, context: QgsProcessingContext, name: str, views: Sequence[View], source: str = ""
    ) -> None:
        """Store the first view as the style of a written output, and load each view as a layer.

        For a vector output, `source` is what `write_vector` returned.
        """
        destination = self.outputs[name]
        if destination in self._to_load:
            asked = self._to_load.pop(destination)
            context.addLayerToLoadOnCompletion(destination, asked)
            if len(views) == 1 and asked.name != self.parameterDefinition(name).description():
                views = [replace(views[0], title=asked.name)]  # a model or a script named it
        self.outputs[name] = destinations.shortest_source(source) if source else destination
        self.stack.publish(destination, self.outputs[name], views, context)

    def loads_into(self, name: str) -> Any:
        """The project that is to show an output, or None. Ask before the output is published."""
        asked = self._to_load.get(self.outputs.get(name, ""))
        return asked and asked.project

    def raise_refusal(self) -> None:
        """What `prepareAlgorithm` found wrong, if anything."""
        if self._refusal:
            raise PlannerError(self._refusal)

    # The Processing interface

    def name(self) -> str:
        return self.NAME

    def createInstance(self) -> NbsAlgorithm:
        return type(self)()

    def groupId(self) -> str:
        return toolbox.group_id(self.NAME, self.GROUP)

    def group(self) -> str:
        return toolbox.group_title(self.groupId())

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def tags(self) -> list[str]:
        words = tr("nbs,nature-based solutions,green,urban,heat,air quality") + ","
        return [word.strip() for word in (words + self.keywords()).split(",") if word.strip()]

    def shortDescription(self) -> str:
        return self.help_text()[0]

    def shortHelpString(self) -> str:
        return "\n".join(self.help_text())

    def checkParameterValues(
        self, parameters: Parameters, context: QgsProcessingContext
    ) -> tuple[bool, str]:
        try:
            with _user_errors():
                check_scipy()
                self.check_ranges(parameters, context)
                valid, message = super().checkParameterValues(parameters, context)
                if valid:  # on a copy: this may be the Toolbox's own, which would keep files open
                    copy = self.createInstance()
                    copy.initAlgorithm()
                    copy.check(parameters, context)
        except QgsProcessingException as error:
            return False, self.with_labels(str(error))
        return valid, message

    def prepareAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        # QGIS shows a traceback for an exception raised here, so it is kept for processAlgorithm.
        self._refusal = ""
        try:
            with _user_errors():
                check_scipy()
                # A model or a script skips the dialog's check.
                self.check_ranges(parameters, context)
                self.check(parameters, context)
                self.open_layers = OpenLayers(context.project())
                self.outputs = destinations.resolve(self, parameters, context, self.open_layers)
                # A worker thread gets a context of its own, which would lack these. Holding them
                # back also keeps QGIS from loading an earlier run's file after a failure.
                take_load_requests([""], context)  # batch mode asks to load each skipped output
                self._to_load = take_load_requests(self.outputs.values(), context)
        except QgsProcessingException as error:
            self._refusal = str(error)
        return True

    def processAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        if qgis.utils.iface is not None:
            feedback = LabellingFeedback(feedback, self.with_labels)
        self.input_log.on_warning = feedback.pushWarning
        for line in self.input_log.lines:
            feedback.pushWarning(line)
        self.stack.tool, self.stack.name = self.NAME, self.run_name()
        try:
            with lifetime.running(feedback), _user_errors():
                self.raise_refusal()
                if REPORT in self.outputs and self.HAS_CHARTS:  # fail before the search
                    require("matplotlib.figure", "matplotlib")
                with together(self.outputs.values(), self.open_layers), _user_errors():
                    results = self.execute(parameters, context, feedback)
                    if feedback.isCanceled():
                        # Returning would count as success, and a model would go on.
                        raise PlannerError(tr("Cancelled."))
        except QgsProcessingException as error:
            raise QgsProcessingException(self.with_labels(str(error))) from None
        for destination, details in self._to_load.items():
            context.addLayerToLoadOnCompletion(destination, details)
        return {**self.outputs, **results}


@contextmanager
def _user_errors() -> Iterator[None]:
    """Turn the failures that a user can mend into a message with no traceback."""
    try:
        yield
    except MissingPackageError as error:
        raise QgsProcessingException(f"{worded(error)} {advice(error.package)}") from None
    except PlannerError as error:
        raise QgsProcessingException(worded(error)) from None
    except MemoryError:
        raise QgsProcessingException(
            tr("The computer ran out of memory. Choose a smaller area or larger cells.")
        ) from None
    except OSError as error:
        raise QgsProcessingException(
            tr(
                "A file could not be read or written: {reason}. Check that the disk has room and "
                "that no other program has the file open."
            ).format(reason=error)
        ) from None
