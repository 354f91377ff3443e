"""Plan relief and evacuation, and Compare policies, as the analyst runs them."""

from collections import Counter

import pytest
from qgis.core import QgsExpression, QgsVectorLayer

from support.layers import points, table
from support.toolbox import Feedback, qgis_process, refusal, run

LAYERS = ("FACILITIES", "FLOWS", "FLEET", "STATE", "DISPATCH")


def arrivals(*rows):
    return table("arrivals", **dict(zip(("day", "type", "count", "patients"), zip(*rows))))


@pytest.fixture
def village():
    """An hour each way from a depot and from a hospital, which are an hour apart."""
    return {
        "AREAS": points(
            "areas",
            {"A": (0, 0)},
            name=["<b>Ash</b>"],
            region=["North"],
            injured=[30],
            uninjured=[1000],
        ),
        "SITES": points(
            "sites",
            {"D": (1, 0), "H": (0, 1)},
            region=["north", None],
            depot=["Candidate", None],
            medical=[None, "existing"],
            patients=[None, 12],
            shared=["no", "no"],
        ),
        "VEHICLES": table(
            "vehicles",
            type=["truck", "ambulance"],
            role=["relief", "evacuation"],
            goods=[2, 0],
            people=[0, 2],
        ),
        "ARRIVALS": arrivals((1, "truck", 1, None), (1, "Ambulance", 1, None)),
        "MATRIX": table("times", from_id=["D", "H", "D"], to_id=["A", "A", "H"], minutes=[60] * 3),
        "DAYS": 3,
        "WORK_HOURS": 9,
        "DAILY_NEED": 0.01,
        "PENALTY_WAIT": 10,
        "PENALTY_DAILY": 1,
        "POLICY": 1,
    }


@pytest.fixture
def district(sample):
    return {
        "AREAS": sample / "response_areas.geojson",
        "SITES": sample / "response_sites.geojson",
        "VEHICLES": sample / "response_vehicles.csv",
        "ARRIVALS": sample / "response_arrivals.csv",
        "ROADS": sample / "roads.geojson",
        "CLOSURES": sample / "flood.geojson",
        "DAYS": 5,
        "DAILY_NEED": 0.004,
        "ONCE_NEED": 0.02,
        "HANDLING_MINUTES": 20,
        "MAX_GAP": 5,
        "TIME_LIMIT": 10,
    }


def test_a_village_worked_out_on_paper(village, tmp_path):
    # Each vehicle makes 4.5 trips a day: 9 patients, and goods for 900 people.
    done = run("planresponse", *LAYERS, **village, REPORT=tmp_path / "plan.html")
    state = done.rows("STATE")
    assert [row["waiting"] for row in state] == pytest.approx([21, 12, 3])
    assert [row["short_day"] for row in state] == pytest.approx([1.21, 1.12, 1.03], abs=1e-4)
    assert done["OBJECTIVE"] == pytest.approx(2 * (10 * (21 + 2 * 12 + 3 * 3) + 121 + 112 + 103))
    assert done["BOUND"] is None
    assert Counter(row["type"] for row in done.rows("DISPATCH")) == {"truck": 4, "ambulance": 4}
    assert "8 of the 9 daily goods, 8 of the 9 patients" in done.log
    assert "3 of the 30 injured are still waiting after day 3" in done.report
    assert "<b>Ash" not in done.report
    assert {(r["site_id"], r["role"], r["from_day"]) for r in done.rows("FACILITIES")} == {
        ("D", "depot", 1),
        ("H", "medical", 1),
    }


def test_a_shared_truck_takes_patients_on_its_way_back(village):
    village["VEHICLES"] = table("vehicles", type=["truck"], role=["relief"], goods=[4], people=[4])
    village.update(ARRIVALS=arrivals((1, "truck", 1, None)), POLICY=2, DAYS=1)
    done = run("planresponse", "FLOWS", "DISPATCH", **village)
    flows = {(r["kind"], r["site_id"], r["via_id"], r["combined"]) for r in done.rows("FLOWS")}
    assert flows == {("daily", "D", "H", True), ("evacuation", "H", "D", True)}
    assert [(r["end_min"], r["people"]) for r in done.rows("DISPATCH")] == [
        (180, 4),
        (360, 4),
        (540, 4),
    ]
    assert (done["OBJECTIVE"], done["STATUS"]) == (pytest.approx(2 * 10 * 18, abs=0.01), "optimal")


def test_corrected_flows_are_what_counts(village):
    corrected = table(
        "done",
        day=[1, 2],
        kind=["evacuation"] * 2,
        area_id=["A"] * 2,
        site_id=["H"] * 2,
        quantity=[4, 99],
    )
    done = run("planresponse", "STATE", "FLOWS", **village, START_DAY=2, DONE=corrected)
    assert [(r["actual"], round(r["waiting"])) for r in done.rows("STATE")] == [
        (True, 26),
        (False, 17),
        (False, 8),
    ]
    assert [row["quantity"] for row in done.rows("FLOWS") if row["actual"]] == [4]
    assert 'PLACED does not say where 1 of the type "truck"' in done.warnings


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_each_morning_feeds_the_next(district, tmp_path, suffix):
    fed, before = {}, None
    for start in (1, 3, 4):
        files = {name: tmp_path / f"{name}{start}.{suffix}" for name in LAYERS[:3]}
        done = run("planresponse", "STATE", **district, **files, **fed, START_DAY=start)
        state = [
            v for r in done.rows("STATE") for v in (r["waiting"], r["short_day"], r["short_once"])
        ]
        opened = {(r["site_id"], r["role"], int(r["from_day"])) for r in done.rows("FACILITIES")}
        if before:
            past = 3 * 26 * (start - 1)
            assert state[:past] == pytest.approx(before[0][:past], abs=1e-6)
            assert {row for row in before[1] if row[2] < start} == {
                row for row in opened if row[2] < start
            }
            assert "does not say where" not in done.warnings
        fed, before = dict(zip(("OPENED", "DONE", "PLACED"), files.values())), (state, opened)


def test_the_sample_through_qgis_process(district, tmp_path):
    done, results = qgis_process(
        "planresponse",
        tmp_path,
        **district,
        START_TIME="2026-03-01T07:00",
        FLOWS="flows.gpkg",
        REPORT="plan.html",
    )
    assert done.returncode == 0, done.stderr
    assert results["STATUS"] == "feasible"
    assert "working day: Reed Landing, Saltmarsh End" in (tmp_path / "plan.html").read_text()
    flows = QgsVectorLayer(str(tmp_path / "flows.gpkg"))
    flows.loadDefaultStyle()  # as the desktop does, after the layer is made
    assert flows.temporalProperties().isActive()
    assert flows.temporalProperties().startField() == "starts"
    times = {row["day"]: row["starts"].toString("yyyy-MM-dd HH:mm") for row in flows.getFeatures()}
    assert times == {day: f"2026-03-0{day} 07:00" for day in range(1, 6)}


def test_what_is_lacking_is_planned_around_and_said(village, tmp_path):
    village["SITES"] = points(
        "sites",
        {"D": (1, 0), "H": (0, 1)},
        region=["North", None],
        depot=["existing", None],
        medical=[None, "candidate"],
    )
    village["ARRIVALS"] = arrivals(
        (1, "ambulance", 1, None), (2, "medical team", 1, 5), (3, "medical team", -1, 5)
    )
    done = run("planresponse", *LAYERS, **{**village, "POLICY": 0}, REPORT=tmp_path / "plan.html")
    assert [round(row["waiting"]) for row in done.rows("STATE")] == [30, 25, 25]
    assert "no medical site on these days: 1, 3" in done.warnings
    assert '"North" has no relief vehicle at work on these days: 1, 2, 3' in done.warnings
    assert "Nothing is carried on these days: 1, 3" in done.report
    assert [(r["from_day"], r["to_day"]) for r in done.rows("FACILITIES") if r["patients"]] == [
        (2, 2)
    ]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (
            lambda: {"ARRIVALS": arrivals((1, "truck", 1, None), (2, "truck", -2, None))},
            'on day 2, 2 leave of the type "truck", but only 1 is there',
        ),
        (
            lambda: {"ARRIVALS": arrivals((1, "medical team", 1, 5), (2, "medical team", -1, 6))},
            "medical team of 6 patients",
        ),
        (
            lambda: {"ARRIVALS": arrivals((1, "lorry", 1, None))},
            "Use one of: truck, ambulance, medical team",
        ),
        (lambda: {"ARRIVALS": arrivals((0, "truck", 1, None))}, 'field "day"'),
        (lambda: {"ARRIVALS": arrivals((1, "truck", 1.5, None))}, "not whole"),
        (
            lambda: {
                "VEHICLES": table(
                    "vehicles", type=["truck"], role=["relief"], people=[1], goods=[0]
                )
            },
            "empty or zero",
        ),
        (lambda: {"START_DAY": 4}, "after DAYS"),
        (
            lambda: {
                "START_DAY": 2,
                "PLACED": table("fleet", day=[1], site_id=["D"], type=["truck"], vehicles=[2]),
            },
            "ARRIVALS has only 1",
        ),
        (
            lambda: {
                "START_DAY": 2,
                "DONE": table("done", day=[1], kind=["daily"], area_id=["Z"], quantity=[2]),
            },
            'field "area_id"',
        ),
        (
            lambda: {
                "START_DAY": 2,
                "OPENED": table(
                    "opened", from_day=[1], role=["medical"], site_id=["H"], patients=[7]
                ),
            },
            "no medical team in ARRIVALS",
        ),
    ],
)
def test_bad_input_is_named(village, change, message):
    assert message in refusal("planresponse", "FLOWS", **{**village, **change()})


def test_a_site_with_two_roles_is_labelled_once(district):
    done = run("planresponse", "FACILITIES", **{**district, "DAYS": 2})
    layer = done.layer("FACILITIES")
    context = layer.createExpressionContext()
    label, labels = QgsExpression(layer.labeling().settings().fieldName), []
    for feature in layer.getFeatures():
        context.setFeature(feature)
        labels.append(label.evaluate(context))
    assert len(labels) > len(layer.uniqueValues(layer.fields().indexOf("site_id")))
    assert len(list(filter(None, labels))) == len(set(filter(None, labels))) > 0


def test_hurried_days_are_named(district):
    done = run("planresponse", "FLOWS", **{**district, "DAYS": 2, "TIME_LIMIT": 0.001})
    assert "too short to look ahead in full on these days: 1, 2" in done.warnings
    assert done["STATUS"] == "feasible"
    assert done.rows("FLOWS")


def test_cancel_writes_nothing(district, tmp_path):
    feedback = Feedback(cancel_at="Planning")
    refusal("planresponse", feedback=feedback, **district, FLOWS=tmp_path / "flows.gpkg")
    assert feedback.steps[-1] == "Planning the days"
    assert not list(tmp_path.iterdir())


def test_coordination_pays_in_the_sample(district, tmp_path):
    done = run(
        "comparepolicies",
        "COMPARISON",
        **{**district, "TIME_LIMIT": 30},
        REPORT=tmp_path / "policies.html",
    )
    rows = done.rows("COMPARISON")
    assert [row["policy"] for row in rows] == [0, 1, 2]
    assert rows[0]["objective"] > rows[1]["objective"] > rows[2]["objective"] == done["OBJECTIVE"]
    for row in rows:
        assert row["objective"] == pytest.approx(26 * row["worst_area"] + row["total"])
    assert "that cuts suffering by" in done.report
