"""Write TOWN, and read it back."""

from __future__ import annotations

import json
import math
import os
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import partial
from itertools import repeat
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

from ...i18n.text import tr
from ...layers.base.crs import metric_crs, move_points, reference, require_crs, same_crs
from ...layers.base.gdal_errors import gdal_errors
from ...layers.base.notes import Log, refusal
from ...layers.reading.vector import corners
from ...layers.writing.formats import VectorLayer, write_database
from ...layers.writing.safe_files import split_destination
from ...solver.errors import PlannerError
from ..geometry.shapes import multipolygon, union
from ..map.check import MapCheck
from ..map.survey import grid_around
from ..progress import Progress
from ..reading.rules import read_rules
from . import canopy_discs, canopy_table
from .cache import NO_CACHE, TownCache
from .contents import FORMAT, LAYERS, LINES, METADATA_KEY, POINTS, POLYGONS, Layer, Town

DIMENSIONS = {POINTS: 0, LINES: 1, POLYGONS: 2}
GETTERS = {
    ogr.OFTString: ogr.Feature.GetFieldAsString,
    ogr.OFTReal: ogr.Feature.GetFieldAsDouble,
    ogr.OFTInteger64: ogr.Feature.GetFieldAsInteger64,
}
LARGEST = {"height": 900, "width": 200, "crown": 60, "residents": 1e6, "guessed": 1}


def write_town(path: str, town: Town, progress: Progress) -> None:
    header = {
        "format": FORMAT,
        "map_check": town.check.as_text(),
        "rules": dict(town.rules),
        "credit": town.credit,
        "synthetic": town.synthetic,
        "canopy": canopy_table.content_of(town.canopy),
    }
    layers, done, total = [], 0, sum(len(layer.shapes) for layer in town.layers.values())
    for name, (kind, fields) in LAYERS.items():
        shapes, values = town.layers[name]
        done += len(shapes)
        rows = stored_rows(progress.over(shapes, done / total), kind, values.values())
        layers.append(VectorLayer(name, kind, list(fields.items()), rows))
    discs = canopy_discs.canopy_discs(town.canopy)
    widths = zip(discs.shapes, zip(discs.fields["crown"]))
    layers.append(VectorLayer(canopy_discs.TABLE, ogr.wkbMultiPoint, [("crown", float)], widths))
    write_database(
        path,
        town.grid,
        layers,
        {METADATA_KEY: json.dumps(header)},
        canopy_table.as_table(town.canopy),
    )


def stored_rows(
    shapes: Iterable[Any], kind: int, columns: Collection[Sequence[Any]]
) -> Iterator[tuple[Any, Sequence[Any]]]:
    """Each shape as this kind of geometry, with its values."""
    return zip(map(ogr.ForceTo, shapes, repeat(kind)), zip(*columns) if columns else repeat(()))


class TownFile:
    """Making one reads only its header, and refuses any other file."""

    def __init__(self, source: str) -> None:
        self.path, _ = split_destination(source)
        self.name = f"TOWN ({Path(self.path).name})"
        if not os.path.isfile(self.path):
            raise refusal(self.name, tr("The file does not exist. Check its path."))
        with gdal_errors(self._damaged()):
            text = self._open().GetMetadataItem(METADATA_KEY)
        if not text:
            sentence = tr("It is not a town. Give the output TOWN of the tool Find candidates.")
            raise refusal(self.name, sentence)
        try:
            header = json.loads(text)
            if header["format"] > FORMAT:
                raise refusal(self.name, tr("It is from a newer NBS Planner. Update the plugin."))
            self.check = MapCheck.from_text(header["map_check"])
            stored = {str(name): float(value) for name, value in header["rules"].items()}
            self.rules = read_rules(None).numbers | stored
            self.credit, self.synthetic = str(header["credit"]), bool(header["synthetic"])
            self.canopy = str(header.get("canopy") or "")
        except (LookupError, TypeError, ValueError, AttributeError) as error:
            raise PlannerError(self._damaged()) from error

    def read(
        self, crs_wkt: str = "", cache: TownCache = NO_CACHE, progress: Progress | None = None
    ) -> Town:
        """In this CRS, or else in its own."""
        progress, layers = progress or Progress(Log()), {}
        with gdal_errors(self._damaged()):
            dataset = self._open()
            crs_wkt = crs_wkt or self._own_crs(self._stored(dataset, "area"))
            for done, name in enumerate(LAYERS, start=1):
                over = partial(progress.over, share=done / len(LAYERS))
                layers[name] = cache.layer(partial(self._layer, dataset, name, crs_wkt, over), name)
                progress.reach(done / len(LAYERS))
            area, names = layers["area"]
            whole = union(area)
        if whole.IsEmpty():
            raise refusal(self.name, tr("Its layer area is empty. Run Find candidates again."))
        layers["area"] = Layer([whole], {"name": names["name"][:1]})
        grid = grid_around(whole, crs_wkt)
        with gdal_errors(self._damaged()):
            canopy = canopy_table.read_table(self.path, self.canopy, grid) if self.canopy else None
        return Town(grid, layers, self.check, self.rules, self.credit, self.synthetic, canopy)

    def middle(self) -> np.ndarray:
        """(1, 2): its longitude and latitude."""
        with gdal_errors(self._damaged()):
            dataset = self._open()
            area = self._stored(dataset, "area")
            return move_points([_middle_of(area)], _crs_of(area), "EPSG:4326")

    def _open(self) -> Any:
        return gdal.OpenEx(self.path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, ["GPKG"])

    def _damaged(self) -> str:
        sentence = tr("It is damaged, or is not a GeoPackage. Run Find candidates again.")
        return f"{self.name}: {sentence}"

    def _stored(self, dataset: Any, name: str) -> Any:
        names = [dataset.GetLayer(k).GetName() for k in range(dataset.GetLayerCount())]
        layer = dataset.GetLayerByName(name) if name in names else None
        if layer is None or not LAYERS[name][1].keys() <= {one.GetName() for one in layer.schema}:
            sentence = tr(
                "Its layer {layer}, or a field of it, is missing. Run Find candidates again."
            )
            raise refusal(self.name, sentence.format(layer=name))
        require_crs(f"{self.name}, {name}", _crs_of(layer))
        return layer

    def _own_crs(self, area: Any) -> str:
        return metric_crs(self.name, _crs_of(area), _middle_of(area))

    def _layer(self, dataset: Any, name: str, crs_wkt: str, over: Callable[[Any], Any]) -> Layer:
        """A planner may have edited it."""
        stored, (kind, fields) = self._stored(dataset, name), LAYERS[name]
        move = None
        if not same_crs(_crs_of(stored), crs_wkt):
            move = osr.CoordinateTransformation(reference(_crs_of(stored)), reference(crs_wkt))
        shapes, rows = [], []
        readers = [_reader(stored.GetLayerDefn(), field) for field in fields]
        for feature in over(stored):
            shape = feature.GetGeometryRef()
            if shape is None or shape.IsEmpty() or shape.GetDimension() != DIMENSIONS[kind]:
                continue
            shape = shape.GetLinearGeometry()
            shape.FlattenTo2D()
            if move:
                shape.Transform(move)
            if kind == POLYGONS and not shape.IsValid():
                shape = multipolygon([shape.MakeValid()])
            shapes.append(shape)
            rows.append([read(feature) for read in readers])
        if not np.isfinite(corners(shapes)).all():
            raise PlannerError(self._damaged())
        columns = {
            field: [self._value(row[k], name, field) for row in rows]
            for k, field in enumerate(fields)
        }
        return Layer(shapes, columns)

    def _value(self, value: Any, layer: str, field: str) -> Any:
        if field not in LARGEST:
            return str(value or "")
        if value is None:
            return math.nan
        if not (isinstance(value, (int, float)) and 0 <= value <= LARGEST[field]):
            sentence = tr(
                'In its layer {layer}, the field {field} holds "{value}". Enter a number from 0 '
                "to {most:,.0f}, or clear it."
            )
            raise refusal(
                self.name,
                sentence.format(layer=layer, field=field, value=value, most=LARGEST[field]),
            )
        return value


def _reader(schema: Any, field: str) -> Callable[[Any], Any]:
    """What GetField gives, without asking for the field's type again in every row."""
    place = schema.GetFieldIndex(field)
    kind = schema.GetFieldDefn(place).GetType()
    get = GETTERS.get(kind, ogr.Feature.GetField)
    if kind == ogr.OFTString and field not in LARGEST:
        return lambda row: get(row, place)
    return lambda row: get(row, place) if row.IsFieldSetAndNotNull(place) else None


def _crs_of(layer: Any) -> str:
    crs = layer.GetSpatialRef()
    return "" if crs is None or "Undefined" in crs.GetName() else str(crs.ExportToWkt())


def _middle_of(layer: Any) -> np.ndarray:
    return np.reshape(layer.GetExtent(), (2, 2)).mean(axis=1)
