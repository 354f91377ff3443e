"""From the problem as asked to a checked plan."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....i18n import tr
from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.errors import BrokenPlanError, RuleConflictError
from ...solver.limits import Budget, Limits, Progress
from ...solver.proof import OPTIMAL_GAP_PERCENT, Proof
from .capacitated import Capacitated
from .case import Case, Layout
from .checker import check
from .goals import SOLVERS, Solution, Steps
from .pockets import small_pockets
from .problem import MAXIMISED, Goal, Outcome, SitingPlan, SitingProblem
from .rules import Rules
from .uncapacitated import Uncapacitated

_SMALL_PAIRS = 10_000  # up to here, closing the last 0.01 % costs next to nothing


def locate_centres(problem: SitingProblem, *, limits: Limits, progress: Progress) -> SitingPlan:
    """The best plan found within the limits, checked, with what is proven about it.

    With fewer usable sites than the count, all of them open.
    """
    return locate_within(problem, start_budget(problem.minutes.size, limits, progress))


def start_budget(pairs: int, limits: Limits, progress: Progress) -> Budget:
    budget = Budget.start(limits, progress)
    small = pairs <= _SMALL_PAIRS and limits.gap_percent <= OPTIMAL_GAP_PERCENT
    return budget.with_gap(0) if small else budget


def locate_within(problem: SitingProblem, budget: Budget) -> SitingPlan:
    """The same, as one stage of a larger search."""
    usable, pocket_places = usable_sites(problem)
    sites = np.flatnonzero(usable)
    rules = rules_among(problem, sites)
    start = rules.any_centres(budget)
    case, places = _reduced(problem, sites, rules)
    if len(places) and rules.existing.all() and case.capacity is None:
        solution = _without_choice(problem.goal, case)
    elif len(places):
        steps: Steps = Uncapacitated() if case.capacity is None else Capacitated()
        solution = SOLVERS[problem.goal](steps, case, start, budget)
    else:
        start = np.flatnonzero(rules.existing) if rules.count is None else start
        solution = Solution(case.to_nearest(start), len(start) if rules.count is None else 0.0)

    found = solution.layout
    layout = Layout(
        np.sort(sites[found.centres]), sites[found.site], places[found.place], found.share
    )
    plan = SitingPlan(
        layout.centres,
        *_rows(problem, layout),
        proof=Proof(0.0, None),
        pocket_places=np.flatnonzero(pocket_places),
        usable_sites=len(sites),
        ties_proven=solution.ties_proven,
    )
    objective = check(problem, plan)
    return replace(plan, proof=_proof(problem, objective, solution))


def _without_choice(goal: Goal, case: Case) -> Solution:
    layout = case.to_nearest(np.arange(len(case.minutes)))
    served, total = case.served(layout), case.total_minutes(layout)
    attendance = served - total / (case.max_minutes or 1)
    values = total, case.worst_minutes(layout), served, len(layout.centres), attendance
    return Solution(layout, values[goal])


def usable_sites(problem: SitingProblem) -> tuple[BoolArray, BoolArray]:
    kept = problem.kept
    usable = np.ones(len(kept), bool) if problem.barred is None else ~problem.barred | kept
    if problem.too_close is not None:
        usable &= kept | ~problem.too_close[kept].any(axis=0)
    pocket_places = np.zeros(len(problem.weight), bool)
    if problem.min_pocket_percent > 0:
        pocket_sites, pocket_places = small_pockets(problem, usable)
        usable &= kept | ~pocket_sites
    return usable, pocket_places


def rules_among(problem: SitingProblem, sites: IntArray) -> Rules:
    existing = problem.kept[sites]
    count = None if problem.goal == Goal.FEWEST_CENTRES else min(problem.count, len(sites))
    if count is not None and existing.sum() > count:
        raise RuleConflictError(
            tr(
                "{existing} sites are marked as existing, which is more than the {count} centres "
                "asked for. Existing centres count in COUNT, so raise it.",
                existing=existing.sum(),
                count=count,
            )
        )
    conflicts = None
    if problem.too_close is not None:
        conflicts = problem.too_close[np.ix_(sites, sites)] & ~existing & ~existing[:, None]
        np.fill_diagonal(conflicts, False)
    return Rules(count, existing, conflicts if conflicts is not None and conflicts.any() else None)


def _reduced(problem: SitingProblem, sites: IntArray, rules: Rules) -> tuple[Case, IntArray]:
    """Without the places that count in no goal, or that no usable site could serve."""
    capacity = problem.capacity
    if capacity is not None and (capacity[sites] >= problem.weight.sum()).all():
        capacity = None
    whole = len(sites) == len(problem.minutes)
    case = Case(
        np.ascontiguousarray(problem.minutes) if whole else problem.minutes[sites],
        problem.weight,
        rules,
        problem.reach_minutes,
        problem.backup,
        None if capacity is None else capacity[sites],
        problem.split and capacity is not None,
    )
    places = np.flatnonzero((problem.weight > 0) & case.servable)
    if len(places) < len(problem.weight):
        case = replace(case, minutes=case.minutes.take(places, axis=1), weight=case.weight[places])
    return case, places


def _rows(
    problem: SitingProblem, layout: Layout
) -> tuple[IntArray, IntArray, FloatArray, IntArray]:
    """The layout's rows, plus one for every place, or part of one, that it leaves out."""
    places, centres = len(problem.weight), layout.centres
    minutes = problem.minutes[centres]
    reach = np.isfinite(minutes) & (minutes <= problem.reach_minutes)
    covered = reach.sum(axis=0) >= problem.backup
    room = np.full(len(problem.minutes), np.inf) if problem.capacity is None else problem.capacity
    room = room - np.bincount(layout.site, problem.weight[layout.place] * layout.share, len(room))

    rows = list(zip(layout.place.tolist(), layout.site.tolist(), layout.share.tolist()))
    rest = 1 - np.bincount(layout.place, layout.share, places)
    for place in np.flatnonzero(rest > 1e-6).tolist():
        # Whoever still fits is served, though it adds nothing to the goal (zero weight, say).
        weight = problem.weight[place]
        fits = reach[:, place] & ((room[centres] >= weight) | (weight == 0))
        site = -1
        if covered[place] and fits.any() and rest[place] == 1:
            site = int(centres[np.where(fits, minutes[:, place], np.inf).argmin()])
            room[site] -= weight
        rows.append((place, site, rest[place]))
    place, site, share = np.array(sorted(rows, key=lambda row: (row[0], -row[2]))).reshape(-1, 3).T
    place, site = place.astype(np.intp), site.astype(np.intp)
    cause = np.where(covered, Outcome.NO_ROOM, Outcome.TOO_FAR)
    cause[~np.isfinite(minutes).any(axis=0)] = Outcome.UNREACHABLE
    return place, site, share, np.where(site >= 0, Outcome.SERVED, cause[place])


def _proof(problem: SitingProblem, objective: float, solution: Solution) -> Proof:
    """A bound may pass the objective only by rounding; more than that is a fault of ours."""
    bound = solution.bound
    overshoot = objective - bound if problem.goal in MAXIMISED else bound - objective
    noise = 1e-6 * max(abs(objective), problem.weight.sum() if problem.goal in MAXIMISED else 0.0)
    if overshoot > 10 * noise + 1e-9:
        if solution.serves_most:
            raise BrokenPlanError(f"the bound {bound} is beyond the objective {objective}")
        return Proof(objective, None, priorities_proven=False)
    exact = overshoot > -noise / 2 - 1e-12
    return Proof(objective, objective if exact else float(bound), solution.serves_most)
