"""Deep recursion in a browser: let it go far, and end it with a RecursionError.

A call that passes through C, as those of `sum`, `map` and `functools.cache` do, takes up the
browser's own stack. A few hundred overflow it, which ends the interpreter. Calls from Python to
Python take none.
"""

import functools
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from importlib.util import module_from_spec
from typing import Any

# Python can measure only its C stack, of which 287 kB were in use when Chromium's overflowed.
_SAFE_STACK_BYTES = 200_000


@functools.cache
def _wrapper_in_python() -> Any:
    """Load `functools` once more, without its C half."""
    spec = functools.__spec__
    assert spec is not None
    assert spec.loader is not None
    twin, compiled = module_from_spec(spec), sys.modules["_functools"]
    sys.modules["_functools"] = None  # type: ignore[assignment]
    try:
        spec.loader.exec_module(twin)
    finally:
        sys.modules["_functools"] = compiled
    return twin._lru_cache_wrapper


@contextmanager
def _bounded_c_stack() -> Iterator[None]:
    if sys.platform != "emscripten":
        yield
        return
    engine = import_module("pyodide_js")._module
    thread, lowest = (
        engine._PyThreadState_Get(),
        engine._emscripten_stack_get_current() - _SAFE_STACK_BYTES,
    )
    engine._PyUnstable_ThreadState_SetStackProtection(thread, lowest, _SAFE_STACK_BYTES)
    try:
        yield
    finally:
        engine._PyUnstable_ThreadState_ResetStackProtection(thread)


@contextmanager
def safe_recursion() -> Iterator[None]:
    """Use caches written in Python, and stop any other recursion before the browser would."""
    names, depth = vars(functools), sys.getrecursionlimit()
    compiled, names["_lru_cache_wrapper"] = names["_lru_cache_wrapper"], _wrapper_in_python()
    sys.setrecursionlimit(2 * depth)  # A cached call now takes two frames.
    try:
        with _bounded_c_stack():
            yield
    finally:
        sys.setrecursionlimit(depth)
        names["_lru_cache_wrapper"] = compiled
