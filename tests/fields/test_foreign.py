"""The forms in which users of other libraries hold elements, words and erasures."""

import galois
import numpy as np
import pytest
import sympy

import reencode_sym.all as rs

CODE = rs.ReedSolomonCode(rs.GF(11), 6, 2)


@pytest.mark.parametrize(
    "form",
    [
        sympy.ZZ,
        sympy.Integer,
        sympy.GF(11),
        str,
        CODE.ring,
        CODE.field.galois,
        lambda c: galois.Poly([c], CODE.field.galois),
        lambda c: f"Mod({c}, 11)",
    ],
)
def test_each_form_of_an_element(form):
    word = CODE.encode([3, 9]).labels().tolist()
    assert CODE.encode([form(3), form(9)]).labels().tolist() == word
    assert rs.WelchBerlekamp(CODE).decode_to_code(list(map(form, word))).labels().tolist() == word
    assert CODE.ring("X + Y")(form(3), form(9)) == 1


def test_a_big_residue_of_sympy_is_an_operand():
    K = sympy.GF(p := 2**127 - 1)
    ring = rs.PolynomialRing(rs.GF(K))
    assert ring.one() * K(-1) == ring(p - 1) == K(-1)


@pytest.mark.parametrize(
    ("value", "message"),
    [
        (sympy.GF(7)(3), r"over GF\(7\), not GF\(11\)"),
        (CODE.ring("X"), "is the polynomial X"),
        ("Poly(11, GF(11))", "labels run"),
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

    assert CODE.encode(Vector()).labels().tolist() == CODE.encode([3, 9]).labels().tolist()


def test_matrices_of_messages():
    rows = [[1, 2], [3, 4], [5, 6]]
    for encode in (CODE.encode, CODE.encode_systematic):
        each = [encode(row).labels().tolist() for row in rows]
        assert (
            encode(rows).labels().tolist()
            == encode(CODE.field.galois(rows)).labels().tolist()
            == each
        )
    assert CODE.data(each).labels().tolist() == rows


def test_masks_of_erasures():
    decoder, word = rs.WelchBerlekamp(CODE), CODE.encode([1, 2]).labels().tolist()
    mask, damaged = np.arange(6) < 4, [0] * 4 + word[4:]
    assert decoder.decode(damaged, mask).erasures == (0, 1, 2, 3)
    for erasures in (mask, [mask, mask], np.array([mask, mask]), [mask.tolist(), range(4)]):
        assert (
            decoder.decode_many([damaged] * 2, erasures).codewords.labels().tolist() == [word] * 2
        )


def test_a_code_of_galois_that_is_not_systematic():
    theirs = galois.ReedSolomon(7, 3, systematic=False)
    code = rs.ReedSolomonCode.from_galois(theirs)
    ring = rs.GF(theirs.field)["x"]
    word = bytes(rs.vector((ring(bytes([3, 2, 1])) * ring(theirs.generator_poly)).list()[::-1]))
    assert bytes(code.encode_systematic(bytes([1, 2, 3]))) == word
    assert bytes(rs.WelchBerlekamp(code).decode(word).data) == bytes([1, 2, 3])


def test_symbols_that_are_vectors():
    field = rs.GF(9)

    class Repeated:  # three copies of a pair, with its own decoder by majority
        n, k = 3, 1

        def random_codewords(self, count, seed):
            return [field.from_labels([pair] * 3) for pair in seed.integers(0, 9, (count, 2))]

        def decode_to_code(self, word):
            rows = word.rows()
            return [list(max(rows, key=rows.count))] * self.copies

    code = Repeated()
    vars(code).update(field=field, code=code, copies=3)
    assert [point.rate for point in rs.simulate(code, rs.FixedErrors(1), max_words=25)] == [0]
    code.copies = 2
    with pytest.raises(ValueError, match=r"has the shape \(2, 2\)"):
        rs.simulate(code, rs.FixedErrors(1), max_words=25)
