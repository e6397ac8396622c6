"""The pool of instances, from which a :class:`Claim` draws."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..._kernels import univariate, vectors
from ..._support import checks
from ...families import ReedSolomonCode
from ...polynomials import PolynomialRing
from ..draws import special
from ..draws.code_pools import error_facts
from ..draws.dice import Dice
from ..draws.linear_system import TooLarge
from ..draws.pools import Facts, Lists, Plain, Pool, Unknowns, clip
from ..draws.ranges import Ranges
from .instance import Instance

_MAX_CONSTRAINTS, _MAX_WORDS = 1500, 100_000
_AFFORDABLE = {"small": 9, "typical": 42, "usual": 60, "large": 260}  # constraints


@dataclass
class Instances(Pool):
    """The plain form is the pairs (x, error), then k, s, the Y-degree, the radius and the message.

    :param solved: Whether linear systems are solved on the instances, which limits their sizes.
    :param radii: Whether the radius matters, so that :meth:`every` must run through it.
    """

    ring: PolynomialRing
    ranges: Ranges
    solved: bool = True
    radii: bool = True
    kind = "instance"

    def __post_init__(self) -> None:
        n, s = self.ranges.n or self.ranges.k or 1, self.ranges.pairs[0][0]
        if (constraints := n * s * (s + 1) // 2) > _MAX_CONSTRAINTS:
            raise TooLarge(
                f"n={n} with s={s} gives {constraints:,} constraints, and the verifier takes "
                f"{_MAX_CONSTRAINTS:,}; give a smaller n or s"
            )

    def count(self) -> int:
        n, q = self.ranges.n or 1, self.ring.domain.order
        return int(q**n * len(self.ranges.dimensions(n)) * len(self._parameters(n)))

    def every(self) -> Iterator[Plain]:
        """Yield each word on the support 0, 1, ..., with a nearest codeword as the one sent."""
        n, K = self.ranges.n or 1, self.ring.domain.K
        if self.count() > _MAX_WORDS:
            raise ValueError(
                f"every word gives {checks.brief(self.count())} instances here, and the limit is "
                f"{_MAX_WORDS:,}; use a smaller field or n, or fix k, s and y_degree"
            )
        support = self.ring.domain.from_labels(range(n))
        for k in self.ranges.dimensions(n):
            code, messages = ReedSolomonCode(self.ring, support, k), self._lists(k)
            book = code.raw.evaluate(K.from_labels(messages))
            for word in K.from_labels(self._lists(n)):
                nearest = int((book != word).sum(axis=1).argmin())
                errors = self.ring.domain.labels(vectors.subtract(K, word, book[nearest]))
                for pair, radius in self._parameters(n):
                    yield list(enumerate(errors)), k, *pair, radius, messages[nearest]

    def sample(self, dice: Dice) -> Plain:
        domain = self.ring.domain
        n, k = self.ranges.sample_code(dice, domain.order)
        s, y_degree = self._sample_pair(dice, n)
        t, radius = (n - k) // 2, dice.pick(n)
        count = dice.one_of([t or 1, t, dice.between(min(t, 2), t) or 1, t + 1, dice.between(1, n)])
        if dice.special():
            count = dice.one_of([0, 1, n, count, count, count, count, dice.between(0, n)])
        if dice.pick(3):
            radius = dice.one_of([t, t + 1, count, count, n - 1 - math.isqrt(n * (k - 1))])
        if dice.special() and dice.pick(2):  # as many unknowns as constraints, or one more
            surplus = dice.pick(2)
            pairs = itertools.product(self.ranges.dimensions(n)[:20], range(n)[-20:])
            tight = [
                (d, T) for d, T in pairs if d < n and _surplus(n, d, s, y_degree, T) == surplus
            ]
            k, radius = dice.one_of(tight or [(k, radius)])
        xs = special.support(dice, domain, n)
        errors = special.errors(dice, self.ring, xs, k, min(count, n))
        message = Lists(self.ring, k, False).sample(dice)
        return list(zip(xs, errors, strict=True)), k, s, y_degree, min(radius, n - 1), message

    def generic(self, unknowns: Unknowns) -> Plain:
        """The ordinates are the unknowns, and not the errors, since most claims speak of them."""
        ranges, K = self.ranges, self.ring.domain.K
        n = unknowns.choose("n", ranges.lengths(unknowns.size))
        k = unknowns.choose("k", ranges.dimensions(n))
        s, y_degree = unknowns.choose("(s, y_degree)", ranges.pairs)
        radius = unknowns.choose("radius", range(n)) if self.radii else 0
        xs = Lists(self.ring, n, True).generic(unknowns, "x")
        message = Lists(self.ring, k, False).generic(unknowns, "message")
        ys = K.from_labels(Lists(self.ring, n, False).generic(unknowns, "y"))
        sent = univariate.evaluate(K, K.from_labels(message), K.from_labels(xs))
        errors = vectors.subtract(K, ys, sent)
        return list(zip(xs, errors, strict=True)), k, s, y_degree, radius, message

    def fit(self, plain: Plain) -> Plain:
        points, k, s, y_degree, radius, message = plain
        lengths = self.ranges.lengths(self.ring.domain.order)
        n = clip(len(points), lengths[0], lengths[-1])
        k = self.ranges.k or clip(k, 1, n)
        xs, errors = (Lists(self.ring, n, not i).fit([p[i] for p in points]) for i in range(2))
        pair = max(p for p in self.ranges.pairs if p <= (s, y_degree) or p == self.ranges.pairs[0])
        message = Lists(self.ring, k, False).fit(message)
        return list(zip(xs, errors, strict=True)), k, *pair, clip(radius, 0, n - 1), message

    def value(self, plain: Plain) -> Any:
        points, k, s, y_degree, radius, coefficients = plain
        K, message = self.ring.domain.K, self.ring.from_labels([coefficients])
        xs, errors = (K.from_labels(column) for column in zip(*points, strict=True))
        ys = vectors.add(K, univariate.evaluate(K, K.from_labels(coefficients), xs), errors)
        points = self.ring.domain.pairs(xs, ys)
        return Instance(self.ring, points, k, s, y_degree, radius, message)

    def facts(self, value: Any) -> Facts:
        c = value
        return {
            **{name: getattr(c, name) for name in ("n", "k", "s", "y_degree", "radius", "errors")},
            "s > p": c.s > c.ring.domain.p,
            "0 in the support": any(x == 0 for x, _ in c.P),
            "k = 1": c.k == 1,
            "k = n": c.k == c.n,
            "n = q": c.n == c.ring.domain.order,
            **error_facts(c.n, c.k, c.errors),
            "as many unknowns as constraints": not _surplus(c.n, c.k, c.s, c.y_degree, c.radius),
        }

    def _sample_pair(self, dice: Dice, n: int) -> tuple[int, int]:
        """Return s and the Y-degree. The longer the code, the lower they are."""
        pairs, mood = self.ranges.pairs, dice.mood
        room = _AFFORDABLE[mood] * (1 if self.solved or mood in ("small", "typical") else 20)
        orders = sorted({s for s, _ in pairs})
        orders = [s for s in orders if n * s * (s + 1) // 2 <= room] or orders[:1]
        s = dice.one_of(orders[-2:] if mood == "large" else orders)
        degrees = [y_degree for order, y_degree in pairs if order == s]
        if mood != "large" and self.solved:
            degrees = [d for d in degrees if d <= s + (3 if mood == "usual" else 1)] or degrees[:1]
        return s, dice.one_of(degrees)

    def _parameters(self, n: int) -> list[tuple[tuple[int, int], int]]:
        pairs, ranges = self.ranges.pairs, self.ranges
        low = [(s, y) for s, y in pairs if s <= (ranges.s or 4) and y <= (ranges.y_degree or 5)]
        return list(itertools.product(low or pairs[:1], range(n if self.radii else 1)))

    def _lists(self, size: int) -> list[Plain]:
        return list(Lists(self.ring, size, False).every())


def _surplus(n: int, k: int, s: int, y_degree: int, radius: int) -> int:
    """Return the unknowns of the decoding problem, less its constraints."""
    unknowns = sum(max(s * (n - radius) - j * (k - 1), 0) for j in range(y_degree + 1))
    return unknowns - n * s * (s + 1) // 2
