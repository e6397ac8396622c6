"""Small statements from a seed, whose truth nobody knows beforehand.

Each says that some tests do not all come out true. With about as many equations as unknowns, that
is often so, and often false in just one characteristic.
"""

import operator
import random

import reencode_sym.all as rs


def statement(seed):
    rng = random.Random(seed)
    count = rng.choice([1, 2, 2, 3, 3, 3])
    kind = rng.choice(["elements", "elements", "distinct", "nonzero", "polynomial"])
    tests = [rng.choice(_TESTS)(rng, count) for _ in range(count + rng.choice([0, 1, 1, 2]))]
    assumed = rng.randrange(len(tests))

    def generated(draw):
        if kind == "polynomial":
            f = draw.polynomial(count - 1, nonzero=True)
            xs = [f.coefficient(i) for i in range(count)]
        elif kind == "nonzero":
            xs = [draw.element(nonzero=not i) for i in range(count)]
        else:
            xs = draw.elements(count, distinct=kind == "distinct")
        for test in tests[:assumed]:
            draw.assume(test(xs, draw.X))
        return not all(test(xs, draw.X) for test in tests[assumed:])

    return rs.conjecture(generated, name=f"seed {seed}")


def _value(rng, count, most=3):
    """Return a function of the unknowns: a short polynomial with small integer coefficients."""
    terms = [
        (rng.choice([1, 1, 1, -1, -1, 2, -2, 3, 5, 6]), rng.choices(range(count), k=degree))
        for degree in rng.choices([0, 1, 1, 1, 2, 2, 3], k=rng.randint(1, most))
    ]
    return lambda xs: sum(rs.prod([xs[0] ** 0 * c, *(xs[i] for i in u)]) for c, u in terms)


def _polynomial(rng, count):
    values = [_value(rng, count, 2) for _ in range(rng.randint(2, 3))]
    return lambda xs, X: sum(value(xs) * X**i for i, value in enumerate(values))


def _zero(rng, count):
    value, wanted = _value(rng, count), rng.random() < 0.75
    return lambda xs, X: (value(xs) == 0) == wanted


def _rank(rng, count):
    height, width = rng.choice([(2, 2), (2, 2), (2, 3), (3, 2)])
    rows = [[_value(rng, count, 2) for _ in range(width)] for _ in range(height)]
    rank = rng.choice([0, 1, 1, 1, 2])
    return lambda xs, X: rs.matrix([[value(xs) for value in row] for row in rows]).rank() == rank


def _gcd(rng, count):
    f, g, degree = _polynomial(rng, count), _polynomial(rng, count), rng.choice([0, 1, 1, 2])
    return lambda xs, X: f(xs, X).gcd(g(xs, X)).degree() == degree


def _remainder(rng, count):
    f, g = _polynomial(rng, count), _polynomial(rng, count)
    compare = rng.choice([operator.lt, operator.eq])
    return lambda xs, X: bool(g(xs, X)) and compare((f(xs, X) % g(xs, X)).degree(), 0)


def _quotient(rng, count):
    u, v, w = (_value(rng, count, 2) for _ in range(3))
    return lambda xs, X: v(xs) != 0 and u(xs) / v(xs) == w(xs)


def _characteristic(rng, count):
    p, compare = rng.choice([2, 3, 5]), rng.choice([operator.eq, operator.gt, operator.ne])
    return lambda xs, X: compare(X.parent().characteristic(), p)


_TESTS = [_zero] * 6 + [_rank, _gcd, _remainder, _quotient] * 2 + [_characteristic]
