"""The town as a street map: under the candidates, in a run folder, and in the PDF."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from folders import opened, pages, sheets_of, tree
from hamlet import rows
from making import LEFT, TOP
from qgis.core import (
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, QSizeF
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer
from street_grid import STREETS, extent, street_grid

from nbs_planner.layers.base.grid import Grid
from nbs_planner.layers.reading.vector import corners
from nbs_planner.report.maps.pictures import outline_maps
from nbs_planner.report.maps.scene import Mark, Scene, town_layers
from nbs_planner.report.run_folder.street_names import name_places
from nbs_planner.report.styles.badges import BADGE
from nbs_planner.report.styles.fonts import undrawable
from nbs_planner.report.styles.map_look import proposed
from nbs_planner.report.styles.town_views import CROWDED
from nbs_planner.town.canopy.crowns import UNSURVEYED, Canopy
from nbs_planner.town.geometry.shapes import line, rectangle
from nbs_planner.town.town_file.canopy_discs import canopy_discs, places_of
from nbs_planner.town.town_file.contents import Layer
from nbs_planner.town.town_file.storage import TownFile

CORNER = "500600,500900,4759100,4759400 [EPSG:32632]"


def outline(node):
    """The names in a group of layers, from the top."""
    return [{c.name(): outline(c)} if c.children() else c.name() for c in node.children()]


def labels_of(settings):
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.takeLabelingResults().labelsWithinRect(settings.visibleExtent())


def test_the_town_loads_once_under_its_candidates_and_keeps_its_styles(load, town_corner, tmp_path):
    given = {"OSM": Path(town_corner["LAND_USE"]).with_name("town.osm"), "EXTENT": CORNER}
    for _ in range(2):
        layers = load(
            "nbs:candidates", {"CANDIDATES": tmp_path / "c.gpkg"}, TOWN=tmp_path / "t.gpkg", **given
        )
        (group,) = QgsProject.instance().layerTreeRoot().children()
        candidates, town = outline(group)
        assert candidates == "Candidates" and not group.children()[1].isExpanded()
        shown = town["Town map"]
        assert shown.index("Buildings") < shown.index("Streets") < shown.index("Study area")
        assert len(set(shown)) == len(shown) and "Gaps in the map" not in shown
    for name, title in (("streets", "Streets"), ("buildings", "Buildings")):
        alone = QgsVectorLayer(f"{tmp_path / 't.gpkg'}|layername={name}")
        assert alone.renderer().dump() == layers[title].renderer().dump()
        assert alone.labelsEnabled() == (name == "streets")


def test_a_moved_run_prints_its_streets_and_only_what_was_chosen(run, chosen, tmp_path):
    folder = shutil.copytree(chosen, tmp_path / "moved")
    with opened(folder) as project:
        layers = project.mapLayers().values()
        assert all(one.isValid() and one.source().startswith(str(folder)) for one in layers)
    overview, _, _, sheet = pages(run("nbs:print", RUN_FOLDER=folder, SHEETS=1)["PDF"])
    legend, _ = overview.split("The first projects on the list")
    for entry in ("New trees", "Water", "Existing park", "Buildings", "Mill Pond"):
        assert entry in legend
    assert not any(entry in legend for entry in ("roof", "Wood", "missing"))
    assert "Wood" not in sheet and "New trees" in sheet and "Today's trees" in sheet


def test_no_name_lies_on_a_tree_or_a_number_and_a_sheet_holds_its_whole_street(chosen):
    with opened(chosen) as project:
        (layout,), (layer,) = (
            project.layoutManager().printLayouts(),
            project.mapLayersByName("Projects"),
        )
        trees = QgsGeometry.collectGeometry([one.geometry() for one in layer.getFeatures()])
        atlas, item, names = layout.atlas(), layout.itemById("nbs sheet"), set()
        atlas.beginRender()
        for number in range(3, atlas.count()):  # after the overview, the options and the list
            atlas.seekTo(number)
            shown = QgsGeometry.fromQPolygonF(item.visibleExtentPolygon())
            assert shown.contains(layout.reportContext().feature().geometry())
            assert item.scale() <= 3500  # where a crown is 2 mm wide
            for label in labels_of(item.mapSettings(item.extent(), QSizeF(680, 420), 96, True)):
                names.add(label.labelText.strip())
                assert not label.labelGeometry.intersects(trees), label.labelText
        atlas.first()
        item, sheets = layout.itemById("nbs overview"), sheets_of(chosen)
        discs = [QgsGeometry.fromWkt(f"POINT({x['badge_x']} {x['badge_y']})") for x in sheets]
        for label in labels_of(item.mapSettings(item.extent(), QSizeF(680, 385), 96, True)):
            gap = min(map(label.labelGeometry.distance, discs)) * 1000 / item.scale()
            assert label.labelText.strip().isdigit() or gap > BADGE / 2 - 0.2, label.labelText
        atlas.endRender()
    assert set(STREETS) <= names


def test_of_two_carriageways_one_bears_the_name_however_a_street_was_drawn(run, tmp_path):
    sketch = street_grid().street([(0, -200), (300, -200)], "Dual Road", oneway="yes")
    sketch.street([(300, -215), (0, -215)], "Dual Road", oneway="yes")
    for start in (0, 300):  # two halves, drawn towards each other
        sketch.street([(start, -100), (150, -100)], "Plain Road", highway="secondary")
    osm, folder = sketch.save(tmp_path / "town.osm"), tmp_path / "run"
    files = {"CANDIDATES": tmp_path / "candidates.gpkg", "TOWN": tmp_path / "town.gpkg"}
    run("nbs:candidates", files, OSM=osm)
    run("nbs:choose", files, BUDGET=20_000, RUN_FOLDER=folder)
    streets = QgsVectorLayer(f"{folder}/backdrop.gpkg|layername=streets")
    assert [way["name"] for way in streets.getFeatures() if way["against"]] == ["Dual Road"]


def test_a_name_makes_way_for_trees_unless_it_would_pass_for_the_next_streets():
    lines = {
        "Alone": [(0, 0), (200, 0)],
        "Crossing": [(100, -90), (100, 90)],
        "Tight": [(0, 300), (200, 300)],
        "Next": [(0, 318), (200, 318)],
    }
    fields = {"name": [*lines], "kind": ["street"] * 4, "width": [6.0] * 4}
    streets = Layer([line(np.array(path, float)) for path in lines.values()], fields)
    trees = [rectangle(x, y + 3, x + 2, y + 5) for x in range(0, 200, 9) for y in (0, 300)]
    assert name_places(streets, trees) == ([10, 0, 10, 0], [0, 0, CROWDED, 0])


def test_a_street_name_that_no_font_can_draw_gets_a_warning(run, tmp_path):
    name = "Jalan ᮘᮔ᮪ᮓᮥᮀ"
    if not undrawable([name]):
        pytest.skip("this computer has a font for Sundanese")
    osm = street_grid().street([(0, -100), (30, -100)], name).save(tmp_path / "town.osm")
    warnings = run("nbs:quick", OSM=osm, BUDGET=1000, RUN_FOLDER=tmp_path / "run").warnings
    assert sum(f"“{name}”" in line for line in warnings) == 1


def test_only_the_newest_map_of_a_town_is_shown_so_that_no_name_comes_twice(load, tmp_path):
    def shown():
        nodes = QgsProject.instance().layerTreeRoot().findLayers()
        named = [one.layer() for one in nodes if one.isVisible() and one.name() == "Streets"]
        assert all(layer.labelsEnabled() for layer in named)
        return [Path(layer.source().split("|")[0]).name for layer in named]

    files = {"CANDIDATES": tmp_path / "c.gpkg"}
    given = {"OSM": street_grid().save(tmp_path / "town.osm"), "EXTENT": extent(-50, 500)}
    town = {"TOWN": tmp_path / "t.gpkg"}
    for _ in range(2):
        load("nbs:candidates", files, **town, **given)
        assert shown() == ["t.gpkg"]
        load("nbs:choose", {}, **files, **town, BUDGET=1e5, RUN_FOLDER=tmp_path / "run")
        assert shown() == ["backdrop.gpkg"]


def test_gaps_are_loaded_where_the_map_lacks_buildings(load, tmp_path):
    sketch = street_grid().street([(-290, 800), (880, 800)], "Far Road")
    sketch.street([(800, -290), (800, 800)], "Long Way")
    files = {"CANDIDATES": tmp_path / "c.gpkg"}
    given = {"OSM": sketch.save(tmp_path / "town.osm"), "EXTENT": extent(-300, 900)}
    layers = load("nbs:candidates", files, TOWN=tmp_path / "t.gpkg", **given)
    assert layers["Gaps in the map"].featureCount()


def test_a_plan_of_cells_takes_the_towns_map_names_and_residents(
    run, town_corner, planned, tmp_path
):
    osm, folder = Path(town_corner["LAND_USE"]).with_name("town.osm"), planned
    town = run(
        "nbs:candidates",
        OSM=osm,
        EXTENT=CORNER,
        CANDIDATES=tmp_path / "c.gpkg",
        TOWN=tmp_path / "t.gpkg",
    )["TOWN"]
    given = {name: value for name, value in town_corner.items() if name != "POPULATION"}
    done = run("nbs:plan", given, TOWN=town, RUN_FOLDER=folder, PROBLEM=tmp_path / "problem.tif")
    sites, streets = (
        rows(folder / "sites.gpkg"),
        {x["name"] for x in rows(f"{town}|layername=streets")},
    )
    assert {site["name"].split(" (")[0] for site in sites} <= streets
    assert len({(site["name"], site["type"]) for site in sites}) == len(sites)
    assert all(site["residents"] is not None for site in sites)
    overview, sheet = pages(run("nbs:print", RUN_FOLDER=folder, SHEETS=1)["PDF"])
    assert "open ground" not in overview and "Buildings" in overview  # in the first run's layout
    assert rows(folder / "list.xlsx")[0]["Nearest street"] in sheet
    run(
        "nbs:tradeoff",
        PROBLEM=done["PROBLEM"],
        BUDGETS="5000,9000",
        TOWN=town,
        TABLE=tmp_path / "t.csv",
        REPORT=tmp_path / "t.html",
    )
    for report in (folder / "report.html", tmp_path / "t.html"):
        assert 'class="explorer"' in report.read_text(encoding="utf-8")
    run("nbs:plan", town_corner, RUN_FOLDER=folder)
    with opened(folder) as project:
        assert [name for name, is_on in tree(project)[1] if is_on] == ["Plan", "Backdrop"]


def test_a_plan_refuses_the_town_of_another_place(run, town_corner, found, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"TOWN .* does not overlap"):
        run("nbs:plan", town_corner, TOWN=found["TOWN"], PLAN=tmp_path / "plan.tif")


def test_a_canopy_is_drawn_where_it_stands(provider):
    codes = np.zeros((50, 61), np.uint8)
    codes[8:20, 40:61], codes[30:] = 12, UNSURVEYED
    discs = canopy_discs(
        Canopy(
            Grid(crs_wkt="", left=1000, top=5000, cell_size=2, width=61, height=50), codes, False
        )
    )
    places = np.concatenate([places_of(shape) for shape in discs.shapes])
    assert places.min(axis=0).tolist() == [1084, 4964] and places.max(axis=0).tolist() == [
        1121,
        4980,
    ]
    assert len(places) == 18 and set(discs.fields["crown"]) == {5, 11}


def test_a_still_map_is_a_picture_that_qgis_can_draw(found):
    layers = town_layers(TownFile(str(found["TOWN"])).read())
    plot = rectangle(LEFT + 20, TOP + 20, LEFT + 60, TOP + 60)
    marks = [Mark(plot, proposed("green_roof", "#e69f00"), "Roof", 1)]
    shares = []
    for margin in (300, 20):
        scene = Scene(layers, marks, corners([plot]) + [[-margin], [margin]])
        (text,) = outline_maps({"All": scene}, (60, 60))
        image = QImage(900, 900, QImage.Format.Format_RGB32)
        image.fill(0)
        QSvgRenderer(text.encode()).render(painter := QPainter(image), QRectF(300, 300, 300, 300))
        painter.end()
        row = [image.pixelColor(x, 450).name() for x in range(900)]
        assert set(row[:297] + row[603:]) == {"#000000"}  # nothing spills over the page
        shares.append(row.count("#e69f00") / 300)
    assert shares == pytest.approx([40 / 640 / 1.06, 40 / 80 / 1.06], abs=0.015)
