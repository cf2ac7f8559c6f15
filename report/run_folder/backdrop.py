"""The map that lies under a run's plan. The run keeps its own copy, so that it can be moved."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr

from ...i18n.text import tr
from ...layers.base.grid import Grid
from ...layers.writing.formats import VectorLayer, write_database, write_raster
from ...layers.writing.safe_files import split_destination
from ...solver.problem import FORBIDDEN
from ...town.candidates.schema import ROOF, WALL
from ...town.progress import Progress
from ...town.town_file.contents import LAYERS, LINES, PARK, POINTS
from ...town.town_file.storage import stored_rows
from ..maps.names import whole_streets
from ..maps.scene import Layers, selected
from ..results.outcome import Outcome
from ..styles import map_look
from ..styles.map_look import Rows
from ..styles.town_views import AGAINST, ASIDE, main_roads_view, town_view
from ..styles.views import View, classes_view
from .contents import LAND_USE, TOWN_MAP
from .street_names import name_places

Backdrop = list[tuple[str, View]]  # the source and the view of each layer, from the top
CLOSED = "#e6e8e3"
KEPT = ("name", "kind", "class", "width", "crown")  # the fields that drawing needs
# The study area has the name of the only layer of earlier backdrops, which old projects show.
TABLES = {"area": "backdrop"}
MAIN_ROADS, ROUGH = "main_roads", 8.0  # a table for small maps, and the metres that it may be off


def beside(destination: str) -> str:
    """The prefix of a backdrop that stays beside an output, where a saved project finds it."""
    return f"{Path(split_destination(destination)[0]).with_suffix('')}_"


def write_land_use(prefix: str, outcome: Outcome) -> Backdrop:
    """For a plan of cells without TOWN: the land use as the rules read it."""
    problem, path = outcome.problem, prefix + LAND_USE
    classes = np.ones(problem.shape, np.uint8)
    for type_id, mask in sorted(problem.masks.items(), key=lambda item: item[0] in (ROOF, WALL)):
        classes[mask != FORBIDDEN] = 3 if type_id in (ROOF, WALL) else 2
    classes[~problem.area] = 0
    if problem.parks is not None:
        classes[problem.parks] = 4
    colours = {look.rows: look.colour for look in map_look.looks()}
    looks = {
        1: (CLOSED, tr("Countryside, water and other closed land")),
        2: (colours[Rows("area")], tr("Streets and open ground")),
        3: (colours[Rows("buildings")], tr("Buildings")),
        4: (colours[Rows("green", (PARK,))], tr("Existing park")),
    }
    write_raster(path, outcome.grid, {"backdrop": classes}, 0)
    present = {value: look for value, look in looks.items() if (classes == value).any()}
    view = classes_view(tr("Backdrop"), 1, present)
    return [(path, replace(view, level=-2, legend=False))]


def write_town_map(
    prefix: str, layers: Layers, grid: Grid, proposed: Sequence[Any], progress: Progress
) -> Backdrop:
    """The names of the streets make way for the `proposed` shapes. Empty layers are not shown."""
    path, tables = prefix + TOWN_MAP, []
    done, total = 0, max(sum(len(layer.shapes) for layer in layers.values()), 1)
    for name, (shapes, values) in layers.items():
        kind, known = LAYERS[name]
        kind = ogr.wkbMultiPoint if kind == POINTS else kind  # the canopy comes in batches
        fields = {field: known[field] for field in KEPT if field in known}
        columns = [values[field] for field in fields]
        if name == "streets":
            fields.update({ASIDE: float, AGAINST: int})
            columns += name_places(layers[name], proposed)
        done += len(shapes)
        rows = stored_rows(progress.over(shapes, done / total), kind, columns)
        tables.append(VectorLayer(TABLES.get(name, name), kind, [*fields.items()], rows))
    roads = whole_streets(selected(layers, map_look.MAIN_STREETS).shapes)
    lines = [(ogr.ForceTo(shape.Simplify(ROUGH), LINES), ()) for shape in roads]
    write_database(path, grid, [*tables, VectorLayer(MAIN_ROADS, LINES, [], lines)], {})
    shown = [
        (f"{path}|layername={TABLES.get(name, name)}", town_view(name))
        for name in reversed(map_look.DRAWN)
        if layers[name].shapes
    ]
    outline = [(f"{path}|layername={MAIN_ROADS}", main_roads_view())] if roads else []
    return [*shown, *outline]
