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
    axes.locator_params("x", nbins=4)  # or millions would run into each other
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


def step_chart(
    moments: ArrayLike,
    panels: Mapping[str, Sequence[tuple[str, str, ArrayLike]]],
    *,
    unit: str,
) -> str:
    """A panel for each title, with stacked layers: meaning, colour, and values by moment."""
    figure = Figure(figsize=(8, 0.5 + 2.1 * len(panels)), layout="constrained")
    rows = figure.subplots(len(panels), sharex=True, squeeze=False)[:, 0]
    for axes, (title, layers) in zip(map(plain_axes, rows), panels.items()):
        meanings, colours, values = zip(*layers)
        areas = axes.stackplot(moments, *values, colors=colours, step="post", linewidth=0)
        axes.set_title(shortened(title, 70), loc="left", fontsize=11, parse_math=False)
        axes.margins(x=0)
        axes.set_ylim(bottom=0)
        axes.yaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5], integer=True))
        axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: format_number(value)))
        add_legend(axes, dict(zip(meanings, areas)), loc="upper left", bbox_to_anchor=(1, 1))
    rows[-1].set_xlabel(unit, parse_math=False)
    return to_svg(figure)


def heat_chart(labels: Sequence[str], percent: ArrayLike, *, unit: str, scale: str) -> str:
    """A row of cells for each label, one for each step from 0, darker the nearer to 100."""
    figure = Figure(figsize=(8, 1.2 + 0.22 * len(labels)), layout="constrained")
    axes = plain_axes(figure.subplots())
    cells = axes.pcolormesh(percent, cmap="YlOrBr", vmin=0, vmax=100, rasterized=True)
    rows = np.arange(len(labels)) + 0.5
    axes.set_yticks(rows, [shortened(text, 48) for text in labels], fontsize=8, parse_math=False)
    axes.invert_yaxis()
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set_xlabel(unit, parse_math=False)
    figure.colorbar(cells, label=scale, aspect=30)
    return to_svg(figure)


def add_legend(axes: Any, keys: Mapping[str, Any], **placing: Any) -> None:
    shown = axes.legend(keys.values(), [""] * len(keys), frameon=False, fontsize=8, **placing)
    # Set afterwards, since Matplotlib drops a label that starts with an underscore.
    for text, meaning in zip(shown.get_texts(), keys):
        text.set(text=shortened(meaning, 24), parse_math=False)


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
