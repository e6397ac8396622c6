"""The pools of vectors, matrices and linear codes. Their plain forms list labels, row after row."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..._kernels import linear, vectors
from ..._kernels.arrays import Matrix
from ..._support import checks
from ...codes.moore import subspaces
from ...families import LinearCode
from ...fields import inputs
from ...polynomials import PolynomialRing
from .dice import Dice
from .pools import Facts, Lists, Plain, Unknowns, subset


class Vectors(Lists):
    kind = "vector"

    def __init__(self, ring: PolynomialRing, n: int) -> None:
        super().__init__(ring, n, False)

    def value(self, plain: Plain) -> Any:
        return self.ring.domain.from_labels(plain)

    def facts(self, value: Any) -> Facts:
        return {"lengths of vectors": self.n, "the vector 0": not value}


class Matrices(Lists):
    kind = "matrix"

    def __init__(self, ring: PolynomialRing, height: int, width: int) -> None:
        super().__init__(ring, height * width, False)
        self.height, self.width, self.domain, self.K = height, width, ring.domain, ring.domain.K

    def sample(self, dice: Dice) -> Plain:
        """Favour a low rank, and rows or columns that are special lists."""
        height, width = self.height, self.width
        kind = dice.pick(4) if self.n and dice.special() else -1
        if kind < 0:
            return [dice.pick(self.domain.order) for _ in range(self.n)]
        if kind == 0:
            return self._labels(self._by_rows(dice, width, height).T)
        if kind == 1:
            return self._labels(self._by_rows(dice, height, width))
        rank = dice.between(1, max(min(height, width) - 1, 1))
        factors = self._by_rows(dice, rank, height).T, self._by_rows(dice, rank, width)
        return self._labels(vectors.matmul(self.K, *map(np.ascontiguousarray, factors)))

    def generic(self, unknowns: Unknowns, name: str = "{0}") -> Plain:
        return [unknowns.fresh(f"{name}[{i},{j}]") for i, j in np.ndindex(self.height, self.width)]

    def value(self, plain: Plain) -> Any:
        return self.domain.adopt(self._raw(plain))

    def plain(self, name: str, value: Any) -> Plain:
        return self._labels(inputs.rows(self.domain, name, value, self.width)[0])

    def facts(self, value: Any) -> Facts:
        rank = value.rank()
        return {"ranks": rank, "less than full rank": rank < min(self.height, self.width)}

    def _by_rows(self, dice: Dice, height: int, width: int) -> Matrix:
        row = Lists(self.ring, width, False)
        return self.K.from_labels([row.sample(dice) for _ in range(height)])

    def _raw(self, plain: Plain) -> Matrix:
        return self.K.from_labels(list(plain)).reshape(self.height, self.width)

    def _labels(self, raw: Matrix) -> Plain:
        return self.domain.labels(raw.ravel())


class LinearCodes(Matrices):
    """A code is known by its generator matrix in reduced echelon form."""

    kind = "linear code"

    def count(self) -> int:
        return subspaces(self.domain.order, self.width, self.height)[-1]

    def every(self) -> Iterator[Plain]:
        labels = range(self.domain.order)
        for pivots in itertools.combinations(range(self.width), self.height):
            entries = (labels if c is None else [c] for c in self._echelon(pivots).values())
            yield from map(list, itertools.product(*entries))

    def generic(self, unknowns: Unknowns, name: str = "{0}") -> Plain:
        pivots = subset(unknowns, f"the pivots of {name}", self.width, self.height)
        entries = self._echelon(pivots).items()
        return [unknowns.fresh(f"{name}[{i},{j}]") if c is None else c for (i, j), c in entries]

    def _echelon(self, pivots: tuple[int, ...]) -> dict[tuple[int, int], int | None]:
        """Return the entries of the echelon forms with these pivots, with None for a free one."""
        return {
            (i, j): None if j > pivot and j not in pivots else int(j == pivot)
            for i, pivot in enumerate(pivots)
            for j in range(self.width)
        }

    def sample(self, dice: Dice) -> Plain:
        return self.fit(super().sample(dice))

    def fit(self, plain: Plain) -> Plain:
        """Unit vectors make up a rank that is too low."""
        reduced, pivots = linear.echelon_form(self.K, self._raw(super().fit(plain)))
        free = np.delete(np.arange(self.width), pivots)[: self.height - len(pivots)]
        reduced[len(pivots) + np.arange(len(free)), free] = self.K.one
        return self._labels(linear.echelon_form(self.K, reduced)[0])

    def value(self, plain: Plain) -> Any:
        return LinearCode(super().value(plain))

    def plain(self, name: str, value: Any) -> Plain:
        self.domain.require(name, checks.instance(name, value, LinearCode).domain)
        return self._labels(value.raw.basis())

    def facts(self, value: Any) -> Facts:
        return {"n": value.n, "k": value.k}

    def is_zero(self, plain: Plain) -> bool | None:
        return None
