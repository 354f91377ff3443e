"""What a solver is asked, and what it says."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

from .arrays import FloatArray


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
