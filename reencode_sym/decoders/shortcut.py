"""Algorithm 1 for many words at once, without its lift and its division.

A built-in interpolator returns the least S, whose S_1 is the error locator, so only the error
positions need a value. :func:`verify_batch_shortcut` checks that the two agree.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .._kernels import correction, products, unique, vectors
from .._kernels.arrays import Flags, Matrix
from ..errors import DecodingError
from ..interpolation.koetter import koetter
from ..reencoding.translation import Translation
from ..reencoding.zero_removal import ZeroRemoval
from .welch_berlekamp import Division, algorithm_1
from .words import Erasures, patterns

_KNOWN = (), (Translation,), (Translation, ZeroRemoval)  # the steps that the shortcut can undo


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
    raw, (reencoding, interpolator) = method.large.raw, method.pipeline
    known = tuple(map(type, reencoding.steps)) in _KNOWN
    if not interpolator.solve_many or not known or products.is_long(raw.K, raw.n, method.radius, 8):
        lists = [algorithm_1(method, word) for word in words]
        pairs = zip(lists, words, strict=True)
        corrected = np.array([found[0] if found else word for found, word in pairs])
        return corrected, np.array(list(map(bool, lists)))
    ys = ordinates = raw.to_values(method.cover.up(words))
    if len(method.present) < raw.n:
        ys = ordinates = ys.take(method.present, axis=1)
    for step in reencoding.steps[-1:]:
        ordinates = step.fused(ys) if isinstance(step, ZeroRemoval) else step.forward(ys)
    solutions, _ = interpolator.solve_many(reencoding.target, ordinates)
    ok = correction.correct(raw.K, ys, solutions, ordinates, method.positions)
    corrected, inside = method.cover.down(method.refilled(ys))
    return corrected, ok & inside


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
