"""Why there is no plan. The toolbox puts these into words, since it knows the names."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple


class Conflict(NamedTuple):
    minute: float
    rule: str  # storage, parking, leaving, closing, or sites: more must be open than may be
    node: int
    mode: int
    excess: float


@dataclass
class ConflictError(Exception):
    conflict: Conflict
    proven: bool


@dataclass
class TooManyCombinationsError(Exception):
    combinations: int
    seconds: float  # that all would take


@dataclass
class TooLargeError(Exception):
    short_step: int | None  # steps that would fit, if there are any
    long_step: int | None
    exact_only: bool  # the other methods can take it
