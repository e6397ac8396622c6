"""The decoder of soft decisions."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from .._kernels.arrays import Array, Indices
from .._support import checks
from .._support.parallel import local_workers, on_threads
from ..codes import Linear
from ..display import Derivation
from ..fields import Word
from ..interpolation import InterpolationProblem
from .algebraic import cover_of, sizes_of
from .front import Front
from .koetter_vardy import SoftInterpolation
from .method import Found, Plan
from .planning.multiplicities import assign, read_reliabilities
from .planning.strategy import MAX_WORK, InterpolatorChoice, Strategy
from .results import Batch, Decoding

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
