"""Carrying changed ids into every schedule that a plan holds, and into its pins."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TypeVar

from core.model.edits.named import mapped, revised
from core.model.plan import Plan, Task
from core.model.schedule import BuildSchedule, Duty, Member, Piece, Schedule

S = TypeVar("S", Schedule, BuildSchedule)


@dataclass(frozen=True)
class NewIds:
    """Each maps old ids to new ones."""

    tasks: Mapping[str, str] = field(default_factory=dict)
    people: Mapping[str, str] = field(default_factory=dict)
    skills: Mapping[str, str] = field(default_factory=dict)
    equipment: Mapping[str, str] = field(default_factory=dict)
    shifts: Mapping[str, str] = field(default_factory=dict)

    def applied_to(self, plan: Plan) -> Plan:
        return revised(
            plan,
            tasks=mapped(plan.tasks, self._pinned),
            schedule=plan.schedule and self._schedule(plan.schedule),
            front=plan.front and revised(plan.front, alternatives=mapped(plan.front.alternatives, self._schedule)),
        )

    def _pinned(self, task: Task) -> Task:
        return revised(task, pin=task.pin and revised(task.pin, crew=mapped(task.pin.crew, self._member)))

    def _schedule(self, schedule: Schedule) -> Schedule:
        if (sizes := schedule.sizes) is None:
            return revised(self._work(schedule), builds=mapped(schedule.builds, self._work))
        # Stand-ins are named after their skill.
        people = {duty.person for duty in schedule.roster}
        people |= {member.person for piece in schedule.pieces for member in piece.crew}
        parts = {person: person.rpartition("#") for person in people}
        stand_ins = {
            old: f"{self.skills.get(skill, skill)}{mark}{number}" for old, (skill, mark, number) in parts.items()
        }
        return revised(
            replace(self, people=stand_ins)._work(schedule),
            sizes=revised(
                sizes,
                skills={self.skills.get(key, key): size for key, size in sizes.skills.items()},
                equipment={self.equipment.get(key, key): size for key, size in sizes.equipment.items()},
            ),
        )

    def _work(self, work: S) -> S:
        return revised(work, pieces=mapped(work.pieces, self._piece), roster=mapped(work.roster, self._duty))

    def _piece(self, piece: Piece) -> Piece:
        return revised(piece, task=self.tasks.get(piece.task, piece.task), crew=mapped(piece.crew, self._member))

    def _member(self, member: Member) -> Member:
        person, skill = self.people.get(member.person, member.person), self.skills.get(member.skill, member.skill)
        return revised(member, person=person, skill=skill)

    def _duty(self, duty: Duty) -> Duty:
        person, shift = self.people.get(duty.person, duty.person), self.shifts.get(duty.shift, duty.shift)
        return revised(duty, person=person, shift=shift)
