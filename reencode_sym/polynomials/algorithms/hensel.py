"""Irreducible factors in two variables over any finite field.

The factors of f(x, Y) at a good value x are lifted to power series by Hensel's lemma. Linear
algebra on their logarithmic derivatives then tells which of them belong together, as in Belabas,
van Hoeij, Klüners and Steel, "Factoring polynomials over global fields" (2009).
"""

from __future__ import annotations

import functools
from collections.abc import Iterator

import numpy as np

from ..._kernels import bivariate, euclid, linear
from ..protocol import Poly
from . import brown, modular
from .basics import derivative, divides, leading, through_extension, truncated, valuation
from .brown import swap

_CHOICES = 3  # of good values, among which the one with the fewest factors is lifted


def factor(f: Poly) -> Iterator[tuple[Poly, int]]:
    """Yield the irreducible factors of a nonzero polynomial, with their exponents."""
    ring, domain = f.ring, f.ring.domain
    in_x, in_y = brown.content(f), brown.content(swap(f))
    yield from _in_x(in_x)
    yield from ((swap(g), exponent) for g, exponent in _in_x(in_y))
    f = f / in_x / swap(in_y)
    if len(f.rows) > 1 and (slope := derivative(f, 1)):
        # This leaves, once each, the factors that are separable in Y and whose exponent p spares.
        for g in _separable(f / brown.gcd(f, slope)):
            exponent, f = valuation(f, g)
            yield g, exponent
    if len(f.rows) > 1 and derivative(f, 0):
        yield from ((swap(g), exponent) for g, exponent in factor(swap(f)))
    elif len(f.rows) > 1:  # f is a p-th power
        p, terms = domain.p, f.terms.items()
        root = ring.from_terms({(i // p, j // p): c ** (domain.order // p) for (i, j), c in terms})
        yield from ((g, exponent * p) for g, exponent in factor(root))


def _in_x(f: Poly) -> list[tuple[Poly, int]]:
    line = f.ring.line
    found = line.backend.factor(line.from_vector(f.rows[0]).data)
    return [(f.ring.coerce(line.new(g)), exponent) for g, exponent in found]


def _separable(f: Poly) -> list[Poly]:
    """Factor a polynomial that is separable in Y, and has no factor in X alone."""
    domain, (X, Y) = f.ring.domain, f.ring.gens()
    if len(f.rows) == 2:
        return [f]
    choices = []
    for x in map(domain.of_label, _good_values(f)):
        local = [swap(g) for g, _ in _in_x(swap(f(x, Y)))]
        choices.append((len(local), x, local))
        if len(local) == 1:
            return [f]
        if len(choices) == _CHOICES:
            break
    if choices:
        _, x, local = min(choices, key=lambda choice: choice[0])
        return [g(X - x, Y) for g in _recombine(f(X + x, Y), local)]
    return [g for g, _ in through_extension(f, lambda h: [(g, 1) for g in _separable(h)])]


def _good_values(f: Poly) -> Iterator[int]:
    """Yield the labels x for which f(x, Y) keeps its degree and has no repeated factor."""
    domain, K, slope = f.ring.domain, f.ring.domain.K, derivative(f, 1)
    for start in range(0, domain.order, 16):
        labels = range(start, min(start + 16, domain.order))
        F, G = (brown.values(g, K.from_labels(labels)) for g in (f, slope))
        good = ~K.is_zero(F[:, -1]) & (euclid.gcds(K, F, G)[1] == 1)
        yield from (labels[i] for i in np.flatnonzero(good))


def _recombine(f: Poly, local: list[Poly]) -> list[Poly]:
    """Return the factors of f, given the monic factors of f(0, Y)."""
    K, (height, width) = f.ring.domain.K, f.rows.shape
    lifts, precision = [_Lift(f, g) for g in local], width + 2
    while True:
        for lift in lifts:
            lift.reach(precision)
        # Summed over the lifts g of a true factor, f g' / g is a polynomial of low degree in X.
        sums = (truncated(lift.cofactor() * derivative(lift.g, 1), 0, precision) for lift in lifts)
        tails = np.stack(
            [bivariate.pad(K, h.rows, height, precision)[:, width:].ravel() for h in sums]
        )
        groups = ~K.is_zero(linear.null_space(K, tails.T))
        if (groups.sum(axis=0) == 1).all():
            found = [_product(f, [lifts[i].g for i in np.flatnonzero(row)]) for row in groups]
            if all(divides(g, f) for g in found):
                return found
        precision = width + 2 * (precision - width) + width // 4


def _product(f: Poly, series: list[Poly]) -> Poly:
    """Return the factor of f that these monic power series make, if they make one."""
    width = f.rows.shape[1]
    g = functools.reduce(lambda u, v: truncated(u * v, 0, width), series, leading(f, 1))
    return brown.primitive(g)


class _Lift:
    """A factor g of f that is monic in Y, and the inverse of f / g modulo g, to some power of X."""

    def __init__(self, f: Poly, g: Poly) -> None:
        self.f, self.g, self.precision = f, g, 1
        self.inverse = swap(modular.inverse_mod(swap(self.cofactor()), swap(g)))

    def cofactor(self) -> Poly:
        return self._divide(self.f)[0]

    def reach(self, precision: int) -> None:
        """Apply Newton's iteration, each step of which doubles the precision."""
        if precision > 2 * self.precision:
            self.reach((precision + 1) // 2)
        cofactor = self._divide(self.cofactor())[1]
        self.inverse = self._times(self.inverse, 2 - self._times(self.inverse, cofactor))
        self.precision = precision
        self.g += self._times(self.inverse, self._divide(self.f)[1])

    def _times(self, u: Poly, v: Poly) -> Poly:
        return self._divide(u * v)[1]

    def _divide(self, h: Poly) -> tuple[Poly, Poly]:
        ring = h.ring
        parts = bivariate.divide_series(ring.domain.K, h.rows, self.g.rows, self.precision)
        return ring.from_rows(parts[0]), ring.from_rows(parts[1])
