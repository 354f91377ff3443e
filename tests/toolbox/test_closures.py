"""Closures, through Travel times. Roads run at 60 km/h, so a kilometre is a minute."""

import json

import numpy as np
import pytest
import shapely

from support.layers import boxes, layer, lines, lonlat, points, table, write_csv
from support.toolbox import refusal, run

# A straight road of 10 km from A to B, and a way round of 16 km.
DIRECT, ROUND = [(0, 0), (10, 0)], [(0, 0), (0, 3), (10, 3), (10, 0)]
ENDS = {"A": (0, 0), "B": (10, 0)}


def trips(closures, paths=(DIRECT, ROUND), places=ENDS, bridge=None, **parameters):
    roads = lines(
        "roads",
        paths,
        speed_kph=[60] * len(paths),
        bridge=bridge or ["no"] * len(paths),
        NAME=[f"Road {number}" for number in range(len(paths))],
    )
    outcome = run(
        "traveltimes",
        "TIMES",
        ORIGINS=points("places", places),
        ROADS=roads,
        CLOSURES=closures,
        **parameters,
    )
    minutes = {row["from_id"] + row["to_id"]: row["minutes"] for row in outcome.rows("TIMES")}
    return minutes, outcome


def about(minutes):
    return pytest.approx(minutes, abs=0.003)


def geojson(path, kind, coordinates):
    """Written as text, since no library will build these shapes."""
    geometry = {"type": kind, "coordinates": coordinates}
    path.write_text(json.dumps({"type": "Feature", "properties": {}, "geometry": geometry}))
    return path


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:32636"])
@pytest.mark.parametrize(
    "shape",
    [
        shapely.box(4, -1, 5, 1),
        shapely.LineString([(4, -1), (5, 1)]),
        shapely.LineString([(4, -1), (4, 0)]),
        shapely.LineString([(4, 0), (5, 0)]),
        shapely.LineString(DIRECT),
        shapely.Point(4, 0.049),
        shapely.MultiPoint([(4, 9), (4, 0)]),
    ],
    ids=["polygon", "crossing", "ending on", "following", "copy", "point", "second part"],
)
def test_each_kind_of_closure_sends_traffic_round(shape, crs):
    minutes, outcome = trips(layer("damage", [shape], crs=crs))
    assert (minutes["AB"], minutes["BA"]) == (about(16), about(16))
    assert not outcome.warnings


def test_every_feature_counts_not_only_the_first():
    minutes, _ = trips(boxes("flood", [(20, 20, 21, 21), (4, -1, 5, 1), (4, 2, 5, 4)]))
    assert minutes["AB"] is None


def test_every_layer_counts():
    more = [points("far", [(30, 30)]), lines("slide", [[(4, 2), (4, 4)]])]
    assert trips(points("bridges", [(4, 0)]), MORE_CLOSURES=more)[0]["AB"] is None
    assert trips(None, MORE_CLOSURES=[points("bridges", [(4, 0)])])[0]["AB"] == about(16)


@pytest.mark.parametrize("shape", [shapely.box(4, -1, 5, 1), shapely.Point(4, 0)])
def test_a_village_on_the_dry_half_gets_out_that_way(shape):
    minutes, _ = trips(layer("flood", [shape]), places={**ENDS, "V": (3, 0), "W": (7, 0)})
    assert [minutes[trip] for trip in ("VA", "VB", "WB", "VW")] == about([3, 19, 3, 22])


def test_nobody_steps_round_a_closure_by_joining_another_road():
    minutes, _ = trips(boxes("flood", [(4, -1, 6, 1.4)]), places={**ENDS, "V": (5, 1.2)})
    assert (minutes["VA"], minutes["AV"]) == (None, None)


def test_a_hole_in_a_flood_is_dry():
    ring = shapely.box(2, -1, 8, 1) - shapely.box(3, -0.5, 7, 0.5)
    minutes, _ = trips(layer("flood", [ring]), places={**ENDS, "V": (4, 0), "W": (6, 0)})
    assert (minutes["VW"], minutes["VA"]) == (about(2), None)


def test_a_point_closes_only_the_nearest_road():
    paths = [DIRECT, [(0, 0), (0, 0.03), (10, 0.03), (10, 0)]]
    assert trips(points("bridges", [(5, 0.01)]), paths)[0]["AB"] == about(10.06)


@pytest.mark.parametrize(
    "shape",
    [shapely.Point(4, 0.051), shapely.box(4, 1, 5, 2), shapely.LineString([(4, 1), (5, 2)])],
)
def test_a_closure_that_touches_no_road_is_named(shape):
    minutes, outcome = trips(layer("damage", [shape], id=["lost"]))
    assert minutes["AB"] == about(10)
    assert "touch no road" in outcome.warnings
    assert "damage lost" in outcome.warnings
    assert "CRS" in outcome.warnings


def test_a_barrier_closes_the_road_however_far_it_overshoots():
    for metres in (0.5, 2, 5, 6.5, 7, 7.5, 8, 9, 12):
        barrier = lines("barrier", [[(4, -0.1), (4, metres / 1000)]])
        assert trips(barrier)[0]["AB"] == about(16), metres


@pytest.mark.parametrize("side", [(4, 2), (6, 1), (6, 0.2)], ids=["square", "slant", "slip road"])
def test_a_copy_of_a_broken_road_leaves_its_junctions_open(side):
    broken = [(4, 0), (6, 0)]
    paths = [[(0, 0), (4, 0)], broken, [(6, 0), (10, 0)], [(4, 0), side]]
    minutes, _ = trips(lines("broken", [broken]), paths, {**ENDS, "S": side})
    assert minutes["AB"] is None
    assert minutes["AS"] == about(4 + np.hypot(side[0] - 4, side[1]))


@pytest.mark.parametrize(
    ("corners", "factors", "expected"),
    [
        ([(4, -1, 5, 1)], [0.25], 13),
        ([(4, -1, 5, 1)], [0.1], 16),
        ([(4, -1, 5, 1)], [1], 10),
        ([(4, -1, 5, 1)], [0], 16),
        ([(4, -1, 5, 1), (4, 2, 5, 4)], [None, 0.5], 17),
        ([(3, -1, 5, 1), (4, -1, 5, 1)], [0.5, 0.25], 14),
        ([(4, -1, 5, 1), (3, -1, 5, 1)], [0.25, 0.5], 14),
    ],
)
def test_factors_slow_the_stretch_inside_and_the_slowest_holds(corners, factors, expected):
    minutes, _ = trips(boxes("mud", corners, left=factors), CLOSURE_FACTOR_FIELD="left")
    assert minutes["AB"] == about(expected)


def test_a_line_slows_the_stretch_that_it_follows():
    mud = lines("mud", [[(4, 0), (6, 0)]], left=[0.5])
    assert trips(mud, CLOSURE_FACTOR_FIELD="left")[0]["AB"] == about(12)


def test_a_slowed_point_adds_no_time_and_says_so():
    minutes, outcome = trips(points("mud", [(4, 0)], left=[0.01]), CLOSURE_FACTOR_FIELD="left")
    assert minutes["AB"] == about(10)
    assert "adds no time" in outcome.warnings


def test_a_layer_without_the_factor_field_closes():
    minutes, outcome = trips(
        boxes("mud", [(4, 2, 5, 4)], left=[0.5]),
        MORE_CLOSURES=[points("bridges", [(4, 0)])],
        CLOSURE_FACTOR_FIELD="left",
    )
    assert minutes["AB"] == about(17)
    assert '"bridges" has no field "left"' in outcome.log


@pytest.mark.parametrize("value", ["25", "-0.5", "slow"])
def test_a_bad_factor_is_refused_with_its_layer_field_and_feature(value):
    message = refusal(
        "traveltimes",
        ORIGINS=points("places", ENDS),
        ROADS=lines("roads", [DIRECT]),
        CLOSURES=boxes("mud", [(4, -1, 5, 1)], left=[value]),
        CLOSURE_FACTOR_FIELD="left",
    )
    assert all(part in message for part in ('"mud"', '"left"', "feature 1", value))


@pytest.mark.parametrize("source", ["STRAIGHT_LINE", "MATRIX"])
def test_closures_without_roads_are_refused(source):
    matrix = table("times", from_id=["A"], to_id=["B"], minutes=[1])
    message = refusal(
        "traveltimes",
        ORIGINS=points("places", ENDS),
        CLOSURES=points("bridges", [(4, 0)]),
        **{source: matrix if source == "MATRIX" else True},
    )
    assert "CLOSURES need roads" in message


def test_polygons_spare_bridges_and_the_report_lists_them(tmp_path):
    river = {
        "paths": [[(0, 0), (4, 0)], [(4, 0), (5, 0)], [(5, 0), (10, 0)], ROUND],
        "bridge": ["no", "yes", "no", "no"],
    }
    flood = boxes("flood", [(4.2, -1, 4.8, 1)])
    minutes, outcome = trips(flood, **river, REPORT=tmp_path / "report.html")
    assert minutes["AB"] == about(10)
    assert "Road 1" in outcome.report.split("Bridges to check")[1]
    assert trips(flood, **river, KEEP_BRIDGES=False)[0]["AB"] == about(16)
    assert trips(boxes("flood", [(3.9, -1, 4.8, 1)]), **river)[0]["AB"] == about(16)
    minutes, outcome = trips(flood, **river, MORE_CLOSURES=[points("broken", [(4.5, 0)])])
    assert minutes["AB"] == about(16)
    assert "taken to be open" not in outcome.warnings


@pytest.mark.parametrize(
    ("shape", "slowed_km"),
    [
        (shapely.Polygon([(3, -0.5), (3, 1.5), (7, -0.5), (7, 1.5)]), 2),
        (shapely.MultiPolygon([shapely.box(3, -1, 5, 1), shapely.box(4, -1, 6, 1)]), 3),
        (shapely.Polygon([(3, -1), (5, -1), (5, 0), (8, 0), (5, 0), (5, 1), (3, 1)]), 2),
    ],
    ids=["bow tie", "overlapping parts", "spike"],
)
def test_invalid_polygons_are_repaired(shape, slowed_km):
    assert not shape.is_valid
    minutes, _ = trips(layer("flood", [shape], left=[0.5]), CLOSURE_FACTOR_FIELD="left")
    assert minutes["AB"] == about(10 + slowed_km)


def test_open_rings_and_specks_do_not_lose_the_rest_of_a_flood(tmp_path):
    open_ring = lonlat([(4, -1), (5, -1), (5, 1), (4, 1)]).tolist()
    speck = lonlat([(4.5, 0.5)]).tolist()
    for name, kind, rings in (
        ("open", "Polygon", [open_ring]),
        ("hole", "Polygon", [[*open_ring, open_ring[0]], speck]),
        ("part", "MultiPolygon", [[speck], [[*open_ring, open_ring[0]]]]),
    ):
        flood = geojson(tmp_path / f"{name}.geojson", kind, rings)
        assert trips(flood)[0]["AB"] == about(16), name


def test_a_spreadsheet_of_broken_bridges_closes_them(tmp_path):
    rows = [("name", "lon", "lat"), ("Old Bridge", *lonlat((4, 0)))]
    assert trips(write_csv(tmp_path / "bridges.csv", rows))[0]["AB"] == about(16)


def test_features_with_no_shape_are_named():
    minutes, outcome = trips(layer("bridges", [None, shapely.Point(4, 0)]))
    assert minutes["AB"] == about(16)
    assert "no geometry" in outcome.warnings
    minutes, outcome = trips(layer("bridges", []))
    assert minutes["AB"] == about(10)
    assert "closes nothing" in outcome.warnings


def test_a_flood_across_the_antimeridian():
    there = {"origin": (179.96, 0.0)}
    outcome = run(
        "traveltimes",
        "TIMES",
        ORIGINS=points("places", ENDS, **there),
        ROADS=lines("roads", [DIRECT, ROUND], speed_kph=[60, 60], **there),
        CLOSURES=boxes("mud", [(4, -1, 5, 1)], left=[0.5], **there),
        CLOSURE_FACTOR_FIELD="left",
    )
    assert outcome.rows("TIMES")[1]["minutes"] == about(11)


def test_closures_listed_as_repaired_are_lifted():
    question = {
        "ORIGINS": points("places", [(0, 0), (5, 0), (10, 0)]),
        "ROADS": lines("roads", [[(0, 0), (10, 0)]]),
        "CLOSURES": points("slides", {"near": (2, 0), "far": (8, 0)}),
    }
    outcome = run("traveltimes", "TIMES", REPAIRED=table("done", closure_id=["near"]), **question)
    assert [row["minutes"] is None for row in outcome.rows("TIMES")[:3]] == [False, False, True]
    message = refusal("traveltimes", "TIMES", REPAIRED=table("done", id=["Near"]), **question)
    assert '1 value is not the id of one closure (feature 1: "Near")' in message
