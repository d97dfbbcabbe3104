"""Which rules and keys a plan or its options use, so that a paper's method can refuse what it cannot keep."""

from collections.abc import Callable, Collection, Iterable, Iterator
from enum import Enum
from itertools import pairwise

from core.model import calendar
from core.model.language import phrase, tr
from core.model.plan import DAY, Link, Person, Plan, Task
from core.model.problem import Kind, PlanRefusedError, Problem, Ref
from core.model.record import Named
from core.model.words import listed, quoted
from core.search.options import Options

# Shifts are searched for overlaps this far ahead. A method that lays out more must look at its own turns.
OVERLAP_DAYS = 366


class Rule(Enum):
    """Each value, translated, completes "The method cannot keep ..."."""

    SHIFTS = phrase("shifts")
    OVERLAPPING_SHIFTS = phrase("shifts that overlap")
    BREAKS = phrase("breaks")
    ROSTER_LIMITS = phrase("limits on shifts in a row or on hours in a week")
    OWN_SHIFTS = phrase("people who work only some shifts")
    RESTED_AT = phrase("people who are still resting at the start")
    FIXED_DAYS = phrase("days fixed on the roster")
    ABSENCES = phrase("absences")
    OUTAGES = phrase("outages")
    EQUIPMENT = phrase("equipment")
    HELD_EQUIPMENT = phrase("equipment that stays in use while a task is stopped")
    CREWS = phrase("tasks for more than one person")
    SEVERAL_SKILLS = phrase("people who work in more than one skill")
    LEVELS = phrase("needs that only some grades of a skill can fill")
    PACES = phrase("people who work at different paces in one skill")
    # Only a method can tell, since it depends on the crew that it picks.
    LONG_TASKS = phrase("tasks that are too long for one shift")
    UNATTENDED = phrase("unattended tasks")
    LINK_TYPES = phrase("links other than finish to start")
    LAGS = phrase("links with a lag")
    NOT_BEFORE = phrase("earliest start dates")
    DUE_DATES = phrase("due dates")
    DEADLINE = phrase("a deadline")
    PINS = phrase("pinned tasks")
    SHIFT_PAY = phrase("pay for whole shifts")
    PAY_FACTORS = phrase("shifts with a pay factor")
    REPLAN = phrase("the work already done, as a replan must")
    STEADY = phrase("a schedule steady")


EVERY_RULE = frozenset(Rule)
# What the planner has settled beforehand.
SETTLED = frozenset({Rule.PINS, Rule.REPLAN, Rule.STEADY})
# These change only the cost, so a method that pays no heed to cost keeps them.
PAY = frozenset({Rule.SHIFT_PAY, Rule.PAY_FACTORS})
# These have no effect in a plan without shifts.
_OF_SHIFTS = frozenset({Rule.ROSTER_LIMITS, Rule.OWN_SHIFTS, Rule.RESTED_AT, Rule.FIXED_DAYS, *PAY})

# A part of the plan, and its name in a message. A key of the plan needs no name.
Place = tuple[Ref, str]


def require(plan: Plan, options: Options, keeps: Collection[Rule]) -> None:
    """Refuse the plan if it uses any rule beyond `keeps`, with a problem for each that leads to where it is used."""
    if broken := {rule: places for rule, places in rules_used(plan, options).items() if rule not in keeps}:
        raise PlanRefusedError(_problem(options.method, rule, places) for rule, places in broken.items())


def refusal(options: Options, rule: Rule, tasks: Iterable[Task] = ()) -> PlanRefusedError:
    """For a rule that a method comes upon by itself."""
    return PlanRefusedError([_problem(options.method, rule, _places("task", tasks))])


def rules_used(plan: Plan, options: Options) -> dict[Rule, list[Place]]:
    """Leave to stop a task is not among them: a method that never stops one breaks no rule."""
    found = _in_tasks(plan) | _in_links(plan) | _in_people(plan) | _in_calendar(plan)
    used = {rule: found[rule] for rule in Rule if found.get(rule) and (plan.shifts or rule not in _OF_SHIFTS)}
    asked = {Rule.REPLAN: options.replan_from is not None, Rule.STEADY: options.steady}
    return used | {rule: [] for rule, is_asked in asked.items() if is_asked}


def _problem(method: str, rule: Rule, places: list[Place]) -> Problem:
    names = listed([name for _, name in places if name], 3)
    text = (
        tr("The method “{method}” cannot keep {rule}: see {names}. Choose the method “auto”.")
        if names
        else tr("The method “{method}” cannot keep {rule}. Choose the method “auto”.")
    )
    message = text.format(method=method, rule=tr(rule.value), names=names)
    return Problem(message, tuple(ref for ref, _ in places))


def _places(kind: Kind, items: Iterable[Named]) -> list[Place]:
    return [(Ref(kind, item.id), quoted(item)) for item in items]


def _keys(**values: object) -> list[Place]:
    return [(Ref("plan", key), "") for key, value in values.items() if value]


def _in_tasks(plan: Plan) -> dict[Rule, list[Place]]:
    lowest: dict[str, int] = {}
    for skill, ability in (held for person in plan.people for held in person.skills.items()):
        lowest[skill] = min(ability.level, lowest.get(skill, ability.level))

    def stops(task: Task) -> bool:
        return not task.unattended and bool(task.interruptions or (task.handover and plan.shifts))

    tests: dict[Rule, Callable[[Task], object]] = {
        Rule.EQUIPMENT: lambda task: task.duration and task.equipment,
        Rule.HELD_EQUIPMENT: lambda task: task.duration and task.equipment and task.holds_equipment and stops(task),
        Rule.CREWS: lambda task: task.duration and sum(need.count for need in task.needs) > 1,
        Rule.LEVELS: lambda task: (
            task.duration and any(n.count and n.level > lowest.get(n.skill, 0) for n in task.needs)
        ),
        Rule.UNATTENDED: lambda task: task.duration and task.unattended,
        Rule.NOT_BEFORE: lambda task: task.not_before and task.not_before > plan.start,
        Rule.DUE_DATES: lambda task: task.due,
        Rule.PINS: lambda task: task.pin and (task.pin.start or task.pin.crew),
    }
    return {rule: _places("task", (task for task in plan.tasks if test(task))) for rule, test in tests.items()}


def _in_links(plan: Plan) -> dict[Rule, list[Place]]:
    def places(test: Callable[[Link], bool]) -> list[Place]:
        links = ((index, link) for index, link in enumerate(plan.links) if test(link))
        return [
            (
                Ref("link", str(index)),
                tr("the link from “{source}” to “{target}”", source=link.source, target=link.target),
            )
            for index, link in links
        ]

    return {Rule.LINK_TYPES: places(lambda link: link.type != "FS"), Rule.LAGS: places(lambda link: link.lag != 0)}


def _in_people(plan: Plan) -> dict[Rule, list[Place]]:
    needed = {need.skill for task in plan.tasks if task.duration for need in task.needs if need.count}
    shifts = {shift.id for shift in plan.shifts}
    tests: dict[Rule, Callable[[Person], object]] = {
        Rule.OWN_SHIFTS: lambda person: person.shifts and not shifts.issubset(person.shifts),
        Rule.RESTED_AT: lambda person: person.rested_at,
        Rule.FIXED_DAYS: lambda person: person.fixed,
        Rule.ABSENCES: lambda person: person.absences,
        Rule.SEVERAL_SKILLS: lambda person: len(needed.intersection(person.skills)) > 1,
    }

    def paces(skill: str) -> set[float]:
        return {plan.pace(person.skills[skill]) for person in plan.people if skill in person.skills}

    uneven = (skill for skill in plan.skills if skill.id in needed and len(paces(skill.id)) > 1)
    found = {rule: _places("person", (each for each in plan.people if test(each))) for rule, test in tests.items()}
    return found | {Rule.PACES: _places("skill", uneven)}


def _in_calendar(plan: Plan) -> dict[Rule, list[Place]]:
    overlapping = set(_overlapping_shifts(plan))
    return {
        Rule.SHIFTS: _places("shift", plan.shifts),
        Rule.OVERLAPPING_SHIFTS: _places("shift", (shift for shift in plan.shifts if shift.id in overlapping)),
        Rule.BREAKS: _keys(breaks=any(pause.length for pause in plan.breaks)),
        Rule.ROSTER_LIMITS: _keys(max_shifts_in_row=plan.max_shifts_in_row, max_week_minutes=plan.max_week_minutes),
        Rule.OUTAGES: _places("skill", (skill for skill in plan.skills if skill.outages))
        + _places("equipment", (item for item in plan.equipment if item.outages)),
        Rule.DEADLINE: _keys(deadline=plan.deadline),
        Rule.SHIFT_PAY: _keys(pay=plan.pay == "shifts"),
        Rule.PAY_FACTORS: _places("shift", (shift for shift in plan.shifts if shift.pay_factor != 1)),
    }


def _overlapping_shifts(plan: Plan) -> Iterator[str]:
    turns = sorted(calendar.turns(plan, 0, OVERLAP_DAYS * DAY)) if plan.shifts else []
    for one, other in pairwise(turns):
        if one.end > other.start:
            yield from (one.shift, other.shift)
