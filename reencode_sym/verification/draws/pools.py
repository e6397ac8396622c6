"""What each kind of draw may give.

A pool describes its values in a *plain* form: integers, in tuples of fixed length and in lists.
That form is what is shrunk and saved.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NoReturn, Protocol, TypeAlias, TypeVar

from ..._support import checks
from ..._terms import Powers
from ...fields import inputs
from ...polynomials import PolynomialRing
from . import special
from .dice import Dice

T = TypeVar("T")

Plain: TypeAlias = Any
Facts: TypeAlias = dict[str, int | bool]
"""What a report counts of a value: its sizes, as integers, and its features, as truth values."""


class Unknowns(Protocol):
    """What a pool needs to draw all its values at once, in a proof by cases.

    In a name, ``{0}`` stands for the variable that the draw is assigned to.
    """

    size: int  # a bound on the order of the field

    def fresh(self, name: str) -> Any:
        """Return a new unknown, which takes the place of a label."""

    def choose(self, name: str, options: Sequence[T]) -> T:
        """Fork on some options."""

    def remark(self, name: str, value: Any) -> None:
        """Show a value among the conditions of the case."""

    def refuse(self, what: str) -> NoReturn:
        """Leave the statement undecided, since it does something that unknowns cannot."""

    def difference(self, a: Any, b: Any) -> Any: ...
    def require_zero(self, values: Iterable[Any]) -> None: ...
    def require_nonzero(self, values: Iterable[Any]) -> None: ...
    def require_some(self, values: Iterable[Any]) -> None:
        """Leave out the points at which all these are zero."""


class Pool:
    """The values of one draw."""

    kind: str

    def count(self) -> int:
        """Return the number of values."""
        raise NotImplementedError

    def every(self) -> Iterable[Plain]:
        """Yield each value once."""
        raise NotImplementedError

    def sample(self, dice: Dice) -> Plain:
        """Return a random value."""
        raise NotImplementedError

    def generic(self, unknowns: Unknowns) -> Plain:
        """Return a value with unknowns for its labels. Over its forks, it takes every value."""
        raise NotImplementedError

    def fit(self, plain: Plain) -> Plain:
        """Return the value if it is in the pool, and otherwise one like it that is."""
        raise NotImplementedError

    def value(self, plain: Plain) -> Any:
        """Return the object that a conjecture gets."""
        return plain

    def plain(self, name: str, value: Any) -> Plain:
        """Undo :meth:`value`, for an example that a user wrote."""
        return checks.integer(name, value)

    def facts(self, value: Any) -> Facts:
        return {}

    def is_zero(self, plain: Plain) -> bool | None:
        """Whether a value is degenerate, or None if the pool has no such value or no other."""
        return None


@dataclass
class Integers(Pool):
    low: int
    high: int
    kind = "integer"

    def count(self) -> int:
        return max(self.high - self.low + 1, 0)

    def every(self) -> Iterable[Plain]:
        return range(self.low, self.high + 1)

    def sample(self, dice: Dice) -> Plain:
        return special.integer(dice, self.low, self.high)

    def generic(self, unknowns: Unknowns) -> Plain:
        name = "{0}" if self.kind == Integers.kind else "the index of {0}"
        return unknowns.choose(name, range(self.low, self.high + 1))

    def fit(self, plain: Plain) -> Plain:
        return clip(plain, self.low, self.high)

    def facts(self, value: Any) -> Facts:
        return {"integers": value}


class Choices(Integers):
    """The plain form is the index of an option."""

    kind = "choice"

    def __init__(self, options: Sequence[Any]) -> None:
        super().__init__(0, len(options) - 1)
        self.options = options

    def sample(self, dice: Dice) -> Plain:
        return dice.pick(len(self.options))

    def value(self, plain: Plain) -> Any:
        return self.options[plain]

    def plain(self, name: str, value: Any) -> Plain:
        same = (i for i, option in enumerate(self.options) if option is value or option == value)
        return next(same, -1)

    def facts(self, value: Any) -> Facts:
        return {}


class Elements(Integers):
    """The plain form is a label."""

    kind = "element"

    def __init__(self, ring: PolynomialRing, nonzero: bool) -> None:
        self.low, self.domain = int(nonzero), ring.domain

    @property
    def high(self) -> int:  # type: ignore[override]
        return self.domain.order - 1

    def generic(self, unknowns: Unknowns) -> Plain:
        x = unknowns.fresh("{0}")
        unknowns.require_nonzero([x] * self.low)
        return x

    def sample(self, dice: Dice) -> Plain:
        return special.element(dice, self.domain, bool(self.low)).to_integer()

    def value(self, plain: Plain) -> Any:
        return self.domain.of_label(plain)

    def plain(self, name: str, value: Any) -> Plain:
        return self.domain.label(name, value)

    def facts(self, value: Any) -> Facts:
        return {"the element 0": not value}

    def is_zero(self, plain: Plain) -> bool | None:
        return not plain


@dataclass
class Lists(Pool):
    """The plain form is a list of labels."""

    ring: PolynomialRing
    n: int
    distinct: bool
    kind = "elements"

    def count(self) -> int:
        q = self.ring.domain.order
        return math.perm(q, self.n) if self.distinct else q**self.n

    def every(self) -> Iterable[Plain]:
        labels, n = range(self.ring.domain.order), self.n
        lists = itertools.permutations(labels, n)
        return map(list, lists if self.distinct else itertools.product(labels, repeat=n))

    def sample(self, dice: Dice) -> Plain:
        if self.distinct:
            return special.support(dice, self.ring.domain, self.n)
        return [x.to_integer() for x in special.elements(dice, self.ring.domain, self.n)]

    def generic(self, unknowns: Unknowns, name: str = "{0}") -> Plain:
        xs = [unknowns.fresh(f"{name}[{i}]") for i in range(self.n)]
        if self.distinct:
            pairs = itertools.combinations(xs, 2)
            unknowns.require_nonzero(itertools.starmap(unknowns.difference, pairs))
        return xs

    def fit(self, plain: Plain) -> Plain:
        labels = [clip(x, 0, self.ring.domain.order - 1) for x in plain]
        filled = (
            dict.fromkeys([*labels, *range(self.n)]) if self.distinct else labels + [0] * self.n
        )
        return list(filled)[: self.n]

    def value(self, plain: Plain) -> Any:
        return list(map(self.ring.domain.of_label, plain))

    def plain(self, name: str, value: Any) -> Plain:
        return self.ring.domain.labels(inputs.vector(self.ring.domain, name, value))

    def facts(self, value: Any) -> Facts:
        repeats = {} if self.distinct else {"equal elements": len(set(value)) < self.n}
        return {"lengths of lists": self.n, "the element 0": 0 in value, **repeats}

    def is_zero(self, plain: Plain) -> bool | None:
        return not any(plain) if self.n else None


@dataclass
class Polynomials(Pool):
    """The plain form lists the terms: the exponents of each, then the label of its coefficient."""

    ring: PolynomialRing
    degrees: Powers
    nonzero: bool
    kind, name = "polynomial", "{0}"

    def count(self) -> int:
        size = math.prod(degree + 1 for degree in self.degrees)
        return int(self.ring.domain.order**size - self.nonzero)

    def every(self) -> Iterator[Plain]:
        box = special.box(self.degrees)
        lists = itertools.product(range(self.ring.domain.order), repeat=len(box))
        for labels in itertools.islice(lists, self.nonzero, None):
            yield [(*u, c) for u, c in zip(box, labels, strict=True) if c]

    def sample(self, dice: Dice) -> Plain:
        return self.fit(self.plain("", special.polynomial(dice, self.ring, self.degrees)))

    def generic(self, unknowns: Unknowns) -> Plain:
        return self._generic(unknowns, special.box(self.degrees), self.nonzero)

    def _generic(self, unknowns: Unknowns, box: Iterable[Powers], nonzero: bool) -> Plain:
        shown = len(self.degrees) if any(self.degrees[1:]) else 1
        terms = [(*u, unknowns.fresh(f"{self.name}[{','.join(map(str, u[:shown]))}]")) for u in box]
        if nonzero:
            unknowns.require_some(term[-1] for term in terms)
        return terms

    def fit(self, plain: Plain) -> Plain:
        top = self.ring.domain.order - 1
        terms = {
            tuple(clip(e, 0, d) for e, d in zip(u, self.degrees, strict=True)): clip(c, 0, top)
            for *u, c in (plain if min(self.degrees) >= 0 else ())
        }
        found = sorted((*u, c) for u, c in terms.items() if c)
        return found or [(*self.ring.origin, 1)] * self.nonzero

    def value(self, plain: Plain) -> Any:
        return self.ring.from_terms({tuple(u): self.ring.domain.of_label(c) for *u, c in plain})

    def plain(self, name: str, value: Any) -> Plain:
        return sorted((*u, c.to_integer()) for u, c in self.ring.convert(name, value).terms.items())

    def facts(self, value: Any) -> Facts:
        degrees = zip(self.ring.variables, value.degrees(), strict=True)
        sizes = {f"degrees in {name}": degree for name, degree in degrees if value}
        return {"the polynomial 0": not value, **sizes}

    def is_zero(self, plain: Plain) -> bool | None:
        return not plain if min(self.degrees) >= 0 else None


class Within(Polynomials):
    """The nonzero polynomials in X and Y, with a bound on the degree of each Q_j."""

    name = "Q"

    def __init__(self, ring: PolynomialRing, bounds: Sequence[int]) -> None:
        super().__init__(ring, (max(bounds, default=-1), len(bounds) - 1), True)
        self.bounds = bounds

    def count(self) -> int:
        return int(self.ring.domain.order ** sum(max(bound + 1, 0) for bound in self.bounds) - 1)

    def generic(self, unknowns: Unknowns) -> Plain:
        box = ((i, j) for j, bound in enumerate(self.bounds) for i in range(bound + 1))
        return self._generic(unknowns, box, True)

    def fit(self, plain: Plain) -> Plain:
        terms = [(i, j, c) for i, j, c in super().fit(plain) if i <= self.bounds[j]]
        return terms or [(0, self.bounds.index(self.degrees[0]), 1)]


class Digits(tuple[Any, ...]):
    """Unknown labels that stand for one integer, whose digits in base q they are."""


def subset(unknowns: Unknowns, name: str, n: int, size: int) -> tuple[int, ...]:
    """Fork on the ways to take so many of the integers below n."""
    chosen: list[int] = []
    for left in reversed(range(size)):
        chosen.append(unknowns.choose("", range(chosen[-1] + 1 if chosen else 0, n - left)))
    unknowns.remark(name, tuple(chosen))
    return tuple(chosen)


def clip(value: Any, low: int, high: int) -> int:
    """Return the integer in the range that is nearest to this one."""
    return min(max(checks.integer("a drawn value", value), low), high)
