"""Reed-Muller codes against their definition, and their lists against brute force."""

import itertools
import pickle

import numpy as np
import pytest

from reencode_sym.all import (
    GF,
    DecodingError,
    FixedErrors,
    GuruswamiSudan,
    InformationSetDecoder,
    LinearCode,
    ListDecoder,
    ReedMullerCode,
    WelchBerlekamp,
    matrix,
    prod,
)

SIZES = [(2, 1), (2, 4), (3, 1), (3, 3), (4, 2), (5, 2), (9, 2)]


@pytest.mark.parametrize(("q", "m"), SIZES)
def test_the_words_are_the_values_of_the_polynomials(q, m):
    F = GF(q)
    axis = list(F) if F.degree() == 1 else [F(0), *(F.gen() ** i for i in range(1, q))]
    points = [point[::-1] for point in itertools.product(axis, repeat=m)]
    every = sorted(itertools.product(range(q), repeat=m), key=lambda u: (-sum(u), u), reverse=True)
    rows = [[prod(x**e for x, e in zip(p, u, strict=True)) for p in points] for u in every]
    for order in range(m * (q - 1) + 1):
        R = ReedMullerCode(F, order, m)
        plain = LinearCode(G := matrix(F, rows[: sum(sum(u) <= order for u in every)]))
        assert R.points() == points
        assert R.generator_matrix() == G
        assert (R.k, R.information_set()) == (plain.k, plain.information_set())
        assert R.systematic_generator_matrix() == plain.generator_matrix()
        assert R.dual_code() == plain.dual_code() == LinearCode(R.parity_check_matrix())
        assert R.is_subcode(R.cover.code)
        assert R.cover.code.k == R.n - R.minimum_distance() + 1
        if q ** min(R.k, R.n - R.k) < 10**5:
            assert R.minimum_distance() == plain.minimum_distance()
        f = R.message(word := R.random_element(order))
        assert list(word) == [f(*point) for point in points]
        assert R.encode(f) == word


def test_a_power_past_the_order_of_the_field_is_the_function_that_it_gives():
    R = ReedMullerCode(GF(3), 4, 3)
    assert R.encode("x0^3 - x0 + x1^4") == R.encode("x1^2")
    with pytest.raises(ValueError, match="message has total degree 5"):
        R.encode("x0^5")
    u, v, _ = (ring := GF(3)["u, v, w"]).gens()
    encoder = R.encoder("EvaluationPolynomial", ring)
    assert encoder.unencode(R.encode("x0*x1")) == u * v
    assert encoder(u * v) == pickle.loads(pickle.dumps(R)).encode("x0*x1")


def test_a_huge_code_has_its_parameters_and_refuses_its_words():
    R = ReedMullerCode(GF(2), 20, 41)
    assert (R.n, R.k, R.minimum_distance()) == (2**41, 2**40, 2**21)
    for call in (R.generator_matrix, R.points, lambda: R.encode("x0"), lambda: WelchBerlekamp(R)):
        with pytest.raises(ValueError, match="the limit is"):
            call()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("q", "order", "m", "radius"),
    [(2, 1, 4, 5), (2, 1, 5, 11), (2, 2, 5, 4), (3, 1, 3, 13), (3, 2, 3, 5), (4, 1, 2, 7)],
)
def test_lists_are_those_of_brute_force(q, order, m, radius):
    R, rng = ReedMullerCode(GF(q), order, m), np.random.default_rng(radius)
    messages = np.array(list(itertools.product(range(q), repeat=R.k)))
    table = (R.field.from_labels(messages) * R.generator_matrix()).labels()
    decoders = [GuruswamiSudan(R, radius, reencoding=name) for name in ("none", "revisited")]
    for _ in range(5):
        word = table[rng.integers(len(table), size=2)][rng.integers(2, size=R.n), np.arange(R.n)]
        expected = sorted(table[(table != word).sum(axis=1) <= radius].tolist())
        for decoder in (*decoders, ListDecoder(R, radius)):
            found = decoder.decode_to_code(R.field.from_labels(word))
            assert [c.labels().tolist() for c in found] == expected


@pytest.mark.parametrize(("q", "order", "m"), [(2, 2, 8), (3, 2, 4), (4, 3, 3), (7, 3, 1)])
def test_half_the_distance_is_corrected_beside_erasures(q, order, m):
    R, rng = ReedMullerCode(GF(q), order, m), np.random.default_rng(m)
    for erased, reencoding in itertools.product((0, 3), ("none", "revisited")):
        errors, sent = (R.minimum_distance() - 1 - erased) // 2, R.random_element(rng)
        received = FixedErrors(errors, erased).transmit(R, sent, rng)
        decoder = WelchBerlekamp(R, reencoding=reencoding)
        assert decoder.decode_to_message(received.word, received.erasures) == R.message(sent)


def test_a_binary_word_of_the_supercode_need_not_be_a_codeword():
    R = ReedMullerCode(GF(2), 2, 6)
    word = next(c for c in R.cover.code.subfield_subcode().basis() if c not in R)
    assert GuruswamiSudan(R, 7).decode_to_code(word) == []
    with pytest.raises(DecodingError):
        WelchBerlekamp(R).decode_to_code(word)


@pytest.mark.parametrize("radius", [37, 38])
def test_a_refusal_names_the_largest_radius_that_works(radius):
    R = ReedMullerCode(GF(2), 2, 8)
    with pytest.raises(ValueError, match="the largest radius that fits is 36"):
        GuruswamiSudan(R, radius)
    assert GuruswamiSudan(R, 36).radius == 36


def test_codes_too_long_for_words_compare_and_refuse():
    low, high = (ReedMullerCode(GF(2), order, 40) for order in (3, 4))
    assert low == pickle.loads(pickle.dumps(low)) != high
    assert (low.is_subcode(high), high.is_subcode(low)) == (True, False)
    for needs_a_word in low.zero, lambda: InformationSetDecoder(low, 1):
        with pytest.raises(ValueError, match="a word of this code needs"):
            needs_a_word()
