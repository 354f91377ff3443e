"""The work of Compare counts: one travel matrix, and a plan for each number of centres."""

from __future__ import annotations

import math
import time
from dataclasses import dataclass, replace

import numpy as np

from ....i18n import tr, tr_count
from ...layers.results import Result, place_result, table_result
from ...layers.styles import Category, Look, categorised
from ...models.siting import Goal
from ...report.charts import curve_chart
from ...report.page import Figure, Report, Table, format_number
from ...solver.errors import RuleConflictError
from ..common.cartography import BLUE, PALETTE, SITE_LABEL_ONCE, bridges_to_check
from ..common.delivery import Outputs
from ..common.inputs import Inputs, ParameterError
from ..common.wording import proof_sentence, proof_values
from .layers import joined
from .outlook import Outlook, solve
from .question import read_question
from .report import districts, siting_map, unit_of

_MOST_OF_THE_GAIN = 0.8


def compare_counts(inputs: Inputs) -> Outputs:
    journal, limits = inputs.journal, inputs.limits()
    least, most = inputs.whole("MIN_COUNT"), inputs.whole("MAX_COUNT")
    if least > most:
        raise ParameterError(
            tr(
                "MIN_COUNT ({least}) is above MAX_COUNT ({most}). Swap them.",
                least=least,
                most=most,
            )
        )
    if inputs.choice("GOAL") == Goal.FEWEST_CENTRES:
        raise ParameterError(
            tr(
                "GOAL 3 (fewest centres) chooses the count itself, so there are no counts to "
                "compare. Use goal 2 to see how many people each count reaches, or run Locate "
                "centres."
            )
        )
    question = read_question(inputs, least)
    if least < (existing := int(question.problem.kept.sum())) <= most:
        journal.warn(
            tr(
                "The curve starts at {existing} centres, not {least}, because that many exist.",
                existing=existing,
                least=least,
            )
        )
        least = existing
    counts = range(least, max(least, min(most, len(question.sites))) + 1)
    outlooks: list[Outlook] = []
    deadline = time.monotonic() + limits.seconds
    for done, count in enumerate(counts):
        journal.step(
            tr_count(count, "Placing {count:,} centre", "Placing {count:,} centres"),
            until=35 + 50 * (done + 1) / len(counts),
        )
        # Most counts need far less than their share, so a hard one may take two.
        share = max(0.0, deadline - time.monotonic()) * 2 / (len(counts) - done + 1)
        asked = replace(question, problem=replace(question.problem, count=count))
        try:
            outlook = solve(asked, replace(limits, seconds=share), journal)
        except RuleConflictError as error:
            if not outlooks:
                raise
            journal.warn(
                tr("The curve stops at {number} centres. {error}", number=count - 1, error=error)
            )
            break
        outlooks.append(outlook)
        plan = outlook.hardest.plan
        if count >= plan.usable_sites:
            if plan.usable_sites < most:
                journal.warn(
                    tr(
                        "The curve stops at {usable_sites} centres, not {most}: only that many "
                        "sites can be used.",
                        usable_sites=plan.usable_sites,
                        most=most,
                    )
                )
            break
    for answer in outlooks[-1].answers:
        answer.warn_of_pockets(journal)
    curve = _Curve(outlooks)
    return Outputs({"CURVE": curve.table, "CENTRES": curve.centres}, curve.report, curve.values())


@dataclass(frozen=True)
class _Curve:
    outlooks: list[Outlook]

    @property
    def counts(self) -> list[int]:
        return [len(outlook.centres) for outlook in self.outlooks]

    @property
    def least_proven(self) -> Outlook:
        def doubt(outlook: Outlook) -> tuple[bool, float]:
            gap = outlook.proof.gap_percent
            return outlook.proof.status != "optimal", math.inf if gap is None else gap

        return max(self.outlooks, key=doubt)

    def values(self) -> dict[str, float | str | None]:
        """The value and bound of the largest count, with the worst gap and status of any."""
        worst = proof_values(self.least_proven.proof)
        return {
            **proof_values(self.outlooks[-1].proof),
            "GAP": worst["GAP"],
            "STATUS": worst["STATUS"],
        }

    def table(self) -> Result:
        proofs = [outlook.proof for outlook in self.outlooks]
        return table_result(
            {
                "count": np.array(self.counts),
                "objective": np.array([proof.objective for proof in proofs]),
                "gap": np.array([proof.gap_percent for proof in proofs], float),
                "mean_min": np.array([outlook.mean_minutes for outlook in self.outlooks]),
                "max_min": np.array([outlook.max_minutes for outlook in self.outlooks]),
                "unserved": np.array([outlook.unserved for outlook in self.outlooks]),
                "status": [proof.status for proof in proofs],
            }
        )

    def centres(self) -> Result:
        columns = joined([outlook.centre_columns() for outlook in self.outlooks])
        sites = np.concatenate([outlook.centres for outlook in self.outlooks])
        # Nested squares: the smaller the count, the smaller and the higher its marker.
        sizes = np.linspace(2.5, 8, len(self.counts)).tolist()
        looks = [
            Category(
                str(count),
                tr_count(count, "{count:,} centre", "{count:,} centres"),
                Look(PALETTE[count % len(PALETTE)], size, marker="square"),
            )
            for count, size in zip(self.counts, sizes)
        ]
        counts = np.repeat(self.counts, self.counts)
        style = categorised("count", looks[::-1], label=SITE_LABEL_ONCE)
        return place_result(
            self.outlooks[0].question.sites, sites, {"count": counts, **columns}, style
        )

    def report(self) -> Report:
        outlooks, counts, question = self.outlooks, self.counts, self.outlooks[0].question
        curves = {
            tr("Average trip (minutes)"): [outlook.mean_minutes for outlook in outlooks],
            tr("Longest trip (minutes)"): [outlook.max_minutes for outlook in outlooks],
            tr("Not served: {unit}", unit=unit_of(question).lower()): [
                outlook.unserved for outlook in outlooks
            ],
        }
        if question.problem.goal == Goal.MOST_ATTENDANCE:
            curves[tr("Expected attendance")] = [outlook.proof.objective for outlook in outlooks]
        gaps = [outlook.proof.gap_percent for outlook in outlooks]
        proven = [
            tr("best")
            if outlook.proof.status == "optimal"
            else tr("within {gap:.2f} %", gap=gap)
            if gap is not None and outlook.proof.priorities_proven
            else tr("not proven")
            for outlook, gap in zip(outlooks, gaps)
        ]
        sentence, elbow = self._finding()
        doubtful = self.least_proven
        proof = tr("Every plan is proven the best for its number of centres (to within 0.01 %).")
        if doubtful.proof.status != "optimal":
            proof = tr_count(
                len(doubtful.centres),
                "The least certain plan is that of {count:,} centre. {sentence}",
                "The least certain plan is that of {count:,} centres. {sentence}",
                sentence=proof_sentence(doubtful.proof),
            )
        return Report(
            tr("How many centres are needed"),
            sentence,
            proof,
            [
                Figure(
                    tr("What each further centre buys"),
                    curve_chart(counts, curves, unit=tr("Centres"), colour=BLUE),
                ),
                Table(
                    tr("The plans"),
                    (tr("Centres"), *curves, tr("Proven")),
                    list(zip(counts, *curves.values(), proven)),
                ),
                siting_map(
                    elbow.hardest,
                    tr_count(
                        len(elbow.centres),
                        "The plan with {count:,} centre",
                        "The plan with {count:,} centres",
                    ),
                ),
                *districts(
                    elbow.hardest,
                    tr_count(
                        len(elbow.centres),
                        "By district, with {count:,} centre",
                        "By district, with {count:,} centres",
                    ),
                ),
                *bridges_to_check(question.journeys.travel),
            ],
        )

    def _finding(self) -> tuple[str, Outlook]:
        """One sentence on what the goal gains, and the fewest centres that give most of it."""
        outlooks, counts, goal = self.outlooks, self.counts, self.outlooks[0].question.problem.goal
        subject, values = tr("the weight left unserved"), [outlook.unserved for outlook in outlooks]
        if goal == Goal.MOST_ATTENDANCE:
            subject, values = tr("the expected attendance"), [a.proof.objective for a in outlooks]
        elif goal != Goal.MOST_COVERED:
            # Trips compare only between plans that serve the same people.
            alike = [
                outlook for outlook in outlooks if math.isclose(outlook.served, outlooks[-1].served)
            ]
            if len(alike) > 1 or len(outlooks) == 1:
                outlooks, counts = alike, [len(outlook.centres) for outlook in alike]
                worst = goal == Goal.LEAST_WORST_TIME
                subject = (
                    tr("the longest trip in minutes")
                    if worst
                    else tr("the average trip in minutes")
                )
                values = [
                    outlook.max_minutes if worst else outlook.mean_minutes for outlook in outlooks
                ]
        first, last = format_number(values[0]), format_number(values[-1])
        gains = np.abs(np.nan_to_num(np.array(values) - values[0]))
        elbow = int(np.argmax(gains >= _MOST_OF_THE_GAIN * gains[-1]))
        if len(outlooks) == 1:
            return tr_count(
                counts[0],
                "With {count:,} centre, {subject} is {first}.",
                "With {count:,} centres, {subject} is {first}.",
                subject=subject,
                first=first,
            ), outlooks[0]
        sentence = tr(
            "Going from {first} to {last} centres takes {subject} from {before} to {after}",
            first=counts[0],
            last=counts[-1],
            subject=subject,
            before=first,
            after=last,
        )
        if gains[-1] and elbow < len(outlooks) - 1:
            sentence = tr(
                "{sentence}, and {enough} centres already give {percent:.0f} % of that gain",
                sentence=sentence,
                enough=counts[elbow],
                percent=100 * gains[elbow] / gains[-1],
            )
        if len(outlooks) < len(self.outlooks):
            sentence = tr(
                "{sentence}; with fewer than {first}, more people go unserved",
                sentence=sentence,
                first=counts[0],
            )
        return sentence + ".", outlooks[elbow]
