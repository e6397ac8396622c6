"""Split FLINT's polynomials in one variable, by gcds and modular powers.

python-flint's own ``roots``, ``factor`` and ``factor_squarefree`` never free their results, except
over a prime of one machine word. The algorithms here are in von zur Gathen and Gerhard, *Modern
Computer Algebra*, sections 14.2 to 14.6. ``K`` is the context whose ``polynomial`` made ``f``.
"""

from __future__ import annotations

import random
from collections.abc import Iterator
from typing import Any

import flint

_LONG = 64  # from this degree FLINT's factoring is far faster, and what it keeps hardly counts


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
    if is_native(f) or f.degree() >= _LONG:
        return [g for g, _ in f.factor()[1]]
    power = X = K.polynomial([K.zero, K.one])
    found, degree = list[Any](), 1
    while 2 * degree <= f.degree():
        power = power.pow_mod(pow(*K.field_size), f)
        found += _of_one_degree(K, product := f.gcd(power - X), degree)
        f, degree = f // product, degree + 1
    return found + [f.monic()] * (f.degree() > 0)


def _of_one_degree(K: Any, f: Any, degree: int) -> Iterator[Any]:
    """Split a monic product of distinct irreducible polynomials that all have this degree."""
    (p, m), waiting, rng = K.field_size, [f], random.Random(0)
    while waiting:
        if (g := waiting.pop()).degree() <= degree:
            yield from [g] * (g.degree() > 0)
            continue
        test = v = K.polynomial([K.element(rng.randrange(p**m)) for _ in range(2 * degree)])
        if p > 2:
            test = v.pow_mod(p ** (m * degree) // 2, g) - 1
        else:
            for _ in range(m * degree - 1):  # the trace
                test = (test * test + v) % g
        waiting += [divisor := g.gcd(test), g // divisor]
