"""The pools of Reed-Solomon codes, and of received words."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from .. import _checks
from .._kernels import vectors
from ..codes import ReedSolomonCode
from ..polynomials import PolynomialRing
from . import special
from .dice import Dice
from .pools import Facts, Lists, Plain, Pool, clip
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

    def fit(self, plain: Plain) -> Plain:
        (xs, k), least = plain, self._lengths()[0]
        n = self.ranges.n or clip(len(xs), least, self.ring.domain.order)
        return Lists(self.ring, n, True).fit(xs), self.ranges.k or clip(k, 1, n)

    def value(self, plain: Plain) -> Any:
        return ReedSolomonCode(self.ring, self.ring.domain.from_labels(plain[0]), plain[1])

    def plain(self, name: str, value: Any) -> Plain:
        if _checks.instance(name, value, ReedSolomonCode).raw.multipliers is not None:
            raise ValueError(f"{name} has multipliers, and draw.code() gives none; leave them out")
        self.ring.domain.require(name, value.domain)
        return value.domain.labels(value.raw.xs), value.k

    def facts(self, value: Any) -> Facts:
        n, k = value.n, value.k
        return {"n": n, "k": k, "n = q": n == value.domain.order, "k = 1": k == 1, "k = n": k == n}

    def _lengths(self) -> range:
        return self.ranges.lengths(self.ring.domain.order)


class Words(Pool):
    """The plain form is the coefficients of the message, and the error at each position."""

    kind = "word"

    def __init__(self, code: ReedSolomonCode, errors: int) -> None:
        self.code, self.errors, self.domain = code, errors, code.domain
        self.messages = Lists(code.ring, code.k, False)

    def count(self) -> int:
        patterns = math.comb(self.code.n, self.errors) * (self.domain.order - 1) ** self.errors
        return int(self.messages.count() * patterns)

    def every(self) -> Iterator[Plain]:
        n, units = self.code.n, range(1, self.domain.order)
        for message in self.messages.every():
            for positions in itertools.combinations(range(n), self.errors):
                for values in itertools.product(units, repeat=self.errors):
                    placed = dict(zip(positions, values, strict=True))
                    yield message, [placed.get(i, 0) for i in range(n)]

    def sample(self, dice: Dice) -> Plain:
        code, domain = self.code, self.domain
        errors = special.errors(dice, code.ring, domain.labels(code.raw.xs), code.k, self.errors)
        return self.messages.sample(dice), domain.labels(
            code.raw.to_symbols(domain.K.from_labels(errors))
        )

    def fit(self, plain: Plain) -> Plain:
        message, errors = plain
        errors = Lists(self.code.ring, self.code.n, False).fit(errors)
        kept = set(sorted(range(len(errors)), key=lambda i: not errors[i])[: self.errors])
        return self.messages.fit(message), [(e or 1) * (i in kept) for i, e in enumerate(errors)]

    def value(self, plain: Plain) -> Any:
        K = self.domain.K
        message = self.code.ring.messages.from_vector(K.from_labels(plain[0]))
        word = vectors.add(K, self.code.raw.encode(message), K.from_labels(plain[1]))
        return message, self.domain.wrap(word)

    def plain(self, name: str, value: Any) -> Plain:
        message, word = _checks.sequence(name, value, "a message and a word")
        message, domain = self.code.ring.read_x(f"{name}[0]", message), self.domain
        word = domain.word(f"{name}[1]", word, self.code.n)
        errors = vectors.subtract(domain.K, word, self.code.raw.evaluate(message))
        labels = domain.labels(message)
        return labels + [0] * (self.code.k - len(labels)), domain.labels(errors)

    def facts(self, value: Any) -> Facts:
        return {"errors": self.errors, **error_facts(self.code.n, self.code.k, self.errors)}


def error_facts(n: int, k: int, errors: int) -> Facts:
    """Compare a number of errors with t, the radius of unique decoding."""
    t = (n - k) // 2
    return {"no error": not errors, "2 to t errors": 2 <= errors <= t, "more than t": errors > t}
