"""Locate centres and Compare counts, on a straight road where a kilometre is a minute."""

import csv

import pytest
from qgis.core import QgsRenderContext, QgsVectorLayer

from support.layers import boxes, lines, points, write_csv
from support.published import ABSENT, DATA
from support.toolbox import Feedback, qgis_process, refusal, rows_of, run

ALL = ("CENTRES", "ASSIGNMENTS", "ROUTES", "CATCHMENTS", "SUMMARY")
needs_shared = pytest.mark.skipif(not DATA.is_dir(), reason=ABSENT)


def near(value):
    return pytest.approx(value, rel=1e-4, abs=1e-3)


def valley(**changes):
    villages = points(
        "villages",
        {"a": (0, 0), "b": (2, 0), "c": (10, 0), "d": (20, 0), "e": (21, 0)},
        pop=[100, 300, 50, 200, 0],
        district=["west", "west", "west", "east", "east"],
        name=["Ash", "Birch", "Cedar", "Dale", "Elm"],
    )
    roads = lines("roads", [[(-5, 0), (30, 0)]], speed_kph=[60])
    return {"DEMAND": villages, "WEIGHT_FIELD": "pop", "ROADS": roads, **changes}


def depots(**columns):
    return points("depots", {"W": (1, 0), "M": (11, 0), "E": (19, 0)}, **columns)


def locate(**changes):
    return run("locatecentres", *ALL, **valley(**changes))


def opened(outcome):
    return "".join(sorted(outcome.by("CENTRES", "site_id")))


def statuses(outcome):
    return [row["status"] for row in outcome.rows("ASSIGNMENTS")]


def test_the_results_of_a_plan_worked_out_on_paper():
    outcome = locate(COUNT=2, BANDS="1,5")
    assert [outcome[k] for k in ("OBJECTIVE", "BOUND", "GAP", "UNSERVED")] == near([600, 600, 0, 0])
    assert (outcome["STATUS"], opened(outcome)) == ("optimal", "bd")
    birch, dale = outcome.rows("CENTRES")
    assert [birch[k] for k in ("load", "places", "mean_min", "max_min")] == near(
        [450, 3, 600 / 450, 8]
    )
    assert (birch["site_name"], birch["pop"], dale["places"]) == ("Birch", 300, 2)
    cedar = outcome.by("ASSIGNMENTS", "demand_id")["c"]
    assert [cedar[k] for k in ("site_id", "place_name", "share", "status")] == [
        "b",
        "Cedar",
        1,
        "served",
    ]
    assert (cedar["minutes"], cedar["km"]) == near((8, 8))
    assert outcome.by("ROUTES", "demand_id")["c"]["shape"].length() == near(8 / 111.3195)
    west = outcome.by("SUMMARY", "group")["west"]
    assert [west[k] for k in ("weight", "unserved", "within_1", "within_5")] == [450, 0, 300, 400]
    catchments = outcome.by("CATCHMENTS", "site_id")
    assert catchments["b"]["load"] == 450
    for row in outcome.rows("ASSIGNMENTS"):
        assert [s for s, c in catchments.items() if c["shape"].contains(row["shape"])] == [
            row["site_id"]
        ]


@pytest.mark.parametrize(
    ("options", "centres", "objective"),
    [
        ({"GOAL": 0}, "W", 100 + 300 + 450 + 3800),
        ({"GOAL": 1}, "M", 11),
        ({"GOAL": 2, "MAX_MINUTES": 9.5}, "M", 550),
        ({"GOAL": 3, "MAX_MINUTES": 5}, "EMW", 3),
        ({"GOAL": 4, "MAX_MINUTES": 10}, "W", 400 * 0.9 + 50 * 0.1),
        ({"GOAL": 2, "MAX_MINUTES": 9.5, "COUNT": 2, "BACKUP": 2}, "MW", 350),
        ({"EXISTING_FIELD": "open", "COUNT": 2}, "MW", 400 + 50 + 1800),
        ({"MIN_SPACING_KM": 15, "GOAL": 1, "COUNT": 2}, "EW", 9),
    ],
)
def test_each_goal_and_option(options, centres, objective):
    outcome = locate(**{"SITES": depots(open=["no", "YES", None]), "COUNT": 1, **options})
    assert (opened(outcome), outcome["OBJECTIVE"], outcome["STATUS"]) == (
        centres,
        near(objective),
        "optimal",
    )


@pytest.mark.parametrize(("direction", "objective"), [(0, 1), (1, 23)])
def test_direction_matters_on_a_one_way_ring(direction, objective):
    ring = lines(
        "ring", [[(0, 0), (10, 0), (10, 2), (0, 2), (0, 0)]], speed_kph=[60], oneway=["yes"]
    )
    places = {"DEMAND": points("demand", [(3, 0)]), "SITES": points("sites", [(2, 0)])}
    outcome = run("locatecentres", "ROUTES", ROADS=ring, COUNT=1, DIRECTION=direction, **places)
    assert (outcome["OBJECTIVE"], outcome.rows("ROUTES")[0]["km"]) == near((objective, objective))


def test_a_place_outside_every_radius_is_named():
    outcome = locate(COUNT=2, SITES=depots(), MAX_MINUTES=3)
    assert (statuses(outcome), outcome["UNSERVED"]) == (
        ["served"] * 2 + ["too_far"] + ["served"] * 2,
        50,
    )
    assert "Cedar. Each needs a centre within 3 minutes" in outcome.warnings
    assert "c" not in outcome.by("ROUTES", "demand_id")


def test_too_little_capacity_and_a_place_larger_than_any_site():
    options = {"COUNT": 2, "SITES": depots(room=[250, 10, 250]), "CAPACITY_FIELD": "room"}
    whole, split = locate(**options), locate(**options, SPLIT=True)
    assert (whole["UNSERVED"], statuses(whole)[1]) == (300, "no_room")
    assert "hold 500 of the 650" in whole.warnings
    assert "(300) is larger than any site (250)" in whole.warnings
    assert split["UNSERVED"] == near(150)
    birch = [row for row in split.rows("ASSIGNMENTS") if row["status"] == "no_room"]
    assert sum(row["share"] * row["pop"] for row in birch) == near(150)
    assert [row["load"] for row in split.rows("CENTRES")] == near([250, 250])


def test_a_capacity_overrides_neither_the_cut_off_nor_the_count():
    outcome = locate(
        COUNT=2, SITES=depots(room=[300, None, None]), CAPACITY_FIELD="room", MAX_MINUTES=2
    )
    assert (opened(outcome), statuses(outcome)[:3]) == ("EW", ["no_room", "served", "too_far"])


def test_more_centres_than_sites_opens_them_all_and_says_so():
    outcome = locate(COUNT=7, SITES=depots())
    assert opened(outcome) == "EMW"
    assert "7 centres were asked for, but only 3" in outcome.warnings


@pytest.mark.parametrize("area", ["CLOSURES", "AVOID"])
def test_no_new_centre_opens_in_a_flood_and_an_existing_one_there_is_named(area):
    sites = points("sites", {"wet": (2, 0.2), "dry": (5, 0)}, open=["yes", "no"])
    options = {"SITES": sites, "COUNT": 1, area: boxes("flood", [(1.5, 0.1, 2.5, 1)])}
    fresh, kept = locate(**options), locate(**options, EXISTING_FIELD="open")
    assert (opened(fresh), opened(kept)) == ("dry", "wet")
    assert "Candidate sites inside" in fresh.warnings
    assert "check that they can work: wet" in kept.warnings


def test_a_cut_off_pocket_gets_a_centre_only_if_it_is_large_enough():
    options = {"COUNT": 2, "CLOSURES": points("slides", [(6, 0), (15, 0)])}
    assert (opened(locate(**options)), locate(**options)["UNSERVED"]) == ("bd", 50)
    outcome = locate(**options, MIN_POCKET=35)
    assert (opened(outcome), statuses(outcome)[2:]) == ("ab", ["unreachable"] * 3)
    assert "(MIN_POCKET), so they get no new centre: Dale, Cedar, Elm" in outcome.warnings


@pytest.mark.parametrize("far", [(2000, 0), (-3673.543203, 0)])  # the second is at 0, 0
def test_a_place_far_off_the_roads_is_unreachable_and_draws_no_centre(far):
    places = points("places", [(0, 0), (2, 0), (10, 0), far], pop=[1, 3, 1, 90])
    outcome = locate(DEMAND=places, COUNT=1)
    assert (opened(outcome), outcome["UNSERVED"], statuses(outcome)[3]) == ("2", 90, "unreachable")
    assert outcome.rows("CATCHMENTS")[0]["shape"].boundingBox().width() < 1


def test_a_hamlet_with_a_way_out_but_none_in_does_not_use_up_the_centre():
    paths = [[(0, 0), (20, 0)], [(5, 0), (5, 3), (15, 3), (15, 0)]]
    question = {
        "DEMAND": points(
            "demand", {"a": (0, 0), "b": (2, 0), "hamlet": (10, 3)}, pop=[400, 500, 9]
        ),
        "WEIGHT_FIELD": "pop",
        "ROADS": lines("roads", paths, oneway=["no", "yes"]),
        "CLOSURES": points("slide", [(5, 2)]),
        "COUNT": 1,
    }
    outcome = run("locatecentres", "CENTRES", **question)
    assert (opened(outcome), outcome["UNSERVED"]) == ("b", 9)
    assert "no new centre: hamlet" in outcome.warnings
    assert opened(run("locatecentres", "CENTRES", MIN_POCKET=0, **question)) == "hamlet"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"GOAL": 2}, "MAX_MINUTES is needed"),
        ({"BACKUP": 2}, "BACKUP has no meaning"),
        ({"COUNT": 3, "MIN_SPACING_KM": 12}, "at most 2 fit"),
        ({"COUNT": 1, "EXISTING_FIELD": "open"}, "2 sites are marked as existing"),
        ({"COUNT": 2.5}, "whole number"),
    ],
)
def test_options_that_cannot_hold_are_refused_with_the_reason(options, message):
    assert message in refusal(
        "locatecentres",
        *ALL,
        **valley(
            SITES=depots(open=[1, 1, 0]) if "EXISTING_FIELD" in options else depots(), **options
        ),
    )


def test_options_with_no_effect_are_not_silently_ignored():
    warnings = locate(GOAL=3, MAX_MINUTES=5, COUNT=2, SPLIT=True).warnings
    assert "COUNT has no effect" in warnings
    assert "SPLIT has no effect" in warnings


def test_a_centre_has_one_colour_in_every_layer_and_the_unserved_stand_out():
    outcome = locate(COUNT=2, MAX_MINUTES=3)
    colours = {}
    for name in ALL[:4]:
        layer, context = outcome.layer(name), QgsRenderContext()
        renderer = layer.renderer()
        renderer.startRender(context, layer.fields())
        for feature in layer.getFeatures():
            colour = renderer.symbolForFeature(feature, context).color().name()
            colours.setdefault(feature["site_id"] or None, set()).add(colour)
        renderer.stopRender(context)
    assert {site: len(used) for site, used in colours.items()} == {"b": 1, "d": 1, None: 1}
    assert len(set.union(*colours.values())) == 3


@pytest.mark.parametrize("form", ["{}", "ogr:dbname='{}' table=\"plan\" (geom)"])
def test_a_geopackage_keeps_its_style_and_still_serves_as_an_input(tmp_path, form):
    path = tmp_path / "plan.gpkg"
    for count in (3, 2):
        run("locatecentres", **valley(COUNT=count, CENTRES=form.format(path)))
    layer = QgsVectorLayer(str(path))
    assert [category.label() for category in layer.renderer().categories()] == ["Birch", "Dale"]
    assert layer.labelsEnabled()
    assert not locate(SITES=path, COUNT=1).warnings


def test_the_report_has_the_answer_a_map_a_chart_and_what_was_assumed(tmp_path):
    page = locate(COUNT=2, MAX_MINUTES=3, REPORT=tmp_path / "plan.html").report
    assert "2 centres serve 600 of the 650" in page
    assert page.count("<svg") == 2
    for part in (
        "Centres to open",
        "<td>Cedar</td>",
        "By district",
        "What was assumed",
        "What was left out",
    ):
        assert part in page


@pytest.mark.parametrize("step", ["Reading", "Finding", "Choosing", "Preparing", "Writing"])
def test_cancel_in_any_step_writes_nothing(step, tmp_path):
    results = {"CENTRES": tmp_path / "centres.gpkg", "REPORT": tmp_path / "plan.html"}
    assert "Cancelled" in refusal("locatecentres", feedback=Feedback(step), **valley(**results))
    assert not list(tmp_path.iterdir())


def test_the_curve_agrees_with_single_plans(tmp_path):
    report = tmp_path / "counts.html"
    outcome = run(
        "comparecounts", "CURVE", "CENTRES", **valley(MIN_COUNT=1, MAX_COUNT=9, REPORT=report)
    )
    curve = outcome.rows("CURVE")
    assert [row["objective"] for row in curve] == near([4200, 600, 200, 0, 0])
    assert [curve[1][k] for k in ("count", "gap", "mean_min", "max_min", "unserved")] == near(
        [2, 0, 600 / 650, 8, 0]
    )
    assert [row["site_id"] for row in outcome.rows("CENTRES") if row["count"] == 3] == list("bcd")
    assert "stops at 5 centres" in outcome.warnings
    assert "2 centres already give 86 %" in outcome.report
    assert outcome.feedback.steps.count("Finding the quickest ways") == 1


def test_a_curve_that_has_no_meaning_is_refused():
    assert "Swap them" in refusal("comparecounts", "CURVE", **valley(MIN_COUNT=4, MAX_COUNT=2))
    assert "chooses the count" in refusal("comparecounts", "CURVE", **valley(GOAL=3, MAX_MINUTES=5))


@needs_shared
@pytest.mark.parametrize(
    ("options", "published"),
    [
        ({"GOAL": 0}, 2_848_268_129.7145),
        ({"GOAL": 1}, 7403.063811),
        ({"GOAL": 2, "MAX_MINUTES": 5000}, 875_247),
        ({"GOAL": 3, "MAX_MINUTES": 5000}, 8),
    ],
)
def test_san_francisco(options, published, tmp_path):
    folder = DATA / "spopt"
    with next(folder.glob("SF_network*.csv")).open() as file:
        rows = [
            (row["name"], row["DestinationName"], row["distance"]) for row in csv.DictReader(file)
        ]
    outcome = run(
        "locatecentres",
        "CENTRES",
        DEMAND=next(folder.glob("SF_demand*.csv")),
        DEMAND_ID="NAME",
        WEIGHT_FIELD="POP2000",
        SITES=next(folder.glob("SF_store*.csv")),
        SITE_ID="NAME",
        MATRIX=write_csv(tmp_path / "metres.csv", [("from_id", "to_id", "minutes"), *rows]),
        COUNT=4,
        **options,
    )
    assert (outcome["OBJECTIVE"], outcome["STATUS"]) == (
        pytest.approx(published, rel=1e-9),
        "optimal",
    )


@needs_shared
def test_porto_alegre_through_qgis_process(tmp_path):
    done, results = qgis_process(
        "locatecentres",
        cwd=tmp_path,
        DEMAND=DATA / "field/poa_hexgrid.csv",
        WEIGHT_FIELD="population",
        OSM_FILE=DATA / "osm/porto-alegre.osm.pbf",
        COUNT=10,
        CENTRES="centres.gpkg",
        ROUTES="routes.gpkg",
    )
    assert done.returncode == 0, done.stderr
    assert results["STATUS"] == "optimal"
    centres, routes = (
        rows_of(QgsVectorLayer(str(tmp_path / f"{name}.gpkg"))) for name in ("centres", "routes")
    )
    assert len(centres) == 10
    bends = sorted(route["shape"].constGet().nCoordinates() for route in routes)
    assert len(bends) > 1200
    assert bends[len(bends) // 2] > 20
