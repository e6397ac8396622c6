"""Two different things never print as one symbol."""

import itertools

import pytest
import sympy

import reencode_sym.all as rs
from reencode_sym.all import GF, PolynomialRing, latex

S = sympy.Symbol


@pytest.mark.parametrize(
    "build",
    [
        lambda: GF(7)["x1, x_1"],
        lambda: GF(7)["alpha, α"],
        lambda: GF(7)["beta2"]["β_2"],
        lambda: GF(9, "z1")["z_1"],
        lambda: GF(9)["a, z_2"],
        lambda: PolynomialRing(sympy.ZZ[S("x_1")], "x1"),
        lambda: PolynomialRing(sympy.QQ.frac_field(S("pi")), "π"),
        lambda: PolynomialRing(sympy.ZZ[S("b"), S("b", positive=True)], "x"),
        lambda: GF(3)["w1"].gen() * GF(9, "w_1").gen(),
        lambda: GF(3)["x1"].gen().change_ring(GF(3)["x_1"]),
        lambda: rs.InterpolationProblem(GF(9, "Y1"), [(0, 1, 2)], 1, {(0, 0): 1}),
    ],
)
def test_a_clash_is_refused(build):
    with pytest.raises((ValueError, TypeError), match="must be different names"):
        build()


@pytest.mark.parametrize("names", ["alpha, x", "α, x", "a, alpha", "x, y, xy"])
def test_what_is_allowed_is_typeset_apart(names):
    R = GF(9)[names]
    symbols = [R(GF(9).gen()), *R.gens()]
    values = symbols + [f * g for f, g in itertools.combinations(symbols, 2)]
    typeset = {f.latex().replace("α", r"\alpha").replace(" ", "") for f in values}
    assert len(typeset) == len(set(map(str, values))) == len(values)
    assert all(R(f.latex()) == f for f in symbols[:2])


@pytest.mark.parametrize("name", ["I", "E", "pi"])
def test_sympys_numbers_are_no_variables(name):
    R = PolynomialRing(sympy.QQ, [name, "S"])
    f = sum(R.gens()) ** 2
    assert R(f.to_sympy()) == f
    with pytest.raises(ValueError, match="sympy's number"):
        R(getattr(sympy, name))


def test_a_list_names_its_rings_only_where_it_must():
    a = GF(9).gen()
    others = GF(81).gen(), GF(9, modulus="x^2 + 1").gen(), GF(9)["a"].gen(), GF(3)["alpha"].gen()
    for other in others:
        first, second = latex([a, other])[1:-1].split(", ")
        assert first != second
    assert latex([a, GF(81)(1), GF(9)["x"](a)]) == r"[\alpha, 1, \alpha]"


def test_a_decoding_is_written_in_one_field():
    code = rs.BCHCode(GF(4), 15, 5)
    word = code.encode([GF(4).gen()] + [0] * (code.k - 1))
    steps = rs.WelchBerlekamp(code).explain(word)
    assert "a^5" in steps.steps[-1].text
    assert steps["messages"] == [code.message(word)]
