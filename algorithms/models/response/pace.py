"""How the time limit is shared among the days, and what has proved too slow."""

from __future__ import annotations

from dataclasses import replace

from ...solver.limits import Budget


class Pace:
    def __init__(self, whole: Budget, days: int) -> None:
        self._whole, self.days_left = whole.share(0.97), days
        self._too_slow: list[tuple[int, int, float]] = []  # periods, days left, seconds
        self.haste_seconds = 0.0  # of the latest day that was planned in haste

    def today(self) -> Budget:
        """Days with sites to choose come early and are the hardest."""
        left = self._whole.seconds_left
        # However little time is left, each later day will take what a hasty plan takes.
        spare = max(0.0, left - self.haste_seconds * (self.days_left - 1))
        return self._whole.share(1.5 / max(self.days_left, 1.5), at_most=spare)

    def extended(self, budget: Budget, seconds: float) -> Budget:
        """By a part of what will be over if every later day takes `seconds`."""
        spare = self._whole.seconds_left - seconds * (self.days_left - 1)
        longer = self._whole.share(1, at_most=0.35 * spare)
        return replace(budget, deadline=max(budget.deadline, longer.deadline))

    def probe(self, budget: Budget) -> Budget:
        """For the first program of a day. Haste would not save so little, and plans far worse."""
        return budget.share(0.3).at_least(min(0.5, budget.limits.seconds / 10))

    def may_try(self, periods: int, seconds: float) -> bool:
        """Not what is much like something that failed. Later days are easier."""
        return not any(
            periods > 0.8 * had and self.days_left > 0.7 * left and seconds < 1.5 * took
            for had, left, took in self._too_slow
        )

    def failed(self, periods: int, seconds: float) -> None:
        self._too_slow.append((periods, self.days_left, seconds))
