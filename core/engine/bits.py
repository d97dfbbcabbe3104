"""Sets of small numbers, as the bits of int64 words."""

from typing import Any

import numpy as np
from numba import types
from numba.extending import intrinsic

from core.engine.jit import Array, inlined


def words_for(size: int) -> int:
    return max(1, -(-size // 64))


def packed(flags: Array) -> Array:
    """The last axis of a boolean array as a bit set."""
    padded = np.zeros((*flags.shape[:-1], 64 * words_for(flags.shape[-1])), bool)
    padded[..., : flags.shape[-1]] = flags
    return np.packbits(padded, axis=-1, bitorder="little").view(np.int64)


def _instruction(name: str) -> Any:
    def define(_context: Any, _word: Any) -> Any:
        def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            zero_is_undefined = [] if name == "ctpop" else [context.get_constant(types.boolean, False)]
            return getattr(builder, name)(arguments[0], *zero_is_undefined)

        return types.int64(types.int64), emit

    define.__name__ = name
    return intrinsic(define)


count_bits = _instruction("ctpop")
lowest_bit = _instruction("cttz")
leading_zeros = _instruction("ctlz")


@inlined
def has(words: Array, member: int) -> bool:
    return bool((words[member >> 6] >> (member & 63)) & 1)


@inlined
def add(words: Array, member: int) -> None:
    words[member >> 6] |= 1 << (member & 63)


@inlined
def discard(words: Array, member: int) -> None:
    words[member >> 6] &= ~(1 << (member & 63))


@inlined
def copy_into(target: Array, source: Array) -> None:
    """Slice assignment may allocate, which kernels cannot."""
    for index in range(len(source)):
        target[index] = source[index]


@inlined
def copy_rows(target: Array, source: Array) -> None:
    for row in range(source.shape[0]):
        for column in range(source.shape[1]):
            target[row, column] = source[row, column]


@inlined
def fill(target: Array, value: int) -> None:
    for index in range(len(target)):
        target[index] = value
