"""galois's fields, as a boundary around a :class:`FiniteField`: labels in, and galois's arrays out.

The functions at the end are the only ones that ask which kind of field a user gave.
"""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any, TypeAlias

import galois
import numpy as np

from .. import _checks
from .._caching import shared
from .._kernels.arrays import Array
from ..rings import RELEASED
from . import classes, foreign, galois_internals, moduli, printing
from .domain import Domain
from .element import FieldElement
from .field import FiniteField
from .labelled import Element
from .printing import Printer

Field: TypeAlias = Any
"""A FiniteField, or a class of galois's."""

Word: TypeAlias = Any
"""One word or several, as a field wraps them: a Vector, a Matrix, or an array of galois's."""

SAVED_KEYS = ("order", "modulus", "primitive_element"), ("kind", "order", "modulus", "name")


def GF(
    order: int | str,
    modulus: int | str | galois.Poly | None = None,
    *,
    primitive_element: int | None = None,
) -> type[galois.FieldArray]:
    """Return galois's class for the field with ``order`` elements, which suits arrays of data.

    In its words and points, an integer is a label. For mathematics, use :class:`FiniteField`.

    :param order: A prime power, or one of the names that :class:`FiniteField` takes.
    :param modulus: As for :class:`FiniteField`, but not as a list, which galois reads downward.
    :param primitive_element: The label of a generator of the units; the least by default. Where
        ``order - 1`` cannot be factored quickly, it is checked only against the factors found, and
        a warning says so.

    >>> rs.GF(8).irreducible_poly
    Poly(x^3 + x + 1, GF(2))
    >>> rs.GF(256, modulus="x^8 + x^4 + x^3 + x + 1") is rs.GF(256, modulus=0x11B)
    True
    >>> rs.GF("goldilocks").order == 2**64 - 2**32 + 1
    True
    >>> rs.GF(6)
    Traceback (most recent call last):
    ValueError: order must be a prime power, such as 7 or 2**8, not 6
    """
    p, degree = moduli.split(order)
    if modulus is not None and degree == 1:
        raise ValueError(
            f"GF({p}) is a prime field and takes no modulus; leave out "
            f"modulus={_checks.brief(modulus)}, and write GF({p}**m) for an extension"
        )
    if isinstance(modulus, list | tuple | np.ndarray):
        raise TypeError(
            f"modulus is the list {_checks.brief(modulus)}, which galois would read downward and "
            "SageMath upward; write it as text, such as 'x^3 + x + 1'"
        )
    classes.require_buildable(p, degree, primitive_element)
    key = FiniteField(p**degree, modulus=modulus).domain.key
    return classes.galois_class(*key, classes.generator(*key, primitive_element))


class GaloisDomain(Domain):
    """The boundary of one of galois's classes. Those whose labels mean the same are equal."""

    convention = RELEASED

    def __init__(self, field: type[galois.FieldArray]) -> None:
        scalars = FiniteField(field)
        super().__init__(scalars, scalars.domain.key, "a")
        self.field, self.generator = field, int(field.primitive_element)
        self._dtype = np.dtype(field.dtypes[0])
        self._shared = None if self._dtype.hasobject else self._dtype  # arrays that need no copy
        self._element = type("Element", (Element,), {"__slots__": (), "domain": self})

    def label_of_integer(self, name: str, n: int) -> int:
        return n if 0 <= n < self.order else self.checked_label(name, n)

    def number(self, n: int, generator: str) -> FieldElement:
        if self.degree > 1 and n >= self.p:
            label = f"it is no label, as those are below {self.order}; write"
            if n < self.order:
                shown = Printer((generator,), False, self.key).element(n)
                label = f"write {shown} for the element with label {n}, or"
            raise ValueError(f"{n} is ambiguous over {self}: {label} {n % self.p} for {n} times 1")
        return self.integer(n)

    def operand(self, name: str, value: Any) -> Any:
        if type(value) is int:
            return self.integer(value)
        if isinstance(value, FieldElement):
            raise self.mismatch(name, value.parent().domain)
        if (c := self._foreign(name, value)) is not None:
            return c
        return self.integer(int(value)) if _checks.is_integer(value) else None

    def show(self, c: FieldElement) -> Any:
        return self._element(c.to_integer())

    def shown(self, label: int) -> Any:
        return self._element(label)

    def wrap(self, raw: Array) -> galois.FieldArray:
        labels = self.K.to_labels(np.asarray(raw, self.K.dtype))
        # Unlike a view, an array that numpy creates empty is not checked again by galois.
        array = np.ndarray.__new__(self.field, labels.shape, self._dtype)
        np.asarray(array)[...] = labels
        return array

    def adopt(self, raw: Array) -> galois.FieldArray:
        if raw.dtype is not self._shared or not raw.flags.c_contiguous or not raw.size:
            return self.wrap(raw)
        return np.ndarray.__new__(self.field, raw.shape, self._dtype, raw)

    def printing_scalar(self, c: FieldElement, generator: str) -> galois.FieldArray:
        """Return a galois scalar that prints as an element. Other scalars of its class do not."""
        scalar = self.wrap(self.raw([c]).reshape(()))
        printer = Printer((generator,), False, self.key)
        galois_internals.print_as(scalar, functools.partial(_spell, printer, np.asarray(scalar)))
        return scalar

    def sibling(self, order: int, modulus: int | None = None) -> Domain:
        return _cached(GF(order, modulus))

    def source(self) -> str:
        modulus = f", {self.modulus}" if self.degree > 1 else ""
        generator = f", primitive_element={self.generator}" if self.order > 2**64 else ""
        return f"rs.GF({self.order}{modulus}{generator})"

    def saved(self) -> dict[str, Any]:
        modulus = self.modulus if self.degree > 1 else None
        return {"order": self.order, "modulus": modulus, "primitive_element": self.generator}

    @property
    def galois(self) -> type[galois.FieldArray]:
        return self.field

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (*self.key, self.generator)

    def _literal(self, label: int) -> int | str:
        return label

    def labels_of_integers(self, name: str, values: Array) -> Array | None:
        doubtful = values.size and (values.dtype.kind == "i" or 256**values.itemsize > self.order)
        if doubtful and (int(values.min()) < 0 or int(values.max()) >= self.order):
            return None
        return values

    def _title(self) -> str:
        return f"galois's {printing.title(self.key, True)}"


def _spell(printer: Printer, label: Array, *_: object, **__: object) -> str:
    return printer.element(int(label))


_cached = shared(GaloisDomain)


def _restore(p: int, degree: int, modulus: int, generator: int) -> Domain:
    return _cached(classes.galois_class(p, degree, modulus, generator))


def domain_of(field: object, name: str = "field") -> Domain:
    """Return the domain of a field. One of sympy's or SageMath's stands for galois's."""
    if isinstance(field, Domain | FiniteField):
        return field.domain
    if isinstance(field, type) and issubclass(field, galois.FieldArray) and field.order:
        return _cached(field)
    if key := foreign.field_key(name, field):
        return _restore(*key, classes.generator(*key))
    raise TypeError(
        f"{name} must be a field such as rs.GF(8) or rs.FiniteField(8), not {_checks.brief(field)}"
    )


def domain_of_saved(saved: dict[str, Any]) -> Domain:
    """Undo :meth:`Domain.saved`, given one of the two sets of keys in ``SAVED_KEYS``."""
    if "kind" not in saved:
        return _cached(GF(**saved))
    _checks.option("the kind of its field", saved["kind"], ["FiniteField"])
    return FiniteField(
        _checks.integer("order", saved["order"]), saved["name"], saved["modulus"]
    ).domain


def maker_of(field: object) -> Callable[[int], Field] | None:
    """Return ``GF`` or ``FiniteField`` if that is what was given, in place of one of its fields."""
    return field if field is GF or field is FiniteField else None


def domain_of_value(value: object) -> Domain | None:
    """Return the domain of an element, a word or a matrix that knows its field, or else None."""
    if isinstance(value, galois.FieldArray):
        return _cached(type(value))
    if isinstance(value, FieldElement):
        return value.parent().domain
    return value.domain if isinstance(value, Element) else getattr(value, "entries_domain", None)
