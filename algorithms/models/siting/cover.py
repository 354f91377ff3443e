"""Exact covering with CBC, on as few places and sites as will settle the question."""

from __future__ import annotations

import math

import numpy as np

from ...solver.arrays import BoolArray, IntArray
from ...solver.limits import Budget
from ...solver.program import Program, Terms
from .case import Case
from .cover_search import cover_all
from .rules import Rules

MOST_ENTRIES = 1_500_000  # beyond this, writing the model takes longer than it is worth
_MOST_FOR_DOMINANCE = 4e10
_SEARCH_STEPS = 400


def full_cover(case: Case, start: IntArray, budget: Budget) -> tuple[IntArray | None, bool]:
    """Centres that cover every servable place; or None, and whether it is proven that none do.

    CBC sees only the places that keep being missed: if those cannot be covered, nor can all.
    """
    reach = case.reach[:, case.servable]
    need, rules = np.full(reach.shape[1], case.backup), case.rules
    hard = np.zeros(len(need), bool)
    centres, steps = start, _SEARCH_STEPS
    while True:
        missed = reach[centres].sum(axis=0) < need
        centres, stubborn = cover_all(reach, need, rules, centres, steps, budget)
        if (reach[centres].sum(axis=0) >= need).all():
            return centres, True
        if budget.expired():
            return None, False
        batch = max(20, 2 * len(start), int(hard.sum()) // 4)
        for wanted in (missed & ~hard, (stubborn > 1) & ~hard):
            places = np.flatnonzero(wanted)
            hard[places[np.argsort(-stubborn[places], kind="stable")[:batch]]] = True
        began = budget.seconds_used
        found, bound = smallest_cover(reach[:, hard], case.backup, rules, budget)
        if found is None:
            return None, bound > len(start)
        completed = rules.completed(np.append(found, centres))
        centres = found if completed is None else completed
        # The slower CBC gets, the more it pays to search.
        steps = max(_SEARCH_STEPS // 4, int(3000 * (budget.seconds_used - began)))


def smallest_cover(
    reach: BoolArray, backup: int, rules: Rules, budget: Budget, *, below: float = math.inf
) -> tuple[IntArray | None, float]:
    """The fewest centres that cover all places, and a bound on that number.

    With a count in the rules, any cover of at most that many will do.
    """
    sites, places = _undominated(reach, backup, rules, budget)
    reach, count = reach[np.ix_(sites, places)], rules.count
    if reach.sum() > MOST_ENTRIES:
        return None, 0.0
    program = Program()
    # Under spacing, a smaller cover may leave no room for the remaining centres.
    exact_count = None if rules.conflicts is None else count
    opened = rules.select(sites).with_count(exact_count).add_to(program, budget, cost=1.0)
    site, place = np.nonzero(reach)
    program.require([Terms(place, opened[site])], ">=", np.full(len(places), backup))
    if count is None:
        answer = program.solve(budget, below=below - 0.5, gap=0.9)
    else:
        answer = program.solve(budget, below=count + 0.5, gap=count + 1)
    bound = float(np.ceil(answer.bound - 1e-6))
    return None if answer.values is None else sites[answer.values > 0.5], bound


def heaviest_cover(
    case: Case,
    budget: Budget,
    *,
    above: float,
    gap: float = 0.0,
    including_one_of: BoolArray | None = None,
) -> tuple[IntArray | None, float]:
    """Centres that cover more weight than `above`, if any do, and a bound on that weight."""
    program, _, sites = _cover_program(case, budget, including_one_of, worth=1.0)
    if program is None:
        return None, float(case.weight[case.servable].sum())
    answer = program.solve(budget, below=-above, gap=gap)
    bound = min(-answer.bound, float(case.weight[case.servable].sum()))
    if answer.values is None:
        return None, bound
    return case.rules.completed(sites[answer.values[: len(sites)] > 0.5]), bound


def fewest_covering(
    case: Case, weight: float, budget: Budget, *, below: int
) -> tuple[IntArray | None, float]:
    """Fewer centres than `below` that cover this much weight, if any do, and a bound."""
    program, goal, sites = _cover_program(case, budget, None, worth=0.0)
    if program is None:
        return None, 0.0
    program.require([goal], ">=", weight - case.slack)
    answer = program.solve(budget, below=below - 0.5, gap=0.9)
    found = None if answer.values is None else sites[answer.values[: len(sites)] > 0.5]
    return found, float(np.ceil(answer.bound - 1e-6))


def _cover_program(
    case: Case, budget: Budget, including_one_of: BoolArray | None, *, worth: float
) -> tuple[Program | None, Terms, IntArray]:
    """The program (None if too large), its covered weight and its sites, whose variables are first.

    Covered weight earns `worth`; when it earns nothing, centres cost 1 instead.
    """
    places = np.flatnonzero(case.servable)
    first, group = distinct_rows(case.reach[:, places].T)
    weight = np.bincount(group, case.weight[places], len(first)).astype(float)
    reach, rules = case.reach[:, places[first]], case.rules
    sites = _useful_sites(reach, case.backup, rules, budget)
    reach = reach[sites]
    if reach.sum() > MOST_ENTRIES:
        return None, Terms(0, sites), sites
    program = Program()
    count = rules.count if rules.count is None else min(rules.count, len(sites))
    opened = rules.select(sites).with_count(count).add_to(program, budget, cost=1.0 - worth)
    whole = case.backup > 1 or including_one_of is not None
    covered = program.add_variables(len(first), cost=-worth * weight, whole=whole)
    site, place = np.nonzero(reach)
    backed_up = [Terms(place, opened[site]), Terms(np.arange(len(first)), covered, -case.backup)]
    program.require(backed_up, ">=", np.zeros(len(first)))
    if including_one_of is not None:
        program.require([Terms(0, covered[including_one_of[places[first]]])], ">=", 1)
    return program, Terms(0, covered, weight), sites


def _undominated(
    reach: BoolArray, backup: int, rules: Rules, budget: Budget
) -> tuple[IntArray, IntArray]:
    """Drop sites that another outdoes, and places that are covered whenever another is."""
    sites = np.arange(len(reach))
    places = np.flatnonzero(reach[rules.existing].sum(axis=0) < backup)
    for _ in range(4):
        size = len(sites), len(places)
        sites = sites[
            _useful_sites(reach[np.ix_(sites, places)], backup, rules.select(sites), budget)
        ]
        places = places[_outermost(~reach[np.ix_(sites, places)].T, budget)]
        if size == (len(sites), len(places)):
            break
    return sites, places


def _useful_sites(reach: BoolArray, backup: int, rules: Rules, budget: Budget) -> IntArray:
    if backup > 1 or rules.conflicts is not None:
        return np.arange(len(reach))
    return np.union1d(_outermost(reach, budget), np.flatnonzero(rules.existing))


def _outermost(sets: BoolArray, budget: Budget) -> IntArray:
    """The rows that no other row contains; of equal rows, one."""
    rows, _ = distinct_rows(sets)
    if len(rows) ** 2 * sets.shape[1] > _MOST_FOR_DOMINANCE:
        return np.sort(rows)
    members = sets[rows].astype(np.float32)
    sizes, alone = members.sum(axis=1), np.ones(len(rows), bool)
    step = max(1, 300_000_000 // max(1, members.size))
    for first in range(0, len(rows), step):
        budget.progress.check()
        block = slice(first, first + step)
        alone[block] = (members[block] @ members.T == sizes[block, None]).sum(axis=1) == 1
    return np.sort(rows[alone])


def distinct_rows(sets: BoolArray) -> tuple[IntArray, IntArray]:
    """The first of each kind of row, and the kind of every row."""
    kinds: dict[bytes, int] = {}
    packed = np.packbits(sets, axis=1)
    kind = np.array([kinds.setdefault(row.tobytes(), len(kinds)) for row in packed], np.intp)
    return np.unique(kind, return_index=True)[1], kind
