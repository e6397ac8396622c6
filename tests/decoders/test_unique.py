import itertools
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import reencode_sym.all as rs
from tests import reference
from tests.cases import INTERPOLATORS, REENCODINGS, all_fields
from tests.decoders.batches import outcomes
from tests.reference import labels

TINY = [
    rs.ReedSolomonCode(rs.GF(2), 2, 1),
    rs.ReedSolomonCode(rs.GF(3), 3, 1),
    rs.ReedSolomonCode(rs.GF(3), 3, 3),
    rs.ReedSolomonCode(rs.GF(4), 4, 1),
    rs.ReedSolomonCode(rs.GF(4), 4, 2, bytes([1, 2, 3, 2])),
    rs.ReedSolomonCode(rs.GF(5), [0, 3, 1, 2], 2, [4, 2, 3, 1]),
    rs.ReedSolomonCode(rs.GF(5), 4, 3),
]


def own(problem):
    """A user's interpolator, whose solution is not the least when there is room."""
    S = rs.koetter(problem)
    larger = S * problem.ring("X + 1")
    return larger if problem.is_solution(larger) else S


def check_every_word(decoder, erasures=()):
    code = decoder.code
    words = list(itertools.product(range(code.field.order()), repeat=code.n))
    batch = decoder.decode_many(code.field.from_labels(np.array(words)), erasures)
    radius = (code.n - len(erasures) - code.k) // 2
    for word, ok, codeword in zip(words, batch.ok, outcomes(batch), strict=True):
        assert ([codeword] if ok else []) == reference.nearby(code, word, radius, erasures)


@pytest.mark.parametrize("code", TINY, ids=str)
@pytest.mark.parametrize("interpolator", [*INTERPOLATORS, own])
@pytest.mark.parametrize("reencoding", REENCODINGS[:3])
def test_every_word_of_tiny_codes(code, interpolator, reencoding):
    check_every_word(rs.WelchBerlekamp(code, interpolator=interpolator, reencoding=reencoding))


@pytest.mark.parametrize("k", [1, 2, 3])
@pytest.mark.parametrize("reencoding", REENCODINGS)
def test_every_word_with_erasures(k, reencoding):
    code = rs.ReedSolomonCode(rs.GF(5), 5, k, [1, 2, 3, 4, 2])
    decoder = rs.WelchBerlekamp(code, reencoding=reencoding, positions=range(4, 4 - k, -1))
    for erasures in [(), (0,), (4, 1), tuple(range(5 - k))]:
        check_every_word(decoder, erasures)


@all_fields
@pytest.mark.parametrize("reencoding", REENCODINGS[:3])
def test_errors_and_erasures_up_to_the_radius(field, reencoding, rng):
    q = field.order()
    for interpolator in INTERPOLATORS:
        n = min(q, 70 if q < 2**17 else 12)
        k = rng.randint(1, n)
        multipliers = field.from_labels([rng.randrange(1, q) for _ in range(n)])
        support = field.from_labels(reference.distinct(rng, q, n))
        code = rs.ReedSolomonCode(field, support, k, multipliers)
        decoder = rs.WelchBerlekamp(
            code,
            interpolator=interpolator,
            reencoding=reencoding,
            positions=rng.sample(range(n), k),
        )
        for erased in (0, rng.randint(0, n - k), n - k):
            for errors in (0, (n - k - erased) // 2):
                sent, _ = reference.noisy(rng, code, 0)
                places = rng.sample(range(n), erased + errors)
                word = field.from_labels(reference.corrupt(rng, sent, q, places))
                found = decoder.decode(word, erasures=places[:erased])
                assert labels(found.codeword) == sent
                assert found.error_positions == tuple(sorted(places[erased:]))
                message = code.message(field.from_labels(sent))
                assert decoder.decode_to_message(word, places[:erased]) == message


@pytest.mark.parametrize("interpolator", ["auto", own])
@pytest.mark.parametrize("reencoding", REENCODINGS)
def test_failures_that_other_libraries_have_missed(interpolator, reencoding, rng):
    options = {"interpolator": interpolator, "reencoding": reencoding}
    field = rs.GF(13)
    for k in (5, 6):
        code = rs.ReedSolomonCode(field, 12, k)
        decoder = rs.WelchBerlekamp(code, **options)
        quotient_of_degree_k = rs.ReedSolomonCode(field, 12, k + 1).encode([1] * (k + 1))
        with pytest.raises(rs.DecodingError, match="no codeword"):
            decoder.decode_to_message(quotient_of_degree_k)
        with pytest.raises(rs.DecodingError, match=f"at most n - k = {12 - k}"):
            decoder.decode_to_code([0] * 12, erasures=range(13 - k))
    odd = rs.WelchBerlekamp(rs.ReedSolomonCode(field, 12, 5), **options)
    for _ in range(30):  # with n - k odd, no codeword is within t of a word with t + 1 errors
        with pytest.raises(rs.DecodingError):
            odd.decode_to_code(reference.noisy(rng, odd.code, 4)[1])


def test_batches_with_erasures_of_their_own(rng):
    code = rs.ReedSolomonCode(rs.GF(16), 15, 9)
    sent, words = zip(*(reference.noisy(rng, code, 1) for _ in range(4)), strict=True)
    words = [list(code.field.from_labels(word)) for word in words]
    words[1][0] = words[3][0] = None
    batch = rs.WelchBerlekamp(code).decode_many(words, [[], [3, 4], None, range(1, 7)])
    assert batch.ok.tolist() == [True, True, True, False]
    assert outcomes(batch)[:3] == list(sent[:3])
    assert rs.WelchBerlekamp(code).decode_many([]).codewords.labels().shape == (0, 15)


def test_threads(rng):
    code = rs.ReedSolomonCode(rs.GF(256), 255, 223)
    decoder = rs.WelchBerlekamp(code)
    sent, words = zip(*(reference.noisy(rng, code, 15) for _ in range(60)), strict=True)
    words = list(map(code.field.from_labels, words))
    assert labels(decoder.decode_many(words * 40, n_jobs=-1).codewords) == list(sent) * 40
    with ThreadPoolExecutor(4) as pool:
        found = pool.map(decoder.decode_to_code, words * 5, ([i % 20] for i in range(300)))
        assert list(map(labels, found)) == list(sent) * 5


def test_a_long_code(rng):
    F = rs.GF(2**16)
    code = rs.ReedSolomonCode(F, 65535, 65023)
    data = F.from_labels(np.random.default_rng(0).integers(2**16, size=code.k))
    sent = code.encode_systematic(data)
    word = reference.corrupt(rng, labels(sent), 2**16, rng.sample(range(code.n), 256))
    assert rs.WelchBerlekamp(code).decode_to_code(F.from_labels(word)) == sent


def test_counted_multiplications_follow_the_algorithms(rng):
    code = rs.ReedSolomonCode(rs.GF(256), 200, 160)
    words = [bytes(reference.noisy(rng, code, 20)[1]) for _ in range(2)]

    def count(interpolator, reencoding, words):
        decoder = rs.WelchBerlekamp(code, interpolator=interpolator, reencoding=reencoding)
        return decoder.count_multiplications(words)

    assert count("linear", "none", words[:1]) == pytest.approx(200**3 / 3, rel=0.05)
    assert count("koetter", "none", words[:1]) == pytest.approx(1.75 * 200**2, rel=0.1)
    assert count("koetter", "revisited", words) == sum(
        count("koetter", "revisited", [w]) for w in words
    )


@pytest.mark.parametrize("order", [16, 13, 27, "bn254"])
def test_each_word_of_a_batch_has_its_own_erasures(order, rng):
    F = rs.GF(order)
    multipliers = F.from_labels([rng.randrange(1, F.order()) for _ in range(12)])
    code = rs.ReedSolomonCode(F, 12, 4, multipliers)
    words, erasures = [], []
    for _ in range(150):
        words.append(F.from_labels(reference.noisy(rng, code, rng.randrange(7))[1]))
        erasures.append(rng.sample(range(12), rng.randrange(11)))
    fused, apart = (
        rs.WelchBerlekamp(code, reencoding=name).decode_many(words, erasures, n_jobs=2)
        for name in ("auto", "none")
    )
    assert 20 < fused.ok.sum() < 130
    assert outcomes(fused) == outcomes(apart)


@pytest.mark.parametrize("order", [2**16, "babybear"])
@pytest.mark.parametrize("shuffled", [False, True])
def test_a_code_long_enough_for_the_fast_algorithms(order, shuffled, rng):
    F, n = rs.GF(order), 20_000 if order == 2**16 else 6000
    support = F.from_labels(rng.sample(range(2**16), n)) if shuffled else n
    code = rs.ReedSolomonCode(F, support, n // 2)
    decoder = rs.WelchBerlekamp(code)
    sent, word = reference.noisy(rng, code, decoder.radius - 1)
    assert decoder.interpolator == "alekhnovich"
    assert labels(decoder.decode_to_code(F.from_labels(word), [0, 7])) == sent
