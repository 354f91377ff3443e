"""Plan the supply chain, as the analyst runs it."""

from collections import Counter

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from relief_planner.algorithms.solver.limits import Budget
from support.layers import boxes, lines, points, table
from support.toolbox import Feedback, qgis_process, refusal, rows_of, run

LAYERS = ("FACILITIES", "MOVEMENTS", "ITINERARIES", "UNMET")
PLACES = {"L": (0, 0), "F": (40, 0), "S": (60, 0), "P": (60, 8), "Q": (75, 0)}
TIMES = (("L", "F", 50), ("F", "S", 22), ("S", "P", 9), ("S", "Q", 18), ("P", "L", 70))
ON_PAPER = (10 * 95 + 8 * 285) / 60


def sheet(name, header, *rows):
    return table(name, **dict(zip(header.split(), zip(*rows))))


def nodes(**columns):
    usual = {"tier": ["LC", "fosa", "SSA", "POD", "POD"], "name": [*"LFS", "<b>Pine</b>", "Quay"]}
    return points("nodes", PLACES, **usual | columns)


def goods(name, *rows):
    return sheet(name, "node_id item hour quantity", *rows)


def fleet(*rows):
    return sheet("fleet", "node_id mode hour count", *rows)


def times(*rows):
    return sheet("times", "from_id to_id minutes from_hour", *((*row, None)[:4] for row in rows))


@pytest.fixture
def valley():
    """One truck, whose first load reaches P at minute 95, and its second Q at minute 285."""
    return {
        "NODES": nodes(),
        "ITEMS": sheet("items", "item size urgency", ("water", 1, 1)),
        "SUPPLIES": goods("supplies", ("L", "water", 0, 30)),
        "NEEDS": goods("needs", ("P", "Water", 0, 10), ("Q", "water", 0, 8)),
        "MODES": sheet("modes", "mode capacity", ("truck", 10)),
        "FLEET": fleet(("L", "truck", 0, 1)),
        "MATRIX": times(*TIMES),
        "HOURS": 6,
        "MAX_GAP": 0,
    }


def legs(done):
    return [(r["from_id"], r["to_id"], r["end_min"], r["load"]) for r in done.rows("ITINERARIES")]


def test_a_valley_worked_out_on_paper(valley, tmp_path):
    done = run("plansupplychain", *LAYERS, **valley, REPORT=tmp_path / "plan.html")
    assert (done["OBJECTIVE"], done["STATUS"]) == (pytest.approx(ON_PAPER), "optimal")
    assert [leg[:2] for leg in legs(done)] == [
        tuple(pair) for pair in ("LF", "FS", "SP", "PL", "LF", "FS", "SQ")
    ]
    assert [row["water"] for row in done.rows("MOVEMENTS")] == [10, 10, 10, 0, 8, 8, 8]
    assert [(r["node_id"], r["tier"], r["to_min"]) for r in done.rows("FACILITIES")] == [
        ("F", "FOSA", 360),
        ("S", "SSA", 360),
    ]
    unmet = [row["unmet"] for row in done.rows("UNMET")]
    assert unmet == [10, 10, 0, 0, 0, 0, 0, 8, 8, 8, 8, 8, 0, 0]
    assert "The bottleneck is the number of vehicles" in done.report
    assert "<b>Pine" not in done.report
    assert done.layer("MOVEMENTS").renderer().type() == "categorizedSymbol"


def test_points_beyond_reach_are_named_and_the_rest_are_served(valley):
    done = run("plansupplychain", "UNMET", **valley | {"MATRIX": times(*TIMES[:3])})
    assert "No chain reaches these points, so they get nothing: Quay" in done.warnings
    assert done["OBJECTIVE"] == pytest.approx(10 * 95 / 60 + 8 * 6)
    assert done.rows("UNMET")[-1]["status"] == "unreachable"
    done = run("plansupplychain", **valley | {"HOURS": 1.7})
    assert "No vehicle can bring these goods within 1.7 hours: Quay" in done.warnings


@pytest.mark.parametrize("limit", [80, 900])
def test_the_plan_and_the_bottleneck_share_the_time_limit(valley, tmp_path, monkeypatch, limit):
    clocks, start = [], Budget.start

    def noted(limits, progress):
        clocks.append(limits.seconds)
        return start(limits, progress)

    monkeypatch.setattr(Budget, "start", noted)
    run("plansupplychain", **valley, TIME_LIMIT=limit)
    run("plansupplychain", **valley, TIME_LIMIT=limit, REPORT=tmp_path / "plan.html")
    alone, plan, bottleneck = clocks
    assert alone == plan + bottleneck == limit


def test_goods_stay_in_their_state(valley):
    done = run("plansupplychain", **valley | {"NODES": nodes(state=[None, "A", "a", "A", "B"])})
    assert "so they get nothing: Quay" in done.warnings


def test_urgency_of_a_need_changes_who_is_first(valley):
    rows = ("P", "water", 0, 10, None), ("Q", "water", 0, 10, 4)
    needs = sheet("needs", "node_id item hour quantity urgency", *rows)
    more = {"NEEDS": needs, "MATRIX": times(*TIMES, ("Q", "L", 70))}
    assert run("plansupplychain", **valley | more)["OBJECTIVE"] == pytest.approx(
        (40 * 105 + 10 * 275) / 60
    )


def test_limits_and_travel_times_change_over_time(valley):
    limits = sheet("limits", "node_id from_hour veh_out_h_truck", ("L", 1, 0), ("L", 4, 1))
    assert run("plansupplychain", **valley, LIMITS=limits)["OBJECTIVE"] == pytest.approx(
        ON_PAPER + 8
    )
    slower = times(*TIMES, ("L", "F", 80, 2))
    assert run("plansupplychain", **valley | {"MATRIX": slower})["OBJECTIVE"] == pytest.approx(
        ON_PAPER + 4
    )


def test_a_closure_holds_only_between_its_hours(valley):
    del valley["MATRIX"]
    road = lines("roads", [[(0, 0), (40, 0), (60, 0), (75, 0)], [(60, 0), (60, 8)]])
    flood = boxes("flood", [(10, -1, 12, 1)], from_hour=[0], to_hour=[2])
    valley |= {"ROADS": road, "CLOSURES": flood, "DEFAULT_SPEED": 60, "MAX_GAP": 5}
    first = run("plansupplychain", "MOVEMENTS", **valley).rows("MOVEMENTS")[0]
    assert (first["from_id"], first["start_min"]) == ("L", 120)


def test_a_site_closes_so_that_another_can_open(valley):
    tiers = sheet(
        "tiers",
        "tier ships_to temporary local max_open",
        ("port", "hub", "no", "no", None),
        ("hub", "camp", "yes", "no", 1),
        ("camp", None, "no", "no", None),
    )
    valley |= {
        "TIERS": tiers,
        "NODES": nodes(tier=["port", "hub", "hub", "camp", "camp"]),
        "MATRIX": times(*((*pair, 30) for pair in ("LF", "FP", "PL", "LS", "SQ"))),
    }
    assert run("plansupplychain", **valley)["OBJECTIVE"] == pytest.approx(10 + 8 * 6)
    done = run("plansupplychain", "FACILITIES", **valley, RELOCATE_HOURS=2)
    assert done["OBJECTIVE"] == pytest.approx(10 + 8 * 2.5)
    assert [(r["node_id"], r["from_min"], r["to_min"]) for r in done.rows("FACILITIES")] == [
        ("F", 0, 120),
        ("S", 120, 240),
    ]


def test_fairness_that_is_missed_is_reported(valley):
    done = run("plansupplychain", **valley, MIN_NEED_SHARE=50, CHECK_HOURS="1")
    assert "MIN_NEED_SHARE is missed at hour 1 by 9 units" in done.warnings
    assert done["OBJECTIVE"] == pytest.approx(ON_PAPER)


@pytest.mark.parametrize("empty", ["SUPPLIES", "NEEDS", "FLEET"])
def test_with_nothing_to_do_nothing_moves(valley, empty, tmp_path):
    valley[empty].dataProvider().truncate()
    done = run("plansupplychain", *LAYERS, **valley, REPORT=tmp_path / "plan.html")
    assert not done.rows("MOVEMENTS")
    assert done["OBJECTIVE"] == (0 if empty == "NEEDS" else 18 * 6)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda: {"NODES": nodes(tier=["LC", "DEPOT", *["POD"] * 3])}, ['"tier"', "DEPOT", "FOSA"]),
        (lambda: {"NODES": nodes(load_h_boat=[1] * 5)}, ["load_h_boat", "truck"]),
        (lambda: {"NEEDS": goods("needs", ("X9", "water", 0, 1))}, ['"needs"', "X9"]),
        (lambda: {"NEEDS": goods("needs", ("P", "rice", 0, 1))}, ['"item"', "rice"]),
        (lambda: {"NEEDS": goods("needs", ("S", "water", 0, 1))}, ["hands goods out"]),
        (lambda: {"FLEET": fleet(("L", "boat", 0, 1))}, ['"mode"', "boat"]),
        (lambda: {"FLEET": fleet(("L", "truck", 2, -1))}, ["hour 2", "truck"]),
        (lambda: {"FLEET": table("fleet", mode=["truck"], hour=[0], count=[1])}, ['"node_id"']),
        (lambda: {"NODES": nodes(storage=[5, *[None] * 4])}, ["No plan can keep", "storage"]),
        (lambda: {"SHORT_STEP": 7}, ["SHORT_STEP (7)", "LONG_STEP (30)"]),
        (lambda: {"HOURS": 2000}, ["too large", "SHORT_STEP=30"]),
        (lambda: {"MIN_POINT_SHARE": 60}, ["MIN_POINT_SHARE", "50"]),
        (lambda: {"MIN_NEED_SHARE": 10, "CHECK_HOURS": "noon"}, ["CHECK_HOURS", "noon"]),
    ],
)
def test_bad_input_is_named(valley, change, words):
    message = refusal("plansupplychain", **valley | change())
    assert all(word in message for word in words), message


def test_enumeration_counts_the_combinations_and_refuses_too_many(valley):
    places = PLACES | {f"S{k}": (50, k) for k in range(39)}
    valley["NODES"] = points(
        "nodes", places, tier=["LC", "FOSA", "SSA", "POD", "POD"] + ["SSA"] * 39
    )
    message = refusal("plansupplychain", **valley, MAX_SSA=5, LOCATION_METHOD=2)
    assert "658,008 combinations" in message


def test_cancel_writes_nothing(valley, tmp_path):
    with pytest.raises(QgsProcessingException):
        run("plansupplychain", feedback=Feedback("Planning"), **valley, UNMET=tmp_path / "u.gpkg")
    assert not list(tmp_path.iterdir())


def test_the_sample_through_qgis_process(sample, tmp_path):
    tables = ("TIERS", "ITEMS", "SUPPLIES", "NEEDS", "MODES", "FLEET")
    done, results = qgis_process(
        "plansupplychain",
        sample,
        **{name: f"chain_{name.lower()}.csv" for name in tables},
        NODES="chain_nodes.geojson",
        ROADS="roads.geojson",
        CLOSURES="flood.geojson",
        HOURS=8,
        MAX_GAP=10,
        START_TIME="2026-03-01T07:00",
        MOVEMENTS=tmp_path / "movements.gpkg",
    )
    assert results, done.stderr
    layer = QgsVectorLayer(results["MOVEMENTS"])
    layer.loadDefaultStyle()
    assert layer.temporalProperties().isActive()
    rows, bends = rows_of(layer), Counter()
    for row in rows:
        bends[row["mode"]] += row["shape"].constGet().nCoordinates() - 2
        assert row["starts"].secsTo(row["ends"]) == 60 * (row["end_min"] - row["start_min"])
    assert bends["truck"] > bends["helicopter"] == 0
    assert {row["mode"] for row in rows if row["to_name"] == "Isla Veru"} == {"helicopter"}
