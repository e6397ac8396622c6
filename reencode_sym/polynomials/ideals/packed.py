"""Division by several polynomials, with each monomial packed into one integer.

The low bits of that integer hold the exponents, and the high bits their rank in the order. So a
product is a sum, the order is that of the integers, and a mask tests divisibility. See Bachmann and
Schönemann, "Monomial representations for Gröbner bases computations" (1998).
"""

from __future__ import annotations

import heapq
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeAlias

from ..._support import checks
from ..._terms import Powers, Terms
from ...rings import Ground
from ..backends.base import MAX_TERMS

Rank: TypeAlias = Callable[[Powers], Powers]
Packed: TypeAlias = dict[int, Any]
Monic: TypeAlias = tuple[int, list[tuple[int, Any]]]  # the leading monomial, and the other terms

_WIDTH = 32  # bits for an exponent, of which the highest stays clear to show a borrow or a carry
_LARGEST = 2 ** (_WIDTH - 1) - 1


class Packing:
    """The polynomials in ``count`` variables over a field, in the order of a linear ``rank``."""

    def __init__(self, ground: Ground, count: int, rank: Rank) -> None:
        self.ground, self.count, self.rank = ground, count, rank
        self._places = range(0, count * _WIDTH, _WIDTH)
        self._guard = sum((_LARGEST + 1) << place for place in self._places)
        ranks = [rank(tuple(int(i == j) for j in range(count))) for i in range(count)]
        width = _WIDTH + 1 + sum(max(map(abs, digits)) for digits in ranks).bit_length()
        self.variables = [
            sum(d << (count * _WIDTH + k * width) for k, d in enumerate(digits[::-1]))
            + (1 << place)
            for digits, place in zip(ranks, self._places, strict=True)
        ]
        self._subtract: Callable[[Any, Any], Any] = operator.sub
        self._multiply: Callable[[Any, Any], Any] = operator.mul
        self._bare: Callable[[Any], Any] = lambda c: c
        self._wrap = self._bare
        if ground.domain and not ground.is_unknown:  # bare values save half of the time
            table = ground.field.table
            self._subtract, self._multiply = table.subtract, table.multiply
            self._bare, self._wrap = operator.attrgetter("value"), table.wrap
        self._zero, self.one = (self._bare(ground.integer(n)) for n in (0, 1))

    # Monomials.

    def monomial(self, powers: Iterable[int]) -> int:
        return sum(map(operator.mul, powers, self.variables))

    def powers(self, monomial: int) -> Powers:
        return tuple([monomial >> place & (2 * _LARGEST + 1) for place in self._places])

    def divides(self, divisor: int, monomial: int) -> bool:
        return not (monomial - divisor) & self._guard

    def lcm(self, a: int, b: int) -> int:
        return self.monomial(map(max, self.powers(a), self.powers(b)))

    # Polynomials.

    def pack(self, f: Terms) -> Packed:
        _require_room(max(map(max, f), default=0))
        return {self.monomial(u): self._bare(c) for u, c in f.items()}

    def unpack(self, f: Packed) -> Terms:
        return {self.powers(m): self._wrap(c) for m, c in f.items()}

    def monic(self, f: Packed) -> Monic:
        """Divide a nonzero polynomial by its leading coefficient."""
        lead, multiply = max(f), self._multiply
        inverse = self._bare(self._wrap(f[lead]) ** -1)
        return lead, [(m, multiply(c, inverse)) for m, c in f.items() if m != lead]

    def whole(self, g: Monic) -> Packed:
        return dict([(g[0], self.one), *g[1]])

    def subtract(self, f: Packed, c: Any, shift: int, terms: Iterable[tuple[int, Any]]) -> None:
        """Take from f, in place, the product of c, the monomial ``shift`` and some terms."""
        subtract, multiply, zero = self._subtract, self._multiply, self._zero
        for m, d in terms:
            m += shift
            if (difference := subtract(f.pop(m, zero), multiply(c, d))) != zero:
                f[m] = difference

    def remainder(self, f: Packed, divisors: Sequence[Monic]) -> Packed:
        """Divide until no leading monomial divides a term. It uses up f."""
        subtract, multiply, zero, guard = self._subtract, self._multiply, self._zero, self._guard
        pending = sorted(-m for m in f)
        rest: Packed = {}
        while pending:
            if (c := f.pop(top := -heapq.heappop(pending))) == zero:
                continue
            if top & guard or len(f) + len(rest) > MAX_TERMS:
                _require_room(max(self.powers(top)))
                checks.room("this division", len(f) + len(rest), MAX_TERMS, "terms")
            for lead, tail in divisors:
                if not (shift := top - lead) & guard:
                    for m, d in tail:
                        m += shift
                        if (old := f.get(m)) is None:
                            old = zero
                            heapq.heappush(pending, -m)
                        f[m] = subtract(old, multiply(c, d))
                    break
            else:
                rest[top] = c
        return rest


def _require_room(exponent: int) -> None:
    checks.room("this ideal", exponent, _LARGEST, "powers of one variable")
