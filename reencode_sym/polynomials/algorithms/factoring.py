"""Irreducible factors, in any inner ring.

Two variables go to ``hensel.py``, and more go there through ``kronecker.py``. Over a prime field,
FLINT takes all but the small and usual cases where it can.
"""

from __future__ import annotations

import functools
from collections.abc import Iterator

from ... import _terms
from ..backends import Multivariate
from ..conversion import embedded
from ..element import Poly
from . import hensel, kronecker, univariate
from .basics import Subring, derivative, is_constant, normal
from .gcd import gcd, over_prime_field


def factor(f: Poly) -> list[tuple[Poly, int]]:
    """Return the normal irreducible factors of a nonzero polynomial, with their exponents."""
    if f.ring.is_line:
        return univariate.factor(f)
    if f.ring.dense and (found := hensel.if_usual(f)):
        return [(g, 1) for g in found]
    return [(normal(g), exponent) for g, exponent in _factors(f) if not is_constant(g)]


def is_squarefree(f: Poly) -> bool:
    """Over a perfect field, a repeated factor is one that divides every partial derivative."""
    slopes = (derivative(f, i) for i in range(len(f.ring.letters)))
    return bool(f) and is_constant(functools.reduce(gcd, slopes, f))


def _factors(f: Poly) -> Iterator[tuple[Poly, int]]:
    ring, count = f.ring, len(f.ring.letters)
    if (domain := ring.ground.domain) is None:
        yield from ((ring.from_terms(g), e) for g, e in ring.ground.factor(f.terms, count))
    elif (sub := Subring(f)).is_smaller:
        yield from ((sub.back(g), e) for g, e in _factors(sub.into(f)))
    elif count == 1:
        yield from univariate.factor(f)
    elif any(lowest := tuple(map(min, zip(*f.terms, strict=True)))):
        yield from ((V, e) for V, e in zip(ring.gens(), lowest, strict=True) if e)
        yield from _factors(f / ring.from_terms({lowest: domain.integer(1)}))
    elif domain.degree == 1 and (count > 2 or domain.p < 2**31) and (found := _by_flint(f)):
        yield from found
    elif count == 2:
        yield from hensel.factor(f)
    elif domain.degree > 1 and (small := over_prime_field(f)) and len(pairs := factor(small)) > 1:
        yield from ((h, d * e) for g, e in pairs for h, d in _factors(embedded(g, ring)))
    else:
        yield from _in_many_variables(f)


def _by_flint(f: Poly) -> list[tuple[Poly, int]] | None:
    flint = Multivariate(f.ring.domain, len(f.ring.letters))
    found = flint.factor(flint.from_terms(f.terms))
    return found and [(f.ring.from_terms(flint.terms(g)), exponent) for g, exponent in found]


def _in_many_variables(f: Poly) -> Iterator[tuple[Poly, int]]:
    """Take the content out, in the variable of least degree. What is left may then be linear."""
    degrees = f.flat_degrees
    main = degrees.index(min(degrees))
    rows = sorted(_terms.grouped(f.terms, main).values(), key=len)
    content = functools.reduce(gcd, map(f.ring.from_terms, rows))
    if not is_constant(content):
        yield from _factors(content)
        yield from _factors(f / content)
    else:
        yield from [(f, 1)] if degrees[main] == 1 else kronecker.factor(f, main)
