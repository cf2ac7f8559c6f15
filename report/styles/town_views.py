"""The town's map as QGIS draws it. `map_look` says how it looks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsUnitTypes,
)
from qgis.PyQt.QtGui import QColor

from ...i18n.text import tr
from ...town.town_file.contents import LAYERS, LINES, POINTS
from . import map_look
from .fonts import lettering
from .map_look import DRAWN, NAMES, Look, Names, Rows
from .views import View

# The ids of the layout's maps.
OVERVIEW_MAP, SHEET_MAP, LOCATOR_MAP = "nbs overview", "nbs sheet", "nbs locator"
SUN_MAP, SHADE_MAP = "nbs shade today", "nbs shade with the trees"
OPTION_MAPS = tuple(f"nbs option {number}" for number in range(1, 5))
SMALL_MAPS = (LOCATOR_MAP, *OPTION_MAPS)
NOT_SMALL = f"coalesce(@map_id, '') NOT IN {SMALL_MAPS}"
# The close views of the shade name only the street of their sheet.
OF_THE_SHEET = """strpos(attribute(@atlas_feature, 'title'), "name") = 1"""
WANTED = f"{NOT_SMALL} AND (coalesce(@map_id, '') NOT IN {SUN_MAP, SHADE_MAP} OR {OF_THE_SHEET})"
ASIDE = "aside"  # a field of a run's streets: the metres by which a name clears the new trees
AGAINST, TWIN, CROWDED = "against", 1, 2  # another: why a way has its name only from very close
ONCE = f'("{AGAINST}" = 0 OR @map_scale <= 1000 OR "{AGAINST}" = {CROWDED} AND {OF_THE_SHEET})'
ROADS = "#cdc8bd"  # on a small map, where white would not show
BLANK = "\N{NO-BREAK SPACE}" * 2
LOWEST = -20  # the level of the bottom layer
REPEAT = 110  # millimetres between two names of one street


def town_view(name: str) -> View:
    """For one of the layers in DRAWN: of TOWN itself, or of a run's copy."""
    looks = [look for look in map_look.looks() if look.rows.layer == name]
    return View(
        map_look.layer_titles()[name],
        partial(_apply, name, looks),
        vector=True,
        level=LOWEST + DRAWN.index(name),
        legend=name == "gaps",
        group=tr("Town map"),
    )


def main_roads_view() -> View:
    """For the small maps of a layout. QGIS would go through all the streets for each of them."""
    look = next(one for one in map_look.looks() if one.rows == map_look.MAIN_STREETS)

    def apply(layer: Any) -> None:
        layer.setRenderer(
            QgsSingleSymbolRenderer(
                _symbol(look._replace(colour=ROADS, edge="", width=0.25, to_scale=False))
            )
        )

    title, group = tr("Main roads, for small maps"), tr("Town map")
    return View(title, apply, False, vector=True, level=LOWEST - 1, legend=False, group=group)


def compute(item: Any, setting: Any, expression: str) -> None:
    """Let an expression give a setting of a symbol, a label or an item of a layout."""
    item.dataDefinedProperties().setProperty(setting, QgsProperty.fromExpression(expression))


def _apply(name: str, looks: Sequence[Look], layer: Any) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for order, look in enumerate(looks):
        symbol = _symbol(look)
        # Every casing lies under every street, so that junctions are open.
        symbol.symbolLayer(symbol.symbolLayerCount() - 1).setRenderingPass(order + 1)
        where = _where(look.rows)
        smallest = int(look.shown_from) if math.isfinite(look.shown_from) else 0
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, smallest, where, look.label))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    named = QgsRuleBasedLabeling.Rule(None)
    for names in (one for one in NAMES if one.rows.layer == name):
        for where, settings in _labels(names, ASIDE in layer.fields().names()):
            where = _where(names.rows, WANTED, where)
            named.appendChild(QgsRuleBasedLabeling.Rule(settings, 0, names.shown_from, where))
    layer.setLabeling(QgsRuleBasedLabeling(named))
    layer.setLabelsEnabled(bool(named.children()))
    # A click on the map is meant for a candidate or a project.
    layer.setFlags(layer.flags() & ~layer.LayerFlag.Identifiable)


def _where(rows: Rows, *more: str) -> str:
    tests = (
        ('"kind" IN', rows.kinds),
        ('"class" IN', rows.classes),
        ("coalesce(\"class\", '') NOT IN", rows.other),
    )
    listed = [f"{test} ({', '.join(map(repr, values))})" for test, values in tests if values]
    return " AND ".join(filter(None, [*listed, *more]))


def _symbol(look: Look) -> Any:
    shapes, setting = LAYERS[look.rows.layer][0], QgsSymbolLayer.Property
    if shapes == POINTS:
        symbol = QgsMarkerSymbol.createSimple(
            {"color": look.colour, "outline_style": "no", "size": "2.4"}
        )
        crown = f'if("crown" > 0, "crown", {map_look.CROWN})'
        size = (
            f"if(@geometry_part_num IS NULL, 2.4, {_to_scale(crown, look.width)})"  # as in a legend
        )
        compute(symbol.symbolLayer(0), setting.PropertySize, size)
        return symbol
    if shapes == LINES:
        symbol = QgsLineSymbol()
        symbol.changeSymbolLayer(0, _line(look, look.colour, 0))
        if look.edge:
            symbol.insertSymbolLayer(0, _line(look, look.edge, 2 * look.edge_width))
        return symbol
    edge = {"outline_color": look.edge, "outline_width": str(look.edge_width)}
    style = "no" if not look.edge else "dash" if look.dashed else "solid"
    symbol = QgsFillSymbol.createSimple({"color": look.colour, "outline_style": style, **edge})
    if math.isfinite(look.edge_from):
        shown = f"if(@map_scale > {look.edge_from}, 'no', 'solid')"
        compute(symbol.symbolLayer(0), setting.PropertyStrokeStyle, shown)
    return symbol


def _line(look: Look, colour: str, more: float) -> Any:
    line = QgsSimpleLineSymbolLayer.create(
        {
            "line_color": colour,
            "line_width": str(look.width + more),
            "line_style": "dash" if look.dashed else "solid",
            "capstyle": "flat" if look.dashed else "round",
            "joinstyle": "round",
        }
    )
    if look.to_scale:
        width = _to_scale('coalesce("width", 0)', look.width)
        compute(line, QgsSymbolLayer.Property.PropertyStrokeWidth, f"{width} + {more}")
    return line


def _to_scale(metres: str, least: float) -> str:
    return f"max({least}, 1000 * {metres} / @map_scale)"


def _labels(names: Names, has_aside: bool) -> list[tuple[str, Any]]:
    """Each with the rows that it is for."""
    settings = _settings(names)
    if LAYERS[names.rows.layer][0] != LINES:
        settings.placement = QgsPalLayerSettings.Placement.Horizontal
        settings.minFeatureSize = 9
        settings.autoWrapLength = 16
        settings.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
        return [("", settings)]
    _along(settings, "'OL'")
    if not has_aside:
        return [("", settings)]
    beside = _settings(names)
    _along(beside, "'AL,BL'")
    beside.priority = max(one.priority for one in NAMES)
    distance = f'1.5 + 1000 * "{ASIDE}" / @map_scale'
    compute(beside, QgsPalLayerSettings.Property.LabelDistance, distance)
    return [(f'"{ASIDE}" = 0 AND {ONCE}', settings), (f'"{ASIDE}" > 0 AND {ONCE}', beside)]


def _settings(names: Names) -> Any:
    text = lettering(names.size, names.colour, italic=names.italic)
    text.buffer().setEnabled(True)
    text.buffer().setSize(map_look.HALO_WIDTH)
    text.buffer().setColor(QColor(map_look.HALO))
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.priority = "name", names.priority
    settings.obstacleSettings().setIsObstacle(False)
    settings.setFormat(text)
    return settings


def _along(settings: Any, sides: str) -> None:
    settings.placement = QgsPalLayerSettings.Placement.Line
    # QGIS lets two names touch, and they then read as one. Blanks keep them apart.
    settings.fieldName, settings.isExpression = f"'{BLANK}' || \"name\" || '{BLANK}'", True
    settings.lineSettings().setMergeLines(True)
    settings.repeatDistance = REPEAT
    if hasattr(settings.thinningSettings(), "setAllowDuplicateRemoval"):  # from QGIS 3.44
        settings.thinningSettings().setAllowDuplicateRemoval(True)
    settings.repeatDistanceUnit = QgsUnitTypes.RenderUnit.RenderMillimeters
    compute(settings, QgsPalLayerSettings.Property.LinePlacementOptions, sides)
