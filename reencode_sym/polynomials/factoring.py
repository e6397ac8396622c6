"""Irreducible factors.

FLINT factors in one variable, and in several over a small prime field. Otherwise the factors of
f(x, Y) at a good value x are lifted to power series by Hensel's lemma. Linear algebra on their
logarithmic derivatives then tells which of them belong together, as in Belabas, van Hoeij, Klüners
and Steel, "Factoring polynomials over global fields" (2009).
"""

from __future__ import annotations

import collections
import functools
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from .._kernels import bivariate, euclid, linear
from ..fields import GF
from . import conversion, elimination, gcd, modular
from .gcd import normal, swap

if TYPE_CHECKING:
    from .polynomial import Polynomial

_CHOICES = 3  # of good values, among which the one with the fewest factors is lifted


def factor(f: Polynomial) -> list[tuple[Polynomial, int]]:
    """Return the normal irreducible factors of a nonzero polynomial, with their exponents."""
    ring, found = f.ring, collections.Counter["Polynomial"]()
    if ring.dense and (ring.domain.degree > 1 or ring.domain.p > 2**31 or 1 in f.rows.shape):
        pairs = list(_factors(f))
    elif not ring.dense and (plane := conversion.Plane.of(f)):
        pairs = [(plane.back(g), e) for g, e in factor(plane.into(f))]
    else:
        pairs = [(ring.from_terms(g), e) for g, e in ring.scalars.factor(f.terms, len(ring.origin))]
    for g, exponent in pairs:
        if g.degree() > 0:
            found[normal(g)] += exponent
    return list(found.items())


def _factors(f: Polynomial) -> Iterator[tuple[Polynomial, int]]:
    ring, domain = f.ring, f.ring.domain
    X, Y = ring.gens()
    in_x, in_y = gcd.content(f), gcd.content(swap(f))
    yield from _in_x(in_x)
    yield from ((swap(g), exponent) for g, exponent in _in_x(in_y))
    f = f / in_x / swap(in_y)
    if f.degree(Y) > 0 and (slope := f.derivative(Y)):
        # This leaves, once each, the factors that are separable in Y and whose exponent p spares.
        for g in _separable(f / f.gcd(slope)):
            exponent = 0
            while g.divides(f):
                f, exponent = f / g, exponent + 1
            yield g, exponent
    if f.degree(Y) > 0 and f.derivative(X):
        yield from ((swap(g), exponent) for g, exponent in _factors(swap(f)))
    elif f.degree(Y) > 0:  # f is a p-th power
        p, terms = domain.p, f.terms.items()
        root = ring.from_terms({(i // p, j // p): c ** (domain.order // p) for (i, j), c in terms})
        yield from ((g, exponent * p) for g, exponent in _factors(root))


def _in_x(f: Polynomial) -> list[tuple[Polynomial, int]]:
    found = modular.to_flint(f).factor()[1] if f.degree() > 0 else []
    return [(modular.from_flint(f.ring, g), int(exponent)) for g, exponent in found]


def _separable(f: Polynomial) -> list[Polynomial]:
    """Factor a polynomial that is separable in Y, and has no factor in X alone."""
    ring, domain = f.ring, f.ring.domain
    if len(f.rows) == 2:
        return [f]
    choices = []
    for x in _good_values(f):
        local = [swap(g) for g, _ in _in_x(swap(f(ring(x), ring.gens()[1])))]
        choices.append((len(local), x, local))
        if len(local) == 1:
            return [f]
        if len(choices) == _CHOICES:
            break
    if choices:
        _, x, local = min(choices)
        return [g.taylor(-domain.Element(x)) for g in _recombine(f.taylor(x), local)]
    # In the quadratic extension, each factor stays whole or splits into two conjugates.
    products = set()
    for g in map(normal, _separable(f.change_ring(GF(domain.order**2)))):
        conjugate = g.ring.from_terms({u: c**domain.order for u, c in g.terms.items()})
        products.add(g if g == conjugate else g * conjugate)
    return [ring(g.change_ring(domain.field)) for g in products]


def _good_values(f: Polynomial) -> Iterator[int]:
    """Yield the labels x for which f(x, Y) keeps its degree and has no repeated factor."""
    domain, K, slope = f.ring.domain, f.ring.domain.K, f.derivative(f.ring.gens()[1])
    for start in range(0, domain.order, 16):
        labels = range(start, min(start + 16, domain.order))
        F, G = (gcd.values(g, K.from_labels(labels)) for g in (f, slope))
        good = ~K.is_zero(F[:, -1]) & (euclid.gcds(K, F, G)[1] == 1)
        yield from (labels[i] for i in np.flatnonzero(good))


def _recombine(f: Polynomial, local: list[Polynomial]) -> list[Polynomial]:
    """Return the factors of f, given the monic factors of f(0, Y)."""
    K, Y, (height, width) = f.ring.domain.K, f.ring.gens()[1], f.rows.shape
    lifts, precision = [_Lift(f, g) for g in local], width + 2
    while True:
        for lift in lifts:
            lift.reach(precision)
        # Summed over the lifts g of a true factor, f g' / g is a polynomial of low degree in X.
        sums = ((lift.cofactor() * lift.g.derivative(Y)).truncate(precision) for lift in lifts)
        tails = np.stack(
            [bivariate.pad(K, h.rows, height, precision)[:, width:].ravel() for h in sums]
        )
        groups = ~K.is_zero(linear.null_space(K, tails.T))
        if (groups.sum(axis=0) == 1).all():
            found = [_product(f, [lifts[i].g for i in np.flatnonzero(row)]) for row in groups]
            if all(g.divides(f) for g in found):
                return found
        precision = width + 2 * (precision - width) + width // 4


def _product(f: Polynomial, series: list[Polynomial]) -> Polynomial:
    """Return the factor of f that these monic power series make, if they make one."""
    width = f.rows.shape[1]
    g = functools.reduce(lambda u, v: (u * v).truncate(width), series, elimination.leading(f, 1))
    return gcd.primitive(g)


class _Lift:
    """A factor g of f that is monic in Y, and the inverse of f / g modulo g, to some power of X."""

    def __init__(self, f: Polynomial, g: Polynomial) -> None:
        self.f, self.g, self.precision = f, g, 1
        self.inverse = swap(swap(self.cofactor()).inverse_mod(swap(g)))

    def cofactor(self) -> Polynomial:
        return self._divide(self.f)[0]

    def reach(self, precision: int) -> None:
        """Apply Newton's iteration, each step of which doubles the precision."""
        if precision > 2 * self.precision:
            self.reach((precision + 1) // 2)
        cofactor = self._divide(self.cofactor())[1]
        self.inverse = self._times(self.inverse, 2 - self._times(self.inverse, cofactor))
        self.precision = precision
        self.g += self._times(self.inverse, self._divide(self.f)[1])

    def _times(self, u: Polynomial, v: Polynomial) -> Polynomial:
        return self._divide(u * v)[1]

    def _divide(self, h: Polynomial) -> tuple[Polynomial, Polynomial]:
        ring = h.ring
        parts = bivariate.divide_series(ring.domain.K, h.rows, self.g.rows, self.precision)
        return ring.from_rows(parts[0]), ring.from_rows(parts[1])
