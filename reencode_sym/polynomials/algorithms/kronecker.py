"""Gcds and factors in many variables over any finite field, by way of two.

One variable stays, as Y. The others are shifted at random, and then replaced by X, X^d, X^(d e),
... which is Kronecker's substitution (von zur Gathen and Gerhard, *Modern Computer Algebra*,
section 8.4). That map is multiplicative, and one to one within the degrees of the input. So an
answer in two variables whose preimage checks out is the answer. A shift may be unlucky, and split a
factor or add a common one. Another is then tried, in a larger field if this one is small.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator

import numpy as np

from ..._kernels import bivariate, vectors
from ..._kernels.arrays import Array, Vector
from ..._support import checks
from ..conversion import embedded
from ..element import Poly
from . import brown, hensel
from .basics import divides, extended, normal, through_extension

_LARGEST_BOX = 2**20
_LARGE_FIELD = 2**16
_SHIFTS = 2, 20  # that are tried in a small field, and in a large one


def gcd(f: Poly, g: Poly) -> Poly:
    """Return a greatest common divisor of two polynomials that use every variable between them."""
    degrees = list(map(max, f.flat_degrees, g.flat_degrees))
    for curve in _curves("this gcd", f, degrees, degrees.index(max(degrees))):
        found = curve.preimage(brown.gcd(curve.image(f), curve.image(g)))
        if divides(found, f) and divides(found, g):
            return found
    return embedded(normal(gcd(extended(f, 2), extended(g, 2))), f.ring)


def factor(f: Poly, main: int) -> list[tuple[Poly, int]]:
    """Factor a polynomial that uses every variable, and has no factor without the main one."""
    for curve in _curves("this factorization", f, list(f.flat_degrees), main):
        found = [(curve.preimage(g), exponent) for g, exponent in hensel.factor(curve.image(f))]
        degrees = sum(exponent * np.array(g.flat_degrees) for g, exponent in found)
        if np.array_equal(degrees, f.flat_degrees):  # so their product is within the degrees too
            return found
    return through_extension(f, lambda g: factor(g, main))


def _curves(what: str, f: Poly, degrees: list[int], main: int) -> Iterator[_Curve]:
    domain, rng = f.ring.domain, np.random.default_rng(0)
    large = domain.order >= _LARGE_FIELD
    for _ in range(_SHIFTS[large]):
        yield _Curve(what, f, degrees, main, domain.random(rng, len(degrees) - 1))
    if large:
        raise ArithmeticError(f"{what} met {_SHIFTS[1]} unlucky shifts; reorder the variables")


class _Curve:
    """One substitution. A polynomial passes through an array with an axis for each variable."""

    def __init__(self, what: str, f: Poly, degrees: list[int], main: int, shifts: Vector) -> None:
        self.ring, self.domain, self.shifts = f.ring, f.ring.domain, shifts
        self.plane = f.ring.relative(variables=("X", "Y"))
        self.axes = [main, *(i for i in range(len(degrees)) if i != main)]
        # A step that p divides would make p-th powers of some irreducible polynomials.
        steps = (itertools.count(degrees[i] + 1) for i in self.axes[1:])
        self.sides = [next(d for d in sizes if d % self.domain.p) for sizes in steps]
        checks.room(what, (degrees[main] + 1) * math.prod(self.sides), _LARGEST_BOX)

    def image(self, f: Poly) -> Poly:
        terms = f.terms
        box = self.domain.K.zeros((f.flat_degrees[self.axes[0]] + 1, *self.sides))
        box[tuple(np.array(list(terms)).T[self.axes])] = self.domain.raw(terms.values())
        return self.plane.from_rows(self._shifted(box, self.shifts).reshape(len(box), -1))

    def preimage(self, g: Poly) -> Poly:
        K, height = self.domain.K, len(g.rows)
        box = bivariate.pad(K, g.rows, height, math.prod(self.sides)).reshape(height, *self.sides)
        box = self._shifted(box, vectors.negate(K, self.shifts)).transpose(np.argsort(self.axes))
        places = np.nonzero(~K.is_zero(box))
        exponents = zip(*(axis.tolist() for axis in places), strict=True)
        values = self.domain.elements(box[places])
        return self.ring.from_terms(dict(zip(exponents, values, strict=True)))

    def _shifted(self, box: Array, shifts: Vector) -> Array:
        for axis in range(1, box.ndim):
            front = np.ascontiguousarray(np.moveaxis(box, axis, 0))
            rows = bivariate.shift_y(
                self.domain.K, front.reshape(len(front), -1), shifts[axis - 1 : axis]
            )
            box = np.moveaxis(rows.reshape(front.shape), 0, axis)
        return box
