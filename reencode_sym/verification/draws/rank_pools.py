"""The pools of the rank metric. None has unknowns, on which no Frobenius map can be followed."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NoReturn

from ..._support import checks
from ...codes.moore import subspaces
from ...families import GabidulinCode
from ...polynomials import PolynomialRing, SkewPolynomialRing
from . import special
from .code_pools import FunctionWords, error_facts
from .dice import Dice
from .pools import Facts, Lists, Plain, Pool, Unknowns, clip

_LONGEST = 16
_TWISTS = "it twists by an automorphism of its field"


@dataclass
class OfRank(Pool):
    """The lists of n labels whose rank is r, over the field that the twist of a ring fixes."""

    ring: SkewPolynomialRing
    n: int
    r: int

    def count(self) -> int:
        order, q = self.ring.domain.order, self._small.order()
        if self.r > self.n:
            return 0
        return subspaces(q, self.n, self.r)[-1] * math.prod(order - q**i for i in range(self.r))

    def every(self, start: tuple[int, ...] = ()) -> Iterator[Plain]:
        if not 0 <= self.r - self._rank(start) <= self.n - len(start):
            return
        if len(start) == self.n:
            yield list(start)
            return
        for label in range(self.ring.domain.order):
            yield from self.every((*start, label))

    def sample(self, dice: Dice) -> Plain:
        """Favour special elements, and lists with few entries or with equal ones."""
        domain, small = self.ring.domain, self._small
        basis = special.elements(dice, domain, self.r)
        scalars = dice.one_of([1, 2]) if dice.special() else small.order()
        others = (
            sum((small.from_integer(dice.pick(scalars)) * x for x in basis), domain.zero)
            for _ in range(self.n - self.r)
        )
        labels = [x.to_integer() for x in (*basis, *others)]
        return self.fit(labels if dice.special() else dice.shuffled(labels))

    def fit(self, plain: Plain) -> Plain:
        domain, labels = self.ring.domain, list[int]()
        for label in [*plain, *[0] * self.n][: self.n]:
            label = clip(label, 0, domain.order - 1)
            labels.append(label if self._rank([*labels, label]) <= self.r else 0)
        for i in range(self.n):
            if (rank := self._rank(labels)) == self.r:
                break
            changed = ([*labels[:i], domain.p**j, *labels[i + 1 :]] for j in range(domain.degree))
            labels = next((each for each in changed if self._rank(each) > rank), labels)
        return labels

    @property
    def _small(self) -> Any:
        return self.ring.twisting_morphism().fixed_field()[0]

    def _rank(self, labels: Any) -> int:
        return self.ring.rank(self.ring.domain.K.from_labels(labels))


@dataclass
class GabidulinCodes(Pool):
    """The plain form is the points, the dimension, and the e of the twist a -> a^(p^e)."""

    ring: PolynomialRing
    n: int | None
    k: int | None
    sub_field: Any
    generalized: bool
    kind = "code"

    def count(self) -> int:
        return sum(self._points(e, n).count() * len(self._dimensions(n)) for e, n in self._shapes())

    def every(self) -> Iterator[Plain]:
        for e, n in self._shapes():
            yield from itertools.product(self._points(e, n).every(), self._dimensions(n), [e])

    def sample(self, dice: Dice) -> Plain:
        dice = _afresh(dice)
        e = dice.one_of(self._twists())
        lengths = self._lengths(e)
        usual = lengths if dice.special() else lengths[len(lengths) // 2 :]
        n = dice.one_of(lengths[:3] if dice.mood == "small" else usual)
        ks = self._dimensions(n)
        k = dice.one_of(ks if dice.special() else ks[:-2] or ks[:1])  # most leave room for errors
        return self._points(e, n).sample(dice), k, e

    def generic(self, unknowns: Unknowns) -> NoReturn:
        unknowns.refuse(_TWISTS)

    def fit(self, plain: Plain) -> Plain:
        xs, k, wanted = plain
        e = min(self._twists(), key=lambda e: abs(e - checks.integer("a drawn value", wanted)))
        lengths = self._lengths(e)
        n = clip(len(xs), lengths[0], lengths[-1])
        return self._points(e, n).fit(xs), self.k or clip(k, 1, n), e

    def value(self, plain: Plain) -> Any:
        (xs, k, e), field = plain, self.ring.field
        twist, points = field.frobenius_endomorphism(e), field.from_labels(xs)
        return GabidulinCode(field, len(xs), k, self.sub_field, twist, points)

    def plain(self, name: str, value: Any) -> Plain:
        self.ring.domain.require(name, checks.instance(name, value, GabidulinCode).domain)
        return value.domain.labels(value.raw.xs), value.k, value.twisting_homomorphism().power()

    def facts(self, value: Any) -> Facts:
        n, k = value.n, value.k
        facts = {"n": n, "k": k, "n = m": n == value.extension_degree(), "k = n": k == n}
        if self.sub_field is None:
            facts["a subfield that is not prime"] = value.sub_field().degree() > 1
        return facts

    def _twists(self) -> list[int]:
        domain, small = self.ring.domain, self.sub_field
        degrees = {e: math.gcd(e, domain.degree) for e in range(1, domain.degree)}
        return [
            e
            for e, degree in degrees.items()
            if (self.generalized or e == degree)
            and (small is None or small.order() == domain.p**degree)
            and self._lengths(e)
        ]

    def _lengths(self, e: int) -> range:
        most, least = self.ring.field.frobenius_endomorphism(e).order(), self.n or self.k or 1
        return range(least, min(self.n or least + _LONGEST - 1, most) + 1)

    def _dimensions(self, n: int) -> range:
        return range(self.k, self.k + 1) if self.k else range(1, n + 1)

    def _shapes(self) -> Iterator[tuple[int, int]]:
        return ((e, n) for e in self._twists() for n in self._lengths(e))

    def _points(self, e: int, n: int) -> OfRank:
        return OfRank(_skew_ring(self.ring, e), n, n)


class RankWords(FunctionWords):
    """The number of errors is the rank of the error."""

    def count(self) -> int:
        return self.messages.count() * self._of_rank.count()

    def every(self) -> Iterator[Plain]:
        return itertools.product(self.messages.every(), self._of_rank.every())

    def sample(self, dice: Dice) -> Plain:
        return super().sample(_afresh(dice))

    def generic(self, unknowns: Unknowns) -> NoReturn:
        unknowns.refuse(_TWISTS)

    def fit(self, plain: Plain) -> Plain:
        message, errors = plain
        return self.messages.fit(message), self._of_rank.fit(errors)

    def facts(self, value: Any) -> Facts:
        return {"errors": self.errors, **error_facts(self.code.n, self.code.k, self.errors)}

    @property
    def _of_rank(self) -> OfRank:
        return OfRank(self.code.ring, self.code.n, self.errors)

    def _errors(self, dice: Dice) -> Plain:
        """Also favour errors that lead toward another codeword."""
        if not dice.special() or dice.pick(2):
            return self._of_rank.sample(dice)
        other = self._encode(self.domain.K.from_labels(self.messages.sample(dice)))
        return self._of_rank.fit(self.domain.labels(other))


class SkewPolynomials(Lists):
    """The plain form lists the labels of the coefficients."""

    kind = "polynomial"

    def __init__(self, ring: PolynomialRing, degree: int, twist: int) -> None:
        super().__init__(ring, degree + 1, False)
        self.twist = twist

    def generic(self, unknowns: Unknowns, name: str = "") -> NoReturn:
        unknowns.refuse(_TWISTS)

    def value(self, plain: Plain) -> Any:
        return _skew_ring(self.ring, self.twist).from_vector(self.ring.domain.K.from_labels(plain))

    def plain(self, name: str, value: Any) -> Plain:
        labels = self.ring.domain.labels(_skew_ring(self.ring, self.twist).read_x(name, value))
        return labels + [0] * (self.n - len(labels))

    def facts(self, value: Any) -> Facts:
        return {"the polynomial 0": not value, **({"degrees": value.degree()} if value else {})}


def _afresh(dice: Dice) -> Dice:
    """Keep apart the elements of a code's field, which may be larger than the trial's."""
    return Dice(dice.pick, dice.mood)


def _skew_ring(ring: PolynomialRing, e: int) -> SkewPolynomialRing:
    twist = ring.field.frobenius_endomorphism(e)
    return SkewPolynomialRing(ring.field, twist, ring.domain.free_name("x"))
