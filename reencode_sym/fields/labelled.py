"""The single elements of galois's fields, which are also their own labels."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, ClassVar

import galois
import numpy as np

from .. import _checks
from .._notices import LISTENER
from . import foreign
from .element import FieldElement


def _on_the_label(name: str) -> Any:
    reflected = name.startswith("r")
    apply = getattr(operator, f"__{name.removeprefix('r')}__")
    return lambda self, other: apply(other, int(self)) if reflected else apply(int(self), other)


def _in_the_field(apply: Callable[[Any, Any], Any], swap: bool = False) -> Any:
    def method(self: Element, other: Any) -> Any:
        domain = self.domain
        if isinstance(other, Element) and other.domain.degree > domain.degree:
            domain = other.domain if other.domain.contains(domain) else domain
        if isinstance(other, np.ndarray) and other.ndim:
            if not isinstance(other, galois.FieldArray):
                other = domain.field(other.astype(object) % domain.p)
            x = domain.field(int(self))
            return apply(other, x) if swap else apply(x, other)
        alike = type(other) is type(self)
        if (
            y := domain.of_label(other) if alike else domain.operand("the other operand", other)
        ) is None:
            return NotImplemented
        x = domain.of_label(self)
        return domain.show(apply(y, x) if swap else apply(x, y))

    return method


class Element(int):
    """An element of one of galois's fields, as points, roots and the terms of a polynomial hold it.

    ``+``, ``-``, ``*``, ``/`` and ``**`` are those of the field, and there an integer is a multiple
    of 1. In every other way it is its label: it compares, hashes, sorts and indexes as that
    integer. An integer that is no label, such as -1, is a multiple of 1 under ``==`` too. The
    methods of a galois scalar, such as ``log``, work too. A :class:`FieldElement` has one meaning.

    >>> x, y = rs.Instance(rs.GF(4), [(2, 3)], k=1).P[0]
    >>> x, y, x * y, x + 1, 1 / x
    (a, a^2, 1, a^2, a^2)
    >>> x == 2, int(y), x * y == -1, isinstance(x, rs.Element)
    (True, 3, True, True)
    """

    __slots__ = ()
    __array_ufunc__ = None  # or galois would take it for an integer, and add repeatedly

    domain: ClassVar[Any]

    __add__ = __radd__ = _in_the_field(operator.add)
    __mul__ = __rmul__ = _in_the_field(operator.mul)
    __sub__, __rsub__ = _in_the_field(operator.sub), _in_the_field(operator.sub, swap=True)
    __truediv__ = _in_the_field(operator.truediv)
    __rtruediv__ = _in_the_field(operator.truediv, swap=True)

    def __neg__(self) -> Any:
        return self * -1

    def __pos__(self) -> Any:
        return self

    def __pow__(self, exponent: Any, modulus: Any = None) -> Any:
        if modulus is not None:
            return pow(int(self), exponent, modulus)
        return self.domain.show(self.domain.of_label(self) ** exponent)

    def __eq__(self, other: Any) -> Any:
        domain, label = self.domain, int(self)
        if type(other) is type(self):
            return label == int(other)
        if isinstance(other, FieldElement):
            return False
        if isinstance(other, np.ndarray) and other.ndim:
            return other == label
        if known := foreign.identify(other):
            (p, degree, _), theirs = known
            meet = known[0] == domain.key or (p == domain.p and 1 in (degree, domain.degree))
            return meet and theirs == label
        if _checks.is_integer(other) and not 0 <= other < domain.order:
            return label == int(other) % domain.p
        n = int(other) if _checks.is_integer(other) else 0
        if n >= domain.p and label in (n, n % domain.p) and (listener := LISTENER.get()):
            listener.ambiguous(self, n)
        return (
            other == label if isinstance(other, np.ndarray | np.generic) else super().__eq__(other)
        )

    def __ne__(self, other: object) -> Any:
        same = self.__eq__(other)
        return same if same is NotImplemented else same ^ True

    __hash__ = int.__hash__

    if not TYPE_CHECKING:  # numpy leaves each operator to this class, and these act on the label
        for _name in ("lt", "le", "gt", "ge", "rmod", "rfloordiv", "rxor", "rand", "ror", "rpow"):
            vars()[f"__{_name}__"] = _on_the_label(_name)

    def __repr__(self) -> str:
        return self.domain.printer(latex=False).element(self)

    def __format__(self, specification: str) -> str:
        numeric = specification[-1:].isalpha() and specification[-1:] != "s"
        return format(int(self) if numeric else repr(self), specification)

    def latex(self) -> str:
        """Return the LaTeX that a notebook shows."""
        return self.domain.printer(latex=True).element(self)

    def _repr_latex_(self) -> str:
        return f"${self.latex()}$"

    def __reduce__(self) -> tuple[Any, ...]:
        return self.domain.shown, (int(self),)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or hasattr(np.ndarray, name):
            raise AttributeError(f"an element of {self.domain} has no attribute {name!r}")
        return getattr(self.domain.field(int(self)), name)
