"""A sketch map as SVG. Positions are (longitude, latitude)."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from numpy.typing import NDArray

from ...i18n import translated
from .charts import INK, shortened, to_svg

Positions = NDArray[np.float64]
_KM_PER_DEGREE = 111.2
# Beyond this many points, a layer is stored as a picture to keep the file small.
_MOST_VECTOR_POINTS = 2000
_MOST_LABELS = 40


class SketchMap:
    """Layers are drawn in the order in which they are added."""

    def __init__(self, subject: Positions) -> None:
        """Frame the `subject`; whatever else is added is cut off at the frame."""
        self._lon, self._lat = float(subject[0, 0]), float(np.median(subject[:, 1]))
        km = self._km(subject)
        margin = max(0.3, 0.08 * float(np.ptp(km, axis=0).max()))
        self._low, self._high = km.min(axis=0) - margin, km.max(axis=0) + margin
        width, height = self._high - self._low
        self._figure = Figure(
            figsize=(8, min(7.5, max(3.0, 8 * height / width)) + 0.5), layout="constrained"
        )
        self._axes = self._figure.subplots()
        self._legend: list[Line2D] = []
        self._order = 0

    def add_lines(
        self,
        lines: Sequence[Positions],
        colours: Sequence[str] | str,
        *,
        width: float,
        legend: str = "",
    ) -> None:
        if not len(lines):
            return
        km = self._km(np.concatenate(lines))
        parts = np.split(km, np.cumsum([len(line) for line in lines[:-1]], dtype=int))
        drawn = LineCollection(parts, colors=colours, linewidths=width, capstyle="round")
        drawn.set(zorder=self._next(), rasterized=len(km) > _MOST_VECTOR_POINTS)
        self._axes.add_collection(drawn)
        self._explain(legend, colours, linewidth=max(width, 1.2))

    def add_network(self, ends: Positions, colour: str, *, width: float, legend: str = "") -> None:
        """Many straight segments of one colour, as [segment, end, coordinate]."""
        km = self._km(ends.reshape(-1, 2)).reshape(-1, 2, 2)
        room = (self._high - self._low).max()
        km = km[
            ((km.max(axis=1) > self._low - room) & (km.min(axis=1) < self._high + room)).all(axis=1)
        ]
        if not len(km):
            return
        broken = np.concatenate([km, np.full((len(km), 1, 2), np.nan)], axis=1).reshape(-1, 2)
        order, picture = self._next(), len(km) > _MOST_VECTOR_POINTS
        for part in np.split(broken, range(60_000, len(broken), 60_000)):
            self._axes.plot(
                *part.T,
                color=colour,
                linewidth=width,
                zorder=order,
                rasterized=picture,
                solid_capstyle="round",
            )
        self._explain(legend, colour, linewidth=max(width, 1.2))

    def add_points(
        self,
        lonlat: Positions,
        colours: Sequence[str] | str,
        *,
        size: float,
        marker: str = "o",
        outline: str = "white",
        labels: Sequence[str] = (),
        legend: str = "",
    ) -> None:
        if not len(lonlat):
            return
        km, order = self._km(lonlat), self._next()
        drawn = self._axes.scatter(
            *km.T, size**2, colours, marker=marker, edgecolors=outline, linewidths=size / 12
        )
        drawn.set(zorder=order, rasterized=len(km) > _MOST_VECTOR_POINTS)
        backing = {"facecolor": "white", "alpha": 0.8, "edgecolor": "none", "pad": 1}
        for label, position in zip(labels if len(labels) <= _MOST_LABELS else (), km):
            self._axes.annotate(
                shortened(label, 24), position, (0, size * 0.9), textcoords="offset points",
                ha="center", fontsize=8, color=INK, bbox=backing, zorder=100, parse_math=False,
            ).set_in_layout(False)  # fmt: skip
        self._explain(
            legend,
            colours,
            linestyle="",
            marker=marker,
            markeredgecolor=outline,
            markersize=max(size, 6),
        )

    def svg(self) -> str:
        axes = self._axes
        (west, south), (east, north) = self._low, self._high
        frame_width, frame_height = self._figure.get_size_inches() - (0, 0.5)
        spare = max(0.0, (north - south) * frame_width / frame_height - (east - west)) / 2
        west, east = west - spare, east + spare
        axes.set(xlim=(west, east), ylim=(south, north), aspect="equal", xticks=[], yticks=[])
        axes.spines[:].set_color("#cbd2d9")
        decade = 10 ** math.floor(math.log10((east - west) / 5))
        bar = max(k * decade for k in (1, 2, 5) if k * decade <= (east - west) / 4.99)
        x, y = west + 0.03 * (east - west), south + 0.03 * (north - south)
        axes.plot([x, x + bar], [y, y], color=INK, linewidth=2, zorder=100)
        axes.annotate(f"{bar:g} km", (x, y), (0, 4), textcoords="offset points", fontsize=8)
        if self._legend:
            axes.legend(
                handles=self._legend,
                loc="upper center",
                bbox_to_anchor=(0.5, 0),
                ncol=4,
                frameon=False,
                fontsize=8,
            )
        return to_svg(self._figure)

    def _km(self, lonlat: Positions) -> Positions:
        east = (lonlat[:, 0] - self._lon + 180) % 360 - 180
        east = east * math.cos(math.radians(self._lat))
        km: Positions = _KM_PER_DEGREE * np.column_stack([east, lonlat[:, 1] - self._lat])
        return km

    def _next(self) -> int:
        self._order += 1
        return self._order

    def _explain(self, legend: str, colours: Sequence[str] | str, **look: object) -> None:
        if legend:
            colour = colours if isinstance(colours, str) else "#7b8794"
            self._legend.append(Line2D([], [], color=colour, label=translated(legend), **look))
