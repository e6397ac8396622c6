"""The order of a field, and its modulus.

A field is known by its *key* (p, m, modulus), where the modulus is the integer whose digits in base
p are its coefficients. That of a prime field is X, which is the integer p.
"""

from __future__ import annotations

import functools
import re
from typing import TypeAlias

from .._kernels import number_theory
from .._support import checks
from . import conway
from .units import BLS12_381, BN254

Key: TypeAlias = tuple[int, int, int]

_NAMED = {
    "babybear": 15 * 2**27 + 1,
    "koalabear": 2**31 - 2**24 + 1,
    "mersenne31": 2**31 - 1,
    "goldilocks": 2**64 - 2**32 + 1,
    "bn254": BN254,
    "bls12-381": BLS12_381,
}
_LARGEST_BITS = 2048
_LARGEST_CONWAY_PRIME = 110_000  # where Lübeck's table, which SageMath uses, ends
_ORDER = re.compile(r"(?:GF\()?(\d{1,700})(?:(?:\^|\*\*)\{?(\d{1,4})\}?)?\)?")


def split(order: object) -> tuple[int, int]:
    """Return p and m for an order p^m, which may be text, a name or the pair (p, m)."""
    if isinstance(order, tuple) and len(order) == 2:
        p, m = (
            checks.integer("order[0]", order[0]),
            checks.integer("order[1]", order[1], 1, _LARGEST_BITS),
        )
        if split(p)[1] > 1:
            raise ValueError(f"order[0] must be a prime, not {checks.brief(p)}")
        order = p**m
    if isinstance(order, str) and (power := _ORDER.fullmatch(order.replace(" ", ""))):
        order = int(power[1]) ** min(int(power[2] or 1), _LARGEST_BITS + 1)
    if isinstance(order, str):
        return _NAMED[checks.option("order", order.lower(), _NAMED, " or a prime power")], 1
    number = checks.integer("order", order)
    if number.bit_length() > _LARGEST_BITS:
        raise ValueError(f"order must be below 2**{_LARGEST_BITS}, not {checks.brief(number)}")
    parts = number_theory.prime_power(number) if number > 1 else None
    if parts is None:
        raise ValueError(
            f"order must be a prime power, such as 7 or 2**8, not {checks.brief(number)}"
        )
    return parts


@functools.cache
def conway_modulus(p: int, degree: int) -> int | None:
    """Return the Conway polynomial, if it is known."""
    if p > _LARGEST_CONWAY_PRIME:
        return None
    if degree < 4:  # above 2^16, the copies of that table in galois and FLINT lack these
        return number_theory.conway_of_prime_degree(p, degree)
    return conway.tabulated(p, degree)


@functools.cache
def default_modulus(p: int, degree: int) -> int:
    if degree == 1:
        return p
    modulus = conway_modulus(p, degree) or number_theory.least_modulus(p, degree)
    if modulus is None:
        raise ValueError(f"no default modulus is known for GF({p}^{degree}); pass modulus=")
    return modulus


def checked_modulus(p: int, degree: int, number: int, shown: str) -> int:
    """Return a modulus if it is monic, irreducible and of this degree."""
    if not p**degree <= number < 2 * p**degree:
        raise ValueError(f"modulus must be monic of degree {degree} over GF({p}), not {shown}")
    if not number_theory.is_irreducible(p, number):
        raise ValueError(
            f"modulus {shown} is reducible over GF({p}); give an irreducible one, or leave it out"
        )
    return number
