"""A constant is irreducible where it is a prime of the ring that it lies in."""

import pytest
import sympy
from sympy import QQ, ZZ

from reencode_sym.all import GF, PolynomialRing

b = sympy.Symbol("b")


@pytest.mark.parametrize("variables", ["x", "x, y"])
def test_integers(variables):
    for n in range(-20, 21):
        for ground in (ZZ, ZZ[b], PolynomialRing(ZZ, "b")):
            assert PolynomialRing(ground, variables)(n).is_irreducible() == sympy.isprime(abs(n))
        for ground in (QQ, QQ[b], ZZ.frac_field(b), GF(7), GF(9)["b"]):
            assert not PolynomialRing(ground, variables)(n).is_irreducible()


@pytest.mark.parametrize(
    ("text", "over_zz", "over_qq"),
    [
        ("b", True, True),
        ("-b^2 - 1", True, True),
        ("2*b + 2", False, True),
        ("b^2", False, False),
        ("b^2 - 1", False, False),
        ("b*x", False, False),
        ("2*x + 2*b", False, True),
    ],
)
def test_an_indeterminate_counts_as_a_variable_does(text, over_zz, over_qq):
    for base, expected in [(ZZ, over_zz), (QQ, over_qq)]:
        for R in (PolynomialRing(base[b], "x"), PolynomialRing(base, "b")["x"]):
            assert R(text).is_irreducible() == expected
    f = PolynomialRing(QQ.frac_field(b), "x")(text)
    assert f.is_irreducible() == ("x" in text) != f.is_unit()
