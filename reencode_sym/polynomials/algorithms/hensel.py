"""Irreducible factors in two variables over any finite field.

The factors of f(x, Y) at a good value x are lifted to power series by Hensel's lemma. Linear
algebra on their logarithmic derivatives then tells which of them belong together, as in Belabas,
van Hoeij, Klüners and Steel, "Factoring polynomials over global fields" (2009).
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..._kernels import bivariate, euclid, lifting, linear, vectors
from ..._kernels.arrays import Array, Matrix, Vector
from ..._kernels.contexts import Context
from ..element import Poly
from . import brown, modular, univariate
from .basics import derivative, normal, through_extension, truncated, valuation
from .brown import swap

_CHOICES = 3  # of good values, among which the one with the fewest factors is lifted
_BATCH = 16  # values of X that are tried at once
_SMALL, _USUAL = 400, 2**13  # coefficients: up to the first, any good value will do
_LONG = 4000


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


def if_usual(f: Poly) -> list[Poly] | None:
    """Return the normal factors of a short polynomial with no content and a good value of X."""
    K, rows = f.ring.domain.K, f.rows
    if min(rows.shape) < 2 or not _is_short(K, rows) or rows.size > _USUAL:
        return None
    if len(euclid.content(K, rows)) > 1 or len(euclid.content(K, rows.T)) > 1:
        return None
    return _at_good_value(f, 2 * _BATCH)


def _in_x(f: Poly) -> list[tuple[Poly, int]]:
    return [(f.ring.coerce(g), e) for g, e in univariate.factor(f.ring.line.from_vector(f.rows[0]))]


def _separable(f: Poly) -> list[Poly]:
    """Factor a polynomial that is separable in Y, and has no factor in X alone."""
    if found := [f] if len(f.rows) == 2 else _at_good_value(f, f.ring.domain.order):
        return found
    return [g for g, _ in through_extension(f, lambda h: [(g, 1) for g in _separable(h)])]


def _at_good_value(f: Poly, stop: int) -> list[Poly] | None:
    """Return the normal factors of an f with no factor in X, if a label below ``stop`` is good."""
    ring, K, choices = f.ring, f.ring.domain.K, []
    for x, image in itertools.islice(_good_values(f, stop), _CHOICES):
        choices.append((x, univariate.simple_factors(ring, image)))
        if len(choices[-1][1]) == 1:
            return [normal(f)]
        if f.rows.size <= _SMALL:
            break
    if not choices:
        return None
    x, local = min(choices, key=lambda choice: len(choice[1]))
    if K.is_zero(x[0]):
        return list(map(ring.from_rows, _recombine(ring, f.rows, local)))
    found = _recombine(ring, bivariate.shift_y(K, f.rows.T, x).T, local)
    back = vectors.negate(K, x)
    return [ring.from_rows(bivariate.shift_y(K, g.T, back).T) for g in found]


def _good_values(f: Poly, stop: int) -> Iterator[tuple[Vector, Vector]]:
    """Yield each x for which f(x, Y) keeps its degree and has no repeated factor, with f(x, Y)."""
    K, stop = f.ring.domain.K, min(stop, f.ring.domain.order)
    for start in range(0, stop, _BATCH):
        xs = K.from_labels(np.arange(start, min(start + _BATCH, stop)))
        images = brown.values(f, xs)
        while (i := euclid.first_squarefree(K, images)) >= 0:
            yield xs[i : i + 1], images[i]
            xs, images = xs[i + 1 :], images[i + 1 :]


def _recombine(ring: Any, F: Matrix, local: list[Vector]) -> list[Matrix]:
    """Return the normal factors of f, given its rows and the monic factors of f(0, Y)."""
    K, width = ring.domain.K, F.shape[1]
    precision, lifts = width + 2, list[_Lift]()
    while True:
        # Summed over the lifts g of a true factor, f g' / g is a polynomial of low degree in X.
        if _is_short(K, F):
            series, sums = lifting.lift(K, F, local, precision)
        else:
            lifts = lifts or [_Lift(ring.from_rows(F), ring.from_rows(g[:, None])) for g in local]
            series, sums = np.stack([lift.rows(precision) for lift in lifts], axis=1)
        groups = ~K.is_zero(linear.null_space(K, sums[..., width:].reshape(len(local), -1).T))
        if np.count_nonzero(groups) == len(local):
            sizes = [len(g) for g in local]
            found = [
                _product(ring, F, [series[i, : sizes[i], :width] for i in row.nonzero()[0]])
                for row in groups
            ]
            whole = functools.reduce(functools.partial(bivariate.multiply, K), found)
            if np.array_equal(whole, bivariate.monic(K, F)):
                return found
        precision = width + 2 * (precision - width) + width // 4


def _product(ring: Any, F: Matrix, series: list[Matrix]) -> Matrix:
    """Return the normal factor of f that these monic power series make, if they make one."""
    K, G = ring.domain.K, F[-1:]
    for g in series:
        G = bivariate.multiply(K, G, g)[:, : F.shape[1]]
    return bivariate.monic(K, brown.primitive(ring.from_rows(G)).rows)


def _is_short(K: Context, F: Matrix) -> bool:
    """Whether lifting one power of X at a time beats Newton's iteration."""
    return K.compiled and F.shape[1] * (4 + K.pace * len(F)) < _LONG


class _Lift:
    """A factor g of f that is monic in Y, and the inverse of f / g modulo g, to some power of X."""

    def __init__(self, f: Poly, g: Poly) -> None:
        self.f, self.g, self.precision = f, g, 1
        self.inverse = swap(modular.inverse_mod(swap(self.cofactor()), swap(g)))

    def cofactor(self) -> Poly:
        return self._divide(self.f)[0]

    def rows(self, precision: int) -> Array:
        """Return the rows of g and of f g' / g to a precision, both as high as f."""
        self.reach(precision)
        both = self.g, truncated(self.cofactor() * derivative(self.g, 1), 0, precision)
        K, height = self.f.ring.domain.K, len(self.f.rows)
        return np.stack([bivariate.pad(K, h.rows, height, precision) for h in both])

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
