"""A case: the fields and the values of the unknowns at which some tests came out alike.

A *point* is a finite field with an element for each unknown. Soundness rests on one rule: when a
case is split, each of its points lies in a part, and that part's answer is right at the point. A
part with no points does no harm.

The equations form a triangular set, and a new one first forks on its leading coefficient. See Wu,
"Basic principles of mechanical theorem proving in elementary geometries" (1986), and Wang,
"Decomposing polynomial systems into simple systems" (1998).
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..._kernels import multivariate
from .algebra import Algebra, Factor, Form, moved

_FIRST_SIZE, _LONG = 16, 60  # unknowns, and terms


class Equation(NamedTuple):
    """initial * x^degree + tail = 0, for the unknown x. The initial is not zero in its case."""

    unknown: int
    degree: int
    power: Form  # x^degree
    initial: Form
    tail: Form

    @classmethod
    def of(cls, f: Form, unknown: int, degree: int) -> Equation:
        power = f.context().gen(unknown) ** degree
        return cls(unknown, degree, power, *divmod(f, power))

    @property
    def form(self) -> Form:
        return self.initial * self.power + self.tail

    def within(self, ring: Any) -> Equation:
        return Equation(self.unknown, self.degree, *(moved(f, ring) for f in self[2:]))


@dataclass(frozen=True, eq=False)
class Case:
    """Equations, polynomials that are not zero, and what is known of the characteristic."""

    algebra: Algebra
    ring: Any
    p: int = 0  # the characteristic, or 0 for any that is not among the nonzero factors
    solved: tuple[Equation, ...] = ()  # each is linear in an unknown that no later one has
    chain: tuple[Equation, ...] = ()  # each in its last unknown, which is its own; the last first
    nonzero: Mapping[str, Form] = field(default_factory=dict)
    generator: Equation | None = None  # the modulus, if unknown 0 is the generator of a fixed field

    @classmethod
    def first(cls, algebra: Algebra, p: int, modulus: Sequence[int]) -> Case:
        """Return the case in which nothing is known, but perhaps a characteristic and a modulus."""
        ring, degree = multivariate.ring(p, _FIRST_SIZE), len(modulus) - 1
        if degree <= 1:
            return cls(algebra, ring, p)
        f = sum(c * ring.gen(0) ** i for i, c in enumerate(modulus))
        return cls(algebra, ring, p, generator=Equation.of(f, 0, degree))

    def split(self, f: Form) -> Iterator[tuple[Case, bool]]:
        """Yield the parts of the case, each with whether f is zero there. The generic is first."""
        if (factors := self._open_factors(f)) is None:
            yield self, True
            return
        yield self._without(factors), False
        for case in self._on_any(factors):
            yield case, True

    def where_zero(self, *forms: Form) -> Iterator[Case]:
        """Yield cases that cover the points at which all these are zero."""
        if not forms:
            yield self
            return
        factors = self._open_factors(forms[0])
        for case in [self] if factors is None else self._on_any(factors):
            yield from case.where_zero(*forms[1:])

    def where_nonzero(self, forms: Iterable[Form]) -> Case | None:
        """Return the case in which none of these is zero, or None if that has no points."""
        found = list(map(self._open_factors, forms))
        if any(factors is None for factors in found):
            return None
        return self._without([factor for factors in found for factor in factors or ()])

    def reduced(self, f: Form) -> Form:
        """Return a polynomial that is zero at the same points of the case as f."""
        f = moved(f, self.ring)
        for equation in (*self.solved, *self.chain):
            f = self.remainder(f, equation)[0]
        return f % self.generator.form if self.generator else f

    def remainder(self, f: Form, equation: Equation) -> tuple[Form, int]:
        """Return the pseudo-remainder r, and the e for which r = f initial^e in this case."""
        product, e = self.algebra.product, 0
        while True:
            self.algebra.spend(2 + len(f) // 16)
            high, low = divmod(f, equation.power)
            if not high:
                return f, e
            f, e = product(low, equation.initial) - product(high, equation.tail), e + 1

    def has_root(self, f: Form, unknown: int) -> bool:
        """Whether it is plain that, at each point, some value of this unknown makes f zero."""
        factors = (g for _, g in self._open_factors(f) or () if type(g) is not int)
        linear = (Equation.of(g, unknown, 1) for g in factors if g.degrees()[unknown] == 1)
        return any(self._open_factors(equation.initial) == [] for equation in linear)

    def is_empty(self) -> bool:
        """Whether a power of the product of the nonzero factors is 0, so that it has no point."""
        bound = {equation.unknown for equation in self.chain}
        h = self.ring.constant(1)
        for g in self.forms:
            if bound & set(unknowns_of(g)):
                h = self.reduced(self.algebra.product(h, g))
        for _ in range((math.prod(equation.degree for equation in self.chain) - 1).bit_length()):
            h = self.reduced(self.algebra.product(h, h))
        return not h

    def widened(self) -> Case:
        """Return the same case, with room for twice as many unknowns."""
        case = self.over(multivariate.ring(self.p, 2 * self.ring.nvars()))
        nonzero = {k: g if type(g) is int else moved(g, case.ring) for k, g in self.nonzero.items()}
        return dataclasses.replace(case, nonzero=nonzero)

    @property
    def forms(self) -> list[Form]:
        """The polynomials among the nonzero factors."""
        return [g for g in self.nonzero.values() if type(g) is not int]

    @property
    def excluded(self) -> list[int]:
        """The primes that are not the characteristic."""
        return sorted(g for g in self.nonzero.values() if type(g) is int)

    def _open_factors(self, f: Form) -> list[Factor] | None:
        """Return the factors of f that may be zero, or None if f is zero throughout."""
        if not (f := self.reduced(f)):
            return None
        self.algebra.spend(len(self.nonzero) // 2)
        for g in self.forms if len(f) > _LONG else ():  # a division costs less than factoring
            f = self.algebra.without(f, g)
        content, factors = self.algebra.factors(f, self.p)
        factors = [x for x in factors if x[0] not in self.nonzero]
        if self.generator:  # the modulus is irreducible, so what it leaves is not zero
            return [x for x in factors if unknowns_of(x[1]) != [0]]
        return self.algebra.primes(content, self.excluded) + factors if content > 1 else factors

    def _without(self, factors: Sequence[Factor]) -> Case:
        return (
            dataclasses.replace(self, nonzero={**self.nonzero, **dict(factors)})
            if factors
            else self
        )

    def _on_any(self, factors: Sequence[Factor]) -> Iterator[Case]:
        """Cover the points at which a factor is zero, by the first one that is."""
        for i, (_, g) in enumerate(factors):
            case = self._without(factors[:i])
            yield from case.in_characteristic(g) if type(g) is int else case.on_zeros(g)

    def in_characteristic(self, p: int) -> Iterator[Case]:
        """Cover the points of one characteristic, in which each condition may factor anew."""
        bare = dataclasses.replace(self, p=p, chain=(), nonzero={})
        if case := bare.over(multivariate.ring(p, self.ring.nvars())).where_nonzero(self.forms):
            yield from case.where_zero(*(equation.form for equation in reversed(self.chain)))

    def on_zeros(self, g: Form) -> Iterator[Case]:
        """Cover the zeros of g: first where its initial is not zero, and then where it is."""
        equation = self._as_equation(g)
        if case := self.where_nonzero([equation.initial]):
            yield from case.with_equation(equation)
        yield from self.where_zero(equation.initial, equation.tail)

    def _as_equation(self, g: Form) -> Equation:
        """Choose the unknown to solve for: if possible, one that needs no root and no fork."""
        degrees, least = g.degrees(), int(bool(self.generator))
        linear = [i for i in range(len(degrees) - 1, least - 1, -1) if degrees[i] == 1]
        if not linear:
            last = unknowns_of(g)[-1]
            return Equation.of(g, last, int(degrees[last]))
        found = sorted((Equation.of(g, i, 1) for i in linear), key=lambda e: len(e.initial))
        return next((e for e in found if self._open_factors(e.initial) == []), found[0])

    def with_equation(self, new: Equation) -> Iterator[Case]:
        """Add an equation. Whatever it would simplify is taken out, and put in again."""

        def is_touched(f: Form) -> bool:
            return type(f) is not int and bool(f.degrees()[new.unknown] >= new.degree)

        self.algebra.spend(30 + 3 * len(self.nonzero))
        displaced = [equation for equation in self.chain if is_touched(equation.form)]
        chain = [equation for equation in self.chain if not is_touched(equation.form)]
        kept = {key: g for key, g in self.nonzero.items() if not is_touched(g)}
        solved = (*self.solved, new) if new.degree == 1 else self.solved
        chain = chain if new.degree == 1 else sorted([*chain, new], key=lambda e: -e.unknown)
        bare = dataclasses.replace(self, solved=solved, chain=tuple(chain), nonzero=kept)
        if case := bare.where_nonzero(g for key, g in self.nonzero.items() if key not in kept):
            yield from case.where_zero(*(equation.form for equation in reversed(displaced)))

    def over(self, ring: Any) -> Case:
        """Return it with its equations in another ring."""
        solved, chain = (tuple(e.within(ring) for e in some) for some in (self.solved, self.chain))
        generator = self.generator and self.generator.within(ring)
        return dataclasses.replace(self, ring=ring, solved=solved, chain=chain, generator=generator)


def unknowns_of(f: Form) -> list[int]:
    """Return the unknowns that occur in a polynomial."""
    return [i for i, degree in enumerate(f.degrees()) if degree > 0]
