"""Experiments on short codes, beside the enumeration that one would write in numpy."""

from __future__ import annotations

import functools
import itertools
from typing import Any

import numpy as np

import reencode_sym.all as rs
from document import Section, Table
from measure import machine, medians

from .decoding import line_of

_P, _N, _K, _RADIUS, _WORDS = 17, 8, 4, 3, 10_000


def run(workers: dict[str, list[str]]) -> Section:
    section = Section("Short codes, beside numpy")
    words = np.random.default_rng(0).integers(_P, size=(_WORDS, _N), dtype=np.uint8)
    lines = [_lists(section, words), _largest_list(section), _line(section)]
    caption = f"Median times, with the set-up, on one thread of {machine()}."
    columns = "work", "peer", "ours", "theirs", "speed-up", "target"
    section.blocks.append(Table(caption, columns, lines, text_columns=2))
    return section


def _lists(section: Section, words: Any) -> list[str]:
    code = rs.ReedSolomonCode(rs.GF(_P), _N, _K)
    generator = code.generator_matrix().labels()

    def ours() -> Any:
        return rs.ListDecoder(code, _RADIUS).decode_many(words).codewords

    def theirs() -> Any:
        book = _codebook(generator)
        return [book.T[_distances(book, word) <= _RADIUS] for word in words]

    mine = [[codeword.labels().tolist() for codeword in found] for found in ours()]
    section.check("the lists agree", mine == [sorted(found.tolist()) for found in theirs()])
    times = medians({0: ours, 1: theirs}, 3)
    work = f"lists of {_WORDS:,} words of {code} at radius {_RADIUS}"
    return line_of([work], times[0], "numpy", times[1], 10)


def _largest_list(section: Section) -> list[str]:
    code = rs.ReedSolomonCode(rs.GF(_P), _N, _K)  # its support has no symmetry to exploit

    def ours() -> int:
        return len(rs.largest_list(code, _RADIUS, n_jobs=1))

    def theirs() -> int:
        book, tails = (
            _codebook(code.generator_matrix().labels()),
            itertools.product(range(_P), repeat=_N - _K),
        )
        cosets = [(0,) * _K + tail for tail in tails if next(filter(None, tail), 1) == 1]
        return max(
            int(np.count_nonzero(_distances(book, word) <= _RADIUS))
            for word in np.array(cosets, np.uint8)
        )

    section.check("the largest lists agree", ours() == theirs())
    times = medians({0: ours, 1: theirs}, 5)
    return line_of([f"largest list of {code} at radius {_RADIUS}"], times[0], "numpy", times[1], 20)


def _line(section: Section) -> list[str]:
    codes = {q: rs.ReedSolomonCode.on_subgroup(rs.GF(q), 16, 8) for q in ("babybear", _P)}
    pairs = {q: (code, _power(code, 10), _power(code, 8)) for q, code in codes.items()}
    calls = {q: functools.partial(_unexplained, *data) for q, data in pairs.items()}
    section.check("both lines have unexplained points", all(call() for call in calls.values()))
    times = medians(calls, 21)
    work = "a line of RS[16, 8] at radius 6, over BabyBear"
    return line_of([work], times["babybear"], f"ours over GF({_P})", times[_P], 1 / 3)


def _power(code: rs.ReedSolomonCode, exponent: int) -> Any:
    return rs.vector(code.field, [x**exponent for x in code.support])


def _unexplained(code: rs.ReedSolomonCode, u0: Any, u1: Any) -> list[Any]:
    return rs.Line(code, u0, u1, 6).unexplained


def _codebook(generator: Any) -> Any:
    """Return the codewords as columns, which is the layout that numpy compares the fastest."""
    messages = np.array(list(itertools.product(range(_P), repeat=_K)))
    return np.ascontiguousarray((messages @ generator % _P).T, np.uint8)


def _distances(book: Any, word: Any) -> Any:
    return (book != word[:, None]).view(np.uint8).sum(axis=0, dtype=np.uint8)
