"""Calls whose meaning is SageMath's."""

import pytest
import sympy

import reencode_sym.all as rs
from reencode_sym.all import GF, binomial, block_matrix, identity_matrix, matrix, vector

F, K = GF(7), GF(49, "c")
x, (X, Y) = F["x"].gen(), F["X, Y"].gens()


def test_a_ring_of_polynomials_becomes_the_base_ring():
    f = (x**2 + 1).change_ring(F["s"])
    assert (f.parent(), f.list()) == (F["s"]["x"], [1, 0, 1])
    Q = F["x"]["y"]("x*y + 2").change_ring(K["x"])
    assert (Q.parent(), Q.list()) == (K["x"]["y"], [2, x])
    assert x.change_ring(K["x"]).parent() is K["x"]


def test_the_ring_of_a_changed_matrix_is_the_one_asked_for():
    assert matrix(F["x"], [[3]]).change_ring(K).base_ring() is K
    with pytest.raises(ValueError, match=r"give a ring of polynomials, such as GF\(7\^2\)\['x'\]"):
        matrix([[x]]).change_ring(K)
    a, large = GF(8).gen(), GF(64, "c")
    assert matrix([[a]]).change_ring(large["x"])[0, 0] == a.change_ring(large)
    assert vector(F, vector(K, [1, 5])) == vector(F, [1, 5])
    with pytest.raises(TypeError, match="same field"):
        vector(F, vector([K.gen()]))


@pytest.mark.parametrize("order", ["degrevlex", "deglex", "lex", "invlex"])
def test_polynomials_sort_in_the_order_of_their_ring(order):
    ring = rs.PolynomialRing(F, "x, y, z", order=order)
    for seed in range(10):
        Q = ring.random_element(3, seed=seed)
        assert sorted(Q.monomials(), reverse=True) == Q.monomials()
        assert max(Q.monomials()) == Q.lm()


def test_substituting_for_every_variable_leaves_the_ring():
    t = F["t"].gen()
    assert (X * Y + 1).subs(X=t, Y=t**2) == t**3 + 1
    assert (X * Y).subs(X=1, Y=2).parent() is X.parent()


def test_roots_in_an_extension():
    roots = (x**2 + 1).roots(K, False)
    assert [c**2 for c in roots] == [-1, -1]
    assert (x**2 + 1).any_root(K) in roots


def test_the_transformation_may_come_before_the_shifts():
    M = matrix([[x**3, x], [x**2 + 1, x**2]])
    for form in (M.popov_form, M.weak_popov_form):
        assert form(True) == form(transformation=True)
        assert form(False, [0, 5]) == form(shifts=[0, 5]) != form()
        assert form(True, [0, 5]) == form([0, 5], True)


def test_a_modulus_is_never_ignored():
    assert GF(16, modulus="conway") is GF(16, modulus="primitive") is GF(16)
    assert GF(7, modulus=x - 1) is F
    for modulus in ("primitive", x - 3):
        with pytest.raises(ValueError, match="always 1"):
            GF(7, modulus=modulus)


def test_a_systematic_matrix_from_blocks():
    A = matrix(F, [[1, 2, 3], [4, 5, 6]])
    assert block_matrix([[1, A]]) == identity_matrix(F, 2).augment(A)
    assert block_matrix([[A], [-1]]) == A.stack(-identity_matrix(F, 3))
    assert 2 / A[:, :2] * A[:, :2] == 2


def test_a_goppa_polynomial_goes_into_the_field_of_the_support():
    g, large = GF(2)["x"]("x^3 + x + 1"), GF(16, "b")
    codes = [rs.GoppaCode(h, iter(large)) for h in (g, g.change_ring(large))]
    assert codes[0].generator_matrix() == codes[1].generator_matrix()


def test_small_things():
    assert not (F**3).subspace([])
    assert vector(F, [1, 2]) <= vector(F, [1, 2]) < vector(F, [2, 0])
    pairs = [(n, k) for n in range(-4, 5) for k in range(5)]
    assert [binomial(*pair) for pair in pairs] == [sympy.binomial(*pair) for pair in pairs]
    assert binomial(5, -1) == 0


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: matrix([[x]]).charpoly(), "var='t'"),
        (lambda: matrix(F, [[1, 2]]).solve_left(vector(F, [1, 2, 3])), "a 1 by 2 matrix"),
        (lambda: matrix(F, [[1]])(3), "entries that are polynomials"),
        (lambda: matrix(F, [[1]]).truncate(1), "entries that are polynomials"),
        (lambda: list(F**30), "listing this space"),
    ],
)
def test_errors_name_their_cause(call, message):
    with pytest.raises((TypeError, ValueError), match=message):
        call()


def test_a_matrix_takes_a_scalar_factor():
    assert matrix([[X]]) @ 2 == matrix([[2 * X]])


def test_what_a_code_returns():
    field = GF(8)
    code = rs.ReedSolomonCode(field["x"], 7, 2)
    message = field["x"]([field.gen(), 1])
    word = code.encode(message)
    found = rs.WelchBerlekamp(code).decode_to_message(word + vector(field, 7, {3: 1}))
    assert (found.parent(), found.list(), code.ring) == (field["x"], message.list(), field["x, y"])
    assert (type(word), type(code.generator_matrix())) == (rs.Vector, rs.Matrix)
    assert code.minimum_distance() == 6
    assert word.to_galois() in code
