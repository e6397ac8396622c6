"""SIMD loops, written in LLVM's portable vector instructions.

Each operation takes ``K``, the vector ``y`` that it writes, an array ``x`` and one more operand.
The arithmetic is that of the class ``K.lanes``.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any, ClassVar

import numba
from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from ..arrays import Element, Matrix, Vector
from ..numba_internals import cgutils
from .base import Context

_INT = ir.IntType(32)
_X86 = {64: "llvm.x86.avx512.{}.512", 32: "llvm.x86.avx2.{}"}  # by the bytes in a vector

Value = Any
Load = Callable[[Value], Value]  # from a pointer to entry 0, to the vector at the current place
Block = Callable[[Load], Value]  # computes the new vector of y


class Lanes:
    """Emits instructions on the widest vectors of field elements that the processor has."""

    def __init__(self, context: Any, builder: Any, field_type: Any, field: Value) -> None:
        self.context, self.builder = context, builder
        self.field_type, self.field = field_type, field
        self.features = features = context.codegen().magic_tuple()[2].split(",")
        self.width = 64 if "+avx512bw" in features else 32 if "+avx2" in features else 16
        self.bits = field_type[0].bitwidth
        self.count = 8 * self.width // self.bits if self.bits < 64 else 1  # no vector product
        self.vector = ir.VectorType(ir.IntType(self.bits), self.count)

    def sum(self, u: Value, v: Value) -> Value:
        raise NotImplementedError

    def product(self, u: Value, v: Value) -> Value:
        """Multiply lane by lane."""
        raise NotImplementedError

    def scaling(self, c: Value) -> Callable[[Value], Value]:
        """Return multiplication by the scalar ``c``."""
        raise NotImplementedError

    def sweep(self, y: Value, length: Value, block: Block) -> None:
        """Write ``y`` one vector at a time, from its start."""
        b, index = self.builder, length.type
        whole = b.and_(length, index(-self.count))
        with cgutils.for_range_slice(b, index(0), whole, index(self.count)) as (i, _):
            result = block(lambda data: b.load(self.at(data, i, self.count), align=1))
            b.store(result, self.at(y, i, self.count), align=1)
        if self.count == 1:
            return
        with b.if_then(b.icmp_signed("<", whole, length)):
            finish = self.masked_tail if self.width == 64 else self.paired_tail
            finish(y, whole, length, block)

    def masked_tail(self, y: Value, start: Value, stop: Value, block: Block) -> None:
        """Write less than a vector, with AVX-512's masks."""
        b, name = self.builder, f"llvm.masked.{{}}.v{self.count}i{self.bits}.p0"
        rest = self.splat(b.sub(stop, start))
        mask = b.icmp_unsigned("<", self.vector(list(range(self.count))), rest)

        def load(data: Value) -> Value:
            arguments = [self.at(data, start, self.count), _INT(1), mask, self.constant(0)]
            return self.call(name.format("load"), self.vector, arguments)

        stored = [block(load), self.at(y, start, self.count), _INT(1), mask]
        self.call(name.format("store"), ir.VoidType(), stored)

    def paired_tail(self, y: Value, start: Value, stop: Value, block: Block) -> None:
        """Write less than a vector, with no masks and no access past the end.

        For some power of two, the first and the last so many entries cover the tail. The two pieces
        share one vector, and where they overlap they get the same result.
        """
        b, half = self.builder, self.count // 2

        def pieces(data: Value) -> Iterator[tuple[int, list[Value]]]:
            """Open a branch for each size of piece. The largest that fits is taken."""
            done = b.append_basic_block()
            for size in (half >> i for i in range(half.bit_length())):
                last = b.sub(stop, stop.type(size))
                with b.if_then(b.icmp_signed(">=", last, start)):
                    yield size, [self.at(data, place, size) for place in (start, last)]
                    b.branch(done)
            b.unreachable()
            b.position_at_end(done)

        def load(data: Value) -> Value:
            vector = cgutils.alloca_once(b, self.vector)
            for size, pointers in pieces(data):
                first, last = (b.load(pointer, align=1) for pointer in pointers)
                lanes = [i // half * size + i % size for i in range(self.count)]
                b.store(self.shuffle(first, last, lanes), vector)
            return b.load(vector)

        result = block(load)
        for size, pointers in pieces(y):
            for first, pointer in zip((0, half), pointers, strict=True):
                b.store(self.shuffle(result, result, range(first, first + size)), pointer, align=1)

    def at(self, data: Value, index: Value, count: int) -> Value:
        """Point to ``count`` entries."""
        pointer = ir.VectorType(self.vector.element, count).as_pointer()
        return self.builder.bitcast(self.builder.gep(data, [index]), pointer)

    def shuffle(self, u: Value, v: Value, lanes: Sequence[int]) -> Value:
        return self.builder.shuffle_vector(u, v, ir.VectorType(_INT, len(lanes))(list(lanes)))

    @property
    def is_x86(self) -> bool:
        """Whether the processor has :meth:`look_up` and :meth:`high_words`."""
        return self.width in _X86

    def look_up(self, table: Value, keys: Value) -> Value:
        """Look bytes below 128 up by their low nibbles, in a table that repeats 16 bytes."""
        return self.call(_X86[self.width].format("pshuf.b"), table.type, [table, keys])

    def high_words(self, u: Value, v: Value) -> Value:
        """Return the upper halves of the products of 16-bit words."""
        return self.call(_X86[self.width].format("pmulhu.w"), u.type, [u, v])

    def fold(self, start: Value, count: Value, step: Callable[[Value, Value], Value]) -> Value:
        """Apply ``step(total, index)`` for each index below ``count``, in registers."""
        b = self.builder
        total = cgutils.alloca_once_value(b, start)
        with cgutils.for_range(b, count) as loop:
            b.store(step(b.load(total), loop.index), total)
        return b.load(total)

    def size(self, array: Any, axis: int = 0) -> Value:
        return self.builder.extract_value(array.shape, axis)

    def require(self, array: Any, length: Value) -> None:
        """With numba's bounds checking on, raise IndexError if the array is shorter than this."""
        if numba.config.BOUNDSCHECK:
            limit = self.builder.add(self.size(array), length.type(1))
            cgutils.do_boundscheck(self.context, self.builder, length, limit)

    def member(self, name: str) -> Value:
        return self.builder.extract_value(self.field, self.field_type.fields.index(name))

    def data(self, name: str) -> Value:
        array = self.context.make_array(self.field_type[self.field_type.fields.index(name)])
        return array(self.context, self.builder, self.member(name)).data

    def constant(self, value: int) -> Value:
        return self.vector([value] * self.count)

    def splat(self, value: Value) -> Value:
        b = self.builder
        first = b.insert_element(self.constant(0), b.trunc(value, self.vector.element), _INT(0))
        return self.shuffle(first, first, [0] * self.count)

    def call(self, name: str, result: Any, arguments: list[Value]) -> Value:
        signature = ir.FunctionType(result, [argument.type for argument in arguments])
        function = cgutils.get_or_insert_function(self.builder.module, signature, name)
        return self.builder.call(function, arguments)


def vectorised(describe: Callable[[Lanes, Any, Any, Any], Block]) -> Any:
    """Turn the computation of one vector into an operation ``(K, y, x, c)`` for kernels.

    It covers as many entries as a row of ``x`` has.
    """

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Value:
        y, x, c = (
            context.make_array(kind)(context, builder, value)
            if isinstance(kind, types.Array)
            else value
            for kind, value in zip(signature.args[1:], arguments[1:], strict=True)
        )
        lanes = signature.args[0].instance_class.lanes(
            context, builder, signature.args[0], arguments[0]
        )
        length = lanes.size(x, signature.args[2].ndim - 1)
        lanes.require(y, length)
        lanes.sweep(y.data, length, describe(lanes, y, x, c))
        return context.get_dummy_value()

    def resolve(typing_context: Any, K: Any, y: Any, x: Any, c: Any) -> Any:
        arrays = [operand for operand in (y, x, c) if isinstance(operand, types.Array)]
        if all(array.dtype == K[0] and array.layout == "C" for array in arrays):
            return types.none(K, y, x, c if c in arrays else K[0]), generate
        return None

    return intrinsic(resolve)


@vectorised
def _axpy(lanes: Lanes, y: Any, x: Any, c: Value) -> Block:
    scale = lanes.scaling(c)
    return lambda load: lanes.sum(load(y.data), scale(load(x.data)))


@vectorised
def _grow(lanes: Lanes, y: Any, x: Any, c: Value) -> Block:
    scale = lanes.scaling(c)
    return lambda load: lanes.sum(scale(load(y.data)), load(x.data))


@vectorised
def _multiply(lanes: Lanes, y: Any, x: Any, unused: Value) -> Block:
    return lambda load: lanes.product(load(y.data), load(x.data))


@vectorised
def _accumulate(lanes: Lanes, y: Any, x: Any, unused: Value) -> Block:
    return lambda load: lanes.sum(load(y.data), load(x.data))


@vectorised
def _offset(lanes: Lanes, y: Any, x: Any, c: Value) -> Block:
    return lambda load: lanes.sum(load(x.data), lanes.splat(c))


@vectorised
def _assign(lanes: Lanes, y: Any, x: Any, unused: Value) -> Block:
    return lambda load: load(x.data)


@vectorised
def _combine(lanes: Lanes, y: Any, rows: Any, factors: Any) -> Block:
    b = lanes.builder
    lanes.require(factors, lanes.size(rows))

    def block(load: Load) -> Value:
        def step(total: Value, j: Value) -> Value:
            row = load(b.gep(rows.data, [b.mul(j, lanes.size(rows, 1))]))
            return lanes.sum(total, lanes.scaling(b.load(b.gep(factors.data, [j])))(row))

        return lanes.fold(load(y.data), lanes.size(rows), step)

    return block


@vectorised
def _horner(lanes: Lanes, y: Any, x: Any, coefficients: Any) -> Block:
    # Horner's rule in x^4: a product of two vectors is slow, and a scalar times a vector is quick.
    b, count = lanes.builder, lanes.size(coefficients)
    index = count.type

    def coefficient(i: Value) -> Value:
        return b.load(b.gep(coefficients.data, [i]))

    def block(load: Load) -> Value:
        first = load(x.data)
        second = lanes.product(first, first)
        third, fourth = lanes.product(second, first), lanes.product(second, second)
        groups = b.lshr(count, index(2))

        def one(total: Value, step: Value) -> Value:
            c = coefficient(b.sub(b.sub(count, step), index(1)))
            return lanes.sum(lanes.product(total, first), lanes.splat(c))

        def four(total: Value, step: Value) -> Value:
            low = b.shl(b.sub(b.sub(groups, step), index(1)), index(2))
            part = lanes.splat(coefficient(low))
            for i, power in enumerate((first, second, third), 1):
                part = lanes.sum(part, lanes.scaling(coefficient(b.add(low, index(i))))(power))
            return lanes.sum(lanes.product(total, fourth), part)

        return lanes.fold(lanes.fold(load(y.data), b.and_(count, index(3)), one), groups, four)

    return block


class Swept(Context):
    """A context with these loops for the operations that go entry by entry."""

    lanes: ClassVar[Callable[..., Lanes]]

    def axpy(self, y: Vector, c: Element, x: Vector) -> None:
        _axpy(self, y, x, c)

    def grow(self, y: Vector, c: Element) -> None:
        _grow(self, y, y[1:], c)
        y[-1] = self.mul(c, y[-1])

    def multiply(self, y: Vector, x: Vector) -> None:
        _multiply(self, y, x, self.zero)

    def accumulate(self, y: Vector, x: Vector) -> None:
        _accumulate(self, y, x, self.zero)

    def offset(self, y: Vector, x: Vector, c: Element) -> None:
        _offset(self, y, x, c)

    def assign(self, y: Vector, x: Vector) -> None:
        _assign(self, y, x, self.zero)


class Vectorised(Swept):
    """A context whose elements are machine words, with these loops for its vector operations."""

    def combine(self, y: Vector, factors: Vector, rows: Matrix) -> None:
        # Short rows are summed in registers. Long ones are better read in order.
        if rows.shape[1] * rows.itemsize <= 256 and rows.itemsize < 8:
            _combine(self, y, rows, factors)
        else:
            for j in range(len(rows)):
                self.axpy(y, factors[j], rows[j])

    def horner(self, y: Vector, coefficients: Vector, x: Vector) -> None:
        _horner(self, y, x, coefficients)

    @property
    def alignment(self) -> int:
        return 64 // self.dtype.itemsize if self.dtype.itemsize < 8 else 1
