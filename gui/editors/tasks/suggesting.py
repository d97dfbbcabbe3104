"""Completions for what is being typed into a task's cell."""

import re
from collections.abc import Iterable, Sequence

from core.model.edits.links import legal_sources
from core.model.edits.programme import models_of
from core.model.notation import show_equipment, show_needs, show_predecessors
from core.model.notation.typed import SEPARATORS
from core.model.plan import Link, Need, Plan
from core.model.record import Named
from gui.editors.fields.completion import Suggestion
from gui.editors.tasks.columns import Column

_MOST = 40
_LAST_ITEM = re.compile(rf"((?:.*[{SEPARATORS}])?\s*)(.*)", re.DOTALL)
_COUNT = re.compile(r"(\d+\s*[×*]\s*|\d+\s*x\s+|\d+\s+|)(.*)", re.DOTALL)


def suggestions(plan: Plan, task: str | None, column: int, text: str) -> list[Suggestion]:
    """`task` is the one being edited, if there is just one."""
    if column == Column.PACKAGE:
        packages = [Named(id=name) for name in dict.fromkeys(each.package for each in plan.tasks) if name]
        return [Suggestion(each.id, each.id) for each in _matching(packages, text) if each.id != text]
    before, typed = _split(_LAST_ITEM, text)
    if column == Column.PREDECESSORS and typed:
        return _predecessors(plan, task, before, typed)
    count, typed = _split(_COUNT, typed)
    if column == Column.CREW:
        return _trades(plan, before + count, typed)
    if column == Column.EQUIPMENT:
        names = (show_equipment({each.id: 1}, plan.equipment) for each in _matching(plan.equipment, typed))
        return [Suggestion(name, before + count + name) for name in names if name != typed]
    return []


def model_suggestions(plan: Plan, text: str = "") -> list[Suggestion]:
    models = _matching((Named(id=model) for model in models_of(plan)), text)
    return [Suggestion(each.id, each.id) for each in models if each.id != text]


def _predecessors(plan: Plan, task: str | None, before: str, typed: str) -> list[Suggestion]:
    """Tasks that would close a loop are not offered."""
    barred = {each.id for each in plan.tasks} - legal_sources(plan, task) if task else set()
    barred -= {link.source for link in plan.links if link.target == task}
    return [
        Suggestion(f"{each.id}   {each.name}".strip(), before + show_predecessors([Link(source=each.id, target="")]))
        for each in _matching((each for each in plan.tasks if each.id not in barred), typed)
    ]


def _trades(plan: Plan, before: str, typed: str) -> list[Suggestion]:
    """Once a trade is typed in full, its grades are offered."""
    name = typed.partition("(")[0].strip().casefold()
    skill = next((skill for skill in plan.skills if name in (skill.id.casefold(), skill.label.casefold())), None)
    needs = [Need(skill=each.id) for each in _matching(plan.skills, typed)]
    if skill:
        needs += [Need(skill=skill.id, level=grade.level) for grade in plan.grades if grade.level]
    texts = dict.fromkeys(show_needs([need], plan.skills, plan.grades) for need in needs)
    fitting = (text for text in texts if "(" not in typed or text.casefold().startswith(typed.casefold()))
    return [Suggestion(text, before + text) for text in fitting if text != typed]


def _matching(records: Iterable[Named], typed: str) -> Sequence[Named]:
    """Those that begin with what was typed come first."""
    wanted = typed.strip().casefold()
    found = [each for each in records if wanted in each.id.casefold() or wanted in each.name.casefold()]
    found.sort(key=lambda each: not (each.id.casefold().startswith(wanted) or each.name.casefold().startswith(wanted)))
    return found[:_MOST]


def _split(pattern: re.Pattern[str], text: str) -> tuple[str, str]:
    match = pattern.fullmatch(text)
    assert match is not None
    return match[1], match[2]
