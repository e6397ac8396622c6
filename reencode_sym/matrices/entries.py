"""The two backends of vectors and matrices. Each holds the entries in a numpy array."""

from __future__ import annotations

import functools
import math
import operator
from collections.abc import Iterable
from typing import Any

import numpy as np

from .._kernels import products, vectors
from .._kernels.arrays import Array, Flags
from .._kernels.contexts import Context
from .._support import checks
from ..fields import Field, inputs
from ..polynomials import PolynomialRing
from ..polynomials.element import Poly
from ..polynomials.numbers import Numbers


class _Objects(Context):
    """Lets the kernels of linear algebra compute in QQ, in fractions, or in a quotient field."""

    zero: Any = None
    one: Any = None

    def __init__(self, ring: Any) -> None:
        self.zero, self.one = ring.zero(), ring.one()

    def add(self, a: Any, b: Any) -> Any:
        return a + b

    def neg(self, a: Any) -> Any:
        return -a

    def mul(self, a: Any, b: Any) -> Any:
        return a * b

    def inv(self, a: Any) -> Any:
        return self.one / a

    def is_zero(self, a: Any) -> Any:
        return ~a.astype(bool) if isinstance(a, np.ndarray) else not a

    @property
    def compiled(self) -> bool:
        return False

    @property
    def dtype(self) -> np.dtype[Any]:
        return np.dtype(object)

    def zeros(self, shape: int | tuple[int, ...]) -> Array:
        return np.full(shape, self.zero, object)


class Entries:
    """Elements of any ring, as objects."""

    domain: Any = None  # if the ring is a finite field

    def __init__(self, ring: Any) -> None:
        self.ring = ring

    @functools.cached_property
    def K(self) -> Context:
        """The arithmetic for the kernels, if the ring is a field."""
        return _Objects(self.ring)

    def read(self, name: str, values: Any) -> Array:
        """Check a list of entries."""
        items = checks.sequence(name, values, "elements", self.ring)
        for i, f in enumerate(items):
            alien = isinstance(f, Poly) and set(f.ring.letters).isdisjoint(self.ring.letters)
            if alien and f.as_constant() is None:
                raise TypeError(f"{name}[{i}] is in {f.ring}, not {self.ring}; rename with ring(f)")
        return self.pack(self.ring.convert(f"{name}[{i}]", f) for i, f in enumerate(items))

    def pack(self, elements: Iterable[Any]) -> Array:
        """Return an array of elements that are known to be in the ring."""
        return np.fromiter(elements, object)

    def unpack(self, data: Array) -> list[Any]:
        """Return the elements of an array, row after row."""
        return data.ravel().tolist()

    def zeros(self, *shape: int) -> Array:
        checks.room("this matrix", size := math.prod(shape), unit="entries")
        return self.pack([self.ring.zero()]).repeat(size).reshape(shape)

    def scalar(self, size: int, c: Any) -> Array:
        """Return c times the identity matrix."""
        data = self.zeros(size, size)
        data[range(size), range(size)] = self.pack([c])
        return data

    def changed(self, data: Array, source: Entries) -> Array:
        """Return the entries of an array over another ring, in this one."""
        ring, elements = self.ring, source.unpack(data)
        if isinstance(source.ring, Numbers):
            elements = [ring(int(x.p)) / ring(int(x.q)) for x in elements]
        elif source.domain and not ring.characteristic():
            elements = [x.lift() for x in elements]
        elif source.ring.ground != ring.ground and not source.ring.cover:
            elements = [f.change_ring(ring.ground.field) for f in elements]
        return self.pack(ring.convert("an entry", f) for f in elements).reshape(data.shape)

    def is_zero(self, data: Array) -> Flags:
        return ~data.astype(bool)

    def all_zero(self, data: Array) -> bool:
        return not any(data.flat)

    def equal(self, u: Array, v: Array) -> bool:
        return all(map(operator.eq, u.flat, v.flat))

    def add(self, u: Array, v: Array) -> Array:
        return u + v

    def subtract(self, u: Array, v: Array) -> Array:
        return u - v

    def scale(self, data: Array, c: Any) -> Array:
        return data * self.pack([c])

    def multiply(self, u: Array, v: Array) -> Array:
        """Multiply two vectors, entry by entry."""
        return u * v

    def matmul(self, A: Array, B: Array) -> Array:
        if not A.size or not B.size:
            return self.zeros(len(A), B.shape[1])
        if not (is_polynomial(self.ring) and self.ring.dense and in_x(A) and in_x(B)):
            return A @ B
        left, right = to_coefficients(self.ring, A), to_coefficients(self.ring, B)
        checks.room("this product", len(A) * B.shape[1] * (left.shape[2] + right.shape[2]))
        return from_coefficients(
            self.ring, products.matmul(self.ring.domain.K, left[None], right[None])[0]
        )


class FieldEntries(Entries):
    """Elements of a finite field, raw, for the kernels."""

    def __init__(self, field: Any) -> None:
        self.ring, self.domain, self.K = field, field.domain, field.domain.K

    def read(self, name: str, values: Any) -> Array:
        return inputs.vector(self.domain, name, values)

    def pack(self, elements: Iterable[Any]) -> Array:
        return self.domain.raw(elements)

    def unpack(self, data: Array) -> list[Any]:
        return self.domain.elements(data.ravel())

    def changed(self, data: Array, source: Entries) -> Array:
        if source.domain is None:
            return super().changed(data, source)
        return self.domain.carried(source.domain, data)

    def is_zero(self, data: Array) -> Flags:
        return np.asarray(self.K.is_zero(data), bool)

    def all_zero(self, data: Array) -> bool:
        return bool(self.K.all_zero(data))

    def equal(self, u: Array, v: Array) -> bool:
        return bool(self.K.equal(u, v))

    def add(self, u: Array, v: Array) -> Array:
        return vectors.add(self.K, u, v)

    def subtract(self, u: Array, v: Array) -> Array:
        return vectors.subtract(self.K, u, v)

    def scale(self, data: Array, c: Any) -> Array:
        return vectors.scale(self.K, data, self.pack([c])[0])

    def multiply(self, u: Array, v: Array) -> Array:
        return vectors.multiply(self.K, u, v)

    def matmul(self, A: Array, B: Array) -> Array:
        checks.room(
            "this product", len(A) * B.shape[1], 2**31 // self.domain.element_bytes, "entries"
        )
        return vectors.matmul(self.K, A, B) if A.size and B.size else self.zeros(len(A), B.shape[1])


def entries_for(ring: Any) -> Entries:
    if not ring.commutes:
        raise TypeError(f"entries must commute, and those of {ring} do not; use a list")
    return FieldEntries(ring) if isinstance(ring, Field) else Entries(ring)


def is_polynomial(ring: Any) -> bool:
    return isinstance(ring, PolynomialRing)


def in_x(data: Array) -> bool:
    """Whether all these polynomials are in the first letter alone."""
    return all(max(f.flat_degrees[1:], default=0) <= 0 for f in data.ravel().tolist())


def to_coefficients(ring: Any, data: Array) -> Array:
    """Return a matrix of polynomials in X as a raw array, by row, column and power of X."""
    width = max((f.flat_degrees[0] + 1 for f in data.ravel().tolist()), default=0)
    checks.room("this matrix", data.size * width)
    raw = ring.domain.K.zeros((*data.shape, width))
    for (i, j), f in np.ndenumerate(data):
        coefficients = f.vector(f"the entry [{i}, {j}]")
        raw[i, j, : len(coefficients)] = coefficients
    return raw


def from_coefficients(ring: Any, raw: Array) -> Array:
    """Undo :func:`to_coefficients`."""
    polynomials = (ring.from_vector(entry) for row in raw for entry in row)
    return np.fromiter(polynomials, object).reshape(raw.shape[:2])
