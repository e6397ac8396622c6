"""Experiments on short codes, beside the enumeration that one would write in numpy."""

from __future__ import annotations

import itertools
from typing import Any

import numpy as np

import reencode_sym as rs
from document import Section, Table
from measure import machine, medians

from .decoding import line_of

_P, _N, _K, _RADIUS, _WORDS = 17, 8, 4, 3, 10_000


def run(workers: dict[str, list[str]]) -> Section:
    section = Section("Short codes, beside numpy")
    words = np.random.default_rng(0).integers(_P, size=(_WORDS, _N), dtype=np.uint8)
    lines = [_lists(section, make, words) for make in (rs.GF, rs.FiniteField)]
    caption = f"Median times, with the set-up, on one thread of {machine()}."
    columns = "work", "peer", "ours", "theirs", "speed-up", "target"
    section.blocks.append(Table(caption, columns, lines, text_columns=2))
    return section


def _lists(section: Section, make: Any, words: Any) -> list[str]:
    code = rs.ReedSolomonCode(make(_P), _N, _K)
    generator = np.array([[int(x) for x in row] for row in code.generator_matrix()])

    def ours() -> Any:
        return rs.ListDecoder(code, _RADIUS).decode_many(words).codewords

    def theirs() -> Any:
        book = _codebook(generator)
        return [book.T[_distances(book, word) <= _RADIUS] for word in words]

    mine = [[list(map(int, codeword)) for codeword in found] for found in ours()]
    section.check("the lists agree", mine == [sorted(found.tolist()) for found in theirs()])
    times = medians({0: ours, 1: theirs}, 3)
    work = f"lists of {_WORDS:,} words of {code} at radius {_RADIUS}, by {make.__name__}"
    return line_of([work], times[0], "numpy", times[1], 10)


def _codebook(generator: Any) -> Any:
    """Return the codewords as columns, which is the layout that numpy compares the fastest."""
    messages = np.array(list(itertools.product(range(_P), repeat=_K)))
    return np.ascontiguousarray((messages @ generator % _P).T, np.uint8)


def _distances(book: Any, word: Any) -> Any:
    return (book != word[:, None]).view(np.uint8).sum(axis=0, dtype=np.uint8)
