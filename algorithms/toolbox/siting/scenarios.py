"""The closures, grouped into scenarios."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ....i18n import later, tr
from ...layers.log import LayerError
from ...network.arrays import BoolArray, FloatArray
from ..common.closures import Closures
from ..common.inputs import Inputs, ParameterError


@dataclass(frozen=True)
class Scenarios:
    names: list[str]
    in_force: BoolArray  # [scenario, closure]
    certain: BoolArray  # [closure]: names no scenario, so it is in all of them
    likelihood: FloatArray  # adds up to 1
    worst: bool


def read_scenarios(inputs: Inputs, closures: Closures, *, for_all: bool) -> Scenarios | None:
    """`for_all`: the goal must be met in every scenario, so nothing weighs them."""
    field, journal = inputs.text("SCENARIO_FIELD"), inputs.journal
    if field is None:
        inputs.warn_of_unused(
            ("LIKELIHOOD_FIELD", "RISK"), later("{name} has no effect without SCENARIO_FIELD.")
        )
        return None
    if not closures.tables:
        raise ParameterError(
            tr("SCENARIO_FIELD groups the closures, and there are none. Give CLOSURES.")
        )
    owners = np.array([text.strip() for text in closures.texts(field)], object)
    names = [name for name in dict.fromkeys(owners) if name]
    if len({name.casefold() for name in names}) < len(names):
        journal.warn(
            tr(
                'Some values of "{field}" differ only in letter case, and are separate scenarios.',
                field=field,
            )
        )
    if not names:
        journal.warn(
            tr('No closure has a value in "{field}", so there is only one scenario.', field=field)
        )
    worst = inputs.choice("RISK") == 1 and not for_all
    likelihood = _likelihood(inputs, closures, owners, names)
    names = names or [""]
    if for_all:
        inputs.warn_of_unused(
            ("RISK", "LIKELIHOOD_FIELD"),
            later("{name} has no effect on the fewest centres, which must do for every scenario."),
        )
    elif worst:
        inputs.warn_of_unused(
            ("LIKELIHOOD_FIELD",), later("{name} has no effect when RISK is the worst outcome.")
        )
    certain = owners == ""
    if for_all:
        judged = tr("One set of centres must do for each.")
    else:
        judged = (
            tr("One set of centres is judged by the worst outcome.")
            if worst
            else tr("One set of centres is judged by the expected outcome.")
        )
    journal.assume(
        tr(
            'The closures form {number:,} scenarios by "{field}", and {certain:,} of them are in '
            "every one. {judged}",
            number=len(names),
            field=field,
            certain=certain.sum(),
            judged=judged,
        )
    )
    in_force = np.array([certain | (owners == name) for name in names])
    return Scenarios(names, in_force, certain, likelihood, worst)


def _likelihood(
    inputs: Inputs, closures: Closures, owners: NDArray[np.object_], names: list[str]
) -> FloatArray:
    field = inputs.text("LIKELIHOOD_FIELD")
    if field is None or not names:
        return np.full(len(names) or 1, 1 / (len(names) or 1))
    values, stated = closures.numbers(field), []
    layers = ", ".join(f'"{table.name}"' for table in closures.tables)
    for name in names:
        rows = np.flatnonzero((owners == name) & ~np.isnan(values))
        if len(set(values[rows].tolist())) != 1:
            found = ", ".join(f"{closures.items[row].label}: {values[row]:g}" for row in rows[:5])
            raise LayerError(
                tr(
                    'Layer {layers}, field "{field}": the scenario "{scenario}" needs one '
                    "likelihood, and has {found}. Give its closures the same value, or fill in "
                    "just one.",
                    layers=layers,
                    field=field,
                    scenario=name,
                    found=found or tr("none"),
                )
            )
        stated.append(float(values[rows[0]]))
    if not (total := sum(stated)):
        raise LayerError(
            tr(
                'Layer {layers}, field "{field}": every likelihood is 0. Raise one.',
                layers=layers,
                field=field,
            )
        )
    if not (math.isclose(total, 1) or math.isclose(total, 100)):
        inputs.journal.assume(
            tr("The likelihoods add up to {total:g}, and are scaled to 100 %.", total=total)
        )
    return np.divide(stated, total, dtype=float)
