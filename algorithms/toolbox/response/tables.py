"""The areas, the sites and the types of vehicle, read strictly."""

from __future__ import annotations

import math

import numpy as np

from ....i18n import later_count, tr
from ...layers import faults
from ...layers.log import LayerError
from ...layers.places import Places
from ...layers.table import Table
from ...models.response import Areas, Role, Sites, Vehicles
from ...network.arrays import BoolArray, IntArray
from ...network.log import some_of
from ..common.columns import folded, listed_once, one_of, texts_or_empty
from ..common.journal import Journal

LAST_DAY = 10_000
MEDICAL_TEAM = "medical team"


def read_regions(areas: Places, sites: Places, journal: Journal) -> list[str]:
    """Their names, those of the areas first. Empty when the areas are not divided."""
    own = texts_or_empty(areas.table, "region")
    if not any(own):
        journal.assume(
            tr(
                '"{layer}" names no region, so everything is one sub-region.',
                layer=areas.table.name,
            )
        )
        return []
    areas.table.refuse(
        "region", [not name for name in own], faults.EMPTY, tr("Name every area's sub-region.")
    )
    names: dict[str, str] = {}
    for name in own:
        names.setdefault(folded(name), name)
    others = {
        folded(name): name
        for name in sites.table.texts("region")
        if name and folded(name) not in names
    }
    if others:
        journal.warn(
            tr(
                'These regions of "{layer}" have no area in "{other_layer}", so check their '
                "spelling: {names}.",
                layer=sites.table.name,
                other_layer=areas.table.name,
                names=some_of(list(others.values())),
            )
        )
    return [*names.values(), *others.values()]


def region_of(table: Table, regions: list[str]) -> IntArray:
    """-1 where it is empty."""
    return (
        one_of(table, "region", regions, optional=True)
        if regions
        else np.zeros(len(table.features), np.intp)
    )


def read_areas(areas: Places, regions: list[str], journal: Journal) -> Areas:
    injured, uninjured = (areas.weights(field, journal) for field in ("injured", "uninjured"))
    stock, once_had = (areas.table.optional(field, 0.0) for field in ("stock", "once_had"))
    return Areas(injured, uninjured, region_of(areas.table, regions), stock, once_had)


def read_sites(sites: Places, regions: list[str], journal: Journal) -> Sites:
    table = sites.table
    depot, medical = (
        one_of(table, field, ("candidate", "existing"), optional=True) + 1
        for field in ("depot", "medical")
    )
    if not (depot | medical).any():
        raise LayerError(
            tr(
                'Layer "{layer}" has no depot and no medical site. Enter existing or candidate in '
                'the fields "depot" and "medical".',
                layer=table.name,
            )
        )
    if useless := [sites.label(site) for site in np.flatnonzero((depot | medical) == 0)]:
        journal.leave_out(tr("Sites that are neither a depot nor a medical site"), useless)
    patients, existing = table.optional("patients", math.inf), medical == Role.EXISTING
    if boundless := [sites.label(site) for site in np.flatnonzero(existing & np.isinf(patients))]:
        journal.warn(
            tr(
                'These medical sites have no "patients", so they take any number: {names}.',
                names=some_of(boundless),
            )
        )
    if unstaffed := [
        sites.label(s) for s in np.flatnonzero(~existing & (patients > 0) & np.isfinite(patients))
    ]:
        journal.warn(
            tr(
                'The field "patients" counts only at an existing medical site. These take as many '
                "as the medical teams sent to them: {names}.",
                names=some_of(unstaffed),
            )
        )
    return Sites(
        region_of(table, regions), depot, medical, np.where(existing, patients, 0), _shared(table)
    )


def read_allowance(table: Table, sites: Sites, areas: Areas, usual: int) -> IntArray:
    """New depots for each region. One with no area gets only what `max_depots` gives it."""
    count = max(sites.region.max(), areas.region.max()) + 1
    allowance = usual * np.isin(np.arange(count), areas.region)
    own = table.optional("max_depots", math.nan)
    given = ~np.isnan(own)
    table.refuse(
        "max_depots", (given & (own % 1 != 0)).tolist(), faults.NOT_WHOLE, tr("Count whole depots.")
    )
    remedy = tr("Name the site's region, or leave max_depots empty.")
    table.refuse(
        "max_depots",
        (given & (sites.region < 0)).tolist(),
        later_count("{count:,} value is for no region", "{count:,} values are for no region"),
        remedy,
    )
    own = np.minimum(own, len(own))
    allowance[sites.region[given]] = own[given]
    clashing = np.isin(sites.region, sites.region[given & (allowance[sites.region] != own)])
    table.refuse(
        "max_depots",
        (given & clashing).tolist(),
        later_count(
            "{count:,} value is at odds within a region",
            "{count:,} values are at odds within a region",
        ),
        tr("Give a region one number."),
    )
    return np.asarray(allowance)


def read_vehicles(table: Table, journal: Journal) -> tuple[list[str], Vehicles]:
    types = listed_once(table, "type")
    remedy = tr(
        'List each type once, and keep "{medical_team}" for ARRIVALS.', medical_team=MEDICAL_TEAM
    )
    table.refuse("type", [folded(name) == MEDICAL_TEAM for name in types], faults.REPEATED, remedy)
    relief, loads = one_of(table, "role", ("relief", "evacuation")) == 0, []
    for field, own in (("goods", relief), ("people", ~relief)):
        load = table.optional(field, math.nan)
        table.refuse(
            field,
            (own & ~(load > 0)).tolist(),
            later_count("{count:,} value is empty or zero", "{count:,} values are empty or zero"),
            tr("Enter what the vehicle carries on one trip."),
        )
        if unknown := [types[row] for row in np.flatnonzero(np.isnan(load))]:
            journal.assume(
                tr("These types of vehicle carry no goods: {names}.", names=some_of(unknown))
                if field == "goods"
                else tr("These types of vehicle carry no people: {names}.", names=some_of(unknown))
            )
        loads.append(np.nan_to_num(load))
    table.refuse(
        "people", (loads[1] % 1 != 0).tolist(), faults.NOT_WHOLE, tr("Count whole people.")
    )
    return types, Vehicles(relief, *loads)


def _shared(table: Table) -> BoolArray:
    """Empty is yes, except beside ticks."""
    texts = np.array([text.lower() for text in texts_or_empty(table, "shared")])
    if not any(texts):
        return np.ones(len(texts), bool)
    shared: BoolArray = table.flags("shared") | ((texts == "") & ("x" not in texts))
    return shared
