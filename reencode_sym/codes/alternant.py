"""Subfield subcodes of Reed-Solomon codes: alternant, BCH and Goppa codes.

See MacWilliams and Sloane, *The Theory of Error-Correcting Codes*, chapters 9 and 12.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

import galois
import numpy as np

from .. import _checks
from .._kernels import number_theory, vectors
from .._kernels.arrays import Matrix
from ..fields import Domain, Field, FieldElement, domain_of, domain_of_value, embedding
from ..polynomials import Polynomial, PolynomialRing, ring_of
from .cover import Cover
from .linear import LinearCode, follow_galois
from .reed_solomon import ReedSolomonCode, read_support
from .systematic import Systematic

_LARGEST_BITS = 128  # of the field in which the roots of a BCH code lie
_MATLAB = {2**7: 0x89, 2**14: 0x4443, 2**16: 0x1100B}  # where galois's modulus is not the least


class AlternantCode(LinearCode):
    """The codewords of a Reed-Solomon code whose symbols all lie in a subfield.

    ``k`` is the true dimension. Every hard-decision decoder takes such a code, and works in its
    supercode with re-encoding.

    :param supercode: A :class:`ReedSolomonCode`, with any support and multipliers.
    :param subfield: By default, the prime field.

    >>> code = rs.AlternantCode(rs.ReedSolomonCode(rs.GF(8), 7, 5))
    >>> code, code.designed_distance
    (Alternant[7, 4] over GF(2), 3)
    >>> rs.WelchBerlekamp(code).decode_to_code([1, 1, 1, 0, 1, 1, 1]).tolist()
    [1, 1, 1, 1, 1, 1, 1]
    """

    cover: Cover

    def __init__(self, supercode: ReedSolomonCode, subfield: Field | None = None) -> None:
        large = _checks.instance("supercode", supercode, ReedSolomonCode).domain
        self.domain = domain_of(
            large.sibling(large.p) if subfield is None else subfield, "subfield"
        )
        if not embedding.contains(large, self.domain) or (
            self.domain.order == large.order and self.domain != large
        ):
            raise ValueError(
                f"subfield is {self.domain}, which does not lie in {large}; give GF({large.p}^m) "
                f"for a divisor m of {large.degree}"
            )
        self.cover = Cover(supercode, self.domain)

    @property
    def supercode(self) -> ReedSolomonCode:
        """The Reed-Solomon code in which it is decoded."""
        code: ReedSolomonCode = self.cover.code
        return code

    @property
    def designed_distance(self) -> int:
        """The minimum distance of the supercode, which is a lower bound on its own."""
        return self.supercode.n - self.supercode.k + 1

    @property
    def n(self) -> int:
        """The length."""
        return self.supercode.n

    @cached_property
    def raw(self) -> Systematic:
        return Systematic.orthogonal_to(self.domain, self._subfield_checks())

    def shortened(self, positions: Iterable[int]) -> LinearCode:
        """Return the code of the codewords that are 0 at these positions, without them."""
        larger = self.supercode.shortened(dropped := self._dropped(positions))
        if isinstance(larger, ReedSolomonCode):
            return AlternantCode(larger, self.field)
        return super().shortened(dropped)

    def _subfield_checks(self) -> Matrix:
        """Write each check of the supercode as several over the subfield: digits, or traces."""
        large, small, K = self.supercode.domain, self.domain, self.supercode.domain.K
        degree = large.degree // small.degree
        self._room((self.designed_distance - 1) * degree)
        checks, parts = self.supercode.raw.checks(), []
        for i in range(degree):
            if small.degree == 1:
                parts.append(small.K.from_labels(K.to_labels(checks) // small.p**i % small.p))
                continue
            term = total = vectors.scale(K, checks, large.element(large.p**i)).ravel()
            for _ in range(degree - 1):
                total = vectors.add(K, total, term := vectors.power(K, term, small.order))
            parts.append(self.cover.down(total.reshape(checks.shape))[0])
        return np.vstack(parts)


class BCHCode(AlternantCode):
    """The cyclic code whose generator has d - 1 consecutive roots, from alpha^first_root on.

    Words list their coefficients from the highest power down. With the defaults, they are those of
    ``galois.BCH``, and ``shortened(range(j))`` gives its shortened words.

    :param field: The field of symbols.
    :param n: The length, which must be coprime to the characteristic.
    :param designed_distance: That number d.
    :param alpha: An element of order n, as a scalar of an extension field.

    >>> code = rs.BCHCode(rs.GF(2), 15, 7)
    >>> code, code.generator_polynomial()
    (BCH[15, 5] over GF(2), X^10 + X^8 + X^5 + X^4 + X^2 + X + 1)
    >>> len(rs.ListDecoder(code, radius=4).decode_to_code([1] * 4 + [0] * 11))
    2
    """

    def __init__(
        self, field: Field, n: int, designed_distance: int, first_root: int = 1, alpha: Any = None
    ) -> None:
        small, n = domain_of(field), _checks.integer("n", n, 1)
        distance = _checks.integer("designed_distance", designed_distance, 1, n)
        if math.gcd(n, small.p) > 1:
            raise ValueError(f"n={n} is a multiple of the characteristic {small.p}; give another")
        if alpha is None:
            large = _splitting_field(small, n)
            alpha = large.of_label(large.generator) ** ((large.order - 1) // n)
        elif known := domain_of_value(alpha):
            large = known
        else:
            raise TypeError(
                f"alpha is {_checks.brief(alpha)}, which names no field; give an element"
            )
        if large.read("alpha", alpha) ** n != 1:
            raise ValueError(
                f"alpha={large.written(large.label('alpha', alpha))} is no root of X^{n} - 1; "
                f"give an element of order {n}"
            )
        supercode = ReedSolomonCode.cyclic(large.field, n, n - distance + 1, first_root, alpha)
        super().__init__(supercode, field)

    @classmethod
    def from_galois(cls, code: galois.BCH, n: int | None = None) -> LinearCode:
        """Return the code with the words of a ``galois.BCH``, shortened to ``n`` if given."""
        if not isinstance(code, galois.BCH):
            raise TypeError(f"code must be a galois.BCH, not {_checks.brief(code)}")
        whole = cls(code.field, code.n, code.d, code.c, code.alpha)
        length = code.n if n is None else _checks.integer("n", n, code.n - code.k + 1, code.n)
        return follow_galois(
            whole if length == code.n else whole.shortened(range(code.n - length)), code
        )

    def generator_polynomial(self) -> Polynomial:
        """Return the monic codeword of least degree, as a polynomial."""
        ring = PolynomialRing(self.field).messages
        if not self.k:
            return ring.gens()[0] ** self.n - 1
        return ring(self.encode([0] * (self.k - 1) + [1])[::-1])


class GoppaCode(AlternantCode):
    """The words c over a subfield for which the sum of c_i / (X - x_i) is 0 modulo g.

    A binary Goppa code is also that of the least square that g divides. Its supercode is built from
    that square, so for a squarefree g the decoders correct deg g errors.

    :param g: A polynomial in X, with no root in the support.
    :param support: The distinct points x_i. By default, every element that is no root of g.
    :param subfield: By default, the prime field.

    >>> code = rs.GoppaCode(rs.PolynomialRing(rs.GF(16))("X^2 + X + a^3"))
    >>> code, code.designed_distance, rs.WelchBerlekamp(code).radius
    (Goppa[16, 8] over GF(2), 5, 2)
    """

    def __init__(
        self, g: Polynomial, support: Iterable[Any] | None = None, subfield: Field | None = None
    ) -> None:
        if isinstance(g, galois.Poly):
            g = PolynomialRing(g.field)(g)
        ours = _checks.instance("g", g, Polynomial).ring.ground
        if isinstance(support, Iterable) and not isinstance(support, np.ndarray):
            support = list(support) if isinstance(support, Iterator) else support
            theirs = next((x.parent().ground for x in support if isinstance(x, FieldElement)), ours)
            g = g.change_ring(theirs.field) if theirs != ours and theirs.contains(ours) else g
        ring = ring_of(g.ring)
        large, line = ring.domain, ring.line
        if len(g.vector("g")) < 2:
            raise ValueError(f"g is the constant {g}; give a polynomial of degree at least 1")
        if support is None:
            _checks.room(f"the default support over {large}", large.order, 2**20, "points")
            roots = large.labels(large.roots(g.vector("g")))
            support = large.from_labels(np.delete(np.arange(large.order), roots))
        xs = large.adopt(read_support(large, support))
        if 0 in (values := large.labels(large.vector("g", line(g)(xs)))):
            raise ValueError(f"support[{values.index(0)}] is a root of g; leave it out")
        if g.degree() >= len(xs):
            raise ValueError(
                f"g has degree {g.degree()}, which leaves no codeword of length {len(xs)}; "
                f"give more points"
            )
        self.g = g
        """The Goppa polynomial."""
        if (large.p if subfield is None else domain_of(subfield, "subfield").order) == 2:
            square = g * g / g.gcd(g.derivative())
            g = square if square.degree() < len(xs) else g
        inverses = large.wrap(vectors.invert(large.K, large.vector("g", line(g)(xs))))
        supercode: Any = ReedSolomonCode(ring, xs, g.degree(), inverses).dual_code()
        super().__init__(supercode, subfield)


def _splitting_field(small: Domain, n: int) -> Domain:
    """Return the least extension with n-th roots of unity, on the modulus that galois takes."""
    degrees = range(1, _LARGEST_BITS // (small.order.bit_length() - 1) + 1)
    if (m := next((m for m in degrees if (small.order**m - 1) % n == 0), None)) is None:
        raise ValueError(
            f"n={n} needs roots of unity from beyond GF(2^{_LARGEST_BITS}); give a length that "
            f"divides {small.order}^m - 1 for a small m"
        )
    if m == 1 or small.degree > 1:
        return small if m == 1 else small.sibling(small.order**m)
    p = small.p
    moduli = (f for f in itertools.count(p**m) if number_theory.is_irreducible(p, f))
    return small.sibling(
        p**m, _MATLAB.get(p**m) or next(f for f in moduli if number_theory.is_generator(p, m, f, p))
    )
