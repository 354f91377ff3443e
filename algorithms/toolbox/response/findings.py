"""What a coordinator must be told about a response plan, in words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from ....i18n import later, tr, tr_count
from ...models.response import TEAM, Day, Policy, ResponsePlan, Role
from ...network.arrays import BoolArray
from ...network.log import some_of
from ...report.page import format_number
from .answer import SOMEONE, Answer


def headline(answer: Answer) -> str:
    problem, waiting = answer.problem, answer.states.waiting.sum(axis=1)
    if waiting[0] < SOMEONE:
        people = tr("Nobody is injured")
    elif waiting[-1] < SOMEONE:
        people = tr(
            "All {waiting:,.0f} injured are evacuated by day {day}",
            waiting=waiting[0],
            day=np.argmax(waiting < SOMEONE),
        )
    else:
        people = tr(
            "{waiting:,.0f} of the {total:,.0f} injured are still waiting after day {day}",
            waiting=waiting[-1],
            total=waiting[0],
            day=problem.days,
        )
    short = answer.people_short.max(axis=0).sum(axis=1)
    if not (problem.daily_need or problem.once_need):
        return f"{people}."
    if short[-1] >= SOMEONE:
        return tr(
            "{people}, and {short:,.0f} people are still short of goods on day {day}.",
            people=people,
            short=short[-1],
            day=problem.days,
        )
    return tr(
        "{people}, and nobody is short of goods from day {day} on.",
        people=people,
        day=np.flatnonzero(short >= SOMEONE).max(initial=0) + 1,
    )


def proof_text(answer: Answer) -> str:
    if answer.plan.proven:
        return tr("It is proven that no plan under these rules does better (to within 0.01 %).")
    return tr(
        "Each day's plan is proven to be within {percent:.2f} % of the best, given what is known "
        "that morning. The days together are not proven the best.",
        percent=answer.plan.gap_percent,
    )


def rounding_text(answer: Answer) -> str:
    loads = (
        later("{sent} of the {planned} daily goods"),
        later("{sent} of the {planned} one-off goods"),
        later("{sent} of the {planned} patients"),
    )
    parts = [
        tr(load, sent=format_number(sent), planned=format_number(planned))
        for (planned, sent), load in zip(answer.planned_and_dispatched, loads)
        if planned > 1e-6
    ]
    day = answer.problem.first_day
    if not parts:
        return tr("Nothing is carried on day {day}.", day=day)
    return tr_count(
        len(answer.trips),
        "The plan treats a vehicle's time as divisible. In {count:,} whole trip, day {day} carries "
        "{names} planned.",
        "The plan treats a vehicle's time as divisible. In {count:,} whole trips, day {day} "
        "carries {names} planned.",
        day=day,
        names=", ".join(parts),
    )


def warnings(answer: Answer) -> Iterator[str]:
    yield from _out_of_reach(answer)
    yield from _lacking(answer)
    question, last = answer.question, answer.plan.days[-1]
    if hurried := [str(day) for day in answer.plan.hurried]:
        yield tr(
            "Time was too short to look ahead in full on these days: {days}. A longer TIME_LIMIT "
            "may give a better plan.",
            days=some_of(hurried),
        )
    stranded = np.any([day.parked.any(axis=0) for day in answer.plan.days], axis=0)
    if sites := [question.sites.label(site) for site in np.flatnonzero(stranded)]:
        yield (
            tr(
                "Vehicles stand idle at these closed sites, with no way to an open one: {names}.",
                names=some_of(sites),
            )
        )
    if idle := sum(team.site < 0 for team in last.teams):
        yield (
            tr_count(
                idle,
                "No site can take a medical team, so {count:,} team is idle. Add a candidate.",
                "No site can take a medical team, so {count:,} teams are idle. Add a candidate.",
            )
        )


def quiet_days(answer: Answer) -> list[str]:
    return [
        str(day.number)
        for day in answer.plan.days
        if not (day.daily + day.once + day.evacuated).any()
    ]


def _out_of_reach(answer: Answer) -> Iterator[str]:
    problem, states, last = answer.problem, answer.states, answer.plan.days[-1]
    near = problem.round_trip <= problem.work_minutes
    serves = np.ones_like(near)
    if problem.policy == Policy.WITHIN_REGIONS:
        serves = problem.sites.region[:, None] == problem.areas.region
    medical = np.isin(np.arange(len(near)), [row.site for row in answer.facilities if row.medical])
    short, injured = (
        answer.people_short.max(axis=(0, 1)) >= SOMEONE,
        states.waiting[-1] >= SOMEONE,
    )
    cut_off = ~near[problem.may_be_depot | problem.may_be_medical | last.depots | medical].any(
        axis=0
    )
    reasons: list[tuple[BoolArray, str]] = [
        (
            cut_off & (short | injured),
            later(
                "These areas are cut off: no vehicle can get there and back in a working day: "
                "{names}."
            ),
        ),
        (
            ~cut_off & short & ~(near & serves)[last.depots].any(axis=0),
            later("These areas get no goods, since no open depot can serve them: {names}."),
        ),
        (
            ~cut_off & injured & medical.any() & ~near[medical].any(axis=0),
            later(
                "These areas have injured people and no medical site within a day's round trip: "
                "{names}."
            ),
        ),
    ]
    for affected, reason in reasons:
        if names := [answer.question.areas.label(area) for area in np.flatnonzero(affected)]:
            yield tr(reason, names=some_of(names))


def _lacking(answer: Answer) -> Iterator[str]:
    problem, states, days = answer.problem, answer.states, answer.plan.days
    injured = [day for day in days if states.waiting[day.number].sum() >= SOMEONE]
    short = [day for day in days if answer.people_short[:, day.number].sum() >= SOMEONE]
    hospital = (problem.sites.medical == Role.EXISTING).any()
    for missing, warning in (
        (
            [d for d in injured if not hospital and all(t.site < 0 for t in d.teams)],
            later("There is no medical site on these days: {days}."),
        ),
        (
            [d for d in injured if not d.fleet[problem.carries_people].any()],
            later("There is no vehicle at work for the injured on these days: {days}."),
        ),
        (
            [d for d in short if not d.fleet[problem.carries_goods].any()],
            later("There is no vehicle at work for goods on these days: {days}."),
        ),
    ):
        if missing:
            yield (tr(warning, days=some_of([str(day.number) for day in missing])))
    if problem.policy == Policy.WITHIN_REGIONS:
        yield from _in_each_region(answer, short)


def _in_each_region(answer: Answer, short: list[Day]) -> Iterator[str]:
    problem, present = answer.problem, Counter[tuple[int, int]]()
    relief = [a for a in problem.arrivals if a.type != TEAM and problem.confined[a.type]]
    for arrival in sorted(relief, key=lambda arrival: (arrival.day, arrival.number < 0)):
        region = arrival.region if arrival.site < 0 else int(problem.sites.region[arrival.site])
        present[arrival.type, region] += arrival.number
        kind, when = answer.question.types[arrival.type], arrival.day
        if region < 0 < arrival.number:
            yield tr(
                'ARRIVALS names no region for "{kind}" on day {day}, so the plan chooses one, '
                "where they stay.",
                kind=kind,
                day=when,
            )
        elif region >= 0 > max(arrival.number, present[arrival.type, region]):
            yield (
                tr(
                    'ARRIVALS has more of "{kind}" on day {day} leave "{region}" than have come '
                    "there, so the rest leave from elsewhere.",
                    kind=kind,
                    day=when,
                    region=answer.question.regions[region],
                )
            )
    for number, name in enumerate(answer.question.regions):
        own, bases = problem.areas.region == number, problem.sites.region == number
        without = [
            str(day.number)
            for day in short
            if answer.people_short[:, day.number, own].sum() >= SOMEONE
            and not day.fleet[np.ix_(problem.carries_goods, bases)].any()
        ]
        if without:
            yield (
                tr(
                    'The sub-region "{name}" has no relief vehicle at work on these days: {names}.',
                    name=name,
                    names=some_of(without),
                )
            )


def values(plans: Sequence[ResponsePlan]) -> dict[str, float | str | None]:
    return {
        "OBJECTIVE": min(plan.objective for plan in plans),
        "BOUND": None,
        "GAP": max(plan.gap_percent for plan in plans),
        "STATUS": "optimal" if all(plan.proven for plan in plans) else "feasible",
    }
