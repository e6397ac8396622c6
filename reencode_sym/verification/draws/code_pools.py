"""The pools of Reed-Solomon codes, and of received words."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from ..._kernels import number_theory, vectors
from ..._kernels.arrays import Array, Vector
from ..._support import checks
from ...families import ReedSolomonCode
from ...fields import inputs
from ...polynomials import PolynomialRing
from . import special
from .dice import Dice
from .pools import Digits, Facts, Lists, Plain, Pool, Unknowns, clip, subset
from .ranges import Ranges


@dataclass
class Codes(Pool):
    """The plain form is the support and the dimension."""

    ring: PolynomialRing
    ranges: Ranges
    kind = "code"

    def count(self) -> int:
        q = self.ring.domain.order
        return sum(math.perm(q, n) * len(self.ranges.dimensions(n)) for n in self._lengths())

    def every(self) -> Iterator[Plain]:
        for n in self._lengths():
            yield from itertools.product(
                Lists(self.ring, n, True).every(), self.ranges.dimensions(n)
            )

    def sample(self, dice: Dice) -> Plain:
        n, k = self.ranges.sample_code(dice, self.ring.domain.order)
        return special.support(dice, self.ring.domain, n), k

    def generic(self, unknowns: Unknowns) -> Plain:
        n = unknowns.choose("{0}.n", self.ranges.lengths(unknowns.size))
        k = unknowns.choose("{0}.k", self.ranges.dimensions(n))
        return Lists(self.ring, n, True).generic(unknowns, "{0}.support"), k

    def fit(self, plain: Plain) -> Plain:
        (xs, k), least = plain, self._lengths()[0]
        n = self.ranges.n or clip(len(xs), least, self.ring.domain.order)
        return Lists(self.ring, n, True).fit(xs), self.ranges.k or clip(k, 1, n)

    def value(self, plain: Plain) -> Any:
        return ReedSolomonCode(self.ring, self.ring.domain.from_labels(plain[0]), plain[1])

    def plain(self, name: str, value: Any) -> Plain:
        if checks.instance(name, value, ReedSolomonCode).raw.multipliers is not None:
            raise ValueError(f"{name} has multipliers, and draw.code() gives none; leave them out")
        self.ring.domain.require(name, value.domain)
        return value.support.labels().tolist(), value.k

    def facts(self, value: Any) -> Facts:
        n, k = value.n, value.k
        return {"n": n, "k": k, "n = q": n == value.domain.order, "k = 1": k == 1, "k = n": k == n}

    def _lengths(self) -> range:
        return self.ranges.lengths(self.ring.domain.order)


class Words(Pool):
    """The plain form is the symbols of the message, and the error at each position.

    The error at a position is one integer, whose digits in base q label its entries.
    """

    kind = "word"

    def __init__(self, ring: PolynomialRing, code: Any, errors: int) -> None:
        self.ring, self.code, self.errors, self.domain = ring, code, errors, code.domain
        self.messages = Lists(ring, code.dimension(), False)

    @property
    def alphabet(self) -> int:
        return int(self.domain.order**self.code.width)

    def count(self) -> int:
        patterns = math.comb(self.code.n, self.errors) * (self.alphabet - 1) ** self.errors
        return int(self.messages.count() * patterns)

    def every(self) -> Iterator[Plain]:
        n, units = self.code.n, range(1, self.alphabet)
        for message in self.messages.every():
            for positions in itertools.combinations(range(n), self.errors):
                for values in itertools.product(units, repeat=self.errors):
                    placed = dict(zip(positions, values, strict=True))
                    yield message, [placed.get(i, 0) for i in range(n)]

    def sample(self, dice: Dice) -> Plain:
        errors = self._errors(dice)
        return self.messages.sample(dice), errors

    def generic(self, unknowns: Unknowns) -> Plain:
        n, width = self.code.n, self.code.width
        positions = subset(unknowns, "the errors of {1}", n, self.errors)
        message, errors = self.messages.generic(unknowns), [Digits([0] * width)] * n
        for i in positions:
            places = (f"{i},{j}" if width > 1 else i for j in range(width))
            errors[i] = Digits(unknowns.fresh(f"{{1}}.error[{place}]") for place in places)
            (unknowns.require_some if width > 1 else unknowns.require_nonzero)(errors[i])
        return message, errors

    def fit(self, plain: Plain) -> Plain:
        message, errors = plain
        errors = [
            clip(e, 0, self.alphabet - 1) for e in [*errors, *[0] * self.code.n][: self.code.n]
        ]
        kept = set(sorted(range(len(errors)), key=lambda i: not errors[i])[: self.errors])
        return self.messages.fit(message), [(e or 1) * (i in kept) for i, e in enumerate(errors)]

    def value(self, plain: Plain) -> Any:
        K = self.domain.K
        codeword = self._encode(symbols := K.from_labels(plain[0]))
        errors = K.from_labels([c for error in plain[1] for c in self._digits(error)])
        word = vectors.add(K, codeword, errors.reshape(codeword.shape))
        return self._message(symbols), self.domain.adopt(word)

    def plain(self, name: str, value: Any) -> Plain:
        message, word = checks.sequence(name, value, "a message and a word")
        symbols, word = self._symbols(f"{name}[0]", message), self.code.read(f"{name}[1]", word)
        errors = vectors.subtract(self.domain.K, word, self._encode(symbols))
        labels = self.domain.labels(symbols)
        return labels + [0] * (self.messages.n - len(labels)), self._labels(errors)

    def facts(self, value: Any) -> Facts:
        return {"errors": self.errors}

    def _errors(self, dice: Dice) -> Plain:
        """Favour errors that lead toward another codeword, and bursts."""
        n, q = self.code.n, self.alphabet
        labels = [dice.between(1, q - 1) for _ in range(n)]
        order = dice.one_of([range(n), range(n)[::-1]]) if dice.special() else dice.distinct(n, n)
        if dice.special():
            other = self._encode(self.domain.K.from_labels(self.messages.sample(dice)))
            toward = self._labels(other)
            order = sorted(order, key=lambda i: not toward[i])
            labels = [c or label for c, label in zip(toward, labels, strict=True)]
        kept = set(order[: self.errors])
        return [label * (i in kept) for i, label in enumerate(labels)]

    def _digits(self, error: int | Digits) -> Iterable[Any]:
        if isinstance(error, Digits):
            return error
        return (error // self.domain.order**j % self.domain.order for j in range(self.code.width))

    def _labels(self, word: Array) -> list[int]:
        rows = self.domain.labels(word.reshape(self.code.n, -1))
        return [number_theory.undigits(row, self.domain.order) for row in rows]

    def _symbols(self, name: str, message: Any) -> Any:
        return inputs.word(self.domain, name, message, self.code.k, "k")

    def _message(self, symbols: Vector) -> Any:
        return self.domain.wrap(symbols)

    def _encode(self, symbols: Vector) -> Any:
        return self.code.encode(self._message(symbols)).data


class ReedSolomonWords(Words):
    """The symbols of a message are its coefficients."""

    def facts(self, value: Any) -> Facts:
        return {"errors": self.errors, **error_facts(self.code.n, self.code.k, self.errors)}

    def _errors(self, dice: Dice) -> Plain:
        code, domain = self.code, self.domain
        errors = special.errors(dice, code.ring, domain.labels(code.raw.xs), code.k, self.errors)
        return domain.labels(code.raw.to_symbols(domain.K.from_labels(errors)))

    def _symbols(self, name: str, message: Any) -> Any:
        return self.code.ring.read_x(name, message)

    def _message(self, symbols: Vector) -> Any:
        return self.code.ring.line.from_vector(symbols)

    def _encode(self, symbols: Vector) -> Any:
        return self.code.raw.evaluate(symbols)


class FunctionWords(Words):
    """A message is a polynomial of the code's ring, and its symbols are its coefficients."""

    def _symbols(self, name: str, message: Any) -> Any:
        return self.code.raw.read(name, message, self.code.ring)

    def _message(self, symbols: Vector) -> Any:
        return self.code.raw.message(symbols, self.code.ring)

    def _encode(self, symbols: Vector) -> Any:
        return self.code.raw.evaluate(symbols[None])[0]


def error_facts(n: int, k: int, errors: int) -> Facts:
    """Compare a number of errors with t, the radius of unique decoding."""
    t = (n - k) // 2
    return {"no error": not errors, "2 to t errors": 2 <= errors <= t, "more than t": errors > t}
