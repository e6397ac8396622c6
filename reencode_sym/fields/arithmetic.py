"""Arithmetic on single elements, in plain Python, so that a small computation waits for nothing.

An element holds a *value*: its label, or in a large extension one of FLINT's elements.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any

from .._kernels import contexts
from .._kernels.contexts.tables import Logarithmic
from .moduli import Key

_LARGEST_TABLE, _LARGEST_KEPT = 2**16, 2**10


class Multiples(dict[int, Any]):
    """The value of n times 1, by n. It keeps those of small integers, as a formula has them."""

    def __init__(self, integer: Callable[[int], Any]) -> None:
        self._integer = integer  # it returns an element

    def __missing__(self, n: int) -> Any:
        value = self._integer(n).value
        if abs(n) <= _LARGEST_KEPT:
            self[n] = value
        return value


class Arithmetic:
    """The operations on the values of one field. Nothing here checks for a division by 0."""

    add: Callable[[Any, Any], Any]
    subtract: Callable[[Any, Any], Any]
    multiply: Callable[[Any, Any], Any]
    power: Callable[[Any, int], Any]  # of a value that is not 0, to any integer
    value: Callable[[int], Any] = int
    label: Callable[[Any], int] = int
    digest: Callable[[int], int] = hash  # from a label to a hash that equal elements share
    zero: Any = 0
    takes_zero = False  # whether ``power`` also takes 0, to an exponent that is not negative

    field: Any  # these three are set by the field that it serves
    multiples: Multiples
    wrap: Callable[[Any], Any]  # from a value to an element

    # In a small field, the elements that two values give. A row is None until it is needed.
    sums: list[Any] | None = None
    products: list[Any] | None = None

    def row(self, rows: list[Any], operation: Callable[[Any, Any], Any], a: int) -> list[Any]:
        """Fill in one row of such a table, and return it."""
        row = rows[a] = [self.wrap(operation(a, b)) for b in range(len(rows))]
        return row


class Residues(Arithmetic):
    """A prime field."""

    def __init__(self, p: int) -> None:
        self.add = lambda a, b: (a + b) % p
        self.subtract = lambda a, b: (a - b) % p
        self.multiply = lambda a, b: a * b % p
        self.power = lambda a, e: pow(a, e % (p - 1) if e > 0 else e, p)


class Logarithms(Arithmetic):
    """A small extension, on the tables of its kernels. Odd sums use Zech's logarithms."""

    def __init__(self, p: int, tables: Logarithmic) -> None:
        log, exp, units = tables.log.tolist(), tables.exp.tolist(), tables.units
        self.multiply = lambda a, b: exp[log[a] + log[b]]
        self.power = lambda a, e: exp[log[a] * e % units]
        if p == 2:
            self.add = self.subtract = operator.xor
            return
        zech, half = [log[x - x % p + (x + 1) % p] for x in exp[:units]], units // 2

        def add(a: int, b: int) -> int:
            return exp[log[a] + zech[log[b] - log[a]]] if a and b else a or b

        self.add, self.subtract = add, lambda a, b: add(a, exp[log[b] + half])


class Quotient(Arithmetic):
    """Any extension, on FLINT's polynomials modulo the modulus."""

    def __init__(self, key: Key) -> None:
        context, units = contexts.flint_context(*key), key[0] ** key[1] - 1
        self.add, self.subtract, self.multiply = operator.add, operator.sub, operator.mul
        self.power = lambda a, e: (a if e >= 0 else a.inverse()) ** (abs(e) % units)
        self.value, self.label, self.zero = context.element, context.label, context.zero


def arithmetic_for(key: Key) -> Arithmetic:
    p, degree, _ = key
    if degree == 1:
        return Residues(p)
    if p**degree <= _LARGEST_TABLE and isinstance(tables := contexts.fastest(*key), Logarithmic):
        return Logarithms(p, tables)
    return Quotient(key)
