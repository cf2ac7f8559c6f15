"""For each building, its best free facade on a street."""

from __future__ import annotations

import math

import numpy as np

from ...i18n.text import tr
from ..geometry.shapes import envelopes, polygons, rings_of, spread
from ..map.buildings import Building
from .site import Setting, Site

STEP = 2.0  # metres between the places where a facade is tested
STRIP = 1.0  # metres: how wide a wall is drawn
STRAIGHT = 0.3  # metres by which a facade may stray from a straight line


def find_walls(setting: Setting) -> list[Site]:
    rules = setting.rules
    buildings = setting.open_to_change("no_wall")
    buildings = [b for b in buildings if not (b.looks_old or _is_a_house(b, setting))]
    heights = np.minimum([building.height for building in buildings], rules["wall_height"])
    # The metres of facade that make a project.
    shortest = rules["smallest_wall"] / np.maximum(heights * rules["wall_share"], 1e-9)
    shortest = np.maximum(shortest, max(rules["wall_length"], 2 * STEP))
    owners, starts, steps = _facades(buildings, shortest, setting)
    lengths = np.hypot(*steps.T)
    forward = steps / lengths[:, None]
    outward = forward[:, ::-1] * (1, -1)
    counts = (lengths // STEP).astype(int)
    facade, place = spread(counts)
    distances = (place + 0.5) * STEP + (lengths - counts * STEP)[facade] / 2
    feet = starts[facade] + forward[facade] * distances[:, None]
    setting.progress.reach(0.45)
    free = _is_free(feet, outward[facade], setting)
    setting.progress.reach(0.8)

    # Runs of free places on one facade: first place, and one past the last.
    joined = np.concatenate([[False], free[1:] & free[:-1] & (place[1:] > 0), [False]])
    firsts = np.flatnonzero(free & ~joined[: len(free)])
    lasts = np.flatnonzero(free & ~joined[1 : len(free) + 1])
    # Shade is worth most on the side of the afternoon sun.
    southern = setting.town.position(setting.town.grid.bounds[:2]).startswith("-")
    sun = np.array([-0.6, 0.8 if southern else -0.8])
    owner, length = owners[facade[firsts]], (lasts - firsts + 1) * STEP
    worth = np.round(length * (2 + outward[facade[firsts]] @ sun), 1)
    runs = np.flatnonzero(length >= shortest[owner])
    runs = runs[np.lexsort((worth[runs], owner[runs]))]
    best = runs[np.diff(owner[runs], append=-1) != 0]

    # Drawn a little short and just off the facade, so that it lies on no building.
    out = outward[facade[firsts[best]]]
    one, other = feet[firsts[best]] + out * STRAIGHT, feet[lasts[best]] + out * STRAIGHT
    strips = np.stack([one, one + out * STRIP, other + out * STRIP, other, one], axis=1)
    areas = length[best] * heights[owner[best]] * rules["wall_share"]
    chosen = [buildings[index] for index in owner[best]]
    names = setting.names.of_buildings(chosen)
    names = [side.format(building=name) for side, name in zip(_sides(out), names)]
    check = tr("check windows and shop fronts")
    return [
        Site(
            building.feature.key or setting.town.key(building.point),
            name,
            polygons([strip]),
            area,
            [check] if building.measured else [tr("the height of the wall is a guess"), check],
            owner=setting.owners.of_building(building),
        )
        for building, name, strip, area in zip(chosen, names, strips, areas.tolist())
    ]


def _is_a_house(building: Building, setting: Setting) -> bool:
    """Few maps say so in a tag."""
    is_small = building.feature.shape.GetArea() < setting.rules["largest_house"]
    is_small_home = bool(building.lived_in and is_small and building.floors <= 3)
    return is_small_home or building.is_a_bungalow(setting.rules)


def _facades(
    buildings: list[Building], shortest: np.ndarray, setting: Setting
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Owner, start and vector of each long outer edge, with the building on its left."""
    boxes = envelopes(building.feature.shape for building in buildings)
    large = np.flatnonzero(np.hypot(*(boxes[:, 2:] - boxes[:, :2]).T) >= shortest)
    shapes = (buildings[index].feature.shape for index in setting.progress.over(large, 0.35))
    rings = rings_of(shape.SimplifyPreserveTopology(STRAIGHT) for shape in shapes)
    rings = rings.only(rings.outer)
    ring, starts, ends = rings.numbered().edges()
    (x0, y0), (x1, y1) = ((tips - rings.points[rings.firsts[ring]]).T for tips in (starts, ends))
    turned = (np.bincount(ring, x0 * y1 - x1 * y0) <= 0)[ring]
    starts[turned], ends[turned] = ends[turned], starts[turned]
    order = np.lexsort((np.where(turned, -1, 1) * np.arange(len(ring)), ring))
    owners, starts, steps = large[rings.owner[ring]], starts[order], (ends - starts)[order]
    long = np.hypot(*steps.T) >= shortest[owners]
    return owners[long], starts[long], steps[long]


def _is_free(feet: np.ndarray, outward: np.ndarray, setting: Setting) -> np.ndarray:
    """Whether a disc as wide as the clearance fits before the facade, and a street is in sight."""
    free, streets = np.ones(len(feet), bool), setting.streets
    if streets:
        reach = setting.rules["wall_to_street"]
        gaps = streets.distance(feet, reach + 1)
        # A step out must be most of a step towards the street, or this is a side or a back wall.
        free = gaps <= reach
        free[free] = streets.distance((feet + outward / 2)[free], reach) < gaps[free] - 0.25
    setting.progress.reach(0.6)
    # Where a drive meets the facade, there is a door.
    free[free] = ~setting.obstacles.carriageways.near(feet[free], 0)
    radius = setting.rules["wall_clearance"] / 2
    centres = feet[free] + outward[free] * (radius + STRAIGHT)
    free[free] = ~setting.buildings.near(centres, radius - 0.05)
    return free


def _sides(outward: np.ndarray) -> list[str]:
    sides = (
        tr("{building}, east wall"), tr("{building}, north wall"),
        tr("{building}, west wall"), tr("{building}, south wall"),
    )  # fmt: skip
    return [sides[round(math.atan2(y, x) / (math.pi / 2)) % 4] for x, y in outward.tolist()]
