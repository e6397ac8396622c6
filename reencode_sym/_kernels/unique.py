"""Unique decoding in one call: re-encode, interpolate by Koetter's algorithm, and correct.

It runs the same kernels as the separate steps. With no Python between them, a single word is quick
and threads run freely.

Each word may have its own erasures, with the locator E. Multiplying a solution of the punctured
problem by E gives a solution of the whole one, in which E divides the coefficient of Y. So the
re-encoded problem serves every pattern, with its ordinates multiplied by E and other bounds.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from .arrays import Array, Flags, Indices, Matrix, Vector
from .constraints import Constraints
from .contexts import Context
from .correction import Positions, correct_into
from .jit import bind, kernel, spend
from .koetter import Scratch, scratch_for, solve_into
from .univariate import horner, vanishing_into


class Plan(NamedTuple):
    """The re-encoding of the first k symbols, with the code's multipliers folded in."""

    matrix: Matrix  # from those symbols to their share of the reduced ordinates
    factors: Vector  # from each other symbol to its share
    constraints: Constraints
    xs: Vector
    slots: Indices
    scales: Vector  # as in correction.Positions


class Corrector:
    """Runs a plan. Each thread that calls it at once gets scratch space of its own."""

    def __init__(self, K: Context, plan: Plan) -> None:
        self._K, self._plan, self._idle = K, plan, list[tuple[Any, ...]]()
        self._bound: dict[bool, Any] = {}  # with erasures, and without

    def __call__(self, words: Matrix, ok: Flags, erased: Flags | None = None) -> None:
        """Correct the words in place, and set ``ok``. The arrays must be C-contiguous."""
        try:
            scratch = self._idle.pop()
        except IndexError:
            scratch = self._scratch()
        arguments: Any = self._K, words, ok, erased, self._plan, *scratch
        if (run := self._bound.get(erased is None)) is None:
            run = self._bound[erased is None] = bind(_decode, *arguments)
        (run or _decode)(*arguments)
        self._idle.append(scratch)

    def _scratch(self) -> tuple[Any, ...]:
        n, count, zeros = len(self._plan.xs), len(self._plan.factors), self._K.zeros
        room = scratch_for(self._K, self._plan.constraints, 2, count + 2, count)
        arrays = zeros((1, 2, count + 2)), zeros((3, count)), room, zeros((7, n + 2))
        return *arrays, np.zeros(n + 2, np.int64)


@kernel
def _decode(
    K: Context,
    words: Matrix,
    ok: Flags,
    erased: Flags | None,
    plan: Plan,
    solution: Array,
    ordinates: Matrix,
    room: Scratch,
    scratch: Matrix,
    integers: Indices,
) -> None:
    k, count, work = len(plan.matrix), len(plan.factors), 0
    bounds, errors = integers[:2], integers[2:]
    for w in range(len(words)):
        word, e = words[w], 0
        if erased is not None:
            for i in range(len(word)):
                errors[e] = i
                e += erased[w, i]
        ok[w] = False
        if e > count:
            continue
        K.assign(ordinates[0], word[k:])
        K.multiply(ordinates[0], plan.factors)
        K.combine(ordinates[0], word[:k], plan.matrix)
        K.assign(ordinates[1], ordinates[0])
        E, t = scratch[5][: e + 1], (count - e) // 2
        if erased is not None:
            _locator(K, E, scratch[6][: e + 1], plan.xs, errors)
            horner(K, ordinates[2], E, plan.xs[k:])
            K.multiply(ordinates[1], ordinates[2])
        bounds[0], bounds[1] = count - t - 1, count - t - e
        K.fill(solution[0, 0], K.zero)
        K.fill(solution[0, 1], K.zero)
        found = ok[w : w + 1]
        solve_into(K, solution, found, plan.constraints, bounds, ordinates[1:2], room)
        if erased is not None:
            cofactor = scratch[6][: bounds[1] + 1]
            K.assign(cofactor, solution[0, 1][: len(cofactor)])
            K.fill(solution[0, 1], K.zero)
            for i in range(e + 1):
                K.axpy(solution[0, 1][i:], E[i], cofactor)
        ok[w] = False
        positions = Positions(plan.xs, plan.slots, plan.scales, t + e, -1)
        correct_into(
            K, words[w : w + 1], found, solution, ordinates[:1], positions, errors, scratch
        )
        work = spend(work, len(word) * count)


@kernel
def _locator(K: Context, out: Vector, spare: Vector, xs: Vector, places: Indices) -> None:
    for i in range(len(out) - 1):
        out[i] = xs[places[i]]
    K.fill(spare, K.zero)
    vanishing_into(K, spare, out[:-1])
    for i in range(len(out)):
        out[i] = spare[len(out) - 1 - i]
