"""Run a long call to FLINT in a copy of this process.

FLINT does not hear Ctrl-C, and it aborts the process when memory runs out. The copy can be lost.
"""

from __future__ import annotations

import os
import pickle
import signal
import warnings
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")


def apart(what: str, work: Callable[[], T]) -> T:
    """Return ``work()``, which must pickle. Where there is no ``fork``, it runs here."""
    if not hasattr(os, "fork"):
        return work()
    reading, writing = os.pipe()
    with open(reading, "rb") as answer, open(writing, "wb") as pipe:
        with warnings.catch_warnings(action="ignore"):  # the copy needs no lock of other threads
            child = os.fork()
        if not child:
            try:
                try:
                    pickle.dump((work(), None), pipe)
                except Exception as error:
                    pickle.dump((None, error), pipe)
                pipe.flush()
            finally:
                os._exit(0)
        try:
            pipe.close()
            result: T
            result, failure = pickle.load(answer)
        except (EOFError, pickle.UnpicklingError):
            failure = MemoryError(
                f"{what} stopped FLINT, as a lack of memory does; lower the degrees"
            )
        finally:
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
    if failure:
        raise failure
    return result
