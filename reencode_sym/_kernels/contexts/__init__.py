"""Arithmetic contexts: one class for each kind of field, and the choice between them."""

from __future__ import annotations

import functools
from collections.abc import Callable

import numba

from ..._support.caching import RECENT, shared
from ..number_theory import is_generator
from .base import Context
from .big import BigExtension, BigPrime
from .prime import prime
from .tables import binary, small_odd, zech
from .wide import WideBinary, WidePrime


@shared
def flint_context(p: int, degree: int, modulus: int) -> BigPrime | BigExtension:
    """Return the context that works in any GF(p^degree), on the objects of Python and FLINT."""
    return BigPrime(p) if degree == 1 else BigExtension(p, degree, modulus)


@shared
def polynomial_context(p: int, degree: int, modulus: int) -> BigPrime | BigExtension:
    """Return the context in which FLINT's polynomials in one variable are the fastest."""
    if degree > 1 and p**degree <= 2**16 and is_generator(p, degree, modulus, p):
        return BigExtension(p, degree, modulus, tabulated=True)
    return flint_context(p, degree, modulus)


KINDS: list[tuple[Callable[[int, int], bool], Callable[[int, int, int], Context]]] = [
    (lambda p, m: p == 2 and m <= 16, binary),
    (lambda p, m: m == 1 and p < 2**64, lambda p, m, modulus: prime(p)),
    (lambda p, m: p**m < 2**8, small_odd),
    (lambda p, m: p**m <= 2**20, zech),
    (lambda p, m: m == 1 and p < 2**256, WidePrime),
    (lambda p, m: p == 2 and m <= 128, WideBinary),
    (lambda p, m: True, flint_context),
]
"""For each kind of field, the fastest first: a test of (p, m), and the maker of its context."""


def context(p: int, degree: int, modulus: int) -> Context:
    """Return the context to compute in. With NUMBA_DISABLE_JIT, every field runs uncompiled."""
    return (flint_context if numba.config.DISABLE_JIT else fastest)(p, degree, modulus)


@functools.lru_cache(RECENT)
def fastest(p: int, degree: int, modulus: int) -> Context:
    """Return the fastest context for GF(p^degree). A prime field's modulus is X, or ``p``."""
    return next(make for suits, make in KINDS if suits(p, degree))(p, degree, modulus)
