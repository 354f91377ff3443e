"""The model's reasons for giving no plan, in the analyst's words."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ....i18n import later, tr
from ...models.chain import ConflictError, TooLargeError, TooManyCombinationsError
from ...solver.errors import RuleConflictError
from ..common.inputs import ParameterError

if TYPE_CHECKING:
    from .question import Question

_CONFLICTS = {
    "storage": later(
        'At hour {hour:g}, "{node}" would hold {excess:,.6g} more than its storage, and no vehicle '
        "can take that away in time. Raise storage there, or lower or delay its SUPPLIES."
    ),
    "parking": later(
        'At hour {hour:g}, "{node}" would hold {excess:,.6g} more of mode "{mode}" than its '
        "veh_park. Raise veh_park there, or spread the FLEET."
    ),
    "leaving": later(
        'At hour {hour:g}, FLEET takes more of mode "{mode}" from "{node}" than can be there '
        "({excess:,.6g} too many). Correct its node_id, hour or count."
    ),
    "closing": later(
        'At hour {hour:g}, "{node}" must close to keep to max_open, but cannot be emptied in time. '
        "Raise max_open for tier {tier}."
    ),
    "sites": later(
        "At hour {hour:g}, SUPPLIES and FLEET are put at {excess:,.6g} more sites of tier {tier} "
        'than may be open, among them "{node}". Raise max_open, or move them.'
    ),
}


@contextlib.contextmanager
def sizes_in_words() -> Iterator[None]:
    try:
        yield
    except TooLargeError as error:
        sentences = [tr("The model is too large to build.")]
        if error.short_step is None:
            sentences.append(tr("No step would fit. Plan fewer HOURS, nodes or items."))
        else:
            sentences.append(
                tr(
                    "It would fit with SHORT_STEP={short} and LONG_STEP={long}, or with "
                    "fewer HOURS.",
                    short=error.short_step,
                    long=error.long_step,
                )
            )
        if error.exact_only:
            sentences.append(tr("The automatic ROUTING_METHOD can take it as it is."))
        raise ParameterError(" ".join(sentences)) from None


@contextlib.contextmanager
def in_words(question: Question) -> Iterator[None]:
    try:
        with sizes_in_words():
            yield
    except TooManyCombinationsError as error:
        raise ParameterError(
            tr(
                "Enumeration would try {count:,} combinations of sites, which needs {seconds:,.0f} "
                "seconds or more. Raise TIME_LIMIT, or choose the automatic LOCATION_METHOD.",
                count=error.combinations,
                seconds=error.seconds,
            )
        ) from None
    except ConflictError as error:
        minute, rule, node, mode, excess = error.conflict
        text = tr(
            _CONFLICTS[rule],
            hour=round(minute / 60, 2),
            node=question.places.label(node),
            mode=question.modes[mode],
            tier=question.tiers[question.problem.nodes.tier[node]],
            excess=excess,
        )
        opening = (
            tr("No plan can keep all the rules.")
            if error.proven
            else tr("No plan was found that keeps all the rules.")
        )
        raise RuleConflictError(f"{opening} {text}") from None
