"""Counters packed in one word per step, tested and taken many steps at a time with vector instructions.

Every counter has the same width, and its top bit is a guard that a shortage borrows.
"""

from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from core.engine.bits import lowest_bit
from core.engine.jit import Array, inlined

WINDOW = 32
SHORT = 16
_WORD = ir.IntType(64)


def _spread(builder: Any, value: Any, lanes: int) -> Any:
    single = builder.insert_element(ir.Constant(ir.VectorType(_WORD, lanes), ir.Undefined), value, ir.IntType(32)(0))
    return builder.shuffle_vector(single, single, ir.Constant(ir.VectorType(ir.IntType(32), lanes), None))


def _lanes_at(context: Any, builder: Any, signature: Any, arguments: Any, lanes: int) -> Any:
    data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
    return builder.bitcast(builder.gep(data, [arguments[1]]), ir.VectorType(_WORD, lanes).as_pointer())


@intrinsic  # type: ignore[untyped-decorator]
def steps_with_room(_context: Any, free: Any, _step: Any, _demand: Any, _guards: Any) -> Any:
    """One bit for each of the WINDOW steps from `step`: is there room for the demand?"""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        words = builder.load(_lanes_at(context, builder, signature, arguments, WINDOW), align=8)
        guards = _spread(builder, arguments[3], WINDOW)
        left = builder.and_(builder.sub(words, _spread(builder, arguments[2], WINDOW)), guards)
        return builder.zext(builder.bitcast(builder.icmp_signed("==", left, guards), ir.IntType(WINDOW)), _WORD)

    return types.int64(free, types.int64, types.int64, types.int64), emit


@intrinsic  # type: ignore[untyped-decorator]
def take_short(_context: Any, free: Any, _step: Any, _length: Any, _demand: Any) -> Any:
    """Subtract a demand from up to SHORT steps."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        address, vector = _lanes_at(context, builder, signature, arguments, SHORT), ir.VectorType(_WORD, SHORT)
        inside = builder.icmp_signed(
            "<", ir.Constant(vector, list(range(SHORT))), _spread(builder, arguments[2], SHORT)
        )
        taken = builder.select(inside, _spread(builder, arguments[3], SHORT), ir.Constant(vector, None))
        builder.store(builder.sub(builder.load(address, align=8), taken), address, align=8)

    return types.void(free, types.int64, types.int64, types.int64), emit


@inlined
def take(free: Array, start: int, length: int, demand: int) -> None:
    while length > 0:
        take_short(free, start, length, demand)
        start, length = start + SHORT, length - SHORT


@inlined
def first_fit(free: Array, start: int, latest: int, length: int, demand: int, guards: int) -> int:
    """The first start with room for `length` steps, or something above `latest`. `free` is padded by a window."""
    head = max(1, min(length, SHORT))
    while start <= latest:
        runs, covered = steps_with_room(free, start, demand, guards), 1
        for _ in range(4):
            more = min(covered, head - covered)
            runs, covered = runs & (runs >> more), covered + more
        if not runs:
            start += WINDOW - head + 1
            continue
        start += lowest_bit(runs)
        step = start + head
        while step < start + length and start <= latest:
            room = lowest_bit(~steps_with_room(free, step, demand, guards))
            step += room
            if room < WINDOW:
                break
        if step >= start + length:
            break
        start = step + 1
    return start


@inlined
def least(one: int, other: int, guards: int, width: int) -> int:
    """The smaller of each pair of counters; neither word has its guards set."""
    not_smaller = ((one | guards) - other) & guards
    mask = not_smaller - (not_smaller >> (width - 1))
    return other & mask | one & ~mask


@inlined
def most(one: int, other: int, guards: int, width: int) -> int:
    return one + other - least(one, other, guards, width)
