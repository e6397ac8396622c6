"""The guards on sizes let through what is small, and stop what is not."""

import math
import random

import pytest
import sympy

from reencode_sym.all import GF, PolynomialRing, prod
from reencode_sym.polynomials.backends.termwise import reach

b, c = sympy.symbols("b c")


@pytest.mark.slow
@pytest.mark.parametrize("ground", [GF(2), GF(3), GF(9), GF(101), sympy.QQ, sympy.ZZ[b]], ids=str)
def test_a_power_is_the_repeated_product(ground):
    rng, R = random.Random(1), PolynomialRing(ground, "x, y, z")
    unit = ground.gen() if isinstance(ground, GF) else 2
    for _ in range(6):
        f = R({tuple(rng.choices([0, 2, 3], k=3)): unit**i for i in range(4)})
        e = rng.randint(12, 17)
        assert f**e == prod([f] * e)


def test_the_bound_on_terms_is_never_too_low():
    rng, R = random.Random(2), PolynomialRing(sympy.ZZ, "x, y, z")
    for _ in range(150):
        pool = rng.choice([[0, 1, 2], [1, 4, 7], [0, 6]])
        fs = [R({tuple(rng.choices(pool, k=3)): 1 for _ in range(rng.randint(1, 4))}) for _ in "fg"]
        rows = [rng.choices(range(4), k=2) for _ in range(rng.randint(1, 3))]
        total = sum(fs[0] ** i * fs[1] ** j for i, j in rows)
        assert total.number_of_terms() <= reach([f.dict() for f in fs], rows)


@pytest.mark.slow
@pytest.mark.parametrize("ground", [GF(65521), GF(101**2), sympy.ZZ], ids=str)
def test_a_power_with_few_terms_is_computed(ground):
    x, y, z = PolynomialRing(ground, "x, y, z").gens()
    f = (x + y + z + 1) ** 44
    assert (f.number_of_terms(), f[2, 0, 0]) == (math.comb(47, 3), math.comb(44, 2))


def test_exponents_that_lie_far_apart_or_in_a_line_cost_nothing():
    x, y, z = GF(65521)["x, y, z"].gens()
    g = (x**1000 + y**1000 + z**1000 + 1) ** 22
    assert (g * g).number_of_terms() == math.comb(47, 3)
    assert (sum((x * y * z) ** i for i in range(102)) ** 50)(1, 1, 1) == 102**50
    x, y, z = GF(3)["x, y, z"].gens()
    assert (x + y + z + 1) ** 3**30 == x**3**30 + y**3**30 + z**3**30 + 1


@pytest.mark.parametrize("ground", [GF(65521), GF(101**2), sympy.QQ], ids=str)
def test_a_runaway_is_refused(ground):
    R = PolynomialRing(ground, "x, y, z")
    x, y, z = R.gens()
    with pytest.raises(ValueError, match="the limit is"):
        (x + y + z + 1) ** (10**30 - 1)
    with pytest.raises(ValueError, match="this substitution"):
        R([1] * 2000)(x + y + z + 1, y, z)


def test_a_runaway_in_the_coefficients_is_refused():
    R = PolynomialRing(sympy.ZZ[b, c], "x")
    for f, e in [(R(b + c + 1), 5000), (R(10**1000), 10**6), (R.gen() + b + c + 1, 1000)]:
        with pytest.raises(ValueError, match="the limit is"):
            f**e
