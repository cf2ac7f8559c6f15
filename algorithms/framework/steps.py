"""Other algorithms as the steps of one run, which has one bar, one log and one transaction."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any, TypeVar

import qgis.utils
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtCore import QCoreApplication

from ...i18n.text import tr, worded
from ...solver.errors import MissingPackageError, PlannerError
from .base import NbsAlgorithm, Parameters
from .labels import ID, LabellingFeedback, labelled, without_ids
from .main_thread import wait_for_main_thread
from .open_layers import on_main_thread
from .toolbox import unnumbered

Step = TypeVar("Step", bound=NbsAlgorithm)


class Steps:
    """Make it in the `check` of `whole`. Each step is checked or prepared, and then executed."""

    def __init__(self, whole: NbsAlgorithm, kinds: Sequence[type[NbsAlgorithm]]) -> None:
        self._own_labels = whole.labels()
        self._steps: dict[type, Any] = {kind: kind() for kind in kinds}
        for step in self._steps.values():
            step.initAlgorithm()
            step.stack, step.input_log, step.is_a_step = whole.stack, whole.input_log, True
        self._parameters: dict[type, Parameters] = {}
        self._contexts: list[QgsProcessingContext] = []  # they own the layers that a step reads

    def __getitem__(self, kind: type[Step]) -> Step:
        step: Step = self._steps[kind]
        return step

    def check(self, kind: type, parameters: Parameters, context: QgsProcessingContext) -> None:
        """For a step whose inputs exist before the run. The caller sets its `outputs`."""
        self._parameters[kind] = parameters
        with self._reworded_errors(kind):
            self._steps[kind].check(parameters, context)

    @contextmanager
    def running(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Iterator[Steps]:
        self._context, self._feedback = context, feedback
        try:
            yield self
        except PlannerError:
            if feedback.isCanceled():  # a step may name files that the whole run then takes back
                raise PlannerError(tr("Cancelled.")) from None
            raise
        finally:
            on_main_thread(self._contexts.clear)

    def prepare(self, kind: type, parameters: Parameters, project: Any) -> None:
        """For a step that reads what an earlier one wrote. It loads its results into `project`."""

        def job() -> None:
            context = QgsProcessingContext()
            context.setProject(project)
            self._contexts.append(context)
            self._steps[kind].prepareAlgorithm(parameters, context, self._feedback)

        self._parameters[kind] = parameters
        wait_for_main_thread(job)
        with self._reworded_errors(kind):
            self._steps[kind].raise_refusal()

    def execute(self, kind: type) -> dict[str, Any]:
        if self._feedback.isCanceled():
            raise PlannerError(tr("Cancelled."))
        step, number = self._steps[kind], list(self._steps).index(kind)
        feedback = _StepFeedback(self._feedback, partial(self._reworded, kind), len(self._steps))
        feedback.setCurrentStep(number)
        text = tr("Step {number} of {count}: {tool}")
        feedback.setProgressText(
            text.format(number=number + 1, count=len(self._steps), tool=_title(step))
        )
        with self._reworded_errors(kind):
            if step.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
                return wait_for_main_thread(partial(self._on_main_thread, kind, feedback))
            return dict(step.execute(self._parameters[kind], self._context, feedback))

    def _on_main_thread(self, kind: type, shown: QgsProcessingFeedback) -> dict[str, Any]:
        """Whenever it makes progress, QGIS may draw its window and take a click on Cancel."""
        feedback = _StepFeedback(shown, str)
        feedback.progressChanged.connect(lambda _: QCoreApplication.processEvents())
        return dict(self._steps[kind].execute(self._parameters[kind], self._contexts[-1], feedback))

    @contextmanager
    def _reworded_errors(self, kind: type) -> Iterator[None]:
        try:
            yield
        except MissingPackageError:
            raise
        except PlannerError as error:
            raise PlannerError(self._reworded(kind, worded(error))) from None

    def _reworded(self, kind: type, message: str) -> str:
        """For a user who has seen none of the steps' dialogs."""
        steps = [self._steps[kind], *self._steps.values()]
        labels: dict[str, str] = {}
        for step in reversed(steps):
            labels.update(step.labels())
        labels = {name: label for name, label in labels.items() if name not in self._own_labels}
        subject = ID.match(message)
        start = ""
        if subject and subject[1] in labels:  # as in "CANDIDATES (file): ..."
            start, message = labels[subject[1]], message[subject.end(1) :]
        made = {one.name() for step in steps for one in step.destinationParameterDefinitions()}
        named = [name for name, _ in ID.findall(message) if name in labels and name not in made]
        for step in steps:
            own = [name for name in dict.fromkeys(named) if name in step.labels()]
            if own:
                advice = tr("You can set {names} in the tool {tool}.")
                message += " " + advice.format(names=", ".join(own), tool=_title(step))
                named = [name for name in named if name not in own]
        message = without_ids(message, {name: labels[name] for name in made & labels.keys()})
        if qgis.utils.iface is not None:
            message = labelled(message, {**labels, **self._own_labels})
        return start + message


def _title(step: NbsAlgorithm) -> str:
    return unnumbered(step.NAME, step.displayName())


class _StepFeedback(LabellingFeedback):
    """Its bar is one of `count` equal parts. It rewords plain lines too."""

    def pushInfo(self, text: str) -> None:
        self._feedback.pushInfo(self._reword(text))
