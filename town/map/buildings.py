"""The buildings, each once, with what the rest of the map says about them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import compress

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.nearby import PIECE, Areas, Boxes, Edges, holder
from ..geometry.shapes import envelopes, inner_points
from ..progress import Progress
from ..reading.feature import Feature
from ..reading.rules import SiteRules
from .streets import centre_lines
from .survey import TownMap

NEIGHBOURS, NEIGHBOURHOOD = 7, 200.0  # an unknown height is the median of so many, within metres
LOW_FOOTPRINT = 150.0  # m²; a smaller building of unknown height has at most two floors


@dataclass
class Building:
    """`address` holds the tags of its address, if any. `grounds` names the school it is in."""

    feature: Feature
    point: np.ndarray
    rules: dict[str, float]
    address: Mapping[str, str]
    floors: float = 0.0
    height: float = 0.0
    measured: bool = False
    lived_in: float = 0.0  # share of the floor area
    grounds: str = ""
    looks_old: bool = False  # it is in an old quarter, or in a park, as villas and pavilions are

    def is_a_bungalow(self, rules: SiteRules) -> bool:
        """A low home that no tag calls a block of flats. Suburbs have wide ones."""
        is_low = self.measured and self.floors <= 2 and 0 < self.lived_in < 1
        return is_low and self.feature.shape.GetArea() < 1.5 * rules["largest_house"]


class Buildings:
    """`each` leaves out duplicates and what the extract cut. `shapes` has all in the way."""

    def __init__(self, town: TownMap, rules: SiteRules, progress: Progress) -> None:
        features = town.areas("building")
        self.shapes = [feature.shape for feature in features]
        self.boxes, self.areas = Boxes(self.shapes), Areas(self.shapes)
        self.edges = Edges(self.areas.rings)
        self.walls = self.areas.rings.pieces(PIECE)[1]  # (n, 2) points along them
        points = inner_points(progress.over(self.shapes, 0.25))
        self.all = [
            Building(f, point, dict(f.rules), f.tags if "address" in f.rules else {})
            for f, point in zip(features, points)
        ]
        # Largest first, so a duplicate or a part is held by another building before itself.
        # A canopy or a garage's deck holds none: what stands in its outline stands by itself.
        held, outer = self.areas.pairs(points)
        is_solid = np.array(["no_roof" not in f.rules or "home" in f.rules for f in features], bool)
        self.inner = set(held[(outer < held) & is_solid[outer]].tolist())
        self.each = [
            building
            for k, building in enumerate(self.all)
            if k not in self.inner and not building.feature.cut
        ]
        progress.reach(0.3)
        self._mark(town, points)
        progress.reach(0.45)
        old = centre_lines(town, "old_street").near(points, rules["old_street_reach"])
        old |= holder([park.shape for park in town.areas("park")], points) >= 0
        for building, looks_old in zip(self.all, old.tolist()):
            building.looks_old = looks_old
        _set_heights(self.all, points, rules)

    def clearance(self, points: np.ndarray, most: float) -> np.ndarray:
        """The distance to the nearest building, up to `most`; 0 inside one."""
        gaps = self.edges.distance(points, most)
        gaps[self.areas.holder(points) >= 0] = 0
        return gaps

    def near(self, points: np.ndarray, reach: float) -> np.ndarray:
        """Whether each point is inside a building, or nearer than this to one."""
        found = self.edges.near(points, reach)
        found[~found] = self.areas.holder(points[~found]) >= 0
        return found

    def _mark(self, town: TownMap, points: np.ndarray) -> None:
        for rule in ("pitched", "monument", "address", "public", "business"):
            # A building counts too, as it may be a part of a larger one.
            parts = [area for area in town.areas(rule) if "building" in area.rules]
            marks, spots = (
                [*town.points(rule), *parts],
                envelopes(p.shape for p in town.points(rule)),
            )
            holders = self.areas.holder(
                np.vstack([spots[:, :2], inner_points(p.shape for p in parts)])
            )
            for mark, index in zip(marks, holders.tolist()):
                if index >= 0:
                    self.all[index].rules[rule] = 0
                    if rule == "address" and not self.all[index].address:
                        self.all[index].address = mark.tags
        schools = town.areas("school_yard")
        trades = holder([area.shape for area in town.areas("business")], points)
        for building in compress(self.all, trades >= 0):
            building.rules["business"] = 0
        monuments, works, grounds = (
            holder([feature.shape for feature in features], points).tolist()
            for features in (town.areas("monument"), town.areas("no_homes"), schools)
        )
        for building, monument, work, school in zip(self.all, monuments, works, grounds):
            if monument >= 0:
                building.rules["monument"] = 0
            share = building.rules.get("home", 0.0)
            building.lived_in = share if share == 1 or work < 0 else 0.0
            if school >= 0:
                building.grounds = schools[school].name
                if "public" in schools[school].rules:
                    building.rules["public"] = 0


def _set_heights(buildings: list[Building], points: np.ndarray, rules: SiteRules) -> None:
    storey = rules["floor_height"]
    for building in buildings:
        floors = building.feature.number("building_levels", 170)
        height = building.feature.number("height", 830)
        building.measured = bool(floors or height)
        building.floors = floors or max(1, round((height or 0) / storey))
        building.height = height or building.floors * storey
    measured = np.array([building.measured for building in buildings], bool)
    tall = np.array([building.height > storey for building in buildings], bool)
    known, unknown = (list(compress(buildings, some)) for some in (measured & tall, ~measured))
    guesses = np.full(len(unknown), rules["usual_floors"])
    if known and unknown:
        _, near = cKDTree(points[measured & tall]).query(
            points[~measured], NEIGHBOURS, distance_upper_bound=NEIGHBOURHOOD
        )
        floors_near = np.array([*(b.floors for b in known), np.nan])[near]
        # The usual number has a say too, so that one tower does not raise a whole suburb.
        guesses = np.nanmedian(np.column_stack([floors_near, guesses, guesses]), axis=1)
    for building, guess in zip(unknown, guesses.tolist()):
        low = building.feature.shape.GetArea() < LOW_FOOTPRINT
        building.floors = min(guess, 2) if low else guess
        building.height = building.floors * storey
