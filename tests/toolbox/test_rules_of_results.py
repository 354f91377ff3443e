"""Where every algorithm may write, and that it writes all results or none."""

import csv
import json
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from relief_planner.algorithms.layers.destinations import tables_in
from support.files import contents, read_back, save, table_of
from support.layers import points, write_csv
from support.toolbox import Feedback, Outcome, qgis_process, refusal, run

THREE = {"007": (0, 0), "b": (3, 0), "c": (3, 4)}
HOSTILE = ["=SUM(A1)", "+1+1", "-2+3", "@home", "<script>", 'O\'Neil "camp"', "$x^2$", "'=kept"]
FORMATS = ["shp", "gpkg", "geojson", "csv", "xlsx", "kml", "ods"]
EASY = {"COUNT": 1, "STRAIGHT_LINE": True}


def locate(demand=None, **parameters):
    return run("locatecentres", DEMAND=demand or points("camps", THREE), **EASY, **parameters)


def refused(demand=None, **parameters):
    return refusal("locatecentres", DEMAND=demand or points("camps", THREE), **EASY, **parameters)


@pytest.mark.parametrize("suffix", FORMATS)
def test_every_format_holds_every_result_and_can_be_written_again(tmp_path, suffix):
    folder = tmp_path / "Léogâne, l'été 2"
    folder.mkdir()
    names = ("CENTRES", "ASSIGNMENTS", "ROUTES", "CATCHMENTS")
    files = {name: folder / f"{name.lower()} é.{suffix}" for name in names}
    camps = points("camps", THREE, local=["Léogâne", "काठमाडौं", "北京"])
    locate(**files)
    listing = set(contents(folder))
    locate(camps, **files)
    assert set(contents(folder)) == listing
    rows = read_back(files["ASSIGNMENTS"])
    assert [(row["demand_id"], row["local"]) for row in rows] == [
        ("007", "Léogâne"),
        ("b", "काठमाडौं"),
        ("c", "北京"),
    ]
    assert [float(row["km"]) for row in rows] == pytest.approx([3, 0, 4], abs=1e-3)
    assert [row["site_id"] for row in read_back(files["CENTRES"])] == ["b"]


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "geojson", "csv", "xlsx"])
def test_written_times_are_a_matrix_whatever_the_ids(tmp_path, suffix):
    ids = [*HOSTILE, "007", "7", "060750479.01", "-5"]
    camps = points("camps", {name: (k, 0) for k, name in enumerate(ids)})
    first = run(
        "traveltimes",
        ORIGINS=camps,
        STRAIGHT_LINE=True,
        DEFAULT_SPEED=60,
        TIMES=tmp_path / f"times.{suffix}",
    )
    second = run("traveltimes", "TIMES", ORIGINS=camps, MATRIX=first["TIMES"])
    assert [row["minutes"] for row in second.rows("TIMES")] == pytest.approx(
        [abs(a - b) for a in range(len(ids)) for b in range(len(ids))], abs=1e-3
    )
    assert not second.warnings


def test_hostile_names_stay_text(tmp_path):
    camps = points("camps", [(k, 0) for k in range(len(HOSTILE))], Name=HOSTILE, **{"=A1": [1] * 8})
    report = locate(camps, ASSIGNMENTS=tmp_path / "a.csv", REPORT=tmp_path / "r.html").report
    assert "<script>" not in report
    with (tmp_path / "a.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert "'=A1" in rows[0]
    assert [row["place_name"] for row in rows] == [
        *("'=SUM(A1)", "'+1+1", "'-2+3", "'@home"),
        *("<script>", 'O\'Neil "camp"', "$x^2$", "''=kept"),
    ]
    locate(camps, ASSIGNMENTS=tmp_path / "a.xlsx")
    assert [row["place_name"] for row in read_back(tmp_path / "a.xlsx")] == HOSTILE
    assert b"<f" not in zipfile.ZipFile(tmp_path / "a.xlsx").read("xl/worksheets/sheet1.xml")


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "csv"])
def test_a_clashing_input_field_gets_a_number(tmp_path, suffix):
    own = {"Minutes": ["m"] * 3, "minutes_2": ["n"] * 3, "fid": [1, 1, 1], "geom": ["g"] * 3}
    path = tmp_path / f"a.{suffix}"
    locate(points("camps", THREE, **own, place_name_local=["p"] * 3), ASSIGNMENTS=path)
    row = read_back(path)[0]
    assert float(row["minutes"]) == pytest.approx(6, abs=1e-2)
    assert (row["Minutes_3"], row["minutes_2"], int(row["fid_2"])) == ("m", "n", 1)
    assert row["place_name"] in (None, "")
    assert "p" in row.values()


def test_results_can_be_tables_of_the_inputs_geopackage(tmp_path):
    path = save(points("camps", THREE), tmp_path / "plan.gpkg", "camps")
    tables = {"CENTRES": table_of(path, "centres"), "SUMMARY": table_of(path, "summary")}
    for _ in range(2):
        locate(f"{path}|layername=camps", **tables)
    assert sorted(tables_in(path)) == ["camps", "centres", "summary"]
    assert len(read_back(f"{path}|layername=camps")) == 3
    assert len(read_back(f"{path}|layername=centres")) == 1


def test_results_can_be_tables_of_a_new_geopackage(tmp_path):
    path = tmp_path / "plan.gpkg"
    locate(CENTRES=table_of(path, "centres"), ROUTES=table_of(path, "my routes"))
    assert sorted(tables_in(path)) == ["centres", "my routes"]


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "geojson"])
def test_an_input_is_never_a_destination(tmp_path, suffix, monkeypatch):
    path = save(points("camps", THREE), tmp_path / f"camps.{suffix}")
    (tmp_path / f"link.{suffix}").symlink_to(path)
    monkeypatch.chdir(tmp_path)
    before = read_back(path)[0].keys()
    for spelling in (path, f"./camps.{suffix}", tmp_path / f"link.{suffix}"):
        assert "which is the input DEMAND" in refused(path, CENTRES=spelling)
    assert read_back(path)[0].keys() == before


def test_nor_is_its_table_or_a_part_of_it(tmp_path):
    path = save(points("camps", THREE), tmp_path / "plan.gpkg", "camps")
    assert "the input DEMAND" in refused(path, CENTRES=table_of(path, "CAMPS"))
    shapefile = save(points("camps", THREE), tmp_path / "camps.shp")
    assert "the input DEMAND" in refused(shapefile, SUMMARY=tmp_path / "camps.dbf")


def test_nor_is_a_csv_loaded_as_delimited_text(tmp_path):
    path = write_csv(tmp_path / "my camps é.csv", [("lon", "lat"), (33, 1)])
    uri = f"{path.as_uri()}?xField=lon&yField=lat&crs=EPSG:4326"
    assert "the input DEMAND" in refused(QgsVectorLayer(uri, "c", "delimitedtext"), CENTRES=path)


def test_two_results_cannot_share_a_destination(tmp_path):
    path = tmp_path / "plan.gpkg"
    for first, second in ((path, path), (path, table_of(path, "r")), (table_of(path, "r"),) * 2):
        message = refused(CENTRES=first, ROUTES=second)
        assert "CENTRES and ROUTES" in message
        assert table_of(path, "routes") in message
    assert not contents(tmp_path)


def test_a_geopackage_with_other_layers_is_not_replaced(tmp_path):
    path = save(points("wells", THREE), tmp_path / "base.gpkg", "wells")
    message = refused(CENTRES=path)
    assert "holds other layers (wells)" in message
    assert table_of(path, "centres") in message
    assert tables_in(path) == ["wells"]


def test_a_folder_that_is_missing_is_named(tmp_path):
    assert "cannot be written" in refused(CENTRES=tmp_path / "nowhere" / "c.gpkg")


def test_a_colon_in_a_path_is_named(tmp_path):
    assert "without a colon" in refused(CENTRES=tmp_path / "plan 10:30.gpkg")


def test_a_failed_run_puts_back_what_it_replaced(tmp_path):
    base = save(points("old", THREE), tmp_path / "base.gpkg", "centres")
    shapefile = save(points("old", THREE), tmp_path / "a.shp")
    (tmp_path / "r.html").write_text("yesterday")
    before = contents(tmp_path)
    message = refused(
        points("camps", THREE, note=["é" * 200] * 3, pop=[1, 9, 1]),
        CENTRES=table_of(base, "centres"),
        ASSIGNMENTS=shapefile,
        ROUTES=tmp_path / "new.geojson",
        REPORT=tmp_path / "r.html",
    )
    assert "ASSIGNMENTS" in message
    assert "too long for a shapefile" in message
    after = contents(tmp_path)
    del before["base.gpkg"], after["base.gpkg"]
    assert after == before
    assert tables_in(base) == ["centres"]
    assert [row["id"] for row in read_back(base)] == list(THREE)


@pytest.mark.parametrize("step", ["Reading", "Choosing", "Preparing", "Writing"])
def test_cancel_leaves_nothing(tmp_path, step):
    files = {"CENTRES": tmp_path / "c.shp", "ROUTES": table_of(tmp_path / "p.gpkg", "routes")}
    assert "Cancelled" in refused(feedback=Feedback(step), REPORT=tmp_path / "r.html", **files)
    assert not contents(tmp_path)


def test_temporary_results_are_written():
    outcome = locate(CENTRES="TEMPORARY_OUTPUT", REPORT="TEMPORARY_OUTPUT")
    assert len(outcome.rows("CENTRES")) == 1
    assert "</html>" in outcome.report
    Path(outcome["REPORT"]).unlink()


def test_qgis_process_refuses_a_typo(tmp_path):
    path = save(points("camps", THREE), tmp_path / "camps.gpkg")
    done, _ = qgis_process("traveltimes", ORIGINS=path, STRAIGHT_LINE="true", MAX_MINUTE=5)
    assert done.returncode != 0
    assert "Did you mean MAX_MINUTES?" in done.stderr + done.stdout


def test_qgis_process_takes_relative_paths_with_spaces_and_accents(tmp_path):
    rows = [("id", "pop", "lon", "lat"), ("007", 5, 33, 1), ("=b", 1, 33.1, 1)]
    write_csv(tmp_path / "cités sud.csv", rows)
    done, results = qgis_process(
        "locatecentres",
        cwd=tmp_path,
        DEMAND="cités sud.csv",
        WEIGHT_FIELD="pop",
        CENTRES=table_of("plan é.gpkg", "centres"),
        ASSIGNMENTS="à qui.csv",
        ROUTES=table_of("plan é.gpkg", "routes"),
        **EASY,
    )
    assert results, done.stderr
    assert [row["site_id"] for row in read_back(tmp_path / "plan é.gpkg")] == ["007"]
    assert [row["demand_id"] for row in read_back(tmp_path / "à qui.csv")] == ["007", "'=b"]
    assert set(contents(tmp_path)) == {"cités sud.csv", "plan é.gpkg", "à qui.csv"}


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "geojson", "csv", "xlsx"])
def test_attributes_of_any_type_and_name_arrive_in_their_own_fields(tmp_path, suffix):
    values = {
        "Number of households": 11,
        "Number of individuals": 2**40,
        "seen": "2015-04-29T10:00:00",
        "day": "2015-04-29",
        "open": True,
        "needs": ["water", "rice"],
        "contact": {"role": "mayor"},
        "note": "bell\x07 & <b>",
        "الاسم الكامل": "last",
    }
    point = {"type": "Point", "coordinates": [33, 1]}
    source = tmp_path / "camps.json"
    source.write_text(json.dumps({"type": "Feature", "geometry": point, "properties": values}))
    locate(source, CENTRES=tmp_path / f"centres.{suffix}")
    (row,) = read_back(tmp_path / f"centres.{suffix}")
    text = " ".join(map(str, row.values()))
    assert all(part in text for part in ("11", str(2**40), "water", "mayor", "& <b>", "last")), text


def test_algorithms_chain_in_a_processing_model(tmp_path):
    file = write_csv(tmp_path / "camps.csv", [("Camps",), ("lon", "lat"), (33, 1), (33.1, 1)])
    given, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm("m")
    result = QgsProcessingModelOutput("PLAN")
    result.setChildOutputName("ASSIGNMENTS")
    steps = {
        "importtable": {"FILE": given.fromStaticValue(str(file))},
        "locatecentres": {
            "DEMAND": given.fromChildOutput("importtable", "PLACES"),
            **{name: given.fromStaticValue(value) for name, value in EASY.items()},
        },
    }
    for name, sources in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"relief:{name}")
        child.setChildId(name)
        for parameter, source in sources.items():
            child.addParameterSources(parameter, [source])
        child.setModelOutputs({"PLAN": result} if name == "locatecentres" else {})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    (output,) = model.destinationParameterDefinitions()
    parameters = {output.name(): str(tmp_path / "plan.gpkg")}
    model.run(parameters, QgsProcessingContext(), Feedback(), {}, False)
    assert [row["row"] for row in read_back(tmp_path / "plan.gpkg")] == [3, 4]


@pytest.mark.parametrize(
    "name", ["bare", "UPPER.GPKG", "UPPER.CSV", "two.dots.shp", "x" * 40 + ".xlsx"]
)
def test_any_file_name_can_be_written_twice(tmp_path, name):
    for _ in range(2):
        written = locate(ASSIGNMENTS=tmp_path / name)["ASSIGNMENTS"]
    assert len(read_back(written)) == 3


def test_a_run_on_a_worker_thread_hands_back_a_styled_layer(tmp_path):
    """In the steps that the desktop takes."""
    file = write_csv(tmp_path / "camps.csv", [("lon", "lat"), (33, 1), (33.1, 1)])
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("relief:locatecentres")
    context, feedback = QgsProcessingContext(), Feedback()
    loaded = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    parameters = {"DEMAND": str(file), "CENTRES": loaded, **EASY}
    assert algorithm.prepare(parameters, context, feedback)
    with ThreadPoolExecutor() as pool:
        values = pool.submit(algorithm.runPrepared, parameters, context, feedback).result()
    algorithm.postProcess(context, feedback)
    layer = Outcome(values, context, feedback).layer("CENTRES")
    assert (layer.featureCount(), layer.renderer().type()) == (1, "categorizedSymbol")
