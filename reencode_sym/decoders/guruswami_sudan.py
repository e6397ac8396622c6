"""List decoding: Algorithm 2 of the paper."""

from __future__ import annotations

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Vector
from ..interpolation import Shape
from .algebraic import Algebraic, Sizes
from .explanation import Page
from .method import Found, Plan
from .planning import parameters as calculators
from .planning.parameters import Given, Parameters
from .planning.strategy import Strategy


def algorithm_2(method: Algebraic, word: Vector, page: Page | None = None) -> Found:
    """Take the received points, interpolate, find the Y-roots, and keep those that are near."""
    Q = method.pipeline.interpolate(method.ordinates(word), page)
    roots = Q.y_roots(max_degree=method.large.k - 1)
    if page:
        page.roots(Q, roots, method.large.k)
    return method.near(roots, word, page)


class Interpolation(Algebraic):
    """Over a subfield, a position may have one more point for each symbol that was not received."""

    name, decode = "Guruswami-Sudan", algorithm_2

    def ordinates(self, word: Vector) -> Vector:
        if not self.parameters.other:
            return super().ordinates(word)
        K, ordinates = self.code.domain.K, super().ordinates
        offsets = K.from_labels(np.arange(self.parameters.alphabet)[:, None].repeat(len(word), 1))
        return np.concatenate([ordinates(vectors.add(K, word, offset)) for offset in offsets])

    @classmethod
    def plan_at(cls, sizes: Sizes, radius: int, strategy: Strategy) -> Plan | None:
        parameters = cls.complete(sizes, Given(radius), strategy)
        if parameters is None or not strategy.applies(parameters):
            return None
        choice = strategy.cheapest_for(parameters)
        return Plan(cls, radius, choice.time, parameters, choice)

    @staticmethod
    def complete(sizes: Sizes, given: Given, strategy: Strategy) -> Parameters | None:
        """Fill in what is not given. For a radius alone, a subfield may use all its symbols."""
        (n, k, q, *_), radius = sizes, given.radius
        found = [calculators.complete(n, k, *given)]
        if q and radius is not None and given == Given(radius) and 2 * radius > n - k:
            found.append(calculators.over_subfield(n, k, radius, q))
        return min(
            filter(None, found), key=lambda p: p.y_degree * p.constraint_count() ** 2, default=None
        )

    @staticmethod
    def unreachable(sizes: Sizes, given: Given) -> ValueError:
        """Return the error for what :meth:`complete` cannot complete."""
        n, k, q, _, title = sizes
        if q and given == Given(given.radius):
            return calculators.past_subfield_bound(n, k, given, q)
        calculators.check_radius(n, k, given.radius or 0, title)
        return calculators.unreachable(n, k, given, title)

    def _shape(self) -> Shape:
        plain, parameters = super()._shape(), self.parameters
        if not parameters.other:
            return plain
        orders = np.full(parameters.points, parameters.other)
        orders[: parameters.n] = parameters.multiplicity
        return Shape(plain.ring, np.tile(plain.xs, parameters.alphabet), orders, plain.bounds)
