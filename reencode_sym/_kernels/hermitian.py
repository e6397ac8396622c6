"""Polynomials in Y over the functions on the Hermitian curve y^q + y = x^(q+1).

A function is the vector of its coefficients by pole order: x^a y^b, with b < q, stands at
q a + (q + 1) b. A polynomial in Y is a *table*, with a row for each power of Y. The *size* of a row
is its pole order plus 1. :doc:`/derivations/hermitian` has the algorithms and their sources.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import Array, Element, Flags, Indices, Matrix, Vector
from .contexts import Context
from .jit import helper, kernel, spend
from .vectors import length


class Layout(NamedTuple):
    """How some polynomials in x, the cofactors of the y^b Y^j, make up a table."""

    q: int
    monomials: Indices  # the b and the j of each cofactor
    factors: Matrix  # for each j, a monic polynomial in x that multiplies the row


def tables(K: Context, cofactors: Array, layout: Layout, width: int) -> Array:
    """Return a table of this width, which must be enough, for each matrix of cofactors."""
    out = K.zeros((len(cofactors), len(layout.factors), width))
    _tables(K, out, np.ascontiguousarray(cofactors), layout, K.zeros(width))
    return out


def translated(K: Context, q: int, table: Matrix, f: Vector) -> Matrix:
    """Return the table of Q(Y + f)."""
    out = K.zeros((len(table), table.shape[1] + (len(table) - 1) * len(f)))
    out[:, : table.shape[1]] = table
    _translate(K, q, out, np.zeros(len(out), np.int64), f)
    return out


def roots(K: Context, q: int, many: Array, poles: Indices) -> tuple[Matrix, Indices]:
    """Return the roots of some tables, with the table of each. A table of zeros gets none.

    A root is a row of coefficients for these ascending pole orders. The tables must have room for
    Y^j to become a function of j times the last order, and may be overwritten.
    """
    count, height, width = many.shape
    if height == 2:
        out, exact = K.zeros((count, poles[-1] + 1)), np.zeros(count, bool)
        _quotients(K, q, out, exact, many, K.zeros((q, width)))
        return out[exact].take(poles, axis=1), np.flatnonzero(exact)
    out, owners = K.zeros((count * height, len(poles))), np.zeros(count * height, np.int64)
    branches = Branches(
        K.zeros((height, height, width)),
        np.zeros((height, height), np.int64),
        K.zeros((height, len(poles))),
        np.zeros(height, np.int64),
    )
    scratch = K.from_labels(np.arange(q * q)), K.zeros(q * q), K.zeros(height), K.zeros(height)
    found = _roots(K, q, out, owners, many, poles, branches, *scratch)
    return out[:found], owners[:found]


class Ballots(NamedTuple):
    """By word and pole order: the winner, and the choice and the votes of each of q voters."""

    winners: Matrix
    choices: Array
    weights: Indices


def vote(K: Context, q: int, bases: Array, m: int, agreement: int) -> Ballots:
    """Elect for each basis a function of pole order at most m. The bases are overwritten.

    A basis is q tables that lead in Y, and then q that do not, each in the order of the b of their
    leading terms. A table whose pole order falls below the ``agreement`` has the function for its
    root, so the votes end there, and a division gives the rest.
    """
    shape = len(bases), m + 1, q
    ballots = Ballots(K.zeros(shape[:2]), K.zeros(shape), np.zeros(shape, np.int64))
    sizes, places = np.zeros((2 * q, 2), np.int64), np.zeros((2, q), np.int64)
    _vote(K, q, ballots, bases, agreement, sizes, places, K.zeros((q, bases.shape[3])))
    return ballots


class Branches(NamedTuple):
    """The stack of the search for roots. It is never higher than the degree in Y."""

    tables: Array
    sizes: Indices
    coefficients: Matrix  # of the root so far
    left: Indices  # how many of them are still to be found


@helper
def _add_multiple(K: Context, q: int, y: Vector, c: Element, u: int, x: Vector) -> None:
    """y += c x times the monomial of pole order u. Each y^q becomes x^(q+1) - y."""
    K.axpy(y[u:], c, x)
    minus, back = K.neg(c), u - (q * q - 1)
    for b in range(q - u % q, q):
        for i in range(b * (q + 1), len(x), q):
            y[i + back] = K.add(y[i + back], K.mul(minus, x[i]))


@helper
def _measure(K: Context, table: Matrix, sizes: Indices) -> None:
    for j in range(len(table)):
        sizes[j] = length(K, table[j])


@kernel
def _substitute(K: Context, q: int, table: Matrix, sizes: Indices, c: Element, u: int) -> None:
    """Put for Y its sum with c times the monomial of pole order u."""
    for low in range(0 if K.is_zero(c) else len(table) - 1):
        for j in range(len(table) - 2, low - 1, -1):
            if sizes[j + 1]:
                _add_multiple(K, q, table[j], c, u, table[j + 1][: sizes[j + 1]])
                sizes[j] = length(K, table[j][: max(sizes[j], sizes[j + 1] + u)])


@kernel
def _translate(K: Context, q: int, table: Matrix, sizes: Indices, f: Vector) -> None:
    work = 0
    _measure(K, table, sizes)
    for u in range(len(f)):
        _substitute(K, q, table, sizes, f[u], u)
        work = spend(work, table.size * len(table))


@kernel
def _tables(K: Context, out: Array, cofactors: Array, layout: Layout, spare: Vector) -> None:
    q, work = layout.q, 0
    for word in range(len(out)):
        table = out[word]
        for r in range(len(layout.monomials)):
            b, j = layout.monomials[r, 0], layout.monomials[r, 1]
            for a in range(length(K, cofactors[word, r])):
                table[j, q * a + (q + 1) * b] = cofactors[word, r, a]
        for j in range(len(table)):
            factor = layout.factors[j][: length(K, layout.factors[j])]
            row = spare[: length(K, table[j])]
            if len(factor) > 1 and len(row):
                K.assign(row, table[j][: len(row)])
                K.fill(table[j][: len(row)], K.zero)
                for a in range(len(factor)):
                    K.axpy(table[j][q * a :], factor[a], row)
            work = spend(work, len(factor) * len(spare))


@kernel
def _divide(K: Context, q: int, f: Vector, table: Matrix, size: int, multiples: Matrix) -> None:
    """Write -Q_0 / Q_1, up to the pole order that fits, and leave the remainder in Q_0."""
    factor = K.neg(K.inv(table[1, size - 1]))
    for b in range(min(q, (len(f) + q) // (q + 1))):
        K.fill(multiples[b][: size + (q + 1) * b], K.zero)
        _add_multiple(K, q, multiples[b], K.one, (q + 1) * b, table[1][:size])
    b = len(f) % q
    for u in range(len(f) - 1, -1, -1):
        b = b - 1 if b else q - 1
        if u >= (q + 1) * b:  # else no function has this pole order
            f[u] = K.mul(table[0, size - 1 + u], factor)
            K.axpy(table[0][u - (q + 1) * b :], f[u], multiples[b][: size + (q + 1) * b])


@kernel
def _quotients(K: Context, q: int, out: Matrix, exact: Flags, many: Array, spare: Matrix) -> None:
    work = 0
    for word in range(len(many)):
        size = length(K, many[word, 1])
        if size:
            _divide(K, q, out[word], many[word], size, spare)
            exact[word] = not length(K, many[word, 0])
        work = spend(work, out.shape[1] * size)


@kernel
def _roots(
    K: Context,
    q: int,
    out: Matrix,
    owners: Indices,
    many: Array,
    poles: Indices,
    branches: Branches,
    elements: Vector,
    values: Vector,
    form: Vector,
    zeros: Vector,
) -> int:
    stack, sizes, coefficients, left = branches
    found = work = 0
    for word in range(len(many)):
        for j in range(len(form)):
            K.assign(stack[0, j], many[word, j])
        _measure(K, stack[0], sizes[0])
        top, left[0] = 0, len(poles)
        while top >= 0:
            if not left[top]:
                if not sizes[top, 0]:
                    K.assign(out[found], coefficients[top])
                    owners[found], found = word, found + 1
                top -= 1
                continue
            i = left[top] = left[top] - 1
            count = _leading_zeros(
                K, stack[top], sizes[top], poles[i], elements, values, form, zeros
            )
            for other in range(top + 1, top + count):
                left[other] = i
                K.assign(coefficients[other], coefficients[top])
                for j in range(len(form)):
                    sizes[other, j] = sizes[top, j]
                    K.assign(stack[other, j], stack[top, j])
            for r in range(count):
                coefficients[top + r, i] = zeros[r]
                _substitute(K, q, stack[top + r], sizes[top + r], zeros[r], poles[i])
            top, work = top + count - 1, spend(work, stack[0].size * len(form))
    return found


@helper
def _leading_zeros(
    K: Context,
    table: Matrix,
    sizes: Indices,
    u: int,
    elements: Vector,
    values: Vector,
    form: Vector,
    zeros: Vector,
) -> int:
    """Write each c for which the leading terms cancel where Y leads with c at pole order u."""
    most, low, high = -1, 0, 0
    for j in range(len(table)):
        if sizes[j] and sizes[j] + j * u >= most:
            low, high, most = low if sizes[j] + j * u == most else j, j, sizes[j] + j * u
    zeros[0], count = K.zero, int(low > 0)
    if high == low + 1:
        first, second = table[low, sizes[low] - 1], table[high, sizes[high] - 1]
        zeros[count], count = K.neg(K.mul(first, K.inv(second))), count + 1
    elif high > low:
        for j in range(low, high + 1):
            form[j] = table[j, sizes[j] - 1] if sizes[j] and sizes[j] + j * u == most else K.zero
        K.fill(values, K.zero)
        K.horner(values, form[low : high + 1], elements)
        for i in range(len(elements)):
            if K.is_zero(values[i]):
                zeros[count], count = elements[i], count + 1
    return count


@kernel
def _vote(
    K: Context,
    q: int,
    ballots: Ballots,
    bases: Array,
    agreement: int,
    sizes: Indices,
    places: Indices,
    spare: Matrix,
) -> None:
    # The rows of places say which table is each F, that leads in Y, and which is each H.
    work = 0
    for word in range(len(bases)):
        basis, f = bases[word], ballots.winners[word]
        for r in range(2 * q):
            places[r // q, r % q] = r
            _measure(K, basis[r], sizes[r])
        for u in range(len(f) - 1, -1, -1):
            F = places[0, 0]
            for b in range(q):
                F = places[0, b] if sizes[places[0, b], 1] < sizes[F, 1] else F
            if sizes[F, 1] + u <= agreement:
                _divide(K, q, f[: u + 1], basis[F], sizes[F, 1], spare)
                break
            if u >= (q + 1) * (u % q):
                choices, weights = ballots.choices[word, u], ballots.weights[word, u]
                for b in range(q):
                    F, H = places[0, b], places[1, (b + u) % q]
                    top, lead = basis[F, 0, sizes[F, 1] - 1 + u], basis[F, 1, sizes[F, 1] - 1]
                    choices[b] = K.neg(K.mul(top, K.inv(lead)))
                    weights[b] = max((sizes[H, 0] - sizes[F, 1] - u) // q, 0)
                f[u] = _winner(K, choices, weights)
                for r in range(2 * q):
                    _substitute(K, q, basis[r], sizes[r], f[u], u)
            _reduce(K, basis, sizes, places, u)
        work = spend(work, basis.size * len(f))


@kernel
def _reduce(K: Context, basis: Array, sizes: Indices, places: Indices, u: int) -> None:
    """Make the basis reduced again, now that Y has a pole order below u."""
    q = places.shape[1]
    for b in range(q):
        F, H = places[0, b], places[1, (b + u) % q]
        if sizes[F, 0] == sizes[F, 1] + u:
            if sizes[H, 0] > sizes[F, 0]:
                places[0, b], places[1, (b + u) % q], F, H = H, F, H, F
            shift = sizes[F, 0] - sizes[H, 0]
            top, bottom = basis[F, 0, sizes[F, 0] - 1], basis[H, 0, sizes[H, 0] - 1]
            factor = K.neg(K.mul(top, K.inv(bottom)))
            for j in range(2):
                if sizes[H, j]:
                    K.axpy(basis[F, j][shift:], factor, basis[H, j][: sizes[H, j]])
                    sizes[F, j] = length(K, basis[F, j][: max(sizes[F, j], sizes[H, j] + shift)])


@helper
def _winner(K: Context, choices: Vector, weights: Indices) -> Element:
    best, most = 0, -1
    for b in range(len(choices)):
        total = 0
        for other in range(len(choices)):
            if K.is_zero(K.add(choices[b], K.neg(choices[other]))):
                total += weights[other]
        if total > most:
            best, most = b, total
    return choices[best]
