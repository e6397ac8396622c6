"""The rank metric, its channel and Gabidulin codes, against their definitions."""

import collections
import itertools
import pickle

import numpy as np
import pytest

import reencode_sym.all as rs
from reencode_sym.all import GF, RankErrors, channels, codes, vector

# The order of the field, the exponent of the twist, n and k.
TINY = [(8, 1, 3, 1), (8, 2, 3, 2), (27, 1, 3, 1), (16, 2, 2, 1), (16, 3, 3, 2), (9, 1, 2, 2)]
tiny = pytest.mark.parametrize(("order", "e", "n", "k"), [*TINY, (8, 1, 2, 0), (5, 0, 1, 1)])


def gabidulin(order, e, n, k, rng):
    F = GF(order)
    twist = F.frobenius_endomorphism(e)
    while True:
        points = vector(F, [F.random_element(rng.randrange(2**32)) for _ in range(n)])
        if codes.to_matrix_representation(points, twist.fixed_field()[0]).rank() == n:
            return codes.GabidulinCode(F, n, k, None, twist, points)


def rank(word, small):
    """Count the span of the symbols."""
    span = {0 * word[0]}
    for x in word:
        span = span if x in span else {y + c * x for y in span for c in small}
    return next(r for r in itertools.count() if small.order() ** r == len(span))


@pytest.mark.parametrize(("order", "q"), [(16, 2), (64, 4), (27, 3), (81, 9), (7, 7)])
def test_rank_and_the_matrix_of_a_word(order, q, rng):
    F, small = GF(order), GF(q)
    basis = [x * F.multiplicative_generator() for x in F.basis(small)][::-1]
    for n in [1, 2, 3, 3, 5, 5]:
        v, w = (vector(F, rng.choices(F.list(), k=n)) for _ in range(2))
        M = codes.to_matrix_representation(v, small, basis)
        assert codes.rank_weight(v, small) == rank(v, small) == M.rank()
        assert codes.rank_distance(v, w, small) == rank(v - w, small)
        assert vector(F, basis) * M == v == codes.from_matrix_representation(M, F, basis)


@tiny
def test_invariants_count_rank(order, e, n, k, rng):
    code = gabidulin(order, e, n, k, rng)
    ranks = collections.Counter(rank(c, code.sub_field()) for c in code)
    assert code.weight_distribution() == [ranks[r] for r in range(n + 1)]
    assert code.minimum_distance() == min(ranks.keys() - {0}, default=n + 1)
    far = vector(
        code.field, (code.ring.gen() ** k).multi_point_evaluation(code.evaluation_points())
    )
    assert code.covering_radius() == min(rank(far - c, code.sub_field()) for c in code)


@tiny
def test_derived_codes_have_the_words_that_they_would_in_any_metric(order, e, n, k, rng):
    code = gabidulin(order, e, n, k, rng)
    plain = rs.LinearCode(code.generator_matrix())
    pairs = [(code.dual_code(), plain.dual_code()), (pickle.loads(pickle.dumps(code)), plain)]
    for name, size in itertools.product(["punctured", "shortened"], range(n)):
        positions = rng.sample(range(n), size)
        pairs.append((getattr(code, name)(positions), getattr(plain, name)(positions)))
    for ours, theirs in pairs:
        assert ours == theirs
        assert ours.rank_weight_of_vector(ours.evaluation_points()) == ours.n
        assert ours.twisting_homomorphism() == code.twisting_homomorphism()
    assert code.parity_check_matrix() == code.dual_code().generator_matrix()
    assert code.parity_evaluation_points()[0] == 1


@pytest.mark.parametrize(("order", "e", "n", "k"), TINY)
def test_encoders(order, e, n, k, rng):
    code = gabidulin(order, e, n, k, rng)
    f, q = code.ring.random_element(k - 1, seed=1), code.field.characteristic() ** e
    word = code.encode(f)
    assert list(word) == [
        sum(f[i] * g ** (q**i) for i in range(k)) for g in code.evaluation_points()
    ]
    assert code.encoder("VectorEvaluation")(f.list()) == word == code.encode(str(f))
    assert code.encode_systematic(word[:k]) == word == code.encoder("Systematic")(word[:k])
    encoder = code.encoder("PolynomialEvaluation")
    assert encoder.unencode(word) == f == code.message(word)
    assert code.vector_form_of_matrix(encoder.encode(f, "matrix")) == word


def test_the_channel_is_uniform_on_the_errors_of_its_rank():
    F, words = GF(4), 1800
    for r, count in (1, 21), (2, 42):
        code = rs.LinearCode(rs.matrix(F, 1, 3))
        sent = rs.matrix(F, words, 3)
        errors = RankErrors(r).disturb(code, sent, np.random.default_rng(r))
        seen = collections.Counter(map(tuple, errors))
        assert {rank(word, GF(2)) for word in seen} == {r}
        assert len(seen) == count
        mean = words / count
        assert sum((times - mean) ** 2 / mean for times in seen.values()) < 2 * count


def test_the_channels_count_over_the_subfield():
    code = codes.GabidulinCode(GF(81), 2, 1, GF(9))
    ranged = channels.StaticRankErrorChannel(code.ambient_space(), (1, 2), GF(9))
    assert {rank(ranged(code.zero(), seed), GF(9)) for seed in range(20)} == {1, 2}
    for seed in range(10):
        assert rank(RankErrors(2).transmit(code, code.zero(), seed).word, GF(9)) == 2
    with pytest.raises(ValueError, match="above 2 over"):
        RankErrors(3).transmit(code, code.zero())


def test_refusals_name_the_remedy():
    F = GF(64)
    a, code, twist = F.gen(), codes.GabidulinCode(F, 4, 2), F.frobenius_endomorphism(2)
    attempts = {
        "give at most 3": lambda: codes.GabidulinCode(F, 4, 2, subfield=GF(4)),
        "does not lie in": lambda: codes.GabidulinCode(F, 1, 1, GF(16)),
        "leave out one": lambda: codes.GabidulinCode(F, 2, 1, GF(8), twist),
        "give independent": lambda: codes.GabidulinCode(F, 2, 1, GF(4), None, [a, a**22]),
        "degree below k = 2": lambda: code.encode("x^2"),
        "skew polynomials": lambda: code.encode(F["x"].gen()),
        "mixes": lambda: code.encode(F["x", twist].gen()),
        "LinearCode.*extended_code": code.extended_code,
        "LinearCode.*subfield_subcode": code.subfield_subcode,
        "LinearCode.*schur_product": lambda: code.schur_product(code),
        "must be a vector": lambda: codes.rank_weight([a, a]),
        "give 6": lambda: code.vector_form_of_matrix([[1, 0]]),
    }
    for message, attempt in attempts.items():
        with pytest.raises((TypeError, ValueError), match=message):
            attempt()


def test_what_counts_positions_or_commutes_is_refused():
    code = codes.GabidulinCode(GF(8), 3, 1)
    x, zero = code.ring.gen(), code.zero()
    for attempt in (rs.largest_list, rs.worst_line, rs.InterleavedCode):
        with pytest.raises(TypeError, match="counts positions"):
            attempt(code, 1)
    with pytest.raises(TypeError, match="counts positions"):
        rs.Line(code, zero, zero, 1)
    for attempt in (lambda: rs.matrix([[x]]), lambda: x * zero, lambda: zero * x):
        with pytest.raises(TypeError, match="must commute"):
            attempt()
    with pytest.raises(TypeError, match="must commute"):
        rs.zero_matrix(code.ring, 2)
