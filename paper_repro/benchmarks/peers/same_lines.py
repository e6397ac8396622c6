"""Time the same lines of Python in this package or in SageMath.

The input, as JSON, lists a module to take the names from, a group of operations, and the arguments
of that group. Each line of output has an operation's name, its median seconds and its answer.
"""

from __future__ import annotations

import importlib
import json
import random
import statistics
import sys
import timeit
from collections.abc import Callable
from typing import Any

Operations = dict[str, Callable[[], Any]]
_BCH_63_24 = 0o17323260404441  # its generator polynomial
_ROUNDS, _ROUND_SECONDS = 5, 0.04


def invariant(names: Any, method: str, family: str, q: int, n: int, k: int) -> Operations:
    """Each call builds the code afresh from a matrix, since both sides remember their answers."""
    if names.__name__.startswith("passagemath"):
        importlib.import_module("passagemath_gap")  # SageMath does not find GAP by itself
    field, rng = names.GF(q, "a"), random.Random(0)
    labels = [[rng.randrange(q) for _ in range(n)] for _ in range(k)]
    if family == "BCH":
        labels = [[_BCH_63_24 << i >> j & 1 for j in range(n)] for i in range(k)]
    rows = [list(map(field.from_integer, each)) for each in labels]
    name = f"{method.replace('_', ' ')}, {family} [{n},{k}] over GF({q})"
    return {name: lambda: getattr(names.LinearCode(names.matrix(field, rows)), method)()}


def plain(value: Any) -> Any:
    """Return an answer as integers and lists, which are the same on both sides."""
    return list(map(plain, value)) if isinstance(value, list) else int(value)


def median_seconds(call: Callable[[], Any]) -> float:
    timer, count = timeit.Timer(call), 1
    while (first := timer.timeit(count)) < _ROUND_SECONDS:
        count *= 3
    more = timer.repeat(_ROUNDS - 1, count) if first < 1 else []
    return statistics.median([first, *more]) / count


if __name__ == "__main__":
    module, group, *arguments = json.load(sys.stdin)
    for name, call in globals()[group](importlib.import_module(module), *arguments).items():
        answer = plain(call())
        print(json.dumps([name, median_seconds(call), answer]), flush=True)
