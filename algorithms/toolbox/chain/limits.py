"""The limits of the nodes and of the tiers, and how they change."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....i18n import later_count, tr
from ...layers import faults
from ...layers.log import LayerError
from ...layers.names import words
from ...layers.places import Places
from ...layers.table import Table
from ...models.chain import Limit, Nodes, Rules
from ...network.arrays import FloatArray
from ...network.log import some_of
from ..common.columns import one_of, place_in
from ..common.inputs import Inputs
from .tables import refuse_contradictions
from .tiers import Tiers, read_most_open

FIELDS = ("load_h", "unload_h", "veh_in_h", "veh_out_h", "storage", "veh_park")  # by `Limit`


def read_rules(
    inputs: Inputs, places: Places, nodes: Nodes, tiers: Tiers, modes: list[str], horizon: float
) -> Rules:
    limits = np.full((len(Limit), len(modes), len(places)), np.inf)
    for _, limit, mode, values in _columns(places.table, modes):
        limits[limit, mode] = np.where(np.isnan(values), limits[limit, mode], values)
    rules = Rules(np.zeros(1), limits[None], tiers.most_open[None])
    if not inputs.given("LIMITS"):
        return rules
    table = inputs.table("LIMITS")
    minute = np.round(60 * table.filled("from_hour", tr("Enter 0 for the start of the plan.")), 3)
    node = place_in(table, "node_id", places, optional=True)
    tier = one_of(table, "tier", tiers.names, optional=True)
    columns, most_open = list(_columns(table, modes)), read_most_open(table)
    if not columns and not table.find("max_open"):
        raise LayerError(
            tr(
                'Layer "{layer}" has no limit to change. Add one of these fields: {fields}.',
                layer=table.name,
                fields=", ".join([*FIELDS, "max_open"]),
            )
        )
    remedy = tr("Give each row a node_id or a tier.")
    table.refuse(
        "from_hour",
        ((node < 0) & (tier < 0)).tolist(),
        later_count("{count:,} row is for no node", "{count:,} rows are for no node"),
        remedy,
    )
    other_tier = (node >= 0) & (tier >= 0) & (nodes.tier[node] != tier)
    table.refuse(
        "tier",
        other_tier.tolist(),
        later_count(
            "{count:,} value is not the tier of that node",
            "{count:,} values are not the tier of that node",
        ),
        remedy,
    )
    misplaced = ~np.isnan(most_open) & ((node >= 0) | ~tiers.temporary[tier])
    remedy = tr("It needs a row with a temporary tier and no node_id.")
    table.refuse("max_open", misplaced.tolist(), faults.WRONG, remedy)
    every = [("max_open", most_open), *((field, values) for field, _, _, values in columns)]
    for field, values in every:
        refuse_contradictions(table, field, values, node, np.where(node < 0, tier, -1), minute)
    lifted = np.isnan([values for _, values in every]).all(axis=0)
    if lifted.any():
        table.log.assume(
            tr(
                'These rows of "{layer}" are empty, so they lift its limits: {rows}.',
                layer=table.name,
                rows=some_of([table.where(row) for row in np.flatnonzero(lifted)]),
            )
        )
    for field, values in every:
        values[lifted & bool(table.find(field))] = np.inf
    if late := [table.where(row) for row in np.flatnonzero(minute > horizon)]:
        what = tr('Rows of "{layer}" that fall after HOURS', layer=table.name)
        inputs.journal.leave_out(what, late)
    since = np.unique(np.append(minute[minute <= horizon], 0))
    rules = Rules(since, *(np.repeat(values, len(since), axis=0) for values in rules[1:]))
    for row in np.lexsort([node >= 0, minute]):  # a node's own row overrides its tier's
        later = slice(np.searchsorted(since, minute[row]), None)
        whom = node[row] if node[row] >= 0 else nodes.tier == tier[row]
        for _, limit, mode, values in columns:
            if not np.isnan(values[row]):
                rules.limits[later, limit, mode][..., whom] = values[row]
        if node[row] < 0 and not np.isnan(most_open[row]):
            rules.most_open[later, tier[row]] = most_open[row]
    return rules


def _columns(table: Table, modes: list[str]) -> Iterator[tuple[str, Limit, slice, FloatArray]]:
    """Each field, its limit, its modes and its values. Those for all modes come first."""
    known = set()
    for limit, name in zip(Limit, FIELDS):
        own = [(f"{name}_{mode}", slice(k, k + 1)) for k, mode in enumerate(modes)]
        for wanted, which in [(name, slice(None)), *(own if limit != Limit.STORAGE else ())]:
            if field := table.find(wanted):
                known.add(field)
                yield field, limit, which, table.numbers(field)
    for field in set(table.names) - known:
        for name in FIELDS:
            stem, parts = words(name), words(field)
            of_a_mode = name != "storage" or parts[1:] in map(words, modes)
            if parts[: len(stem)] == stem and parts != stem and of_a_mode:
                raise LayerError(
                    tr(
                        'Layer "{layer}", field "{field}" looks like a limit for one mode, but is '
                        "none. The modes are: {modes}. Storage is for all of them together. "
                        "Rename the field.",
                        layer=table.name,
                        field=field,
                        modes=some_of(modes),
                    )
                )
