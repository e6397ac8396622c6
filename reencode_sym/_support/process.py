"""Undo what other libraries do to the state of the whole process."""

from __future__ import annotations

import contextlib
import ctypes
import importlib
import os
import random
import signal
import sys
from collections.abc import Callable, Iterator
from typing import Any

_sigaction = ctypes.CDLL(None).sigaction if os.name == "posix" else lambda *_: 0


def set_python_handler(number: int, handler: Callable[..., Any]) -> None:
    """Do as ``signal.signal``, but keep a handler that was installed from C, as SageMath's is."""
    action = ctypes.create_string_buffer(512)  # room for any system's struct sigaction
    _sigaction(number, None, action)
    try:
        signal.signal(number, handler)
    finally:
        _sigaction(number, action, None)


def import_rich() -> None:
    """Import rich, which draws from the user's ``random`` as it loads."""
    if "rich.style" not in sys.modules:
        state = random.getstate()
        importlib.import_module("rich.style")
        random.setstate(state)


@contextlib.contextmanager
def start_method_left_open() -> Iterator[None]:
    """Let the user still call ``multiprocessing.set_start_method``, which any pool forbids."""
    import multiprocessing

    was_open = multiprocessing.get_start_method(allow_none=True) is None
    try:
        yield
    finally:
        if was_open:
            multiprocessing.set_start_method(None, force=True)
