"""Random values that favour the special cases in which claims tend to fail."""

from __future__ import annotations

import itertools
import math
import operator
from collections.abc import Iterable, Sequence
from typing import Any

from ..._terms import Powers
from ...fields import Domain
from ...polynomials import Polynomial, PolynomialRing
from .dice import Dice


def integer(dice: Dice, low: int, high: int) -> int:
    """Favour the two ends, and in a wide range the values near 0 and the powers of 2."""
    if dice.mood == "small":
        near = min(max(0, low), high) + dice.between(-3, 3)
    elif dice.special():
        power = 2 ** dice.pick(max(abs(low), abs(high)).bit_length() + 1)
        near = dice.one_of([low, high, low + dice.pick(8), high - 1, dice.pick(2), power])
    else:
        near = low - 1
    return near if low <= near <= high else dice.between(low, high)


def element(dice: Dice, domain: Domain, nonzero: bool = False) -> Any:
    """Favour 0, 1 and -1, earlier elements, and their negatives, inverses, sums and products."""
    x = None
    if dice.special():
        one = domain.of_label(1)
        u, v = (dice.one_of(dice.elements or [one]) for _ in range(2))
        x = dice.one_of(
            [one * 0, one * 0, one, -one, u, u, u, v, -u, u**-1 if u else u, u + v, u * v]
        )
        x = x if dice.pick(4) else _algebraic(dice, domain) * dice.one_of([one, u])
    if x is None or (nonzero and not x):
        x = domain.of_label(dice.between(nonzero, domain.order - 1))
    dice.elements.append(x)
    return x


def _algebraic(dice: Dice, domain: Domain) -> Any:
    """Return a small integer, a root of unity of low order, or a root of a small quadratic."""
    one, units, kind = domain.of_label(1), domain.order - 1, dice.pick(3)
    if kind == 0:
        order = dice.one_of([r for r in range(2, 18) if units % r == 0] or [1])
        return domain.of_label(domain.generator) ** (units // order)
    if kind == 1:
        quadratic = domain.raw([one * dice.between(-2, 2), one * dice.between(-1, 1), one])
        return dice.one_of(domain.elements(domain.roots(quadratic)) or [one])
    return one * dice.one_of([2, -2, 3, -3, 4])


def elements(dice: Dice, domain: Domain, count: int) -> list[Any]:
    """Favour sparse lists, constant ones, progressions, and those whose sum is 0."""
    kind, zero = dice.pick(8) if dice.special() and count else -1, domain.of_label(0)
    if kind in (0, 1, 2):
        u, v = element(dice, domain), element(dice, domain)
        return [[u, u + v * i, u * v**i][kind] for i in range(count)]
    values = [element(dice, domain) for _ in range(count)]
    if kind == 3:
        values[-1] = -sum(values[:-1], zero)
    if kind in (4, 5):
        kept = dice.distinct(count, min(count, 1 + dice.pick(3)))
        values = [x if i in kept else zero for i, x in enumerate(values)]
    return values


def support(dice: Dice, domain: Domain, n: int) -> list[int]:
    """Return n distinct labels. Favour the first labels, powers of one element, and pairs ±x."""
    wanted: Iterable[Any] = ()
    if dice.special():
        g = domain.of_label(domain.generator)
        g = g ** ((domain.order - 1) // math.gcd(n, domain.order - 1))
        some = [element(dice, domain) for _ in range(min(n, 8))]
        pairs = [y for x in some for y in (x, -x)]
        wanted = dice.one_of(
            [map(domain.of_label, range(n)), [g**i for i in range(n)], some, pairs]
        )
    labels = [x.to_integer() for x in wanted] + dice.distinct(domain.order, n)
    xs = list(dict.fromkeys(labels))[:n]
    dice.elements += map(domain.of_label, xs[:8])
    return xs


def errors(dice: Dice, ring: PolynomialRing, xs: Sequence[int], k: int, count: int) -> list[int]:
    """Return the labels of a vector with so many nonzero entries, for the code on these points.

    Favour bursts at either end, equal errors, errors whose sum is 0, errors that lead toward one
    or several other codewords, and errors that are the values of a polynomial of low degree.
    """
    domain, n = ring.domain, len(xs)
    order, kind = dice.distinct(n, n), dice.pick(8) if dice.special() and count else -1
    values = [domain.of_label(dice.between(1, domain.order - 1)) for _ in range(count)]
    if dice.special():
        order = dice.one_of([order, order, list(range(n)), list(range(n))[::-1]])
    if kind == 0:
        values = [element(dice, domain, nonzero=True)] * count
    elif kind == 1:
        values[-1] = -sum(values[:-1], domain.of_label(0)) or values[-1]
    elif kind > 1:
        correct, parts = [xs[i] for i in order[count:]], dice.one_of([1, 1, 2, 2, 3])
        for part in range(parts):
            roots = correct if kind == 2 else dice.shuffled(correct)[: k - 1]
            f = ring.line.vanishing(map(domain.of_label, roots))
            f *= element(dice, domain, nonzero=True)
            values[part::parts] = [f(domain.of_label(xs[i])) for i in order[part:count:parts]]
    placed = {i: x.to_integer() for i, x in zip(order, values, strict=False)}
    return [placed.get(i, 0) for i in range(n)]


def polynomial(dice: Dice, ring: PolynomialRing, degrees: Powers, depth: int = 0) -> Polynomial:
    """Return a polynomial whose degree in each variable is within its bound."""
    if min(degrees) < 0:
        return ring.zero()
    make = dice.one_of(_KINDS) if depth < 3 and dice.special() else _uniform
    f = make(dice, ring, degrees, depth + 1)
    if any(map(operator.gt, f.degrees(), degrees)):
        f = _sparse(dice, ring, degrees, depth)
    dice.polynomials.append(f)
    return f


def box(degrees: Powers) -> list[Powers]:
    """Return the exponents within the bounds."""
    return list(itertools.product(*(range(degree + 1) for degree in degrees)))


def _uniform(dice: Dice, ring: PolynomialRing, degrees: Powers, depth: int) -> Polynomial:
    if dice.special():
        degrees = _below(dice, degrees)
    labels = ((u, dice.pick(ring.domain.order)) for u in box(degrees))
    return ring.from_terms({u: ring.domain.of_label(c) for u, c in labels if c})


def _sparse(dice: Dice, ring: PolynomialRing, degrees: Powers, depth: int) -> Polynomial:
    count = dice.one_of([0, 1, 1, 1, 2, 2, 2, 3, 3, 4])
    return ring.from_terms(
        {_below(dice, degrees): element(dice, ring.domain, nonzero=True) for _ in range(count)}
    )


def _product(dice: Dice, ring: PolynomialRing, degrees: Powers, depth: int) -> Polynomial:
    """Multiply a new or an earlier polynomial by another, so that draws share factors."""
    fitting = [f for f in dice.polynomials if f.ring is ring and min(_room(degrees, f)) >= 0]
    reuse = fitting and dice.pick(2)
    f = dice.one_of(fitting) if reuse else polynomial(dice, ring, _below(dice, degrees), depth)
    return f * polynomial(dice, ring, _room(degrees, f), depth)


def _power(dice: Dice, ring: PolynomialRing, degrees: Powers, depth: int) -> Polynomial:
    exponent = min(dice.one_of([2, 3, ring.domain.p, max(degrees)]), max(degrees)) or 1
    f = polynomial(dice, ring, tuple(degree // exponent for degree in degrees), depth) ** exponent
    return f * polynomial(dice, ring, _room(degrees, f), depth) if dice.pick(2) else f


def _split(dice: Dice, ring: PolynomialRing, degrees: Powers, depth: int) -> Polynomial:
    """Multiply factors X - x, Y - f(X), ..., whose roots may repeat or run through the field."""
    domain, f = ring.domain, ring(1)
    for i, V in reversed(list(enumerate(ring.gens()))):
        count, kind = dice.one_of([integer(dice, 0, degrees[i]), degrees[i]]), dice.pick(3)
        count = min(count, domain.order) if kind == 0 and dice.pick(2) else count
        for j in range(count):
            lower = (_room(degrees, f)[0] // (count - j), *ring.origin[1:])
            if kind == 0:
                f *= V - domain.of_label(j % domain.order)
            elif kind == 1 and i:
                f *= V - polynomial(dice, ring, lower, depth)
            elif _room(degrees, f)[i]:
                f *= V - element(dice, domain)
    return f * ring(element(dice, domain, nonzero=True))


def _singular(dice: Dice, ring: PolynomialRing, degrees: Powers, depth: int) -> Polynomial:
    """Return a polynomial with a high multiplicity at a point of recent or new elements."""
    count, least = len(degrees), dice.between(1, max(sum(degrees), 1))
    point = dice.elements[-count:] if dice.pick(2) else []
    point += [element(dice, ring.domain) for _ in range(count - len(point))]
    terms = _uniform(dice, ring, degrees, depth).terms
    f = ring.from_terms({u: c for u, c in terms.items() if sum(u) >= least})
    return f.taylor(*(-x for x in point))


def _related(dice: Dice, ring: PolynomialRing, degrees: Powers, depth: int) -> Polynomial:
    """Repeat an earlier polynomial, perhaps negated or changed a little, so that terms cancel."""
    f: Polynomial = dice.one_of([f for f in dice.polynomials if f.ring is ring] or [ring.zero()])
    f *= dice.one_of([1, -1, -1, element(dice, ring.domain)])
    return f + _sparse(dice, ring, _below(dice, degrees), depth) if dice.pick(2) else f


def _below(dice: Dice, degrees: Powers) -> Powers:
    return tuple(integer(dice, 0, degree) for degree in degrees)


def _room(degrees: Powers, f: Polynomial) -> Powers:
    """Return the largest degrees of a polynomial by which f may be multiplied."""
    return tuple(bound - max(used, 0) for bound, used in zip(degrees, f.degrees(), strict=True))


_KINDS = (_sparse, _sparse, _product, _power, _split, _split, _singular, _related)
