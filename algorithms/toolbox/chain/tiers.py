"""The tiers of the chain, and which node may ship to which."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ....i18n import tr
from ...layers import faults
from ...layers.places import Places
from ...layers.table import Table
from ...models.chain import Nodes
from ...network.arrays import BoolArray, FloatArray
from ...network.log import some_of
from ..common.columns import folded, listed_once, one_of, texts_or_empty
from ..common.inputs import Inputs, ParameterError

# What each ships to, and whether it is temporary and local.
_FEMA = {
    "VEN": (("LC",), False, False),
    "CSS": (("LC", "MOB", "FOSA"), False, False),
    "LC": (("MOB", "FOSA"), False, False),
    "MOB": (("MOB", "FOSA"), True, False),
    "FOSA": (("FOSA", "SSA"), True, False),
    "SSA": (("SSA", "POD"), True, True),
    "POD": ((), False, True),
}


class Tiers(NamedTuple):
    names: list[str]
    ships_to: BoolArray  # [tier, tier]
    temporary: BoolArray
    local: BoolArray
    most_open: FloatArray


def read_tiers(inputs: Inputs) -> Tiers:
    tiers = _own(inputs.table("TIERS")) if inputs.given("TIERS") else _fema()
    known = list(map(folded, tiers.names))
    for tier in ("MOB", "FOSA", "SSA"):
        if not inputs.given(name := f"MAX_{tier}"):
            continue
        if folded(tier) not in known or not tiers.temporary[known.index(folded(tier))]:
            raise ParameterError(
                tr(
                    "{parameter} is given, but TIERS has no temporary tier {tier}. Use its field "
                    "max_open instead.",
                    parameter=name,
                    tier=tier,
                )
            )
        tiers.most_open[known.index(folded(tier))] = inputs.number(name)
    return tiers


def read_nodes(places: Places, tiers: Tiers) -> Nodes:
    table = places.table
    tier = one_of(table, "tier", tiers.names)
    state = np.array(list(map(folded, texts_or_empty(table, "state"))), object)
    same_state = (state[:, None] == state) | (state == "") | (state == "")[:, None]
    ships_to = tiers.ships_to[tier][:, tier] & same_state & ~np.eye(len(tier), dtype=bool)
    demand = ~tiers.ships_to.any(axis=1)[tier]
    nothing = np.zeros(len(tier), bool)
    return Nodes(tier, ships_to, demand, tiers.temporary[tier], tiers.local[tier], nothing)


def read_most_open(table: Table) -> FloatArray:
    """Nan where it is empty."""
    most = table.optional("max_open", np.nan)
    remedy = tr("Enter a whole number.")
    table.refuse("max_open", (most % 1 > 0).tolist(), faults.NOT_WHOLE, remedy)
    return most


def _fema() -> Tiers:
    ships_to = np.array([[tier in row[0] for tier in _FEMA] for row in _FEMA.values()])
    temporary, local = (np.array([row[column] for row in _FEMA.values()]) for column in (1, 2))
    return Tiers(list(_FEMA), ships_to, temporary, local, np.full(len(_FEMA), np.inf))


def _own(table: Table) -> Tiers:
    names = listed_once(table, "tier")
    known = list(map(folded, names))
    targets = [set(map(folded, re.findall(r"[^\s,;]+", text))) for text in table.texts("ships_to")]
    remedy = tr("Use these, separated by spaces: {tiers}.", tiers=some_of(names))
    unknown = [bool(row - set(known)) for row in targets]
    table.refuse("ships_to", unknown, faults.UNKNOWN, remedy)
    ships_to = np.array([[tier in row for tier in known] for row in targets])
    temporary, local = table.flags("temporary"), table.flags("local")
    remedy = tr("A tier that ships to none hands goods out, and is always open.")
    table.refuse("temporary", (temporary & ~ships_to.any(axis=1)).tolist(), faults.WRONG, remedy)
    most = read_most_open(table)
    if fixed := [names[tier] for tier in np.flatnonzero(~temporary & ~np.isnan(most))]:
        table.log.warn(
            tr(
                "max_open has no effect on these tiers, which are not temporary: {tiers}.",
                tiers=some_of(fixed),
            )
        )
    return Tiers(names, ships_to, temporary, local, np.nan_to_num(most, nan=np.inf))
