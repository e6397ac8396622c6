"""The minimum distance, by the algorithm of Brouwer and Zimmermann.

Words are listed by their weight on several information sets that share as few positions as they
can. A word that has not come up is heavy on each of them, so a lower bound rises until it meets
the least weight found. See Grassl, "Searching for linear codes with large minimum distance" (2006).
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..._kernels import linear, vectors
from ..._kernels import weights as kernel
from ..._kernels.arrays import Indices, Matrix
from ...fields import Domain
from ..spaces import Space
from . import weights
from .budget import QUICK, Budget

_TABLE_SYMBOLS, _CHUNK = 2**25, 2**12


def minimum_distance(space: Space, bound: Callable[[], int], budget: Budget) -> int:
    n, k = space.n, space.k
    if k in (0, n):
        return 1 if k else n + 1
    if space.domain.is_unknown:
        return _by_ranks(space)
    by_weights, setting_up = weights.work(space), n * n * k // 8
    if min(by_weights, setting_up) > QUICK // 1000 and bound() == n - k + 1:
        return n - k + 1
    if (least := min(by_weights, setting_up)) > budget.limit:
        budget.require(least, f", which is at least {bound()},")
    if by_weights > setting_up:
        found = _Search(space).run(bound, by_weights, budget)
        if found is not None:
            return found
    return next(w for w, count in enumerate(weights.counted(space, budget)) if w and count)


def _by_ranks(space: Space) -> int:
    """Return the least number of dependent columns of the checks, which needs no list of words."""
    H, n = space.checks(), space.n
    some = (list(c) for w in range(1, n + 1) for c in itertools.combinations(range(n), w))
    return next(len(c) for c in some if len(linear.pivots(space.domain.K, H[:, c])) < len(c))


class _Round(NamedTuple):
    """The listing of the words that have a given weight on one information set."""

    which: int
    weight: int
    work: float
    lower: int  # the least weight of a word that has not come up after it


class _Search:
    def __init__(self, space: Space) -> None:
        self.domain, self.n, self.k = space.domain, space.n, space.k
        self.cyclic, self.basis = space.is_cyclic(), space.basis()
        self.parities: list[Matrix] = []
        self.shared: list[int] = []  # how many positions of each set lie in earlier ones
        used = np.zeros(self.n, bool)
        while not (self.cyclic and self.parities):
            order = np.argsort(used, kind="stable")
            rows, pivots = linear.echelon_form(self.domain.K, self.basis[:, order])
            if (shared := int(used[order[pivots]].sum())) == self.k:
                break
            self.parities.append(np.delete(rows, pivots, axis=1))
            self.shared.append(shared)
            used[order[pivots]] = True

    def run(self, bound: Callable[[], int], by_weights: float, budget: Budget) -> int | None:
        """Return the distance, or None once the weight distribution proves the cheaper way."""
        lower, upper, rounds = 1, self.n - self.k + 1, self._rounds()
        while lower < upper:
            rounds, ahead = itertools.tee(rounds)
            this = next(rounds)
            if this.work > QUICK // 100 and (lower := max(lower, bound())) >= upper:
                break
            if this.work > min(QUICK, by_weights / 16, budget.limit):
                left = _work_until(ahead, upper)
                budget.require(min(left, by_weights), f", which is from {lower} to {upper},")
                if by_weights <= left:
                    return None
            with budget.bar(this.work) as advance:
                for weight, share in self._least_weights(this, upper):
                    advance(share * this.work)
                    if (upper := min(upper, weight)) <= lower:
                        break
            lower = max(lower, this.lower)
        return upper

    def _rounds(self) -> Iterator[_Round]:
        """A set joins in once it adds to the bound. Each rotation of a cyclic code's set counts."""
        n, k, done = self.n, self.k, [0] * len(self.shared)
        for weight in range(1, k + 1):
            for index in (i for i, shared in enumerate(self.shared) if shared <= weight):
                while done[index] < weight:
                    done[index] += 1
                    lower = sum(max(w + 1 - s, 0) for w, s in zip(done, self.shared, strict=True))
                    lower = -(-n * (weight + 1) // k) if self.cyclic else lower
                    lower = n if weight == k else lower + -lower % self._divisor
                    yield _Round(index, done[index], self._work(done[index]), lower)

    @cached_property
    def _divisor(self) -> int:
        """A number that divides every weight. See Huffman and Pless, section 1.4."""
        K, q = self.domain.K, self.domain.order
        common = int(np.gcd.reduce(np.count_nonzero(~K.is_zero(self.basis), axis=1)))
        wanted = {2: 4, 3: 3}.get(q)
        if wanted and common % wanted == 0:
            products = vectors.matmul(K, self.basis, self.basis.T)
            if K.is_zero(products).all():
                return wanted
        return 2 if q == 2 and common % 2 == 0 else 1

    def _sums(self, terms: int) -> int:
        return math.comb(self.k, terms) * int((self.domain.order - 1) ** terms)

    def _held(self, weight: int) -> int:
        """Return how many of the terms of each word come from a table."""
        room = _TABLE_SYMBOLS // max(self.n - self.k, 64)
        return min(t for t in range(weight) if t == weight // 2 or self._sums(t + 1) > room)

    def _work(self, weight: int) -> float:
        q, width, held = self.domain.order, self.n - self.k, self._held(weight)
        if weight == 1:
            return self.k * width
        if not held:
            return math.inf
        made = self._sums(weight - held) // (q - 1) + self._sums(held)
        pairs = self._sums(weight) // (q - 1)
        return pairs * kernel.comparisons(q, width) + made * (width * q.bit_length() + 100)

    def _least_weights(self, this: _Round, below: int) -> Iterator[tuple[int, float]]:
        """Yield the least weight in each batch, or ``below``, and its share of the round."""
        domain, K, q, rows = (
            self.domain,
            self.domain.K,
            self.domain.order,
            self.parities[this.which],
        )
        if this.weight == 1:
            yield 1 + int(np.count_nonzero(~K.is_zero(rows), axis=1).min()), 1
            return
        # A word is a sum of early rows less a sum of later ones, so its weight is their distance.
        held, width = self._held(this.weight), rows.shape[1]
        sums, ends = map(np.concatenate, zip(*_sums_of_rows(domain, rows[::-1], held), strict=True))
        order = np.argsort(-ends, kind="stable")
        table, firsts = kernel.packed(K.to_labels(sums[order]), q), self.k - 1 - ends[order]
        total = self._sums(this.weight) // (q - 1)
        for sums, ends in _sums_of_rows(domain, rows[:-held], this.weight - held, monic=True):
            starts = np.searchsorted(firsts, ends, "right")
            left = kernel.packed(K.to_labels(sums), q)
            counts = kernel.distances(left, table, width, starts, below - this.weight)
            least = this.weight + int((counts > 0).argmax()) if counts.any() else below
            yield least, int((len(firsts) - starts).sum()) / total


def _work_until(rounds: Iterator[_Round], upper: int) -> float:
    total: float = 0
    for each in rounds:
        if each.work > 1e300:
            return math.inf
        total += each.work
        if each.lower >= upper:
            break
    return total


def _sums_of_rows(
    domain: Domain, rows: Matrix, terms: int, monic: bool = False
) -> Iterator[tuple[Matrix, Indices]]:
    """Yield batches of the sums of so many rows times units, with the last row of each sum.

    :param monic: Whether the first row of each sum is taken as it is.
    """
    K = domain.K
    if not terms:
        yield K.zeros((1, rows.shape[1])), np.array([-1])
        return
    units = K.from_labels(np.arange(1, 2 if monic and terms == 1 else domain.order))
    multiples = vectors.matmul(K, units[:, None], rows.reshape(1, -1)).reshape(-1, rows.shape[1])
    sources, size = np.tile(np.arange(len(rows)), len(units)), 4 * _CHUNK // len(multiples) + 1
    for sums, ends in _sums_of_rows(domain, rows, terms - 1, monic):
        for start in range(0, len(sums), size):
            i, j = np.nonzero(sources > ends[start : start + size, None])
            if len(i):
                yield vectors.add(K, sums[start + i], multiples[j]), sources[j]
