"""Import table, on small files and on real ones."""

import pytest
from qgis.core import QgsExpressionContextUtils, QgsRenderContext

from support.files import contents, read_back, workbook
from support.published import ABSENT, DATA
from support.toolbox import Feedback, qgis_process, refusal, run

FIELD = DATA / "field"
real = pytest.mark.skipif(not FIELD.is_dir(), reason=ABSENT)


def imported(file, **parameters):
    return run("importtable", "PLACES", "REJECTED", FILE=file, **parameters)


@pytest.fixture
def csv(tmp_path):
    def write(text, encoding="utf-8"):
        (tmp_path / "list.csv").write_text(text, encoding=encoding)
        return tmp_path / "list.csv"

    return write


def test_the_sample_gives_its_sound_rows_and_names_the_rest(sample, tmp_path):
    outcome = imported(sample / "field_list.csv", REPORT=tmp_path / "r.html")
    reasons = {row["row"]: row["reason"] for row in outcome.rows("REJECTED")}
    assert list(reasons) == [9, 12, 14, 17]
    for reason, word in zip(reasons.values(), ["swapped", "no coordinates", "0, 0", "totals"]):
        assert word in reason
        assert reason in outcome.report
    clean = {row["id"]: row for row in read_back(sample / "communities.geojson")}
    for row in outcome.rows("PLACES"):
        twin = clean[row["ID"]]
        assert (row["Village name"], row["People"]) == (twin["name"], twin["people"])
        assert row["shape"].distance(twin["shape"]) < 2e-4
    assert (outcome["IMPORTED"], outcome["LEFT_OUT"]) == (9, 4)


def test_a_plan_is_the_same_with_and_without_the_import(sample):
    file = sample / "field_list.csv"
    first = imported(file)
    plans = [
        run("locatecentres", "CENTRES", DEMAND=d, WEIGHT_FIELD="people", STRAIGHT_LINE=True)
        for d in (file, first.layer("PLACES"))
    ]
    assert plans[0]["OBJECTIVE"] == plans[1]["OBJECTIVE"] > 0


def test_numbers_become_numbers_and_ids_stay(csv):
    text = (
        "id;tract;block;people;share;phone;room;lon;lat\n"
        "1;060750479.01;750479.10;1 250;12,5;+50937001122;40;1,5;9,5\n"
        "1;7;8;1.870.561;;;TBC;1,6;9,5\n2;7;8;1;;;9;1,6;9,5\n3;7;8;1;;;8;1,6;9,5\n"
    )
    outcome = imported(csv(text))
    first, second, *_ = (list(row.values())[2:-1] for row in outcome.rows("PLACES"))
    assert first == ["1", "060750479.01", "750479.10", 1250, 12.5, "+50937001122", "40", 1.5, 9.5]
    assert second[3:5] == [1870561, None]
    assert '"room" stays text, because not all of it is numbers (row 3' in outcome.warnings
    assert "duplicate or empty ids, which the other algorithms refuse: 1." in outcome.warnings


def test_every_row_is_a_place_or_is_rejected_with_its_reason(csv):
    rows = ["a,1.5,9.5", "b,1.5,", "c,1.5,9°75'", "d,1.5,950", "e,1,5,9,5", '"f\ng",1.6,9.5', "h,,"]
    outcome = imported(csv("name,lon,lat\n" + "\n".join(rows)))
    assert [(row["row"], row["name"]) for row in outcome.rows("PLACES")] == [(2, "a"), (7, "f\ng")]
    assert [(row["row"], row["reason"]) for row in outcome.rows("REJECTED")] == [
        (3, 'incomplete coordinates: "lon" is "1.5" and "lat" is ""'),
        (4, '"9°75\'" in "lat" is not readable as a coordinate'),
        (5, "the coordinates 1.5, 950 are not on Earth"),
        (6, "5 values under 3 column names"),
        (8, "no coordinates"),
    ]


def test_a_remote_place_is_kept_and_drawn_apart(csv, tmp_path):
    file = csv("name,lon,lat\na,85.3,27.7\nb,85.31,27.7\nc,85.3,27.71\n<b>hub,77.2,28.6\n")
    outcome = imported(file, REPORT=tmp_path / "r.html")
    assert [bool(row["check"]) for row in outcome.rows("PLACES")] == [False, False, False, True]
    assert "<b>" not in outcome.report
    layer, context, colours = outcome.layer("PLACES"), QgsRenderContext(), []
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    layer.renderer().startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        colours.append(layer.renderer().symbolForFeature(feature, context).color().name())
    layer.renderer().stopRender(context)
    assert colours[0] == colours[2] != colours[3]


def test_what_cannot_be_detected_can_be_given(csv):
    file = csv("lon;lat;c\nnom;est;nord;n\nЯ;500.000;1.000;1,250\n", "koi8-r")
    outcome = imported(
        file,
        HEADER_ROW=2,
        ENCODING="koi8-r",
        DECIMAL="comma",
        X_FIELD="est",
        Y_FIELD="Nord",
        CRS="EPSG:32636",
    )
    (row,) = outcome.rows("PLACES")
    assert (row["nom"], row["n"], row["shape"].asWkt()) == ("Я", 1.25, "Point (500000 1000)")
    assert outcome.layer("PLACES").crs().authid() == "EPSG:32636"


def test_a_file_with_no_header(csv):
    outcome = imported(csv("a,1.5,9.5\n"), HEADER_ROW=0, X_FIELD="field_2", Y_FIELD="field_3")
    assert outcome.rows("PLACES")[0]["shape"].asWkt() == "Point (1.5 9.5)"


@pytest.mark.parametrize("sheet", ["south", "2"])
def test_a_sheet_by_name_or_number(tmp_path, sheet):
    path = workbook(
        tmp_path / "w.xlsx", North=[["lon", "lat"], [1, 9]], South=[["lon", "lat"], [1, -9]]
    )
    assert imported(path, SHEET=sheet).rows("PLACES")[0]["lat"] == -9
    assert "North, South" in refusal("importtable", FILE=path, SHEET="3")


def test_a_plain_table_is_tidied_only_when_asked(csv):
    file = csv("Stock\nitem;quantity\nrice;1,250\n")
    assert "no coordinates" in refusal("importtable", "PLACES", FILE=file)
    outcome = imported(file, PLAIN_TABLE=True, DECIMAL=".")
    assert outcome.rows("PLACES")[0]["quantity"] == 1250
    assert not outcome.layer("PLACES").isSpatial()


@pytest.mark.parametrize(
    ("parameters", "part"),
    [
        ({}, '"1,250" could be 1250 or 1.25'),
        ({"DECIMAL": ";"}, "DECIMAL must be"),
        ({"ENCODING": "klingon"}, "is not an encoding"),
        ({"ENCODING": "ascii"}, "line 2: the text is not ascii"),
        ({"HEADER_ROW": 9}, "row 9 is empty"),
        ({"HEADER_ROW": 2}, "no rows of data"),
        ({"X_FIELD": "lon"}, "both X_FIELD and Y_FIELD"),
        ({"X_FIELD": "east", "Y_FIELD": "lat"}, 'no field "east"'),
        ({"X_FIELD": "name", "Y_FIELD": "lat"}, "no row has a usable position"),
        ({"CRS": "EPSG:1"}, "CRS"),
    ],
)
def test_refusals_name_the_remedy(csv, parameters, part):
    file = csv("name;n;lon;lat\né;1,250;1;9\n")
    assert part in refusal("importtable", "PLACES", FILE=file, **parameters)


def test_the_file_is_never_overwritten(csv):
    file = csv("lon,lat\n1,9\n")
    assert "the input FILE" in refusal("importtable", FILE=file, REJECTED=file)


@pytest.mark.parametrize("step", ["Reading", "Checking", "Writing"])
def test_cancel(csv, tmp_path, step):
    file = csv("lon,lat\n1,9\n")
    message = refusal("importtable", FILE=file, PLACES=tmp_path / "p.gpkg", feedback=Feedback(step))
    assert "Cancelled" in message
    assert list(contents(tmp_path)) == ["list.csv"]


def test_qgis_process_imports_and_plans_from_unicode_text(csv, tmp_path):
    file = csv("Camps\nid\tpeople\tlon\tlat\n007\t1,250\t1.5\t9.5\nب\t9\t1.6\t9.5\n", "utf-16")
    done, results = qgis_process("importtable", FILE=file, PLACES=tmp_path / "p.gpkg")
    assert results, done.stderr
    assert [(r["id"], r["people"]) for r in read_back(results["PLACES"])] == [
        ("007", 1250),
        ("ب", 9),
    ]
    done, results = qgis_process(
        "traveltimes", ORIGINS=file, STRAIGHT_LINE="true", TIMES=tmp_path / "t.csv"
    )
    assert results, done.stderr
    assert [row["to_id"] for row in read_back(results["TIMES"])] == ["007", "ب"] * 2


@real
def test_haiti():
    file, people = FIELD / "iom-haiti-dtm.csv", "Number of Individuals"
    rows = imported(file).rows("PLACES")
    assert (len(rows), sum(row[people] for row in rows)) == (352, 278_945)
    plan = run(
        "locatecentres", "CENTRES", DEMAND=file, WEIGHT_FIELD=people, COUNT=1, STRAIGHT_LINE=True
    )
    assert [(row["places"], row["load"]) for row in plan.rows("CENTRES")] == [(352, 278_945)]
    assert not plan.warnings


@real
def test_nepal():
    file = FIELD / "nepal_idp_sites_2015.geojson"
    plan = run("locatecentres", "ASSIGNMENTS", DEMAND=file, STRAIGHT_LINE=True)
    assert plan.warnings.count("swapped") == 2
    assert all(code in plan.warnings for code in ("KTM001", "BKT001"))
    assert max(row["km"] for row in plan.rows("ASSIGNMENTS")) < 10
    assert [row["content"][:6] for row in imported(file).rows("REJECTED")] == ["KTM001", "BKT001"]


@real
def test_west_africa():
    file = FIELD / "sbtf-mli-nga-sen-health.csv"
    outcome = imported(file)
    assert (outcome["IMPORTED"], outcome["LEFT_OUT"]) == (67, 55)
    assert outcome.by("PLACES", "Center")["Golden Cross Hospital"]["Lat"] == pytest.approx(6.447469)
    times = run("traveltimes", "TIMES", ORIGINS=file, STRAIGHT_LINE=True)
    assert len(times.rows("TIMES")) == 67**2
    assert all(name in times.warnings for name in ("Kati Hospital", "Hospital Saint Jean de Dieu"))


@real
def test_porto_alegre():
    outcome = imported(FIELD / "poa_hexgrid.csv")
    assert (outcome["IMPORTED"], outcome.warnings) == (1227, "")
