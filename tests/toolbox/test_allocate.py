"""Allocate supplies and Allocate teams, as an analyst runs them."""

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject

from relief_planner.algorithms.toolbox.allocation.pairing import item_name, pair
from support.layers import points, table, write_csv
from support.toolbox import Feedback, qgis_process, refusal, run

TIMES = {
    ("A", "x"): 10, ("A", "y"): 30, ("A", "z"): None,
    ("B", "x"): 40, ("B", "y"): 20, ("B", "z"): None,
}  # fmt: skip


def matrix(times):
    starts, ends = zip(*times)
    return table("times", from_id=list(starts), to_id=list(ends), minutes=list(times.values()))


def sites(**columns):
    return points("depots", {"A": (0, 0), "B": (9, 0)}, **{"stock_water": [6, 3], **columns})


def camps(**columns):
    positions = {"x": (2, 1), "y": (7, 1), "z": (4, 9)}
    return points("camps", positions, **{"water_need": [4, 8, 5], **columns})


def case(**changes):
    usual = {"SITES": sites(), "STOCK_FIELDS": "stock_water", "DEMAND": camps()}
    return {**usual, "NEED_FIELDS": "water_need", "MATRIX": matrix(TIMES), **changes}


def sent(outcome):
    return {(r["site_id"], r["demand_id"]): r["quantity"] for r in outcome.rows("SHIPMENTS")}


def test_a_shortage_worked_on_paper(tmp_path):
    given = case(SITES=sites(load=[1, 2]), HANDLING_FIELD="load", REPORT=tmp_path / "r.html")
    outcome = run("allocatesupplies", "SHIPMENTS", "BALANCE", "STOCK", **given)
    assert sent(outcome) == {("A", "x"): 3, ("A", "y"): 3, ("B", "y"): 3}
    assert (outcome["OBJECTIVE"], outcome["UNSERVED"]) == (3 * 11 + 3 * 31 + 3 * 22, 8)
    assert outcome["STATUS"] == "optimal"
    assert [(r["item"], r["unmet"], r["status"]) for r in outcome.rows("BALANCE")] == [
        ("water", 1, "short"),
        ("water", 2, "short"),
        ("water", 5, "unreachable"),
    ]
    assert "no way" in outcome.warnings
    assert "Who gets least" in outcome.report
    for name, field in {"SHIPMENTS": "site_id", "BALANCE": "status", "STOCK": "site_id"}.items():
        assert outcome.layer(name).renderer().classAttribute() == field


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"SHORTAGE": 1, "PRIORITY_FIELD": "rank"}, {("A", "x"): 1, ("A", "y"): 5, ("B", "y"): 3}),
        ({"SINGLE_SOURCE": True}, {("B", "x"): 3, ("A", "y"): 6}),
        ({"MAX_MINUTES": 20}, {("A", "x"): 4, ("B", "y"): 3}),
        ({"STOCK_FIELDS": None}, {("A", "x"): 4, ("B", "y"): 8}),
    ],
)
def test_each_option_changes_the_plan(options, expected):
    given = case(DEMAND=camps(rank=[1, 2, 1]), **options)
    assert sent(run("allocatesupplies", "SHIPMENTS", **given)) == expected


def test_the_report_says_what_is_left_and_what_must_be_held(tmp_path):
    report = tmp_path / "r.html"
    limited = run("allocatesupplies", "STOCK", **case(MAX_MINUTES=20, REPORT=report))
    assert [row["left"] for row in limited.rows("STOCK")] == [2, 0]
    assert "too far from those short of it" in limited.report
    free = run("allocatesupplies", "STOCK", **case(STOCK_FIELDS=None, SHORTAGE=1, REPORT=report))
    assert [(row["quantity"], row["stock"]) for row in free.rows("STOCK")] == [(4, None), (8, None)]
    assert "What each site must hold" in free.report
    assert "SHORTAGE has no effect" in free.warnings


@pytest.mark.parametrize(
    ("needs", "stocks", "paired"),
    [
        (["need_water", "Food need"], ["FOOD", "WaterStock"], [1, 0]),
        (["needles", "need_livestock"], ["livestock", "stock_needles"], [1, 0]),
        (["needwater", "needfood"], ["stockfood", "stockwater"], [1, 0]),
        (["people"], ["kits"], [0]),
    ],
)
def test_stock_pairs_with_need_by_name(needs, stocks, paired):
    assert pair(needs, stocks, in_order=False, source="STOCK_FIELDS") == paired


def test_an_item_keeps_the_analysts_spelling():
    fields = "need_Água", "needles", "livestock", "need"
    assert [item_name(field) for field in fields] == ["Água", "needles", "livestock", "need"]


def test_other_names_pair_only_when_asked():
    given = case(SITES=sites(b=[1, 1]), DEMAND=camps(c=[9, 9, 9]), NEED_FIELDS=["water_need", "c"])
    given["STOCK_FIELDS"] = "b;stock_water"
    assert "PAIR_IN_ORDER" in refusal("allocatesupplies", **given)
    outcome = run("allocatesupplies", "BALANCE", PAIR_IN_ORDER=True, **given)
    assert sum(row["received"] for row in outcome.rows("BALANCE") if row["item"] == "c") == 9
    assert "goes against the names" in outcome.warnings


def stock_table(site_id=("A", "A", "B"), item=("Water", "water ", "water"), quantity=(2, 4, 3)):
    columns = {"Site_ID": list(site_id), "item": list(item), "quantity": list(quantity)}
    return {"STOCK_FIELDS": None, "STOCK_TABLE": table("stock", **columns)}


def test_rows_of_a_stock_table_add_up():
    by_table = run("allocatesupplies", "SHIPMENTS", **case(**stock_table()))
    assert sent(by_table) == sent(run("allocatesupplies", "SHIPMENTS", **case()))


def test_stock_at_sites_that_are_not_selected_is_left_out():
    layer = QgsProject.instance().addMapLayer(sites())
    layer.selectByIds([1])
    chosen = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    outcome = run("allocatesupplies", "SHIPMENTS", **case(SITES=chosen, **stock_table()))
    assert sent(outcome) == {("A", "x"): 2, ("A", "y"): 4}
    assert "take no part (1): B" in outcome.warnings
    QgsProject.instance().removeMapLayer(layer)


def test_stock_at_a_site_with_no_position_is_left_out(tmp_path):
    rows = [("id", "lon", "lat"), ("A", 33, 0), ("B", "", "")]
    given = case(SITES=write_csv(tmp_path / "depots.csv", rows), **stock_table())
    outcome = run("allocatesupplies", "SHIPMENTS", **given)
    assert sent(outcome) == {("A", "x"): 2, ("A", "y"): 4}
    assert "take no part (1): B" in outcome.warnings


@pytest.mark.parametrize("algorithm", ["allocatesupplies", "allocateteams"])
@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (lambda: {"SITES": sites(stock_water=[6, -3])}, ("depots", "stock_water", "negative")),
        (lambda: {"SITES": sites(stock_water=["6", "lots"])}, ("feature 2", "lots")),
        (lambda: {"SITES": sites(b=[1, 1]), "STOCK_FIELDS": "stock_water;b"}, ('"b"', "1 of need")),
        (lambda: {"NEED_FIELDS": "water_need;water_need"}, ("more than once",)),
        (lambda: {"DEMAND": camps(water_need=[1e13, 1, 1])}, ("larger unit",)),
        (lambda: {**stock_table(), "STOCK_FIELDS": "stock_water"}, ("at once",)),
        (lambda: stock_table(site_id="AAQ"), ("site_id", '"Q"', "depots")),
        (lambda: stock_table(item=("water", "watr", "water")), ('No need is named like "watr"',)),
        (lambda: {**stock_table(), "SITES": points("depots", [(0, 0)])}, ("no id field",)),
        (lambda: {"DEMAND": camps(p=[1, -1, 1]), "PRIORITY_FIELD": "p"}, ('"p"', "negative")),
    ],
)
def test_bad_input_is_refused_by_name(algorithm, changes, words):
    message = refusal(algorithm, **case(**changes()))
    assert all(word in message for word in words), message


def test_empty_cells_are_reported():
    given = case(SITES=sites(stock_water=[6, None]), DEMAND=camps(p=[None, 2, 0]))
    outcome = run("allocatesupplies", "SHIPMENTS", PRIORITY_FIELD="p", **given)
    assert sent(outcome) == {("A", "x"): 2, ("A", "y"): 4}  # 1.2 and 4.8; x is nearer
    for words in ("count as zero", "count as 1", "come last"):
        assert words in outcome.warnings


@pytest.mark.parametrize(
    ("algorithm", "more"), [("allocatesupplies", ()), ("allocateteams", ("SCHEDULE",))]
)
@pytest.mark.parametrize("nothing", ["stock", "need"])
def test_with_nothing_to_send_every_result_is_still_written(algorithm, more, nothing, tmp_path):
    empty = {"SITES": sites(stock_water=[0, 0])}
    empty = empty if nothing == "stock" else {"DEMAND": camps(water_need=[0, 0, 0])}
    given = case(REPORT=tmp_path / "r.html", **empty)
    outcome = run(algorithm, "SHIPMENTS", "BALANCE", "STOCK", *more, **given)
    assert (sent(outcome), len(outcome.rows("BALANCE"))) == ({}, 3)
    assert outcome["UNSERVED"] == (17 if nothing == "stock" else 0)
    assert "Nothing" in outcome.report


def teams(**changes):
    incidents = camps(
        water_need=[1, 2, 0], work=[15, 60, 5], rank=[1, 2, 1], name=["<i>", "$y$", ""]
    )
    given = {"SITES": sites(stock_water=[1, 1]), "DEMAND": incidents}
    return case(**{**given, "SERVICE_FIELD": "work", "PRIORITY_FIELD": "rank", **changes})


def test_a_timetable_worked_on_paper(tmp_path):
    given = teams(MATRIX=matrix({**TIMES, ("x", "y"): 7}), REPORT=tmp_path / "r.html")
    outcome = run("allocateteams", "SHIPMENTS", "BALANCE", "SCHEDULE", **given)
    assert sent(outcome) == {("A", "x"): 1, ("A", "y"): 1, ("B", "y"): 1}
    assert (outcome["OBJECTIVE"], outcome["STATUS"]) == (60, "optimal")
    fields = "site_id", "unit", "demand_id", "after_id", "start_min", "end_min"
    assert [tuple(row[field] for field in fields) for row in outcome.rows("SCHEDULE")] == [
        ("A", 1, "y", None, 30, 90),
        ("A", 1, "x", "y", 97, 112),
        ("B", 1, "y", None, 20, 80),
    ]
    assert [row["ready_min"] for row in outcome.rows("BALANCE")] == [97, 30, None]
    onward = outcome.rows("SCHEDULE")[1]["shape"].asPolyline()
    assert onward[0] == outcome.by("BALANCE", "demand_id")["y"]["shape"].asPoint()
    assert "&lt;i&gt;" in outcome.report
    assert "<i>" not in outcome.report


def test_only_the_schedule_insists_on_times_between_incidents():
    assert "between incidents" in refusal("allocateteams", "SCHEDULE", **teams())
    outcome = run("allocateteams", "BALANCE", **teams())
    assert outcome.by("BALANCE", "demand_id")["x"]["ready_min"] == 90 + 30 + 10
    assert "by way of its site" in outcome.warnings
    assert "SERVICE_FIELD has no effect" in run("allocateteams", "SHIPMENTS", **teams()).warnings


def test_idle_units_are_pointed_out_when_an_incident_queues():
    given = teams(SITES=sites(stock_water=[1, 3]))
    given["DEMAND"] = camps(water_need=[1, 0, 1], work=[90, 0, 90], rank=[2, 1, 1])
    given["MATRIX"] = matrix({**TIMES, ("A", "z"): 5, ("B", "z"): 25, ("x", "z"): 7})
    warnings = run("allocateteams", "SCHEDULE", **given).warnings
    assert "z waits 107 minutes for water, of which B could send some in 25" in warnings


def test_half_a_team_is_refused():
    assert "not whole" in refusal("allocateteams", **teams(SITES=sites(stock_water=[1.5, 1])))


@pytest.mark.parametrize(
    ("algorithm", "step"), [("allocatesupplies", "Allocating"), ("allocateteams", "Drawing up")]
)
def test_cancelling_writes_nothing(algorithm, step, tmp_path):
    given = case(REPORT=tmp_path / "r.html", feedback=Feedback(cancel_at=step))
    assert "Cancelled" in refusal(algorithm, **given)
    assert not (tmp_path / "r.html").exists()


def test_located_centres_chain_in_through_the_real_program(sample, tmp_path):
    shared = {"DEMAND": sample / "supply_needs.geojson", "ROADS": sample / "roads.geojson"}
    centres = tmp_path / "centres.gpkg"
    located = run("locatecentres", SITES=sample / "sites.geojson", CENTRES=centres, **shared)
    ids = set(located.by("CENTRES", "site_id"))
    done, results = qgis_process(
        "allocatesupplies",
        SITES=centres,
        NEED_FIELDS="need_water;need_food",
        STOCK=tmp_path / "stock.csv",
        **shared,
    )
    assert results, done.stderr
    # What the sites must hold is itself a table of stock, and just enough.
    given = {"SITES": centres, "STOCK_TABLE": tmp_path / "stock.csv", **shared}
    again = run("allocatesupplies", "SHIPMENTS", NEED_FIELDS="need_food;need_water", **given)
    assert {site for site, _ in sent(again)} == ids
    assert again["UNSERVED"] == results["UNSERVED"] == 0
    assert again["OBJECTIVE"] == pytest.approx(results["OBJECTIVE"])
