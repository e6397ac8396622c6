"""Words to decode, and a fair way to time several decoders on them."""

from __future__ import annotations

import contextlib
import os
import platform
import random
import statistics
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar

from rich.console import Console
from rich.progress import track

import reencode_sym.all as rs
from reencode_sym import __version__

T = TypeVar("T")


def noisy_words(
    code: rs.ReedSolomonCode, errors: int, count: int, seed: int = 0
) -> tuple[rs.Matrix, rs.Matrix]:
    """Return random codewords, and words that differ from them in exactly so many places."""
    rng, F, q = random.Random(seed), code.field, code.field.order()
    messages = [[rng.randrange(q) for _ in range(code.k)] for _ in range(count)]
    sent = code.encode(F.from_labels(messages))
    received = sent.labels().tolist()
    for word in received:
        for i in rng.sample(range(code.n), errors):
            word[i] = (word[i] + rng.randrange(1, q)) % q
    return sent, F.from_labels(received)


def gains(*arguments: Any, **options: Any) -> rs.Table:
    """Like ``rs.gains``, but Ctrl-C stops the whole report."""
    table = rs.gains(*arguments, progress=False, **options)
    if table.interrupted:
        raise KeyboardInterrupt
    return table


def timed(function: Callable[[], T]) -> tuple[float, T]:
    start = time.perf_counter()
    result = function()
    return time.perf_counter() - start, result


def medians(functions: Mapping[T, Callable[[], object]], rounds: int) -> dict[T, float]:
    """Return each function's median seconds.

    They take turns, so that noise falls on all alike. Each turn starts with a call that is not
    timed, so that none pays for the caches that its predecessor emptied.
    """
    times = [[(f(), timed(f)[0])[1] for f in functions.values()] for _ in range(rounds)]
    return dict(zip(functions, map(statistics.median, zip(*times, strict=True)), strict=True))


def with_bar(items: Sequence[T], description: str) -> Iterable[T]:
    """Show progress on standard error. No thread redraws the bar while something is timed."""
    return track(items, description, console=Console(stderr=True), auto_refresh=False)


def machine() -> str:
    processor = platform.processor() or platform.machine()
    with contextlib.suppress(OSError, StopIteration):
        lines = Path("/proc/cpuinfo").read_text().splitlines()
        processor = next(line for line in lines if "model name" in line).partition(": ")[2]
    return (
        f"{processor}, {os.cpu_count()} cores, {platform.system()}, "
        f"Python {platform.python_version()}, reencode_sym {__version__}"
    )
