"""Undo what other libraries do to the state of the whole process."""

from __future__ import annotations

import contextlib
import importlib
import random
import sys
from collections.abc import Iterator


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
