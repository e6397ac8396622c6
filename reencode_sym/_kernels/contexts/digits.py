"""Vector arithmetic in the extensions of odd characteristic whose labels fit in a byte.

A label is cut into three *groups*, each of two digits if p is 3 and of one digit otherwise. A group
is below 16, so one byte shuffle looks up any function of it. A *plane* holds a group with a nibble
for each digit, so that planes add as bytes do. The shuffles are AVX2's: on other processors, each
entry is looked up alone.
"""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np
from llvmlite import ir

from ..arrays import Vector
from ..numba_internals import cgutils
from .simd import Lanes, Value

WIDTH = 32  # vectors of 64 bytes were slower
_GROUPS = 3
_SPREAD, _EXCESS, _LOG, _EXP = 0, 1, 2, 18  # the rows at which the tables start in K.lookups
_INT, _WORDS = ir.IntType(32), ir.VectorType(ir.IntType(16), WIDTH // 2)
_ROW = ir.VectorType(ir.IntType(8), 16)

Planes: TypeAlias = list[Value]


def shuffle_tables(p: int, log: Vector, exp: Vector) -> tuple[int, int, int, Vector, Vector]:
    """Return the last members of a context, from ``radix`` on."""
    (radix, carry), keys = (9, 3 << 4) if p == 3 else (p, p), np.arange(16)
    spread, excess = keys % p + (keys // p << 4), (keys - keys % p) * (p == 3)
    lookups = np.concatenate([spread, excess, np.resize(log, 256), np.resize(exp, 256)])
    places = radix ** np.arange(_GROUPS)[:, None]
    products = exp[log[:, None, None] + log[keys * places % len(log)]]  # by factor, group and key
    scalings = spread[products[:, :, None] // places % radix].ravel()
    return radix, 2**16 // radix + 1, carry, lookups.astype(np.uint8), scalings.astype(np.uint8)


def digit_lanes(*arguments: Any) -> Lanes:
    """Return the best lanes for this processor."""
    shuffled = _Shuffled(*arguments)
    return shuffled if "+avx2" in shuffled.features else _Single(*arguments)


class _Single(Lanes):
    """Vectors of one entry."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.count, self.vector = 1, ir.VectorType(_ROW.element, 1)

    def sum(self, u: Value, v: Value) -> Value:
        b, (i, j) = self.builder, map(self._index, (u, v))
        order = b.add(b.trunc(self.member("units"), _INT), _INT(1))
        return self.splat(self._entry("sums", b.add(b.mul(i, order), j)))

    def product(self, u: Value, v: Value) -> Value:
        logs = (self._entry("log", self._index(w)) for w in (u, v))
        return self.splat(self._entry("exp", self.builder.add(*logs)))

    def scaling(self, c: Value) -> Callable[[Value], Value]:
        return functools.partial(self.product, self.splat(c))

    def _index(self, v: Value) -> Value:
        return self.builder.zext(self.builder.extract_element(v, _INT(0)), _INT)

    def _entry(self, name: str, index: Value) -> Value:
        return self.builder.load(self.builder.gep(self.data(name), [index]))


class _Shuffled(Lanes):
    """Each operation returns labels, and notes the planes whose sum they are.

    The next operation starts from those, and LLVM drops the labels that nothing reads.
    """

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.width = self.count = WIDTH
        self.vector = ir.VectorType(_ROW.element, WIDTH)
        self._known: dict[Value, Sequence[Planes]] = {}

    def sum(self, u: Value, v: Value) -> Value:
        return self._labels([self._reduced([*self._terms(u), *self._terms(v)])])

    def product(self, u: Value, v: Value) -> Value:
        b, zero, units = self.builder, self.constant(0), self.splat(self.member("units"))
        first, gap = self._of_byte(_LOG, u), b.sub(units, self._of_byte(_LOG, v))
        log = b.add(b.sub(first, gap), b.select(b.icmp_unsigned("<", first, gap), units, zero))
        vanishes = b.icmp_unsigned("==", self._least(u, v), zero)
        return b.select(vanishes, zero, self._of_byte(_EXP, log))

    def scaling(self, c: Value) -> Callable[[Value], Value]:
        """It is linear, so add up the products of c by each group."""
        b = self.builder
        first = b.mul(b.zext(c, _INT), _INT(_GROUPS**2))
        rows = [self._row("scalings", b.add(first, _INT(i))) for i in range(_GROUPS**2)]
        return lambda v: self._labels(
            [
                [self.look_up(row, group) for row in rows[_GROUPS * i :][:_GROUPS]]
                for i, group in enumerate(self._groups(v))
            ]
        )

    def fold(self, start: Value, count: Value, step: Callable[[Value, Value], Value]) -> Value:
        """The total stays in planes."""
        b = self.builder
        cells = [cgutils.alloca_once_value(b, w) for w in self._reduced(self._terms(start))]
        with cgutils.for_range(b, count) as loop:
            total = step(self._labels([list(map(b.load, cells))]), loop.index)
            for plane, cell in zip(self._reduced(self._terms(total)), cells, strict=True):
                b.store(plane, cell)
        return self._labels([list(map(b.load, cells))])

    def _terms(self, v: Value) -> Sequence[Planes]:
        if v in self._known:
            return self._known[v]
        return [[self._of_nibble(_SPREAD, group) for group in self._groups(v)]]

    def _labels(self, terms: Sequence[Planes]) -> Value:
        b, labels, radix = self.builder, self.constant(0), self.member("radix")
        for plane in reversed(self._reduced(terms)):
            high = b.lshr(plane, self.constant(4))  # a second digit, which is worth 3 and not 16
            surplus = self._times(high, _INT(16 - 3))
            labels = b.add(self._times(labels, radix), b.sub(plane, surplus))
        self._known[labels] = terms
        return labels

    def _reduced(self, terms: Sequence[Planes]) -> Planes:
        """Add up to six terms, and reduce each digit modulo p: the top one, and then any other."""
        b, carry, planes = self.builder, self.splat(self.member("carry")), []
        for addends in zip(*terms, strict=True):
            total = functools.reduce(b.add, addends)
            for shift in reversed(range((len(terms) - 1).bit_length())):
                total = self._least(total, b.sub(total, b.shl(carry, self.constant(shift))))
            planes.append(b.sub(total, self._of_nibble(_EXCESS, total)) if terms[1:] else total)
        return planes

    def _groups(self, v: Value) -> list[Value]:
        b, radix, groups = self.builder, self.member("radix"), []
        for _ in range(_GROUPS - 1):
            quotient = self._quotient(v)
            groups.append(b.sub(v, self._times(quotient, radix)))
            v = quotient
        return [*groups, v]

    def _quotient(self, v: Value) -> Value:
        """Divide by the radix. Only words have products, so take the even and odd bytes apart."""
        b, words = self.builder, self.builder.bitcast(v, _WORDS)
        inverse = self._words(self.member("reciprocal"))
        even, odd = (
            self.high_words(half, inverse)
            for half in (b.and_(words, _WORDS(255)), b.lshr(words, _WORDS(8)))
        )
        return b.bitcast(b.or_(even, b.shl(odd, _WORDS(8))), self.vector)

    def _times(self, v: Value, integer: Value) -> Value:
        """Multiply bytes, none of which may overflow."""
        b = self.builder
        return b.bitcast(b.mul(b.bitcast(v, _WORDS), self._words(integer)), self.vector)

    def _words(self, integer: Value) -> Value:
        b = self.builder
        first = b.insert_element(_WORDS(0), b.trunc(integer, _WORDS.element), _INT(0))
        return self.shuffle(first, first, [0] * _WORDS.count)

    def _least(self, u: Value, v: Value) -> Value:
        return self.builder.select(self.builder.icmp_unsigned("<", u, v), u, v)

    def _of_byte(self, table: int, v: Value) -> Value:
        """Look the low nibble up in 16 rows, and choose among them by each bit of the high one."""
        b, low = self.builder, self.builder.and_(v, self.constant(15))
        if "+avx512vbmi" in self.features:
            return self._permuted(table, v)
        found = [self._of_nibble(table + i, low) for i in range(16)]
        for bit in range(4, 8):
            is_set = b.icmp_signed("<", b.shl(v, self.constant(7 - bit)), self.constant(0))
            found = [b.select(is_set, found[i + 1], found[i]) for i in range(0, len(found), 2)]
        return found[0]

    def _permuted(self, table: int, v: Value) -> Value:
        """Look seven bits up at once, in each half of the table, with AVX-512's permutations."""
        b, keys, halves = self.builder, self.shuffle(v, v, [*range(WIDTH)] * 2), []
        for start in (16 * table, 16 * table + 128):
            places = (self.at(self.data("lookups"), _INT(start + i), 64) for i in (0, 64))
            low, high = (b.load(place, align=1) for place in places)
            found = self.call("llvm.x86.avx512.vpermi2var.qi.512", keys.type, [low, keys, high])
            halves.append(self.shuffle(found, found, range(WIDTH)))
        return b.select(b.icmp_signed(">=", v, self.constant(0)), *halves)

    def _of_nibble(self, table: int, v: Value) -> Value:
        return self.look_up(self._row("lookups", _INT(table)), v)

    def _row(self, name: str, index: Value) -> Value:
        b = self.builder
        row = b.load(b.gep(b.bitcast(self.data(name), _ROW.as_pointer()), [index]), align=1)
        return self.shuffle(row, row, [i % 16 for i in range(WIDTH)])
