"""The Hermitian curve: its points, and its functions as polynomials and as raw arrays.

See Stichtenoth, *Algebraic Function Fields and Codes*, sections 6.4 and 8.3.
"""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Indices, Matrix, Vector
from .._support import checks
from ..fields import Domain
from .polynomial import Polynomial
from .ring import PolynomialRing


def dimension(q: int, order: int) -> int:
    """Count the monomials x^a y^b with b < q whose pole order q a + (q + 1) b is at most this."""
    genus = q * (q - 1) // 2
    if order >= 2 * genus - 1:
        return order + 1 - genus
    rounds, rest = divmod(order, q)
    return rounds * (rounds + 1) // 2 + min(rest, rounds) + 1 if order >= 0 else 0


class HermitianCurve:
    """The curve y^q + y = x^(q+1) over a field of q^2 elements.

    Its q^3 points are sorted by the labels of x and then y. So each *fibre*, which is the q points
    that share an x, is consecutive. ``_kernels/hermitian.py`` explains tables.
    """

    def __init__(self, domain: Domain) -> None:
        self.domain, self.K, self.q = domain, domain.K, math.isqrt(domain.order)
        self.genus = self.q * (self.q - 1) // 2
        self.ring = PolynomialRing(domain, ["x", "y"])

    @cached_property
    def with_y(self) -> PolynomialRing:
        """The ring of the polynomials Q, whose roots in Y are functions."""
        return PolynomialRing(self.domain, ["x", "y", "Y"])

    @cached_property
    def xs(self) -> Vector:
        return self.K.from_labels(np.arange(self.q**2).repeat(self.q))

    @cached_property
    def ys(self) -> Vector:
        K, q, elements = self.K, self.q, self.xs[:: self.q].copy()
        traces = K.to_labels(vectors.add(K, vectors.power(K, elements, q), elements))
        order, norms = np.argsort(traces, kind="stable"), vectors.power(K, elements, q + 1)
        firsts = np.searchsorted(traces[order], K.to_labels(norms))
        return np.asarray(elements[order[(firsts[:, None] + np.arange(q)).ravel()]])

    def poles(self, most: int) -> Indices:
        """Return the pole orders that functions have, up to this."""
        orders = np.arange(most + 1)
        return orders[orders >= (self.q + 1) * (orders % self.q)]

    def exponents(self, pole: int) -> tuple[int, int]:
        """Return the a and the b of the monomial x^a y^b of this pole order."""
        return pole // self.q - pole % self.q, pole % self.q

    def values(self, most: int) -> Matrix:
        """Return the values at the points of each monomial, up to a pole order."""
        K, q, rows = self.K, self.q, {0: self.K.ones(len(self.xs))}
        for u in self.poles(most)[1:].tolist():
            lower, factor = (u - q - 1, self.ys) if u % q else (u - q, self.xs)
            rows[u] = vectors.multiply(K, rows[lower], factor)
        return np.array(list(rows.values()))

    def times_y(self, series: Matrix, places: Indices) -> Matrix:
        """Multiply by y some series in t = x - alpha, with a row for each power of t.

        At a point (alpha, beta), y is beta + alpha^q t + t^(q+1) - t^(q(q+1)) + t^(q^2(q+1)) - ...
        """
        K, slopes = self.K, vectors.power(self.K, self.xs[places], self.q)
        out = vectors.multiply(K, series, self.ys[places])
        out[1:] = vectors.add(K, out[1:], vectors.multiply(K, series[:-1], slopes))
        shift, signs = self.q + 1, (vectors.add, vectors.subtract)
        while shift < len(series):
            out[shift:] = signs[0](K, out[shift:], series[:-shift])
            shift, signs = shift * self.q, signs[::-1]
        return out

    def pole_order(self, Q: Polynomial) -> int:
        """Return the largest q a + (q + 1) b of a term x^a y^b Y^j, or -1 if there is none."""
        return max((self.q * u[0] + (self.q + 1) * u[1] for u in Q.terms), default=-1)

    def reduced(self, Q: Polynomial) -> Polynomial:
        """Return the polynomial of degree below q in y that equals this one on the curve."""
        ring, q = Q.ring, self.q
        checks.room("reducing this polynomial on the curve", self.pole_order(Q), 2**18)
        x, y, *_ = ring.gens()
        while high := {(u[0], u[1] - q, *u[2:]): c for u, c in Q.terms.items() if u[1] >= q}:
            Q -= ring.from_terms(high) * (y**q + y - x ** (q + 1))
        return Q

    def table(self, Q: Polynomial, spare: int = 0) -> Matrix:
        """Return the table of a polynomial in x, y and Y.

        :param spare: The pole order of a function that may be put for Y in place.
        """
        q, terms = self.q, self.reduced(Q).terms
        js, poles = [u[2] for u in terms], [q * u[0] + (q + 1) * u[1] for u in terms]
        width = max((u + j * spare for j, u in zip(js, poles, strict=True)), default=0) + 1
        checks.room("this polynomial", (height := max(js, default=0) + 1) * width)
        table = self.K.zeros((height, width))
        table[js, poles] = self.domain.raw(terms.values())
        return table

    def polynomial(self, table: Matrix) -> Polynomial:
        """Undo :meth:`table`. A single vector gives a function, in x and y alone."""
        places = np.nonzero(~self.K.is_zero(table))
        *js, poles = (each.tolist() for each in places)
        powers = ((*self.exponents(u), *j) for u, *j in zip(poles, *js, strict=True))
        terms = dict(zip(powers, self.domain.elements(table[places]), strict=True))
        return (self.with_y if js else self.ring).from_terms(terms)

    def in_x(self, coefficients: Vector) -> Polynomial:
        """Return the polynomial in x with these ascending coefficients, as a function."""
        spread = self.K.zeros(self.q * len(coefficients))
        spread[:: self.q] = coefficients
        return self.polynomial(spread)

    def __reduce__(self) -> tuple[Any, ...]:
        return HermitianCurve, (self.domain,)
