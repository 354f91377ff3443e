"""The Processing models that come with the plugin."""

import pytest
from qgis.core import QgsApplication

from support.layers import table
from support.published import ROOT
from support.toolbox import qgis_process, run


def test_every_model_is_in_the_toolbox_and_valid():
    every = QgsApplication.processingRegistry().providerById("relief").algorithms()
    models = [algorithm for algorithm in every if algorithm.group() == "Examples"]
    assert len(models) == len(list(ROOT.glob("resources/models/*"))) > 0
    assert [model.validate() for model in models] == [(True, [])] * len(models)


def test_from_roads_to_supplies(sample, tmp_path):
    outcome = run(
        "From roads to supplies",
        "centres:Centres",
        "supplies:Stock",
        "access:Access",
        DEMAND=sample / "supply_needs.geojson",
        WEIGHT_FIELD="need_water",
        NEED_FIELDS=["need_water"],
        WORKING=sample / "health_posts.geojson",
        SITES=sample / "sites.geojson",
        OSM_FILE=sample / "roads.osm",
        CLOSURES=sample / "flood.geojson",
    )
    cut_off = [
        row["need_water"] for row in outcome.rows("access:Access") if row["status"] == "cut_off"
    ]
    assert sorted(cut_off) == [420, 610]
    load = {row["site_id"]: row["load"] for row in outcome.rows("centres:Centres")}
    assert {row["site_id"]: row["quantity"] for row in outcome.rows("supplies:Stock")} == load


@pytest.mark.parametrize(("budget", "unserved"), [(0, 210), (9, 0)])
def test_from_repairs_to_centres(sample, tmp_path, budget, unserved):
    done, _ = qgis_process(
        "From repairs to centres",
        tmp_path,
        DEMAND=sample / "communities.geojson",
        WEIGHT_FIELD="people",
        WORKING=sample / "health_posts.geojson",
        ROADS=sample / "roads.geojson",
        CLOSURES=sample / "road_damage.geojson",
        REPAIR_COST_FIELD="days",
        BUDGET=budget,
        **{"centres:Centres report": "centres.html", "repairs:Repairs": "repairs.gpkg"},
    )
    assert done.returncode == 0, done.stderr
    assert ("Eagle Fold</td>" in (tmp_path / "centres.html").read_text()) == bool(unserved)


def test_from_warehouses_to_trips(sample):
    limits = {"max_weight": [2000], "max_volume": [20], "work_min": [480]}
    outcome = run(
        "From warehouses to trips",
        "warehouses:Warehouses",
        "stock:Stock",
        "stock:Trips",
        DEMAND=sample / "stock_plan_needs.geojson",
        WEIGHT_FIELD="water",
        SITES=sample / "sites.geojson",
        LEVELS=sample / "warehouse_levels.csv",
        MAX_MINUTES=25,
        ITEMS=table("items", item=["water"], priority=[1], weight=[1], volume=[0], unit_cost=[1]),
        VEHICLES=table("vehicles", type=["truck"], count=[2], **limits),
        BUDGET_BEFORE=1e6,
        BUDGET_AFTER=0,
        ROADS=sample / "roads.geojson",
    )
    room = {row["site_id"]: row["capacity"] for row in outcome.rows("warehouses:Warehouses")}
    held = {row["site_id"]: row["quantity"] for row in outcome.rows("stock:Stock")}
    assert all(units <= room[site] for site, units in held.items())
    assert sum(row["water"] for row in outcome.rows("stock:Trips")) == sum(held.values()) > 0
