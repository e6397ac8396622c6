"""The claims of the paper, judged from its definitions."""

from __future__ import annotations

from collections.abc import Iterator
from numbers import Integral
from typing import Unpack

import numpy as np

from .._support import checks
from ..families import ReedSolomonCode
from ..interpolation import InterpolationProblem, PlaneShape
from ..polynomials import Polynomial
from ..reencoding import Reduction, reencode
from ..reencoding.translation import Translation
from ..reencoding.zero_removal import ZeroRemoval
from ..verification import Claim, Counterexample, Instance, Report, verify
from ..verification.claims.claim import Direction, Side, both_ways, of_instance
from ..verification.conditions import Condition, Judgement, zero
from ..verification.draws.ranges import Assumption
from ..verification.instances.instance import remembered, roomy_bounds
from ..verification.options import Options, with_options
from . import proofs


@with_options
def verify_lemma_multiplicity(**options: Unpack[Options]) -> Report:
    """Check Lemma 1: multiplicity s at (x, y) and P(x) = y make (X - x)^s divide Q(X, P).

    On each instance, P is the constant y, the two Lagrange polynomials, and y + (X - x) f for
    the message f. Those through all n points are every P of degree below n.

    >>> verify_lemma_multiplicity(trials=20).holds
    True
    """

    @remembered
    def power_and_curves(c: Instance) -> tuple[Polynomial, list[Polynomial]]:
        x, y = c.P[0]
        return (c.X - x) ** c.s, [c.ring(y), c.L, c.L_k, y + (c.X - x) * c.message]

    def divisible(c: Instance, Q: Polynomial) -> Iterator[Condition]:
        power, curves = power_and_curves(c)
        return (c.divides(power, Q(c.X, P)) for P in curves)

    direction = Direction(
        Side("multiplicity s", lambda c, Q: c.vanishes(Q, c.P[:1], c.s)),
        Side("(X - x)^s divides Q(X, P)", divisible),
        lambda c: [c.s] * (c.y_degree + 1),
    )
    claim = Claim(
        "Lemma 1 (multiplicity)",
        [direction],
        prove=proofs.lemma,
        function="verify_lemma_multiplicity",
        uses_radius=False,
    )
    return verify(claim, **options)


@with_options
def verify_prop_divisibility(**options: Unpack[Options]) -> Report:
    """Check Proposition 1: Q solves IP(P, s) iff G^(s-b) divides Q^[0,b](X, L) for each b < s.

    Here L passes through the points and G vanishes on their abscissas.

    >>> verify_prop_divisibility(trials=20, evidence="exact").holds
    True
    """

    def divisible(c: Instance, Q: Polynomial) -> Iterator[Condition]:
        for b in range(c.s):
            yield c.divides(c.G ** (c.s - b), Q.hasse(0, b)(c.X, c.L))

    directions = both_ways(SOLVES_P, Side("the divisibilities", divisible))
    claim = Claim(
        "Proposition 1 (divisibility)",
        directions,
        prove=proofs.divisibility,
        function="verify_prop_divisibility",
        uses_radius=False,
    )
    return verify(claim, **options)


@with_options
def verify_prop_lagrange_translation(**options: Unpack[Options]) -> Report:
    """Check Proposition 2: Q solves IP(P, s) iff Q(X, Y + L_k) solves IP(P_n, s).

    >>> verify_prop_lagrange_translation(field=GF(3), s=4, trials=20).holds
    True
    """

    def translated(c: Instance, Q: Polynomial) -> Condition:
        R = Q(c.X, c.Y + c.L_k)
        return _solves_p_n(c, R) & c.equal(_removal(c).translation.backward(R, c.P.raw[1]), Q)

    def ordinates(c: Instance) -> bool:
        return np.array_equal(_removal(c).translation.forward(c.P.raw[1][None])[0], c.P_n.raw[1])

    right = Side("Q(X, Y + L_k) solves P_n", translated)
    claim = Claim(
        "Proposition 2 (translation)",
        [*both_ways(SOLVES_P, right), of_instance("the decoders compute P_n", ordinates)],
        prove=proofs.translation,
        function="verify_prop_lagrange_translation",
        uses_radius=False,
    )
    return verify(claim, **options)


@with_options
def verify_prop_remove_zeros(**options: Unpack[Options]) -> Report:
    """Check Proposition 3: R solves IP(P_{n-k}, s) iff Q solves IP(P_n, s).

    Here Q_j = R_j Z^(s-j), so it assumes s >= deg_Y R. :func:`verify_prop_general_reencoding` goes
    past that.

    >>> verify_prop_remove_zeros(trials=20).holds
    True
    >>> verify_prop_remove_zeros(evidence="symbolic").scope
    'identities over the integers, for every degree and multiplicity; and ...'
    """

    def maps(c: Instance) -> Iterator[Judgement]:
        step, ys, reduced = _removal(c), c.P.raw[1][None], c.P_reduced.raw[1]
        yield np.array_equal(step.forward(c.P_n.raw[1][None])[0], reduced)
        yield np.array_equal(step.fused(ys)[0], reduced)
        least = c.degree_bounds[0] - c.k * c.s
        yield step.target.bounds.tolist() == [least + j for j in range(c.y_degree + 1)]
        Q = c.ring.from_y_coefficients(c.Z ** (c.s - j) for j in range(c.y_degree + 1))
        yield c.equal(with_zeros(c, c.ring([[1]] * (c.y_degree + 1))), Q)

    right = Side("Q solves P_n", lambda c, R: _solves_p_n(c, with_zeros(c, R)))
    claim = Claim(
        "Proposition 3 (zero removal)",
        [
            *both_ways(_SOLVES_REDUCED, right, lambda c: roomy_bounds(c, c.n - c.k)),
            of_instance("the decoders' maps are these", maps),
        ],
        assumption=Assumption("Proposition 3 assumes s >= y_degree", lambda s, y: s >= y),
        prove=proofs.zero_removal,
        function="verify_prop_remove_zeros",
        uses_radius=False,
    )
    return verify(claim, **options)


@with_options
def verify_corollary_existence(
    *, as_printed: bool = False, any_y_degree: bool = False, **options: Unpack[Options]
) -> Report:
    """Check Corollary 1 with the degree bounds of decoding: an R exists iff a Q does.

    Q solves IP(P_n, s) with Y-degree at most ``y_degree``, and R solves IP(P_{n-k}, s) with
    Y-degree at most s too. That holds for ``y_degree <= s``, the default range.

    :param as_printed: Leave out the degree bounds, as the paper does. Both sides are then always
        true, and the check exhibits an R and a Q.
    :param any_y_degree: Keep the bounds, but let the Y-degree of Q exceed s. Giving both ``s`` and
        a larger ``y_degree`` does the same. The claim is then refuted.

    >>> verify_corollary_existence(trials=30).holds
    True
    >>> verify_corollary_existence(any_y_degree=True).counterexample.direction
    'Q solves P_n => an R exists'
    """
    printed, past = (
        checks.flag("as_printed", as_printed),
        checks.flag("any_y_degree", any_y_degree),
    )
    if printed and past:
        raise ValueError("as_printed=True has no degree bounds; leave out any_y_degree=True")
    replay, s, y_degree = options.get("replay"), options.get("s"), options.get("y_degree")
    if isinstance(replay, Counterexample) and replay.instance and replay.polynomial is not None:
        # Only the bounded claim has such witnesses, whatever flag their files carry.
        s, y_degree, printed = replay.instance.s, replay.instance.y_degree, False
    past |= isinstance(s, Integral) and isinstance(y_degree, Integral) and y_degree > s
    return verify(_unbounded() if printed else corollary(past), **options)


def _unbounded() -> Claim:
    def both_exist(c: Instance) -> Condition:
        R = (c.G / c.Z) ** c.s
        return c.vanishes(R, c.P_reduced, c.s) & _solves_p_n(c, with_zeros(c, R)) & bool(R)

    return Claim(
        "Corollary 1 (existence, as printed)",
        [of_instance("an R and a Q both exist", both_exist)],
        prove=lambda ranges: proofs.existence(ranges, True, False),
        function="verify_corollary_existence",
        as_printed=True,
        uses_radius=False,
        trials=200,
    )


def corollary(any_y_degree: bool = False) -> Claim:
    def r_bounds(c: Instance) -> list[int]:
        bounds: list[int] = _removal(c).target.bounds.tolist()
        return bounds[: c.s + 1]

    def q_exists(c: Instance, R: Polynomial) -> Condition:
        Q = with_zeros(c, R)
        return _solves_p_n(c, Q) & c.bounded(Q, c.degree_bounds)

    # "If the other problem has no solution, this polynomial is 0" is a linear condition.
    def r_exists(c: Instance, Q: Polynomial) -> Condition:
        found = c.solver(_SOLVES_REDUCED.test, r_bounds(c), linear=True).space
        return Condition() if found else zero(Q, "the other problem has no solution")

    directions = [
        Direction(_SOLVES_REDUCED, Side("a Q exists", q_exists), r_bounds),
        Direction(
            Side("Q solves P_n", _solves_p_n), Side("an R exists", r_exists), decoding_bounds
        ),
    ]
    limit = Assumption("Corollary 1 needs s >= y_degree", lambda s, y: s >= y)
    return Claim(
        f"Corollary 1 (existence{', with bounds and any Y-degree' * any_y_degree})",
        directions,
        assumption=None if any_y_degree else limit,
        prove=lambda ranges: proofs.existence(ranges, False, any_y_degree),
        function="verify_corollary_existence",
    )


@with_options
def verify_prop_lift(*, as_printed: bool = False, **options: Unpack[Options]) -> Report:
    """Check Section 4.1: a reduced solution S lifts to a Q that decodes, for Welch-Berlekamp.

    With R = S_0 Z + S_1 Y, the polynomial Q = R(X, Y - L_k) solves IP(P, 1) within the bounds of
    Welch-Berlekamp, and -Q_0 / Q_1 is the message if there are at most (n - k) // 2 errors.

    :param as_printed: Use the paper's R(X, Y + L_k), which is right in characteristic 2 only.

    >>> verify_prop_lift(trials=20).holds
    True
    >>> [verify_prop_lift(as_printed=True, field=GF(q), trials=20).holds for q in (7, 8)]
    [False, True]
    """
    sign = 1 if checks.flag("as_printed", as_printed) else -1
    reduction = remembered(lambda c: reduction_of(c, "revisited"))

    def lift(c: Instance, S: Polynomial) -> Polynomial:
        Q = reduction(c).lift(S)
        return with_zeros(c, S)(c.X, c.Y + c.L_k) if as_printed else Q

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


@remembered
def _removal(c: Instance) -> ZeroRemoval:
    return ZeroRemoval(Translation(_shape_of(c), np.arange(c.k)))


def reduction_of(c: Instance, method: str) -> Reduction:
    """Re-encode the first k points of the decoding problem of an instance."""
    return reencode(InterpolationProblem.of(_shape_of(c), c.P.raw[1]), method, range(c.k))


def code_of(c: Instance) -> ReedSolomonCode:
    return ReedSolomonCode(c.ring, [x for x, _ in c.P], c.k)


def _shape_of(c: Instance) -> PlaneShape:
    return PlaneShape(c.ring, c.P.raw[0], np.full(c.n, c.s), np.array(c.degree_bounds))


def decoding_bounds(c: Instance) -> list[int]:
    return c.degree_bounds


def _agreement(c: Instance) -> int:
    """Return n - t."""
    return c.n - (c.n - c.k) // 2


def _solves_p_n(c: Instance, Q: Polynomial) -> Condition:
    return c.vanishes(Q, c.P_n, c.s)


SOLVES_P = Side("Q solves P", lambda c, Q: c.vanishes(Q, c.P, c.s))
_SOLVES_REDUCED = Side("R solves P_{n-k}", lambda c, R: c.vanishes(R, c.P_reduced, c.s))
