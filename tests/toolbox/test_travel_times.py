"""Times on road layers, against values worked out on paper. At 60 km/h a kilometre is a minute."""

import itertools

import numpy as np
import pytest
import shapely
from scipy.sparse.csgraph import floyd_warshall

from support.layers import boxes, layer, lines, points, table
from support.toolbox import refusal, run


def minutes(places, **parameters):
    """By "ab" for the trip from a to b."""
    origins = points("places", places) if isinstance(places, dict) else places
    outcome = run("traveltimes", "TIMES", ORIGINS=origins, **{"DEFAULT_SPEED": 60, **parameters})
    return {row["from_id"] + row["to_id"]: row["minutes"] for row in outcome.rows("TIMES")}


def near(value):
    return pytest.approx(value, rel=2e-4, abs=1e-3)


# Degrees, UTM, Web Mercator and US survey feet, around a point in California.
@pytest.mark.parametrize(
    ("road_crs", "place_crs"),
    [(4326, 32610), (32610, 4326), (3857, 2227), (2227, 3857), (3857, 3857)],
)
def test_every_crs_gives_the_same_minutes(road_crs, place_crs):
    def trips(roads_in, places_in):
        here = {"origin": (-122.2, 37.6)}
        paths = [[(0, 0), (9, 0)], [(4, 0), (4, 7)]]  # the second ends along the first
        places = points("places", {"a": (1, 0.2), "b": (4.1, 6)}, crs=f"EPSG:{places_in}", **here)
        return minutes(places, ROADS=lines("roads", paths, crs=f"EPSG:{roads_in}", **here))

    assert trips(4326, 4326)["ab"] > 8
    assert trips(road_crs, place_crs) == pytest.approx(trips(4326, 4326), rel=2e-3)


def test_lengths_are_true_far_from_the_equator():
    here = {"origin": (10, 60), "crs": "EPSG:3857"}
    roads = lines("roads", [[(0, 0), (11.1319491, 0)]], **here)  # a tenth of a degree
    places = points("places", {"a": (0, 0), "b": (11.1319491, 0)}, **here)
    assert minutes(places, ROADS=roads)["ab"] == near(5.5800)


def test_two_places_on_one_long_road_are_timed_along_it_with_their_walks():
    found = minutes({"a": (3, 0.1), "b": (7, -0.2)}, ROADS=lines("roads", [[(0, 0), (20, 0)]]))
    assert found == {"aa": 0, "bb": 0, "ab": near(4 + 0.3 * 12), "ba": near(4 + 0.3 * 12)}


@pytest.mark.parametrize(
    ("value", "there", "back"),
    [(v, 4, 18) for v in ("yes", "1", "TRUE", "F")]
    + [(v, 18, 4) for v in ("-1", "T")]
    + [(v, 4, 4) for v in ("no", "B", "0", None)],
)
def test_on_a_one_way_road_the_way_back_goes_round(value, there, back):
    paths = [[(0, 0), (10, 0)], [(10, 0), (10, 1), (0, 1), (0, 0)]]
    found = minutes({"a": (3, 0), "b": (7, 0)}, ROADS=lines("roads", paths, oneway=[value, "no"]))
    assert (found["ab"], found["ba"]) == (near(there), near(back))


def test_two_places_at_one_spot_are_both_kept():
    places = {"a": (1, 0.5), "b": (1, 0.5), "c": (5, 0)}
    found = minutes(places, ROADS=lines("roads", [[(0, 0), (9, 0)]]))
    assert (len(found), found["ab"], found["ac"], found["bc"]) == (9, 0, near(10), near(10))


def test_unreachable_places_are_reported_and_inherit_no_time():
    roads = lines("roads", [[(0, 0), (9, 0)], [(0, 30), (9, 30)]])
    places = points("places", {"a": (0, 0), "far": (4, 15), "island": (1, 30), "b": (9, 0)})
    outcome = run("traveltimes", "TIMES", "ROUTES", ORIGINS=places, ROADS=roads)
    timed = {(r["from_id"], r["to_id"]) for r in outcome.rows("TIMES") if r["minutes"]}
    assert timed == {("a", "b"), ("b", "a")}
    assert all((r["km"] is None) == (r["minutes"] is None) for r in outcome.rows("TIMES"))
    assert len(outcome.rows("ROUTES")) == 2
    assert "reach no destination: far, island" in outcome.warnings
    assert "MAX_SNAP_METRES" in outcome.warnings


@pytest.mark.parametrize(
    ("speed", "kph"),
    [
        ("30 mph", 48.28032),
        ("50;70", 50),
        ("walk", 5),
        ("RO:urban", 50),
        ("", 60),
        (None, 60),
        ("fast", 60),
        (40, 40),
    ],
)
@pytest.mark.parametrize("field", ["speed_kph", "maxspeed"])
def test_empty_and_odd_speeds_work(field, speed, kph):
    roads = lines("roads", [[(0, 0), (10, 0)]], **{field: [speed]})
    assert minutes({"a": (0, 0), "b": (10, 0)}, ROADS=roads)["ab"] == near(600 / kph)


def test_a_speed_of_zero_closes_but_a_limit_of_zero_is_unknown():
    places, road = {"a": (0, 0), "b": (10, 0)}, [[(0, 0), (10, 0)]]
    assert minutes(places, ROADS=lines("roads", road, speed_kph=[0]))["ab"] is None
    assert minutes(places, ROADS=lines("roads", road, maxspeed=[0]))["ab"] == near(10)


def test_classes_profiles_and_the_analysts_own_speeds():
    places = {"a": (0, 0), "b": (6, 0)}
    paths = [[(0, 0), (6, 0)], [(0, 0), (0, 12), (6, 12), (6, 0)]]
    roads = lines(
        "roads", paths, fclass=["track_grade2", "unclassified"], surface=[None, "asphalt"]
    )
    by_profile = [minutes(places, ROADS=roads, PROFILE=profile)["ab"] for profile in range(4)]
    assert by_profile == near([60, 75, 24, 72])
    wet = table("wet", Highway=["unclassified", "primary"], SPEED_KPH=[10, 10])
    outcome = run("traveltimes", "TIMES", ORIGINS=points("p", places), ROADS=roads, SPEEDS=wet)
    assert outcome.rows("TIMES")[1]["minutes"] == near(180)
    assert "match no road, so check their spelling: primary" in outcome.warnings


@pytest.mark.parametrize(
    ("side_road", "join_metres", "expected"),
    [
        ([(5, 0), (5, 4)], 0.1, 9),  # ends on the road
        ([(5, -4), (5, 4)], 0.1, None),  # only crosses it
        ([(5, 0.003), (5, 4)], 0.1, None),
        ([(5, 0.003), (5, 4)], 5, 9),
    ],
)
def test_lines_join_where_they_end_not_where_they_cross(side_road, join_metres, expected):
    roads = lines("roads", [[(0, 0), (10, 0)], side_road])
    found = minutes({"a": (0, 0), "b": (5, 4)}, ROADS=roads, JOIN_METRES=join_metres)
    assert found["ab"] == (near(expected) if expected else None)


def test_lines_join_at_a_shared_vertex_and_parts_of_one_feature_do_not_leap():
    parts = shapely.MultiLineString([[(0, 0), (5, 0), (9, 0)], [(20, 0), (30, 0)]])
    roads = layer("roads", [parts, shapely.MultiLineString([[(5, -4), (5, 0), (5, 4)]])])
    found = minutes({"a": (0, 0), "b": (5, 4), "c": (25, 0)}, ROADS=roads)
    assert (found["ab"], found["ac"]) == (near(9), None)


def test_an_island_keeps_its_roads_and_a_car_park_captures_nobody():
    mainland, island, car_park = (
        [(0, 0), (40, 0)],
        [(10, 1.5), (13, 1.5)],
        [(20, 0.2), (20.05, 0.2)],
    )
    places = {"a": (0, 0), "i": (10, 1.5), "j": (13, 1.5), "p": (20, 0.25)}
    found = minutes(places, ROADS=lines("roads", [mainland, island, car_park]))
    assert (found["ij"], found["ai"], found["ap"]) == (near(3), None, near(23))


@pytest.mark.parametrize("oneway", ["yes", "-1"])
def test_a_one_way_street_cut_by_the_edge_traps_nobody(oneway):
    roads = lines("roads", [[(0, 0), (10, 0)], [(5, 0), (5, 0.3)]], oneway=["no", oneway])
    found = minutes({"a": (0, 0), "b": (5, 0.25)}, ROADS=roads)
    assert sorted([found["ab"], found["ba"]]) == near([5.25, 5 + 0.25 * 12])


def test_the_antimeridian_is_no_obstacle():
    here = {"origin": (179.95, 0)}
    roads = lines("roads", [[(0, 0), (4, 0), (8, 0), (12, 0)]], **here)
    places = points("places", {"a": (1, 0), "b": (11, 0)}, **here)
    outcome = run("traveltimes", "ROUTES", ORIGINS=places, ROADS=roads, DEFAULT_SPEED=60)
    route = outcome.rows("ROUTES")[0]
    assert (route["minutes"], route["km"]) == near((10, 10))
    assert route["shape"].length() == near(10 / 111.3195)  # in degrees: not round the globe
    assert minutes(places, STRAIGHT_LINE=True)["ab"] == near(10)


@pytest.mark.parametrize("seed", range(15))
def test_random_grids_match_floyd_warshall_and_routes_match_their_times(seed):
    rng = np.random.default_rng(seed)
    corners = list(itertools.product(range(6), repeat=2))
    rim = {k for k, corner in enumerate(corners) if {0, 5} & set(corner)}
    pairs = [
        (a, b)
        for a, b in itertools.combinations(range(36), 2)
        if np.abs(np.subtract(corners[a], corners[b])).sum() == 1
        and ({a, b} <= rim or rng.random() < 0.7)
    ]
    kph = rng.choice([20, 45, 60], len(pairs)).tolist()
    oneway = ["no" if {a, b} <= rim else str(rng.choice(["no", "yes", "-1"])) for a, b in pairs]
    direct = np.zeros((36, 36))
    for (a, b), speed, way in zip(pairs, kph, oneway):
        direct[a, b], direct[b, a] = (way != "-1") * 60 / speed, (way != "yes") * 60 / speed
    expected = floyd_warshall(direct)
    sound = np.flatnonzero(np.isfinite(expected[0] + expected[:, 0]))
    starts, ends = (rng.choice(sound, size, replace=False) for size in rng.integers(2, 9, 2))
    outcome = run(
        "traveltimes",
        "TIMES",
        "ROUTES",
        ORIGINS=points("from", {str(k): corners[k] for k in starts}),
        DESTINATIONS=points("to", {str(k): corners[k] for k in ends}),
        ROADS=lines(
            "roads", [[corners[a], corners[b]] for a, b in pairs], speed_kph=kph, oneway=oneway
        ),
    )
    assert [row["minutes"] for row in outcome.rows("TIMES")] == near(
        expected[np.ix_(starts, ends)].ravel()
    )
    for route in outcome.rows("ROUTES"):
        assert route["shape"].length() * 111 == pytest.approx(route["km"], rel=0.005, abs=1e-3)


def test_trips_over_the_limit_are_empty():
    found = minutes(
        {"a": (0, 0), "b": (4, 0), "c": (9, 0)},
        ROADS=lines("roads", [[(0, 0), (9, 0)]]),
        MAX_MINUTES=6,
    )
    assert (found["ab"], found["bc"], found["ac"]) == (near(4), near(5), None)


def test_a_matrix_takes_the_reverse_of_an_unlisted_pair_but_not_of_an_empty_one():
    places = {"a": (0, 0), "b": (1, 0), "c": (2, 0), "d": (3, 0)}
    matrix = table("times", FROM_ID=list("aaca"), to_id=list("bcad"), Minutes=[7, 9, None, 0])
    found = minutes(places, MATRIX=matrix, DEFAULT_SPEED=30)
    expected = {"ab": 7, "ba": 7, "ac": 9, "ca": None, "bc": None, "cc": 0, "da": 0}
    assert {pair: found[pair] for pair in expected} == expected


@pytest.mark.parametrize(
    ("rows", "destinations", "message"),
    [
        ([("a", "b", 1), ("a", "b", 2)], {"b": (1, 0)}, "two different times"),
        ([("a", "b", 1)], {"a": (5, 0), "b": (1, 0)}, '"a" names two different places'),
        ([("x", "y", 1)], {"b": (1, 0)}, "has no row between"),
        ([("a", "b", -1)], {"b": (1, 0)}, "negative"),
    ],
)
def test_a_matrix_that_cannot_be_trusted_is_refused(rows, destinations, message):
    matrix = table("times", **dict(zip(("from_id", "to_id", "minutes"), zip(*rows))))
    origins, destinations = points("from", {"a": (0, 0)}), points("to", destinations)
    assert message in refusal(
        "traveltimes", "TIMES", ORIGINS=origins, DESTINATIONS=destinations, MATRIX=matrix
    )


def test_the_source_of_travel_must_be_one_and_closures_need_roads(overpass):
    places, roads = points("places", [(0, 0), (1, 0)]), lines("roads", [[(0, 0), (1, 0)]])
    flood = boxes("flood", [(0, 0, 1, 1)])
    assert "ROADS and STRAIGHT_LINE" in refusal(
        "traveltimes", ORIGINS=places, ROADS=roads, STRAIGHT_LINE=True
    )
    assert "CLOSURES need roads" in refusal(
        "traveltimes", ORIGINS=places, CLOSURES=flood, STRAIGHT_LINE=True
    )
    assert "no source of travel" in refusal("traveltimes", ORIGINS=places, DOWNLOAD=False)
    assert not overpass.requests


def test_too_many_pairs_are_refused_before_any_road_is_fetched(overpass):
    places = points("places", np.random.default_rng(0).random((4500, 2)).tolist())
    assert "4,500 × 4,500 places is more than" in refusal("traveltimes", "TIMES", ORIGINS=places)
    assert not overpass.requests


def test_the_report_gives_the_answer_and_credits_openstreetmap(sample, tmp_path):
    places = sample / "communities.csv"
    page = run(
        "traveltimes", ORIGINS=places, OSM_FILE=sample / "roads.osm", REPORT=tmp_path / "r.html"
    ).report
    assert f"{23 * 22 + 3 * 2} of {26 * 25} trips can be made" in page
    assert "© OpenStreetMap contributors" in page
