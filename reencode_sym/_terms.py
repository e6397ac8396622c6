"""Polynomials as dicts from tuples of exponents to nonzero coefficients.

A coefficient is any object with Python's arithmetic operators, and is false if it is zero. Terms
are ordered by the exponent of the last variable, then by that of the one before, and so on.
"""

from __future__ import annotations

import heapq
import itertools
import math
import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, TypeAlias, TypeVar

T = TypeVar("T")

Powers: TypeAlias = tuple[int, ...]
Terms: TypeAlias = dict[Powers, Any]


def rank(powers: Powers) -> Powers:
    """Return what orders monomials."""
    return powers[::-1]


ORDERS: dict[str, Callable[[Powers], Powers]] = {
    "degrevlex": lambda u: (sum(u), *(-e for e in reversed(u))),
    "deglex": lambda u: (sum(u), *u),
    "lex": lambda u: u,
    "invlex": rank,
}
"""What sorts monomials in each order, under SageMath's names. The backends' own is the last."""


def collect(terms: Iterable[tuple[Powers, Any]]) -> Terms:
    """Add up terms."""
    total: Terms = {}
    for powers, c in terms:
        total[powers] = total[powers] + c if powers in total else c
    return {powers: c for powers, c in total.items() if c}


def degrees(f: Terms, count: int) -> Powers:
    """Return the degree in each of so many variables."""
    return tuple(map(max, zip(*f, strict=True))) or (-1,) * count


def multiply(f: Terms, g: Terms) -> Terms:
    return collect(
        (tuple(map(operator.add, u, v)), c * d) for u, c in f.items() for v, d in g.items()
    )


def grouped(f: Terms, variable: int) -> dict[int, Terms]:
    """Return the coefficient of each power of a variable that occurs."""
    groups: dict[int, Terms] = {}
    for u, c in f.items():
        groups.setdefault(u[variable], {})[(*u[:variable], 0, *u[variable + 1 :])] = c
    return groups


def hasse(f: Terms, orders: Powers) -> Terms:
    return collect(
        (tuple(map(operator.sub, u, orders)), c * math.prod(map(math.comb, u, orders)))
        for u, c in f.items()
        if all(map(operator.ge, u, orders))
    )


def divide(
    f: Terms,
    g: Terms,
    quotient: Callable[[Any, Any], Any],
    exact: bool,
    rank: Callable[[Powers], Powers] = rank,
) -> tuple[Terms, Terms]:
    """Return q and r with f = q g + r, where the leading term of g divides no term of r.

    ``quotient`` divides coefficients, or returns None. If ``exact``, stop at the first term of r.
    """
    lead, left = max(g, key=rank), dict(f)
    q: Terms = {}
    r: Terms = {}
    pending = [(tuple(-e for e in rank(u)), u) for u in f]
    heapq.heapify(pending)
    while pending and not (exact and r):
        if not (c := left.pop(u := heapq.heappop(pending)[1])):
            continue
        shift = tuple(map(operator.sub, u, lead))
        if min(shift) < 0 or (factor := quotient(c, g[lead])) is None:
            r[u] = c
            continue
        q[shift] = factor
        for v, d in g.items():
            if v != lead:
                if (w := tuple(map(operator.add, shift, v))) not in left:
                    heapq.heappush(pending, (tuple(-e for e in rank(w)), w))
                left[w] = left.get(w, 0) - factor * d
    return q, r


def power(multiply: Callable[[T, T], T], base: T, exponent: int) -> T:
    """Square and multiply, under any product. The exponent is at least 1."""
    result = base
    for bit in bin(exponent)[3:]:
        result = multiply(result, result)
        result = multiply(result, base) if bit == "1" else result
    return result


def determinant(rows: Sequence[Mapping[int, T]], one: T) -> T:
    """Expand by minors, with no test for zero. A row has its entries by column, or lacks a zero."""
    minors: dict[int, Any] = {0: one}  # of the rows so far, by the bits of their columns
    for row in rows:
        smaller, minors = minors, {}
        for (columns, minor), (j, c) in itertools.product(smaller.items(), row.items()):
            if (key := columns | 1 << j) != columns:
                term = -(minor * c) if (columns >> j).bit_count() % 2 else minor * c
                minors[key] = minors[key] + term if key in minors else term
    return next(iter(minors.values()), one - one)  # type: ignore[no-any-return, operator]
