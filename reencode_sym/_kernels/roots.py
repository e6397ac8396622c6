"""Y-roots of a polynomial in X and Y, by the algorithm of Roth and Ruckenstein."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from . import bivariate, products
from .arrays import Element, Matrix, Vector
from .contexts import Context
from .jit import kernel, spend
from .products import add_product
from .vectors import length


def candidates(
    K: Context, Q: Matrix, count: int, find_roots: Callable[[Vector], Vector]
) -> list[Vector]:
    """Return at most deg_Y Q polynomials, among them every Y-root with ``count`` coefficients.

    ``find_roots`` gives the distinct roots of a nonzero univariate polynomial. A candidate may be
    only the start of a power series, so the caller must check it.
    """
    if lowest := int(K.is_zero(Q).all(axis=1).argmin()):  # 0 is a root, often a repeated one
        others = candidates(K, Q[lowest:], count, find_roots)
        return [K.zeros(count), *(series for series in others if not K.is_zero(series).all())]
    if not count:
        return [K.zeros(0)]
    found = []
    pending = [(_without_x(K, Q), K.zeros(count), 0)]
    while pending:
        Q, prefix, depth = pending.pop()
        for root in find_roots(Q[:, 0].copy()):
            series, shifted = prefix.copy(), Q.copy()
            series[depth] = root
            multiplicity = _recentre(K, shifted, series[depth:], count - depth)
            # The subtree of a root of multiplicity d divides by at most X^d at each level.
            precision = multiplicity * (count - depth)
            shifted = shifted[: precision + 1, :precision]
            known = 1
            if multiplicity == 1 or K.compiled:  # a field of unknowns has no known characteristic
                shifted = bivariate.pad(K, shifted, len(shifted), precision)
                known = _follow(K, series[depth:], shifted, multiplicity)
            if depth + known == count:
                found.append(series)
            else:
                rest = _without_x(K, _stretch(K, shifted, known, precision))
                pending.append((rest, series, depth + known))
    return found


def is_root(K: Context, Q: Matrix, f: Vector) -> bool:
    """Whether Q(X, f) = 0."""
    if products.is_long(K, len(f), Q.shape[1], 2):
        return bool(K.is_zero(bivariate.compose(K, list(Q[:, None]), f[None])).all())
    return _is_root(K, bivariate.pad(K, Q, len(Q), Q.shape[1] + len(f)), f, Q.shape[1])


@kernel
def _is_root(K: Context, Q: Matrix, f: Vector, width: int) -> bool:
    # Horner's rule gives the quotient by Y - f, and if that is exact it is no wider than Q.
    work = 0
    for j in range(len(Q) - 1, 0, -1):
        work = spend(work, add_product(K, Q[j - 1], Q[j], f))
        if length(K, Q[j - 1]) > width:
            return False
    return length(K, Q[0]) == 0


def _follow(K: Context, series: Vector, Q: Matrix, multiplicity: int) -> int:
    """Continue the root 0 of Q(0, Y) until it splits, shift Q by it, and count the terms known."""
    p, m, spacing, turns = 0, 1, 1, 0
    if multiplicity > 1:
        p, m = K.field_size
        while multiplicity % (spacing * p) == 0:
            spacing, turns = spacing * p, (turns - 1) % m
    spare = K.from_integers([multiplicity // spacing] * (multiplicity + 1))
    return _extend(K, series, Q, spare, spacing, p if turns else 0, turns)


def _stretch(K: Context, Q: Matrix, step: int, precision: int) -> Matrix:
    """Return Q(X, X^step * Y) modulo X^precision."""
    Q = Q[: (precision - 1) // step + 1]
    out = K.zeros((len(Q), min(Q.shape[1] + len(Q) * step, precision)))
    for j, row in enumerate(Q):
        out[j, j * step :][: len(row)] = row[: precision - j * step]
    return out


def _without_x(K: Context, Q: Matrix) -> Matrix:
    """Divide a nonzero polynomial by the highest power of X that divides it."""
    return np.ascontiguousarray(Q[:, int(K.is_zero(Q).all(axis=0).argmin()) :])


@kernel
def _recentre(K: Context, Q: Matrix, series: Vector, terms: int) -> int:
    """Shift Y by ``series[0]``, a d-fold root of Q(0, Y), up to Y^(d terms). Return d."""
    multiplicity = work = 0
    for lowest in range(len(Q)):
        for j in range(len(Q) - 2, lowest - 1, -1):
            K.axpy(Q[j], series[0], Q[j + 1])
        if not multiplicity and not K.is_zero(Q[lowest, 0]):
            multiplicity = lowest
        if multiplicity and lowest >= multiplicity * terms:
            break
        work = spend(work, Q.size)
    return multiplicity


@kernel
def _extend(
    K: Context, series: Vector, Q: Matrix, spare: Vector, spacing: int, p: int, turns: int
) -> int:
    """Fill in ``series[1:]`` for as long as the root keeps its multiplicity d.

    It does at degree i if the lowest terms of Q(X, X^i Y) are a multiple of (Y - c)^d. Let d be
    e * ``spacing``, where that is a power of p and e is prime to p. Then the second term of
    (Y - c)^d is -e c^spacing Y^(d - spacing), and so many ``turns`` of Frobenius's map give c.
    ``spare`` has d + 1 entries, and comes filled with e.
    """
    d, work = len(spare) - 1, 0
    precision, factor = d * len(series), K.neg(K.inv(K.mul(spare[0], Q[d, 0])))
    for degree in range(1, len(series)):
        c = K.mul(Q[d - spacing, spacing * degree], factor)
        for _ in range(turns):
            base = c
            for _ in range(p - 1):
                c = K.mul(c, base)
        if d > 1 and not _stays_whole(K, Q, degree, c, spare):
            return degree
        series[degree] = c
        # Substitute Y + c * X^degree for Y. Row j matters only modulo X^(precision - j * degree).
        top = min(len(Q) - 1, (precision - 1) // degree)
        for lowest in range(top):
            for j in range(top - 1, lowest - 1, -1):
                start, stop = max(d - j - 1, 0) * degree, precision - (j + 1) * degree
                K.axpy(Q[j][start + degree :], c, Q[j + 1][start:stop])
        work = spend(work, top * top * precision)
    return len(series)


@kernel
def _stays_whole(K: Context, Q: Matrix, degree: int, c: Element, spare: Vector) -> bool:
    """Whether Q(X, X^degree Y) starts with a multiple of X^(d degree) (Y - c)^d."""
    d = len(spare) - 1
    K.fill(spare, K.zero)
    spare[d] = Q[d, 0]
    for j in range(d - 1, -1, -1):
        K.grow(spare[j:], K.neg(c))
    for j in range(d):
        row = Q[j][(d - j) * (degree - 1) :]  # the step before has cleared the rest
        if length(K, row[: d - j]) or not K.is_zero(K.add(row[d - j], K.neg(spare[d - j]))):
            return False
    return True
