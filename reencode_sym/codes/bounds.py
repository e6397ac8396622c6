"""Bounds on the number of words in a code of length n and distance d over q symbols.

See van Lint, *Introduction to Coding Theory*, chapter 5. All are computed exactly.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from fractions import Fraction

from .._kernels import number_theory
from .._support import checks
from .delsarte import delsarte_bound_hamming_space

_MOST_BITS = 2**17  # of q^n


def volume_hamming(n: int, q: int, r: int) -> int:
    """Return the number of words within distance r of a word.

    >>> codes.bounds.volume_hamming(23, 2, 3)
    2048
    """
    n, q, _ = _read(n, q, 1)
    return sum(itertools.islice(_spheres(n, q), min(checks.integer("r", r, 0), n) + 1))


def gilbert_lower_bound(n: int, q: int, d: int) -> Fraction:
    """Return q^n over the volume of a ball of radius d - 1. Some code has at least so many words.

    >>> codes.bounds.gilbert_lower_bound(4, 3, 3)
    Fraction(27, 11)
    """
    n, q, d = _read(n, q, d)
    return Fraction(q**n, volume_hamming(n, q, d - 1))


def singleton_upper_bound(n: int, q: int, d: int) -> int:
    """Return q^(n - d + 1), which a Reed-Solomon code meets.

    >>> codes.bounds.singleton_upper_bound(6, 7, 5)
    49
    """
    n, q, d = _read(n, q, d)
    return int(q ** (n - d + 1))


def hamming_upper_bound(n: int, q: int, d: int) -> int:
    """Return how many balls of radius (d - 1) // 2 the space has room for. A perfect code meets it.

    >>> codes.bounds.hamming_upper_bound(13, 3, 3) == HammingCode(GF(3), 3).cardinality()
    True
    """
    n, q, d = _read(n, q, d)
    return int(q**n // volume_hamming(n, q, (d - 1) // 2))


def plotkin_upper_bound(n: int, q: int, d: int) -> int:
    """Return the floor of d / (d - t n), where t = 1 - 1/q.

    If d is at most t n, the code is first shortened until it is not, at a factor q a position.

    >>> codes.bounds.plotkin_upper_bound(7, 2, 4), codes.bounds.plotkin_upper_bound(8, 2, 4)
    (8, 16)
    """
    n, q, d = _read(n, q, d)
    short = min(n, (q * d - 1) // (q - 1))
    return int(q ** (n - short) * (q * d // (q * d - (q - 1) * short)))


def griesmer_upper_bound(n: int, q: int, d: int) -> int:
    """Return q^k for the largest k with ceil(d) + ceil(d / q) + ... + ceil(d / q^(k - 1)) <= n.

    It holds only for linear codes.

    >>> codes.bounds.griesmer_upper_bound(15, 2, 8)
    16
    """
    n, q, d = _read(n, q, d)
    return int(_order(q) ** _griesmer_dimension(n, q, d))


def elias_upper_bound(n: int, q: int, d: int) -> int:
    """Return the bound of Elias and Bassalygo, at the best radius.

    Some ball holds its share of the code, and Johnson's bound limits the words in a ball.

    >>> codes.bounds.elias_upper_bound(14, 2, 6)
    162
    """
    n, q, d = _read(n, q, d)
    mean = (q - 1) * n  # q times the mean distance between two words
    best = 0
    for r, volume in enumerate(itertools.accumulate(_spheres(n, q))):
        if q * r > mean or (gap := q * r * r - 2 * mean * r + mean * d) <= 0:
            break
        best = max(best, gap * volume)
    return int(mean * d * q**n // best)


def codesize_upper_bound(n: int, d: int, q: int, algorithm: str | None = None) -> int:
    """Return the least of the bounds of Singleton, Hamming, Plotkin and Elias, for any code.

    Here d comes before q, as in SageMath. With ``algorithm="LP"``, Delsarte's bound joins them.

    >>> [codes.bounds.codesize_upper_bound(16, 6, 2, algorithm) for algorithm in (None, "LP")]
    [384, 256]
    """
    bounds = singleton_upper_bound, hamming_upper_bound, plotkin_upper_bound, elias_upper_bound
    found = [bound(n, q, d) for bound in bounds]
    if algorithm is not None and checks.option("algorithm", algorithm, ["LP"]):
        found.append(math.floor(delsarte_bound_hamming_space(n, d, q)))
    return min(found)


def dimension_upper_bound(n: int, d: int, q: int, algorithm: str | None = None) -> int:
    """Return the largest dimension that :func:`codesize_upper_bound` and Griesmer's bound allow.

    >>> codes.bounds.dimension_upper_bound(23, 7, 2)
    12
    """
    n, q, d = _read(n, q, d)
    k, most = _griesmer_dimension(n, _order(q), d), codesize_upper_bound(n, d, q, algorithm)
    size = q**k
    while size > most:
        k, size = k - 1, size // q
    return k


def _spheres(n: int, q: int) -> Iterator[int]:
    """Yield the number of words of each weight."""
    count = 1
    for weight in range(n + 1):
        yield count
        count = count * (n - weight) * (q - 1) // (weight + 1)


def _griesmer_dimension(n: int, q: int, d: int) -> int:
    k = 0
    while d <= n:
        k, n, d = k + 1, n - d, -(-d // q)
    return k


def _order(q: int) -> int:
    if not number_theory.prime_power(q):
        raise ValueError(f"q={q} is the order of no field; for linear codes give a prime power")
    return q


def _read(n: object, q: object, d: object) -> tuple[int, int, int]:
    length, size = checks.integer("n", n, 1), checks.integer("q", q, 2)
    bits = length * (size - 1).bit_length()
    checks.room(f"q^n for n={checks.brief(n)} and q={checks.brief(q)}", bits, _MOST_BITS, "bits")
    return length, size, checks.integer("d", d, 1, length)
