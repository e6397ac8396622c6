"""Polynomials and elements with indeterminate coefficients, which answer only what is certain.

An identity among them survives every substitution of field elements. Anything else, such as a
degree or a test for zero, may depend on the substitution, and is *undecided*. Whoever asks, the
answer comes from :class:`Opaque`, which alone sees the coefficients.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Sequence
from types import SimpleNamespace
from typing import Any, NoReturn

from ... import _terms
from ..._kernels import multivariate
from ..._support import checks
from ..._terms import Powers, Terms
from ...fields import Domain, domain_of_value
from ...polynomials import Polynomial, PolynomialRing
from ...polynomials.backends import Backend, Sparse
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

    def __init__(self, fixed: Domain | None, count: int) -> None:
        self.fixed, self.modulus = fixed, fixed.p if fixed else 0
        self._formal = multivariate.ring(self.modulus, count)
        self._raw, self._used, self._count = type(self._formal.constant(0)), 0, count
        self.doubt: str | None = None
        self.backend = Opaque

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


def _negated(answer: Any) -> Any:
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
        return _negated(self == other)

    def __bool__(self) -> bool:
        return bool(self != 0)

    def __repr__(self) -> str:
        self.scalars.note("it uses the label of an element")
        return str(self.raw)

    def _label(self, *_: Any) -> NoReturn:
        self.scalars.refuse("it uses the label of an element")

    __hash__ = __index__ = __lt__ = __le__ = __gt__ = __ge__ = _label


class _Hidden:
    """The data of a generic polynomial."""

    __slots__ = ("_scalars", "_summands")

    def __init__(self, scalars: Scalars, summands: Terms) -> None:
        self._scalars, self._summands = scalars, summands

    def _undecided(self, *_: Any) -> NoReturn:
        self._scalars.undecided()

    __len__ = __iter__ = __getitem__ = __eq__ = __hash__ = __repr__ = _undecided


class Opaque(Backend):
    """Computes what commutes with every substitution, and tells only what holds after each.

    A coefficient that is not identically zero may vanish, unless it is a unit.
    """

    def __init__(self, scalars: Scalars, count: int) -> None:
        formal = SimpleNamespace(
            domain=None, p=scalars.modulus, integer=scalars.integer, quotient=scalars.quotient
        )
        super().__init__(formal, count)
        self._scalars, self._plain = scalars, Sparse(formal, count)

    # Operations.

    def from_terms(self, terms: Terms) -> _Hidden:
        return _Hidden(self._scalars, terms)

    def summands(self, f: _Hidden) -> Terms:
        return f._summands  # noqa: SLF001

    def add(self, f: _Hidden, g: _Hidden) -> _Hidden:
        return self.from_terms(self._plain.add(self.summands(f), self.summands(g)))

    def subtract(self, f: _Hidden, g: _Hidden) -> _Hidden:
        return self.from_terms(self._plain.subtract(self.summands(f), self.summands(g)))

    def multiply(self, f: _Hidden, g: _Hidden) -> _Hidden:
        return self.from_terms(self._plain.multiply(self.summands(f), self.summands(g)))

    def power(self, f: _Hidden, exponent: int) -> _Hidden:
        return self.from_terms(self._plain.power(self.summands(f), exponent))

    def divide(self, f: _Hidden, g: _Hidden, exact: bool) -> tuple[_Hidden, _Hidden]:
        divisor = self.summands(g)
        if not self._scalars.is_unit(divisor[self._plain.leading(divisor)]):
            self._scalars.refuse("it divides by a polynomial whose leading coefficient may be 0")
        q, r = self._plain.divide(self.summands(f), divisor, False)
        return self.from_terms(q), self.from_terms(r)

    def hasse(self, f: _Hidden, orders: Powers) -> _Hidden:
        return self.from_terms(self._plain.hasse(self.summands(f), orders))

    def slice(self, f: _Hidden, variable: int, exponent: int) -> _Hidden:
        return self.from_terms(self._plain.slice(self.summands(f), variable, exponent))

    def truncate(self, f: _Hidden, variable: int, size: int) -> _Hidden:
        return self.from_terms(self._plain.truncate(self.summands(f), variable, size))

    def coefficient(self, f: _Hidden, powers: Powers) -> Any:
        return self._plain.coefficient(self.summands(f), powers)

    def evaluate(self, f: _Hidden, point: Sequence[Any]) -> Any:
        return self._plain.evaluate(self.summands(f), point)

    def degree_bounds(self, f: _Hidden) -> Powers:
        return self._plain.degrees(self.summands(f))

    # Questions.

    def is_zero(self, f: _Hidden) -> Any:
        return self._scalars.all_zero(self.summands(f).values())

    def equal(self, f: _Hidden, g: _Hidden) -> Any:
        return self.is_zero(self.subtract(f, g))

    def support(self, f: _Hidden) -> Iterable[Powers]:
        if not all(map(self._scalars.is_unit, self.summands(f).values())):
            self._scalars.undecided()
        return list(self.summands(f))

    def degrees(self, f: _Hidden) -> Powers:
        certain = {u: c for u, c in self.summands(f).items() if self._scalars.is_unit(c)}
        if _terms.degrees(certain, self.count) != self.degree_bounds(f):
            self._scalars.undecided()
        return self.degree_bounds(f)

    def leading(self, f: _Hidden) -> Powers:
        top = self._plain.leading(self.summands(f))
        if not self._scalars.is_unit(self.coefficient(f, top)):
            self._scalars.undecided()
        return top

    def terms(self, f: _Hidden) -> Terms:
        """Over the integers only 1 is given out, since -1 is 1 in some fields and not in others."""
        terms = {u: self.coefficient(f, u) for u in self.support(f)}
        if not self._scalars.modulus and not all(c.is_one() for c in terms.values()):
            self._scalars.undecided()
        return terms


class Generic(Polynomial):
    """A polynomial over :class:`Scalars`, whose usual questions stay open until they are used."""

    __slots__ = ()

    def is_zero(self) -> Any:
        return self == 0

    def divides(self, other: Any) -> Any:
        f, g = self._with("other", other)
        return (g % f if f else g) == 0

    def __ne__(self, other: object) -> Any:
        return _negated(self.__eq__(other))


def generic_ring(scalars: Scalars, variables: list[str]) -> PolynomialRing:
    return PolynomialRing(scalars, variables).relative(kind=Generic)
