"""Can different people fill all the places of a crew? Sets of people are bits of an integer."""

from collections.abc import Iterable, Sequence

from core.model.plan import Plan


def bit_set(members: Iterable[bool]) -> int:
    return sum(1 << index for index, is_member in enumerate(members) if is_member)


def qualified(plan: Plan, skill: str, level: int) -> int:
    return bit_set(person.qualifies(skill, level) for person in plan.people)


def short_needs(candidates: Sequence[int], counts: Sequence[int]) -> list[int]:
    """The indices of needs that have, between them, fewer candidates than places; none if a crew exists."""
    total = sum(counts)
    if all(people.bit_count() >= total for people in candidates):
        return []
    crew = Crew(candidates)
    for need, count in enumerate(counts):
        for _ in range(count):
            tried: set[int] = set()
            if not crew.add_one(need, tried):
                return sorted(tried)
    return []


class Crew:
    def __init__(self, candidates: Sequence[int]) -> None:
        self._candidates = candidates
        self._chosen = [0] * len(candidates)
        self.taken = 0

    def chosen_for(self, need: int) -> int:
        return self._chosen[need]

    def add_one(self, need: int, tried: set[int]) -> bool:
        """Give a need one more person: someone free, or someone whose own need can find another."""
        tried.add(need)
        if free := self._candidates[need] & ~self.taken:
            self.taken |= free & -free
            self._chosen[need] |= free & -free
            return True
        for other in range(len(self._chosen)):
            shared = self._chosen[other] & self._candidates[need]
            if shared and other not in tried and self.add_one(other, tried):
                self._chosen[other] ^= shared & -shared
                self._chosen[need] |= shared & -shared
                return True
        return False
