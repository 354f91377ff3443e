"""Prioritise repairs. Roads run at 60 km/h unless stated, so a kilometre is a minute."""

from dataclasses import replace

import pytest
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings
from qgis.PyQt.QtCore import QSize

from relief_planner.algorithms.toolbox.access import repairs
from support.damaged_grid import DamagedGrid
from support.layers import boxes, lines, lonlat, points
from support.repairs import affordable_sets, outcome
from support.toolbox import Feedback, qgis_process, refusal, run

BRIDGES = {"outer": (6, 0), "inner": (3, 0), "side": (0, 2)}


def valley(**changes):
    """A town behind two bridges on one road, and a hamlet behind a third."""
    return {
        "DEMAND": points("villages", {"town": (10, 0), "hamlet": (0, 4)}, people=[100, 10]),
        "WEIGHT_FIELD": "people",
        "SITES": points("hospitals", {"H": (0, 0)}),
        "ROADS": lines("roads", [[(0, 0), (10, 0)], [(0, 0), (0, 4)]], speed_kph=[60, 60]),
        "CLOSURES": points("bridges", BRIDGES),
        "BUDGET": 2,
        **changes,
    }


def labels_drawn(layer):
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(400, 400))
    settings.setExtent(layer.extent().buffered(0.02))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    return {label.labelText for label in results.labelsWithinRect(settings.extent())}


def chosen(result):
    return [row["closure_id"] for row in result.rows("REPAIRS")]


@pytest.mark.parametrize("seed", range(48))
def test_the_plan_is_the_best_of_all(seed):
    grid, budget = DamagedGrid(seed), [1, 2, 2.5, 3, 4][seed % 5]
    result = run(
        "prioritiserepairs", "REPAIRS", **grid.parameters(), REPAIR_COST_FIELD="cost", BUDGET=budget
    )

    def after(repaired):
        return outcome(grid.minutes(repaired), grid.weight, grid.limit)

    plan = list(map(int, chosen(result)))
    lost, minutes = min(map(after, affordable_sets(grid.cost, budget)))
    assert sum(grid.cost[k] for k in plan) <= budget
    assert after(plan) == pytest.approx((lost, minutes), rel=1e-4)
    assert result["CUT_OFF"] == lost - after(range(7))[0]
    assert (result["OBJECTIVE"], result["STATUS"]) == (pytest.approx(minutes, rel=1e-4), "optimal")
    assert result["BOUND"] <= minutes * (1 + 1e-5)
    for rank, row in enumerate(result.rows("REPAIRS")):
        assert row["regained"] == after(plan[:rank])[0] - after(plan[: rank + 1])[0]


def test_two_bridges_on_one_road_are_mended_together_from_the_site_outward():
    result = run("prioritiserepairs", "REPAIRS", "ACCESS", **valley())
    rows = result.rows("REPAIRS")
    assert [(r["closure_id"], r["rank"], r["stage"], r["regained"], r["spent"]) for r in rows] == [
        ("inner", 1, 1, 0, 1),
        ("outer", 2, 1, 100, 2),
    ]
    assert list(rows[0]["shape"].centroid().asPoint()) == pytest.approx(lonlat((3, 0)), abs=1e-6)
    assert (result["CUT_OFF"], result["OBJECTIVE"]) == (10, pytest.approx(1000))
    town, hamlet = result.rows("ACCESS")
    assert (town["status"], town["damage_min"], hamlet["status"]) == ("unchanged", None, "cut_off")


def test_one_repair_goes_where_it_helps_alone():
    assert chosen(run("prioritiserepairs", "REPAIRS", **valley(BUDGET=1))) == ["side"]


def test_a_flood_stays_unless_it_has_a_cost_and_holds_the_bridge_under_it():
    flood = boxes("flood", [(5, -1, 7, 1)], id=["flood"], days=[2])
    result = run("prioritiserepairs", "REPAIRS", **valley(MORE_CLOSURES=[flood], BUDGET=9))
    assert (chosen(result), result["CUT_OFF"]) == (["side"], 100)
    given = valley(
        CLOSURES=points("bridges", BRIDGES, days=[1, 1, None]),
        MORE_CLOSURES=[flood],
        REPAIR_COST_FIELD="days",
    )
    assert chosen(run("prioritiserepairs", "REPAIRS", **{**given, "BUDGET": 3.9})) == []
    result = run("prioritiserepairs", "REPAIRS", "AFFECTED_ROADS", **{**given, "BUDGET": 9})
    assert (chosen(result), result["CUT_OFF"]) == (["inner", "flood", "outer"], 10)
    assert result.rows("REPAIRS")[1]["km"] == pytest.approx(2)
    assert [row["closure_id"] for row in result.rows("AFFECTED_ROADS")] == ["side"]


def test_clearing_the_slower_of_two_leaves_the_other_in_force():
    mud = boxes("mud", [(2, -1, 4, 1)] * 2, id=["deep", "thin"], left=[0.25, 0.5], days=[1, 1])
    given = valley(CLOSURES=mud, CLOSURE_FACTOR_FIELD="left", REPAIR_COST_FIELD="days")
    rows = run("prioritiserepairs", "REPAIRS", **given).rows("REPAIRS")
    assert {row["closure_id"]: row["saved_min"] for row in rows} == pytest.approx(
        {"deep": 400, "thin": 200}
    )
    assert chosen(run("prioritiserepairs", "REPAIRS", **{**given, "BUDGET": 1})) == ["deep"]


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        (lambda: {"BUDGET": 0.5}, "pays for no repair"),
        (lambda: {"CLOSURES": boxes("flood", [(2, -1, 4, 1)])}, "REPAIR_COST_FIELD"),
        (lambda: {"CLOSURES": points("bridges", [(50, 50)])}, "touch no road"),
        (lambda: {"CLOSURES": points("bridges", [])}, "closes nothing"),
        (lambda: {"DEMAND": points("villages", [(10, 0)], people=[0])}, "is zero"),
    ],
)
def test_an_empty_plan_says_why(changes, warning, tmp_path):
    given = valley(**changes(), REPORT=tmp_path / "report.html")
    result = run("prioritiserepairs", "REPAIRS", "ACCESS", **given)
    assert (chosen(result), result["STATUS"]) == ([], "optimal")
    assert warning in result.warnings
    assert "No repair" in result.report


def test_closures_that_share_an_id_are_named():
    twins = points("bridges", list(BRIDGES.values()), id=["B", "B", "C"])
    assert "share an id (B)" in run("prioritiserepairs", **valley(CLOSURES=twins)).warnings


def test_bad_input_is_refused_with_a_remedy():
    assert "CLOSURES" in refusal("prioritiserepairs", **valley(CLOSURES=None))
    assert "need roads" in refusal("prioritiserepairs", **valley(ROADS=None, STRAIGHT_LINE=True))
    assert 'no field "days"' in refusal("prioritiserepairs", **valley(REPAIR_COST_FIELD="days"))
    priced = points("bridges", BRIDGES, days=["1", "a lot", "2"])
    message = refusal("prioritiserepairs", **valley(CLOSURES=priced, REPAIR_COST_FIELD="days"))
    assert all(part in message for part in ('"bridges"', '"days"', "feature 2", "a lot"))


def test_with_no_time_there_is_still_a_plan():
    result = run("prioritiserepairs", "REPAIRS", **valley(TIME_LIMIT=0))
    assert (chosen(result), result["STATUS"]) == (["inner", "outer"], "feasible")
    assert result["BOUND"] <= result["OBJECTIVE"]


def test_a_plan_that_the_whole_network_does_not_bear_out_is_not_written(monkeypatch):
    reduce = repairs.reduce_for_repairs

    def too_quick(*arguments):
        network = reduce(*arguments)
        return replace(network, minutes=network.minutes / 2)

    monkeypatch.setattr(repairs, "reduce_for_repairs", too_quick)
    assert "failed its final check" in refusal("prioritiserepairs", "REPAIRS", **valley())


def test_the_report_gives_the_order_and_the_map_labels_it(tmp_path):
    named = points("bridges", BRIDGES, NAME=["Far", "<i>Near</i>", "Side"])
    given = valley(CLOSURES=named, REPORT=tmp_path / "report.html")
    result = run("prioritiserepairs", "REPAIRS", **given)
    assert "reconnects 100 of the 110" in result.report
    assert "Start with &lt;i&gt;Near&lt;/i&gt;." in result.report
    assert labels_drawn(result.layer("REPAIRS")) == {"1", "2"}


@pytest.mark.parametrize("step", ["Finding", "Choosing"])
def test_a_cancel_writes_nothing(step, tmp_path):
    given = valley(REPAIRS=tmp_path / "repairs.gpkg", feedback=Feedback(cancel_at=step))
    assert "Cancelled" in refusal("prioritiserepairs", **given)
    assert not (tmp_path / "repairs.gpkg").exists()


def test_the_example_of_the_manual_runs_in_qgis_process(sample, tmp_path):
    done, results = qgis_process(
        "prioritiserepairs",
        cwd=sample,
        DEMAND="communities.csv",
        WEIGHT_FIELD="people",
        SITES="health_posts.geojson",
        ROADS="roads.geojson",
        CLOSURES="road_damage.geojson",
        MORE_CLOSURES=["flood.geojson", "broken_bridges.geojson"],
        REPAIR_COST_FIELD="days",
        BUDGET=4,
        REPAIRS=tmp_path / "repairs.shp",
    )
    assert results, done.stderr
    # Eagle Fold, and the two villages in the flood.
    assert (results["CUT_OFF"], results["STATUS"]) == (210 + 610 + 420, "optimal")
    assert results["BOUND"] == pytest.approx(results["OBJECTIVE"], rel=1e-4)
