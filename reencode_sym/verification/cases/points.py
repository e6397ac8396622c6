"""Find the points of a case in a finite field."""

from __future__ import annotations

import dataclasses
import itertools
import math
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

from ...fields import Domain
from ...finite_field import FiniteField
from ...polynomials import ring_of
from ..draws import special
from ..draws.dice import Dice
from .algebra import Form
from .case import Case, Equation, unknowns_of
from .values import Value

Point: TypeAlias = list[Any]
"""An element for each unknown."""

_TRIES, _MOST_LISTED = 6, 2500  # in each field; and the values that are tried one by one
_PRIMES = (101, 257, 263, 269, 271, 277, 281, 1009, 1013, 1019, 1021, 10007, 10009, 65521)
_DEGREES, _LARGEST_EXTENSION = (1, 2, 3, 4, 5, 6, 8, 12), 2**64


def fields_of(case: Case) -> Iterator[Domain]:
    """Yield some fields that the case allows, in which it is likely to have a point."""
    if case.p:
        degrees = (m for m in _DEGREES if m == 1 or case.p**m <= _LARGEST_EXTENSION)
        return (FiniteField(case.p**m).domain for m in degrees)
    return (FiniteField(p).domain for p in _PRIMES if str(p) not in case.nonzero)


def some(case: Case, domain: Domain, count: int, dice: Dice) -> Iterator[Point]:
    """Yield points from a few random tries. In every other try, the elements may be special."""
    for turn in range(_TRIES):
        dice.elements.clear()
        start = (
            special.element(dice, domain) if turn % 2 else domain.of_label(dice.pick(domain.order))
            for _ in range(count)
        )
        yield from itertools.islice(_through(case, domain, list(start)), 1)


def every(case: Case, domain: Domain, count: int) -> Iterator[Point] | None:
    """Yield each point with 0 for the unknowns that the case leaves open, if they are few."""
    equations = (*case.solved, *case.chain)
    forms = [*(equation.form for equation in equations), *case.forms]
    free = {i for f in forms for i in unknowns_of(f)} - {e.unknown for e in equations}
    free -= {0} if case.generator else set()
    if domain.order ** len(free) > _MOST_LISTED:
        return None
    lists = itertools.product(*(range(domain.order if i in free else 1) for i in range(count)))
    return (x for ys in lists for x in _through(case, domain, list(map(domain.of_label, ys))))


def has_none(case: Case, domain: Domain, count: int) -> bool:
    """Whether a search of all values shows that the case, or its chain alone, has no point."""
    used = {i for equation in case.chain for i in unknowns_of(equation.form)}
    nonzero = {str(g): g for g in case.forms if used.issuperset(unknowns_of(g))}
    for part in (dataclasses.replace(case, solved=(), nonzero=nonzero), case):
        if (points := every(part, domain, count)) and next(points, None) is None:
            return True
    return False


def label_at(value: Value, domain: Domain, point: Point) -> int:
    top, bottom = (_at(f, domain, point) for f in (value.top, value.bottom))
    return int((top / bottom).to_integer())


def _through(case: Case, domain: Domain, start: Point) -> Iterator[Point]:
    """Yield the points that agree with a start, but for the unknowns that have equations."""
    if case.generator:
        start[0] = domain.of_label(domain.root)
    equations = (*reversed(case.chain), *reversed(case.solved))
    terms = sum(len(e.initial) + len(e.tail) for e in equations) + sum(map(len, case.forms))
    case.algebra.spend(30 + 5 * len(start) + 10 * terms + 100 * len(case.chain))
    for point in _solutions(equations, domain, start):
        if all(_at(g, domain, point) for g in case.forms):
            yield point


def _solutions(equations: Sequence[Equation], domain: Domain, point: Point) -> Iterator[Point]:
    if not equations:
        yield point
        return
    equation, i = equations[0], equations[0].unknown
    if not (initial := _at(equation.initial, domain, point)):
        return
    coefficients, tail, x = [], equation.tail, equation.tail.context().gen(i)
    for _ in range(equation.degree):
        tail, lowest = divmod(tail, x)
        coefficients.append(_at(lowest, domain, point) / initial)
    roots = [-coefficients[0]]
    if equation.degree > 1:
        roots = ring_of(domain).line([*coefficients, domain.integer(1)]).roots(False)
    for root in roots:
        yield from _solutions(equations[1:], domain, [*point[:i], root, *point[i + 1 :]])


def _at(f: Form, domain: Domain, point: Point) -> Any:
    terms = (
        math.prod((point[i] ** int(e) for i, e in enumerate(u) if e), start=domain.integer(int(c)))
        for u, c in f.terms()
    )
    return sum(terms, domain.zero)
