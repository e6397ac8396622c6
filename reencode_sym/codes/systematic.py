"""The raw side of a code that is known by a matrix."""

from __future__ import annotations

from typing import Any

import numpy as np

from .._kernels import linear, vectors
from .._kernels.arrays import Array, Indices, Matrix
from ..fields import Domain


class Systematic:
    """The symbols at the information positions, times the parity matrix, give the others."""

    def __init__(self, domain: Domain, information: Indices, parity: Matrix) -> None:
        self.domain, self.information, self.parity = (
            domain,
            information,
            np.ascontiguousarray(parity),
        )
        self.k, self.n = len(parity), sum(parity.shape)
        self._others = np.delete(np.arange(self.n), information)

    @classmethod
    def spanned_by(cls, domain: Domain, rows: Matrix) -> Systematic:
        reduced, pivots = linear.echelon_form(domain.K, rows)
        return cls(domain, pivots, np.delete(reduced[: len(pivots)], pivots, axis=1))

    @classmethod
    def orthogonal_to(cls, domain: Domain, rows: Matrix) -> Systematic:
        """Eliminate from the right, so that the first independent positions hold the data."""
        reduced, pivots = linear.echelon_form(domain.K, rows[:, ::-1])
        checks, others = reduced[: len(pivots)][::-1, ::-1], rows.shape[1] - 1 - pivots
        information = np.delete(np.arange(rows.shape[1]), others)
        return cls(domain, information, vectors.negate(domain.K, checks[:, information].T))

    def complete(self, data: Matrix) -> Matrix:
        words = self.domain.K.zeros((len(data), self.n))
        words[:, self.information] = data
        words[:, self._others] = vectors.matmul(self.domain.K, data, self.parity)
        return words

    def checks(self) -> Matrix:
        K, rows = self.domain.K, self.domain.K.zeros((self.n - self.k, self.n))
        rows[:, self.information] = vectors.negate(K, self.parity.T)
        rows[:, self._others] = vectors.identity(K, self.n - self.k)
        return rows

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self.domain, self.information, self.domain.K.to_labels(self.parity))


def _restore(domain: Domain, information: Indices, labels: Array) -> Systematic:
    return Systematic(domain, information, domain.K.from_labels(labels))
