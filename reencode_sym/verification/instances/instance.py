"""The data that a claim speaks of, with the paper's notation derived from it."""

from __future__ import annotations

import functools
import random
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Any, TypeAlias, TypeVar, cast

import numpy as np

from ..._kernels import univariate
from ..._kernels.arrays import Vector
from ..._support import checks
from ...fields import Domain, Field, inputs
from ...polynomials import Polynomial, PolynomialRing, ring_of
from .. import conditions
from ..conditions import Judgement, Points
from ..draws.dice import Dice
from ..draws.ranges import MAX_ORDER
from .solving import LINEAR_ADVICE, Solver

T = TypeVar("T")
Test: TypeAlias = "Callable[[Instance, Polynomial], Judgement]"
Bounds: TypeAlias = "Callable[[Instance], Sequence[int]] | Sequence[int]"


class Instance:
    """n points with distinct x, of which the first k are re-encoded, and a multiplicity s.

    :param points: Pairs (x, y) of elements.
    :param y_degree: The bound l on the Y-degree.
    :param radius: The radius T that :attr:`degree_bounds` are for.
    :param message: The polynomial of degree below k that was sent; 0 by default.

    >>> c = Instance(GF(7), [(0, 1), (1, 3), (2, 6)], k=2)
    >>> c.L_k, c.Z, c.P_n, c.P_reduced
    (2*X + 1, X^2 + 6*X, ((0, 0), (1, 0), (2, 1)), ((2, 4),))
    >>> c.vanishes(c.Y - c.L, c.P), c.vanishes(c.Y - c.L_k, c.P)
    (True, False: Y + 5*X + 6 is not 0 at (2, 6))
    >>> c.solutions(lambda c, Q: c.vanishes(Q, c.P), [2, 0])
    [5*Y + X^2 + 3*X + 2]
    """

    vanishes = staticmethod(conditions.vanishes)
    divides = staticmethod(conditions.divides)
    bounded = staticmethod(conditions.bounded)
    equal = staticmethod(conditions.equal)

    def __init__(
        self,
        field: Field | PolynomialRing,
        points: Iterable[Any],
        k: int,
        s: int = 1,
        y_degree: int = 1,
        radius: int = 0,
        message: Any = 0,
    ) -> None:
        ring = ring_of(field)
        xs = ring.domain.labels((raw := inputs.points(ring.domain, points))[0])
        if not xs:
            raise ValueError("points is empty; give at least one pair (x, y)")
        ring.domain.require_distinct("the x of points", xs)
        self.ring: PolynomialRing = ring
        """The ring F[X, Y]. Its generators are the attributes ``X`` and ``Y``."""
        self.X, self.Y = ring.gens()
        self.P = Points.of(ring.domain, *raw)
        """The points, as pairs of elements. Their number is ``n``."""
        self.field, self.n = ring.field, len(xs)
        self.k = checks.integer("k", k, 1, self.n)
        self.s = checks.integer("s", s, 1, MAX_ORDER)
        self.y_degree = checks.integer("y_degree", y_degree, 0, MAX_ORDER)
        self.radius = checks.integer("radius", radius, 0, self.n - 1)
        own = isinstance(message, Polynomial) and message.ring is ring
        self.message: Polynomial = (
            ring.in_x("message", message)
            if own
            else ring.from_vector(ring.read_x("message", message))
        )
        if self.message.truncate(self.k) != self.message:
            raise ValueError(
                f"message is {checks.brief(self.message)}; give one of degree below k = {k}"
            )
        self.memory: dict[Any, Any] = {}  # what the sides of a claim keep while it is tested

    @cached_property
    def L(self) -> Polynomial:
        """The Lagrange polynomial through all the points."""
        return self.ring.lagrange(self.P)

    @cached_property
    def L_k(self) -> Polynomial:
        """The Lagrange polynomial through the first k points."""
        return self.ring.lagrange(self.P[: self.k])

    @cached_property
    def G(self) -> Polynomial:
        """The product of X - x over all the points."""
        return self.ring.vanishing([x for x, _ in self.P])

    @cached_property
    def Z(self) -> Polynomial:
        """The product of X - x over the first k points."""
        return self.ring.vanishing([x for x, _ in self.P[: self.k]])

    @cached_property
    def P_n(self) -> Points:
        """The translated points (x, r), where r = y - L_k(x)."""
        return _graph(self.L - self.L_k, self.P.raw[0])

    @cached_property
    def P_reduced(self) -> Points:
        """The paper's P_{n-k}: the last n - k points, with ordinates r / Z(x)."""
        return _graph((self.L - self.L_k) / self.Z, self.P.raw[0][self.k :])

    @cached_property
    def errors(self) -> int:
        """The number of points that the message misses."""
        return int(np.count_nonzero(_graph(self.message, self.P.raw[0]).raw[1] != self.P.raw[1]))

    @property
    def degree_bounds(self) -> list[int]:
        """The bounds of decoding: s (n - T) - 1 - j (k - 1), for j from 0 to l."""
        top = self.s * (self.n - self.radius) - 1
        return [top - j * (self.k - 1) for j in range(self.y_degree + 1)]

    def solutions(self, side: Test, degree_bounds: Bounds) -> list[Polynomial]:
        """Return a basis of the Q within the bounds for which ``side(self, Q)`` holds.

        The side must return conditions that are linear in Q.
        """
        solver = self.solver(side, read_bounds(self, degree_bounds))
        if not solver.is_linear():
            raise TypeError(f"side must be linear in Q; {LINEAR_ADVICE}")
        return solver.space.basis() if solver.space else []

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Instance) and self.__reduce__() == other.__reduce__()

    def __hash__(self) -> int:
        return hash(self.__reduce__())

    def __repr__(self) -> str:
        """Return Python that builds the instance again."""
        domain = self.ring.domain
        points = domain.written([*zip(*map(domain.labels, self.P.raw), strict=True)])
        message = domain.written(domain.labels(self.message.vector("message")))
        return (
            f"rs.Instance({source(domain)}, {points}, k={self.k}, s={self.s}, "
            f"y_degree={self.y_degree}, radius={self.radius}, "
            f"message={message})"
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return Instance, (
            self.ring,
            self.P,
            self.k,
            self.s,
            self.y_degree,
            self.radius,
            self.message,
        )

    # The raw layer: see the architecture page of the manual.

    def solver(self, test: Test, bounds: Iterable[int], linear: bool = False) -> Solver:
        """Return the solver of a side. Unless it is known to be linear, that is tested."""
        key = test, tuple(bounds)
        if key not in self.memory:
            dice = None if linear else Dice(random.Random(repr((self, key[1]))).randrange)
            self.memory[key] = Solver(self.ring, key[1], functools.partial(test, self), dice)
        return self.memory[key]  # type: ignore[no-any-return]


def source(domain: Domain) -> str:
    """Return Python that builds a field."""
    if tower := domain.tower:
        modulus = tower.base.written(list(tower.modulus))
        return f"{source(tower.base)}.extension({modulus}, {tower.name!r})"
    details = f", {domain.name!r}, {domain.modulus}" if domain.degree > 1 else ""
    return f"rs.FiniteField({domain.order}{details})"


def roomy_bounds(c: Instance, points: int | None = None) -> list[int]:
    """Return equal bounds that leave more unknowns than n points, or so many, have constraints."""
    constraints = (c.n if points is None else points) * c.s * (c.s + 1) // 2
    return [constraints // (c.y_degree + 1) + 1] * (c.y_degree + 1)


def read_bounds(c: Instance, degree_bounds: Bounds) -> list[int]:
    bounds = degree_bounds(c) if callable(degree_bounds) else degree_bounds
    return checks.integers("degree_bounds", bounds)


def _graph(f: Polynomial, xs: Vector) -> Points:
    domain = f.ring.domain
    return Points.of(domain, xs, univariate.evaluate(domain.K, f.padded_rows.ravel(), xs))


def remembered(make: Callable[[Instance], T]) -> Callable[[Instance], T]:
    """Keep a function's result for as long as its instance is tested."""

    def recall(c: Instance) -> T:
        if make not in c.memory:
            c.memory[make] = make(c)
        return cast(T, c.memory[make])

    return recall
