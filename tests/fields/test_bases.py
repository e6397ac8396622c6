"""Subfields, the maps between fields, and coordinates, against their definitions."""

import itertools
import math
import pickle

import numpy as np
import pytest
import sympy

from reencode_sym._support import checks
from reencode_sym.all import GF, matrix, vector

FIELDS = [
    GF(7),
    GF(64),
    GF(3**4, "g"),
    GF(256, modulus=0x11B),
    GF(9).extension("y^3 - y - a"),
    GF(4).extension("y^3 + a"),
    GF(2**24),
    GF(GF("goldilocks").order() ** 4),
]
PAIRS = [(L, K) for L in FIELDS for K, _ in L.subfields()]


@pytest.mark.slow
@pytest.mark.parametrize(("L", "K"), PAIRS, ids=str)
def test_trace_norm_and_minimal_polynomial(L, K):
    q, n = K.order(), L.degree(K)
    assert q**n == L.order()
    for x in (L.zero(), L(K.gen()), L.gen(), L.random_element(1)):
        conjugates = [x ** (q**i) for i in range(n)]
        assert x.trace(K) == sum(conjugates) == x.matrix(K).trace()
        assert x.norm(K) == math.prod(conjugates) == x.matrix(K).det()
        f = x.minpoly(K)
        assert x.trace(K).parent() is x.norm(K).parent() is f.base_ring() is K
        assert (f(x), f.degree(), f.is_monic()) == (0, len(set(conjugates)), True)
        assert x.charpoly(K) == x.matrix(K).charpoly() == x.charpoly("x", subfield=K)


@pytest.mark.parametrize(("L", "K"), PAIRS, ids=str)
def test_coordinates_and_dual_bases(L, K):
    rng, n = np.random.default_rng(0), L.degree(K)
    draws = ([L.random_element(rng) for _ in range(n)] for _ in itertools.count())
    drawn = next(b for b in draws if matrix(K, [x.list(K) for x in b]).rank() == n)
    for given in (None, drawn):
        basis, dual = given or L.basis(K), L.dual_basis(given, K)
        V, from_V, to_V = L.vector_space(K, given, map=True)
        assert V == K**n == L.vector_space(K)
        assert L.dual_basis(dual, K) == basis
        for x in (L.zero(), basis[-1], L.random_element(rng)):
            assert from_V(to_V(x)) == x == sum(c * b for c, b in zip(to_V(x), basis, strict=True))
            assert list(to_V(x)) == [(x * d).trace(K) for d in dual]


@pytest.mark.parametrize("L", FIELDS[:6], ids=str)
def test_the_subfields_are_the_fixed_fields(L):
    p, n = L.characteristic(), L.degree()
    assert [K.degree() for K, _ in L.subfields()] == [m for m in range(1, n + 1) if n % m == 0]
    for K, into in L.subfields():
        assert set(map(into, K)) == {x for x in L if x ** K.order() == x}
        assert L.subfield(K.degree()) is K
    assert L.subfield(n) is L
    assert L.subfield(1) is GF(p) is GF((p, 1))


def test_homomorphisms_are_all_there_and_compose():
    K, L, M = GF(9, modulus=10), GF(9).extension("y^2 - a"), GF(3**8)
    for A, B in ((K, GF(9)), (K, L), (L, M), (L, L)):
        maps, x, y = A.embeddings(B), A.random_element(1), A.random_element(2)
        assert len({f(A.multiplicative_generator()) for f in maps}) == A.degree()
        for f in maps:
            assert f(x * y + x) == f(x) * f(y) + f(x)
            assert f.preimage(f(x)) == x
            assert pickle.loads(pickle.dumps(f)) == f
    for f, g in itertools.product(L.embeddings(M), K.embeddings(L)):
        assert (f * g)(K.gen()) == f(g(K.gen()))
        assert f * g == K.hom([f(g(K.gen()))])
    frobenius = M.frobenius_endomorphism()
    assert [(frobenius**k).order() for k in (0, 1, -2, 4)] == [1, 8, 4, 2]
    assert L.hom([-L.gen()]) == L.frobenius_endomorphism(2)
    assert GF(4).embeddings(GF(8)) == GF(4).embeddings(GF(9)) == []


def test_no_field_is_made_for_generators_that_a_user_named():
    with pytest.raises(TypeError, match="change_ring"):
        GF(16).gen() + GF(8, "b").gen()


def test_elements_of_two_fields_meet_in_the_least_that_has_both():
    for p in (2, 3):
        x, y, L = GF(p**2).gen(), GF(p**3).gen(), GF(p**6)
        assert [x + y, x - y, x * y, x / y] == [L(x) + y, L(x) - y, L(x) * y, L(x) / y]
        assert (y + x).parent() is L


def test_an_element_has_coefficients_and_is_still_one_value():
    x = GF(27).from_integer(2 + 9)
    assert list(x) == x.list() == [2, 0, 1]
    assert GF(27)(list(x)) == x
    assert not checks.is_list(x)
    assert not sympy.utilities.iterables.iterable(x)
    assert np.array([x, x]).shape == (2,)
    assert np.array(x).shape == ()
    assert (len(vector([x, x])), matrix([[x, x]]).ncols()) == (2, 2)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda L: L.subfield(3), "degree=3; give a divisor of 4"),
        (lambda L: L.gen().trace(GF(8)), r"subfield is GF\(2\^3\)"),
        (lambda L: L.gen().norm(GF(3)), r"subfield is GF\(3\)"),
        (lambda L: L.gen().list(4), "subfield must be a field"),
        (lambda L: L.basis(GF(16, "b")), "subfield is over"),
        (lambda L: L.dual_basis([1]), "basis has length 1"),
        (lambda L: L.vector_space(GF(4), [1, L.gen() ** 5]), "dependent"),
        (lambda L: L.vector_space(map=True)[1]([1]), "v has length 1"),
        (lambda L: L.hom([L.gen() ** 3]), "no homomorphism"),
        (lambda L: L.subfield(2, map=True)[1].preimage(L.gen()), "not in the image"),
        (lambda L: L.subfield(2, map=True)[1] ** 2, "to itself"),
        (lambda L: GF((4, 2)), "must be a prime"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises((TypeError, ValueError), match=message):
        call(GF(16))
