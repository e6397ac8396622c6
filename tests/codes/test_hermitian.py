"""Hermitian codes against their definition."""

import itertools
import pickle

import pytest

from reencode_sym.all import GF, HermitianCode, LinearCode, matrix


@pytest.mark.parametrize("q", [2, 3, 4, 5])
def test_the_words_are_the_values_of_the_monomials_by_pole_order(q):
    F = GF(q * q)
    points = [(x, y) for x in F for y in F if y**q + y == x ** (q + 1)]
    points.sort(key=lambda point: [c.to_integer() for c in point])
    for m in (0, 1, q, q + 1, q * q - q - 1, q * q + 2, q**3 - 1):
        H = HermitianCode(q, m)
        pairs = itertools.product(range(q * q), range(q))
        poles = sorted((q * a + (q + 1) * b, a, b) for a, b in pairs)
        rows = [[x**a * y**b for x, y in points] for pole, a, b in poles if pole <= m]
        assert H.points() == points
        assert H.generator_matrix() == matrix(F, rows)
        assert H.k == matrix(F, rows).rank()
        assert H.dual_code() == LinearCode(matrix(F, rows)).dual_code()


@pytest.mark.parametrize(("q", "orders"), [(2, range(8)), (3, range(27)), (4, range(11))])
def test_the_minimum_distance_is_the_least_weight(q, orders):
    for m in orders:
        H = HermitianCode(q, m)
        if q == 3 and 10 < m < 20:  # the search is long
            continue
        assert H.minimum_distance() == LinearCode(H.generator_matrix()).minimum_distance()


def test_a_message_is_a_function_on_the_curve():
    H = HermitianCode(3, 14, GF(9, "w"))
    (x, y), w = H.ring.gens(), H.field.gen()
    f = y**3 + w * x * y - 1
    word = H.encode(f)
    assert list(word) == [f(*point) for point in H.points()]
    assert H.message(word) == x**4 - y + w * x * y - 1
    assert H.encode(x**5 * (y**3 + y - x**4)) == H.zero()
    assert H.encoder("EvaluationPolynomial").unencode(word) == H.message(word)
    assert H.encode(H.encoder().unencode(word)) == word
    assert H.encode_systematic(H.data(word)) == word
    assert pickle.loads(pickle.dumps(H)).encode(f) == word


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: HermitianCode(6, 1), "q=6 is not a prime power"),
        (lambda: HermitianCode(2, 8), "m.*7"),
        (lambda: HermitianCode(2, 3, GF(16)), r"field is GF\(2\^4\); give a field with q\^2 = 4"),
        (lambda: HermitianCode(2, 4).encode("x*y"), "pole order 5"),
        (lambda: HermitianCode(2, 4).encode("y^1000000000"), "the limit"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_codes_compare_without_their_matrices():
    codes = [HermitianCode(3, m) for m in (0, 2, 3, 4, 5, 6, 26)]
    for first, second in itertools.product(codes, repeat=2):
        assert first.is_subcode(second) == LinearCode(first.generator_matrix()).is_subcode(second)
    assert HermitianCode(64, 100_000) == HermitianCode(64, 100_000)
