"""Charts as SVG. No pyplot: it belongs to the main thread."""

from __future__ import annotations

import io
import threading
import warnings
from collections.abc import Mapping, Sequence
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator
from numpy.typing import ArrayLike

from ...i18n import translated
from .page import format_number

INK = "#1f2933"
_SETTINGS_LOCK = threading.Lock()


def bar_chart(
    labels: Sequence[str], values: Sequence[float], colours: Sequence[str], *, unit: str
) -> str:
    """Horizontal bars, the first on top."""
    figure = Figure(figsize=(8, 0.9 + 0.32 * len(labels)), layout="constrained")
    axes = plain_axes(figure.subplots())
    bars = axes.barh(range(len(labels)), values, color=list(colours))
    axes.bar_label(bars, [format_number(value) for value in values], padding=3)
    axes.set_yticks(range(len(labels)), [shortened(label) for label in labels], parse_math=False)
    axes.invert_yaxis()
    axes.margins(x=0.12)
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: format_number(value)))
    axes.set_xlabel(unit, parse_math=False)
    return to_svg(figure)


def curve_chart(
    steps: Sequence[int],
    curves: Mapping[str, ArrayLike],
    *,
    unit: str,
    colour: str | Mapping[str, str],
) -> str:
    """A panel for each curve, over the same whole-numbered steps.

    With a colour for each of several meanings, a panel has a row of values for each.
    """
    colours = {"": colour} if isinstance(colour, str) else colour
    figure = Figure(figsize=(8, 0.5 + 1.9 * len(curves)), layout="constrained")
    panels = figure.subplots(len(curves), sharex=True, squeeze=False)[:, 0]
    for axes, (title, values) in zip(map(plain_axes, panels), curves.items()):
        for row, (meaning, hue), marker in zip(np.atleast_2d(values), colours.items(), "os^Dv"):
            axes.plot(
                steps, row, marker=marker, color=hue, clip_on=False, label=translated(meaning)
            )
        axes.set_title(title, loc="left", fontsize=11, parse_math=False)
        axes.set_ylim(bottom=0)
        axes.grid(axis="y", color="#e4e7eb")
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: format_number(value)))
    panels[-1].set_xlabel(unit)
    if len(colours) > 1:
        panels[0].legend(frameon=False, fontsize=9)
    return to_svg(figure)


def shortened(label: str, most: int = 32) -> str:
    label = " ".join("".join(c if c.isprintable() else " " for c in translated(label)).split())
    return label if len(label) <= most else label[: most - 1] + "…"


def to_svg(figure: Figure) -> str:
    """Text stays text, so the browser's fonts show names in any script."""
    output = io.StringIO()
    settings = {"svg.fonttype": "none", "svg.image_inline": True}
    with _SETTINGS_LOCK, matplotlib.rc_context(settings), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        nothing = dict.fromkeys(("Creator", "Date", "Format", "Type"))
        figure.savefig(output, format="svg", dpi=170, metadata=nothing)
    svg = output.getvalue()
    return svg[svg.index("<svg") :]


def plain_axes(axes: Any) -> Any:
    axes.spines[["top", "right"]].set_visible(False)
    axes.tick_params(colors=INK)
    return axes
