"""Re-encoding past the paper's assumption: the two reductions for a Y-degree above s."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Sequence
from typing import Unpack

import numpy as np

from ..decoders import WelchBerlekamp
from ..polynomials import Polynomial
from ..reencoding import REENCODINGS
from ..verification import Claim, Instance, Report, verify
from ..verification.claims.claim import Direction, Side
from ..verification.conditions import Condition, Judgement, Points
from ..verification.draws.ranges import Assumption
from ..verification.instances.instance import remembered
from ..verification.options import Options, with_options
from . import proofs
from .claims import SOLVES_P, code_of, decoding_bounds, reduction_of


@with_options
def verify_prop_general_reencoding(**options: Unpack[Options]) -> Report:
    """Check that ``"prefactor"`` and ``"revisited"`` are bijections when the Y-degree exceeds s.

    Each maps the solutions Q of the decoding problem to those of its reduced problem, and its lift
    is the inverse map. :doc:`/derivations/list_decoding` states and proves the theorem.

    >>> verify_prop_general_reencoding(field=GF(9), s=2, y_degree=3, trials=10).holds
    True
    """
    claim = Claim(
        "Re-encoding for list decoding",
        [*_bijection("R", "prefactor"), *_bijection("W", "revisited")],
        assumption=Assumption(
            "the extension assumes y_degree > s (Proposition 3 covers the rest)", lambda s, y: y > s
        ),
        prove=proofs.general_reencoding,
        function="verify_prop_general_reencoding",
    )
    return verify(claim, **options)


@with_options
def verify_batch_shortcut(**options: Unpack[Options]) -> Report:
    """Check that :class:`WelchBerlekamp`, which skips the lift, answers as Algorithm 1 does.

    >>> verify_batch_shortcut(trials=20).holds
    True
    """

    def agree(c: Instance) -> Iterator[bool]:
        code, word, last = code_of(c), [y for _, y in c.P], range(c.n - c.k, c.n)
        decoders = [WelchBerlekamp(code, reencoding=name) for name in REENCODINGS]
        # On the first positions the shortcut is one kernel, and on others it goes step by step.
        for decoder in (*decoders, WelchBerlekamp(code, reencoding="revisited", positions=last)):
            found = [c for c in decoder.decode_many([word]).codewords if c is not None]
            yield found == list(map(code.encode, decoder.explain(word)["messages"]))

    claim = Claim.always(agree, name="The batch shortcut")
    return verify(
        dataclasses.replace(claim, function="verify_batch_shortcut", trials=200), **options
    )


def _bijection(name: str, method: str) -> list[Direction]:
    """Each map takes solutions, and only solutions, to solutions that the other map takes back.

    The reduced problem and the lift are those of :func:`reencode`. The inverse is the theorem's.
    """
    reduction = remembered(lambda c: reduction_of(c, method))

    def bounds(c: Instance) -> Sequence[int]:
        return list(reduction(c).problem.degree_bounds)

    def solves(c: Instance, R: Polynomial) -> Iterator[Condition]:
        problem = reduction(c).problem
        for s in set(problem.multiplicities):
            chosen = np.array(problem.multiplicities) == s
            yield c.vanishes(
                R, Points.of(c.ring.domain, problem.shape.xs[chosen], problem.ys[chosen]), s
            )
        yield from map(c.divides, problem.prefactors or (), R.y_coefficients())

    def reduces(c: Instance, Q: Polynomial) -> Judgement:
        R = _reduce(c, Q, method)
        return [c.equal(reduction(c).lift(R), Q), c.bounded(R, bounds(c)), solves(c, R)]

    def lifts(c: Instance, R: Polynomial) -> Judgement:
        Q = reduction(c).lift(R)
        return [
            c.equal(_reduce(c, Q, method), R),
            c.bounded(Q, c.degree_bounds),
            SOLVES_P.test(c, Q),
        ]

    reduced = f"{name} solves the reduced problem"
    return [
        Direction(SOLVES_P, Side(f"its {reduced}", reduces), decoding_bounds, converse=True),
        Direction(Side(reduced, solves), Side("its lift solves P", lifts), bounds, converse=True),
    ]


def _reduce(c: Instance, Q: Polynomial, method: str) -> Polynomial:
    """Return R = Z^(-s) Q(X, Z Y + L_k) or, from the same on k - 1 points, W = Y^l R(X, c + 1/Y).

    Remainders are dropped, so the lift gives Q again only if every division was exact.
    """
    if method == "revisited":
        if c.k == 1:
            return Q
        c = Instance(c.ring, c.P, c.k - 1, c.s, c.y_degree)
    rows = enumerate(Q(c.X, c.Y + c.L_k).y_coefficients())
    R = c.ring.from_y_coefficients(f * c.Z**j // c.Z**c.s for j, f in rows)
    if method == "prefactor":
        return R
    centre = min(set(range(c.n + 1)) - set(c.ring.domain.labels(c.P_reduced.raw[1])))
    shifted = R(c.X, c.Y + c.ring.domain.of_label(centre)).y_coefficients()
    return c.ring.from_y_coefficients([0] * (c.y_degree + 1 - len(shifted)) + shifted[::-1])
