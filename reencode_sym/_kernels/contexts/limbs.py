"""Arithmetic on elements of several machine words, written in LLVM's integers of any width.

numba has no such integers, so an element travels as a string of bytes, the lowest first. A field's
constants lie in a buffer, in slots of 256 bits.
"""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import NativeValue, intrinsic, models, register_model, unbox

from ..numba_internals import cgutils
from .prime import Words
from .simd import Block, Lanes, Value

SLOT = ir.IntType(256)
CONSTANTS = ("zero", "one", "modulus", "half", "unit", "inverse", "low", "shift")


class FieldType(types.NamedTuple):  # type: ignore[misc]
    """numba's view of a wide context: 0, 1, and the address of the constants."""


register_model(FieldType)(models.TupleModel)


@unbox(FieldType)
def _unbox(kind: Any, K: Any, c: Any) -> Any:
    number = c.pyapi.object_getattr_string(K, "address")
    address = c.unbox(types.uintp, number).value
    c.pyapi.decref(number)
    element = c.context.get_value_type(kind[0]).as_pointer()
    slots = (c.builder.add(address, address.type(32 * i)) for i in range(2))
    values = [c.builder.load(c.builder.inttoptr(slot, element)) for slot in slots]
    return NativeValue(c.context.make_tuple(c.builder, kind, [*values, address]))


class Limbs:
    """Emits the arithmetic of one kind of field. A subclass gives the four abstract operations."""

    word: Any

    def __init__(self, context: Any, builder: Any, address: Value) -> None:
        self.context, self.builder, self.address = context, builder, address

    def sum(self, u: Value, v: Value) -> Value:
        raise NotImplementedError

    def difference(self, u: Value, v: Value) -> Value:
        raise NotImplementedError

    def join(self, u: Value, v: Value, negated: bool = False) -> Value:
        """Add or subtract with no reduction."""
        raise NotImplementedError

    def emit_product(self, u: Value, v: Value) -> Value:
        raise NotImplementedError

    def emit_inverse(self, a: Value, _: Value) -> Value:
        """The binary form of Euclid's algorithm, which keeps x a = u and y a = v."""
        b, starts = self.builder, (self.constant("modulus", SLOT), self.constant("unit"))
        cells = [
            cgutils.alloca_once_value(b, start) for start in (b.zext(a, SLOT), *starts, a.type(0))
        ]
        again, step, done = (b.append_basic_block() for _ in range(3))
        b.branch(again)
        b.position_at_end(again)
        u, v, x, y = map(b.load, cells)
        b.cbranch(b.icmp_unsigned("==", u, SLOT(0)), done, step)
        b.position_at_end(step)
        odd = b.trunc(u, ir.IntType(1))
        swap = b.and_(odd, b.icmp_unsigned("<", u, v))
        u, v, x, y = (b.select(swap, *pair) for pair in ((v, u), (u, v), (y, x), (x, y)))
        u = self.join(u, b.select(odd, v, SLOT(0)), negated=True)
        x = self.difference(x, b.select(odd, y, a.type(0)))
        carry = b.select(b.trunc(x, ir.IntType(1)), self.constant("half"), a.type(0))
        new = b.lshr(u, SLOT(1)), v, self.join(b.lshr(x, a.type(1)), carry), y
        for cell, value in zip(cells, new, strict=True):
            b.store(value, cell)
        b.branch(again)
        b.position_at_end(done)
        return b.load(cells[3])

    def product(self, u: Value, v: Value) -> Value:
        return self._call("product", u, v)

    def inverse(self, u: Value, v: Value) -> Value:
        return self._call("inverse", u, v)

    def constant(self, name: str, kind: Any = None) -> Value:
        b, place = self.builder, self.address.type(32 * CONSTANTS.index(name))
        pointer = b.inttoptr(b.add(self.address, place), (kind or self.word).as_pointer())
        return b.load(pointer, align=1)

    def cast(self, value: Value, kind: Any) -> Value:
        """Read the same bytes as another type."""
        cell = cgutils.alloca_once_value(self.builder, value)
        return self.builder.load(self.builder.bitcast(cell, kind.as_pointer()), align=1)

    def _call(self, name: str, u: Value, v: Value) -> Value:
        """Call a long operation, which is emitted once for each module to keep compiling quick."""
        signature = ir.FunctionType(self.word, [self.address.type, self.word, self.word])
        label = f"reencode_sym.{type(self).__name__}.{name}"
        function = cgutils.get_or_insert_function(self.builder.module, signature, label)
        if function.is_declaration:
            function.linkage = "linkonce_odr"
            function.attributes.add("noinline")
            inner = ir.IRBuilder(function.append_basic_block())
            emit = getattr(type(self)(self.context, inner, function.args[0]), f"emit_{name}")
            inner.ret(emit(*function.args[1:]))
        return self.builder.call(function, [self.address, u, v])


class Residues(Limbs):
    """Integers modulo p, in Montgomery's form."""

    word = SLOT

    def sum(self, u: Value, v: Value) -> Value:
        return self._words().sum(u, v)

    def difference(self, u: Value, v: Value) -> Value:
        return self._words().difference(u, v)

    def join(self, u: Value, v: Value, negated: bool = False) -> Value:
        return (self.builder.sub if negated else self.builder.add)(u, v)

    def emit_product(self, u: Value, v: Value) -> Value:
        """Interleave the product and the reduction, one word of v at a time."""
        b, word, double = self.builder, ir.IntType(64), ir.IntType(128)

        def split(x: Value) -> list[Value]:
            places = range(0, x.type.width, 64)
            return [b.zext(b.trunc(b.lshr(x, x.type(place)), word), double) for place in places]

        def add_multiple(total: list[Value], xs: list[Value], c: Value) -> list[Value]:
            out, carry = [], double(0)
            for i, old in enumerate(total):
                product = b.mul(xs[i], c) if i < len(xs) else double(0)
                low, carry = split(b.add(b.add(product, old), carry))
                out.append(low)
            return out

        with b.if_then(b.icmp_unsigned("==", v, SLOT(0))):  # Koetter's rows start half empty
            b.ret(v)
        us, ps, total = split(u), split(self.constant("modulus")), [double(0)] * 5
        for digit in split(v):
            total = add_multiple([*total, double(0)], us, digit)
            multiple = b.neg(b.mul(b.trunc(total[0], word), self.constant("inverse", word)))
            total = add_multiple(total, ps, b.zext(multiple, double))[1:]
        wide = ir.IntType(320)
        whole, p = wide(0), b.zext(self.constant("modulus"), wide)
        for i, part in enumerate(total):
            whole = b.or_(whole, b.shl(b.zext(part, wide), wide(64 * i)))
        return b.trunc(b.select(b.icmp_unsigned("<", whole, p), whole, b.sub(whole, p)), SLOT)

    def _words(self) -> Words:
        return Words(self.builder, self.constant("modulus"), self.constant("inverse"))


class Bits(Limbs):
    """Polynomials over GF(2), with Barrett's reduction by the modulus shifted up to degree 128."""

    word = ir.IntType(128)

    def join(self, u: Value, v: Value, negated: bool = False) -> Value:
        return self.builder.xor(u, v)

    sum = difference = join

    def emit_product(self, u: Value, v: Value) -> Value:
        b, shift = self.builder, self.constant("shift")
        low, high = self._carryless(b.shl(u, shift), v)
        quotient = b.xor(high, self._carryless(high, self.constant("inverse"))[1])
        return b.lshr(b.xor(low, self._carryless(quotient, self.constant("low"))[0]), shift)

    def _carryless(self, u: Value, v: Value) -> tuple[Value, Value]:
        b, total = self.builder, SLOT(0)
        if "+pclmul" in self.context.codegen().magic_tuple()[2].split(","):
            pair = ir.VectorType(ir.IntType(64), 2)
            signature = ir.FunctionType(pair, [pair, pair, ir.IntType(8)])
            multiply = cgutils.get_or_insert_function(b.module, signature, "llvm.x86.pclmulqdq")
            for halves, place in ((0x00, 0), (0x01, 64), (0x10, 64), (0x11, 128)):
                part = b.call(
                    multiply, [b.bitcast(u, pair), b.bitcast(v, pair), ir.IntType(8)(halves)]
                )
                total = b.xor(total, b.shl(b.zext(b.bitcast(part, self.word), SLOT), SLOT(place)))
        else:
            cell = cgutils.alloca_once_value(b, total)
            with cgutils.for_range(b, self.word(128)) as loop:
                bit = b.trunc(b.lshr(u, b.sub(self.word(127), loop.index)), ir.IntType(1))
                doubled = b.shl(b.load(cell), SLOT(1))
                b.store(b.xor(doubled, b.select(bit, b.zext(v, SLOT), SLOT(0))), cell)
            total = b.load(cell)
        return b.trunc(total, self.word), b.trunc(b.lshr(total, SLOT(128)), self.word)


def _limbs(context: Any, builder: Any, field_type: Any, K: Value) -> Any:
    return field_type.instance_class.limbs(context, builder, builder.extract_value(K, 2))


def scalar(name: str) -> Any:
    """Return the operation ``(K, a, b)`` of this name, for kernels."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Value:
        limbs = _limbs(context, builder, signature.args[0], arguments[0])
        result = getattr(limbs, name)(*(limbs.cast(a, limbs.word) for a in arguments[1:]))
        return limbs.cast(result, arguments[1].type)

    return intrinsic(lambda typing_context, K, a, b: (K[0](K, K[0], K[0]), generate))


class OneLane(Lanes):
    """Runs the loops of ``simd.py`` on one wide element at a time."""

    def __init__(self, context: Any, builder: Any, field_type: Any, field: Value) -> None:
        self.context, self.builder = context, builder
        self.limbs = _limbs(context, builder, field_type, field)

    def sum(self, u: Value, v: Value) -> Value:
        return self.limbs.sum(u, v)

    def product(self, u: Value, v: Value) -> Value:
        return self.limbs.product(u, v)

    def scaling(self, c: Value) -> Callable[[Value], Value]:
        return functools.partial(self.product, self.splat(c))

    def splat(self, value: Value) -> Value:
        return self.limbs.cast(value, self.limbs.word)

    def sweep(self, y: Value, length: Value, block: Block) -> None:
        b, pointer = self.builder, self.limbs.word.as_pointer()
        with cgutils.for_range(b, length) as (i, _):
            result = block(lambda data: b.load(b.gep(b.bitcast(data, pointer), [i]), align=1))
            b.store(result, b.gep(b.bitcast(y, pointer), [i]), align=1)


@intrinsic
def folded(typing_context: Any, K: Any, a: Any) -> Any:
    """Return the bitwise or of the words of an element, which is 0 only for 0."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Value:
        limbs, word = _limbs(context, builder, signature.args[0], arguments[0]), ir.IntType(64)
        whole, total = limbs.cast(arguments[1], limbs.word), word(0)
        for place in range(0, limbs.word.width, 64):
            total = builder.or_(total, builder.trunc(builder.lshr(whole, whole.type(place)), word))
        return total

    return types.int64(K, K[0]), generate


@intrinsic
def lowest(typing_context: Any, K: Any, a: Any) -> Any:
    """Return the lowest word of an element."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Value:
        limbs = _limbs(context, builder, signature.args[0], arguments[0])
        return limbs.cast(arguments[1], ir.IntType(64))

    return types.int64(K, K[0]), generate
