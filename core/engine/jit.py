"""How kernels are compiled and cached.

Kernels run without the GIL and without numba's reference counting, so they cannot allocate: every array comes
from the caller. Bit sets are arrays of int64, because numba turns mixed signed and unsigned sums into floats.
"""

import hashlib
import os
import re
import tempfile
from collections.abc import Callable
from functools import cache, wraps
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core.registry import CPUDispatcher
from platformdirs import user_cache_path

from core.engine.linking import LinkOnlyCompiler
from core.engine.sealed import enable_sealed_caching

Array = np.ndarray[Any, Any]
# One element of a structured array; kernels read its fields as attributes.
Row = Any
F = TypeVar("F", bound=Callable[..., Any])

_ROOT = Path(__file__).parents[2]
_OPTIONS: dict[str, Any] = {"_nrt": False, "nogil": True, "error_model": "numpy"}
_INTERNAL = {**_OPTIONS, "no_cpython_wrapper": True, "no_cfunc_wrapper": True}


@cache
def _source(module: str) -> str:
    path = _ROOT.joinpath(*module.split(".")).with_suffix(".py")
    return path.read_text(encoding="utf-8") if path.is_file() else ""


def _sources_of(module: str) -> set[str]:
    """A module, and every module of the engine, the search or the methods that it imports, however indirectly."""
    found, waiting = set(), [module]
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += re.findall(r"^(?:from|import) (core\.(?:engine|search|methods)\.[\w.]+)", _source(name), re.M)
    return found


@cache
def _cache_folder(module: str) -> Path:
    """Keyed on all the source that goes into a kernel, since numba misses a change to a callee in another file."""
    digest = hashlib.sha256(f"{numba.__version__} {os.environ.get('NUMBA_BOUNDSCHECK')}".encode())
    for name in sorted(_sources_of(module)):
        digest.update(_source(name).encode())
    base = Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("shiftwright", appauthor=False))
    folder = base / f"kernels-{digest.hexdigest()[:16]}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return Path(tempfile.mkdtemp(prefix="shiftwright-kernels-"))
    return folder


class _Part(CPUDispatcher):  # type: ignore[misc]
    """Compiled once for a constant and a variable alike; numba would compile it again for each constant passed."""

    def get_call_template(self, arguments: Any, keywords: Any) -> Any:
        return super().get_call_template(tuple(map(numba.types.unliteral, arguments)), keywords)


def _part(function: F, **options: bool) -> F:
    options = {"nopython": True, **_INTERNAL, **options}
    return cast(F, _Part(function, targetoptions=options, pipeline_class=LinkOnlyCompiler))


def inlined(function: F) -> F:
    """A part of a kernel, callable only from kernels."""
    return _part(function, forceinline=True)


def subroutine(function: F) -> F:
    """A large part of a kernel that several places call, compiled once."""
    return _part(function)


def kernel(function: F) -> F:
    """An entry point for Python, cached on disk. A damaged cache is filled again."""
    compiled = numba.njit(no_cfunc_wrapper=True, **_OPTIONS)(function)
    folder, config = _cache_folder(function.__module__), numba.config
    usual, config.CACHE_DIR = config.CACHE_DIR, str(folder)
    enable_sealed_caching(compiled)
    config.CACHE_DIR = usual

    @wraps(function)
    def call(*arguments: Any) -> Any:
        try:
            return compiled(*arguments)
        except OSError:
            # The kernel is compiled by now; only storing it failed.
            return compiled(*arguments)

    return cast(F, call)


def specialise(generic: Callable[..., Any], engine_class: type, function: Callable[..., Any]) -> None:
    """Within kernels, make `generic` mean `function` whenever its first argument is an `engine_class`."""

    def choose(*arguments: Any) -> Any:
        return function if getattr(arguments[0], "instance_class", None) is engine_class else None

    numba.extending.overload(generic, jit_options={**_INTERNAL, "pipeline_class": LinkOnlyCompiler}, strict=False)(
        choose
    )


def table(rows: list[tuple[Any, ...]], dtype: np.dtype[Any]) -> Array:
    return np.array(rows, dtype=dtype)


def record(whole: str, real: str = "") -> np.dtype[Any]:
    """A row type with the named integer fields, then the named float fields."""
    fields = [(name, "i8") for name in whole.split()] + [(name, "f8") for name in real.split()]
    return np.dtype(fields, align=True)
