"""Let small work run in Python, so that it never waits for the compiler.

A kernel that is not in the cache is interpreted for as long as the process has done only small
work. After one call that is not small, or too many that are, every kernel is compiled when called.
A process that has spent a while in Python compiles its busiest kernels as it ends, for the next.
"""

from __future__ import annotations

import atexit
import contextlib
import contextvars
import dataclasses
import logging
import os
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from .._support.caching import RECENT

_CALL_SECONDS, _CALL_STEPS, _LARGEST_ARRAY = 1.0, 4000, 2**17
_WORTH_COMPILING, _WORTH_LEAVING = 1.0, 0.15  # seconds that a whole process spent in Python
_allowance = contextvars.ContextVar[list[float] | None]("deadline and steps", default=None)

_twins: dict[int, tuple[Any, Any]] = {}  # contexts hold arrays, and so cannot be keys

seconds_left = 20.0
"""What may still be spent in Python. It starts at about the time that compiling would take."""


@dataclasses.dataclass(eq=False)
class Account:
    """A kernel that is not compiled for one kind of field, and the time it has run in Python."""

    compile: Callable[[], object]
    file: Path | None  # where the cache would hold it, if there is a cache
    seconds: float = 0.0

    def is_cached(self) -> bool:
        return self.file is not None and os.path.exists(self.file)


_charged: set[Account] = set()
_announced: list[str] = []


class _TooLong(Exception):
    pass


def announce(reason: str) -> None:
    """Explain the first pause for the compiler."""
    if not _announced:
        _announced.append(reason)
        logging.getLogger("reencode_sym").warning("reencode_sym: %s", reason)


def give_up() -> None:
    """Stop the interpreted call of this thread."""
    raise _TooLong


def check() -> None:
    """Count a step of this thread's interpreted call, if there is one. Stop a long call."""
    if left := _allowance.get():
        left[1] -= 1
        if left[1] < 0 or time.thread_time() > left[0]:
            give_up()


def attempt(
    account: Account, function: Callable[..., Any], K: Any, arguments: Sequence[Any]
) -> list[Any]:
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
            seconds_left -= (spent := time.thread_time() - start)
            account.seconds += spent
            _charged.add(account)
            return [result]
        finally:
            _allowance.reset(token)
    seconds_left = 0.0
    return []


@atexit.register
def _fill_cache() -> None:
    """Compile the busiest kernels, now that no answer waits for them. Ctrl-C stops that quietly."""
    waiting = [account for account in [*_charged] if account.file and not account.is_cached()]
    waiting.sort(key=lambda account: account.seconds)
    if sum(account.seconds for account in waiting) < _WORTH_COMPILING or _must_end():
        return
    with contextlib.suppress(KeyboardInterrupt):
        with contextlib.suppress(OSError, ValueError, AttributeError):  # closed, or None
            sys.stdout.flush()
        _announced.clear()
        announce("the work is done; compiling its busiest kernels for later runs. Ctrl-C skips it.")
        while sum(account.seconds for account in waiting) > _WORTH_LEAVING:
            (busiest := waiting.pop()).compile()
            if not busiest.is_cached():  # as on a full disk
                return


def _must_end() -> bool:
    """Whether the user has stopped this process, or it is a worker that a pool waits for."""
    import multiprocessing

    was_stopped = isinstance(getattr(sys, "last_value", None), KeyboardInterrupt)
    return was_stopped or multiprocessing.parent_process() is not None


def _twin(K: Any) -> Any:
    if (pair := _twins.get(id(K))) is None:
        if len(_twins) >= RECENT:
            _twins.clear()
        pair = _twins[id(K)] = K, K.interpreted
    return pair[1]
