"""The usable part of each roof that may be flat."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...i18n.text import tr
from ..geometry.shapes import multipolygon, rings_of, wide_parts, without
from ..map.buildings import Building
from ..reading.rules import SiteRules
from .site import Setting, Site

SMALLEST_PART = 20.0  # m²
TOUCHING = 0.5  # metres
SQUARE, MOSTLY = np.radians(3), 0.6  # of an outline runs along or across its longest wall


def find_roofs(setting: Setting) -> list[Site]:
    rules, buildings, found = setting.rules, setting.buildings, []
    tried = [b for b in setting.open_to_change("no_roof") if _may_be_flat(b, rules)]
    crooked = _are_crooked([building.feature.shape for building in tried]).tolist()
    for building, is_crooked in zip(setting.progress.over(tried, 0.9), crooked):
        footprint, least = building.feature.shape, _least(building, rules)
        others = [
            buildings.all[index]
            for index in buildings.boxes.indices(footprint, TOUCHING)
            if index not in buildings.inner
            and buildings.all[index] is not building
            and not buildings.shapes[index].Contains(footprint)
        ]
        # A row of houses is mostly roofed alike.
        telling = (
            other.feature.shape for other in others if is_crooked or "pitched" in other.rules
        )
        if "flat" not in building.rules and (
            any(footprint.Distance(shape) < TOUCHING for shape in telling)
            or (is_crooked and _is_round(footprint))
        ):
            continue
        roof = footprint.Buffer(-rules["roof_setback"], 2)
        if roof.GetArea() < least:
            continue
        roof = without(roof, (other.feature.shape for other in others))
        roof = multipolygon([wide_parts(roof, rules["roof_width"])], SMALLEST_PART)
        if roof.GetArea() >= least:
            found.append((building, roof))
    names, sites = setting.names.of_buildings([building for building, _ in found]), []
    for (building, roof), name in zip(found, names):
        notes = [] if "flat" in building.rules else [tr("the map does not say if the roof is flat")]
        notes.append(tr("check the load that it bears"))
        key = building.feature.key or setting.town.key(building.point)
        area, owner = roof.GetArea() * rules["roof_share"], setting.owners.of_building(building)
        sites.append(Site(key, name, roof, area, notes, owner=owner))
    return sites


def _least(building: Building, rules: SiteRules) -> float:
    """The m² of usable roof that make a project."""
    green = rules["smallest_flat_roof" if "flat" in building.rules else "smallest_roof"]
    return green / rules["roof_share"]


def _may_be_flat(building: Building, rules: SiteRules) -> bool:
    """And is neither too high nor too small."""
    too_high = building.measured and building.height > rules["highest_roof"]
    doubtful = building.looks_old or building.is_a_bungalow(rules)
    pitched = "pitched" in building.rules or (doubtful and "flat" not in building.rules)
    return not (pitched or too_high or building.feature.shape.GetArea() < _least(building, rules))


def _is_round(footprint: Any) -> bool:
    """As a dome, an arena or a tank is. A circle gives 1, and a square 0.79."""
    return bool(4 * np.pi * footprint.GetArea() > 0.9 * footprint.Boundary().Length() ** 2)


def _are_crooked(footprints: list[Any]) -> np.ndarray:
    """Houses that grew side by side in an old town have few right angles, and tiled roofs."""
    rings = rings_of(footprints)
    owner, starts, ends = rings.only(np.diff(rings.owner, prepend=-1) > 0).edges()
    x, y = (ends - starts).T
    lengths, angles = np.hypot(x, y), np.arctan2(y, x)
    longest = np.lexsort((-lengths, owner))[owner.searchsorted(owner)]
    turns = (angles - angles[longest] + np.pi / 4) % (np.pi / 2) - np.pi / 4
    square = np.bincount(owner, lengths * (np.abs(turns) < SQUARE), len(footprints))
    return np.asarray(square < MOSTLY * np.bincount(owner, lengths, len(footprints)))
