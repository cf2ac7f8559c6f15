"""The printed pages of a choice, and their agreement with its other files."""

import html
import re
import subprocess
import unicodedata
from types import SimpleNamespace

import numpy as np
import pytest
from folders import pages
from hamlet import rows
from making import vector
from mapping import FLAT, Sketch, edit, rows_of, wkt
from street_grid import extent
from support import read_json

TITLE = "Plan </script> =1+1 [% 1 %]"
LONG = "Avenue of the Old Harbour, from Saint Bartholomew's Passage to Upper Candlemakers' Row"
ID, CAPITAL = "Id of the candidate", "Cost to build (€)"  # columns of the spreadsheet
SHADE, RAIN = "New shade (m²)", "Rain held (m³)"
NUMBER = r"\d[\d,.]*(?: million)?"


def town():
    """Three streets of named flats, and a car park that could be a park."""
    sketch = Sketch().box(310, 40, 75, 70, {"amenity": "parking", "name": "Market Yard"})
    for row, name in enumerate(("South Street", "Middle Street", "North Street")):
        sketch.street([(0, 90 * row), (300, 90 * row)], name)
        for column in range(8):
            for side, y in (("N", 12), ("S", -28)):
                tags = {**FLAT, "name": f"House {row}{column}{side}", "building:levels": 8}
                sketch.box(5 + 37 * column, 90 * row + y, 25 + column, 16, tags)
    return sketch


def strips(path, count):
    """Districts from west to east, which every street crosses."""
    width = 480 / count
    shapes = [wkt(-50 + k * width, -50, width, 480) for k in range(count)]
    return vector(path, shapes, name=[f"Ward {letter}" for letter in "ABCDEFGH"[:count]])


def printed(run, files, folder, sheets, **more):
    """A run of nbs:choose, and the text of all that it shows."""
    run("nbs:choose", files, BUDGET_KIND="capital", RUN_FOLDER=folder, **more)
    markup = (folder / "report.html").read_text(encoding="utf-8")
    words = re.sub(r"<(script|style|svg)\b.*?</\1>|<[^>]*>", " ", markup, flags=re.DOTALL)
    pdf = run("nbs:print", RUN_FOLDER=folder, SHEETS=sheets)["PDF"]
    return SimpleNamespace(
        pdf=pdf,
        pages=pages(pdf),
        markup=markup,
        report=" ".join(html.unescape(words).split()),
        listed=[row for row in rows(folder / "list.xlsx") if row[ID]],
        summary=read_json(folder / "summary.json"),
    )


def find(run, sketch, folder, within):
    files = {"CANDIDATES": folder / "candidates.gpkg", "TOWN": folder / "town.gpkg"}
    run("nbs:candidates", files, OSM=sketch.save(folder / "town.osm"), EXTENT=extent(*within))
    return files


@pytest.fixture(scope="module")
def plan(run, tmp_path_factory):
    """Locked walls make its list long. Two bargains, of trees and of beds, get the two sheets."""
    folder = tmp_path_factory.mktemp("pages")
    files = find(run, town(), folder, (-50, 430))
    path = files["CANDIDATES"]
    for wall in rows_of(path, "green_wall"):
        edit(path, wall.id, status="locked_in", capital=3000)
    named = {(row.type, row.name): row.id for row in rows_of(path)}
    edit(path, named["street_tree", "Middle Street"], name=LONG, capital=100)
    edit(path, named["rain_garden", "South Street"], capital=1000)
    districts = {"DISTRICTS": strips(folder / "wards.gpkg", 7), "DISTRICT_NAME_FIELD": "name"}
    return printed(run, files, folder / "run", 2, BUDGET=1_777_000, TITLE=TITLE, **districts)


def value(said):
    return float(said.replace(",", "").removesuffix(" million")) * (1e6 if "m" in said else 1)


def figures(pattern, text):
    """The numbers at each # of the pattern, which must match just once."""
    (found,) = re.finditer(pattern.replace("#", f"({NUMBER})"), text)
    return [value(said.rstrip(",.")) for said in found.groups()]


def to(digits, exact):
    """What a figure may be once rounded. Below 10 it has two digits, and above no decimals."""
    step = 10.0 ** (int(f"{exact:e}".partition("e")[2]) - (digits if exact >= 100 else 2) + 1)
    return pytest.approx(exact, abs=step / 2 * 1.001 if exact else 0)


def money(exact):
    return pytest.approx(exact, rel=0.005)


def test_the_totals_agree_in_the_pdf_the_report_the_spreadsheet_and_the_summary(plan):
    summary, listed = plan.summary, plan.listed
    capital, shade, rain = (summary[key] for key in ("capital", "shade_m2", "rain_m3"))
    trees, count = summary["types"]["street_tree"]["quantity"], len(summary["projects"])
    assert min(trees, shade, rain) > 0
    assert [row[ID] for row in listed] == summary["projects"]
    sums = [sum(row[key] for row in listed) for key in (CAPITAL, SHADE, RAIN)]
    assert sums == pytest.approx([capital, shade, rain], abs=0.05)
    assert sum(row["Quantity"] for row in listed if row["Unit"] == "trees") == trees

    lead = r"For €#, this plan adds # trees[^€]*?, in # projects\. They"
    for text in (plan.pages[0], plan.report):
        assert figures(lead, text) == [money(capital), trees, count]
        assert figures("costs €# a year", text) == [money(summary["cost"])]
    large = [box["figure"] for box in summary["headline"]]
    assert figures("€# # m² # m³", " ".join(large)) == [money(capital), to(3, shade), to(3, rain)]
    assert unicodedata.normalize("NFKC", " ".join(large)) in plan.pages[0]
    assert all(f"{box['figure']} {box['label']}" in plan.report for box in summary["headline"])
    assert figures("All projects # # €#", plan.pages[3]) == [to(3, shade), to(3, rain), capital]


def test_each_option_has_its_figures_on_page_2_and_in_the_report(plan):
    options, summary = plan.summary["options"], plan.summary
    assert len({one["shade_m2"] for one in options.values()}) >= 3
    assert options["parks"]["newly_near"] > 0
    assert all(options["balanced"][key] == summary[key] for key in ("capital", "shade_m2"))
    labels = r"Balanced \(this plan\)", "Heat", "Rain", "Parks"
    for text in (plan.pages[1], plan.report):
        assert "What else the same money could buy" in text
        for label, one in zip(labels, options.values()):
            assert figures(f"{label} # # # # €#", text) == [
                one["projects"], to(3, one["shade_m2"]), to(3, one["rain_m3"]),
                to(2, one["newly_near"]), money(one["capital"]),
            ]  # fmt: skip


def test_the_whole_list_has_every_project_once_with_its_figures(plan):
    _, _, first, second, _, _ = pages(plan.pdf, "-raw")
    assert "The whole list The" in first and "The whole list, continued" in second
    lines = [re.search(r"To build (.*€[\d,]+)", page)[1] for page in (first, second)]
    *found, _ = re.findall(r"(.*?) (\S+) (\S+) €(\S+) ?", " ".join(lines))
    assert len(found) == len(plan.listed)
    for (words, *said), row in zip(found, plan.listed):
        assert words.startswith(f"{row['Rank']} {row['Name']} ")
        amounts = [0 if one == "–" else value(one) for one in said]
        assert amounts == [to(2, row[SHADE]), to(2, row[RAIN]), row[CAPITAL]], words
        card = rf"\b{row['Rank']}\. {re.escape(row['Name'])} \d[^€;]* €# to build"
        assert figures(card, plan.report) == [row[CAPITAL]]


def test_a_long_name_is_whole_on_the_list_and_on_its_sheet(plan):
    assert plan.listed[0]["Name"] == LONG and LONG in plan.report
    assert LONG in pages(plan.pdf, "-raw")[2]
    assert LONG.replace(",", "") in plan.pages[4]
    assert "1 Avenue of the Old Harbour (one stretch)" in plan.pages[0]
    assert not any("…" in page for page in plan.pages)


def test_the_districts_on_page_2_add_up_to_the_plan(plan):
    summary, table = plan.summary, plan.pages[1].partition("Who gains from this plan")[2]
    keys = "residents", "shade_m2", "rain_m3", "near_project", "capital"
    wards = sorted(summary["districts"], key=lambda row: -row["capital"])
    groups = {row["district"]: [row] for row in wards[:4]} | {"The other 3": wards[4:]}
    assert re.findall(r"Ward \w|The other \d", table) == list(groups)
    sums = [[sum(row[key] for row in group) for key in keys] for group in groups.values()]
    for name, (residents, shade, rain, near, capital) in zip(groups, sums):
        assert figures(f"{name} # # # # €#", table) == [
            to(2, round(residents)), to(3, round(shade)), to(3, round(rain)), to(2, round(near)),
            money(capital),
        ]  # fmt: skip
    assert list(map(sum, zip(*sums))) == pytest.approx([summary[key] for key in keys], rel=1e-5)


def test_the_title_stays_text(plan):
    assert plan.pages[0].startswith(TITLE) and plan.summary["title"] == TITLE
    assert all(f"<{tag}>{html.escape(TITLE)}</{tag}>" in plan.markup for tag in ("title", "h1"))
    assert plan.markup.count("</script>") == plan.markup.count("<script>") == 1


def sunny_share(pdf, page, left):
    """How much is yellow of the place of a map of shade, which starts `left` mm from the edge."""
    box = ["-x", 2 * left, "-y", 2 * 218, "-W", 2 * 88, "-H", 2 * 50]  # at 2 pixels a mm
    command = ["pdftoppm", "-f", page, "-l", page, "-r", 50.8, *box, pdf]
    picture = subprocess.check_output(list(map(str, command)))
    red, _, blue = np.frombuffer(picture[-3 * 176 * 100 :], np.uint8).reshape(-1, 3).T.astype(int)
    return np.mean((red > 240) & (red - blue > 30))


def test_a_sheet_of_trees_shows_their_shade_and_one_of_beds_has_room_for_notes(plan):
    (trees, beds), (planted, dug) = plan.pages[-2:], plan.listed[:2]
    assert (planted["Type"], dug["Type"]) == ("Street tree", "Rain garden")
    assert figures("# trees # m2 €# €", trees) == [planted["Quantity"], to(2, planted[SHADE]), 100]
    assert figures("# m2 # m3 €# €", beds) == [to(3, dug["Quantity"]), to(2, dug[RAIN]), 1000]
    for words in ("Shade today", "Shade once the trees are grown", "Yellow is full sun"):
        assert words in trees and words not in beds
    assert "Notes from the visit" in beds and "Notes from the visit" not in trees
    today, grown = (sunny_share(plan.pdf, 5, left) for left in (15, 107))
    assert today > grown + 0.02 > 0.2
    assert [sunny_share(plan.pdf, 6, left) for left in (15, 107)] == [0, 0]


def test_the_trees_and_the_beds_of_one_street_name_each_other(run, tmp_path):
    files = find(run, town(), tmp_path, (-50, 430))
    for row in rows_of(files["CANDIDATES"]):
        edit(files["CANDIDATES"], row.id, status="open" if "South S" in row.name else "rejected")
    both = printed(run, files, tmp_path / "run", 2, BUDGET=900_000)
    sheets = {row["Type"]: page for row, page in zip(both.listed, both.pages[-2:])}
    ranks = {row["Type"]: rank for rank, row in enumerate(both.listed, start=1)}
    assert f"with project {ranks['Rain garden']}, which lies between" in sheets["Street tree"]
    assert f"with project {ranks['Street tree']}, whose trees" in sheets["Rain garden"]
    assert "No plot is on offer for a park" in both.pages[1]


def test_a_map_that_lacks_buildings_warns_and_counts_no_residents(run, plan, tmp_path):
    sketch = town().street([(-290, 800), (880, 800)], "Far Road")
    files = find(run, sketch, tmp_path, (-50, 900))
    for park in rows_of(files["CANDIDATES"], "urban_park"):
        edit(files["CANDIDATES"], park.id, status="locked_in", capital=1)
    districts = {"DISTRICTS": strips(tmp_path / "wards.gpkg", 2), "DISTRICT_NAME_FIELD": "name"}
    thin = printed(run, files, tmp_path / "run", 2, BUDGET=300_000, **districts)
    for text in (thin.pages[0], thin.report):
        assert "The map lacks buildings" in text and "the residents cannot be counted" in text
        assert "Buildings missing from the map" in text  # the legend
    count = re.compile(r"\d\)? (more )?(residents|people)")
    assert all(map(count.search, (plan.pages[0], plan.report, plan.listed[0]["Why"])))
    for text in (*thin.pages, thin.report, *(row["Why"] for row in thin.listed)):
        assert not count.search(text) and "Roofs and paving cover" not in text

    assert thin.summary["newly_near_park"] > 0 and thin.listed[0]["Type"] == "Urban park"
    for column in ("Residents within reach", "Residents newly near a park"):
        assert {row[column] for row in thin.listed} == {None}
    for text in (thin.pages[1], thin.report):
        assert re.findall(r"(?:plan\)|Heat|Rain|Parks) \d+ \S+ \S+ (\S+) €", text) == ["–"] * 4
    assert re.findall(r"Ward \w (\S+) \S+ \S+ (\S+) €", thin.pages[1]) == [("–", "–")] * 2
    assert set(re.findall(r"€\S+ a year (\S+) \S+%", thin.report)) == {"–"}
    assert "District Residents" in plan.report and "District Residents" not in thin.report
