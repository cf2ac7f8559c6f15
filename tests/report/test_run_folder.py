"""RUN_FOLDER on nbs:choose and nbs:plan."""

from zipfile import ZipFile

import pytest
from folders import SHARED, files, opened, sheets_of, tree
from hamlet import rows
from qgis.core import QgsProcessingException, QgsProject

CHOICE = [("Projects", True), ("Reserves", False), ("Sheets to print", False), ("Town map", True)]


def test_a_choice_needs_only_its_folder_and_loads_as_its_project_opens(load, village, tmp_path):
    folder = tmp_path / "first try"
    load("nbs:choose", {}, **village(RUN_FOLDER=folder))
    assert tree(QgsProject.instance()) == ("first try", CHOICE)
    load("nbs:choose", {}, **village(RUN_FOLDER=folder, BUDGET=1_500_000))
    assert tree(QgsProject.instance()) == ("first try", CHOICE)
    assert files(folder) == SHARED | {"projects.gpkg", "reserves.gpkg", "backdrop.gpkg"}
    with opened(folder) as project:
        assert tree(project) == ("first try", CHOICE)
        (layer,) = project.mapLayersByName("Projects")
        assert project.crs().authid() == layer.crs().authid() == "EPSG:32632"
        # The second run's park is drawn, though the project was made for the first.
        drawn = {category.value() for category in layer.renderer().categories()}
        assert drawn == layer.uniqueValues(layer.fields().indexOf("type")) >= {"urban_park"}
        load("nbs:choose", {}, **village(RUN_FOLDER=folder))
        assert tree(project) == ("first try", CHOICE)


def test_layers_keep_their_titles_where_qgis_prefers_file_names(
    load, village, tmp_path, monkeypatch
):
    (tmp_path / "temp").mkdir()
    monkeypatch.setenv("TMPDIR", str(tmp_path / "temp"))  # a temporary file keeps its title anyway
    load("nbs:choose", {}, **village(RUN_FOLDER=tmp_path / "run"))
    assert tree(QgsProject.instance()) == ("run", CHOICE)


def test_the_project_does_not_say_where_its_folder_was(folder):
    with ZipFile(folder / "map.qgz") as project:
        (text,) = (project.read(name) for name in project.namelist() if name.endswith(".qgs"))
    assert b'LayerSource="./sheets.gpkg' in text and b'LayerSource="/' not in text


def test_a_new_choice_says_that_the_folders_pdf_is_out_of_date(run, village, folder):
    for told in (0, 1):
        warnings = run("nbs:choose", village(RUN_FOLDER=folder)).warnings
        assert sum("still shows the earlier run" in line for line in warnings) == told
        (folder / "print.pdf").touch()


def test_a_cancel_answers_while_the_report_is_drawn(run, village, tmp_path):
    def is_drawing(record):
        if record.lines[-1:] == ["Writing: Report"]:
            percents.update(record.progress[-1:])
        return len(percents) > 2

    percents, files = set(), {"PROJECTS": tmp_path / "p.gpkg", "REPORT": tmp_path / "report.html"}
    with pytest.raises(QgsProcessingException, match="Cancelled. The best plan so far is in"):
        run("nbs:choose", village(**files), cancel_when=is_drawing)
    assert not files["REPORT"].exists()


def test_without_a_folder_a_loaded_run_has_a_backdrop_too(load, run, village, tmp_path):
    layers = load("nbs:choose", {"PROJECTS": tmp_path / "chosen.gpkg"}, **village())
    assert tree(QgsProject.instance())[1] == [("Projects", True), ("Town map", True)]
    assert set(layers) == {"Projects", "Study area", "Parks and woods", "Paved ground"}
    assert [park["name"] for park in layers["Parks and woods"].getFeatures()] == ["Town park"]
    run("nbs:choose", village(PROJECTS=tmp_path / "script.gpkg"))
    assert [path.name for path in tmp_path.glob("script*")] == ["script.gpkg"]


def test_with_no_output_the_plan_is_temporary_and_the_user_is_told(run, village):
    result = run("nbs:choose", village())
    assert rows(result["PROJECTS"]) and "Set RUN_FOLDER" in result.warnings[-1]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("report.html", "mine", "report.html is not from a run folder"),
        ("map.qgz", "mine", "map.qgz is not from a run folder"),
        ("run.json", '{"format": 1, "tool": "plan"}', "the run of another tool"),
    ],
)
def test_files_that_are_not_this_tools_are_spared(run, village, tmp_path, name, content, message):
    (tmp_path / name).write_text(content)
    with pytest.raises(QgsProcessingException, match=message):
        run("nbs:choose", village(RUN_FOLDER=tmp_path))
    assert (tmp_path / name).read_text() == content


def test_a_cancel_leaves_the_earlier_run_whole(run, village, folder):
    before = {name: (folder / name).read_bytes() for name in files(folder)}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        again = village(RUN_FOLDER=folder, BUDGET=50_000)
        run("nbs:choose", again, cancel_when=lambda record: "QGIS project" in record.log)
    assert {name: (folder / name).read_bytes() for name in before} == before


def test_a_dear_project_of_low_rank_is_among_the_first_sheets(run, village, tmp_path):
    places = {f"t{k}": ("street_tree", f"Lane {k}", (5 + 6 * k, 15, 3, 0.5)) for k in range(12)}
    places["dear"] = ("green_wall", "Tower", (35, 20, 3, 0.1))
    edits = {"places": places, "status": {"dear": "locked_in"}, "capital": {"dear": 900_000}}
    run("nbs:choose", village(edits, RUN_FOLDER=tmp_path, BUDGET=2_000_000))
    sheets = sheets_of(tmp_path)
    assert [sheet["rank"] for sheet in sheets] == [*range(1, 10), 13, 10, 11, 12]
    assert sheets[9]["title"] == "Tower"
