"""FLINT's rings in several variables."""

from __future__ import annotations

from typing import Any

import flint
from flint.utils.flint_exceptions import DomainError

Inexact = DomainError
"""What ``/`` raises if it leaves a remainder."""


def ring(p: int, count: int) -> Any:
    """Return the ring in so many variables over GF(p), or over the integers if p is 0.

    Its terms are in lexicographic order, with the first variable the greatest.
    """
    if not p:
        return flint.fmpz_mpoly_ctx.get(("x", count))
    kind = flint.nmod_mpoly_ctx if p < 2**64 else flint.fmpz_mod_mpoly_ctx
    return kind.get(("x", count), modulus=p)


def factor(f: Any) -> tuple[int, list[Any]]:
    """Return the content and the irreducible factors, over the integers or a prime below 2^31."""
    try:
        content, pairs = f.factor()
        return int(content), [g for g, _ in pairs]
    except OverflowError:  # python-flint sorts integer factors as words of 32 bits
        rational = flint.fmpq_mpoly_ctx.get(("x", (integral := f.context()).nvars()))
        content, pairs = rational.from_dict(f.to_dict()).factor()
        return int(content), [
            integral.from_dict({u: int(c) for u, c in g.terms()}) for g, _ in pairs
        ]
