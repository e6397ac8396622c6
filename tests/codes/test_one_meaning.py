"""A name means one code, and a message comes back as it was sent."""

import galois
import pytest
import sympy

from reencode_sym.all import (
    GF,
    BCHCode,
    FoldedReedSolomonCode,
    PolynomialRing,
    ReedSolomonCode,
    WelchBerlekamp,
    codes,
    matrix,
    polygen,
)


@pytest.mark.parametrize(("q", "n", "d"), [(2, 15, 5), (2, 63, 9), (3, 26, 4), (4, 15, 4)])
def test_both_bch_constructors_give_the_code_of_the_generators_coefficients(q, n, d):
    code, sages = BCHCode(GF(q), n, d), codes.BCHCode(GF(q), n, d)
    assert (type(sages), sages, sages.defining_set()) == (BCHCode, code, code.defining_set())
    word = code.generator_polynomial().padded_list(n)
    assert WelchBerlekamp(code).decode(word).error_positions == ()
    assert code.generator_matrix() == sages.generator_matrix()


@pytest.mark.slow
def test_the_order_of_galois_is_asked_for_by_name():
    theirs = galois.BCH(15, 7)
    code = BCHCode.from_galois(theirs)
    assert WelchBerlekamp(code).decode([1, *theirs.G[-1].tolist()[1:]]).error_positions == (0,)
    assert (
        code == BCHCode(GF(2), 15, 5, alpha=theirs.alpha, ascending=False) != BCHCode(GF(2), 15, 5)
    )
    with pytest.raises(TypeError, match="from_galois"):
        BCHCode(GF(2), 15, 5, ascending=False)


@pytest.mark.parametrize("family", [ReedSolomonCode, lambda *a: FoldedReedSolomonCode(*a, 2)])
def test_a_message_in_another_variable_is_refused(family):
    x = polygen(F := GF(7))
    with pytest.raises(TypeError, match=r"message is x \+ 1, which is not in X"):
        family(F, 3, 2).encode(x + 1)
    code = family(x.parent(), 3, 2)
    assert code.decode_to_message(code.encode(x + 1)) == x + 1


@pytest.mark.parametrize("ground", [sympy.ZZ, GF(7)])
def test_an_entry_keeps_the_name_of_its_variable(ground):
    x, y = (PolynomialRing(ground, name).gen() for name in "xy")
    with pytest.raises(TypeError, match="rename with"):
        matrix(x.parent(), [[y, x]])
    assert matrix([[y]]).change_ring(x.parent())[0, 0] == x
    with pytest.raises(sympy.SympifyError):
        sympy.sympify(PolynomialRing(ground).gen())
