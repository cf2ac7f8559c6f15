"""The print layout: an atlas of four A4 pages, of which each row of the sheets prints one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutObject,
    QgsPrintLayout,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...i18n.text import tr
from ..projects.choice import TOP
from ..run_folder.sheets import CELLS, FIGURES, LISTING, MARKED, OPTIONS
from ..styles.fonts import lettering
from ..styles.town_views import (
    LOCATOR_MAP,
    OPTION_MAPS,
    OVERVIEW_MAP,
    SHADE_MAP,
    SHEET_MAP,
    SUN_MAP,
    compute,
)
from .items import GREEN, GREY, Box, Column, Page, field, later, only_if

LEFT, WIDTH = 15.0, 180.0
DESIGN = "nbs/design"  # a custom property, which the layouts of earlier releases lack
DETAIL = 1500  # the scale of the close views of the shade
WARNING = "#fde9d3"
DPI = 200  # of rasters; all else stays shapes and text
CLOSEST, AROUND = 1250, 22  # the largest scale of a sheet's map, and the millimetres kept free


class Drawn(NamedTuple):
    """The layers of the maps. The outlines of `sites` keep a plan of cells in sight in a city."""

    sheets: Any
    plan: Any
    backdrop: list[Any]
    sites: Any = None


def first_sheets(count: int, layout: Any) -> str:
    """The atlas's filter. The layout of an earlier release has only the overview and the sheet."""
    numbered = f'"sheet" <= {count}'
    return f"{numbered} OR attribute('page') IS NOT NULL" if is_current(layout) else numbered


def is_current(layout: Any) -> bool:
    return layout.customProperty(DESIGN) is not None


def new_layout(project: Any, name: str, layers: Drawn) -> Any:
    layout = QgsPrintLayout(project)
    layout.setName(name)
    layout.renderContext().setDpi(DPI)
    # What the designer's own export starts from: one file, with text as text.
    layout.setCustomProperty("singleFile", True)
    layout.setCustomProperty("pdfTextFormat", 1)
    layout.setCustomProperty(DESIGN, 2)
    designs = {
        '"sheet" = 0': _overview,
        f"{later('page')} = '{OPTIONS}'": _options,
        f"{later('page')} = '{LISTING}'": _listing,
        '"sheet" > 0': _sheet,
    }
    for condition in designs:
        page = QgsLayoutItemPage(layout)
        page.setPageSize("A4", QgsLayoutItemPage.Orientation.Portrait)
        layout.pageCollection().addPage(page)
        only_if(condition, page)
    atlas = layout.atlas()
    atlas.setCoverageLayer(layers.sheets)
    atlas.setPageNameExpression('"title"')
    atlas.setSortExpression("$id")
    atlas.setSortFeatures(True)
    atlas.setFilterExpression(first_sheets(TOP, layout))
    atlas.setFilterFeatures(True)
    atlas.setEnabled(True)
    for number, design in enumerate(designs.values()):
        design(Page(layout, number), layers)
        _footer(Page(layout, number))
    layout.undoStack().stack().clear()
    return layout


def follow_project(item: Any) -> str:
    """Bring a map so close to each sheet's project that its trees can be counted.

    A long street is turned to lie along the page. Returns the expression of that turn.
    """
    width, height = item.sizeWithUnits().width() - AROUND, item.sizeWithUnits().height() - AROUND

    def fits(turn: str) -> str:
        return (
            "with_variable('c', centroid(bounds(@atlas_geometry)), "
            f"with_variable('g', rotate(@atlas_geometry, {turn}, @c), 2000 * max("
            f"max(x_max(@g) - x(@c), x(@c) - x_min(@g)) / {width}, "
            f"max(y_max(@g) - y(@c), y(@c) - y_min(@g)) / {height})))"
        )

    along = "round(90 - main_angle(@atlas_geometry))"
    turn = f"if({fits('0')} > 1.3 * max({CLOSEST}, {fits(along)}), {along}, 0)"
    settings = QgsLayoutObject.DataDefinedProperty
    item.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Fixed)
    compute(item, settings.MapScale, f"max({CLOSEST}, 250 * ceil({fits(turn)} / 250))")
    compute(item, settings.MapRotation, turn)
    return turn


def _overview(page: Page, layers: Drawn) -> None:
    title = page.label(tr("Title"), field("title"), (LEFT, 5, WIDTH, 17), lettering(19, bold=True))
    title.setVAlign(Qt.AlignmentFlag.AlignBottom)
    page.label(tr("Subtitle"), field("subtitle"), (LEFT, 22.5, WIDTH, 5), lettering(8.5, GREY))
    page.label(tr("Answer"), field("lead"), (LEFT, 29, WIDTH, 14), lettering(10))
    _figures(page, 43.5, 15)
    whole = _map(page, OVERVIEW_MAP, (LEFT, 60, WIDTH, 105), layers)
    whole.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
    whole.setAtlasMargin(0.08)
    warning = page.label(tr("Warning"), _later("warning"), (LEFT, 60, WIDTH, 16.5), lettering(7.5))
    warning.setMargin(1.8)
    warning.setBackgroundEnabled(True)
    warning.setBackgroundColor(QColor(WARNING))
    only_if(f"{later('warning')} != ''", warning)
    page.heading(field("listed"), LEFT, 179, 150)
    price = page.label(tr("Heading"), field("price"), (165, 180, 29, 4), lettering(7, GREY))
    price.setHAlign(Qt.AlignmentFlag.AlignRight)
    columns = list(
        zip(("rank", "listed", "size", "price"), (7.0, 103, 49, 21), (True, False, False, True))
    )
    where = f'"sheet" > 0 AND "sheet" <= {TOP}'
    page.table(tr("List"), (LEFT, 184, WIDTH, 47), layers.sheets, where, columns, 7)
    _text(page, tr("What it changes"), field("gains"), (LEFT, 229, 64, 55), 7.5)
    _text(page, tr("How far to trust it"), field("doubts"), (LEFT + 70, 229, 110, 55), 7.5)


def _options(page: Page, layers: Drawn) -> None:
    _opening(page)
    for k, name in enumerate(OPTION_MAPS):
        left, top, number = LEFT + k % 2 * 92, 35 + k // 2 * 66, k + 1
        page.heading(field(f"figure_{number}"), left, top, 88)
        small = page.map(name, (left, top + 5, 88, 51), [layers.sheets, *layers.backdrop])
        small.setAtlasDriven(True)
        small.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
        small.setAtlasMargin(0.06)
        caption = field(f"caption_{number}")
        page.label(tr("Caption"), caption, (left, top + 56.7, 88, 9), lettering(7.5))
    page.legend(small, (LEFT, 166, WIDTH, 5), [layers.sheets])
    columns = list(zip(CELLS, (50.0, 20, 27, 26, 31, 26), (False, *[True] * 5)))
    _table(page, layers, 0, (LEFT, 174, WIDTH, 36), columns)
    page.heading(field("listed"), LEFT, 242, WIDTH)
    _table(page, layers, 1, (LEFT, 247, WIDTH, 36), columns)
    _text(page, tr("What the figures mean"), field("gains"), (LEFT, 208, WIDTH, 33), 7.5)


def _listing(page: Page, layers: Drawn) -> None:
    _opening(page)
    numbers = (True, False, False, True, True, True)
    columns = list(zip(CELLS, (9.0, 72, 41, 19, 17, 22), numbers))
    _table(page, layers, 0, (LEFT, 31, WIDTH, 250), columns)


def _sheet(page: Page, layers: Drawn) -> None:
    page.heading(field("subtitle"), LEFT, 11, WIDTH)
    title = f"""[% coalesce({later("street")}, "title") %]"""
    page.label(tr("Title"), title, (LEFT, 16, WIDTH, 13), lettering(15, bold=True))
    page.label(tr("Title"), _later("stretch"), (LEFT, 22.8, WIDTH, 5), lettering(9, GREY))
    page.label(tr("Why here"), field("gains"), (LEFT, 29.5, WIDTH, 13), lettering(9.5))
    _figures(page, 42, 13)
    close = _map(page, SHEET_MAP, (LEFT, 58, WIDTH, 95), layers)
    key = tr("This project is ringed in orange.")
    ringed = page.label(tr("Key"), key, (LEFT + 1.5, 59.5, 52, 4.4), lettering(7.5, MARKED))
    close.addLabelBlockingItem(ringed)
    ringed.setMargin(0.7)
    ringed.setBackgroundEnabled(True)
    _text(page, tr("Whose land it is"), _later("owner"), (LEFT, 168.5, 120, 12), 8.5)
    _text(page, tr("To check on a visit"), field("doubts"), (LEFT, 181, 120, 31), 8.5)
    page.map(LOCATOR_MAP, (143, 166.5, 52, 35.5), [layers.sheets, *layers.backdrop])
    page.label(tr("Where"), field("place"), (143, 203, 52, 8), lettering(7, GREY))
    has_shade = f"{later('spot_x')} IS NOT NULL"
    only_if(has_shade, *_shade(page, layers, follow_project(close)))
    notes = page.label(
        tr("Notes"), tr("Notes from the visit"), (LEFT, 214, WIDTH, 66), lettering(8, GREY)
    )
    notes.setMargin(2)
    page.frame(notes)
    only_if(f"NOT ({has_shade})", notes)


def _shade(page: Page, layers: Drawn, turn: str) -> Iterator[Any]:
    """The same close view twice. `project.fit_to_run` gives each map its layer of shade."""
    settings, (width, height) = QgsLayoutObject.DataDefinedProperty, (88, 50)
    titles = tr("Shade today"), tr("Shade once the trees are grown")
    for left, name, title in zip((LEFT, LEFT + 92), (SUN_MAP, SHADE_MAP), titles):
        yield page.heading(title, left, 213, width)
        item = page.map(name, (left, 218, width, height), layers.backdrop)
        for setting, spot, reach in (
            (settings.MapXMin, "spot_x", -width),
            (settings.MapXMax, "spot_x", width),
            (settings.MapYMin, "spot_y", -height),
            (settings.MapYMax, "spot_y", height),
        ):
            compute(item, setting, f"{later(spot)} + {reach * DETAIL / 2000}")
        compute(item, settings.MapRotation, turn)
        yield item
    key = tr(
        "A close view on a summer afternoon. Yellow is full sun. The darker the ground, the more "
        "hours it is in shade."
    )
    text = f"{key} {_later('shade')}"
    yield page.label(tr("Caption"), text, (LEFT, 269.5, WIDTH, 12), lettering(7.5))


def _later(name: str) -> str:
    return f"[% {later(name)} %]"


def _opening(page: Page) -> None:
    page.label(tr("Title"), field("title"), (LEFT, 13, WIDTH, 8), lettering(15, bold=True))
    page.label(tr("Answer"), field("lead"), (LEFT, 22, WIDTH, 12), lettering(8.5))


def _table(page: Page, layers: Drawn, number: int, box: Box, columns: Sequence[Column]) -> None:
    """The table of this number among those of the page's row."""
    where = f"attribute('table') = {later('tables')} + {number} AND {later('page')} IS NOT NULL"
    page.table(tr("Table"), box, layers.sheets, where, columns, 7.5, headed=True)


def _figures(page: Page, top: float, size: float) -> None:
    step = WIDTH / FIGURES
    for k in range(FIGURES):
        left, name = LEFT + k * step, tr("Figure {number}").format(number=k + 1)
        page.label(
            name, field(f"figure_{k + 1}"), (left, top, step, 7), lettering(size, GREEN, True)
        )
        box = left, top + size / 2.2, step - 4, 10
        page.label(name, field(f"caption_{k + 1}"), box, lettering(7.5))


def _map(page: Page, name: str, box: Box, layers: Drawn) -> Any:
    """It follows the atlas, and has its scale and its legend."""
    sites = [] if layers.sites is None else [layers.sites]
    item = page.map(name, box, [layers.sheets, *sites, layers.plan, *layers.backdrop])
    item.setAtlasDriven(True)
    page.scale_bar(item, box, follow_project(item) if name == SHEET_MAP else "")
    page.legend(item, (LEFT, box[1] + box[3] + 1, WIDTH, 10), [layers.plan, *layers.backdrop])
    return item


def _text(page: Page, heading: str, text: str, box: Box, size: float) -> None:
    left, top, width, height = box
    page.heading(heading, left, top, width)
    page.label(heading, text, (left, top + 5.2, width, height - 5.2), lettering(size))


def _footer(page: Page) -> None:
    page.label(tr("Credits"), field("credits"), (LEFT, 284, 168, 8), lettering(6.5, GREY))
    number = page.label(
        tr("Page"), "[% @atlas_featurenumber %]", (183, 284, 12, 4), lettering(7.5, GREY)
    )
    number.setHAlign(Qt.AlignmentFlag.AlignRight)
