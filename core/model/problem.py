"""Something wrong with a plan, a schedule or a file, in the planner's words."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from typing import Literal, NamedTuple

Kind = Literal["task", "link", "person", "skill", "equipment", "shift", "grade", "plan"]


class Ref(NamedTuple):
    """Points at a part of the plan. The id of a link is its index, of a grade its level, and of "plan" the key."""

    kind: Kind
    id: str


@dataclass(frozen=True)
class Problem:
    """`refs` lead to the cause, the most telling first. One that is not `blocking` is a warning.

    `days` are the days of a person's roster that it is about.
    """

    message: str
    refs: tuple[Ref, ...] = ()
    blocking: bool = True
    days: tuple[date, ...] = ()

    @property
    def tasks(self) -> set[str]:
        return {ref.id for ref in self.refs if ref.kind == "task"}


class InputError(Exception):
    """Input that cannot be used; the message names the place. The command line exits with status 2."""


class DamagedError(InputError):
    """A file that is no longer what was written, so an earlier version may help."""


class PlanRefusedError(InputError):
    """The plan cannot work for the chosen goal."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__("\n".join(problem.message for problem in self.problems))
