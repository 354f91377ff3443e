"""A siting plan in the analyst's terms: figures and warnings."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....i18n import later, tr, tr_count
from ...layers.results import (
    Column,
)
from ...models.siting import Goal, Outcome, SitingPlan
from ...network.arrays import FloatArray, IntArray
from ...network.log import some_of
from ...network.travel import Routes
from ...report.page import format_number
from ..common.bands import summary_by_group
from ..common.cartography import colours_apart
from ..common.journal import Journal
from .question import Question

CAUSES = {
    Outcome.UNREACHABLE: later("no way to any centre"),
    Outcome.TOO_FAR: later("too far"),
    Outcome.NO_ROOM: later("no room"),
}


@dataclass(frozen=True)
class Answer:
    question: Question
    plan: SitingPlan
    scenario: str = ""

    def titled(self, title: str) -> str:
        return (
            tr('{title} in the scenario "{scenario}"', title=title, scenario=self.scenario)
            if self.scenario
            else title
        )

    @cached_property
    def minutes(self) -> FloatArray:
        """For each row of the plan; nan where it is not served."""
        return self.plan.minutes(self.question.problem)

    @cached_property
    def weight(self) -> FloatArray:
        return self.plan.weight(self.question.problem)

    @property
    def served(self) -> float:
        return float(self.weight[self.plan.served].sum())

    @property
    def unserved(self) -> float:
        return float(self.weight[~self.plan.served].sum())

    @property
    def mean_minutes(self) -> float:
        return (
            float(np.nansum(self.minutes * self.weight)) / self.served if self.served else math.nan
        )

    @property
    def max_minutes(self) -> float:
        """Among the places that have weight."""
        return (
            float(self.minutes[self.plan.served & (self.weight > 0)].max())
            if self.served
            else math.nan
        )

    @cached_property
    def routes(self) -> Routes:
        """For each served row."""
        served = self.plan.served
        return self.question.routes(self.plan.site[served], self.plan.place[served])

    @cached_property
    def colours(self) -> dict[int, str]:
        centres = self.plan.centres
        return dict(zip(centres.tolist(), colours_apart(self.question.sites.lonlat[centres])))

    @cached_property
    def nearest(self) -> tuple[IntArray, FloatArray]:
        """For each place, its nearest open centre (-1: none) and the minutes to it."""
        centres = np.append(-1, self.plan.centres)
        minutes = self.question.problem.minutes[centres]
        minutes[0] = np.inf
        return centres[minutes.argmin(axis=0)], minutes.min(axis=0)

    def centre_figures(self) -> FloatArray:
        """A row each for the centres' loads, places, mean minutes and longest minutes."""
        plan, served = self.plan, self.plan.served
        slot, count = np.searchsorted(plan.centres, plan.site[served]), len(plan.centres)
        load = np.bincount(slot, self.weight[served], count).astype(float)
        longest = np.full(count, np.nan)
        np.fmax.at(longest, slot, self.minutes[served])
        with np.errstate(invalid="ignore"):
            mean = np.bincount(slot, (self.weight * self.minutes)[served], count) / load
        return np.array([load, np.bincount(slot, minlength=count), mean, longest])

    def summary_columns(self) -> dict[str, Column]:
        groups = self.question.groups or ["All"] * len(self.question.demand)
        return summary_by_group(
            [groups[place] for place in self.plan.place],
            self.minutes,
            self.weight,
            self.question.bands,
        )

    def warn(self, journal: Journal) -> None:
        """Say who is left out, and why."""
        plan, problem, demand = self.plan, self.question.problem, self.question.demand
        if problem.goal != Goal.FEWEST_CENTRES and len(plan.centres) < problem.count:
            journal.warn(
                tr(
                    "{count} centres were asked for, but only {usable_sites} of the {total} sites "
                    "can be used, so all of those open.",
                    count=problem.count,
                    usable_sites=plan.usable_sites,
                    total=len(self.question.sites),
                )
            )
        self.warn_of_pockets(journal)
        for outcome, cause in CAUSES.items():
            rows = np.flatnonzero(plan.outcome == outcome)
            if len(rows):
                rows = rows[np.argsort(-self.weight[rows], kind="stable")]
                journal.warn(
                    tr(
                        "{not_served} ({cause}): {number:,} of {total:,} communities, with a "
                        "weight of {weight}: {names}.",
                        not_served=self.titled(tr("Not served")),
                        cause=cause,
                        number=len(rows),
                        total=len(demand),
                        weight=format_number(self.weight[rows].sum()),
                        names=some_of([demand.label(place) for place in plan.place[rows]]),
                    )
                    + self._advice(outcome, rows)
                )
        if not plan.ties_proven:
            journal.assume(
                tr(
                    "Among plans with this longest trip, the total time is the least found, not "
                    "proven the least."
                )
            )

    def warn_of_pockets(self, journal: Journal) -> None:
        problem, pocket = self.question.problem, self.plan.pocket_places
        if len(pocket):
            names = [
                self.question.demand.label(place)
                for place in pocket[np.argsort(-problem.weight[pocket], kind="stable")]
            ]
            journal.warn(
                tr(
                    'These communities are in the scenario "{scenario}" in pockets with no '
                    "road to the rest, each with under {percent:g} % of the weight "
                    "(MIN_POCKET), so they get no new centre: {names}.",
                    scenario=self.scenario,
                    percent=problem.min_pocket_percent,
                    names=some_of(names),
                )
                if self.scenario
                else tr(
                    "These communities are in pockets with no road to the rest, each with "
                    "under {percent:g} % of the weight (MIN_POCKET), so they get no new "
                    "centre: {names}.",
                    percent=problem.min_pocket_percent,
                    names=some_of(names),
                )
            )

    def _advice(self, outcome: Outcome, rows: IntArray) -> str:
        problem, centres = self.question.problem, self.plan.centres
        if outcome == Outcome.TOO_FAR:
            return " " + tr_count(
                problem.backup,
                "Each needs a centre within {minutes:g} minutes.",
                "Each needs {count:,} centres (BACKUP) within {minutes:g} minutes.",
                minutes=problem.max_minutes,
            )
        if outcome != Outcome.NO_ROOM or problem.capacity is None:
            return ""
        held, needed = problem.capacity[centres].sum(), problem.weight.sum()
        advice = (
            (
                " "
                + tr(
                    "The centres hold {held} of the {needed} in all.",
                    held=format_number(held),
                    needed=format_number(needed),
                )
            )
            if held < needed
            else ""
        )
        largest, heaviest = problem.capacity.max(), problem.weight[self.plan.place[rows]].max()
        if not problem.split and heaviest > largest:
            advice += " " + tr(
                "The heaviest ({heaviest}) is larger than any site ({largest}); SPLIT would share "
                "it.",
                heaviest=format_number(heaviest),
                largest=format_number(largest),
            )
        return advice
