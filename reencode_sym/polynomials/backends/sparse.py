"""A dict of terms, for any number of variables and any coefficients."""

from __future__ import annotations

import math

import numpy as np

from ... import _terms
from ..._kernels import products
from ..._support import checks
from ..._terms import Terms
from .base import MAX_TERMS
from .termwise import Termwise

_FEW, _SPARSENESS = 64, 8  # pairs of terms, and places in the dense product for each pair


class Sparse(Termwise):
    def from_terms(self, terms: Terms) -> Terms:
        return terms

    def terms(self, f: Terms) -> Terms:
        return f

    def add(self, f: Terms, g: Terms) -> Terms:
        return _terms.collect([*f.items(), *g.items()])

    def subtract(self, f: Terms, g: Terms) -> Terms:
        return _terms.collect([*f.items(), *((u, -c) for u, c in g.items())])

    def multiply(self, f: Terms, g: Terms, checked: bool = True) -> Terms:
        if (pairs := len(f) * len(g)) > _FEW and self.ground.domain:
            shape = [a + b + 1 for a, b in zip(self.degrees(f), self.degrees(g), strict=True)]
            if self._packs(pairs, math.prod(shape)):
                return self._packed_product(f, g, shape)
        if checked:
            checks.room("this product", pairs, MAX_TERMS, "products of terms")
        return _terms.multiply(f, g)

    def most_pairs(self, pairs: int, box: int) -> int:
        return pairs if self.ground.domain and self._packs(pairs, box) else MAX_TERMS

    def _packs(self, pairs: int, box: int) -> bool:
        return self.count <= 32 and box < min(_SPARSENESS * pairs, MAX_TERMS)

    def _packed_product(self, f: Terms, g: Terms, shape: list[int]) -> Terms:
        """Put powers of one variable for all of them, which is Kronecker's substitution."""
        domain, K, factors = self.ground, self.ground.K, []
        for terms in (f, g):
            places = np.ravel_multi_index(tuple(np.array(list(terms)).T), shape)
            factors.append(K.zeros(places.max() + 1))
            factors[-1][places] = domain.raw(terms.values())
        product = products.multiply(K, *factors)
        places = np.flatnonzero(~K.is_zero(product))
        exponents = zip(*(axis.tolist() for axis in np.unravel_index(places, shape)), strict=True)
        return dict(zip(exponents, domain.elements(product[places]), strict=True))
