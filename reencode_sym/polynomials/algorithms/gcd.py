"""Greatest common divisors, in any inner ring."""

from __future__ import annotations

import functools

from ..conversion import embedded
from ..element import Poly
from . import brown, kronecker
from .basics import Subring, coefficient, is_constant, normal
from .elimination import pseudo_divmod


def gcd(f: Poly, g: Poly) -> Poly:
    """Return the normal greatest common divisor."""
    ring = f.ring
    if not f or not g:
        return normal(f + g)
    if ring.ground.domain is None:
        return normal(ring.from_terms(ring.ground.gcd(f.terms, g.terms, len(ring.letters))))
    if ring.ground.is_unknown:
        return normal(_by_remainders(f, g))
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


def _by_remainders(f: Poly, g: Poly) -> Poly:
    """Euclid's algorithm, which needs to know nothing of the field.

    In several variables each remainder is made primitive, as in Knuth, *The Art of Computer
    Programming*, section 4.6.1.
    """
    used = [i for i, degree in enumerate(map(max, f.flat_degrees, g.flat_degrees)) if degree > 0]
    if len(used) <= 1:
        while g:
            f, g = g, f % g
        return f

    def content(h: Poly) -> Poly:
        exponents = range(h.flat_degrees[used[-1]] + 1)
        return functools.reduce(gcd, (coefficient(h, used[-1], e) for e in exponents))

    common = gcd(content(f), content(g))
    while g:
        g = g / content(g)
        f, g = g, pseudo_divmod(f, g, used[-1])[1]
    return common * f


def over_prime_field(f: Poly) -> Poly | None:
    """Return f over the prime field, for FLINT, if all its coefficients lie there."""
    domain = f.ring.domain
    if any(c.to_integer() >= domain.p for c in f.terms.values()):
        return None
    return embedded(f, f.ring.relative(ground=domain.field.prime_subfield().domain))
