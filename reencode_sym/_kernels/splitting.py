"""Split FLINT's polynomials in one variable, by gcds and modular powers.

python-flint's own ``roots``, ``factor`` and ``factor_squarefree`` never free their results, except
over a prime of one machine word, and they ignore Ctrl-C. The algorithms here are in von zur Gathen
and Gerhard, *Modern Computer Algebra*, sections 14.2 to 14.6. ``K`` is the context that made ``f``.
"""

from __future__ import annotations

import functools
import math
import random
from collections.abc import Iterator
from typing import Any

import flint

_QUICK = 2**15  # up to this degree times the bits of p, FLINT factors within a second or so


def is_native(f: Any) -> bool:
    """Whether FLINT factors this type of polynomial without a leak."""
    return type(f) is flint.nmod_poly


def has_quick_roots(f: Any) -> bool:
    """Whether FLINT's ``roots``, which finds every other factor too, is the best way."""
    return is_native(f) and f.degree() < 16


def squarefree_parts(K: Any, f: Any) -> list[tuple[Any, int]]:
    """Return coprime polynomials with no repeated factor, and their exponents in f."""
    if is_native(f):
        return [(g, int(exponent)) for g, exponent in f.factor_squarefree()[1]]
    rest = f.gcd(f.derivative())
    simple, parts, exponent = f // rest, [], 1
    while simple.degree() > 0:
        repeated = simple.gcd(rest)
        if repeated.degree() < simple.degree():
            parts.append(((simple // repeated).monic(), exponent))
        simple, rest, exponent = repeated, rest // repeated, exponent + 1
    if rest.degree() > 0:  # it is a p-th power
        p, m = K.field_size
        root = K.polynomial([c**p ** (m - 1) for c in rest.coeffs()[::p]])
        parts += [(g, exponent * p) for g, exponent in squarefree_parts(K, root)]
    return parts


def roots(K: Any, f: Any) -> list[Any]:
    """Return the distinct roots of a nonzero polynomial."""
    if has_quick_roots(f):
        return [x for x, _ in f.roots()]
    if f.degree() < 1:
        return []
    X = K.polynomial([K.zero, K.one])
    return [-g[0] for g in _of_one_degree(K, f.gcd(X.pow_mod(pow(*K.field_size), f) - X), 1)]


def factors(K: Any, f: Any) -> list[Any]:
    """Return the monic irreducible factors of a polynomial with no repeated one."""
    if is_native(f) and f.degree() * (10 + K.p.bit_length()) <= _QUICK:
        return [g for g, _ in f.factor()[1]]
    monic = f.gcd(f * 0)
    return [g for part, d in _by_degree(K, monic) for g in _of_one_degree(K, part, d)]


def _by_degree(K: Any, f: Any) -> Iterator[tuple[Any, int]]:
    """Yield the product of the factors of each degree, by baby steps and giant steps.

    See Shoup, "A new polynomial factorization algorithm and its implementation" (1995).
    """
    q, steps, reached = pow(*K.field_size), math.isqrt(f.degree() // 2) + 1, 0
    powers = [K.polynomial([K.zero, K.one])]  # X^(q^i)
    while len(powers) <= steps:
        composes = len(powers) > 1 and q.bit_length() > steps
        powers.append(
            powers[-1].compose_mod(powers[1], f) if composes else powers[-1].pow_mod(q, f)
        )
    giant = leap = powers.pop()
    while 2 * (reached + 1) <= f.degree():
        giant = (giant % f).compose_mod(leap % f, f) if reached else giant
        common = f.gcd(functools.reduce(lambda g, h: g * h % f, [giant - h for h in powers]))
        f = f // common
        for degree, power in enumerate(reversed(powers), reached + 1):
            if common.degree() > 0:
                yield (part := common.gcd(giant - power)), degree
                common = common // part
        reached += steps
    yield f, f.degree()


def _of_one_degree(K: Any, f: Any, degree: int) -> Iterator[Any]:
    """Split a monic product of distinct irreducible polynomials that all have this degree."""
    (p, m), waiting, rng = K.field_size, [f], random.Random(0)
    while waiting:
        if (g := waiting.pop()).degree() <= degree:
            yield from [g] * (g.degree() > 0)
            continue
        test = v = K.polynomial([K.element(rng.randrange(p**m)) for _ in range(2 * degree)])
        if p > 2:
            for _ in range(degree - 1):  # the norm, in steps that Ctrl-C can come between
                test = test.pow_mod(p**m, g) * v % g
            test = test.pow_mod(p**m // 2, g) - 1
        else:
            for _ in range(m * degree - 1):  # the trace
                test = (test * test + v) % g
        waiting += [divisor := g.gcd(test), g // divisor]
