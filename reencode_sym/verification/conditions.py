"""Conditions on polynomials, judged from the definitions.

A condition is more than a truth value: it keeps its *residuals*, the values that should be zero.
Residuals are linear in the polynomial, so from them the verifier can solve the condition.
"""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from .._kernels import bivariate
from .._kernels.arrays import Array, Flags, Vector
from .._support import checks
from ..fields import inputs
from ..polynomials import Polynomial, ring_of
from .inspection import guard

_BRANCHES: ContextVar[list[Condition] | None] = ContextVar("branches", default=None)


@contextlib.contextmanager
def branches_noted() -> Iterator[list[Condition]]:
    """Give the list of the conditions whose truth is asked for, as ``or`` and ``if`` do."""
    token = _BRANCHES.set(asked := list[Condition]())
    try:
        yield asked
    finally:
        _BRANCHES.reset(token)


class Points(tuple[Any, ...]):
    """Pairs of elements that keep their raw coordinates, so that they are read only once."""

    domain: Any
    raw: tuple[Vector, Vector]

    @classmethod
    def of(cls, domain: Any, xs: Vector, ys: Vector) -> Points:
        points = cls(domain.pairs(xs, ys))
        points.domain, points.raw = domain, (xs, ys)
        return points

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, (tuple(self),)


class Part(NamedTuple):
    """Raw values that should all be zero, and the polynomial from which they come."""

    subject: Polynomial
    residuals: Array
    explain: Callable[..., str]  # takes the index of a residual that is not zero
    site: tuple[int, ...]  # where the calls that made it stood, while its side is solved

    @classmethod
    def condition(
        cls, subject: Polynomial, residuals: Array, explain: Callable[..., str]
    ) -> Condition:
        callers = [] if _BRANCHES.get() is None else guard.callers(guard.users_frame())
        return Condition((cls(subject, residuals, explain, tuple(at for _, at in callers)),))

    def failures(self) -> Flags:
        failing: Flags = ~self.subject.ring.domain.K.is_zero(self.residuals)
        return failing


@dataclass(frozen=True, repr=False)
class Condition:
    """True if no residual fails, and no plain truth value is false. ``&`` joins two conditions."""

    parts: tuple[Part, ...] = ()
    plain: tuple[bool, ...] = ()

    @property
    def holds(self) -> bool:
        met = (part.subject.ring.domain.K.all_zero(part.residuals) for part in self.parts)
        return all(self.plain) and all(met)

    def __bool__(self) -> bool:
        if (asked := _BRANCHES.get()) is not None:
            asked.append(self)
        return self.holds

    def __and__(self, other: Judgement) -> Condition:
        return condition([self, other])

    __rand__ = __and__

    def __repr__(self) -> str:
        for part in self.parts:
            if len(failures := np.argwhere(part.failures())):
                return f"False: {part.explain(*failures[0].tolist())}"
        return "True" if all(self.plain) else "False: the test returned False"

    def residuals(self) -> dict[tuple[int, ...], Any]:
        """Return the nonzero residuals, under keys that name their constraints."""
        return {
            (i, *index): part.residuals[tuple(index)]
            for i, part in enumerate(self.parts)
            for index in np.argwhere(part.failures()).tolist()
        }


Judgement: TypeAlias = "Condition | bool | Iterable[Judgement]"
"""What a side of a claim returns. Every item of a list or generator must hold."""


def condition(judgement: object, assumed: bool = False) -> Condition:
    """Read what a statement returned or, for the sake of an error's wording, what it assumed."""
    if isinstance(judgement, Condition):
        return judgement
    if (
        isinstance(judgement, bool | np.bool_)
        or type(judgement).__module__ == "sympy.logic.boolalg"
    ):
        return Condition(plain=(bool(judgement),))
    is_array = isinstance(judgement, np.ndarray)
    if is_array or isinstance(judgement, bytes) or not checks.is_list(judgement):
        if assumed:
            raise TypeError(
                f"an assumption is or holds {checks.brief(judgement)}, which is no truth value; "
                "compare it, or test a list with len(...) > 0"
            )
        raise TypeError(
            f"the claim returned the array {judgement}; return its .all() or .any()"
            if is_array
            else f"the claim returned {checks.brief(judgement)}; return a condition such as "
            "c.vanishes(Q, c.P, c.s), a bool, or a list of those"
        )
    items = [condition(item, assumed) for item in judgement]  # type: ignore[attr-defined]
    return Condition(
        tuple(part for item in items for part in item.parts),
        tuple(truth for item in items for truth in item.plain),
    )


def truth(assumption: object) -> bool:
    """Whether an assumption holds. If it is a list, every item must."""
    listed = isinstance(assumption, str) or (
        checks.is_list(assumption) and not hasattr(assumption, "ndim")
    )
    return bool(condition(assumption, assumed=True) if listed else assumption)


def vanishes(Q: Polynomial, points: Iterable[Any], s: int = 1) -> Condition:
    """Q has multiplicity at least s at each point: Q^[a,b] is 0 there for all a + b < s."""
    ring, s = (Q := _in_plane("Q", Q)).ring, checks.integer("s", s, 0)
    domain, orders = (
        ring.domain,
        min(s, sum(Q.padded_rows.shape)),
    )  # every higher derivative is zero
    known = isinstance(points, Points) and points.domain is domain
    xs, ys = points.raw if known else inputs.points(domain, points)  # type: ignore[attr-defined]
    values = bivariate.hasse_values(domain.K, Q.padded_rows, xs, ys, orders)
    values[_too_high(orders, s)] = domain.K.zero

    def explain(b: int, a: int, i: int) -> str:
        point = ring.printer(latex=False).elements(domain.labels(np.array([xs[i], ys[i]])))
        what = f"the Hasse derivative [{a},{b}] of {Q}" if a or b else Q
        return f"{what} is not 0 at {point}"

    return Part.condition(Q, values, explain)


def divides(divisor: Polynomial, Q: Polynomial) -> Condition:
    """The divisor divides Q."""
    rest = _in_plane("Q", Q) % divisor
    return Part.condition(Q, rest.padded_rows, lambda *_: f"{divisor} does not divide {Q}")


def equal(A: Polynomial, B: Polynomial | int) -> Condition:
    """The two polynomials are equal."""
    difference = _in_plane("A", A) - B
    return Part.condition(difference, difference.padded_rows, lambda *_: f"{A} is not {B}")


def zero(Q: Polynomial, otherwise: str) -> Condition:
    """Q is zero."""
    return Part.condition(Q, Q.padded_rows, lambda *_: otherwise)


def bounded(Q: Polynomial, degree_bounds: Iterable[int]) -> Condition:
    """The coefficient of Y^j has degree at most ``degree_bounds[j]``, and is 0 past the last."""
    bounds = checks.integers("degree_bounds", degree_bounds)
    excess = (Q := _in_plane("Q", Q)).padded_rows.copy()
    for row, bound in zip(excess, bounds, strict=False):
        row[: max(bound + 1, 0)] = Q.ring.domain.K.zero

    def explain(j: int, i: int) -> str:
        return f"{Q} has a term in X^{i}*Y^{j}, outside the degree bounds {tuple(bounds)}"

    return Part.condition(Q, excess, explain)


def _in_plane(name: str, Q: Polynomial) -> Polynomial:
    """Return a polynomial in X and Y, for one that may be from a ring in X alone."""
    ring = checks.instance(name, Q, Polynomial).ring
    return Q if ring.dense else ring_of(ring)(Q)


@functools.lru_cache(256)
def _too_high(orders: int, s: int) -> Flags:
    return np.add.outer(np.arange(orders), np.arange(orders)) >= s
