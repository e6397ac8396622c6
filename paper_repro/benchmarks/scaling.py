"""How time and memory grow, and what a user waits for. Each measurement has a new process."""

from __future__ import annotations

import functools
import multiprocessing
import os
import resource
import signal
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

import reencode_sym.all as rs
from document import Section, Table, duration
from measure import medians, noisy_words, timed

T = TypeVar("T")

_BABYBEAR = 15 * 2**27 + 1
_SIZES = [
    (2**16, 6553, 6502, 1, 1),
    (2**16, 65535, 65023, 1, 1),
    (2**16, 2**14, 2**13, 1, 1),
    (2**16, 2**16, 2**15, 1, 1),
    (_BABYBEAR, 10_000, 5000, 1, 1),
    (_BABYBEAR, 100_000, 50_000, 1, 1),
    (_BABYBEAR, 2**20, 2**19, 1, 1),
    (256, 255, 223, 10_000, 1),
    (256, 255, 223, 100_000, 1),
    (256, 255, 223, 100_000, -1),
]
_FIELDS = ["babybear", "koalabear", "mersenne31", "goldilocks", "bn254", "bls12-381", 2**128]


def run(workers: dict[str, list[str]]) -> Section:
    growth = []
    for order, n, k, words, n_jobs in _SIZES:
        _apart(_decode, order, min(n, 2**16), min(k, 2**15), 1, 1)  # fills the cache of kernels
        build, decode, megabytes = _apart(_decode, order, n, k, words, n_jobs)
        sizes = (
            f"RS[{n},{k}] over {rs.GF(order)}",
            f"{words:,}",
            str(n_jobs if n_jobs > 0 else os.cpu_count()),
        )
        growth.append((*sizes, duration(build), duration(decode), f"{megabytes:.0f} MB"))
    with tempfile.TemporaryDirectory() as full:
        os.environ["NUMBA_CACHE_DIR"] = full
        compilation = _apart(_first_decodings)
        del os.environ["NUMBA_CACHE_DIR"]
        _first_look(full, always_compile="1")
        turns = [(*_first_look(None), *_first_look(full)) for _ in range(3)]
    cold, ending, warm, _ = map(min, zip(*turns, strict=True))
    waits = [
        ("the slowest named field, or GF(2^128)", max(_apart(_field, name) for name in _FIELDS)),
        ("the README's first look in a new process, with no kernels cached", cold),
        ("the same with all of them cached", warm),
        ("the end of the first of those processes, which compiles for the next", ending),
        ("compiling for a first word over GF(256)", compilation[0]),
        ("then for a first list", compilation[1]),
        ("from Ctrl-C to the prompt, at worst over the interpolators", _apart(_interrupt)),
    ]
    columns = "code", "words", "threads", "build", "decode", "peak memory"
    return Section(
        "Growth and waiting times",
        [
            Table("Words with t errors. Memory is that of the whole process.", columns, growth),
            Table(
                "Where the interpolators cross: one word of rate 1/2 with t errors, set-up aside.",
                ("field", "n - k", "koetter", "alekhnovich", "auto takes"),
                [
                    _apart(_crossing, order, 2**e)
                    for order in (_BABYBEAR, 2**16)
                    for e in range(9, 15)
                ],
            ),
            Table("Waits.", ("wait", "time"), [(name, duration(wait)) for name, wait in waits]),
        ],
    )


def _apart(function: Callable[..., T], *arguments: Any) -> T:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def _decode(order: int, n: int, k: int, words: int, n_jobs: int) -> tuple[float, float, float]:
    field = rs.GF(order)
    rs.WelchBerlekamp(rs.ReedSolomonCode(field, 7, 3)).decode_to_code([0] * 7)  # loads the kernels
    build, decoder = timed(lambda: rs.WelchBerlekamp(rs.ReedSolomonCode(field, n, k)))
    some = noisy_words(decoder.code, decoder.radius, min(words, 100))
    sent, received = (
        field.from_labels(np.tile(rows.labels(), (words // len(rows), 1))) for rows in some
    )
    times = []
    for _ in range(5):
        seconds, batch = timed(lambda: decoder.decode_many(received, n_jobs=n_jobs))
        times.append(seconds)
        if not batch.ok.all() or batch.codewords != sent:
            raise AssertionError(f"{decoder} gave a wrong answer")
    return build, statistics.median(times), _peak_megabytes()


def _crossing(order: int, checks: int) -> tuple[str, ...]:
    code = rs.ReedSolomonCode(rs.GF(order), 2 * checks, checks)
    word, names = noisy_words(code, checks // 2, 1)[1][0], ("koetter", "alekhnovich")
    decoders = {name: rs.WelchBerlekamp(code, interpolator=name) for name in names}
    times = medians(
        {name: functools.partial(d.decode_to_code, word) for name, d in decoders.items()}, 3
    )
    chosen = rs.WelchBerlekamp(code).interpolator
    return str(code.field), f"{checks:,}", *map(duration, times.values()), chosen


def _peak_megabytes() -> float:
    if sys.platform == "linux":  # there, getrusage would include the parent's memory
        return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1e3
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


def _field(name: int | str) -> float:
    return timed(lambda: rs.GF(name))[0]


def _first_look(cache: str | None, always_compile: str = "0") -> tuple[float, float]:
    """Run the README's examples in a new process, with a folder of kernels or with none.

    Return the seconds to the last answer, and from there to the end of the process.
    """
    readme = Path(__file__).resolve().parents[2] / "README.md"
    script = f"import doctest; print(doctest.testfile({str(readme)!r}, False).failed, flush=True)"
    with tempfile.TemporaryDirectory() as empty:
        settings = {
            "NUMBA_CACHE_DIR": cache or empty,
            "REENCODE_SYM_ALWAYS_COMPILE": always_compile,
        }
        command, start = [sys.executable, "-c", script], time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.PIPE, env=os.environ | settings) as run:
            if run.stdout is None or run.stdout.readline().strip() != b"0":
                raise AssertionError("an example in the README failed")
            return time.perf_counter() - start, timed(run.wait)[0]


def _first_decodings() -> tuple[float, float]:
    def decode(decoder: Callable[[rs.ReedSolomonCode], Any]) -> None:
        decoder(rs.ReedSolomonCode(rs.GF(256), 255, 128)).decode_to_code([1] * 60 + [0] * 195)

    unique = timed(lambda: decode(rs.WelchBerlekamp))[0]
    return unique, timed(lambda: decode(lambda code: rs.GuruswamiSudan(code, 70)))[0]


def _interrupt() -> float:
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job ignores it
    code, waits = rs.ReedSolomonCode(rs.GF(251), 250, 70), []
    word = noisy_words(code, 117, 1)[1][0]
    for name, radius in (("koetter", 117), ("lee_osullivan", 117), ("linear", 115)):
        rs.GuruswamiSudan(code, 97, interpolator=name).decode_to_code(word)
        decoder = rs.GuruswamiSudan(code, radius, interpolator=name, max_work=None)
        due = time.perf_counter() + 2
        threading.Timer(2, os.kill, (os.getpid(), signal.SIGINT)).start()
        try:
            while True:
                decoder.decode_to_code(word)
        except KeyboardInterrupt:
            waits.append(time.perf_counter() - due)
    return max(waits)
