"""The fields of a city's own layers are judged by their names and by their values."""

import json

import numpy as np
import pytest
from making import LEFT, TOP, UTM, reference, vector
from mapping import residents_of, rows_of, wkt
from osgeo import ogr
from qgis.core import QgsProcessingException

from nbs_planner.layers.base.notes import Log
from nbs_planner.layers.reading.table import TableSource
from nbs_planner.layers.reading.vector import VectorSource
from nbs_planner.town.reading.feature import Feature
from nbs_planner.town.reading.own_layers import give_way, read_theme
from nbs_planner.town.reading.rules import read_rules

NEW_YORK = "EPSG:32618"  # the same coordinates lie in the United States
IN_FEET = "+proj=utm +zone=32 +datum=WGS84 +units=us-ft"


def shape(theme, number):
    if theme == "STREETS":
        return f"LINESTRING({LEFT} {TOP - 60 * number - 12},{LEFT + 200} {TOP - 60 * number - 12})"
    if theme == "TREES":
        return f"POINT({LEFT + 9 * number} {TOP - 8})"
    return wkt(40 * number, 0, 30, 20)


def read(theme, crs=UTM, rules=None, shapes=None, **fields):
    """The features of a layer with a list for each field, and the log with its `warnings`."""
    rows = list(zip(*fields.values()))
    shapes = shapes or [shape(theme, number) for number in range(len(rows))]
    wkbs = [ogr.CreateGeometryFromWkt(text).ExportToWkb() for text in shapes]
    crs_wkt = reference(crs).ExportToWkt()
    source = VectorSource(theme, crs_wkt, list(fields), lambda: zip(wkbs, rows))
    warnings = []
    log = Log(on_warning=warnings.append)
    log.warnings = warnings
    return read_theme(theme, source, crs_wkt, read_rules(rules), log), log


def tag(name, theme, /, **more):
    return [feature.tags.get(name) for feature in read(theme, **more)[0]]


@pytest.mark.parametrize(
    "no", ["F", 0, 0.0, "0", False, "false", "No", "N", "nan", "None", "a raso"]
)
def test_every_way_to_say_no_is_no_tunnel_and_no_bridge(no):
    streets, log = read("STREETS", tunnel=[no, no, no, "T"], bridge=[no, no, True, no])
    assert ["no_trees" in street.rules for street in streets] == [False, False, True]
    assert log.warnings == []


@pytest.mark.parametrize(
    ("name", "is_broken"),
    [
        ("улица Мира".encode("cp1251").decode("utf-8", "replace"), True),
        ("улица Мира".encode("cp1251").decode("latin-1"), True),
        ("Rue de Genève".encode().decode("latin-1"), True),
        ("Jääkärinkatu", False),
        ("Avenida SÃO JOÃO", False),
        ("улица Мира", False),
    ],
)
def test_names_in_a_wrong_encoding_are_told(name, is_broken):
    _, log = read("STREETS", name=["Ash Street", "Elm Street", name])
    assert ["set its encoding" in line for line in log.warnings] == [True] * is_broken


def test_f_is_forwards_to_geofabrik_and_false_to_others():
    ways = ["F", "T", "B"]
    assert tag("oneway", "STREETS", oneway=ways) == ["yes", "-1", "no"]
    assert tag("oneway", "STREETS", oneway=ways[:2], fclass=["primary"] * 2) == ["yes", "-1"]
    assert tag("oneway", "STREETS", oneway=ways[:2]) == ["no", "yes"]


@pytest.mark.parametrize(
    "listed",
    [list, str, json.dumps, lambda v: f"(2:{','.join(v)})", lambda v: str([*v, "cut"])[:-4]],
)
def test_a_list_gives_one_name_and_the_highest_class_and_width(listed):
    (street,), _ = read(
        "STREETS", name=[listed(["Via dell'Orso", "B"])], width=[listed(["6", "7.5"])],
        highway=[listed(["service", "tertiary"])],
    )  # fmt: skip
    assert street.tags == {"name": "Via dell'Orso", "highway": "tertiary", "width": "7.5"}


@pytest.mark.parametrize(
    "other",
    [
        {"STREETID": [100, 103]},
        {"NAME": ["ST0100", "ST0103"]},
        {"name": [None, ""]},
        {"STREET_TYPE": ["Road", "Avenue"]},
        {"FROM_NAME": ["Oak Road", "Elm Road"]},
        {"OWNER_NAME": ["Ann Lee", "Bo Li"]},
    ],
)
def test_the_name_is_the_field_whose_values_fit(other):
    names = ["Ash Street", "5th"]
    assert tag("name", "STREETS", **other, STREETS=names) == names


@pytest.mark.parametrize(
    ("crs", "fields", "metres", "in_doubt"),
    [
        (IN_FEET, {"HEIGHTROOF": [39.37]}, "12", False),
        (IN_FEET, {"height": [20]}, "6.1", True),
        (IN_FEET, {"height": [20], "floors": [6]}, "20", False),
        (IN_FEET, {"height_m": [20]}, "20", False),
        (IN_FEET, {"height": [20], "osm_id": [1]}, "20", False),
        (NEW_YORK, {"height": [39.37]}, "12", True),
        (NEW_YORK, {"height": [12]}, "12", True),
        (NEW_YORK, {"height": [7]}, "7", False),
        (IN_FEET, {"height": [12]}, "3.66", True),
        (UTM, {"height": [39.37]}, "39.37", True),
        (UTM, {"height": [39.37], "floors": [4]}, "12", False),
        (UTM, {"Height (ft)": [39.37]}, "12", False),
        (UTM, {"hoogte_cm": [1200]}, "12", False),
        (UTM, {"height": ["39'4\""]}, "11.99", False),
        (UTM, {"altezza": ["12,5 m"]}, "12.5", False),
        (UTM, {"height": [432.0]}, None, True),
        (UTM, {"height": [52.0], "floors": [2]}, None, True),
        (UTM, {"height": [52.0], "ground": [40.0]}, "12", False),
        (UTM, {"ROOF_ELEV": [9.0], "BASE_ELEV": [-3.0]}, "12", False),
        (UTM, {"height_above_ground": [12.0]}, "12", False),
        (UTM, {"roof_height": [3.0], "is_underground": [False], "maxheight": [3]}, None, False),
        (UTM, {"height": [12.0], "ground": [5.0]}, "12", False),
        (UTM, {"height_asl": [22.0], "min_height": [3], "bldg_height": [12]}, "12", False),
        (UTM, {"height_source": ["lidar"], "height_class": [2]}, None, False),
    ],
)
def test_a_height_is_in_metres_or_its_doubt_is_told(crs, fields, metres, in_doubt):
    (building,), log = read("BUILDINGS", crs, **fields)
    assert building.tags.get("height") == metres
    assert any("buildings,height" in text for text in log.warnings) == in_doubt


def test_marks_for_no_value_are_no_heights_or_floors():
    marks = [-9999, 9999, 999, 0, -1, 3.4e38, float("nan"), "n.d."]
    buildings, log = read("BUILDINGS", height=[*marks, 9], floors=[*marks, 3])
    assert [len(building.tags) for building in buildings] == [1] * len(marks) + [3]
    assert log.warnings == [] and "taken as unknown. Features: 7" in "".join(log.lines)


@pytest.mark.parametrize(
    "fields",
    [
        {"building": ["yes", None, "church"], "landuse": [None, "residential", None]},
        {"building": ["house", "", "church"], "leisure": ["", "park", ""]},
        {"building": ["Y", "N", "1"]},
        {"fclass": ["building", "residential", "building"]},
        {"FEAT_TYPE": ["Building", "Water", "Garage"]},
        {"STATUS": ["Vacant", "Demolished", "Active"]},
    ],
)
def test_what_is_no_building_is_left_out(fields):
    buildings, _ = read("BUILDINGS", **fields)
    assert [building.shape.GetEnvelope()[0] - LEFT for building in buildings] == [0, 80]


@pytest.mark.parametrize("values", [["Town hall", "B12", "Old mill"], [4, 5, 6], ["", "", "house"]])
def test_a_field_named_building_that_holds_no_classes_loses_no_home(values):
    buildings, _ = read("BUILDINGS", building=values)
    assert ["home" in building.rules for building in buildings] == [True] * 3


def test_a_field_named_highway_that_holds_no_classes_loses_no_street():
    assert tag("highway", "STREETS", highway=["SR 99", "N", ""]) == ["residential"] * 3


def test_overtures_subtype_fills_in_for_its_class():
    fields = {"class": [None, "house", None], "subtype": ["religious", "residential", None]}
    buildings, _ = read("BUILDINGS", **fields, is_undergr=[0, 0, 0])
    assert [building.rules.get("home") for building in buildings] == [None, 1, 0.7]
    assert "monument" in buildings[0].rules


@pytest.mark.parametrize(
    "names",
    [
        '{"primary":"Ash Street","rules":[{"value":"Old La',
        "{'primary': 'Ash Street', 'rules': array([{'value': 'x'}], dtype=object)}",
        "{'primary': Ash Street, 'common': NULL}",
    ],
)
def test_overtures_name_is_read_however_it_was_printed(names):
    assert tag("name", "STREETS", names=[names]) == ["Ash Street"]


def test_an_overture_segment_is_cut_where_it_becomes_a_bridge():
    flags = [[{"values": ["is_bridge"], "between": [0.25, 0.5]}], None, None]
    fields = {"class": ["tertiary", "unknown", None], "subtype": ["road", "rail", "water"]}
    *parts, railway = read("STREETS", **fields, road_flags=flags)[0]
    lengths = [(part.shape.Length(), "no_trees" in part.rules) for part in parts]
    assert lengths == [(50, False), (50, True), (100, False)]
    assert "barrier" in railway.rules and "street" not in railway.rules


@pytest.mark.parametrize(
    ("field", "tree", "no_tree"),
    [
        ("status", "Alive", "Stump"),
        ("status", "Removal planned", "Removed"),
        ("Condition", "Dead branches", "DEAD"),
        ("qSpecies", "Acer :: Maple", "Vacant site large"),
        ("Botanical Name", "Tilia", "VACANT"),
        ("SITETYPE", "Tree", "Planting Site"),
        ("anything", "Tree", "Stump"),
        ("status", "Planted", "Proposed"),
        ("stato", "Da abbattere", "Abbattuto"),
        ("état", "À abattre", "Souche"),
        ("Zustand", "gut", "gefällt"),
        ("estado", "Bueno", "Tocón"),
        ("health", "1 - Good", "5 - Dead (2021)"),
        ("is_dead", False, True),
        ("street_tree_status", "Alive", "Dead"),
        ("alive", "Y", "N"),
        ("date_abattage", "", "14/05/19"),
        ("removal_date", 0, 43599),
        ("REMOVED_ON", None, 1557792000000),
        ("REMOVALDATE", "9999-12-31", "2019-05-02"),
    ],
)
def test_a_register_keeps_only_the_trees_that_stand(field, tree, no_tree):
    near = {
        "LAND_USE": ["Vacant"] * 3,
        "guards": ["Missing"] * 3,
        "stump_diam": [0, 0, 12],
        "": [0, 1, 2],
    }
    trees, log = read("TREES", **{field: [tree, no_tree, tree]}, **near)
    assert [tree.shape.GetX() - LEFT for tree in trees] == [0, 18]
    assert f"the field {field} holds" in "".join(log.lines) and log.warnings == []


def test_a_place_that_was_planted_again_has_a_tree():
    trees, _ = read("TREES", REMOVALDATE=["2015-01-01"] * 2, PLANTDATE=["1990", "2016-04-01"])
    assert [tree.shape.GetX() - LEFT for tree in trees] == [9]


@pytest.mark.parametrize(
    ("fields", "crown", "height"),
    [
        ({"diameter": [8], "dbh": [8], "DiameterBreastHeight": [9]}, None, None),
        ({"crown_base_height": [2], "crown_condition": [3], "stem_height": [2]}, None, None),
        ({"stammdurchmesser": [9], "Kronendurc": [7], "BaumHöhe": [15]}, "7", "15"),
        ({"diametro_altura_pecho": [9], "altura_arbol": [14], "radio_copa": [3]}, "6", "14"),
        ({"height_ft": [50], "spread": [30]}, "9.14", "15.24"),
        ({"classe_altezza": ["Cl2: 6mt - 12mt"], "couronne": ["5 à 10 m"]}, "7.5", "9"),
    ],
)
def test_a_trees_crown_and_height_are_never_those_of_its_trunk(fields, crown, height):
    (tree,), _ = read("TREES", **fields)
    assert (tree.tags.get("diameter_crown"), tree.tags.get("height")) == (crown, height)


def test_a_crown_is_a_wood_and_no_obstacle():
    (crown,), _ = read("TREES", shapes=[wkt(0, 0, 8, 8)], id=[1])
    assert set(crown.rules) == {"wood"}


def test_the_extracts_streets_give_way_whole():
    rules = read_rules(None).classify({"highway": "residential"})
    assert give_way([Feature("w1", None, {}, rules, False)], {"STREETS"}) == []


def test_land_use_is_sorted_but_a_citys_own_choice_is_kept():
    uses = ["park", "residential", "grass", "brownfield"]
    assert len(read("PARKS", fclass=uses)[0]) == len(read("PLOTS", fclass=uses)[0]) == 1
    assert len(read("PARKS", TYPE=["Park", "Playground", "Garden"])[0]) == 3
    assert len(read("PLOTS", landuse=["residential", "industrial", "vacant"])[0]) == 3
    assert len(read("PLOTS", fclass=["grass", "meadow"])[0]) == 2


@pytest.mark.parametrize(
    ("theme", "fields", "doubt"),
    [
        ("STREETS", {"tunnel": [1] * 4}, "None of its features"),
        ("STREETS", {"fclass": ["rail"] * 4}, "None of its features"),
        ("STREETS", {"fclass": ["river"] * 4}, "None of its features"),
        ("PARKS", {"fclass": ["building"] * 4}, "None of its features"),
        ("STREETS", {"bridge": ["Y"] * 4}, "None of its streets"),
        ("BUILDINGS", {"heritage": ["Y"] * 4}, "count as monuments"),
        ("BUILDINGS", {"type": ["garage"] * 4}, "as a home"),
        ("BUILDINGS", {"id": [1] * 4, "shapes": [wkt(0, 0, 99, 99)] * 4}, "blocks or parcels"),
        ("PLOTS", {"fclass": ["residential", "forest"]}, "None of its features"),
        ("TREES", {"status": ["dead", "dead", "good"]}, "Most of its features"),
    ],
)
def test_a_theme_that_comes_out_absurd_is_warned_of(theme, fields, doubt):
    (warning,) = read(theme, **fields)[1].warnings
    assert doubt in warning and "FIELDS" in warning


def test_site_rules_still_name_fields_and_test_their_values():
    rows = [
        ("rule", "tags", "value"),
        ("height_field", "roof_elev_rel", ""),
        ("building", "building=*", ""),
        ("no_roof", "listed=1", ""),
    ]
    rules = TableSource("rules", rows=rows)
    buildings, _ = read("BUILDINGS", rules=rules, roof_elev_rel=[9, 9], listed=[1, 0])
    assert [(b.tags["height"], "no_roof" in b.rules) for b in buildings] == [
        ("9", True),
        ("9", False),
    ]


@pytest.fixture
def town(find, tmp_path_factory):
    """Finds the candidates of four houses and two streets, which have these fields."""

    def found(buildings=None, streets=None, **more):
        folder = tmp_path_factory.mktemp("layers")
        given = {"BUILDINGS": (4, buildings or {"height": [12.0] * 4})}
        given["STREETS"] = 2, streets or {"name": ["Ash Street", "Elm Road"]}
        for theme, (count, fields) in given.items():
            shapes = [shape(theme, number) for number in range(count)]
            more[theme] = vector(folder / f"{theme}.gpkg", shapes, **fields)
        result = find(**more)
        rows = [(row.id, row.name, row.quantity) for row in rows_of(result["CANDIDATES"])]
        return (rows, round(np.nansum(residents_of(result["RESIDENTS"])[0]), 2)), result

    return found


def test_the_user_overrules_a_field_and_its_unit(town):
    twin, _ = town()
    buildings = {"height": [30.0] * 4, "H2": [39.37] * 4}
    streets = {"name": ["x", "y"], "LBL": ["Ash Street", "Elm Road"], "tunnel": [1, 1]}
    rows = ["buildings,height,h2,ft", "STREETS", "name", "LBL", "", "streets,tunnel,none"]
    mine, result = town(buildings, streets, FIELDS=rows)
    assert mine == twin != town(buildings, streets)[0]
    assert "H2 is read as height, in ft" in result.log


def test_the_rows_that_the_dialog_starts_with_change_nothing(town, provider):
    rows = provider.algorithm("candidates").parameterDefinition("FIELDS").defaultValueForGui()
    assert "crown" in rows and town(FIELDS=rows)[0] == town()[0]


def test_a_register_of_stumps_changes_nothing(town, tmp_path):
    def register(status):
        rows = "".join(f"{LEFT + 9 * k},{TOP - 8},{status}\n" for k in range(20))
        (tmp_path / f"{status}.csv").write_text(f"x,y,status\n{rows}")
        return tmp_path / f"{status}.csv"

    stumps, result = town(TREES=register("Stump"))
    assert stumps == town()[0] != town(TREES=register("Alive"))[0]
    assert 'the field status holds "Stump". Features: 20' in result.log


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("buildings,colour,height", 'no row "buildings,colour". Use one of "buildings,name"'),
        ("buildings,height,tall", 'no field "tall". Choose one of: fid, height, none'),
        ("buildings,height,,yards", 'cannot have the unit "yards"'),
        ("trees,crown,crown", "needs the layer TREES"),
    ],
)
def test_a_wrong_row_of_fields_is_refused_with_its_remedy(town, row, message):
    with pytest.raises(QgsProcessingException, match=message):
        town(FIELDS=row)
