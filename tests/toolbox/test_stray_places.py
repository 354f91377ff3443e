"""A slip in a position is named and moves no centre, while a remote place stays usable."""

import pytest
from qgis.core import QgsFeature, QgsGeometry

from support.layers import lines, points, table
from support.toolbox import refusal, run

VALLEY = {f"v{k}": (85.3 + k % 3 / 50, 27.7 + k // 3 / 50) for k in range(6)}


def places(name, positions):
    lon, lat = zip(*positions.values())
    return table(name, id=list(positions), lon=list(map(float, lon)), lat=list(map(float, lat)))


def locate(demand, **parameters):
    parameters = {"COUNT": 2, "GOAL": 1, "STRAIGHT_LINE": True, **parameters}
    return run("locatecentres", "CENTRES", "ASSIGNMENTS", DEMAND=demand, **parameters)


@pytest.mark.parametrize(
    ("position", "fault"),
    [
        ((0, 0), "is at 0, 0"),
        ((27.71, 85.31), "has latitude and longitude swapped (latitude 27.71, longitude 85.31"),
        ((85.31, -27.71), "has a coordinate with the wrong sign"),
        ((8.531, 27.71), "is very far from all the others"),
        ((85.31, 0), "is very far from all the others"),
    ],
)
def test_a_slip_is_named_and_left_out_unless_it_is_kept(position, fault, tmp_path):
    demand = places("camps", {**VALLEY, "slip": position})
    outcome = locate(demand, REPORT=tmp_path / "r.html")
    assert f"slip {fault}" in outcome.warnings
    assert "doubtful position (1): slip" in outcome.report
    assert outcome["OBJECTIVE"] == locate(places("camps", VALLEY))["OBJECTIVE"]
    kept = locate(demand, KEEP_REMOTE=True)
    assert "slip" in kept.by("CENTRES", "site_id")
    assert f"slip {fault}" in kept.warnings


def test_a_swap_that_gives_an_impossible_latitude():
    luzon = {"a": (120.9, 14.5), "b": (121, 14.6), "slip": (14.55, 120.95)}
    outcome = locate(places("camps", luzon))
    assert "slip has latitude and longitude swapped" in outcome.warnings
    assert set(outcome.by("ASSIGNMENTS", "demand_id")) == {"a", "b"}


def test_the_origin_of_a_projected_crs_is_a_slip_too():
    sites = points("sites", [(0, 2000), (1, 2000), (2, 2000)], crs="EPSG:32636")
    feature = QgsFeature()
    feature.setGeometry(QgsGeometry.fromWkt("Point (0 0)"))
    sites.dataProvider().addFeatures([feature])
    outcome = run("traveltimes", "TIMES", ORIGINS=sites, STRAIGHT_LINE=True)
    assert "feature 4 is at 0, 0" in outcome.warnings


def test_an_island_is_named_and_served():
    outcome = locate(places("camps", {**VALLEY, "island": (88, 27.7)}))
    assert "island is far from all the others" in outcome.warnings
    assert outcome.by("ASSIGNMENTS", "demand_id")["island"]["status"] == "served"


def test_a_national_warehouse_is_usable():
    sites = places("sites", {"a": (85.3, 27.7), "b": (85.4, 27.7), "hub": (77.2, 28.6)})
    outcome = locate(places("camps", VALLEY), SITES=sites, COUNT=3)
    assert "hub is very far" in outcome.warnings
    assert "Left out" not in outcome.warnings
    alone = locate(places("camps", VALLEY), SITES=places("sites", {"hub": (77.2, 28.6)}), COUNT=1)
    assert alone["UNSERVED"] == 0
    assert 'All places of "sites" are far from those of "camps"' in alone.warnings


@pytest.mark.parametrize(
    "positions",
    [
        {**VALLEY, **{f"w{k}": (75 + k / 50, 30) for k in range(3)}},
        {"a": (179.9, -16.5), "b": (179.95, -16.5), "c": (-179.9, -16.6)},
        {"a": (0, 0), "b": (0.1, 0), "c": (0, 0.1)},
        {"a": (-17.4, 14.7), "b": (-8, 12.6), "c": (3.4, 6.4), "d": (7.4, 9.1)},
    ],
    ids=["two districts", "antimeridian", "around 0, 0", "several countries"],
)
def test_sound_layers_raise_no_doubt(positions):
    assert not locate(places("camps", positions)).warnings


def test_a_wholly_swapped_layer_is_refused():
    sites = places("sites", {"a": (27.7, 85.3), "b": (27.72, 85.32)})
    message = refusal(
        "locatecentres", DEMAND=places("camps", VALLEY), SITES=sites, STRAIGHT_LINE=True
    )
    assert 'Layer "sites" has no usable position: a has latitude and longitude swapped' in message


def test_with_a_matrix_positions_decide_nothing():
    demand = places("camps", {**VALLEY, "slip": (0, 0)})
    matrix = table("m", from_id=["v0"] * 6, to_id=[*list(VALLEY)[1:], "slip"], minutes=[1] * 6)
    outcome = locate(demand, STRAIGHT_LINE=False, MATRIX=matrix, COUNT=1)
    assert outcome.by("ASSIGNMENTS", "demand_id")["slip"]["minutes"] == 1
    assert "slip is at 0, 0" in outcome.warnings


def test_a_list_of_broken_bridges_closes_roads():
    outcome = run(
        "traveltimes",
        "TIMES",
        ORIGINS=points("camps", [(-1, 0), (1, 0)]),
        ROADS=lines("roads", [[(-1, 0), (1, 0)]]),
        CLOSURES=places("bridges", {"b": (33, 0)}),
    )
    assert [row["minutes"] for row in outcome.rows("TIMES")] == [0, None, None, 0]
