"""Greatest common divisors in two variables over a finite field.

This is Brown's algorithm, which interpolates the gcds at values of X ("On Euclid's algorithm and
the computation of polynomial greatest common divisors", 1971).
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..._kernels import bivariate, euclid, univariate, vectors
from ..._kernels.arrays import Matrix, Vector
from ..._kernels.barycentric import Nodes
from ..backends import Multivariate
from ..conversion import embedded
from ..element import Poly
from . import elimination
from .basics import extended, leading, normal


def gcd(f: Poly, g: Poly) -> Poly:
    """Return the monic gcd of two polynomials that are not zero."""
    if len(f.rows) == len(g.rows) == 1:
        return _in_x(f, g)
    if f.rows.shape[1] == g.rows.shape[1] == 1:
        return swap(_in_x(swap(f), swap(g)))
    common = content(g, content(f))
    if min(len(f.rows), len(g.rows)) == 1:
        return common
    found = _by_values(f, g)
    found = found or primitive(_with_few_values(f, g))
    return normal(found if common.rows.size == 1 else common * found)


def _with_few_values(f: Poly, g: Poly) -> Poly:
    """Return the gcd, up to a factor in X, where the field has run out of good values."""
    ring, domain = f.ring, f.ring.domain
    if domain.degree == 1 and domain.p > 2:  # extensions of GF(2) are quicker than FLINT
        flint = Multivariate(domain, 2)
        return ring.from_terms(flint.terms(flint.gcd(*(flint.from_terms(h.terms) for h in (f, g)))))
    wanted = 4 * min(f.rows.shape[1], g.rows.shape[1]) + 16
    if domain.order >= wanted:
        return elimination.subresultants(f, g, 1)[0]
    degree = next(m for m in range(2, wanted) if domain.order**m >= wanted)
    return embedded(gcd(extended(f, degree), extended(g, degree)), ring)


def swap(f: Poly) -> Poly:
    """Return f(Y, X)."""
    return f.ring.from_rows(f.rows.T)


def content(f: Poly, start: Poly | None = None) -> Poly:
    """Return the monic gcd of the coefficients of the powers of Y, and of ``start``."""
    found, K = start or f.ring.zero(), f.ring.domain.K
    if found.rows.size != 1 and _is_short(f.ring, max(f.rows.shape[1], found.rows.size)):
        rows = bivariate.stack(K, [*f.rows, found.rows.ravel()])
        return f.ring.from_vector(euclid.content(K, rows))
    for row in f.rows[::-1]:
        if found.rows.size == 1:
            break
        found = _in_x(found, f.ring.from_vector(row))
    return found


def primitive(f: Poly) -> Poly:
    """Return f without its factors in X alone."""
    K, rows = f.ring.domain.K, f.rows
    common = euclid.content(K, rows) if _is_short(f.ring, rows.shape[1]) else content(f).rows[0]
    return f.ring.from_rows(bivariate.divide(K, rows, common)[0]) if len(common) > 1 else f


def values(f: Poly, xs: Vector) -> Matrix:
    """Return the coefficients of f(x, Y), in a row for each x."""
    return univariate.evaluate(f.ring.domain.K, f.rows, xs).T


def _is_short(ring: Any, size: int) -> bool:
    """Whether Euclid's quadratic algorithm beats FLINT's at this length."""
    K = ring.domain.K
    return size < 16 or (K.compiled and size * K.pace < 1000 * ring.domain.degree)


def _in_x(f: Poly, g: Poly) -> Poly:
    if not f or not g:
        return normal(f + g)
    K, size = f.ring.domain.K, min(f.rows.size, g.rows.size)
    if _is_short(f.ring, size):
        if max(f.rows.size, g.rows.size) > 1000 + size:
            f, g = (g, f % g) if f.rows.size > size else (f, g % f)
            return _in_x(f, g)
        return f.ring.from_rows(euclid.gcds(K, f.rows, g.rows)[0])
    line = f.ring.line
    u, v = (line.from_vector(h.rows[0]).data for h in (f, g))
    return f.ring.coerce(line.new(line.backend.gcd(u, v)))


def _by_values(f: Poly, g: Poly) -> Poly | None:
    """Return the primitive part of the gcd, or None if the values of X run out."""
    ring, domain, K = f.ring, f.ring.domain, f.ring.domain.K
    needed = min(f.rows.shape[1], g.rows.shape[1])
    # Two values mostly show that the gcd is 1, but a few dozen cost little more.
    for count in (2, needed + 4, 4 * needed + 16)[needed <= min(domain.order, 64) :]:
        if count > 2 and needed > domain.order:
            break
        xs = K.from_labels(np.arange(1, min(count, domain.order) + 1) % min(domain.order, 2**62))
        F, G = values(f, xs), values(g, xs)
        images, sizes = euclid.gcds(K, F, G)
        if not (usable := ~(K.is_zero(F[:, -1]) & K.is_zero(G[:, -1]))).any():
            continue
        if (size := sizes[usable].min()) == 1:
            return ring.one()
        if len(lucky := np.flatnonzero(usable & (sizes == size))[:needed]) < needed:
            continue
        # Give each monic image the leading coefficient of a multiple of the gcd.
        lead = _in_x(leading(f, 1), leading(g, 1))
        scaled = vectors.multiply(K, images[lucky, :size].T, values(lead, xs[lucky])[:, 0])
        nodes = Nodes(K, xs[lucky])
        found = primitive(ring.from_rows(nodes.interpolate(scaled)))
        if all(bivariate.divide_exactly(K, h.rows, found.rows) is not None for h in (f, g)):
            return found
    return None
