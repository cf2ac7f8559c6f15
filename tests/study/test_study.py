"""nbs:study on this machine's threads."""

import re
import subprocess
import threading
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from study_cases import ENDLESS, NAMES, make_folder, random_problem, read_table, save

from nbs_planner.solver import Goal, solve
from nbs_planner.study.instances import Instance


@pytest.fixture
def folder(tmp_path):
    return make_folder(tmp_path / "problems")


@pytest.fixture
def table(tmp_path):
    return tmp_path / "table.csv"


@pytest.fixture
def study(run, folder, table):
    return lambda **more: run("nbs:study", {"FOLDER": folder, "TABLE": table, **more})


def solved_now(done):
    return sorted(re.findall(r"(?m)^(\w+)\.tif: ", done.log))


def test_each_row_is_that_of_a_solve_of_its_own(study, table):
    done = study(BUDGET_SHARE=0.2, WEIGHTS=["cost", 0.5, "pm10.peak", 1], EXPOSURE="all")
    rows = read_table(table)
    assert list(rows) == NAMES and (done["SOLVED_COUNT"], done["FAILED_COUNT"]) == (4, 0)
    assert (rows["San_Remo_XS_1"]["city"], rows["San_Remo_XS_1"]["size"]) == ("San_Remo", "XS")
    for seed, row in enumerate(rows.values()):
        problem = random_problem(seed)
        goal = Goal(budget_share=0.2, weights={"cost": 0.5}, exposure=("heat",))
        figures = solve(problem, goal).assessment
        trees, roofs = problem.masks.values()
        expected = {
            "objective": figures.objective,
            "budget": 0.2 * 30 * 30,
            "tree.cost": figures.types["tree"].cost,
            "heat.peak_after": figures.measures["heat"].peak_after,
            "gini_after": figures.access_after.gini,
            "forbidden_share": np.mean(trees * roofs == 0),
            "unusable_share": np.mean(trees + roofs == 0),
            "existing_share": np.mean(trees == 2),
        }
        assert {key: float(row[key]) for key in expected} == pytest.approx(expected)


def test_a_random_share_depends_on_the_name_and_the_seed_alone(study, folder, table):
    def shares(**more):
        study(RANDOM_BUDGET=True, **more)
        return {name: row["budget_share"] for name, row in read_table(table).items()}

    first = shares()
    (folder / "Alba_XS_2.tif").unlink()
    assert shares(RESUME=False) == {name: first[name] for name in NAMES[1:]}
    assert not set(shares(SEED=1).values()) & set(first.values())
    many = [Instance(Path(f"A_S_{k}.tif"), "").random_share(0) for k in range(4000)]
    counts, _ = np.histogram(many, bins=4, range=(0.3, 0.5))
    assert counts.sum() == 4000 and counts.min() > 900


@pytest.mark.parametrize(
    ("name", "city", "size"),
    [("Milan_L_10", "Milan", "L"), ("milan_xs", "milan", "XS"),
     ("La_Spezia_75_3", "La_Spezia", "75"), ("problem", "", ""), ("run_2", "", "")],
)  # fmt: skip
def test_a_name_gives_the_city_and_size(name, city, size):
    instance = Instance(Path(f"{name}.tif"), "")
    assert (instance.city, instance.size) == (city, size)


def test_a_bad_file_is_a_failed_row_and_is_tried_again(study, folder, table, tmp_path):
    (folder / "more").mkdir()
    (folder / "more" / "=cut.TIF").write_bytes((folder / "Alba_S_1.tif").read_bytes()[:300])
    (folder / "other.json").write_text("[]")
    for ignored in ("._Alba_S_1.tif", "notes.txt", "Kernels.json"):
        (folder / ignored).write_text("x")
    done = study(REPORT=tmp_path / "report.html")
    rows = read_table(table)
    assert (done["SOLVED_COUNT"], done["FAILED_COUNT"], len(rows)) == (4, 2, 6)
    assert rows["'=cut"]["status"] == "failed" and "cut.TIF" in rows["'=cut"]["message"]
    assert "2 of 6 files failed" in (tmp_path / "report.html").read_text(encoding="utf-8")
    save(folder / "more" / "=cut.TIF", random_problem(9))
    assert study()["FAILED_COUNT"] == 1


def test_only_unchanged_work_is_kept(study, folder, table):
    assert solved_now(study(BUDGET=200)) == sorted(NAMES)
    first = table.read_bytes()
    assert solved_now(study(BUDGET=200, THREADS=1, WEIGHTS=["cost", 1])) == []
    assert table.read_bytes() == first
    save(folder / "Alba_S_1.tif", random_problem(99))
    assert solved_now(study(BUDGET=200)) == ["Alba_S_1"]
    for change in ({"BUDGET": 201}, {"GAP": 0.01}, {"WEIGHTS": ["cost", 2]}, {"RESUME": False}):
        assert solved_now(study(**{"BUDGET": 200, **change})) == sorted(NAMES)


def test_a_line_cut_short_costs_one_row(study, table):
    study()
    journal = Path(f"{table}.progress")
    journal.write_bytes(journal.read_bytes()[:-40])
    assert len(solved_now(study())) == 1
    assert solved_now(study()) == []


def test_a_killed_study_resumes(qgis_process, study, folder, table):
    save(folder / "Zara_L_1.tif", random_problem(5, (60, 60)))
    pairs = [f"{k}={v}" for k, v in {**ENDLESS, "FOLDER": folder, "TABLE": table}.items()]
    command = qgis_process.command("run", "nbs:study", "--", "THREADS=1", *pairs)
    journal = Path(f"{table}.progress")
    with subprocess.Popen(command, env=qgis_process.environment) as process:
        while not journal.exists() or journal.read_bytes().count(b"\n") < 4:
            with pytest.raises(subprocess.TimeoutExpired):
                process.wait(0.05)
        process.kill()
    assert not table.exists()
    save(folder / "Zara_L_1.tif", random_problem(5))
    done = study(**ENDLESS)
    assert solved_now(done) == ["Zara_L_1"] and done["SOLVED_COUNT"] == 5


def test_a_cancel_stops_the_solves_and_keeps_the_finished_rows(run, folder, table):
    save(folder / "Alba_XS_1.tif", random_problem(5, (60, 60)))
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        parameters = {**ENDLESS, "FOLDER": folder, "TABLE": table, "THREADS": 2}
        run("nbs:study", parameters, cancel_when=lambda done: len(solved_now(done)) == 4)
    statuses = [row["status"] for row in read_table(table).values()]
    assert statuses == ["cancelled"] + 4 * ["optimal"]
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("nbs-study")]


def test_the_report_has_the_means_of_the_table(study, table, tmp_path):
    study(RANDOM_BUDGET=True, REPORT=tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    rows = read_table(table)

    def mean(column, names):
        return np.mean([float(rows[name][column]) for name in names])

    text = " ".join(re.sub("<[^>]+>", " ", page).split())
    for group, names in (("Alba XS", NAMES[:2]), ("All cities XS", [*NAMES[:2], NAMES[3]])):
        gini = f"{mean('gini_before', names):.3f} {mean('gini_after', names):.3f}"
        assert f"{group} {len(names)} {gini}" in text
        assert f"{group} {len(names)} 30 {mean('forbidden_share', names):.1%}" in text
        peak = mean("heat.peak_before", names) - mean("heat.peak_after", names)
        assert f"{group} {peak:.2f}" in text
    assert page.count("<img") == 4 and "<b>Roof" not in page


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"RANDOM_BUDGET": True, "BUDGET": 5}, "only one of them"),
        ({"FOLDER": "/no/such/folder"}, "does not exist"),
        ({"KERNELS": "/no/such/Kernels.json"}, "Kernels.json"),
        ({"WEIGHTS": ["noise.peak", 2]}, "No file could be solved.*noise.peak"),
    ],
)
def test_mistakes_get_one_clear_message(study, table, parameters, message):
    table.write_text("an earlier result")
    with pytest.raises(QgsProcessingException, match=message) as error:
        study(**parameters)
    assert "Traceback" not in str(error.value)
    assert table.read_text() == "an earlier result"


def test_an_empty_folder_is_refused(study, tmp_path):
    (tmp_path / "empty").mkdir()
    with pytest.raises(QgsProcessingException, match="holds no problem file"):
        study(FOLDER=tmp_path / "empty")


def test_the_papers_instances(study, shared, table):
    instances = shared / "data" / "instances"
    study(FOLDER=instances, KERNELS=instances / "Kernels.json", RANDOM_BUDGET=True, TIME_LIMIT=0.5)
    rows = read_table(table)
    assert len(rows) == 8
    assert all(float(row["objective"]) <= float(row["baseline"]) for row in rows.values())
    assert (rows["Rome_S_1644"]["city"], rows["Rome_S_1644"]["size"]) == ("Rome", "S")
    assert "how these files store missing data" in rows["Catania_XS_219"]["message"]
