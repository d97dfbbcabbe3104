"""Giving each row of a table of costs a column of its own, at the least cost in all (Kuhn and Munkres)."""

from collections.abc import Sequence
from math import inf, isfinite


def cheapest_assignment(costs: Sequence[Sequence[float]]) -> list[int | None]:
    """Each row's column. An infinite cost forbids a pair; as few rows as possible are left with None."""
    columns = len(costs[0]) if costs else 0
    forbidden = 1 + 2 * sum(max((abs(cost) for cost in row if isfinite(cost)), default=0) for row in costs)
    spare = [forbidden] * max(0, len(costs) - columns)
    table = _Table([[*(min(cost, forbidden) for cost in row), *spare] for row in costs], columns + len(spare))
    for row in range(len(costs)):
        table.add(row)
    chosen = {row: column for column, row in enumerate(table.owners[:columns]) if row >= 0}
    return [chosen[row] if row in chosen and isfinite(costs[row][chosen[row]]) else None for row in range(len(costs))]


class _Table:
    """The column after the last is where each new row waits."""

    def __init__(self, costs: list[list[float]], columns: int) -> None:
        self._costs, self._columns = costs, columns
        self._row_prices, self._column_prices = [0.0] * len(costs), [0.0] * (columns + 1)
        self.owners = [-1] * (columns + 1)

    def add(self, row: int) -> None:
        """Seat one more row, along the cheapest chain of rows that move over."""
        owners, column = self.owners, self._columns
        owners[column] = row
        slack, came_from = dict.fromkeys(range(self._columns), inf), {}
        reached = []
        while owners[column] >= 0:
            reached.append(column)
            costs, price = self._costs[owners[column]], self._row_prices[owners[column]]
            for other, least in slack.items():
                if (reduced := costs[other] - price - self._column_prices[other]) < least:
                    slack[other], came_from[other] = reduced, column
            column = min(slack, key=slack.__getitem__)
            step = slack.pop(column)
            slack = {other: least - step for other, least in slack.items()}
            for other in reached:
                self._row_prices[owners[other]] += step
                self._column_prices[other] -= step
        while column != self._columns:
            owners[column], column = owners[came_from[column]], came_from[column]
