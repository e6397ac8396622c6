import galois
import pytest
import sympy

import reencode_sym.all as rs
from tests.cases import all_fields, over
from tests.reference import random_polynomial

x, y, a = sympy.symbols("x y a")


@pytest.mark.slow
@all_fields
def test_round_trips(field, rng):
    ring = rs.PolynomialRing(field)
    for degree in (-1, 0, 2):
        Q, f = random_polynomial(rng, ring, degree, 1), random_polynomial(rng, ring, degree)
        assert ring(Q.to_sympy()) == Q
        assert ring(f.to_galois()) == f


@pytest.mark.slow
@over([(7,), (9,)])
def test_products_agree_with_galois_and_sympy(field, rng):
    ring = rs.PolynomialRing(field)
    f, g = random_polynomial(rng, ring, 3), random_polynomial(rng, ring, 4)
    assert ring(f.to_galois() * g.to_galois()) == f * g == ring(f.to_sympy() * g.to_sympy())


def test_coefficients_of_galois_descend():
    assert (
        str(rs.PolynomialRing(rs.GF(7))(galois.Poly([1, 2, 3], rs.GF(7).galois))) == "X^2 + 2*X + 3"
    )


def test_what_the_installed_galois_prints_is_read():
    ring = rs.GF(8)["x"]
    assert ring(repr(galois.Poly([3, 0, 1], ring.field.galois))) == ring("(a + 1)*x^2 + 1")


def test_integers_of_sympy_are_multiples_of_one():
    ring = rs.PolynomialRing(rs.GF(9))
    assert ring((a * x - y) ** 2 + 5 + x / 2) == ring("(a*X - Y)^2 + 2 + 2*X")
    assert rs.GF(sympy.GF(7)) is rs.GF(7)


@pytest.mark.parametrize(
    ("value", "error", "message"),
    [
        (sympy.Poly(x + 1, x, domain=sympy.GF(8)), TypeError, "integers modulo 8 and not a field"),
        (sympy.Poly(x + 1, x, modulus=7), TypeError, "same field"),
        (sympy.Symbol("aX"), ValueError, "'aX' is not a name"),
        (x + 0.5, ValueError, "exact"),
        (1 / x, ValueError, "not a polynomial"),
        (x / 2, ValueError, "nonzero"),
        (galois.Poly([1, 3], rs.GF(7).galois), TypeError, "same field"),
    ],
    ids=str,
)
def test_mistakes(value, error, message):
    with pytest.raises(error, match=message):
        rs.PolynomialRing(rs.GF(8))(value)


def test_sympy_gf8_is_not_a_field():
    with pytest.raises(TypeError, match="not a field"):
        rs.GF(sympy.GF(8))


@pytest.mark.parametrize("names", ["x", "x, y"])
def test_a_cyclotomic_polynomial_over_indeterminates(names):
    ring = rs.PolynomialRing(sympy.ZZ[sympy.Symbol("b")], names)
    assert ring.cyclotomic_polynomial(6) == ring("x^2 - x + 1")
