"""What every algorithm does with its parameters, places, ids, names and tables."""

import pytest
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from support.files import save
from support.layers import boxes, layer, lines, lonlat, points, table, write_csv
from support.manual import algorithms
from support.toolbox import refusal, run

THREE = {"a": (0, 0), "b": (3, 0), "c": (3, 4)}
KM = [0, 3, 5, 3, 0, 4, 5, 4, 0]


def times(origins, **parameters):
    parameters = parameters if "MATRIX" in parameters else {"STRAIGHT_LINE": True, **parameters}
    return run("traveltimes", "TIMES", "ROUTES", ORIGINS=origins, **parameters)


def column(outcome, name, result="TIMES"):
    return [row[name] for row in outcome.rows(result)]


def refused(origins, **parameters):
    parameters = parameters if "MATRIX" in parameters else {"STRAIGHT_LINE": True, **parameters}
    return refusal("traveltimes", "TIMES", ORIGINS=origins, **parameters)


def centres(demand, **parameters):
    parameters = {"COUNT": 1, "STRAIGHT_LINE": True, **parameters}
    return run("locatecentres", "CENTRES", "ASSIGNMENTS", "ROUTES", DEMAND=demand, **parameters)


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def test_every_algorithm_names_the_parameter_nearest_to_a_typo():
    for algorithm in algorithms():
        name = algorithm.parameterDefinitions()[0].name()
        accepted, message = algorithm.checkParameterValues(
            {f"{name.lower()}x": 1}, QgsProcessingContext()
        )
        assert not accepted
        assert f"Did you mean {name}?" in message


@pytest.mark.parametrize(
    ("name", "value"), [("COUNT", "2.5"), ("COUNT", 0), ("GOAL", 9), ("SPLIT", "perhaps")]
)
def test_a_value_that_qgis_would_bend_is_refused(name, value):
    demand = points("camps", THREE)
    message = refusal("locatecentres", DEMAND=demand, STRAIGHT_LINE=True, **{name: value})
    assert name in message


def test_a_run_with_no_result_warns():
    outcome = run("traveltimes", ORIGINS=points("camps", THREE), STRAIGHT_LINE=True)
    assert "No result was asked for" in outcome.warnings
    assert not outcome.values


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32636", "EPSG:3857", "EPSG:21036"])
def test_each_layer_has_its_own_crs_and_results_take_the_first(crs):
    outcome = times(
        points("from", THREE, crs=crs), DESTINATIONS=points("to", THREE, crs="EPSG:32736")
    )
    assert column(outcome, "km") == pytest.approx(KM, abs=1e-3)
    routes = outcome.layer("ROUTES")
    assert routes.crs().authid() == crs
    first = next(points("a", THREE, crs=crs).getFeatures()).geometry()
    assert outcome.rows("ROUTES")[1]["shape"].distance(first) < 1e-2


def test_sites_are_written_in_the_crs_of_the_demand():
    outcome = centres(points("camps", THREE), SITES=points("s", {"s": (1, 1)}, crs="EPSG:32636"))
    point = outcome.rows("CENTRES")[0]["shape"].asPoint()
    assert (point.x(), point.y()) == pytest.approx(tuple(lonlat((1, 1))))


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "geojson", "kml"])
def test_every_format_gives_the_same_times(tmp_path, suffix):
    outcome = times(save(points("camps", THREE), tmp_path / f"camps.{suffix}"))
    assert column(outcome, "km") == pytest.approx(KM, abs=1e-3)
    assert column(outcome, "to_id")[:3] == ["a", "b", "c"]


@pytest.mark.parametrize(
    "wkt",
    [
        "PointZ (33 1 900)",
        "PointM (33 1 7)",
        "PointZM (33 1 900 7)",
        "MultiPoint ((33 1), (33.001 1))",
        "Polygon ((32.999 0.999, 33.001 0.999, 33.001 1.001, 32.999 1.001, 32.999 0.999))",
        "MultiPolygonZ (((32.999 0.999 1, 33.001 0.999 1, 33 1.001 1, 32.999 0.999 1)))",
        "CurvePolygon (CircularString (32.999 1, 33.001 1, 32.999 1))",
        "MultiSurface (CurvePolygon (CircularString (32.999 1, 33 1.001, 33.001 1, 33 0.999, 32.999 1)))",  # noqa: E501
        "Polygon ((32.999 0.999, 33.001 1.001, 33.001 0.999, 32.999 1.001, 32.999 0.999))",
        "Polygon ((33 1, 33 1, 33 1, 33 1))",
    ],
)
def test_every_kind_of_geometry_is_a_place_and_is_kept(wkt):
    made = QgsVectorLayer(f"{wkt.split()[0]}?crs=EPSG:4326", "camps", "memory")
    feature = QgsFeature()
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    assert made.dataProvider().addFeatures([feature])[0]
    (row,) = centres(made, SITES=points("sites", [(0, 0)])).rows("ASSIGNMENTS")
    assert row["km"] == pytest.approx(110.57, abs=0.15)
    assert row["shape"].asWkt() == feature.geometry().asWkt()


def test_the_point_of_a_ring_is_inside_it():
    ring = shapely.box(-5, -5, 5, 5).difference(shapely.box(-4, -4, 4, 4))
    outcome = times(layer("ring", [ring]), DESTINATIONS=points("middle", [(0, 0)]))
    assert 4 <= column(outcome, "km")[0] <= 5 * 2**0.5


def test_points_and_polygons_may_share_a_file(tmp_path):
    path = tmp_path / "mixed.geojson"
    shapes = [shapely.Point(33, 0), shapely.box(33.01, 0, 33.02, 0.01)]
    features = [f'{{"type":"Feature","geometry":{shapely.to_geojson(s)}}}' for s in shapes]
    path.write_text(f'{{"type":"FeatureCollection","features":[{",".join(features)}]}}')
    rows = centres(path).rows("ASSIGNMENTS")
    assert [row["shape"].asWkt()[:5] for row in rows] == ["Point", "Point"]


def test_a_file_of_several_layers_is_not_read_in_silence(tmp_path):
    path = save(points("camps", THREE), tmp_path / "base.gpkg", "camps")
    assert not times(path).warnings
    save(points("wells", THREE), path, "wells")
    assert "several layers (camps, wells)" in times(path).warnings
    assert not times(f"{path}|layername=wells").warnings


def test_lines_are_not_places():
    assert "not a line" in refused(lines("roads", [[(0, 0), (1, 1)]]))


def test_a_layer_without_a_crs_is_named():
    camps = points("camps", THREE)
    camps.setCrs(QgsCoordinateReferenceSystem())
    assert 'Layer "camps" has no CRS' in refused(camps)


def test_metres_labelled_as_degrees_are_refused():
    camps = points("camps", THREE, crs="EPSG:32636")
    camps.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    assert "not on Earth" in refused(camps)


def test_a_table_with_longitude_and_latitude_is_places():
    lon, lat = lonlat(list(THREE.values())).T.tolist()
    outcome = times(table("camps", Longitude=lon, LAT=lat))
    assert column(outcome, "km") == pytest.approx(KM, abs=1e-3)
    assert outcome.layer("ROUTES").crs().authid() == "EPSG:4326"


def test_a_feature_without_geometry_is_listed_in_the_log_and_the_report(tmp_path):
    camps = layer("camps", [shapely.Point(0, 0), None, shapely.Point(1, 0)], id=["a", "lost", "c"])
    outcome = times(camps, REPORT=tmp_path / "report.html")
    assert set(column(outcome, "from_id")) == {"a", "c"}
    assert "no position (1): lost" in outcome.warnings
    assert "no position (1): lost" in outcome.report


@pytest.mark.parametrize("kind", ["memory", "gpkg", "csv"])
def test_selected_features_only(project, tmp_path, kind):
    camps = points("camps", THREE)
    if kind == "gpkg":
        camps = QgsVectorLayer(str(save(camps, tmp_path / "camps.gpkg")), "camps")
    elif kind == "csv":
        rows = [("id", "lon", "lat"), *((name, *lonlat(at)) for name, at in THREE.items())]
        camps = QgsVectorLayer(str(write_csv(tmp_path / "camps.csv", rows)), "camps")
    project.addMapLayer(camps)
    camps.selectByExpression("id <> 'b'")
    selected = QgsProcessingFeatureSourceDefinition(camps.id(), True)
    assert column(times(selected), "to_id") == ["a", "c", "a", "c"]
    assert len(column(times(camps), "to_id")) == 9
    camps.removeSelection()
    assert "selection" in refused(selected)


def test_a_filter_and_an_unsaved_edit_of_a_csv_count(tmp_path):
    rows = [("id", "lon", "lat"), *((name, *lonlat(at)) for name, at in THREE.items())]
    camps = QgsVectorLayer(str(write_csv(tmp_path / "camps.csv", rows)), "camps")
    assert camps.setSubsetString("id = 'c'")
    assert column(times(camps), "to_id") == ["c"]
    assert camps.setSubsetString("")
    assert camps.startEditing()
    assert camps.changeAttributeValue(1, 0, "edited")
    assert column(times(camps), "to_id")[:3] == ["edited", "b", "c"]
    camps.rollBack()


@pytest.mark.parametrize(
    ("columns", "chosen", "expected"),
    [
        ({"code": ["x"], "id": ["i"], "demand_id": ["d"]}, "code", "x"),
        ({"id": ["i"], "DEMAND_ID": ["d"], "site_id": ["s"]}, None, "d"),
        ({"Id": ["007"], "site_id": ["s"]}, None, "007"),
        ({"id": [7.0]}, None, "7"),
        ({"id": ["060750479.01"]}, None, "060750479.01"),
        ({"code": ["x"]}, None, "1"),
        ({"id": [None]}, None, "1"),
        ({"id": [" KTM001 "]}, None, "KTM001"),
    ],
)
def test_the_id_is_the_chosen_field_or_the_roles_or_id_or_the_feature(columns, chosen, expected):
    outcome = centres(points("camps", [(0, 0)], **columns), DEMAND_ID=chosen)
    assert column(outcome, "demand_id", "ASSIGNMENTS") == [expected]


@pytest.mark.parametrize(("ids", "fault"), [(["a", "a"], "duplicate"), (["a", None], "empty")])
def test_an_id_must_name_one_place(ids, fault):
    message = refused(points("camps", [(0, 0), (1, 0)], id=ids))
    assert all(part in message for part in ('"camps"', '"id"', "feature 2", fault, "ORIGIN_ID"))


def test_a_missing_field_is_named_with_those_that_there_are():
    message = refused(points("camps", THREE), ORIGIN_ID="code")
    assert 'no field "code". Its fields are: id' in message


def test_a_matrix_cannot_refer_to_feature_ids():
    matrix = table("m", from_id=["1"], to_id=["2"], minutes=[4])
    assert "has no id field" in refused(points("camps", [(0, 0), (1, 0)]), MATRIX=matrix)


def test_results_chain_by_their_ids_and_names():
    camps = points("camps", THREE, Name=["Aru", "Bao", "Cem"])
    first = centres(camps)
    second = centres(first.layer("ASSIGNMENTS"), SITES=first.layer("CENTRES"))
    assert [
        (row["demand_id"], row["place_name"], row["site_id"], row["site_name"])
        for row in second.rows("ASSIGNMENTS")
    ] == [("a", "Aru", "b", "Bao"), ("b", "Bao", "b", "Bao"), ("c", "Cem", "b", "Bao")]


def test_the_name_field_can_be_chosen():
    camps = points("camps", THREE, Name=["1", "2", "3"], local=["ア", "ब", "ج"])
    assert column(centres(camps, DEMAND_NAME="local"), "place_name", "ASSIGNMENTS") == list("アबج")


@pytest.mark.parametrize("suffix", ["csv", "gpkg", "xlsx", "dbf", "geojson"])
def test_a_table_is_any_source_in_any_letter_case(tmp_path, suffix):
    matrix = table("m", FROM_ID=["007", "7"], To_Id=["7", "x"], Minutes=[4.5, None])
    path = tmp_path / f"m.{suffix}"
    save(matrix, path.with_suffix(".shp") if suffix == "dbf" else path)
    camps = points("camps", {"007": (0, 0), "7": (1, 0), "x": (2, 0)})
    assert column(times(camps, MATRIX=path), "minutes")[:6] == [0, 4.5, None, 4.5, 0, None]


def test_an_empty_weight_is_zero_and_is_counted():
    outcome = centres(points("camps", THREE, pop=[None, None, 5]), WEIGHT_FIELD="pop")
    assert column(outcome, "site_id", "CENTRES") == ["c"]
    assert "2 of 3 values are empty" in outcome.warnings


@pytest.mark.parametrize(("value", "fault"), [("-4", "negative"), ("approx. 400", "not a number")])
def test_a_bad_weight_is_named(value, fault):
    camps = points("camps", THREE, pop=["1", value, "2"])
    message = refusal("locatecentres", DEMAND=camps, WEIGHT_FIELD="pop", STRAIGHT_LINE=True)
    assert all(part in message for part in ('"camps"', '"pop"', f'feature 2: "{value}"', fault))


def test_an_empty_limit_is_no_limit():
    camps = points("camps", THREE, room=[1, 1, None])
    assert column(centres(camps, CAPACITY_FIELD="room"), "site_id", "CENTRES") == ["c"]


def test_an_invalid_area_to_avoid_is_repaired():
    bow_tie = shapely.Polygon([(2, -1), (6, 1), (6, -1), (2, 1)])
    outcome = centres(points("camps", THREE), AVOID=layer("unsafe", [bow_tie]))
    assert column(outcome, "site_id", "CENTRES") == ["a"]


def test_a_result_about_one_place_keeps_it_and_about_two_is_a_line():
    camps = boxes("camps", [(0, 0, 1, 1), (4, 0, 5, 1)], note=["x", "y"])
    outcome = centres(camps)
    assert [(row["note"], row["shape"].asWkt()) for row in outcome.rows("ASSIGNMENTS")] == [
        (feature["note"], feature.geometry().asWkt()) for feature in camps.getFeatures()
    ]
    assert {row["shape"].asWkt()[:10] for row in outcome.rows("ROUTES")} == {"LineString"}
