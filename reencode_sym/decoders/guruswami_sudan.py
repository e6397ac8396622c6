"""List decoding: Algorithm 2 of the paper."""

from __future__ import annotations

from collections.abc import Iterable

from .. import _checks
from .._kernels.arrays import Vector
from ..codes import LinearCode
from ..errors import DecodingError
from . import parameters as calculators
from .base import InterpolatorChoice, cover_of
from .hard import Lister
from .parameters import MAX_PARAMETER, Parameters
from .pipeline import Record, ignore
from .setups import Algebraic, Found
from .strategy import MAX_WORK, Strategy


def algorithm_2(setup: Algebraic, word: Vector, record: Record = ignore) -> Found:
    """Take the received points, interpolate, find the Y-roots, and keep those that are near."""
    Q = setup.pipeline.interpolate(setup.ordinates(word), record)
    roots = Q.y_roots(max_degree=setup.code.k - 1)
    record("roots", roots)
    return setup.near(roots, word, record)


class Interpolation(Algebraic):
    method, decode = "Guruswami-Sudan", algorithm_2


def cheapest_parameters(n: int, k: int, radius: int, q: int | None) -> Parameters | None:
    """Return parameters for a radius. For a subcode over GF(q), they may use all q symbols."""
    found = [calculators.complete(n, k, radius, None, None)]
    if q and radius > (n - k) // 2:
        found.append(calculators.over_subfield(n, k, radius, q))
    return min(
        filter(None, found), key=lambda p: p.y_degree * p.constraint_count() ** 2, default=None
    )


class GuruswamiSudan(Lister):
    """Lists exactly the codewords within a radius, which may go up to the Johnson bound.

    Give ``radius``, or ``multiplicity`` and ``list_size``; what is left out is chosen, for the
    largest radius and then the least cost. The other options are those of :class:`WelchBerlekamp`.
    For an :class:`AlternantCode`, a ``radius`` given alone may go up to the q-ary Johnson bound.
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

    _setup_type: type[Algebraic] = Interpolation
    _shown = "radius", "multiplicity", "list_size", "interpolator", "reencoding"

    def __init__(
        self,
        code: LinearCode,
        radius: int | None = None,
        *,
        multiplicity: int | None = None,
        list_size: int | None = None,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        positions: Iterable[int] | None = None,
        max_work: float | None = MAX_WORK,
    ) -> None:
        self._cover = cover_of(code)
        n, k = code.n, self._cover.code.k
        if radius is None and multiplicity is None and list_size is None:
            raise TypeError(
                f"give radius= (at most {calculators.johnson_radius(n, k)} for this code), "
                "or multiplicity= and list_size="
            )
        s, size = (
            None if value is None else _checks.integer(name, value, 1, MAX_PARAMETER)
            for name, value in (("multiplicity", multiplicity), ("list_size", list_size))
        )
        self._given = None if radius is None else _checks.integer("radius", radius, 0), s, size
        if self._complete(n, *self._given) is None:
            raise self._unreachable(n, k)
        super().__init__(code, Strategy(interpolator, reencoding, max_work), positions)

    @property
    def multiplicity(self) -> int:
        """s, the multiplicity at each point of a word with no erasures."""
        return self._parameters.multiplicity

    @property
    def list_size(self) -> int:
        """l, the bound on the Y-degree and so on the length of the list, with no erasures."""
        return self._parameters.list_size

    def _complete(
        self, n: int, radius: int | None, s: int | None, size: int | None
    ) -> Parameters | None:
        if radius is not None and s is None and size is None:
            return cheapest_parameters(n, self._cover.code.k, radius, self._cover.alphabet)
        return calculators.complete(n, self._cover.code.k, radius, s, size)

    def _unreachable(self, n: int, k: int) -> ValueError:
        (radius, s, size), q = self._given, self._cover.alphabet
        if q and not (s or size):
            return ValueError(
                f"radius={radius} is out of reach, as the q-ary Johnson bound of this code is "
                f"{calculators.johnson_radius(n, k, q)}; use ListDecoder, which takes any radius"
            )
        calculators.check_radius(n, k, radius or 0)
        return calculators.unreachable(n, k, *self._given)

    def _parameters_at(self, n: int) -> Parameters:
        radius, s, size = self._given
        if found := self._complete(n, radius, s, size):
            return found
        best = self._complete(n, None, s, size)
        reach = (
            f"the largest radius is {best.radius}, not {radius}" if best else "no radius is left"
        )
        raise DecodingError(
            f"with {self._code.n - n} erasures {reach}; build a decoder with a smaller "
            + ("radius" if best else "multiplicity")
        )


class Sudan(GuruswamiSudan):
    """Guruswami-Sudan decoding with multiplicity 1. The radius is by default the largest possible.

    >>> decoder = rs.Sudan(rs.ReedSolomonCode(rs.GF(16), 15, 3))
    >>> decoder.radius, decoder.list_size
    (8, 3)
    """

    def __init__(
        self,
        code: LinearCode,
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
