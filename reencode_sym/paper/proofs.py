"""The identities behind the claims, checked by sympy on the maps that the decoders run.

Lemma 1 and Proposition 1 speak of no such map, and their sheets say so.

Each map is linear, so one monomial with symbolic exponents covers every degree and multiplicity.
An identity over the integers holds in every characteristic.
"""

from __future__ import annotations

from typing import Any

from ..reencoding.inversion import reflect
from ..reencoding.translation import translate_back
from ..reencoding.zero_removal import restored
from ..verification.claims.claim import Proof
from ..verification.draws.ranges import Ranges
from .worksheet import Worksheet

EVERY = "every degree and multiplicity"
_SPAN = "Such monomials span the polynomials of multiplicity $s$ at the point."
_NO_MAP = "Only the instances test that the package's arithmetic follows these definitions."
_WRITTEN_OUT = 12  # the largest s for which Proposition 3 is also shown order by order


def lemma(ranges: Ranges) -> Proof:
    sheet = Worksheet(ranges, f"{EVERY}, and every P")
    X, Y, (x, y, a, b, U) = sheet.X, sheet.Y, sheet.symbols("x y a b U")
    Q, P = (X - x) ** a * (Y - y) ** b, y + (X - x) * U
    sheet.define("Q", r"Take a monomial at the point $(x, y)$, with $a + b \ge s$.", Q)
    sheet.define("P", "Each $P$ with $P(x) = y$ has this form, for some polynomial $U$.", P)
    sheet.check("Q(X, P)", "Substitute.", sheet.function(Q)(X, P), (X - x) ** (a + b) * U**b)
    return sheet.conclude(
        "Lemma 1", _SPAN, "Divisibility by $(X - x)^s$ passes to their sums.", _NO_MAP
    )


def divisibility(ranges: Ranges) -> Proof:
    sheet = Worksheet(ranges, EVERY)
    X, Y, (x, y, a, j, b, L, U, t, u, v) = sheet.X, sheet.Y, sheet.symbols("x y a j b L U t u v")
    Q = (X - x) ** a * (Y - L) ** j
    sheet.define("Q", "These polynomials, for all $a$ and $j$, are a basis of $F[X, Y]$.", Q)
    note = "At $Y = L$ this derivative is $(X - x)^a$ if $b = j$, and is $0$ otherwise."
    sheet.define("Q^[0,b]", note, sheet.hasse(Q, b))
    near = sheet.function(Q.subs(L, y + (X - x) * U))(x + t * u, y + t * v)
    note = "Write $L = y + (X - x) U$. The multiplicity at $(x, y)$ is the order in $t$."
    sheet.check("Q(x + t u, y + t v)", note, near, t ** (a + j) * u**a * (v - u * U) ** j)
    return sheet.conclude(
        "Proposition 1",
        "The derivative is the binomial theorem.",
        r"The lowest forms are independent, so a sum meets either side at $x$ exactly when each of "
        r"its terms has $a + j \ge s$.",
        "The factors $X - x$ of different points are coprime.",
        _NO_MAP,
    )


def translation(ranges: Ranges) -> Proof:
    sheet = Worksheet(ranges, EVERY)
    X, Y, (x, y, r, a, b, U, t, u, v) = sheet.X, sheet.Y, sheet.symbols("x y r a b U t u v")
    Q, L = (X - x) ** a * (Y - y) ** b, y - r + (X - x) * U
    R = sheet.function(Q)(X, Y + L)
    sheet.define("Q", r"Take a monomial at the point $(x, y)$, with $a + b \ge s$.", Q)
    sheet.define("L", "Any $L$ has this form, where $r = y - L(x)$. Let $R = Q(X, Y + L)$.", L)
    note = "The multiplicity of $R$ at $(x, r)$ is the order in $t$."
    near = sheet.function(R)(x + t * u, r + t * v)
    sheet.check("R(x + t u, r + t v)", note, near, t ** (a + b) * u**a * (v + u * U) ** b)
    note = "The decoders' way back undoes the translation."
    sheet.check("R(X, Y - L)", note, translate_back(sheet.function(R), X, Y, L), Q)
    back = translate_back(sheet.function(Q.subs(y, r)), X, Y, L)
    note = "Conversely, it takes the same monomial at $(x, r)$ to a $B$ of that order at $(x, y)$."
    near = sheet.function(back)(x + t * u, y + t * v)
    sheet.check("B(x + t u, y + t v)", note, near, t ** (a + b) * u**a * (v - u * U) ** b)
    return sheet.conclude("Proposition 2", _SPAN, "Both maps are linear.")


def zero_removal(ranges: Ranges) -> Proof:
    sheet = Worksheet(ranges, EVERY)
    if ranges.s and ranges.s <= _WRITTEN_OUT:
        degrees = range(1 + (ranges.s if ranges.y_degree is None else ranges.y_degree))
        _restore_zeros(sheet, list(degrees), ranges.s, list(range(ranges.s)))
    j, s, b = sheet.symbols("j s b")
    _restore_zeros(sheet, [j], s, [b])
    return sheet.conclude(
        "Proposition 3",
        "If $L$ passes through the reduced points, then $Z L$ passes through the translated ones.",
        "So the divisibilities of Proposition 1 for $Q$ and for $R$ differ by the factor "
        "$Z^{s-b}$ on both sides, and are equivalent.",
    )


def existence(ranges: Ranges, as_printed: bool, any_y_degree: bool) -> Proof:
    sheet = Worksheet(ranges, EVERY)
    X, (H, Z, s, j, d, x, e) = sheet.X, sheet.symbols("H Z s j d x e")
    if as_printed:
        note = "Let $H$ vanish on the abscissas of the reduced points, and take $R = H^s$."
        sheet.check("Q", note, restored(H**s, 0, Z, s), (Z * H) ** s)
        return sheet.conclude(
            "Corollary 1, as printed",
            "Both have a root of order $s$ at each abscissa, so both sides are always true.",
        )
    note = r"Let $s = j + d$. The exponent of $Z$ must not be negative for any power $Y^j$ in $Q$."
    exponent = sheet.degree(restored(1, j, Z, s if any_y_degree else j + d), Z)
    sheet.check_at_most("j - s", note, -exponent, 0)
    note = "Each monomial $Q_j Y^j$ of multiplicity $s + e$ at a point $(x, 0)$ is an image."
    sheet.check("Q_j", note, restored((X - x) ** e, j, X - x, s), (X - x) ** (s + e - j))
    _bounds(sheet, "k", 1)
    return sheet.conclude(
        "Corollary 1, with the bounds of decoding",
        "With Proposition 3, the map is a linear bijection between the two spaces of solutions.",
    )


def lift(ranges: Ranges, sign: int) -> Proof:
    """Section 4.1, with Q = R(X, Y + sign L_k)."""
    sheet = Worksheet(ranges, "every n and k")
    X, Y, (S_0, S_1, Z, L, v, n, k, t) = sheet.X, sheet.Y, sheet.symbols("S_0 S_1 Z L_k v n k t")
    R = restored(S_0, 0, Z, 1) + restored(S_1, 1, Z, 1) * Y
    Q = translate_back(sheet.function(R), X, Y, -sign * L).expand()
    sheet.define("R", "Restore the zeros of a reduced solution $S$.", R)
    sheet.define("Q", f"Undo the translation: put $Y {'+' if sign > 0 else '-'} L_k$ for $Y$.", Q)
    note = (
        "A received ordinate is $L_k + Z v$, where $Z$ is $0$ or $v$ is the reduced ordinate. "
        "In both cases $Q$ must vanish."
    )
    sheet.check("Q(X, L_k + Z v)", note, Q.subs(Y, L + Z * v), Z * (S_0 + S_1 * v))
    highest = {S_0: X ** (n - t - k - 1), S_1: X ** (n - t - k), Z: X**k, L: X ** (k - 1)}
    highest[Y] = highest[L]
    for name, note, part, bound in (
        ("Q_0", "Give each factor its largest degree.", Q.subs(Y, 0), n - t - 1),
        ("Q_1", "This is the second bound of Welch and Berlekamp.", Q.diff(Y), n - t - k),
        ("Q(X, f)", r"A message $f$ has $\deg f < k$.", Q, n - t - 1),
    ):
        degrees = {sheet.degree(term.subs(highest)) for term in sheet.sympy.Add.make_args(part)}
        sheet.check_at_most(f"deg {name}", note, sheet.sympy.Max(*degrees), bound)
    return sheet.conclude(
        "Section 4.1",
        "With at most $t$ errors, $Q(X, f)$ has $n - t$ roots, which is more than its "
        "degree, so it "
        "is $0$.",
    )


def general_reencoding(ranges: Ranges) -> Proof:
    """Zero removal with prefactors, and the change of variable that turns them into points."""
    sheet = Worksheet(ranges, EVERY)
    X, Y, (j, s, b, top, c, v, x, e) = sheet.X, sheet.Y, sheet.symbols("j s b l c v x e")
    _restore_zeros(sheet, [j], s, [b])
    _bounds(sheet, "k", 1)
    _bounds(sheet, "k - 1", 0)
    W = (X - x) ** (top - s - j + e) * Y**j
    sheet.define("W", r"Take a monomial of multiplicity $\ell - s + e$ at $(x, 0)$.", W)
    S = translate_back(sheet.function(W.subs(Y, 1) * Y ** reflect(j, top)), X, Y, c)
    note = "The decoders undo the change of variable."
    sheet.check("S", note, S, (X - x) ** (top - s - j + e) * (Y - c) ** (top - j))
    note = "The change of variable gives $W$ again, so each map is the inverse of the other."
    sheet.check("Y^l S(X, c + 1/Y)", note, Y**top * sheet.function(S)(X, c + 1 / Y), W)
    note = r"The prefactor of $(Y - c)^i$ is $Z^{i-s}$. It divides exactly when $e \ge 0$."
    sheet.check("spare order", note, sheet.degree(S, X - x) - (sheet.degree(S, Y - c) - s), e)
    note = "At each other point, the change of variable multiplies $Y - v$ by a unit."
    sheet.check(
        "1/(Y - c) - 1/(v - c)", note, 1 / (Y - c) - 1 / (v - c), (v - Y) / ((Y - c) * (v - c))
    )
    return sheet.conclude(
        "Re-encoding for list decoding",
        "Proposition 1 turns the first identity into the equivalence of the conditions on "
        "$Q$ and $R$.",
        "The prefactors are nested, so they are the same for the powers of $Y - c$ as for "
        "those of $Y$.",
        "A change of variable that multiplies $Y - v$ by a unit keeps multiplicities.",
        "Hence each map is a bijection between the solutions.",
    )


def _restore_zeros(sheet: Worksheet, degrees: list[Any], s: Any, orders: list[Any]) -> None:
    """Check the identity of Proposition 3 on the R that has these powers of Y."""
    Y, (Z, L) = sheet.Y, sheet.symbols("Z L")
    rows = {j: sheet.symbols(f"R_{j}")[0] for j in degrees}
    R = sum(row * Y**j for j, row in rows.items())
    Q = sum(restored(row, j, Z, s) * Y**j for j, row in rows.items())
    what = f"Take $s = {s}$, and any $R$" if isinstance(s, int) else "Take any one term of $R$"
    sheet.define("R", f"{what}. Its coefficients are indeterminates, as are $Z$ and $L$.", R)
    sheet.define("Q", "Multiply the coefficient of $Y^j$ by $Z^{s-j}$.", Q)
    for b in orders:
        note = f"This is $Z^{{{sheet.latex(s - b)}}} R^{{[0,{b}]}}(X, L)$."
        right = Z ** (s - b) * sheet.hasse(R, b).subs(Y, L)
        sheet.check(f"Q^[0,{b}](X, Z L)", note, sheet.hasse(Q, b).subs(Y, Z * L), right)


def _bounds(sheet: Worksheet, points: str, slope: int) -> None:
    """Check that Q_j meets the bound of decoding exactly when R_j meets the reduced one."""
    X, (D, k, s, j) = sheet.X, sheet.symbols("D k s j")
    m = k - 1 + slope
    bound = D - m * s + slope * j
    note = (
        f"Re-encode ${points}$ points, and let $R_j$ have the degree ${sheet.latex(bound)}$. "
        "That is its bound, since $Q_j$ then has exactly the bound of decoding."
    )
    sheet.check("deg Q_j", note, sheet.degree(restored(X**bound, j, X**m, s)), D - j * (k - 1))
