"""The claims of the paper, judged from its definitions."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from numbers import Integral
from typing import Unpack

import numpy as np

from .. import _checks
from ..interpolation import InterpolationProblem
from ..polynomials import Polynomial
from ..reencoding.translation import Translation
from ..reencoding.zero_removal import ZeroRemoval
from ..verification.claim import Claim, Direction, Side, both_ways
from ..verification.conditions import Condition, zero
from ..verification.counterexample import Counterexample
from ..verification.instance import Instance, roomy_bounds
from ..verification.ranges import Assumption
from ..verification.report import Report
from ..verification.runner import Options, verify
from . import proofs


def verify_lemma_multiplicity(**options: Unpack[Options]) -> Report:
    """Check Lemma 1: multiplicity s at (x, y) and L(x) = y make (X - x)^s divide Q(X, L).

    The options are those of :func:`verify`.

    >>> rs.verify_lemma_multiplicity(trials=20).holds
    True
    """

    def divisible(c: Instance, Q: Polynomial) -> Condition:
        return c.divides(c.ring.vanishing([c.P[0][0]] * c.s), Q(c.X, c.L))

    direction = Direction(
        Side("multiplicity s", lambda c, Q: c.vanishes(Q, c.P[:1], c.s)),
        Side("(X - x)^s divides Q(X, L)", divisible),
        lambda c: [c.s] * (c.y_degree + 1),
    )
    claim = Claim(
        "Lemma 1 (multiplicity)",
        [direction],
        function="verify_lemma_multiplicity",
        uses_radius=False,
    )
    return verify(claim, **options)


def verify_prop_divisibility(**options: Unpack[Options]) -> Report:
    """Check Proposition 1: Q solves IP(P, s) iff G^(s-b) divides Q^[0,b](X, L) for each b < s.

    Here L passes through the points and G vanishes on their abscissas.

    >>> rs.verify_prop_divisibility(trials=20, evidence="exact").holds
    True
    """

    def divisible(c: Instance, Q: Polynomial) -> Iterator[Condition]:
        for b in range(c.s):
            yield c.divides(c.G ** (c.s - b), Q.hasse(0, b)(c.X, c.L))

    directions = both_ways(SOLVES_P, Side("the divisibilities", divisible))
    claim = Claim(
        "Proposition 1 (divisibility)",
        directions,
        function="verify_prop_divisibility",
        uses_radius=False,
    )
    return verify(claim, **options)


def verify_prop_lagrange_translation(**options: Unpack[Options]) -> Report:
    """Check Proposition 2: Q solves IP(P, s) iff Q(X, Y + L_k) solves IP(P_n, s).

    >>> rs.verify_prop_lagrange_translation(field=rs.GF(3), s=4, trials=20).holds
    True
    """
    right = Side("Q(X, Y + L_k) solves P_n", lambda c, Q: _solves_p_n(c, Q(c.X, c.Y + c.L_k)))
    claim = Claim(
        "Proposition 2 (translation)",
        both_ways(SOLVES_P, right),
        prove=proofs.translation,
        function="verify_prop_lagrange_translation",
        uses_radius=False,
    )
    return verify(claim, **options)


def verify_prop_remove_zeros(**options: Unpack[Options]) -> Report:
    """Check Proposition 3: R solves IP(P_{n-k}, s) iff Q solves IP(P_n, s).

    Here Q_j = R_j Z^(s-j), so it assumes s >= deg_Y R. :func:`verify_prop_general_reencoding` goes
    past that.

    >>> rs.verify_prop_remove_zeros(trials=20).holds
    True
    >>> rs.verify_prop_remove_zeros(evidence="symbolic").scope
    'identities over the integers, for s = 3, deg_Y R = 3, any degree in X'
    """
    right = Side("Q solves P_n", lambda c, R: _solves_p_n(c, with_zeros(c, R)))
    claim = Claim(
        "Proposition 3 (zero removal)",
        both_ways(_SOLVES_REDUCED, right, lambda c: roomy_bounds(c, c.n - c.k)),
        assumption=Assumption("Proposition 3 assumes s >= y_degree", lambda s, y: s >= y),
        prove=proofs.zero_removal,
        function="verify_prop_remove_zeros",
        uses_radius=False,
    )
    return verify(claim, **options)


def verify_corollary_existence(*, as_printed: bool = False, **options: Unpack[Options]) -> Report:
    """Check Corollary 1 with the degree bounds of decoding: an R exists iff a Q does.

    Q solves IP(P_n, s) with Y-degree at most ``y_degree``, and R solves IP(P_{n-k}, s) with
    Y-degree at most s too. That holds for ``y_degree <= s``, the default range.

    :param as_printed: Range over every Y-degree, since the paper limits only that of R. Giving
        both ``s`` and a larger ``y_degree`` does the same. The claim is then refuted.

    >>> rs.verify_corollary_existence(trials=30).holds
    True
    >>> rs.verify_corollary_existence(s=1, y_degree=2).counterexample.direction
    'Q solves P_n => an R exists'
    """
    replay = options.get("replay")
    s, y_degree = options.get("s"), options.get("y_degree")
    if isinstance(replay, Counterexample):
        s, y_degree = replay.instance.s, replay.instance.y_degree
    past = isinstance(s, Integral) and isinstance(y_degree, Integral) and y_degree > s
    return verify(corollary(_checks.flag("as_printed", as_printed) or past), **options)


def corollary(as_printed: bool = False) -> Claim:

    def r_bounds(c: Instance) -> list[int]:
        return reduced_bounds(c)[: c.s + 1]

    # "If the other problem has no solution, this polynomial is 0" is a linear condition.
    def q_exists(c: Instance, R: Polynomial) -> Condition:
        return _unless(c.space(_solves_p_n, c.degree_bounds).basis(), R)

    def r_exists(c: Instance, Q: Polynomial) -> Condition:
        return _unless(c.space(_SOLVES_REDUCED.test, r_bounds(c)).basis(), Q)

    directions = [
        Direction(_SOLVES_REDUCED, Side("a Q exists", q_exists), r_bounds),
        Direction(
            Side("Q solves P_n", _solves_p_n), Side("an R exists", r_exists), decoding_bounds
        ),
    ]
    limit = Assumption("Corollary 1 needs s >= y_degree", lambda s, y: s >= y)
    return Claim(
        f"Corollary 1 (existence{', as printed' if as_printed else ''})",
        directions,
        assumption=None if as_printed else limit,
        function="verify_corollary_existence",
        as_printed=as_printed,
    )


def verify_prop_lift(*, as_printed: bool = False, **options: Unpack[Options]) -> Report:
    """Check Section 4.1: a reduced solution S lifts to a Q that decodes, for Welch-Berlekamp.

    With R = S_0 Z + S_1 Y, the polynomial Q = R(X, Y - L_k) solves IP(P, 1) within the bounds of
    Welch-Berlekamp, and -Q_0 / Q_1 is the message if there are at most (n - k) // 2 errors.

    :param as_printed: Use the paper's R(X, Y + L_k), which is right in characteristic 2 only.

    >>> rs.verify_prop_lift(trials=20).holds
    True
    >>> [rs.verify_prop_lift(as_printed=True, field=rs.GF(q), trials=20).holds for q in (7, 8)]
    [False, True]
    """
    sign = 1 if _checks.flag("as_printed", as_printed) else -1

    def lift(c: Instance, S: Polynomial) -> Polynomial:
        Q: Polynomial = with_zeros(c, S)(c.X, c.Y + sign * c.L_k)
        return Q

    def bounds(c: Instance) -> list[int]:
        return [_agreement(c) - c.k - 1, _agreement(c) - c.k]

    def solves(c: Instance, S: Polynomial) -> Condition:
        Q, top = lift(c, S), _agreement(c) - 1
        return c.vanishes(Q, c.P) & c.bounded(Q, [top, top - (c.k - 1)])

    # Q_0 + f Q_1 = 0 is -Q_0 / Q_1 = f: were Q_1 = S_1 zero, Q_0 = S_0 Z would be too.
    def decodes(c: Instance, S: Polynomial) -> Condition:
        return c.equal(lift(c, S)(c.X, c.message), 0)

    directions = [
        Direction(
            Side("S solves P_{n-k}", _SOLVES_REDUCED.test), Side("Q solves P", solves), bounds
        ),
        Direction(
            Side("that, and at most t errors", _SOLVES_REDUCED.test),
            Side("Q(X, message) = 0", decodes),
            lambda c: bounds(c) if c.n - c.errors >= _agreement(c) else [],
        ),
    ]
    claim = Claim(
        f"Section 4.1 (lift{', as printed' if as_printed else ''})",
        directions,
        assumption=Assumption("Section 4.1 assumes s = y_degree = 1", lambda s, y: s == y == 1),
        prove=lambda ranges: proofs.lift(ranges, sign),
        function="verify_prop_lift",
        as_printed=as_printed,
        uses_radius=False,
    )
    return verify(claim, **options)


def with_zeros(c: Instance, R: Polynomial) -> Polynomial:
    """Return the sum of R_j Z^(s-j) Y^j, by the step that the decoders run."""
    return _removal(c).backward(R, c.ring.domain.K.zeros(0))


@functools.lru_cache(2)
def _removal(c: Instance) -> ZeroRemoval:
    shape = InterpolationProblem(c.ring, c.P, c.s, [0]).shape
    return ZeroRemoval(Translation(shape, np.arange(c.k)))


def decoding_bounds(c: Instance) -> list[int]:
    return c.degree_bounds


def reduced_bounds(c: Instance) -> list[int]:
    return [c.degree_bounds[0] - c.k * c.s + j for j in range(c.y_degree + 1)]


def _agreement(c: Instance) -> int:
    """Return n - t."""
    return c.n - (c.n - c.k) // 2


def _unless(others: list[Polynomial], Q: Polynomial) -> Condition:
    return Condition() if others else zero(Q, "the other problem has no solution")


def _solves_p_n(c: Instance, Q: Polynomial) -> Condition:
    return c.vanishes(Q, c.P_n, c.s)


SOLVES_P = Side("Q solves P", lambda c, Q: c.vanishes(Q, c.P, c.s))
_SOLVES_REDUCED = Side("R solves P_{n-k}", lambda c, R: c.vanishes(R, c.P_reduced, c.s))
