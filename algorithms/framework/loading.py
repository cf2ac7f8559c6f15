"""Bringing written outputs into the project: named, styled and stacked in order."""

from __future__ import annotations

import os
import time
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, count
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsRasterLayer,
)

from ...layers.writing.changes import Changes, current_changes
from ...report.layout.project import PART, TOOL, VIEW, part_of
from ...report.styles.sidecar import save_style
from ...report.styles.views import View
from .decimals import with_plain_numbers
from .open_layers import file_layers, file_of, on_main_thread

WRITTEN = "nbs/written"  # custom property of a run's group: when its files were written


class Stack:
    """The layers of one run, in one group. QGIS would stack them by their file names."""

    def __init__(self) -> None:
        self.tool = self.name = ""
        self.files, self.written = 0, 0.0
        self.ranks: dict[str, tuple[int, ...]] = {}  # by layer id; the lowest goes on top

    def publish(
        self, destination: str, source: str, views: Sequence[View], context: QgsProcessingContext
    ) -> None:
        """Store the first view with the file. If QGIS is to load the file, load every view."""
        if views[0].vector:
            views = [with_plain_numbers(views[0], source), *views[1:]]
        save_style(source, views[0])
        self._present(destination, source, views, context)

    def _present(
        self, destination: str, source: str, views: Sequence[View], context: QgsProcessingContext
    ) -> None:
        if not context.willLoadLayerOnCompletion(destination):
            return
        details = take_load_requests([destination], context)[destination]
        hints = QgsProcessingUtils.LayerHint
        details.name = views[0].title
        details.forceName = details.forceName or len(views) > 1
        details.layerTypeHint = hints.Vector if views[0].vector else hints.Raster
        # The source has its layer's name, or QGIS would load a GeoPackage's first layer.
        context.addLayerToLoadOnCompletion(source, details)
        self.files, self.written = self.files + 1, time.time()
        presenter = _Presenter(views, self, self.files)
        context.layerToLoadOnCompletionDetails(source).setPostProcessor(presenter)

    def add(
        self, project: Any, source: str, views: Sequence[View], context: QgsProcessingContext
    ) -> None:
        """`publish` a layer that is no output of its own. It is loaded if a project is given."""
        _ask_to_load(project, source, context)
        self.publish(source, source, views, context)

    def show(
        self, project: Any, source: str, views: Sequence[View], context: QgsProcessingContext
    ) -> None:
        """As `add`, for an input, whose file must stay as it is."""
        _ask_to_load(project, source, context)
        self._present(source, source, views, context)

    def place(self, layer: QgsMapLayer, rank: tuple[int, ...], part: str, root: Any) -> Any:
        """Move a layer to its place among those of this run that have theirs. Returns its node."""
        old = root.findLayer(layer.id())
        whole = self._group(root)
        _unfold(whole, True)
        group = part_of(whole, part) if part else whole
        above = [
            position + 1
            for position, child in enumerate(group.children())
            if hasattr(child, "layerId") and self.ranks.get(child.layerId(), rank) < rank
        ]
        self.ranks[layer.id()] = rank
        # The new node goes in first: QGIS drops a layer whose last node is removed.
        node = group.insertLayer(max(above, default=0), layer)
        if old is not None:
            former = old.parent()
            former.removeChildNode(old)
            _give_way(former, whole)
        if part:
            _show_only(group, layer.extent(), root)
        return node

    def _group(self, root: Any) -> Any:
        for placed in filter(None, map(root.findLayer, self.ranks)):
            group = placed.parent()
            return group.parent() if group.customProperty(PART) else group
        others = [group for group in _groups(root) if _tool_of(group)]
        for other in others:  # an earlier plan would show through this one
            if _tool_of(other) == self.tool:
                other.setItemVisibilityChecked(False)
                _unfold(other, False)
        taken = {other.name() for other in others}
        names = chain([self.name], (f"{self.name} ({number})" for number in count(2)))
        # QGIS loads a model's outputs by file name, but its later steps belong on top.
        later = [
            position + 1
            for position, child in enumerate(root.children())
            if self.written < float(child.customProperty(WRITTEN) or 0) <= time.time()
        ]
        group = root.insertGroup(
            max(later, default=0), next(name for name in names if name not in taken)
        )
        group.setCustomProperty(WRITTEN, str(self.written))
        group.setCustomProperty(TOOL, self.tool)
        return group


def _ask_to_load(project: Any, source: str, context: QgsProcessingContext) -> None:
    if project is not None:
        details = QgsProcessingContext.LayerDetails("", project, "")
        details.forceName = True
        context.addLayerToLoadOnCompletion(source, details)


def _unfold(node: Any, unfolded: bool) -> None:
    node.setExpanded(not unfolded)  # the panel follows only a change
    node.setExpanded(unfolded)


def _show_only(town_map: Any, extent: Any, root: Any) -> None:
    """QGIS draws names on top of all layers, so two maps of one town would name things twice."""
    for other in _groups(root):
        if other.customProperty(PART) and other.isVisible():
            layers = (node.layer() for node in other.findLayers())
            if any(one is not None and one.extent().intersects(extent) for one in layers):
                other.setItemVisibilityChecked(False)
    town_map.setItemVisibilityChecked(True)


def _select_top(group: Any) -> None:
    """QGIS selects the layer that it loaded last, and keeps that layer's group unfolded."""
    if qgis.utils.iface is not None:
        qgis.utils.iface.setActiveLayer(group.findLayers()[0].layer())
    for part in group.findGroups():
        if part.customProperty(PART):
            _unfold(part, False)


def _give_way(former: Any, group: Any) -> None:
    """An earlier run whose layers have all been taken over leaves its name to the new one."""
    if former.customProperty(PART) and not former.children():
        part, former = former, former.parent()
        former.removeChildNode(part)
    if _tool_of(former) and not former.children():
        if _tool_of(former) == _tool_of(group):
            group.setName(former.name())
        former.parent().removeChildNode(former)


def loaded_runs(project: Any) -> Iterator[tuple[str, list[QgsMapLayer]]]:
    """The tool and the layers of each run, from the top."""
    for group in filter(_tool_of, _groups(project.layerTreeRoot())):
        layers = (node.layer() for node in group.findLayers())
        yield _tool_of(group), [layer for layer in layers if layer is not None]


def _tool_of(group: Any) -> str:
    return str(group.customProperty(TOOL) or "")


def _groups(parent: Any) -> Iterator[Any]:
    for group in parent.findGroups():
        yield group
        yield from _groups(group)


class _Presenter(QgsProcessingLayerPostProcessorInterface):
    """Styles and places a layer once QGIS has loaded it."""

    # QGIS holds no Python reference to a post-processor, and without one it does nothing.
    waiting: list[_Presenter] = []

    def __init__(self, views: Sequence[View], stack: Stack, number: int) -> None:
        super().__init__()
        self.views, self.stack, self.number = views, stack, number
        self.waiting.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: Any
    ) -> None:
        project = context.project()
        if project is None or project.mapLayer(layer.id()) is None:
            self.views[0].apply(layer)
        else:
            self._show_all(layer, project)
        if self in self.waiting:
            self.waiting.remove(self)

    def _show_all(self, layer: QgsMapLayer, project: Any) -> None:
        # Where the file is loaded already, QGIS hands over one of its layers. Each keeps its view,
        # so that the layouts that use them follow the new run.
        layers = {int(layer.customProperty(VIEW) or 0): layer}
        if not self.views[0].vector:
            for other in file_layers(project):
                index = other.customProperty(VIEW)
                if index is not None and file_of(other.source()) == file_of(layer.source()):
                    layers.setdefault(int(index), other)
        for index, view in enumerate(self.views):
            # A raster layer shows one band, so each further view is a layer. They are made here, on
            # the main thread: a CRS that a worker was first to read breaks when that thread ends.
            shown = layers.pop(index, None)
            if shown is None:
                shown = project.addMapLayer(QgsRasterLayer(layer.source(), view.title), False)
            if len(self.views) > 1:
                shown.setName(view.title)
            view.apply(shown)
            shown.triggerRepaint()
            rank = (-view.level, self.number, index)
            node = self.stack.place(shown, rank, view.group, project.layerTreeRoot())
            shown.setCustomProperty(VIEW, index)
            node.setItemVisibilityChecked(view.visible)
            _unfold(node, view.visible and view.legend)
            _select_top(node.parent().parent() if view.group else node.parent())
        project.removeMapLayers([outdated.id() for outdated in layers.values()])


def take_load_requests(
    destinations: Iterable[str], context: QgsProcessingContext
) -> dict[str, Any]:
    """Remove from the context, and return, what it is to do with these files on completion."""
    waiting = context.layersToLoadOnCompletion()
    taken = {path: waiting.pop(path) for path in destinations if path in waiting}
    context.setLayersToLoadOnCompletion(waiting)
    return taken


def load_anyway(path: str, title: str, context: QgsProcessingContext) -> None:
    """Load a published raster, if the user asked for that. QGIS loads nothing after a cancel."""
    for details in take_load_requests([path], context).values():
        if details.project is not None:
            with current_changes() as changes:
                changes.afterwards.append(
                    partial(_load_raster, details.project, path, title, changes)
                )


def _load_raster(project: Any, path: str, title: str, changes: Changes) -> None:
    source = str(changes.set_aside.get(Path(os.path.realpath(path)), path))

    def load() -> None:
        shown = [one for one in file_layers(project) if file_of(one.source()) == file_of(source)]
        if shown:
            shown[0].setName(title)
            shown[0].loadDefaultStyle()
        else:
            # At the top: QGIS would put it in the selected group, which may be switched off.
            layer = project.addMapLayer(QgsRasterLayer(source, title), False)
            if layer is not None:
                project.layerTreeRoot().insertLayer(0, layer)

    on_main_thread(load)
