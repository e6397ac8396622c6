"""The identities behind the claims, checked by sympy with indeterminate coefficients.

An identity over the integers holds in every characteristic. Each check is for stated degrees.
"""

from __future__ import annotations

import math
from typing import Any

from ..reencoding.zero_removal import restored
from ..verification.claim import Proof
from ..verification.ranges import Ranges
from .worksheet import Worksheet, size


def translation(ranges: Ranges) -> Proof:
    """Proposition 2: the derivatives of Q(X, Y + L_k) are triangular in those of Q."""
    s, y_degree = size("s", ranges.s, 3, 5), size("y_degree", ranges.y_degree, 2, 4)
    k = size("k", ranges.k, min(ranges.n or 3, 3), 5)
    x_degree = size("n", ranges.n, max(k, 4), 7) - 1
    sheet = Worksheet(ranges, f"s = {s}, deg_X Q = {x_degree}, deg_Y Q = {y_degree}, k = {k}")
    Y, U, V = sheet.symbols("Y U V")
    Q: Any = sum(sheet.generic(f"q_{j}", x_degree) * Y**j for j in range(y_degree + 1))
    L = sheet.generic("l_", k - 1)
    sheet.define("Q", "Take Q with indeterminate coefficients.", Q, collect=Y)
    sheet.define("L", "Take any L of degree below k, and let R = Q(X, Y + L).", L)

    # R(X + U, Y + V) is Q(X + U, Y + L + V + increment): expand that about (X, Y + L).
    orders = [(total - b, b) for total in range(s) for b in range(total + 1)]
    names = {(a, b): sheet.symbol(f"Q^[{a},{b}]") for a, b in orders}
    slopes = {a: sheet.symbol(f"L^[{a}]") for a in range(1, s)}
    increment = sum(slope * U**a for a, slope in slopes.items())
    series: Any = sum(name * U**a * (V + increment) ** b for (a, b), name in names.items())
    meanings = {names[a, b]: sheet.hasse(Q, a, b).subs(Y, Y + L) for a, b in orders}
    meanings |= {slope: sheet.hasse(L, a, 0) for a, slope in slopes.items()}
    R = Q.subs(Y, Y + L)
    for a, b in orders:
        shown = series.expand().coeff(U, a).coeff(V, b)
        note = f"Order ({a}, {b}), with the derivatives of Q taken at (X, Y + L)."
        sheet.check(f"R^[{a},{b}]", note, sheet.hasse(R, a, b), shown, meanings)
    return sheet.conclude(
        "Proposition 2",
        "Each derivative of R is that of Q plus multiples of earlier ones. So all vanish for R at "
        "(x, y - L(x)) exactly when all vanish for Q at (x, y).",
    )


def zero_removal(ranges: Ranges) -> Proof:
    """Proposition 3: Q^[0,b](X, Z L) = Z^(s-b) R^[0,b](X, L)."""
    s = size("s", ranges.s, max(ranges.y_degree or 0, 3), 12)
    y_degree = size("y_degree", ranges.y_degree, s, 12)
    sheet = Worksheet(ranges, f"s = {s}, deg_Y R = {y_degree}, any degree in X")
    _remove_zeros(sheet, s, y_degree)
    return sheet.conclude(
        "Proposition 3",
        "With L the polynomial through the reduced points, Z L passes through the translated ones. "
        "So the divisibilities of Proposition 1 for Q and for R differ by the factor Z to the "
        "power s - b on both sides, and are equivalent.",
    )


def lift(ranges: Ranges, sign: int) -> Proof:
    """Section 4.1, with Q = R(X, Y + sign L_k)."""
    n = size("n", ranges.n, (ranges.k or 2) + 5, 40)
    k = size("k", ranges.k, min(n, 2), 35)
    t = (n - k) // 2
    sheet = Worksheet(ranges, f"n = {n}, k = {k}")
    X, Y, S_0, S_1, Z, L, v = sheet.symbols("X Y S_0 S_1 Z L_k v")
    R = restored(S_0, 0, Z, 1) + restored(S_1, 1, Z, 1) * Y
    Q = R.subs(Y, Y + sign * L).expand()
    sheet.define("R", "Restore the zeros of a reduced solution S.", R)
    note = f"Undo the translation, by {'adding' if sign > 0 else 'subtracting'} in Y."
    sheet.define("Q", note, Q, collect=Y)
    sheet.check(
        "Q(X, L_k + Z v)",
        "A received ordinate has this form, where Z is 0 or v is the reduced ordinate. "
        "Q must vanish in both cases.",
        Q.subs(Y, L + Z * v),
        Z * (S_0 + S_1 * v),
    )
    generic = {
        S_0: sheet.generic("a_", n - t - k - 1),
        S_1: sheet.generic("b_", n - t - k),
        Z: X**k + sheet.generic("z_", k - 1),
        L: sheet.generic("l_", k - 1),
    }
    whole = Q.subs(generic)
    note = "Give S its bounds of weight -1, and each polynomial indeterminate coefficients."
    sheet.check_degree("Q_0", note, whole.subs(Y, 0), n - t - 1)
    sheet.check_degree("Q_1", "That is the second bound.", whole.diff(Y), n - t - k)
    note = "For a message f, this is below the n - t points on which f is right."
    sheet.check_degree("Q(X, f)", note, whole.subs(Y, sheet.generic("f_", k - 1)), n - t - 1)
    return sheet.conclude(
        "Section 4.1",
        "So Q solves the problem of Welch-Berlekamp, and with at most t errors Q(X, f) = 0.",
    )


def general_reencoding(ranges: Ranges) -> Proof:
    """Zero removal with prefactors, and the change of variable that turns them into points."""
    s = size("s", ranges.s, min((ranges.y_degree or 3) - 1, 2), 9)
    top = size("y_degree", ranges.y_degree, s + 2, 12)
    sheet = Worksheet(ranges, f"s = {s}, deg_Y R = {top}, any degree in X")
    R, rows = _remove_zeros(sheet, s, top)
    Y, c, u = sheet.symbols("Y c u")
    W = (Y**top * R.subs(Y, c + 1 / Y)).expand()
    for j in range(top - s):
        shown = sum(
            math.comb(i, top - j) * c ** (i - top + j) * rows[i] for i in range(top - j, top + 1)
        )
        note = (
            "Let W be R at c + 1/Y, times Y to the Y-degree. Its low coefficients are triangular "
            "in the high ones of R, so prefactors become multiplicities at (x, 0)."
        )
        sheet.check(f"W_{j}", note if j == 0 else "The next one.", W.coeff(Y, j), shown)
    names = [sheet.symbol(f"W^[0,{i}]") for i in range(s)]
    meanings = {name: sheet.hasse(W, 0, i).subs(Y, 1 / u) for i, name in enumerate(names)}
    for b in range(s):
        terms = (
            (-1) ** i * math.comb(top - i, b - i) * u ** (top - b - i) * names[i]
            for i in range(b + 1)
        )
        note = f"Order {b} at the other points, with R taken at Y = c + u and W at Y = 1/u."
        sheet.check(f"R^[0,{b}]", note, sheet.hasse(R, 0, b).subs(Y, c + u), sum(terms), meanings)
    return sheet.conclude(
        "Re-encoding for list decoding",
        "Each system is triangular with units on its diagonal, so the conditions on Q, on R and on "
        "W are equivalent.",
    )


def _remove_zeros(sheet: Worksheet, s: int, y_degree: int) -> tuple[Any, list[Any]]:
    """Check the identity of Proposition 3. Past s, R_j is Z^(j-s) times a cofactor C_j."""
    Y, Z, L = sheet.symbols("Y Z L")
    free = [sheet.symbol(f"R_{j}" if j <= s else f"C_{j}") for j in range(y_degree + 1)]
    rows = [row * Z ** max(j - s, 0) for j, row in enumerate(free)]
    R = sum(row * Y**j for j, row in enumerate(rows))
    Q = sum(restored(row, j, Z, s) * Y**j for j, row in enumerate(rows))
    sheet.define("R", "Take R whose coefficients in Y are indeterminates, as are Z and L.", R)
    sheet.define("Q", "Multiply the coefficient of each power j of Y by Z to the power s - j.", Q)
    for b in range(s):
        sheet.check(
            f"Q^[0,{b}](X, Z L)",
            f"Order {b}: a power of Z times the same derivative of R, taken at L.",
            sheet.hasse(Q, 0, b).subs(Y, Z * L),
            Z ** (s - b) * sheet.hasse(R, 0, b).subs(Y, L),
        )
    return R, rows
