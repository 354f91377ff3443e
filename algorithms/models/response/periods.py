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
        return _fewest_periods(days_left, areas)
    return lengths


def coarser_periods(lengths: list[int], areas: int) -> list[list[int]]:
    """These, and then what to fall back on when time is short."""
    days, ladder = sum(lengths), [lengths]
    automatic = period_lengths(days, Lookahead.AUTOMATIC, areas)
    others = automatic, _three_periods(days), _fewest_periods(days, areas)
    for other in sorted(others, key=len, reverse=True):
        if len(other) < len(ladder[-1]):
            ladder.append(other)
    return ladder


def _fewest_periods(days: int, areas: int) -> list[int]:
    """With only two, work seems to drag on to the last day, so they are the last resort."""
    return _three_periods(days) if 3 * areas <= _MOST_AREA_PERIODS else [1, days - 1][:days]


def _three_periods(days: int) -> list[int]:
    middle = max(1, round((days - 1) / 3))
    return [1, middle, days - 1 - middle][:days]
