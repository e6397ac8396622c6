"""Run a side of a claim along a chosen route through its branches.

A side may branch on a condition, or on what it reads off the polynomial: a degree, a multiplicity,
a value. A *route* fixes the outcome of each such step. Along it, the conditions that came out true
are linear constraints, whatever polynomial the side is run on. This is concolic testing, as in
Godefroid, Klarlund and Sen, "DART: directed automated random testing" (2005), with linear algebra
for a solver.

This only proposes polynomials. The side itself judges each one, with nothing watched.
"""

from __future__ import annotations

import functools
import math
import sys
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ..._support import checks
from ...polynomials import Polynomial, PolynomialRing
from .. import conditions
from ..conditions import WATCHER, Condition, Judgement, Part
from ..inspection import guard
from ..inspection.parts import unrecorded

Route = tuple[int, ...]


class Fork(BaseException):
    """The side has come to the end of the route, and needs one more decision."""

    def __init__(self, kind: str, offer: Any) -> None:
        self.kind, self.offer = kind, offer


class Ending(NamedTuple):
    """What a side did along a whole route."""

    parts: list[Part]  # the constraints that it met on the way, and those that it returned
    plain: tuple[bool, ...]  # the truth values that it returned
    unread: str | None  # the first line whose outcome is no constraint
    branched: bool  # whether it did more than split polynomials into rows


def follow(side: Callable[[Polynomial], Judgement], Q: Polynomial, route: Route) -> Ending:
    """Run the side on Q, taking the route's decisions, or raise :class:`Fork` if they run out."""
    outer, WATCHER.current = WATCHER.current, (walk := _Walk(route))
    try:
        with unrecorded():  # a forced route shows nothing about real polynomials
            verdict = conditions.condition(side(Q))
    except Exception:  # a stand-in was misused, or Q cannot really come this way
        verdict, walk.unread = (
            Condition(),
            walk.unread or walk.line or "an exception that it raises",
        )
    finally:
        WATCHER.current = outer
    return Ending([*walk.parts, *verdict.parts], verdict.plain, walk.unread, walk.branched)


class _Walk:
    def __init__(self, route: Route) -> None:
        self._turns, self.parts = iter(route), list[Part]()
        self.unread: str | None = None
        self.line: str | None = None
        self.branched = False

    def turn(self, kind: str, offer: Any) -> int:
        if (taken := next(self._turns, None)) is None:
            raise Fork(kind, offer)
        return taken

    def varies(self, *subjects: Polynomial) -> bool:
        """Whether these depend on Q, which shows when the step is tried on several Q."""
        return bool(self.turn("varies", repr([f.labels() for f in subjects])))

    def decide(self, condition: Condition) -> bool:
        if not all(condition.plain) or not self.varies(*(p.subject for p in condition.parts)):
            return condition.holds
        return self.branch(condition)

    def branch(self, condition: Condition, negated: bool = False) -> bool:
        """Return the truth that the route gives to the condition, or to its negation."""
        truth, self.branched = bool(self.turn("branch", None)), True
        self.parts += condition.parts if truth != negated else ()
        return truth

    def rows(self, f: Polynomial) -> list[Polynomial]:
        """Return as many coefficients of f as the route says that it has."""
        height, rows = self.turn("height", len(f.rows)), f.y_coefficients()
        self.parts += conditions.bounded(f, [f.rows.size] * height).parts
        return [*rows, *[f.ring.zero()] * height][:height]


class _Unknown:
    """Stands for a value about which nothing linear is known. Each comparison is a free branch."""

    def __init__(self, walk: _Walk) -> None:
        self._walk, self._line = walk, walk.line

    def _compare(self, other: object = None) -> bool:
        self._walk.unread = self._walk.unread or self._line
        return self._walk.branch(Condition())

    __bool__ = __eq__ = __ne__ = __lt__ = __le__ = __gt__ = __ge__ = _compare


class _Measure:
    """Stands for a degree, or minus a multiplicity: an upper bound on either is linear."""

    def __init__(self, walk: _Walk, at_most: Callable[[int], Condition], sign: int) -> None:
        self._walk, self._at_most, self._sign = walk, at_most, sign

    def _test(self, bound: Any, upper: bool, strict: bool) -> bool:
        inside = upper == (self._sign > 0)
        limit = self._sign * bound
        limit = math.ceil(limit) - 1 if strict == inside else math.floor(limit)
        return self._walk.branch(self._at_most(limit), negated=not inside)

    __le__ = functools.partialmethod(_test, upper=True, strict=False)
    __lt__ = functools.partialmethod(_test, upper=True, strict=True)
    __ge__ = functools.partialmethod(_test, upper=False, strict=False)
    __gt__ = functools.partialmethod(_test, upper=False, strict=True)

    def __eq__(self, other: Any) -> bool:
        return self._test(other, True, False) and self._test(other, False, False)

    def __bool__(self) -> bool:
        return not self.__eq__(0)


def _weight(walk: _Walk, f: Polynomial, x_weight: int, y_weight: int) -> _Measure:
    def at_most(limit: int) -> Condition:
        j, i = np.indices(f.rows.shape)
        excess = np.where(i * x_weight + j * y_weight > limit, f.rows, f.ring.domain.K.zero)
        return Condition((Part(f, excess, str),))

    return _Measure(walk, at_most, 1)


def _degree(walk: _Walk, f: Polynomial, variable: Polynomial | None = None) -> _Measure:
    index = None if variable is None else f.ring.index("variable", variable)
    return _weight(walk, f, index != 1, index != 0)


def _multiplicity(walk: _Walk, f: Polynomial, x: Any, y: Any = 0) -> _Measure:
    return _Measure(walk, lambda limit: conditions.vanishes(f, [(x, y)], max(-limit, 0)), -1)


def _value(walk: _Walk, f: Polynomial, *point: Any) -> Any:
    """A constant polynomial stands for a value, since it has the same arithmetic."""
    return _Unknown(walk) if any(map(checks.is_list, point)) else f.ring(f(*point))


_MODELS: dict[str, Callable[..., Any]] = {
    "__bool__": lambda walk, f: walk.branch(conditions.equal(f, 0), negated=True),
    "__eq__": lambda walk, f, g: walk.branch(conditions.equal(f, g)),
    "__call__": _value,
    "__getitem__": lambda walk, f, key: f.ring(f[key]),
    "is_zero": lambda walk, f: walk.branch(conditions.equal(f, 0)),
    "coefficient": lambda walk, f, *powers: f.ring(f.coefficient(*powers)),
    "degree": _degree,
    "degrees": lambda walk, f: (_weight(walk, f, 1, 0), _weight(walk, f, 0, 1)),
    "divides": lambda walk, f, g: walk.branch(conditions.divides(f, f.ring.required("other", g))),
    "multiplicity": _multiplicity,
    "weighted_degree": _weight,
    "y_coefficients": _Walk.rows,
}


def _handle(name: str, f: Polynomial, *arguments: Any, **named: Any) -> Any:
    walk, others = WATCHER.current, [g for g in arguments if isinstance(g, Polynomial)]
    substitutes = name == "__call__" and bool(others or named)
    foreign = name == "__eq__" and f.ring.operand(*arguments) is None
    if walk is None or substitutes or foreign or not walk.varies(f, *others):
        return getattr(Polynomial, name)(f, *arguments, **named)
    walk.line = guard.users_line()
    return _MODELS[name](walk, f, *arguments, **named) if name in _MODELS else _Unknown(walk)


def _intercepted(name: str) -> Callable[..., Any]:
    """Return a method that the walk sees if a user calls it. The package's calls go through."""

    def method(*arguments: Any, **named: Any) -> Any:
        if guard.is_ours(sys._getframe(1).f_code.co_filename):  # noqa: SLF001
            return getattr(Polynomial, name)(*arguments, **named)
        return _handle(name, *arguments, **named)

    return method


# These look at no coefficient. If one is not linear, the test of the residuals shows it.
_FREE = (
    *("parent", "base_ring", "hasse", "derivative", "diff", "gradient"),
    *("subs", "substitute", "taylor", "truncate", "shift", "quo_rem"),
)
_SEEN = (
    *("__bool__", "__eq__", "__call__", "__getitem__", "__iter__", "__lt__"),
    *(n for n in dir(Polynomial) if n[0] != "_" and callable(getattr(Polynomial, n))),
)
_Watched = type(
    "Polynomial",
    (Polynomial,),
    {"__slots__": (), **{name: _intercepted(name) for name in _SEEN if name not in _FREE}},
)


def watched(ring: PolynomialRing) -> PolynomialRing:
    """Return a copy of the ring whose polynomials report to the walk in progress."""
    return ring.relative(kind=_Watched)
