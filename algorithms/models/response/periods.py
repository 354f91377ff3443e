"""How the days that are left are merged, to look ahead at less cost."""

from __future__ import annotations

from .problem import Lookahead

_MOST_AREA_PERIODS = 700  # beyond this, a day's linear programs take CBC too long


def period_lengths(days_left: int, lookahead: Lookahead, areas: int = 1) -> list[int]:
    """Today is always a period of its own."""
    if lookahead == Lookahead.EVERY_DAY:
        return [1] * days_left
    if lookahead == Lookahead.FOUR_POINTS:
        return [1] * min(days_left, 3) + [days_left - 3] * (days_left > 3)
    lengths: list[int] = []
    while sum(lengths) < days_left:
        lengths.append(len(lengths) + 1)
    # Where the days do not come out even, the last periods stop growing.
    for period in range(len(lengths) - (sum(lengths) - days_left), len(lengths)):
        lengths[period] -= 1
    if lookahead == Lookahead.AUTOMATIC and areas * len(lengths) > _MOST_AREA_PERIODS:
        return [1, days_left - 1][:days_left]
    return lengths
