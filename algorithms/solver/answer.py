"""What a solver says about a program."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .arrays import FloatArray


@dataclass(frozen=True)
class Answer:
    """With `finished` and no values, it is proven that there is no solution of the kind sought."""

    values: FloatArray | None = None
    bound: float = -math.inf  # no solution costs less
    finished: bool = False
