"""Equality, constructions and recognition, against the sets of words."""

import itertools
import math
import pickle

import pytest

import reencode_sym.all as rs
from tests import reference
from tests.codes.test_invariants import golay, random_code, span
from tests.reference import labels


def words(code):
    return set(map(tuple, span(code).tolist()))


def random_grs(rng, q, n, k):
    F = rs.GF(q)
    multipliers = F.from_labels([rng.randrange(1, q) for _ in range(n)])
    return rs.ReedSolomonCode(F, F.from_labels(rng.sample(range(q), n)), k, multipliers)


def cyclic_codes(q, n):
    X = rs.PolynomialRing(rs.GF(q)).gens()[0]
    powers = [[f**i for i in range(e + 1)] for f, e in (X**n - 1).factor()]
    return [rs.CyclicCode(math.prod(some), n) for some in itertools.product(*powers)]


def test_codes_are_equal_and_nested_as_their_words_are(rng):
    F, codes = rs.GF(5), cyclic_codes(5, 4)
    codes += [rs.BCHCode(F, 4, d, b) for d in (1, 2, 3, 4) for b in (0, 1)]
    codes += [random_grs(rng, 5, 4, rng.randint(1, 4)) for _ in range(20)]
    columns = [None, [3] * 4, [1, 2, 4, 3], [1, 4, 1, 4], [1, 1, 1, 2]]
    codes += [rs.ReedSolomonCode(F, 4, k, v) for k in (1, 2, 3) for v in columns]
    codes += [random_code(rng, 5, 4, rng.randint(1, 3)) for _ in range(10)]
    codes += [rs.LinearCode(code.generator_matrix()) for code in codes[::5]]
    for (C, ours), (D, theirs) in itertools.product([(c, words(c)) for c in codes], repeat=2):
        assert (C == D, C.is_subcode(D)) == (ours == theirs, ours <= theirs)
        assert ours != theirs or hash(C) == hash(D)
    assert len(set(map(hash, codes))) == len(set(codes))


def test_long_codes_compare_at_once():
    F = rs.GF(65537)
    code, other = (rs.ReedSolomonCode(F, 65537, k) for k in (30000, 35537))
    assert code == other.dual_code()
    assert hash(code) == hash(other.dual_code())
    assert code.is_subcode(other)


def test_a_code_may_lie_in_one_over_an_extension():
    code = rs.BCHCode(rs.GF(4), 15, 5)
    assert code.is_subcode(code.supercode)
    assert not code.is_subcode(rs.BCHCode(rs.GF(4), 15, 7).supercode)
    with pytest.raises(TypeError, match=r"other is over GF\(2\^3\)"):
        code.is_subcode(rs.ReedSolomonCode(rs.GF(8), 7, 2))


FAMILIES = {
    "GRS": lambda: rs.ReedSolomonCode(rs.GF(9), 6, 3, bytes([1, 1, 5, 2, 1, 2])),
    "RS": lambda: rs.ReedSolomonCode(rs.GF(8), 7, 2),
    "BCH": lambda: rs.BCHCode(rs.GF(2), 15, 6),
    "BCH over GF(4)": lambda: rs.BCHCode(rs.GF(4), 15, 9, ascending=True),
    "Goppa": lambda: rs.GoppaCode(rs.PolynomialRing(rs.GF(16))("X^2 + X + a^3"), bytes(range(13))),
    "Golay": lambda: golay(3),
    "Hamming": lambda: rs.HammingCode(rs.GF(4), 2),
    "zero": lambda: rs.LinearCode(rs.matrix(rs.GF(3), [[0, 0, 0]])),
    "cyclic zero": lambda: rs.CyclicCode(rs.PolynomialRing(rs.GF(3))("X^4 - 1"), 4),
}


@pytest.mark.parametrize("name", FAMILIES)
def test_each_construction_on_each_family(name):
    code = FAMILIES[name]()
    F, own, rows = reference.arithmetic(code.field), words(code), labels(code.generator_matrix())
    assert words(code.extended_code()) == {(*w, F.neg(F.sum(w))) for w in own}
    assert words(code.punctured([1])) == {w[:1] + w[2:] for w in own}
    assert words(code.shortened([1])) == {w[:1] + w[2:] for w in own if not w[1]}
    assert words(code.subfield_subcode()) == {w for w in own if max(w) < F.p}
    products = [list(map(F.mul, u, v)) for u in rows for v in rows] or [[0] * code.n]
    assert code.schur_product(code) == rs.LinearCode(code.field.from_labels(products))
    assert code.dual_code().dual_code() == code
    derived = [code.extended_code(), code.punctured([1]), code.shortened([1]), code.dual_code()]
    for each in (code, *derived, code.subfield_subcode(), code.schur_product(code)):
        assert pickle.loads(pickle.dumps(each)) == each
        assert not each.cover or each.is_subcode(each.cover.code)
        assert pickle.loads(pickle.dumps(each)) == each
        word = each.random_element(0)
        assert each.encode(each.message(word)) == word
        assert not any(each.syndrome(word))
        H = labels(each.parity_check_matrix())
        assert reference.arithmetic(each.field).rank(H) == each.n - each.k


@pytest.mark.parametrize(
    ("build", "radius"),
    [
        (lambda: rs.BCHCode(rs.GF(2), 31, 9), 5),
        (lambda: rs.BCHCode(rs.GF(2), 31, 9).shortened([0, 4]), 5),
        (lambda: rs.BCHCode(rs.GF(2), 31, 9, ascending=True).punctured([0, 4]), 4),
        (lambda: rs.BCHCode(rs.GF(2), 31, 7).extended_code().punctured([3]), 3),
        (lambda: rs.BCHCode(rs.GF(2), 15, 7).dual_code(), 1),
        (lambda: rs.BCHCode(rs.GF(4), 15, 5).subfield_subcode(), 2),
        (lambda: rs.CyclicCode.with_roots(rs.GF(2), 31, [3, 9]), 2),
        (lambda: rs.ReedSolomonCode(rs.GF(8), 7, 4).extended_code(), 2),
        (lambda: rs.LinearCode(rs.ReedSolomonCode(rs.GF(13), 11, 3).generator_matrix()), 4),
    ],
)
def test_a_derived_code_keeps_its_decoder(build, radius, rng):
    code = build()
    decoder, sent = rs.WelchBerlekamp(code), labels(code.random_element(0))
    word = reference.corrupt(rng, sent, code.field.order(), rng.sample(range(code.n), radius))
    assert (decoder.radius, labels(decoder.decode_to_code(bytes(word)))) == (radius, sent)


@pytest.mark.parametrize("order", [4, 7, 9, 16, 2**31 - 1])
def test_a_reed_solomon_code_is_recognised(order, rng):
    for _ in range(40):
        n = rng.randint(1, min(order, 12))
        code = random_grs(rng, order, n, rng.randint(1, n))
        found = rs.LinearCode(code.generator_matrix()).as_reed_solomon()
        assert isinstance(found, rs.ReedSolomonCode)
        assert found.generator_matrix(True) == code.generator_matrix(True)


def test_other_codes_are_not_recognised(rng):
    """An MDS [6, 3] code is a Reed-Solomon code exactly when its square has dimension 5."""
    seen = set()
    for _ in range(400):
        code = rs.LinearCode(rs.matrix(rs.GF(11).galois.Random((3, 6), seed=rng.getrandbits(30))))
        is_mds = (code.k, code.minimum_distance()) == (3, 4)
        expected = is_mds and code.schur_product(code).k == 5
        assert (code.as_reed_solomon() is not None) == expected
        seen.add((is_mds, expected))
    assert len(seen) == 3
    assert rs.HammingCode(rs.GF(5), 2).as_reed_solomon() is None


@pytest.mark.parametrize(("q", "n"), [(2, 15), (2, 6), (3, 8), (4, 5)])
def test_a_cyclic_code_is_the_multiples_of_its_generator(q, n, rng):
    for code in cyclic_codes(q, n):
        g = code.generator_polynomial()
        message = code.field.from_labels([rng.randrange(q) for _ in range(code.k)])
        assert g.ring(code.encode(message)) == g.ring(message) * g
        assert g * code.check_polynomial() == g.ring(f"X^{n} - 1")
        assert code.encode_systematic(message)[: code.k] == message
        assert rs.LinearCode(code.generator_matrix()).raw.is_cyclic()
        assert not code.cover or code.is_subcode(code.cover.code)


def test_only_cyclic_codes_pass_for_cyclic(rng):
    for _ in range(300):
        code = random_code(rng, rng.choice([2, 3]), n := rng.randint(2, 6), rng.randint(1, n))
        own = words(code)
        assert code.raw.is_cyclic() == all(w[1:] + w[:1] in own for w in own)


@pytest.mark.parametrize(("q", "n"), [(2, 21), (2, 31), (3, 13), (4, 17), (9, 10)])
@pytest.mark.parametrize("ascending", [False, True])
def test_the_cosets_give_the_subfield_subcode(q, n, ascending):
    for d, first in itertools.product(range(1, n + 1, 3), (0, 1, 5)):
        alpha = rs.BCHCode(rs.GF(q), n, d).primitive_root()
        code = rs.BCHCode(rs.GF(q), n, d, first, alpha, ascending=ascending)
        assert code == rs.AlternantCode(code.supercode, code.field)
        assert code.k == n - len(code.defining_set())
        assert code.is_subcode(code.cover.code)


def test_a_long_bch_code():
    code = rs.BCHCode(rs.GF(2), 32767, 2631)
    assert (code.k, code.generator_polynomial().degree()) == (16412, 32767 - 16412)


@pytest.mark.parametrize(("q", "r"), [(2, 2), (2, 4), (3, 3), (4, 2), (5, 2)])
def test_a_hamming_code_is_perfect(q, r):
    code = rs.HammingCode(rs.GF(q), r)
    assert (code.n - code.k, code.minimum_distance(), code.covering_radius()) == (r, 3, 1)
    assert code.dual_code().weight_distribution()[q ** (r - 1)] == q**r - 1


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: rs.CyclicCode(rs.PolynomialRing(rs.GF(2))("X^2 + 1"), 7), "does not divide"),
        (lambda: rs.CyclicCode(rs.PolynomialRing(rs.GF(2))(0), 7), "does not divide"),
        (lambda: rs.BCHCode(rs.GF(2), 15, 3, alpha=rs.GF(16)(1)), "order below 15"),
        (lambda: rs.HammingCode(rs.GF(2), 1), "redundancy must be"),
        (lambda: rs.HammingCode(rs.GF(2), 40), "redundancy=40 needs"),
        (lambda: golay(2).schur_product(golay(2).extended_code()), "other has length 24"),
        (lambda: golay(2).subfield_subcode(rs.GF(4)), "does not lie in"),
    ],
)
def test_mistakes(build, message):
    with pytest.raises(ValueError, match=message):
        build()
