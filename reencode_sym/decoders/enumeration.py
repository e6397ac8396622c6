"""Exact lists for any linear code. :doc:`/derivations/any_radius` explains the method."""

from __future__ import annotations

import numpy as np

from .._kernels import linear, search, vectors
from .._kernels.arrays import Vector
from .._support import checks
from ..codes import Linear
from .explanation import Page
from .method import Found, Method, Plan, Task, in_order
from .planning.counts import HOPELESS, PER_SYMBOL, ball
from .words import Erasures


class Enumeration(Method):
    """Tries every error of weight at most T on one information set. It serves any linear code."""

    name = "enumeration"

    def __init__(self, code: Linear, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        order, self._domain = np.array([*self.present, *erasures]), code.domain
        rows, pivots = linear.echelon_form(code.domain.K, code.raw.basis()[:, order])
        information = order[pivots]
        varies = bool(len(rows) and (plan.radius or np.isin(information, erasures).any()))
        checks.room("enumeration", code.domain.order * varies, unit="field elements")
        self._units = code.domain.K.from_labels(np.arange(1, code.domain.order if varies else 1))
        # The search takes the information set first.
        self._order = np.concatenate([information, np.delete(np.arange(code.n), information)])
        self._rows = rows[:, np.argsort(order)[self._order]].copy()
        self._weights = np.isin(self._order, self.present).astype(np.int64)

    @classmethod
    def plan_for(cls, task: Task) -> Plan | None:
        if not isinstance(task.code, Linear):
            return None
        q, n, k, radius = task.code.domain.order, task.code.n, task.code.k, task.radius
        trying = PER_SYMBOL * n * ball(q, k, radius + n - task.n) // 4
        return Plan(cls, radius, min(trying + n * k * k + PER_SYMBOL * q * bool(radius), HOPELESS))

    def decode(self, word: Vector, page: Page | None = None) -> Found:
        K, rows, order = self._domain.K, self._rows, self._order
        codeword = vectors.matmul(K, word[None, order[: len(rows)]], rows)[0]
        start = vectors.subtract(K, codeword, word[order])
        errors = search.light_words(K, start, rows, self._units, self._weights, self.radius)
        errors = errors[:, np.argsort(order)]
        return in_order(
            self._domain, vectors.add(K, errors, word[None].repeat(len(errors), axis=0))
        )
