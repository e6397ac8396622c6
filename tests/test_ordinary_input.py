"""What people paste or pass is read rightly, or refused."""

import itertools
import re

import numpy as np
import pytest
import sympy

import reencode_sym.all as rs


def test_booleans_are_a_binary_word():
    decoder, flags = rs.WelchBerlekamp(rs.BCHCode(rs.GF(2), 7, 3)), np.arange(7) != 2
    for word in (flags, flags.tolist(), list(flags), flags[::-1]):
        assert list(map(int, decoder.decode_to_code(word))) == [1] * 7
    assert decoder.decode_many(np.array([flags, ~flags])).ok.all()


def test_booleans_are_zero_and_one_in_a_larger_field():
    decoder = rs.WelchBerlekamp(rs.ReedSolomonCode(rs.GF(8), 7, 3))
    found = decoder.decode(np.arange(7) != 2)
    assert (list(found.codeword), found.error_positions) == ([1] * 7, (2,))


@pytest.mark.parametrize(
    "fields",
    [
        [(4, 7), (16, 0x13), (16, 0x19), (16, 0x1F), (256, 0x11B), (256, 0x187)],
        [(9, 10), (9, 14), (9, 17), (81, None), (81, 86)],
    ],
)
def test_embeddings_compose_and_come_back(fields):
    fields = [(order, rs.GF(order, modulus=modulus)) for order, modulus in fields]
    for (p, small), (q, middle), (r, large) in itertools.product(fields, repeat=3):
        if p <= q <= r:
            f = rs.PolynomialRing(small)("X + a")
            assert f.change_ring(middle).change_ring(large) == f.change_ring(large)
            assert f.change_ring(large).change_ring(middle).change_ring(small) == f


def test_raised_exponents_are_refused():
    ring, (x, y) = rs.PolynomialRing(rs.GF(7)), sympy.symbols("X Y")
    texts = [sympy.pretty(f, use_unicode=u) for f in (x**2 + 1, 3 - x**2 * y**3) for u in (0, 1)]
    for text in [*texts, *map(str.strip, texts), "X +\n 3\nY", "     2\r\no1 = X  + 1"]:
        with pytest.raises(ValueError, match="raised above the next"):
            ring(text)
    assert ring("X^2 +\n 3\n + X") == ring("X^2 + X\n + 3\n") == ring("X^2 + X + 3")


@pytest.mark.parametrize("domain", ["ZZ", "QQ", "ZZ[b]", "QQ(b)", "QQ[b,c]", "EX", "ZZ_I", "GF(7)"])
def test_what_sympy_prints_for_a_poly(domain):
    x = sympy.Symbol("X")
    ring = rs.PolynomialRing(rs.GF(7), "X")
    assert ring(str(sympy.Poly(x**2 + 3 * x, x, domain=domain))) == ring("X^2 + 3*X")


@pytest.mark.parametrize(
    "domain",
    [sympy.QQ_I, sympy.ZZ_I, sympy.QQ.algebraic_field(sympy.sqrt(2)), sympy.QQ_I["b"], sympy.RR],
    ids=str,
)
def test_other_domains_of_sympy_are_refused(domain):
    with pytest.raises(TypeError, match="give ZZ, QQ"):
        rs.PolynomialRing(domain)


def test_matrices_as_other_systems_show_them():
    ring, x = rs.PolynomialRing(rs.GF(7)), sympy.Symbol("X")
    plain, with_x = sympy.Matrix([[1, 0, -3], [0, 1, 2]]), sympy.Matrix([[1, 2 * x + 1], [x, -x]])
    for M in (plain, with_x):
        forms = [sympy.pretty(M, use_unicode=u) for u in (0, 1)]
        for form in (*forms, forms[0].replace("\n", "\r\n"), M.to_DM(), str(M)):
            assert rs.matrix(ring, form) == rs.matrix(ring, M)
    array = repr(np.array(plain % 7, np.uint8))
    for text in (" 1 . 4\n . 1 2", "[1 0|4]\n[---+-]\n[0 1|2]", "[[1, 0 | 4], [0, 1 | 2]]", array):
        assert rs.matrix(ring, text) == rs.matrix(ring, plain)
    assert rs.matrix(ring, "[2 3]\n[X X]") == rs.matrix(ring, [[2, 3], ["X", "X"]])
    for rows in ([[x**2, x**3]], [[x**2, (x + 1) ** 12], [1, x]], [[1], [x**2]]):
        for unicode in (0, 1):
            with pytest.raises(ValueError, match="raised above the next"):
                rs.matrix(ring, sympy.pretty(sympy.Matrix(rows), use_unicode=unicode))


def test_a_matrix_of_magma_over_an_extension():
    a = (F := rs.GF(9)).gen()
    for name in ("F.1", "$.1"):
        text = f"[    1   {name}]\n[{name}^7     2]"
        assert rs.matrix(F, text) == rs.matrix([[1, a], [a**7, 2]])
    with pytest.raises(ValueError, match=r"'F\.1' is not a name"):
        rs.GF(9, modulus="x^2 + 1")("F.1")


def test_variables_named_a_b_and_c():
    ring = rs.PolynomialRing(rs.GF(4), "a, b, c")
    (a, b, c), root = ring.gens(), ring("z2")
    assert root**2 + root + 1 == 0
    assert ring("a*b + c^2") == a * b + c**2
    f = rs.PolynomialRing(rs.GF(2), "a, b, c")("a^2 + a*b + b^2").change_ring(rs.GF(4))
    assert {g for g, _ in f.factor()} in (
        {a + root * b, a + root**2 * b},
        {b + root * a, b + root**2 * a},
    )
    assert ring(str(root * a + c)) == ring((root * a + c).to_sympy()) == root * a + c
    assert len(rs.PolynomialRing(rs.GF(7), "a")("a^2 + 1").roots(rs.GF(49))) == 2


@pytest.mark.parametrize(
    "call",
    [
        lambda code: rs.Sudan(code, 30),
        lambda code: rs.GuruswamiSudan(code, 11, multiplicity=1),
        lambda code: rs.GuruswamiSudan(code, 11, max_work=1),
        lambda code: rs.Wu(code, 11, multiplicity=1, list_size=1),
        lambda code: rs.WelchBerlekamp(code).decode([0] * 63, erasures=range(30)),
        lambda code: rs.GuruswamiSudan(code, 3).decode([0] * 63, erasures=range(30)),
        lambda code: rs.WelchBerlekamp(code, positions=[0]),
    ],
)
def test_an_error_about_a_bch_code_does_not_quote_its_supercode(call):
    code = rs.BCHCode(rs.GF(2), 63, 21)
    with pytest.raises((ValueError, rs.DecodingError)) as raised:
        call(code)
    assert not re.search(r"\[63, 43\]|k = ", str(raised.value))


def test_a_code_is_printed_only_for_an_error(monkeypatch):
    """Printing an alternant code finds its dimension, which a decoder does not need."""
    code = rs.GoppaCode(rs.GF(16)["X"]("X^3 + X + 1"))
    monkeypatch.setattr(rs.GoppaCode, "__repr__", lambda _: pytest.fail("it was printed"))
    assert not any(rs.WelchBerlekamp(code).decode_to_code([1] + [0] * 15))
