"""Where no new site may open: inside a closing polygon, or inside AVOID."""

from __future__ import annotations

import numpy as np

from ....i18n import tr
from ...layers.places import Places
from ...layers.shapes import read_shapes
from ...network.arrays import BoolArray
from ...network.log import some_of
from ...network.shapes import inside_polygons
from .inputs import Inputs, ParameterError
from .travel import Journeys


def read_avoid(inputs: Inputs) -> list[bytes]:
    """Called before the roads are read, so that a bad layer is refused at once."""
    source = inputs.source("AVOID")
    return read_shapes(source, inputs.journal, polygons_only=True)[1] if source else []


def barred_sites(
    inputs: Inputs,
    sites: Places,
    journeys: Journeys,
    avoided: list[bytes],
    *,
    existing: BoolArray | None = None,
) -> BoolArray:
    """Names them in the log and the report. It is an error if no site is left."""
    existing = np.zeros(len(sites), bool) if existing is None else existing
    closing = [closure.shape for closure in journeys.closures.items if closure.factor == 0]
    barred = np.isin(np.arange(len(sites)), sites.doubtful)
    for closed, shapes in ((True, closing), (False, avoided)):
        inside = inside_polygons(sites.lonlat, shapes)
        if new := [sites.label(site) for site in np.flatnonzero(inside & ~existing)]:
            inputs.journal.leave_out(
                (
                    tr("Candidate sites inside a closure")
                    if closed
                    else tr("Candidate sites inside an area to avoid")
                ),
                new,
            )
        if kept := [sites.label(site) for site in np.flatnonzero(inside & existing)]:
            inputs.journal.warn(
                tr(
                    "These existing centres are inside a closure. They stay open in the plan, "
                    "so check that they can work: {names}.",
                    names=some_of(kept),
                )
                if closed
                else tr(
                    "These existing centres are inside an area to avoid. They stay open in the "
                    "plan, so check that they can work: {names}.",
                    names=some_of(kept),
                )
            )
        barred |= inside
    if barred.all() and not existing.any():
        raise ParameterError(
            tr(
                'All {number:,} sites of "{layer}" are inside a closure or an area to avoid '
                "(AVOID), so none can open. Add sites outside them.",
                number=len(sites),
                layer=sites.table.name,
            )
        )
    return barred
