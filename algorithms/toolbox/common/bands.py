"""Weight by travel time, and by district."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import to_hex

from ....i18n import tr
from ...layers.results import Column
from ...layers.values import parse_number
from ...network.arrays import FloatArray
from .inputs import Inputs, ParameterError


def read_bands(inputs: Inputs) -> list[int]:
    text = inputs.text("BANDS") or ""
    bands = [parse_number(part) for part in re.split(r"[,;\s]+", text.strip(", ;"))]
    whole = [int(band) for band in bands if band and band.is_integer() and 0 < band < 100_000]
    if len(whole) < len(bands):
        raise ParameterError(
            tr('BANDS must be whole minutes, such as "15,30,60", not "{text}".', text=text)
        )
    return sorted(set(whole))


def weight_by_band(
    minutes: FloatArray, weight: FloatArray, bands: Sequence[int]
) -> dict[str, float]:
    """Labelled for a chart. `minutes` is nan where the weight is not served."""
    served = ~np.isnan(minutes)
    totals = np.bincount(np.searchsorted(bands, minutes[served]), weight[served], len(bands) + 1)
    labels = [
        tr("{low} to {high} min", low=low, high=high) for low, high in zip([0, *bands], bands)
    ]
    used = np.flatnonzero(totals).max(initial=0) + 1
    return dict(zip([*labels, tr("over {minutes} min", minutes=bands[-1])][:used], totals.tolist()))


def band_colours(count: int) -> list[str]:
    """From dark for the nearest to pale, with no red, which marks what is closed or cut off."""
    return [to_hex(colour) for colour in colormaps["YlGnBu"](np.linspace(0.8, 0.2, count))]


def round_bands(longest: float) -> list[int]:
    """About six equal bands that reach the longest trip."""
    width = next(
        (w for w in (1, 2, 5, 10, 15, 30, 60, 120) if 8 * w >= longest), int(longest // 6) + 1
    )
    return list(range(width, int(longest) + width + 1, width))


def summary_by_group(
    groups: Sequence[str], minutes: FloatArray, weight: FloatArray, bands: Sequence[int]
) -> dict[str, Column]:
    """The SUMMARY table. Each band's column holds all the weight served within that time."""
    names, group = np.unique(np.array(groups, object), return_inverse=True)
    served = ~np.isnan(minutes)

    def total(values: FloatArray) -> FloatArray:
        return np.bincount(group, values, len(names)).astype(float)

    with np.errstate(invalid="ignore"):
        mean = total(np.nan_to_num(minutes) * weight) / total(weight * served)
    within = {
        f"within_{band}" if band < 1000 else f"in_{band}": total(
            weight * (minutes <= band * (1 + 1e-9))
        )
        for band in bands
    }
    return {
        "group": names,
        "weight": total(weight),
        "unserved": total(weight * ~served),
        "mean_min": mean,
        **within,
    }
