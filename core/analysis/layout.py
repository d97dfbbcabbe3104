"""Lays tasks out in layers from left to right with few crossings, by the method of Sugiyama, Tagawa and Toda (1981)."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import accumulate
from math import sqrt

from fast_sugiyama import from_edges

from core.model.plan import Link

Point = tuple[float, float]
Edge = tuple[int, int]
Block = dict[int, Point]

# A task's position is the top left corner of its box.
WIDTH, HEIGHT = 160, 54
COLUMN, ROW = 216, 70
# The work grows with the layers that all the links span together. Beyond the first figure the search for the last
# few crossings is left out, and beyond the second the longest links have no say.
THOROUGH_SPAN, MOST_SPAN = 4000, 40_000
SCREEN_SHAPE = 1.8


def layered(ids: Sequence[str], links: Iterable[Link]) -> dict[str, Point]:
    """A position for each task. Links to other tasks are passed over, and a loop does no harm."""
    numbers = {task: number for number, task in enumerate(ids)}
    pairs = (
        (numbers[link.source], numbers[link.target])
        for link in links
        if link.source in numbers and link.target in numbers
    )
    spans = _spans(sorted(set(pairs)), len(ids))
    blocks = [_block(part, spans) for part in _connected(sorted(spans))]
    linked = {number for edge in spans for number in edge}
    blocks += [{number: (0, 0)} for number in numbers.values() if number not in linked]
    return {ids[number]: point for number, point in _packed(blocks).items()}


def _spans(edges: list[Edge], count: int) -> dict[Edge, int]:
    """The edges that shape the layout, with the layers that each spans. One that closes a loop is left out."""
    ranks = _ranks(edges, count)
    forward = sorted((span, edge) for edge in edges if (span := ranks[edge[1]] - ranks[edge[0]]) > 0)
    totals = accumulate(span for span, _ in forward)
    return {edge: span for (span, edge), total in zip(forward, totals, strict=True) if span == 1 or total <= MOST_SPAN}


def _ranks(edges: list[Edge], count: int) -> list[int]:
    """Each node's earliest layer. A depth-first search leaves the nodes last to first, except round a loop."""
    successors: list[list[int]] = [[] for _ in range(count)]
    for source, target in edges:
        successors[source].append(target)
    left: list[int] = []
    seen, trail = set(), [(-1, iter(range(count)))]
    while trail:
        if (node := next((node for node in trail[-1][1] if node not in seen), None)) is None:
            left.append(trail.pop()[0])
        else:
            seen.add(node)
            trail.append((node, iter(successors[node])))
    ranks, settled = [0] * count, set()
    for node in reversed(left[:-1]):
        settled.add(node)
        for target in set(successors[node]) - settled:
            ranks[target] = max(ranks[target], ranks[node] + 1)
    return ranks


def _connected(edges: list[Edge]) -> list[list[Edge]]:
    """The edges of each connected part."""
    leaders: dict[int, int] = {}

    def leader(node: int) -> int:
        while (above := leaders.setdefault(node, node)) != node:
            leaders[node] = node = leaders[above]
        return node

    for source, target in edges:
        leaders[leader(target)] = leader(source)
    parts = defaultdict(list)
    for edge in edges:
        parts[leader(edge[0])].append(edge)
    return list(parts.values())


def _block(edges: list[Edge], spans: dict[Edge, int]) -> Block:
    nodes = sorted({node for edge in edges for node in edge})
    local = {node: index for index, node in enumerate(nodes)}
    thorough = sum(spans[edge] for edge in edges) <= THOROUGH_SPAN
    points = _sugiyama([(local[source], local[target]) for source, target in edges], len(nodes), thorough)
    columns = defaultdict(list)
    for node, (across, along) in zip(nodes, points, strict=True):
        columns[along].append((across, node))
    top = min(across for across, _ in points)
    block: Block = {}
    for column, (_, members) in enumerate(sorted(columns.items())):
        free = 0
        for across, node in sorted(members):
            block[node] = (column * COLUMN, y := max(free, round((across - top) / ROW * 2) * ROW // 2))
            free = y + ROW
    return block


def _sugiyama(edges: list[Edge], count: int, thorough: bool) -> list[Point]:
    """Each node's place across and along the layers. The library runs both backwards, and adds points of its own."""
    # Ranking "up" puts each task as early as its links allow.
    ((points, *_),) = from_edges(
        edges, vertex_spacing=ROW - 1, ranking_type="up", transpose=thorough, check_layout=False
    )
    found = dict(points)
    return [(-found[node][0], -found[node][1]) for node in range(count)]


def _packed(blocks: list[Block]) -> Block:
    """Blocks on shelves, the tallest first, in about the shape of a screen."""
    sizes = [(max(x for x, _ in block.values()) + COLUMN, max(y for _, y in block.values()) + ROW) for block in blocks]
    room = max([sqrt(SCREEN_SHAPE * sum(w * h for w, h in sizes)), 4 * COLUMN, *(width for width, _ in sizes)])
    packed: Block = {}
    left = top = bottom = 0.0
    for block, (width, height) in sorted(zip(blocks, sizes, strict=True), key=lambda item: (-item[1][1], -item[1][0])):
        if left + width > room:
            left, top = 0.0, bottom
        packed.update({node: (left + x, top + y) for node, (x, y) in block.items()})
        left, bottom = left + width, max(bottom, top + height)
    return packed
