"""Take rasters, vectors and tables out of Processing parameters, in a form that needs no QGIS.

Call these on the main thread (in `check`), and read what they return on any thread.
"""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...i18n.text import tr
from ...layers.base.notes import Log, refusal
from ...layers.reading.containers import (
    RASTER_FILES,
    VECTOR_FILES,
    holds_pixels,
    loose_values,
    not_a_raster,
    only_layer,
    shape_dimension,
    unzipped,
)
from ...layers.reading.coordinates import MAX_RECORDS, table_shapes
from ...layers.reading.raster import RasterSource, web_layer
from ...layers.reading.table import MAX_ROWS, TableSource
from ...layers.reading.vector import VectorSource
from ...town.progress import Progress
from .base import NbsAlgorithm, Parameters
from .declaration import is_file
from .layer_parameters import given_layer, is_dataset
from .typed_numbers import is_null

TEXT_TABLES = (".csv", ".tsv", ".txt")
SHEETS = (*TEXT_TABLES, ".xlsx", ".xlsm", ".xls", ".ods")


def feedback_log(feedback: Any) -> Log:
    """A Log that shows its lines in Processing's log, and stops when the user cancels."""
    return Log(feedback.pushInfo, feedback.pushWarning, feedback.isCanceled)


def feedback_progress(feedback: Any, start: float = 0) -> Progress:
    def report(percent: float, doing: str) -> None:
        feedback.setProgress(percent)
        if doing:
            feedback.setProgressText(doing)

    return Progress(feedback_log(feedback), report, start)


def crs_wkt(crs: QgsCoordinateReferenceSystem) -> str:
    variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
    if crs.isValid() and not crs.toWkt(variant):
        # QGIS loses the definition of a CRS when the thread that first read it ends.
        crs = QgsCoordinateReferenceSystem(crs.authid() or f"PROJ:{crs.toProj()}")
    return str(crs.toWkt(variant)) if crs.isValid() else ""


def raster_source(
    algorithm: NbsAlgorithm, parameters: Parameters, name: str, context: QgsProcessingContext
) -> RasterSource | None:
    """A raster parameter. Its band is `<name>_BAND`, if any."""
    if not algorithm.is_set(parameters, name):
        return None
    value, band_name, band = parameters[name], f"{name}_BAND", None
    if algorithm.parameterDefinition(band_name) and algorithm.is_set(parameters, band_name):
        band = algorithm.parameterAsInt(parameters, band_name, context)
        band = None if band == -1 else band  # the dialog's "Not set"
    # Of an archive QGIS would take the first file, and of shapes it would only print errors.
    for_gdal = is_file(value) and (value.lower().endswith(".zip") or holds_shapes(value, context))
    layer = None if for_gdal else algorithm.parameterAsRasterLayer(parameters, name, context)
    if layer is None and not is_dataset(value):
        layer = given_layer(value, context)
        if layer is None:
            raise _not_loaded(name, value)
    if layer is not None:
        return layer_source(name, layer, band)
    return RasterSource(_shown(name, Path(value).name, ""), value, band)


def layer_source(name: str, layer: Any, band: int | None) -> RasterSource:
    """A raster layer, with the CRS and the nodata values that were set on it in QGIS."""
    shown = _shown(name, layer.name(), layer.source())
    if isinstance(layer, QgsVectorLayer):
        kinds = QgsWkbTypes.GeometryType
        is_drawn = layer.geometryType() in (kinds.LineGeometry, kinds.PolygonGeometry)
        raise not_a_raster(shown, 2 if is_drawn else 0)
    if layer.providerType() != "gdal":
        raise web_layer(shown)
    provider, number = layer.dataProvider(), band or 1
    nodata = tuple(map(_closed_range, provider.userNoDataValues(number)))
    unticked = provider.sourceHasNoDataValue(number) and not provider.useSourceNoDataValue(number)
    path = layer.source().split("|")[0]
    return RasterSource(shown, path, band, crs_wkt(layer.crs()), nodata, not unticked)


def _closed_range(values: Any) -> tuple[float, float]:
    """QGIS writes an open end as NaN, and may leave an end out of the range."""
    kinds, least, most = QgsRasterRange.BoundsType, values.min(), values.max()
    if values.bounds() in (kinds.IncludeMax, kinds.Exclusive):
        least += max(abs(least) * 1e-6, 1e-30)
    if values.bounds() in (kinds.IncludeMin, kinds.Exclusive):
        most -= max(abs(most) * 1e-6, 1e-30)
    return -math.inf if math.isnan(least) else least, math.inf if math.isnan(most) else most


def holds_shapes(value: Any, context: QgsProcessingContext) -> bool:
    """Whether what was given for a raster is a vector layer or a table."""
    if not is_file(value):
        return not is_dataset(value) and isinstance(given_layer(value, context), QgsVectorLayer)
    path = unzipped(Path(value).name, value, RASTER_FILES, VECTOR_FILES)
    return not holds_pixels(path) and shape_dimension(path) is not None


def shapes_or_raster(
    algorithm: NbsAlgorithm, parameters: Parameters, name: str, context: QgsProcessingContext
) -> VectorSource | RasterSource | None:
    """A ShapesParameter that marks cells, as a raster can too."""
    if _is_raster(name, parameters.get(name), context):
        return raster_source(algorithm, parameters, name, context)
    return vector_source(algorithm, parameters, name, context)


def _is_raster(name: str, value: Any, context: QgsProcessingContext) -> bool:
    if not is_dataset(value):
        return isinstance(given_layer(value, context), QgsRasterLayer)
    path = unzipped(_shown(name, "", value), value, VECTOR_FILES, RASTER_FILES)
    return (
        not path.lower().endswith(SHEETS) and holds_pixels(path) and shape_dimension(path) is None
    )


def vector_source(
    algorithm: NbsAlgorithm, parameters: Parameters, name: str, context: QgsProcessingContext
) -> VectorSource | None:
    """Shapes or a table with coordinates, for `read_shapes`. A selection is respected."""
    if not algorithm.is_set(parameters, name):
        return None
    value = parameters[name]
    if is_file(value) and value.lower().endswith(SHEETS):
        table = TableSource(_shown(name, "", value), value, log=algorithm.input_log)
        return table_shapes(table, _sidecar_crs(value))
    source, layer = _feature_source(algorithm, parameters, name, context)
    mixed = _mixed_fields(layer)
    # Invalid polygons are repaired when they are read; Processing would stop at them.
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks

    def features() -> Iterator[tuple[bytes, list[Any]]]:
        loose = mixed()
        for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
            values = _plain(feature)
            for field, text in loose.get(feature.id(), {}).items():
                values[fields.index(field)] = text
            yield bytes(feature.geometry().asWkb()), values

    shown, fields = _shown(name, source.sourceName(), value), source.fields().names()
    if source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        path = _saved_text(given_layer(value, context))
        rows = None if path else [fields, *(row for _, row in islice(features(), MAX_RECORDS))]
        table = TableSource(shown, path, rows, algorithm.input_log)
        return table_shapes(table, crs_wkt(source.sourceCrs()))
    crs = source.sourceCrs()
    if (
        layer is not None and not crs.isValid()
    ):  # QGIS gives no CRS to a layer of geometry collections
        crs = layer.dataProvider().crs()
    return VectorSource(shown, crs_wkt(crs), fields, features)


def _feature_source(
    algorithm: NbsAlgorithm, parameters: Parameters, name: str, context: QgsProcessingContext
) -> tuple[Any, Any]:
    """The features, and the layer that they are from, if that is known."""
    value = parameters[name]
    if _is_raster(name, value, context):
        sentence = tr("It is a raster, and shapes are needed. Make them with the tool Polygonize.")
        raise refusal(_shown(name, "", value) if is_file(value) else name, sentence)
    if is_file(value) or _is_geodatabase(value):
        shown = _shown(name, Path(value).name, "")
        inner = only_layer(shown, unzipped(shown, value, VECTOR_FILES))
        if inner != value:  # Processing would take a path into an archive for a missing file
            layer = QgsVectorLayer(inner, Path(value).stem, "ogr")
            if not layer.isValid():
                raise _not_loaded(name, value)
            context.temporaryLayerStore().addMapLayer(layer)
            parameters = {**parameters, name: layer}
    source = algorithm.parameterAsSource(parameters, name, context)
    if source is None:
        raise _not_loaded(name, value)
    value = parameters[name]
    if isinstance(value, QgsProcessingFeatureSourceDefinition):  # such as selected features only
        value = value.source.staticValue()
    return source, given_layer(value, context)


def _mixed_fields(layer: Any) -> Callable[[], dict[int, dict[str, str]]]:
    """Reads, on any thread, the values that QGIS drops from a file's JSON fields."""
    if not isinstance(layer, QgsVectorLayer) or layer.providerType() != "ogr":
        return dict
    fields = layer.fields()
    names = [field.name() for field in fields if field.typeName().upper() == "JSON"]
    if not names:
        return dict
    uri = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    path = "".join(uri.get(part) or "" for part in ("vsiPrefix", "path", "vsiSuffix"))
    edits = layer.editBuffer().changedAttributeValues() if layer.editBuffer() else {}
    unsaved = [(number, fields[k].name()) for number, values in edits.items() for k in values]

    def read() -> dict[int, dict[str, str]]:
        loose = loose_values(path, uri.get("layerName") or uri.get("layerId") or 0, names)
        for number, field in unsaved:
            loose.get(number, {}).pop(field, None)
        return loose

    return read


def _is_geodatabase(value: Any) -> bool:
    return isinstance(value, str) and value.lower().endswith(".gdb") and os.path.isdir(value)


def _sidecar_crs(path: str) -> str:
    sidecar = Path(path).with_suffix(".prj")
    text = sidecar.read_text("utf-8", "replace") if sidecar.is_file() else ""
    return crs_wkt(QgsCoordinateReferenceSystem.fromWkt(text)) if text else ""


def table_source(
    algorithm: NbsAlgorithm, parameters: Parameters, name: str, context: QgsProcessingContext
) -> TableSource | None:
    """A TableParameter, for `layers.table.read_table`."""
    if not algorithm.is_set(parameters, name):
        return None
    value = parameters[name]
    if is_file(value):
        return TableSource(_shown(name, "", value), value, log=algorithm.input_log)
    layer = algorithm.parameterAsVectorLayer(parameters, name, context)
    if layer is None:
        raise _not_loaded(name, value)
    shown = _shown(name, layer.name(), layer.source())
    path = _saved_text(layer)
    if path:
        return TableSource(shown, path, log=algorithm.input_log)
    rows = [_plain(feature) for feature in islice(layer.getFeatures(), MAX_ROWS)]
    return TableSource(shown, rows=[layer.fields().names(), *rows])


def _saved_text(layer: Any) -> str:
    """The text file that the layer shows whole, whose separator or encoding QGIS may misjudge."""
    if layer is None or layer.isModified() or layer.subsetString():
        return ""
    path = (
        QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    )
    return str(path) if is_file(path) and Path(path).suffix.lower() in TEXT_TABLES else ""


def _plain(feature: Any) -> list[Any]:
    return [v if type(v) in (str, float, int) else _plain_value(v) for v in feature.attributes()]


def _plain_value(value: Any) -> Any:
    if is_null(value):
        return None
    is_time = isinstance(value, (QDate, QDateTime, QTime))
    return value.toString(Qt.DateFormat.ISODate) if is_time else value


def _shown(parameter: str, layer_name: str, source: Any) -> str:
    """How messages name an input. Never a whole source, which may hold a password."""
    unnamed = layer_name in ("", source) and is_file(source)
    return f"{parameter} ({Path(source).name if unnamed else layer_name})"


def _not_loaded(name: str, value: Any) -> Exception:
    sentence = tr("The layer is missing or damaged. Check its path, and that it opens in QGIS.")
    return refusal(_shown(name, Path(str(value).split("|")[0]).name, ""), sentence)
