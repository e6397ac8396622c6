"""Primes, moduli and generators, through FLINT. A long call runs apart, so Ctrl-C stops it."""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Iterable, Sequence

import flint
import numpy as np

from .._support.apart import apart
from .arrays import Array

_EASY_BITS = 140  # FLINT factors any integer of this size in a fraction of a second


def is_prime(n: int) -> bool:
    """Whether an integer is a prime, with a proof."""
    if n < 2 or n.bit_length() <= 2 * _EASY_BITS:
        return n > 1 and bool(flint.fmpz(n).is_prime())
    return apart("this test", lambda: bool(flint.fmpz(n).is_prime()))


def is_probable_prime(n: int) -> bool:
    """Whether it passes the test of Baillie, Pomerance, Selfridge and Wagstaff, as primes do."""
    return bool(flint.fmpz(n).is_probable_prime())


def factors(n: int) -> list[tuple[int, int]]:
    """Return the primes that divide a positive integer, ascending, with their exponents."""

    def find() -> list[tuple[int, int]]:
        return sorted((int(prime), int(e)) for prime, e in flint.fmpz(n).factor())

    return find() if n.bit_length() <= _EASY_BITS else apart("this factorization", find)


def xgcd(a: int, b: int) -> tuple[int, int, int]:
    """Return d, u and v with d = u a + v b the greatest common divisor, by Euclid's algorithm."""
    (u, v), (s, t) = (1, 0), (0, 1)
    while b:
        q = a // b
        a, u, v, b, s, t = b, s, t, a - q * b, u - q * s, v - q * t
    return (a, u, v) if a >= 0 else (-a, -u, -v)


@functools.cache
def prime_power(order: int) -> tuple[int, int] | None:
    """Return (p, m) with ``order`` = p^m, if there are any."""
    number = flint.fmpz(order)
    for degree in range(1, order.bit_length()):
        root = number.root(degree)
        if root**degree == number and root.is_probable_prime():
            return int(root), degree
    return None


def is_irreducible(p: int, modulus: int) -> bool:
    """Whether the polynomial whose coefficients are the base-p digits is irreducible."""
    f = _polynomial(p, modulus)
    if p < 2**64:  # most have a factor of low degree, which Ben-Or's test finds at once
        g = flint.nmod_poly(digits(modulus, p), p)
        x = power = flint.nmod_poly([0, 1], p)
        for _ in range(min(g.degree() // 2, 24)):
            if (power := power.pow_mod(p, g)) == x or g.gcd(power - x) != 1:
                return False
    return bool(f.is_irreducible())


def least_modulus(p: int, degree: int) -> int | None:
    """Return the first irreducible polynomial among those with small coefficients."""
    base = min(p, 16)
    for index in range(1, min(base**degree, 1 << 14)):
        modulus: int = p**degree + sum(c * p**i for i, c in enumerate(digits(index, base)))
        if modulus % p and is_irreducible(p, modulus):
            return modulus
    return None


def conway_of_prime_degree(p: int, degree: int) -> int:
    """Return the Conway polynomial by its definition, in a degree that has no proper divisor.

    It is the primitive polynomial X^m - c_1 X^(m-1) + c_2 X^(m-2) - ... with the least list of c_i,
    among those in which c_m is the least primitive root.
    """
    lists = (
        [least_generator(p, 1, p), *digits(p ** (degree - 1) + i, p)] for i in itertools.count()
    )
    moduli = (undigits([(-1) ** (degree - i) * c % p for i, c in enumerate(cs)], p) for cs in lists)
    return next(f for f in moduli if is_irreducible(p, f) and is_generator(p, degree, f, p))


def is_generator(p: int, degree: int, modulus: int, label: int) -> bool:
    """Whether an element generates the units, as far as the factors found of their number tell."""
    units, element, reduce_by = p**degree - 1, _polynomial(p, label), _polynomial(p, modulus)
    primes, _ = prime_factors(units)
    return label != 0 and all(element.pow_mod(units // r, reduce_by) != 1 for r in primes)


def is_factored(order: int) -> bool:
    """Whether ``order - 1`` is fully factored, so that :func:`is_generator` is sure."""
    return prime_factors(order - 1)[1]


@functools.cache
def least_generator(p: int, degree: int, modulus: int) -> int:
    """Return the least label that :func:`is_generator` accepts."""
    labels = itertools.count(1 if degree == 1 else p)
    return next(label for label in labels if is_generator(p, degree, modulus, label))


def binomials(count: int, order: int) -> Iterable[int]:
    """Return C(i, order) for the first ``count`` integers i >= order."""
    if order < 32:
        return [math.comb(order + i, order) for i in range(count)]
    exact = itertools.accumulate(range(1, count), lambda c, i: c * (order + i) // i, initial=1)
    return itertools.islice(exact, count)


def echelon_form(p: int, matrix: Array) -> Array:
    """Return the reduced row echelon form of a matrix of integers, modulo p."""
    reduced = flint.fmpz_mod_mat(matrix.tolist(), flint.fmpz_mod_ctx(p)).rref()[0]
    return np.array(list(map(int, reduced.entries())), object).reshape(matrix.shape)


def digits(label: int, p: int) -> list[int]:
    """Return the digits of ``label`` in base ``p``, the least significant first."""
    found = []
    while label:
        label, digit = divmod(label, p)
        found.append(digit)
    return found


def undigits(coefficients: Sequence[int], p: int) -> int:
    """Return the label that has these digits."""
    return functools.reduce(lambda label, digit: label * p + digit, reversed(coefficients), 0)


def _polynomial(p: int, label: int) -> flint.fmpz_mod_poly:
    return flint.fmpz_mod_poly_ctx(p)(digits(label, p))


@functools.cache
def prime_factors(number: int) -> tuple[list[int], bool]:
    """Return the prime factors that are quick to find, and whether they are all."""
    primes, complete = [], True
    effort = 40 if number.bit_length() <= 512 else 20
    for factor, _ in flint.fmpz(number).factor_smooth(effort):
        if factor.is_probable_prime():
            primes.append(int(factor))
        elif factor.bit_length() <= _EASY_BITS:
            primes.extend(int(prime) for prime, _ in factor.factor())
        else:
            complete = False
    return primes, complete
