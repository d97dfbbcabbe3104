"""Kernels that try every schedule for given sizes, for a small plan that runs round the clock on plain links.

Tasks are placed in order of (start, number), each at its earliest start, and the search goes depth first in that same
order. A branch is cut only if any schedule in it implies one that comes earlier in the order, so the first schedule
that keeps the dates, if there is one, is never cut. Tasks are numbered by latest start, and sets of them are bits.
"""

from typing import NamedTuple

from core.engine.bits import lowest_bit
from core.engine.chance import scrambled
from core.engine.jit import Array, inlined, kernel, record
from core.engine.pooled.lanes import first_fit, take

# A move is start * PLACES + task, so that moves sort in the search's order.
PLACES = 64
TASK = record("length demand release latest predecessors")
# `running` are the placed tasks that may not have ended; `moves` is how many are still to be tried from here.
NODE = record("placed running move moves")
# `effort` is the number of nodes that may still be opened before the kernel returns.
STATE = record("depth stored effort")
SEARCHING, FOUND, EXHAUSTED = range(3)
# A remembered node is these words, then end * PLACES + task for each running task.
NEXT, PLACED, NOW, SIZE, HEADER = range(5)


class Tree(NamedTuple):
    tasks: Array
    # By task and resource.
    counts: Array
    # By step and resource: the work that must be done by then.
    owed: Array
    # By step: packed counters, as on the pooled path.
    free: Array
    guards: int
    ends: Array
    # By depth: the node, its moves from the last to the first, and the work of its placed tasks by resource.
    nodes: Array
    moves: Array
    work: Array
    # A hash table of nodes by their placed tasks. Word 0 of the memory is not used.
    buckets: Array
    memory: Array
    state: Array


@inlined
def earliest_start(tree: Tree, task: int) -> int:
    row = tree.tasks[task]
    start, before = row.release, row.predecessors
    while before:
        start, before = max(start, tree.ends[lowest_bit(before)]), before & before - 1
    return first_fit(tree.free, start, row.latest, row.length, row.demand, tree.guards)


@inlined
def list_moves(tree: Tree, depth: int) -> int:
    """How many there are. None may pass a task's latest start, or a gap that would hold a whole waiting task."""
    node, moves, count = tree.nodes[depth], tree.moves[depth], 0
    waiting = ~node.placed & (1 << len(tree.tasks)) - 1
    limit = (tree.tasks[lowest_bit(waiting)].latest + 1) * PLACES
    while waiting:
        task, waiting = lowest_bit(waiting), waiting & waiting - 1
        row = tree.tasks[task]
        if row.predecessors & ~node.placed:
            continue
        start = earliest_start(tree, task)
        if start > row.latest:
            return 0
        move = start * PLACES + task
        limit = min(limit, (start + row.length) * PLACES if row.length else move + 1)
        if move > node.move:
            moves[count], count = move, count + 1
    return sort_below(moves, count, limit)


@inlined
def sort_below(moves: Array, count: int, limit: int) -> int:
    kept = 0
    for index in range(count):
        move, place = moves[index], kept
        if move < limit:
            while place and moves[place - 1] < move:
                moves[place], place = moves[place - 1], place - 1
            moves[place], kept = move, kept + 1
    return kept


@inlined
def still_running(tree: Tree, tasks: int, now: int) -> int:
    running = 0
    while tasks:
        task, tasks = lowest_bit(tasks), tasks & tasks - 1
        running |= int(tree.ends[task] > now) << task
    return running


@inlined
def is_behind(tree: Tree, depth: int, now: int) -> bool:
    for resource in range(tree.counts.shape[1]):
        done, running = tree.work[depth, resource], tree.nodes[depth].running
        while running:
            task, running = lowest_bit(running), running & running - 1
            done -= tree.counts[task, resource] * (tree.ends[task] - now)
        if done < tree.owed[now, resource]:
            return True
    return False


@inlined
def is_no_worse(tree: Tree, entry: int, now: int) -> bool:
    """Whether a remembered node with the same tasks leaves all the room from `now` on that the present one does."""
    if tree.memory[entry + NOW] > now:
        return False
    for index in range(entry + HEADER, entry + tree.memory[entry + SIZE]):
        word = tree.memory[index]
        if word // PLACES > max(now, tree.ends[word % PLACES]):
            return False
    return True


@inlined
def seen_before(tree: Tree, depth: int, now: int) -> bool:
    """If not, the node is remembered, as long as there is room."""
    node, memory, state = tree.nodes[depth], tree.memory, tree.state[0]
    bucket = scrambled(node.placed) & len(tree.buckets) - 1
    before, entry = 0, tree.buckets[bucket]
    while entry:
        if memory[entry + PLACED] == node.placed and is_no_worse(tree, entry, now):
            if before:
                # What has cut one branch is likely to cut the next, so it moves to the front.
                memory[before + NEXT], memory[entry + NEXT] = memory[entry + NEXT], tree.buckets[bucket]
                tree.buckets[bucket] = entry
            return True
        before, entry = entry, memory[entry + NEXT]
    entry, size, running = state.stored + 1, HEADER, node.running
    if entry + HEADER + PLACES <= len(memory):
        while running:
            task, running = lowest_bit(running), running & running - 1
            memory[entry + size], size = tree.ends[task] * PLACES + task, size + 1
        memory[entry + NEXT], memory[entry + PLACED] = tree.buckets[bucket], node.placed
        memory[entry + NOW], memory[entry + SIZE] = now, size
        tree.buckets[bucket], state.stored = entry, state.stored + size
    return False


@inlined
def open_node(tree: Tree, depth: int) -> None:
    node = tree.nodes[depth]
    node.moves = list_moves(tree, depth)
    if node.moves:
        now = tree.moves[depth, node.moves - 1] // PLACES
        node.running = still_running(tree, node.running, now)
        if is_behind(tree, depth, now) or seen_before(tree, depth, now):
            node.moves = 0


@inlined
def go_down(tree: Tree, depth: int) -> None:
    node, child = tree.nodes[depth], tree.nodes[depth + 1]
    node.moves -= 1
    child.move = tree.moves[depth, node.moves]
    task, start = child.move % PLACES, child.move // PLACES
    row = tree.tasks[task]
    child.placed, child.running, tree.ends[task] = node.placed | 1 << task, node.running | 1 << task, start + row.length
    take(tree.free, start, row.length, row.demand)
    for resource in range(tree.counts.shape[1]):
        tree.work[depth + 1, resource] = tree.work[depth, resource] + tree.counts[task, resource] * row.length


@kernel
def explore(tree: Tree) -> int:
    """Once FOUND, `ends` are the schedule. A depth of -1 begins a search."""
    state = tree.state[0]
    if state.depth < 0:
        state.depth = 0
        open_node(tree, 0)
    while state.effort > 0:
        state.effort -= 1
        while not tree.nodes[state.depth].moves:
            if not state.depth:
                return EXHAUSTED
            move = tree.nodes[state.depth].move
            row = tree.tasks[move % PLACES]
            take(tree.free, move // PLACES, row.length, -row.demand)
            state.depth -= 1
        go_down(tree, state.depth)
        state.depth += 1
        if state.depth == len(tree.tasks):
            return FOUND
        open_node(tree, state.depth)
    return SEARCHING
