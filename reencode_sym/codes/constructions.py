"""New spaces from old. See Huffman and Pless, *Fundamentals of Error-Correcting Codes*, 1.5.

Each keeps the form of a Reed-Solomon code where it can.
"""

from __future__ import annotations

import numpy as np

from .._kernels import linear, vectors
from .._kernels.barycentric import differences
from ..fields import Domain, Field, domain_of
from .evaluation import Evaluation
from .spaces import Space, Systematic


def dual(space: Space) -> Space:
    if isinstance(space, Evaluation) and space.k < space.n:
        return space.without([], space.n - space.k, space.dual_multipliers)
    if 2 * space.k <= space.n:
        return Systematic.orthogonal_to(space.domain, space.basis())
    return Systematic.spanned_by(space.domain, space.checks())


def punctured(space: Space, dropped: list[int]) -> Space:
    if isinstance(space, Evaluation):
        return space.without(dropped, min(space.k, space.n - len(dropped)), space.column)
    return Systematic.spanned_by(space.domain, np.delete(space.basis(), dropped, axis=1))


def shortened(space: Space, dropped: list[int]) -> Space:
    if isinstance(space, Evaluation) and len(dropped) < space.k:
        factors = differences(space.K, space.xs, space.xs[dropped])
        return space.without(dropped, space.k - len(dropped), space.to_symbols(factors))
    if 2 * space.k > space.n:
        return Systematic.orthogonal_to(space.domain, np.delete(space.checks(), dropped, axis=1))
    K, basis = space.domain.K, space.basis()
    rows = vectors.matmul(K, linear.null_space(K, basis[:, dropped].T), basis)
    return Systematic.spanned_by(space.domain, np.delete(rows, dropped, axis=1))


def extended(space: Space) -> Systematic:
    K, known = space.domain.K, space.systematic()
    sums = vectors.matmul(K, known.parity, K.ones((space.n - space.k, 1)))
    last = vectors.negate(K, vectors.add(K, sums, K.ones(sums.shape)))
    return Systematic(space.domain, known.information, np.hstack([known.parity, last]))


def schur_product(first: Space, second: Space) -> Space:
    """Span the products of rows. They are reduced as they come, and may soon fill the space."""
    if isinstance(first, Evaluation) and first.is_beside(second):
        multipliers = vectors.multiply(first.K, first.column, second.column)
        return first.without([], min(first.k + second.k - 1, first.n), multipliers)
    K, n, factors = first.domain.K, first.n, second.basis()
    rows = K.zeros((0, n))
    for row in first.basis():
        rows = np.vstack([rows, vectors.multiply(K, factors, row)])
        if len(rows) >= 2 * n:
            rows, pivots = linear.echelon_form(K, rows)
            if len(rows := rows[: len(pivots)]) == n:
                break
    return Systematic.spanned_by(first.domain, rows)


def read_subfield(large: Domain, subfield: Field | None) -> Domain:
    """Return a field that lies in the large one: by default, its prime field."""
    return domain_of(large.field.below(large.sibling(large.p) if subfield is None else subfield))
