"""The claim of re-encoding for Gabidulin codes. :doc:`/derivations/gabidulin` has the argument."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, Unpack

from ..decoders.gabidulin import SkewDivision
from ..decoders.planning.strategy import Strategy
from ..matrices import Matrix
from ..reencoding.skew import Pair
from ..verification import Draw, Report
from ..verification.options import Options, with_options
from .drawn import run, size

VARIANTS = "left factor", "scaled points", "swapped lift", "right quotient", "locator divides"
_LARGEST = 2**8, 2**15  # fields, in even and odd characteristic

Points = Sequence[tuple[Any, Any]]


@with_options
def verify_reencoding_gabidulin(
    *, tempting: bool | str = False, **options: Unpack[Options]
) -> Report:
    """Check re-encoding for :class:`WelchBerlekamp` on Gabidulin codes, with the decoder's maps.

    The conditions at k points say that Z divides Q_0 + Q_1 L_k on the right. The quotient S_0 and
    S_1 = Q_1 meet the conditions of the points (Z(g), y - L_k(g)), and the lift is a bijection.
    Within the radius, S_0 Z = S_1 u, and the message is L_k - u. The codes are over extensions of
    the fields of the trials.

    :param tempting: Claim instead one of these, all of which are false. True is the first.
        ``"left factor"``: Z divides on the left. ``"scaled points"``: the points are
        (g, (y - L_k(g)) / Z(g)). ``"swapped lift"``: the lift has L_k S_1. ``"right quotient"``:
        S_0 Z = u S_1. ``"locator divides"``: S_1 divides S_0, on either side.

    >>> verify_reencoding_gabidulin(trials=20).holds
    True
    >>> verify_reencoding_gabidulin(tempting="scaled points").verdict
    'refuted'
    """
    return run("Gabidulin codes", _statement, options, tempting, VARIANTS)


def _statement(draw: Draw, tempting: str = "") -> list[bool]:
    code = draw.let("code", _code(draw))
    n, k, t, g = code.n, code.k, (code.n - code.k) // 2, code.evaluation_points()
    first = size(draw, "first position", 0, n - 1)
    errors = draw.let("rank", draw.choice([*range(t + 2), t, t]))
    f, y = draw.word(code, errors)
    draw.let("f", f), draw.let("y", y)
    chosen, strategy = [(first + i) % n for i in range(k)], Strategy("koetter", "revisited", None)
    plan = SkewDivision.up_to_half(code, strategy, 0)._replace(positions=chosen)
    method, word = SkewDivision(code, (), plan), code.read("y", y)
    maps = method.reencoding

    Z, L = draw.let("Z", maps.Z), draw.let("L_k", maps.lagrange(word))
    others = [(g[i], y[i]) for i in range(n) if i not in chosen]
    reduced = code.domain.pairs(maps.tables.points, maps.ordinates(word))
    checks = [
        Z.degree() == k > L.degree()
        and all(_at(Z, g[i]) == 0 == y[i] - _at(L, g[i]) for i in chosen),
        reduced == [(_at(Z, x), c - _at(L, x)) for x, c in others],
    ]
    if tempting == "scaled points":
        reduced = [(x, (c - L(x)) / Z(x)) for x, c in others]

    # The lift is injective, so it is a bijection if it maps into a space of the same dimension.
    points, whole, small = (
        [*zip(g, y, strict=True)],
        (n - t, n - t - k + 1),
        (n - t - k, n - t - k + 1),
    )
    solutions, basis = _basis(code.ring, points, whole), _basis(code.ring, reduced, small)
    lifts = [maps.lift(S, L) for S in basis]
    if tempting == "swapped lift":
        lifts = [(S_0 * Z - L * S_1, S_1) for S_0, S_1 in basis]
    divides = Z.left_divides if tempting == "left factor" else Z.right_divides
    checks += [divides(Q_0 + Q_1 * L) for Q_0, Q_1 in solutions]
    checks += [len(basis) == len(solutions), *(_solves(Q, points, whole) for Q in lifts)]
    checks += [
        (S[0] * Z, S[1]) == (Q_0 + Q_1 * L, Q_1) for (Q_0, Q_1), S in zip(lifts, basis, strict=True)
    ]

    S_0, S_1 = S = draw.let("S", method.solve(maps.ordinates(word)))
    found = list(map(code.domain.wrap, method.decode(word)))
    checks += [bool(S_0 or S_1) and _solves(S, reduced, small)]
    checks += [c in code and code.matrix_form_of_vector(y - c).rank() <= t for c in found]
    if errors <= t:
        u = L - f
        checks += [maps.quotient(S) == u, found == [code.encode(f)]]
        checks += [(u * S_1 if tempting == "right quotient" else S_1 * u) == S_0 * Z]
        if tempting == "locator divides":
            checks += [S_1.left_divides(S_0) or S_1.right_divides(S_0)]
    return checks


def _code(draw: Draw) -> Any:
    """Draw a code over an extension of the trial's field, so that a prime field has one too."""
    F = draw.field
    least, limit = 1 + (F.prime_subfield() == F), _LARGEST[F.characteristic() > 2]
    degrees = [e for e in range(least, 9) if F.order() ** e <= limit] or [least]
    degree = draw.let("degree of the extension", draw.choice(degrees + degrees[-1:] * 3))
    return draw.gabidulin_code(generalized=True, extension=degree)


def _powers(ring: Any, x: Any, count: int) -> Iterator[Any]:
    return (ring.twisting_morphism(i)(x) for i in range(count))


def _at(f: Any, x: Any) -> Any:
    """Evaluate by the definition, and not by the decoder's kernels."""
    return sum(c * power for c, power in zip(f, _powers(f.ring, x, f.degree() + 1), strict=True))


def _solves(Q: Pair, points: Points, lengths: tuple[int, int]) -> bool:
    is_short = Q[0].degree() < lengths[0] and Q[1].degree() < lengths[1]
    return is_short and all(_at(Q[0], x) + _at(Q[1], y) == 0 for x, y in points)


def _basis(ring: Any, points: Points, lengths: tuple[int, int]) -> list[Pair]:
    """Return a basis of the pairs with so many coefficients that meet the conditions."""
    rows = [[*_powers(ring, x, lengths[0]), *_powers(ring, y, lengths[1])] for x, y in points]
    kernel = Matrix(ring.base_ring(), rows or [[0] * sum(lengths)]).right_kernel().basis()
    return [(ring(v[: lengths[0]]), ring(v[lengths[0] :])) for v in kernel]
