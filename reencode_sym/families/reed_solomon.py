"""Generalised Reed-Solomon codes, as evaluation codes."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import Any, TypeVar

import galois
import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Matrix, Vector
from .._kernels.barycentric import Nodes, differences
from .._support import checks
from ..codes.cover import Cover
from ..codes.encoders import ByFactor
from ..codes.evaluation import Evaluation
from ..codes.linear import LinearCode
from ..fields import Domain, Field, Word, domain_of, inputs
from ..finite_field import FiniteField
from ..polynomials import Polynomial, PolynomialRing, ring_of
from ..polynomials.sympy_bridge import is_sympy
from ..rings import builders

MAX_LENGTH = 2**24
SomeCode = TypeVar("SomeCode", bound=LinearCode)


class ReedSolomonCode(LinearCode):
    """The words (v_1 f(x_1), ..., v_n f(x_n)) for the polynomials f of degree below k.

    :param field: A field, or a :class:`PolynomialRing` whose names messages should use.
    :param support: The distinct points x_i, or their number n. A number means the first n powers
        of the primitive element, followed by 0 if n is the order of the field.
    :param k: The dimension, from 1 to n.
    :param multipliers: The nonzero column multipliers v_i; all 1 by default.

    >>> code = ReedSolomonCode(GF(8), 7, 2)
    >>> code
    RS[7, 2] over GF(2^3)
    >>> word = code.encode("a^6*X + a^5")
    >>> word, word in code, code.message(word)
    ((a, a^4, a^6, a^3, a^2, 1, 0), True, a^6*X + a^5)
    """

    raw: Evaluation

    def __init__(
        self,
        field: Field | PolynomialRing,
        support: int | Iterable[Any],
        k: int,
        multipliers: Iterable[Any] | None = None,
    ) -> None:
        ring = ring_of(field)
        domain = ring.domain
        xs, column = read_support(domain, support), None
        k = checks.integer("k", k, 1, len(xs))
        if multipliers is not None:
            column = inputs.word(domain, "multipliers", multipliers, len(xs))
            if len(zeros := np.flatnonzero(domain.K.is_zero(column))):
                raise ValueError(f"multipliers[{zeros[0]}] is 0; every multiplier must be nonzero")
            column = column if (column != domain.K.one).any() else None
        super().__init__(Evaluation(ring, xs, k, column))

    @classmethod
    def cyclic(
        cls, field: Field, n: int, k: int, first_root: int = 1, alpha: Any = None
    ) -> ReedSolomonCode:
        """Return the code whose generator has the n - k roots alpha^first_root, ...

        Words list their coefficients from the highest power down, as galois, reedsolo and libfec
        emit them. ``alpha`` defaults to the primitive element, and an n below its order gives the
        shortened code. reedsolo and QR codes use ``first_root=0``.

        >>> code = ReedSolomonCode.cyclic(GF(256), 6, 2, first_root=0)
        >>> bytes(code.encode_systematic(b"hi")).hex()
        '68694bc070fa'
        """
        domain = domain_of(field)
        K, units = domain.K, domain.order - 1
        n = checks.integer("n", n, 1, min(units, MAX_LENGTH))
        label = domain.generator if alpha is None else domain.label("alpha", alpha)
        xs = vectors.powers(K, domain.element(label), n)[::-1].copy()
        if label == 0 or len(set(domain.labels(xs))) < n:
            raise ValueError(
                f"alpha={domain.written(label)} does not have {n} distinct nonzero powers; "
                "give an element of order at least n"
            )
        shifts = vectors.power(K, xs, -checks.integer("first_root", first_root) % units)
        multipliers = vectors.multiply(K, Nodes(K, domain.order, xs).weights, shifts)
        return cls(field, domain.adopt(xs), k, domain.adopt(multipliers))

    @classmethod
    def on_subgroup(
        cls, field: Field | PolynomialRing, n: int, k: int, shift: Any = 1
    ) -> ReedSolomonCode:
        """Return the code on the multiplicative subgroup of order n, or on its coset of ``shift``.

        >>> ReedSolomonCode.on_subgroup(GF(13), 4, 2, shift=2).support
        (2, 3, 11, 10)
        """
        domain, n = ring_of(field).domain, checks.integer("n", n, 1, MAX_LENGTH)
        K, (index, rest) = domain.K, divmod(domain.order - 1, n)
        if rest:
            raise ValueError(
                f"n={n} does not divide {domain.order - 1}, the number of units of {domain}; "
                "give a divisor"
            )
        if not (label := domain.label("shift", shift)):
            raise ValueError("shift is 0; give a unit, or leave it out for the subgroup itself")
        root = (domain.of_label(domain.generator) ** index).to_integer()
        xs = vectors.scale(K, vectors.powers(K, domain.element(root), n), domain.element(label))
        return cls(field, domain.adopt(xs), k)

    @classmethod
    def from_galois(cls, code: galois.ReedSolomon, n: int | None = None) -> ReedSolomonCode:
        """Return the code with the words of a ``galois.ReedSolomon``, shortened to ``n`` if given.

        If that code is not systematic, its messages are not our data. Then :meth:`data` and
        :meth:`encode_systematic` use galois's rule, in which a codeword is its message times the
        generator polynomial.

        >>> import galois
        >>> theirs = galois.ReedSolomon(7, 3)
        >>> theirs.encode([1, 2, 3]) in ReedSolomonCode.from_galois(theirs)
        True
        """
        if not isinstance(code, galois.ReedSolomon):
            raise TypeError(f"code must be a galois.ReedSolomon, not {checks.brief(code)}")
        redundancy = code.n - code.k
        n = code.n if n is None else checks.integer("n", n, redundancy + 1, code.n)
        return follow_galois(
            cls.cyclic(FiniteField(code.field), n, n - redundancy, code.c, code.alpha), code
        )

    @property
    def ring(self) -> PolynomialRing:
        """The ring F[X, Y] in which it is decoded. Messages are polynomials in X."""
        return self.raw.ring

    @property
    def support(self) -> Word:
        """The points x_i."""
        return self.domain.wrap(self.raw.xs)

    @property
    def multipliers(self) -> Word:
        """The column multipliers v_i."""
        return self.domain.wrap(self.raw.column)

    def encode(self, message: Any) -> Word:
        """Return the codeword of a polynomial in X, or of at most k ascending coefficients.

        A matrix of coefficients gives a matrix of codewords.
        """
        if isinstance(message, Polynomial | galois.Poly | str) or is_sympy(message):
            rows, many = self.ring.read_x("message", message)[None], False
        else:
            rows, many = inputs.rows(self.domain, "message", message)
        if rows.shape[1] > self.k:
            raise ValueError(
                f"message has {rows.shape[1]} coefficients, but the dimension is {self.k}; "
                f"give a polynomial of degree below {self.k}"
            )
        return self.domain.wrap(self.raw.evaluate(rows if many else rows[0]))

    def evaluation_points(self) -> tuple[Any, ...]:
        """Return the elements of :attr:`support`, under SageMath's name."""
        return tuple(self.support)

    def column_multipliers(self) -> tuple[Any, ...]:
        """Return the elements of :attr:`multipliers`, under SageMath's name."""
        return tuple(self.multipliers)

    def parity_column_multipliers(self) -> list[Any]:
        """Return the multipliers of the dual, which are the first row of the parity checks.

        >>> code = ReedSolomonCode(GF(5), 4, 2)
        >>> code.generator_matrix().rows(), code.parity_check_matrix().rows()
        ([(1, 1, 1, 1), (1, 2, 4, 3)], [(4, 3, 1, 2), (4, 1, 4, 1)])
        >>> code.parity_column_multipliers()
        [4, 3, 1, 2]
        """
        return list(self.domain.wrap(self.raw.dual_multipliers))

    def as_reed_solomon(self) -> ReedSolomonCode:
        """Return this code."""
        return self

    def dual_code(self) -> LinearCode:
        """Return the dual, which is a Reed-Solomon code on the same support unless it is zero."""
        if self.k == self.n:
            return super().dual_code()
        return self._on([], self.n - self.k, self.raw.dual_multipliers)

    def punctured(self, positions: Iterable[int]) -> LinearCode:
        """Return the Reed-Solomon code on the other positions."""
        dropped = self._dropped(positions)
        return self._on(dropped, min(self.k, self.n - len(dropped)), self.raw.column)

    def shortened(self, positions: Iterable[int]) -> LinearCode:
        """Return the code of the codewords that are 0 at these positions, without them."""
        dropped, xs = self._dropped(positions), self.raw.xs
        if len(dropped) >= self.k:
            return super().shortened(dropped)
        multipliers = self.raw.to_symbols(differences(self.domain.K, xs, xs[dropped]))
        return self._on(dropped, self.k - len(dropped), multipliers)

    def subfield_subcode(self, subfield: Field | None = None) -> LinearCode:
        """Return the :class:`AlternantCode` over a subfield: by default, the prime field."""
        code: LinearCode = builders.alternant_code(self, subfield)
        return code

    def schur_product(self, other: LinearCode) -> LinearCode:
        """Return the Schur product, which on one support is a Reed-Solomon code."""
        if not isinstance(other, LinearCode) or not self.raw.is_beside(theirs := other.raw):
            return super().schur_product(other)
        multipliers = vectors.multiply(self.domain.K, self.raw.column, theirs.column)
        return self._on([], min(self.k + other.k - 1, self.n), multipliers)

    def __repr__(self) -> str:
        prefix = "RS" if self.raw.multipliers is None else "GRS"
        return f"{prefix}[{self.n}, {self.k}] over {self.domain}"

    @cached_property
    def cover(self) -> Cover:
        return Cover(self, self.domain)

    def message_of(self, codeword: Vector) -> Polynomial:
        return self.raw.message(codeword)

    def _generator(self) -> Matrix:
        return self.raw.generator()

    def _on(self, dropped: list[int], k: int, multipliers: Vector) -> ReedSolomonCode:
        xs, column = (self.domain.wrap(np.delete(v, dropped)) for v in (self.raw.xs, multipliers))
        return ReedSolomonCode(self.ring, xs, k, column)


def follow_galois(code: SomeCode, theirs: galois.ReedSolomon | galois.BCH) -> SomeCode:
    """Give a cyclic code the same map from data to codewords as galois's has."""
    if not theirs.is_systematic:
        factor = PolynomialRing(code.field)(theirs.generator_poly)
        code.encoder = code.data_encoder = ByFactor(factor, ascending=False)
    return code


def read_support(domain: Domain, support: Any, name: str = "support") -> Vector:
    if checks.is_list(support):
        xs = inputs.vector(domain, name, support)
        if not len(xs):
            raise ValueError("support is empty; give the points of the code, or their number")
        if not np.diff(np.sort(domain.K.to_labels(xs))).all():
            checks.distinct(name, map(domain.of_label, domain.labels(xs)))
        return xs
    n = checks.integer("support (the length n)", support, 1, min(domain.order, MAX_LENGTH))
    xs = vectors.powers(domain.K, domain.element(domain.generator), n)
    xs[domain.order - 1 if n == domain.order else n :] = domain.K.zero
    return xs
