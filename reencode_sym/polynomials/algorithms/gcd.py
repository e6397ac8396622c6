"""Greatest common divisors, in any inner ring."""

from __future__ import annotations

from ..conversion import embedded
from ..element import Poly
from . import brown, kronecker
from .basics import Subring, is_constant, normal


def gcd(f: Poly, g: Poly) -> Poly:
    """Return the normal greatest common divisor."""
    ring = f.ring
    if not f or not g:
        return normal(f + g)
    if ring.ground.domain is None:
        return normal(ring.from_terms(ring.ground.gcd(f.terms, g.terms, len(ring.letters))))
    if ring.dense:
        return brown.gcd(f, g)
    if hasattr(ring.backend, "gcd"):
        return ring.new(ring.backend.gcd(f.data, g.data))
    if is_constant(f) or is_constant(g):
        return ring.one()
    if (sub := Subring(f, g)).is_smaller:
        return sub.back(gcd(sub.into(f), sub.into(g)))
    if (u := over_prime_field(f)) and (v := over_prime_field(g)):
        return embedded(gcd(u, v), ring)
    return normal(kronecker.gcd(f, g))


def over_prime_field(f: Poly) -> Poly | None:
    """Return f over the prime field, for FLINT, if all its coefficients lie there."""
    domain = f.ring.domain
    if any(c.to_integer() >= domain.p for c in f.terms.values()):
        return None
    return embedded(f, f.ring.relative(ground=domain.field.prime_subfield().domain))
