"""Lists for vector symbols, from the lists of a code of single entries."""

from __future__ import annotations

import numpy as np

from .._kernels.arrays import Flags, Indices, Matrix
from ..codes import Folded, Interleaved
from .explanation import Page
from .method import Found, Method, Plan, Task, in_order
from .planning.counts import HOPELESS, PER_CALL, PER_SYMBOL, listing_work
from .words import Erasures

_PAIRS = 2**18  # that are compared at once


class ByColumns(Method):
    """Each column of a near codeword is itself near, so combine the lists of the columns."""

    name = "column by column"

    def __init__(self, code: Interleaved, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        self._column = plan.parameters.method(code.base, erasures, plan.parameters)

    @classmethod
    def plan_for(cls, task: Task) -> Plan | None:
        if not isinstance(task.code, Interleaved):
            return None
        plan = _around(cls, task, task._replace(code=task.code.base), task.code.width)
        return plan and plan._replace(work=plan.work + _joining_work(task))

    def decode(self, word: Matrix, page: Page | None = None) -> Found:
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


def _joining_work(task: Task) -> float:
    """Estimate the work on pairs of a tuple and a column. Tuples are most after a few columns."""
    q, n, k, depth = task.code.domain.order, task.n, task.code.k, task.code.width
    single = max(listing_work(q, n, n, 0), 1)
    lengths = [listing_work(q**j, n, k, task.radius) / single for j in range(1, min(depth, 4) + 1)]
    return min((depth - 1) * (3 * PER_SYMBOL + n) * lengths[0] * max(lengths), HOPELESS)
