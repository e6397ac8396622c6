"""One-point Hermitian codes.

See Stichtenoth, *Algebraic Function Fields and Codes*, section 8.3.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from .._kernels import number_theory
from .._kernels.arrays import Matrix
from .._kernels.contexts import Context
from .._support import checks
from ..codes.functions import Monomials
from ..codes.invariants import MAX_WORK
from ..codes.spaces import Space
from ..decoders.guruswami_sudan import GRSGuruswamiSudanDecoder
from ..decoders.hermitian import CurveInterpolation, Voting
from ..decoders.welch_berlekamp import WelchBerlekamp
from ..fields import Field, domain_of
from ..finite_field import FiniteField
from ..polynomials import Polynomial
from ..polynomials.hermitian import HermitianCurve, dimension
from .evaluated import EvaluationCode
from .linear import LinearCode
from .named import Makers

_LARGEST_Q = 64


class OnPoints(Monomials):
    """The functions on the curve of pole order at most m."""

    def __init__(self, curve: HermitianCurve, m: int) -> None:
        self.curve, self.m, self.domain, self.ring = curve, m, curve.domain, curve.ring
        self.n, self.k = curve.q**3, dimension(curve.q, m)
        self.monomials = list(map(curve.exponents, curve.poles(m).tolist()))

    def values(self) -> Matrix:
        return self.curve.values(self.m)

    def lies_in(self, other: Space) -> bool:
        if isinstance(other, OnPoints) and other.domain is self.domain:
            return self.k <= other.k
        return super().lies_in(other)

    def reduced(self, name: str, f: Polynomial) -> Polynomial:
        if (order := self.curve.pole_order(f := self.curve.reduced(f))) > self.m:
            raise ValueError(
                f"{name} has pole order {order}, as x counts {self.curve.q} and y counts "
                f"{self.curve.q + 1}; give a polynomial of pole order at most m = {self.m}"
            )
        return f


class HermitianCode(EvaluationCode):
    """The values of functions of pole order at most m, at the q^3 points of y^q + y = x^(q+1).

    The *pole order* of x^a y^b is q a + (q + 1) b. Messages are polynomials in x and y, of degree
    below q in y, and their k coefficients are listed by pole order. :class:`WelchBerlekamp` decodes
    to half the designed distance, and :class:`GuruswamiSudan` to any radius T with
    (n - T)^2 > n m. See :doc:`/derivations/hermitian`.

    :param q: A prime power.
    :param m: From 0 to q^3 - 1.
    :param field: The field with q^2 elements, if it is not ``GF(q**2)``.

    >>> H = HermitianCode(2, 4)
    >>> H, H.genus(), H.minimum_distance()
    (Hermitian[8, 4] over GF(2^2), 1, 4)
    >>> H.encode("x^2 + y")
    (0, 1, a^2, a, 1, 0, 0, 1)
    >>> WelchBerlekamp(H).decode_to_message([0, 1, "a^2", "a", 1, 0, 0, 0])
    y + x^2
    """

    raw: OnPoints
    methods = Voting, CurveInterpolation

    def __init__(self, q: int, m: int, field: Field | None = None) -> None:
        if not number_theory.prime_power(q := checks.integer("q", q, 2, _LARGEST_Q)):
            raise ValueError(f"q={q} is not a prime power; give the square root of a field's order")
        domain = domain_of(FiniteField(q * q) if field is None else field)
        if domain.order != q * q:
            raise ValueError(f"field is {domain}; give a field with q^2 = {q * q} elements")
        super().__init__(OnPoints(HermitianCurve(domain), checks.integer("m", m, 0, q**3 - 1)))

    @property
    def q(self) -> int:
        """The square root of the order of the field."""
        return self.raw.curve.q

    @property
    def m(self) -> int:
        """The largest pole order of a message."""
        return self.raw.m

    def genus(self) -> int:
        """Return the genus q (q - 1) / 2 of the curve."""
        return self.raw.curve.genus

    def points(self) -> list[tuple[Any, Any]]:
        """Return the points (x, y), which are sorted by the label of x and then that of y."""
        return self.domain.pairs(self.raw.curve.xs, self.raw.curve.ys)

    def designed_distance(self) -> int:
        """Return n - m, which is a lower bound on the minimum distance."""
        return self.n - self.m

    def minimum_distance(
        self, *, max_work: float | None = MAX_WORK, progress: bool | None = None
    ) -> int:
        """Return the least weight of a nonzero codeword, by a formula.

        It is the footprint bound, which these codes attain. See Geil, "On codes from norm-trace
        curves" (2003).
        """
        q, (a, b) = self.q, np.array(self.raw.monomials).T
        # The multiples of x^a y^b, and those of x^(a+q+1), which leads y^(q-b) times it.
        return int(((q * q - a) * (q - b) + b * np.maximum(q * q - a - q - 1, 0)).min())

    def dual_code(self) -> LinearCode:
        """Return the dual, which is the Hermitian code for n + 2 g - 2 - m if that is below n."""
        m = self.n + 2 * self.genus() - 2 - self.m
        return HermitianCode(self.q, m, self.field) if m < self.n else super().dual_code()

    def __reduce__(self) -> tuple[Any, ...]:
        return HermitianCode, (self.q, self.m, self.field)

    # The raw layer: see the architecture page of the manual.

    def in_context(self, K: Context) -> HermitianCode:
        twin = object.__new__(HermitianCode)
        LinearCode.__init__(twin, OnPoints(HermitianCurve(self.domain.with_context(K)), self.m))
        return twin

    def _distance_bound(self) -> int:
        return self.minimum_distance()

    def _decoders(self) -> Makers:
        own: Makers = {"BerlekampWelch": WelchBerlekamp, "GuruswamiSudan": GRSGuruswamiSudanDecoder}
        return super()._decoders() | own
