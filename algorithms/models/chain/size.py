"""Whether a problem can be built, judged from its counts alone."""

from __future__ import annotations

from collections.abc import Callable

from .errors import TooLargeError

# At any of these, one round of pricing takes some ten seconds or a gigabyte.
_MOST_TICKS = 6_000
_MOST_STOCKS = 8_000_000
_MOST_TRIPS = 400_000_000
_MOST_DURATIONS = 40_000_000
_STEPS = (2, 5, 10, 15, 20, 30, 60, 120, 180, 240, 360, 720, 1440)


def refuse_too_large(
    horizon: float,
    steps: tuple[int, int],
    *,
    nodes: int,
    stores: int,
    items: int,
    modes: int,
    eras: int = 1,
    periods: int = 1,
) -> None:
    """`steps` are the short and the long one. `stores` are the nodes that send goods."""

    def fits(short_step: int) -> bool:
        ticks = horizon // short_step + 1
        return (
            ticks <= _MOST_TICKS
            and ticks * modes * nodes * (items + 2) <= _MOST_STOCKS
            and ticks * modes * nodes * (nodes + stores * items) <= _MOST_TRIPS
            and (eras * modes + periods) * nodes**2 <= _MOST_DURATIONS
        )

    refuse_unless(fits, horizon, steps, exact_only=False)


def refuse_unless(
    fits: Callable[[int], bool], horizon: float, steps: tuple[int, int], *, exact_only: bool
) -> None:
    short, long = steps
    if fits(short):
        return
    for step in _STEPS:
        if short < step <= horizon / 2 and fits(step):
            raise TooLargeError(step, -(-long // step) * step, exact_only)
    raise TooLargeError(None, None, exact_only)
