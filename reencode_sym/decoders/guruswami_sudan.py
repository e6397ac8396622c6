"""List decoding: Algorithm 2 of the paper."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import galois

from .. import _checks
from .._kernels.arrays import Matrix, Vector
from ..codes import ReedSolomonCode
from ..errors import DecodingError
from ..polynomials import Polynomial
from . import parameters as calculators
from .base import InterpolatorChoice
from .hard import Found, HardDecoder, Setup
from .parameters import MAX_PARAMETER, Parameters
from .pipeline import Record, ignore
from .results import Batch, Decoding, of_lists
from .strategy import MAX_WORK, Strategy
from .words import read_word, read_words


def algorithm_2(setup: Setup, word: Vector, record: Record = ignore) -> Found:
    """Take the received points, interpolate, find the Y-roots, and keep those that are near."""
    ys = setup.ordinates(word)
    Q = setup.pipeline.interpolate(ys, record)
    roots = Q.y_roots(max_degree=setup.code.k - 1)
    record("roots", roots)
    return setup.within_radius(roots, word, record)


class GuruswamiSudan(HardDecoder):
    """Lists exactly the codewords within a radius, which may go up to the Johnson bound.

    Give ``radius``, or ``multiplicity`` and ``list_size``; what is left out is chosen, for the
    largest radius and then the least cost. The other options are those of :class:`WelchBerlekamp`.
    Lists may be empty. All are sorted by the labels of the codewords, so that they line up.

    With erasures, the radius counts errors among the other positions. A ``radius`` that you gave is
    kept, and :class:`DecodingError` is raised if the erasures put it out of reach. Otherwise it
    shrinks: see :meth:`decoding_radius`.

    >>> code = rs.ReedSolomonCode(rs.GF(7), 7, 2)
    >>> decoder = rs.GuruswamiSudan(code, radius=4)
    >>> decoder.multiplicity, decoder.list_size, decoder.reencoding
    (3, 7, 'prefactor')
    >>> decoder.decode_to_message([0, 0, 0, 1, 1, 1, 2])
    [0, 5*X + 2, 1, 4*X + 2]
    """

    _algorithm, _shown = staticmethod(algorithm_2), ("radius", "multiplicity", "list_size")

    def __init__(
        self,
        code: ReedSolomonCode,
        radius: int | None = None,
        *,
        multiplicity: int | None = None,
        list_size: int | None = None,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        positions: Iterable[int] | None = None,
        max_work: float | None = MAX_WORK,
    ) -> None:
        n, k = _checks.instance("code", code, ReedSolomonCode).n, code.k
        if radius is None and multiplicity is None and list_size is None:
            raise TypeError(
                f"give radius= (at most {calculators.johnson_radius(n, k)} for this code), "
                "or multiplicity= and list_size="
            )
        s, size = (
            None if value is None else _checks.integer(name, value, 1, MAX_PARAMETER)
            for name, value in (("multiplicity", multiplicity), ("list_size", list_size))
        )
        self._given = (None if radius is None else calculators.check_radius(n, k, radius), s, size)
        if calculators.complete(n, k, *self._given) is None:
            raise calculators.unreachable(n, k, *self._given)
        super().__init__(code, Strategy(interpolator, reencoding, max_work), positions)

    @property
    def multiplicity(self) -> int:
        """s, the multiplicity at each point of a word with no erasures."""
        return self._parameters.multiplicity

    @property
    def list_size(self) -> int:
        """l, the bound on the Y-degree and so on the length of the list, with no erasures."""
        return self._parameters.list_size

    def decode_to_code(
        self, word: Any, erasures: Iterable[int] | None = None
    ) -> list[galois.FieldArray]:
        """Return the codewords."""
        return [self._code.domain.wrap(codeword) for _, codeword in self._decode(word, erasures)]

    def decode_to_message(
        self, word: Any, erasures: Iterable[int] | None = None
    ) -> list[Polynomial]:
        """Return the polynomials whose codewords they are."""
        return [message for message, _ in self._decode(word, erasures)]

    def decode(self, word: Any, erasures: Iterable[int] | None = None) -> list[Decoding]:
        """Return each codeword with its data, and the positions and values of its errors."""
        symbols, erased = read_word(self._code, word, erasures)
        found = algorithm_2(self._setup(erased), symbols)
        return [self._decoding(codeword, symbols, erased) for _, codeword in found]

    def decode_many(
        self, words: Any, erasures: Any = None, *, n_jobs: int = 1
    ) -> Batch[list[list[galois.FieldArray]]]:
        """Decode many words; see :meth:`WelchBerlekamp.decode_many`. A failure is an empty list."""

        def work(setup: Setup, chunk: Matrix) -> list[galois.FieldArray]:
            return [
                self._code.domain.wrap(codeword) for _, codeword in algorithm_2(setup, chunk[0])
            ]

        matrix, groups = read_words(self._code, words, erasures)
        found = {
            rows[0]: result for rows, result in self._in_chunks(work, matrix, groups, 1, n_jobs)
        }
        lists = [found.get(i, []) for i in range(len(matrix))]
        return of_lists(lists)

    def _parameters_at(self, n: int) -> Parameters:
        k, (radius, s, size) = self._code.k, self._given
        if found := calculators.complete(n, k, radius, s, size):
            return found
        best = calculators.complete(n, k, None, s, size)
        reach = (
            f"the largest radius is {best.radius}, not {radius}" if best else "no radius is left"
        )
        raise DecodingError(
            f"with {self._code.n - n} erasures {reach}; build a decoder with a smaller "
            + ("radius" if best else "multiplicity")
        )

    def _decode(self, word: Any, erasures: Iterable[int] | None) -> Found:
        symbols, erased = read_word(self._code, word, erasures)
        return algorithm_2(self._setup(erased), symbols)


class Sudan(GuruswamiSudan):
    """Guruswami-Sudan decoding with multiplicity 1. The radius is by default the largest possible.

    >>> decoder = rs.Sudan(rs.ReedSolomonCode(rs.GF(16), 15, 3))
    >>> decoder.radius, decoder.list_size
    (8, 3)
    """

    def __init__(
        self,
        code: ReedSolomonCode,
        radius: int | None = None,
        *,
        list_size: int | None = None,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        positions: Iterable[int] | None = None,
        max_work: float | None = MAX_WORK,
    ) -> None:
        super().__init__(
            code,
            radius,
            multiplicity=1,
            list_size=list_size,
            interpolator=interpolator,
            reencoding=reencoding,
            positions=positions,
            max_work=max_work,
        )
