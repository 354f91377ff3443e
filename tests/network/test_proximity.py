"""The search for nearby segments, against Shapely."""

import numpy as np
import pytest
import shapely

from relief_planner.algorithms.network.proximity import Marks


@pytest.mark.parametrize("seed", range(10))
def test_no_near_segment_is_missed_however_unequal_their_lengths(seed):
    rng = np.random.default_rng(seed)
    start, xy = rng.random((300, 2)) * 2000, rng.normal(1000, 900, (200, 2))
    ends = np.stack(
        [start, start + rng.normal(size=(300, 2)) * rng.lognormal(3, 2, (300, 1))], axis=1
    )
    metres = shapely.distance(shapely.points(xy)[:, None], shapely.linestrings(ends))
    marks = Marks(ends)
    assert set(zip(*np.nonzero(metres <= 25))) <= set(zip(*marks.within(xy, 25)))
    nearest = {pair for pair in enumerate(metres.argmin(axis=1)) if metres[pair] <= 400}
    assert len(nearest) > 50
    assert nearest <= set(zip(*marks.around_nearest(xy, 400)))
