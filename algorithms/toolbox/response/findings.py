"""What a coordinator must be told about a response plan, in words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from ...models.response import TEAM, Day, Policy, ResponsePlan, Role
from ...network.arrays import BoolArray
from ...network.log import some_of
from ...report.page import format_number
from ..common.wording import counted
from .answer import SOMEONE, Answer


def headline(answer: Answer) -> str:
    problem, waiting = answer.problem, answer.states.waiting.sum(axis=1)
    if waiting[0] < SOMEONE:
        people = "Nobody is injured"
    elif waiting[-1] < SOMEONE:
        people = (
            f"All {waiting[0]:,.0f} injured are evacuated by day {np.argmax(waiting < SOMEONE)}"
        )
    else:
        people = (
            f"{waiting[-1]:,.0f} of the {waiting[0]:,.0f} injured are still waiting after day "
            f"{problem.days}"
        )
    short = answer.people_short.max(axis=0).sum(axis=1)
    if not (problem.daily_need or problem.once_need):
        return f"{people}."
    if short[-1] >= SOMEONE:
        return (
            f"{people}, and {short[-1]:,.0f} people are still short of goods on day {problem.days}."
        )
    return (
        f"{people}, and nobody is short of goods from day "
        f"{np.flatnonzero(short >= SOMEONE).max(initial=0) + 1} on."
    )


def proof_text(answer: Answer) -> str:
    if answer.plan.proven:
        return "It is proven that no plan under these rules does better (to within 0.01 %)."
    return (
        f"Each day's plan is proven to be within {answer.plan.gap_percent:.2f} % of the best, "
        "given "
        "what is known that morning. The days together are not proven the best."
    )


def rounding_text(answer: Answer) -> str:
    parts = [
        f"{format_number(sent)} of the {format_number(planned)} {what}"
        for (planned, sent), what in zip(
            answer.planned_and_dispatched, ("daily goods", "one-off goods", "patients")
        )
        if planned > 1e-6
    ]
    day = answer.problem.first_day
    if not parts:
        return f"Nothing is carried on day {day}."
    return (
        "The plan treats a vehicle's time as divisible. In "
        f"{counted(len(answer.trips), 'whole trip')}, "
        f"day {day} carries {', '.join(parts)} planned."
    )


def warnings(answer: Answer) -> Iterator[str]:
    yield from _out_of_reach(answer)
    yield from _lacking(answer)
    question, last = answer.question, answer.plan.days[-1]
    stranded = np.any([day.parked.any(axis=0) for day in answer.plan.days], axis=0)
    if sites := [question.sites.label(site) for site in np.flatnonzero(stranded)]:
        yield (
            f"Vehicles stand idle at these closed sites, with no way to an open one: "
            f"{some_of(sites)}."
        )
    if idle := sum(team.site < 0 for team in last.teams):
        yield (
            f"No site can take a medical team, so {counted(idle, 'team is', 'teams are')} idle. "
            f"Add a candidate."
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
            "are cut off: no vehicle can get there and back in a working day",
        ),
        (
            ~cut_off & short & ~(near & serves)[last.depots].any(axis=0),
            "get no goods, since no open depot can serve them",
        ),
        (
            ~cut_off & injured & medical.any() & ~near[medical].any(axis=0),
            "have injured people and no medical site within a day's round trip",
        ),
    ]
    for affected, reason in reasons:
        if names := [answer.question.areas.label(area) for area in np.flatnonzero(affected)]:
            yield f"These areas {reason}: {some_of(names)}."


def _lacking(answer: Answer) -> Iterator[str]:
    problem, states, days = answer.problem, answer.states, answer.plan.days
    injured = [day for day in days if states.waiting[day.number].sum() >= SOMEONE]
    short = [day for day in days if answer.people_short[:, day.number].sum() >= SOMEONE]
    hospital = (problem.sites.medical == Role.EXISTING).any()
    for missing, what in (
        ([d for d in injured if not hospital and all(t.site < 0 for t in d.teams)], "medical site"),
        (
            [d for d in injured if not d.fleet[problem.carries_people].any()],
            "vehicle at work for the injured",
        ),
        (
            [d for d in short if not d.fleet[problem.carries_goods].any()],
            "vehicle at work for goods",
        ),
    ):
        if missing:
            yield (
                f"There is no {what} on these days: "
                f"{some_of([str(day.number) for day in missing])}."
            )
    if problem.policy == Policy.WITHIN_REGIONS:
        yield from _in_each_region(answer, short)


def _in_each_region(answer: Answer, short: list[Day]) -> Iterator[str]:
    problem, present = answer.problem, Counter[tuple[int, int]]()
    relief = [a for a in problem.arrivals if a.type != TEAM and problem.confined[a.type]]
    for arrival in sorted(relief, key=lambda arrival: (arrival.day, arrival.number < 0)):
        region = arrival.region if arrival.site < 0 else int(problem.sites.region[arrival.site])
        present[arrival.type, region] += arrival.number
        which = f'"{answer.question.types[arrival.type]}" on day {arrival.day}'
        if region < 0 < arrival.number:
            yield f"ARRIVALS names no region for {which}, so the plan chooses one, where they stay."
        elif region >= 0 > max(arrival.number, present[arrival.type, region]):
            yield (
                f'ARRIVALS has more of {which} leave "{answer.question.regions[region]}" than have '
                "come there, so the rest leave from elsewhere."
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
                f'The sub-region "{name}" has no relief vehicle at work on these days: '
                f"{some_of(without)}."
            )


def values(plans: Sequence[ResponsePlan]) -> dict[str, float | str | None]:
    return {
        "OBJECTIVE": min(plan.objective for plan in plans),
        "BOUND": None,
        "GAP": max(plan.gap_percent for plan in plans),
        "STATUS": "optimal" if all(plan.proven for plan in plans) else "feasible",
    }
