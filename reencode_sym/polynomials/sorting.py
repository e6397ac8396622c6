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
    terms = sorted_terms(f, _terms.rank)
    return max((sum(u) for u, _ in terms), default=-1), terms


def _from_the_top(labels: list[int]) -> list[int]:
    return list(itertools.dropwhile(operator.not_, reversed(labels)))


def sorted_terms(f: Poly, rank: Callable[[Any], Any]) -> list[tuple[Any, Any]]:
    """Return the rank of each monomial, with what sorts its coefficient, from the greatest down."""
    key = (lambda c: c.to_integer()) if f.ring.ground.domain else str
    return sorted(((rank(u), key(c)) for u, c in f.terms.items()), reverse=True)
