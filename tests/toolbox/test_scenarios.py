"""Scenarios in Locate centres, on a ring road of 40 km where a kilometre is a minute."""

import pytest

from support.layers import lines, points
from support.toolbox import refusal, run


def ring(**changes):
    """West is nearer to the town, but a slide between them sends it the long way round."""
    return {
        "DEMAND": points("demand", {"town": (5, 0)}, pop=[10]),
        "WEIGHT_FIELD": "pop",
        "SITES": points("sites", {"west": (3, 0), "east": (11, 0)}),
        "ROADS": lines("roads", [[(0, 0), (15, 0), (15, 5), (0, 5), (0, 0)]], speed_kph=[60]),
        "CLOSURES": points("damage", [(4, 0), (7, 5)], event=["slide", "calm"], chance=[1, 19]),
        "SCENARIO_FIELD": "event",
        "COUNT": 1,
        **changes,
    }


@pytest.mark.parametrize(
    ("options", "site", "objective"),
    [
        ({}, "east", 60),
        ({"LIKELIHOOD_FIELD": "chance"}, "west", 10 * (0.05 * 38 + 0.95 * 2)),
        ({"LIKELIHOOD_FIELD": "chance", "RISK": 1}, "east", 60),
        ({"LIKELIHOOD_FIELD": "chance", "GOAL": 1}, "west", 0.05 * 38 + 0.95 * 2),
        ({"GOAL": 2, "MAX_MINUTES": 3}, "west", 5),
        ({"GOAL": 3, "MAX_MINUTES": 7}, "east", 1),
        ({"GOAL": 4, "MAX_MINUTES": 7}, "west", 5 * 5 / 7),
        ({"GOAL": 4, "MAX_MINUTES": 7, "RISK": 1}, "east", 10 / 7),
    ],
)
def test_goals_and_risks_worked_out_on_paper(options, site, objective):
    outcome = run("locatecentres", "CENTRES", **ring(**options))
    assert list(outcome.by("CENTRES", "site_id")) == [site]
    assert (outcome["OBJECTIVE"], outcome["STATUS"]) == (
        pytest.approx(objective, rel=1e-3),
        "optimal",
    )


def test_results_have_rows_for_each_scenario():
    results = "CENTRES", "ASSIGNMENTS", "ROUTES", "CATCHMENTS", "SUMMARY"
    outcome = run("locatecentres", *results, **ring(LIKELIHOOD_FIELD="chance"))
    for name in ("ASSIGNMENTS", "ROUTES"):
        km = {scenario: row["km"] for scenario, row in outcome.by(name, "scenario").items()}
        assert km == pytest.approx({"slide": 38, "calm": 2}, rel=1e-3)
    assert [list(outcome.by(name, "scenario")) for name in results[3:]] == [["slide", "calm"]] * 2
    (centre,) = outcome.rows("CENTRES")
    assert [centre[k] for k in ("load", "places", "mean_min", "max_min")] == pytest.approx(
        [10, 1, 3.8, 38], rel=1e-3
    )


def test_a_closure_with_no_scenario_is_in_all_and_the_report_counts_the_cost_of_ignoring(tmp_path):
    outcome = run(
        "locatecentres",
        "ASSIGNMENTS",
        **ring(MORE_CLOSURES=[points("known", [(0, 2)])], REPORT=tmp_path / "r.html"),
    )
    assert (outcome["UNSERVED"], outcome["OBJECTIVE"]) == (0, pytest.approx(60, rel=1e-3))
    assert "would have opened 1 other centre (west) and left 5 more unserved" in outcome.report
    assert "On average over 2 scenarios" in outcome.report
    assert "<td>slide</td>" in outcome.report


@pytest.mark.parametrize("risk", [0, 1])
@pytest.mark.parametrize(
    "options",
    [
        {"GOAL": 0},
        {"GOAL": 1},
        {"GOAL": 2},
        {"GOAL": 3},
        {"GOAL": 4},
        {"CAPACITY_FIELD": "capacity"},
    ],
)
def test_one_scenario_gives_the_plain_result(sample, options, risk):
    question = {
        "DEMAND": sample / "communities.geojson",
        "WEIGHT_FIELD": "people",
        "SITES": sample / "sites.geojson",
        "ROADS": sample / "roads.geojson",
        "CLOSURES": sample / "flood.geojson",
        "MAX_MINUTES": 25,
        **options,
    }
    plain = run("locatecentres", "CENTRES", **question)
    single = run("locatecentres", "CENTRES", SCENARIO_FIELD="id", RISK=risk, **question)
    for name in ("OBJECTIVE", "UNSERVED", "STATUS"):
        assert single[name] == pytest.approx(plain[name])


def test_the_curve_of_counts_takes_scenarios(sample, tmp_path):
    question = {
        "DEMAND": sample / "communities.geojson",
        "ROADS": sample / "roads.geojson",
        "CLOSURES": sample / "scenarios.geojson",
        "SCENARIO_FIELD": "scenario",
        "RISK": 1,
    }
    curve = run(
        "comparecounts", "CURVE", MIN_COUNT=3, MAX_COUNT=4, REPORT=tmp_path / "r.html", **question
    )
    single = run("locatecentres", "CENTRES", COUNT=4, **question)
    row = curve.by("CURVE", "count")[4]
    assert (row["objective"], row["unserved"]) == pytest.approx(
        (single["OBJECTIVE"], single["UNSERVED"])
    )


@pytest.mark.parametrize(
    ("chances", "message"),
    [
        ([1, 2, 1], '"slide" needs one likelihood, and has damage 1: 1, damage 2: 2'),
        ([1, 1, None], '"calm" needs one'),
        ([0, 0, 0], "every likelihood is 0"),
    ],
)
def test_likelihoods_that_make_no_sense_are_refused(chances, message):
    damage = points(
        "damage", [(4, 0), (4.5, 0), (7, 5)], event=["slide", "slide", "calm"], p=chances
    )
    assert message in refusal(
        "locatecentres", "CENTRES", **ring(CLOSURES=damage, LIKELIHOOD_FIELD="p")
    )


def test_scenario_options_are_never_silently_ignored():
    assert "there are none" in refusal("locatecentres", "CENTRES", **ring(CLOSURES=None))
    assert (
        "RISK has no effect"
        in run("locatecentres", "CENTRES", **ring(SCENARIO_FIELD=None, RISK=1)).warnings
    )
