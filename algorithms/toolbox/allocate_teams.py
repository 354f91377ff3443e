"""Allocate teams: who goes where and when, of resources that are used again."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...i18n import later, tr
from .allocation.dialog import allocation_parameters, allocation_results
from .common import parameters as declare
from .common.base import ReliefAlgorithm

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class AllocateTeams(ReliefAlgorithm):
    ID = "allocateteams"
    TITLE = "Allocate teams"
    GROUP = "Allocate"
    TAGS = "schedule, timetable, dispatch, rescue, medics, equipment, incident, non-expendable"
    HELP = (
        "Decides which site sends how many teams to each incident, and when each team is where. "
        "For what is used again, such as medics, rescue teams and diggers.",
        "Pick the sites with a field for each kind of team they have, and the incidents with a "
        "field for each kind needed. With no stock, the plan says what each site must hold.",
        "Each incident draws on the nearest sites, and a site may send all it has to each of its "
        "incidents in turn. The timetable then takes every team from one incident to the next, "
        "urgent ones first. Give the minutes of work at an incident to make it realistic.",
        "The report shows when each incident has all it needs.",
    )

    def declare(self) -> Iterator[Any]:
        yield from allocation_parameters(
            later("Incidents"),
            later("What each incident needs"),
            (later("Id of each incident"), later("Name of each incident")),
            later("Each team goes to its more urgent incidents first."),
            declare.field(
                "SERVICE_FIELD",
                "Minutes of work at an incident",
                "DEMAND",
                "How long each team stays there. Without it, no time.",
            ),
        )
        yield from allocation_results(
            later(
                "For each incident and item: demand_id, item, need, received, unmet, share, "
                "status, last_min when the last of the item arrives, and ready_min when the "
                "incident has all it needs."
            ),
            declare.result(
                "SCHEDULE",
                "Timetable",
                declare.LINES,
                "The way of each unit to each incident: site_id, item, unit, demand_id, after_id, "
                "leave_min, and start_min and end_min of its work there.",
            ),
        )

    def execute(self, inputs: Inputs) -> Outputs:
        from ..models.teams import allocate_teams, largest_shipments
        from .allocation.answer import Answer
        from .allocation.question import read_minutes, read_places, read_question
        from .allocation.schedule import make_schedule
        from .allocation.teams_report import teams_headline, teams_report
        from .common.delivery import Outputs
        from .common.wording import proof_values

        journal = inputs.journal
        inputs.limits()  # a bad one is refused before the roads are read
        inputs.warn_of_unused(
            ("MAX_GAP", "SOLVER"),
            later("{name} has no effect here: the nearest units are found exactly."),
        )
        sites, demand = read_places(inputs)
        service = read_minutes(inputs, "SERVICE_FIELD", demand)
        question = read_question(inputs, sites, demand, whole=True)
        journal.step(tr("Allocating the teams"), until=40)
        plan = allocate_teams(question.problem, progress=journal)
        answer = Answer(question, plan, largest_shipments(question.problem, plan.shipments))
        answer.warn(journal)
        schedule = make_schedule(inputs, answer, service)
        journal.say(teams_headline(answer, schedule))
        return Outputs(
            {
                "SHIPMENTS": answer.shipment_lines,
                "BALANCE": schedule.balance if schedule else answer.balance,
                "STOCK": answer.stock,
                **({"SCHEDULE": schedule.legs} if schedule else {}),
            },
            lambda: teams_report(answer, schedule),
            {**proof_values(plan.proof), "UNSERVED": float(answer.unmet.sum())},
        )
