"""Pre-position stock, as Processing runs it."""

import itertools

import pytest

from support.layers import boxes, lines, points, table
from support.toolbox import Feedback, qgis_process, refusal, run

ID = "prepositionstock"
LAYERS = ("CENTRES", "STOCK", "TRIPS", "COVERAGE")


def demand(**columns):
    columns = {"name": ["Near", "Far"], "Water": [30, 40], "tents": [4, 0], **columns}
    return points("camps", {"A": (0, 10), "B": (20, 10)}, **columns)


def sites(**columns):
    columns = {"fixed_cost": [100, 5000], "capacity": [500, None], **columns}
    return points("stores", {"S1": (0, 0), "S2": (20, 9.9)}, **columns)


def items(**columns):
    usual = {"item": ["water", "tents"], "priority": [3, 1], "weight": [10, 25], "volume": [1, 5]}
    return table("items", **{**usual, "unit_cost": [2, 10], **columns})


def vehicles(**columns):
    usual = {"type": ["van"], "count": [1], "max_weight": [400], "max_volume": [60]}
    costs = {"work_min": [480], "dock_min": [5], "handle_min": [0.5], "cost_per_min": [1]}
    rows = max(map(len, columns.values()), default=1)
    return table("fleet", **{k: v * rows for k, v in {**usual, **costs}.items()} | columns)


def case(**changes):
    """From S1 it is 10 minutes to A, and 30 round the corner to B. S2 is too dear."""
    return {
        "DEMAND": demand(),
        "SITES": sites(),
        "ITEMS": items(),
        "VEHICLES": vehicles(),
        "ROADS": lines("roads", [[(0, 0), (0, 10), (20, 10)]], speed_kph=[60]),
        "BUDGET_BEFORE": 1000,
        "BUDGET_AFTER": 80.5,
        **changes,
    }


def test_the_sheet_is_the_one_worked_on_paper(tmp_path):
    done = run(ID, *LAYERS, **case(REPORT=tmp_path / "plan.html"))
    assert (done["OBJECTIVE"], done["STATUS"]) == (pytest.approx(100), "optimal")
    (centre,) = done.rows("CENTRES")
    assert (centre["site_id"], centre["stock_cost"], centre["trips"]) == ("S1", 180, 2)
    assert {r["item"]: r["quantity"] for r in done.rows("STOCK")} == {"water": 70, "tents": 4}
    first, second = done.rows("TRIPS")
    fields = ("vehicle", "water", "tents", "start_min", "arrive_min", "end_min", "km", "trip_cost")
    assert (first["demand_id"], first["type"], second["demand_id"]) == ("A", "van", "B")
    assert [first[f] for f in fields] == pytest.approx([1, 30, 4, 0, 23.5, 42, 20, 20], abs=0.01)
    assert [second[f] for f in fields] == pytest.approx([1, 40, 0, 42, 87, 127, 60, 60], abs=0.01)
    assert len(second["shape"].asPolyline()) >= 3  # round the corner
    rows = [(r["demand_id"], r["item"], r["need"], r["received"]) for r in done.rows("COVERAGE")]
    assert rows[:3] == [("A", "water", 30, 30), ("A", "tents", 4, 4), ("B", "water", 40, 40)]
    assert [done.layer(name).renderer().classAttribute() for name in ("TRIPS", "COVERAGE")] == [
        "site_id",
        "band",
    ]
    for title in ("The day at S1", "Where the money went", "Coverage by item", "30 of 30", "1:27"):
        assert title in done.report
    assert "What holds coverage back" not in done.report


@pytest.mark.parametrize(
    ("changes", "objective", "named"),
    [
        (lambda: {"BUDGET_AFTER": 79}, 50, "The budget for trips"),
        (
            lambda: {"SITES": sites(cap_tents=[2, None])},
            93.75,
            "The room for &#34;tents&#34; at S1",
        ),
        (lambda: {"SITES": sites(capacity=[54, 1])}, 75, "The room at S1"),
        (lambda: {"SITES": sites(cost_water=[21.5, None])}, 62.5, "The budget for centres"),
        (lambda: {"VEHICLES": vehicles(work_min=[117.1])}, 75, "The van fleet at S1"),
        (lambda: {"VEHICLES": vehicles(handle_tents=[999])}, 87.5, "fits a working day"),
        (
            lambda: {"ITEMS": items(max_min=[29, None]), "VEHICLES": vehicles(site_id=["S1"])},
            50,
            "response time of &#34;water&#34;",
        ),
        (lambda: {"VEHICLES": vehicles(max_weight=[100]), "MAX_VISITS": 1}, 25, "MAX_VISITS"),
    ],
)
def test_the_report_names_the_column_that_holds_coverage_back(tmp_path, changes, objective, named):
    done = run(ID, **case(REPORT=tmp_path / "plan.html", MAX_GAP=0, **changes()))
    assert done["OBJECTIVE"] == pytest.approx(objective)
    assert named in done.report.split("What holds coverage back")[1].split("</table>")[0]


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        (lambda: {"BUDGET_BEFORE": 0}, "(BUDGET_BEFORE): 0 of 0"),
        (lambda: {"BUDGET_AFTER": 0}, "(BUDGET_AFTER): 0 of 0"),
        (lambda: {"DEMAND": demand(Water=[0, 0], tents=[0, None])}, "Every need is zero"),
        (lambda: {"VEHICLES": vehicles(site_id=["S2"])}, "no vehicles, so they do not open: S1"),
        (lambda: {"VEHICLES": vehicles(count=[0])}, "no vehicles, so they do not open: S1, S2"),
        (lambda: {"AVOID": boxes("slide", [(-1, -1, 1, 1)])}, "inside an area to avoid"),
    ],
)
def test_an_empty_plan_comes_with_its_reason(tmp_path, changes, reason):
    extras = {"REPORT": tmp_path / "plan.html", "SENSITIVITY": True, "MIN_COVERAGE": 10}
    done = run(ID, *LAYERS, **case(**extras, **changes()))
    assert [len(done.rows(name)) for name in LAYERS] == [0, 0, 0, 4]
    assert reason in done.warnings
    assert "no centre opens" in done.report
    assert done["GAP"] == 0


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (lambda: {"VEHICLES": vehicles(site_id=["S9"])}, ('"fleet"', "site_id", '"S9"', "S1, S2")),
        (lambda: {"ITEMS": items(item=["water", "soap"])}, ('"camps"', '"soap"', '"items"')),
        (lambda: {"ITEMS": items(item=["water", "Water "])}, ("repeated", "once")),
        (lambda: {"ITEMS": items(weight=[10, None])}, ('"weight"', "feature 2", "empty")),
        (lambda: {"ITEMS": items(unit_cost=[None, 1])}, ('"unit_cost"', "feature 1", "empty")),
        (lambda: {"ITEMS": items(priority=[0, 0])}, ('"priority"', "zero")),
        (lambda: {"DEMAND": demand(tents=["4", "lots"])}, ('"camps"', '"lots"')),
        (lambda: {"SITES": sites(fixed_cost=[1, -1])}, ('"fixed_cost"', "negative")),
        (lambda: {"VEHICLES": vehicles(count=[1.5])}, ('"count"', "whole")),
        (lambda: {"VEHICLES": vehicles(pace=[0])}, ('"pace"', "zero")),
        (
            lambda: {
                "VEHICLES": vehicles(site_id=["1"]),
                "SITES": points("stores", [(0, 0)], fixed_cost=[1], capacity=[1]),
            },
            ("feature ids", "SITE_ID"),
        ),
    ],
)
def test_bad_input_is_named(changes, words):
    message = refusal(ID, "TRIPS", **case(**changes()))
    assert all(word in message for word in words), message


def test_a_misspelt_limit_and_a_part_of_a_unit_are_pointed_out():
    done = run(ID, "STOCK", **case(SITES=sites(cap_tent=[1, 1]), DEMAND=demand(tents=[3.5, 0])))
    assert '"cap_tent" is not used' in done.warnings
    assert 'part of a unit of "tents" stays unmet at: Near' in done.warnings
    assert done.by("STOCK", "item")["tents"]["quantity"] == 3


def test_rows_of_one_type_add_up_and_their_vehicles_are_numbered_apart():
    fleet = vehicles(site_id=["S1", None, "S1"], max_weight=[100, 100, 101])
    done = run(ID, "TRIPS", **case(VEHICLES=fleet, MAX_VISITS=1, BUDGET_AFTER=999))
    driven = sorted((row["vehicle"], row["demand_id"]) for row in done.rows("TRIPS"))
    assert driven == list(itertools.product((1, 2, 3), "AB"))


def test_a_least_coverage_is_met_or_the_most_that_can_be_is_stated():
    scarce = {"DEMAND": demand(Water=[10, 40], tents=[0, 0]), "SITES": sites(capacity=[20, 1])}
    met = run(ID, "COVERAGE", **case(**scarce, MIN_COVERAGE=30))
    assert [row["received"] for row in met.rows("COVERAGE")] == [8, 0, 12, 0]
    assert "MIN_COVERAGE" not in met.warnings
    missed = run(ID, "COVERAGE", **case(**scarce, MIN_COVERAGE=75, MAX_GAP=0))
    assert [row["received"] for row in missed.rows("COVERAGE")] == [4, 0, 16, 0]
    assert "75 % cannot be met" in missed.warnings
    assert "at least 40 %, and no plan can give more than 40 %" in missed.warnings


def test_sensitivity_shows_the_budget_that_buys_the_second_trip(tmp_path):
    done = run(ID, **case(BUDGET_AFTER=70, SENSITIVITY=True, REPORT=tmp_path / "plan.html"))
    assert done["OBJECTIVE"] == pytest.approx(50)
    assert "With +7 for trips, coverage is 50 %" in done.log
    assert "With +17.5 for trips, coverage is 100 %" in done.log
    assert "With +2 in each fleet, coverage is 50 %" in done.log
    assert "What more would buy" in done.report


def test_the_analysts_text_stays_text(tmp_path):
    odd = "<b>$x_{$ {item}"
    changes = {
        "DEMAND": demand(name=[odd, odd], type=[30, 40], **{odd: [4, 0]}),
        "ITEMS": items(item=["type", odd], max_min=[None, 1]),
        "VEHICLES": vehicles(type=[odd]),
    }
    done = run(ID, "TRIPS", **case(REPORT=tmp_path / "plan.html", **changes))
    assert [(row["type"], row["type_2"]) for row in done.rows("TRIPS")] == [(odd, 30), (odd, 40)]
    assert "<b>" not in done.report
    assert "&lt;b&gt;$x_{$ {item}" in done.report


def test_a_cancel_writes_nothing(tmp_path):
    parameters = case(TRIPS=tmp_path / "trips.gpkg")
    assert "Cancelled" in refusal(ID, feedback=Feedback(cancel_at="Choosing"), **parameters)
    assert not list(tmp_path.glob("trips*"))


def test_the_sample_runs_from_the_command_line(sample, tmp_path):
    files = {
        "DEMAND": "stock_plan_needs.geojson",
        "SITES": "stock_plan_sites.geojson",
        "ITEMS": "stock_plan_items.csv",
        "VEHICLES": "stock_plan_vehicles.csv",
        "ROADS": "roads.geojson",
        "CLOSURES": "flood.geojson",
    }
    written = {name: tmp_path / f"{name}.gpkg" for name in LAYERS}
    options = {"BUDGET_BEFORE": 70000, "BUDGET_AFTER": 2000, "MAX_GAP": 5, "TIME_LIMIT": 20}
    done, results = qgis_process(ID, sample, **files, **written, **options)
    assert done.returncode == 0, done.stderr
    assert 50 < results["OBJECTIVE"] <= results["BOUND"] < 100
    assert all(path.exists() for path in written.values())
