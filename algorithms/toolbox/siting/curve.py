"""The work of Compare counts: one travel matrix, and a plan for each number of centres."""

from __future__ import annotations

import math
import time
from dataclasses import dataclass, replace

import numpy as np

from ...layers.results import Result, place_result, table_result
from ...layers.styles import Category, Look, categorised
from ...models.siting import Goal, locate_centres
from ...report.charts import curve_chart
from ...report.page import Figure, Report, Table, format_number
from ...solver.errors import RuleConflictError
from ..common.cartography import BLUE, PALETTE, bridges_to_check
from ..common.delivery import Outputs
from ..common.inputs import Inputs, ParameterError
from ..common.wording import counted, proof_sentence, proof_values
from .answer import SITE_LABEL, Answer
from .question import read_question
from .report import districts, siting_map, unit_of

_MOST_OF_THE_GAIN = 0.8


def compare_counts(inputs: Inputs) -> Outputs:
    journal, limits = inputs.journal, inputs.limits()
    least, most = inputs.whole("MIN_COUNT"), inputs.whole("MAX_COUNT")
    if least > most:
        raise ParameterError(f"MIN_COUNT ({least}) is above MAX_COUNT ({most}). Swap them.")
    if inputs.choice("GOAL") == Goal.FEWEST_CENTRES:
        raise ParameterError(
            "GOAL 3 (fewest centres) chooses the count itself, so there are no counts to compare. "
            "Use goal 2 to see how many people each count reaches, or run Locate centres."
        )
    question = read_question(inputs, least)
    if least < (existing := int(question.problem.kept.sum())) <= most:
        journal.warn(
            f"The curve starts at {existing} centres, not {least}, because that many exist."
        )
        least = existing
    counts = range(least, max(least, min(most, len(question.sites))) + 1)
    answers: list[Answer] = []
    deadline = time.monotonic() + limits.seconds
    for done, count in enumerate(counts):
        journal.step(
            f"Placing {counted(count, 'centre')}", until=35 + 50 * (done + 1) / len(counts)
        )
        # Most counts need far less than their share, so a hard one may take two.
        share = max(0.0, deadline - time.monotonic()) * 2 / (len(counts) - done + 1)
        asked = replace(question, problem=replace(question.problem, count=count))
        try:
            plan = locate_centres(
                asked.problem, limits=replace(limits, seconds=share), progress=journal
            )
        except RuleConflictError as error:
            if not answers:
                raise
            journal.warn(f"The curve stops at {count - 1} centres. {error}")
            break
        answers.append(Answer(asked, plan))
        if count >= plan.usable_sites:
            if plan.usable_sites < most:
                journal.warn(
                    f"The curve stops at {plan.usable_sites} centres, not {most}: only that many "
                    "sites can be used."
                )
            break
    answers[-1].warn_of_pockets(journal)
    curve = _Curve(answers)
    return Outputs({"CURVE": curve.table, "CENTRES": curve.centres}, curve.report, curve.values())


@dataclass(frozen=True)
class _Curve:
    answers: list[Answer]

    @property
    def counts(self) -> list[int]:
        return [len(answer.plan.centres) for answer in self.answers]

    @property
    def least_proven(self) -> Answer:
        def doubt(answer: Answer) -> tuple[bool, float]:
            gap = answer.plan.proof.gap_percent
            return answer.plan.proof.status != "optimal", math.inf if gap is None else gap

        return max(self.answers, key=doubt)

    def values(self) -> dict[str, float | str | None]:
        """The value and bound of the largest count, with the worst gap and status of any."""
        worst = proof_values(self.least_proven.plan.proof)
        return {
            **proof_values(self.answers[-1].plan.proof),
            "GAP": worst["GAP"],
            "STATUS": worst["STATUS"],
        }

    def table(self) -> Result:
        proofs = [answer.plan.proof for answer in self.answers]
        return table_result(
            {
                "count": np.array(self.counts),
                "objective": np.array([proof.objective for proof in proofs]),
                "gap": np.array([proof.gap_percent for proof in proofs], float),
                "mean_min": np.array([answer.mean_minutes for answer in self.answers]),
                "max_min": np.array([answer.max_minutes for answer in self.answers]),
                "unserved": np.array([answer.unserved for answer in self.answers]),
                "status": [proof.status for proof in proofs],
            }
        )

    def centres(self) -> Result:
        parts = [answer.centre_columns() for answer in self.answers]
        columns = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
        sites = np.concatenate([answer.plan.centres for answer in self.answers])
        # Nested squares: the smaller the count, the smaller and the higher its marker.
        sizes = np.linspace(2.5, 8, len(self.counts)).tolist()
        looks = [
            Category(
                str(count),
                counted(count, "centre"),
                Look(PALETTE[count % len(PALETTE)], size, marker="square"),
            )
            for count, size in zip(self.counts, sizes)
        ]
        counts = np.repeat(self.counts, self.counts)
        style = categorised("count", looks[::-1], label=SITE_LABEL)
        return place_result(
            self.answers[0].question.sites, sites, {"count": counts, **columns}, style
        )

    def report(self) -> Report:
        answers, counts, question = self.answers, self.counts, self.answers[0].question
        curves = {
            "Average trip (minutes)": [answer.mean_minutes for answer in answers],
            "Longest trip (minutes)": [answer.max_minutes for answer in answers],
            f"Not served: {unit_of(question).lower()}": [answer.unserved for answer in answers],
        }
        if question.problem.goal == Goal.MOST_ATTENDANCE:
            curves["Expected attendance"] = [answer.plan.proof.objective for answer in answers]
        gaps = [answer.plan.proof.gap_percent for answer in answers]
        proven = [
            "best" if answer.plan.proof.status == "optimal"
            else f"within {gap:.2f} %" if gap is not None and answer.plan.proof.priorities_proven
            else "not proven"
            for answer, gap in zip(answers, gaps)
        ]  # fmt: skip
        sentence, elbow = self._finding()
        of_elbow = f"with {counted(len(elbow.plan.centres), 'centre')}"
        doubtful = self.least_proven.plan
        proof = "Every plan is proven the best for its number of centres (to within 0.01 %)."
        if doubtful.proof.status != "optimal":
            proof = (
                f"The least certain plan is that of "
                f"{counted(len(doubtful.centres), 'centre')}. {proof_sentence(doubtful.proof)}"
            )
        return Report(
            "How many centres are needed",
            sentence,
            proof,
            [
                Figure(
                    "What each further centre buys",
                    curve_chart(counts, curves, unit="Centres", colour=BLUE),
                ),
                Table(
                    "The plans",
                    ("Centres", *curves, "Proven"),
                    list(zip(counts, *curves.values(), proven)),
                ),
                siting_map(elbow, f"The plan {of_elbow}"),
                *districts(elbow, f"By district, {of_elbow}"),
                *bridges_to_check(question.journeys.travel),
            ],
        )

    def _finding(self) -> tuple[str, Answer]:
        """One sentence on what the goal gains, and the fewest centres that give most of it."""
        answers, counts, goal = self.answers, self.counts, self.answers[0].question.problem.goal
        subject, values = "the weight left unserved", [answer.unserved for answer in answers]
        if goal == Goal.MOST_ATTENDANCE:
            subject, values = "the expected attendance", [a.plan.proof.objective for a in answers]
        elif goal != Goal.MOST_COVERED:
            # Trips compare only between plans that serve the same people.
            alike = [
                answer for answer in answers if math.isclose(answer.served, answers[-1].served)
            ]
            if len(alike) > 1 or len(answers) == 1:
                answers, counts = alike, [len(answer.plan.centres) for answer in alike]
                worst = goal == Goal.LEAST_WORST_TIME
                subject = f"the {'longest' if worst else 'average'} trip in minutes"
                values = [
                    answer.max_minutes if worst else answer.mean_minutes for answer in answers
                ]
        first, last = format_number(values[0]), format_number(values[-1])
        gains = np.abs(np.nan_to_num(np.array(values) - values[0]))
        elbow = int(np.argmax(gains >= _MOST_OF_THE_GAIN * gains[-1]))
        if len(answers) == 1:
            return f"With {counted(counts[0], 'centre')}, {subject} is {first}.", answers[0]
        sentence = (
            f"Going from {counts[0]} to {counts[-1]} centres takes {subject} from {first} to {last}"
        )
        if gains[-1] and elbow < len(answers) - 1:
            sentence += (
                f", and {counts[elbow]} centres already give "
                f"{100 * gains[elbow] / gains[-1]:.0f} % of that gain"
            )
        if len(answers) < len(self.answers):
            sentence += f"; with fewer than {counts[0]}, more people go unserved"
        return sentence + ".", answers[elbow]
