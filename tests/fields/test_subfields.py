"""A subfield lies in its extensions, in one way."""

import itertools

import galois
import pytest
import sympy

from reencode_sym.all import GF, PolynomialRing, ReedSolomonCode, matrix, vector

GOLDILOCKS = GF("goldilocks").order()
AES = GF(256, modulus=0x11B)
CHAINS = {
    "conway": [GF(4), GF(16), GF(2**8), GF(2**16)],
    "named": [GF(9, "w"), GF(81, "b"), GF(3**12)],
    "own moduli": [GF(16, modulus=31), AES, GF(2**16, modulus=0x1100B)],
    "odd moduli": [GF(9, modulus=10), GF(81), GF(3**8)],
    "no conway": [GF(4), GF(2**8), GF(2**16), GF(2**128)],
    "two routes": [GF(2**2), GF(2**8), GF(2**26), GF(2**104)],
    "above 65536": [GF(65537**m) for m in (2, 4, 8)],
    "large prime": [GF(GOLDILOCKS**m) for m in (2, 3, 4, 6, 12)],
}


@pytest.mark.slow
@pytest.mark.parametrize("fields", CHAINS.values(), ids=CHAINS)
def test_embeddings_are_homomorphisms_that_compose(fields):
    pairs = [(K, L) for K, L in itertools.combinations(fields, 2) if L.degree() % K.degree() == 0]
    for K, L in pairs:
        x, y = K.random_element(1), K.gen()
        assert L(x * y + y) == L(x) * L(y) + L(y) == x * y + L(y)
        assert (K(L(x)), hash(L(x)), hash(L(y))) == (x, hash(x), hash(y))
        assert L(y) in K
        assert L.gen() not in K
        for M in (M for middle, M in pairs if middle is L):
            assert M(L(y)).to_integer() == M(y).to_integer() == y.change_ring(M).to_integer()


@pytest.mark.parametrize(("small", "large"), [(4, 16), (8, 64), (9, 81), (16, 64), (4, 8)])
def test_membership_and_equality_follow_the_definition(small, large):
    K, L = GF(small), GF(large)
    assert [x for x in L if x in K] == [x for x in L if x**small == x]
    shared = set(K) & set(L)
    assert len(shared) == sum(x**small == x for x in L) == sum(x == y for x in K for y in L)


def test_polynomials_words_and_codes_meet_in_the_larger_field():
    K, L = GF(4, "w"), GF(16)
    w, a, x = K.gen(), L.gen(), K["x"].gen()
    assert (x + w)(a) == a + a**5
    assert (x + w) * (x + a) == L["x"]([a**6, a + a**5, 1])
    assert {x + w} == {L["x"]([a**5, 1])}
    assert K["x"](L["x"]([a**5, 1])).parent() is K["x"]
    assert {vector([w, 1])} == {vector([a**5, 1])}
    assert matrix([[w, a]]) * vector(K, [w, 0]) == vector([a**10])
    assert ReedSolomonCode(L, 5, 1).encode(vector([w])) == vector([w] * 5)
    assert vector(L, galois.GF(4)([2, 3])) == vector([a**5, a**10])
    with pytest.raises(TypeError, match=r"entries is over GF\(2\^4\), not GF\(2\^2\)"):
        vector(K, vector([a]))


@pytest.mark.parametrize("other", [GF(256, "b"), AES])
def test_equality_raises_where_it_depends_on_a_choice(other):
    a, b = GF(256).gen(), other.gen()
    for ask in (
        lambda: a == b,
        lambda: b in GF(256),
        lambda: vector([a]) != vector([b]),
        lambda: GF(256)["x"]([a, 1]) == other["x"]([b, 1]),
    ):
        with pytest.raises(TypeError, match="change_ring"):
            ask()
    assert a**0 == b**0
    assert b.change_ring(GF(256)).minpoly() == b.minpoly()


def test_a_word_is_not_compared_with_data():
    word = vector(GF(256), b"hi")
    for data in (b"hi", word.labels(), word.to_galois()):
        with pytest.raises(TypeError, match=r"compare it with bytes\(v\)"):
            assert word == data
    assert word[0] == word.to_galois()[0]


@pytest.mark.parametrize("base", [GF(7), sympy.ZZ, sympy.QQ], ids=str)
def test_variables_are_matched_by_name_over_every_base(base):
    x, y = PolynomialRing(base, "x, y").gens()
    alone, beside_z = PolynomialRing(base, "y").gen(), PolynomialRing(base, "y, z").gen()
    assert alone == y == beside_z != x
    assert len({alone, y, beside_z}) == 1
    assert alone + x == x + y
    with pytest.raises(TypeError, match="neither that ring"):
        PolynomialRing(base, "x").gen() + alone


def test_a_fraction_is_the_same_however_its_sign_is_written():
    b = sympy.Symbol("b")
    X = PolynomialRing(sympy.QQ.frac_field(b), "X").gen()
    assert len({X + 1 / (1 - b), X - 1 / (b - 1), (X + 1 / (1 - b)) * 1}) == 1


def test_elements_of_two_extensions_have_no_order():
    with pytest.raises(TypeError, match="one field"):
        sorted([GF(16).gen(), GF(256).gen()])
    assert GF(2)(1) < GF(256).gen()


def test_entries_find_their_common_field_in_any_order():
    for entries in itertools.permutations(GF(q).gen() for q in (4, 8, 64)):
        assert vector(entries).base_ring() is GF(64)
