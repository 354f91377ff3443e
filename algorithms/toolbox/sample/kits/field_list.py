"""A list of communities as it comes from the field, for Import table."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from .....i18n import later
from .. import district
from . import SampleFile


def files() -> Iterator[SampleFile]:
    communities = list(district.communities())[:12]
    lonlat = district.to_lonlat(shapely.get_coordinates([point for point, _ in communities]))
    cells = [[f"{lat:.5f}", f"{lon:.5f}"] for lon, lat in np.asarray(lonlat).tolist()]
    cells[1] = [_sexagesimal(lonlat[1, 1], "NS"), _sexagesimal(lonlat[1, 0], "EW")]
    cells[4].reverse()
    cells[7], cells[9] = ["", ""], ["0", "0"]
    people = [values["people"] for _, values in communities]
    rows = [
        ("Lower Teluvan flood: rapid assessment (fictional)", "", "", "", ""),
        ("", "", "", "", ""),
        ("ID", "Village name ", "People", "Latitude", "Longitude"),
        ("#loc+code", "#loc+name", "#affected", "#geo+lat", "#geo+lon"),
        *(
            (values["id"], f" {values['name']}", f"{count:,}", *position)
            for (_, values), count, position in zip(communities, people, cells)
        ),
        ("Total", "", f"{sum(people):,}", "", ""),
    ]
    yield SampleFile("field_list.csv", later("A list from the field"), rows)


def _sexagesimal(angle: float, sides: str) -> str:
    minutes, seconds = divmod(round(abs(angle) * 3600), 60)
    return f"{minutes // 60}°{minutes % 60:02}'{seconds:02}\"{sides[int(angle < 0)]}"
