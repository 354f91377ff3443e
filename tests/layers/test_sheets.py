"""Untidy CSV files and workbooks give what a clean one gives, or say why not."""

import datetime

import openpyxl
import pytest
from qgis.core import QgsVectorLayer

from relief_planner.algorithms.layers.log import LayerError
from support.files import save, workbook
from support.layers import table
from support.reading import Reading

HEADER = "id,name,people,lon,lat\n"
BODY = "007,Cité Soleil,1250,-72.25,18.5\nB2,Léogâne,300,-72.5,18.75\nC3,Total,87,-72.75,18.25\n"
CLEAN = HEADER + BODY
FRENCH = CLEAN.replace(",", ";").replace(".", ",")
ROWS = [
    ["id", "name", "people", "lon", "lat"],
    ["007", "Cité Soleil", 1250, -72.25, 18.5],
    ["B2", "Léogâne", 300, -72.5, 18.75],
    ["C3", "Total", 87, -72.75, 18.25],
]


@pytest.fixture
def csv(tmp_path):
    def write(text, encoding="utf-8"):
        path = tmp_path / "camps.csv"
        path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
        return Reading(path)

    return write


def assert_clean(reading, weight="people"):
    places = reading.places()
    assert places.ids == ["007", "B2", "C3"]
    assert places.names == ["Cité Soleil", "Léogâne", "Total"]
    assert places.table.numbers(weight).tolist() == [1250, 300, 87]
    assert places.lonlat.tolist() == [[-72.25, 18.5], [-72.5, 18.75], [-72.75, 18.25]]


def failure(read):
    with pytest.raises(LayerError) as error:
        read()
    return str(error.value)


UNTIDY = {
    "clean": CLEAN,
    "title": "Camps, by commune,,,\n,,,,\n\n" + CLEAN,
    "details": "Exported:,2010-01-13\nRows,3\nlat,degrees north\n" + CLEAN,
    "groups": "Site,,Count,Position,\n" + CLEAN,
    "merged upper": "id,name,people,Position,\n,,,lon,lat\n" + BODY,
    "units": HEADER + ",,(persons),deg,deg\n" + BODY,
    "hashtags": "id,Appellation,people,A,B\n#loc+code,#loc+name,,#geo +lon,#geo+lat\n" + BODY,
    "empty rows": HEADER + "\n   \n,,,,\n" + BODY + " , ,,,\n\n",
    "padded": " ID , Name ,PEOPLE\u00a0,Lon , LAT\n" + BODY.replace(",", " , "),
    "spaced quotes": CLEAN.replace(",Léogâne", ', "Léogâne" '),
    "semicolons": FRENCH.replace("1250", "1.250"),
    "spaces in numbers": FRENCH.replace("1250", "1\u202f250"),
    "tabs": CLEAN.replace(",", "\t").replace("1250", "1,250"),
    "bars": CLEAN.replace(",", "|"),
    "declared separator": "sep=;\n" + FRENCH,
    "thousands": CLEAN.replace("1250", '"1,250"'),
    "old line ends": CLEAN.replace("\n", "\r"),
    "trailing separators": HEADER + BODY.replace("\n", ",\n"),
    "one trailing separator": CLEAN.replace("18.75", "18.75,"),
    "decomposed accents": CLEAN.replace("é", "e\u0301"),
    "wide letters": CLEAN.replace("B2", "\uff22\uff12"),
    "sexagesimal": CLEAN.replace("-72.25,18.5", "72°15'0\"W,18 30 0 N").replace("-72.5", "72°30'O"),
    "west in the name": CLEAN.replace("lon", "Longitude (W)").replace("-72", "72"),
    "one column": FRENCH.replace("lon;lat", "GPS (lon, lat)").replace(";18", ", 18"),
}


@pytest.mark.parametrize("kind", UNTIDY)
def test_an_untidy_file_reads_as_the_clean_one(csv, kind):
    reading = csv(UNTIDY[kind])
    assert_clean(reading)
    assert not reading.warnings


@pytest.mark.parametrize(
    "foot",
    ["TOTAL,,1637,,", ",Grand total:,1600,,", "Total,,1637,-217.5,55.5", "Source: IOM", HEADER],
)
def test_a_row_that_is_no_data_is_left_out_by_name(csv, foot):
    reading = csv(CLEAN + foot)
    assert_clean(reading)
    assert 'Rows of "camps" that are not data (1): row 5' in reading.warnings


def test_subtotals_and_totals_of_a_plain_table(csv):
    text = "item,quantity\nrice,5\noil,7\nFood total,12\nTotal diesel,4\ntents,3\nTotal,19\n"
    assert csv(text).table().texts("item") == ["rice", "oil", "Total diesel", "tents"]


def test_a_place_called_total_is_kept(csv):
    text = "name,people,lon,lat\nA,5,1.5,9.1\nB,5,1.6,9.2\nTotal,10,1.7,9.3\n"
    assert csv(text).places().names == ["A", "B", "Total"]


def test_so_are_its_rows_of_a_matrix(csv):
    text = "from_id,to_id,minutes\na,1,5\na,2,6\nTotal Delmas,3,4\nTotal,b,\nTotal,a,9\n"
    assert len(csv(text).table().features) == 5


def test_a_first_row_of_unknowns_is_data(csv):
    text = "item,quantity,cost\nrice,TBC,TBC\noil,7,2\n"
    assert csv(text).table().texts("item") == ["rice", "oil"]


def test_columns_under_a_spanning_name_are_told_apart(csv):
    read = csv("id,People,,lon,lat\n,Male,Female,,\na,4,5,1.5,9.5\n").table()
    assert read.names == ["id", "People Male", "People Female", "lon", "lat"]


def test_a_field_can_be_named_by_its_hashtag_or_as_qgis_shows_it(csv):
    read = csv("List,,,\n,code,people,n\n,#loc,#affected +ind,\n,a,4,9\n").table()
    assert read.texts("#affected+ind") == read.texts("field_3") == ["4"]


def test_hashtags_alone_are_a_header(csv):
    assert csv("A list\n#loc+name,#geo+lat,#geo+lon\nAru,9.5,1.5\n").places().names == ["Aru"]


def test_feature_ids_do_not_depend_on_titles_and_empty_rows(csv):
    assert csv("A list\n\nlon,lat\n1.5,9\n\n,\n1.6,9\n").places().ids == ["1", "2"]


@pytest.mark.parametrize("cell", ["18.5 -72.25 30.0 5.0", '"18.5, -72.25"', "18°30'N 72°15'W"])
def test_one_column_holds_the_latitude_first(csv, cell):
    assert csv(f"id,GPS\na,{cell}\n").places().lonlat.tolist() == [[-72.25, 18.5]]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_in_any_form(csv, encoding):
    reading = csv(CLEAN, encoding)
    assert_clean(reading)
    assert not reading.warnings


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", ["Cité Soleil", "Léogâne"]),
        ("cp1252", ["São João", "Peñón", "Île-à-Vache"]),
        ("cp1252", ["Müller\u2019s", "ÉCOLE N°2"]),
        ("cp850", ["Cité Soleil", "Léogâne", "Pétion"]),
        ("mac_roman", ["Cité Soleil", "Léogâne", "São João"]),
        ("cp1250", ["Łódź", "Wrocław", "Kraków"]),
        ("cp1254", ["Kahramanmaraş", "Elazığ", "İskenderun"]),  # noqa: RUF001
        ("cp1251", ["Харків", "Маріуполь", "Херсон"]),
        ("cp1256", ["حلب", "إدلب", "اللاذقية"]),
        ("cp1253", ["Αθήνα", "Λέσβος", "Πάτρα"]),
        ("cp1255", ["חיפה", "ירושלים", "אשקלון"]),
        ("cp950", ["花蓮縣", "台南市", "南投"]),
        ("cp874", ["เชียงใหม่", "ภูเก็ต", "กระบี่"]),
        ("gbk", ["汶川县", "都江堰市", "绵阳"]),
        ("cp932", ["仙台市", "いわき", "石巻"]),
        ("cp949", ["포항시", "경주", "울산"]),
    ],
)
def test_a_code_page_is_found_and_shown(csv, encoding, names):
    reading = csv("id,name\n" + "".join(f"{k},{n}\n" for k, n in enumerate(names)), encoding)
    assert reading.table().texts("name") == names
    assert f"read as {encoding}" in reading.warnings


def test_one_cell_in_another_encoding(csv):
    reading = csv(CLEAN.encode().replace("Cité".encode(), "Cité".encode("cp1252")))
    assert_clean(reading)
    assert "mixed" in reading.warnings


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ('n,m\n"1,250",2.5\n', [1250]),
        ('n\n"1,250"\n"1,870,561"\n', [1250, 1870561]),
        ("n;m\n1,250;2,5\n", [1.25]),
        ("n;m\n1,250;1\n12,5;1\n", [1.25, 12.5]),
        ("n;m\n1.250;2,5\n", [1250]),
        ("n,m\n1.250,2\n12.345,2\n", [1.25, 12.345]),
        ("n;m\n12,5;1\n12.5;1\n", [12.5, 12.5]),
    ],
)
def test_the_table_settles_a_mark_and_the_log_says_how(csv, text, numbers):
    reading = csv(text)
    assert reading.table().numbers("n").tolist() == numbers
    assert f"is read as {numbers[0]:g}" in reading.log


@pytest.mark.parametrize(
    "text",
    [
        'n,m\n"1,250",2\n300,4\n',
        "n;m\n1.250;2\n",
        "n,m\n1.250,2\n300,4\n",
        "n;m;k\n1,250;2.5;2,5\n",
        "n;id;tract;date\n1,250;1.1;060750479.01;18.08.2014\n",
    ],
)
def test_a_mark_that_nothing_settles_is_refused(csv, text):
    message = failure(lambda: csv(text).table().numbers("n"))
    assert all(part in message for part in ('"n"', "row 2", "1250 or 1.25", "DECIMAL"))


def test_decimals_that_look_like_thousands_are_queried(csv):
    reading = csv(CLEAN.replace("1250", "1.250"))
    assert reading.table().numbers("people")[0] == 1.25
    assert '"1.250" is read as 1.25' in reading.warnings


def test_text_in_a_layer_is_read_like_text_in_a_file():
    read = Reading(table("t", n=[" 1,870,561", "1,250", "1 250"], m=[1.234] * 3)).table()
    assert read.numbers("n").tolist() == [1870561, 1250, 1250]
    assert read.numbers("m").tolist() == [1.234] * 3


def test_a_cross_is_yes_only_where_nothing_else_is(csv):
    assert csv("id,open\na,X\nb,\n").table().flags("open").tolist() == [True, False]
    assert "not yes or no" in failure(lambda: csv("id,open\na,x\nb,✓\n").table().flags("open"))


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("", ["is empty"]),
        ("id,commune\na,Delmas\n", ["no coordinates", "id, commune"]),
        (CLEAN.replace("1250", "1,250"), ["row 2", "6 values under 5"]),
        ("id,n,lon,lat,note\na,1,250,33,1,\nb,2,33,1,\nc,2,33,1,\n", ["row 2", "6 values"]),
        (CLEAN.replace("Cité", '"Cité'), ["line 2", "quotation mark"]),
        (CLEAN.replace("Cité", '"Cité').replace("Total", '"Total'), ["line 2", "quotation mark"]),
        ("Camps\n" + CLEAN.replace("18.75", "18..75"), ['"lat"', 'row 4: "18..75"']),
        ("lon,lat\n18°30'N,72°15'W\n", ["swapped"]),
        ("lon,lat\n14.5,120.9\n14.6,121\n", ["swapped", "120.9"]),
        ("x,y\n780000,2050000\n", ["780000", "CRS"]),
        ("lon,lat,lat\n1,2,3\n", ["several pairs"]),
        ("lat_deg,lat_min,lon_deg,lon_min\n18,30,72,15\n", ["separate columns"]),
        ("ID,Id,lon,lat\na,b,1,2\n", ["two fields"]),
        (b"PK\x03\x04 cut short", ["not a workbook"]),
    ],
)
def test_what_cannot_be_read_is_named(csv, text, parts):
    message = failure(lambda: csv(text).places())
    assert all(part in message for part in ['Layer "camps"', *parts]), message


def test_rows_without_a_position_need_no_id(csv):
    reading = csv(HEADER + ",West,,,\n" + BODY + "B2,Delmas,9,n/a,TBC\n")
    assert_clean(reading)
    assert "no position (2): West (row 2, feature 1), B2 (Delmas)" in reading.warnings


def test_the_sheet_with_coordinates_is_found_under_its_title(tmp_path):
    notes = [["Field", "Meaning"], ["lat", "Latitude"]]
    sheet = [[], ["Camps"], [], *([None, *row] for row in ROWS), [None, "Total", None, 1637]]
    reading = Reading(workbook(tmp_path / "w.xlsx", Empty=[], Notes=notes, Camps=sheet))
    assert_clean(reading)
    assert '"Camps" is read' in reading.log
    assert "in row 4" in reading.log


def test_two_sheets_of_places_need_a_choice(tmp_path):
    path = workbook(tmp_path / "w.xlsx", North=ROWS[:2], South=ROWS)
    assert "North, South" in failure(Reading(path).places)
    assert_clean(Reading(f"{path}|layername=South"))
    assert_clean(Reading(QgsVectorLayer(f"{path}|layername=South", "camps")))
    assert_clean(Reading(QgsVectorLayer(f"{path}|layerid=1", "camps")))


def test_a_number_cell_is_never_taken_for_thousands(tmp_path):
    path = workbook(tmp_path / "w.xlsx", S=[["n", "m"], [1.234, 1], ["12,5", 1], ["1.234", 1]])
    assert Reading(path).table().numbers("n").tolist() == [1.234, 12.5, 1234]


def test_cells_are_read_as_they_show(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["id", "open", "day", "people"])
    book.active.append([7, True, datetime.date(2010, 1, 13), "=1+1"])
    book.active["A2"].number_format = "000"
    old = book.create_sheet("Old")
    old.append(["id", "open"])
    old.append([1, 2])
    old.sheet_state = "hidden"
    book.save(tmp_path / "w.xlsx")
    reading = Reading(tmp_path / "w.xlsx")
    read = reading.table()
    assert [read.texts(name)[0] for name in read.names] == ["007", "true", "2010-01-13", ""]
    assert "never calculated" in reading.warnings


def test_opendocument(tmp_path):
    columns = {name: [row[k] for row in ROWS[1:]] for k, name in enumerate(ROWS[0])}
    assert_clean(Reading(save(table("camps", **columns), tmp_path / "camps.ods")))


def test_a_file_loaded_into_qgis_is_read_the_same(tmp_path):
    path = tmp_path / "camps.csv"
    path.write_text("Camps,,,,\n" + CLEAN, encoding="utf-8")
    assert_clean(Reading(QgsVectorLayer(str(path), "camps", "ogr")))


def test_delimited_text_keeps_its_ids_and_the_coordinates_chosen_for_it(tmp_path):
    path = tmp_path / "camps.csv"
    path.write_text("id,a,b\n007,500000,0\n008,500100,0\n")
    uri = f"{path.as_uri()}?type=csv&detectTypes=yes&xField=a&yField=b&crs=EPSG:32636"
    places = Reading(QgsVectorLayer(uri, "camps", "delimitedtext")).places()
    assert (places.ids, places.crs.authid()) == (["007", "008"], "EPSG:32636")
    assert places.lonlat[0].tolist() == pytest.approx([33, 0])
