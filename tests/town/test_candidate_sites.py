"""What is found on small maps whose right answer is known."""

import math
from itertools import combinations

import numpy as np
import pytest
from making import LEFT, TOP, raster, vector
from mapping import FLAT, Sketch, corners, residents_of, rows_of, trunks, wkt


def found(result, type_id):
    return rows_of(result["CANDIDATES"], type_id, "open")


def test_a_street_gets_two_rows_with_a_name_a_count_and_a_price(find):
    sketch = Sketch().street([(0, 0), (60, 0)]).street([(60, 0), (180, 0)], surface="asphalt")
    sketch.street([(0, -10), (0, 0), (0, 10)], "Mill Lane")
    sketch.street([(180, -10), (180, 0), (180, 10)], "Well Lane")
    (row,) = found(find(sketch), "street_tree")
    assert row.name == "Long Street"
    places = trunks([row])  # 156 m between the junctions hold 18, and 17 in the gaps opposite
    assert (row.quantity, row.unit, row.green_m2) == (35, "tree", 1750)
    assert row.capital == 20_000 + 35 * 3500
    assert len(places) == 35 and {round(y) for _, y in places} == {-4, 4}
    assert min(math.dist(p, end) for p in places for end in ((0, 0), (180, 0))) >= 12
    assert "OpenStreetMap contributors" in row.credit


def test_trees_keep_clear_of_facades_drives_and_todays_trees(find):
    sketch = Sketch().street([(0, 0), (200, 0)]).box(0, 6, 100, 20, FLAT)
    sketch.point(50, -4, {"natural": "tree"}).way([(150, 0), (150, -30)], {"highway": "service"})
    sketch.box(170, 6, 40, 40, {"natural": "wood"})
    places = trunks(found(find(sketch), "street_tree"))
    assert len(places) > 22
    assert not [x for x, y in places if y > 0 and not 102 < x < 167]
    assert not [x for x, y in places if y < 0 and (abs(x - 50) < 7.9 or abs(x - 150) < 2.9)]


@pytest.mark.parametrize(
    "tags",
    [{"bridge": "yes"}, {"tunnel": "yes"}, {"highway": "motorway"}, {"highway": "footway"}],
)
def test_no_trees_on_bridges_tunnels_motorways_and_pavements(find, tags):
    sketch = Sketch().street([(0, 0), (200, 0)], **tags).street([(0, 99), (99, 99)], bridge="no")
    assert {round(y, -2) for _, y in trunks(found(find(sketch), "street_tree"))} == {100}


def test_a_long_street_is_cut_and_an_unnamed_one_is_named_from_its_neighbour(find):
    sketch = Sketch().street([(0, 0), (700, 0)]).street([(0, 50), (90, 50)], "")
    names = sorted(row.name for row in found(find(sketch), "street_tree"))
    assert names == [
        "Long Street, east part",
        "Long Street, west part",
        "Unnamed street near Long Street",
    ]


def test_a_dual_carriageway_with_pavements_is_one_project_with_one_row_in_the_middle(find):
    sketch = Sketch().street([(0, 0), (180, 0)], oneway="yes")
    sketch.street([(180, 9), (0, 9)], oneway="yes")
    for y in (-8, 17):
        sketch.way([(0, y), (180, y)], {"highway": "footway", "footway": "sidewalk"})
    (row,) = found(find(sketch), "street_tree")
    places = trunks([row])
    assert row.quantity == 60 and {round(y) for _, y in places} == {-6, 5, 15}
    assert min(math.dist(*pair) for pair in combinations(places, 2)) > 8.5


def test_roofs_that_are_barred_or_mapped_twice(find):
    sketch = Sketch().box(0, 0, 22, 22, {**FLAT, "name": "Flat"}).box(0, 0, 22, 22, FLAT)
    sketch.box(2, 2, 15, 15, {"building:part": "yes", "roof:shape": "flat"})
    sketch.box(50, 0, 22, 22, {"building": "yes"})
    sketch.point(60, 10, {"addr:street": "Mill Lane", "addr:housenumber": "7"})
    sketch.box(100, 0, 30, 30, {"building": "yes", "roof:shape": "gabled"})
    sketch.box(130, 0, 30, 30, {"building": "yes"})  # in the same row
    sketch.box(200, 0, 30, 30, {**FLAT, "historic": "manor"})
    sketch.box(250, 0, 30, 30, FLAT).point(260, 10, {"amenity": "place_of_worship"})
    sketch.box(300, 0, 30, 30, {**FLAT, "height": "120 m"})
    sketch.way(corners(350, 0, 30, 30)[:-1], FLAT)  # cut by the extract's edge
    roofs = {row.name: row for row in found(find(sketch), "green_roof")}
    assert {name: row.quantity for name, row in roofs.items()} == {"Flat": 300, "Mill Lane 7": 300}
    assert ["if the roof is flat" in roofs[name].note for name in sorted(roofs)] == [False, True]


@pytest.mark.parametrize("height, metres", [("6 m", 6), ("7,5", 7.5), ("20'", 6.096), ("tall", 9)])
def test_a_wall_is_the_free_facade_on_the_street(find, height, metres):
    sketch = Sketch().street([(-50, 0), (90, 0)])
    sketch.box(0, 8, 41, 15, {"building": "office", "name": "Hall", "height": height})
    sketch.box(20, 5, 22, 2, {"building": "shed"})  # it hides half of the facade
    (wall,) = found(find(sketch), "green_wall")
    assert wall.name == "Hall, south wall"
    assert wall.quantity == round(18 * metres * 0.4)


def test_parks_come_of_wide_open_plots_only(find):
    parking = {"amenity": "parking"}
    sketch = Sketch().street([(-20, -8), (700, -8)])
    sketch.box(0, 0, 50, 40, parking).box(0, 0, 50, 40, {"landuse": "brownfield"})
    sketch.box(60, 0, 150, 12, parking).box(220, 0, 50, 40, {**parking, "parking": "underground"})
    sketch.box(280, 0, 50, 40, parking).box(275, 0, 60, 45, {"leisure": "park"})
    sketch.box(340, 0, 50, 40, parking).box(340, 0, 50, 40, {"leisure": "pitch"})
    sketch.box(400, 100, 50, 40, parking)  # far from any street
    sketch.box(500, 0, 200, 100, {"landuse": "brownfield"})
    areas = sorted(row.green_m2 for row in found(find(sketch), "urban_park"))
    assert areas == pytest.approx([2000, 10000, 10000], rel=0.01)


def test_todays_green_is_counted_once_and_parks_outside_the_area_count(find):
    park = {"leisure": "park"}
    sketch = Sketch().box(0, 0, 100, 100, park).box(50, 0, 100, 100, park).box(0, 120, 9, 9, FLAT)
    sketch.box(380, 0, 50, 50, park).box(700, 0, 50, 50, park)
    sketch.box(0, 140, 50, 50, {**park, "access": "private"}).box(0, 0, 40, 40, {"natural": "wood"})
    sketch.point(20, 20, {"natural": "tree"}).point(80, 80, {"natural": "tree"})
    path = find(sketch, EXTENT=f"{LEFT - 10},{LEFT + 200},{TOP - 10},{TOP + 200} [EPSG:32632]")
    green = {
        kind: sum(row.green_m2 for row in rows_of(path["CANDIDATES"], kind, "existing"))
        for kind in ("urban_park", "street_tree")
    }
    assert green == pytest.approx({"urban_park": 17500, "street_tree": 1650}, abs=5)


def homes():
    sketch = Sketch().box(0, 0, 20, 20, FLAT).box(40, 0, 20, 20, {**FLAT, "building:levels": 12})
    return sketch.box(0, 50, 40, 40, {"building": "industrial"})


def at(result, x, y):
    values, (left, _, _, top, _, _), _ = residents_of(result["RESIDENTS"])
    row, column = round((top - TOP - y) / 10), round((LEFT + x - left) / 10)
    return values[row - 2 : row, column : column + 2].sum()


def test_residents_are_estimated_from_floor_area_and_say_so(find):
    result = find(homes().box(200, 0, 100, 100, FLAT))  # too deep to be lived in throughout
    values, _, metadata = residents_of(result["RESIDENTS"])
    assert np.nansum(values) == pytest.approx((400 * 16 + 400 * 8 * 4) / 55, rel=1e-3)
    assert metadata["NBS_ESTIMATE"] == "yes" and "OpenStreetMap" in metadata["NBS_CREDIT"]
    assert any("estimated" in warning for warning in result.warnings)


@pytest.mark.parametrize("form", ["raster", "zones"])
def test_a_population_keeps_its_total_and_moves_into_the_homes(find, tmp_path, form):
    if form == "raster":
        pixels = raster(tmp_path / "p.tif", [[100.0, 0, 0, 0, 30]], size=100, top=TOP + 100)
        given = {"POPULATION": pixels}
    else:
        zones = vector(
            tmp_path / "z.gpkg", [wkt(0, 0, 100, 100), wkt(400, 0, 100, 100)], n=[100, 30]
        )
        given = {"POPULATION_ZONES": zones, "POPULATION_FIELD": "n"}
    (warning,) = [line for line in find(homes(), **given).warnings if "RESIDENTS" in line]
    assert "30 residents live around the study area" in warning
    result = find(homes(), **given, EXTENT=f"{LEFT},{LEFT + 600},{TOP},{TOP + 100} [EPSG:32632]")
    values, _, metadata = residents_of(result["RESIDENTS"])
    assert [np.nansum(values), at(result, 0, 0), at(result, 40, 0)] == pytest.approx(
        [130, 25, 75], rel=1e-3
    )
    assert metadata["NBS_ESTIMATE"] == "no"


def test_a_layer_replaces_its_theme_of_the_extract(find, tmp_path):
    sketch = homes().street([(0, -20), (200, -20)]).point(99, 99, {"natural": "tree"})
    buildings = vector(
        tmp_path / "b.gpkg", [wkt(100, 0, 22, 22), wkt(150, 0, 22, 22)], crs="EPSG:4326",
        NOME=["Town hall", "Barn"], roof_shape=["flat", "gabled"], Altezza_m=[6.0, 6.0],
    )  # fmt: skip
    line = f"LINESTRING({LEFT} {TOP - 12},{LEFT + 200} {TOP - 12})"
    streets = vector(tmp_path / "s.gpkg", [line], name=["Own Street"], width=[10.0])
    result = find(sketch, BUILDINGS=buildings, STREETS=streets, CREDIT="City survey")
    assert [row.name for row in found(result, "green_roof")] == ["Town hall"]
    assert {row.quantity for row in found(result, "green_wall")} <= {48, 53}
    (street,) = found(result, "street_tree")
    assert street.name == "Own Street" and street.credit.endswith("ODbL; City survey")
    assert {round(y) for _, y in trunks([street])} == {-6, -18}


def test_the_site_rules_can_be_copied_and_edited(find, run, tmp_path):
    path = tmp_path / "rules.csv"
    run("nbs:templates", CATALOGUE=tmp_path / "c.csv", SITE_RULES=path)
    text = path.read_text(encoding="utf-8").replace("tree_spacing,,9", "tree_spacing,,18")
    path.write_text(text + "no_trees,name=Mill*,,\n", encoding="utf-8")
    sketch = Sketch().street([(0, 0), (180, 0)], width=20).street([(0, 90), (99, 90)], "Mill Lane")
    assert [row.quantity for row in found(find(sketch, SITE_RULES=path), "street_tree")] == [20]


def test_no_wall_on_a_small_house_and_no_roof_in_a_crooked_old_row(find):
    home = {"building": "yes"}
    sketch = Sketch().street([(-50, -8), (200, -8)]).box(0, 0, 18, 12, home)
    sketch.way([(50, 0), (80, 0), (85, 30), (46, 24), (50, 0)], home)
    sketch.way([(80, 0), (110, 0), (107, 26), (85, 30), (80, 0)], home)
    sketch.box(150, 0, 30, 30, {**home, "name": "Block"})
    result = find(sketch)
    assert [row.name for row in found(result, "green_roof")] == ["Block"]
    assert min(x for x, _ in trunks(found(result, "green_wall"))) > 50


def test_a_wide_bungalow_gets_neither_roof_nor_wall(find):
    sketch = Sketch().street([(-50, -8), (200, -8)])
    sketch.box(0, 0, 21, 20, {"building": "yes", "height": "5", "name": "Low"})
    sketch.box(60, 0, 21, 20, {"building": "yes", "height": "12", "name": "Tall"})
    result = find(sketch)
    assert [row.name for row in found(result, "green_roof")] == ["Tall"]
    assert [row.name for row in found(result, "green_wall")] == ["Tall, south wall"]


def test_no_tree_between_a_street_and_the_motorway_beside_it(find):
    sketch = Sketch().street([(0, 0), (200, 0)]).way([(0, 13), (200, 13)], {"highway": "motorway"})
    assert {round(y) for _, y in trunks(found(find(sketch), "street_tree"))} == {-4}


def test_no_tree_where_a_tram_line_that_the_extract_cut_may_go_on(find, tmp_path):
    sketch = Sketch().street([(0, 0), (400, 0)]).way([(0, 20), (390, 20)], {"railway": "tram"})
    whole, tag = sketch.text(), '<tag k="railway"'
    assert whole.count(tag) == 1
    for text, last in ((whole, 400), (whole.replace(tag, f'<nd ref="99999"/>{tag}'), 310)):
        (tmp_path / "tram.osm").write_text(text)
        places = trunks(found(find(OSM=tmp_path / "tram.osm"), "street_tree"))
        assert max(x for x, _ in places) == pytest.approx(last, abs=12)


def test_a_round_building_gets_a_roof_only_if_that_is_known_to_be_flat(find):
    ring = [(30 * math.cos(k * math.pi / 8), 24 * math.sin(k * math.pi / 8)) for k in range(16)]
    sketch = Sketch().way([*ring, ring[0]], {"building": "yes", "name": "Dome"})
    sketch.way([(x + 90, y) for x, y in (*ring, ring[0])], {**FLAT, "name": "Drum (FIXME)"})
    assert [row.name for row in found(find(sketch), "green_roof")] == ["Drum"]
