"""The sample town as a street map: named streets, buildings and plots that match its land use.

Blocks are rectangles in the bent coordinates (down, across) along which the streets run.
"""

from __future__ import annotations

from itertools import product
from typing import Any, NamedTuple

import numpy as np
from osgeo import ogr, osr
from scipy import ndimage

from ...i18n.text import tr
from ...layers.base.crs import reference
from ...layers.base.grid import Grid
from ...layers.writing.outlines import outlines
from ..geometry.shapes import parts, paths
from ..reading.osm.extract import SYNTHETIC_GENERATOR
from .osm_file import OsmFile, Tags
from .town import FLOORS, HOMES, LAWN, ROAD, SHRUBS, SIDE, TREES, WATER, WORKS, Town, unbent

PAVEMENT = 0.3  # cells between a street's land use and the facades
LOT, SHED = 2.4, 4.5  # cells along a side
Span = tuple[float, float]


class Street(NamedTuple):
    """`middle` and `width` are in cells."""

    middle: float
    width: int
    name: str


def street_map(town: Town, grid: Grid) -> OsmFile:
    names = iter(
        tr(
            "Hill Road,Orchard Lane,Windmill Street,Well Street,School Street,Chapel Street,"
            "Garden Street,High Street,Market Street,Mill Street,Wharf Street,Weavers Street,"
            "Tannery Street,Foundry Street,Brickworks Road,Meadow Lane,South Lane,"
            "West Lane,Vineyard Lane,"
            "Fountain Street,Bakers Street,Theatre Street,Castle Street,Library Street,"
            "Bridge Avenue,Clock Street,Harbour Street,Post Street,Station Street,Depot Street,"
            "Works Avenue,Quarry Road,Kiln Road,Farm Road,East Lane"
        ).split(",")
    )
    downs, acrosses = (
        [Street(middle, width, next(names, "").strip()) for middle, width in lines]
        for lines in town.streets
    )
    drawing = _Drawing(town.land_use, grid)
    for street in downs:
        drawing.street(street, acrosses, turned=False)
    for street in acrosses:
        drawing.street(street, downs, turned=True)
    for upper, left in product(range(len(downs) - 1), range(len(acrosses) - 1)):
        drawing.block(downs[upper : upper + 2], acrosses[left : left + 2])
    drawing.countryside()
    (centre,) = drawing.degrees(np.full((1, 2), SIDE / 2))
    drawing.file.point(centre, {"place": "town", "name": tr("Sampletown")})
    return drawing.file


class _Drawing:
    def __init__(self, land: np.ndarray, grid: Grid) -> None:
        self.land, self.grid, self.file = land, grid, OsmFile(SYNTHETIC_GENERATOR)
        self.dice = np.random.RandomState(1)
        self.numbers: dict[str, int] = {}
        self.has_school = False
        self.move = osr.CoordinateTransformation(reference(grid.crs_wkt), reference("EPSG:4326"))
        labels, _ = ndimage.label(land >= HOMES)
        self.houses = [
            (rows, columns)
            for rows, columns in ndimage.find_objects(labels)
            if max(rows.stop - rows.start, columns.stop - columns.start) <= 2
        ]
        self.without_houses = np.pad(land, 1)  # houses follow the land use's rows, not the streets
        for rows, columns in self.houses:
            self.without_houses[1:-1, 1:-1][rows, columns] = 0

    def street(self, street: Street, crossings: list[Street], turned: bool) -> None:
        stops = [-20.0, *(crossing.middle for crossing in crossings), SIDE + 20.0]
        for start, end in zip(stops, stops[1:]):
            bent = np.column_stack([np.full(9, street.middle), np.linspace(start, end, 9)])
            cells = unbent(bent[:, ::-1] if turned else bent)
            paved = np.flatnonzero(self.codes(cells) == ROAD)
            # It may end at the river or the map's edge, but has no gap.
            if len(paved) < 3 or np.diff(paved).max() > 3:
                continue
            cells = cells[paved[0] : paved[-1] + 1]
            tags = {"highway": "residential", "name": street.name, "width": 6}
            if street.width > 1:
                tags.update(highway="secondary", width=12)
                aside = np.vstack([cells + step for step in ((0, 2), (2, 0))])
                if (self.codes(aside) == WATER).any():
                    tags["bridge"] = "yes"
            self.file.way(self.degrees(cells), tags)

    def block(self, downs: list[Street], acrosses: list[Street]) -> None:
        down, across = (
            (first.middle + first.width / 2, last.middle - last.width / 2)
            for first, last in (downs, acrosses)
        )
        codes = self.sample(down, across)
        whole = self.outline(_inset(down, PAVEMENT), _inset(across, PAVEMENT))
        around = unbent(
            np.array([*product((s.middle for s in downs), (s.middle for s in acrosses))])
        )
        in_town = (self.codes(around) == ROAD).all()
        if np.mean(codes >= HOMES) > 0.08:
            self.build_lots(down, across, downs, acrosses)
        elif in_town and np.isin(codes, (TREES, SHRUBS)).mean() > 0.85:
            name = tr("{street} Gardens").format(street=downs[0].name)
            self.file.way(whole, {"leisure": "park", "name": name})
        elif in_town and np.mean(codes == LAWN) > 0.85:
            self.file.way(whole, {"landuse": "brownfield"})

    def build_lots(
        self, down: Span, across: Span, downs: list[Street], acrosses: list[Street]
    ) -> None:
        """In the rows of the depth that fits the land use best."""
        codes = self.sample(down, across)
        code = int(np.bincount(codes[codes >= HOMES]).argmax())
        side = SHED if code == WORKS + 1 else LOT
        layouts = [
            [
                (rows, columns, float(np.mean(self.sample(rows, columns) >= HOMES)))
                for rows, columns in product(_lots(down, depth, side), _lots(across, depth, side))
            ]
            for depth in (1, 2, 3)
        ]
        lots = min(layouts, key=lambda ls: sum(_size(r, c) * min(b, 1 - b) for r, c, b in ls))
        tags: dict[str, Any] = {"building": "apartments" if code < WORKS else "office"}
        tags["building:levels"] = round(FLOORS[code % 10 - 1])
        whole = self.outline(_inset(down, -0.1), _inset(across, -0.1))
        if code == WORKS + 1:
            tags["building"] = "industrial"
            if np.mean(codes == ROAD) > 0.25:
                self.file.way(whole, {"amenity": "parking", "access": "private"})
        elif code > WORKS and not self.has_school and (codes == LAWN).mean() > 0.15:
            self.has_school, tags["building"] = True, "school"
            self.file.way(whole, {"amenity": "school", "name": tr("Town School")})
        shape = ({"roof:shape": "gabled"}, {"roof:shape": "flat"}, {})[self.dice.randint(3)]
        for rows, columns, built in lots:
            if built > 0.6:
                gaps = [abs(sum(rows) / 2 - street.middle) for street in downs]
                gaps += [abs(sum(columns) / 2 - street.middle) for street in acrosses]
                address = self.address([*downs, *acrosses][int(np.argmin(gaps))].name)
                self.file.way(self.outline(rows, columns), {**tags, **shape, **address})

    def countryside(self) -> None:
        """The houses, the river and the woods."""
        for rows, columns in self.houses:
            block = self.land[rows, columns]
            if (block >= HOMES).all():
                (top, bottom), (left, right) = (
                    _inset((side.start - 0.5, side.stop - 0.5), 0.15) for side in (rows, columns)
                )
                ring = [(top, left), (bottom, left), (bottom, right), (top, right), (top, left)]
                floors = round(FLOORS[block.max() % 10 - 1])
                tags = {"building": "house", "building:levels": floors}
                self.file.way(self.degrees(np.array(ring)), tags)
        for code, kind in ((WATER, "water"), (TREES, "wood")):
            for patch in outlines(ndimage.label(self.land == code)[0], self.grid):
                rounded = ogr.CreateGeometryFromWkb(patch).Buffer(5, 2).Buffer(-11, 2).Buffer(6, 2)
                rounded = rounded.Simplify(3)
                for part in parts(rounded, "POLYGON"):
                    if part.GetArea() > 200:
                        rings = [self.move.TransformPoints(ring.tolist()) for ring in paths(part)]
                        self.file.area([rings], {"natural": kind})

    def address(self, street: str) -> Tags:
        self.numbers[street] = self.numbers.get(street, 0) + 1
        return {"addr:street": street, "addr:housenumber": self.numbers[street]}

    def codes(self, cells: np.ndarray) -> np.ndarray:
        """The land use at (row, column) places; 0 on houses and beyond the map."""
        rows, columns = np.clip(np.round(cells).astype(int), -1, SIDE).T + 1
        return self.without_houses[rows, columns]

    def sample(self, down: Span, across: Span) -> np.ndarray:
        steps = (
            np.linspace(*span, 2 * int(span[1] - span[0]) + 4)[1:-1] for span in (down, across)
        )
        return self.codes(unbent(np.stack(np.meshgrid(*steps), axis=-1).reshape(-1, 2)))

    def outline(self, down: Span, across: Span) -> list[Any]:
        corners = [(down[a], across[b]) for a, b in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))]
        return self.degrees(unbent(np.array(corners)))

    def degrees(self, cells: np.ndarray) -> list[Any]:
        metres = (cells[:, ::-1] + 0.5) * (1, -1) * self.grid.cell_size
        return list(self.move.TransformPoints((metres + (self.grid.left, self.grid.top)).tolist()))


def _lots(span: Span, depth: int, side: float) -> list[Span]:
    first, last = span[0] + depth, span[1] - depth
    if last - first < 0.5:
        return [_inset(span, PAVEMENT)]
    inner = np.linspace(first, last, max(1, round((last - first) / side)) + 1).tolist()
    breaks = [span[0] + PAVEMENT, *inner, span[1] - PAVEMENT]
    return list(zip(breaks, breaks[1:]))


def _inset(span: Span, by: float) -> Span:
    return span[0] + by, span[1] - by


def _size(down: Span, across: Span) -> float:
    return (down[1] - down[0]) * (across[1] - across[0])
