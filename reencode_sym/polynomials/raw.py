"""The part of a ring that the rest of the package builds on. See the manual's architecture page.

A tower such as F[x][y] holds its polynomials as F[x, y] does. Its ``letters`` are all the variables
and its ``variables`` are its own, which follow the first ``split`` of the letters.
"""

from __future__ import annotations

import zlib
from collections.abc import Sequence
from functools import cached_property
from typing import Any, Generic, NoReturn, Self

from .._kernels import bivariate
from .._kernels.arrays import Matrix, Vector
from .._support import checks
from .._terms import Powers, Terms
from .._text.names import latex_name, look
from ..fields import Domain
from ..fields.printing import Printer
from ..rings import Ground, Ring, unify
from ..rings.parent import Unique
from .backends import backend_for
from .element import P, Poly, blank, no_operand
from .orders import TermOrder, carried, sorter


class RawIdeal:
    """The base of ``Ideal``, which decides for itself whether it equals a ring."""


class RawRing(Ring, Generic[P]):
    """Makes polynomials from data that needs no check, and checks single arguments."""

    def set_up(
        self,
        ground: Ground,
        base: RawRing[P] | None,
        variables: tuple[str, ...],
        given_generator: str | None,
        order: str | TermOrder,
        kind: type,
    ) -> None:
        """``kind`` is the class of its polynomials."""
        self._recipe = {name: value for name, value in locals().items() if name != "self"}
        self.identity = id(ground), id(base), variables, given_generator, order, kind
        self.ground, self.base, self.order = ground, base, order
        self.sort_key = sorter(order)  # of the exponents of its own variables
        self.given_generator, self.kind = given_generator, kind
        self.letters = (*(base.letters if base else ()), *variables)
        self.split = len(self.letters) - len(variables)
        self.origin: Powers = (0,) * len(self.letters)  # the exponents of 1
        domain = ground.domain
        self.generator: str = given_generator or _generator_beside(self.letters, domain)
        self.names = *self.letters, self.generator if domain and domain.has_generator else ""
        self.dense = domain is not None and len(variables) == 2 and not base
        self.backend: Any = backend_for(ground, len(self.letters))
        self.is_line = domain is not None and not ground.is_unknown and len(self.letters) == 1
        self._trim = self.backend.trim

    @property
    def variables(self) -> tuple[str, ...]:
        """The names of the variables."""
        return self.letters[self.split :]

    def gens(self) -> tuple[P, ...]:
        """Return the variables."""
        return self.flat_gens[self.split :]

    def ngens(self) -> int:
        """Return the number of variables."""
        return len(self.letters) - self.split

    def __eq__(self, other: object) -> bool:
        if isinstance(other, RawRing):
            return self is other or self._meaning == other._meaning
        return NotImplemented if isinstance(other, RawIdeal) else False

    def __hash__(self) -> int:
        return hash(self._meaning)

    def __repr__(self) -> str:
        return f"{self.base or self.ground}[{', '.join(self.variables)}]"

    # Related rings.

    def relative(self, **changes: Any) -> Self:
        """Return the ring that differs from this one in some arguments of :meth:`set_up`."""
        if "variables" in changes and "order" not in changes:
            changes["order"] = carried(self.order, self.variables, changes["variables"])
        ring = object.__new__(type(self))
        ring.set_up(**self._recipe | changes)
        return Unique.intern(ring)

    def over(self, ground: Ground) -> Self:
        ring = self.relative(ground=ground, base=self.base and self.base.over(ground))
        return ring.distinctly_named(TypeError)

    def distinctly_named(self, error: type[Exception] = ValueError) -> Self:
        """Return this ring, unless two of its symbols would be printed or typeset alike."""
        if self._clash:
            raise error(f"{self._clash} must be different names; rename one of them")
        return self

    @cached_property
    def _clash(self) -> str:
        named = [("the variable {}", name, latex_name(name)) for name in self.letters]
        constant = f"the {'generator' if self.ground.domain else 'indeterminate'} {{}} of "
        named += [(constant + "{}", *pair) for pair in self.ground.symbols(self.generator)]
        seen: dict[str, str] = {}
        for role, name, latex in named:
            keys, this = (name, look(latex)), role.format(name, self.ground)
            if other := seen.get(keys[0]) or seen.get(keys[1]):
                return f"{other} and {this}, which are written alike,"
            seen |= dict.fromkeys(keys, this)
        return ""

    @cached_property
    def flat(self) -> Self:
        """The ring with the same letters that is no tower."""
        return self.relative(base=None, variables=self.letters) if self.base else self

    @cached_property
    def inner(self) -> Self:
        """The ring that the algorithms work in. It has the same data, and its backend's order."""
        return self.flat.relative(order="invlex")

    @cached_property
    def line(self) -> Self:
        """The ring in the first letter alone."""
        return self.relative(base=None, variables=self.letters[:1])

    @cached_property
    def domain(self) -> Domain:
        if self.ground.domain is None:
            raise TypeError(f"this needs a finite field, not {self.ground}; use change_ring first")
        return self.ground.domain

    def refuse_sparse(self, name: str) -> NoReturn:
        raise TypeError(
            f"{name} needs two variables over a finite field, not {self}; use change_ring or subs"
        )

    def printer(self, latex: bool) -> Printer:
        return self.domain.printer(latex, self.names)

    # Making polynomials.

    def new(self, data: Any) -> P:
        polynomial: Any = blank(self.kind)
        polynomial.ring = self
        polynomial.data = data if self._trim is None else self._trim(data)
        return polynomial

    def constant(self, c: Any) -> Any:
        return self.new(self.backend.constant(c))

    def from_terms(self, terms: Terms) -> P:
        return self.new(self.backend.from_terms(terms))

    def from_rows(self, rows: Matrix) -> P:
        return self.new(rows)

    def from_labels(self, rows: list[list[int]]) -> P:
        """Undo ``Polynomial.labels``."""
        K = self.domain.K
        return self.new(bivariate.stack(K, list(map(K.from_labels, rows))))

    def from_vector(self, coefficients: Vector) -> P:
        """Return the polynomial in the first letter with these raw coefficients."""
        if len(self.letters) > 2:
            return self.coerce(self.line.from_vector(coefficients))
        return self.new(self.backend.from_vector(coefficients))

    def coerce(self, element: Any) -> Any:
        source = element.parent()
        if source is self:
            return element
        if not source.letters:
            return self.constant(self.ground.operand("the element", element))
        return self.moved(element, [self.letters.index(key) for key in source.letters])

    def moved(self, f: Poly, places: Sequence[int | None]) -> Any:
        """Return f with each of its letters at a new place. One that does not occur needs none."""
        source, same = f.ring, f.ring.ground == self.ground
        if same and list(places) == list(range(len(self.letters))):
            return self.new(f.data)
        in_x = places[0] == 0 and max(source.backend.degree_bounds(f.data)[1:], default=0) <= 0
        if same and in_x and (self.is_line or source.is_line) and (self.dense or source.dense):
            return self.from_vector(source.backend.vector(f.data))
        taken = [places.index(i) if i in places else -1 for i in range(len(self.letters))]
        return self.from_terms(
            {
                tuple(u[i] if i >= 0 else 0 for i in taken): c
                if same
                else self.ground.read("a coefficient", source.ground.show(c))
                for u, c in source.backend.summands(f.data).items()
            }
        )

    @cached_property
    def flat_gens(self) -> tuple[P, ...]:
        one, places = self.ground.integer(1), range(len(self.letters))
        return tuple(self.from_terms({tuple(int(i == j) for j in places): one}) for i in places)

    # Looking at them.

    def to_base(self, f: Poly) -> Any:
        """Return a polynomial that has none of the ring's own variables, as a coefficient."""
        if self.base:
            return self.base.moved(f, [*range(self.split), *[None] * self.ngens()])
        return self.ground.show(self.backend.coefficient(f.data, self.origin))

    def rank(self, powers: Powers) -> Powers:
        """Return what sorts flat exponents in the ring's order."""
        return *self.sort_key(powers[self.split :]), *powers[: self.split][::-1]

    def leading(self, f: Poly) -> Powers:
        """Return the flat exponents of the greatest term, in the ring's order, of a nonzero f."""
        if self.order == "invlex" or self.ngens() == 1:
            return self.backend.leading(f.data)
        if self.dense and not self.ground.is_unknown:
            return max(self.backend.row_ends(f.data), key=self.sort_key)
        return self.backend.greatest(f.data, self.rank)

    @cached_property
    def hash_weights(self) -> Powers:
        """A number for each letter, which is the same in every ring that it may go into."""
        return tuple(zlib.crc32(name.encode()) for name in self.letters)

    # Checking arguments.

    def required(self, name: str, other: object) -> Any:
        """Return what may be an operand of arithmetic as a polynomial of this ring, or raise."""
        if isinstance(other, Poly) and other.ring is self:
            return other
        if (pair := unify(self.one(), other, name)) is None:
            raise no_operand(name, other)
        return self.convert(name, pair[1])

    def in_x(self, name: str, f: Poly) -> Any:
        """Return a polynomial if it is in the first of the variables alone."""
        bounds = f.ring.backend.degree_bounds(f.data)
        for i, variable in enumerate(self.variables[1:], self.split + 1):
            if bounds[i] > 0 and f.flat_degrees[i] > 0:
                x = self.variables[0]
                raise ValueError(
                    f"{name} must be in {x} alone, but {checks.brief(f)} involves {variable}"
                )
        return f

    def index(self, name: str, variable: Any) -> int:
        """Return the place among the letters of a variable, which may come from another ring."""
        if isinstance(variable, Poly):
            for i, known in enumerate(self.flat_gens):
                if variable is known:
                    return i
            if variable in self.flat_gens:
                return self.flat_gens.index(variable)
        raise ValueError(f"{name} must be one of ring.gens(), not {checks.brief(variable)}")

    def variable(self, key: object) -> int:
        """Like :meth:`index`, for a variable that may be given by its name."""
        if isinstance(key, str):
            return self.letters.index(checks.option("the variable", key, self.letters))
        return self.index("each key", key)

    def for_each(self, name: str, values: Any) -> Powers:
        """Return an integer for each variable."""
        if len(numbers := checks.integers(name, values)) != self.ngens():
            raise ValueError(
                f"{name} is {tuple(numbers)}; "
                f"give one number for each of {', '.join(self.variables)}"
            )
        return tuple(numbers)

    def exponents(self, first: dict[str, Any], others: Sequence[Any]) -> Powers:
        """Return an exponent for each variable, given the first ones."""
        given = [checks.integer(name, value, 0) for name, value in first.items()]
        if (count := self.ngens()) == len(given) and not others:
            return tuple(given)
        given += checks.integers("others", others, 0)
        if count == 1 and given[1:] == [0]:
            return (given[0],)
        return self.for_each("the list of exponents", given + [0] * (count - len(given)))

    @property
    def _meaning(self) -> tuple[Any, ...]:
        ground = self.ground.field if self.ground.domain else self.ground
        return ground, self.letters, self.base, self.order if self.ngens() > 1 else None


def _generator_beside(letters: tuple[str, ...], domain: Domain | None) -> str:
    """Name the root of the modulus. The default a yields to a variable, for SageMath's z2 or z3."""
    if domain is None:
        return "a"
    yields = (
        domain.name == "a" in letters and domain.has_generator and not {"z", "Z"} & set(letters)
    )
    return f"z{domain.degree}" if yields else domain.name
