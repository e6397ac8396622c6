"""Unique decoding: Algorithm 1 of the paper, with its failure branch, and a shortcut for it.

The shortcut decodes many words at once, without the lift and the division. A built-in interpolator
returns the least S, whose S_1 is the error locator, so only the error positions need a value.
:func:`verify_batch_shortcut` checks that the two agree.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any

import numpy as np

from .._kernels import correction, products, unique, vectors
from .._kernels.arrays import Array, Flags, Matrix, Vector
from ..codes import Linear
from ..errors import DecodingError
from ..interpolation.solvers import koetter
from ..reencoding.translation import Translation
from ..reencoding.zero_removal import ZeroRemoval
from .algebraic import Algebraic, Interpolating, Sizes, first_step
from .explanation import Page
from .front import UniqueDecoder
from .method import Found, Plan, in_metric
from .planning.strategy import MAX_WORK, InterpolatorChoice, Strategy
from .words import Erasures, patterns, read_words

_KNOWN = (), (Translation,), (Translation, ZeroRemoval)  # the steps that the shortcut can undo
_DIVIDE = "Divide to find the $Y$-root of $Q$: it must be exact, and of degree below {}."


class WelchBerlekamp(UniqueDecoder):
    """Corrects e erasures and up to (n - k - e) // 2 errors among the other positions.

    Each method returns the one codeword within that radius, or raises :class:`DecodingError`.
    A symbol is erased if it is None, or if ``erasures`` lists or marks its position. For an
    :class:`AlternantCode`, n - k is the designed distance less 1.

    :param interpolator: ``"koetter"``, ``"linear"``, ``"lee_osullivan"``, ``"alekhnovich"``,
        ``"auto"``, or a function from an :class:`InterpolationProblem` to a solution.
    :param reencoding: ``"none"``, ``"original"``, ``"revisited"``, ``"prefactor"`` or ``"auto"``.
    :param positions: The k positions to re-encode; the first k by default. An erased one gives way
        to the first position that is free.
    :param max_work: Refuse a problem estimated at more multiplications a word. None is no limit.

    >>> code = ReedSolomonCode(GF(8), 7, 2)
    >>> decoder = WelchBerlekamp(code)
    >>> decoder
    WelchBerlekamp(RS[7, 2] over GF(2^3), radius=2, interpolator='koetter', reencoding='revisited')
    >>> decoder.decode_to_code(bytes([7, 6, 5, 3, 3, 1, 0]))
    (a, a^4, a^6, a^3, a^2, 1, 0)
    >>> decoder.decode_to_message(["a^5", "a^4", None, 0, "a^2", 1, 0], erasures=[3])
    a^6*X + a^5
    """

    def __init__(
        self,
        code: Linear,
        *,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        positions: Iterable[int] | None = None,
        max_work: float | None = MAX_WORK,
    ) -> None:
        self._kind = Division.on(code)
        self._positions = self._kind.read_positions(code, positions)
        super().__init__(code, Strategy(interpolator, reencoding, max_work))

    # The raw layer: see the architecture page of the manual.

    def stages(self, words: Any) -> dict[str, Callable[[], object]]:
        """Return a call for each stage of the shortcut on these words, which runs it alone."""
        method, given = self._method(()), read_words(self._code, words, None)[0]
        if not isinstance(method, Division) or not method.has_shortcut:
            raise ValueError(
                f"stages=True needs a built-in interpolator and a code that lies in a Reed-Solomon "
                f"code of modest length, not {self}; leave it out"
            )
        ys, ordinates = method.reencoded(given)
        solutions = method.interpolated(ordinates)
        return {
            "re-encoding": lambda: method.reencoded(given),
            "interpolation": lambda: method.interpolated(ordinates),
            "recovery": lambda: method.recovered(ys.copy(), ordinates, solutions),
        }

    def _radius(self, erased: int) -> int:
        return int(self._kind.half_radius(self._code, erased))

    def _plan(self, erased: int) -> Plan:
        plan: Plan = self._kind.up_to_half(self._code, self._strategy, erased)
        return plan._replace(positions=self._positions)

    @cached_property
    def _correct(self) -> Any:
        return Shortcut(self._method) if self._kind is Division else super()._correct

    def _failure(self, erasures: Erasures) -> str:
        plain = self._kind is Division and self._correct.kernel  # else a method says why it failed
        radius = self._radius(len(erasures)) if plain else self._method(erasures).radius
        return f"no codeword lies within {in_metric(self._code, 'distance')} {radius} of the word"


def algorithm_1(method: Algebraic, word: Vector, page: Page | None = None) -> Found:
    """Interpolate Q = Q_0 + Q_1 Y through the received points, and return -Q_0 / Q_1.

    The paper leaves out the three ways to fail, each of which gives an empty list here.
    """
    Q = method.pipeline.interpolate(method.ordinates(word), page)
    Q_0, Q_1 = Q.y_coefficients()  # were Q_1 zero, Q_0 would have more roots than its degree
    f, remainder = divmod(-Q_0, Q_1)
    roots = [] if remainder or f.degree() >= method.large.k else [f]
    if page:
        page.add("roots", _DIVIDE.format(method.large.k), roots)
    return method.near(roots, word, page)


class UpToHalf(Interpolating):
    """The plans of unique decoding, in any family."""

    name = "Welch-Berlekamp"

    @classmethod
    def half_radius(cls, code: Linear, erased: int) -> int:
        """Return half the designed distance that the erasures leave."""
        n, k, *_ = cls.sizes(code, erased)
        return (n - k) // 2

    @classmethod
    def plan_at(cls, sizes: Sizes, radius: int, strategy: Strategy) -> Plan | None:
        if 2 * radius > sizes.n - sizes.k:
            return None
        choice = strategy.cheapest_for(parameters := first_step(sizes, radius))
        return Plan(cls, radius, choice.time, parameters, choice)

    @classmethod
    def up_to_half(cls, code: Linear, strategy: Strategy, erased: int) -> Plan:
        """Return the plan for that radius."""
        sizes = cls.sizes(code, erased)
        return cls.affordable(sizes, first_step(sizes, cls.half_radius(code, erased)), strategy)


class Division(UpToHalf, Algebraic):
    """Beside Algorithm 1, it has the three stages of the shortcut, for rows of words."""

    decode = algorithm_1

    @cached_property
    def has_shortcut(self) -> bool:
        """A long code has none, since the shortcut is quadratic."""
        raw, (reencoding, interpolator) = self.large.raw, self.pipeline
        known = bool(interpolator.solve_many) and tuple(map(type, reencoding.steps)) in _KNOWN
        return known and not products.is_long(raw.K, raw.n, self.radius, 8)

    def reencoded(self, words: Matrix) -> tuple[Matrix, Matrix]:
        """Return the values at the present positions, and the ordinates for the interpolator."""
        ys = ordinates = self.large.raw.to_values(self.cover.up(words))
        if len(self.present) < self.code.n:
            ys = ordinates = ys.take(self.present, axis=1)
        for step in self.pipeline.reencoding.steps[-1:]:
            ordinates = step.fused(ys) if isinstance(step, ZeroRemoval) else step.forward(ys)
        return ys, ordinates

    def interpolated(self, ordinates: Matrix) -> Array:
        reencoding, interpolator = self.pipeline
        assert interpolator.solve_many is not None
        return interpolator.solve_many(reencoding.target, ordinates)[0]

    def recovered(self, ys: Matrix, ordinates: Matrix, solutions: Array) -> tuple[Matrix, Flags]:
        """Correct the values in place. Return the codewords, and which of them are answers."""
        ok = correction.correct(self.large.raw.K, ys, solutions, ordinates, self.positions)
        corrected, inside = self.cover.down(self.refilled(ys))
        return corrected, ok & inside


class Shortcut:
    """Corrects words up to half the distance, each with its own erasures.

    :param methods: It gives the method for a pattern of erasures.
    """

    def __init__(self, methods: Callable[[Erasures], Division]) -> None:
        self._methods, plain = methods, methods(())
        self._cover, self.kernel = plain.cover, _in_one_kernel(plain)
        self._is_whole = plain.large is plain.code

    def __call__(self, words: Matrix, ok: Flags, mask: Flags | None) -> None:
        """Correct words in place where that is possible, and set ``ok`` there."""
        corrector, cover = self.kernel, self._cover
        if corrector and self._is_whole:
            corrector(words, ok, mask)
        elif corrector:
            corrector(lifted := cover.up(words).copy(), ok, mask)
            corrected, inside = cover.down(lifted)
            ok &= inside
            words[ok] = corrected[ok]
        else:
            for erasures, rows in patterns(mask, len(words)).items():
                try:
                    method = self._methods(erasures)
                except DecodingError:
                    continue
                corrected, ok[rows] = _skip_the_lift(method, words[rows])
                words[rows] = np.where(ok[rows, None], corrected, words[rows])


def _skip_the_lift(method: Division, words: Matrix) -> tuple[Matrix, Flags]:
    """Return a codeword for each word, and for which words it is the answer."""
    if not method.has_shortcut:
        lists = [algorithm_1(method, word) for word in words]
        pairs = zip(lists, words, strict=True)
        corrected = np.array([found[0] if found else word for found, word in pairs])
        return corrected, np.array(list(map(bool, lists)))
    ys, ordinates = method.reencoded(words)
    return method.recovered(ys, ordinates, method.interpolated(ordinates))


def _in_one_kernel(method: Division) -> unique.Corrector | None:
    """Return the shortcut as one kernel, which also takes erasures, for the default choices."""
    raw, (reencoding, interpolator) = method.large.raw, method.pipeline
    removal = reencoding.steps[-1] if reencoding.steps else None
    if interpolator.function is not koetter or not isinstance(removal, ZeroRemoval):
        return None
    extension, K = removal.translation.extension, raw.K
    if extension.is_long or (reencoding.positions != np.arange(raw.k)).any():
        return None
    divisors, (xs, slots, scales, *_) = raw.to_values(K.ones(raw.n)), method.positions
    matrix = vectors.multiply(K, extension.matrix.T, vectors.negate(K, divisors[: raw.k])).T.copy()
    factors = vectors.multiply(K, removal.z_inverses, divisors[raw.k :])
    constraints = reencoding.target.constraints
    return unique.Corrector(
        K, unique.Plan(matrix, factors, constraints, xs, slots, raw.to_symbols(scales))
    )
