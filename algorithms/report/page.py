"""The parts of a report, and the page that holds them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

import jinja2

from ...i18n import figure, language, tr, translated

_TEMPLATES = Path(__file__).resolve().parents[2] / "resources" / "templates"
MOST_ROWS = 300


@dataclass(frozen=True)
class Figure:
    title: str
    svg: str  # drawn by us, with all text escaped
    caption: str = ""


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[str | float]]
    colours: Sequence[str] = ()  # a swatch before each row
    caption: str = ""


@dataclass
class Notes:
    """What a reader must know to trust the answer."""

    warnings: list[str] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    credits: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Report:
    title: str
    answer: str  # one plain sentence
    proof: str = ""
    sections: Sequence[Figure | Table] = ()


def format_number(value: float) -> str:
    """For reading: thousands grouped, and only as many decimals as matter."""
    if not math.isfinite(value):
        return "–"
    if abs(value) >= 100 or value == round(value):
        return figure(value, ",.0f")
    return f"{value:.1f}" if abs(value) >= 1 else f"{value:.2g}"


def render(report: Report, notes: Notes) -> str:
    """One HTML file that needs no connection."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(readable=format_number, translated=translated)
    environment.globals["tr"] = tr
    return environment.get_template("report.html").render(
        language=language(),
        report=report,
        notes=notes,
        most_rows=MOST_ROWS,
        made=datetime.now().astimezone().strftime("%Y-%m-%d %H:%M %Z"),
    )
