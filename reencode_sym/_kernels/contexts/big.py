"""Fields of any size, on arrays of Python objects. Kernels run uncompiled here."""

from __future__ import annotations

import functools
from typing import Any, NamedTuple

import flint
import numpy as np

from ..._support.apart import apart
from .. import splitting
from ..arrays import Array, Element, Vector
from ..number_theory import digits
from .base import Context
from .interpreted import Interpreted

_QUICK_GCD = 2**20  # coefficients times their bits, with 16 more for each digit


@functools.cache
def _rings(p: int, modulus: int, tabulated: bool) -> tuple[Any, Any]:
    """Return FLINT's ring of polynomials, and its field if there is a modulus.

    They are kept for ever: python-flint crashes if a ring is collected along with its polynomials.
    """
    if not modulus:
        return flint.fmpz_mod_poly_ctx(p), None
    field = flint.fq_default_ctx(
        modulus=_rings(p, 0, False)[0](digits(modulus, p)),
        fq_type="FQ_ZECH" if tabulated else "FQ_NMOD" if p < 2**62 else "FQ",
    )
    return flint.fq_default_poly_ctx(field), field


class QuickLengths(NamedTuple):
    """The longest polynomials on which one call to FLINT takes no more than a few seconds."""

    product: int
    gcd: int
    split: int


class _Big(Interpreted):
    clear = Context.clear  # its zero need not be numpy's

    @property
    def dtype(self) -> np.dtype[Any]:
        return np.dtype(object)

    def zeros(self, shape: int | tuple[int, ...]) -> Array:
        return np.full(shape, self.zero, object)

    def digest(self, a: Element) -> Any:
        return hash(a)

    def grow(self, y: Vector, c: Element) -> None:
        old = y.copy()
        y[:-1], y[-1] = old[1:], self.zero
        self.axpy(y, c, old)

    def poly_mul(self, y: Vector, u: Vector, v: Vector) -> None:
        if len(u) < 8:
            super().poly_mul(y, u, v)
        else:
            product = self.coefficients(self.polynomial(u.tolist()) * self.polynomial(v.tolist()))
            self.accumulate(y, np.array(product, object))

    def element(self, label: int) -> Element:
        raise NotImplementedError

    def label(self, element: Element) -> int:
        raise NotImplementedError

    def polynomial(self, coefficients: list[Element]) -> Any:
        """Return FLINT's polynomial with these raw coefficients."""
        raise NotImplementedError

    def coefficients(self, polynomial: Any) -> list[Element]:
        """Return the raw coefficients of one of FLINT's polynomials."""
        raise NotImplementedError

    def square_root(self, label: int) -> int:
        """Return the label of either square root of a square."""
        raise NotImplementedError

    def roots(self, labels: list[int]) -> list[int]:
        """Return the distinct roots of a nonzero polynomial, as labels."""

        def find() -> list[int]:
            polynomial = self.polynomial(list(map(self.element, labels)))
            return list(map(self.label, splitting.roots(self, polynomial)))

        return apart("this search for roots", find) if len(labels) > self.quick.split else find()

    @functools.cached_property
    def quick(self) -> QuickLengths:
        p, m = self.field_size
        length = _QUICK_GCD // (m * (p.bit_length() + 16))
        return QuickLengths(length << 8, length, max(4 * length // (p**m).bit_length(), 8))


class BigPrime(_Big):
    """GF(p) on Python integers."""

    def __init__(self, p: int) -> None:
        self.p, self._ring = p, _rings(p, 0, False)[0]

    @property
    def field_size(self) -> tuple[int, int]:
        return self.p, 1

    def add(self, a: Element, b: Element) -> Element:
        return (a + b) % self.p

    def neg(self, a: Element) -> Element:
        return -a % self.p

    def mul(self, a: Element, b: Element) -> Element:
        return a * b % self.p

    def inv(self, a: Element) -> Element:
        return pow(a, -1, self.p)

    def axpy(self, y: Vector, c: Element, x: Vector) -> None:
        y[: len(x)] = (y[: len(x)] + x * c) % self.p

    def element(self, label: int) -> Element:
        return label

    def label(self, element: Element) -> int:
        return int(element)

    def square_root(self, label: int) -> int:
        return int(flint.fmpz(label).sqrtmod(self.p))

    def polynomial(self, coefficients: list[Element]) -> Any:
        return flint.nmod_poly(coefficients, self.p) if self.p < 2**64 else self._ring(coefficients)

    def coefficients(self, polynomial: Any) -> list[Element]:
        return list(map(int, polynomial.coeffs()))


class BigExtension(_Big):
    """GF(p^m) on FLINT's elements. A label's digits in base p are the coefficients in the root.

    :param tabulated: Let FLINT hold logarithms, which needs a primitive root of the modulus.
    """

    def __init__(self, p: int, degree: int, modulus: int, tabulated: bool = False) -> None:
        self.characteristic, self.degree, self.modulus = p, degree, modulus
        self._ring, self._flint = _rings(p, modulus, tabulated)
        if tabulated:
            vars(self)["element"] = functools.cache(self.element)
        self.zero, self.one = self._flint.zero(), self._flint.one()

    @property
    def field_size(self) -> tuple[int, int]:
        return self.characteristic, self.degree

    def add(self, a: Element, b: Element) -> Element:
        return a + b

    def neg(self, a: Element) -> Element:
        return -a

    def mul(self, a: Element, b: Element) -> Element:
        return a * b

    def inv(self, a: Element) -> Element:
        return a.inverse()

    def axpy(self, y: Vector, c: Element, x: Vector) -> None:
        y[: len(x)] += x * c

    def element(self, label: int) -> Element:
        return self._flint(digits(int(label), self.characteristic))

    def digits(self, element: Element) -> list[int]:
        return [int(digit) for digit in element.to_list()]

    def label(self, element: Element) -> int:
        label = 0
        for digit in reversed(self.digits(element)):
            label = label * self.characteristic + digit
        return label

    def square_root(self, label: int) -> int:
        return self.label(self.element(label).sqrt())

    def from_labels(self, labels: Any) -> Array:
        return np.array(np.frompyfunc(self.element, 1, 1)(np.array(labels, object)), order="C")

    def to_labels(self, raw: Array) -> Array:
        return np.array(np.frompyfunc(self.label, 1, 1)(raw), object)

    def polynomial(self, coefficients: list[Element]) -> Any:
        return self._ring(coefficients)

    def coefficients(self, polynomial: Any) -> list[Element]:
        return list(polynomial.coeffs())
