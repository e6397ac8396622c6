"""A problem on the Hermitian curve without its ordinates, and its form as a problem in one Y.

The polynomials Q(x, y, Y) are a module over F[x], whose generators are the y^b Y^j with b < q. At
each point x - alpha is a local parameter, so a multiplicity is a set of chains in the sense of
``_kernels/constraints.py``, and every interpolator serves unchanged.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from .._kernels import bivariate, constraints, hermitian, univariate, vectors
from .._kernels.arrays import Array, Indices, Matrix, Vector
from .._support import checks
from ..polynomials import Polynomial, PolynomialRing
from ..polynomials.hermitian import HermitianCurve
from .shape import Listed


class CurveShape:
    """One multiplicity at some points of the curve, and a bound on each Q_j. Unchecked.

    :param places: The indices of those points.
    :param poles: The largest pole order of each Q_j, its prefactor included.
    :param prefactors: For each j, a monic polynomial in x that divides Q_j.
    """

    def __init__(
        self,
        curve: HermitianCurve,
        places: Indices,
        multiplicity: int,
        poles: Indices,
        prefactors: Sequence[Vector] | None = None,
    ) -> None:
        self.curve, self.places, self.multiplicity, self.poles = curve, places, multiplicity, poles
        self.K, self.ring, self.xs, q = curve.K, curve.with_y, curve.xs[places], curve.q
        self.prefactors = prefactors or [self.K.ones(1)] * len(poles)
        degrees = np.array(list(map(len, self.prefactors))) - 1
        self.plain = not degrees.any()
        self.constraint_count = len(places) * multiplicity * (multiplicity + 1) // 2
        # Interpolators rank terms by their distance from the bound in x, and then by generator.
        # In this order of the generators, that ranks them by pole order, and then by j.
        js, bs = np.divmod(np.arange(len(poles) * q), q)
        bounds, spare = np.divmod(poles[js] - (q + 1) * bs, q)
        order = np.lexsort((js, -spare))
        self.monomials: Indices = np.stack([bs, js], axis=1)[order]
        self.bounds = bounds[order]
        self.cofactor_bounds: Indices = self.bounds - degrees[js[order]]

    @cached_property
    def listed(self) -> Listed:
        """The shape in which Y^r stands for generator r."""
        curve, s, (bs, js) = self.curve, self.multiplicity, self.monomials.T
        checks.room("this problem", 4 * self.constraint_count * (len(js) + 16), 2**31)
        series = self.K.zeros((curve.q, len(self.poles), s, len(self.xs)))
        for j, prefactor in enumerate(self.prefactors):
            series[0, j] = univariate.taylor(self.K, prefactor, self.xs, s)
            for b in range(1, curve.q):
                series[b, j] = curve.times_y(series[b - 1, j], self.places)
        given = constraints.on_curve(self.K, self.xs, series[bs, js], js.copy())
        plane = PolynomialRing(curve.domain, ["x", "Y"])
        return Listed(plane, self.xs, self.cofactor_bounds, given)

    def generators(self) -> list[Polynomial]:
        (_, y, Y), factors = self.ring.gens(), list(map(self.curve.in_x, self.prefactors))
        return [factors[j] * y**b * Y**j for b, j in self.monomials.tolist()]

    def points(self, ys: Vector) -> Any:
        return self.ring.domain.wrap(np.stack([self.xs, self.curve.ys[self.places], ys], axis=1))

    def described(self) -> tuple[tuple[int, ...], Any]:
        pairs = zip(map(tuple, self.monomials.tolist()), self.bounds.tolist(), strict=True)
        return (self.multiplicity,) * len(self.xs), dict(pairs)

    def flat(self, ys: Vector) -> tuple[Listed, Vector]:
        return self.listed, ys

    def layout(self, factors: Sequence[Vector]) -> hermitian.Layout:
        """Say how cofactors make a table, in which row j also has factor j."""
        return hermitian.Layout(self.curve.q, self.monomials, bivariate.stack(self.K, factors))

    def expanded(self, Q: Polynomial) -> Polynomial:
        return self.combination(Q.rows, self.prefactors)

    def combination(self, cofactors: Matrix, factors: Sequence[Vector]) -> Polynomial:
        """Return the sum of the y^b Y^j, each times its cofactor and factor j."""
        q, rows = (
            self.curve.q,
            bivariate.pad(self.K, cofactors, len(self.bounds), cofactors.shape[1]),
        )
        width = q * (rows.shape[1] + max(map(len, factors)) + q)
        return self.curve.polynomial(
            hermitian.tables(self.K, rows[None], self.layout(factors), width)[0]
        )

    def cofactors(self, Q: Polynomial) -> tuple[Matrix, bool]:
        """Undo :meth:`expanded`, and say whether each prefactor divides."""
        q, table = self.curve.q, self.curve.table(Q)
        size = table.shape[1] // q + max(map(len, self.prefactors))
        table = bivariate.pad(self.K, table, len(self.poles), q * (size + q))
        rows, is_exact = self.K.zeros((len(self.monomials), size)), True
        for row, (b, j) in zip(rows, self.monomials.tolist(), strict=True):
            whole = table[j, None, b * (q + 1) :: q][:, :size].copy()
            quotient, rest = bivariate.divide(self.K, whole, self.prefactors[j])
            row[: quotient.size], is_exact = quotient.ravel(), is_exact and self.K.all_zero(rest)
        return rows, is_exact

    def fault(self, Q: Polynomial, ys: Vector) -> str | None:
        K, bounds, given = self.K, self.described()[1], self.listed.constraints
        if past := [u for u in Q.terms if u[0] > bounds.get(u[1:], -1)]:
            return f"its term {self.ring({past[0]: 1})} is past the degree bounds"
        rows, is_exact = self.cofactors(Q)
        if not is_exact:
            return "some Q_j is not divisible by its prefactor"
        sizes = bivariate.row_lengths(K, rows)
        checks.room("checking this solution", int(sizes.sum()) * self.constraint_count, 2**30)
        terms: Array = rows[np.arange(rows.shape[1]) < sizes[:, None]]
        (total,) = vectors.matmul(K, terms[None], constraints.residuals_of(K, given, sizes - 1, ys))
        if len(failed := given.points[~K.is_zero(total)]):
            return f"its multiplicity at point {failed.min()} is below {self.multiplicity}"
        return None

    def __reduce__(self) -> tuple[Any, ...]:
        labels = list(map(self.K.to_labels, self.prefactors))
        return _restore, (self.curve, self.places, self.multiplicity, self.poles, labels)


def _restore(curve: HermitianCurve, places: Indices, s: int, poles: Indices, labels: Any) -> Any:
    return CurveShape(curve, places, s, poles, list(map(curve.K.from_labels, labels)))
