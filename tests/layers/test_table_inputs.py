"""The rules and the catalogue, however they were saved."""

import csv
import io
import json

import numpy as np
import pytest
from making import TYPES, assert_same_problem, catalogue, raster
from osgeo import gdal

from nbs_planner.layers.base.notes import Log
from nbs_planner.layers.reading.plain_text import code_page, decode, parse_number
from nbs_planner.layers.reading.table import TableSource
from nbs_planner.layers.tables.catalogue import DEFAULT_CATALOGUE, default_catalogue, read_catalogue
from nbs_planner.layers.tables.legend import LEGENDS, legend_path, read_legend
from nbs_planner.solver import ALLOWED, EXISTING, FORBIDDEN, PlannerError

RAIN_GARDEN = {
    "kind": "type", "type": "Rain garden", "installation_cost": 60, "maintenance_cost": 2,
    "years": 20, "clustered": "yes", "min_area": 200, "max_area": 600, "placed_like": "urban_park",
}  # fmt: skip
RUNOFF = {"kind": "measure", "measure": "runoff", "unit": "mm", "cap": 30, "floor": 0}
SOAKS = {
    "kind": "effect",
    "type": "rain_garden",
    "measure": "runoff",
    "matrix": "0 2 0|1 20 5|0 0 0",
}


def resaved(text, separator=",", cell=str, **options):
    out = io.StringIO()
    rows = ([cell(value) for value in row] for row in csv.reader(io.StringIO(text)))
    csv.writer(out, delimiter=separator, **options).writerows(rows)
    return out.getvalue()


def comma(value):
    return value.replace(".", ",") if value.replace(".", "").isdigit() else value


SAVED = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "cp1252": lambda text: text.encode("cp1252"),
    "utf-16 with tabs": lambda text: resaved(text, "\t").encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-le"),
    "semicolons and decimal commas": lambda text: resaved(text, ";", comma).encode(),
    "quoted decimal commas": lambda text: resaved(text, ",", comma).encode(),
    "title and blank rows": lambda text: f"sep=,\nOur table, 2026\n\n{text}\n,,,\n".encode(),
    "capitals and spaces": lambda text: resaved(
        text,
        cell=lambda v: f" {v.replace('_', ' ').upper()} " if v.islower() and v.isascii() else v,
    ).encode(),
    "a stray byte": lambda text: b"Citt\xe0\n" + text.encode(),
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "full-width digits": lambda text: text.replace("7", "\uff17").encode(),
    "old Mac line ends": lambda text: text.replace("\n", "\r").encode(),
}


@pytest.mark.parametrize(
    ("windows_locale", "name"),
    [
        ("Polish_Poland.1250", "Łódź"),
        ("Russian_Russia.1251", "Берёза"),
        ("Turkish_Türkiye.1254", "Şişli"),
        ("Japanese_Japan.932", "桜の木"),
        ("Italian_Italy.1252", "Città"),
    ],
)
def test_a_file_that_excel_saved_is_read_in_the_computers_code_page(windows_locale, name):
    text, log = f"code;name\r\n1;{name}\r\n", Log()
    saved = text.encode("cp" + windows_locale.split(".")[1])
    assert decode(saved, "RULES", log, code_page(windows_locale)) == text
    assert len(log.lines) == 1 and f'"{name}"' in log.lines[0]
    assert decode(text.encode(), "RULES", log, code_page(windows_locale)) == text
    assert len(log.lines) == 1 and code_page("pl_PL.UTF-8") == "cp1252"


def test_a_table_from_another_code_page_shows_how_it_was_read(prepare, tmp_path):
    rules, land = tmp_path / "rules.csv", raster(tmp_path / "l.tif", np.ones((9, 9)))
    text = f"code,name,{','.join(TYPES)}\n1,Łódź" + ",allowed" * len(TYPES)
    for encoding, told in (("cp1250", 1), ("utf-8", 0)):
        rules.write_text(text, encoding=encoding)
        warnings = prepare(LAND_USE=land, LEGEND=None, RULES=rules).warnings
        assert sum("RULES (rules.csv)" in w and '"£ódŸ"' in w for w in warnings) == told


@pytest.fixture
def tables(prepare, tmp_path):
    """Prepares land of every GHSL class with the given tables, or else the built-in ones."""
    codes = np.resize([0, 1, 1, 2, 3, 4, 5, 11, 15, 21, 255], (20, 20))
    layers = {
        "LAND_USE": raster(tmp_path / "l.tif", codes),
        "PM10": raster(tmp_path / "pm.tif", codes * 0 + 9),
    }
    return lambda **given: prepare(**layers, **given, LEGEND=None if given else "ghsl").problem


def sources():
    return {"RULES": legend_path("ghsl"), "CATALOGUE": DEFAULT_CATALOGUE}


@pytest.mark.parametrize("how", SAVED)
def test_any_csv_gives_the_same_problem(tables, tmp_path, how):
    for name, path in sources().items():
        (tmp_path / f"{name}.csv").write_bytes(SAVED[how](path.read_text(encoding="utf-8")))
    problem = tables(**{name: tmp_path / f"{name}.csv" for name in sources()})
    assert_same_problem(problem, tables())
    assert problem.measures[1].unit == "µg/m³"


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "gpkg"])
@pytest.mark.parametrize("typed", ["YES", "NO"])
def test_workbooks_give_the_same_problem(tables, tmp_path, suffix, typed):
    for name, path in sources().items():
        table = gdal.OpenEx(str(path), open_options=[f"AUTODETECT_TYPE={typed}"])
        gdal.VectorTranslate(str(tmp_path / f"{name}.{suffix}"), table)
    problem = tables(**{name: tmp_path / f"{name}.{suffix}" for name in sources()})
    assert_same_problem(problem, tables())


@pytest.mark.parametrize("in_memory", [False, True])
def test_table_layers_give_the_same_problem(tables, in_memory):
    from qgis.core import QgsFeatureRequest, QgsVectorLayer

    layers = {name: QgsVectorLayer(str(path), name) for name, path in sources().items()}
    if in_memory:
        layers = {name: layer.materialize(QgsFeatureRequest()) for name, layer in layers.items()}
    assert_same_problem(tables(**layers), tables())


def test_the_written_templates_give_the_same_problem(run, tables, tmp_path):
    done = run("nbs:templates", CATALOGUE=tmp_path / "c.csv", RULES=tmp_path / "r.csv")
    assert (tmp_path / "c.csv").read_bytes().startswith(b"\xef\xbb\xbfkind,")
    assert_same_problem(tables(**done.results), tables())


@pytest.mark.parametrize(
    ("text", "decimal", "number"),
    [
        ("1,5", "", 1.5), ("1.234,5", "", 1234.5), ("1,234.5", "", 1234.5), ("1 234", "", 1234),
        ("1.234", ",", 1234), ("1.234", ".", 1.234), ("1,234", ".", 1234), ("1,234", ",", 1.234),
        ("0,125", ".", 0.125), ("−2", "", -2), ("1e3", "", 1000), ("nan", "", None),
        ("1e999", "", None), ("1_0", "", None), ("12 €", "", None), ("1,2,3", "", None),
    ],
)  # fmt: skip
def test_numbers(text, decimal, number):
    assert parse_number(text, decimal) == number


def test_an_ambiguous_number_is_not_guessed(tmp_path):
    path = tmp_path / "c.csv"
    path.write_text(
        "kind;type;measure;installation_cost;maintenance_cost;years\ntype;a;;1.200;0;1\nmeasure;;b"
    )
    with pytest.raises(PlannerError, match=r"row 2: 1\.200 .* Write 1200 or 1\.2000"):
        read_catalogue(TableSource("CATALOGUE", path), Log())


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({**RAIN_GARDEN, "installation_cost": -1}, "installation_cost needs a number of 0 or more"),
        ({**RAIN_GARDEN, "maintenance_cost": ""}, "maintenance_cost needs a number"),
        ({**RAIN_GARDEN, "years": 0}, "years needs a number above 0"),
        ({**RAIN_GARDEN, "years": "NaN"}, 'plain number, not "NaN"'),
        ({**RAIN_GARDEN, "min_area": 900}, "is above max_area"),
        ({**RAIN_GARDEN, "type": "Green Wall"}, "used twice"),
        ({**RAIN_GARDEN, "cap": 3}, "must leave the column cap empty"),
        ({**RUNOFF, "measure": "access"}, "reserved"),
        ({**RUNOFF, "kind": "meassure"}, "must hold type, measure or effect"),
        (SOAKS, 'type holds "rain_garden"'),
        ({**SOAKS, "type": "green_wall", "measure": "pm10"}, "given twice"),
    ],
)
def test_catalogue_mistakes_name_their_row(refused, tmp_path, row, message):
    said = refused(CATALOGUE=catalogue(tmp_path / "c.csv", row))
    assert said.startswith("CATALOGUE (c.csv), row 30: ") and message in said


@pytest.mark.parametrize(
    ("effect", "message"),
    [
        ({"matrix": "1 2|3 4"}, "odd number"),
        ({"matrix": "1 -2 1"}, "0 or more"),
        ({"matrix": "", "centre": 1, "edge": 0, "reach": 1e9}, "5000 m at most"),
        ({"centre": 1}, "not both"),
    ],
)
def test_effect_mistakes(refused, tmp_path, effect, message):
    path = catalogue(tmp_path / "c.csv", RAIN_GARDEN, RUNOFF, {**SOAKS, **effect})
    assert message in refused(CATALOGUE=path)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (["1,allowed,maybe,allowed,allowed"], 'row 2: The column green_roof holds "maybe"'),
        (["1,existing,existing,allowed,allowed"], "Two types are existing"),
        (["1" + ",allowed" * 4, "1.0" + ",forbidden" * 4], "listed twice"),
        (["1" + ",allowed" * 5], "more cells than the header"),
        ([], "no rows"),
        (["1" + ",allowed" * 4] * 100_001, "100,000 rows"),
    ],
)
def test_rules_mistakes(refused, tmp_path, rows, message):
    (tmp_path / "r.csv").write_text("\n".join([",".join(["code", *TYPES]), *rows]))
    assert message in refused(RULES=tmp_path / "r.csv")


def test_a_new_type_needs_rules(refused, tmp_path):
    path = catalogue(tmp_path / "c.csv", {**RAIN_GARDEN, "type": "swale", "placed_like": ""})
    assert "no column for the type swale" in refused(CATALOGUE=path)


def test_measures_must_match_the_catalogue(refused, tmp_path):
    noise, again = (raster(tmp_path / f"{n}.tif", np.ones((20, 20))) for n in ("noise", "Temp max"))
    assert 'no measure "noise"' in refused(MEASURES=[noise])
    assert "gives the measure temp_max too" in refused(MEASURES=[again])
    assert "MEASURES" in refused(MEASURES=[str(tmp_path / "absent.tif")])
    assert "At least one measure" in refused(TEMP_MAX=None)


def test_a_fifth_type_and_measure_run_end_to_end(prepare, run, referee, tmp_path):
    runoff = np.random.default_rng(1).uniform(20, 60, (20, 20))
    done = prepare(
        CATALOGUE=catalogue(tmp_path / "c.csv", RAIN_GARDEN, RUNOFF, SOAKS),
        MEASURES=[raster(tmp_path / "Runoff.tif", runoff)],
    )
    assert done.problem.types[4].cell_cost == 500 and done.problem.measures[1].cap == 30
    assert done.problem.kernels["runoff"]["rain_garden"].tolist() == [
        [0, 2, 0],
        [1, 20, 5],
        [0, 0, 0],
    ]
    files = {"PLAN": tmp_path / "plan.tif", "SUMMARY": tmp_path / "summary.json"}
    run("nbs:solve", PROBLEM=done["PROBLEM"], BUDGET=40_000, TIME_LIMIT=2, **files)
    referee(done["PROBLEM"], *files.values())
    assert (gdal.Open(str(files["PLAN"])).ReadAsArray() == 5).any()


def test_the_default_catalogue_is_that_of_the_benchmarks(shared):
    dataset = gdal.Open(str(shared / "data" / "benchmark" / "milan_xs.tif"))
    theirs, ours = json.loads(dataset.GetMetadataItem("NBS_PROBLEM")), default_catalogue()
    assert [t.cell_cost for t in ours.nbs_types(10)] == [t["cell_cost"] for t in theirs["types"]]
    kernels = ours.kernels([measure.id for measure in ours.measures], 10)
    for layer, by_type in theirs["kernels"].items():
        for type_id, kernel in by_type.items():
            np.testing.assert_allclose(kernels[layer][type_id], kernel, atol=1e-9)


def test_another_cell_size_scales_costs_kernels_and_clusters(prepare):
    problem = prepare(CELL_SIZE=20).problem
    assert problem.shape == (10, 10) and problem.types[0].cell_cost == 4 * 7890
    usual = default_catalogue().effects["temp_max"]["urban_park"]
    kernel = problem.kernels["temp_max"]["urban_park"]
    assert kernel.shape == (3, 3) and kernel.sum() == pytest.approx(usual.sum())
    assert np.bincount(problem.clusters["urban_park"].ravel())[1:].max() <= 12


WATER = {
    "ghsl": 4,
    "ghsl-paper": 4,
    "worldcover": 80,
    "urban-atlas": 50000,
    "corine": 512,
    "nlcd": 11,
    "dynamic-world": 0,
    "esri": 1,
}


@pytest.mark.parametrize("name", LEGENDS)
def test_every_legend_has_room_for_each_type_and_none_on_water(name):
    rules = read_legend(name, None, default_catalogue(), Log()).rules
    states = np.array([row for row in rules.values() if row])
    assert (states == ALLOWED).any(axis=0).all() and (states == EXISTING).any()
    assert rules[str(WATER[name])] == (FORBIDDEN,) * 4


def test_ghsl_keeps_roofs_and_walls_on_buildings():
    rules = read_legend("ghsl", None, default_catalogue(), Log()).rules
    allowed = [{int(c) for c, row in rules.items() if row and row[k] == ALLOWED} for k in range(4)]
    buildings = {*range(11, 16), *range(21, 26)}
    assert allowed == [buildings, buildings, {1, 2, 5}, {1, 2}]
    assert rules["3"] == (FORBIDDEN, FORBIDDEN, EXISTING, FORBIDDEN)


def test_both_corine_encodings_agree():
    legend = read_legend("corine", None, default_catalogue(), Log())
    codes = sorted(code for code in legend.rules if len(code) == 3 and code != "999")
    assert len(codes) == 44
    for value, code in enumerate(codes, start=1):
        assert legend.rules[str(value)] == legend.rules[code]
        assert legend.labels[str(value)] == legend.labels[code]
