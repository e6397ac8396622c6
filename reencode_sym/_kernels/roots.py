"""Y-roots of a polynomial in X and Y, by the algorithm of Roth and Ruckenstein."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from . import bivariate, products
from .arrays import Matrix, Vector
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
    found = []
    pending = [(_without_x(K, Q), K.zeros(count), 0)]
    while pending:
        Q, prefix, depth = pending.pop()
        if depth == count:
            found.append(prefix)
            continue
        for root in find_roots(Q[:, 0].copy()):
            series, shifted = prefix.copy(), Q.copy()
            series[depth] = root
            multiplicity = _recentre(K, shifted, series[depth:], count - depth)
            # The subtree of a root of multiplicity d divides by at most X^d at each level.
            precision = multiplicity * (count - depth)
            shifted = shifted[: precision + 1, :precision]
            if multiplicity == 1:
                _extend(K, series[depth:], bivariate.pad(K, shifted, len(shifted), precision))
                found.append(series)
            elif depth + 1 == count:
                found.append(series)
            else:
                pending.append(
                    (_without_x(K, _stretch(K, shifted)[:, :precision]), series, depth + 1)
                )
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


def _stretch(K: Context, Q: Matrix) -> Matrix:
    """Return Q(X, X * Y)."""
    out = K.zeros((len(Q), Q.shape[1] + len(Q)))
    for j, row in enumerate(Q):
        out[j, j : j + len(row)] = row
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
def _extend(K: Context, series: Vector, Q: Matrix) -> None:
    """Fill in ``series[1:]`` with the power series that continues the simple root 0 of Q(0, Y)."""
    size, factor = len(series), K.neg(K.inv(Q[1, 0]))
    work = 0
    for degree in range(1, size):
        c = series[degree] = K.mul(Q[0, degree], factor)
        # Substitute Y + c * X^degree for Y. Row j matters only modulo X^(size - j * degree).
        top = min(len(Q) - 1, (size - 1) // degree)
        for lowest in range(top):
            for j in range(top - 1, lowest - 1, -1):
                K.axpy(Q[j][degree:], c, Q[j + 1][: size - (j + 1) * degree])
        work = spend(work, top * top * size)
