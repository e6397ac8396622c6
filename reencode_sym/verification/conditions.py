"""Conditions on polynomials, judged from the definitions.

A condition is more than a truth value: it keeps the *residual* of each constraint that fails.
Residuals are linear in the polynomial, so from them the verifier can solve the condition.
"""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from .. import _checks
from .._kernels import bivariate
from .._kernels.arrays import Array, Element, Flags
from ..polynomials import Polynomial

Key: TypeAlias = tuple[object, ...]


class _Branches(threading.local):
    """How often a condition's truth was asked for. A side that asks is not linear."""

    count = 0


BRANCHES = _Branches()


class _Part(NamedTuple):
    residuals: dict[Key, Element]
    explain: Callable[..., str]  # takes the entries of a key


@dataclass(frozen=True, repr=False)
class Condition:
    """True if no constraint fails. ``&`` joins two conditions."""

    parts: tuple[_Part, ...] = ()
    linear: bool = True

    def __bool__(self) -> bool:
        BRANCHES.count += 1
        return not any(part.residuals for part in self.parts)

    def __and__(self, other: Judgement) -> Condition:
        return condition([self, other])

    __rand__ = __and__

    def __repr__(self) -> str:
        for residuals, explain in self.parts:
            if residuals:
                return f"False: {explain(*next(iter(residuals)))}"
        return "True"

    def residuals(self) -> dict[Key, Element]:
        """Return the nonzero residuals, under keys that name their constraints."""
        parts = enumerate(self.parts)
        return {(i, *key): value for i, part in parts for key, value in part.residuals.items()}


Judgement: TypeAlias = "Condition | bool | Iterable[Judgement]"
"""What a side of a claim returns. Every item of a list or generator must hold."""


def condition(judgement: object) -> Condition:
    if isinstance(judgement, Condition):
        return judgement
    if isinstance(judgement, bool | np.bool_):
        failures: dict[Key, Element] = {} if judgement else {(): None}
        return Condition((_Part(failures, lambda: "the test returned False"),), linear=False)
    if isinstance(judgement, str | bytes | np.ndarray) or not isinstance(judgement, Iterable):
        raise TypeError(
            f"a side of the claim returned {_checks.brief(judgement)}; return a condition such as "
            "c.vanishes(Q, c.P, c.s), a bool, or a list of those"
        )
    items = [condition(item) for item in judgement]
    return Condition(
        tuple(part for item in items for part in item.parts), all(item.linear for item in items)
    )


def vanishes(Q: Polynomial, points: Iterable[Any], s: int = 1) -> Condition:
    """Q has multiplicity at least s at each point: Q^[a,b] is 0 there for all a + b < s."""
    ring, s = _checks.instance("Q", Q, Polynomial).ring, _checks.integer("s", s, 0)
    xs, ys = ring.domain.points(points)
    orders = np.arange(min(s, sum(Q.rows.shape)))  # every higher derivative is zero
    values = bivariate.hasse_values(ring.domain.K, Q.rows, xs, ys, len(orders))

    def explain(_: str, b: int, a: int, i: int) -> str:
        point = ring.printer(latex=False).elements(ring.domain.labels(np.array([xs[i], ys[i]])))
        what = f"the Hasse derivative [{a},{b}] of {Q}" if a or b else Q
        return f"{what} is not 0 at {point}"

    return _nonzero("value", Q, values, explain, (orders[:, None] + orders < s)[..., None])


def divides(divisor: Polynomial, Q: Polynomial) -> Condition:
    """The divisor, a polynomial in X, divides Q."""
    rest = _checks.instance("Q", Q, Polynomial) % divisor
    return _nonzero("remainder", Q, rest.rows, lambda *_: f"{divisor} does not divide {Q}")


def equal(A: Polynomial, B: Polynomial | int) -> Condition:
    """The two polynomials are equal."""
    difference = _checks.instance("A", A, Polynomial) - B
    return _nonzero("difference", A, difference.rows, lambda *_: f"{A} is not {B}")


def zero(Q: Polynomial, otherwise: str) -> Condition:
    """Q is zero."""
    return _nonzero("term", Q, Q.rows, lambda *_: otherwise)


def bounded(Q: Polynomial, degree_bounds: Iterable[int]) -> Condition:
    """The coefficient of Y^j has degree at most ``degree_bounds[j]``, and is 0 past the last."""
    bounds = _checks.integers("degree_bounds", degree_bounds)
    height, width = _checks.instance("Q", Q, Polynomial).rows.shape
    excess = np.arange(width) > np.array([*bounds, *[-1] * height][:height])[:, None]

    def explain(_: str, j: int, i: int) -> str:
        return f"{Q} has a term in X^{i}*Y^{j}, outside the degree bounds {tuple(bounds)}"

    return _nonzero("term", Q, Q.rows, explain, excess)


def _nonzero(
    kind: str, Q: Polynomial, values: Array, explain: Callable[..., str], where: Flags | bool = True
) -> Condition:
    """Return the condition that these elements of Q's field are all zero."""
    failing = np.nonzero(~Q.ring.domain.K.is_zero(values) & where)
    keys = ((kind, *index) for index in zip(*(axis.tolist() for axis in failing), strict=True))
    return Condition((_Part(dict(zip(keys, values[failing], strict=True)), explain),))
