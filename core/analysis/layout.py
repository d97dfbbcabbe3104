"""Lays tasks out in layers from left to right with few crossings, by the method of Sugiyama, Tagawa and Toda (1981)."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from math import sqrt

from fast_sugiyama import from_edges

from core.model.plan import Link

Point = tuple[float, float]
Block = dict[int, Point]

# A task's position is the top left corner of its box.
WIDTH, HEIGHT = 160, 54
COLUMN, ROW = 216, 70
# Beyond this many links, the search for the last few crossings takes seconds.
THOROUGH_LINKS = 1000
# Room is kept for a link in each layer that it passes, unless that comes to more places than this.
MOST_PASSINGS = 20_000
SCREEN_SHAPE = 1.8


def layered(ids: Sequence[str], links: Iterable[Link]) -> dict[str, Point]:
    """A position for each task. Links to other tasks are passed over, and a loop does no harm."""
    numbers = {task: number for number, task in enumerate(ids)}
    pairs = (
        (numbers[link.source], numbers[link.target])
        for link in links
        if link.source in numbers and link.target in numbers
    )
    edges = sorted({(source, target) for source, target in pairs if source != target})
    blocks = [_block(part) for part in _connected(edges)]
    linked = {number for edge in edges for number in edge}
    blocks += [{number: (0, 0)} for number in numbers.values() if number not in linked]
    return {ids[number]: point for number, point in _packed(blocks).items()}


def _connected(edges: list[tuple[int, int]]) -> list[list[tuple[int, int]]]:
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


def _block(edges: list[tuple[int, int]]) -> Block:
    nodes = sorted({node for edge in edges for node in edge})
    local = {node: index for index, node in enumerate(nodes)}
    points = _sugiyama([(local[source], local[target]) for source, target in edges], len(nodes))
    columns = defaultdict(list)
    for node, (across, along) in zip(nodes, points, strict=True):
        columns[-along].append((across, node))
    top = min(across for across, _ in points)
    block: Block = {}
    for column, (_, members) in enumerate(sorted(columns.items())):
        free = 0
        for across, node in sorted(members):
            block[node] = (column * COLUMN, y := max(free, round((across - top) / ROW * 2) * ROW // 2))
            free = y + ROW
    return block


def _sugiyama(edges: list[tuple[int, int]], count: int) -> list[Point]:
    """The library lays out from top to bottom, with y falling, and numbers its own points from `count` on."""

    def run(thorough: bool, keep_room: bool) -> list[Point]:
        ((points, *_),) = from_edges(
            edges,
            vertex_spacing=ROW - 1,
            dummy_vertices=keep_room,
            ranking_type="up",  # each task as early as its links allow
            transpose=thorough,
            check_layout=False,
        )
        found = dict(points)
        return [found[node] for node in range(count)]

    rough = run(thorough=False, keep_room=False)
    passings = sum(abs(rough[source][1] - rough[target][1]) for source, target in edges) / ROW
    if passings > MOST_PASSINGS:
        return rough
    return run(thorough=len(edges) <= THOROUGH_LINKS and passings <= 5 * THOROUGH_LINKS, keep_room=True)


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
