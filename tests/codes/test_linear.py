"""Derived codes and subfield subcodes, against their definitions and galois."""

import itertools
import pickle

import galois
import numpy as np
import pytest

import reencode_sym.all as rs
from tests import reference
from tests.reference import labels

CODES = {
    "GRS": lambda: rs.ReedSolomonCode(rs.GF(5), 5, 2, [1, 2, 3, 4, 2]),
    "whole space": lambda: rs.ReedSolomonCode(rs.GF(3), 3, 3),
    "BCH": lambda: rs.BCHCode(rs.GF(3), 8, 4),
    "over GF(4)": lambda: rs.AlternantCode(rs.ReedSolomonCode(rs.GF(16), 6, 4), rs.GF(4)),
    "linear": lambda: rs.LinearCode(
        rs.matrix(rs.GF(2), [[0, 1, 1, 0], [0, 1, 1, 1], [0, 0, 0, 1]])
    ),
}


def words(code):
    return {tuple(labels(word)) for word in code}


@pytest.mark.parametrize("name", CODES)
def test_derived_codes(name):
    code = CODES[name]()
    F, own, q = reference.arithmetic(code.field), words(code), code.field.order()
    space, rows = list(itertools.product(range(q), repeat=code.n)), labels(code.generator_matrix())
    assert len(own) == q**code.k
    syndromes = labels(code.syndrome(code.field.from_labels(space)))
    assert own == {w for w, s in zip(space, syndromes, strict=True) if not any(s)}
    assert words(code.dual_code()) == {
        w for w in space if not any(F.sum(map(F.mul, w, r)) for r in rows)
    }
    assert words(code.punctured([0, 2])) == {(w[1], *w[3:]) for w in own}
    assert words(code.shortened([0, 2])) == {(w[1], *w[3:]) for w in own if w[0] == w[2] == 0}
    assert code.minimum_distance() == min(np.count_nonzero(w) for w in own if any(w))
    word = code.random_element(1)
    assert word in pickle.loads(pickle.dumps(code))
    assert code.encode(code.unencode(word)) == word


def test_an_alternant_code_is_the_subfield_subcode():
    F = rs.GF(9)
    supercode = rs.ReedSolomonCode(F, 6, 4, F.from_labels([1, 5, 3, 2, 7, 1]))
    inside = {w for w in itertools.product(range(3), repeat=6) if list(w) in supercode}
    assert words(rs.AlternantCode(supercode)) == inside


@pytest.mark.parametrize(("q", "text"), [(16, "X^2 + X + a^3"), (16, "X^3"), (9, "X^2 + a")])
def test_a_goppa_code_meets_its_definition(q, text):
    g = rs.GF(q)["X"](text)
    support = [x for x in rs.GF(q).from_labels(range(q)) if g(x) != 0][:11]
    inverses = [(g.ring.gen() - x).inverse_mod(g) for x in support]
    code = rs.GoppaCode(g, support)
    space = itertools.product(range(code.field.order()), repeat=code.n)
    assert words(code) == {
        w for w in space if not sum(f * c for f, c in zip(inverses, w, strict=True) if c)
    }


@pytest.mark.parametrize(("n", "d", "systematic"), [(63, 11, True), (15, 5, False)])
def test_bch_words_are_those_of_galois(n, d, systematic, rng):
    theirs = galois.BCH(n, d=d, systematic=systematic)
    ours = rs.BCHCode(rs.GF(2), n, d, alpha=rs.GF(theirs.extension_field)(theirs.alpha))
    assert ours.generator_polynomial().to_galois() == theirs.generator_poly
    assert rs.BCHCode.from_galois(theirs) == rs.LinearCode(theirs.G)
    for cut in (0, 3):
        code = rs.BCHCode.from_galois(theirs, n - cut)
        assert code.field is rs.GF(2)
        data = [rng.randrange(2) for _ in range(theirs.k - cut)]
        word = theirs.encode(data).tolist()
        assert labels(code.encode(data)) == word
        noisy = reference.corrupt(rng, word, 2, rng.sample(range(code.n), theirs.t))
        assert labels(rs.WelchBerlekamp(code).decode(noisy).data) == data


def test_a_binary_goppa_code_corrects_the_degree_of_g_in_a_simulation():
    code = rs.GoppaCode(rs.PolynomialRing(rs.GF(64))("X^5 + X^2 + 1"))
    decoders = [rs.WelchBerlekamp(code), rs.ListDecoder(code, 6)]
    result = rs.simulate(decoders, [rs.FixedErrors(5), rs.FixedErrors(6)], max_words=25)
    assert (code.k, [point.rate for point in result]) == (34, [0, 1, 0, 0])


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: rs.BCHCode(rs.GF(2), 14, 3), "n=14 is a multiple"),
        (lambda: rs.BCHCode(rs.GF(2), 1019, 3), "roots of unity"),
        (lambda: rs.AlternantCode(rs.ReedSolomonCode(rs.GF(8), 7, 3), rs.GF(4)), "does not lie in"),
        (
            lambda: rs.GoppaCode(rs.PolynomialRing(rs.GF(8))("X"), bytes(range(8))),
            r"support\[0\] is a root",
        ),
        (lambda: list(rs.ReedSolomonCode(rs.GF(256), 9, 4)), r"256\^4 codewords"),
    ],
)
def test_mistakes(build, message):
    with pytest.raises(ValueError, match=message):
        build()


def test_a_code_from_another_process_has_the_hash_of_an_equal_one(python):
    script = """if True:
        import pickle, reencode_sym.all as rs
        print(pickle.dumps([*{rs.ReedSolomonCode(rs.GF(8), 7, 3)}]).hex())
    """
    for seed in "12":  # this process may share one of them
        (code,) = pickle.loads(bytes.fromhex(python("-c", script, PYTHONHASHSEED=seed).stdout))
        assert code in {rs.ReedSolomonCode(rs.GF(8), 7, 3)}


def test_the_name_of_an_encoder_is_not_taken_for_true():
    with pytest.raises(TypeError, match="systematic must be True or False"):
        rs.ReedSolomonCode(rs.GF(7), 6, 2).generator_matrix("EvaluationVector")


def test_a_subfield_of_the_same_order_is_told_apart_by_its_modulus():
    code = rs.ReedSolomonCode(rs.GF(16), 15, 3)
    with pytest.raises(TypeError, match=r"subfield is over .* x\^4 \+ x\^3 \+ 1"):
        code.subfield_subcode(rs.GF(16, modulus="x^4 + x^3 + 1"))
