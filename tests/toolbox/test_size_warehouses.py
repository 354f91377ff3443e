"""Size warehouses, as an analyst runs it."""

import pytest

from support.layers import boxes, points, table
from support.toolbox import Feedback, refusal, run

RESULTS = "WAREHOUSES", "COVERAGE", "ROUTES"


def levels(level=("07", "big"), capacity=(10, 30), cost=(4, 9)):
    return table("sizes", level=list(level), capacity=list(capacity), cost=list(cost))


def case(**changes):
    """At 60 km/h, A reaches x and y in time, B reaches y, and nothing reaches z."""
    return {
        "DEMAND": points("towns", {"x": (-5, 0), "y": (5, 0), "z": (50, 0)}, need=[10, 8, 5]),
        "WEIGHT_FIELD": "need",
        "SITES": points("plots", {"A": (0, 0), "B": (11, 0)}),
        "LEVELS": levels(),
        "MAX_MINUTES": 10,
        "STRAIGHT_LINE": True,
        "DEFAULT_SPEED": 60,
        **changes,
    }


def built(outcome):
    return {row["site_id"]: row["level"] for row in outcome.rows("WAREHOUSES")}


def test_one_district_at_a_time_counts_on_the_same_stock(tmp_path):
    outcome = run("sizewarehouses", *RESULTS, **case(REPORT=tmp_path / "r.html"))
    assert built(outcome) == {"A": "07"}
    assert (outcome["OBJECTIVE"], outcome["UNSERVED"], outcome["STATUS"]) == (4, 5, "optimal")
    fields = "in_reach", "shortfall", "status", "near_id"
    assert [tuple(row[field] for field in fields) for row in outcome.rows("COVERAGE")] == [
        (10, 0, "met", "A"),
        (10, 0, "met", "A"),
        (0, 5, "too_far", "B"),
    ]
    assert [row["quantity"] for row in outcome.rows("ROUTES")] == [10, 8]
    assert "z (nearest site B, 39" in outcome.warnings
    assert "Not fully covered" in outcome.report
    for name, field in zip(RESULTS, ("level", "status", "site_id")):
        assert outcome.layer(name).renderer().classAttribute() == field


def test_all_at_once_counts_stock_once():
    outcome = run("sizewarehouses", *RESULTS, **case(SIMULTANEOUS=True))
    assert (built(outcome), outcome["OBJECTIVE"]) == ({"A": "07", "B": "07"}, 8)


def test_a_need_beyond_the_largest_level_is_covered_as_far_as_possible():
    outcome = run("sizewarehouses", *RESULTS, **case(LEVELS=levels(capacity=(2, 6))))
    assert built(outcome) == {"A": "big", "B": "07"}
    assert [row["shortfall"] for row in outcome.rows("COVERAGE")] == [4, 0, 5]
    assert "too small" in outcome.warnings


def test_the_rounding_reports_its_gap_to_the_lp_bound(tmp_path):
    outcome = run("sizewarehouses", **case(METHOD=1, REPORT=tmp_path / "r.html"))
    assert [outcome[name] for name in ("OBJECTIVE", "BOUND", "GAP")] == pytest.approx([4, 3, 25])
    assert outcome["STATUS"] == "feasible"
    assert "LP bound of 3, a gap of 25.00 %" in outcome.report


def test_nothing_is_built_in_an_area_to_avoid():
    outcome = run("sizewarehouses", *RESULTS, **case(AVOID=boxes("swamp", [(-1, -1, 1, 1)])))
    assert (built(outcome), outcome["UNSERVED"]) == ({"B": "07"}, 15)


def test_a_deadline_that_nobody_meets_still_gives_every_result(tmp_path):
    outcome = run("sizewarehouses", *RESULTS, **case(MAX_MINUTES=1, REPORT=tmp_path / "r.html"))
    assert (built(outcome), outcome["UNSERVED"]) == ({}, 23)
    assert "0 warehouses" in outcome.report


def test_level_zero_and_a_poor_level_are_pointed_out():
    given = case(LEVELS=levels(("none", "dear", "big"), (0, 10, 30), (0, 12, 9)))
    outcome = run("sizewarehouses", "WAREHOUSES", **given)
    assert built(outcome) == {"A": "big"}
    assert "means no warehouse" in outcome.log
    assert '"dear"' in outcome.warnings


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ({"level": ("a", None)}, ('"level"', "empty", "feature 2")),
        ({"level": ("a", "A ")}, ('"level"', "repeated")),
        ({"capacity": (10, None)}, ('"capacity"', "empty")),
        ({"capacity": (0, 5)}, ('"capacity"', "zero")),
        ({"cost": (4, -9)}, ('"cost"', "negative")),
        ({"cost": ("4", "ask")}, ('"cost"', "ask")),
        ({"level": (), "capacity": (), "cost": ()}, ("no rows",)),
    ],
)
def test_bad_levels_are_refused_by_name(columns, words):
    message = refusal("sizewarehouses", **case(LEVELS=levels(**columns)))
    assert all(word in message for word in ("sizes", *words)), message


@pytest.mark.parametrize("missing", ["WEIGHT_FIELD", "MAX_MINUTES"])
def test_the_need_and_the_deadline_are_required(missing):
    assert missing in refusal("sizewarehouses", **case(**{missing: None}))


def test_cancelling_writes_nothing(tmp_path):
    given = case(REPORT=tmp_path / "r.html", feedback=Feedback(cancel_at="Sizing"))
    assert "Cancelled" in refusal("sizewarehouses", **given)
    assert not (tmp_path / "r.html").exists()


def test_in_the_sample_flood_the_cut_off_are_named_with_a_site(sample):
    outcome = run(
        "sizewarehouses",
        *RESULTS,
        DEMAND=sample / "communities.geojson",
        WEIGHT_FIELD="people",
        SITES=sample / "sites.geojson",
        LEVELS=sample / "warehouse_levels.csv",
        MAX_MINUTES=25,
        ROADS=sample / "roads.geojson",
        CLOSURES=sample / "flood.geojson",
    )
    cut_off = [row for row in outcome.rows("COVERAGE") if row["status"] == "unreachable"]
    assert {row["place_name"] for row in cut_off} == {"Reed Landing", "Saltmarsh End"}
    assert all(row["near_id"] and row["near_min"] is None for row in cut_off)
    assert "Saltmarsh Warehouse" in outcome.warnings
