"""Write rasters, vectors and tables so that a failure never destroys an earlier result."""

from __future__ import annotations

import csv
import io
import math
import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, gdal_array, ogr

from ...i18n.text import tr
from ...solver.errors import PlannerError
from ..base.crs import reference
from ..base.gdal_errors import gdal_errors
from ..base.grid import Grid
from .safe_files import is_database, replacing, split_destination, working_copy

RASTER_SUFFIXES = (".tif", ".tiff")
TIFF_OPTIONS = ("COMPRESS=DEFLATE", "ZLEVEL=3", "TILED=YES", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER")
VECTOR_DRIVERS = {
    ".gpkg": "GPKG",
    ".shp": "ESRI Shapefile",
    ".geojson": "GeoJSON",
    ".json": "GeoJSON",
    ".sqlite": "SQLite",
}
TILE_ROWS = 256  # of a GeoPackage's raster
FIELD_TYPES = {int: ogr.OFTInteger64, float: ogr.OFTReal, str: ogr.OFTString}


class Field(NamedTuple):
    """A column of a vector layer. `kind` is int, float or str."""

    name: str
    kind: type
    alias: str = ""


class VectorLayer(NamedTuple):
    """The arguments of `write_vector` for one layer."""

    name: str
    geometry_type: int
    fields: Sequence[Field | tuple[Any, ...]]
    rows: Iterable[tuple[Any, Sequence[Any]]]


class RasterTable(NamedTuple):
    """A raster of whole numbers from 0 to 32,767 in a GeoPackage."""

    grid: Grid
    values: np.ndarray
    nodata: int


def _cannot_write(path: str | Path) -> str:
    return tr(
        "{path} cannot be written. Check the free disk space, or choose another file."
    ).format(path=path)


def write_raster(
    path: str | Path,
    grid: Grid,
    bands: Mapping[str, np.ndarray],
    nodata: float | None = None,
    metadata: Mapping[str, str] | None = None,
    *,
    units: Mapping[str, str] | None = None,
    colours: Mapping[int, tuple[int, ...]] | None = None,
    dtype: Any = None,
) -> None:
    """Write a GeoTIFF with one described band an item of `bands`.

    units: band name -> unit. colours: value -> (red, green, blue[, alpha]), for one Byte band.
    dtype: by default the bands' common type, with single precision for real numbers.
    """
    _require_geotiff(path)
    common = np.result_type(np.uint8, *(values.dtype for values in bands.values()))
    dtype = np.dtype(dtype or {"float64": "float32", "int64": "int32"}.get(common.name, common))
    options = [*TIFF_OPTIONS, "NUM_THREADS=ALL_CPUS"]
    if not colours:
        options.append("PHOTOMETRIC=MINISBLACK")  # else a fourth Byte band is read as alpha
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(dtype.type)
    with replacing(path) as temporary, gdal_errors(_cannot_write(path)):
        driver = gdal.GetDriverByName("GTiff")
        dataset = driver.Create(temporary, grid.width, grid.height, len(bands), kind, options)
        try:
            dataset.SetGeoTransform(grid.geotransform)
            if grid.crs_wkt:
                dataset.SetProjection(grid.crs_wkt)
            dataset.SetMetadata(dict(metadata or {}))
            for number, name in enumerate(bands, start=1):
                unit = (units or {}).get(name, "")
                _describe(dataset.GetRasterBand(number), name, unit, nodata, colours)
            for number, values in enumerate(bands.values(), start=1):
                dataset.GetRasterBand(number).WriteArray(values.astype(dtype, copy=False))
                dataset.GetRasterBand(number).FlushCache()
            dataset.FlushCache()
        finally:
            dataset = None


def write_tiles(
    path: str | Path,
    tiles: Sequence[Grid],
    names: Sequence[str],
    values: Iterable[Sequence[np.ndarray]],
    nodata: int,
    unit: str,
) -> None:
    """A GeoTIFF of bytes that is too large to hold. `values` gives each tile's bands in turn."""
    _require_geotiff(path)
    bounds, size = np.array([tile.bounds for tile in tiles]), tiles[0].cell_size
    (left, bottom), (right, top) = bounds[:, :2].min(axis=0), bounds[:, 2:].max(axis=0)
    shape = round((right - left) / size), round((top - bottom) / size), len(names)
    options = [*TIFF_OPTIONS, "SPARSE_OK=YES", "PHOTOMETRIC=MINISBLACK"]
    with replacing(path) as temporary, gdal_errors(_cannot_write(path)):
        dataset = gdal.GetDriverByName("GTiff").Create(temporary, *shape, gdal.GDT_Byte, options)
        try:
            dataset.SetGeoTransform((left, size, 0, top, 0, -size))
            dataset.SetProjection(tiles[0].crs_wkt)
            for number, name in enumerate(names, start=1):
                _describe(dataset.GetRasterBand(number), name, unit, nodata, None)
            for bands, tile in zip(values, tiles):  # in this order, `values` runs to its end
                corner = round((tile.left - left) / size), round((top - tile.top) / size)
                for number, band in enumerate(bands, start=1):
                    dataset.GetRasterBand(number).WriteArray(band, *corner)
                dataset.FlushCache()
        finally:
            dataset = None


def _require_geotiff(path: str | Path) -> None:
    if Path(path).suffix.lower() not in RASTER_SUFFIXES:
        raise PlannerError(
            tr("Rasters are written as GeoTIFF. Give {path} the ending .tif.").format(path=path)
        )


def _describe(
    band: Any,
    name: str,
    unit: str,
    nodata: float | None,
    colours: Mapping[int, tuple[int, ...]] | None,
) -> None:
    band.SetDescription(name)
    if unit:
        band.SetUnitType(unit)
    if nodata is not None:
        band.SetNoDataValue(float(nodata))
    if colours:
        table = gdal.ColorTable()
        for value, colour in colours.items():
            table.SetColorEntry(value, tuple(colour))
        band.SetRasterColorTable(table)


def write_vector(
    destination: str | Path,
    grid: Grid,
    layer_name: str,
    geometry_type: int,
    fields: Sequence[Field | tuple[Any, ...]],
    rows: Iterable[tuple[Any, Sequence[Any]]],
) -> str:
    """Write a layer, and return the source that opens it in QGIS.

    destination: see `split_destination`; a layer name in it wins over `layer_name`.
    grid: gives the CRS. geometry_type: such as `ogr.wkbMultiPolygon`.
    rows: (WKB or an OGR geometry, one value a field); None and NaN are written as NULL.
    """
    path, named = split_destination(destination)
    name = named or layer_name
    driver = _vector_driver(path)
    layers = [VectorLayer(name, geometry_type, fields, rows)]
    database = is_database(path)
    with replacing(path) as temporary:
        if database and os.path.isfile(path) and os.path.getsize(path):
            with working_copy(path, temporary):
                _write_layers(path, temporary, None, grid, layers)
        else:
            _write_layers(path, temporary, driver, grid, layers)
    return f"{path}|layername={name}" if database else path


def write_database(
    path: str,
    grid: Grid,
    layers: Sequence[VectorLayer],
    metadata: Mapping[str, str],
    rasters: Mapping[str, RasterTable | None] | None = None,
) -> None:
    """A GeoPackage of several layers. As for `write_vector`, its other layers stay.

    A raster that is None is removed.
    """

    def write(temporary: str, driver: str | None) -> None:
        _write_layers(path, temporary, driver, grid, layers, metadata)
        for name, table in (rasters or {}).items():
            with gdal_errors(_cannot_write(path)):
                _drop_raster(temporary, name)
                if table:
                    _add_raster(temporary, name, table)

    with replacing(path) as temporary:
        if os.path.isfile(path) and os.path.getsize(path):
            with working_copy(path, temporary):
                write(temporary, None)
        else:
            write(temporary, "GPKG")


def _drop_raster(path: str, name: str) -> None:
    dataset = gdal.OpenEx(path, gdal.OF_UPDATE | gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
    try:
        found = dataset.ExecuteSQL(
            "SELECT table_name FROM gpkg_contents WHERE data_type = '2d-gridded-coverage'"
        )
        names = [row.GetField(0) for row in found]
        dataset.ReleaseResultSet(found)
        if name in names:
            dataset.ExecuteSQL(f"DELLAYER:{name}")
    finally:
        dataset = None


def _add_raster(path: str, name: str, table: RasterTable) -> None:
    """In 16 bits, since a GeoPackage takes bytes for the colours of a picture."""
    grid, options = table.grid, ["APPEND_SUBDATASET=YES", f"RASTER_TABLE={name}"]
    driver = gdal.GetDriverByName("GPKG")
    dataset = driver.Create(path, grid.width, grid.height, 1, gdal.GDT_Int16, options)
    try:
        dataset.SetGeoTransform(grid.geotransform)
        dataset.SetProjection(grid.crs_wkt)
        dataset.GetRasterBand(1).SetNoDataValue(table.nodata)
        for row in range(0, grid.height, TILE_ROWS):
            dataset.GetRasterBand(1).WriteArray(table.values[row : row + TILE_ROWS], 0, row)
            dataset.FlushCache()
    finally:
        dataset = None


def _vector_driver(path: str) -> str:
    suffix = Path(path).suffix.lower()
    if suffix in VECTOR_DRIVERS:
        return VECTOR_DRIVERS[suffix]
    for driver in map(gdal.GetDriver, range(gdal.GetDriverCount())):
        about = driver.GetMetadata()
        writes = about.get("DCAP_VECTOR") and about.get("DCAP_CREATE")
        if writes and suffix[1:] in about.get("DMD_EXTENSIONS", "").split():
            return str(driver.ShortName)
    raise PlannerError(
        tr("{path} is not a vector file that can be written. Use a .gpkg file.").format(path=path)
    )


def _write_layers(
    shown: str,
    path: str,
    driver: str | None,
    grid: Grid,
    layers: Sequence[VectorLayer],
    metadata: Mapping[str, str] | None = None,
) -> None:
    """Create the file with `driver`, or add to an existing database where that is None."""
    options = {None: ["OVERWRITE=YES"], "ESRI Shapefile": ["ENCODING=UTF-8"]}.get(driver, [])
    dataset = None
    try:
        with gdal_errors(_cannot_write(shown)):
            if driver:
                dataset = gdal.GetDriverByName(driver).Create(path, 0, 0, 0, gdal.GDT_Unknown)
            else:
                dataset = gdal.OpenEx(path, gdal.OF_UPDATE | gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
            if dataset.GetDriver().ShortName == "GPKG":  # in KiB, for a city's spatial index
                dataset.ExecuteSQL("PRAGMA cache_size = -100000")
            atomic = dataset.TestCapability(ogr.ODsCTransactions)
            if atomic:
                dataset.StartTransaction()
            crs = reference(grid.crs_wkt) if grid.crs_wkt else None
            for name, geometry_type, fields, rows in layers:
                layer = dataset.CreateLayer(name, crs, geometry_type, options)
                _fill_layer(layer, [Field(*field) for field in fields], rows)
                # This builds its spatial index now, and not all of them at the end. Within a
                # transaction, that fails for a large layer.
                if atomic and len(layers) > 1:
                    dataset.CommitTransaction()
                    layer.SyncToDisk()
                    dataset.StartTransaction()
            for key, text in (metadata or {}).items():
                dataset.SetMetadataItem(key, text)
        with gdal_errors(_cannot_write(shown)):  # reached only if every row was written
            if atomic:
                dataset.CommitTransaction()
            dataset = None
    finally:
        with suppress(PlannerError), gdal_errors(""):
            dataset = None  # Windows cannot remove an open file


def _fill_layer(
    layer: Any, fields: Sequence[Field], rows: Iterable[tuple[Any, Sequence[Any]]]
) -> None:
    for field in fields:
        definition = ogr.FieldDefn(field.name, FIELD_TYPES[field.kind])
        if field.alias and hasattr(definition, "SetAlternativeName"):
            definition.SetAlternativeName(field.alias)
        layer.CreateField(definition)
    feature = ogr.Feature(layer.GetLayerDefn())  # one for all rows, as making it takes long
    setters = {int: feature.SetFieldInteger64, float: feature.SetField, str: feature.SetFieldString}
    columns = [(index, field.kind, setters[field.kind]) for index, field in enumerate(fields)]
    held: list[Any] = [None] * len(fields)
    for geometry, values in rows:
        if geometry is None or isinstance(geometry, ogr.Geometry):
            feature.SetGeometry(geometry)
        else:
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(bytes(geometry)))
        for (index, kind, put), value in zip(columns, values):
            value = None if value is None or value != value else kind(value)
            if value != held[index]:
                held[index] = value
                if value is None:
                    feature.UnsetField(index)
                else:
                    put(index, value)
        feature.SetFID(ogr.NullFID)
        layer.CreateFeature(feature)


def write_text(path: str | Path, text: str) -> None:
    with replacing(path) as temporary:
        Path(temporary).write_bytes(text.encode("utf-8", "replace"))


def write_table(path: str | Path, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """Write a CSV file that Excel opens as UTF-8. None and NaN are left empty."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_cell, row) for row in (header, *rows))
    write_text(path, f"\ufeff{text.getvalue()}")


def write_rows(path: str | Path, rows: Sequence[Mapping[str, Any]]) -> None:
    """One or more rows with the same keys, as a CSV file."""
    write_table(path, list(rows[0]), [list(row.values()) for row in rows])


def _cell(value: Any) -> Any:
    if isinstance(value, str):
        # A spreadsheet would run such text as a formula.
        return f"'{value}" if value.lstrip(" ").startswith(tuple("=+-@\t\r")) else value
    return "" if isinstance(value, (float, np.floating)) and math.isnan(value) else value
