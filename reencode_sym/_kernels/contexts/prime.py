"""Prime fields whose odd order fits in 64 bits."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from llvmlite import ir
from numba.core import types
from numba.extending import intrinsic

from ..arrays import Element, Vector
from ..jit import helper
from .base import Context

_HALF, _LOW = np.uint64(32), np.uint64(2**32 - 1)


class _PrimeData(NamedTuple):
    zero: Element
    one: Element
    p: Element
    inverse: Element  # 1 / p modulo R
    r_squared: Element  # R^2 modulo p


class Prime(_PrimeData, Context):
    """Montgomery's products on plain residues, with R = 2^32 where p allows it and 2^64 otherwise.

    The narrow products need only 32 x 32-bit multiplications, which LLVM turns into SIMD.
    """

    def add(self, a: Element, b: Element) -> Element:
        room = self.p - b
        return a - room if a >= room else a + b

    def neg(self, a: Element) -> Element:
        return a if a == self.zero else self.p - a

    def mul(self, a: Element, b: Element) -> Element:
        return _reduce(self, _reduce(self, a, b), self.r_squared)

    def inv(self, a: Element) -> Element:
        power, exponent = self.one, self.p - self.one - self.one
        square = _reduce(self, a, self.r_squared)
        while exponent:
            if exponent & self.one:
                power = _reduce(self, power, square)
            square = _reduce(self, square, square)
            exponent >>= self.one
        return power

    def axpy(self, y: Vector, c: Element, x: Vector) -> None:
        c = _reduce(self, c, self.r_squared)
        if self.p <= _LOW:
            for i in range(len(x)):
                y[i] = self.add(y[i], _narrow(self, c, x[i]))
        else:
            for i in range(len(x)):
                y[i] = self.add(y[i], _wide(self, c, x[i]))

    def grow(self, y: Vector, c: Element) -> None:
        c = _reduce(self, c, self.r_squared)
        if self.p <= _LOW:
            for i in range(len(y) - 1):
                y[i] = self.add(_narrow(self, c, y[i]), y[i + 1])
        else:
            for i in range(len(y) - 1):
                y[i] = self.add(_wide(self, c, y[i]), y[i + 1])
        y[-1] = _reduce(self, c, y[-1])

    def multiply(self, y: Vector, x: Vector) -> None:
        if self.p <= _LOW:
            for i in range(len(x)):
                y[i] = _narrow(self, _narrow(self, y[i], x[i]), self.r_squared)
        else:
            for i in range(len(x)):
                y[i] = _wide(self, _wide(self, y[i], x[i]), self.r_squared)


def prime(p: int) -> Prime:
    """Prepare GF(p) for an odd p < 2^64."""
    r = 2**32 if p < 2**32 else 2**64
    return Prime(*map(np.uint64, (0, 1, p, pow(p, -1, r), r * r % p)))


@helper
def _reduce(K: Prime, a: Element, b: Element) -> Element:
    """Return a * b / R modulo p."""
    return _narrow(K, a, b) if K.p <= _LOW else _wide(K, a, b)


@helper
def _narrow(K: Prime, a: Element, b: Element) -> Element:
    product = (a & _LOW) * (b & _LOW)
    multiple = ((product & _LOW) * (K.inverse & _LOW) & _LOW) * (K.p & _LOW)
    difference = (product >> _HALF) - (multiple >> _HALF)
    return min(difference, difference + K.p)


@helper
def _wide(K: Prime, a: Element, b: Element) -> Element:
    product, multiple = _high(a, b), _high(a * b * K.inverse, K.p)
    return product - multiple + (K.p if product < multiple else K.zero)


@intrinsic
def _high(typing_context: Any, a: Any, b: Any) -> Any:
    """Return the upper 64 bits of a 128-bit product."""

    def generate(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        wide = ir.IntType(128)
        product = builder.mul(*(builder.zext(operand, wide) for operand in operands))
        return builder.trunc(builder.lshr(product, wide(64)), ir.IntType(64))

    return types.uint64(types.uint64, types.uint64), generate
