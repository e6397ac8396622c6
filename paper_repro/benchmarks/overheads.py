"""What small work pays for: a new process, an empty cache, and an integer in a formula."""

from __future__ import annotations

import functools
import os
import statistics
import subprocess
import sys
import tempfile
import timeit

import reencode_sym.all as rs
from document import Section, Table
from measure import machine, medians

from .decoding import line_of

_IMPORTS = {
    "import reencode_sym": "import reencode_sym as rs",
    "from reencode_sym.all import *": "from reencode_sym.all import *; import reencode_sym as rs",
}
_WORD = (
    "code = rs.ReedSolomonCode.cyclic(rs.FiniteField(256), 255, 223); "
    "assert not any(rs.WelchBerlekamp(code).decode_to_code([1] * 16 + [0] * 239))"
)
_CLAIM = (
    "import time, reencode_sym as rs; start = time.perf_counter(); "
    "assert rs.verify_prop_remove_zeros().holds; print(time.perf_counter() - start)"
)
_FIELDS = 13, 256, 243, 65537, "bn254", "2^128"


def run(workers: dict[str, list[str]]) -> Section:
    lines = [*_first_words(workers), *_repeated_runs(), *_integers()]
    columns = "work", "beside", "ours", "theirs", "speed-up", "target"
    caption = f"Each row and what it stands beside take turns, on {machine()}."
    return Section("Overheads", [Table(caption, columns, lines, text_columns=2)])


def _first_words(workers: dict[str, list[str]]) -> list[list[str]]:
    lines = []
    for title, start in _IMPORTS.items():
        calls = {
            name: functools.partial(
                subprocess.run, [*workers[name][:-1], "-P", "-c", f"{start}; {_WORD}"], check=True
            )
            for name in ("reencode_sym", "earlier")
            if name in workers
        }
        times, heading = medians(calls, 9), f"{title}, and a word of RS[255,223]"
        lines.append(line_of([heading], times["reencode_sym"], "earlier", times.get("earlier"), 2))
    return lines


def _repeated_runs() -> list[list[str]]:
    """Each run has a new process, and finds in its cache what those before it left there."""

    def seconds(**settings: str) -> float:
        command = [sys.executable, "-c", _CLAIM]
        return float(subprocess.check_output(command, env=os.environ | settings))

    def turn() -> tuple[float, float, float]:
        with tempfile.TemporaryDirectory() as cache:
            runs = [seconds(NUMBA_CACHE_DIR=cache, REENCODE_SYM_ALWAYS_COMPILE="0") for _ in "12"]
        return runs[0], runs[1], seconds(REENCODE_SYM_ALWAYS_COMPILE="1")

    seconds(REENCODE_SYM_ALWAYS_COMPILE="1")
    first, second, compiled = map(statistics.median, zip(turn(), turn(), turn(), strict=True))
    heading = "verify_prop_remove_zeros(), {} run from an empty cache"
    return [
        line_of([heading.format("first")], first, "compiled", compiled, None),
        line_of([heading.format("second")], second, "compiled", compiled, 0.8),
    ]


def _integers() -> list[list[str]]:
    lines, count = [], 10_000
    for order in _FIELDS:
        field = rs.GF(order)
        names = {"x": field.from_integer(field.order() // 2), "y": field.from_integer(5)}
        calls = {
            formula: functools.partial(timeit.Timer(formula, globals=names).timeit, count)
            for formula in ("x * y + x", "2 * x + 1", "x == 3")
        }
        (plain, theirs), *others = medians(calls, 9).items()
        lines += [
            line_of([f"{formula}, GF({order})"], ours / count, plain, theirs / count, 2 / 3)
            for formula, ours in others
        ]
    return lines
