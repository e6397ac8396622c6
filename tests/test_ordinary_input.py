"""What people paste or pass is read rightly, or refused."""

import itertools

import numpy as np
import pytest
import sympy

import reencode_sym as rs

kinds = pytest.mark.parametrize("kind", [rs.GF, rs.FiniteField])


@kinds
def test_booleans_are_a_binary_word(kind):
    decoder, flags = rs.WelchBerlekamp(rs.BCHCode(kind(2), 7, 3)), np.arange(7) != 2
    for word in (flags, flags.tolist(), list(flags), flags[::-1]):
        assert list(map(int, decoder.decode_to_code(word))) == [1] * 7
    assert decoder.decode_many(np.array([flags, ~flags])).ok.all()


def test_booleans_are_no_labels_of_a_larger_field():
    with pytest.raises(TypeError, match=r"word\[0\] must be an element"):
        rs.WelchBerlekamp(rs.ReedSolomonCode(rs.GF(8), 7, 3)).decode(np.arange(7) != 2)


@kinds
@pytest.mark.parametrize(
    "fields",
    [
        [(4, 7), (16, 0x13), (16, 0x19), (16, 0x1F), (256, 0x11B), (256, 0x187)],
        [(9, 10), (9, 14), (9, 17), (81, None), (81, 86)],
    ],
)
def test_embeddings_compose_and_come_back(kind, fields):
    fields = [(order, kind(order, modulus=modulus)) for order, modulus in fields]
    for (p, small), (q, middle), (r, large) in itertools.product(fields, repeat=3):
        if p <= q <= r:
            f = rs.PolynomialRing(small)("X + a")
            assert f.change_ring(middle).change_ring(large) == f.change_ring(large)
            assert f.change_ring(large).change_ring(middle).change_ring(small) == f


@kinds
def test_raised_exponents_are_refused(kind):
    ring, (x, y) = rs.PolynomialRing(kind(7)), sympy.symbols("X Y")
    texts = [sympy.pretty(f, use_unicode=u) for f in (x**2 + 1, 3 - x**2 * y**3) for u in (0, 1)]
    for text in [*texts, *map(str.strip, texts), "X +\n 3\nY", "     2\r\no1 = X  + 1"]:
        with pytest.raises(ValueError, match="raised above the next"):
            ring(text)
    assert ring("X^2 +\n 3\n + X") == ring("X^2 + X\n + 3\n") == ring("X^2 + X + 3")


@pytest.mark.parametrize("domain", ["ZZ", "QQ", "ZZ[b]", "QQ(b)", "QQ[b,c]", "EX", "ZZ_I", "GF(7)"])
def test_what_sympy_prints_for_a_poly(domain):
    x = sympy.Symbol("X")
    ring = rs.PolynomialRing(rs.FiniteField(7), "X")
    assert ring(str(sympy.Poly(x**2 + 3 * x, x, domain=domain))) == ring("X^2 + 3*X")


@pytest.mark.parametrize(
    "domain",
    [sympy.QQ_I, sympy.ZZ_I, sympy.QQ.algebraic_field(sympy.sqrt(2)), sympy.QQ_I["b"], sympy.RR],
    ids=str,
)
def test_other_domains_of_sympy_are_refused(domain):
    with pytest.raises(TypeError, match="give ZZ, QQ"):
        rs.PolynomialRing(domain)
