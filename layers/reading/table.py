"""The one way in for tables, however a person or a spreadsheet saved them."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from ...i18n.text import tr
from ...solver.errors import PlannerError
from ..base.notes import Log, refusal
from .plain_text import AMBIGUOUS, as_text, decode, key, parse_number, read_bytes

MAX_BYTES = 20_000_000
MAX_ROWS = 100_000
HEADER_ROWS = 50  # how far down the header may stand, below titles and comments
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods", ".gpkg", ".dbf")


@dataclass(frozen=True)
class TableSource:
    """A file, or the `rows` of a layer with its field names first. `name` is for messages."""

    name: str
    path: str | Path = ""
    rows: Sequence[Sequence[Any]] | None = None
    log: Log | None = None


@dataclass(frozen=True)
class Row:
    """One row, by column key. `decimal` is the table's decimal mark, or "" where it is unclear."""

    table: str
    line: int
    cells: dict[str, Any]
    decimal: str

    def text(self, column: str) -> str:
        return as_text(self.cells.get(column))

    def number(self, column: str) -> float | None:
        """The number in a cell, or None where it is empty."""
        value = self.cells.get(column)
        return self.parse(value, column) if as_text(value) else None

    def parse(self, value: Any, column: str) -> float:
        text = as_text(value)
        if isinstance(value, str) and AMBIGUOUS.fullmatch(text) and not self.decimal:
            raise self.error(
                tr(
                    "{value} in the column {column} could have a decimal mark or a thousands "
                    "separator. Write {whole} or {fraction}."
                ).format(
                    value=text, column=column, whole=re.sub("[.,]", "", text), fraction=f"{text}0"
                )
            )
        number = parse_number(value, self.decimal)
        if number is None:
            raise self.error(
                tr('The column {column} needs a plain number, not "{value}".').format(
                    column=column, value=text[:40]
                )
            )
        return number

    def error(self, sentence: str) -> PlannerError:
        return refusal(tr("{table}, row {row}").format(table=self.table, row=self.line), sentence)


def read_table(source: TableSource, required: Sequence[str]) -> list[Row]:
    """The rows below the first row that holds the `required` column keys. Never empty."""
    for cells, usual_decimal in readings(source):
        for index, header in enumerate(cells[:HEADER_ROWS]):
            if set(required) <= set(map(key, header)):
                return _rows(source.name, cells, index, usual_decimal)
    raise refusal(
        source.name,
        tr(
            "No header row with these columns was found: {columns}. Start from the tool Write "
            "tables to edit."
        ).format(columns=", ".join(required)),
    )


def _rows(name: str, cells: list[Sequence[Any]], start: int, usual_decimal: str) -> list[Row]:
    if len(cells) > MAX_ROWS:
        raise too_large(name, MAX_ROWS, MAX_BYTES)
    header = [key(cell) for cell in cells[start]]
    decimal = decimal_mark(cells[start + 1 :], usual_decimal)
    repeated = [column for column in set(header) if column and header.count(column) > 1]
    if repeated:
        sentence = tr("The column {column} appears twice. Remove one of them.")
        raise refusal(name, sentence.format(column=min(repeated)))
    rows = []
    for line, values in enumerate(cells[start + 1 :], start=start + 2):
        texts = [as_text(value) for value in values]
        if not any(texts) or texts[0].startswith("#") or list(map(key, texts)) == header:
            continue
        row = Row(name, line, {c: v for c, v in zip(header, values) if c}, decimal)
        if any(texts[len(header) :]):
            raise row.error(too_many_cells())
        rows.append(row)
    if not rows:
        raise refusal(name, tr("The table has no rows below its header."))
    return rows


def decimal_mark(cells: list[Sequence[Any]], usual: str) -> str:
    """The mark that the table's unambiguous numbers use."""
    marks = set()
    for word in (w for row in cells for v in row if isinstance(v, str) for w in v.split("|")):
        number = re.fullmatch(r"[-+]?\d+(?:[.,]\d{3})??([.,])\d+", word.strip())
        if number and not AMBIGUOUS.fullmatch(word.strip()):
            marks.add(number.group(1))
    return marks.pop() if len(marks) == 1 else "" if marks else usual


def readings(
    source: TableSource, most_rows: int = MAX_ROWS, most_bytes: int = MAX_BYTES
) -> Iterator[tuple[list[Sequence[Any]], str]]:
    """Each way to read the source as cells, with the decimal mark that goes without saying.

    A file is read to one row beyond `most_rows`.
    """
    if source.rows is not None:
        yield list(source.rows), ""
        return
    data = read_bytes(source.name, source.path, most_bytes)
    if data is None:
        raise too_large(source.name, most_rows, most_bytes)
    if Path(source.path).suffix.lower() in WORKBOOKS:
        yield from ((sheet, "") for sheet in _sheets(source, most_rows))
        return
    text = decode(data, source.name, source.log)
    for separator in ",;\t|":
        reader = csv.reader(
            io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True
        )
        try:
            cells: list[Sequence[Any]] = list(islice(reader, most_rows + 1))
        except csv.Error:
            continue
        # A one-column reading holds no header unless the separator is the right one.
        if any(len(row) > 1 for row in cells[:HEADER_ROWS]):
            yield cells, "." if separator == "," and not re.search(r'"\d+,\d+"', text) else ""


def _sheets(source: TableSource, most_rows: int) -> list[list[Sequence[Any]]]:
    # Imported here so that the catalogue can be read where GDAL is not installed.
    from osgeo import gdal

    from ..base.gdal_errors import gdal_errors

    sheets = []
    sentence = tr("The file cannot be read as a table. Save it again as .xlsx or .csv.")
    with gdal_errors(f"{source.name}: {sentence}"):
        book = gdal.OpenEx(str(source.path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        for sheet in map(book.GetLayer, range(book.GetLayerCount())):
            names = [field.GetName() for field in sheet.schema]
            cells: list[Sequence[Any]] = [] if names[:1] == ["Field1"] else [names]
            for feature in islice(sheet, most_rows + 1):
                cells.append([_typed(feature.GetField(i)) for i in range(len(names))])
            sheets.append(cells)
    return sheets


def _typed(value: Any) -> Any:
    """A workbook stores numbers with a point, but GDAL gives text where a column has any text."""
    is_number = isinstance(value, str) and re.fullmatch(r"-?\d+\.\d+", value)
    return float(value) if is_number else value


def too_many_cells() -> str:
    return tr(
        "It has more cells than the header. Put quotes around any text that contains the "
        "separator, such as a comma."
    )


def too_large(name: str, most_rows: int, most_bytes: int) -> PlannerError:
    return refusal(
        name,
        tr("A table may have {rows:,} rows and {size} MB at most. Is this the right file?").format(
            rows=most_rows, size=most_bytes // 1_000_000
        ),
    )
