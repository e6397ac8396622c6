"""Algebraic soft-decision decoding.

See Koetter and Vardy, "Algebraic soft-decision decoding of Reed-Solomon codes" (2003).
"""

from __future__ import annotations

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Array, Indices, Vector
from ..codes import Linear
from ..interpolation import InterpolationProblem, Shape
from ..reencoding import REENCODINGS, Reencoding
from .algebraic import Sizes, cover_of
from .explanation import Page
from .method import Found, Method, Plan
from .pipeline import Pipeline
from .planning.multiplicities import assign, degree_bounds
from .planning.strategy import Strategy
from .words import Erasures


class SoftInterpolation(Method):
    """Its word is a matrix of probabilities, and its parameter the budget. It has no radius."""

    name = "Koetter-Vardy"

    def __init__(self, code: Linear, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        assert plan.choice is not None
        self.cover, self.budget, self.choice = cover_of(code), plan.parameters, plan.choice

    @classmethod
    def affordable(cls, sizes: Sizes, budget: int, strategy: Strategy) -> Plan:
        """What re-encoding saves depends on the word, so the estimate counts on no saving."""
        methods = [name for name in strategy.methods if REENCODINGS[name].shared_abscissas]
        if not methods:
            raise ValueError(
                f"reencoding={strategy.methods[0]!r} cannot apply to soft decisions, where other "
                "points may share the x of a re-encoded one; use 'prefactor'"
            )
        method = min(methods, key=lambda name: REENCODINGS[name].constraints(*sizes[:2], 1, 1))
        y_degree = len(degree_bounds(budget, max(sizes.k, 2))) - 1
        if not strategy.fits(choice := strategy.cheapest(method, budget, y_degree, budget)):
            raise ValueError(
                f"budget={budget} {strategy.refusal(choice, sizes.element_bytes)}; "
                "lower the budget, or lift the limit with max_work=None"
            )
        return Plan(cls, 0, choice.time, budget, choice)

    def decode(self, word: Array, page: Page | None = None) -> Found:
        """Assign multiplicities, interpolate, find the Y-roots, and rank them by likelihood."""
        large, (problem, positions) = self.cover.code, self.problem(word)
        likeliest = np.sort(np.unique(positions, return_index=True)[1])[: large.k]
        reencoding = Reencoding(problem.shape, self.choice.reencoding, likeliest)
        Q = Pipeline(reencoding, self.choice.interpolator).interpolate(problem.ys, page)
        roots = Q.y_roots(max_degree=large.k - 1)
        if page:
            page.roots(Q, roots, large.k)
        if not roots:
            return []

        def rank(codeword: Vector) -> tuple[float, list[int]]:
            labels = self.code.domain.labels(codeword)
            with np.errstate(divide="ignore"):
                return -round(np.log(word[labels, range(large.n)]).sum(), 9), labels

        codewords, inside = self.cover.down(np.array([large.raw.encode(f) for f in roots]))
        return sorted(codewords[inside], key=rank)

    def explained(self, word: Array, page: Page) -> tuple[str, Found]:
        return self.name, self.decode(word, page)

    def problem(self, probabilities: Array) -> tuple[InterpolationProblem, Indices]:
        """Return the problem with its points from the likeliest down, and the position of each."""
        large, matrix = self.cover.code, assign(probabilities, self.budget)
        K, (symbols, positions) = large.domain.K, np.nonzero(matrix)
        order = np.argsort(-probabilities[symbols, positions], kind="stable")
        symbols, positions = symbols[order], positions[order]
        orders = matrix[symbols, positions]
        ys = self.cover.up(self.code.domain.K.from_labels(symbols))
        if large.raw.divisors is not None:
            ys = vectors.multiply(K, ys, large.raw.divisors[positions])
        if large.k > 1:
            bounds = degree_bounds(int((orders * (orders + 1)).sum()) // 2, large.k)
        else:  # a product of powers of Y - y is a solution
            highest = np.zeros(len(ys), np.int64)
            np.maximum.at(highest, np.unique(K.to_labels(ys), return_inverse=True)[1], orders)
            bounds = [0] * (int(highest.sum()) + 1)
        shape = Shape(large.ring, large.raw.xs[positions], orders, np.array(bounds))
        return InterpolationProblem.of(shape, ys), positions
