"""From the minutes of a plan to the dates that the Temporal Controller plays."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...layers.results import Column, Style
from ...layers.styles import played


class Clock(NamedTuple):
    start: np.datetime64 | None  # without it, layers have no dates

    def columns(self, first: ArrayLike, last: ArrayLike) -> dict[str, Column]:
        if self.start is None:
            return {}
        return {
            name: self.start + np.rint(60 * np.asarray(minutes)).astype("timedelta64[s]")
            for name, minutes in (("starts", first), ("ends", last))
        }

    def played(self, style: Style) -> Style:
        return style if self.start is None else played(style)
