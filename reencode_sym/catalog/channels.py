"""SageMath's channels. Each is built on a space of words, and is called on one of them.

A number of errors may be a pair, the least and the most, between which it is uniform.

>>> channel = channels.StaticErrorRateChannel(GF(7) ** 6, 2)
>>> channel(zero_vector(GF(7), 6)).hamming_weight()
2
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from .._support import checks
from .._support.checks import Seed
from .._support.values import Value
from ..codes import Channel, FixedErrors, RankErrors, Received, SymmetricChannel
from ..families import LinearCode
from ..fields import Field
from ..finite_field import FiniteField
from ..matrices import Vector, VectorSpace

__all__ = [
    "ErrorErasureChannel",
    "QarySymmetricChannel",
    "StaticErrorRateChannel",
    "StaticRankErrorChannel",
]


class _OnSpace(Value):
    _ranges: list[tuple[int, int]]  # of the number of errors, and of any erasures

    def __init__(self, space: VectorSpace) -> None:
        self._space = checks.instance("space", space, VectorSpace)
        self._shape = LinearCode(space.span([]).basis_matrix())  # it gives the field and the length

    def input_space(self) -> VectorSpace:
        """Return the space of the words that it takes."""
        return self._space

    def transmit(self, message: Any, seed: Seed = None) -> Any:
        """Return what arrives of a word. A seed, or a numpy generator, fixes the noise."""
        rng = checks.rng(seed)
        return self._output(self._channel(rng).transmit(self._shape, message, rng))

    __call__ = transmit_unsafe = transmit

    def __repr__(self) -> str:
        return f"{type(self).__name__} on {self._shape.domain}^{self._shape.n}"

    def _identity(self) -> tuple[Any, ...]:
        return self._space, *self._ranges

    def _channel(self, rng: np.random.Generator) -> Channel:
        return FixedErrors(*(int(rng.integers(*pair, endpoint=True)) for pair in self._ranges))

    def _output(self, received: Received) -> Any:
        return received.word

    def _counts(self, name: str, value: Any, room: int) -> tuple[int, int]:
        pair = checks.integers(name, value if checks.is_list(value) else [value] * 2)
        if len(pair) != 2 or not 0 <= pair[0] <= pair[1] <= room:
            raise ValueError(
                f"{name} is {checks.brief(value)}; give a number from 0 to {room}, or a pair of "
                "them with the least first"
            )
        return pair[0], pair[1]


class StaticErrorRateChannel(_OnSpace):
    """Changes so many symbols."""

    def __init__(self, space: VectorSpace, number_errors: int | tuple[int, int]) -> None:
        super().__init__(space)
        self._ranges = [self._counts("number_errors", number_errors, self._shape.n)]

    def number_errors(self) -> tuple[int, int]:
        """Return the least and the most."""
        return self._ranges[0]


class StaticRankErrorChannel(_OnSpace):
    """Adds a uniform error of this rank over a subfield, by default the base of the field.

    For ``simulate``, use :class:`~reencode_sym.RankErrors`.

    >>> channel = channels.StaticRankErrorChannel(GF(256) ** 6, 2, GF(4))
    >>> codes.rank_weight(channel(zero_vector(GF(256), 6)), GF(4))
    2
    """

    def __init__(
        self,
        space: VectorSpace,
        rank_error: int | tuple[int, int],
        relative_field: Field | None = None,
    ) -> None:
        super().__init__(space)
        self._small = self._shape.field.below(relative_field)
        most = min(self._shape.n, self._shape.field.degree(self._small))
        self._ranges = [self._counts("rank_error", rank_error, most)]

    def rank_error(self) -> tuple[int, int]:
        """Return the least and the most."""
        return self._ranges[0]

    def relative_field(self) -> Any:
        """Return the field over which rank is counted."""
        return self._small

    def _identity(self) -> tuple[Any, ...]:
        return *super()._identity(), self._small

    def _channel(self, rng: np.random.Generator) -> Channel:
        return RankErrors(int(rng.integers(*self._ranges[0], endpoint=True)), self._small)


class ErrorErasureChannel(_OnSpace):
    """Also erases symbols. It gives the word, and a vector over GF(2) with 1 at each erasure."""

    def __init__(
        self,
        space: VectorSpace,
        number_errors: int | tuple[int, int],
        number_erasures: int | tuple[int, int],
    ) -> None:
        super().__init__(space)
        errors = self._counts("number_errors", number_errors, n := self._shape.n)
        self._ranges = [errors, self._counts("number_erasures", number_erasures, n - errors[1])]

    def number_errors(self) -> tuple[int, int]:
        """Return the least and the most."""
        return self._ranges[0]

    def number_erasures(self) -> tuple[int, int]:
        """Return the least and the most."""
        return self._ranges[1]

    def _output(self, received: Received) -> Any:
        marks = np.isin(np.arange(self._shape.n), received.erasures).astype(int)
        return received.word, Vector(FiniteField(2), marks)


class QarySymmetricChannel(_OnSpace):
    """Changes each symbol to any other with the probability epsilon."""

    def __init__(self, space: VectorSpace, epsilon: float) -> None:
        super().__init__(space)
        self._symmetric = SymmetricChannel(checks.real("epsilon", epsilon, 0, 1))

    def error_probability(self) -> float:
        """Return epsilon."""
        return self._symmetric.probability

    def probability_of_exactly_t_errors(self, t: int) -> float:
        """Return the probability that a word arrives with t errors, by the binomial law."""
        n, p, t = self._shape.n, self.error_probability(), checks.integer("t", t, 0)
        if t > n or p in (0, 1):
            return float(t == n * p)
        ways = math.lgamma(n + 1) - math.lgamma(t + 1) - math.lgamma(n - t + 1)
        return math.exp(ways + t * math.log(p) + (n - t) * math.log1p(-p))

    def probability_of_at_most_t_errors(self, t: int) -> float:
        """Return the probability that a decoder of radius t finds the word that was sent.

        >>> channel = channels.QarySymmetricChannel(GF(2) ** 7, 0.1)
        >>> round(channel.probability_of_at_most_t_errors(1), 4)
        0.8503
        """
        counts = range(min(checks.integer("t", t, 0), self._shape.n) + 1)
        return min(math.fsum(map(self.probability_of_exactly_t_errors, counts)), 1.0)

    def _identity(self) -> tuple[Any, ...]:
        return self._space, self._symmetric

    def _channel(self, rng: np.random.Generator) -> Channel:
        return self._symmetric
