"""Roads as lines, whatever their source."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .arrays import BoolArray, FloatArray, IntArray, ranges
from .geodesy import Box, distances_km


class Road(NamedTuple):
    """What is known of one line."""

    speed_kph: float  # 0: closed
    direction: int  # tags.BOTH_WAYS, AS_DRAWN or AGAINST
    bridge: bool = False
    highway: str = ""
    surface: str = ""
    name: str = ""
    id: str = ""


@dataclass(frozen=True)
class Roads:
    lonlat: FloatArray  # the vertices of all lines, end to end
    sizes: IntArray  # vertices in each line
    lines: Sequence[Road]

    @classmethod
    def from_shapes(cls, shapes: Sequence[FloatArray], lines: Sequence[Road]) -> Roads:
        lonlat = np.concatenate([np.empty((0, 2)), *shapes])
        return cls(lonlat, np.array([len(shape) for shape in shapes], np.intp), lines)

    @property
    def starts(self) -> IntArray:
        return np.cumsum(self.sizes) - self.sizes

    @property
    def line_of_vertex(self) -> IntArray:
        return np.repeat(np.arange(len(self.sizes)), self.sizes)

    def shapes(self) -> list[FloatArray]:
        return np.split(self.lonlat, self.starts[1:]) if len(self.sizes) else []

    def lengths_km(self) -> FloatArray:
        line = self.line_of_vertex
        steps = distances_km(self.lonlat[:-1], self.lonlat[1:]) * (line[:-1] == line[1:])
        return np.bincount(line[1:], steps, len(self.sizes)).astype(float)

    def select(self, keep: BoolArray) -> Roads:
        vertices = ranges(self.starts[keep], self.sizes[keep])
        lines = [line for line, kept in zip(self.lines, keep) if kept]
        return Roads(self.lonlat[vertices], self.sizes[keep], lines)

    def within(self, box: Box) -> Roads:
        """The whole lines that have a vertex in the box."""
        inside = np.bincount(self.line_of_vertex, box.holds(self.lonlat), len(self.sizes))
        return self.select(inside > 0)
