"""SageMath's functions on integers. Primality is proved, by FLINT."""

from __future__ import annotations

import itertools
import math

from .._kernels import number_theory
from .._support import checks

__all__ = ["binomial", "divisors", "euler_phi", "is_prime", "is_prime_power", "next_prime"]


def is_prime(n: int) -> bool:
    """Whether n is a prime."""
    return number_theory.is_prime(checks.integer("n", n))


def is_prime_power(n: int) -> bool:
    """Whether n is p^m for a prime p and an m of at least 1."""
    found = (n := checks.integer("n", n)) > 1 and number_theory.prime_power(n)
    return is_prime(found[0]) if found else False


def next_prime(n: int) -> int:
    """Return the least prime above n."""
    candidates = itertools.count(max(checks.integer("n", n), 1) + 1)
    return next(filter(is_prime, filter(number_theory.is_probable_prime, candidates)))


def divisors(n: int) -> list[int]:
    """Return the positive divisors of a nonzero integer, ascending."""
    factors = number_theory.factors(checks.integer("|n|", abs(checks.integer("n", n)), 1))
    powers = ([p**i for i in range(e + 1)] for p, e in factors)
    return sorted(map(math.prod, itertools.product(*powers)))


def euler_phi(n: int) -> int:
    """Return how many of the integers from 1 to n are coprime to n."""
    if (n := checks.integer("n", n)) < 1:
        return 0
    return math.prod((p - 1) * p ** (e - 1) for p, e in number_theory.factors(n))


def binomial(n: int, k: int) -> int:
    """Return n (n - 1) ... (n - k + 1) / k!, for any integer n. It is 0 if k is negative."""
    n, k = checks.integer("n", n), checks.integer("k", k)
    if k < 0:
        return 0
    return math.comb(n, k) if n >= 0 else (-1) ** k * math.comb(k - n - 1, k)
