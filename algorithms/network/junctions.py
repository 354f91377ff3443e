"""Join lines where one ends on another."""

from __future__ import annotations

import numpy as np
import shapely

from ...i18n import tr
from .arrays import FloatArray, IntArray, least_of_each
from .log import Log, RoadError
from .roads import Roads
from .segments import Segments, split_into_segments

_CHUNK = 50_000
_SLIGHT_BEND_METRES = 1.0


def connect(roads: Roads, join_metres: float, log: Log) -> Segments:
    """Segments that meet at shared vertices and at line ends, but not at mere crossings."""
    segments, node = split_into_segments(roads)
    if not len(segments.km):
        raise RoadError(tr("The roads have no length. Check the layer and its CRS."))
    log.check()
    ends, first = np.unique(
        node[np.append(roads.starts, roads.starts + roads.sizes - 1)], return_index=True
    )
    ending_line = first % len(roads.sizes)
    end, segment, along = _ends_on_segments(segments, ends, join_metres, log)
    if not len(end):
        return segments
    joined, landing = segments.cut(segment, along)
    line = ending_line[end]
    # The link takes the speed of the road joined: a closed side road must not close the gap.
    return joined.linked(ends[end], landing, np.nanmax(segments.kph[segment], axis=1), line)


def _ends_on_segments(
    segments: Segments, ends: IntArray, join_metres: float, log: Log
) -> tuple[IntArray, IntArray, FloatArray]:
    """For each end and each line within reach of it, the nearest point of that line."""
    bend = segments.bend_metres(np.arange(len(segments.km)), 0.5)
    long = np.flatnonzero(bend > _SLIGHT_BEND_METRES)
    found = []
    for first in range(0, len(ends), _CHUNK):
        log.check()
        xy = segments.xy[ends[first : first + _CHUNK]]
        end, segment = segments.marks.within(xy, join_metres + _SLIGHT_BEND_METRES)
        found.append((end + first, segment))
    if len(long):
        low, high = segments.ends_xy[long].min(axis=1), segments.ends_xy[long].max(axis=1)
        margin = (join_metres + bend[long])[:, None]
        boxes = shapely.box(*(low - margin).T, *(high + margin).T)
        segment, end = shapely.STRtree(shapely.points(segments.xy[ends])).query(boxes)
        found.append((end, long[segment]))
    end, segment = (np.concatenate(values) for values in zip(*found))

    along, metres = segments.locate(segment, segments.xy[ends[end]])
    near = metres <= join_metres + segments.bend_metres(segment, along) + 1e-6
    end, segment, along, metres = end[near], segment[near], along[near], metres[near]
    meeting = end * (segments.line.max() + 1) + segments.line[segment]
    touching = (segments.tail[segment] == ends[end]) | (segments.head[segment] == ends[end])
    # A line that already holds the end joins it again only by looping back right onto it.
    new = ~touching & (~np.isin(meeting, meeting[touching]) | ((along > 0) & (along < 1)))
    nearest = np.flatnonzero(new)[least_of_each(meeting[new], metres[new])]
    return end[nearest], segment[nearest], along[nearest]
