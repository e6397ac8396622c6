"""Coordinates in a basis of a field over a subfield. A field is its key, an element its label."""

from __future__ import annotations

import functools

import numpy as np

from .._kernels import contexts
from .._kernels.number_theory import digits, echelon_form, undigits
from .embedding import embedding
from .moduli import Key


class Coordinates:
    """The map from the large field to n copies of the small one, given n elements.

    Their products with the small field's own basis are a basis over GF(p), so one inverse of a
    matrix over GF(p) serves for every element.
    """

    def __init__(self, small: Key, large: Key, basis: tuple[int, ...]) -> None:
        (p, size, _), self._step = large, small[1]
        self._p, K, up = p, contexts.flint_context(*large), embedding(small, large).up
        scalars = [K.element(up(p**i)) for i in range(self._step)]
        rows = np.hstack([np.zeros((size, size), object), np.eye(size, dtype=int)])
        for i, product in enumerate(x * c for x in map(K.element, basis) for c in scalars):
            row = digits(K.label(product), p)
            rows[i, : len(row)] = row
        reduced = echelon_form(p, rows)
        self.is_basis = bool(reduced[size - 1, size - 1])
        self._inverse = reduced[:, size:].astype(np.int64 if size * p * p < 2**63 else object)

    def __call__(self, label: int) -> list[int]:
        """Return the coordinates of an element, as labels of the small field."""
        given = np.array(digits(label, self._p), self._inverse.dtype)
        found = given @ self._inverse[: len(given)] % self._p
        return [undigits(row, self._p) for row in found.reshape(-1, self._step).tolist()]


coordinates = functools.lru_cache(64)(Coordinates)
