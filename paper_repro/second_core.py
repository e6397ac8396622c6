"""Give a second core the work that is not timed. In a first run, most of that is compilation."""

from __future__ import annotations

import contextlib
import functools
import multiprocessing
import os
import signal
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import list_decoding
import long_codes
import savings
import unique_decoding


@contextlib.contextmanager
def taking_work(wanted: bool) -> Iterator[Callable[..., Callable[[], Any]]]:
    """Yield a function that starts a call, and returns a function that waits for its result.

    The other process first compiles the kernels of the timed tables, and it ends on leaving.
    """
    if not wanted or (os.cpu_count() or 1) < 2:
        yield functools.partial
        return
    ignore = signal.SIGINT, signal.SIG_IGN  # this process takes Ctrl-C, and stops the other
    with multiprocessing.get_context("spawn").Pool(1, signal.signal, ignore) as pool:
        pool.apply_async(_rehearse)
        yield lambda function, *arguments: pool.apply_async(function, arguments).get


def _rehearse() -> None:
    with (
        tempfile.TemporaryDirectory() as name,
        open(os.devnull, "w") as nowhere,
        contextlib.redirect_stderr(nowhere),
    ):
        savings.run(folder := Path(name), False)
        unique_decoding.run(folder, True)
        list_decoding.run(folder, True)
        long_codes.run(False)
