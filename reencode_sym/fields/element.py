"""Single field elements, for Python's operators."""

from __future__ import annotations

import functools
import operator
from typing import TYPE_CHECKING, Any, ClassVar

import galois
import numpy as np

from .. import _checks
from .._kernels import contexts

if TYPE_CHECKING:
    from .domain import Domain


def _on_the_label(name: str) -> Any:
    reflected = name.startswith("r")
    apply = getattr(operator, f"__{name.removeprefix('r')}__")
    return lambda self, other: apply(other, int(self)) if reflected else apply(int(self), other)


class Element(int):
    """An element of a finite field, as points, roots and the terms of a polynomial hold it.

    ``+``, ``-``, ``*``, ``/`` and ``**`` are those of the field, and there an integer is a multiple
    of 1. In every other way it is its label: it compares, hashes, sorts and indexes as that
    integer. The methods of a galois scalar, such as ``log``, work too.

    >>> x, y = rs.Instance(rs.GF(4), [(2, 3)], k=1).P[0]
    >>> x, y, x * y, x + 1, 1 / x
    (a, a^2, 1, a^2, a^2)
    >>> x == 2, int(y), isinstance(x, rs.Element)
    (True, 3, True)
    """

    __slots__ = ()
    __array_ufunc__ = None  # or galois would take it for an integer, and add repeatedly

    domain: ClassVar[Domain]
    compute: ClassVar[Any]

    def __add__(self, other: Any) -> Any:
        return self._apply("add", other)

    def __sub__(self, other: Any) -> Any:
        return -(-self + other) if self._takes(other) else NotImplemented

    def __rsub__(self, other: Any) -> Any:
        return (-self).__add__(other)

    def __mul__(self, other: Any) -> Any:
        return self._apply("mul", other)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> Any:
        return self * -1

    def __pos__(self) -> Any:
        return self

    def __truediv__(self, other: Any) -> Any:
        return self * (self * 0 + other) ** -1 if self._takes(other) else NotImplemented

    def __rtruediv__(self, other: Any) -> Any:
        return self**-1 * other if self._takes(other) else NotImplemented

    def __pow__(self, exponent: Any, modulus: Any = None) -> Any:
        if modulus is not None:
            return pow(int(self), exponent, modulus)
        exponent, order = _checks.integer("the exponent", exponent), self.domain.order
        if not self:
            if exponent < 0:
                raise ZeroDivisionError(f"division by 0 in {self.domain}")
            return type(self)(exponent == 0)
        if self.domain.degree == 1:
            return type(self)(pow(int(self), exponent, order))
        return type(self).compute("power", int(self), exponent % (order - 1))

    def __eq__(self, other: object) -> Any:
        return (
            other == int(self)
            if isinstance(other, np.ndarray | np.generic)
            else super().__eq__(other)
        )

    def __ne__(self, other: object) -> Any:
        return (
            other != int(self)
            if isinstance(other, np.ndarray | np.generic)
            else super().__ne__(other)
        )

    __hash__ = int.__hash__

    if not TYPE_CHECKING:  # numpy leaves each operator to this class, and these act on the label
        for _name in ("lt", "le", "gt", "ge", "rmod", "rfloordiv", "rxor", "rand", "ror", "rpow"):
            vars()[f"__{_name}__"] = _on_the_label(_name)

    def __repr__(self) -> str:
        return self.domain.printer(latex=False).element(self)

    def __format__(self, specification: str) -> str:
        numeric = specification[-1:].isalpha() and specification[-1:] != "s"
        return format(int(self) if numeric else repr(self), specification)

    def _repr_latex_(self) -> str:
        return f"${self.domain.printer(latex=True).element(self)}$"

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self.domain, int(self))

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or hasattr(np.ndarray, name):
            raise AttributeError(f"an element of {self.domain} has no attribute {name!r}")
        return getattr(self.domain.field(int(self)), name)

    def _takes(self, other: object) -> bool:
        return isinstance(other, np.ndarray) or _checks.is_integer(other)

    def _apply(self, operation: str, other: Any) -> Any:
        domain = self.domain
        if type(other) is not type(self):
            if isinstance(other, np.ndarray) and other.ndim:
                array = (
                    other
                    if isinstance(other, galois.FieldArray)
                    else domain.field(other % domain.p)
                )
                return (
                    array + domain.field(int(self))
                    if operation == "add"
                    else array * domain.field(int(self))
                )
            if (other := domain.operand("the other operand", other)) is None:
                return NotImplemented
        return type(self).compute(operation, int(self), int(other))


def element_class(domain: Domain) -> type[Element]:
    """Return the class of the elements of one field."""
    K = contexts.flint_context(*domain.key)

    @functools.lru_cache(1 << 16)
    def compute(operation: str, a: int, b: int) -> Element:
        u = K.element(a)
        return kind(
            K.label(u**b if operation == "power" else getattr(K, operation)(u, K.element(b)))
        )

    members = {"__slots__": (), "domain": domain, "compute": staticmethod(compute)}
    kind: type[Element] = type("Element", (Element,), members)
    return kind


def _restore(domain: Domain, label: int) -> Element:
    return domain.Element(label)
