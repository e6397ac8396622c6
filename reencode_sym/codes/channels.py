"""Seeded channels."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Array, Flags
from .._support import checks
from .._support.checks import Seed
from ..fields import Domain, Word, domain_of, inputs
from .contract import Code
from .vector_code import OfVectors

_LARGEST_MATRIX = 2**27


class Noisy(NamedTuple):
    """Words that left a channel. An erased symbol is 0."""

    words: Word
    erased: Flags
    samples: Array | None = None  # of each bit, from the lowest up


class Channel:
    """The base of every channel. A subclass gives ``parameter`` and :meth:`disturb`.

    >>> class Burst(Channel):
    ...     axis, parameter = "length of the burst", 2
    ...     def disturb(self, code, codewords, rng):
    ...         return codewords + matrix(code.field, len(codewords), code.n, lambda i, j: j < 2)
    >>> Burst().transmit(ReedSolomonCode(GF(7), 6, 2), [0] * 6)
    Received(word=[1, 1, 0, 0, 0, 0], erasures=())
    """

    axis: ClassVar[str] = "parameter"
    """What the parameter is called on a plot."""

    @property
    def parameter(self) -> float:
        """The abscissa of this channel on a plot."""
        raise NotImplementedError(f"{type(self).__name__} must define parameter")

    def disturb(self, code: Code, codewords: Word, rng: np.random.Generator) -> Any:
        """Return what arrives of each row: the words, or a pair of them and a mask of erasures."""
        raise NotImplementedError(f"{type(self).__name__} must define disturb")

    def reliabilities(self, code: Code, noisy: Noisy, row: int) -> Array:
        """Return the probability of each symbol at each position, if soft decoders need it."""
        raise NotImplementedError(f"{type(self).__name__} gives no reliabilities")

    def transmit(self, code: Code, codeword: Any, seed: Seed = None) -> Received:
        """Send one word of n symbols. A seed, or a numpy generator, fixes the noise."""
        domain = domain_of(checks.instance("code", code, Code).field)  # type: ignore[type-abstract]
        if checks.is_list(codeword) and np.ndim(codeword) > 1 and len(codeword) == code.n:
            symbols = inputs.array(domain, "codeword", codeword)  # each symbol is a vector
        else:
            symbols = inputs.word(domain, "codeword", codeword, code.n)
        return Received(code, self, send(self, code, symbols[None], checks.rng(seed)), 0)

    def label(self) -> str:
        """Return the few words that name this channel in a table."""
        return f"{self.axis} = {self.parameter:g}"


def send(channel: Channel, code: Code, sent: Array, rng: np.random.Generator) -> Noisy:
    """Run a channel on a copy of some raw codewords, and check what it returns."""
    domain = domain_of(code.field)
    out = channel.disturb(code, domain.wrap(sent), rng)
    noisy = Noisy(*out) if isinstance(out, tuple) else Noisy(out, np.zeros(sent.shape[:2], bool))
    if isinstance(noisy.words, list) and noisy.words and isinstance(noisy.words[0], bytes):
        noisy = noisy._replace(words=domain.wrap(inputs.array(domain, "the words", noisy.words)))
    if (shape := np.shape(noisy.words), np.shape(noisy.erased)) != (sent.shape, sent.shape[:2]):
        raise ValueError(
            f"{type(channel).__name__}.disturb returned the shape {shape}; return "
            f"words of shape {sent.shape}, and any mask of erasures in shape {sent.shape[:2]}"
        )
    return noisy


class Received:
    """A word that left a channel, with what hard and soft decoders need.

    >>> code = ReedSolomonCode(GF(7), 6, 2)
    >>> received = FixedErrors(1, erasures=2).transmit(code, code.encode([1, 2]), seed=1)
    >>> WelchBerlekamp(code).decode_to_message(received.word, received.erasures)
    2*X + 1
    >>> received.reliabilities.shape
    (7, 6)
    >>> FixedErrors(1).transmit(ReedSolomonCode(GF(4), 3, 1), ["a"] * 3, seed=1)
    Received(word=[a^2, a, a], erasures=())
    """

    def __init__(self, code: Code, channel: Channel, noisy: Noisy, row: int) -> None:
        self._code, self._channel, self._noisy, self._row = code, channel, noisy, row

    @property
    def word(self) -> Word:
        """The hard decisions, with 0 at each erased position."""
        return domain_of(self._code.field).adopt(_raw(self._code, self._noisy.words[self._row]))

    @property
    def erasures(self) -> tuple[int, ...]:
        """The erased positions."""
        return tuple(np.flatnonzero(self._noisy.erased[self._row]).tolist())

    @cached_property
    def reliabilities(self) -> Array:
        """The q by n matrix of each symbol's probability, given what arrived at that position."""
        if domain_of(self._code.field).order * self._code.n > _LARGEST_MATRIX:
            raise ValueError(
                f"the reliabilities of {self._code} would have more than {_LARGEST_MATRIX:,} "
                "entries; decode from .word instead"
            )
        return self._channel.reliabilities(self._code, self._noisy, self._row)

    def __repr__(self) -> str:
        symbols = [list(y) if checks.is_list(y) else y for y in self.word]
        return f"Received(word={symbols}, erasures={self.erasures})"


@dataclass(frozen=True)
class FixedErrors(Channel):
    """Changes exactly so many symbols and erases so many others, at uniform positions.

    >>> code = ReedSolomonCode(GF(7), 6, 2)
    >>> FixedErrors(3).transmit(code, [0] * 6).word.hamming_weight()
    3
    """

    errors: int
    erasures: int = 0
    axis: ClassVar[str] = "errors + erasures / 2"

    def __post_init__(self) -> None:
        for name in ("errors", "erasures"):
            object.__setattr__(self, name, checks.integer(name, getattr(self, name), 0))

    @property
    def parameter(self) -> float:
        return self.errors + self.erasures / 2

    def label(self) -> str:
        return f"{self.errors} errors" + (f", {self.erasures} erasures" if self.erasures else "")

    def disturb(self, code: Code, codewords: Word, rng: np.random.Generator) -> Noisy:
        if self.errors + self.erasures > code.n:
            raise ValueError(f"{self!r} damages more symbols than n = {code.n}; give fewer")
        domain, sent = domain_of(code.field), _raw(code, codewords)
        ranks = rng.permuted(np.broadcast_to(np.arange(code.n), sent.shape[:2]), axis=1)
        erased = ranks >= code.n - self.erasures
        words = _with_errors(domain, sent, ranks < self.errors, rng)
        words[erased] = domain.K.zero
        return Noisy(domain.adopt(words), erased)

    def reliabilities(self, code: Code, noisy: Noisy, row: int) -> Array:
        return _symmetric(code, noisy, row, self.errors / max(code.n - self.erasures, 1))


@dataclass(frozen=True)
class SymmetricChannel(Channel):
    """The q-ary symmetric channel: with this probability, a symbol becomes any other.

    >>> code = ReedSolomonCode(GF(5), 4, 2)
    >>> SymmetricChannel(0.2).transmit(code, [1, 1, 1, 1], seed=0).reliabilities[:, 0]
    array([0.05, 0.8 , 0.05, 0.05, 0.05])
    """

    probability: float
    axis: ClassVar[str] = "symbol error probability"

    def __post_init__(self) -> None:
        object.__setattr__(self, "probability", checks.real("probability", self.probability, 0, 1))

    @property
    def parameter(self) -> float:
        return self.probability

    def label(self) -> str:
        return f"p = {self.probability:g}"

    def disturb(self, code: Code, codewords: Word, rng: np.random.Generator) -> Noisy:
        domain, sent = domain_of(code.field), _raw(code, codewords)
        wrong = rng.random(sent.shape[:2]) < self.probability
        words = domain.adopt(_with_errors(domain, sent, wrong, rng))
        return Noisy(words, np.zeros(wrong.shape, bool))

    def reliabilities(self, code: Code, noisy: Noisy, row: int) -> Array:
        return _symmetric(code, noisy, row, self.probability)


@dataclass(frozen=True)
class GaussianChannel(Channel):
    """BPSK over white Gaussian noise, for a code over GF(2^m).

    Each bit of a label is sent as +1 for 0 or -1 for 1. ``ebn0_db`` is the energy of an information
    bit over the noise density, in dB, so the noise has variance n / (2 k Eb/N0).

    >>> code = ReedSolomonCode(GF(8), 7, 3)
    >>> received = GaussianChannel(3.0).transmit(code, [0] * 7, seed=0)
    >>> received.reliabilities.argmax(axis=0).tolist() == received.word.labels().tolist()
    True
    """

    ebn0_db: float
    axis: ClassVar[str] = "Eb/N0 (dB)"

    def __post_init__(self) -> None:
        object.__setattr__(self, "ebn0_db", checks.real("ebn0_db", self.ebn0_db, -100, 100))

    @property
    def parameter(self) -> float:
        return self.ebn0_db

    def label(self) -> str:
        return f"{self.ebn0_db:g} dB"

    def _variance(self, code: Code) -> float:
        if not (rate := code.rate() if isinstance(code, OfVectors) else code.k / code.n):
            raise ValueError(f"code is {code}, which carries no information; give one with k > 0")
        return 1 / (2 * rate * math.pow(10, self.ebn0_db / 10))

    def disturb(self, code: Code, codewords: Word, rng: np.random.Generator) -> Noisy:
        domain = domain_of(code.field)
        if domain.p != 2 or domain.degree > 32:
            raise ValueError(
                f"code is over {domain}, and GaussianChannel sends the bits of GF(2^m) for "
                "m up to 32; use SymmetricChannel"
            )
        places = 1 << np.arange(domain.degree)
        labels = domain.K.to_labels(_raw(code, codewords)).astype(np.int64)
        signals = np.where(labels[..., None] & places, -1.0, 1.0)
        samples = rng.normal(signals, math.sqrt(self._variance(code)))
        words = domain.from_labels((samples < 0) @ places)
        return Noisy(words, np.zeros(labels.shape[:2], bool), samples)

    def reliabilities(self, code: Code, noisy: Noisy, row: int) -> Array:
        assert noisy.samples is not None
        _require_elements(code, noisy.samples[row, ..., 0])
        matrix = np.ones((1, code.n))
        for ratios in noisy.samples[row].T * 2 / self._variance(code):  # log P(0) / P(1)
            matrix = np.vstack([matrix * np.exp(-np.logaddexp(0, s * ratios)) for s in (-1, 1)])
        return matrix


def _raw(code: Code, words: Word) -> Array:
    return inputs.array(domain_of(code.field), "the words", words)


def _with_errors(domain: Domain, symbols: Array, wrong: Flags, rng: np.random.Generator) -> Array:
    """Add a uniform nonzero error to each symbol that is marked, be it an element or a vector."""
    K = domain.K
    errors = domain.random(rng, symbols[wrong].shape, least=int(symbols.ndim == 2))
    while (zero := K.is_zero(errors).all(axis=tuple(range(1, errors.ndim)))).any():
        errors[zero] = domain.random(rng, errors[zero].shape)
    symbols[wrong] = vectors.add(K, symbols[wrong], errors)
    return symbols


def _require_elements(code: Code, word: Array) -> None:
    if word.ndim > 1:
        raise TypeError(
            f"the symbols of {code} are vectors, which have no reliabilities; decode from .word"
        )


def _symmetric(code: Code, noisy: Noisy, row: int, probability: float) -> Array:
    domain, word = domain_of(code.field), _raw(code, noisy.words[row])
    _require_elements(code, word)
    q = domain.order
    matrix = np.full((q, code.n), probability / (q - 1))
    matrix[domain.labels(word), range(code.n)] = 1 - probability
    matrix[:, noisy.erased[row]] = 1 / q
    return matrix
