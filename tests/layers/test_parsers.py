"""Numbers, coordinates, headers and the formula guard, for any value."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relief_planner.algorithms.layers.axes import axis_pairs
from relief_planner.algorithms.layers.degrees import LATITUDE, LONGITUDE, parse_degrees
from relief_planner.algorithms.layers.header import find_header
from relief_planner.algorithms.layers.names import find_column
from relief_planner.algorithms.layers.numbers import decimal_marks, read_number, reads_two_ways
from relief_planner.algorithms.layers.values import guard_formula, parse_flag, unguard_formula

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=200)
noise = st.text("0123456789.,' -+eE°\"NSW:٣²", max_size=12) | st.text(max_size=8)


@seeded
@given(
    st.integers(-(10**12), 10**12),
    st.integers(0, 5),
    st.sampled_from([(".", ","), (",", "."), (",", " "), (",", "\u202f"), (".", "'"), (",", "")]),
)
def test_a_number_reads_back_in_any_notation(units, decimals, marks):
    decimal, gap = marks
    plain = f"{units / 10**decimals:,.{decimals}f}"
    text = plain.translate({ord("."): decimal, ord(","): gap})
    assert read_number(text, decimal) == float(plain.replace(",", ""))
    assert decimal_marks([text]) <= {decimal}


@seeded
@given(noise | st.from_regex(r"-?[0-9]{1,4}[.,][0-9]{2,4}", fullmatch=True))
def test_the_decimal_mark_matters_only_where_a_value_is_known_to_be_unclear(text):
    point, comma = read_number(text, "."), read_number(text, ",")
    assert (repr(point) != repr(comma)) == reads_two_ways(text)
    assert point is None or not math.isinf(point)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        *{"1,870,561": 1870561, "1 250": 1250, "12,5": 12.5, "0,250": 0.25}.items(),
        *{"18,70,561": 1870561, "1.234,5": 1234.5, "١٢٫٥": 12.5, "१२५०": 1250}.items(),  # noqa: RUF001
        *{"\u22123": -3, "1.5E+03": 1500, "1234,567": 1234.567}.items(),
        *dict.fromkeys(["1,2,3", "12 5", "10²", "1_000", "nan", "inf", "1e999", "5%"]).items(),
        *dict.fromkeys(["100-200", "1,234 567,8", "18.08.2014", ".", "-", "1.234e3,"]).items(),
    ],
)
def test_numbers(text, number):
    assert read_number(text, ".") == read_number(text, ",") == number


@seeded
@given(
    st.integers(0, 89),
    st.integers(0, 59),
    st.integers(0, 5999),
    st.sampled_from([(LONGITUDE, "E", 1), (LONGITUDE, "w", -1), (LATITUDE, "S", -1)]),
    st.sampled_from(
        [
            "{d}°{m}'{s}\"{h}",
            "  {d}º {m}\u2032 {s}\u2033 {h}",
            "{d}° {m}\u2019 {s}\u2019\u2019{h}",
            "{h} {d} {m} {s}",
            "{d}:{m:02}:{s}{h}",
            "{d}-{m}-{s}{h}",
            "{sign}{d}°{m}'{s}\"",
            "{d}°{decimal_m}'{h}",
            "{decimal_d}° {h}",
            "{sign}{decimal_d}",
        ]
    ),
    st.sampled_from(".,"),
)
def test_an_angle_reads_back_in_any_notation(d, m, hundredths, side, form, mark):
    (axis, h, sign), s = side, hundredths / 100
    angle = d + m / 60 + s / 3600
    decimals = {"decimal_m": f"{m + s / 60:.8f}", "decimal_d": f"{angle:.9f}"}
    text = form.format(d=d, m=m, s=s, h=h, sign="-" * (sign < 0), **decimals).replace(".", mark)
    assert parse_degrees(text, axis) == pytest.approx(sign * angle, abs=1e-8)
    if "{h}" in form:
        assert parse_degrees(text, 1 - axis) is None


@seeded
@given(noise)
def test_no_text_breaks_the_angle_parser(text):
    angle = parse_degrees(text, LATITUDE)
    assert angle is None or math.isfinite(angle) or not text.strip()


@pytest.mark.parametrize(
    "text", ["18°61'", "18°5'75\"", "-18.5 N", "N 18 S", "18.5°30'", "18-20", "18 20", "1.853.961"]
)
def test_what_is_no_latitude(text):
    assert parse_degrees(text, LATITUDE) is None


@pytest.mark.parametrize(
    ("names", "pairs"),
    [
        (["Lat", "Long"], [(1, 0)]),
        (["_GPS_latitude", "_GPS_longitude", "_GPS_altitude"], [(1, 0)]),
        (["Longitud (°W)", "Latitud (°N)"], [(0, 1)]),
        (["decimalLatitude", "decimalLongitude"], [(1, 0)]),
        (["X", "Y", "LON_DD", "LAT_DD"], [(2, 3)]),
        (["POINT_X", "POINT_Y"], [(0, 1)]),
        (["photo_lon", "photo_lat", "lon", "lat"], [(2, 3)]),
        (["Широта", "Долгота"], [(1, 0)]),
        (["خط الطول", "خط العرض"], [(0, 1)]),
        (["from_lon", "from_lat", "to_lon", "to_lat"], [(0, 1), (2, 3)]),
        (["How long", "latrines", "lat"], []),
    ],
)
def test_coordinate_columns(names, pairs):
    assert axis_pairs(names) == pairs


@pytest.mark.parametrize(
    ("names", "wanted", "column"),
    [
        (["From ID "], "from_id", 0),
        (["Minutes (min)", "minutes"], "minutes", 1),
        (["Minutes (min)"], "minutes", 0),
        (["pop", "POP"], "POP", 1),
        (["age 15"], "age 1-5", None),
        (["Capacité"], "capacite", 0),
        (["site_id"], "id", None),
    ],
)
def test_column_names(names, wanted, column):
    assert find_column(names, wanted) == column


word = st.text("bcdfgpqrsvwzé北", min_size=5, max_size=8)
notes = st.lists(
    st.lists(word, min_size=1, max_size=1)
    | st.tuples(word.map("{}:".format), word | st.integers().map(str)).map(list),
    max_size=4,
)


@seeded
@given(st.data(), notes, st.lists(word, min_size=2, max_size=6, unique=True), st.booleans())
def test_the_header_is_found_under_any_notes(data, above, names, tagged):
    cell = word | st.integers(0, 999).map(str)
    row = st.lists(cell, min_size=len(names), max_size=len(names))
    tags = [[f"#tag{k}+x" for k in range(len(names))]] * tagged
    header = find_header([*above, names, *tags, *data.draw(st.lists(row, min_size=1, max_size=5))])
    assert (header.names, header.at, header.body) == (names, len(above), len(above) + 1 + tagged)


@seeded
@given(st.text("'=+-@ \t\r1a.", max_size=6))
def test_the_formula_guard_is_undone_exactly(text):
    guarded = guard_formula(text)
    assert unguard_formula(guarded) == text
    assert not guarded.lstrip().startswith(("=", "@"))


def test_yes_and_no():
    assert all(map(parse_flag, ["YES", " y ", "Oui", "Sí", "TRUE", "1", "да", "نعم"]))
    assert {parse_flag(text) for text in ["No", "non", "NÃO", "FAUX", "0", ""]} == {False}
    assert {parse_flag(text) for text in ["maybe", "2", "n/a"]} == {None}
