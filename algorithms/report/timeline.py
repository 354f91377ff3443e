"""Who does what when, as SVG."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ...i18n import later, translated
from .charts import add_legend, plain_axes, shortened, to_svg

MOST_LANES = 60  # the caller says in the caption when there are more
_LETTERS_ACROSS = 110


class Span(NamedTuple):
    start: float
    end: float
    colour: str
    label: str = ""  # shown where it fits


def timeline_chart(
    lanes: Sequence[tuple[str, Sequence[Span]]],
    *,
    unit: str = later("Minutes from the start"),
    legend: Mapping[str, str] | None = None,
) -> str:
    """A titled lane for each vehicle or team, the first on top. `legend` is colour by meaning."""
    lanes = lanes[:MOST_LANES]
    height = 0.9 + 0.28 * len(lanes) + 0.25 * ((len(legend or ()) + 3) // 4)
    figure = Figure(figsize=(8, height), layout="constrained")
    axes = plain_axes(figure.subplots())
    last = max((span.end for _, spans in lanes for span in spans), default=0) or 1
    for lane, (_, spans) in enumerate(lanes):
        bars = [(span.start, span.end - span.start) for span in spans]
        colours = [span.colour for span in spans]
        axes.broken_barh(bars, (lane - 0.4, 0.8), facecolors=colours, edgecolor="white")
        for span in spans:
            room = int(_LETTERS_ACROSS * (span.end - span.start) / last)
            if span.label and room >= min(len(span.label), 4):
                axes.text(
                    (span.start + span.end) / 2, lane, shortened(span.label, room), ha="center",
                    va="center", color="white", fontsize=7, parse_math=False,
                )  # fmt: skip
    titles = [shortened(title) for title, _ in lanes]
    axes.set_yticks(range(len(lanes)), titles, fontsize=8, parse_math=False)
    axes.set(xlim=(0, 1.01 * last), ylim=(max(len(lanes), 1) - 0.4, -0.6))
    axes.set_xlabel(translated(unit), parse_math=False)
    if legend:
        keys = {meaning: Patch(color=colour) for meaning, colour in legend.items()}
        add_legend(axes, keys, loc="lower center", bbox_to_anchor=(0.5, 1), ncol=4)
    return to_svg(figure)
