"""What an optimisation may spend, and how it reports back."""

from __future__ import annotations

import time
from dataclasses import dataclass, replace
from typing import Literal, Protocol

SolverName = Literal["cbc", "highs"]


@dataclass(frozen=True)
class Limits:
    """The analyst's limits for one whole optimisation."""

    seconds: float = 300.0
    gap_percent: float = 0.01
    solver: SolverName = "cbc"


class Progress(Protocol):
    """The line back to the analyst."""

    def check(self) -> None:
        """Raise if the run was cancelled. Long loops call this at least twice a second."""

    def advance(self, fraction: float) -> None:
        """Say how much of the work is done, from 0 to 1."""

    def say(self, text: str) -> None:
        """Write a line in the log."""


class Silent:
    """Progress that goes nowhere and never cancels."""

    def check(self) -> None:
        pass

    def advance(self, fraction: float) -> None:
        pass

    def say(self, text: str) -> None:
        pass


@dataclass(frozen=True)
class Budget:
    """A running clock, handed from stage to stage so that all of them share one time limit."""

    limits: Limits
    progress: Progress
    started: float
    deadline: float
    gap: float  # the fraction at which this stage may stop

    @classmethod
    def start(cls, limits: Limits, progress: Progress) -> Budget:
        now = time.monotonic()
        return cls(limits, progress, now, now + limits.seconds, limits.gap_percent / 100)

    @property
    def seconds_left(self) -> float:
        return max(0.0, self.deadline - time.monotonic())

    @property
    def seconds_used(self) -> float:
        return time.monotonic() - self.started

    def expired(self) -> bool:
        """Whether this stage's time is up. Also reports progress, and raises on a cancel."""
        self.progress.check()
        self.progress.advance(min(1.0, self.seconds_used / max(self.limits.seconds, 1e-9)))
        return time.monotonic() >= self.deadline

    def share(self, fraction: float, *, at_most: float = float("inf")) -> Budget:
        """A stage that may use this fraction of the time left, and `at_most` seconds."""
        return replace(self, deadline=time.monotonic() + min(self.seconds_left * fraction, at_most))

    def at_least(self, seconds: float) -> Budget:
        """For a step that must be done even if time is up."""
        return replace(self, deadline=max(self.deadline, time.monotonic() + seconds))

    def with_gap(self, gap: float) -> Budget:
        return replace(self, gap=gap)
