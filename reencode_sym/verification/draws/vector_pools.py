"""The pools of codes whose symbols are vectors, and of their received words."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..._kernels.arrays import Vector
from ..._support import checks
from ...families import FoldedReedSolomonCode, InterleavedCode, MultiplicityCode, ReedSolomonCode
from ...polynomials import PolynomialRing
from .code_pools import Words
from .dice import Dice
from .pools import Facts, Lists, Plain, Pool, Unknowns, clip

_LONGEST = 10


@dataclass
class VectorCodes(Pool):
    """The plain form is the support and k. That of a folded code only gives the length."""

    ring: PolynomialRing
    family: type[Any]
    width: int
    n: int | None
    k: int | None
    kind = "code"

    def count(self) -> int:
        return sum(self._supports(n).count() * len(self._dimensions(n)) for n in self._lengths())

    def every(self) -> Iterator[Plain]:
        for n in self._lengths():
            yield from ((xs, k) for xs in self._supports(n).every() for k in self._dimensions(n))

    def sample(self, dice: Dice) -> Plain:
        lengths = self._lengths()
        n = dice.one_of(lengths[:2] if dice.mood == "small" else lengths)
        ks = self._dimensions(n)
        return self._supports(n).sample(dice), dice.one_of(
            ks if dice.special() else ks[: len(ks) // 2 + 1]
        )

    def generic(self, unknowns: Unknowns) -> Plain:
        n = unknowns.choose("{0}.n", self._lengths(unknowns.size))
        k = unknowns.choose("{0}.k", self._dimensions(n))
        if self.family is FoldedReedSolomonCode:
            return _Length(n).fit(None), k
        return Lists(self.ring, n, True).generic(unknowns, "{0}.support"), k

    def fit(self, plain: Plain) -> Plain:
        (xs, k), lengths = plain, self._lengths()
        ks = self._dimensions(n := clip(len(xs), lengths[0], lengths[-1]))
        return self._supports(n).fit(xs), clip(k, ks[0], ks[-1])

    def value(self, plain: Plain) -> Any:
        if self.family is FoldedReedSolomonCode:
            return FoldedReedSolomonCode(self.ring, len(plain[0]), plain[1], self.width)
        xs = self.ring.domain.from_labels(plain[0])
        if self.family is MultiplicityCode:
            return MultiplicityCode(xs, plain[1], self.width)
        return InterleavedCode(ReedSolomonCode(self.ring, xs, plain[1]), self.width)

    def plain(self, name: str, value: Any) -> Plain:
        self.ring.domain.require(name, checks.instance(name, value, self.family).domain)
        support = getattr(getattr(value, "base", value), "support", None)
        xs = [0] * value.n if support is None else support.labels().tolist()
        if self.value(plain := self.fit((xs, value.k))) != value:
            raise ValueError(f"{name} is {value}, which this draw does not give; leave it out")
        return plain

    def facts(self, value: Any) -> Facts:
        return {"n": value.n, "k": value.k, "widths": value.width}

    def _lengths(self, order: int = 0) -> list[int]:
        q = order or self.ring.domain.order
        most = (q - 1) // self.width if self.family is FoldedReedSolomonCode else q
        least = -(-(self.k or 1) // (1 if self.family is InterleavedCode else self.width))
        lengths = [self.n] if self.n else range(least, least + _LONGEST)
        return [n for n in lengths if least <= n <= most]

    def _dimensions(self, n: int) -> range:
        most = n if self.family is InterleavedCode else n * self.width
        return range(self.k, self.k + 1) if self.k else range(1, most + 1)

    def _supports(self, n: int) -> Pool:
        return _Length(n) if self.family is FoldedReedSolomonCode else Lists(self.ring, n, True)


@dataclass
class _Length(Pool):
    n: int

    def count(self) -> int:
        return 1

    def every(self) -> list[Plain]:
        return [self.fit(None)]

    def sample(self, dice: Dice) -> Plain:
        return self.fit(None)

    def fit(self, plain: Plain) -> Plain:
        return [0] * self.n


class VectorWords(Words):
    """The symbols of a message are the data of its codeword."""

    def _errors(self, dice: Dice) -> Plain:
        """Also favour errors that are equal, or that touch one entry of each symbol."""
        errors, q = super()._errors(dice), self.domain.order
        if not dice.special() or dice.pick(2):
            return errors
        if dice.pick(2):
            return [max(errors) * bool(e) for e in errors]
        return [dice.between(1, q - 1) * q ** dice.pick(self.code.width) * bool(e) for e in errors]

    def _symbols(self, name: str, message: Any) -> Any:
        return self.code.to_data(self.code.encoded(name, message))

    def _message(self, symbols: Vector) -> Any:
        return self.code.message_of(self._encode(symbols))

    def _encode(self, symbols: Vector) -> Any:
        return self.code.from_data(symbols[None])[0]
