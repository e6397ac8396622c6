"""List decoding with a second Y that stands for the derivative of the message.

See Brakensiek, Chen, Putterman, Zhang and Zheng, ECCC TR26-164. The first-order conditions are
those of Dao, Kominers and Thaler's companion notes. :doc:`/derivations/multivariate` has the
argument.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from .._kernels import bivariate, vectors
from .._kernels.arrays import Matrix, Vector
from .._support import checks
from ..codes import Linear
from ..errors import DecodingError
from ..interpolation import Shape
from ..interpolation.local import Conditions
from ..interpolation.local_shape import LocalShape
from ..interpolation.reading import ring_in_several
from ..polynomials import Polynomial
from .algebraic import Algebraic, Sizes, sizes_of
from .enumeration import Enumeration
from .explanation import Page
from .front import Lister
from .method import Found, Plan, Task, require_few, within_limit
from .pipeline import Pipeline
from .planning import derivatives
from .planning.counts import PER_CALL
from .planning.derivatives import Derivatives
from .planning.strategy import MAX_WORK, InterpolatorChoice, Strategy
from .searches import AgreementSearch, ErrorSearch

_OVERHEAD = 100 * PER_CALL
_MIXTURES = 3  # pairs of random combinations whose resultant is tried


class HiddenDerivative(Lister):
    """Lists the codewords of a Reed-Solomon code near the Johnson bound, or a little past it.

    It interpolates Q(X, Y_1, Y_2) so that each near message has Q(X, f, f') = 0, and eliminates
    Y_2 by a resultant. If every resultant that it tries is zero, it falls back on an exact search,
    or raises :class:`DecodingError`. It never returns part of a list. The other arguments are
    those of :class:`WelchBerlekamp`.

    :param parameters: (m, M, mu): the order at each point, and the largest degree of Q in Y_2 and
        in both Y. By default, the cheapest that reach the radius.

    >>> decoder = HiddenDerivative(ReedSolomonCode(GF(13), 10, 2), radius=7)
    >>> decoder.parameters, johnson_radius(10, 2)
    ((4, 2, 12), 6)
    >>> decoder.decode_to_message([0, 0, 0, 1, 1, 1, 2, 2, 2, 2])
    [0, 7*X + 6, 8*X + 5, 1, 2, 10*X + 12]
    """

    _shown = "radius", "parameters", "interpolator", "reencoding"

    def __init__(
        self,
        code: Linear,
        radius: int,
        *,
        parameters: Iterable[int] | None = None,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        max_work: float | None = MAX_WORK,
    ) -> None:
        sizes_of(code, 0)
        self._wanted, self._given = checks.integer("radius", radius, 0, code.n), None
        if parameters is not None:
            if len(given := checks.sequence("parameters", parameters, "integers")) != 3:
                raise ValueError(f"parameters is {checks.brief(given)}; give (m, M, mu)")
            names = "m in parameters", "M in parameters", "mu in parameters"
            self._given = tuple(map(checks.integer, names, given, (1, 0, 0), derivatives.LARGEST))
        super().__init__(code, Strategy(interpolator, reencoding, max_work))

    @property
    def parameters(self) -> tuple[int, int, int]:
        """(m, M, mu) for a word with no erasures."""
        m, M, mu = self._usual.parameters[3:]
        return m, M, mu

    def _radius(self, erased: int) -> int:
        require_few(self._code, erased)
        return self._wanted

    def _plan(self, erased: int) -> Plan:
        n, k, *_ = sizes_of(self._code, erased)

        def plan(radius: int) -> Plan | None:
            if radius > n - k:
                return None
            found = (
                Derivatives(n, k, radius, *self._given)
                if self._given
                else derivatives.cheapest(n, k, radius)
            )
            if not found or found.unknowns() <= n * found.rank():
                return None
            return Differential.plan_with(found, self._strategy)

        what = f"{self._code} with parameters={self._given}" if self._given else self._code
        return within_limit(what, self._strategy, plan, self._wanted)


class Differential(Algebraic):
    name = "hidden derivative"

    @classmethod
    def plan_for(cls, task: Task) -> Plan | None:
        return super().plan_for(task) if task.ceiling > _OVERHEAD else None

    @classmethod
    def plan_at(cls, sizes: Sizes, radius: int, strategy: Strategy) -> Plan | None:
        found = derivatives.cheapest(sizes.n, sizes.k, radius)
        return cls.plan_with(found, strategy) if found else None

    @classmethod
    def plan_with(cls, parameters: Derivatives, strategy: Strategy) -> Plan:
        (n, k, radius, _, M, mu), rank = parameters, parameters.rank()
        choice = strategy.for_several(len(parameters.bounds()), n * rank, k * rank, 2 * k)
        resultant = 2000 * 2**M * M**3 * mu * parameters.bound(0, 0)
        work = choice.time + resultant + _OVERHEAD
        return Plan(cls, radius, work, parameters, choice, strategy=strategy)

    def decode(self, word: Vector, page: Page | None = None) -> Found:
        K, k = self.large.raw.K, self.large.k
        ys = K.zeros((len(self.present), self.pipeline.reencoding.source.conditions.depth, 2))
        ys[:, 0, 0] = self.ordinates(word)
        if H := self._eliminant(self.pipeline.solutions(ys, page)):
            roots = H.y_roots(max_degree=k - 1)
            if page:
                note = "Eliminate $Y_2$ between two solutions. Each near message is a root of this."
                page.add("resultant", note, H)
                page.roots(H, roots, k)
            return self.near(roots, word, page)
        if (every := self._without_each(ys)) is not None:
            if page:
                note = "No resultant is nonzero. Leave out one point at a time, and collect roots."
                page.add("roots", note, every)
            return self.near(every, word, page)
        return self._search(word, page)

    def _shape(self) -> Shape:
        domain, m, bounds = self.large.domain, self.parameters.m, self.parameters.bounds()
        directions = domain.K.from_labels([[[0, 1, 0], [1, 0, 0]], [[0, 0, 1], [0, 0, 0]]])
        conditions = Conditions(domain, list(bounds), directions, m)
        xs, ring = self.large.raw.xs[self.present], ring_in_several(self.large.ring, 2)
        return LocalShape(ring, conditions, xs, np.full(len(xs), m), np.array([*bounds.values()]))

    def _eliminant(self, solutions: Iterator[Matrix]) -> Polynomial | None:
        """Return a nonzero polynomial in X and Y_1 that the solutions generate, if one is found."""
        known = [next(solutions)]
        for pair in self._pairs(known, solutions):
            u, v = map(self._by_derivative, pair)
            if H := min(u, v, key=len)[0] if min(len(u), len(v)) <= 1 else _resultant(u, v):
                return H
        return None

    def _pairs(self, known: list[Matrix], more: Iterator[Matrix]) -> Iterator[Any]:
        K, rng = self.large.raw.K, np.random.default_rng(0)
        if len(self._by_derivative(known[0])) == 1:
            yield known * 2
        known += itertools.islice(more, 1)
        if len(known) == 2:
            yield known
        known += more
        height, width = len(known[0]), max(Q.shape[1] for Q in known)
        flat = np.stack([bivariate.pad(K, Q, height, width).ravel() for Q in known])
        for _ in range(_MIXTURES * (len(known) > 2)):
            pair = vectors.matmul(K, self.large.domain.random(rng, (2, len(known))), flat)
            if not K.is_zero(pair).all(axis=1).any():
                yield pair.reshape(2, height, width)

    def _by_derivative(self, Q: Matrix) -> list[Polynomial]:
        """Return the coefficients of the powers of the derivative, up to the last that is not 0."""
        powers = np.array(self.pipeline.reencoding.source.conditions.monomials)[:, 1]
        last = powers[~self.large.raw.K.is_zero(Q).all(axis=1)].max()
        return [self.large.ring.from_rows(Q[powers == b]) for b in range(last + 1)]

    def _without_each(self, ys: Any) -> list[Polynomial] | None:
        """With A agreements needed, a near message can spare one of any A + 1 points."""
        shape, roots = self.pipeline.reencoding.source, dict[Polynomial, None]()
        if not self.radius:
            return None
        for i in range(len(ys) - self.radius + 1):
            fewer = LocalShape(
                shape.ring, shape.conditions, np.delete(shape.xs, i), shape.orders[1:], shape.bounds
            )
            pipeline = Pipeline.of(fewer, self.choice, np.arange(min(self.large.k, len(ys) - 1)))
            if not (H := self._eliminant(pipeline.solutions(np.delete(ys, i, axis=0)))):
                return None
            roots |= dict.fromkeys(H.y_roots(max_degree=self.large.k - 1))
        return list(roots)

    def _search(self, word: Vector, page: Page | None) -> Found:
        strategy = self.plan.strategy
        task = Task(self.code, len(self.present), self.radius, strategy)
        plan = task.cheapest([ErrorSearch, AgreementSearch, Enumeration])
        if plan is None or plan.work > strategy.max_work:
            raise DecodingError(
                "the solutions for this word have no nonzero resultant, and an exact search is "
                "past max_work; give HiddenDerivative parameters with more spare unknowns"
            )
        erasures = tuple(np.delete(np.arange(self.code.n), self.present).tolist())
        if page:
            page.add("method", "No resultant is nonzero, so search.", plan.method.name)
        return plan.method(self.code, erasures, plan).decode(word)


def _resultant(u: list[Polynomial], v: list[Polynomial]) -> Polynomial:
    """Return the determinant of Bezout's matrix, by minors, so that nothing is divided."""
    size, zero = max(len(u), len(v)) - 1, u[0].ring.zero()
    u, v = (f + [zero] * (size + 1 - len(f)) for f in (u, v))
    minors: dict[tuple[int, ...], Polynomial] = {(): u[0].ring.one()}
    row = [zero] * (size + 1)
    for i in range(size):
        row = [row[j + 1] + u[j + 1] * v[i] - u[i] * v[j + 1] for j in range(size)] + [zero]
        minors = {
            some: sum(
                (
                    (-row[j] if e % 2 else row[j]) * minors[some[:e] + some[e + 1 :]]
                    for e, j in enumerate(some)
                ),
                zero,
            )
            for some in itertools.combinations(range(size), i + 1)
        }
    (determinant,) = minors.values()
    return determinant
