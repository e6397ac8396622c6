"""Cyclic codes, and the BCH codes among them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Matrix, Vector
from .._support import checks
from .._support.libraries import is_galois
from ..codes.constructions import read_subfield
from ..codes.cover import Cover
from ..codes.encoders import ByFactor
from ..codes.messages import MatrixEncoder, PolynomialEncoder
from ..codes.roots import Roots, root_of_unity, splitting_degree
from ..codes.spaces import Multiples, Space
from ..decoders.euclid import KeyEquation
from ..fields import Domain, Field
from ..finite_field import FiniteField, native
from ..polynomials import Polynomial, PolynomialRing, ring_of
from .linear import (
    MAX_LENGTH,
    AlternantCode,
    LinearCode,
    ReedSolomonCode,
    code_of,
    follow_galois,
)
from .named import Makers

if TYPE_CHECKING:
    import galois


class Cyclic(LinearCode):
    """What cyclic and BCH codes share: a generator polynomial, and its roots."""

    raw: Multiples
    _generator_polynomial: Polynomial
    _ascending: bool  # whether a word lists its coefficients from the lowest power up
    _roots: Roots

    def generator_polynomial(self) -> Polynomial:
        """Return the monic codeword of least degree, or X^n - 1 for the zero code."""
        return self._generator_polynomial

    def check_polynomial(self) -> Polynomial:
        """Return the quotient of X^n - 1 by the generator polynomial."""
        g = self._generator_polynomial
        h: Polynomial = (g.ring.gens()[0] ** self.n - 1) // g
        return h

    def primitive_root(self) -> Any:
        """Return the element alpha of order n to which :meth:`defining_set` refers."""
        return self._roots.large.of_label(self._roots.alpha)

    def defining_set(self) -> list[int]:
        """Return the i below n for which alpha^i is a root of the generator polynomial."""
        exponents: list[int] = np.flatnonzero(self._roots.marked).tolist()
        return exponents

    def bch_bound(self, arithmetic: bool = False) -> tuple[int, tuple[int, int]]:
        """Return (d, (step, first)), where the d - 1 powers alpha^(first + i step) are roots.

        The minimum distance is at least d, and d is the largest such number up to n. The step is 1,
        or with ``arithmetic`` any number that is coprime to n.

        >>> CyclicCode.with_roots(GF(2), 17, [1]).bch_bound()
        (3, (1, 1))
        """
        n, every = self.n, checks.flag("arithmetic", arithmetic)
        steps = [b for b in range(1, n // 2 + 2 if every else 2) if math.gcd(b, n) == 1]
        checks.room("a search of every step", len(steps) * n, 2**28, "trials")
        runs = (self._roots.longest_run([step]) for step in steps)
        length, step, first = max(runs, key=lambda run: run[0])
        return length + 1, (step, step * first % n)

    # The raw layer: see the architecture page of the manual.

    def check_form(self) -> tuple[Vector, Vector]:
        """The constant term has x_i = u_i = 1, so that a syndrome is a value of the word."""
        assert self.cover is not None
        K, constant = self.cover.code.domain.K, 0 if self._ascending else -1
        xs, us = (
            vectors.scale(K, row, vectors.invert(K, row[[constant]])[0])
            for row in super().check_form()
        )
        return xs, us

    def _encoders(self) -> Makers:
        own: Makers = {"Vector": MatrixEncoder, "Polynomial": PolynomialEncoder}
        return own | super()._encoders() if self._ascending else super()._encoders()

    def _decoders(self) -> Makers:
        return super()._decoders() | ({"SurroundingBCH": KeyEquation} if self.cover else {})

    @cached_property
    def _parity_checks(self) -> Matrix:
        return self.raw.shifted_checks() if self._ascending else self.raw.checks()

    def _multiples(self, g: Polynomial, n: int) -> Multiples:
        """Take g for the generator. Ascending words are encoded as on paper, by a product."""
        self._generator_polynomial, taps = g, g.vector("generator")
        if self._ascending:
            self.message_map = ByFactor(g, ascending=True)
        return Multiples(g.ring.domain, n, taps if self._ascending else taps[::-1])


class CyclicCode(Cyclic):
    """The multiples of a divisor of X^n - 1, as words c_0, ..., c_{n-1} of ascending coefficients.

    The codeword of a message m_0, ..., m_{k-1} is its product by the generator. The algebraic
    decoders work up to the BCH bound, which the longest run of roots gives.

    :param generator: The divisor, a polynomial in one variable. It is made monic.
    :param alpha: An element of order n in an extension field, for :meth:`defining_set`.

    >>> golay = CyclicCode(PolynomialRing(GF(3))("X^5 + X^4 - X^3 + X^2 - 1"), 11)
    >>> golay, golay.minimum_distance(), golay.covering_radius()
    (Cyclic[11, 6] over GF(3), 5, 2)
    """

    def __init__(self, generator: Polynomial, n: int, alpha: Any = None) -> None:
        g = checks.instance("generator", native(generator), Polynomial)
        n, X = checks.integer("n", n, 1, MAX_LENGTH), g.ring.gens()[0]
        if not len(g.vector("generator")) or (X**n - 1) % g:
            raise ValueError(
                f"generator is {checks.brief(g)}, which does not divide {X**n - 1}; "
                "give a product of its factors"
            )
        self._ascending, self._alpha = True, alpha
        if alpha is not None:
            read_subfield(root_of_unity(g.ring.domain, n, alpha)[0], g.ring.domain.field)
        super().__init__(self._multiples(g.monic(), n))

    @classmethod
    def with_roots(
        cls, field: Field | PolynomialRing, n: int, exponents: Iterable[int], alpha: Any = None
    ) -> CyclicCode:
        """Return the largest cyclic code whose generator has the roots alpha^i for these i.

        >>> CyclicCode.with_roots(GF(2), 7, [1]).generator_polynomial()
        X^3 + X + 1
        """
        ring, n = ring_of(field), checks.integer("n", n, 1, MAX_LENGTH)
        large, label = root_of_unity(small := ring.domain, n, alpha)
        read_subfield(large, small.field)
        some = checks.integers("exponents", exponents)
        g = Roots.from_exponents(large, label, n, small.order, some).polynomial(small)
        return cls(ring.line.from_vector(g), n, alpha)

    @cached_property
    def cover(self) -> Cover | None:
        if splitting_degree(self.domain.order, self.n) is None:
            return None
        return self._cover(self._roots.around(self.raw, ascending=True))

    @cached_property
    def _roots(self) -> Roots:  # type: ignore[override]
        large, alpha = root_of_unity(self.domain, self.n, self._alpha)
        return Roots.of_polynomial(large, alpha, self.n, self.domain, self.raw.taps)


class BCHCode(Cyclic, AlternantCode):
    """The cyclic code whose generator has d - 1 consecutive roots, from alpha^first_root on.

    Their conjugates may make a longer run of roots, and the decoders use the longest.

    Words ascend and are encoded as in :class:`CyclicCode`, so the generator's coefficients are a
    codeword. :meth:`from_galois` gives the words of galois, which descend.

    :param field: The field of symbols, or a :class:`PolynomialRing` for the generator.
    :param n: The length, which must be coprime to the characteristic.
    :param designed_distance: That number d.
    :param alpha: An element of order n in an extension field.
    :param ascending: False lists a word from its highest coefficient down, and needs ``alpha``.

    >>> code = BCHCode(GF(2), 15, 7)
    >>> code, code.generator_polynomial()
    (BCH[15, 5] over GF(2), X^10 + X^8 + X^5 + X^4 + X^2 + X + 1)
    >>> len(ListDecoder(code, radius=4).decode_to_code([1] * 4 + [0] * 11))
    2
    """

    def __init__(
        self,
        field: Field | PolynomialRing,
        n: int,
        designed_distance: int,
        first_root: int = 1,
        alpha: Any = None,
        *,
        ascending: bool = True,
    ) -> None:
        self._ring, n = ring_of(field), checks.integer("n", n, 1, MAX_LENGTH)
        distance = checks.integer("designed_distance", designed_distance, 1, n)
        first = checks.integer("first_root", first_root)
        self._ascending, small = checks.flag("ascending", ascending), self._ring.domain
        if not ascending and alpha is None:
            raise TypeError("with ascending=False, give the sender's alpha=, or use from_galois")
        large, label = root_of_unity(small, n, alpha)
        run = range(first, first + distance - 1)
        self._roots = Roots.from_exponents(large, label, n, small.order, run)
        beta = large.of_label(label) ** (-1 if ascending else 1)
        supercode = ReedSolomonCode.cyclic(large.field, n, n - distance + 1, first, beta)
        super().__init__(supercode, small.field)

    @classmethod
    def from_galois(cls, code: galois.BCH, n: int | None = None) -> LinearCode:
        """Return the code with the words of a ``galois.BCH``, shortened to ``n`` if given."""
        if not is_galois(code, "BCH"):
            raise TypeError(f"code must be a galois.BCH, not {checks.brief(code)}")
        whole = cls(FiniteField(code.field), code.n, code.d, code.c, code.alpha, ascending=False)
        length = code.n if n is None else checks.integer("n", n, code.n - code.k + 1, code.n)
        return follow_galois(
            whole if length == code.n else whole.shortened(range(code.n - length)), code
        )

    @cached_property
    def cover(self) -> Cover:
        if self._roots.longest_run()[0] == self.n - self.supercode.k:
            return Cover(self.supercode, self.domain)
        larger, subcode = self._roots.around(self.raw, self._ascending)
        return Cover(code_of(larger), self.domain, subcode)

    def _decoders(self) -> Makers:
        return super()._decoders() | {"UnderlyingGRS": KeyEquation}

    def _space(self, subfield: Domain) -> Space:
        g = self._ring.line.from_vector(self._roots.polynomial(subfield))
        return self._multiples(g, self.supercode.n)
