"""Roots in X, and polynomials in X that are roots in Y."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from .._kernels import bivariate, contexts
from .._kernels import roots as kernel
from . import elimination, modular
from .factorization import simplicity

if TYPE_CHECKING:
    from .polynomial import Polynomial


def roots(f: Polynomial) -> list[tuple[Any, int]]:
    """Return the roots of a nonzero polynomial in X, with their multiplicities."""
    if f.ring.dense:
        domain = f.ring.domain
        label = contexts.flint_context(*domain.key).label
        return sorted((domain.Element(label(x)), int(e)) for x, e in modular.to_flint(f).roots())
    found = [(root.coefficient(0), exponent) for root, exponent in _from_factors(f, 0)]
    numbers = f.ring.scalars.p or all(x.is_number for x, _ in found)
    return sorted(found) if numbers else found


def y_roots(Q: Polynomial, max_degree: int) -> list[Polynomial]:
    """Return the Y-roots of a nonzero polynomial up to a degree, by Roth and Ruckenstein."""
    ring = Q.ring
    if not ring.dense:
        found = [f for f, _ in _from_factors(Q, 1) if f.degree() <= max_degree]
        return sorted(found, key=simplicity)
    domain = ring.domain
    if Q.rows.shape[1] == 1:
        return list(map(ring, sorted(domain.labels(domain.roots(Q.rows[:, 0].copy())))))
    # At a root, some other term must reach the degree of the one with the highest power of Y.
    sizes = bivariate.row_lengths(domain.K, Q.rows)
    slopes = (sizes[:-1] - sizes[-1]) // np.arange(len(sizes) - 1, 0, -1)
    count = min(max_degree, int(slopes.max(initial=0))) + 1
    # Two terms too many show at little cost most of the series that are no polynomials.
    series = kernel.candidates(domain.K, Q.rows, count + 2, domain.roots)
    short = (ring.from_vector(s) for s in series if domain.K.is_zero(s[count:]).all())
    found = [f for f in short if kernel.is_root(domain.K, Q.rows, f.rows.ravel())]
    return sorted(found, key=lambda f: (f.rows.size, domain.labels(f.rows[:, ::-1])))


def _from_factors(f: Polynomial, index: int) -> list[tuple[Polynomial, int]]:
    """Return the roots in a variable, from the factors of degree 1 whose coefficient is a unit."""
    variable = f.ring.gens()[index]
    linear = [
        (g, elimination.leading(g, index), e) for g, e in f.factor() if g.degree(variable) == 1
    ]
    return [(variable - g / c, exponent) for g, c, exponent in linear if c.divides(g)]
