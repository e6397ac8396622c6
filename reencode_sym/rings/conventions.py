"""Every case in which one name has a meaning over galois's fields, and another in SageMath.

A :class:`FiniteField` has the convention ``SAGE``. galois's fields and sympy's domains have
``RELEASED``. How elements and words are read and wrapped is a matter for each field's ``Domain``.
"""

from __future__ import annotations

import functools
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any

from .. import _checks


class Convention:
    """The meanings over galois's fields. ``f`` is a polynomial, and ``ring`` a polynomial ring."""

    codes_count_by_generator = False  # in iter(code), the first row fastest; else by their labels
    integers_are_labels = True  # outside arithmetic
    order = "invlex"  # of the terms of a polynomial
    polynomials_are_rows = True  # in matrix(ring, [Q, R]), and not the entries of one row
    polynomials_iterate = False
    rings_are_bases = False  # whether f.change_ring(R) has its coefficients in R, or lies in R
    slices_are_matrices = False  # whether M[i, :] and M[:, j] are, or are rows

    def keys(self, names: Sequence[str]) -> tuple[Hashable, ...]:
        """Return what the variables with these names are matched by."""
        return tuple(range(len(names)))

    def message_ring(self, ring: Any) -> Any:
        """Return the ring of messages and of Y-roots, given that of the polynomials in X and Y."""
        return ring

    def matrix_ring(self, field: Any, polynomial_ring: Callable[[Any], Any]) -> Any:
        """Return the ring of the entries of a matrix for which only a field is given."""
        return polynomial_ring(field)

    def row(self, vector: Any) -> Any:
        """Return a row or a column of a matrix."""
        return list(vector)

    def query(self, method: Callable[[], Any]) -> Any:
        """Return an attribute that is a property here, and a method in SageMath."""
        return method()

    def arguments(
        self, ring: Any, values: Sequence[Any], named: Mapping[str, Any]
    ) -> tuple[Sequence[Any], Mapping[str, Any]]:
        """Return the values of a call ``f(...)`` by position, and those by name."""
        named, values = dict(named), list(values)
        for key in ("x", "y")[len(values) :]:
            if key not in named or (key == "y" and not values):
                break
            values.append(named.pop(key))
        return values[:1] if len(values) == 2 and values[1] is None else values, named

    def value(self, ring: Any, c: Any) -> Any:
        """Return ``f(x, y)`` or ``f.coefficient(i, j)``, given as a coefficient."""
        if ring.dense and not ring.plain_values:
            return ring.domain.printing_scalar(c, ring.generator)
        return ring.ground.show(c)

    def eliminated(self, f: Any, g: Any) -> int:
        """Return the variable of a resultant for which none is named."""
        f.ring.in_x("with no variable given, the polynomial", f)
        f.ring.in_x("with no variable given, other", g)
        return int(f.ring.split)

    def unit(self, constant: Any) -> Any:
        """Return the unit of a factorization, given as a polynomial."""
        return constant.ring.to_base(constant)

    def monomials(self, ascending: list[Any]) -> list[Any]:
        """Put ``f.monomials()`` in order."""
        return ascending

    def coefficients(self, f: Any, sparse: bool | None) -> Any:
        """Return ``f.coefficients()``: by default all of them, in an array if there is one."""
        if f.ring.dense and not sparse:
            return f.ring.domain.wrap(f.vector("the polynomial"))
        values = list(f.dict().values()) if sparse else f.list()
        if f.ring.dense:
            return f.ring.domain.wrap(f.ring.domain.K.from_labels(list(map(int, values))))
        return values


class Sage(Convention):
    """The meanings over a :class:`FiniteField`."""

    integers_are_labels = False
    order = "degrevlex"
    polynomials_are_rows = False
    codes_count_by_generator = polynomials_iterate = rings_are_bases = slices_are_matrices = True

    def keys(self, names: Sequence[str]) -> tuple[Hashable, ...]:
        return tuple(names)

    def message_ring(self, ring: Any) -> Any:
        return ring.line

    def matrix_ring(self, field: Any, polynomial_ring: Callable[[Any], Any]) -> Any:
        return field

    def row(self, vector: Any) -> Any:
        return vector

    def query(self, method: Callable[[], Any]) -> Any:
        return method

    def arguments(
        self, ring: Any, values: Sequence[Any], named: Mapping[str, Any]
    ) -> tuple[Sequence[Any], Mapping[str, Any]]:
        if len(values) != 1 or ring.ngens() == 1 or not _checks.is_list(values[0]):
            return values, named
        if len(point := list(values[0])) != ring.ngens():
            raise TypeError(
                f"the point has {len(point)} coordinates, and {ring} has {ring.ngens()} variables; "
                "to evaluate at many points, give a list for each variable"
            )
        return point, named

    def value(self, ring: Any, c: Any) -> Any:
        return ring.ground.show(c)

    def eliminated(self, f: Any, g: Any) -> int:
        return int(f.ring.split)

    def unit(self, constant: Any) -> Any:
        return constant if constant.ring.ngens() > 1 else super().unit(constant)

    def monomials(self, ascending: list[Any]) -> list[Any]:
        return ascending[::-1]

    def coefficients(self, f: Any, sparse: bool | None) -> Any:
        if sparse is False:
            return f.list()
        return [f[exponents] for exponents in f.exponents()]


RELEASED, SAGE = Convention(), Sage()


class query:
    """Marks a method of an object with a ``domain`` as one that :meth:`Convention.query` shapes."""

    def __init__(self, method: Callable[..., Any]) -> None:
        self._method, self.__doc__ = method, method.__doc__

    def __get__(self, instance: Any, owner: type | None = None) -> Any:
        if instance is None:
            return self._method
        return instance.domain.convention.query(functools.partial(self._method, instance))
