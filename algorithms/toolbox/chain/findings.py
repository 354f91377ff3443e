"""What the analyst should know about a plan for the chain, in sentences."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....i18n import later, tr, tr_count
from ...models.chain import Change, Limit, so_far
from ...network.arrays import BoolArray, FloatArray
from ...network.log import some_of
from ...report.page import format_number
from ..common.wording import proof_sentence
from .answer import Answer

LIMIT_NAMES = (
    later("loading"),
    later("unloading"),
    later("vehicles in"),
    later("vehicles out"),
    later("storage"),
    later("parking"),
)
_WORTH_NAMING = 0.01  # of the waiting


def headline(answer: Answer) -> str:
    problem, moves = answer.problem, answer.moves
    need, unmet = answer.need.sum(), answer.unmet.sum()
    if not need:
        return tr("Nothing is needed within the hours of the plan.")
    if not len(answer.deliveries.amount):
        return tr("Nothing is delivered within {hours:g} hours.", hours=problem.horizon / 60)
    met = 100 * (1 - unmet / need)
    sentences = [
        tr(
            "{met:g} % of the need is met within {hours:g} hours. The first goods arrive at hour "
            "{first} and the last at hour {last}.",
            met=np.floor(10 * met + 1e-6) / 10,
            hours=problem.horizon / 60,
            first=clock(answer.deliveries.minute.min()),
            last=clock(answer.deliveries.minute.max()),
        ),
        tr_count(
            int(answer.legs.vehicle.max()) if len(moves.start) else 0,
            "{count:,} vehicle is used.",
            "{count:,} vehicles are used.",
        ),
    ]
    if sites := len({node for node, _, _ in answer.facilities}):
        sentences.append(
            tr_count(sites, "{count:,} temporary site opens.", "{count:,} temporary sites open.")
        )
    return " ".join(sentences)


def proof_text(answer: Answer) -> str:
    result = answer.result
    waiting = tr(
        "The waiting, as urgency × units × hours, is {waiting}.",
        waiting=format_number(result.proof.objective),
    )
    if result.proof.priorities_proven:
        return f"{waiting} {proof_sentence(result.proof)}"
    return f"{waiting} " + tr(
        "It is proven to be within {gap:.2f} % of the best among plans that miss the rules of "
        "fairness by no more. It is not proven that none misses them by less.",
        gap=result.proof.gap_percent,
    )


def warnings(answer: Answer) -> Iterator[str]:
    problem, result = answer.problem, answer.result
    supplied = so_far(problem, problem.supplies, problem.horizon).sum(axis=0)
    for item in np.flatnonzero(supplied < answer.need.sum(axis=0) * (1 - 1e-9)):
        yield tr(
            'The supply of "{item}" ({supply}) is less than the need ({need}).',
            item=answer.question.items[item],
            supply=format_number(supplied[item]),
            need=format_number(answer.need[:, item].sum()),
        )
    beyond = (answer.need > 0) & np.isinf(result.first_delivery) & (supplied > 0)
    linked = _linked(answer)[:, None]
    if (beyond & ~linked).any():
        yield tr(
            "No chain reaches these points, so they get nothing: {points}. Check the tiers, the "
            "states, the roads and where the vehicles are.",
            points=_points(answer, beyond & ~linked),
        )
    if (beyond & linked).any():
        yield tr(
            "No vehicle can bring these goods within {hours:g} hours: {points}. Raise HOURS, or "
            "check the vehicles, the transfers and the limits.",
            hours=problem.horizon / 60,
            points=_points(answer, beyond & linked),
        )
    passed_over = (answer.unmet >= answer.need) & np.isfinite(result.first_delivery)
    if passed_over.any():
        yield tr(
            "These goods could be brought in time, but the plan has none for them: {points}. "
            "MIN_NEED_SHARE gives every point a part.",
            points=_points(answer, passed_over),
        )
    yield from _fairness_warnings(answer)


def bottleneck(answer: Answer, savings: list[tuple[Change, float]]) -> str:
    waiting = answer.result.proof.objective
    if waiting <= 0:
        return ""
    distance = tr(
        "{part:.0f} % of the waiting would remain even if every need were met as soon as any chain "
        "could reach it.",
        part=100 * answer.result.on_the_way / waiting,
    )
    if not savings:
        return tr("There was no time to find the bottleneck.") + f" {distance}"
    change, saved = savings[0]
    if saved < _WORTH_NAMING * waiting:
        return (
            tr(
                "No single change that was tried helps much, so the bottleneck is travel time or "
                "several things at once."
            )
            + f" {distance}"
        )
    named = tr(
        "The bottleneck is {bottleneck}: easing it would cut the waiting by about {part:.0f} %.",
        bottleneck=change_words(answer, change)[0],
        part=100 * saved / waiting,
    )
    return f"{named} {distance}"


def change_words(answer: Answer, change: Change) -> tuple[str, str]:
    """What is scarce, and how it was eased."""
    question = answer.question
    if change.kind == "vehicles":
        scarce = tr('the number of vehicles of mode "{mode}"', mode=question.modes[change.which])
        return scarce, tr("Twice as many")
    if change.kind == "supplies":
        return tr("the supplies"), tr("Twice as much, at the same nodes and hours")
    if change.limits is not None:
        limits = [tr(LIMIT_NAMES[limit]) for limit in Limit if change.limits[limit].any()]
        nodes = [question.places.label(node) for node in np.flatnonzero(change.limits.any(axis=0))]
        scarce = tr(
            "the limits ({limits}) at {nodes}", limits=", ".join(limits), nodes=some_of(nodes, 5)
        )
        return scarce, tr("Twice as high")
    if change.kind == "sites":
        scarce = tr("the number of open sites of tier {tier}", tier=question.tiers[change.which])
        return scarce, tr("All of them open")
    return tr("the rules of fairness"), tr("Without them")


def clock(minute: float) -> str:
    """Hours and minutes from the start."""
    return "{}:{:02}".format(*divmod(round(minute), 60))


def _fairness_warnings(answer: Answer) -> Iterator[str]:
    replay, fairness = answer.result.replay, answer.problem.fairness
    rules: dict[str, FloatArray] = {
        "MIN_NEED_SHARE": replay.need_missed,
        "MIN_ITEM_SHARE": replay.item_missed,
        "MIN_POINT_SHARE": replay.point_missed[..., None] * (answer.need > 0),
    }
    totals = (replay.need_missed.sum(axis=2), replay.item_missed.sum(axis=2), replay.point_missed)
    for (name, missed), total in zip(rules.items(), totals):
        for check in np.flatnonzero(total.any(axis=1)):
            yield tr(
                "The fairness rule {parameter} is missed at hour {hour:g} by {units} units in all: "
                "{points}.",
                parameter=name,
                hour=fairness.checks[check] / 60,
                units=format_number(total[check].sum()),
                points=_points(answer, missed[check] > 0),
            )
    if fairness.of_items or fairness.of_points:
        last = fairness.checks[-1]
        possible = answer.result.first_delivery.min() <= last
        if possible and not (answer.deliveries.minute <= last).any():
            yield tr(
                "Nothing is delivered by hour {hour:g}, though a chain could. MIN_ITEM_SHARE and "
                "MIN_POINT_SHARE hold everyone back when not all can be served: try without them.",
                hour=last / 60,
            )


def _linked(answer: Answer) -> BoolArray:
    """[node]: whether tiers and ways lead there from any supply, however long they take."""
    problem = answer.problem
    has_fleet = np.isin(np.arange(len(problem.capacity)), problem.fleet.kind)
    ways = np.isfinite(problem.roads.minutes[:, has_fleet]).any(axis=(0, 1))
    ways &= problem.nodes.ships_to & ~problem.nodes.barred
    linked = np.isin(np.arange(len(ways)), problem.supplies.node)
    while (further := ways[linked].any(axis=0) & ~linked).any():
        linked |= further
    return linked


def _points(answer: Answer, chosen: BoolArray) -> str:
    """`chosen` is [node, item]. Items are named unless it is all that the point needs."""
    question, names = answer.question, []
    for node in np.flatnonzero(chosen.any(axis=1)):
        items = ", ".join(question.items[item] for item in np.flatnonzero(chosen[node]))
        some = (chosen[node] != (answer.need[node] > 0)).any()
        names.append(question.places.label(node) + (f" ({items})" if some else ""))
    return some_of(names, 30)
