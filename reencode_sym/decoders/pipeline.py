"""The one way in which every decoder gets its polynomial Q."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from .._kernels.arrays import Array, Indices, Matrix, Vector
from ..interpolation import Interpolator, Shape
from ..polynomials import Polynomial
from ..reencoding import Reduction, Reencoding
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

    def solutions(self, ys: Array, page: Page | None = None) -> Iterator[Matrix]:
        """Likewise for several Y: yield the rows of independent solutions, from the least up."""
        reduction, translation = Reduction(self.reencoding, ys), self.reencoding.translation
        for number, R in enumerate(self.interpolator.solutions(reduction.problem)):
            monomials = self.reencoding.source.conditions.monomials
            Q = translation.lift(R, ys, monomials) if translation else R
            if page and not number:
                page.lift_rows(reduction, R, Q)
            yield Q
