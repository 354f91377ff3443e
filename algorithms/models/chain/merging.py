"""Items that are alike, taken as one. That is a relaxation with the same trips, and far quicker."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .problem import ChainProblem, Dated


def merged(problem: ChainProblem) -> ChainProblem | None:
    """None if no two items have the same size and, everywhere and always, the same urgency."""
    changes = problem.urgency_changes
    kinds: dict[object, int] = {}
    kind = np.empty(len(problem.size), np.intp)
    for item, usual in enumerate(zip(problem.size, problem.urgency)):
        own = (
            column[changes.kind == item]
            for column in (changes.node, changes.minute, changes.amount)
        )
        kind[item] = kinds.setdefault((usual, frozenset(zip(*own))), len(kinds))
    if len(kinds) == len(kind):
        return None
    first = np.unique(kind, return_index=True)[1]

    def together(dated: Dated) -> Dated:
        return dated._replace(kind=kind[dated.kind])

    return replace(
        problem,
        size=problem.size[first],
        urgency=problem.urgency[first],
        supplies=together(problem.supplies),
        needs=together(problem.needs),
        urgency_changes=together(changes),
        # The other two rules exempt items that cannot come, so merged they could ask for more.
        fairness=problem.fairness._replace(of_items=0.0, of_points=0.0),
    )
