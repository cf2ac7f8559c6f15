"""From an extract's nodes, ways and relations to features in metres, whole and valid."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import compress
from typing import Any

import numpy as np

from ....layers.base.crs import Bounds, bounds_of, move_many
from ...geometry import closing
from ...geometry.nearby import holder
from ...geometry.shapes import line, multipolygon, paths, point, polygon, rectangle, spread
from ..feature import Feature
from ..rules import AREA_RULES, LINE_RULES
from .elements import Elements, Tagged

DEGREES = "EPSG:4326"
LARGE_RULES = {"water", "park", "wood"}  # what is closed against the extract's edge
SHORT_GAP = 100.0  # metres: a straight line closes a shorter one well enough
LOST_TRACK = 80.0  # metres around the end of a cut track: it goes on, and nobody knows where
NEAR_THE_EDGE = 200.0  # metres: an open way that ends farther inside was not cut, but is a line
MOSTLY, NEAR = 0.8, 0.0003  # the share of the streets that bounds must hold, and by what degrees


class Outlines:
    """The ways of an extract by their nodes. A node is its place in `degrees`, or -1 if missing."""

    def __init__(self, elements: Elements) -> None:
        self.elements, self.degrees = elements, elements.nodes()[1]
        ids, sizes, nodes = elements.outlines()
        self.nodes, ends = elements.find_nodes(nodes), np.cumsum(sizes)
        self._rows = dict(zip(ids.tolist(), range(len(ids))))
        self._spans = np.column_stack([ends - sizes, ends])
        self.ways = list({way.id: way for way in elements.ways}.values())
        self.spans = self._spans[[self._rows[way.id] for way in self.ways]]  # in `nodes`
        self.limits = self._limits()

    def of(self, way: int) -> np.ndarray:
        start, end = self._spans[self._rows[way]] if way in self._rows else (0, 0)
        return self.nodes[start:end]

    def vertices(self, *rules: str) -> tuple[np.ndarray, np.ndarray]:
        """Of the ways that meet one of these rules: the way of each node there is, and the node."""
        wanted = set(rules)
        starts, ends = self.spans[[not wanted.isdisjoint(way.rules) for way in self.ways]].T
        way, step = spread(ends - starts)
        nodes = self.nodes[starts[way] + step]
        return way[nodes >= 0], nodes[nodes >= 0]

    def _limits(self) -> Bounds | None:
        """In degrees, as far as the map is whole. Roads and rivers may run far beyond that."""
        ways, buildings = (
            self.vertices("local_street", "plot", "car_park"),
            self.vertices("building"),
        )
        ways = ways if len(ways[0]) else self.vertices("street")
        for bounds in (self.elements.bounds, bounds_of(self.degrees[buildings[1]])):
            if (
                bounds
                and self._share_within(*(ways if len(ways[0]) else buildings), bounds) > MOSTLY
            ):
                return bounds
        return bounds_of(self.degrees[np.append(buildings[1], ways[1])])

    def _share_within(self, way: np.ndarray, nodes: np.ndarray, bounds: Bounds) -> float:
        """A way counts if any of it is inside, as an extract keeps such a way whole."""
        points = self.degrees[nodes]
        inside = ((points + NEAR >= bounds[:2]) & (points - NEAR <= bounds[2:])).all(axis=1)
        return len(np.unique(way[inside])) / max(len(np.unique(way)), 1)


class Drawing:
    """`frame` is the edge of the map. It is None where the extract has no street or building."""

    def __init__(self, outlines: Outlines, crs_wkt: str) -> None:
        self.outlines = outlines
        self.places = move_many(outlines.degrees, DEGREES, crs_wkt)
        self.frame = None
        limits = outlines.elements.window or outlines.limits
        if limits and outlines.limits:
            low = np.maximum(limits[:2], outlines.limits[:2]) - NEAR
            high = np.minimum(limits[2:], outlines.limits[2:]) + NEAR
            if (low < high).all():
                self.frame = polygon(move_many(paths(rectangle(*low, *high))[0], DEGREES, crs_wkt))

    @cached_property
    def built(self) -> np.ndarray:
        """(n, 2): the corners of the buildings and the residential streets inside the frame."""
        points = self.places[self.outlines.vertices("building", "local_street")[1]]
        return np.asfortranarray(points[holder([self.frame], points) >= 0])

    def features(self, progress: Callable[[float], None]) -> Iterator[Feature]:
        outlines, elements, coast = self.outlines, self.outlines.elements, []
        points = list({one.id: one for one in elements.points}.values())
        nodes = elements.find_nodes(np.array([one.id for one in points], np.int64))
        for one, (x, y) in zip(
            compress(points, nodes >= 0), self.places[nodes[nodes >= 0]].tolist()
        ):
            yield Feature(f"n{one.id}", point(x, y), one.tags, one.rules, False)
        path = np.vstack([self.places, [(0, 0)]]).take(outlines.nodes, 0)
        lacking = np.append(0, np.cumsum(outlines.nodes < 0))[outlines.spans]
        rows = zip(outlines.ways, outlines.spans.tolist(), (np.diff(lacking)[:, 0] == 0).tolist())
        for done, (way, (start, end), is_whole) in enumerate(rows):
            if done % 200 == 0:
                progress(0.7 * done / len(outlines.ways))
            nodes = outlines.nodes[start:end]
            if "coast" in way.rules:
                coast += _runs(nodes)
            yield from self._of_way(way, nodes, path[start:end] if is_whole else None)
        relations = {one.id: (one, members) for one, members in elements.relations}.values()
        for done, (relation, members) in enumerate(relations):
            progress(0.7 + 0.3 * done / len(relations))
            yield from self._of_relation(relation, dict(members))
        if coast and self.frame is not None:
            shores = [self.places[chain] for chain in joined(coast, turning=False)]
            rules = dict.fromkeys(("sea", "water"), 0.0)
            yield from _area("", closing.sea(shores, self.frame), Tagged(0, {}, rules), False)

    def _of_way(self, way: Tagged, nodes: np.ndarray, path: np.ndarray | None) -> list[Feature]:
        """A way may be a line and an area at once, as a fenced garden is. A cut one has no path."""
        key, found, (_, tags, rules) = f"w{way.id}", [], way
        runs = [self.places[run] for run in _runs(nodes)] if path is None else [path]
        if not runs or len(runs[0]) < 2:
            return []
        if not LINE_RULES.isdisjoint(rules):
            found = [Feature(key, line(run), tags, rules, False) for run in runs]
        if path is None and "railway" in rules:
            ends = {int(run[k]) for run in _runs(nodes) for k in (0, -1)} - {nodes[0], nodes[-1]}
            discs = (point(*self.places[end]).Buffer(LOST_TRACK, 4) for end in sorted(ends))
            found += [Feature(key, disc, {}, {"obstacle": 0.0}, True) for disc in discs]
        if AREA_RULES.isdisjoint(rules) or "carriageway" in rules:
            return found
        if found:
            way = way._replace(rules={r: v for r, v in rules.items() if r not in LINE_RULES})
        if path is not None and nodes[0] == nodes[-1]:
            found += _area(key, _closed(path), way, False)
        elif "building" in rules or path is None or self._ends_at_the_edge(path):
            found += self._of_cut(key, way, joined(_runs(nodes)), [nodes[nodes >= 0]])
        return found

    def _of_relation(self, relation: Tagged, members: Mapping[int, str]) -> Iterator[Feature]:
        key = f"r{relation.id}"
        if "street" in relation.rules:
            relation = relation._replace(rules={"square": 0.0})
        outer, inner = (
            joined(
                [
                    run
                    for way, role in members.items()
                    if (role == "inner") == is_inner
                    for run in _runs(self.outlines.of(way))
                ]
            )
            for is_inner in (False, True)
        )
        if any(chain[0] != chain[-1] for chain in outer):
            yield from self._of_cut(key, relation, outer + inner, outer)
            return
        rings = [(_ring(self.places[chain]), False) for chain in outer]
        rings += [(_ring(self.places[chain]), True) for chain in inner]
        shape = multipolygon([])
        # Largest first, as a pond may lie on an island in a lake.
        for ring, is_hole in sorted(rings, key=lambda pair: -pair[0].GetArea()):
            shape = multipolygon([shape.Difference(ring) if is_hole else shape.Union(ring)])
        yield from _area(key, shape, relation, False)

    def _of_cut(
        self, key: str, one: Tagged, chains: Sequence[np.ndarray], outer: Sequence[np.ndarray]
    ) -> Iterator[Feature]:
        """`outer` is closed by straight lines where the map's edge is of no help."""
        if "boundary" in one.rules:
            return
        shores = [self.places[chain] for chain in chains]
        longest_gap = max(float(np.hypot(*(shore[0] - shore[-1]))) for shore in shores)
        is_small = longest_gap < SHORT_GAP and len(chains) == 1
        if is_small or self.frame is None or LARGE_RULES.isdisjoint(one.rules):
            shape = _ring(self.places[max(outer, key=len)])
        else:
            shape = closing.enclosed(shores, self.frame, self.built)
        yield from _area(key, shape, one, True)

    def _ends_at_the_edge(self, path: np.ndarray) -> bool:
        if self.frame is None:
            return False
        inner = self.frame.Buffer(-NEAR_THE_EDGE)
        return not any(inner.Contains(point(*end)) for end in (path[0], path[-1]))


def _area(key: str, shape: Any, one: Tagged, cut: bool) -> list[Feature]:
    return [] if shape.IsEmpty() else [Feature(key, shape, one.tags, one.rules, cut)]


def _ring(path: np.ndarray) -> Any:
    return _closed(path if path[0].tolist() == path[-1].tolist() else np.vstack([path, path[:1]]))


def _closed(path: np.ndarray) -> Any:
    """A valid polygon. Fewer than three corners enclose nothing, and GEOS refuses them."""
    if len(path) < 4:
        return multipolygon([])
    shape = polygon(path)
    return shape if shape.IsValid() else multipolygon([shape.MakeValid()])


def _runs(nodes: np.ndarray) -> list[np.ndarray]:
    """The parts of a way between the nodes that the extract lacks."""
    if len(nodes) and nodes.min() >= 0:
        return [nodes] if len(nodes) > 1 else []
    runs = (run[run >= 0] for run in np.split(nodes, np.flatnonzero(nodes < 0)))
    return [run for run in runs if len(run) > 1]


def joined(runs: Sequence[np.ndarray], turning: bool = True) -> list[np.ndarray]:
    """End to end, as far as they go. Without `turning`, each keeps its direction."""
    meeting = defaultdict(list)
    for index, run in enumerate(runs):
        for node in (run[0], run[-1]):
            meeting[node].append(index)
    chains, used = [], set()
    for index, run in enumerate(runs):
        if index in used:
            continue
        used.add(index)
        chain = [run]
        for own_end in (0, -1):  # onwards, and then backwards
            while (node := chain[-1][-1]) != chain[0][0]:
                free = (k for k in meeting[node] if k not in used)
                onward = next((k for k in free if turning or runs[k][own_end] == node), None)
                if onward is None:
                    break
                used.add(onward)
                chain.append(runs[onward] if runs[onward][0] == node else runs[onward][::-1])
            chain = [part[::-1] for part in reversed(chain)]
        chains.append(np.concatenate([chain[0], *(part[1:] for part in chain[1:])]))
    return chains
