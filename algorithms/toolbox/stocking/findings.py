"""What the plan achieves and what holds it back, in sentences."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...models.stocking import Bottleneck, Cause, Lever, Trial
from ...network.arrays import IntArray
from ...network.log import some_of
from ...report.page import format_number
from ..common.journal import Journal
from ..common.wording import counted, proof_sentence
from .answer import Answer

_LEVERS = {
    Lever.BUDGET_BEFORE: "for centres and stock",
    Lever.BUDGET_AFTER: "for trips",
    Lever.VEHICLES: "in each fleet",
}
_OUT_OF_REACH = {
    Cause.NO_WAY: "No way there and back from any usable site",
    Cause.NO_VEHICLES: "No vehicles at the sites that have a way there",
    Cause.TOO_BIG: 'One unit of "{item}" fits no vehicle that could bring it',
    Cause.RESPONSE_TIME: 'Beyond the response time of "{item}" (max_min)',
    Cause.WORKING_DAY: "No trip there and back fits a working day (work_min)",
}


def headline(answer: Answer) -> str:
    plan, problem = answer.plan, answer.question.problem
    if not problem.in_need.any():
        return "No community needs anything, so no centre opens and no trip is made."
    if not len(plan.centres):
        return "Nothing can be delivered, so no centre opens."
    worst = int(np.nanargmin(answer.percent))
    sentence = (
        f"With {counted(len(plan.centres), 'centre')} and {counted(len(plan.trips.place), 'trip')} "
        f"by {counted(len(answer.vehicle_days), 'vehicle')}, the average community gets "
        f"{_percent(plan.proof.objective)} of what it needs."
    )
    if unserved := int((answer.percent == 0).sum()):
        return f"{sentence} {counted(unserved, 'community gets', 'communities get')} nothing."
    if answer.percent[worst] < 100:
        name = answer.question.demand.label(worst)
        return f"{sentence} {name} gets least, {_percent(answer.percent[worst])}."
    return sentence


def proof_text(answer: Answer) -> str:
    proof = answer.plan.proof
    if proof.priorities_proven:
        return proof_sentence(proof)
    return (
        "It is not proven that the worst-served community can get no more. Among the plans that "
        f"give it as much, this one is proven to be within {proof.gap_percent:.2f} % of the best."
    )


def warn(answer: Answer, journal: Journal) -> None:
    question, problem = answer.question, answer.question.problem
    if not problem.in_need.any():
        journal.warn("Every need is zero, so there is nothing to plan. Check the item columns.")
    elif content := _names(answer, np.flatnonzero(~problem.in_need)):
        journal.assume(f"These communities need nothing, and are not in the average: {content}.")
    vehicles = np.bincount(problem.fleets.site, problem.fleets.count, len(question.sites))
    if bare := [question.sites.label(site) for site in np.flatnonzero(vehicles == 0)]:
        journal.warn(f"These sites have no vehicles, so they do not open: {some_of(bare)}.")

    limits = []
    for neck in answer.bottlenecks:
        what, why = describe(answer, neck)
        if neck.cause in _OUT_OF_REACH:
            journal.warn(f"{what}: {why}")
        elif not len(answer.plan.centres):
            journal.warn(f"Nothing can be delivered. {what}: {why}")
        else:
            limits.append(what[0].lower() + what[1:])
    if limits:
        journal.say(f"Coverage is held back by: {some_of(limits)}.")
    _warn_of_least_coverage(answer, journal)


def describe(answer: Answer, neck: Bottleneck) -> tuple[str, str]:
    """The limit, and the numbers that show it."""
    question, problem, plan = answer.question, answer.question.problem, answer.plan
    site, item = question.sites.label(neck.site), question.items[neck.item]
    if neck.cause in _OUT_OF_REACH:
        return _OUT_OF_REACH[neck.cause].format(item=item), f"{_names(answer, neck.places)}."
    if neck.cause == Cause.BUDGET_BEFORE:
        spent = problem.sites.fixed_cost[plan.centres].sum() + answer.stock_cost.sum()
        return "The budget for centres and stock (BUDGET_BEFORE)", (
            f"{_of(spent, problem.budget_before)} is spent, and the rest pays for no more stock "
            "or no further centre where it would help."
        )
    if neck.cause == Cause.BUDGET_AFTER:
        return "The budget for trips (BUDGET_AFTER)", (
            f"{_of(answer.trip_cost.sum(), problem.budget_after)} is spent, and the rest pays for "
            "no trip that would help."
        )
    if neck.cause == Cause.SITE_ROOM:
        held = _of(plan.stock[neck.site].sum(), problem.sites.capacity[neck.site])
        return f"The room at {site}", f"It holds {held} units."
    if neck.cause == Cause.ITEM_ROOM:
        cell = neck.site, neck.item
        held = _of(plan.stock[cell], problem.sites.item_capacity[cell])
        return f'The room for "{item}" at {site}', f"It holds {held} units."
    if neck.cause == Cause.VISITS:
        return "The visits allowed (MAX_VISITS)", (
            f"Vehicles with time to spare have made their {counted(problem.max_visits, 'visit')} "
            f"to: {_names(answer, neck.places)}."
        )
    fleets, trips, fleet = problem.fleets, plan.trips, neck.fleet
    worked = (trips.end_min - trips.start_min)[trips.fleet == fleet].sum()
    return f"The {question.types[fleet]} fleet at {question.sites.label(fleets.site[fleet])}", (
        f"{counted(fleets.count[fleet], 'vehicle works', 'vehicles work')} "
        f"{_of(worked, fleets.count[fleet] * fleets.work_min[fleet])} minutes, with no time for "
        "another trip."
    )


def trial_label(trial: Trial) -> str:
    return f"+{format_number(trial.extra)} {_LEVERS[trial.lever]}"


def trial_sentences(answer: Answer) -> Iterator[str]:
    for trial in answer.trials:
        yield f"With {trial_label(trial)}, coverage is {_percent(trial.plan.proof.objective)}."


def _warn_of_least_coverage(answer: Answer, journal: Journal) -> None:
    plan, problem = answer.plan, answer.question.problem
    asked = problem.min_coverage
    if not asked:
        if passed_over := _names(
            answer, np.flatnonzero((answer.percent == 0) & (plan.ceiling > 0))
        ):
            advice = " MIN_COVERAGE would spread the goods." if len(plan.centres) else ""
            journal.warn(f"These communities are in reach but get nothing: {passed_over}.{advice}")
        return
    capped = np.flatnonzero(problem.in_need & (plan.ceiling < asked - 1e-9))
    if len(capped):
        most = [
            f"{answer.question.demand.label(place)} (at most {_percent(plan.ceiling[place])})"
            for place in capped
        ]
        journal.warn(
            f"MIN_COVERAGE of {asked:g} % cannot be met where too little of the need can be "
            f"delivered at all: {some_of(most)}. They are held to what they can get."
        )
    who = "other community" if len(capped) else "community"
    if len(capped) == problem.in_need.sum():
        return
    if plan.level == asked:
        journal.assume(f"Every {who} gets at least {asked:g} % of its need (MIN_COVERAGE).")
        return
    gives = f"This plan gives every {who} at least {math.floor(10 * plan.level + 1e-6) / 10:g} %"
    if plan.level_bound < asked:
        journal.warn(
            f"MIN_COVERAGE of {asked:g} % cannot be met with these budgets, sites and vehicles. "
            f"{gives}, and no plan can give more than {math.ceil(10 * plan.level_bound) / 10:g} %."
        )
    else:
        journal.warn(
            f"No plan that meets MIN_COVERAGE of {asked:g} % was found. {gives}. A longer "
            "TIME_LIMIT or a smaller MAX_GAP might find one."
        )


def _names(answer: Answer, places: IntArray) -> str:
    return some_of([answer.question.demand.label(place) for place in places])


def _of(used: float, limit: float) -> str:
    return f"{format_number(float(used))} of {format_number(float(limit))}"


def _percent(value: float) -> str:
    """Nearly all is not shown as all."""
    return f"{round(value, 1) if value > 100 - 1e-9 else min(round(value, 1), 99.9):g} %"
