"""Arithmetic contexts: one class for each kind of field, and the choice between them."""

from __future__ import annotations

import functools

from ..number_theory import least_generator
from .base import Context
from .big import BigExtension, BigPrime
from .prime import prime
from .tables import binary, zech

__all__ = ["Context", "context", "flint_context"]

_LARGEST_TABLE = 2**20


@functools.cache
def context(p: int, degree: int, modulus: int) -> Context:
    """Return the fastest context for GF(p^degree). A prime field's modulus is X, or ``p``."""
    if degree == 1 and p > 2:
        return prime(p) if p < 2**64 else BigPrime(p)
    field = BigExtension(p, degree, modulus)
    if field.order > _LARGEST_TABLE:
        return field
    generator = least_generator(p, degree, modulus)
    assert generator is not None
    return (binary if p == 2 and degree <= 16 else zech)(field, generator)


@functools.cache
def flint_context(p: int, degree: int, modulus: int) -> BigPrime | BigExtension:
    """Return the context that finds roots in GF(p^degree) without scanning it."""
    return BigPrime(p) if degree == 1 else BigExtension(p, degree, modulus)
