"""Algebraic soft-decision decoding."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from .. import _checks
from .._kernels import vectors
from .._kernels.arrays import Array, Indices
from .._parallel import local_workers, on_threads
from ..codes import ReedSolomonCode
from ..display import Derivation
from ..fields import Word
from ..interpolation import InterpolationProblem, Shape
from ..polynomials import Polynomial
from ..reencoding import REENCODINGS, Reencoding
from .base import AlgebraicDecoder, InterpolatorChoice
from .explanation import Page
from .multiplicities import assign, degree_bounds, read_reliabilities
from .pipeline import Pipeline, Record, ignore
from .results import Batch, Decoding, of_lists
from .strategy import MAX_WORK, Strategy

Found = list[tuple[Polynomial, Array]]
_LARGEST_ORDER, _LARGEST_BUDGET = 2**16, 10**9


class KoetterVardy(AlgebraicDecoder):
    """Lists codewords from the reliability of each symbol at each position, the likeliest first.

    ``reliabilities[y, i]`` is the probability that the symbol with label y was sent at position i,
    so the matrix is q by n. Each column is scaled to sum to 1. The *score* of a codeword is the sum
    of the multiplicities of its symbols, and the list has every codeword whose score exceeds
    ``problem(reliabilities).degree_bounds[0]``. It may have others, or be empty.

    :param budget: The most constraints that the multiplicities may cost, before re-encoding.
        The default is 10 n, the cost of multiplicity 4 everywhere.
    :param reencoding: ``"prefactor"`` re-encodes the k most reliable positions. ``"revisited"``
        cannot apply, since several points may share an x. See also :class:`WelchBerlekamp`.

    >>> code = rs.ReedSolomonCode(rs.GF(16), 15, 7)
    >>> sent = code.encode([1, 2, 3])
    >>> received = rs.GaussianChannel(2.0).transmit(code, sent, seed=0)
    >>> int((received.word != sent).sum()), rs.WelchBerlekamp(code).radius
    (5, 4)
    >>> rs.KoetterVardy(code).decode_to_message(received.reliabilities)[0]
    a^4*X^2 + a*X + 1
    """

    soft, _shown = True, ("budget", "interpolator", "reencoding")
    _code: ReedSolomonCode

    def __init__(
        self,
        code: ReedSolomonCode,
        budget: int | None = None,
        *,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        max_work: float | None = MAX_WORK,
    ) -> None:
        self._code = _checks.instance("code", code, ReedSolomonCode)
        self._cover = code.cover
        if code.domain.order > _LARGEST_ORDER:
            raise ValueError(
                f"code is over {code.domain}, too large to list a reliability for each symbol; "
                f"use a field of at most {_LARGEST_ORDER:,} elements, or GuruswamiSudan"
            )
        budget = 10 * code.n if budget is None else budget
        self._budget = budget = _checks.integer("budget", budget, 1, _LARGEST_BUDGET)
        strategy = Strategy(interpolator, reencoding, max_work)
        methods = [name for name in strategy.methods if REENCODINGS[name].shared_abscissas]
        if not methods:
            raise ValueError(
                f"reencoding={reencoding!r} cannot apply to soft decisions, where other points may "
                "share the x of a re-encoded one; use 'prefactor'"
            )
        # What re-encoding saves depends on the word, so the estimate counts on no saving.
        method = min(methods, key=lambda name: REENCODINGS[name].constraints(code.n, code.k, 1, 1))
        y_degree = len(degree_bounds(budget, max(code.k, 2))) - 1
        self._choice = strategy.cheapest(method, budget, y_degree, budget)
        if not strategy.fits(self._choice):
            raise ValueError(
                f"budget={budget} {strategy.refusal(self._choice, code.domain.element_bytes)}; "
                "lower the budget, or lift the limit with max_work=None"
            )

    @property
    def budget(self) -> int:
        """The most constraints that the multiplicities may cost."""
        return self._budget

    def multiplicities(self, reliabilities: Any) -> Indices:
        """Return the q by n matrix of multiplicities, by the greedy rule of Koetter and Vardy."""
        return assign(self._read(reliabilities), self._budget)

    def problem(self, reliabilities: Any) -> InterpolationProblem:
        """Return the interpolation problem, before re-encoding."""
        return self._problem(self._read(reliabilities))[0]

    def decode_to_code(self, reliabilities: Any) -> list[Word]:
        """Return the codewords. Those that are equally likely are sorted by their labels."""
        return self._codewords(self._read(reliabilities))

    def decode_to_message(self, reliabilities: Any) -> list[Polynomial]:
        """Return the polynomials whose codewords they are."""
        return [message for message, _ in self._algorithm(self._read(reliabilities))]

    def decode(self, reliabilities: Any) -> list[Decoding]:
        """Return each codeword, with its differences from the word of the likeliest symbols."""
        probabilities = self._read(reliabilities)
        word = self._code.domain.K.from_labels(probabilities.argmax(axis=0))
        return [self._decoding(codeword, word) for _, codeword in self._algorithm(probabilities)]

    def decode_many(self, matrices: Iterable[Any], *, n_jobs: int = 1) -> Batch[list[list[Word]]]:
        """Return the list of codewords for each matrix of reliabilities, on ``n_jobs`` threads."""

        def work(item: tuple[int, Any]) -> list[Word]:
            return self._codewords(self._read(item[1], f"matrices[{item[0]}]"))

        items = enumerate(_checks.sequence("matrices", matrices, "matrices of reliabilities"))
        return of_lists(list(on_threads(work, items, local_workers(n_jobs))))

    def explain(self, reliabilities: Any, *, steps: bool = False) -> Derivation:
        """Run the algorithm and return every object that it made; see :class:`WelchBerlekamp`."""
        page = Page(self._code, _checks.flag("steps", steps))
        found = self._algorithm(self._read(reliabilities), page.record)
        return page.finish("Koetter-Vardy", self._code, [message for message, _ in found])

    def _algorithm(self, probabilities: Array, record: Record = ignore) -> Found:
        """Assign multiplicities, interpolate, find the Y-roots, and rank them by likelihood."""
        code, (problem, positions) = self._code, self._problem(probabilities)
        likeliest = np.sort(np.unique(positions, return_index=True)[1])[: code.k]
        reencoding = Reencoding(problem.shape, self._choice.reencoding, likeliest)
        Q = Pipeline(reencoding, self._choice.interpolator).interpolate(problem.ys, record)
        roots = Q.y_roots(max_degree=code.k - 1)
        record("roots", roots)

        def rank(pair: tuple[Polynomial, Array]) -> tuple[float, list[int]]:
            labels = code.domain.labels(pair[1])
            with np.errstate(divide="ignore"):
                return -round(np.log(probabilities[labels, range(code.n)]).sum(), 9), labels

        return sorted(((f, code.raw.encode(f)) for f in roots), key=rank)

    def _codewords(self, probabilities: Array) -> list[Word]:
        return [self._code.domain.wrap(codeword) for _, codeword in self._algorithm(probabilities)]

    def _read(self, reliabilities: Any, name: str = "reliabilities") -> Array:
        return read_reliabilities(name, reliabilities, self._code.domain.order, self._code.n)

    def _problem(self, probabilities: Array) -> tuple[InterpolationProblem, Indices]:
        """Return the problem with its points from the likeliest down, and the position of each."""
        code, K, matrix = self._code, self._code.domain.K, assign(probabilities, self._budget)
        symbols, positions = np.nonzero(matrix)
        order = np.argsort(-probabilities[symbols, positions], kind="stable")
        symbols, positions = symbols[order], positions[order]
        orders, ys = matrix[symbols, positions], K.from_labels(symbols)
        if code.raw.divisors is not None:
            ys = vectors.multiply(K, ys, code.raw.divisors[positions])
        if code.k > 1:
            bounds = degree_bounds(int((orders * (orders + 1)).sum()) // 2, code.k)
        else:  # a product of powers of Y - y is a solution
            labels, highest = K.to_labels(ys).astype(np.int64), np.zeros(len(matrix), np.int64)
            np.maximum.at(highest, labels, orders)
            bounds = [0] * (int(highest.sum()) + 1)
        shape = Shape(code.ring, code.raw.xs[positions], orders, np.array(bounds))
        return InterpolationProblem.of(shape, ys), positions
