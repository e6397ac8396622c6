"""Rings and their elements. The *parent* of an element is the ring that it belongs to."""

from __future__ import annotations

import inspect
import threading
import weakref
from collections.abc import Hashable
from typing import Any, NoReturn

from .._support.checks import OneValue, brief
from .._text.names import latex_name
from ..errors import Incomparable


class Ground:
    """The constants of a ring: a finite field, or one of sympy's domains.

    It is the boundary at which a user's values become *coefficients*, and back. A coefficient has
    Python's arithmetic operators, and is false if it is zero.
    """

    p: int  # the characteristic
    field: Any  # what the user calls it
    is_field: bool
    domain: Any = None  # its ``Domain``, if it is a finite field
    is_unknown = False  # whether its elements are the unknowns of a proof by cases
    backend: Any = None  # how to hold its polynomials, if not in the usual way

    def integer(self, n: int) -> Any:
        """Return the coefficient n times 1."""
        raise NotImplementedError

    def operand(self, name: str, value: Any) -> Any:
        """Return an operand of arithmetic as a coefficient, or None if it is of another kind."""
        raise NotImplementedError

    def parts(self, c: Any, names: tuple[str, ...], latex: bool) -> list[str]:
        """Return the summands of a coefficient, as text."""
        raise NotImplementedError

    def read(self, name: str, value: Any) -> Any:
        """Return an argument as a coefficient."""
        if (c := self.operand(name, value)) is None:
            raise TypeError(f"{name} must be an element of {self}, not {brief(value)}")
        return c

    def show(self, c: Any) -> Any:
        """Return a coefficient for a user."""
        return c

    def contains(self, other: Ground) -> bool:
        """Whether the constants of the other may stand for its own, with no map to choose."""
        return self == other

    def mismatch(self, name: str, other: Ground) -> TypeError:
        """Return the error for an argument over a ground that it does not contain."""
        return TypeError(f"{name} is over {other}, not {self}; build both in the same ring")

    def quotient(self, c: Any, d: Any) -> Any:
        """Return c / d, or None if it is not in the ring."""
        return c / d

    def unit(self, c: Any) -> Any:
        """Return the unit to divide a polynomial by, if c leads it, to get its normal form."""
        return c

    def is_irreducible(self, c: Any) -> bool:
        """Whether a nonzero coefficient is a prime of the ground. A field has none."""
        return False

    def constants(self, generator: str) -> dict[str, Any]:
        """Return the coefficients that have names."""
        return {}

    def symbols(self, generator: str) -> list[tuple[str, str]]:
        """Return each of those names, with its LaTeX."""
        return [(name, latex_name(name)) for name in self.constants(generator)]


_KNOWN: weakref.WeakValueDictionary[Any, Any] = weakref.WeakValueDictionary()
_INTERNING = threading.Lock()


class Unique(type):
    """Makes equal arguments give the same object, for as long as anything holds that object."""

    def __call__(cls, *arguments: Any, **named: Any) -> Any:
        return Unique.intern(super().__call__(*arguments, **named))

    @staticmethod
    def intern(ring: Any) -> Any:
        """Return the ring, or an earlier one of its class with the same ``identity``."""
        with _INTERNING:
            return _KNOWN.setdefault((type(ring), ring.identity), ring)

    @property
    def __signature__(cls) -> inspect.Signature:
        signature = inspect.signature(cls.__init__)  # type: ignore[misc]
        return signature.replace(parameters=list(signature.parameters.values())[1:])


class Ring(metaclass=Unique):
    """A finite field, ZZ, QQ, a ring of polynomials, its quotients or fractions, or a skew one."""

    __array_ufunc__ = None

    identity: Hashable
    ground: Ground
    letters: tuple[str, ...] = ()  # the names of all the variables, by which they are matched
    cover: Any = None  # for a quotient or for fractions, the ring of polynomials that they are of
    commutes = True  # it is false for skew polynomials, which meet only their own constants
    split = 0  # in a ring over a polynomial ring, how many of the variables are the base's

    def __call__(self, value: Any = 0) -> Any:
        return self.convert("value", value)

    def __getitem__(self, variables: Any) -> Any:
        """Return the ring of polynomials over this one, as in ``F["x"]`` or ``F["X, Y"]``."""
        if not isinstance(variables, str | tuple | list):
            raise TypeError(f"the variables must be names, as in {self}['x'], not {variables!r}")
        return self.polynomial_ring(variables)

    def __contains__(self, value: object) -> bool:
        try:
            return bool(self(value) == value)
        except Incomparable:
            raise
        except (TypeError, ValueError, ZeroDivisionError):
            return False

    def __bool__(self) -> bool:
        return True

    def zero(self) -> Any:
        """Return 0."""
        return self.constant(self.ground.integer(0))

    def one(self) -> Any:
        """Return 1."""
        return self.constant(self.ground.integer(1))

    def characteristic(self) -> int:
        """Return the characteristic."""
        return self.ground.p

    # The raw layer: see the architecture page of the manual.

    def polynomial_ring(self, variables: Any) -> Any:
        raise NotImplementedError

    def convert(self, name: str, value: Any) -> Any:
        """Do what calling the ring does, and call the value ``name`` in an error."""
        raise NotImplementedError

    def constant(self, c: Any) -> Any:
        """Return a coefficient of the ground as an element."""
        raise NotImplementedError

    def coerce(self, element: Any) -> Any:
        """Return an element of a ring that is known to go into this one, as one of this."""
        raise NotImplementedError

    def beside(self, other: Ring, name: str) -> Any:
        """If it has a cover or is skew, return the least ring that it and another go into."""
        raise NotImplementedError

    def over(self, ground: Ground) -> Any:
        """Return the ring with the same variables over another ground."""
        raise NotImplementedError


class RingElement(OneValue):
    """An element of one of those rings, but for ZZ and QQ, whose elements are sympy's."""

    __slots__ = ()
    __array_ufunc__ = None  # so that numpy and galois leave ``a * x`` to this class

    def parent(self) -> Any:
        """Return the ring that it belongs to."""
        raise NotImplementedError

    def is_zero(self) -> bool:
        """Whether it is 0."""
        return not self

    def is_one(self) -> bool:
        """Whether it is 1."""
        return self == self.parent().one()

    def latex(self) -> str:
        """Return the LaTeX that a notebook shows."""
        raise NotImplementedError

    def __pos__(self) -> Any:
        return self

    def __xor__(self, other: object) -> NoReturn:
        raise TypeError("^ is not a power in Python; write X**2, or read text with ring('X^2')")

    __rxor__ = __xor__

    def _repr_latex_(self) -> str:
        return f"${self.latex()}$"

    # The raw layer: see the architecture page of the manual.

    def as_constant(self) -> Any:
        """Return it as a coefficient of its ground, or None if a variable occurs in it."""
        return self
