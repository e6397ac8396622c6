"""Wu's list decoder, which finds the error locators by fitting a rational curve.

See Wu, "New list decoding algorithms for Reed-Solomon and BCH codes" (2008), and Beelen, Høholdt,
Nielsen and Wu, "On rational interpolation-based list-decoding and list-decoding binary Goppa codes"
(2013).
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from .._kernels import bivariate, correction, koetter, linear, products, roots, univariate, vectors
from .._kernels.arrays import Array, Indices, Matrix, Vector
from .._kernels.contexts import Context
from ..interpolation import InterpolationProblem, Shape
from ..polynomials import Polynomial
from ..reencoding import REENCODINGS, Reduction
from . import parameters as calculators
from .guruswami_sudan import GuruswamiSudan
from .parameters import MAX_PARAMETER, Parameters
from .pipeline import Record, ignore
from .setups import Algebraic, Found
from .strategy import Choice, Strategy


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

    def basis(self, word: Vector, record: Record) -> Basis:
        K, reencoding = self.code.raw.K, self.pipeline.reencoding
        reduction, shape = Reduction(reencoding, self.ordinates(word)), reencoding.target
        rows, slack = koetter.whole_basis(K, shape.constraints, shape.bounds, reduction.problem.ys)
        rows = rows[..., : bivariate.trim(K, rows.reshape(4, -1)).shape[1]]
        values = univariate.evaluate(K, rows[:, 1], reencoding.source.xs)
        found = Basis(rows, slack - len(self.present) + self.radius, values, reduction)
        record("basis", found)
        return found

    def _shape(self) -> Shape:
        """Return the shape of unique decoding, with bounds that no polynomial can pass."""
        n, xs = len(self.present), self.code.raw.xs[self.present]
        return Shape(self.code.ring, xs, np.ones(n, np.int64), np.array([n + self.code.k - 1, n]))


class CurveFitting(Locators):
    method = "Wu"

    def decode(self, word: Vector, record: Record = ignore) -> Found:
        """Reduce a basis, fit curves Y = f_1 / f_2 to its ratios, and correct by each locator."""
        K, basis = self.code.raw.K, self.basis(word, record)
        pairs = list(vectors.identity(K, 2)[:, :, None])
        if basis.degrees.min() >= 0:
            basis = _without_poles(self, basis)
            Q = self.choice.interpolator(problem := self._problem(basis))
            pairs += rational_roots(Q, *basis.degrees.tolist())
            record("curve", (problem, Q, pairs[2:]))
        width, count = max(pair.shape[1] for pair in pairs), len(pairs)
        factors = np.array([products.pad(K, pair, width) for pair in pairs])
        solutions = products.matmul(K, factors[None], basis.rows[None])[0].copy()
        received, reduced = (
            basis.reduction.ordinates[i][None].repeat(count, axis=0) for i in (0, -1)
        )
        ok = correction.correct(K, received, solutions, reduced, self.positions)
        record("locators", (solutions[ok, 1], self.radius))
        return self.in_code(self.refilled(received[ok]))

    @cached_property
    def _curve(self) -> dict[tuple[int, ...], Shape]:
        return {}

    def _problem(self, basis: Basis) -> InterpolationProblem:
        """Ask for multiplicity s at each position's ratio, which is f_1 / f_2 at an error."""
        K, (w_1, w_2) = self.code.raw.K, basis.degrees.tolist()
        s, size = self.parameters.multiplicity, self.parameters.list_size
        if (w_1, w_2) not in self._curve:
            bounds = curve_bound(self.parameters, w_1, w_2, np.arange(size + 1))
            xs = self.pipeline.reencoding.source.xs
            self._curve[w_1, w_2] = Shape(self.code.ring, xs, np.full(len(xs), s), bounds)
        ratios = vectors.multiply(
            K, vectors.negate(K, basis.values[1]), vectors.invert(K, basis.values[0])
        )
        return InterpolationProblem.of(self._curve[w_1, w_2], ratios)


def curve_bound(parameters: Parameters, w_1: Any, w_2: Any, j: Any) -> Any:
    """Return the bound on the degree of Q_j, where f_1 and f_2 have degrees up to w_1 and w_2."""
    _, _, radius, s, size, *_ = parameters
    return s * radius - 1 - j * w_1 - (size - j) * w_2


def _without_poles(setup: Locators, basis: Basis) -> Basis:
    """Change the basis so that the locator of its first polynomial has no root in the support.

    If the lesser polynomial's has one, there are fewer than q finite ratios, and adding a suitable
    multiple of the lesser to the greater gives the greater none.
    """
    K, domain, lesser = setup.code.raw.K, setup.code.domain, int(basis.degrees.argmax())
    order = [lesser, 1 - lesser]
    rows, degrees, (low, high) = basis.rows[order], basis.degrees[order], basis.values[order]
    if (finite := ~K.is_zero(low)).all():
        return Basis(rows, degrees, np.array([low, high]), basis.reduction)
    taken = domain.labels(vectors.multiply(K, high[finite], vectors.invert(K, low[finite])))
    c = domain.element(min(set(range(len(low))) - set(taken)))
    rows[1] = vectors.subtract(K, rows[1], vectors.scale(K, rows[0], c))
    values = np.array([vectors.subtract(K, high, vectors.scale(K, low, c)), low])
    return Basis(rows[::-1], degrees[::-1], values, basis.reduction)


def rational_roots(Q: Polynomial, w_1: int, w_2: int) -> Iterator[Matrix]:
    """Yield pairs (f_1, f_2) within these degrees, among them each with Q(X, f_1 / f_2) = 0.

    Each root is found as a power series, and then as its Padé approximant. One with a pole at 0 is
    the inverse of a root of the reversed polynomial.
    """
    domain, K, count = Q.ring.domain, Q.ring.domain.K, w_1 + w_2 + 3
    for series in roots.candidates(K, Q.rows, count, domain.roots):
        yield from _fraction(K, series, w_1, w_2)
    if K.is_zero(Q.rows[-1, int(K.is_zero(Q.rows).all(axis=0).argmin())]):
        backwards = bivariate.trim(K, Q.rows[::-1])
        for series in roots.candidates(K, backwards, count, domain.roots):
            if K.is_zero(series[0]):
                yield from (pair[::-1] for pair in _fraction(K, series, w_2, w_1))


def _fraction(K: Context, series: Vector, top: int, bottom: int) -> Iterator[Matrix]:
    """Yield the numerator and the least denominator of a series, if it has them."""
    padded = np.concatenate([K.zeros(bottom), series])
    system = padded[np.arange(top + 1, len(series))[:, None] + bottom - np.arange(bottom + 1)]
    for denominator in linear.null_space(K, system)[:1]:
        yield bivariate.stack(
            K, [products.multiply(K, series, denominator)[: top + 1], denominator]
        )


def complete(
    n: int, k: int, radius: int | None, s: int | None, size: int | None
) -> Parameters | None:
    """Fill in what is None with the largest radius and the cheapest pair (s, l), if any fit."""
    if radius is None:
        radius = calculators.largest_radius(n, k, lambda t: complete(n, k, t, s, size) is not None)
    if not 0 <= radius <= calculators.johnson_radius(n, k):
        return None
    if (w := 2 * radius - (n - k + 1)) < 0:
        return Parameters(n, k, radius, s or 1, size or 1)
    if size is None:  # for a given s, take the least l that works, or else the best one
        sizes = range(s, min(s * radius // w if w else n * s, MAX_PARAMETER) + 1) if s else ()
        fitting = (j for j in sizes if s and _fits(n, radius, w, s, j))
        size = next(fitting, s) if s else calculators.gs_parameters(n, k, radius)[1]
    orders = [s] if s else range(1, size + 1)
    s = next((s for s in orders if _fits(n, radius, w, s, size)), None)
    return Parameters(n, k, radius, s, size) if s else None


def _fits(n: int, radius: int, w: int, s: int, size: int) -> bool:
    return s <= size and n * s * (s + 1) < (size + 1) * (2 * s * radius - size * w)


def choose(strategy: Strategy, parameters: Parameters) -> Choice:
    """Choose the re-encoding for the first step, and the interpolator for the curve."""
    n, k, _, s, size, *_ = parameters
    method = min(strategy.methods, key=lambda name: REENCODINGS[name].constraints(n, k, 1, 1))
    constraints = n * s * (s + 1) // 2
    return strategy.cheapest(method, constraints, size, constraints)


class Wu(GuruswamiSudan):
    """Lists the same codewords as :class:`GuruswamiSudan`, and takes the same arguments.

    For an alternant code it stops at the ordinary Johnson bound, short of the q-ary one.
    Where that decoder needs the pair (s, l), this one needs about (l - s, l), so it is the cheaper
    of the two at high rates. ``reencoding`` applies to its first step, which reduces the module of
    Welch and Berlekamp. The interpolator then fits a curve; see :doc:`/derivations/wu`.

    >>> code = rs.ReedSolomonCode(rs.GF(256), 255, 191)
    >>> decoder = rs.Wu(code, radius=34)
    >>> decoder.multiplicity, decoder.list_size
    (2, 18)
    >>> decoder.decode_to_message([1] * 34 + [0] * 221)
    [0]
    """

    _setup_type = CurveFitting

    def _complete(
        self, n: int, radius: int | None, s: int | None, size: int | None
    ) -> Parameters | None:
        return complete(n, self._cover.code.k, radius, s, size)

    def _unreachable(self, n: int, k: int) -> ValueError:
        radius, s, size = self._given
        calculators.check_radius(n, k, radius or 0)
        return ValueError(
            f"multiplicity={s} with list_size={size} does not reach radius {radius} on a "
            f"[{n}, {k}] "
            "code; give Wu only radius=, and it chooses the rest"
        )

    def _choose(self, parameters: Parameters) -> Choice:
        if not self._strategy.fits(choice := choose(self._strategy, parameters)):
            refusal = self._strategy.refusal(choice, self._cover.code.domain.element_bytes)
            raise ValueError(
                f"radius {parameters.radius} {refusal}; lower it, try ListDecoder, or "
                f"lift the limit "
                "with max_work=None"
            )
        return choice
