"""The basis from which every error locator is a combination of low degree."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._kernels import bivariate, koetter, univariate
from .._kernels.arrays import Array, Indices, Matrix, Vector
from ..display import Step
from ..interpolation import PlaneShape
from ..reencoding import Reduction
from .algebraic import Algebraic
from .explanation import Page


class Basis(NamedTuple):
    """A reduced basis h_1, h_2 of the module of Welch and Berlekamp, after re-encoding.

    For each codeword within the radius, E (Y - f) = f_1 h_1 + f_2 h_2, where E is the error
    locator.
    """

    rows: Array  # by polynomial, power of Y and power of X
    degrees: Indices  # the bounds on f_1 and f_2
    values: Matrix  # of the coefficients of Y, at every position
    reduction: Reduction


class Locators(Algebraic):
    """The first step of Wu's decoder, which the search for errors shares."""

    def basis(self, word: Vector, page: Page | None) -> Basis:
        K, reencoding = self.large.raw.K, self.pipeline.reencoding
        reduction, shape = Reduction(reencoding, self.ordinates(word)), reencoding.target
        both = sorted(koetter.basis(K, shape.constraints, shape.bounds, reduction.problem.ys))
        _, slack, rows = map(np.array, zip(*both, strict=True))
        rows = rows[..., : bivariate.trim(K, rows.reshape(4, -1)).shape[1]]
        values = univariate.evaluate(K, rows[:, 1], reencoding.source.xs)
        found = Basis(rows, slack - len(self.present) + self.radius, values, reduction)
        if page:
            _write(page, found)
        return found

    def _shape(self) -> PlaneShape:
        """Return the shape of unique decoding, with bounds that no polynomial can pass."""
        n, xs = len(self.present), self.large.raw.xs[self.present]
        return PlaneShape(
            self.large.ring, xs, np.ones(n, np.int64), np.array([n + self.large.k - 1, n])
        )


def _write(page: Page, basis: Basis) -> None:
    page.reencode(basis.reduction)
    h = list(map(page.ring.from_rows, basis.rows))
    note = "A reduced basis of the polynomials of $Y$-degree 1 through those points."
    page.steps.append(Step.of("basis", note, h, {"h_1": h[0], "h_2": h[1]}))
    note = (
        "Each error locator is the coefficient of $Y$ in some $f_1 h_1 + f_2 h_2$, where "
        "the $f_i$ have at most these degrees."
    )
    page.add("degrees", note, tuple(basis.degrees.tolist()))
