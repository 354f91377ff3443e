"""Assess access. Roads run at 60 km/h unless stated, so a kilometre is a minute."""

import numpy as np
import pytest
import shapely
from qgis.core import QgsGeometry, QgsPointXY

from support.damaged_grid import DamagedGrid
from support.layers import boxes, layer, lines, lonlat, points, table
from support.toolbox import Feedback, qgis_process, refusal, run

RESULTS = ("ACCESS", "SUMMARY", "SERVICE_AREAS", "AFFECTED_ROADS")


def district(**changes):
    """A road east from a hospital, with a way round from km 4 to km 8, and an island."""
    paths = [[(0, 0), (20, 0)], [(4, 0), (4, 3), (8, 3), (8, 0)], [(0, 30), (3, 30)]]
    places = {"near": (2, 0), "round": (10, 0), "beyond": (18, 0), "island": (1, 30)}
    return {
        "DEMAND": points("villages", places, people=[1, 10, 100, 1000], district=list("AABB")),
        "WEIGHT_FIELD": "people",
        "SITES": points("hospitals", {"H": (0, 0)}),
        "ROADS": lines("roads", paths, speed_kph=[60] * 3, NAME=["Main", "Loop", "Isle"]),
        "CLOSURES": boxes("flood", [(5, -1, 7, 1), (14, -1, 15, 1)], id=["west", "east"]),
        **changes,
    }


def figures(row, *names):
    return [pytest.approx(row[n], abs=1e-3) if isinstance(row[n], float) else row[n] for n in names]


def band_at(outcome, km, **where):
    point = QgsGeometry.fromPointXY(QgsPointXY(*lonlat(km, **where)))
    rows = outcome.rows("SERVICE_AREAS")
    return [(row["from_min"], row["to_min"]) for row in rows if row["shape"].contains(point)]


def test_it_tells_cut_off_from_never_had_a_road():
    outcome = run("assessaccess", "ACCESS", **district())
    names = ("site_id", "before_min", "after_min", "delay_min", "status")
    assert {k: figures(row, *names) for k, row in outcome.by("ACCESS", "demand_id").items()} == {
        "near": ["H", 2, 2, 0, "unchanged"],
        "round": ["H", 10, 16, 6, "delayed"],
        "beyond": [None, 18, None, None, "cut_off"],
        "island": [None, None, None, None, "unreachable"],
    }
    assert outcome["CUT_OFF"] == 100
    assert "beyond" in outcome.warnings.split("Cut off")[1].splitlines()[0]


def test_the_summary_counts_people_by_district_and_band():
    summary = run("assessaccess", "SUMMARY", **district(BANDS="2,20")).by("SUMMARY", "group")
    names = ("weight", "unserved", "cut_off", "mean_min", "within_2", "within_20")
    assert figures(summary["A"], *names) == [11, 0, 0, 162 / 11, 1, 11]
    assert figures(summary["B"], *names) == [1100, 1100, 100, None, 0, 0]


def test_a_trip_over_the_limit_is_no_way():
    outcome = run("assessaccess", "ACCESS", **district(MAX_MINUTES=12))
    rows = outcome.by("ACCESS", "demand_id")
    assert figures(rows["round"], "status", "after_min", "near_min") == ["cut_off", None, 16]
    assert (rows["beyond"]["status"], outcome["CUT_OFF"]) == ("unreachable", 10)


def test_the_nearest_site_may_change():
    sites = points("hospitals", {"H": (0, 0), "E": (20, 0)})
    flood = boxes("flood", [(19, -1, 19.5, 1)])
    rows = run("assessaccess", "ACCESS", **district(SITES=sites, CLOSURES=flood))
    beyond = rows.by("ACCESS", "demand_id")["beyond"]
    assert figures(beyond, "before_id", "site_id", "delay_min") == ["E", "H", 16]


def test_people_travel_to_the_site_unless_told_otherwise():
    loop = lines(
        "roads", [[(0, 0), (2, 0), (2, 2), (0, 2), (0, 0)]], speed_kph=[60], oneway=["yes"]
    )
    given = district(DEMAND=points("village", [(2, 0)], people=[1]), ROADS=loop, CLOSURES=None)
    for direction, minutes in (({}, 6), ({"DIRECTION": 0}, 2)):
        (row,) = run("assessaccess", "ACCESS", **given, **direction).rows("ACCESS")
        assert figures(row, "after_min", "status") == [minutes, "unchanged"]


def test_a_flooded_site_is_named_and_serves_only_its_own_spot():
    given = district(
        DEMAND=points("villages", {"here": (0, 0), "near": (2, 0)}, people=[1, 10]),
        CLOSURES=boxes("flood", [(-1, -1, 1, 1)]),
    )
    outcome = run("assessaccess", "ACCESS", **given)
    assert [row["after_min"] for row in outcome.rows("ACCESS")] == [0, None]
    assert "sites are inside a closure" in outcome.warnings


@pytest.mark.parametrize("seed", range(12))
def test_times_agree_with_those_worked_out_without_geometry(seed):
    grid = DamagedGrid(seed)
    rows = run("assessaccess", "ACCESS", **grid.parameters()).rows("ACCESS")
    for name, minutes in (("before_min", grid.minutes(range(7))), ("after_min", grid.minutes())):
        expected = [time if time < min(grid.limit, 1e9) else None for time in minutes.tolist()]
        assert [row[name] for row in rows] == pytest.approx(expected, abs=1e-3)


def test_affected_roads_are_the_stretches_inside_each_closure():
    flood = boxes("flood", [(3, -1, 5, 1), (4.5, -1, 6, 1)], id=["a", "b"], left=[0, 0.5])
    given = district(CLOSURES=flood, CLOSURE_FACTOR_FIELD="left")
    rows = run("assessaccess", "AFFECTED_ROADS", **given).rows("AFFECTED_ROADS")
    assert [figures(row, "closure_id", "road", "factor", "km") for row in rows] == [
        ["a", "Main", 0, 2],
        ["a", "Loop", 0, 1],
        ["b", "Main", 0.5, 1.5],
    ]
    box = rows[2]["shape"].boundingBox()
    assert [box.xMinimum(), box.xMaximum()] == pytest.approx(lonlat([(4.5, 0), (6, 0)])[:, 0])


def test_service_areas_follow_the_damaged_roads_and_do_not_overlap():
    outcome = run("assessaccess", "SERVICE_AREAS", **district(BANDS="3,12,30"))
    assert band_at(outcome, (2, 0)) == [(0, 3)]
    assert band_at(outcome, (2, 0.3)) == [(3, 12)]  # with 3.6 minutes on foot
    assert band_at(outcome, (6, 3)) == [(3, 12)]
    assert band_at(outcome, (7.5, 0)) == [(12, 30)]
    assert [band_at(outcome, at) for at in ((6, 0), (18, 0), (1, 30), (10, 8))] == [[]] * 4
    assert all(row["shape"].isGeosValid() for row in outcome.rows("SERVICE_AREAS"))


def test_service_areas_stop_at_the_limit():
    outcome = run("assessaccess", "SERVICE_AREAS", **district(BANDS="3,12,30", MAX_MINUTES=10))
    assert [row["to_min"] for row in outcome.rows("SERVICE_AREAS")] == [3, 10]


def test_straight_lines_give_circles():
    given = district(ROADS=None, CLOSURES=None, STRAIGHT_LINE=True, DEFAULT_SPEED=60, BANDS="5,10")
    outcome = run("assessaccess", *RESULTS, **given)
    square_km = [r["shape"].area() * 111.319 * 110.574 for r in outcome.rows("SERVICE_AREAS")]
    assert square_km == pytest.approx([25 * np.pi, 75 * np.pi], rel=0.01)
    assert outcome.by("ACCESS", "demand_id")["beyond"]["after_min"] == pytest.approx(18)
    assert (outcome["CUT_OFF"], outcome.rows("AFFECTED_ROADS")) == (0, [])


def test_a_matrix_serves_in_place_of_roads(tmp_path):
    matrix = table("times", from_id=["near", "round"], to_id=["H", "H"], minutes=[7, 40])
    given = district(ROADS=None, CLOSURES=None, MATRIX=matrix, REPORT=tmp_path / "report.html")
    outcome = run("assessaccess", *RESULTS, **given)
    assert [row["after_min"] for row in outcome.rows("ACCESS")] == [7, 40, None, None]
    assert band_at(outcome, (10, 0)) == [(30, 60)]
    assert "11 of the 1,111" in outcome.report


def test_when_nobody_has_a_way_every_result_is_still_written(tmp_path):
    given = district(SITES=points("hospitals", [(90, 90)]), REPORT=tmp_path / "report.html")
    outcome = run("assessaccess", *RESULTS, **given)
    assert {row["status"] for row in outcome.rows("ACCESS")} == {"unreachable"}
    assert outcome.rows("SERVICE_AREAS") == []


def test_closures_in_the_wrong_place_are_warned_of():
    outcome = run("assessaccess", *RESULTS, **district(CLOSURES=boxes("flood", [(900, 0, 901, 1)])))
    assert "1 of 1 closures touch no road" in outcome.warnings
    assert (outcome["CUT_OFF"], outcome.rows("AFFECTED_ROADS")) == (0, [])


def test_the_antimeridian_is_no_obstacle():
    there = {"origin": (179.96, 0.0)}
    outcome = run(
        "assessaccess",
        *RESULTS,
        DEMAND=points("villages", [(9, 0)], **there),
        SITES=points("hospitals", [(0, 0)], **there),
        ROADS=lines("roads", [[(0, 0), (10, 0)]], speed_kph=[60], **there),
        CLOSURES=layer("mud", [shapely.box(4, -1, 5, 1)], left=[0.5], **there),
        CLOSURE_FACTOR_FIELD="left",
    )
    assert figures(outcome.rows("ACCESS")[0], "after_min") == [10]
    assert figures(outcome.rows("AFFECTED_ROADS")[0], "km") == [1]
    assert outcome.rows("AFFECTED_ROADS")[0]["shape"].length() < 0.01
    assert [band_at(outcome, (km, 0), **there) for km in (2, 8, -90)] == [[(0, 15)], [(0, 15)], []]


def test_every_feature_has_a_symbol_and_the_cut_off_stand_out():
    outcome = run("assessaccess", *RESULTS, **district())
    for name in ("ACCESS", "SERVICE_AREAS", "AFFECTED_ROADS"):
        renderer = outcome.layer(name).renderer()
        shown = {category.value() for category in renderer.categories()}
        assert {row[renderer.classAttribute()] for row in outcome.rows(name)} <= shown
    sizes = {c.value(): c.symbol().size() for c in outcome.layer("ACCESS").renderer().categories()}
    assert max(sizes, key=sizes.get) == "cut_off"


def test_the_report_answers_and_keeps_names_as_text(tmp_path):
    demand = points("villages", [(10, 0), (18, 0)], people=[10, 100], NAME=["Ok", "<b>$x^$</b>"])
    report = run("assessaccess", **district(DEMAND=demand, REPORT=tmp_path / "report.html")).report
    assert "cut off 100 of the 110" in report
    assert "delay 10 by 6" in report
    assert "&lt;b&gt;$x^$&lt;/b&gt;" in report
    assert "<b>" not in report


def test_bad_bands_are_refused():
    assert "BANDS must be whole minutes" in refusal("assessaccess", **district(BANDS="15,soon"))


@pytest.mark.parametrize("step", ["Reading", "Finding", "Preparing"])
def test_a_cancel_writes_nothing(step, tmp_path):
    given = district(ACCESS=tmp_path / "access.gpkg", feedback=Feedback(cancel_at=step))
    assert "Cancelled" in refusal("assessaccess", "SERVICE_AREAS", **given)
    assert not (tmp_path / "access.gpkg").exists()


def test_the_example_of_the_manual_runs_in_qgis_process(sample, tmp_path):
    done, results = qgis_process(
        "assessaccess",
        cwd=sample,
        DEMAND="communities.csv",
        WEIGHT_FIELD="people",
        SITES="health_posts.geojson",
        ROADS="roads.geojson",
        CLOSURES="road_damage.geojson",
        MORE_CLOSURES=["flood.geojson", "broken_bridges.geojson"],
        **{name: tmp_path / f"{name}.shp" for name in RESULTS},
    )
    assert results, done.stderr
    # Upper Melisk, Haldevo, Pirrowen and Eagle Fold in the hills; two villages in the flood.
    assert results["CUT_OFF"] == 760 + 540 + 690 + 210 + 610 + 420
