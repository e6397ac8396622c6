"""Let small work run in Python, so that it never waits for the compiler.

A kernel that is not in the cache is interpreted for as long as the process has done only small
work. After one call that is not small, or too many that are, every kernel is compiled when called.
"""

from __future__ import annotations

import contextvars
import os
import time
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from .._support.caching import RECENT

_CALL_SECONDS, _CALL_STEPS, _LARGEST_ARRAY = 1.0, 4000, 2**17
_allowance = contextvars.ContextVar[list[float] | None]("deadline and steps", default=None)

_twins: dict[int, tuple[Any, Any]] = {}  # contexts hold arrays, and so cannot be keys

seconds_left = 20.0
"""What may still be spent in Python. It starts at about the time that compiling would take."""


class _TooLong(Exception):
    pass


def give_up() -> None:
    """Stop the interpreted call of this thread."""
    raise _TooLong


def check() -> None:
    """Count a step of this thread's interpreted call, if there is one. Stop a long call."""
    if left := _allowance.get():
        left[1] -= 1
        if left[1] < 0 or time.thread_time() > left[0]:
            give_up()


def attempt(function: Callable[..., Any], K: Any, arguments: Sequence[Any]) -> list[Any]:
    """Return the result in a list, or an empty list with the arguments left as they were.

    The twin of the context may replace a kernel ``_f`` by a method ``instead_of_f``.
    """
    global seconds_left
    arrays = [array for array in arguments if isinstance(array, np.ndarray)]
    is_wanted = os.environ.get("REENCODE_SYM_ALWAYS_COMPILE") != "1"
    if is_wanted and all(array.size <= _LARGEST_ARRAY for array in arrays):
        copies, start = [array.copy() for array in arrays], time.thread_time()
        token = _allowance.set([start + _CALL_SECONDS, _CALL_STEPS])
        try:
            twin = _twin(K)
            result = getattr(type(twin), f"instead_of{function.__name__}", function)(
                twin, *arguments
            )
        except _TooLong:
            for array, copy in zip(arrays, copies, strict=True):
                array[...] = copy
        else:
            seconds_left -= time.thread_time() - start
            return [result]
        finally:
            _allowance.reset(token)
    seconds_left = 0.0
    return []


def _twin(K: Any) -> Any:
    if (pair := _twins.get(id(K))) is None:
        if len(_twins) >= RECENT:
            _twins.clear()
        pair = _twins[id(K)] = K, K.interpreted
    return pair[1]
