"""Have a helper process compile the kernels that this one keeps running in Python.

So work that is too small to wait for the compiler still fills the cache, the costliest kernel
first. This process takes each up as its file appears, and so does every later one.
"""

from __future__ import annotations

import dataclasses
import operator
import os
import pickle
import threading
from collections.abc import Callable
from pathlib import Path

import numba

from .._support import helper

_SECONDS_BETWEEN_LOOKS = 0.25  # of work in Python. Less than that is worth no process.


@dataclasses.dataclass
class Entry:
    """What is known of one kernel, for one kind of field."""

    compile: Callable[[], object]  # it pickles
    file: Path | None  # where the cache would hold it, if there is a cache
    is_missing: bool
    seconds: float = 0.0  # that it has run in Python
    is_ordered: bool = False


_entries: list[Entry] = []
_looking = threading.Lock()
_seconds_since_look = 0.0


def charge(entry: Entry, seconds: float) -> None:
    """Count the time of a call in Python. Now and then, look at the cache and order what lacks."""
    global _seconds_since_look
    if entry.file and seconds > 0:
        if not entry.seconds:
            _entries.append(entry)
        entry.seconds += seconds
        _seconds_since_look += seconds
        if _seconds_since_look > _SECONDS_BETWEEN_LOOKS and _looking.acquire(blocking=False):
            try:
                _seconds_since_look = 0.0
                _look(entry.file.parent)
            finally:
                _looking.release()


def _look(folder: Path) -> None:
    for entry in _entries:
        entry.is_missing = entry.is_missing and not (entry.file and os.path.exists(entry.file))
    wanted = [entry for entry in _entries if entry.is_missing and not entry.is_ordered]
    if not wanted:
        return
    wanted.sort(key=operator.attrgetter("seconds"), reverse=True)
    settings = {"NUMBA_CACHE_DIR": numba.config.CACHE_DIR}
    try:
        helper.start([entry.compile for entry in wanted], folder, settings)
    except BlockingIOError:  # one is at work, for this process or another
        return
    except (OSError, pickle.PicklingError):  # there can be none, and Python goes on with the work
        pass
    for entry in wanted:  # once only, since a full disk would fail each time
        entry.is_ordered = True
