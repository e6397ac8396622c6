"""Hamming codes."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .._kernels.arrays import Matrix
from .._support import checks
from ..codes.invariants.weights import directions
from ..codes.spaces import Systematic
from ..fields import Field, domain_of
from .linear import LinearCode

_LONGEST = 2**20


class HammingCode(LinearCode):
    """The perfect code whose parity checks have one column on each line through 0 in GF(q)^r.

    Each column has 1 for its first nonzero entry. They are sorted as numbers in base q, whose
    digits are the labels, with the lowest digit in the first row.

    :param redundancy: That number r, at least 2.

    >>> code = HammingCode(GF(3), 2)
    >>> code, code.parity_check_matrix().rows()
    (Hamming[4, 2] over GF(3), [(1, 0, 1, 1), (0, 1, 1, 2)])
    """

    def __init__(self, field: Field, redundancy: int) -> None:
        self.domain = domain_of(field)
        q, self._redundancy = self.domain.order, checks.integer("redundancy", redundancy, 2, 64)
        self._length = (q**self._redundancy - 1) // (q - 1)
        checks.room(f"redundancy={redundancy}", self._length, _LONGEST, "positions")
        super().__init__(Systematic.orthogonal_to(self.domain, self._parity_checks))

    @cached_property
    def _parity_checks(self) -> Matrix:
        rows = directions(self.domain.order, self._redundancy, 0, self._length)[:, ::-1].T
        return self.domain.K.from_labels(rows[:, np.lexsort(rows)])

    def _distance_bound(self) -> int:
        return max(3, super()._distance_bound())
