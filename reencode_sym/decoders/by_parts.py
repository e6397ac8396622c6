"""Lists for vector symbols, from the lists of a code of single entries."""

from __future__ import annotations

from typing import Any

import numpy as np

from .._kernels.arrays import Matrix
from ..codes import Folded, Interleaved
from .explanation import Page
from .method import Found, Method, Plan, Task, in_order
from .planning.counts import PER_CALL, listing_work
from .words import Erasures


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
        return _around(cls, task, task._replace(code=task.code.base), task.code.width)

    def decode(self, word: Matrix, page: Page | None = None) -> Found:
        lists = self._column.decode_all(word.T.copy())
        if page:
            messages = [list(map(self.code.base.message_of, found)) for found in lists]
            page.add("columns", "List each column. Keep the tuples whose errors are few.", messages)
        tuples: list[tuple[list[Any], Any]] = [([], np.zeros(len(self.present), bool))]
        for found, received in zip(lists, word.T, strict=True):
            tuples = [
                ([*columns, c], union)
                for columns, wrong in tuples
                for c in found
                if (union := wrong | (c != received)[self.present]).sum() <= self.radius
            ]
        return in_order(self.code.domain, [np.stack(columns, axis=1) for columns, _ in tuples])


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
