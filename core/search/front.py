"""Fronts: sets of points of which none equals or beats another on both figures."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from math import log1p, pow
from typing import Generic, TypeVar

T = TypeVar("T")
Point = tuple[float, float]

# Figures are rounded to six places, so two that differ by less may come out equal.
_ALIKE = 1e-5


class Front(Generic[T]):
    """Kept in order of the first figure. Not thread-safe."""

    def __init__(self) -> None:
        self.points: list[Point] = []
        self.items: list[T] = []

    def __len__(self) -> int:
        return len(self.points)

    def __iter__(self) -> Iterator[tuple[Point, T]]:
        return zip(self.points, self.items, strict=True)

    def least_within(self, first: float) -> float:
        """The least second figure among the points whose first is no more than this."""
        index = bisect_right(self.points, first, key=lambda point: point[0])
        return self.points[index - 1][1] if index else float("inf")

    def would_take(self, point: Point) -> bool:
        return point[1] < self.least_within(point[0]) - _ALIKE

    def add(self, point: Point, item: T) -> bool:
        if not self.would_take(point):
            return False
        first = last = bisect_left(self.points, point[0], key=lambda known: known[0])
        while last < len(self.points) and self.points[last][1] > point[1] - _ALIKE:
            last += 1
        self.points[first:last], self.items[first:last] = [point], [item]
        return True

    def spread(self, most: int) -> list[T]:
        """At most so many items, both ends among them: those whose loss matters least, in per cent, go first."""
        kept, points = list(range(len(self))), [(log1p(first), log1p(second)) for first, second in self.points]

        def area(place: int) -> float:
            """Mostly the gap in the second figure that its loss would leave."""
            before, own, after = (points[index] for index in kept[place - 1 : place + 2])
            gap = pow(after[0] - before[0], 0.25) * (before[1] - after[1])
            return gap + (after[0] - own[0]) * (before[1] - own[1])

        areas = [area(place) for place in range(1, len(kept) - 1)]
        while len(kept) > max(most, 2):
            index = areas.index(min(areas))
            del kept[index + 1], areas[index]
            for near in range(max(index - 1, 0), min(index + 1, len(areas))):
                areas[near] = area(near + 1)
        return [self.items[index] for index in kept]
