"""How many words lie near a word, and the units in which work is estimated."""

from __future__ import annotations

import math

HOPELESS = 2**1000
"""Stands for any greater count, and still fits a float."""

PER_LISTED = 2000
"""The cost of each symbol of a list, in multiplications."""
PER_CALL = 10**6
"""The time that Python spends on a word that is decoded alone, in multiplications."""
PER_SYMBOL = 40
"""A search works symbol by symbol, at the cost of about so many vector products."""


def ball(q: int, n: int, radius: int) -> int:
    """Count the words of length n and weight at most the radius."""
    total = term = 1
    for i in range(min(radius, n)):
        term = term * (n - i) * (q - 1) // (i + 1)
        if (total := total + term) > HOPELESS:
            return HOPELESS
    return total


def listing_work(q: int, n: int, k: float, radius: int) -> float:
    """Estimate the cost of a random word's list, from a bound within a factor n of its mean."""
    i = min(radius, n * (q - 1) // q)
    choices = math.lgamma(n + 1) - math.lgamma(i + 1) - math.lgamma(n - i + 1)
    length = math.exp(min(choices + i * math.log(max(q - 1, 1)) - (n - k) * math.log(q), 600))
    return PER_LISTED * n * length
