"""Exact lists from an affine space of codewords. :doc:`/derivations/multivariate` explains how."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator

import numpy as np

from .._kernels import linear, vectors
from .._kernels.arrays import Array, Indices, Matrix
from .._kernels.contexts import Context
from .._support import checks
from ..codes import OfVectors
from ..fields import Domain
from .explanation import Page
from .method import Found, Method, Plan, Task, in_order
from .planning.counts import HOPELESS, PER_CALL


class Pruning(Method):
    """Prunes the whole code, and so serves any code at any radius, over a field of any size."""

    name = "pruning"

    @classmethod
    def plan_for(cls, task: Task) -> Plan | None:
        code, levels = task.code, task.code.n - task.code.redundancy
        # Count the inner nodes too, which are the most at a small radius, and the largest.
        height = code.dimension() // (task.radius + 2) + code.width
        work = pruning_work(task.radius + 1, levels, height**2 * code.n * code.width)
        return Plan(cls, task.radius, work)

    def decode(self, word: Array, page: Page | None = None) -> Found:
        code, symbols = self.code, word.reshape(len(word), -1)
        basis = code.basis() if isinstance(code, OfVectors) else code.raw.basis()[..., None]
        space = np.concatenate([basis, code.domain.K.zeros((1, *symbols.shape))])
        found = pruned(code.domain, space, symbols, self.present, self.radius)
        return [codeword.reshape(word.shape) for codeword in found]


def pruning_work(radius: int, levels: int, each: int) -> int:
    """Estimate the work, if so many correct symbols leave one codeword."""
    nodes = math.comb(radius + levels, min(radius, levels, 200))
    return min(nodes * (2 * PER_CALL + each), HOPELESS)


def pruned(domain: Domain, space: Array, word: Matrix, present: Indices, radius: int) -> Found:
    """Return the near words of an affine space, which is its last row plus the others' span."""
    K, errors = domain.K, space.copy()
    errors[-1] = vectors.subtract(K, space[-1], word)
    found = [vectors.add(K, error, word) for error in _light(domain, errors, present, radius)]
    return in_order(domain, found)


def solutions(K: Context, equations: Matrix, space: Array) -> Array | None:
    """Cut an affine space down by equations, in columns. In both, the last row is the constant."""
    kernel = linear.null_space(K, equations.T)
    if not len(kernel) or K.is_zero(kernel[-1, -1]):
        return None
    rows = vectors.matmul(K, kernel, space.reshape(len(space), -1))
    return rows.reshape(len(kernel), *space.shape[1:])


def _light(domain: Domain, space: Array, left: Indices, spare: int) -> Iterator[Matrix]:
    """Yield the points of an affine space that have at most so many nonzero symbols among some."""
    K = domain.K
    nonzero = ~K.is_zero(space[:, left]).all(axis=2)
    varies = nonzero[:-1].any(axis=0)
    spare, left = spare - int((nonzero[-1] & ~varies).sum()), left[varies]
    if spare >= len(left):
        count, flat = len(space) - 1, space.reshape(len(space), -1)
        checks.room("the list for this word", domain.order**count * flat.shape[1], 2**30, "symbols")
        points = itertools.product(*(range(domain.order) for _ in range(count)), [1])
        yield from vectors.matmul(K, K.from_labels(list(points)), flat).reshape(
            -1, *space.shape[1:]
        )
        return
    # Branch on the first of these symbols that is 0. Those before it count as errors.
    for spent, i in enumerate(left[: max(spare + 1, 0)].tolist()):
        if (smaller := solutions(K, space[:, i], space)) is not None:
            yield from _light(domain, smaller, left[spent + 1 :], spare - spent)
