"""What the methods that interpolate in several Y share."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator
from typing import Any

import numpy as np

from .._kernels import bivariate, koetter
from .._kernels.arrays import Array, Indices, Matrix
from ..errors import InterpolationError
from ..interpolation import InterpolationProblem
from ..interpolation import koetter as iterative
from ..interpolation.local_shape import LocalShape
from ..reencoding import Reduction, Reencoding
from .explanation import SOLVED, Page
from .planning.counts import PER_CALL
from .planning.strategy import Choice, Strategy

_LARGEST_TRANSLATION = 2048  # coefficients of all the L, whose set-up is cubic


class Solver:
    """A re-encoding and an interpolator. Polynomials are rows, one for each monomial in the Y."""

    def __init__(self, shape: LocalShape, choice: Choice, positions: Indices) -> None:
        self.shape, self.interpolator = shape, choice.interpolator
        self.reencoding = Reencoding(shape, choice.reencoding, positions)

    def solutions(self, ys: Array, page: Page | None = None) -> Iterator[Matrix]:
        """Yield solutions that are independent over F[X], from the least up."""
        reduction, translation = Reduction(self.reencoding, ys), self.reencoding.translation
        for number, rows in enumerate(self._solved(reduction.problem)):
            Q = translation.lift(rows, ys, self.shape.conditions.monomials) if translation else rows
            if page and not number:
                self._write(page, reduction, rows, Q)
            yield Q

    def _solved(self, problem: Any) -> Iterator[Matrix]:
        K, shape = self.shape.K, problem.shape
        if self.interpolator.function is iterative.koetter:  # it has them all at once
            flat = problem.flat.shape
            for *_, cofactors in koetter.basis(K, flat.constraints, flat.bounds, flat.xs):
                yield shape.expanded(cofactors)
            return
        yield (rows := shape.rows(self.interpolator(problem)))
        while True:  # shut out the leading term of the last, and so its multiples
            sizes, bounds = bivariate.row_lengths(K, rows), shape.bounds.copy()
            j = max(np.flatnonzero(sizes), key=lambda j: (sizes[j] - shape.bounds[j], j))
            bounds[j] = sizes[j] - 2
            problem = InterpolationProblem.of(
                shape := dataclasses.replace(shape, bounds=bounds), problem.ys
            )
            try:
                iterative.koetter(problem)  # a user's function is asked only what can be solved
            except InterpolationError:
                return
            yield (rows := shape.rows(self.interpolator(problem)))

    def _write(self, page: Page, reduction: Reduction, R: Matrix, Q: Matrix) -> None:
        problem, before = reduction.problem, self.shape.constraint_count
        if translation := self.reencoding.translation:
            note = "Subtract these from the ordinates, so that the re-encoded ones become 0."
            page.add("L", note, reduction.lagrange)
        if not problem.shape.plain:
            note = "The solutions of the re-encoded conditions are the combinations of these."
            page.add("generators", note, problem.generators)
        note = f"The interpolator gets {problem.constraint_count} of the {before} constraints."
        page.add("problem", note, problem)
        if translation:
            page.add("R", SOLVED, self.shape.polynomial(R))
        page.add("Q", translation.way_back if translation else SOLVED, self.shape.polynomial(Q))


def choose(
    strategy: Strategy, height: int, constraints: int, removed: int, translated: int
) -> Choice:
    """Choose for so many monomials and constraints, of which re-encoding would remove some.

    Left to itself it takes Koetter's algorithm, and re-encodes where that repays the translation,
    whose polynomials have so many coefficients in all.
    """
    method, *others = strategy.methods
    if others:
        saved = height * removed * (2 * constraints - removed) // 2
        pays = saved > PER_CALL * height // 4 + 4 * translated**2
        possible = strategy.interpolators[0].solve_many and translated <= _LARGEST_TRANSLATION
        method = "revisited" if pays and possible else "none"
    left = constraints - removed * (method in ("revisited", "prefactor"))
    return (strategy.among(iterative.koetter) or strategy).cheapest(method, left, height - 1, left)
