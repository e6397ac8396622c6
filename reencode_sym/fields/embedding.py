"""Maps from a field into an extension of it."""

from __future__ import annotations

import functools

import numpy as np

from .._kernels import contexts, number_theory
from .._kernels.arrays import Array
from .domain import Domain


class Embedding:
    """The map that sends the root of the small modulus to one of its roots in the large field.

    That root is the norm of the large field's own if it can be, as it is between Conway
    polynomials, so that embeddings compose. Otherwise it is the one with the least label.
    """

    def __init__(self, small: Domain, large: Domain) -> None:
        self.small, self.large = small, large
        root = large.Element(0)
        if small.degree > 1:
            modulus = number_theory.digits(small.modulus, small.p)
            roots = contexts.flint_context(*large.key).roots(modulus)
            norm = large.Element(large.p) ** ((large.order - 1) // (small.order - 1))
            root = norm if norm in roots else large.Element(min(roots))
        self._basis = [root**i for i in range(small.degree)]

    def up(self, label: int) -> int:
        """Return the label of the image."""
        pairs = zip(number_theory.digits(int(label), self.small.p), self._basis, strict=False)
        return int(sum(digit * power for digit, power in pairs))

    def down(self, label: int) -> int | None:
        """Return the label that has this image, if there is one."""
        p, label = self.small.p, int(label)
        digits = np.array([label // p**i % p for i in range(self.large.degree)], object)
        found = sum(int(c) % p * p**i for i, c in enumerate(digits @ self._inverse))
        return found if self.up(found) == label else None

    @functools.cached_property
    def _inverse(self) -> Array:
        """A matrix over GF(p) that takes the digits of an image to those of its source."""
        p, m, size = self.small.p, self.small.degree, self.large.degree
        rows = [[int(b) // p**i % p for i in range(size)] for b in self._basis]
        reduced = number_theory.echelon_form(
            p, np.hstack([np.array(rows, object), np.eye(m, dtype=int)])
        )
        inverse = np.zeros((size, m), object)
        inverse[(reduced != 0).argmax(axis=1)] = reduced[:, size:]
        return inverse


def contains(large: Domain, small: Domain) -> bool:
    """Whether the first field has a copy of the second."""
    return large.p == small.p and large.degree % small.degree == 0


embedding = functools.lru_cache(64)(Embedding)
