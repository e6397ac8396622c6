"""The one way in which every decoder gets its polynomial Q."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from .._kernels.arrays import Array, Indices, Matrix, Vector
from ..interpolation import Interpolator, Shape
from ..polynomials import Polynomial
from ..polynomials.algorithms.roots import y_roots
from ..reencoding import Reduction, Reencoding
from ..reencoding.zero_removal import ZeroRemoval
from .explanation import Page
from .planning.strategy import Choice


class Pipeline(NamedTuple):
    """A re-encoding for the shape of a problem, and the interpolator that follows it."""

    reencoding: Reencoding
    interpolator: Interpolator

    @classmethod
    def of(cls, shape: Shape, choice: Choice, positions: Indices) -> Pipeline:
        return cls(Reencoding(shape, choice.reencoding, positions), choice.interpolator)

    def interpolate(self, ys: Vector, page: Page | None = None) -> Polynomial:
        """Solve the problem that has these ordinates: re-encode, interpolate and lift."""
        reduction = Reduction(self.reencoding, ys)
        solution = self.interpolator(reduction.problem)
        return page.lift(reduction, solution) if page else reduction.lift(solution)

    def roots(self, ys: Vector, k: int, page: Page | None = None) -> list[Polynomial]:
        """Return the Y-roots of Q whose degree is below k, in no particular order.

        They are those of R = Q(X, Y + L_k) plus L_k, so only a page needs Q itself.
        """
        if page or not (translation := self.reencoding.translation):
            roots = y_roots(Q := self.interpolate(ys, page), k - 1)
            if page:
                page.roots(Q, roots, k)
            return roots
        if not (roots := y_roots(self._translated(ys), k - 1)):
            return []
        L = translation.lagrange(ys)
        return [f + L for f in roots]

    def solutions(self, ys: Array, page: Page | None = None) -> Iterator[Matrix]:
        """Likewise for several Y: yield the rows of independent solutions, from the least up."""
        reduction, translation = Reduction(self.reencoding, ys), self.reencoding.translation
        for number, R in enumerate(self.interpolator.solutions(reduction.problem)):
            monomials = self.reencoding.source.conditions.monomials
            Q = translation.lift(R, ys, monomials) if translation else R
            if page and not number:
                page.lift_rows(reduction, R, Q)
            yield Q

    def _translated(self, ys: Vector) -> Polynomial:
        """Return a multiple of R by a constant: lift through every step but the first."""
        steps, solve_many = self.reencoding.steps, self.interpolator.solve_many
        if solve_many and isinstance(removal := steps[-1], ZeroRemoval):
            (cofactors,), (found,) = solve_many(removal.target, removal.fused(ys[None]))
            assert found  # a decoder has more unknowns than constraints
            return removal.from_cofactors(cofactors)
        reduction = Reduction(self.reencoding, ys)
        R = self.interpolator(reduction.problem)
        for step, ordinates in zip(steps[:0:-1], reduction.ordinates[-2:0:-1], strict=True):
            R = step.backward(R, ordinates)
        return R
