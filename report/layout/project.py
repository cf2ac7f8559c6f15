"""The QGIS project of a run folder. Once written it is the user's: a new run only restyles it."""

from __future__ import annotations

import html
import os
import uuid
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from qgis.core import (
    Qgis,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsProject,
    QgsProjectVersion,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...i18n.text import tr
from ...layers.writing.safe_files import split_destination
from ...solver.errors import PlannerError
from ..projects.shade import shade_views
from ..run_folder.backdrop import MAIN_ROADS, TABLES
from ..run_folder.contents import BACKDROPS, PROJECT, SHEETS, RunFolder
from ..styles.town_views import LOCATOR_MAP, SHADE_MAP, SMALL_MAPS, SUN_MAP
from ..styles.views import View
from .legends import fit_legend, follows_project, list_layers
from .pages import Drawn, new_layout

# Custom properties: of a run's group, the tool that made it; of a layer, which view it shows; of a
# layout, that it is the one to print.
TOOL, VIEW, PRINTS = "nbs/tool", "nbs/view", "nbs/prints"
DRAWS = "nbs/backdrop"  # of a map or a legend: the backdrop that it was fitted to
PART = "nbs/part"  # of the group within a run's group
OUTLINE = (MAIN_ROADS, "water", "paved", TABLES["area"])  # the layers of a small map, from the top
Shown = Sequence[tuple[str, Sequence[View]]]  # each source with its views


@contextmanager
def folder_project(run: RunFolder) -> Iterator[Any]:
    """The folder's project, or an empty one where there is none. Its files are closed after."""
    project, path = QgsProject(), run.path / PROJECT
    try:
        if path.exists() and not project.read(str(path)):
            message = tr("{path} cannot be read. Delete it and run again, to get a new one.")
            raise PlannerError(message.format(path=path))
        yield project
    finally:
        project.clear()
        sip.delete(project)


def write_project(run: RunFolder, shown: Shown, target: str) -> None:
    """Bring the project up to date with the run's layers, and write it to `target`."""
    with folder_project(run) as project:
        _show(project, run, shown)
        if layout_of(project, run) is None:
            add_layout(project, run)
        for layout in _layouts(project, run):
            fit_to_run(layout, run)
        current = [layer_for(project, source) for source in run.backdrop]
        project.removeMapLayers(
            [
                x.id()
                for x in _backdrops(project, run)
                if x not in current and x.customProperty(VIEW) is not None
            ]
        )
        for group in project.layerTreeRoot().findGroups():
            for part in group.findGroups():
                if part.customProperty(PART) and not part.children():
                    group.removeChildNode(part)
        save(project, run, target)


def save(project: Any, run: RunFolder, target: str) -> None:
    if project.lastSaveVersion() > QgsProjectVersion(Qgis.version()):
        message = tr("{path} was saved by a newer QGIS, and is left as it is. Run again there.")
        raise PlannerError(message.format(path=run.path / PROJECT))
    project.writeEntryBool("Paths", "/Absolute", False)
    # Paths are relative to where the file is written, so that must be the folder itself.
    written = run.path / f"map-{uuid.uuid4().hex[:8]}.qgz"
    try:
        if not project.write(str(written)):
            raise OSError(project.error())
        _copy_without_folder(written, target)
    finally:
        written.unlink(missing_ok=True)


def _copy_without_folder(written: Path, target: str) -> None:
    """A layout finds its layer by id, but keeps its whole path too, and with it a user's name."""
    folder = html.escape(f"{written.parent}{os.sep}", quote=False)
    with ZipFile(written) as source, ZipFile(target, "w", ZIP_DEFLATED) as copy:
        for name in source.namelist():
            data = source.read(name)
            if name.endswith(".qgs"):
                for path in {folder, folder.replace(os.sep, "/")}:
                    data = data.replace(f'LayerSource="{path}'.encode(), b'LayerSource="./')
            copy.writestr(name, data)


def layers_of(project: Any, source: str | Path) -> list[Any]:
    """Those of a file, or only of the one layer of it that `source` names."""

    def real(path: str) -> str:
        return os.path.normcase(os.path.realpath(path))

    def same(layer: Any) -> bool:
        path, name = split_destination(layer.source())
        return real(path) == real(file) and wanted in ("", name or Path(path).stem)

    file, wanted = split_destination(source)
    return list(filter(same, project.mapLayers().values()))


def _layouts(project: Any, run: RunFolder) -> list[Any]:
    sheets = layers_of(project, run.path / SHEETS)
    layouts = project.layoutManager().printLayouts()
    return [layout for layout in layouts if layout.atlas().coverageLayer() in sheets]


def layout_of(project: Any, run: RunFolder) -> Any:
    """The layout that prints this run's sheets. A user's copy does not displace it."""
    found = _layouts(project, run)
    return min(found, key=lambda one: one.customProperty(PRINTS) != one.name(), default=None)


def drawn_sources(run: RunFolder) -> list[str]:
    files = run.path / SHEETS, run.plan, run.outputs.get("SITES")
    return [*(str(file) for file in files if file), *run.backdrop]


def backdrop_layers(project: Any, run: RunFolder, only: Sequence[str] = ()) -> list[Any]:
    """`only` names some layers of the town's map, from the top. Any other backdrop comes whole."""
    named = {split_destination(source)[1]: source for source in run.backdrop}
    some = [named[name] for name in only if name in named]
    whole = [source for name, source in named.items() if name != MAIN_ROADS]
    return [layer_for(project, source) for source in some or whole]


def _backdrops(project: Any, run: RunFolder) -> list[Any]:
    """Those of earlier runs into the folder too."""
    return [layer for file in BACKDROPS for layer in layers_of(project, run.path / file)]


def add_layout(project: Any, run: RunFolder) -> Any:
    sheets, plan = layer_for(project, run.path / SHEETS), layer_for(project, run.plan)
    sites = layer_for(project, run.outputs["SITES"]) if "SITES" in run.outputs else None
    layers = Drawn(sheets, plan, backdrop_layers(project, run), sites)
    return adopt(project, new_layout(project, "", layers), tr("Overview and sheets"))


def adopt(project: Any, layout: Any, name: str) -> Any:
    """Under a name that no other layout has."""
    manager, free, number = project.layoutManager(), name, 1
    while manager.layoutByName(free):
        number += 1
        free = f"{name} ({number})"
    layout.setName(free)
    layout.setCustomProperty(PRINTS, free)
    manager.addLayout(layout)
    return layout


def layer_for(project: Any, source: str | Path) -> Any:
    """The project's layer of a source. One that it lacks is added, in the file's own style."""
    for layer in layers_of(project, source):
        return layer
    path, name = split_destination(source)
    layer = project.addMapLayer(_load(project, str(source), name or Path(path).stem), False)
    project.layerTreeRoot().addLayer(layer).setItemVisibilityChecked(Path(path).name != SHEETS)
    return layer


def fit_to_run(layout: Any, run: RunFolder) -> None:
    """The little of a layout that does not follow a new run by itself."""
    project = layout.project()
    sheets = layer_for(project, run.path / SHEETS)
    town = sheets.extent()
    for item in layout.items():
        if isinstance(item, QgsLayoutItemMap) and item.id() in (SUN_MAP, SHADE_MAP):
            item.setLayers(_shade_layers(project, run, item.id() == SHADE_MAP))
        elif isinstance(item, (QgsLayoutItemLegend, QgsLayoutItemMap)):
            _change_backdrop(item, run)
        if isinstance(item, QgsLayoutItemLegend):
            fit_legend(item)
        elif isinstance(item, QgsLayoutItemMap) and item.id().startswith("nbs "):
            was_for = item.customProperty("nbs/town")
            item.setCustomProperty("nbs/town", town.toString(0))
            if was_for != town.toString(0):
                item.setCrs(sheets.crs())
                if item.id() == LOCATOR_MAP:
                    item.zoomToExtent(town.buffered(town.width() / 20))


def _shade_layers(project: Any, run: RunFolder, with_plan: bool) -> list[Any]:
    """The shade lies on the streets, and under the buildings."""
    sheets, path = layer_for(project, run.path / SHEETS), run.outputs.get("SHADE")
    spots = sheets.fields().indexOf("spot_x")
    if spots < 0 or not any(sheets.uniqueValues(spots, 2)) or not (path and path.is_file()):
        return [sheets]
    index = 0 if with_plan else 1
    found = [one for one in layers_of(project, path) if str(one.customProperty(VIEW)) == str(index)]
    if not found:
        view = shade_views()[index]
        found = [project.addMapLayer(_load(project, str(path), view.title), False)]
        found[0].setCustomProperty(VIEW, index)
        view.apply(found[0])
        project.layerTreeRoot().addLayer(found[0]).setItemVisibilityChecked(False)
    above = backdrop_layers(project, run, ("buildings",))
    below = backdrop_layers(project, run, ("streets", "water", "green"))
    return [*([layer_for(project, run.plan)] if with_plan else []), *above, found[0], *below]


def _change_backdrop(item: Any, run: RunFolder) -> None:
    """Only if the backdrop has other layers than before: the user may have removed some."""
    project, names = item.layout().project(), " ".join(Path(one).name for one in run.backdrop)
    if item.customProperty(DRAWS) == names:
        return
    item.setCustomProperty(DRAWS, names)
    earlier = _backdrops(project, run)
    if isinstance(item, QgsLayoutItemMap):
        layers = item.layers()
        places = [place for place, layer in enumerate(layers) if layer in earlier]
        if places:
            rest = [layer for layer in layers[places[0] :] if layer not in earlier]
            backdrop = backdrop_layers(project, run, OUTLINE if item.id() in SMALL_MAPS else ())
            item.setLayers([*layers[: places[0]], *backdrop, *rest])
    elif not follows_project(item):
        nodes = [one for one in item.model().rootGroup().findLayers() if one.layer() in earlier]
        for node in nodes:
            node.parent().removeChildNode(node)
        if nodes:
            list_layers(item, backdrop_layers(project, run))


def _load(project: Any, source: str, title: str) -> Any:
    kind = QgsRasterLayer if source.endswith(".tif") else QgsVectorLayer
    options = kind.LayerOptions()
    options.skipCrsValidation, options.transformContext = True, project.transformContext()
    layer = kind(source, title, "gdal" if kind is QgsRasterLayer else "ogr", options)
    if not layer.isValid():
        raise PlannerError(tr("{path} is damaged. Run again into this folder.").format(path=source))
    return layer


def part_of(group: Any, title: str) -> Any:
    """The folded group at the bottom of a run's group. It is made if there is none."""
    for part in group.findGroups():
        if part.customProperty(PART):
            return part
    part = group.addGroup(title)
    part.setCustomProperty(PART, True)
    part.setExpanded(False)
    return part


def _move_into(part: Any, layer: Any, group: Any) -> None:
    node = group.findLayer(layer.id())
    if node is not None and node.parent() is group:
        part.addLayer(layer)
        group.removeChildNode(node)


def _show(project: Any, run: RunFolder, shown: Shown) -> None:
    root = project.layerTreeRoot()
    group = next((one for one in root.findGroups() if one.customProperty(TOOL)), None)
    if group is None:
        group = root.insertGroup(0, run.path.name)
        group.setCustomProperty(TOOL, run.tool)
    wanted = []
    for source, views in shown:
        ours = [one for one in layers_of(project, source) if one.customProperty(VIEW) is not None]
        known = {int(layer.customProperty(VIEW)): layer for layer in ours}
        wanted += [(view, k, source, known.pop(k, None)) for k, view in enumerate(views)]
        project.removeMapLayers([outdated.id() for outdated in known.values()])
    wanted.sort(key=lambda one: -one[0].level)
    places: Counter[str] = Counter()
    for view, index, source, layer in wanted:
        if layer is not None and view.group:  # an earlier release's backdrop has no group
            _move_into(part_of(group, view.group), layer, group)
        if layer is None:
            layer = project.addMapLayer(_load(project, source, view.title), False)
            layer.setCustomProperty(VIEW, index)
            parent = part_of(group, view.group) if view.group else group
            node = parent.insertLayer(min(places[view.group], len(parent.children())), layer)
            node.setItemVisibilityChecked(view.visible)
            node.setExpanded(view.visible and view.legend)
        else:  # the project remembers the earlier run's
            fresh = _load(project, source, "")
            layer.setCrs(fresh.crs())
            layer.setExtent(fresh.extent())
            layer.setName(view.title)
        view.apply(layer)
        places[view.group] += 1
    town = layers_of(project, run.path / SHEETS)[0]
    if not project.crs().isValid():
        project.setCrs(town.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(town.extent(), town.crs()))
