"""SIMD loops for GF(2^m), written in LLVM's portable vector instructions.

Each operation takes ``(K, y, x, c)`` and returns how many entries it has done; the caller's scalar
loop does the rest. With AVX-512 that is nothing. With bounds checking on it is everything, so that
each access is checked. Only the byte shuffle is particular to x86: elsewhere, products are
computed bit by bit.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numba
from llvmlite import ir
from numba.core import cgutils, types
from numba.extending import intrinsic

_BYTE, _INT = ir.IntType(8), ir.IntType(32)
_SHUFFLES = {64: "llvm.x86.avx512.pshuf.b.512", 32: "llvm.x86.avx2.pshuf.b"}

Value = Any
Update = Callable[[Value, Value], Value]


class _Lanes:
    """Emits instructions on the widest vectors of field elements that the processor has."""

    def __init__(self, context: Any, builder: Any, field_type: Any, field: Value) -> None:
        self.context, self.builder = context, builder
        self.field_type, self.field = field_type, field
        features = context.codegen().magic_tuple()[2].split(",")
        self.width = 64 if "+avx512bw" in features else 32 if "+avx2" in features else 16
        self.bits = field_type[0].bitwidth
        self.count = 8 * self.width // self.bits
        self.vector = ir.VectorType(ir.IntType(self.bits), self.count)
        self.bytes = ir.VectorType(_BYTE, self.width)

    def sweep(self, y: Value, x: Value, length: Value, update: Update) -> Value:
        """Replace each vector of ``y`` by ``update(y, x)``, and count the entries done."""
        b = self.builder

        def at(data: Value, index: Value) -> Value:
            return b.bitcast(b.gep(data, [index]), self.vector.as_pointer())

        whole = b.and_(length, length.type(-self.count))
        with cgutils.for_range_slice(b, length.type(0), whole, length.type(self.count)) as (i, _):
            new = update(b.load(at(y, i), align=1), b.load(at(x, i), align=1))
            b.store(new, at(y, i), align=1)
        if self.width < 64:
            return whole
        with b.if_then(b.icmp_signed("<", whole, length)):
            rest = self.splat(b.sub(length, whole))
            mask = b.icmp_unsigned("<", self.vector(list(range(self.count))), rest)
            suffix = f"v{self.count}i{self.bits}.p0"
            old = [
                self.call(
                    f"llvm.masked.load.{suffix}",
                    self.vector,
                    [at(data, whole), _INT(1), mask, self.constant(0)],
                )
                for data in (y, x)
            ]
            stored = [update(*old), at(y, whole), _INT(1), mask]
            self.call(f"llvm.masked.store.{suffix}", ir.VoidType(), stored)
        return length

    def product(self, u: Value, v: Value) -> Value:
        """Multiply lane by lane, by Horner's rule on the bits of ``v``."""
        b, zero = self.builder, self.constant(0)
        modulus, units = self.splat(self.member("modulus")), self.splat(self.member("units"))
        half = b.lshr(units, self.constant(1))
        total = zero
        for bit in reversed(range(self.bits)):
            overflow = b.select(b.icmp_unsigned(">", total, half), modulus, zero)
            chosen = b.icmp_unsigned("!=", b.and_(v, self.constant(1 << bit)), zero)
            total = b.xor(b.xor(b.add(total, total), overflow), b.select(chosen, u, zero))
        return total

    def scaling(self, c: Value) -> Callable[[Value], Value]:
        """Return multiplication by the scalar ``c``: one table lookup for each nibble and byte."""
        b, size = self.builder, self.bits // 8
        if self.width not in _SHUFFLES:
            return lambda v: self.product(self.splat(c), v)
        tables = self.nibble_tables(c)

        def scale(v: Value) -> Value:
            planes = [self.constant(0)] * size
            for index, table in enumerate(tables):
                nibble, plane = divmod(index, size)
                keys = b.and_(b.lshr(v, self.constant(4 * nibble)), self.constant(15))
                found = self.call(
                    _SHUFFLES[self.width], self.bytes, [table, b.bitcast(keys, self.bytes)]
                )
                planes[plane] = b.xor(planes[plane], b.bitcast(found, self.vector))
            return planes[0] if size == 1 else b.xor(planes[0], b.shl(planes[1], self.constant(8)))

        return scale

    def nibble_tables(self, c: Value) -> list[Value]:
        """Load the tables of ``c`` from ``K.nibbles``, each repeated to fill a vector."""
        b, size, table_type = self.builder, self.bits // 8, ir.VectorType(_BYTE, 16)
        array_type = self.field_type[self.field_type.fields.index("nibbles")]
        data = self.context.make_array(array_type)(self.context, b, self.member("nibbles")).data
        data, c = b.bitcast(data, table_type.as_pointer()), b.zext(c, _INT)
        rows = [b.and_(c, _INT(255)), b.add(b.lshr(c, _INT(8)), _INT(256))][:size]
        repeat = ir.VectorType(_INT, self.width)([i % 16 for i in range(self.width)])
        tables, per_row = [], 2 * size * size
        for index in range(per_row):
            table = table_type([0] * 16)
            for row in rows:
                place = b.add(b.mul(row, _INT(per_row)), _INT(index))
                table = b.xor(table, b.load(b.gep(data, [place]), align=1))
            tables.append(b.shuffle_vector(table, table, repeat))
        return tables

    def member(self, name: str) -> Value:
        return self.builder.extract_value(self.field, self.field_type.fields.index(name))

    def constant(self, value: int) -> Value:
        return self.vector([value] * self.count)

    def splat(self, value: Value) -> Value:
        b = self.builder
        first = b.insert_element(self.constant(0), b.trunc(value, self.vector.element), _INT(0))
        return b.shuffle_vector(first, first, ir.VectorType(_INT, self.count)([0] * self.count))

    def call(self, name: str, result: Any, arguments: list[Value]) -> Value:
        signature = ir.FunctionType(result, [argument.type for argument in arguments])
        function = cgutils.get_or_insert_function(self.builder.module, signature, name)
        return self.builder.call(function, arguments)


def _vectorised(describe: Callable[[_Lanes, Value], Update]) -> Any:
    """Turn the update of one vector into an operation ``(K, y, x, c)`` for kernels."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Value:
        if numba.config.BOUNDSCHECK:
            return context.get_constant(types.intp, 0)
        y, x = (
            context.make_array(signature.args[i])(context, builder, arguments[i]) for i in (1, 2)
        )
        lanes = _Lanes(context, builder, signature.args[0], arguments[0])
        length = builder.extract_value(x.shape, 0)
        return lanes.sweep(y.data, x.data, length, describe(lanes, arguments[3]))

    def resolve(typing_context: Any, K: Any, y: Any, x: Any, c: Any) -> Any:
        vector = types.Array(K[0], 1, "C")
        return (types.intp(K, y, x, K[0]), generate) if y == x == vector else None

    return intrinsic(resolve)


@_vectorised
def axpy(lanes: _Lanes, c: Value) -> Update:
    scale = lanes.scaling(c)
    return lambda y, x: lanes.builder.xor(y, scale(x))


@_vectorised
def multiply(lanes: _Lanes, c: Value) -> Update:
    return lanes.product


@_vectorised
def accumulate(lanes: _Lanes, c: Value) -> Update:
    return lambda y, x: lanes.builder.xor(y, x)


@_vectorised
def offset(lanes: _Lanes, c: Value) -> Update:
    return lambda y, x: lanes.builder.xor(x, lanes.splat(c))


@intrinsic
def xor(typing_context: Any, a: Any, b: Any) -> Any:
    """Return ``a ^ b`` in the operands' own type, which numba would widen."""
    return a(a, a), lambda context, builder, signature, operands: builder.xor(*operands)
