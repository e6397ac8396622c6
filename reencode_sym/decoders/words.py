"""Read received words and their erasures."""

from __future__ import annotations

from collections import defaultdict
from typing import Any, TypeAlias

import numpy as np

from .. import _checks
from .._kernels.arrays import Indices, Matrix, Vector
from ..codes import ReedSolomonCode

Erasures: TypeAlias = tuple[int, ...]
"""Erased positions, in ascending order."""


def read_word(
    code: ReedSolomonCode, word: Any, erasures: Any, name: str = "word"
) -> tuple[Vector, Erasures]:
    """Return the raw symbols, and the positions that are None in the word or listed as erased."""
    gaps: list[int] = []
    symbols = code.domain.word(name, word, code.n, gaps=gaps)
    return symbols, tuple(sorted({*gaps, *_positions(code, "erasures", erasures)}))


def read_words(
    code: ReedSolomonCode, words: Any, erasures: Any
) -> tuple[Matrix, dict[Erasures, Indices]]:
    """Return a matrix of raw symbols, and the rows that have each set of erasures."""
    matrix = code.domain.plain_array("words", words)
    gaps: list[Erasures] = []
    if matrix is None or matrix.shape[1:] != (code.n,):
        items = _checks.sequence("words", words, "words")
        matrix = code.domain.K.zeros((len(items), code.n))
        for i, item in enumerate(items):
            matrix[i], missing = read_word(code, item, None, f"words[{i}]")
            gaps.append(missing)

    lists = [] if erasures is None else _checks.sequence("erasures", erasures, "positions")
    if not any(np.iterable(item) or item is None for item in lists):
        shared = _positions(code, "erasures", lists)
        if not any(gaps):
            return matrix, {tuple(sorted(shared)): np.arange(len(matrix))}
        each = [shared] * len(matrix)
    elif len(lists) == len(matrix):
        each = [_positions(code, f"erasures[{i}]", item) for i, item in enumerate(lists)]
    else:
        raise ValueError(
            f"erasures has {len(lists)} lists for {len(matrix)} words; "
            "give a list for each word, or one list of positions for all"
        )
    groups = defaultdict(list)
    for i, listed in enumerate(each):
        groups[tuple(sorted({*listed, *(gaps[i] if gaps else ())}))].append(i)
    return matrix, {pattern: np.array(rows) for pattern, rows in groups.items()}


def _positions(code: ReedSolomonCode, name: str, erasures: Any) -> list[int]:
    return [] if erasures is None else _checks.positions(name, erasures, code.n)
