"""How the benchmark of the algebra talks to a program. It needs the standard library only.

A worker reads a ``Task`` as JSON, and prints the median seconds and a summary of its answer.
"""

from __future__ import annotations

import json
import statistics
import sys
import time
from collections.abc import Callable
from typing import Any, NamedTuple

_SECONDS = 1.5


class Task(NamedTuple):
    kind: str  # "factor", "gcd", "resultant", "popov" or "product"
    p: int
    modulus: list[int]  # its ascending coefficients, or none for a prime field
    operands: list[list[list[int]]]  # the labels of each polynomial, by powers of Y and then X


def serve(prepare: Callable[[Task], tuple[Callable[[], Any], Callable[[Any], Any]]]) -> None:
    """Time the first function that ``prepare`` gives, and sum up its answer with the second."""
    compute, summary = prepare(Task(**json.load(sys.stdin)))
    times: list[float] = []
    while len(times) < 2 or sum(times[1:]) < _SECONDS:
        start = time.perf_counter()
        answer = compute()
        times.append(time.perf_counter() - start)
    print(json.dumps([statistics.median(times[1:]), summary(answer)]))
