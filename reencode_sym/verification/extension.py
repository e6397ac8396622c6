"""Re-encoding past the paper's assumption: the two reductions for a Y-degree above s."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator
from typing import Unpack

from ..polynomials import Polynomial
from . import proofs
from .claim import Claim, Direction, Side
from .conditions import Condition, Judgement
from .instance import Instance, Points
from .paper import SOLVES_P, decoding_bounds, reduced_bounds, times_z, with_zeros
from .ranges import Assumption
from .report import Report
from .runner import Options, verify


def verify_prop_general_reencoding(**options: Unpack[Options]) -> Report:
    """Check that ``"prefactor"`` and ``"revisited"`` are bijections when the Y-degree exceeds s.

    Each maps the solutions Q of the decoding problem to those of its reduced problem, and its lift
    is the inverse map. :doc:`/derivations/list_decoding` states and proves the theorem.

    >>> rs.verify_prop_general_reencoding(field=rs.GF(9), s=2, y_degree=3, trials=10).holds
    True
    """
    claim = Claim(
        "Re-encoding for list decoding",
        [*_bijection("R", _Prefactor), *_bijection("W", _Inversion)],
        assumption=Assumption(
            "the extension assumes y_degree > s (Proposition 3 covers the rest)", lambda s, y: y > s
        ),
        prove=proofs.general_reencoding,
        function="verify_prop_general_reencoding",
    )
    return verify(claim, **options)


class _Prefactor:
    """R = Z^(-s) Q(X, Z Y + L_k) solves IP(P_{n-k}, s), and Z^(j-s) divides R_j.

    Both maps drop the remainder of each division. So they are linear on all polynomials, and going
    there and back gives a polynomial again only if every division was exact.
    """

    def __init__(self, c: Instance) -> None:
        self.c, self.bounds = c, reduced_bounds(c)

    def solves(self, R: Polynomial) -> Iterator[Condition]:
        c = self.c
        yield c.vanishes(R, c.P_reduced, c.s)
        for j, R_j in enumerate(R.y_coefficients()[c.s + 1 :], c.s + 1):
            yield c.divides(c.Z ** (j - c.s), R_j)

    def reduce(self, Q: Polynomial) -> Polynomial:
        c = self.c
        rows = enumerate(Q(c.X, c.Y + c.L_k).y_coefficients())
        return sum((times_z(c, row, j - c.s) * c.Y**j for j, row in rows), c.ring(0))

    def lift(self, R: Polynomial) -> Polynomial:
        Q: Polynomial = with_zeros(self.c, R)(self.c.X, self.c.Y - self.c.L_k)
        return Q


class _Inversion(_Prefactor):
    """The same on k - 1 points, then W = Y^l R(X, c + 1/Y), which solves a plain problem."""

    def __init__(self, c: Instance) -> None:
        super().__init__(c._with_k(c.k - 1))
        ring, ordinates = c.ring, {v for _, v in self.c.P_reduced}
        centre = min(set(range(len(ordinates) + 1)) - ordinates)
        if centre == c.field.order:  # only if k = 1, where there is nothing to re-encode
            self.bounds = []
            return
        self.bounds = [c.degree_bounds[0] - c.s * (c.k - 1)] * (c.y_degree + 1)
        self.centre = ring(centre)
        self.points: Points = tuple(
            (x, int((ring(1) / (ring(v) - self.centre)).coefficient(0)))
            for x, v in self.c.P_reduced
        )

    def solves(self, W: Polynomial) -> Iterator[Condition]:
        c = self.c
        yield c.vanishes(W, self.points, c.s)
        yield c.vanishes(W, [(x, 0) for x, _ in c.P[: c.k]], c.y_degree - c.s)

    def reduce(self, Q: Polynomial) -> Polynomial:
        return self._reversed(super().reduce(Q)(self.c.X, self.c.Y + self.centre))

    def lift(self, W: Polynomial) -> Polynomial:
        return super().lift(self._reversed(W)(self.c.X, self.c.Y - self.centre))

    def _reversed(self, Q: Polynomial) -> Polynomial:
        """Return Y^l Q(X, 1/Y)."""
        c, rows = self.c, enumerate(Q.y_coefficients())
        return sum((row * c.Y ** (c.y_degree - j) for j, row in rows if row), c.ring(0))


def _bijection(name: str, kind: Callable[[Instance], _Prefactor]) -> list[Direction]:
    """Each map takes solutions, and only solutions, to solutions that the other map takes back."""
    reduction = functools.lru_cache(1)(kind)

    def reduces(c: Instance, Q: Polynomial) -> Judgement:
        maps = reduction(c)
        R = maps.reduce(Q)
        return [c.equal(maps.lift(R), Q), c.bounded(R, maps.bounds), maps.solves(R)]

    def lifts(c: Instance, R: Polynomial) -> Judgement:
        maps = reduction(c)
        Q = maps.lift(R)
        return [c.equal(maps.reduce(Q), R), c.bounded(Q, c.degree_bounds), SOLVES_P.test(c, Q)]

    return [
        Direction(
            SOLVES_P,
            Side(f"its {name} solves the reduced problem", reduces),
            lambda c: decoding_bounds(c) if reduction(c).bounds else [],
            converse=True,
        ),
        Direction(
            Side(f"{name} solves the reduced problem", lambda c, R: reduction(c).solves(R)),
            Side("its lift solves P", lifts),
            lambda c: reduction(c).bounds,
            converse=True,
        ),
    ]
