"""Pseudo-division and subresultants, over any coefficients and with no evaluation points.

The source is Cohen, *A Course in Computational Algebraic Number Theory*, section 3.3.
"""

from __future__ import annotations

from ... import _terms
from ..._kernels import bivariate, products
from ..._support import checks
from ..element import Poly
from .basics import coefficient, derivative, is_constant, leading


def pseudo_divmod(f: Poly, g: Poly, index: int) -> tuple[Poly, Poly]:
    ring, degree, c = f.ring, g.flat_degrees[index], leading(g, index)
    spare = max(f.flat_degrees[index] - degree + 1, 0)
    if ring.ground.is_field and is_constant(c) and not any(g.flat_degrees[index + 1 :]):
        return divmod(f * c**spare, g)
    quotient = ring.zero()
    while (gap := f.flat_degrees[index] - degree) >= 0:
        term = leading(f, index) * ring.gens()[index] ** gap
        quotient, f, spare = quotient * c + term, f * c - term * g, spare - 1
    return quotient * c**spare, f * c**spare


def subresultants(f: Poly, g: Poly, index: int) -> tuple[Poly, Poly]:
    """Return the last nonzero subresultant of two nonzero polynomials, and their resultant."""
    m, n, sign = f.flat_degrees[index], g.flat_degrees[index], 1
    if m < n:
        f, g, m, n, sign = g, f, n, m, (-1) ** (m * n)
    lead = scale = f.ring.one()
    while n > 0:
        gap, sign = m - n, sign * (-1) ** (m * n)
        f, g = g, _pseudo_remainder(f, g, index) / (lead * scale**gap)
        if not g:
            return f, g
        lead, m, n = leading(f, index), n, g.flat_degrees[index]
        scale = _quotient_of_powers(lead, scale, gap)
    found = _quotient_of_powers(g, scale, m)
    return g, found if sign > 0 else -found


def _quotient_of_powers(u: Poly, v: Poly, exponent: int) -> Poly:
    """Return u^e / v^(e - 1)."""
    return u**exponent / v ** (exponent - 1) if exponent > 1 else (v, u)[exponent]


def _pseudo_remainder(f: Poly, g: Poly, index: int) -> Poly:
    """Return the remainder of :func:`pseudo_divmod`, where f has at least the degree of g."""
    if f.ring.dense:
        K, (F, G) = f.ring.domain.K, (h.rows if index else h.rows.T.copy() for h in (f, g))
        if not products.is_long(K, F.shape[1] + (len(F) - len(G)) * G.shape[1], G.shape[1], 1):
            R = bivariate.pseudo_remainder(K, F, G)
            return f.ring.from_rows(R if index else R.T)
    return pseudo_divmod(f, g, index)[1]


def resultant(f: Poly, g: Poly, index: int) -> Poly:
    if not f or not g:
        return f.ring.zero()
    if f.ring.ground.is_unknown:
        return _by_minors(f, g, index)
    if f.ring.dense:
        (a, b), (c, d) = f.flat_degrees, g.flat_degrees
        checks.room(
            "this resultant",
            (a * d + b * c + 1) * (min(f.flat_degrees[index], g.flat_degrees[index]) > 0),
        )
    return subresultants(f, g, index)[1]


def _by_minors(f: Poly, g: Poly, index: int) -> Poly:
    """Expand Sylvester's determinant. Unlike Euclid's algorithm, that tests nothing for zero."""
    m, n = f.flat_degrees[index], g.flat_degrees[index]
    rows = [
        {shift + i: coefficient(h, index, degree - i) for i in range(degree + 1)}
        for h, degree, count in ((f, m, n), (g, n, m))
        for shift in range(count)
    ]
    return _terms.determinant(rows, f.ring.one())


def discriminant(f: Poly, index: int) -> Poly:
    n, slope = f.flat_degrees[index], derivative(f, index)
    if n < 1:
        raise ValueError(
            f"the polynomial {checks.brief(f)} has no {f.ring.variables[index]}, and so no "
            "discriminant in it; name a variable that occurs"
        )
    if not slope:
        return slope
    # In characteristic p the derivative may have a degree below n - 1.
    c, lost = leading(f, index), n - 1 - slope.flat_degrees[index]
    return resultant(f, slope, index) * c**lost / c * int((-1) ** (n * (n - 1) // 2))
