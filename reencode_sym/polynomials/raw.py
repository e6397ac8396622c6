"""The part of a ring that the rest of the package builds on. See the manual's architecture page."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NoReturn

from .. import _checks
from .._kernels.arrays import Matrix, Vector
from .._terms import Powers, Terms
from ..fields import Domain
from ..fields.printing import Printer
from .arithmetic import Arithmetic
from .forms import Dense, Sparse
from .scalars import Scalars

if TYPE_CHECKING:
    from .polynomial import Polynomial


class RawRing:
    """Makes polynomials from data that needs no check, and checks single arguments."""

    def __init__(self, scalars: Scalars, names: tuple[str, ...], kind: type[Polynomial]) -> None:
        self.scalars, self.names, self.kind = (
            scalars,
            names,
            kind,
        )  # the last name is the generator's
        self.origin: Powers = (0,) * (len(names) - 1)  # the exponents of 1
        self.dense = scalars.domain is not None and len(self.origin) == 2
        self.form = Dense(scalars, self.domain) if self.dense else Sparse(scalars, len(self.origin))
        self.galois_values = self.dense  # whether values are galois scalars, and not Elements

    @property
    def variables(self) -> tuple[str, ...]:
        """The names of the variables."""
        return self.names[:-1]

    def gens(self) -> tuple[Polynomial, ...]:
        """Return the variables."""
        return self._gens

    def zero(self) -> Polynomial:
        """Return the polynomial 0."""
        return self.from_terms({}) if not self.dense else self.new(self.domain.K.zeros((0, 0)))

    def one(self) -> Polynomial:
        """Return the polynomial 1."""
        return self.required("1", 1)

    def __repr__(self) -> str:
        return f"{self.scalars}[{', '.join(self.variables)}]"

    @cached_property
    def domain(self) -> Domain:
        if self.scalars.domain is None:
            raise TypeError(f"this needs a finite field, not {self.scalars}; use change_ring first")
        return self.scalars.domain

    def refuse_sparse(self, name: str) -> NoReturn:
        raise TypeError(
            f"{name} needs two variables over a finite field, not {self}; use change_ring or subs"
        )

    def printer(self, latex: bool) -> Printer:
        return Printer(self.names, latex, self.domain)

    def new(self, data: Any) -> Polynomial:
        polynomial: Any = object.__new__(self.kind)
        polynomial.ring, polynomial.data = self, self.form.trim(data)
        return polynomial  # type: ignore[no-any-return]

    def from_terms(self, terms: Terms) -> Polynomial:
        return self.new(self.form.from_terms(terms))

    def from_rows(self, rows: Matrix) -> Polynomial:
        return self.new(rows)

    def from_vector(self, coefficients: Vector) -> Polynomial:
        return self.new(coefficients[None])

    def value(self, c: Any) -> Any:
        """Return a value or a coefficient for a user."""
        if self.galois_values:
            return self.domain.scalar(int(c), self.names[-1])
        return self.domain.Element(c) if self.dense else self.scalars.show(c)

    def operand(self, other: object, name: str = "the other operand") -> Polynomial | None:
        """Return an operand of arithmetic as a polynomial, or None if it is of another kind."""
        if isinstance(other, Arithmetic):
            return self.argument(name, other)
        c = self.scalars.operand(name, other)
        return None if c is None else self.new(self.form.constant(c))

    def required(self, name: str, other: object) -> Polynomial:
        if (polynomial := self.operand(other, name)) is None:
            raise TypeError(
                f"{name} must be a polynomial, a field element or an integer, "
                f"not {_checks.brief(other)}"
            )
        return polynomial

    def argument(self, name: str, value: Any) -> Polynomial:
        """Return a polynomial or an element as a polynomial of this ring. An integer is a label."""
        if not isinstance(value, Arithmetic):
            return self.new(self.form.constant(self.scalars.read(name, value)))
        if (ring := value.ring) is self:
            return value  # type: ignore[return-value]
        if self.scalars.domain and ring.scalars.domain:
            self.domain.require(name, ring.domain)
        if (ring.scalars, ring.origin) != (self.scalars, self.origin):
            raise TypeError(f"{name} is in {ring}, not {self}; build both in the same ring")
        return self.new(value.data)

    def in_x(self, name: str, f: Any) -> Polynomial:
        """Return a polynomial if it is in the first variable alone."""
        for variable, degree in zip(self.variables[1:], self.form.degrees(f.data)[1:], strict=True):
            if degree > 0:
                x = self.variables[0]
                raise ValueError(
                    f"{name} must be in {x} alone, but {_checks.brief(f)} involves {variable}"
                )
        return f  # type: ignore[no-any-return]

    def index(self, name: str, variable: object) -> int:
        """Return the place of one of the variables."""
        for i, known in enumerate(self._gens if isinstance(variable, Arithmetic) else ()):
            if variable is known:
                return i
        if isinstance(variable, Arithmetic) and variable in self._gens:
            return self._gens.index(variable)
        raise ValueError(f"{name} must be one of ring.gens(), not {_checks.brief(variable)}")

    def variable(self, key: object) -> int:
        """Return the place of a variable, which may be given by its name."""
        if isinstance(key, str):
            return self.variables.index(_checks.option("the variable", key, self.variables))
        return self.index("each key", key)

    def for_each(self, name: str, values: Any) -> Powers:
        """Return an integer for each variable."""
        if len(numbers := _checks.integers(name, values)) != len(self.origin):
            raise ValueError(
                f"{name} is {tuple(numbers)}; "
                f"give one number for each of {', '.join(self.variables)}"
            )
        return tuple(numbers)

    def exponents(self, first: dict[str, Any], others: Sequence[Any]) -> Powers:
        """Return an exponent for each variable, given the first ones."""
        given = [_checks.integer(name, value, 0) for name, value in first.items()]
        if len(self.origin) == 2 and not others:
            return tuple(given)
        given += _checks.integers("others", others, 0)
        return self.for_each("the list of exponents", [*given, *self.origin[len(given) :]])

    @cached_property
    def _gens(self) -> tuple[Polynomial, ...]:
        one, places = self.scalars.operand("1", 1), range(len(self.origin))
        return tuple(self.from_terms({tuple(int(i == j) for j in places): one}) for i in places)
