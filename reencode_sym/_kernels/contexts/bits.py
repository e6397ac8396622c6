"""Vector arithmetic in GF(2^m).

Only the byte shuffles and GFNI are particular to x86: elsewhere, products are computed bit by bit.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba.extending import intrinsic

from ..numba_internals import cgutils
from .simd import Lanes, Value

_BYTE, _INT = ir.IntType(8), ir.IntType(32)


class BinaryLanes(Lanes):
    @property
    def gfni(self) -> bool:
        return "+gfni" in self.features and self.width == 64 and self.bits == 8

    @property
    def bytes(self) -> Any:
        return ir.VectorType(_BYTE, self.width)

    def sum(self, u: Value, v: Value) -> Value:
        return self.builder.xor(u, v)

    def product(self, u: Value, v: Value) -> Value:
        if not self.gfni:
            return self.bitwise_product(u, v)
        b, result = self.builder, cgutils.alloca_once(self.builder, self.vector)
        with b.if_else(cgutils.is_not_null(b, self.member("to_aes"))) as (quick, slow):
            with quick:
                factors = [self.linear_map(self.member("to_aes"), w) for w in (u, v)]
                image = self.call("llvm.x86.vgf2p8mulb.512", self.bytes, factors)
                b.store(self.linear_map(self.member("from_aes"), image), result)
            with slow:
                b.store(self.bitwise_product(u, v), result)
        return b.load(result)

    def linear_map(self, matrix: Value, v: Value) -> Value:
        """Apply a matrix of 8 by 8 bits to each byte."""
        b, words = self.builder, ir.VectorType(ir.IntType(64), 8)
        first = b.insert_element(words([0] * 8), matrix, _INT(0))
        matrix = b.bitcast(self.shuffle(first, first, [0] * 8), v.type)
        return self.call("llvm.x86.vgf2p8affineqb.512", self.bytes, [v, matrix, _BYTE(0)])

    def bitwise_product(self, u: Value, v: Value) -> Value:
        """Add up the multiples ``v * a^i`` that the bits of ``u`` select."""
        b, zero = self.builder, self.constant(0)
        modulus, units = self.splat(self.member("modulus")), self.splat(self.member("units"))
        half = b.lshr(units, self.constant(1))
        total = zero
        for bit in range(self.bits):
            chosen = b.icmp_unsigned("!=", b.and_(u, self.constant(1 << bit)), zero)
            total = b.xor(total, b.select(chosen, v, zero))
            v = b.xor(b.add(v, v), b.select(b.icmp_unsigned(">", v, half), modulus, zero))
        return total

    def scaling(self, c: Value) -> Callable[[Value], Value]:
        """Return multiplication by ``c``: a matrix of bits, or a lookup for each nibble."""
        b, size = self.builder, self.bits // 8
        if self.gfni:
            matrix = b.load(b.gep(self.data("scalings"), [b.zext(c, _INT)]))
            return lambda v: self.linear_map(matrix, v)
        if not self.is_x86:
            return lambda v: self.product(v, self.splat(c))
        tables = self.nibble_tables(c)

        def scale(v: Value) -> Value:
            planes = [self.constant(0)] * size
            for index, table in enumerate(tables):
                nibble, plane = divmod(index, size)
                keys = b.and_(b.lshr(v, self.constant(4 * nibble)), self.constant(15))
                found = self.look_up(table, b.bitcast(keys, self.bytes))
                planes[plane] = b.xor(planes[plane], b.bitcast(found, self.vector))
            return planes[0] if size == 1 else b.xor(planes[0], b.shl(planes[1], self.constant(8)))

        return scale

    def nibble_tables(self, c: Value) -> list[Value]:
        """Load the tables of ``c`` from ``K.nibbles``, each repeated to fill a vector."""
        b, size, table_type = self.builder, self.bits // 8, ir.VectorType(_BYTE, 16)
        data, c = b.bitcast(self.data("nibbles"), table_type.as_pointer()), b.zext(c, _INT)
        rows = [b.and_(c, _INT(255)), b.add(b.lshr(c, _INT(8)), _INT(256))][:size]
        tables, per_row = [], 2 * size * size
        for index in range(per_row):
            table = table_type([0] * 16)
            for row in rows:
                place = b.add(b.mul(row, _INT(per_row)), _INT(index))
                table = b.xor(table, b.load(b.gep(data, [place]), align=1))
            tables.append(self.shuffle(table, table, [i % 16 for i in range(self.width)]))
        return tables


@intrinsic
def xor(typing_context: Any, a: Any, b: Any) -> Any:
    """Return ``a ^ b`` in the operands' own type, which numba would widen."""
    return a(a, a), lambda context, builder, signature, operands: builder.xor(*operands)
