"""How the benchmark talks to a decoder in another environment. It needs the standard library only.

A worker reads a ``Job`` as JSON, and prints the median seconds for a word of each of its decoders.
"""

from __future__ import annotations

import json
import signal
import statistics
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

_SECONDS, _LEAST_CALLS = 1.5, 3
BATCHES = "batch", "erasures", "bch"


class Job(NamedTuple):
    kind: str  # a key of WORK in decoding.py
    order: int
    modulus: int | None
    support: list[int]
    k: int
    radius: int
    pair: list[int]  # (s, l)
    sent: list[list[int]]
    received: list[list[int]]
    erasures: list[list[int]]
    goppa: list[int]  # the coefficients of g
    patience: float  # drop a decoder whose first call takes more seconds than this


class Decoder(NamedTuple):
    """Only ``decode`` is timed. For a batch, its argument and its answer hold all the words."""

    name: str
    prepare: Callable[[Any], Any]  # from labels to the peer's own type
    decode: Callable[[Any], Any]
    codewords: Callable[[Any], Iterable[Sequence[int]]]  # from its answer back to labels


def serve(decoders: Callable[[Job], Iterator[Decoder]]) -> None:
    job, results = Job(**json.load(sys.stdin)), {}
    signal.signal(signal.SIGALRM, _give_up)
    for decoder in decoders(job):
        try:
            signal.setitimer(signal.ITIMER_REAL, job.patience)
            _call(job, decoder, 0)
        except TimeoutError:
            continue
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)
        times: list[float] = []
        deadline = time.monotonic() + _SECONDS
        while len(times) < _LEAST_CALLS or time.monotonic() < deadline:
            times.append(_call(job, decoder, (len(times) + 1) % len(job.sent)))
        results[decoder.name] = statistics.median(times)
        job = job._replace(patience=min(job.patience, 1 + 3 * results[decoder.name]))
    print(json.dumps(results))


def _call(job: Job, decoder: Decoder, index: int) -> float:
    batch = job.kind in BATCHES
    argument = decoder.prepare(job.received if batch else job.received[index])
    start = time.perf_counter()
    answer = decoder.decode(argument)
    seconds = time.perf_counter() - start
    found = [list(codeword) for codeword in decoder.codewords(answer)]
    if not (found == job.sent if batch else job.sent[index] in found):
        sys.exit(f"{decoder.name} gave a wrong answer")
    return seconds / len(job.sent) if batch else seconds


def _give_up(*_: object) -> None:
    raise TimeoutError
