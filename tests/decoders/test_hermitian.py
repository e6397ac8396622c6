"""The decoders of Hermitian codes against brute force."""

import functools
import itertools
import pickle

import numpy as np
import pytest

from reencode_sym.all import (
    DecodingError,
    FixedErrors,
    GuruswamiSudan,
    HermitianCode,
    InterpolationError,
    ListDecoder,
    WelchBerlekamp,
    koetter,
)

METHODS = ["none", "original", "revisited"]


@functools.cache
def every_codeword(q, m):
    H = HermitianCode(q, m)
    messages = np.array(list(itertools.product(range(q * q), repeat=H.k)))
    return H, (H.field.from_labels(messages) * H.generator_matrix()).labels()


def between_codewords(H, table, rng):
    """Each symbol is from one of three codewords, so that lists are often long."""
    three = table[rng.integers(len(table), size=3)]
    choice = rng.choice(3, H.n, p=rng.dirichlet([6, 6, 1]))
    return three[choice, np.arange(H.n)]


def by_brute_force(table, word, radius, erased=()):
    wrong = np.delete(table != word, list(erased), axis=1).sum(axis=1)
    return sorted(table[wrong <= radius].tolist())


@pytest.mark.slow
@pytest.mark.parametrize("reencoding", METHODS)
@pytest.mark.parametrize(
    ("q", "m", "radius"),
    [(2, 0, 6), (2, 2, 3), (2, 4, 2), (2, 5, 1), (3, 3, 17), (3, 6, 13), (3, 8, 11), (4, 8, 37)],
)
def test_lists_are_those_of_brute_force(q, m, radius, reencoding):
    (H, table), rng = every_codeword(q, m), np.random.default_rng(m)
    decoder = GuruswamiSudan(H, radius, reencoding=reencoding)
    words = np.array([between_codewords(H, table, rng) for _ in range(8)])
    expected = [by_brute_force(table, word, radius) for word in words]
    lists = decoder.decode_many(H.field.from_labels(words)).codewords
    assert [[c.labels().tolist() for c in found] for found in lists] == expected
    assert any(expected)
    steps = decoder.explain(H.field.from_labels(words[0]))
    assert [H.encode(f) for f in steps["messages"]] == lists[0]


@pytest.mark.slow
@pytest.mark.parametrize(("q", "m", "radius", "count"), [(2, 3, 1, 3), (3, 8, 8, 4), (3, 4, 11, 6)])
def test_lists_with_erasures_are_those_of_brute_force(q, m, radius, count):
    (H, table), rng = every_codeword(q, m), np.random.default_rng(m)
    decoders = [GuruswamiSudan(H, radius, reencoding=name) for name in METHODS]
    for _ in range(6):
        word, erased = between_codewords(H, table, rng), rng.permutation(H.n)[:count].tolist()
        for decoder in (*decoders, ListDecoder(H, radius)):
            found = decoder.decode_to_code(H.field.from_labels(word), erased)
            assert [c.labels().tolist() for c in found] == by_brute_force(
                table, word, radius, erased
            )


@pytest.mark.parametrize("reencoding", METHODS)
@pytest.mark.parametrize(("q", "m"), [(2, 0), (2, 1), (2, 3), (2, 5), (2, 7)])
def test_every_coset_of_a_short_code_is_decoded_or_refused(q, m, reencoding):
    H, table = every_codeword(q, m)
    decoder, rng = WelchBerlekamp(H, reencoding=reencoding), np.random.default_rng(0)
    patterns = np.array(list(itertools.product(range(4), repeat=8)))
    errors = patterns[(patterns != 0).sum(axis=1) <= decoder.radius + 1]
    errors = errors[rng.permutation(len(errors))[:400]]
    words = errors ^ table[rng.integers(len(table), size=len(errors))]
    found = decoder.decode_many(H.field.from_labels(words)).codewords
    for word, c in zip(words, found, strict=True):
        listed = [] if c is None else [c.labels().tolist()]
        assert listed == by_brute_force(table, word, (7 - m) // 2)


@pytest.mark.parametrize("reencoding", METHODS)
@pytest.mark.parametrize(
    ("q", "m"), [(3, 2), (3, 12), (3, 20), (4, 15), (4, 53), (4, 57), (5, 60), (8, 191)]
)
def test_half_the_designed_distance_is_corrected_and_votes_alone_do_it(q, m, reencoding):
    H, rng = HermitianCode(q, m), np.random.default_rng(q + m)
    decoder = WelchBerlekamp(H, reencoding=reencoding)
    assert decoder.radius == (H.designed_distance() - 1) // 2
    for erased in (0, 0, 1, 2, H.n - m - 1):
        sent = H.random_element(rng)
        received = FixedErrors(decoder.decoding_radius(erased), erased).transmit(H, sent, rng)
        assert decoder.decode_to_code(received.word, received.erasures) == sent
        _, elected = decoder._method(received.erasures).elected(H.read("y", received.word)[None])
        assert list(H.domain.wrap(elected)) == [sent]


def test_votes_decode_where_the_least_solution_has_no_root():
    H, rng = HermitianCode(4, 57), np.random.default_rng(1)
    decoder, voted = WelchBerlekamp(H), 0
    for _ in range(3):
        sent = H.random_element(rng)
        steps = decoder.explain(word := FixedErrors(3).transmit(H, sent, rng).word)
        assert steps["messages"] == [H.message(sent)]
        assert decoder.decode_to_code(word) == sent
        if H.message(sent) not in steps["roots"]:
            voted += 1
            f = steps["elected"] - steps["L"]
            assert f == sum(max(votes, key=votes.get) * u for u, votes in steps["votes"].items())
    assert voted


@pytest.mark.parametrize(("q", "m"), [(3, 9), (3, 24), (4, 57), (4, 62)])
def test_far_words_and_near_ones_share_a_batch(q, m):
    H, rng = HermitianCode(q, m), np.random.default_rng(m)
    decoder, sent = WelchBerlekamp(H), H.random_codewords(60, rng)
    counts = [i % (2 * decoder.radius + 3) for i in range(60)]
    words = [FixedErrors(e).transmit(H, c, rng).word for e, c in zip(counts, sent, strict=True)]
    found = decoder.decode_many(words).codewords
    for errors, c, word, answer in zip(counts, sent, words, found, strict=True):
        if errors <= decoder.radius:
            assert answer == c
        elif answer is not None:
            assert answer in H
            assert (answer - word).hamming_weight() <= decoder.radius


def by_linear_algebra(problem):
    coefficients = problem.matrix().right_kernel().basis()[0]
    return sum(c * u for c, u in zip(coefficients, problem.unknowns(), strict=True))


@pytest.mark.parametrize("reencoding", ["none", "revisited"])
@pytest.mark.parametrize(
    "interpolator", ["linear", "lee_osullivan", "alekhnovich", by_linear_algebra]
)
def test_every_interpolator_serves(interpolator, reencoding):
    (H, table), rng = every_codeword(3, 8), np.random.default_rng(2)
    options = {"interpolator": interpolator, "reencoding": reencoding}
    sent = H.random_element(rng)
    word = FixedErrors(9).transmit(H, sent, rng).word
    assert WelchBerlekamp(H, **options).decode_to_code(word) == sent
    found = GuruswamiSudan(H, 9, **options).decode_to_code(word)
    assert [c.labels().tolist() for c in found] == by_brute_force(table, word.labels(), 9)


def test_an_interpolator_that_is_wrong_is_caught():
    H = HermitianCode(3, 8)
    for spoil, reason in [
        (1, "multiplicity at point 0"),
        ("x^50", "past the degree"),
        ("Y^3", "prefactor"),
    ]:
        decoder = GuruswamiSudan(H, 9, interpolator=lambda p, s=spoil: koetter(p) + p.ring(s))
        with pytest.raises(InterpolationError, match=reason):
            decoder.decode_to_code([1] * 13 + [0] * 14)


@pytest.mark.parametrize("q", [2, 3, 4])
def test_the_pair_is_the_least_with_more_unknowns_than_conditions(q):
    n, poles = q**3, np.array([q * a + (q + 1) * b for a in range(800) for b in range(q)])

    def solvable(m, radius, s, size):
        bounds = s * (n - radius) - 1 - m * np.arange(size + 1)
        return (poles <= bounds[:, None]).sum() > n * s * (s + 1) // 2

    for m, radius in itertools.product(range(1, n, q - 1), range(0, n, q - 1)):
        pairs = ((s, size) for size in range(1, 9) for s in range(1, size + 2))
        if (n - radius) ** 2 > n * m and (
            pair := next((pair for pair in pairs if solvable(m, radius, *pair)), None)
        ):
            decoder = GuruswamiSudan(HermitianCode(q, m), radius)
            assert (decoder.multiplicity, decoder.list_size) == pair


def test_positions_are_whole_fibres():
    H, chosen = HermitianCode(3, 12), [24, 25, 26, 3, 4, 5]
    sent = H.random_element(3)
    word = FixedErrors(7).transmit(H, sent, 3).word
    steps = WelchBerlekamp(H, positions=chosen).explain(word)
    assert [H.encode(steps["L"])[i] for i in chosen] == [word[i] for i in chosen]
    assert steps["messages"] == [H.message(sent)]
    for positions in ([0, 1, 2], [0, 1, 2, 3, 4, 6]):
        with pytest.raises(ValueError, match="6 positions that make up whole fibres"):
            WelchBerlekamp(H, positions=positions)


def test_what_is_out_of_reach_is_refused_with_the_largest_radius():
    H = HermitianCode(8, 191)
    with pytest.raises(ValueError, match=r"the largest radius is 199; .* that fits is 19\d"):
        GuruswamiSudan(H, 200)
    for kind in (GuruswamiSudan, ListDecoder):
        with pytest.raises(ValueError, match=r"largest radius that fits is (\d+)") as refusal:
            kind(H, 199)
        largest = int(str(refusal.value).split("fits is ")[1].split()[0])
        assert kind(H, largest).radius == largest
        with pytest.raises(ValueError, match="max_work"):
            kind(H, largest + 1)
    with pytest.raises(DecodingError, match="at most 320"):
        WelchBerlekamp(H).decode_to_code(H.zero(), range(321))


@pytest.mark.slow
def test_reencoding_saves_multiplications_and_decoders_travel():
    H = HermitianCode(4, 53)
    word = FixedErrors(5).transmit(H, H.random_element(0), 0).word
    plain, reencoded = (WelchBerlekamp(H, reencoding=name) for name in ("none", "auto"))
    assert (plain.constraint_count, reencoded.constraint_count) == (64, 24)
    assert plain.count_multiplications([word]) > 2 * reencoded.count_multiplications([word])
    assert pickle.loads(pickle.dumps(reencoded)).decode(word) == plain.decode(word)
    problem = reencoded.explain(word)["problem"]
    assert pickle.loads(pickle.dumps(problem)) == problem
