"""Wu's list decoder, which finds the error locators by fitting a rational curve.

See Wu, "New list decoding algorithms for Reed-Solomon and BCH codes" (2008), and Beelen, Høholdt,
Nielsen and Wu, "On rational interpolation-based list-decoding and list-decoding binary Goppa codes"
(2013).
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from .._kernels import bivariate, correction, linear, products, roots, univariate, vectors
from .._kernels.arrays import Matrix, Vector
from .._kernels.barycentric import Nodes
from .._kernels.contexts import Context
from ..interpolation import InterpolationProblem, PlaneShape, solvers
from ..interpolation.shape import Tangents
from ..polynomials import Polynomial
from ..reencoding import REENCODINGS
from .algebraic import Sizes, first_step
from .explanation import SOLVED, Page
from .guruswami_sudan import WithMultiplicities
from .locators import Basis, Locators
from .method import Found, Plan
from .planning import curves
from .planning import parameters as calculators
from .planning.curves import Curve
from .planning.parameters import Given
from .planning.strategy import Choice, Strategy

_TAKE_TANGENTS = solvers.koetter, solvers.linear


class CurveFitting(Locators):
    name = "Wu"
    parameters: Curve

    def decode(self, word: Vector, page: Page | None = None) -> Found:
        """Reduce a basis, fit curves Y = f_1 / f_2 to its ratios, and correct by each locator."""
        K, basis = self.large.raw.K, self.basis(word, page)
        pairs = list(vectors.identity(K, 2)[:, :, None])
        if basis.degrees.min() >= 0:
            basis = _without_poles(self, basis)
            Q = self.choice.interpolator(problem := self._problem(basis))
            pairs += rational_roots(Q, *basis.degrees.tolist())
            if page:
                _write_curve(page, problem, Q, pairs[2:])
        width, count = max(pair.shape[1] for pair in pairs), len(pairs)
        factors = np.array([products.pad(K, pair, width) for pair in pairs])
        solutions = products.matmul(K, factors[None], basis.rows[None])[0].copy()
        received, reduced = (
            basis.reduction.ordinates[i][None].repeat(count, axis=0) for i in (0, -1)
        )
        ok = correction.correct(K, received, solutions, reduced, self.positions)
        if page:
            found = dict.fromkeys(page.ring.from_vector(row).monic() for row in solutions[ok, 1])
            note = "The locators that have all their roots in the support."
            page.add("locators", note, list(found))
        return self.in_code(self.refilled(received[ok]))

    @classmethod
    def plan_at(cls, sizes: Sizes, radius: int, strategy: Strategy) -> Plan | None:
        if (curve := cls.complete(sizes, Given(radius), strategy)) is None:
            return None
        first, choice = strategy.cheapest_for(first_step(sizes, radius)), _choice(curve, strategy)
        return Plan(cls, radius, first.time + choice.time, curve, choice)

    @classmethod
    def affordable(cls, sizes: Sizes, parameters: Curve, strategy: Strategy) -> Plan:
        if not strategy.fits(choice := _choice(parameters, strategy)):
            raise ValueError(
                f"radius {parameters.radius} {strategy.refusal(choice, sizes.element_bytes)}; "
                "lower it, try ListDecoder, or lift the limit with max_work=None"
            )
        return Plan(cls, parameters.radius, choice.time, parameters, choice)

    @staticmethod
    def complete(sizes: Sizes, given: Given, strategy: Strategy) -> Curve | None:
        """Fill in what is not given. For a radius alone, a binary code may use tangents."""
        (n, k, q, *_), radius = sizes, given.radius
        found = [curves.through_points(n, k, given)]
        if q == 2 and radius and given == Given(radius) and strategy.among(*_TAKE_TANGENTS):
            found.append(curves.along_tangents(n, k, radius))
        return min(filter(None, found), key=lambda c: _choice(c, strategy).time, default=None)

    @staticmethod
    def unreachable(sizes: Sizes, given: Given) -> ValueError:
        """Return the error for what :meth:`complete` cannot complete."""
        (n, k, q, _, title, _), (radius, s, size) = sizes, given
        if q == 2 and radius and given == Given(radius):
            if not curves.along_tangents(n, k, radius):
                return calculators.past_subfield_bound(n, k, given, q)
            return ValueError(
                f"radius={radius} needs conditions on tangents, which this interpolator cannot "
                "take; give interpolator='koetter' or 'linear', or use GuruswamiSudan"
            )
        return calculators.past_johnson_bound(n, k, radius or 0, title) or ValueError(
            f"multiplicity={s} with list_size={size} does not reach radius {radius} on "
            f"{title}; give Wu only radius=, and it chooses the rest"
        )

    @cached_property
    def _shapes(self) -> dict[tuple[int, ...], PlaneShape]:
        return {}

    def _problem(self, basis: Basis) -> InterpolationProblem:
        """Ask for multiplicity s at each position's ratio, which is f_1 / f_2 at an error."""
        K, (w_1, w_2), curve = self.large.raw.K, basis.degrees.tolist(), self.parameters
        ring, xs = self.large.ring, self.pipeline.reencoding.source.xs
        inverses = vectors.invert(K, basis.values[0])
        ratios = vectors.multiply(K, vectors.negate(K, basis.values[1]), inverses)
        if (w_1, w_2) not in self._shapes:
            bounds = curve.bound(w_1, w_2, np.arange(curve.list_size + 1))
            self._shapes[w_1, w_2] = PlaneShape(
                ring, xs, np.full(len(xs), curve.multiplicity), bounds
            )
        shape = self._shapes[w_1, w_2]
        if curve.contact == 2:
            shape = Tangents(shape, self._slopes(basis, inverses))
        return InterpolationProblem.of(shape, ratios)

    def _slopes(self, basis: Basis, inverses: Vector) -> Vector:
        """Return the derivative of f_1 / f_2 at each position, were that bit in error.

        Write h_i = a_i + b_i Y. Their determinant is c G, where G vanishes on the support, and the
        slope is (b_1 b_2' + b_1' b_2 + c G' v) / b_1^2 at a position whose multiplier is v.
        """
        K, (b_1, b_2), xs = self.large.raw.K, basis.values, self.pipeline.reencoding.source.xs
        d_1, d_2 = (univariate.taylor(K, b, xs, 2)[1] for b in basis.rows[:, 1])
        terms = (products.multiply(K, basis.rows[i, 0], basis.rows[1 - i, 1]) for i in (0, 1))
        c = bivariate.trim(K, vectors.add(K, *terms)[None])[0, -1]
        total = vectors.add(K, vectors.multiply(K, b_1, d_2), vectors.multiply(K, d_1, b_2))
        total = vectors.add(K, total, vectors.scale(K, self._flips, c))
        return vectors.multiply(K, vectors.multiply(K, total, inverses), inverses)

    @cached_property
    def _flips(self) -> Vector:
        """G' v at each position."""
        raw = self.large.raw
        weights = Nodes(raw.K, raw.xs[self.present]).weights
        return vectors.multiply(raw.K, vectors.invert(raw.K, weights), raw.column[self.present])


def _choice(curve: Curve, strategy: Strategy) -> Choice:
    """Choose the re-encoding for the first step, and the interpolator for the curve."""
    n, k, constraints = curve.n, curve.k, curve.constraint_count()
    method = min(strategy.methods, key=lambda name: REENCODINGS[name].constraints(n, k, 1, 1))
    able = (curve.contact == 2 and strategy.among(*_TAKE_TANGENTS)) or strategy
    return able.cheapest(method, constraints, curve.list_size, constraints)


def _write_curve(
    page: Page, problem: InterpolationProblem, Q: Polynomial, pairs: list[Matrix]
) -> None:
    note = (
        "Change the basis so that no ratio is infinite. At an error, $f_1 / f_2$ equals the ratio."
    )
    page.points("ratios", note, (shape := problem.shape).xs, problem.ys)
    if isinstance(shape, Tangents):
        note = (
            "An error flips a bit, which fixes the derivative of $f_1 / f_2$ there too. With these "
            f"slopes the interpolator gets {problem.constraint_count} constraints on "
            f"{problem.unknown_count} unknowns."
        )
        page.points("slopes", note, shape.xs, shape.slopes)
    else:
        page.problem(problem, np.inf)
    page.add("Q", SOLVED, Q)
    note = "The pairs $(f_1, f_2)$ for which $f_1 / f_2$ may be a root of $Q$."
    page.add("fractions", note, [tuple(map(page.ring.from_vector, pair)) for pair in pairs])


def _without_poles(method: Locators, basis: Basis) -> Basis:
    """Change the basis so that the locator of its first polynomial has no root in the support.

    If the lesser polynomial's has one, there are fewer than q finite ratios, and adding a suitable
    multiple of the lesser to the greater gives the greater none.
    """
    K, domain, lesser = method.large.raw.K, method.large.domain, int(basis.degrees.argmax())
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


class Wu(WithMultiplicities):
    """Lists the same codewords as :class:`GuruswamiSudan`, and takes the same arguments.

    Where that decoder needs the pair (s, l), this one needs about (l - s, l), so it is the cheaper
    of the two at high rates. ``reencoding`` applies to its first step, which reduces the module of
    Welch and Berlekamp. The interpolator then fits a curve; see :doc:`/derivations/wu`.

    On a binary :class:`AlternantCode`, a ``radius`` given alone may go up to the binary Johnson
    bound, with the interpolator "koetter" or "linear". On others it stops at the ordinary one.

    >>> code = ReedSolomonCode(GF(256), 255, 191)
    >>> decoder = Wu(code, radius=34)
    >>> decoder.multiplicity, decoder.list_size
    (2, 18)
    >>> decoder.decode_to_message([1] * 34 + [0] * 221)
    [0]
    """

    _kind = CurveFitting
