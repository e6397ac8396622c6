"""The covering radius: the most columns of the parity checks that any syndrome needs.

See Cohen, Honkala, Litsyn and Lobstein, *Covering Codes* (1997), section 2.1.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..._kernels import number_theory, vectors
from ..._kernels.arrays import Array, Indices
from ..._support import checks
from ..evaluation import Evaluation
from ..spaces import Space
from .budget import Budget

_MOST_SYNDROMES = 2**30


def covering_radius(space: Space, bound: Callable[[], int], budget: Budget) -> int:
    """Start from the weight of each syndrome, and let one more column take part at a time."""
    domain, n, k = space.domain, space.n, space.k
    K, q, p, r = domain.K, domain.order, domain.p, space.n - space.k
    # It is at most r. A Reed-Solomon code is that far from X^k, and balls of less may be too small.
    if not k or not r or isinstance(space, Evaluation) or _is_sparse(q, n, r):
        return r
    if q ** min(r, 64) > 2**16 and n <= q and bound() == r + 1:
        return r
    doublings = (p - 1).bit_length()
    work = 3 * q**r * k * domain.degree * doublings if r * math.log2(q) < 1000 else math.inf
    budget.require(work)
    checks.room(str(budget), q**r, _MOST_SYNDROMES, "syndromes in memory")
    table: Array = np.zeros(1, np.uint8)
    for _ in range(r):
        table = np.add.outer((np.arange(q) > 0).astype(np.uint8), table).ravel()
    low = r * domain.degree // 2
    table = table.reshape(-1, p**low)
    with budget.bar(work) as advance:
        for column in space.systematic().parity:
            nearest = table  # over the line through each syndrome, in the column's direction
            for power in range(domain.degree):
                labels = domain.labels(vectors.scale(K, column, domain.element(p**power)))
                step = number_theory.undigits(labels, q)
                for doubling in range(doublings):
                    nearest = _least_of_two(nearest, p, divmod(step, p**low), 2**doubling)
            table = np.minimum(table, np.add(nearest, 1, out=nearest), out=nearest)
            advance(work / k)
    return int(table.max())


def _is_sparse(q: int, n: int, r: int) -> bool:
    """Whether the spans of r - 1 columns, which are at most C(n, r - 1), leave out a syndrome."""
    return min(r - 1, n - r + 1) < q.bit_length() and math.comb(n, r - 1) <= q


def _least_of_two(table: Array, p: int, step: tuple[int, int], times: int) -> Array:
    """Return the lesser of the entries at each syndrome and at so many steps from it."""
    rows, columns = (_moved(p, size, s, times) for size, s in zip(table.shape, step, strict=True))
    moved: Array = table[rows].take(columns, axis=1)
    return np.minimum(table, moved, out=moved)


def _moved(p: int, size: int, step: int, times: int) -> Indices:
    """Add a multiple of the step to each number below the size, digit by digit in base p."""
    moved = np.zeros(1, np.int64)
    while len(moved) < size:
        step, digit = divmod(step, p)
        moved = np.add.outer((np.arange(p) + times * digit) % p * len(moved), moved).ravel()
    return moved
