"""The forms in which users of other libraries hold elements, words and erasures."""

import galois
import numpy as np
import pytest
import sympy

import reencode_sym as rs

CODE = rs.ReedSolomonCode(rs.GF(11), 6, 2)


@pytest.mark.parametrize(
    "form",
    [
        sympy.ZZ,
        sympy.Integer,
        sympy.GF(11),
        str,
        CODE.ring,
        lambda c: galois.Poly([c], CODE.field),
        lambda c: f"Mod({c}, 11)",
    ],
)
def test_each_form_of_an_element(form):
    word = CODE.encode([3, 9]).tolist()
    assert CODE.encode([form(3), form(9)]).tolist() == word
    assert rs.WelchBerlekamp(CODE).decode_to_code(list(map(form, word))).tolist() == word
    assert CODE.ring("X + Y")(form(3), form(9)) == 1


def test_a_big_residue_of_sympy_is_an_operand():
    K = sympy.GF(p := 2**127 - 1)
    ring = rs.PolynomialRing(K)
    assert ring.one() * K(-1) == ring(p - 1) == K(-1)


@pytest.mark.parametrize(
    ("value", "message"),
    [
        (sympy.GF(7)(3), r"over GF\(7\), not GF\(11\)"),
        (CODE.ring("X"), "is the polynomial X"),
        ("11", "labels run"),
        ("a", "not a name"),
    ],
)
def test_what_is_no_element(value, message):
    with pytest.raises((TypeError, ValueError), match=rf"message\[1\].*{message}"):
        CODE.encode([1, value])


def test_a_vector_that_can_only_be_indexed():
    class Vector:  # as SageMath's are
        def __getitem__(self, i):
            return [3, 9][i]

    assert CODE.encode(Vector()).tolist() == CODE.encode([3, 9]).tolist()


def test_matrices_of_messages():
    rows = [[1, 2], [3, 4], [5, 6]]
    for encode in (CODE.encode, CODE.encode_systematic):
        each = [encode(row).tolist() for row in rows]
        assert encode(rows).tolist() == encode(CODE.field(rows)).tolist() == each
    assert CODE.data(each).tolist() == rows


def test_masks_of_erasures():
    decoder, word = rs.WelchBerlekamp(CODE), CODE.encode([1, 2]).tolist()
    mask, damaged = np.arange(6) < 4, [0] * 4 + word[4:]
    assert decoder.decode(damaged, mask).erasures == (0, 1, 2, 3)
    for erasures in (mask, [mask, mask], np.array([mask, mask]), [mask.tolist(), range(4)]):
        assert decoder.decode_many([damaged] * 2, erasures).codewords.tolist() == [word] * 2


def test_a_code_of_galois_that_is_not_systematic():
    theirs = galois.ReedSolomon(7, 3, systematic=False)
    code = rs.ReedSolomonCode.from_galois(theirs)
    word = (code.ring([3, 2, 1]) * code.ring(theirs.generator_poly)).coefficients()[::-1]
    assert code.encode_systematic([1, 2, 3]).tolist() == word.tolist()
    assert rs.WelchBerlekamp(code).decode(word).data.tolist() == [1, 2, 3]
