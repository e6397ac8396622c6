"""Orders, logarithms and roots in the cyclic group of the nonzero elements of a field.

The source is Cohen, *A Course in Computational Algebraic Number Theory*, sections 1.4 and 5.4.
"""

from __future__ import annotations

import math
import warnings
from typing import Any

from .._kernels import contexts, number_theory
from .._support import checks

BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617
BLS12_381 = 0x73EDA753299D7D483339D80809A1D80553BDA402FFFE5BFEFFFFFFFF00000001
_LEAST_PRIMITIVE_ROOTS = {BN254: 5, BLS12_381: 7}
_LARGEST_PRIME = 2**40  # in the order of the base of a logarithm
_LARGEST_ROOT = 2**12  # the most roots of one element


def generator(p: int, degree: int, modulus: int) -> int:
    """Return the least label of a generator of the units."""
    if p**degree in _LEAST_PRIMITIVE_ROOTS:
        return _LEAST_PRIMITIVE_ROOTS[p]
    label = number_theory.least_generator(p, degree, modulus)
    if not number_theory.is_factored(p**degree):
        warnings.warn(
            f"The multiplicative generator with label {label} is not proven to be primitive: "
            "order - 1 cannot be factored quickly, so it passed only the tests for the "
            "factors that were found. Arithmetic and decoding do not depend on it.",
            stacklevel=5,
        )
    return label


def order(x: Any) -> int:
    """Return the least e > 0 with x^e = 1."""
    if not x:
        raise ZeroDivisionError("0 has no multiplicative order; give a nonzero element")
    found = x.parent().order() - 1
    for prime in _primes(x.parent()):
        while found % prime == 0 and x ** (found // prime) == 1:
            found //= prime
    return int(found)


def logarithm(x: Any, base: Any) -> int:
    """Return the least e >= 0 with base^e = x, by the method of Pohlig and Hellman."""
    if not base or not x or x ** (size := order(base)) != 1:
        raise ValueError(f"{x} is no power of base={base}; give a base that generates more")
    found, known = 0, 1  # the logarithm modulo ``known``
    for prime in _primes(x.parent()):
        while size % (known * prime) == 0:
            rest = (x / base**found) ** (size // (known * prime))
            found += known * _small_logarithm(rest, base ** (size // prime), prime)
            known *= prime
    return found


def roots(x: Any, n: int) -> list[Any]:
    """Return every y with y^n = x, for n >= 1, by ascending label."""
    field = x.parent()
    count = math.gcd(n, units := field.order() - 1)
    if not x or x ** (units // count) != 1:
        return [] if x else [x]
    checks.room(f"n={checks.brief(n)}", count, _LARGEST_ROOT, "roots")
    x = x ** pow(n // count, -1, units // count)  # y^n is the old x where y^count is this one
    context = contexts.flint_context(*field.domain.key)
    if count > 2:
        labels = context.roots([(-x).to_integer(), *[0] * (count - 1), 1])
        return list(map(field.from_integer, sorted(labels)))
    y = field.from_integer(context.square_root(x.to_integer())) if count == 2 else x
    return sorted([y, -y][:count])


def _primes(field: Any) -> list[int]:
    primes, complete = number_theory.prime_factors(field.order() - 1)
    if not complete:
        raise ValueError(
            f"orders and logarithms in {field} need the factors of its order less 1, which cannot "
            "be found quickly; test x**e == 1 for the exponents that matter"
        )
    return primes


def _small_logarithm(x: Any, base: Any, prime: int) -> int:
    """Take baby steps and giant steps, after Shanks, in a group of prime order."""
    if x == 1:
        return 0
    if prime > _LARGEST_PRIME:
        raise ValueError(
            f"this logarithm needs a search in a subgroup of prime order {checks.brief(prime)}, "
            "and the limit is 2**40; give a base whose order has smaller factors"
        )
    size, step, babies = math.isqrt(prime) + 1, base**0, dict[Any, int]()
    for j in range(size):
        babies.setdefault(step, j)
        step *= base
    i, giant = 0, 1 / step
    while x not in babies:
        i, x = i + 1, x * giant
    return i * size + babies[x]
