"""The one way in which every decoder gets its polynomial Q."""

from __future__ import annotations

from typing import NamedTuple

from .._kernels.arrays import Vector
from ..interpolation import Interpolator
from ..polynomials import Polynomial
from ..reencoding import Reduction, Reencoding
from .explanation import Page


class Pipeline(NamedTuple):
    """A re-encoding for the shape of a problem, and the interpolator that follows it."""

    reencoding: Reencoding
    interpolator: Interpolator

    def interpolate(self, ys: Vector, page: Page | None = None) -> Polynomial:
        """Solve the problem that has these ordinates: re-encode, interpolate and lift."""
        reduction = Reduction(self.reencoding, ys)
        solution = self.interpolator(reduction.problem)
        return page.lift(reduction, solution) if page else reduction.lift(solution)
