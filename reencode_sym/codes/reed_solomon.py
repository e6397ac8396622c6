"""Generalised Reed-Solomon codes, as evaluation codes."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import galois
import numpy as np

from .. import _checks
from .._checks import Seed
from .._kernels import vectors
from .._kernels.arrays import Vector
from .._kernels.barycentric import Nodes
from ..fields import Domain, Field, domain_of
from ..polynomials import Polynomial, PolynomialRing, ring_of
from .evaluation import Evaluation

_MAX_LENGTH = 2**24


class ReedSolomonCode:
    """The words (v_1 f(x_1), ..., v_n f(x_n)) for the polynomials f of degree below k.

    :param field: A field, or a :class:`PolynomialRing` whose names messages should use.
    :param support: The distinct points x_i, or their number n. A number means the first n powers
        of the primitive element, followed by 0 if n is the order of the field.
    :param k: The dimension, from 1 to n.
    :param multipliers: The nonzero column multipliers v_i; all 1 by default.

    A word is a list, a tuple, bytes, a numpy array or a galois array, and its integers are labels.

    >>> code = rs.ReedSolomonCode(rs.GF(8), 7, 2)
    >>> code
    RS[7, 2] over GF(2^3)
    >>> word = code.encode([7, 5])
    >>> word, word in code, code.message(word)
    (GF([2, 6, 5, 3, 4, 1, 0], order=2^3), True, a^6*X + a^5)
    """

    def __init__(
        self,
        field: Field | PolynomialRing,
        support: int | Iterable[Any],
        k: int,
        multipliers: Iterable[Any] | None = None,
    ) -> None:
        ring = ring_of(field)
        self.domain = domain = ring.domain
        xs, column = _read_support(domain, support), None
        k = _checks.integer("k", k, 1, len(xs))
        if multipliers is not None:
            column = domain.word("multipliers", multipliers, len(xs))
            if len(zeros := np.flatnonzero(domain.K.is_zero(column))):
                raise ValueError(f"multipliers[{zeros[0]}] is 0; every multiplier must be nonzero")
            column = column if (column != domain.K.one).any() else None
        self.raw = Evaluation(ring, xs, k, column)

    @classmethod
    def cyclic(
        cls, field: Field, n: int, k: int, first_root: int = 1, alpha: Any = None
    ) -> ReedSolomonCode:
        """Return the code whose generator has the n - k roots alpha^first_root, ...

        Words list their coefficients from the highest power down, as galois, reedsolo and libfec
        emit them. ``alpha`` defaults to the primitive element, and an n below its order gives the
        shortened code. reedsolo and QR codes use ``first_root=0``.

        >>> code = rs.ReedSolomonCode.cyclic(rs.GF(256), 6, 2, first_root=0)
        >>> bytes(code.encode_systematic(b"hi")).hex()
        '68694bc070fa'
        """
        domain = domain_of(field)
        K, units = domain.K, domain.order - 1
        n = _checks.integer("n", n, 1, min(units, _MAX_LENGTH))
        label = domain.generator if alpha is None else domain.label("alpha", alpha)
        xs = vectors.powers(K, domain.element("alpha", label), n)[::-1].copy()
        if label == 0 or len(set(domain.labels(xs))) < n:
            raise ValueError(
                f"alpha={label} does not have {n} distinct nonzero powers; "
                "give an element of order at least n"
            )
        shifts = vectors.power(K, xs, -_checks.integer("first_root", first_root) % units)
        multipliers = vectors.multiply(K, Nodes(K, domain.order, xs).weights, shifts)
        return cls(field, domain.labels(xs), k, domain.labels(multipliers))

    @classmethod
    def from_galois(cls, code: galois.ReedSolomon, n: int | None = None) -> ReedSolomonCode:
        """Return the code with the words of a ``galois.ReedSolomon``, shortened to ``n`` if given.

        :meth:`data` is galois's message only if that code is systematic, as it is by default.

        >>> import galois
        >>> theirs = galois.ReedSolomon(7, 3)
        >>> theirs.encode([1, 2, 3]) in rs.ReedSolomonCode.from_galois(theirs)
        True
        """
        if not isinstance(code, galois.ReedSolomon):
            raise TypeError(f"code must be a galois.ReedSolomon, not {_checks.brief(code)}")
        checks = code.n - code.k
        n = code.n if n is None else _checks.integer("n", n, checks + 1, code.n)
        return cls.cyclic(code.field, n, n - checks, code.c, code.alpha)

    @property
    def field(self) -> Field:
        """The field of symbols."""
        return self.domain.field

    @property
    def ring(self) -> PolynomialRing:
        """The ring in which messages lie."""
        return self.raw.ring

    @property
    def n(self) -> int:
        """The length."""
        return len(self.raw.xs)

    @property
    def k(self) -> int:
        """The dimension."""
        return self.raw.k

    @property
    def minimum_distance(self) -> int:
        """n - k + 1."""
        return self.n - self.k + 1

    @property
    def support(self) -> galois.FieldArray:
        """The points x_i."""
        return self.domain.wrap(self.raw.xs)

    @property
    def multipliers(self) -> galois.FieldArray:
        """The column multipliers v_i."""
        return self.domain.wrap(self.raw.to_symbols(self.domain.K.ones(self.n)))

    def encode(self, message: Any) -> galois.FieldArray:
        """Return the codeword of a polynomial in X, or of at most k ascending coefficients."""
        if isinstance(message, Polynomial | galois.Poly):
            coefficients = self.ring.convert("message", message).vector("message")
        else:
            coefficients = self.domain.vector("message", message)
        if len(coefficients) > self.k:
            raise ValueError(
                f"message has {len(coefficients)} coefficients, but the dimension is {self.k}; "
                f"give a polynomial of degree below {self.k}"
            )
        return self.domain.wrap(self.raw.encode(self.ring.from_vector(coefficients)))

    def message(self, codeword: Any) -> Polynomial:
        """Return the polynomial that :meth:`encode` maps to ``codeword``."""
        return self.raw.message(self._codeword(codeword))

    def encode_systematic(self, data: Any) -> galois.FieldArray:
        """Return the codeword that starts with these k symbols.

        >>> code = rs.ReedSolomonCode(rs.GF(7), 6, 2)
        >>> word = code.encode_systematic([1, 2])
        >>> word, code.data(word)
        (GF([1, 2, 5, 0, 6, 3], order=7), GF([1, 2], order=7))
        """
        symbols = self.domain.word("data", data, self.k, "k")
        return self.domain.wrap(self.raw.complete(symbols[None])[0])

    def data(self, codeword: Any) -> galois.FieldArray:
        """Return the k symbols that :meth:`encode_systematic` maps to ``codeword``."""
        return self.domain.wrap(self._codeword(codeword)[: self.k])

    def random_codewords(self, count: int, seed: Seed = None) -> galois.FieldArray:
        """Return a matrix of uniform codewords. A seed, or a numpy generator, fixes them."""
        shape = _checks.integer("count", count, 0), self.k
        return self.domain.wrap(self.raw.complete(self.domain.random(_checks.rng(seed), shape)))

    def generator_matrix(self, systematic: bool = False) -> galois.FieldArray:
        """Return the k by n matrix of :meth:`encode`, or of :meth:`encode_systematic`.

        >>> code = rs.ReedSolomonCode(rs.GF(5), 4, 2)
        >>> code.generator_matrix().tolist(), code.parity_check_matrix().tolist()
        ([[1, 1, 1, 1], [1, 2, 4, 3]], [[4, 3, 1, 2], [4, 1, 4, 1]])
        """
        K = self.domain.K
        if systematic:
            return self.domain.wrap(self.raw.complete(K.from_labels(np.eye(self.k, dtype=int))))
        return self._vandermonde(self.raw.to_symbols(K.ones(self.n)), self.k)

    def parity_check_matrix(self) -> galois.FieldArray:
        """Return an n - k by n matrix H with ``H @ word == 0`` exactly for the codewords."""
        weights = Nodes(self.domain.K, self.domain.order, self.raw.xs).weights
        return self._vandermonde(self.raw.to_values(weights), self.n - self.k)

    def __contains__(self, word: object) -> bool:
        """Whether ``word`` is a codeword. What is not a word of this code is an error."""
        symbols = self.domain.word("word", word, self.n)
        return np.array_equal(self.raw.complete(symbols[None, : self.k])[0], symbols)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, ReedSolomonCode) and self.__reduce__()[1] == other.__reduce__()[1]

    def __hash__(self) -> int:
        return hash(self.__reduce__()[1])

    def __repr__(self) -> str:
        prefix = "RS" if self.raw.multipliers is None else "GRS"
        return f"{prefix}[{self.n}, {self.k}] over {self.domain}"

    def __reduce__(self) -> tuple[Any, ...]:
        support, multipliers = (tuple(row.tolist()) for row in (self.support, self.multipliers))
        return type(self), (self.ring, support, self.k, multipliers)

    def _codeword(self, codeword: Any) -> Vector:
        symbols = self.domain.word("codeword", codeword, self.n)
        if self.domain.wrap(symbols) not in self:
            raise ValueError(f"codeword is not in {self}; correct it with a decoder first")
        return symbols

    def _vandermonde(self, first: Vector, height: int) -> galois.FieldArray:
        rows = self.domain.K.zeros((height, self.n))
        for j in range(height):
            rows[j] = vectors.multiply(self.domain.K, rows[j - 1], self.raw.xs) if j else first
        return self.domain.wrap(rows)


def _read_support(domain: Domain, support: Any) -> Vector:
    if np.iterable(support):
        xs = domain.vector("support", support)
        if not len(xs):
            raise ValueError("support is empty; give the points of the code, or their number")
        _checks.distinct("support", domain.labels(xs))
        return xs
    n = _checks.integer("support (the length n)", support, 1, min(domain.order, _MAX_LENGTH))
    xs = vectors.powers(domain.K, domain.element("generator", domain.generator), n)
    xs[domain.order - 1 if n == domain.order else n :] = domain.K.zero
    return xs
