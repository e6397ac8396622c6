"""FLINT's polynomials in several variables over a prime field, as dicts of labels."""

from __future__ import annotations

from typing import Any

import flint

Labels = dict[tuple[int, ...], int]


def gcd(p: int, count: int, f: Labels, g: Labels) -> Labels:
    """Return a greatest common divisor of two polynomials in so many variables."""
    ring = _ring(p, count)
    return _labels(ring.from_dict(f).gcd(ring.from_dict(g)))


def factor(p: int, count: int, f: Labels) -> list[tuple[Labels, int]]:
    """Return the irreducible factors of a nonzero polynomial, with their exponents."""
    try:
        return [(_labels(g), int(e)) for g, e in _ring(p, count).from_dict(f).factor()[1]]
    except OverflowError:  # python-flint sorts the factors as machine words
        raise NotImplementedError(
            f"factor is not available in more than two variables over a prime of {p.bit_length()} "
            "bits; use a prime below 2^64, or substitute for the other variables"
        ) from None


def _ring(p: int, count: int) -> Any:
    kind = flint.nmod_mpoly_ctx if p < 2**64 else flint.fmpz_mod_mpoly_ctx
    return kind.get(("x", count), modulus=p)


def _labels(f: Any) -> Labels:
    return {tuple(map(int, powers)): int(c) for powers, c in f.to_dict().items()}


def indeterminates(p: int, count: int) -> Any:
    """Return FLINT's ring in so many variables over GF(p), or over the integers if p is 0."""
    return _ring(p, count) if p else flint.fmpz_mpoly_ctx.get(("x", count))
