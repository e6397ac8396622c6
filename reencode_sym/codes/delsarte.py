"""Delsarte's linear programming bound.

See MacWilliams and Sloane, *The Theory of Error-Correcting Codes*, chapter 17.
"""

from __future__ import annotations

import math
from fractions import Fraction

from .._support import checks

_LONGEST, _MOST_BITS = 64, 256


def krawtchouk(n: int, q: int, l: int, x: int) -> int:  # noqa: E741
    """Return K_l(x), the coefficient of z^l in (1 + (q - 1) z)^(n - x) (1 - z)^x.

    >>> [codes.bounds.krawtchouk(4, 2, 2, x) for x in range(5)]
    [6, 0, -2, 0, 6]
    """
    n, q = checks.integer("n", n, 0, 2**12), checks.integer("q", q, 2)
    degree, x = checks.integer("l", l, 0, n), checks.integer("x", x, 0, n)
    return sum(
        (-1) ** j * (q - 1) ** (degree - j) * math.comb(x, j) * math.comb(n - x, degree - j)
        for j in range(degree + 1)
    )


def delsarte_bound_hamming_space(n: int, d: int, q: int) -> Fraction:
    """Return the largest 1 + A_d + ... + A_n for which A and its MacWilliams transform are >= 0.

    No code has more words. The program is solved exactly, for n up to 64 and q^n up to 2^256.
    The largest take seconds.

    >>> codes.bounds.delsarte_bound_hamming_space(13, 6, 2)
    Fraction(40, 1)
    """
    n, q = checks.integer("n", n, 1), checks.integer("q", q, 2)
    if n > _LONGEST or q**n > 2**_MOST_BITS:
        raise ValueError(
            f"the linear program for n={checks.brief(n)} and q={checks.brief(q)} is too large; "
            f"give n up to {_LONGEST} with q^n up to 2^{_MOST_BITS}, or use the other bounds"
        )
    weights = range(checks.integer("d", d, 1, n), n + 1)
    rows = [
        [*(-krawtchouk(n, q, j, i) for i in weights), krawtchouk(n, q, j, 0)]
        for j in range(1, n + 1)
    ]
    return 1 + _largest_sum(rows)


def _largest_sum(rows: list[list[int]]) -> Fraction:
    """Maximise the sum of x >= 0 with A x <= b, given the rows of (A | b) with b >= 0.

    This is the simplex method with Bland's rule. The table is kept in integers over one
    denominator, as in Bareiss's elimination.
    """
    width, denominator = len(rows[0]) - 1, 1
    free, basic = list(range(width)), list(range(width, width + len(rows)))
    table = [*rows, [-1] * width + [0]]
    while gains := [j for j in range(width) if table[-1][j] < 0]:
        j = min(gains, key=free.__getitem__)
        limits = enumerate(table[:-1])
        *_, i = min((Fraction(row[-1], row[j]), basic[i], i) for i, row in limits if row[j] > 0)
        top, pivot = table[i], table[i][j]
        for row in table[:i] + table[i + 1 :]:
            factor = row[j]
            row[:] = [
                (a * pivot - factor * b) // denominator for a, b in zip(row, top, strict=True)
            ]
            row[j] = -factor
        top[j], denominator, free[j], basic[i] = denominator, pivot, basic[i], free[j]
    return Fraction(table[-1][-1], denominator)
