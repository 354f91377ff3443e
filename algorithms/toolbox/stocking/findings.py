"""What the plan achieves and what holds it back, in sentences."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ....i18n import later, tr, tr_count
from ...models.stocking import Bottleneck, Cause, Lever, Trial
from ...network.arrays import IntArray
from ...network.log import some_of
from ...report.page import format_number
from ..common.journal import Journal
from ..common.wording import proof_sentence
from .answer import Answer

_LEVERS = {
    Lever.BUDGET_BEFORE: later("+{extra} for centres and stock"),
    Lever.BUDGET_AFTER: later("+{extra} for trips"),
    Lever.VEHICLES: later("+{extra} in each fleet"),
}
_OUT_OF_REACH = {
    Cause.NO_WAY: later("No way there and back from any usable site"),
    Cause.NO_VEHICLES: later("No vehicles at the sites that have a way there"),
    Cause.TOO_BIG: later('One unit of "{item}" fits no vehicle that could bring it'),
    Cause.RESPONSE_TIME: later('Beyond the response time of "{item}" (max_min)'),
    Cause.WORKING_DAY: later("No trip there and back fits a working day (work_min)"),
}


def headline(answer: Answer) -> str:
    plan, problem = answer.plan, answer.question.problem
    if not problem.in_need.any():
        return tr("No community needs anything, so no centre opens and no trip is made.")
    if not len(plan.centres):
        return tr("Nothing can be delivered, so no centre opens.")
    worst = int(np.nanargmin(answer.percent))
    sentence = tr(
        "With {centres} and {trips} by {vehicles}, the average community gets {percent} of what it "
        "needs.",
        centres=tr_count(len(plan.centres), "{count:,} centre", "{count:,} centres"),
        trips=tr_count(len(plan.trips.place), "{count:,} trip", "{count:,} trips"),
        vehicles=tr_count(len(answer.vehicle_days), "{count:,} vehicle", "{count:,} vehicles"),
        percent=_percent(plan.proof.objective),
    )
    if unserved := int((answer.percent == 0).sum()):
        return tr_count(
            unserved,
            "{sentence} {count:,} community gets nothing.",
            "{sentence} {count:,} communities get nothing.",
            sentence=sentence,
        )
    if answer.percent[worst] < 100:
        name = answer.question.demand.label(worst)
        return tr(
            "{sentence} {name} gets least, {percent}.",
            sentence=sentence,
            name=name,
            percent=_percent(answer.percent[worst]),
        )
    return sentence


def proof_text(answer: Answer) -> str:
    proof = answer.plan.proof
    if proof.priorities_proven:
        return proof_sentence(proof)
    return tr(
        "It is not proven that the worst-served community can get no more. Among the plans that "
        "give it as much, this one is proven to be within {percent:.2f} % of the best.",
        percent=proof.gap_percent,
    )


def warn(answer: Answer, journal: Journal) -> None:
    question, problem = answer.question, answer.question.problem
    if not problem.in_need.any():
        journal.warn(tr("Every need is zero, so there is nothing to plan. Check the item columns."))
    elif content := _names(answer, np.flatnonzero(~problem.in_need)):
        journal.assume(
            tr(
                "These communities need nothing, and are not in the average: {content}.",
                content=content,
            )
        )
    vehicles = np.bincount(problem.fleets.site, problem.fleets.count, len(question.sites))
    if bare := [question.sites.label(site) for site in np.flatnonzero(vehicles == 0)]:
        journal.warn(
            tr("These sites have no vehicles, so they do not open: {names}.", names=some_of(bare))
        )

    limits = []
    for neck in answer.bottlenecks:
        what, why = describe(answer, neck)
        if neck.cause in _OUT_OF_REACH:
            journal.warn(f"{what}: {why}")
        elif not len(answer.plan.centres):
            journal.warn(tr("Nothing can be delivered. {what}: {why}", what=what, why=why))
        else:
            limits.append(what[0].lower() + what[1:])
    if limits:
        journal.say(tr("Coverage is held back by: {names}.", names=some_of(limits)))
    _warn_of_least_coverage(answer, journal)


def describe(answer: Answer, neck: Bottleneck) -> tuple[str, str]:
    """The limit, and the numbers that show it."""
    question, problem, plan = answer.question, answer.question.problem, answer.plan
    site, item = question.sites.label(neck.site), question.items[neck.item]
    if neck.cause in _OUT_OF_REACH:
        return tr(_OUT_OF_REACH[neck.cause], item=item), f"{_names(answer, neck.places)}."
    if neck.cause == Cause.BUDGET_BEFORE:
        spent = problem.sites.fixed_cost[plan.centres].sum() + answer.stock_cost.sum()
        return tr("The budget for centres and stock (BUDGET_BEFORE)"), (
            tr(
                "{amount} is spent, and the rest pays for no more stock or no further centre where "
                "it would help.",
                amount=_of(spent, problem.budget_before),
            )
        )
    if neck.cause == Cause.BUDGET_AFTER:
        return tr("The budget for trips (BUDGET_AFTER)"), (
            tr(
                "{amount} is spent, and the rest pays for no trip that would help.",
                amount=_of(answer.trip_cost.sum(), problem.budget_after),
            )
        )
    if neck.cause == Cause.SITE_ROOM:
        held = _of(plan.stock[neck.site].sum(), problem.sites.capacity[neck.site])
        return tr("The room at {site}", site=site), tr("It holds {held} units.", held=held)
    if neck.cause == Cause.ITEM_ROOM:
        cell = neck.site, neck.item
        held = _of(plan.stock[cell], problem.sites.item_capacity[cell])
        return tr('The room for "{item}" at {site}', item=item, site=site), tr(
            "It holds {held} units.", held=held
        )
    if neck.cause == Cause.VISITS:
        return tr("The visits allowed (MAX_VISITS)"), (
            tr_count(
                problem.max_visits,
                "Vehicles with time to spare have made their {count:,} visit to: {names}.",
                "Vehicles with time to spare have made their {count:,} visits to: {names}.",
                names=_names(answer, neck.places),
            )
        )
    fleets, trips, fleet = problem.fleets, plan.trips, neck.fleet
    worked = (trips.end_min - trips.start_min)[trips.fleet == fleet].sum()
    return tr(
        "The {type} fleet at {site}",
        type=question.types[fleet],
        site=question.sites.label(fleets.site[fleet]),
    ), (
        tr_count(
            fleets.count[fleet],
            "{count:,} vehicle works {minutes} minutes, with no time for another trip.",
            "{count:,} vehicles work {minutes} minutes, with no time for another trip.",
            minutes=_of(worked, fleets.count[fleet] * fleets.work_min[fleet]),
        )
    )


def trial_label(trial: Trial) -> str:
    return tr(_LEVERS[trial.lever], extra=format_number(trial.extra))


def trial_sentences(answer: Answer) -> Iterator[str]:
    for trial in answer.trials:
        yield tr(
            "With {change}, coverage is {percent}.",
            change=trial_label(trial),
            percent=_percent(trial.plan.proof.objective),
        )


def _warn_of_least_coverage(answer: Answer, journal: Journal) -> None:
    plan, problem = answer.plan, answer.question.problem
    asked = problem.min_coverage
    if not asked:
        if passed_over := _names(
            answer, np.flatnonzero((answer.percent == 0) & (plan.ceiling > 0))
        ):
            advice = (" " + tr("MIN_COVERAGE would spread the goods.")) if len(plan.centres) else ""
            journal.warn(
                tr(
                    "These communities are in reach but get nothing: {passed_over}.{advice}",
                    passed_over=passed_over,
                    advice=advice,
                )
            )
        return
    capped = np.flatnonzero(problem.in_need & (plan.ceiling < asked - 1e-9))
    if len(capped):
        most = [
            tr(
                "{place} (at most {percent})",
                place=answer.question.demand.label(place),
                percent=_percent(plan.ceiling[place]),
            )
            for place in capped
        ]
        journal.warn(
            tr(
                "MIN_COVERAGE of {asked:g} % cannot be met where too little of the need can be "
                "delivered at all: {names}. They are held to what they can get.",
                asked=asked,
                names=some_of(most),
            )
        )
    if len(capped) == problem.in_need.sum():
        return
    if plan.level == asked:
        journal.assume(
            tr(
                "Every other community gets at least {asked:g} % of its need (MIN_COVERAGE).",
                asked=asked,
            )
            if len(capped)
            else tr(
                "Every community gets at least {asked:g} % of its need (MIN_COVERAGE).",
                asked=asked,
            )
        )
        return
    gives = (
        tr(
            "This plan gives every other community at least {percent:g} %",
            percent=math.floor(10 * plan.level + 1e-06) / 10,
        )
        if len(capped)
        else tr(
            "This plan gives every community at least {percent:g} %",
            percent=math.floor(10 * plan.level + 1e-06) / 10,
        )
    )
    if plan.level_bound < asked:
        journal.warn(
            tr(
                "MIN_COVERAGE of {asked:g} % cannot be met with these budgets, sites and vehicles. "
                "{gives}, and no plan can give more than {most:g} %.",
                asked=asked,
                gives=gives,
                most=math.ceil(10 * plan.level_bound) / 10,
            )
        )
    else:
        journal.warn(
            tr(
                "No plan that meets MIN_COVERAGE of {asked:g} % was found. {gives}. A longer "
                "TIME_LIMIT or a smaller MAX_GAP might find one.",
                asked=asked,
                gives=gives,
            )
        )


def _names(answer: Answer, places: IntArray) -> str:
    return some_of([answer.question.demand.label(place) for place in places])


def _of(used: float, limit: float) -> str:
    return tr(
        "{used} of {limit}", used=format_number(float(used)), limit=format_number(float(limit))
    )


def _percent(value: float) -> str:
    """Nearly all is not shown as all."""
    return f"{round(value, 1) if value > 100 - 1e-9 else min(round(value, 1), 99.9):g} %"
