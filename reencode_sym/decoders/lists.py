"""The decoders that list the codewords within a radius."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import Any, ClassVar

from .._support import checks
from ..codes import Linear, OfVectors
from ..codes.base import any_code
from ..codes.evaluation import Evaluation
from ..errors import DecodingError
from .algebraic import Sizes, sizes_of
from .choices import METHODS
from .front import Lister, read_positions
from .guruswami_sudan import Interpolation
from .method import Method, Plan, Task, by_erasures, require_few
from .planning.counts import HOPELESS, PER_CALL, listing_work
from .planning.parameters import MAX_PARAMETER, Given, johnson_radius
from .planning.strategy import MAX_WORK, InterpolatorChoice, Strategy, largest_that_fits
from .syndromes import SyndromeSearch
from .unique import WelchBerlekamp
from .words import Erasures
from .wu import CurveFitting


class ListDecoder(Lister):
    """Lists exactly the codewords of any linear code within any radius.

    It takes the method with the lowest estimated cost, and refuses at once if that is above
    ``max_work``. With erasures the radius counts errors among the other positions, and the method
    is chosen again. :func:`parameter_table` compares the methods. With the default options,
    :meth:`decode_many` takes a syndrome search in their place, where the batch repays its table.

    :param method: ``"auto"``, or one of ``"Welch-Berlekamp"``, ``"Guruswami-Sudan"``, ``"Wu"``,
        ``"error search"``, ``"agreement search"``, ``"enumeration"``, ``"hidden derivative"`` and
        ``"pruning"``. For a :class:`VectorCode` they are ``"column by column"``,
        ``"Guruswami-Wang"``, ``"unfolding"`` and ``"pruning"``.

    >>> decoder = ListDecoder(ReedSolomonCode(GF(256), 255, 223), radius=18)
    >>> decoder
    ListDecoder(RS[255, 223] over GF(2^8), radius=18, method='error search')
    >>> decoder.decode_to_message([1] * 18 + [0] * 237)
    [0]
    """

    _shown = "radius", "method"

    def __init__(
        self,
        code: Linear | OfVectors,
        radius: int,
        *,
        method: str = "auto",
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        max_work: float | None = MAX_WORK,
    ) -> None:
        any_code("code", code)
        strategy = Strategy(interpolator, reencoding, max_work)
        self._wanted = checks.integer("radius", radius, 0, code.n)
        self._name = checks.option("method", method, ["auto", *(each.name for each in METHODS)])
        super().__init__(code, strategy)

    @property
    def method(self) -> str:
        """The name of the method in use for a word with no erasures."""
        return self._usual.method.name

    def _radius(self, erased: int) -> int:
        require_few(self._code, erased)
        return self._wanted

    def _plan(self, erased: int) -> Plan:
        code, radius, limit = self._code, self._radius(erased), self._strategy.max_work
        kinds = [each for each in METHODS if self._name in ("auto", each.name)]

        def priced(radius: int) -> tuple[Plan | None, float]:
            plan = Task(code, code.n - erased, radius, self._strategy).cheapest(kinds)
            sizes = code.domain.order**code.width, code.n - erased, code.dimension() / code.width
            return plan, plan.work + listing_work(*sizes, radius) if plan else math.inf

        best, work = priced(radius)
        if best and work <= limit:
            return best
        largest = largest_that_fits(radius, lambda t: priced(t)[1] <= min(limit, HOPELESS))
        if best is None:
            raise ValueError(
                f"method={self._name!r} does not reach radius {radius} on {code}; use 'auto'; "
                f"with this method {largest}"
            )
        raise ValueError(
            f"radius {radius} on {code} needs at least {work:.1e} multiplications a word by "
            f"the method {best.method.name!r}, past max_work={limit:.1e}; "
            f"lower the radius, or lift the limit with max_work=None; {largest}"
        )

    def _for_batch(self, erasures: Erasures, count: int) -> Method:
        """A table of syndromes pays for itself over many words of a short code."""
        usual = super()._for_batch(erasures, count)
        if count > 1 and self._name == "auto" and self._strategy.is_default:
            plan = self._search_plan(len(erasures))
            if plan and plan.work + plan.setup / count < usual.plan.work + PER_CALL:
                usual = self._searcher(erasures)
        return usual

    def _search_plan(self, erased: int) -> Any:
        task = Task(self._code, self._code.n - erased, self._wanted, self._strategy)
        return SyndromeSearch.plan_for(task)

    @cached_property
    def _searcher(self) -> Callable[[Erasures], Any]:
        return by_erasures(self._code, self._search_plan)


class _WithMultiplicities(Lister):
    """A decoder of one method, which is given a radius, a pair (s, l), or some of those."""

    _kind: ClassVar[type[Interpolation | CurveFitting]]
    _shown = "radius", "multiplicity", "list_size", "interpolator", "reencoding"

    def __init__(
        self,
        code: Linear,
        radius: int | None = None,
        *,
        multiplicity: int | None = None,
        list_size: int | None = None,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        positions: Iterable[int] | None = None,
        max_work: float | None = MAX_WORK,
    ) -> None:
        sizes, self._positions = sizes_of(code, 0), read_positions(code, positions)
        if radius is None and multiplicity is None and list_size is None:
            is_q_ary = sizes.alphabet == 2 or self._kind is Interpolation
            most = johnson_radius(sizes.n, sizes.k, sizes.alphabet if is_q_ary else None)
            raise TypeError(
                f"give radius= (at most {most} for this code), or multiplicity= and list_size="
            )
        s, size = (
            None if value is None else checks.integer(name, value, 1, MAX_PARAMETER)
            for name, value in (("multiplicity", multiplicity), ("list_size", list_size))
        )
        radius = None if radius is None else checks.integer("radius", radius, 0)
        self._given = Given(radius, s, size)
        super().__init__(code, Strategy(interpolator, reencoding, max_work))

    @property
    def multiplicity(self) -> int:
        """s, the multiplicity at each point of a word with no erasures."""
        return int(self._usual.parameters.multiplicity)

    @property
    def list_size(self) -> int:
        """l, the bound on the Y-degree and so on the length of the list, with no erasures."""
        return int(self._usual.parameters.list_size)

    def _radius(self, erased: int) -> int:
        return int(self._parameters(sizes_of(self._code, erased)).radius)

    def _plan(self, erased: int) -> Plan:
        sizes = sizes_of(self._code, erased)
        plan = self._kind.affordable(sizes, self._parameters(sizes), self._strategy)
        return plan._replace(positions=self._positions)

    def _parameters(self, sizes: Sizes) -> Any:
        given, erased = self._given, self._code.n - sizes.n
        if found := self._kind.complete(sizes, given, self._strategy):
            return found
        if not erased:
            raise self._kind.unreachable(sizes, given)
        lower = (given._replace(radius=t) for t in range((given.radius or 0) - 1, -1, -1))
        best = next(
            filter(None, (self._kind.complete(sizes, g, self._strategy) for g in lower)), None
        )
        reach = "no radius is left; build a decoder with a smaller multiplicity"
        if best:
            reach = (
                f"the largest radius is {best.radius}, not {given.radius}; "
                "build a decoder with a smaller radius"
            )
        raise DecodingError(f"with {erased} erasures {reach}")


class GuruswamiSudan(_WithMultiplicities):
    """Lists exactly the codewords within a radius, which may go up to the Johnson bound.

    Give ``radius``, or ``multiplicity`` and ``list_size``; what is left out is chosen, for the
    largest radius and then the least cost. The other options are those of :class:`WelchBerlekamp`.
    For an :class:`AlternantCode`, a ``radius`` given alone may go up to the q-ary Johnson bound.
    Lists may be empty. All are sorted by the labels of the codewords, so that they line up.

    With erasures, the radius counts errors among the other positions. A ``radius`` that you gave is
    kept, and :class:`DecodingError` is raised if the erasures put it out of reach. Otherwise it
    shrinks: see :meth:`decoding_radius`.

    >>> code = ReedSolomonCode(GF(7), 7, 2)
    >>> decoder = GuruswamiSudan(code, radius=4)
    >>> decoder.multiplicity, decoder.list_size, decoder.reencoding
    (3, 7, 'prefactor')
    >>> decoder.decode_to_message([0, 0, 0, 1, 1, 1, 2])
    [0, 5*X + 2, 1, 4*X + 2]
    """

    _kind = Interpolation


class Sudan(GuruswamiSudan):
    """Guruswami-Sudan decoding with multiplicity 1. The radius is by default the largest possible.

    >>> decoder = Sudan(ReedSolomonCode(GF(16), 15, 3))
    >>> decoder.radius, decoder.list_size
    (8, 3)
    """

    def __init__(
        self,
        code: Linear,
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


class Wu(_WithMultiplicities):
    """Lists the same codewords as :class:`GuruswamiSudan`, and takes the same arguments.

    Where that decoder needs the pair (s, l), this one needs about (l - s, l), so it is the cheaper
    of the two at high rates. ``reencoding`` applies to its first step, which reduces the module of
    Welch and Berlekamp. The interpolator then fits a curve; see :doc:`/derivations/wu`.

    On a binary :class:`AlternantCode`, a ``radius`` given alone may go up to the binary Johnson
    bound, with the interpolator "koetter" or "linear". On others it stops at the ordinary one.

    >>> code = ReedSolomonCode(GF(256), 255, 191)
    >>> decoder = Wu(code, radius=34)
    >>> decoder.multiplicity, decoder.list_size
    (2, 18)
    >>> decoder.decode_to_message([1] * 34 + [0] * 221)
    [0]
    """

    _kind = CurveFitting


def nearest(code: Linear | OfVectors, word: Any) -> Any:
    """Return what :meth:`LinearCode.decode_to_code` does, by trying each radius in turn."""
    if isinstance(code, Linear) and isinstance(code.raw, Evaluation):
        return WelchBerlekamp(code).decode_to_code(word)
    word = list(word) if isinstance(word, Iterator) else word
    lists = (ListDecoder(code, radius).decode_to_code(word) for radius in range(code.n + 1))
    return next(filter(None, lists))[0]
