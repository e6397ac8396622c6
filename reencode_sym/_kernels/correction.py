"""The last step of Welch-Berlekamp decoding, done at the error positions only.

Let S_0 + Y * S_1 be the least solution of a problem whose ordinates v are the translated word
divided by Z, where Z vanishes on the positions that re-encoding removed (Z = 1 if there are none).
It lifts to a Q whose Y-root is L - Z * S_0 / S_1. Within the radius S_1 is the error locator, so
the root agrees with the word except at the zeros of S_1. There l'Hopital's rule gives the error::

    Z(x) * (v + S_0'(x) / S_1'(x))    at a position that was kept,
    Z'(x) * S_0(x) / S_1'(x)          at a position that was removed.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import Array, Flags, Indices, Matrix, Vector
from .contexts import Context
from .jit import kernel, spend
from .univariate import horner, slopes
from .vectors import length


class Positions(NamedTuple):
    """How the positions of a word appear in the problem that was solved."""

    xs: Vector
    slots: Indices  # the index of each position among the ordinates, or -1 if it was removed
    scales: Vector  # Z(x), or Z'(x) if it was removed
    radius: int
    degree: int  # the largest deg S_0 - deg S_1 that lifts to a message


def correct(
    K: Context, words: Matrix, solutions: Array, ordinates: Matrix, positions: Positions
) -> Flags:
    """Correct each word in place if a codeword is within the radius, and say where one was."""
    ok = np.zeros(len(words), bool)
    scratch = K.zeros((5, max(len(positions.xs), solutions.shape[2])))
    errors = np.zeros(len(positions.xs), np.int64)
    correct_into(K, words, ok, solutions, ordinates, positions, errors, scratch)
    return ok


@kernel
def correct_into(
    K: Context,
    words: Matrix,
    ok: Flags,
    solutions: Array,
    ordinates: Matrix,
    positions: Positions,
    errors: Indices,
    scratch: Matrix,
) -> None:
    xs, spare = positions.xs, scratch[0]
    work = 0
    for w in range(len(words)):
        work = spend(work, len(xs) * solutions.shape[2])
        numerator = solutions[w, 0][: length(K, solutions[w, 0])]
        locator = solutions[w, 1][: length(K, solutions[w, 1])]
        count = len(locator) - 1
        if not 0 <= count <= positions.radius:
            continue
        if len(numerator) and len(numerator) - len(locator) > positions.degree:
            continue

        horner(K, spare[: len(xs)], locator, xs)
        zeros = 0
        for i in range(len(xs)):  # no branch here: the processor could not predict it
            errors[zeros] = i
            zeros += K.is_zero(spare[i])
        if zeros != count:
            continue

        roots, inverses = scratch[1][:count], scratch[2][:count]
        values, derivatives = scratch[3][:count], scratch[4][:count]
        removed = 0
        for e in range(count):
            roots[e] = xs[errors[e]]
            removed += positions.slots[errors[e]] < 0
        slopes(K, values, locator, roots, spare)
        K.invert(inverses, values)
        if removed:
            horner(K, values, numerator, roots)
        if removed < count:
            slopes(K, derivatives, numerator, roots, spare)
        for e in range(count):
            i, slot = errors[e], positions.slots[errors[e]]
            if slot < 0:
                error = K.mul(values[e], inverses[e])
            else:
                error = K.add(ordinates[w, slot], K.mul(derivatives[e], inverses[e]))
            words[w, i] = K.add(words[w, i], K.neg(K.mul(positions.scales[i], error)))
        ok[w] = True
