"""Algebraic soft-decision decoding.

See Koetter and Vardy, "Algebraic soft-decision decoding of Reed-Solomon codes" (2003).
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Array, Indices, Vector
from .._support import checks
from .._support.parallel import local_workers, on_threads
from ..codes import Linear
from ..display import Derivation
from ..fields import Word
from ..interpolation import InterpolationProblem, PlaneShape
from ..reencoding import REENCODINGS
from .algebraic import Sizes, cover_of, sizes_of
from .explanation import Page
from .front import Front
from .method import Found, Method, Plan
from .pipeline import Pipeline
from .planning.multiplicities import assign, degree_bounds, read_reliabilities
from .planning.strategy import MAX_WORK, InterpolatorChoice, Strategy
from .results import Batch, Decoding
from .words import Erasures

_LARGEST_ORDER, _LARGEST_BUDGET = 2**16, 10**9


class KoetterVardy(Front):
    """Lists codewords from the reliability of each symbol at each position, the likeliest first.

    ``reliabilities[y, i]`` is the probability that the symbol with label y was sent at position i,
    so the matrix is q by n. Each column is scaled to sum to 1. The *score* of a codeword is the sum
    of the multiplicities of its symbols, and the list has every codeword whose score exceeds
    ``problem(reliabilities).degree_bounds[0]``. It may have others, or be empty.

    For an :class:`AlternantCode`, q is the order of its own field.

    :param budget: The most constraints that the multiplicities may cost, before re-encoding.
        The default is 10 n, the cost of multiplicity 4 everywhere.
    :param reencoding: ``"prefactor"`` re-encodes the k most reliable positions. ``"revisited"``
        cannot apply, since several points may share an x. See also :class:`WelchBerlekamp`.

    >>> code = ReedSolomonCode(GF(16), 15, 7)
    >>> sent = code.encode(bytes([1, 2, 3]))
    >>> received = GaussianChannel(2.0).transmit(code, sent, seed=0)
    >>> (received.word - sent).hamming_weight(), WelchBerlekamp(code).radius
    (5, 4)
    >>> KoetterVardy(code).decode_to_message(received.reliabilities)[0]
    a^4*X^2 + a*X + 1
    """

    soft, _shown = True, ("budget", "interpolator", "reencoding")

    def __init__(
        self,
        code: Linear,
        budget: int | None = None,
        *,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        max_work: float | None = MAX_WORK,
    ) -> None:
        if cover_of(code).small.order > _LARGEST_ORDER:
            raise ValueError(
                f"code is over {code.domain}, too large to list a reliability for each symbol; "
                f"use a field of at most {_LARGEST_ORDER:,} elements, or GuruswamiSudan"
            )
        budget = 10 * code.n if budget is None else budget
        self._budget = checks.integer("budget", budget, 1, _LARGEST_BUDGET)
        super().__init__(code, Strategy(interpolator, reencoding, max_work))

    @property
    def budget(self) -> int:
        """The most constraints that the multiplicities may cost."""
        return self._budget

    def multiplicities(self, reliabilities: Any) -> Indices:
        """Return the q by n matrix of multiplicities, by the greedy rule of Koetter and Vardy."""
        return assign(self._read(reliabilities), self._budget)

    def problem(self, reliabilities: Any) -> InterpolationProblem:
        """Return the interpolation problem, before re-encoding."""
        method: SoftInterpolation = self._method(())
        return method.problem(self._read(reliabilities))[0]

    def decode_to_code(self, reliabilities: Any) -> list[Word]:
        """Return the codewords. Those that are equally likely are sorted by their labels."""
        return self._words(self._decode(self._read(reliabilities)))

    def decode_to_message(self, reliabilities: Any) -> list[Any]:
        """Return their messages, which for a Reed-Solomon code are polynomials."""
        return self._messages(self._decode(self._read(reliabilities)))

    def decode(self, reliabilities: Any) -> list[Decoding]:
        """Return each codeword, with its differences from the word of the likeliest symbols."""
        probabilities = self._read(reliabilities)
        word = self._code.domain.K.from_labels(probabilities.argmax(axis=0))
        return [self._decoding(codeword, word) for codeword in self._decode(probabilities)]

    def decode_many(self, matrices: Iterable[Any], *, n_jobs: int = 1) -> Batch[list[list[Word]]]:
        """Return the list of codewords for each matrix of reliabilities, on ``n_jobs`` threads."""
        items = checks.sequence("matrices", matrices, "matrices of reliabilities")

        def decode(i: int) -> list[Word]:
            return self._words(self._decode(self._read(items[i], f"matrices[{i}]")))

        return Batch.of_lists(list(on_threads(decode, range(len(items)), local_workers(n_jobs))))

    def explain(self, reliabilities: Any, *, steps: bool = False) -> Derivation:
        """Run the algorithm and return every object that it made; see :class:`WelchBerlekamp`."""
        return self._explained(self._read(reliabilities), (), steps)

    def _plan(self, erased: int) -> Plan:
        return SoftInterpolation.affordable(sizes_of(self._code, 0), self._budget, self._strategy)

    def _decode(self, probabilities: Array) -> Found:
        found: Found = self._method(()).decode(probabilities)
        return found

    def _read(self, reliabilities: Any, name: str = "reliabilities") -> Array:
        return read_reliabilities(name, reliabilities, self._code.domain.order, self._code.n)


class SoftInterpolation(Method):
    """Its word is a matrix of probabilities, and its parameter the budget. It has no radius."""

    name = "Koetter-Vardy"

    def __init__(self, code: Linear, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        assert plan.choice is not None
        self.cover, self.budget, self.choice = cover_of(code), plan.parameters, plan.choice

    @classmethod
    def affordable(cls, sizes: Sizes, budget: int, strategy: Strategy) -> Plan:
        """What re-encoding saves depends on the word, so the estimate counts on no saving."""
        methods = [name for name in strategy.methods if REENCODINGS[name].shared_abscissas]
        if not methods:
            raise ValueError(
                f"reencoding={strategy.methods[0]!r} cannot apply to soft decisions, where other "
                "points may share the x of a re-encoded one; use 'prefactor'"
            )
        method = min(methods, key=lambda name: REENCODINGS[name].constraints(*sizes[:2], 1, 1))
        y_degree = len(degree_bounds(budget, max(sizes.k, 2))) - 1
        if not strategy.fits(choice := strategy.cheapest(method, budget, y_degree, budget)):
            raise ValueError(
                f"budget={budget} {strategy.refusal(choice, sizes.element_bytes)}; "
                "lower the budget, or lift the limit with max_work=None"
            )
        return Plan(cls, 0, choice.time, budget, choice)

    def decode(self, word: Array, page: Page | None = None) -> Found:
        """Assign multiplicities, interpolate, find the Y-roots, and rank them by likelihood."""
        large, (problem, positions) = self.cover.code, self.problem(word)
        likeliest = np.sort(np.unique(positions, return_index=True)[1])[: large.k]
        roots = Pipeline.of(problem.shape, self.choice, likeliest).roots(problem.ys, large.k, page)
        if not roots:
            return []

        def rank(codeword: Vector) -> tuple[float, list[int]]:
            labels = self.code.domain.labels(codeword)
            with np.errstate(divide="ignore"):
                return -round(np.log(word[labels, range(large.n)]).sum(), 9), labels

        codewords, inside = self.cover.down(np.array([large.raw.encode(f) for f in roots]))
        return sorted(codewords[inside], key=rank)

    def explained(self, word: Array, page: Page) -> tuple[str, Found]:
        return self.name, self.decode(word, page)

    def problem(self, probabilities: Array) -> tuple[InterpolationProblem, Indices]:
        """Return the problem with its points from the likeliest down, and the position of each."""
        large, matrix = self.cover.code, assign(probabilities, self.budget)
        K, (symbols, positions) = large.domain.K, np.nonzero(matrix)
        order = np.argsort(-probabilities[symbols, positions], kind="stable")
        symbols, positions = symbols[order], positions[order]
        orders = matrix[symbols, positions]
        ys = self.cover.up(self.code.domain.K.from_labels(symbols))
        if large.raw.divisors is not None:
            ys = vectors.multiply(K, ys, large.raw.divisors[positions])
        if large.k > 1:
            bounds = degree_bounds(int((orders * (orders + 1)).sum()) // 2, large.k)
        else:  # a product of powers of Y - y is a solution
            highest = np.zeros(len(ys), np.int64)
            np.maximum.at(highest, np.unique(K.to_labels(ys), return_inverse=True)[1], orders)
            bounds = [0] * (int(highest.sum()) + 1)
        shape = PlaneShape(large.ring, large.raw.xs[positions], orders, np.array(bounds))
        return InterpolationProblem.of(shape, ys), positions
