"""A problem in several Y without its ordinates, and its form as a problem in one Y."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .._kernels import bivariate, koetter, products, vectors
from .._kernels.arrays import Array, Indices, Matrix, Vector
from .._kernels.constraints import Constraints, Taylor, combined, expand
from .._kernels.contexts import Context
from .._support import checks
from .._terms import Powers
from ..polynomials import Polynomial, PolynomialRing
from .local import Conditions
from .shape import Listed


@dataclass(eq=False)
class LocalShape:
    """The points, their orders, and a bound on the coefficient of each monomial. Unchecked.

    A polynomial is held as *rows*, which are its coefficients, one for each monomial in the Y.

    :param met: For each point, an order up to which its ordinates are 0 and the :attr:`basis` meets
        its condition already. It is 0 or the whole order, unless there are no directions.
    """

    ring: PolynomialRing
    conditions: Conditions
    xs: Vector
    orders: Indices
    bounds: Indices
    met: Indices | None = None

    @property
    def K(self) -> Context:
        return self.conditions.K

    @property
    def plain(self) -> bool:
        return self.met is None

    @cached_property
    def kept(self) -> Indices:
        """The points at which constraints are left."""
        return np.flatnonzero(self.orders > (0 if self.met is None else self.met))

    @property
    def constraint_count(self) -> int:
        return len(self._layout[1].points)

    @cached_property
    def basis(self) -> tuple[Array, Indices]:
        """The rows of each generator over F[X], and the bound on its cofactor.

        They are the reduced basis of the polynomials that meet what is ``met``. No word affects it.
        """
        K, height, conditions = self.K, len(self.bounds), self.conditions
        if self.met is None:
            return vectors.identity(K, height)[..., None], self.bounds
        zeros = LocalShape(self.ring, conditions, self.xs, self.met, self.bounds)
        flat, ys = zeros.flat(K.zeros((len(self.xs), conditions.depth, conditions.count)))
        found = sorted(koetter.basis(K, flat.constraints, self.bounds, ys))
        if not found:
            return K.zeros((1, height, 1)), np.array([-1])
        _, bounds, rows = map(np.array, zip(*found, strict=True))
        used = np.flatnonzero(~K.is_zero(rows).all(axis=(0, 1)))
        return rows[..., : used[-1] + 1].copy(), bounds

    @property
    def cofactor_bounds(self) -> Indices:
        return self.basis[1]

    def generators(self) -> list[Polynomial]:
        return [Q for Q in map(self.polynomial, self.basis[0]) if Q]

    def points(self, ys: Array) -> Any:
        domain = self.ring.domain
        xs, ys = self.xs[self.kept], ys[self.kept]
        if self.conditions.depth == 1:
            return domain.wrap(np.hstack([xs[:, None], ys[:, 0]]))
        back = vectors.negate(self.K, xs)
        return [
            (x, *map(self.ring.from_vector, bivariate.shift_y(self.K, y, back[i : i + 1]).T))
            for i, (x, y) in enumerate(
                zip(map(domain.of_label, domain.labels(xs)), ys, strict=True)
            )
        ]

    def described(self) -> tuple[tuple[int, ...], Any]:
        bounds = dict(zip(self.conditions.monomials, self.bounds.tolist(), strict=True))
        return tuple(self.orders[self.kept].tolist()), bounds

    def fault(self, Q: Polynomial, ys: Array) -> str | None:
        K, bounds = self.K, self.described()[1]
        if past := [u for u in Q.terms if u[0] > bounds.get(u[1:], -1)]:
            return f"its term {self.ring({past[0]: 1})} is past the degree bounds"
        # The generators of a reduced problem stand for the conditions that it has lost.
        conditions, places = self.conditions, self.conditions.places
        series = expand(K, self.rows(Q)[None], self.xs, conditions.top)
        (total,) = combined(K, series, 1, conditions.residuals(ys), places)
        needed = places + conditions.top - conditions.lengths.repeat(conditions.lengths)
        failed = np.flatnonzero((~K.is_zero(total) & (needed[:, None] < self.orders)).any(axis=0))
        return f"it fails the condition at point {failed[0]}" if len(failed) else None

    def flat(self, ys: Array) -> tuple[Listed, Vector]:
        """Return the problem for these ordinates as one in which Y^j stands for generator j."""
        K, places, (rows, constraints) = self.K, self.conditions.places, self._layout
        bounds = self.basis[1]
        checks.room("this problem", len(self.bounds) * len(places) * len(self.kept), 2**28)
        checks.room("this problem", len(self.bounds) * int(self.bounds.max()))
        residuals = self.conditions.residuals(ys[self.kept])
        if self.met is not None:
            residuals = combined(K, self._entries, len(bounds), residuals, places)
        factors = np.ascontiguousarray(residuals[:, rows, constraints.points])
        xs = self.xs[self.kept]
        return Listed(self._plane, xs, bounds, constraints._replace(factors=factors)), xs

    def expanded(self, Q: Polynomial) -> Polynomial:
        return self.polynomial(self.combination(Q.rows))

    def combination(self, cofactors: Matrix) -> Matrix:
        """Return the rows of a combination of the generators. It may lack the last cofactors."""
        basis = self.basis[0][None, : len(cofactors)]
        rows: Matrix = products.matmul(self.K, cofactors[None, None], basis)[0, 0]
        return rows

    def polynomial(self, rows: Matrix, monomials: Sequence[Powers] = ()) -> Polynomial:
        """Return the polynomial with these rows, for the problem's monomials or for others."""
        monomials, (js, degrees) = (
            monomials or self.conditions.monomials,
            np.nonzero(~self.K.is_zero(rows)),
        )
        powers = ((i, *monomials[j]) for j, i in zip(js.tolist(), degrees.tolist(), strict=True))
        values = self.ring.domain.elements(rows[js, degrees])
        return self.ring.from_terms(dict(zip(powers, values, strict=True)))

    def rows(self, Q: Polynomial, monomials: Sequence[Powers] = ()) -> Matrix:
        """Undo :meth:`polynomial`. Q must have no other monomial."""
        index, terms = {u: j for j, u in enumerate(monomials or self.conditions.monomials)}, Q.terms
        checks.room("this polynomial", len(index) * (Q.flat_degrees[0] + 1))
        rows = self.K.zeros((len(index), Q.flat_degrees[0] + 1))
        rows[[index[u[1:]] for u in terms], [u[0] for u in terms]] = self.ring.domain.raw(
            terms.values()
        )
        return rows

    def __reduce__(self) -> tuple[Any, ...]:
        labels = map(self.K.to_labels, (self.xs, self.conditions.directions))
        return _restore, (
            self.ring,
            self.conditions.monomials,
            *labels,
            self.orders,
            self.bounds,
            self.met,
        )

    @cached_property
    def _plane(self) -> PolynomialRing:
        return self.ring.relative(variables=self.ring.letters[:2])

    @cached_property
    def _entries(self) -> Taylor:
        return expand(self.K, self.basis[0], self.xs[self.kept], self.conditions.top)

    @cached_property
    def _layout(self) -> tuple[Indices, Constraints]:
        """The place of each constraint among those of its point, and the constraints."""
        lengths, top = self.conditions.lengths, self.conditions.top
        orders = self.orders[self.kept]
        met = np.zeros_like(orders) if self.met is None else self.met[self.kept]
        checks.room("this problem", top * len(lengths) * len(orders), 2**27)
        left = lengths - top + (orders - met)[:, None]
        points, kinds = np.nonzero(left > 0)
        by_length = np.argsort(-left[points, kinds], kind="stable")
        points, kinds = points[by_length], kinds[by_length]
        a, chains = np.nonzero(np.arange(top)[:, None] < left[points, kinds])
        rows = (lengths.cumsum() - lengths)[kinds[chains]] + met[points[chains]] + a
        blocks = np.searchsorted(a, np.arange(a.max(initial=0) + 2))  # none but the first is empty
        xs, degrees = self.xs[self.kept][points], np.zeros(len(self.bounds), np.int64)
        factors = self.K.zeros((0, 0))  # they are the residuals, so each word has its own
        return rows, Constraints(xs, blocks, points[chains], kinds[chains], factors, degrees)


def _restore(
    ring: PolynomialRing, monomials: Any, xs: Any, directions: Any, *rest: Any
) -> LocalShape:
    xs, directions = map(ring.domain.K.from_labels, (xs, directions))
    return LocalShape(
        ring, Conditions(ring.domain, monomials, directions, directions.shape[2]), xs, *rest
    )
