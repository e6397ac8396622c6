"""What a kernel may ask of a field."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..arrays import Array, Element, Matrix, Vector
from ..jit import expose_methods, spend


class Context:
    """Scalar and vector arithmetic in one field.

    A subclass supplies the scalar operations and replaces the vector operations that it can do
    faster. A compiled context is also a named tuple, and its methods run only inside kernels.
    In a vector operation ``y`` may be longer than ``x``; its tail is left alone.
    The two are the same vector or do not overlap.
    """

    if TYPE_CHECKING:

        @property
        def zero(self) -> Element: ...
        @property
        def one(self) -> Element: ...

    def add(self, a: Element, b: Element) -> Element:
        raise NotImplementedError

    def neg(self, a: Element) -> Element:
        raise NotImplementedError

    def mul(self, a: Element, b: Element) -> Element:
        raise NotImplementedError

    def inv(self, a: Element) -> Element:
        raise NotImplementedError

    def is_zero(self, a: Element) -> Any:
        """Whether an element is 0. Outside kernels it also takes an array, entry by entry."""
        return a == self.zero

    def digest(self, a: Element) -> Any:
        """Return an integer that equal elements share, and that others seldom do."""
        return np.int64(a)

    def axpy(self, y: Vector, c: Element, x: Vector) -> None:
        """y += c * x."""
        for i in range(len(x)):
            y[i] = self.add(y[i], self.mul(c, x[i]))

    def grow(self, y: Vector, c: Element) -> None:
        """Multiply by X + c a polynomial whose coefficients descend from ``y[0] = 0``."""
        for i in range(len(y) - 1):
            y[i] = self.add(self.mul(c, y[i]), y[i + 1])
        y[-1] = self.mul(c, y[-1])

    def multiply(self, y: Vector, x: Vector) -> None:
        """y *= x, entry by entry."""
        for i in range(len(x)):
            y[i] = self.mul(y[i], x[i])

    def accumulate(self, y: Vector, x: Vector) -> None:
        """y += x."""
        for i in range(len(x)):
            y[i] = self.add(y[i], x[i])

    def subtract(self, y: Vector, x: Vector) -> None:
        """y -= x."""
        for i in range(len(x)):
            y[i] = self.add(y[i], self.neg(x[i]))

    def offset(self, y: Vector, x: Vector, c: Element) -> None:
        """y = x + c."""
        for i in range(len(x)):
            y[i] = self.add(x[i], c)

    def assign(self, y: Vector, x: Vector) -> None:
        """y = x."""
        for i in range(len(x)):
            y[i] = x[i]

    def fill(self, y: Vector, c: Element) -> None:
        """y = c."""
        for i in range(len(y)):
            y[i] = c

    def invert(self, y: Vector, x: Vector) -> None:
        """y = 1 / x, entry by entry, for the price of one inversion. They do not overlap."""
        product = self.one
        for i in range(len(x)):
            y[i] = product
            product = self.mul(product, x[i])
        product = self.inv(product)
        for i in range(len(x) - 1, -1, -1):
            y[i] = self.mul(y[i], product)
            product = self.mul(product, x[i])

    def combine(self, y: Vector, factors: Vector, rows: Matrix) -> None:
        """y += factors @ rows."""
        for j in range(len(rows)):
            self.axpy(y, factors[j], rows[j])

    def horner(self, y: Vector, coefficients: Vector, x: Vector) -> None:
        """y = y * x^len(coefficients) + the polynomial at x, entry by entry."""
        for i in range(len(coefficients) - 1, -1, -1):
            self.multiply(y, x)
            self.offset(y, y[: len(x)], coefficients[i])

    def clear(self, rows: Matrix, column: int, x: Vector) -> None:
        """Subtract from each row, from a column on, its entry in that column times x."""
        for u in range(len(rows)):
            if not self.is_zero(rows[u, column]):
                self.axpy(rows[u][column:], self.neg(rows[u, column]), x)

    def poly_mul(self, y: Vector, u: Vector, v: Vector) -> None:
        """y += u * v, for polynomials with ascending coefficients. u should be the shorter."""
        work = 0
        for i in range(len(u)):
            if not self.is_zero(u[i]):
                self.axpy(y[i:], u[i], v)
                work = spend(work, len(v))

    # The rest is for Python callers only.

    @property
    def compiled(self) -> bool:
        return True

    @property
    def field_size(self) -> tuple[int, int]:
        """The characteristic p and the degree m."""
        raise NotImplementedError

    @property
    def order(self) -> int:
        """The number of elements."""
        return int(pow(*self.field_size))

    @property
    def pace(self) -> float:
        """Roughly the nanoseconds for an entry of ``axpy``, or 0 to use only ``poly_mul``."""
        return 0

    @property
    def alignment(self) -> int:
        """Vector operations are the fastest on multiples of so many entries."""
        return 1

    @property
    def handover(self) -> int:
        """The length from which :attr:`uncompiled` multiplies polynomials faster, or 0."""
        return 0

    @property
    def uncompiled(self) -> Context:
        """The same field on the objects of Python and FLINT, where there is a handover."""
        return self

    @property
    def interpreted(self) -> Context | None:
        """The same field on the same raw arrays, for kernels that run in Python."""
        return None

    @property
    def dtype(self) -> np.dtype[Any]:
        return self.zero.dtype  # type: ignore[no-any-return]

    def interpret(self, kernel: Callable[..., Any], arguments: Sequence[Any]) -> Any:
        """Run a kernel, in a context that is not compiled."""
        return kernel(self, *arguments)

    def all_zero(self, raw: Array) -> bool:
        return bool(self.is_zero(raw).all())

    def equal(self, A: Array, B: Array) -> bool:
        """Whether two arrays of one shape are equal."""
        return bool((A == B).all())

    def from_integers(self, integers: Iterable[int]) -> Vector:
        """Return a new raw vector of these multiples of 1."""
        p = self.field_size[0]
        return self.from_labels([n % p for n in integers])

    def zeros(self, shape: int | tuple[int, ...]) -> Array:
        return np.zeros(shape, self.dtype)

    def aligned_zeros(self, height: int, width: int) -> Matrix:
        """Return a matrix at least this wide, whose rows start at multiples of the alignment."""
        step, size = self.alignment, self.dtype.itemsize
        width += -width % step
        room = self.zeros(height * width + step)
        start = -(room.__array_interface__["data"][0] // size) % step
        return room[start : start + height * width].reshape(height, width)

    def ones(self, shape: int | tuple[int, ...]) -> Array:
        return np.full(shape, self.one, self.dtype)

    def from_labels(self, labels: Any) -> Array:
        """Return a new raw array for integer labels that are known to be in range."""
        return np.array(labels, self.dtype, order="C")

    def to_labels(self, raw: Array) -> Array:
        """Return the integer labels of a raw array. The result may share its memory."""
        return raw


expose_methods(
    Context,
    *("add", "neg", "mul", "inv", "is_zero", "digest"),
    *("axpy", "grow", "multiply", "accumulate", "subtract", "offset", "assign", "fill"),
    *("invert", "combine", "horner", "clear", "poly_mul"),
)
