"""Complete decoding: the nearest codeword, whose error is the leader of the word's coset."""

from __future__ import annotations

import functools
import math
from typing import Any

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Array
from .._support import checks
from ..codes import Linear, OfVectors
from ..codes.evaluation import Evaluation
from ..codes.functions import Functions
from ..codes.linear import linear_code
from ..errors import DecodingError
from ..fields import Word
from .algebraic import Algebraic
from .by_parts import ByColumns, Unfolding
from .enumeration import Enumeration
from .explanation import Page
from .front import SameByEncoder, UniqueDecoder
from .lists import methods_for, typical_list, with_price
from .method import Found, Method, Plan, Task, require_few
from .planning.strategy import Strategy
from .pruning import Pruning
from .searches import AgreementSearch, ErrorSearch
from .welch_berlekamp import WelchBerlekamp
from .words import Erasures, read_word

QUICK = 10**11
"""So many estimated multiplications take a few seconds."""

_GROWTH = 3  # a radius is passed over if a larger one costs at most so many times as much


class GrowingRadius(Method):
    """Lists the codewords at larger and larger radii, and takes the nearest of the first list."""

    name = "the leader of the coset"

    def __init__(self, code: Linear | OfVectors, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        self._erasures, self._after = erasures, functools.cache(self._next)
        self._last = min(self.radius, len(self.present) - 1)  # past it, the list has every codeword

    def decode(self, word: Array, page: Page | None = None) -> Found:
        code, found = self.code, self._first_list(word)
        if len(found) > 1 and code.metric == "Hamming":
            wrong = (np.array(found) != word).reshape(len(found), code.n, -1).any(axis=2)
            found = found[wrong[:, self.present].sum(axis=1).argmin() :]
        if not found and self._last < self.radius:
            found = [code.domain.K.zeros(word.shape)]
        if page:
            note = "The syndrome, which all words of a coset share."
            page.add("syndrome", note, code.syndrome(code.domain.wrap(word)))
            for codeword in found[:1]:
                note = "Subtract a word with that syndrome, of least weight outside any erasures."
                leader = vectors.subtract(code.domain.K, word, codeword)
                page.add("leader", note, code.domain.wrap(leader))
        return found[:1]

    def _first_list(self, word: Array) -> Found:
        empty, spent, found, leaps = -1, 0.0, Found(), self.code.metric == "Hamming"
        while not found and empty < self._last:
            method, radius, spent = self._after(empty, spent, leaps)
            try:
                found, empty = method.decode(word), radius
            except DecodingError as reason:  # the word is too costly for this method
                if radius == empty + 1:
                    raise ValueError(str(reason)) from None
                leaps = False
        return found

    def _next(self, empty: int, spent: float, leaps: bool) -> tuple[Method, int, float]:
        """Return what follows an empty list: a method, its radius, and the new total of work."""
        limit, radius, step = self.plan.strategy.max_work, empty + 1, int(leaps)
        plan, price = self._priced(radius)
        if plan is None or spent + price > limit:
            raise self._refusal(radius, plan and spent + price)
        most = min(_GROWTH * price, limit - spent)
        while step and radius < self._last:
            other, cost = self._priced(farther := min(radius + step, self._last))
            # Light codewords can make the list of any other method far longer than its estimate.
            is_safe = other and (other.choice or other.method is Enumeration)
            if other and is_safe and cost + self._long_list(farther) <= most:
                plan, price, radius, step = other, cost, farther, 2 * step
            else:
                step //= 2
        return plan.method(self.code, self._erasures, plan), radius, spent + price

    def _long_list(self, radius: int) -> float:
        """Return the work of a random word's list, with the inner spheres that a price omits."""
        return math.sqrt(n := len(self.present)) * typical_list(self.code, n, radius)

    def _priced(self, radius: int) -> tuple[Plan | None, float]:
        kinds = methods_for(self.code)
        task = Task(self.code, len(self.present), radius, self.plan.strategy, kinds)
        plan, price = with_price(task, kinds)
        return plan, price + _delay(self.code, plan) if plan else price

    def _refusal(self, radius: int, work: float | None) -> ValueError:
        known = f"no codeword lies within distance {radius - 1} of the word, and " * bool(radius)
        if work is None:
            return ValueError(f"{known}no method reaches radius {radius} on {self.code}")
        return ValueError(
            f"{known}a search to radius {radius} on {self.code} needs about {work:.1e} "
            f"multiplications in all, past max_work={self.plan.strategy.max_work:.1e}; raise "
            "max_work, or lift the limit with max_work=None; InformationSetDecoder may find a "
            "codeword sooner, with no proof that it is the nearest"
        )


def _delay(code: Any, plan: Plan) -> float:
    """Return what to add to a plan's work, so that it measures time whatever the field."""
    if plan.method is ByColumns:
        return float(code.width * _delay(code.base, plan.parameters))
    if plan.method is Unfolding:
        return _delay(code.unfolded(), plan.parameters)
    K = (code.cover.code if issubclass(plan.method, Algebraic) else code).domain.K
    if plan.method is Pruning:
        delay = 0 if K.compiled else 4 * plan.work
        if isinstance(code, Linear) and isinstance(code.raw, Functions):  # it needs an echelon form
            delay += 2 * code.n * code.k**2 * (1 + 4 * K.pace)
        return delay
    if plan.method is Enumeration:
        return float(plan.work * (4 * K.pace if K.compiled else 300))
    slowness = 10 * K.pace if K.compiled else 5000
    if plan.method in (ErrorSearch, AgreementSearch):
        return float(plan.work * max(slowness / 3, 2 if code.domain.p == 2 else 7))
    return float(plan.choice.cost.multiplications * max(slowness - 1, 0)) if plan.choice else 0


def nearest(code: Linear | OfVectors, word: Any, max_work: float | None) -> Word:
    """Return what :meth:`LinearCode.decode_to_code` does."""
    strategy = Strategy("auto", "auto", max_work)
    if isinstance(code, Linear) and isinstance(code.raw, Evaluation):
        return WelchBerlekamp(code).decode_to_code(word)
    symbols, erasures = read_word(code, word, None)
    require_few(code, len(erasures))
    plan = Plan(GrowingRadius, code.n - len(erasures), 0, strategy=strategy)
    return code.domain.wrap(GrowingRadius(code, erasures, plan).decode(symbols)[0])


class NearestCodeword(SameByEncoder, UniqueDecoder):
    """Returns a nearest codeword: the first of them by its labels, if there are several.

    That is what a table of coset leaders gives, but no table is built. Its radius is half the
    minimum distance, within which the nearest codeword is the one that was sent.

    :param maximum_error_weight: Raise :class:`DecodingError` if no codeword is so near.
    :param max_work: As in :meth:`LinearCode.decode_to_code`.

    >>> decoder = HammingCode(GF(3), 2).decoder("Syndrome")
    >>> decoder.decode_to_code([0, 0, 2, 0]), decoder.decoding_radius()
    ((0, 0, 0, 0), 1)
    """

    _shown = ("maximum_error_weight",)

    def __init__(
        self,
        code: Linear,
        maximum_error_weight: int | None = None,
        *,
        max_work: float | None = QUICK,
    ) -> None:
        most = linear_code("code", code).redundancy  # no word is farther from the code
        if maximum_error_weight is not None:
            most = min(most, checks.integer("maximum_error_weight", maximum_error_weight, 0))
        self._most = most
        super().__init__(code, Strategy("auto", "auto", max_work))

    @property
    def maximum_error_weight(self) -> int:
        """The largest distance at which it looks for a codeword."""
        return self._most

    @property
    def radius(self) -> int:
        """The number of errors that it always corrects. It needs the minimum distance."""
        return self._radius(0)

    def _radius(self, erased: int) -> int:
        spare = self._code.minimum_distance() - 1
        require_few(self._code, erased, spare)
        return int(min((spare - erased) // 2, self._most))

    def _plan(self, erased: int) -> Plan:
        require_few(self._code, erased)
        return Plan(GrowingRadius, self._most, 0, strategy=self._strategy)

    def _identity(self) -> tuple[Any, ...]:
        return *super()._identity(), self._most
