"""Prime fields whose odd order fits in 64 bits."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from ..arrays import Element, Vector
from ..jit import expose_methods
from ..numba_internals import cgutils
from .base import Context
from .interpreted import Residues
from .simd import Block, Lanes, Value, Vectorised, vectorised

_ONE, _FIRST = np.uint64(1), ir.IntType(32)(0)
_PACES = {2: 0.04, 4: 0.15, 8: 1.2}


class Words:
    """Emits arithmetic modulo p in the residues' own type, which numba would widen to 64 bits."""

    def __init__(self, builder: Any, p: Value, inverse: Value) -> None:
        self.builder, self.p, self.inverse = builder, p, inverse

    def difference(self, u: Value, v: Value) -> Value:
        """Return u - v modulo p, where v may be p itself."""
        b = self.builder
        return b.add(b.sub(u, v), b.select(b.icmp_unsigned("<", u, v), self.p, u.type(None)))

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


class _VectorWords(Words):
    def __init__(self, lanes: Lanes) -> None:
        super().__init__(lanes.builder, *(lanes.splat(lanes.member(x)) for x in ("p", "inverse")))
        self.lanes = lanes

    def high(self, u: Value, v: Value) -> Value:
        """LLVM would widen every lane. Multiply the even lanes and the odd ones apart instead."""
        b, lanes, (count, bits) = self.builder, self.lanes, (self.lanes.count, self.lanes.bits)
        if count == 1:
            return lanes.splat(super().high(*(b.extract_element(w, _FIRST) for w in (u, v))))
        if bits == 16 and lanes.is_x86:
            return lanes.high_words(u, v)
        pairs = ir.VectorType(ir.IntType(2 * bits), count // 2)
        u, v, mask, shift = (
            b.bitcast(u, pairs),
            b.bitcast(v, pairs),
            pairs(2**bits - 1),
            pairs(bits),
        )
        even, odd = (
            b.mul(b.and_(u, mask), b.and_(v, mask)),
            b.mul(b.lshr(u, shift), b.lshr(v, shift)),
        )
        upper = [i % 2 * count + (i | 1) for i in range(count)]
        return lanes.shuffle(b.bitcast(even, lanes.vector), b.bitcast(odd, lanes.vector), upper)


class PrimeLanes(Lanes):
    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.scalars = Words(self.builder, self.member("p"), self.member("inverse"))
        self.words = _VectorWords(self)

    def sum(self, u: Value, v: Value) -> Value:
        return self.words.sum(u, v)

    def product(self, u: Value, v: Value) -> Value:
        return self.words.reduce(self.words.reduce(self.splat(self.member("r_squared")), v), u)

    def scaling(self, c: Value) -> Callable[[Value], Value]:
        factor = self.splat(self.scalars.reduce(c, self.member("r_squared")))
        return lambda v: self.words.reduce(factor, v)


class _PrimeData(NamedTuple):
    zero: Element
    one: Element
    p: Element
    inverse: Element  # 1 / p modulo R
    r_squared: Element  # R^2 modulo p


class Prime(_PrimeData, Vectorised):
    """Montgomery's products on plain residues, with R the least of 2^16, 2^32 and 2^64 above p."""

    lanes = PrimeLanes

    def add(self, a: Element, b: Element) -> Element:
        return _sum(self, a, b)

    def neg(self, a: Element) -> Element:
        return _difference(self, self.zero, a)

    def mul(self, a: Element, b: Element) -> Element:
        return _reduce(self, _reduce(self, a, b), self.r_squared)

    def inv(self, a: Element) -> Element:
        """Euclid's algorithm. The cofactors alternate in sign, so it keeps only their sizes."""
        u, v, s, t, minus = np.uint64(self.p), np.uint64(a), np.uint64(0), _ONE, False
        while v > _ONE:
            quotient = u // v
            u, v, s, t, minus = v, u - quotient * v, t, s + quotient * t, not minus
        return _difference(self, self.zero, t) if minus else _sum(self, self.zero, t)

    def add_products(self, y: Vector, u: Vector, v: Vector) -> None:
        """y += u * v / R, entry by entry."""
        _add_products(self, y, u[: len(y)], v)

    def butterflies(self, y: Vector, low: Vector, high: Vector, twiddles: Vector) -> None:
        """Interleave low + w * high and low - w * high in y. The twiddles are w * R."""
        for i in range(_butterflies(self, y, low, high, twiddles), len(low)):
            product = _reduce(self, high[i], twiddles[i])
            y[2 * i], y[2 * i + 1] = _sum(self, low[i], product), _difference(self, low[i], product)

    def unweave(self, y: Vector, low: Vector, high: Vector, twiddles: Vector) -> None:
        """Undo :meth:`butterflies` but for a factor 2. The twiddles are R / w."""
        for i in range(_unweave(self, y, low, high, twiddles), len(low)):
            even, odd = y[2 * i], y[2 * i + 1]
            low[i] = _sum(self, even, odd)
            high[i] = _reduce(self, _difference(self, even, odd), twiddles[i])

    @property
    def field_size(self) -> tuple[int, int]:
        return int(self.p), 1

    @property
    def interpreted(self) -> Context:
        return Residues(self)

    @property
    def pace(self) -> float:
        return _PACES[self.zero.itemsize]


expose_methods(Prime, "add_products", "butterflies", "unweave")


def prime(p: int) -> Prime:
    """Prepare GF(p) for an odd p < 2^64."""
    bits = next(bits for bits in (16, 32, 64) if p < 2**bits)
    r, word = 2**bits, np.dtype(f"uint{bits}").type
    return Prime(*map(word, (0, 1, p, pow(p, -1, r), r * r % p)))


def _on_words(emit: Callable[[Words, Value, Value], Value]) -> Any:
    """Turn a method of ``Words`` into an operation ``(K, a, b)`` for kernels."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Value:
        places = map(Prime._fields.index, ("p", "inverse"))
        words = Words(builder, *(builder.extract_value(arguments[0], i) for i in places))
        return emit(words, *arguments[1:])

    return intrinsic(lambda typing_context, K, a, b: (K[0](K, K[0], K[0]), generate))


_difference, _sum, _reduce = map(_on_words, (Words.difference, Words.sum, Words.reduce))


@vectorised
def _add_products(lanes: Any, y: Any, u: Any, v: Any) -> Block:
    lanes.require(v, lanes.size(u))
    return lambda load: lanes.sum(load(y.data), lanes.words.reduce(load(u.data), load(v.data)))


def _on_halves(emit: Callable[..., None]) -> Any:
    """Turn the work on one vector of each half into an operation ``(K, y, low, high, twiddles)``.

    ``emit`` gets pointers to two vectors of y, and to one of each other array. The operation
    returns how many entries of ``low`` it has done: all whole vectors, if they hold several.
    """

    def generate(context: Any, b: Any, signature: Any, arguments: Any) -> Value:
        lanes = PrimeLanes(context, b, signature.args[0], arguments[0])
        y, *others = (context.make_array(signature.args[1])(context, b, x) for x in arguments[1:])
        index, count = lanes.size(y).type, lanes.count
        whole = b.and_(lanes.size(others[0]), index(-count if count > 1 else 0))
        for array, length in [(y, b.add(whole, whole)), *((x, whole) for x in others)]:
            lanes.require(array, length)
        with cgutils.for_range_slice(b, index(0), whole, index(count)) as (i, _):
            pair = lanes.at(y.data, b.add(i, i), 2 * count)
            emit(lanes, pair, *(lanes.at(x.data, i, count) for x in others))
        return whole

    def resolve(typing_context: Any, K: Any, y: Any, low: Any, high: Any, twiddles: Any) -> Any:
        vector = types.Array(K[0], 1, "C")
        return types.intp(K, vector, vector, vector, vector), generate

    return intrinsic(resolve)


@_on_halves
def _butterflies(lanes: PrimeLanes, y: Value, *pointers: Value) -> None:
    b, words, count = lanes.builder, lanes.words, lanes.count
    low, high, twiddles = (b.load(pointer, align=1) for pointer in pointers)
    product = words.reduce(high, twiddles)
    woven = [i // 2 + i % 2 * count for i in range(2 * count)]
    b.store(lanes.shuffle(words.sum(low, product), words.difference(low, product), woven), y, 1)


@_on_halves
def _unweave(lanes: PrimeLanes, y: Value, low: Value, high: Value, twiddles: Value) -> None:
    b, words, pair = lanes.builder, lanes.words, lanes.builder.load(y, align=1)
    even, odd = (lanes.shuffle(pair, pair, range(i, 2 * lanes.count, 2)) for i in (0, 1))
    b.store(words.sum(even, odd), low, 1)
    b.store(words.reduce(words.difference(even, odd), b.load(twiddles, align=1)), high, 1)
