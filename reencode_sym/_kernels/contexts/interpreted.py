"""Twins of the compiled contexts, which compute in Python on the same raw arrays.

They let a kernel do small work before it is compiled; see ``patience.py``.
"""

from __future__ import annotations

import functools
from typing import Any

import numpy as np

from .. import patience
from ..arrays import Array, Element, Matrix, Vector
from .base import Context


class Interpreted(Context):
    """A subclass gives sums and products that take scalars and arrays alike."""

    zero: Element = 0
    one: Element = 1

    @property
    def compiled(self) -> bool:
        return False

    def add_product(self, a: Any, b: Any, c: Any) -> Any:
        return self.add(a, self.mul(b, c))

    def axpy(self, y: Vector, c: Element, x: Vector) -> None:
        if not self.is_zero(c):
            y[: len(x)] = self.add_product(y[: len(x)], c, x)
            patience.check()

    def grow(self, y: Vector, c: Element) -> None:
        product = self.mul(c, y)
        y[:-1], y[-1] = self.add(product[:-1], y[1:]), product[-1]

    def multiply(self, y: Vector, x: Vector) -> None:
        y[: len(x)] = self.mul(y[: len(x)], x)

    def accumulate(self, y: Vector, x: Vector) -> None:
        y[: len(x)] = self.add(y[: len(x)], x)

    def subtract(self, y: Vector, x: Vector) -> None:
        y[: len(x)] = self.add(y[: len(x)], self.neg(x))

    def clear(self, rows: Matrix, column: int, x: Vector) -> None:
        if len(places := rows[:, column].nonzero()[0]):
            block = rows[places, column:]
            rows[places, column:] = self.add_product(block, block[:, :1], self.neg(x))

    def offset(self, y: Vector, x: Vector, c: Element) -> None:
        y[: len(x)] = self.add(x, c)

    def assign(self, y: Vector, x: Vector) -> None:
        y[: len(x)] = x

    def fill(self, y: Vector, c: Element) -> None:
        y.fill(c)


class _OnIntegers(Interpreted):
    """Raw elements are labels. The verifier's busiest kernel has a form for whole arrays here."""

    def __init__(self, K: Context) -> None:
        self._dtype = K.dtype

    @property
    def dtype(self) -> np.dtype[Any]:
        return self._dtype

    def poly_mul(self, y: Vector, u: Vector, v: Vector) -> None:
        for i in u.nonzero()[0].tolist():
            self.axpy(y[i:], u[i], v)

    def instead_of_hasse_values(
        self, out: Array, Q: Matrix, xs: Vector, ys: Vector, spare: Matrix
    ) -> None:
        in_x, in_y = (
            self._derivatives(points.tobytes(), len(out), size | 15)
            for points, size in ((xs, Q.shape[1]), (ys, len(Q)))
        )
        for j in np.flatnonzero(Q.any(axis=1)):
            columns = Q[j].nonzero()[0]
            terms = self.mul(Q[j, columns, None, None], in_x[columns])
            while (half := len(terms) // 2) > 0:
                terms[:half] = self.add(terms[:half], terms[-half:])
                terms = terms[:-half]
            out[...] = self.add_product(out, in_y[j, :, None], terms[0])

    @functools.lru_cache(8)  # noqa: B019
    def _derivatives(self, points: bytes, orders: int, size: int) -> Array:
        xs = np.frombuffer(points, self.dtype)
        if size * orders * len(xs) > 2**20:
            patience.give_up()
        table = np.zeros((size, orders + 1, len(xs)), self.dtype)  # with zeros below order 0
        table[0, 1] = 1
        for i in range(1, size):
            table[i, 1:] = self.add_product(table[i - 1, :-1], table[i - 1, 1:], xs)
        return table[:, 1:]


class Residues(_OnIntegers):
    def __init__(self, K: Any) -> None:
        super().__init__(K)
        self.p, self._wide = int(K.p), np.int64 if K.p < 2**31 else object

    def add(self, a: Element, b: Element) -> Element:
        return (self._widened(a) + self._widened(b)) % self.p

    def neg(self, a: Element) -> Element:
        return -self._widened(a) % self.p

    def mul(self, a: Element, b: Element) -> Element:
        return self._widened(a) * self._widened(b) % self.p

    def inv(self, a: Element) -> Element:
        return pow(int(a), -1, self.p)

    def add_product(self, a: Any, b: Any, c: Any) -> Any:
        return (self._widened(a) + self._widened(b) * self._widened(c)) % self.p

    def digest(self, a: Element) -> Any:
        return int(a) % 2**63

    def add_products(self, *_: Any) -> None:
        patience.give_up()  # only long products take transforms

    butterflies = unweave = add_products

    def _widened(self, a: Any) -> Any:
        return a.astype(self._wide) if type(a) is np.ndarray else int(a)


class Logarithms(_OnIntegers):
    """:param K: A context with tables of logarithms, and in odd characteristic Zech's or sums."""

    def __init__(self, K: Any) -> None:
        super().__init__(K)
        self._K, self._log, self._exp, self._is_even = K, K.log, K.exp, K.units % 2
        self._sums: Any = getattr(K, "sums", None)

    def add(self, a: Element, b: Element) -> Element:
        if self._is_even:
            return a ^ b
        if self._sums is not None:
            return self._sums.take(np.multiply(a, len(self._sums), dtype=np.intp) + b)
        u, v, K = self._log[a], self._log[b], self._K
        total = self._exp[u + K.zech[(v % K.units + K.units - u % K.units)]]
        return np.where(a, np.where(b, total, a), b)[()]

    def neg(self, a: Element) -> Element:
        return a if self._is_even else self.mul(a, self._K.minus_one)

    def mul(self, a: Element, b: Element) -> Element:
        return self._exp.take(self._log.take(a) + self._log.take(b))

    def inv(self, a: Element) -> Element:
        return self._exp[self._K.units - self._log[a]]


class Converted(Interpreted):
    """:param K: A context whose elements must be converted for its ``uncompiled`` one."""

    def __init__(self, K: Context) -> None:
        self._K, self._other, self.zero, self.one = K, K.uncompiled, K.zero, K.one

    def add(self, a: Element, b: Element) -> Element:
        return self._apply("add", a, b)

    def neg(self, a: Element) -> Element:
        return self._apply("neg", a)

    def mul(self, a: Element, b: Element) -> Element:
        return self._apply("mul", a, b)

    def inv(self, a: Element) -> Element:
        return self._apply("inv", a)

    def digest(self, a: Element) -> Any:
        return hash(a)

    clear = Context.clear  # its zero need not be numpy's

    def _apply(self, name: str, *operands: Any) -> Any:
        K, F = self._K, self._other
        values = (F.from_labels(K.to_labels(np.asarray(x, K.dtype))) for x in operands)
        result = np.frompyfunc(getattr(F, name), len(operands), 1)(*values)
        return K.from_labels(F.to_labels(np.asarray(result, object)))[()]
