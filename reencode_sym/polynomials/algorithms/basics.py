"""Small steps that the other algorithms share. A variable is given by its place in the letters."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from typing import Any

from ..._kernels import bivariate
from ..conversion import embedded
from ..element import P, Poly


def inward(f: P) -> P:
    """Return the same polynomial in its inner ring."""
    return f.ring.inner.new(f.data)


def is_constant(f: Poly) -> bool:
    return max(f.flat_degrees) <= 0


def coefficient(f: P, index: int, exponent: int) -> P:
    """Return what multiplies a power of a variable."""
    return f.ring.new(f.ring.backend.slice(f.data, index, exponent))


def leading(f: P, index: int) -> P:
    """Return the coefficient of the highest power of a variable."""
    return coefficient(f, index, max(f.flat_degrees[index], 0))


def truncated(f: P, index: int, size: int) -> P:
    return f.ring.new(f.ring.backend.truncate(f.data, index, size))


def derivative(f: P, index: int, times: int = 1) -> P:
    orders = tuple(times * (i == index) for i in range(len(f.ring.letters)))
    result = f.ring.new(f.ring.backend.hasse(f.data, orders))
    needed = times > 1 and max(f.ring.backend.degree_bounds(result.data)) >= 0
    return result * math.factorial(times) if needed else result


def _divide(f: P, g: P) -> tuple[P, P]:
    """Return f / g and 0 if a nonzero g divides f. Otherwise the second is not zero."""
    quotient, remainder = f.ring.backend.divide(f.data, g.data, True)
    return f.ring.new(quotient), f.ring.new(remainder)


def divides(g: Poly, f: Poly) -> bool:
    return not (_divide(f, g)[1] if g else f)


def valuation(f: P, g: P) -> tuple[int, P]:
    """Return the largest e for which g^e divides a nonzero f, and the quotient. g is no unit."""
    exponent = 0
    while not (parts := _divide(f, g))[1]:
        f, exponent = parts[0], exponent + 1
    return exponent, f


def normal(f: P) -> P:
    """Return the multiple of f by a unit that stands for them all: over a field, the monic one."""
    if not f:
        return f
    ring = f.ring
    if ring.dense and ring.order == "invlex":
        return ring.new(bivariate.monic(ring.domain.K, f.rows))
    unit = ring.ground.unit(ring.backend.coefficient(f.data, ring.leading(f)))
    return f if unit == 1 else f / ring.constant(unit)


def extended(f: Poly, degree: int) -> Poly:
    """Return f over the extension of this degree."""
    return embedded(f, f.ring.relative(ground=f.ring.domain.sibling(f.ring.domain.order**degree)))


def through_extension(
    f: Poly, factor: Callable[[Poly], Iterable[tuple[Poly, int]]]
) -> list[tuple[Poly, int]]:
    """Factor in the quadratic extension, where each factor stays whole or gives two conjugates."""
    products = {}
    for h, exponent in factor(extended(f, 2)):
        g = normal(h)
        conjugate = g.ring.from_terms({u: c**f.ring.domain.order for u, c in g.terms.items()})
        products[g if g == conjugate else g * conjugate] = exponent
    return [(embedded(g, f.ring), exponent) for g, exponent in products.items()]


class Subring:
    """The ring in those variables that some polynomials use, or in the first if they use none."""

    def __init__(self, *polynomials: Poly) -> None:
        self._whole = whole = polynomials[0].ring
        degrees = map(max, zip(*(f.flat_degrees for f in polynomials), strict=True))
        self._used = [i for i, degree in enumerate(degrees) if degree > 0] or [0]
        self.is_smaller = len(self._used) < len(whole.letters)
        self.ring: Any = whole
        if self.is_smaller:
            letters = tuple(whole.letters[i] for i in self._used)
            self.ring = whole.line if self._used == [0] else whole.relative(variables=letters)

    def into(self, f: P) -> P:
        places = range(len(self._whole.letters))
        return self.ring.moved(
            f, [self._used.index(i) if i in self._used else None for i in places]
        )

    def back(self, f: Poly) -> Any:
        return self._whole.moved(f, self._used)
