"""The orders in which polynomials are compared, and in which factors and roots are listed."""

from __future__ import annotations

import itertools
import operator
from collections.abc import Callable
from typing import Any

from .. import _terms
from .element import Poly


def simplicity(f: Poly) -> tuple[Any, ...]:
    """Return what sorts polynomials: by degree, then by their terms from the leading one down."""
    if f.ring.dense and f:  # the labels, with the place of the last, compare as the terms do
        rows = [_from_the_top(row) for row in f.ring.domain.labels(f.rows)]
        return (
            max(j + len(row) - 1 for j, row in enumerate(rows) if row),
            len(rows),
            [(len(row), row) for row in rows[::-1]],
        )
    if f.ring.is_line:
        return f.flat_degrees[0], f.ring.backend.labels(f.data)[::-1]
    return max(map(sum, f.terms), default=-1), sorted_terms(f, _terms.rank)


def _from_the_top(labels: list[int]) -> list[int]:
    return list(itertools.dropwhile(operator.not_, reversed(labels)))


def sorted_terms(f: Poly, rank: Callable[[Any], Any]) -> list[tuple[Any, Any]]:
    """Return the rank of each monomial, with what sorts its coefficient, from the greatest down."""
    ground, terms = f.ring.ground, f.terms
    if ground.domain:
        terms = {u: c.to_integer() for u, c in terms.items()}
    elif ground.field.is_Composite:  # indeterminates have no order
        terms = {u: str(c) for u, c in terms.items()}
    else:
        terms = terms or {f.ring.origin: 0}  # so that 0 is above the negative numbers
    return sorted(((rank(u), c) for u, c in terms.items()), reverse=True)
