"""The decoder that chooses among all the methods."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

from .._support import checks
from ..codes import Linear, OfVectors
from ..codes.base import any_code
from .algebraic import Algebraic, Sizes
from .by_parts import ByColumns, Unfolding
from .enumeration import Enumeration
from .front import Lister
from .guruswami_sudan import Interpolation
from .guruswami_wang import LinearInterpolation
from .hidden import Differential
from .method import Method, Plan, Task, by_erasures, require_few
from .planning.counts import HOPELESS, PER_CALL, listing_work
from .planning.strategy import MAX_WORK, InterpolatorChoice, Strategy, largest_that_fits
from .pruning import Pruning
from .searches import AgreementSearch, ErrorSearch
from .syndromes import SyndromeSearch
from .welch_berlekamp import Division
from .words import Erasures
from .wu import CurveFitting

_WIDEST = 1000  # with more entries in a symbol, the estimate of a list no longer changes

METHODS: list[type[Method]] = [
    *(Division, Interpolation, CurveFitting, ErrorSearch, AgreementSearch, Enumeration),
    *(Differential, Pruning, ByColumns, LinearInterpolation, Unfolding),
]
"""The table that ``ListDecoder`` chooses from. Of two that cost the same, the first is taken."""


def methods_for(code: Linear | OfVectors) -> list[type[Method]]:
    """Return the table with a family's own methods in it. In another metric they stand alone."""
    general = METHODS if code.metric == "Hamming" else []
    return list(dict.fromkeys([*(each.on(code) for each in general), *code.methods]))


def with_price(task: Task, kinds: Sequence[type[Method]]) -> tuple[Plan | None, float]:
    """Return the cheapest plan, and its work together with that of a typical list."""
    plan = task.cheapest(kinds)
    return plan, plan.work + typical_list(task.code, task.n, task.radius) if plan else math.inf


def typical_list(code: Linear | OfVectors, n: int, radius: int) -> float:
    """Estimate the work on the list of a random word that has n symbols present."""
    alphabet = code.domain.order ** min(code.width, _WIDEST)
    return listing_work(alphabet, n, code.dimension() / code.width, radius)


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
        names = (each.name for each in methods_for(code))
        self._name = checks.option("method", method, ["auto", *names])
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
        known = methods_for(code)
        kinds = [each for each in known if self._name in ("auto", each.name)]

        def priced(radius: int) -> tuple[Plan | None, float]:
            return with_price(Task(code, code.n - erased, radius, self._strategy, known), kinds)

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


def plans_in_general(n: int, k: int, radius: int) -> list[Plan]:
    """Return the plans that hold for every [n, k] Reed-Solomon code, whatever its field."""
    kinds = (kind for kind in METHODS if issubclass(kind, Algebraic))
    strategy = Strategy("auto", "auto", None)
    return list(filter(None, (kind.plan_at(Sizes(n, k), radius, strategy) for kind in kinds)))
