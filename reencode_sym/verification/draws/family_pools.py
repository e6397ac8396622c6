"""The pools of codes that their field and a few integers settle."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, ClassVar, NoReturn

from ..._support import checks
from ...families import HermitianCode, ReedMullerCode
from ...polynomials import PolynomialRing
from .dice import Dice
from .pools import Facts, Plain, Pool, Unknowns


@dataclass
class _BySizes(Pool):
    """The plain form is those integers."""

    ring: PolynomialRing
    family: ClassVar[type[Any]]
    kind = "code"

    def every(self) -> list[Plain]:
        raise NotImplementedError

    def sizes(self, code: Any) -> dict[str, int]:
        raise NotImplementedError

    def count(self) -> int:
        return len(self.every())

    def sample(self, dice: Dice) -> Plain:
        every = self.every()
        if dice.mood == "small" or dice.special():
            every = every[:3] + every[-1:]
        return dice.one_of(every)

    def generic(self, unknowns: Unknowns) -> NoReturn:
        unknowns.refuse("it draws a code whose length depends on its field")

    def fit(self, plain: Plain) -> Plain:
        wanted = checks.integers("a drawn value", plain)
        return min(self.every(), key=lambda sizes: math.dist(sizes, wanted))

    def plain(self, name: str, value: Any) -> Plain:
        self.ring.domain.require(name, checks.instance(name, value, self.family).domain)
        return tuple(self.sizes(value).values())

    def facts(self, value: Any) -> Facts:
        return {"n": value.n, "k": value.k, **self.sizes(value)}


@dataclass
class HermitianCodes(_BySizes):
    m: int | None
    longest: int
    family = HermitianCode

    def every(self) -> list[Plain]:
        q = math.isqrt(order := self.ring.domain.order)
        n = q**3 if q * q == order and q**3 <= self.longest else 0
        return [(m,) for m in range(n) if self.m in (None, m)]

    def sizes(self, code: Any) -> dict[str, int]:
        return {"m": code.m}

    def value(self, plain: Plain) -> Any:
        return HermitianCode(math.isqrt(self.ring.domain.order), plain[0], self.ring.field)


@dataclass
class ReedMullerCodes(_BySizes):
    order: int | None
    m: int | None
    longest: int
    family = ReedMullerCode

    def every(self) -> list[Plain]:
        q, most = self.ring.domain.order, self.longest.bit_length()
        counts = [m for m in range(1, most) if q**m <= self.longest and self.m in (None, m)]
        return [(m, u) for m in counts for u in range(m * (q - 1) + 1) if self.order in (None, u)]

    def sizes(self, code: Any) -> dict[str, int]:
        return {"variables": code.number_of_variables(), "order": code.order()}

    def value(self, plain: Plain) -> Any:
        return ReedMullerCode(self.ring.field, plain[1], plain[0])
