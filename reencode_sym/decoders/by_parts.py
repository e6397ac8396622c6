"""Lists for vector symbols, from the lists of a code of single entries."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .._kernels import linear, vectors
from .._kernels.arrays import Flags, Indices, Matrix
from .._support import checks
from ..codes import Folded, Interleaved
from .explanation import Page
from .method import Found, Method, Plan, Task, in_order
from .planning.counts import HOPELESS, PER_CALL, PER_SYMBOL, listing_work
from .words import Erasures

_PAIRS = 2**18  # that are compared at once


class ByColumns(Method):
    """Each column of a near codeword is itself near, so combine the lists of the columns.

    In a deep code only a few columns are decoded. The errors fill at most T rows, so beside the
    erasures their syndromes span at most T dimensions. The errors of the columns that span them
    give those of all the others, by the same linear combinations.
    """

    name = "column by column"

    def __init__(self, code: Interleaved, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        self._column = plan.parameters.method(code.base, erasures, plan.parameters)
        self._erasures = list(erasures)

    @classmethod
    def plan_for(cls, task: Task) -> Plan | None:
        if not isinstance(task.code, Interleaved):
            return None
        code, inner = task.code, task._replace(code=task.code.base)
        spanning = _spanning_work(code, code.n - task.n, task.radius)
        count = task.radius + 1 if spanning else code.width
        plan = _around(cls, task, inner, count)
        return plan and plan._replace(work=plan.work + spanning + _joining_work(task, count))

    def decode(self, word: Matrix, page: Page | None = None) -> Found:
        if page or not _spanning_work(self.code, len(self._erasures), self.radius):
            return self._joined(word, page)
        K, e = self.code.domain.K, len(self._erasures)
        units = K.zeros((len(word), e))
        units[self._erasures, range(e)] = K.one
        reduced, pivots = linear.echelon_form(K, self._syndromes(np.hstack([units, word])))
        lost, chosen = pivots[pivots < e], pivots[pivots >= e] - e
        if len(chosen) > self.radius:
            return []
        some = word[:, chosen]
        found = self._joined(some) if len(chosen) else [some]
        if found and not self._is_rigid:
            # With the chosen columns first, every tuple that grows past them has a codeword.
            order = np.concatenate([chosen, np.delete(np.arange(self.code.width), chosen)])
            back = np.argsort(order)
            return in_order(
                self.code.domain, [c.take(back, axis=1) for c in self._joined(word[:, order])]
            )
        errors = (np.hstack([units[:, lost], vectors.subtract(K, some, c)]) for c in found)
        whole = (vectors.matmul(K, each, reduced[: len(pivots), e:]) for each in errors)
        return in_order(self.code.domain, [vectors.subtract(K, word, each) for each in whole])

    @cached_property
    def _is_rigid(self) -> bool:
        """Whether 0 is the only codeword near 0. If not, a column has many errors in its rows."""
        base = self.code.base
        if base.cover and self.radius <= len(self.present) - base.cover.code.k:
            return True
        return len(self._column.decode(base.domain.K.zeros(base.n))) == 1

    def _syndromes(self, columns: Matrix) -> Matrix:
        """Return for each column its difference from the codeword that has its data."""
        raw = self.code.base.raw
        codewords = raw.complete(columns[raw.information].T.copy()).T
        others = np.delete(np.arange(len(columns)), raw.information)
        return vectors.subtract(self.code.domain.K, columns[others], codewords[others])

    def _joined(self, word: Matrix, page: Page | None = None) -> Found:
        lists = self._column.decode_all(word.T.copy())
        if page:
            messages = [list(map(self.code.base.message_of, found)) for found in lists]
            page.add("columns", "List each column. Keep the tuples whose errors are few.", messages)
        if not all(lists):
            return []
        columns = list(map(np.array, lists))
        tuples, wrong = np.zeros((1, 0), np.int64), np.zeros((1, len(self.present)), bool)
        for found, received in zip(columns, word.T, strict=True):
            errors = (found != received)[:, self.present]
            i, j = _light_unions(wrong, errors, self.radius)
            checks.room("the list for this word", len(i) * word.size, 2**30, "symbols")
            tuples, wrong = np.column_stack([tuples[i], j]), wrong[i] | errors[j]
        codewords = np.stack([c[j] for c, j in zip(columns, tuples.T, strict=True)], axis=2)
        return in_order(self.code.domain, codewords)


class Unfolding(Method):
    """T wrong symbols of a folded code are at most T m errors in its Reed-Solomon code."""

    name = "unfolding"

    def __init__(self, code: Folded, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        entries = tuple(i * code.width + j for i in erasures for j in range(code.width))
        self._plain = plan.parameters.method(code.unfolded(), entries, plan.parameters)

    @classmethod
    def plan_for(cls, task: Task) -> Plan | None:
        if not isinstance(code := task.code, Folded):
            return None
        n, radius = task.n * code.width, task.radius * code.width
        return _around(cls, task, task._replace(code=code.unfolded(), n=n, radius=radius), 1)

    def decode(self, word: Matrix, page: Page | None = None) -> Found:
        found = (c.reshape(word.shape) for c in self._plain.decode(word.ravel()))
        return [c for c in found if (c != word)[self.present].any(axis=1).sum() <= self.radius]


def _around(kind: type[Method], task: Task, inner: Task, times: int) -> Plan | None:
    if (plan := inner.cheapest()) is None:
        return None
    listing = listing_work(inner.code.domain.order, inner.n, inner.code.k, inner.radius)
    return Plan(kind, task.radius, times * (plan.work + listing + PER_CALL), plan, plan.choice)


def _light_unions(left: Flags, right: Flags, most: int) -> tuple[Indices, Indices]:
    """Return the indices of the pairs of sets whose union has at most so many members."""
    step, outside = _PAIRS // len(right) + 1, (~right).T.astype(np.float32)
    room, found = most - right.sum(axis=1, dtype=np.float32), [np.zeros(0, np.int64)]
    for start in range(0, len(left), step):
        added = left[start : start + step].astype(np.float32) @ outside
        found.append(start * len(right) + np.flatnonzero(added <= room))
    return np.divmod(np.concatenate(found), len(right))


def _spanning_work(code: Interleaved, erased: int, radius: int) -> int:
    """Estimate the work to find the columns that span the syndromes, or 0 if it does not pay."""
    each = (code.n - code.k) * (code.k + erased + radius) + code.n * (erased + radius + PER_SYMBOL)
    work = each * (erased + code.width)
    return work if work < (code.width - 2 * radius - 2) * (PER_CALL + each) else 0


def _joining_work(task: Task, depth: int) -> float:
    """Estimate the work on pairs of a tuple and a column. Tuples are most after a few columns."""
    q, n, k = task.code.domain.order, task.n, task.code.k
    single = max(listing_work(q, n, n, 0), 1)
    lengths = [listing_work(q**j, n, k, task.radius) / single for j in range(1, min(depth, 4) + 1)]
    return min((depth - 1) * (3 * PER_SYMBOL + n) * lengths[0] * max(lengths), HOPELESS)
