"""The cheapest exact list decoder for a code and a radius."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator
from typing import NamedTuple

from .. import _checks
from ..codes import LinearCode
from . import searches, wu
from .base import InterpolatorChoice
from .guruswami_sudan import Interpolation, cheapest_parameters
from .hard import Lister, require_few
from .parameters import Parameters
from .searches import AgreementSearch, Enumeration, ErrorSearch
from .setups import Algebraic, Setup
from .strategy import MAX_WORK, Choice, Strategy
from .welch_berlekamp import Shortcut
from .words import Erasures

METHODS = [
    kind.method
    for kind in (
        Shortcut,
        Interpolation,
        wu.CurveFitting,
        ErrorSearch,
        AgreementSearch,
        Enumeration,
    )
]
_PER_CODEWORD = 2000  # the cost of each symbol of a list, in multiplications


class Option(NamedTuple):
    """A method that applies, its estimated multiplications for one word, and how to prepare it."""

    method: str
    work: float
    prepare: Callable[[], Setup]


class ListDecoder(Lister):
    """Lists exactly the codewords of any linear code within any radius.

    It takes the method with the lowest estimated cost, and refuses at once if that is above
    ``max_work``. With erasures the radius counts errors among the other positions, and the method
    is chosen again. :func:`parameter_table` compares the methods.

    :param method: ``"auto"``, or one of ``"Welch-Berlekamp"``, ``"Guruswami-Sudan"``, ``"Wu"``,
        ``"error search"``, ``"agreement search"`` and ``"enumeration"``.

    >>> decoder = rs.ListDecoder(rs.ReedSolomonCode(rs.GF(256), 255, 223), radius=18)
    >>> decoder
    ListDecoder(RS[255, 223] over GF(2^8), radius=18, method='error search')
    >>> decoder.decode_to_message([1] * 18 + [0] * 237)
    [0]
    """

    _shown = "radius", "method"

    def __init__(
        self,
        code: LinearCode,
        radius: int,
        *,
        method: str = "auto",
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        max_work: float | None = MAX_WORK,
    ) -> None:
        self._code, self._strategy = (
            _checks.instance("code", code, LinearCode),
            Strategy(interpolator, reencoding, max_work),
        )
        self._radius = _checks.integer("radius", radius, 0, code.n)
        self._method = _checks.option("method", method, ["auto", *METHODS])
        if code.cover:
            self._cover = code.cover
        self._setup(())

    @property
    def interpolator(self) -> str:
        """The name of the interpolator in use for a word with no erasures, or "none"."""
        setup = self._setup(())
        return setup.choice.interpolator.name if isinstance(setup, Algebraic) else "none"

    @property
    def reencoding(self) -> str:
        """The name of the re-encoding in use for a word with no erasures."""
        setup = self._setup(())
        return setup.choice.reencoding if isinstance(setup, Algebraic) else "none"

    @property
    def method(self) -> str:
        """The name of the method in use for a word with no erasures."""
        return str(self._setup(()).method)

    def decoding_radius(self, erasures: int = 0) -> int:
        """Return the radius, which erasures do not change."""
        require_few(self._code, _checks.integer("erasures", erasures, 0, self._code.n))
        return self._radius

    def _prepare(self, erasures: Erasures) -> Setup:
        code, radius = self._code, self._radius
        if erasures:
            require_few(code, len(erasures))
        found = [
            option for option in self._options(erasures) if self._method in ("auto", option.method)
        ]
        if not found:
            raise ValueError(
                f"method={self._method!r} does not reach radius {radius} on {code}; use 'auto'"
            )
        best, n = min(found, key=lambda option: option.work), code.n - len(erasures)
        work = best.work + _PER_CODEWORD * n * searches.expected_list(
            code.domain.order, n, code.k, radius
        )
        if work > self._strategy.max_work:
            raise ValueError(
                f"radius {radius} on {code} needs at least {work:.1e} multiplications a word by "
                f"the method {best.method!r}, past max_work={self._strategy.max_work:.1e}; "
                "lower the radius, or lift the limit with max_work=None"
            )
        return best.prepare()

    def _options(self, erasures: Erasures) -> Iterator[Option]:
        code, radius, n = self._code, self._radius, self._code.n - len(erasures)
        if code.cover:
            options = algebraic_options(
                n, self._cover.code.k, radius, self._strategy, self._cover.alphabet
            )
            for kind, work, parameters, choice in options:
                prepare = functools.partial(kind, self._cover, erasures, parameters, choice, [])
                searching = bool(code.cover.alphabet) and kind in (ErrorSearch, AgreementSearch)
                large = self._cover.code  # a search meets every near word of the cover
                found = searches.expected_list(large.domain.order, n, large.k, radius)
                yield Option(kind.method, work + _PER_CODEWORD * n * found * searching, prepare)
        q, k = code.domain.order, code.k
        work = (
            Enumeration.work(q, code.n, k, radius + len(erasures))
            + code.n * k * k
            + 40 * q * bool(radius)
        )
        yield Option(
            Enumeration.method, min(work, 2**1000), lambda: Enumeration(code, erasures, radius)
        )


def algebraic_options(
    n: int, k: int, radius: int, strategy: Strategy, q: int | None = None
) -> Iterator[tuple[type[Algebraic], int, Parameters, Choice]]:
    """Yield each method that works in an [n, k] code, or its subcode over GF(q), and its cost."""
    if radius > n - k:
        return
    plain = Parameters(n, k, radius, 1, 1)
    first = strategy.cheapest_for(plain)
    if 2 * radius <= n - k:
        yield Shortcut, first.time, plain, first
    if (parameters := cheapest_parameters(n, k, radius, q)) and strategy.applies(parameters):
        choice = strategy.cheapest_for(parameters)
        yield Interpolation, choice.time + 1, parameters, choice
    if parameters := wu.complete(n, k, radius, None, None):
        choice = wu.choose(strategy, parameters)
        yield wu.CurveFitting, first.time + choice.time, parameters, choice
    for kind in (ErrorSearch, AgreementSearch):
        yield kind, first.time + min(kind.work(n, k, radius), 2**1000), plain, first
