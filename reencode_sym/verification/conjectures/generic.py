"""Elements with indeterminate values, which answer only what is certain.

An identity among them survives every substitution of field elements. Anything else, such as a
degree or a test for zero, may depend on the substitution, and is *undecided*.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any, NoReturn

from ..._kernels import multivariate
from ..._support import checks
from ...fields import Domain, domain_of_value
from ...polynomials import Polynomial
from ...polynomials.backends import Backend
from ...rings import Ground
from ..inspection import guard


class Undecided(BaseException):
    """The answer is not the same for all values of the indeterminates."""


class TooFew(BaseException):
    """The run needs more indeterminates than it was given."""


class Scalars(Ground):
    """The coefficients of one symbolic run: polynomials over the integers, or modulo p.

    The run notes its first doubt here, so that a user's ``except`` cannot hide it.
    """

    is_field = False

    def __init__(self, fixed: Domain | None, count: int, backend: type[Backend]) -> None:
        self.fixed, self.modulus = fixed, fixed.p if fixed else 0
        self._formal = multivariate.ring(self.modulus, count)
        self._raw, self._used, self._count = type(self._formal.constant(0)), 0, count
        self.doubt: str | None = None
        self.backend = backend

    @property
    def field(self) -> Any:
        if self.fixed is None:
            self.refuse("it asks for the field, which only field= can fix")
        return self.fixed.field

    @property
    def p(self) -> int:  # type: ignore[override]
        return self.modulus or self.field.characteristic()  # with no field fixed, that refuses

    def fresh(self) -> Any:
        self._used += 1
        if self._used > self._count:
            raise TooFew
        return self._formal.gen(self._used - 1)

    def note(self, what: str) -> None:
        self.doubt = self.doubt or f"{guard.users_line()}: {what}"

    def refuse(self, what: str) -> NoReturn:
        self.note(what)
        raise Undecided

    def undecided(self, *_: Any) -> NoReturn:
        self.refuse(f"{guard.method_in_use()} is not the same for all values and fields")

    def is_unit(self, c: Any) -> bool:
        """Whether c is nonzero in every field that the run speaks of."""
        return bool(c) and c.is_constant() and (self.modulus > 0 or (c * c).is_one())

    def all_zero(self, coefficients: Any) -> Any:
        """Return True or False if that is certain, and otherwise an open question."""
        left = [c for c in coefficients if c]
        return not left or (not any(map(self.is_unit, left)) and Question(self, False))

    def integer(self, n: int) -> Any:
        return self._formal.constant(n % self.modulus if self.modulus else n)

    def operand(self, name: str, value: Any) -> Any:
        if isinstance(value, self._raw | Indeterminate):
            return value.raw if isinstance(value, Indeterminate) else value
        if checks.is_integer(value):
            return self.integer(int(value))
        if not self.fixed and (theirs := domain_of_value(value)):
            self.mismatch(name, theirs)
        c = self.fixed.operand(name, value) if self.fixed else None
        return None if c is None else self._labelled(c.to_integer())

    def contains(self, other: Ground) -> bool:
        return other is self or bool(self.fixed and self.fixed.contains(other))

    def mismatch(self, name: str, other: Ground) -> NoReturn:
        self.refuse(f"it uses a value over {other}, which only field= can allow")

    def _labelled(self, label: int) -> Any:
        if not 0 <= label < max(self.modulus, 2):
            self.refuse(f"the label {label} is not the same element in every field")
        return self.integer(label)

    def show(self, c: Any) -> Any:
        return Indeterminate(self, c)

    def quotient(self, c: Any, d: Any) -> Any:
        if not self.is_unit(d):
            self.refuse("it divides by a value that may be 0")
        return c / d

    def unit(self, c: Any) -> Any:
        return self.quotient(c, c) * c

    def parts(self, c: Any, names: tuple[str, ...], latex: bool) -> NoReturn:
        self.undecided()

    gcd = factor = undecided

    def __str__(self) -> str:
        return "indeterminates"


class Question:
    """An equation that is no identity, or its negation. ``generic`` is its truth for most values.

    As the result of a conjecture it is a failed identity. To branch on it is to raise a doubt.
    """

    def __init__(self, scalars: Scalars, generic: bool) -> None:
        self.scalars, self.generic = scalars, generic

    def __bool__(self) -> bool:
        self.scalars.note("it depends on an equation that holds for some values only")
        return self.generic

    def __and__(self, other: Any) -> Any:
        return bool(self) and other

    def __or__(self, other: Any) -> Any:
        return bool(self) or other

    def __eq__(self, other: object) -> Any:
        return bool(self) == other

    __rand__, __ror__ = __and__, __or__


def negated(answer: Any) -> Any:
    if isinstance(answer, Question):
        return Question(answer.scalars, not answer.generic)
    return answer if answer is NotImplemented else not answer


def _arithmetic(apply: Callable[[Any, Any], Any]) -> Callable[[Indeterminate, Any], Any]:
    def method(self: Indeterminate, other: Any) -> Any:
        c = self.scalars.operand("the other operand", other)
        return NotImplemented if c is None else Indeterminate(self.scalars, apply(self.raw, c))

    return method


class Indeterminate:
    """A drawn element, or a value computed from some."""

    __array_ufunc__ = None

    def __init__(self, scalars: Scalars, raw: Any) -> None:
        self.scalars, self.raw = scalars, raw

    __add__ = __radd__ = _arithmetic(operator.add)
    __mul__ = __rmul__ = _arithmetic(operator.mul)
    __sub__, __rsub__ = _arithmetic(operator.sub), _arithmetic(lambda c, d: d - c)

    def __neg__(self) -> Any:
        return self * -1

    def __pow__(self, exponent: int) -> Any:
        base = self if exponent >= 0 else 1 / self
        return Indeterminate(self.scalars, base.raw ** abs(exponent))

    def __truediv__(self, other: Any) -> Any:
        return _arithmetic(self.scalars.quotient)(self, other)

    def __rtruediv__(self, other: Any) -> Any:
        return _arithmetic(lambda c, d: self.scalars.quotient(d, c))(self, other)

    def __eq__(self, other: object) -> Any:
        if isinstance(other, Polynomial):
            return other == self
        return self.scalars.all_zero([self.raw - self.scalars.read("the other operand", other)])

    def __ne__(self, other: object) -> Any:
        return negated(self == other)

    def __bool__(self) -> bool:
        return bool(self != 0)

    def __repr__(self) -> str:
        self.scalars.note("it uses the label of an element")
        return str(self.raw)

    def _label(self, *_: Any) -> NoReturn:
        self.scalars.refuse("it uses the label of an element")

    __hash__ = __index__ = __lt__ = __le__ = __gt__ = __ge__ = _label
