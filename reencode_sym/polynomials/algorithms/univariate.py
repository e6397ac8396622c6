"""Irreducible factors in one variable over a finite field: by Berlekamp's algorithm, or FLINT's."""

from __future__ import annotations

import functools
from typing import Any

import numpy as np

from ..._kernels import berlekamp, splitting
from ..._kernels.arrays import Vector
from ..._support.caching import RECENT
from ...fields import Domain
from ..element import Poly

_LEAST = 12  # the degree below which FLINT is done before its polynomial is converted
_LARGEST = 2**12


def factor(f: Poly) -> list[tuple[Poly, int]]:
    """Return the monic factors of a polynomial in a ring of one variable, with their exponents."""
    ring, backend, found = f.ring, f.ring.backend, list[tuple[Poly, int]]()
    least = _LEAST if splitting.is_native(f.data) else 2
    for part, exponent in backend.squarefree_parts(f.data):
        if (degree := part.degree()) >= least and _is_quicker(ring.domain, degree):
            factors = map(ring.from_vector, simple_factors(ring, backend.vector(part)))
        else:
            factors = map(ring.new, backend.simple_factors(part))
        found += [(g, exponent) for g in factors]
    return found


def simple_factors(ring: Any, f: Vector) -> list[Vector]:
    """Return the monic factors of raw coefficients that have no repeated one."""
    if _is_quicker(ring.domain, len(f) - 1):
        return berlekamp.factors(ring.domain.K, _prepared(ring.domain), f)
    line = ring.line.backend
    return list(map(line.vector, line.simple_factors(line.from_vector(f))))


def _is_quicker(domain: Domain, degree: int) -> bool:
    """Compare a cubic cost with FLINT's, which is about quadratic, and far higher in extensions."""
    K, flint = domain.K, 2000 if domain.degree > 1 else 10 * domain.order.bit_length()
    return K.compiled and degree <= _LARGEST and degree * K.pace < flint


@functools.lru_cache(RECENT)
def _prepared(domain: Domain) -> berlekamp.Field:
    bits = np.array(list(map(int, f"{domain.order:b}")))
    return berlekamp.Field(bits, domain.random(np.random.default_rng(0), 251))
