"""Prime fields whose odd order fits in 64 bits."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from llvmlite import ir
from numba.extending import intrinsic

from ..arrays import Element, Vector
from ..jit import expose_methods
from .base import Context

_ONE = np.uint64(1)

Value = Any


class _PrimeData(NamedTuple):
    zero: Element
    one: Element
    p: Element
    inverse: Element  # 1 / p modulo R
    r_squared: Element  # R^2 modulo p


class Prime(_PrimeData, Context):
    """Montgomery's products on plain residues, with R the least of 2^16, 2^32 and 2^64 above p.

    Each loop calls the word operations itself: LLVM does not vectorise it through a method.
    """

    def add(self, a: Element, b: Element) -> Element:
        return _sum(self, a, b)

    def neg(self, a: Element) -> Element:
        return _difference(self, self.zero, a)

    def mul(self, a: Element, b: Element) -> Element:
        return _reduce(self, _reduce(self, a, b), self.r_squared)

    def inv(self, a: Element) -> Element:
        power, exponent = self.one, np.uint64(self.p) - _ONE - _ONE
        square = _reduce(self, a, self.r_squared)
        while exponent:
            if exponent & _ONE:
                power = _reduce(self, power, square)
            square = _reduce(self, square, square)
            exponent >>= _ONE
        return power

    def axpy(self, y: Vector, c: Element, x: Vector) -> None:
        minus_c = _reduce(self, self.neg(c), self.r_squared)
        for i in range(len(x)):
            y[i] = _difference(self, y[i], _reduce(self, minus_c, x[i]))

    def grow(self, y: Vector, c: Element) -> None:
        minus_c = _reduce(self, self.neg(c), self.r_squared)
        for i in range(len(y) - 1):
            y[i] = _difference(self, y[i + 1], _reduce(self, minus_c, y[i]))
        y[-1] = self.mul(c, y[-1])

    def multiply(self, y: Vector, x: Vector) -> None:
        for i in range(len(x)):
            y[i] = _reduce(self, self.r_squared, _reduce(self, y[i], x[i]))

    def accumulate(self, y: Vector, x: Vector) -> None:
        for i in range(len(x)):
            y[i] = _sum(self, y[i], x[i])

    def offset(self, y: Vector, x: Vector, c: Element) -> None:
        for i in range(len(x)):
            y[i] = _sum(self, x[i], c)

    def butterflies(self, y: Vector, low: Vector, high: Vector, twiddles: Vector) -> None:
        """Interleave low + w * high and low - w * high in y. The twiddles are w * R."""
        for i in range(len(low)):
            product = _reduce(self, high[i], twiddles[i])
            y[2 * i], y[2 * i + 1] = _sum(self, low[i], product), _difference(self, low[i], product)

    def unweave(self, y: Vector, low: Vector, high: Vector, twiddles: Vector) -> None:
        """Undo :meth:`butterflies` but for a factor 2. The twiddles are R / w."""
        for i in range(len(low)):
            even, odd = y[2 * i], y[2 * i + 1]
            low[i] = _sum(self, even, odd)
            high[i] = _reduce(self, _difference(self, even, odd), twiddles[i])

    @property
    def field_size(self) -> tuple[int, int]:
        return int(self.p), 1

    @property
    def pace(self) -> float:
        return {2: 0.07, 4: 0.3, 8: 1.5}[self.dtype.itemsize]


expose_methods(Prime, "butterflies", "unweave")


def prime(p: int) -> Prime:
    """Prepare GF(p) for an odd p < 2^64."""
    bits = next(bits for bits in (16, 32, 64) if p < 2**bits)
    r, word = 2**bits, np.dtype(f"uint{bits}").type
    return Prime(*map(word, (0, 1, p, pow(p, -1, r), r * r % p)))


class Words:
    """Emits arithmetic modulo p in the residues' own type, which numba would widen to 64 bits."""

    def __init__(self, builder: Any, p: Value, inverse: Value) -> None:
        self.builder, self.p, self.inverse = builder, p, inverse

    def difference(self, u: Value, v: Value) -> Value:
        """Return u - v modulo p, where v may be p itself."""
        b = self.builder
        return b.add(b.sub(u, v), b.select(b.icmp_unsigned("<", u, v), self.p, u.type(0)))

    def sum(self, u: Value, v: Value) -> Value:
        return self.difference(u, self.builder.sub(self.p, v))

    def reduce(self, u: Value, v: Value) -> Value:
        """Return u * v / R modulo p."""
        multiple = self.builder.mul(self.builder.mul(u, self.inverse), v)
        return self.difference(self.high(u, v), self.high(multiple, self.p))

    def high(self, u: Value, v: Value) -> Value:
        """Return the upper word of a product."""
        b, wide = self.builder, ir.IntType(2 * u.type.width)
        return b.trunc(b.lshr(b.mul(b.zext(u, wide), b.zext(v, wide)), wide(u.type.width)), u.type)


def _on_words(emit: Callable[[Words, Value, Value], Value]) -> Any:
    """Turn a method of ``Words`` into an operation ``(K, a, b)`` for kernels."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Value:
        places = map(Prime._fields.index, ("p", "inverse"))
        words = Words(builder, *(builder.extract_value(arguments[0], i) for i in places))
        return emit(words, *arguments[1:])

    return intrinsic(lambda typing_context, K, a, b: (K[0](K, K[0], K[0]), generate))


_difference, _sum, _reduce = map(_on_words, (Words.difference, Words.sum, Words.reduce))
