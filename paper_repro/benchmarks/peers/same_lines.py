"""Time the same lines of Python in this package or in SageMath.

The input, as JSON, lists a module to take the names from, a group of operations, and the arguments
of that group. Each line of output has an operation's name, its median seconds and its answer.
"""

from __future__ import annotations

import importlib
import itertools
import json
import random
import statistics
import sys
import timeit
from collections.abc import Callable, Iterable
from typing import Any

Operations = dict[str, Callable[[], Any]]
_BCH_63_24 = 0o17323260404441  # its generator polynomial
_ROUNDS, _ROUND_SECONDS = 5, 0.04


def invariant(names: Any, method: str, family: str, q: int, n: int, k: int) -> Operations:
    """Each call builds the code afresh from a matrix, since both sides remember their answers."""
    if names.__name__.startswith("passagemath"):
        importlib.import_module("passagemath_gap")  # SageMath does not find GAP by itself
    field, rng = names.GF(q, "a"), random.Random(0)
    labels = [[rng.randrange(q) for _ in range(n)] for _ in range(k)]
    if family == "BCH":
        labels = [[_BCH_63_24 << i >> j & 1 for j in range(n)] for i in range(k)]
    rows = [list(map(field.from_integer, each)) for each in labels]
    name = f"{method.replace('_', ' ')}, {family} [{n},{k}] over GF({q})"
    return {name: lambda: getattr(names.LinearCode(names.matrix(field, rows)), method)()}


def everyday(names: Any, q: int) -> Operations:
    """The small operations of a research loop, on operands with no zero coefficient."""
    field, rng = names.GF(q, "a"), random.Random(q)

    def scalar() -> Any:
        return field.from_integer(rng.randrange(1, q))

    def polynomial(*degrees: int) -> Any:
        ring = names.PolynomialRing(field, ", ".join("XYZ"[: len(degrees)]))
        if len(degrees) == 1:
            return ring([scalar() for _ in range(degrees[0] + 1)])
        return ring({u: scalar() for u in itertools.product(*(range(d + 1) for d in degrees))})

    x, y, f, g, long = scalar(), scalar(), polynomial(8), polynomial(4), polynomial(200)
    P, Q, L, U, V = (polynomial(*d) for d in [(6, 3), (6, 3), (2, 0), (4, 4, 4), (4, 4, 4)])
    (X, Y), line, product = P.parent().gens(), f.parent(), P * Q
    points = [(field.from_integer(i), scalar()) for i in range(12)]
    rows = [[scalar() for _ in range(60)] for _ in range(40)]
    return {
        "x * y + x": lambda: x * y + x,
        "f * g + f, degrees 8 and 4": lambda: f * g + f,
        "f(x)": lambda: f(x),
        "divmod(f, g)": lambda: divmod(f, g),
        "gcd(f, g)": lambda: f.gcd(g),
        "roots of f": lambda: f.roots(),
        "factor, degree 200": lambda: long.factor(),
        "Lagrange, 12 points": lambda: line.lagrange_polynomial(points),
        "P * Q, bidegree (6, 3)": lambda: P * Q,
        "P(x, y)": lambda: P(x, y),
        "P(X, Y + L), L of degree 2": lambda: P(X, Y + L),
        "factor P * Q": lambda: product.factor(),
        "resultant of P and Q": lambda: P.resultant(Q, Y),
        "product, degrees (4, 4, 4)": lambda: U * V,
        "rank, 40 by 60": lambda: names.matrix(field, rows).rank(),
        "dual of a [60, 40] code": lambda: (
            names.LinearCode(names.matrix(field, rows)).dual_code().generator_matrix()
        ),
    }


def chosen(names: Any, wanted: list[str], q: int) -> Operations:
    """Some of the everyday operations."""
    return {name: call for name, call in everyday(names, q).items() if name in wanted}


def lecture(names: Any) -> Operations:
    """A quotient, a fraction, a tower and a Gröbner basis. Each answer is in plain polynomials."""
    field, rng = names.GF(65521), random.Random(0)
    line = names.PolynomialRing(field, "x")
    f, g, h, k = (line([rng.randrange(1, 65521) for _ in range(n)]) for n in (60, 60, 21, 21))
    quotient = line.quotient(line.gen() ** 63 - 1)
    u, v, r, s = quotient(f), quotient(g), f / h, g / k
    small = names.GF(9, "a")
    b = small.extension(names.PolynomialRing(small, "y").gen() ** 2 - small.gen(), "b").gen()
    c = b + small.gen()
    order = names.TermOrder("wdeglex", (4, 5))
    plane = names.PolynomialRing(names.GF(16, "a"), "x, y", order=order)
    x, y = plane.gens()
    hermitian = [y**4 + y + x**5, x**16 + x, y**16 + y]
    return {
        "u * v + u, modulo x^63 - 1": lambda: (u * v + u).lift(),
        "r * s + r, degrees 59 over 20": lambda: (r * s + r).denominator().monic(),
        "(b * c + b) / c, in GF(9)(b)": lambda: ((b * c + b) / c).list(),
        "Hermitian basis over GF(16)": lambda: len(plane.ideal(hermitian).groebner_basis()),
    }


def plain(value: Any) -> Any:
    """Return an answer as integers and lists, which are the same on both sides."""
    if isinstance(value, list | tuple):
        return list(map(plain, value))
    if hasattr(value, "nrows"):
        return plain(value.echelon_form().list())
    if hasattr(value, "unit"):  # a factorization, in which the sides may order terms differently
        return sorted(plain((g / terms(g)[-1][1], exponent)) for g, exponent in value)
    if hasattr(value, "dict"):
        return plain(terms(value))
    return int(value.to_integer() if hasattr(value, "to_integer") else value)


def terms(f: Any) -> list[tuple[Any, Any]]:
    return sorted((tuple(u) if isinstance(u, Iterable) else u, c) for u, c in f.dict().items())


def median_seconds(call: Callable[[], Any]) -> float:
    timer, count = timeit.Timer(call), 1
    while (first := timer.timeit(count)) < _ROUND_SECONDS:
        count *= 3
    more = timer.repeat(_ROUNDS - 1, count) if first < 1 else []
    return statistics.median([first, *more]) / count


if __name__ == "__main__":
    module, group, *arguments = json.load(sys.stdin)
    for name, call in globals()[group](importlib.import_module(module), *arguments).items():
        answer = plain(call())
        print(json.dumps([name, median_seconds(call), answer]), flush=True)
