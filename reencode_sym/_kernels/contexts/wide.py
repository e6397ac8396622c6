"""Compiled fields whose elements take several machine words: primes below 2^256, and GF(2^128)."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, ClassVar

import numpy as np
from numba import types
from numba.extending import overload

from ..arrays import Array, Element
from . import limbs
from .base import Context
from .big import BigExtension, BigPrime
from .interpreted import Converted
from .simd import Swept

_sum, _difference, _product, _inverse = map(
    limbs.scalar, ("sum", "difference", "product", "inverse")
)


def _is_zero(K: Context, a: Element) -> Any:
    return a == b""  # numpy pads a string with zero bytes


overload(_is_zero, {"_nrt": False})(lambda K, a: lambda K, a: limbs.folded(K, a) == 0)


class _Wide(Swept):
    """A raw element is a string of bytes, of a fixed length in an array."""

    _fields = ("zero", "one", "address")
    lanes = limbs.OneLane
    limbs: ClassVar[type[limbs.Limbs]]
    zero: Element = np.bytes_(b"")
    one: Element = None

    def __init__(self, twin: Context, **constants: int) -> None:
        self._twin, self._size = twin, self.limbs.word.width // 8
        slots = b"".join(constants.get(name, 0).to_bytes(32, "little") for name in limbs.CONSTANTS)
        self._constants = np.frombuffer(slots, np.uint8)
        self.address, self.one = self._constants.ctypes.data, self.from_labels([1])[0]
        element = types.CharSeq(self._size)
        self._numba_type_ = limbs.FieldType([element, element, types.uintp], type(self))

    def add(self, a: Element, b: Element) -> Element:
        return _sum(self, a, b)

    def neg(self, a: Element) -> Element:
        return _difference(self, self.zero, a)

    def mul(self, a: Element, b: Element) -> Element:
        return _product(self, a, b)

    def inv(self, a: Element) -> Element:
        return _inverse(self, a, a)

    def is_zero(self, a: Element) -> Any:
        return _is_zero(self, a)

    def digest(self, a: Element) -> Any:
        return limbs.lowest(self, a)

    @property
    def field_size(self) -> tuple[int, int]:
        return self._twin.field_size

    @property
    def pace(self) -> float:
        return float(self._size)

    @property
    def uncompiled(self) -> Context:
        return self._twin

    @property
    def interpreted(self) -> Context:
        return Converted(self)

    @property
    def dtype(self) -> np.dtype[Any]:
        return np.dtype(f"S{self._size}")

    def from_labels(self, labels: Any) -> Array:
        given, size = np.array(labels, object), self._size
        numbers = self._inward(map(int, given.ravel().tolist()))
        content = bytearray(b"".join([x.to_bytes(size, "little") for x in numbers]))
        return np.frombuffer(content, self.dtype).reshape(given.shape)

    def to_labels(self, raw: Array) -> Array:
        numbers = self._outward([int.from_bytes(x, "little") for x in raw.ravel().tolist()])
        return np.array(numbers, object).reshape(raw.shape)

    def _inward(self, labels: Iterable[int]) -> Iterable[int]:
        return labels

    def _outward(self, numbers: list[int]) -> list[int]:
        return numbers


class WidePrime(_Wide):
    """GF(p) for p < 2^256. The raw form of x is x R, where R = 2^256."""

    limbs = limbs.Residues

    def __init__(self, p: int, degree: int, modulus: int) -> None:
        r = 2**256
        self._p, self._back = p, pow(r, -1, p)
        constants = {"modulus": p, "half": (p + 1) // 2, "unit": r * r % p}
        super().__init__(BigPrime(p), one=r % p, inverse=pow(p, -1, r), **constants)

    @property
    def handover(self) -> int:
        return 300

    def _inward(self, labels: Iterable[int]) -> Iterable[int]:
        return [(x << 256) % self._p for x in labels]

    def _outward(self, numbers: list[int]) -> list[int]:
        return [x * self._back % self._p for x in numbers]


class WideBinary(_Wide):
    """GF(2^m) for m <= 128."""

    limbs = limbs.Bits

    def __init__(self, p: int, degree: int, modulus: int) -> None:
        shifted, rest, quotient = modulus << 128 - degree, 1 << 256, 0
        while (gap := rest.bit_length() - 129) >= 0:
            rest, quotient = rest ^ shifted << gap, quotient | 1 << gap
        constants = {"low": shifted % 2**128, "inverse": quotient % 2**128, "shift": 128 - degree}
        twin = BigExtension(p, degree, modulus)
        super().__init__(twin, one=1, unit=1, modulus=modulus, half=modulus >> 1, **constants)

    @property
    def handover(self) -> int:
        return 8000
