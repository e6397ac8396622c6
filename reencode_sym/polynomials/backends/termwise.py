"""Powers and substitutions for the backends that hold only the nonzero terms.

Each is refused before it starts if a bound on its terms, or on its work, is too large.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from ... import _terms
from ..._kernels import number_theory
from ..._support import checks
from ..._terms import Powers
from .base import MAX_TERMS, Backend

_MAX_BITS = 2**30  # in all the coefficients of a power, in characteristic 0


class Termwise(Backend):
    most_work = MAX_TERMS  # pairs of terms, in a chain of products by one factor

    def multiply(self, f: Any, g: Any, checked: bool = True) -> Any:
        raise NotImplementedError

    def most_pairs(self, pairs: int, box: int) -> int:
        """Return the limit on a product of few terms, whose degrees allow ``box`` of them."""
        raise NotImplementedError

    def frobenius(self, f: Any) -> Any:
        """Return f^p."""
        p, terms = self.ground.p, self.terms(f).items()
        return self.from_terms({tuple(e * p for e in u): c**p for u, c in terms})

    def power(self, f: Any, exponent: int) -> Any:
        what, support, bits = f"the exponent {checks.brief(exponent)}", self.terms(f), 0
        if not self.ground.domain and any(c not in (1, -1) for c in support.values()):
            checks.room(what, exponent, MAX_TERMS, "factors in a coefficient")
        if hasattr(self.ground, "flattened"):
            support, bits = self.ground.flattened(support)
        if len(support) ** min(exponent, 64) <= MAX_TERMS and bits * exponent < 2**8:
            return super().power(f, exponent)

        @functools.cache
        def size(e: int) -> int:
            return min(self.terms_of_power(len(support), e), reach([support], [[e]]))

        def box(e: int) -> int:
            return math.prod(degree * e + 1 for degree in self.degrees(f))

        def by_squares(e: int) -> bool:
            """Whether to square. A few terms in many variables go faster one factor at a time."""
            pairs = max(size(e // 2) ** 2, size(e - e % 2) * len(support) * (e % 2))
            if pairs <= self.most_pairs(pairs, box(e)):
                return True
            work = sum(size(e * i // 16) for i in range(1, 17)) * len(support) * e // 16
            checks.room(what, work, self.most_work, "products of terms")
            return False

        checks.room(what, size(exponent), MAX_TERMS, "terms")
        checks.room(what, size(exponent) * bits * exponent, _MAX_BITS, "bits")
        p = self.ground.p if self.ground.domain else exponent + 1
        digits = number_theory.digits(exponent, p)  # since f^p has no more terms than f
        pairs = size(exponent // p) * size(exponent % p)
        checks.room(what, pairs, self.most_pairs(pairs, box(exponent)), "products of terms")
        plans = {digit: by_squares(digit) for digit in digits}
        powers = {digit: self._chain(f, digit, squares) for digit, squares in plans.items()}
        result = powers[digits.pop()]
        for digit in reversed(digits):
            result = self.multiply(self.frobenius(result), powers[digit], checked=False)
        return result

    def compose(self, f: Any, source: Backend, values: Sequence[Any]) -> Any:
        rows, size = list(source.summands(f)), 0
        for u in rows:
            size += math.prod(map(self.terms_of_power, map(len, values), u))
        if size > (limit := max(MAX_TERMS, len(rows))):
            supports = [self.terms(g) or [self.origin] for g in values]
            checks.room("this substitution", min(size, reach(supports, rows)), limit, "terms")
        return super().compose(f, source, values)

    def _chain(self, f: Any, exponent: int, squares: bool) -> Any:
        if not exponent:
            return self.constant(self.ground.integer(1))
        times = functools.partial(self.multiply, checked=False)
        if squares:
            return _terms.power(times, f, exponent)
        return functools.reduce(times, [f] * exponent)


def reach(supports: Sequence[Collection[Powers]], rows: Sequence[Sequence[int]]) -> int:
    """Bound the terms of a sum of products, in which each row has an exponent for each factor.

    The monomials lie in a lattice. Count those that the degrees and the total degree allow, in as
    few of the variables as tell them apart, and in the largest steps that fit.
    """
    arrays = [np.array(list(support), object) for support in supports]
    spanning = np.vstack([A - A[0] for A in arrays] if len(rows) == 1 else arrays)
    reduced = number_theory.echelon_form(2**61 - 1, spanning) != 0
    if not len(kept := reduced[reduced.any(axis=1)].argmax(axis=1)):
        return 1
    steps = np.gcd.reduce(spanning[:, kept], initial=0)
    arrays = [(A - A.min(axis=0) * (len(rows) == 1))[:, kept] // steps for A in arrays]
    tops = np.array([[*A.max(axis=0), A.sum(axis=1).max()] for A in arrays], object)
    *degrees, total = (np.array(rows, object) @ tops).max(axis=0)
    return int(min(math.prod(d + 1 for d in degrees), math.comb(total + len(kept), total)))
