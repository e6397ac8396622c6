"""The counts of one decoder on one channel, as rates."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass

from ..codes import Channel
from .block import Tally


@dataclass(frozen=True)
class Point:
    """One decoder on one channel.

    >>> decoder = WelchBerlekamp(ReedSolomonCode(GF(16), 15, 9))
    >>> (point,) = simulate(decoder, FixedErrors(3), max_words=1000)
    >>> point.rate, round(point.high, 4)
    (0.0, 0.003)
    """

    decoder: str
    """Its name."""

    channel: Channel
    """The channel. Its ``parameter`` is the abscissa in a plot."""

    words: int
    """The number of words sent."""

    failures: int
    """The words for which no codeword was returned."""

    miscorrections: int
    """The words for which the answer was wrong."""

    rate: float
    """The frame error rate: failures and miscorrections, over words."""

    low: float
    """The lower end of the Clopper-Pearson interval."""

    high: float
    """Its upper end. Where no error was seen, this is a one-sided bound."""

    mean_list_size: float
    """The mean number of codewords returned."""

    max_list_size: int
    """The largest number."""

    seconds_per_word: float = dataclasses.field(compare=False)
    """The time in the decoder alone."""
    list_sizes: Mapping[int, int] = dataclasses.field(default_factory=dict, hash=False)
    """For each length of a list, the number of words that got one so long. It is empty for a point
    that was loaded from a file without that column."""


def point_of(decoder: str, channel: Channel, tally: Tally, confidence: float) -> Point:
    """Turn counts into rates, with the interval of Clopper and Pearson."""
    from scipy.special import betaincinv

    words, errors = tally.words, tally.failures + tally.miscorrections
    tail = (1 - confidence) / (2 if errors else 1)
    return Point(
        *(decoder, channel, words, tally.failures, tally.miscorrections, errors / words),
        low=float(betaincinv(errors, words - errors + 1, tail)) if errors else 0.0,
        high=float(betaincinv(errors + 1, words - errors, 1 - tail)) if errors < words else 1.0,
        mean_list_size=sum(size * count for size, count in tally.sizes.items()) / words,
        max_list_size=max(tally.sizes),
        list_sizes=dict(sorted(tally.sizes.items())),
        seconds_per_word=tally.seconds / words,
    )
