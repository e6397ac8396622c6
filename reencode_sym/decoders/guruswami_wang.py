"""List decoding of folded and multiplicity codes, with a Q that is linear in the Y.

See Guruswami and Wang, "Linear-algebraic list decoding for variants of Reed-Solomon codes" (2013).
"""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .._kernels import bivariate, linear, vectors
from .._kernels.arrays import Array, Matrix
from .._kernels.contexts import Context
from .._support import checks
from ..codes import Folded, PolynomialCode
from ..errors import DecodingError
from ..interpolation.local import Conditions, of_total_degree
from ..interpolation.local_shape import LocalShape
from ..interpolation.reading import ring_in_several
from .explanation import Page
from .front import Lister
from .method import Found, Method, Plan, Task, require_few, within_limit
from .pipeline import Pipeline
from .planning.counts import PER_CALL
from .planning.strategy import MAX_WORK, InterpolatorChoice, Strategy
from .pruning import pruned, pruning_work, solutions
from .words import Erasures


class GuruswamiWang(Lister):
    """Lists the codewords of a folded or a multiplicity code within a radius.

    It interpolates Q = A_0 + A_1 Y_1 + ... + A_s Y_s, whose roots form an affine space, and then
    prunes that space. The other arguments are those of :class:`WelchBerlekamp`. With erasures the
    radius counts errors among the other symbols. In characteristic below k, the space of a
    multiplicity code may be too large to prune within ``max_work``. It then raises
    :class:`DecodingError`.

    :param radius: By default, the largest that it reaches. That falls with each erasure; see
        :meth:`decoding_radius`.
    :param variables: s, from 1 to the width of a symbol. By default, the least that reaches it.

    >>> code = FoldedReedSolomonCode(GF(257), 16, 64, 16)
    >>> [GuruswamiWang(code, variables=s).radius for s in (1, 2, 3)]
    [6, 7, 8]
    >>> GuruswamiWang(code).decode_to_message([[1] * 16] * 8 + [[0] * 16] * 8)
    [0, 1]
    """

    _shown = "radius", "variables", "interpolator", "reencoding"

    def __init__(
        self,
        code: PolynomialCode,
        radius: int | None = None,
        *,
        variables: int | None = None,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        max_work: float | None = MAX_WORK,
    ) -> None:
        if not isinstance(code, PolynomialCode):
            raise TypeError(
                "code must be a FoldedReedSolomonCode or a MultiplicityCode, not "
                f"{checks.brief(code)}; ListDecoder takes any code"
            )
        self._wanted = None if radius is None else checks.integer("radius", radius, 0)
        self._s = (
            None if variables is None else checks.integer("variables", variables, 1, code.width)
        )
        super().__init__(code, Strategy(interpolator, reencoding, max_work))

    @property
    def variables(self) -> int:
        """s, the number of Y for a word with no erasures."""
        return int(self._usual.parameters.s)

    def _options(self, erased: int) -> list[Windows]:
        require_few(self._code, erased)
        every = windows(self._code, self._code.n - erased)
        return [each for each in every if self._s in (None, each.s)]

    def _radius(self, erased: int) -> int:
        largest = max(each.radius for each in self._options(erased))
        if largest < (self._wanted or 0):
            reach = f"the largest radius is {largest}" if largest >= 0 else "lower it"
            given = f"radius={self._wanted}" if largest >= 0 else f"variables={self._s}"
            raise ValueError(
                f"{given} is out of reach on {self._code}; {reach}, "
                "and ListDecoder may reach further"
            )
        return largest if self._wanted is None else self._wanted

    def _plan(self, erased: int) -> Plan:
        def plan(radius: int) -> Plan:
            task = Task(self._code, self._code.n - erased, radius, self._strategy)
            least = next(each for each in self._options(erased) if each.radius >= radius)
            return LinearInterpolation.plan_with(task, least)

        return within_limit(self._code, self._strategy, plan, self._radius(erased))


class Windows(NamedTuple):
    """n symbols of m entries, read through windows of s. Each window gives one condition."""

    n: int
    m: int
    k: int
    s: int

    @property
    def count(self) -> int:  # type: ignore[override]
        """The number of windows in a symbol."""
        return self.m - self.s + 1

    @property
    def radius(self) -> int:
        """The largest radius that leaves more unknowns than conditions, or -1."""
        d = (self.n * self.count - self.k + 1) // (self.s + 1)
        return self.n - (d + self.k - 1) // self.count - 1 if d >= 0 else -1

    def bounds(self, radius: int) -> list[int]:
        """Return the bounds on A_0, ..., A_s that make each near message a root."""
        top = (self.n - radius) * self.count - 1
        return [top, *[top - self.k + 1] * self.s]


def windows(code: PolynomialCode, n: int) -> list[Windows]:
    return [Windows(n, code.width, code.k, s) for s in range(1, code.width + 1)]


class LinearInterpolation(Method):
    name = "Guruswami-Wang"

    def __init__(self, code: PolynomialCode, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        self._K: Context = code.domain.K
        assert plan.choice is not None
        self._is_folded, K = isinstance(code, Folded), self._K
        self.windows: Windows = plan.parameters
        s, count = self.windows.s, self.windows.count
        if self._is_folded:  # each window is a point
            points = self.code.unfolded().raw.xs.reshape(code.n, code.width)
            xs, order = points[self.present, :count].ravel(), 1
        else:  # each symbol is a piece of a curve
            xs, order = self.code.xs[self.present], count
        conditions = Conditions(code.domain, of_total_degree(s, 1), K.zeros((0, s, 1)), order)
        bounds, ring = np.array(self.windows.bounds(self.radius)), ring_in_several(code.ring, s)
        shape = LocalShape(ring, conditions, xs, np.full(len(xs), order), bounds)
        self.pipeline = Pipeline.of(shape, plan.choice, np.arange(-(-code.k // order)))

    @classmethod
    def plan_for(cls, task: Task) -> Plan | None:
        if not isinstance(code := task.code, PolynomialCode):
            return None
        reaching = (each for each in windows(code, task.n) if each.radius >= task.radius)
        return next((cls.plan_with(task, each) for each in reaching), None)

    @classmethod
    def plan_with(cls, task: Task, windows: Windows) -> Plan:
        (n, m, k, s), count = windows, windows.n * windows.count
        choice = task.strategy.for_several(s + 1, count, k, k)
        pruning = (task.radius + 1) * (s > 1) * (PER_CALL + s * n * m * m)
        work = choice.time + k * k * count + 5 * PER_CALL + pruning
        return Plan(cls, task.radius, work, windows, choice, strategy=task.strategy)

    def ordinates(self, word: Matrix) -> Array:
        """Return, by point, power of t and variable, what a symbol says of each Y."""
        ys = sliding_window_view(word[self.present], self.windows.s, axis=1)
        if self._is_folded:
            return ys.reshape(-1, 1, self.windows.s)
        flat = vectors.multiply(self._K, ys.reshape(len(ys), -1), self._binomials)
        return flat.reshape(ys.shape)

    def decode(self, word: Matrix, page: Page | None = None) -> Found:
        code, K = self.code, self._K
        roots: Any = None
        for number, Q in enumerate(self.pipeline.solutions(self.ordinates(word), page)):
            equations = self._equations(Q)
            if number:
                roots = solutions(K, vectors.matmul(K, _projective(K, roots), equations), roots)
            else:
                roots = _affine(K, linear.relations(K, equations))
            # In small characteristic one solution may leave too many roots, and others cut them.
            if roots is None or len(roots) <= self.windows.s:
                break
        if page:
            found = [] if roots is None else list(map(code.ring.line.from_vector, roots))
            note = "The roots of $Q$ are the last of these plus any combination of the others."
            page.add("roots", note, found)
        if roots is None:
            return []
        space = code.from_data(roots)
        if len(space) > self.windows.s:
            self._require_affordable(space[:-1])
        return pruned(code.domain, space, word, self.present, self.radius)

    def _require_affordable(self, directions: Array) -> None:
        gain = max(len(linear.pivots(self._K, directions[:, i])) for i in self.present)
        levels, limit = -(-len(directions) // gain), self.plan.strategy.max_work
        if (work := pruning_work(self.radius, levels, directions.size * gain)) > limit:
            raise DecodingError(
                f"for this word the roots form a space of dimension {len(directions)}, and pruning "
                f"it needs about {work:.1e} multiplications, past max_work={limit:.1e}; lower the "
                "radius, or lift the limit with max_work=None"
            )

    def _equations(self, Q: Matrix) -> Matrix:
        """Return the coefficients of the sum of A_j Y_j for each message X^i, then of A_0."""
        K, (_, _, k, s) = self._K, self.windows
        A = bivariate.trim(K, Q[1:])
        lags = [0 if self._is_folded else j for j in range(s)]  # a derivative lowers the degree
        shifted = K.zeros((s, A.shape[1] + s))
        for j, row in enumerate(A):
            shifted[j, s - lags[j] :][: len(row)] = row
        width = max(shifted.shape[1] + k, Q.shape[1] + s)
        skewed = K.zeros((k + 1, width + 1))  # read in shorter rows, row i moves i places on
        skewed[:k, : shifted.shape[1]] = vectors.matmul(K, self._factors, shifted)
        out = skewed.ravel()[: (k + 1) * width].reshape(k + 1, width)
        out[k, s : s + Q.shape[1]] = Q[0]
        return out

    @cached_property
    def _factors(self) -> Matrix:
        """The coefficient of what Y_j stands for, if the message is X^i."""
        domain, (_, _, k, s) = self.code.domain, self.windows
        if self._is_folded:
            xs = self.code.unfolded().raw.xs
            return np.stack([vectors.powers(domain.K, x, k) for x in xs[:s]], axis=1)
        return self._K.from_labels(
            [[math.comb(i, j) % domain.p for j in range(s)] for i in range(k)]
        )

    @cached_property
    def _binomials(self) -> Array:
        domain, pairs = self.code.domain, np.ndindex(self.windows.count, self.windows.s)
        return self._K.from_labels([math.comb(u + j, u) % domain.p for u, j in pairs])


def _affine(K: Context, relations: Matrix) -> Matrix | None:
    """Undo :func:`_projective`, or return None if the last coordinate is 0 throughout."""
    return relations[:, :-1].copy() if len(relations) and not K.is_zero(relations[-1, -1]) else None


def _projective(K: Context, space: Matrix) -> Matrix:
    """Append to an affine space a coordinate that is 1 in its last row, and 0 in the others."""
    rows = bivariate.pad(K, space, len(space), space.shape[1] + 1)
    rows[-1, -1] = K.one
    return rows
