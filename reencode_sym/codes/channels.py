"""Seeded channels."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

import galois
import numpy as np

from .. import _checks
from .._kernels import vectors
from .._kernels.arrays import Array, Flags, Matrix
from .reed_solomon import ReedSolomonCode

_LARGEST_MATRIX = 2**27


class Noisy(NamedTuple):
    """Words that left a channel. An erased symbol is 0."""

    symbols: Matrix
    erased: Flags
    samples: Array | None = None  # of each bit, from the lowest up


class Channel:
    """What the channels share. ``parameter`` is the value that a plot shows on its ``axis``."""

    axis: ClassVar[str]

    @property
    def parameter(self) -> float:
        raise NotImplementedError

    def transmit(
        self, code: ReedSolomonCode, codeword: Any, seed: int | np.random.Generator | None = None
    ) -> Received:
        """Send one word of n symbols. A seed, or a numpy generator, fixes the noise."""
        self._check(_checks.instance("code", code, ReedSolomonCode))
        sent = code._of_length("codeword", code._domain.vector("codeword", codeword), "n")
        rng = seed if isinstance(seed, np.random.Generator) else _checks.seed(seed)
        return Received(code, self, self._disturb(code, sent[None], np.random.default_rng(rng)), 0)

    def _label(self) -> str:
        raise NotImplementedError

    def _check(self, code: ReedSolomonCode) -> None:
        """Refuse a code that the channel cannot carry."""

    def _disturb(self, code: ReedSolomonCode, sent: Matrix, rng: np.random.Generator) -> Noisy:
        raise NotImplementedError

    def _reliabilities(self, code: ReedSolomonCode, noisy: Noisy, row: int) -> Array:
        raise NotImplementedError


class Received:
    """A word that left a channel, with what hard and soft decoders need.

    >>> code = rs.ReedSolomonCode(rs.GF(7), 6, 2)
    >>> received = rs.FixedErrors(1, erasures=2).transmit(code, code.encode([1, 2]), seed=1)
    >>> rs.WelchBerlekamp(code).decode_to_message(received.word, received.erasures)
    2*X + 1
    >>> received.reliabilities.shape
    (7, 6)
    """

    def __init__(self, code: ReedSolomonCode, channel: Channel, noisy: Noisy, row: int) -> None:
        self._code, self._channel, self._noisy, self._row = code, channel, noisy, row

    @property
    def word(self) -> galois.FieldArray:
        """The hard decisions, with 0 at each erased position."""
        return self._code._domain.wrap(self._noisy.symbols[self._row])

    @property
    def erasures(self) -> tuple[int, ...]:
        """The erased positions."""
        return tuple(np.flatnonzero(self._noisy.erased[self._row]).tolist())

    @cached_property
    def reliabilities(self) -> Array:
        """The q by n matrix of each symbol's probability, given what arrived at that position."""
        if self._code.field.order * self._code.n > _LARGEST_MATRIX:
            raise ValueError(
                f"the reliabilities of {self._code} would have more than {_LARGEST_MATRIX:,} "
                "entries; decode from .word instead"
            )
        return self._channel._reliabilities(self._code, self._noisy, self._row)

    def __repr__(self) -> str:
        return f"Received(word={self.word.tolist()}, erasures={self.erasures})"


@dataclass(frozen=True)
class FixedErrors(Channel):
    """Changes exactly so many symbols and erases so many others, at uniform positions.

    >>> code = rs.ReedSolomonCode(rs.GF(7), 6, 2)
    >>> int((rs.FixedErrors(3).transmit(code, [0] * 6).word != 0).sum())
    3
    """

    errors: int
    erasures: int = 0
    axis: ClassVar[str] = "errors + erasures / 2"

    def __post_init__(self) -> None:
        for name in ("errors", "erasures"):
            object.__setattr__(self, name, _checks.integer(name, getattr(self, name), 0))

    @property
    def parameter(self) -> float:
        return self.errors + self.erasures / 2

    def _label(self) -> str:
        return f"{self.errors} errors" + (f", {self.erasures} erasures" if self.erasures else "")

    def _check(self, code: ReedSolomonCode) -> None:
        if self.errors + self.erasures > code.n:
            raise ValueError(f"{self} damages more symbols than n = {code.n}; give fewer")

    def _disturb(self, code: ReedSolomonCode, sent: Matrix, rng: np.random.Generator) -> Noisy:
        ranks = rng.permuted(np.broadcast_to(np.arange(code.n), sent.shape), axis=1)
        erased = ranks >= code.n - self.erasures
        symbols = _with_errors(code, sent, ranks < self.errors, rng)
        symbols[erased] = code._domain.K.zero
        return Noisy(symbols, erased)

    def _reliabilities(self, code: ReedSolomonCode, noisy: Noisy, row: int) -> Array:
        return _symmetric(code, noisy, row, self.errors / max(code.n - self.erasures, 1))


@dataclass(frozen=True)
class SymmetricChannel(Channel):
    """The q-ary symmetric channel: with this probability, a symbol becomes any other.

    >>> code = rs.ReedSolomonCode(rs.GF(5), 4, 2)
    >>> rs.SymmetricChannel(0.2).transmit(code, [1, 1, 1, 1], seed=0).reliabilities[:, 0]
    array([0.05, 0.8 , 0.05, 0.05, 0.05])
    """

    probability: float
    axis: ClassVar[str] = "symbol error probability"

    def __post_init__(self) -> None:
        object.__setattr__(self, "probability", _checks.real("probability", self.probability, 0, 1))

    @property
    def parameter(self) -> float:
        return self.probability

    def _label(self) -> str:
        return f"p = {self.probability:g}"

    def _disturb(self, code: ReedSolomonCode, sent: Matrix, rng: np.random.Generator) -> Noisy:
        wrong = rng.random(sent.shape) < self.probability
        return Noisy(_with_errors(code, sent, wrong, rng), np.zeros(sent.shape, bool))

    def _reliabilities(self, code: ReedSolomonCode, noisy: Noisy, row: int) -> Array:
        return _symmetric(code, noisy, row, self.probability)


@dataclass(frozen=True)
class GaussianChannel(Channel):
    """BPSK over white Gaussian noise, for a code over GF(2^m).

    Each bit of a label is sent as +1 for 0 or -1 for 1. ``ebn0_db`` is the energy of an information
    bit over the noise density, in dB, so the noise has variance n / (2 k Eb/N0).

    >>> code = rs.ReedSolomonCode(rs.GF(8), 7, 3)
    >>> received = rs.GaussianChannel(3.0).transmit(code, [0] * 7, seed=0)
    >>> received.reliabilities.argmax(axis=0).tolist() == received.word.tolist()
    True
    """

    ebn0_db: float
    axis: ClassVar[str] = "Eb/N0 (dB)"

    def __post_init__(self) -> None:
        object.__setattr__(self, "ebn0_db", _checks.real("ebn0_db", self.ebn0_db, -100, 100))

    @property
    def parameter(self) -> float:
        return self.ebn0_db

    def _label(self) -> str:
        return f"{self.ebn0_db:g} dB"

    def _check(self, code: ReedSolomonCode) -> None:
        if code.field.characteristic != 2 or code.field.degree > 32:
            raise ValueError(
                f"code is over {code._domain}, and GaussianChannel sends the bits of GF(2^m) for "
                "m up to 32; use SymmetricChannel"
            )

    def _variance(self, code: ReedSolomonCode) -> float:
        return code.n / (2 * code.k * math.pow(10, self.ebn0_db / 10))

    def _disturb(self, code: ReedSolomonCode, sent: Matrix, rng: np.random.Generator) -> Noisy:
        K, places = code._domain.K, 1 << np.arange(code.field.degree)
        signals = np.where(K.to_labels(sent).astype(np.int64)[..., None] & places, -1.0, 1.0)
        samples = rng.normal(signals, math.sqrt(self._variance(code)))
        return Noisy(K.from_labels((samples < 0) @ places), np.zeros(sent.shape, bool), samples)

    def _reliabilities(self, code: ReedSolomonCode, noisy: Noisy, row: int) -> Array:
        assert noisy.samples is not None
        matrix = np.ones((1, code.n))
        for ratios in noisy.samples[row].T * 2 / self._variance(code):  # log P(0) / P(1)
            matrix = np.vstack([matrix * np.exp(-np.logaddexp(0, s * ratios)) for s in (-1, 1)])
        return matrix


def _with_errors(
    code: ReedSolomonCode, sent: Matrix, wrong: Flags, rng: np.random.Generator
) -> Matrix:
    symbols, errors = sent.copy(), code._domain.random(rng, int(wrong.sum()), least=1)
    symbols[wrong] = vectors.add(code._domain.K, sent[wrong], errors)
    return symbols


def _symmetric(code: ReedSolomonCode, noisy: Noisy, row: int, probability: float) -> Array:
    q = code.field.order
    matrix = np.full((q, code.n), probability / (q - 1))
    matrix[code._domain.labels(noisy.symbols[row]), range(code.n)] = 1 - probability
    matrix[:, noisy.erased[row]] = 1 / q
    return matrix
