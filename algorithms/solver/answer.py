"""What a solver is asked, and what it says."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .arrays import BoolArray, FloatArray


@dataclass(frozen=True)
class Answer:
    """With `finished` and no values, it is proven that there is no solution of the kind sought."""

    values: FloatArray | None = None
    bound: float = -math.inf  # no solution costs less
    finished: bool = False
    # Of a finished program with no whole variables: how the cost moves with each row's limit.
    duals: FloatArray | None = None


@dataclass(frozen=True)
class Request:
    """A program on file, and what is wanted of it."""

    model: Path  # MPS; its folder is ours to work in
    variables: int
    below: float
    gap: float
    start: FloatArray | None
    cut_rounds: int | None = None


class Arrays(NamedTuple):
    """A linear program."""

    matrix: Any  # SciPy's, by columns
    senses: NDArray[np.bytes_]  # of each row: <, = or >
    limits: FloatArray
    cost: FloatArray
    lower: FloatArray
    upper: FloatArray


class Basis(NamedTuple):
    """Where the simplex method stands."""

    basic: BoolArray  # [variable]
    at_upper: BoolArray  # [variable]
    tight: BoolArray  # [row]


class Vertex(NamedTuple):
    """The optimum of a linear program."""

    values: FloatArray
    duals: FloatArray
    basis: Basis
