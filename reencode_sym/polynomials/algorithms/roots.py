"""Roots in one variable, and polynomials in X that are roots in Y."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..._kernels import bivariate
from ..._kernels import roots as kernel
from ..element import Poly
from ..sorting import simplicity
from .basics import Subring, divides, inward, leading, valuation
from .factoring import factor


def roots(f: Poly) -> list[tuple[Any, int]]:
    """Return the roots in the base ring, and their multiplicities, of a nonzero polynomial in X."""
    ring = f.ring
    if ring.ground.domain and not ring.base:
        line = Subring(f)
        found = line.ring.backend.roots(line.into(f).data)
        found = found if ring.ground.is_unknown else sorted(found)
        return [(ring.ground.show(x), exponent) for x, exponent in found]
    if (Q := inward(f)).ring.dense and ring.split:
        Y = Q.ring.gens()[1]
        found = [(g, valuation(Q, Y - g)[0]) for g in y_roots(Q, Q.flat_degrees[0])]
    else:
        found = sorted(_from_factors(Q, ring.split), key=lambda pair: simplicity(pair[0]))
    found = [(ring.to_base(ring.new(root.data)), exponent) for root, exponent in found]
    return sorted(found) if all(getattr(x, "is_number", False) for x, _ in found) else found


def y_roots(Q: Poly, max_degree: int) -> list[Any]:
    """Return the Y-roots of a nonzero polynomial up to a degree, by Roth and Ruckenstein.

    They stay in its ring, since a copy in F[X] would cost a decoder as much as all else.
    """
    ring = Q.ring
    if not ring.dense:
        found = [ring.new(f.data) for f, _ in _from_factors(inward(Q), 1)]
        return sorted((f for f in found if simplicity(f)[0] <= max_degree), key=simplicity)
    domain = ring.domain
    if Q.rows.shape[1] == 1:
        labels = sorted(domain.labels(domain.roots(Q.rows[:, 0].copy())))
        return [ring.constant(domain.of_label(label)) for label in labels]
    # At a root, some other term must reach the degree of the one with the highest power of Y.
    sizes = bivariate.row_lengths(domain.K, Q.rows)
    slopes = (sizes[:-1] - sizes[-1]) // np.arange(len(sizes) - 1, 0, -1)
    count = min(max_degree, int(slopes.max(initial=0))) + 1
    # Two terms too many show at little cost most of the series that are no polynomials.
    series = kernel.candidates(domain.K, Q.rows, count + 2, domain.roots)
    short = (ring.from_vector(s) for s in series if domain.K.is_zero(s[count:]).all())
    found = [f for f in short if kernel.is_root(domain.K, Q.rows, f.rows.ravel())]
    return sorted(found, key=lambda f: (f.rows.size, domain.labels(f.rows[:, ::-1])))


def _from_factors(f: Poly, index: int) -> list[tuple[Poly, int]]:
    """Return the roots in a variable, from the factors of degree 1 whose coefficient is a unit."""
    variable = f.ring.gens()[index]
    linear = [(g, leading(g, index), e) for g, e in factor(f) if g.flat_degrees[index] == 1]
    return [(variable - g / c, exponent) for g, c, exponent in linear if divides(c, g)]
