"""The one class of the elements of every :class:`FiniteField`."""

from __future__ import annotations

import functools
import math
import operator
from collections.abc import Callable, Iterator
from typing import Any, NoReturn

from .._support import checks
from .._support.notices import unrelated
from ..errors import Incomparable
from ..rings import Ring, RingElement, mixed, unify
from . import units
from .arithmetic import Arithmetic
from .embedding import least_form

_MOST_KEPT = 2**10  # a field this small makes each of its elements once


@functools.total_ordering
class FieldElement(RingElement):
    """An element of a :class:`FiniteField`. Beside it, an integer is always a multiple of 1.

    It is immutable and is no ``int``. It equals its image in each extension of its field.
    Elements sort by their labels, which means nothing more.

    >>> a = GF(16).gen()
    >>> a**4 == a + 1, 1 / a, a + a == 2, (a**5).multiplicative_order(), (a**3).minpoly()
    (True, a^14, True, 3, x^4 + x^3 + x^2 + x + 1)
    >>> x = GF(13)(5)
    >>> x * x == -1, x.parent(), x.to_integer()
    (True, GF(13), 5)
    """

    __slots__ = ("table", "value")

    table: Arithmetic
    value: Any
    _iterable = False  # sympy's mark for one value that can be iterated

    def __init__(self, *_: object) -> None:
        raise TypeError("an element is made by its field; write F(3) or F.from_integer(3)")

    def parent(self) -> Any:
        """Return its field."""
        return self.table.field

    def to_integer(self) -> int:
        """Return its *label*, whose digits in base p are its coefficients in the generator.

        A tower has the labels of the plain field of its order.
        """
        return self.table.label(self.value)

    def lift(self) -> int:
        """Return the integer from 0 to p - 1 that it equals, which ``int(x)`` does too."""
        if (label := self.to_integer()) >= self.parent().characteristic():
            raise TypeError(f"{self} is no multiple of 1; its label is x.to_integer()")
        return label

    def lift_centered(self) -> int:
        """Return the integer nearest to 0 that it equals."""
        n, p = self.lift(), self.parent().characteristic()
        return n if 2 * n <= p else n - p

    def list(self, subfield: Any = None) -> Any:
        """Return its coefficients in 1, a, a^2, ..., over a subfield. ``list(x)`` has them too.

        Here and below, the default subfield is the prime field, or in a tower the field beneath.

        >>> x = GF(16).gen() ** 6
        >>> list(x), x.list(GF(4, "w"))
        ([0, 0, 1, 1], [0, w])
        """
        field, label = self.parent(), self.to_integer()
        small = field.below(subfield)
        if small.degree() > 1 or field.domain.tower:
            return field.basis_over(small).coordinates(self)
        p = field.characteristic()
        return [small(label // p**i) for i in range(field.degree())]

    def polynomial(self, name: str | None = None) -> Any:
        """Return it as a polynomial in the generator, over the base of its field."""
        field = self.parent()
        return field.base_ring()[name or field.variable_name()](self.list())

    def matrix(self, subfield: Any = None) -> Any:
        """Return the matrix over a subfield of the product by it, which acts on columns."""
        small = self.parent().below(subfield)
        basis = self.parent().basis_over(small)
        entries = (c for x in basis.elements for c in basis.coordinates(self * x))
        return small.array(small.domain.raw(entries).reshape(len(basis.elements), -1)).transpose()

    def change_ring(self, field: Any) -> Any:
        """Return it in another field. Unlike ``field(x)``, it takes a change of modulus."""
        return self.parent().domain.wrap(self.parent().domain.raw([self])).change_ring(field)[0]

    def is_unit(self) -> bool:
        """Whether it is not 0."""
        return bool(self)

    def inverse(self) -> FieldElement:
        """Return 1 / x."""
        return self**-1

    def multiplicative_order(self) -> int:
        """Return the least e > 0 with x^e = 1."""
        return units.order(self)

    def additive_order(self) -> int:
        """Return p, or 1 for 0."""
        return self.parent().characteristic() if self else 1

    def is_primitive_root(self) -> bool:
        """Whether its powers are all the nonzero elements."""
        return bool(self) and units.order(self) == self.parent().order() - 1

    @checks.also_takes(check=(False, True))
    def log(self, base: Any = None) -> int:
        """Return the least e with base^e = x. The default base is the multiplicative generator."""
        field = self.parent()
        base = field.multiplicative_generator() if base is None else field.convert("base", base)
        return units.logarithm(self, base)

    def is_square(self) -> bool:
        """Whether it is a square in its own field."""
        order = self.parent().order()
        return order % 2 == 0 or self ** (order // 2) != -1

    def sqrt(self, extend: bool = False, all: bool = False) -> Any:
        """Return the square root with the lesser label, or with ``all`` a list of every one."""
        return self.nth_root(2, extend, all)

    @checks.also_takes(algorithm=(None,), cunningham=(False, True))
    def nth_root(self, n: int, extend: bool = False, all: bool = False) -> Any:
        """Return the y with y^n = x whose label is least, or with ``all`` a list of every one.

        The roots are those in its own field. ``extend=True`` is refused if it asks for others.
        """
        found = units.roots(self, n := checks.integer("n", n, 1))
        if checks.flag("extend", extend) and self:
            distinct = n // math.gcd(n, self.parent().characteristic() ** n.bit_length())
            if len(found) < (distinct if all else 1):
                raise ValueError(
                    f"extend=True asks for a root of {self} outside {self.parent()}; choose an "
                    "extension L, and take the root of L(x)"
                )
        if checks.flag("all", all):
            return found
        if not found:
            raise ValueError(
                f"{self} has no root of order {n} in {self.parent()}; extend the field"
            )
        return found[0]

    def frobenius(self, k: int = 1) -> FieldElement:
        """Return x^(p^k). A negative k gives a root."""
        field = self.parent()
        return self ** (field.characteristic() ** (checks.integer("k", k) % field.degree()))

    def pth_root(self, k: int = 1) -> FieldElement:
        """Return the one y with y^(p^k) = x."""
        return self.frobenius(-checks.integer("k", k))

    def conjugate(self) -> FieldElement:
        """Return x^q, in a field of q^2 elements."""
        if (degree := self.parent().degree()) % 2:
            raise ValueError(f"the order of {self.parent()} is no square; use x.frobenius(k)")
        return self.frobenius(degree // 2)

    def conjugates(self, subfield: Any = None) -> Any:
        """Return x, x^q, x^(q^2), ..., one for each automorphism that fixes the subfield GF(q)."""
        field, found = self.parent(), [self]
        small = field.below(subfield)
        for _ in range(field.degree() // small.degree() - 1):
            found.append(found[-1] ** small.order())
        return found

    def trace(self, subfield: Any = None) -> FieldElement:
        """Return the sum of its :meth:`conjugates`, as an element of the subfield.

        >>> x, K = GF(16).gen(), GF(4, "w")
        >>> x.trace(), x.trace(K), x.norm(K), x.minpoly(K)
        (0, 1, w, x^2 + x + w)
        """
        return self.parent().below(subfield)(sum(self.conjugates(subfield)))

    def norm(self, subfield: Any = None) -> FieldElement:
        """Return the product of its :meth:`conjugates`, as an element of the subfield."""
        return self.parent().below(subfield)(math.prod(self.conjugates(subfield)))

    @checks.also_takes(algorithm=(None,))
    def minpoly(self, var: Any = "x", subfield: Any = None) -> Any:
        """Return the monic polynomial of least degree over a subfield that it is a root of.

        The subfield may also stand first, as in ``x.minpoly(K)``.
        """
        if isinstance(var, Ring) and subfield is None:
            var, subfield = "x", var
        field, conjugates = self.parent(), self.conjugates(subfield)
        f = field[field.domain.free_name("x")].vanishing([*dict.fromkeys(conjugates)])
        return field.below(subfield)[var](f.list())

    @checks.also_takes(algorithm=(None,))
    def charpoly(self, var: Any = "x", subfield: Any = None) -> Any:
        """Return the power of :meth:`minpoly` that has the field's degree over the subfield."""
        f = self.minpoly(var, subfield)
        return f ** (self.parent().degree(f.base_ring()) // f.degree())

    def latex(self) -> str:
        """Return the LaTeX that a notebook shows."""
        return self.parent().domain.printer(latex=True).element(self.to_integer())

    square_root, pth_power, minimal_polynomial = sqrt, frobenius, minpoly
    __int__, __invert__ = lift, inverse

    def __add__(self, other: Any) -> Any:
        table = self.table
        if type(other) is FieldElement and other.table is table:
            b = other.value
        elif type(other) is int:
            b = table.multiples[other]
        else:
            return _combined(operator.add, self, other)
        if rows := table.sums:
            return (rows[self.value] or table.row(rows, table.add, self.value))[b]
        return table.wrap(table.add(self.value, b))

    def __sub__(self, other: Any) -> Any:
        table = self.table
        if type(other) is FieldElement and other.table is table:
            return table.wrap(table.subtract(self.value, other.value))
        if type(other) is int:
            return table.wrap(table.subtract(self.value, table.multiples[other]))
        return _combined(operator.sub, self, other)

    def __mul__(self, other: Any) -> Any:
        table = self.table
        if type(other) is FieldElement and other.table is table:
            b = other.value
        elif type(other) is int:
            b = table.multiples[other]
        else:
            return _combined(operator.mul, self, other)
        if rows := table.products:
            return (rows[self.value] or table.row(rows, table.multiply, self.value))[b]
        return table.wrap(table.multiply(self.value, b))

    def __truediv__(self, other: Any) -> Any:
        if type(other) is FieldElement and other.table is self.table:
            return self * other**-1
        return _combined(operator.truediv, self, other)

    __radd__, __rmul__ = __add__, __mul__

    def __rsub__(self, other: Any) -> Any:
        if type(other) is int:
            table = self.table
            return table.wrap(table.subtract(table.multiples[other], self.value))
        return mixed(operator.sub, self, other, swap=True)

    def __rtruediv__(self, other: Any) -> Any:
        return mixed(operator.truediv, self, other, swap=True)

    def __neg__(self) -> FieldElement:
        table = self.table
        return table.wrap(table.subtract(table.zero, self.value))

    def __pow__(self, exponent: int) -> FieldElement:
        table = self.table
        if type(exponent) is not int:
            exponent = checks.integer("the exponent", exponent)
        if (table.takes_zero and exponent >= 0) or self.value != table.zero:
            return table.wrap(table.power(self.value, exponent))
        if exponent < 0:
            raise ZeroDivisionError(f"division by 0 in {table.field.domain.title}")
        return self if exponent else table.field.one()

    def __rpow__(self, base: object) -> NoReturn:
        raise TypeError(f"the exponent is the element {self}; give an integer, such as int(x)")

    def __index__(self) -> NoReturn:
        raise TypeError(
            f"the element {self} is no integer; its label is x.to_integer(), and bytes(v) or "
            "v.labels() has those of a vector"
        )

    def __iter__(self) -> Iterator[FieldElement]:
        return iter(self.list())

    def __bool__(self) -> bool:
        return self.value != self.table.zero

    def __eq__(self, other: object) -> Any:
        if type(other) is FieldElement:
            if other.table is self.table:
                return self.value == other.value
            ours, theirs = self.parent().domain, other.parent().domain
            if ours.is_unknown or theirs.is_unknown:
                return mixed(operator.eq, self, other)
            return self._equals(other) if ours.p == theirs.p else unrelated(self, other, False)
        if isinstance(other, RingElement):
            return NotImplemented
        try:
            if type(other) is int:
                return self.value == self.table.multiples[other]
            found = mixed(operator.eq, self, other)
        except Incomparable:
            raise
        except (TypeError, ZeroDivisionError):  # it is in no field with this one
            return unrelated(self, other, False)
        return unrelated(self, other) if found is NotImplemented else found

    def __lt__(self, other: Any) -> Any:
        if (pair := unify(self, other)) is None or type(pair[0]) is not FieldElement:
            return NotImplemented
        apart = type(other) is FieldElement and other.table is not self.table
        if apart and min(self.parent().degree(), other.parent().degree()) > 1:
            raise TypeError(
                f"{self.parent()} and {other.parent()} order their elements differently; "
                "bring both into one field with F(x)"
            )
        return pair[0].to_integer() < pair[1].to_integer()

    def __hash__(self) -> int:
        return self.table.digest(self.table.label(self.value))

    def __repr__(self) -> str:
        return self.parent().domain.printer(latex=False).element(self.to_integer())

    def __format__(self, specification: str) -> str:
        return format(repr(self), specification)

    def __reduce__(self) -> tuple[Any, ...]:
        return self.parent().from_integer, (self.to_integer(),)

    def _equals(self, other: FieldElement) -> bool:
        """Compare with an element of another field, in the least field that each lies in."""
        ours, theirs = self.parent().domain, other.parent().domain
        if min(self.to_integer(), other.to_integer()) < ours.p:
            return self.to_integer() == other.to_integer()
        (A, x), (B, y) = (least_form(z.parent().domain.key, z.to_integer()) for z in (self, other))
        if A[1] == B[1] and (A != B or ours.degree == theirs.degree):
            raise Incomparable(*ours.mismatch("the other operand", theirs).args)
        return (A, x) == (B, y)


def _combined(apply: Callable[[Any, Any], Any], x: FieldElement, y: object) -> Any:
    """Apply an operator. Elements of two fields meet in the least field that has both."""
    if type(y) is FieldElement and (both := x.parent().domain.compositum(y.parent().domain)):
        return apply(both.field(x), both.field(y))
    return mixed(apply, x, y)


def wrapper(table: Arithmetic, order: int) -> Callable[[Any], FieldElement]:
    """Return the map from the values of a field to its elements."""

    def wrap(value: Any) -> FieldElement:
        x = object.__new__(FieldElement)
        x.table, x.value = table, value
        return x

    return list(map(wrap, range(order))).__getitem__ if order <= _MOST_KEPT else wrap
