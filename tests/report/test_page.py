"""Reports stand alone, and the analyst's text stays text in them."""

import html
import re
from xml.etree import ElementTree

import numpy as np
import pytest

from relief_planner.algorithms.report.charts import bar_chart, curve_chart
from relief_planner.algorithms.report.maps import SketchMap
from relief_planner.algorithms.report.page import (
    Figure,
    Notes,
    Report,
    Table,
    format_number,
    render,
)
from relief_planner.algorithms.report.timeline import Span, timeline_chart

NAMES = [
    "<script>x</script>",
    "=SUM(A1)",
    'O\'Neil "camp"',
    "$x^2$",
    r"$\nonsense$",
    "_{{7*7}}",
    "काठमाडौं",
]


def sketch(name):
    drawn = SketchMap(np.array([[179.99, -17.0], [-179.99, -17.01]]))
    drawn.add_points(np.array([[179.99, -17.0]]), "blue", size=5, labels=[name], legend="Place")
    return drawn.svg()


CHARTS = {
    "bars": lambda name: bar_chart([name], [1], ["blue"], unit=name),
    "curve": lambda name: curve_chart([1, 2], {name: [2, 1]}, unit="Centres", colour="blue"),
    "map": sketch,
    "lane": lambda name: timeline_chart([(name, [])]),
    "span": lambda name: timeline_chart([("Truck", [Span(0, 9, "blue", name)])]),
    "legend": lambda name: timeline_chart([], legend={name: "blue"}),
}


@pytest.mark.parametrize("chart", CHARTS)
def test_names_stay_text_in_charts(chart):
    for name in NAMES:
        svg = ElementTree.fromstring(CHARTS[chart](name))
        assert name in [text.text for text in svg.iterfind(".//{*}text")]


@pytest.mark.parametrize("name", NAMES)
def test_names_stay_text_on_the_page(name):
    report = Report(name, name, name, [Table(name, [name], [[name]], caption=name)])
    page = render(report, Notes([name], [name], [name], [name]))
    assert "<script" not in page
    assert html.unescape(page).count(name) == 12


def test_the_page_fetches_nothing():
    page = render(Report("Plan", "Open two.", sections=[Figure("Map", sketch("A"))]), Notes())
    assert all(
        link.startswith(("#", "data:")) for link in re.findall(r'(?:src|href)="([^"]*)', page)
    )
    assert "<svg" in page


def test_a_map_across_the_antimeridian_is_not_as_wide_as_the_world():
    assert ">0.5 km<" in sketch("A")


def test_a_long_table_says_how_much_is_not_shown():
    page = render(
        Report("Plan", "", sections=[Table("All", ["n"], [[n] for n in range(1000)])]), Notes()
    )
    assert "The first 300 of 1,000 rows" in page


@pytest.mark.parametrize(
    ("value", "text"),
    [(1234567.4, "1,234,567"), (12.34, "12.3"), (3.0, "3"), (0.0123, "0.012"), (np.nan, "–")],
)
def test_numbers_are_written_for_reading(value, text):
    assert format_number(value) == text
