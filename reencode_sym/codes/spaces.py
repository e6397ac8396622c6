"""A code as a subspace, on raw arrays. Each class is one way to hold it."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np

from .._kernels import bivariate, linear, vectors
from .._kernels.arrays import Array, Flags, Indices, Matrix, Vector
from .._support import checks
from ..fields import Domain

_CHUNK_SYMBOLS = 2**20


class Space:
    """The words of length n of a code of dimension k.

    The *information* positions are the first k that are independent, so equal spaces have the same
    ones, and the same :meth:`complete`.
    """

    domain: Domain
    n: int
    k: int
    information: Any  # a slice, or indices

    def complete(self, data: Matrix) -> Matrix:
        """Return the word that has each row of k symbols at the information positions."""
        raise NotImplementedError

    def checks(self) -> Matrix:
        """Return a basis of the dual."""
        raise NotImplementedError

    def basis(self) -> Matrix:
        """Return the basis in reduced echelon form."""
        self.require_room(self.k)
        return self.rows(0, self.k)

    def rows(self, start: int, stop: int) -> Matrix:
        """Return some rows of :meth:`basis`."""
        data = self.domain.K.zeros((stop - start, self.k))
        np.fill_diagonal(data[:, start:], self.domain.K.one)
        return self.complete(data)

    def accepts(self, words: Matrix) -> Flags:
        """Say which rows lie in the space."""
        return np.asarray((self.complete(words[:, self.information]) == words).all(axis=1))

    def lies_in(self, other: Space) -> bool:
        """Whether each word is in a space of the same length, over this field or an extension."""
        start, size = 0, 1
        while start < self.k:
            rows = self.rows(start, min(start + size, self.k))
            if not other.accepts(other.domain.carried(self.domain, rows)).all():
                return False
            start, size = start + size, min(8 * size, _CHUNK_SYMBOLS // self.n + 1)
        return True

    def is_cyclic(self) -> bool:
        """Whether each rotation of a word is a word. The last row is then the generator."""
        if not self.k:
            return True
        word = self.rows(self.k - 1, self.k)
        if not self.accepts(np.roll(word, 1, axis=1))[0]:
            return False
        K, cyclic = self.domain.K, Multiples(self.domain, self.n, word[0, self.k - 1 :])
        if K.is_zero(cyclic.taps[[0, -1]]).any():
            return False
        closed = cyclic.accepts(np.roll(word, 1, axis=1))[0]  # so the taps divide X^n - 1
        return bool(closed) and cyclic.lies_in(self)

    def systematic(self) -> Systematic:
        """Return the same space as a matrix, found from the smaller of its two bases."""
        if 2 * self.k <= self.n:
            return Systematic.spanned_by(self.domain, self.basis())
        return Systematic.orthogonal_to(self.domain, self.checks())

    def require_room(self, height: int) -> None:
        limit = 2**31 // self.domain.element_bytes
        checks.room("a matrix of this code", height * self.n, limit, "entries")


class Systematic(Space):
    """The symbols at the information positions, times the parity matrix, give the others."""

    def __init__(self, domain: Domain, information: Indices, parity: Matrix) -> None:
        self.domain, self.information = domain, information
        self.parity = np.ascontiguousarray(parity)
        self.k, self.n = len(parity), sum(parity.shape)
        self._others = np.delete(np.arange(self.n), information)

    @classmethod
    def spanned_by(cls, domain: Domain, rows: Matrix) -> Systematic:
        reduced, pivots = linear.echelon_form(domain.K, rows)
        return cls(domain, pivots, np.delete(reduced[: len(pivots)], pivots, axis=1))

    @classmethod
    def orthogonal_to(cls, domain: Domain, rows: Matrix) -> Systematic:
        """Eliminate from the right, so that the first independent positions hold the data."""
        reduced, pivots = linear.echelon_form(domain.K, rows[:, ::-1])
        checks, others = reduced[: len(pivots)][::-1, ::-1], rows.shape[1] - 1 - pivots
        information = np.delete(np.arange(rows.shape[1]), others)
        return cls(domain, information, vectors.negate(domain.K, checks[:, information].T))

    def complete(self, data: Matrix) -> Matrix:
        return self._placed(data, vectors.matmul(self.domain.K, data, self.parity))

    def checks(self) -> Matrix:
        K = self.domain.K
        self.require_room(self.n - self.k)
        return self._placed(vectors.negate(K, self.parity.T), vectors.identity(K, self.n - self.k))

    def basis(self) -> Matrix:
        self.require_room(self.k)
        return self._placed(vectors.identity(self.domain.K, self.k), self.parity)

    def systematic(self) -> Systematic:
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        labels = self.domain.K.to_labels(self.parity)
        return _restore, (Systematic, self.domain, self.information, labels)

    def _placed(self, information: Matrix, others: Matrix) -> Matrix:
        words = self.domain.K.zeros((len(others), self.n))
        words[:, self.information], words[:, self._others] = information, others
        return words


class Multiples(Space):
    """The words that are multiples of a divisor of X^n - 1, which make up a cyclic code.

    :param taps: The coefficients of the divisor, in the order that those of a word have.
    """

    def __init__(self, domain: Domain, n: int, taps: Vector) -> None:
        self.domain, self.n, self.taps = domain, n, np.ascontiguousarray(taps)
        self.k = n + 1 - len(taps)
        self.information = slice(self.k)

    @cached_property
    def cofactor(self) -> Vector:
        """The quotient of X^n - 1 by the taps, with both read as ascending coefficients."""
        K, dividend = self.domain.K, self.domain.K.zeros((1, self.n + 1))
        dividend[0, [0, self.n]] = K.from_labels([self.domain.p - 1, 1])
        quotient: Vector = bivariate.divide(K, dividend, self.taps)[0][0]
        return quotient

    def complete(self, data: Matrix) -> Matrix:
        K, words = self.domain.K, bivariate.pad(self.domain.K, data, len(data), self.n)
        _, rest = bivariate.divide(K, words[:, ::-1], self.taps[::-1])
        words[:, self.k :] = vectors.negate(K, rest[:, ::-1])
        return words

    def checks(self) -> Matrix:
        return Systematic.orthogonal_to(self.domain, self.shifted_checks()).checks()

    def shifted_checks(self) -> Matrix:
        """Return the shifts of the reversed cofactor, which are a basis of the dual."""
        self.require_room(self.n - self.k)
        rows = self.domain.K.zeros((self.n - self.k, self.n))
        for i, row in enumerate(rows):
            row[i : i + self.k + 1] = self.cofactor[::-1]
        return rows

    def is_cyclic(self) -> bool:
        return True

    def lies_in(self, other: Space) -> bool:
        if isinstance(other, Multiples) and self.k:  # it has the shifts of whatever it has
            word = bivariate.pad(self.domain.K, self.taps[None], 1, self.n)
            return bool(other.accepts(other.domain.carried(self.domain, word))[0])
        return super().lies_in(other)

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (Multiples, self.domain, self.n, self.domain.K.to_labels(self.taps))


class Deferred(Space):
    """A space whose matrix is found when it is first needed."""

    def __getattr__(self, name: str) -> Any:
        if name in ("k", "information"):
            return getattr(self._solved, name)
        raise AttributeError(name)

    def complete(self, data: Matrix) -> Matrix:
        return self._solved.complete(data)

    def checks(self) -> Matrix:
        return self._solved.checks()

    def systematic(self) -> Systematic:
        return self._solved

    @cached_property
    def _solved(self) -> Systematic:
        raise NotImplementedError


class OverSubfield(Deferred):
    """The words of a space that lie in a subfield."""

    def __init__(self, whole: Space, domain: Domain) -> None:
        self.domain, self.n, self._whole = domain, whole.n, whole

    @cached_property
    def _solved(self) -> Systematic:
        """Write each check as several over the subfield: its digits, or its traces."""
        large, small, K = self._whole.domain, self.domain, self._whole.domain.K
        degree = large.degree // small.degree
        self.require_room((self.n - self._whole.k) * degree)
        checks, parts = self._whole.checks(), []
        for i in range(degree):
            if small.degree == 1:
                parts.append(small.K.from_labels(K.to_labels(checks) // small.p**i % small.p))
                continue
            term = total = vectors.scale(K, checks, large.element(large.p**i)).ravel()
            for _ in range(degree - 1):
                total = vectors.add(K, total, term := vectors.power(K, term, small.order))
            parts.append(small.carried(large, total.reshape(checks.shape)))
        return Systematic.orthogonal_to(small, np.vstack(parts))


def _restore(kind: type[Any], domain: Domain, shape: Any, labels: Array) -> Any:
    return kind(domain, shape, domain.K.from_labels(labels))
