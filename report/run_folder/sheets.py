"""The layer that the layout prints: a row a page, with every word and figure on that page.

After the pages come the lines of their tables, and the shapes on the maps of the options.

The layout holds no fact about a run. It therefore outlasts a new run with its edits, and a name
such as [% 1 %] is a field's value, which QGIS never evaluates.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, count
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import ogr
from qgis.core import (
    QgsCentroidFillSymbolLayer,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsVectorLayerSimpleLabeling,
)

from ...i18n.text import tr
from ...layers.base.grid import Grid
from ...layers.writing.formats import write_vector
from ..styles.badges import MIDDLE, badge_settings
from ..styles.palette import INK
from ..styles.town_views import LOCATOR_MAP, OPTION_MAPS, OVERVIEW_MAP, SHEET_MAP, compute
from ..styles.views import View

MOST_SHEETS, FIGURES = 200, 4
MARKED = "#d55e00"
# Out and in again, so that a row of trees gets one ring. Beds lie too far apart, and get one each.
RING = (
    "if(num_points(geometry_n($geometry, 1)) <= 5, buffer($geometry, @map_scale / 1100), "
    "buffer(buffer($geometry, @map_scale / 150), -@map_scale / 180))"
)
ON_ITS_MAP = f'@map_id = array_get(array{OPTION_MAPS}, "option" - 1)'
KEYED = "in the key of the options"  # the description of the rules that a legend lists
TEXTS = (
    "title", "subtitle", "lead", "gains", "doubts", "credits", "listed", "size", "price", "place",
    "warning", "street", "stretch", "owner", "shade", "page",
)  # fmt: skip
OPTIONS, LISTING = "options", "list"  # the pages between the overview and the projects
CELLS = tuple(f"cell_{k}" for k in range(1, 7))
BOXES = tuple(f"{part}_{k}" for k in range(1, FIGURES + 1) for part in ("figure", "caption"))
FIELDS = {
    "sheet": int,
    "rank": int,
    **dict.fromkeys(("badge_x", "badge_y", "spot_x", "spot_y"), float),
    **dict.fromkeys((*TEXTS, *BOXES), str),
    **dict.fromkeys(("tables", "table", "line", "option"), int),
    **dict.fromkeys((*CELLS, "colour"), str),
}


class Drawing(NamedTuple):
    """What the option of this number builds of one type."""

    option: int
    shape: Any
    colour: str
    edge: str
    title: str


@dataclass(frozen=True)
class Sheet:
    """The overview, a project, or another `page`. `figures` are (figure, caption).

    gains, doubts: what changes and how sure; of a project, why and what to check.
    listed, size, price: a project's line in the overview's list, or else the list's headings.
    place: how to find it.
    badge: where its number stands on the overview's map.
    street, stretch: the two lines of a long title.
    shade, spot: the words under the close view of its shade, and the middle of that view.
    tables: each is rows of CELLS, with its header first.
    """

    shape: Any
    title: str
    subtitle: str
    lead: str
    figures: Sequence[tuple[str, str]]
    gains: str
    doubts: str
    credits: str
    listed: str = ""
    size: str = ""
    price: str = ""
    place: str = ""
    rank: int | None = None
    badge: Sequence[float | None] = (None, None)
    warning: str = ""
    street: str | None = None
    stretch: str = ""
    owner: str = ""
    shade: str = ""
    spot: Sequence[float | None] = (None, None)
    page: str | None = None
    tables: Sequence[Sequence[Sequence[str]]] = ()
    drawings: Sequence[Drawing] = ()


def write_sheets(path: Path, sheets: Sequence[Sheet], grid: Grid) -> str:
    """In the order of printing. Returns the source that opens the layer.

    Only the overview, which is 0, and the projects have a number in `sheet`. So the layout of an
    earlier release, which prints by that number, passes over all other rows.
    """
    pages, parts = [], []
    numbers, table = count(), 0
    for sheet in sheets:
        values = {name: getattr(sheet, name) for name in (*TEXTS, "rank")}
        values.update(zip(BOXES, chain(*sheet.figures)))
        values.update(zip(("badge_x", "badge_y", "spot_x", "spot_y"), (*sheet.badge, *sheet.spot)))
        values.update(sheet=None if sheet.page else next(numbers), tables=table)
        pages.append((sheet.shape, values))
        for rows in sheet.tables:
            for line, cells in enumerate(rows):
                parts.append((None, {"table": table, "line": line, **dict(zip(CELLS, cells))}))
            table += 1
        parts += [(one.shape, one._asdict()) for one in sheet.drawings]
    lines = [(shape, [values.get(name) for name in FIELDS]) for shape, values in pages + parts]
    return write_vector(path, grid, "sheets", ogr.wkbMultiPolygon, [*FIELDS.items()], lines)


def sheets_view(sheets: Sequence[Sheet]) -> View:
    """It draws only in the layout's maps: numbers on the overview, and the project of a sheet."""
    key = dict.fromkeys(
        (one.colour, one.edge, one.title) for page in sheets for one in page.drawings
    )

    def apply(layer: Any) -> None:
        ring = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": RING})
        ring.setSubSymbol(
            QgsFillSymbol.createSimple(
                {"style": "no", "outline_color": MARKED, "outline_width": "0.35"}
            )
        )
        pin = QgsCentroidFillSymbolLayer()
        pin.setPointOnAllParts(False)
        pin.setSubSymbol(
            QgsMarkerSymbol.createSimple({"color": MARKED, "outline_color": "white", "size": "3.2"})
        )
        ringed, pinned = QgsFillSymbol(), QgsFillSymbol()
        ringed.changeSymbolLayer(0, ring)
        pinned.changeSymbolLayer(0, pin)
        root = QgsRuleBasedRenderer.Rule(None)
        for symbol, item in (
            (ringed, SHEET_MAP),
            (pinned, LOCATOR_MAP),
        ):
            where = f"@map_id = '{item}' AND $id = @atlas_featureid"
            root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, where, item))
        leader = QgsGeometryGeneratorSymbolLayer.create(
            {
                "geometryModifier": f"make_line(make_point(badge_x, badge_y), {MIDDLE})",
                "SymbolType": "Line",
            }
        )
        leader.setSubSymbol(QgsLineSymbol.createSimple({"line_color": INK, "line_width": "0.2"}))
        led = QgsFillSymbol()
        led.changeSymbolLayer(0, leader)
        where = f"@map_id = '{OVERVIEW_MAP}' AND badge_x IS NOT NULL"
        root.appendChild(QgsRuleBasedRenderer.Rule(led, 0, 0, where, OVERVIEW_MAP))
        for colour, edge, title in key:
            look = {"color": colour, "outline_color": edge, "outline_width": "0.4"}
            where = f"{ON_ITS_MAP} AND \"colour\" = '{colour}'"
            symbol = QgsFillSymbol.createSimple({**look, "joinstyle": "round"})
            root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, where, title, KEYED))
        layer.setRenderer(QgsRuleBasedRenderer(root))
        layer.setLabeling(_numbers())
        layer.setLabelsEnabled(True)
        layer.setDisplayExpression('"title"')

    return View(tr("Sheets to print"), apply, visible=False, vector=True, level=-1, legend=False)


def _numbers() -> Any:
    settings = badge_settings(10)
    settings.displayAll = True
    computed = QgsPalLayerSettings.Property
    for setting, expression in (
        (computed.Show, f"coalesce(@map_id = '{OVERVIEW_MAP}' AND badge_x IS NOT NULL, false)"),
        (computed.PositionX, "badge_x"),
        (computed.PositionY, "badge_y"),
        (computed.Hali, "'Center'"),
        (computed.Vali, "'Half'"),
    ):
        compute(settings, setting, expression)
    return QgsVectorLayerSimpleLabeling(settings)
