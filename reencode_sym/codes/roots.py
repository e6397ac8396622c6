"""The roots of a cyclic code among the n-th roots of unity, and the cover that they give.

See MacWilliams and Sloane, *The Theory of Error-Correcting Codes*, chapters 7 and 9.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from .._kernels import multipoint, number_theory, vectors
from .._kernels.arrays import Flags, Indices, Vector
from .._support import checks
from ..fields import Domain, domain_of_value
from ..finite_field import native
from ..polynomials import ring_of
from .evaluation import Evaluation, cyclic_form
from .spaces import Space

LARGEST_BITS = 128  # of the field in which the roots lie
_EVERY_STEP = 1024  # the longest code in which runs of any step are sought


class Roots(NamedTuple):
    """An element alpha of order n in the large field, and which of its powers are roots."""

    large: Domain
    alpha: int  # its label
    marked: Flags

    @classmethod
    def from_exponents(
        cls, large: Domain, alpha: int, n: int, q: int, some: Iterable[int]
    ) -> Roots:
        """Take the cyclotomic cosets over GF(q) of some exponents."""
        marked, exponents = np.zeros(n, bool), np.array([e % n for e in some], np.int64)
        while not marked[exponents].all():
            marked[exponents], exponents = True, exponents * (q % n) % n
        return cls(large, alpha, marked)

    @classmethod
    def of_polynomial(cls, large: Domain, alpha: int, n: int, small: Domain, g: Vector) -> Roots:
        points = multipoint.points(large.K, vectors.powers(large.K, large.element(alpha), n))
        return cls(large, alpha, large.K.is_zero(points.evaluate(large.carried(small, g))))

    def polynomial(self, small: Domain) -> Vector:
        """Return the monic polynomial with these roots, whose coefficients are in the subfield."""
        K = self.large.K
        powers = vectors.powers(K, self.large.element(self.alpha), len(self.marked))
        return small.carried(self.large, multipoint.points(K, powers[self.marked]).vanishing)

    def longest_run(self, steps: list[int] | None = None) -> tuple[int, int, int]:
        """Return (length, step, first) for the longest run of roots alpha^(step (first + i)).

        The BCH bound says that the minimum distance exceeds its length, which is at most n - 1.
        """
        n = len(self.marked)
        tried = range(1, n // 2 + 2 if n <= _EVERY_STEP else 2)
        steps = steps or [b for b in tried if math.gcd(b, n) == 1]
        places: Indices = np.arange(2 * n)
        gaps = np.where(self.marked[np.outer(steps, places) % n], -1, places)
        lengths = np.minimum(places - np.maximum.accumulate(gaps, axis=1), n - 1)
        row, last = divmod(int(lengths.argmax()), 2 * n)
        length = int(lengths[row, last])
        return length, steps[row], (last + 1 - length) % n

    def around(self, space: Space, ascending: bool) -> tuple[Evaluation, Space | None]:
        """Return the Reed-Solomon code of the longest run, for words in this order of powers.

        With it comes the space, unless that has all its words over the small field.
        """
        n, (length, step, first) = space.n, self.longest_run()
        beta = self.large.of_label(self.alpha) ** (-step if ascending else step)
        xs, multipliers = cyclic_form(self.large, n, first, beta.to_integer())
        run = (step * (first + i) for i in range(length))
        closure = Roots.from_exponents(self.large, self.alpha, n, space.domain.order, run)
        larger = Evaluation(ring_of(self.large), xs, n - length, multipliers)
        return larger, None if (closure.marked == self.marked).all() else space


def splitting_degree(q: int, n: int, bits: int = LARGEST_BITS) -> int | None:
    """Return the least m such that GF(q^m) has an element of order n, unless that is too large."""
    degrees = range(1, max(bits // (q.bit_length() - 1), 1) + 1)
    return next((m for m in degrees if (q**m - 1) % n == 0), None)


def root_of_unity(small: Domain, n: int, alpha: Any) -> tuple[Domain, int]:
    """Check an element of order n, or choose one. Return its field and its label."""
    if math.gcd(n, small.p) > 1:
        raise ValueError(f"n={n} is a multiple of the characteristic {small.p}; give another")
    if alpha is None:
        large = _splitting_field(small, n)
        return large, (large.of_label(large.generator) ** ((large.order - 1) // n)).to_integer()
    if (known := domain_of_value(native(alpha))) is None:
        raise TypeError(f"alpha is {checks.brief(alpha)}, which names no field; give an element")
    x = known.read("alpha", alpha)
    if x**n != 1 or any(x ** (n // r) == 1 for r in number_theory.prime_factors(n)[0]):
        fault = f"is no root of X^{n} - 1" if x**n != 1 else f"has an order below {n}"
        raise ValueError(
            f"alpha={known.written(x.to_integer())} {fault}; give an element of order {n}"
        )
    return known, x.to_integer()


def _splitting_field(small: Domain, n: int) -> Domain:
    if (m := splitting_degree(small.order, n)) is None:
        raise ValueError(
            f"n={n} needs roots of unity from beyond GF(2^{LARGEST_BITS}); give a length that "
            f"divides {small.order}^m - 1 for a small m"
        )
    return small if m == 1 else small.sibling(small.order**m)
