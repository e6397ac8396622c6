"""Read received words and their erasures."""

from __future__ import annotations

import itertools
from typing import Any, TypeAlias

import numpy as np

from .._kernels.arrays import Flags, Matrix, Vector
from .._support import checks
from ..codes import OfVectors
from ..fields import inputs

Erasures: TypeAlias = tuple[int, ...]
"""Erased positions, in ascending order."""


def read_word(code: Any, word: Any, erasures: Any, name: str = "word") -> tuple[Vector, Erasures]:
    """Return the raw symbols, and the positions that are None in the word or given as erased."""
    if type(word) is tuple and len(word) == 2 and erasures is None and _is_pair(code, word):
        word, erasures = word[0], list(map(bool, word[1]))
    gaps: list[int] = []
    symbols = code.read(name, word, gaps)
    if erasures is None:
        return symbols, tuple(gaps)
    return symbols, tuple(sorted({*gaps, *checks.marked("erasures", erasures, code.n)}))


def read_words(code: Any, words: Any, erasures: Any) -> tuple[Matrix, Flags | None]:
    """Return a new array of raw words, and a mask of the erased ones if there may be any."""
    matrix = inputs.plain_array(code.domain, "words", words)
    shape = (code.n, code.width) if isinstance(code, OfVectors) else (code.n,)
    if matrix is not None and matrix.shape[1:] == shape:
        return matrix, None if erasures is None else _mask(erasures, len(matrix), code.n)
    items = checks.sequence("words", words, "words")
    matrix = code.domain.K.zeros((len(items), *shape))
    mask = _mask([] if erasures is None else erasures, len(items), code.n)
    for i, item in enumerate(items):
        matrix[i], missing = read_word(code, item, None, f"words[{i}]")
        if missing:
            mask[i, list(missing)] = True
    return matrix, mask if mask.any() else None


def patterns(mask: Flags | None, count: int) -> dict[Erasures, list[int]]:
    """Return the indices of the words that have each pattern of erasures."""
    if mask is None:
        return {(): list(range(count))} if count else {}
    groups: dict[Erasures, list[int]] = {}
    for i, row in enumerate(mask):
        groups.setdefault(tuple(np.flatnonzero(row).tolist()), []).append(i)
    return groups


def _is_pair(code: Any, word: tuple[Any, Any]) -> bool:
    """Whether it is a word and a mark at each erasure, as SageMath's channel gives them."""
    return checks.is_list(word[1]) and not isinstance(code, OfVectors)


def _mask(erasures: Any, count: int, n: int) -> Flags:
    if isinstance(erasures, np.ndarray) and erasures.dtype == bool and erasures.shape == (count, n):
        return np.array(erasures, order="C")
    mask, lists = np.zeros((count, n), bool), checks.sequence("erasures", erasures, "positions")
    if not any(np.iterable(item) or item is None for item in lists):
        mask[:, checks.marked("erasures", lists, n)] = True
    elif len(lists) != count:
        raise ValueError(
            f"erasures has {len(lists)} lists for {count} words; "
            "give a list for each word, or one list of positions for all"
        )
    elif not _mark_at_once(mask, lists):
        for i, item in enumerate(lists):
            mask[i, checks.marked(f"erasures[{i}]", [] if item is None else item, n)] = True
    return mask


def _mark_at_once(mask: Flags, lists: list[Any]) -> bool:
    """Mark plain lists of valid positions quickly. Anything else must be checked slowly."""
    if not set(map(type, lists)) <= {list, tuple, range, set, np.ndarray}:
        return False
    plain = (item.tolist() if type(item) is np.ndarray and item.ndim else item for item in lists)
    flat = list(itertools.chain.from_iterable(plain))
    if not set(map(type, flat)) <= {int, np.int64}:
        return False
    columns = np.array(flat)
    if not flat or columns.min() < 0 or columns.max() >= mask.shape[1]:
        return not flat
    mask[np.arange(len(lists)).repeat(list(map(len, lists))), columns] = True
    return bool(np.count_nonzero(mask) == len(flat))
