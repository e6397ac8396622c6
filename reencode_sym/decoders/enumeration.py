"""Exact lists for any linear code. :doc:`/derivations/any_radius` explains the method."""

from __future__ import annotations

import heapq
import itertools
import weakref
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from .._kernels import linear, search, vectors
from .._kernels.arrays import Array, Indices, Matrix, Vector
from .._kernels.contexts import Context
from .._kernels.rows import layout_for, sum_work
from .._support import checks
from ..codes import Linear
from ..codes.functions import Functions
from ..codes.spaces import Space
from .explanation import Page
from .method import Found, Method, Plan, Task, in_order
from .planning.counts import HOPELESS, PER_CALL, PER_SYMBOL, ball
from .words import Erasures

_MOST_SETS = 64
_ranks = weakref.WeakKeyDictionary[Space, dict[int, list[int]]]()  # by the number of sets


class _Set(NamedTuple):
    """An information set, whose first positions also lie in earlier sets."""

    positions: Indices
    shared: int
    rows: Matrix  # they are the identity on those positions


class Enumeration(Method):
    """Tries every light error on each of several information sets. It serves any linear code."""

    name = "enumeration"

    def __init__(self, code: Linear, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        K, q, n = code.domain.K, code.domain.order, len(self.present)
        self._order, self._layout = np.array([*self.present, *erasures]), layout_for(K, n)
        rows, pivots = linear.echelon_form(K, _spanning(code).take(self._order, axis=1))
        self._hidden = rows[pivots >= n]  # the codewords that only erased positions would show
        rows = rows[pivots < n]
        sets = list(itertools.islice(_disjoint(K, rows, n), plan.parameters))
        work, limits = _share_out(code, [len(rows) - shared for _, shared in sets], plan.radius)
        if work > max(plan.work, plan.strategy.max_work):  # erasures may spoil the sets
            raise ValueError(
                f"radius {plan.radius} on {code} needs about {work:.1e} multiplications, past "
                f"max_work={plan.strategy.max_work:.1e}; lift the limit with max_work=None"
            )
        self._searches = []
        for i, ((positions, shared), most) in enumerate(zip(sets, limits, strict=True)):
            if most >= 0:
                each = _Set(positions, shared, _reduced(K, rows, positions) if i else rows)
                self._searches.append((each, self._layout.pack(each.rows), most))
        varies = any(len(s.rows) and (s.shared or most) for s, _, most in self._searches)
        self._units = self._all_units() if varies else K.zeros(0)
        self.plan = plan._replace(work=work + PER_SYMBOL * q * varies)

    @classmethod
    def plan_for(cls, task: Task) -> Plan | None:
        if not isinstance(code := task.code, Linear):
            return None
        k, radius, count = code.k, task.radius, 1
        work, _ = _share_out(code, [k], radius)
        if k and work > PER_CALL and code.n * k * k < task.ceiling:
            work, limits = _share_out(code, _within([k] * _MOST_SETS, task.n), radius)
            count = len(limits) - limits.count(-1)
        if count > 1 and work <= min(task.ceiling, task.strategy.max_work):
            count += 1  # since the true sets may be smaller than those of the first estimate
            work, _ = _share_out(code, _within(_own_ranks(code, count), task.n), radius)
        work += PER_SYMBOL * code.domain.order * bool(radius)
        return Plan(cls, radius, min(work, HOPELESS), count, strategy=task.strategy)

    def decode(self, word: Vector, page: Page | None = None) -> Found:
        K, layout, word = self.code.domain.K, self._layout, word[None, self._order]
        found = []
        for (positions, shared, rows), packed, most in self._searches:
            start = vectors.subtract(K, vectors.matmul(K, word[:, positions], rows), word)
            options = self._units, shared, most, self.radius
            found.append(search.light_words(K, layout, layout.pack(start)[0], packed, *options))
        errors = self._with_hidden(layout.unpack(K, np.concatenate(found), self.code.n))
        codewords = vectors.add(K, errors, word.repeat(len(errors), axis=0))
        return in_order(self.code.domain, codewords[:, np.argsort(self._order)])

    def _with_hidden(self, errors: Matrix) -> Array:
        """Add to each error every codeword that is 0 outside the erasures."""
        K, (count, n) = self.code.domain.K, self._hidden.shape
        if count and len(errors):
            errors = np.array(in_order(self.code.domain, errors))
            checks.room("the list for this word", errors.size * K.order**count, 2**30, "symbols")
            for row in self._hidden:
                multiples = vectors.matmul(K, self._all_units()[:, None], row[None])
                sums = np.tile(errors, (len(multiples), 1)), multiples.repeat(len(errors), axis=0)
                errors = np.concatenate([errors, vectors.add(K, *sums)])
        return errors.reshape(-1, n)

    def _all_units(self) -> Vector:
        checks.room("enumeration", self.code.domain.order, unit="field elements")
        units: Vector = self.code.domain.K.from_labels(np.arange(1, self.code.domain.order))
        return units


def _spanning(code: Linear) -> Matrix:
    """Return the basis that is at hand. That of a code of functions is not in echelon form."""
    return code.raw.generator if isinstance(code.raw, Functions) else code.raw.basis()


def _disjoint(K: Context, rows: Matrix, n: int) -> Iterator[tuple[Indices, int]]:
    """Yield information sets among the first n positions, each with as many new ones as it can.

    Each comes with the number of its positions that are not new, which stand first. After the
    first set the positions are shuffled, since neighbours in a structured code are often dependent.
    """
    used = _pivots(K, rows, np.arange(n))
    yield used, 0
    fresh = np.random.default_rng(0).permutation(np.delete(np.arange(n), used))
    while True:
        order = np.concatenate([fresh, used])
        places = _pivots(K, rows, order)
        if not len(new := places[places < len(fresh)]):
            return
        yield order[places[::-1]], len(rows) - len(new)
        used, fresh = np.concatenate([used, fresh[new]]), np.delete(fresh, new)


def _pivots(K: Context, rows: Matrix, order: Indices) -> Indices:
    """Return where the first independent columns stand in an order. In a long code few are read."""
    size = 2 * len(rows)
    while True:
        places = linear.pivots(K, rows.take(order[:size], axis=1))
        if len(places) == len(rows) or size >= len(order):
            return places
        size *= 4


def _reduced(K: Context, rows: Matrix, positions: Indices) -> Matrix:
    """Return the basis that is the identity on an information set."""
    order = np.concatenate([positions, np.delete(np.arange(rows.shape[1]), positions)])
    return linear.echelon_form(K, rows.take(order, axis=1))[0].take(np.argsort(order), axis=1)


def _own_ranks(code: Linear, count: int) -> list[int]:
    """Return how many new positions each of the first sets has, when nothing is erased."""
    known = _ranks.setdefault(code.raw, {})
    if count not in known:
        sets = itertools.islice(_disjoint(code.domain.K, _spanning(code), code.n), count)
        known[count] = [code.k - shared for _, shared in sets]
    return known[count]


def _within(ranks: Sequence[int], n: int) -> list[int]:
    """Cut the later sets down, so that all fit in n positions."""
    pairs = zip(ranks, itertools.accumulate(ranks, initial=0), strict=False)
    return [min(rank, n - before) for rank, before in pairs if before < n]


def _share_out(code: Linear, ranks: Sequence[int], radius: int) -> tuple[int, list[int]]:
    """Return the work, and the most errors to try on the new positions of each set, or -1.

    Those numbers, each plus 1, add up to more than the radius, so no error can exceed them all.
    """
    q, k, each = code.domain.order, ranks[0], sum_work(code.domain.K, code.n)
    is_raw = isinstance(code.raw, Functions)  # then even the first set needs an elimination

    def work(i: int, most: int) -> int:
        if most < 0:
            return 0
        sums = ball(q, ranks[i], most) * int(q ** min(k - ranks[i], 1000))
        preparing = code.n * k * (PER_SYMBOL + k * bool(i or is_raw)) + PER_CALL // 2 * bool(i)
        return min(each * sums + preparing, HOPELESS)

    limits, total = [-1] * len(ranks), 0
    alone, steps = work(0, radius), sorted((work(i, 0), i) for i in range(len(ranks)))
    for _ in range(radius + 1):
        step, i = steps[0]
        if (total := total + step) >= alone or limits[i] == ranks[i]:
            return alone, [radius] + [-1] * (len(ranks) - 1)
        limits[i] += 1
        heapq.heapreplace(steps, (work(i, limits[i] + 1) - work(i, limits[i]), i))
    return total, limits
