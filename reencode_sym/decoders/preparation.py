"""What a decoder prepares once for a code and a set of erasures."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .._kernels import bivariate, correction, roots, univariate, vectors
from .._kernels.arrays import Flags, Matrix, Vector
from .._kernels.barycentric import Extension, Nodes
from ..codes import ReedSolomonCode
from ..interpolation import Interpolator, Shape
from ..polynomials import Polynomial
from ..reencoding import Reduction, make_plan
from .parameters import Parameters
from .strategy import Choice
from .words import Erasures


def translated_solution(reduction: Reduction, interpolator: Interpolator) -> Polynomial:
    """Interpolate, and lift as far as R = Q(X, Y + L_k).

    Adding L_k to each Y-root of R is quicker than undoing the translation.
    """
    R = interpolator(reduction.problem)
    for stage in reduction._stages[:-1]:
        R = stage.apply(R)
    return R


class Setup:
    """Decoding of the code punctured at the erasures. Words here are divided by the multipliers."""

    def __init__(
        self,
        code: ReedSolomonCode,
        erasures: Erasures,
        parameters: Parameters,
        choice: Choice,
        preferred: list[int],
    ) -> None:
        self.code, self.parameters = code, parameters
        self.interpolator, self.reencoding = choice.interpolator, choice.reencoding
        self.erased = np.array(erasures, np.int64)
        self.present = np.delete(np.arange(code.n), self.erased)
        rank = np.full(code.n, code.k)
        rank[preferred] = np.arange(len(preferred))
        shape = Shape(
            code.ring,
            code._xs[self.present],
            np.full(parameters.n, parameters.multiplicity),
            np.array(parameters.degree_bounds()),
        )
        positions = np.argsort(rank[self.present], kind="stable")[: code.k]
        self.plan = make_plan(shape, self.reencoding, positions)

    def search(self, word: Vector) -> list[Vector]:
        """Return every codeword within the radius."""
        domain, k, reduction = self.code._domain, self.code.k, self.plan.reduce(word[self.present])
        K, R = domain.K, translated_solution(reduction, self.interpolator)
        shift = bivariate.pad(K, reduction.lagrange._rows, 1, k)[0]
        codewords = [
            univariate.evaluate(K, vectors.add(K, root, shift), self.code._xs)
            for root in roots.candidates(K, R._rows, k, domain.roots)
        ]
        return [c for c in codewords if self.distance(c, word) <= self.parameters.radius]

    def distance(self, codeword: Vector, word: Vector) -> int:
        return int(np.count_nonzero((codeword != word)[self.present]))

    def correct(self, words: Matrix) -> Flags:
        """Correct words in place within a radius of unique decoding, and say where that worked."""
        K, solve_many = self.code._domain.K, self.interpolator.solve_many
        if solve_many is None:  # a user's solution need not be the least, so it is lifted whole
            lists = [self.search(word) for word in words]
            for word, codewords in zip(words, lists, strict=True):
                word[:] = codewords[0] if codewords else word
            return np.array([bool(codewords) for codewords in lists], bool)
        ys = words.take(self.present, axis=1) if len(self.erased) else words
        ordinates = self.plan.ordinates(ys)
        solutions, _ = solve_many(self.plan.reduced, ordinates)
        ok = correction.correct(K, ys, solutions, ordinates, self._positions)
        if len(self.erased):
            words[:, self.present] = ys
            words[np.ix_(ok, self.erased)] = self._refill.values(ys[ok, : self.code.k])
        return ok

    @cached_property
    def _positions(self) -> correction.Positions:
        plan, (n, k, radius, _, _) = self.plan, self.parameters
        slots = np.full(n, -1)
        slots[plan.kept] = np.arange(len(plan.kept))
        degree = k - 1 - (n - len(plan.kept))
        return correction.Positions(plan.shape.xs, slots, plan.scales(), radius, degree)

    @cached_property
    def _refill(self) -> Extension:
        domain, xs = self.code._domain, self.code._xs
        nodes = Nodes(domain.K, domain.order, xs[self.present[: self.code.k]])
        return Extension(nodes, xs[self.erased])
