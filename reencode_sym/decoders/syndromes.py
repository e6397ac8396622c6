"""Exact lists for many words of a short code. :doc:`/derivations/any_radius` explains how."""

from __future__ import annotations

import itertools
import math

import numpy as np

from .._kernels import supports
from .._kernels.arrays import Indices, Matrix, Vector
from ..codes import Linear
from .explanation import Page
from .method import Found, Method, Plan, Task
from .planning.counts import PER_SYMBOL
from .words import Erasures

_LARGEST_TABLE = 2**22  # field elements


class SyndromeSearch(Method):
    """Tries each set of T positions as the support of the error, below the minimum distance."""

    name = "syndrome search"

    def __init__(self, code: Linear, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        chosen = itertools.combinations(self.present.tolist(), plan.radius)
        sets = np.array([erasures + each for each in chosen], np.int64)
        self._table = supports.table(code.domain.K, code.raw.checks(), sets, len(erasures))

    @classmethod
    def plan_for(cls, task: Task) -> Plan | None:
        code, r = task.code, task.code.n - task.code.k
        if not code.cover or not 0 < task.radius <= task.n - code.cover.code.k:
            return None
        if r * code.n > _LARGEST_TABLE:
            return None
        if (sets := math.comb(task.n, task.radius)) * r * r > _LARGEST_TABLE:
            return None
        work = (
            PER_SYMBOL * (sets + code.n + sets * r * 4 // code.domain.order) + (sets + code.n) * r
        )
        return Plan(cls, task.radius, work, setup=10 * PER_SYMBOL * sets * r * r)

    def decode(self, word: Vector, page: Page | None = None) -> Found:
        return self.decode_all(word[None])[0]

    def sizes(self, words: Matrix) -> Indices:
        return supports.sizes(self.code.domain.K, self._table, words)

    def decode_all(self, words: Matrix) -> list[Found]:
        K = self.code.domain.K
        found, sizes = supports.codewords(K, self._table, words)
        owners = np.arange(len(words)).repeat(sizes)
        rows = list(found[np.lexsort([*K.to_labels(found).T[::-1], owners])])
        return [rows[i:j] for i, j in itertools.pairwise([0, *sizes.cumsum().tolist()])]
