"""Bounds on the rate of long codes of relative distance delta over q symbols.

See van Lint, *Introduction to Coding Theory*, chapter 5. Past delta = 1 - 1/q the best rate is 0.
"""

from __future__ import annotations

import math
import numbers
from fractions import Fraction

from .._support import checks


def entropy(x: float, q: int = 2) -> float:
    """Return H_q(x) = x log(q - 1) - x log x - (1 - x) log(1 - x), with logarithms to the base q.

    >>> codes.bounds.entropy(0.5), round(codes.bounds.entropy(0.11), 3)
    (1.0, 0.5)
    """
    x, q = checks.real("x", x, 0, 1), checks.integer("q", q, 2)
    nats = x * (math.log(q - 1) - math.log(x)) if x else 0.0
    return (nats - (1 - x) * math.log1p(-x) if x < 1 else nats) / math.log(q)


def entropy_inverse(x: float, q: int = 2) -> float:
    """Return the y from 0 to 1 - 1/q whose entropy is x, by bisection.

    >>> round(codes.bounds.entropy_inverse(0.5), 3)
    0.11
    """
    x, low, high = checks.real("x", x, 0, 1), 0.0, float(_mean(q))
    if x in (0, 1):
        return x * high
    while low < (middle := (low + high) / 2) < high:
        low, high = (middle, high) if entropy(middle, q) < x else (low, middle)
    return high


def gv_bound_asymp(delta: float, q: int) -> float:
    """Return 1 - H_q(delta). By Gilbert and Varshamov, long codes reach this rate.

    >>> round(codes.bounds.gv_bound_asymp(0.11, 2), 3)
    0.5
    """
    return max(1 - entropy(float(delta), q), 0.0) if _read(delta) < _mean(q) else 0.0


def singleton_bound_asymp(delta: float, q: int) -> Fraction | float:
    """Return the upper bound 1 - delta, which is exact for a rational delta.

    >>> codes.bounds.singleton_bound_asymp(0.125, 4)
    0.875
    """
    checks.integer("q", q, 2)
    return 1 - _read(delta)


def plotkin_bound_asymp(delta: float, q: int) -> Fraction | float:
    """Return the upper bound 1 - delta / (1 - 1/q), which is exact for a rational delta.

    >>> codes.bounds.plotkin_bound_asymp(0.375, 4)
    0.5
    """
    rate = 1 - _read(delta) / _mean(q)
    return max(rate, type(rate)(0))


def hamming_bound_asymp(delta: float, q: int) -> float:
    """Return the upper bound 1 - H_q(delta / 2).

    >>> round(codes.bounds.hamming_bound_asymp(0.22, 2), 3)
    0.5
    """
    return gv_bound_asymp(float(_read(delta)) / 2, q)


def elias_bound_asymp(delta: float, q: int) -> float:
    """Return the upper bound 1 - H_q(J), where J is the relative Johnson radius.

    >>> round(codes.bounds.elias_bound_asymp(0.3, 2), 3)
    0.312
    """
    if (room := 1 - _read(delta) / _mean(q)) <= 0:
        return 0.0
    return gv_bound_asymp(_mean(q) * (1 - math.sqrt(room)), q)


def mrrw1_bound_asymp(delta: float, q: int) -> float:
    """Return the first upper bound of McEliece, Rodemich, Rumsey and Welch.

    >>> round(codes.bounds.mrrw1_bound_asymp(0.3, 2), 3)
    0.25
    """
    if (x := _read(delta)) >= _mean(q):
        return 0.0
    return entropy((math.sqrt((1 - x) * _mean(q)) - math.sqrt(x * (1 - _mean(q)))) ** 2, q)


def _mean(q: int) -> Fraction:
    """Return the mean relative distance between two words."""
    return 1 - Fraction(1, checks.integer("q", q, 2))


def _read(delta: object) -> Fraction | float:
    number = checks.real("delta", delta, 0, 1)
    if isinstance(delta, numbers.Rational):
        return Fraction(int(delta.numerator), int(delta.denominator))
    return number
