"""Extension fields small enough for tables of logarithms."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import number_theory
from ..arrays import Element, Matrix, Vector
from .base import Context
from .big import BigExtension
from .bits import BinaryLanes, xor
from .digits import WIDTH, digit_lanes, shuffle_tables
from .interpreted import Logarithms
from .simd import Vectorised

_BITS = 1 << np.arange(8)


class Logarithmic(Context):
    """Products through logarithms. That of 0 is so large that any sum with it maps back to 0."""

    log: Vector
    exp: Vector
    units: int

    def mul(self, a: Element, b: Element) -> Element:
        return self.exp[self.log[a] + self.log[b]]

    def inv(self, a: Element) -> Element:
        return self.exp[self.units - self.log[a]]

    def invert(self, y: Vector, x: Vector) -> None:
        for i in range(len(x)):
            y[i] = self.inv(x[i])

    @property
    def interpreted(self) -> Context:
        return Logarithms(self)

    @property
    def field_size(self) -> tuple[int, int]:
        size = number_theory.prime_power(self.units + 1)
        assert size is not None
        return size


class _BinaryData(NamedTuple):
    zero: Element
    one: Element
    log: Vector
    exp: Vector
    units: int
    modulus: int
    nibbles: Matrix
    scalings: Vector  # for each byte c, the matrix of x -> c * x
    to_aes: Element  # an isomorphism onto the field that GFNI multiplies in, or 0
    from_aes: Element


class Binary(_BinaryData, Logarithmic, Vectorised):
    """GF(2^m) for m <= 16."""

    lanes = BinaryLanes

    def add(self, a: Element, b: Element) -> Element:
        return xor(a, b)

    def neg(self, a: Element) -> Element:
        return a

    @property
    def pace(self) -> float:
        return 0.025 if self.units < 256 else 0.1


class _SmallOddData(NamedTuple):
    zero: Element
    one: Element
    log: Vector
    exp: Vector
    units: int
    minus_one: Element
    sums: Matrix
    radix: int  # the number of values of a group; see digits.py
    reciprocal: int  # 2^16 / radix, rounded up
    carry: int  # p in the top digit of a plane
    lookups: Vector
    scalings: Vector  # for each c, group and plane, that plane of c times the group


class SmallOdd(_SmallOddData, Logarithmic, Vectorised):
    """An extension of odd characteristic with fewer than 256 elements."""

    lanes = staticmethod(digit_lanes)

    def add(self, a: Element, b: Element) -> Element:
        return self.sums[a, b]

    def neg(self, a: Element) -> Element:
        return self.mul(a, self.minus_one)

    def subtract(self, y: Vector, x: Vector) -> None:
        self.axpy(y, self.minus_one, x)

    @property
    def pace(self) -> float:
        return 0.25

    @property
    def alignment(self) -> int:
        return WIDTH


class _ZechData(NamedTuple):
    zero: Element
    one: Element
    log: Vector
    exp: Vector
    units: int
    minus_one: Element
    zech: Vector


class Zech(_ZechData, Logarithmic):
    """Any tabulated field. Sums use Zech's logarithms: a + b = a * (1 + b / a)."""

    def add(self, a: Element, b: Element) -> Element:
        if a == self.zero:
            return b
        if b == self.zero:
            return a
        return self.exp[self.log[a] + self.zech[self.units + self.log[b] - self.log[a]]]

    def neg(self, a: Element) -> Element:
        return self.mul(a, self.minus_one)

    def axpy(self, y: Vector, c: Element, x: Vector) -> None:
        # Indices with no sign spare numba's test for negative ones.
        log, exp, zech, units = self.log, self.exp, self.zech, np.uint32(self.units)
        shift = log[c]
        for i in range(len(x) if c else 0):
            term, old = np.uint32(shift + log[x[i]]), log[y[i]]
            if old >= units:
                y[i] = exp[term]
            elif x[i]:
                y[i] = exp[old + zech[np.uint32(units + term - old)]]

    @property
    def pace(self) -> float:
        return 1


def binary(p: int, degree: int, modulus: int) -> Binary:
    """Tabulate GF(2^m), m <= 16."""
    field = BigExtension(p, degree, modulus)
    dtype = np.uint8 if field.degree <= 8 else np.uint16
    log, exp = _logarithms(field, dtype)
    # Row c holds, for each nibble of x and each byte of the result, the 16 values of c * x.
    # Wide elements are split as c = low byte + high byte, so their table has 512 rows.
    size, byte = exp.itemsize, np.arange(256)
    factors = np.concatenate([byte << 8 * i for i in range(size)]) & field.order - 1
    others = np.arange(16) << 4 * np.arange(2 * size)[:, None] & field.order - 1
    products = exp[log[factors][:, None, None] + log[others]]
    planes = np.stack([products >> 8 * i & 255 for i in range(size)], axis=2)
    nibbles = planes.astype(np.uint8).reshape(len(factors), -1)
    scalings = _bit_matrices(exp[log[factors[:256, None]] + log[_BITS & field.order - 1]])
    maps = _isomorphisms(field) if field.degree == 8 else np.zeros(2, np.uint64)
    return Binary(
        dtype(0), dtype(1), log, exp, field.order - 1, field.modulus, nibbles, scalings, *maps
    )


def _isomorphisms(field: BigExtension) -> Vector:
    """Return the matrices of the maps from a GF(2^8) to that of AES, and back."""
    aes = BigExtension(2, 8, 0x11B)
    root = aes.element(aes.roots(number_theory.digits(field.modulus, 2))[0])
    forward = np.zeros(1, np.int64)
    for i in range(8):
        forward = np.concatenate([forward, forward ^ aes.label(root**i)])
    return _bit_matrices(np.stack([forward[_BITS], np.argsort(forward)[_BITS]]))


def _bit_matrices(images: Matrix) -> Vector:
    """Pack linear maps on bytes as GFNI takes them, given a row of the images of 1, 2, 4, ..."""
    bits = (images[:, None, :] & _BITS[::-1, None]) != 0
    return np.packbits(bits, axis=2, bitorder="little").reshape(-1).view("<u8").astype(np.uint64)


def small_odd(p: int, degree: int, modulus: int) -> SmallOdd:
    """Tabulate an extension of odd characteristic with fewer than 256 elements."""
    log, exp = _logarithms(BigExtension(p, degree, modulus), np.uint8)
    digits = np.arange(p, dtype=np.uint8)
    sums = last = (digits[:, None] + digits) % p
    while len(sums) < len(log):  # append a digit to both labels
        sums = (p * sums[:, None, :, None] + last[:, None]).reshape(p * len(sums), -1)
    zero, one, minus_one = digits[[0, 1, -1]]
    tables = shuffle_tables(p, log, exp)
    return SmallOdd(zero, one, log, exp, len(log) - 1, minus_one, sums, *tables)


def zech(p: int, degree: int, modulus: int) -> Zech:
    """Tabulate any extension field."""
    field, units = BigExtension(p, degree, modulus), p**degree - 1
    log, exp = _logarithms(field, np.uint32)
    powers = np.tile(exp[:units], 3)
    successors = powers - powers % p + (powers + 1) % p
    return Zech(np.uint32(0), np.uint32(1), log, exp, units, np.uint32(p - 1), log[successors])


def _logarithms(field: BigExtension, dtype: type) -> tuple[Vector, Vector]:
    p, units = field.characteristic, field.order - 1
    generator = number_theory.least_generator(p, field.degree, field.modulus)
    places = p ** np.arange(field.degree)
    # Multiplying by the generator is linear in the digits, so each round doubles the powers known.
    step = np.array(
        [field.digits(field.element(generator) * field.element(int(b))) for b in places]
    )
    digits = np.eye(1, field.degree, dtype=np.int64)
    while len(digits) < units:
        digits = np.concatenate([digits, digits[: units - len(digits)] @ step % p])
        step = step @ step % p
    powers = digits @ places
    log = np.full(units + 1, 2 * units, np.uint32)
    log[powers] = np.arange(units)
    exp: Vector = np.zeros(4 * units + 1, dtype)
    exp[:units] = exp[units : 2 * units] = powers
    return log, exp
