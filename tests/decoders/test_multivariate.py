"""Codes with vector symbols, and the decoders in several Y, against brute force."""

import itertools
import pickle

import numpy as np
import pytest

import reencode_sym.all as rs
from reencode_sym.decoders.hidden import Differential
from reencode_sym.decoders.planning.derivatives import Derivatives
from tests import reference
from tests.cases import INTERPOLATORS
from tests.reference import labels

P31 = 2**31 - 1


def folded(q, n, k, m):
    return rs.FoldedReedSolomonCode(rs.GF(q), n, k, m)


def multiplicity(q, n, k, m):
    return rs.MultiplicityCode(rs.GF(q).from_labels(range(n)), k, m)


def interleaved(q, n, k, m):
    return rs.InterleavedCode(rs.ReedSolomonCode(rs.GF(q), n, k), m)


CODES = [
    folded(16, 5, 3, 3),
    folded(13, 6, 3, 2),
    folded(25, 6, 2, 4),
    multiplicity(2, 2, 7, 5),
    multiplicity(4, 4, 5, 4),
    multiplicity(9, 6, 4, 3),
    interleaved(7, 6, 2, 2),
    interleaved(4, 4, 2, 3),
    rs.InterleavedCode(rs.HammingCode(rs.GF(2), 3), 2),
]


def by_definition(code, message):
    """Return the codeword of some coefficients, by schoolbook arithmetic."""
    F, f = reference.arithmetic(code.field), {(i, 0): c for i, c in enumerate(message)}
    if isinstance(code, rs.MultiplicityCode):
        derivatives = [F.hasse(f, j, 0) for j in range(code.width)]
        return [[F.value(g, x) for g in derivatives] for x in labels(code.support)]
    xs = (F.power(labels(code.gamma), i) for i in range(code.n * code.width))
    return np.reshape([F.value(f, x) for x in xs], (code.n, code.width)).tolist()


def codebook(code):
    if isinstance(code, rs.InterleavedCode):
        columns = itertools.product(map(labels, code.base), repeat=code.width)
        return np.array(sorted(np.transpose(each).tolist() for each in columns))
    messages = itertools.product(range(code.field.order()), repeat=code.k)
    return np.array(sorted(by_definition(code, message) for message in messages))


def between(rng, book, q):
    """Return a word whose symbols come from a few codewords, with now and then a wrong entry."""
    some = [book[rng.randrange(len(book))] for _ in range(rng.randint(1, 3))]
    word = np.array([rng.choice(some)[i] for i in range(book.shape[1])])
    for _ in range(rng.randint(0, 2)):
        word.reshape(-1)[rng.randrange(word.size)] = rng.randrange(q)
    return word


def near(book, word, radius, erased=()):
    wrong = (book != word).reshape(*book.shape[:2], -1).any(axis=2)
    return book[np.delete(wrong, list(erased), axis=1).sum(axis=1) <= radius].tolist()


def listed(decoder, word, erased=None):
    return labels(decoder.decode_to_code(decoder.code.field.from_labels(word), erased))


@pytest.mark.parametrize("code", CODES, ids=str)
def test_a_code_is_its_words(code, rng):
    book, F = codebook(code), code.field
    assert sorted(map(labels, code)) == book.tolist()
    assert code.minimum_distance() == book[1:].any(axis=2).sum(axis=1).min()
    assert code.cardinality() == len(book) == F.order() ** code.dimension()
    word = book[rng.randrange(len(book))]
    assert labels(code.encode(code.message(F.from_labels(word)))) == word.tolist()
    assert all(each in code for each in code.random_codewords(3, 0))
    word[0, 0] ^= 1 if word[0, 0] < 2 else word[0, 0]
    assert (F.from_labels(word) in code) == (word.tolist() in codebook(code).tolist())
    assert [other for other in CODES if other == pickle.loads(pickle.dumps(code))] == [code]


@pytest.mark.slow
@pytest.mark.parametrize("code", CODES, ids=str)
def test_every_method_lists_what_brute_force_does(code, rng):
    book, used = codebook(code), set()
    methods = "auto", "column by column", "Guruswami-Wang", "unfolding", "pruning"
    for radius, method in itertools.product(range(code.n + 1), methods):
        erased = rng.sample(range(code.n), rng.randint(0, min(code.redundancy, 2)))
        word = between(rng, book, code.field.order())
        try:
            decoder = rs.ListDecoder(code, radius, method=method)
            found = listed(decoder, word, erased)
        except (ValueError, rs.DecodingError) as refusal:
            if method in ("auto", "pruning") or "does not reach" not in str(refusal):
                raise
            continue
        assert found == near(book, word, radius, erased)
        used.add(decoder.method)
    assert len(used) >= 2


@pytest.mark.slow
@pytest.mark.parametrize("code", CODES[:6], ids=str)
@pytest.mark.parametrize("reencoding", ["none", "revisited"])
def test_guruswami_wang(code, reencoding, rng):
    book = codebook(code)
    for s, interpolator in zip((1, 2, 2, None), INTERPOLATORS, strict=True):
        decoder = rs.GuruswamiWang(
            code, variables=s, interpolator=interpolator, reencoding=reencoding
        )
        for _ in range(6):
            word = between(rng, book, code.field.order())
            assert listed(decoder, word) == near(book, word, decoder.radius)


@pytest.mark.parametrize("make", [folded, multiplicity, interleaved])
@pytest.mark.parametrize("q", [P31])
def test_words_between_codewords_over_a_large_prime(make, q):
    code = make(q, 12, 4, 4)
    first, second = labels(code.random_codewords(2, 1))
    word = first[:6] + second[6:]
    decoder = rs.ListDecoder(code, 6)
    assert listed(decoder, word) == sorted([first, second])
    assert labels(rs.ListDecoder(code, 5).decode_to_code([None, *word[1:]])) == [second]
    found = decoder.decode(word)
    assert {each.error_positions for each in found} == {tuple(range(6)), tuple(range(6, 12))}


@pytest.mark.parametrize("code", CODES[::3], ids=str)
def test_batches_explanations_and_simulation(code):
    decoder = rs.ListDecoder(code, code.redundancy // 2)
    sent = code.random_codewords(4, 0)
    assert decoder.decode_many(sent, n_jobs=2).codewords == [[c] for c in sent]
    steps = decoder.explain(sent[0])
    assert steps["messages"] == [code.message(sent[0])]
    assert "enumerate" in steps.latex()
    channels = [rs.FixedErrors(decoder.radius), rs.FixedErrors(decoder.radius + 1)]
    assert [point.rate for point in rs.simulate(decoder, channels, max_words=20)] == [0, 1]


def test_over_a_finite_field():
    F = rs.GF(9, "a")
    code, X = rs.MultiplicityCode(list(F), 4, 3), F["X"].gen()
    word = code.encode(f := X**3 + F.gen())
    word[0, 1] += 1
    assert isinstance(word, rs.Matrix)
    assert rs.GuruswamiWang(code).decode_to_message(word) == [f]
    assert code.decode_to_code(word) == code.encode(f)
    assert code.minimum_distance() == 8


@pytest.mark.parametrize(
    ("n", "k", "radius", "parameters", "unknowns", "conditions"),
    [(10, 2, 7, (4, 2, 12), 233, 230), (64, 16, 33, (6, 2, 11), 3214, 3200)],
)
def test_the_published_counts(n, k, radius, parameters, unknowns, conditions):
    code = rs.ReedSolomonCode(rs.GF(101), n, k)
    decoder = rs.HiddenDerivative(code, radius, parameters=parameters, reencoding="none")
    problem = decoder.explain([0] * n)["problem"]
    assert (problem.unknown_count, problem.constraint_count) == (unknowns, conditions)
    assert Derivatives(n, k, radius, *parameters).rank() * n == conditions


@pytest.mark.slow
@pytest.mark.parametrize(
    ("q", "n", "k", "radius"),
    [(16, 10, 2, 7), (9, 9, 2, 6), (13, 13, 3, 8), (8, 8, 3, 3), (4, 4, 1, 3)],
)
@pytest.mark.parametrize("reencoding", ["none", "revisited"])
def test_hidden_derivatives(q, n, k, radius, reencoding, rng):
    code = rs.ReedSolomonCode(rs.GF(q), n, k, bytes(rng.randrange(1, q) for _ in range(n)))
    book, decoder = (
        reference.codebook(code),
        rs.HiddenDerivative(code, radius, reencoding=reencoding),
    )
    for _ in range(8):
        word = between(rng, book, q)
        assert listed(decoder, word) == near(book, word, radius)
    lower = rs.HiddenDerivative(code, radius - 1, reencoding=reencoding)
    assert listed(lower, word, [1]) == near(book, word, radius - 1, [1])


@pytest.mark.parametrize("interpolator", [*INTERPOLATORS[1:], lambda problem: rs.linear(problem)])
def test_hidden_derivatives_with_other_interpolators(interpolator, rng):
    code = rs.ReedSolomonCode(rs.GF(11), 8, 2)
    decoder = rs.HiddenDerivative(code, 5, interpolator=interpolator, parameters=(3, 1, 6))
    word = between(rng, book := reference.codebook(code), 11)
    assert listed(decoder, word) == near(book, word, 5)


@pytest.mark.parametrize("q", [P31])
def test_past_the_johnson_bound_over_a_large_prime(q):
    code = rs.ReedSolomonCode(rs.GF(q), 13, 3)
    first, second = labels(code.random_codewords(2, 0))
    word = [*first[:5], 1, 2, 3, *second[8:]]
    expected = listed(rs.ListDecoder(code, 8, method="agreement search"), word)
    assert listed(rs.HiddenDerivative(code, 8), word) == expected == sorted([first, second])


def test_with_no_resultant_it_searches_or_raises(monkeypatch):
    monkeypatch.setattr(Differential, "_eliminant", lambda *_: None)
    small, word = rs.ReedSolomonCode(rs.GF(13), 10, 2), [0, 0, 0, 1, 1, 1, 2, 2, 2, 2]
    assert listed(rs.HiddenDerivative(small, 7), word) == reference.nearby(small, word, 7)
    decoder = rs.ListDecoder(rs.ReedSolomonCode(rs.GF(101), 64, 16), 33)
    with pytest.raises(rs.DecodingError, match="no nonzero resultant"):
        decoder.decode_many([[0] * 64])


def test_the_list_decoder_takes_hidden_derivatives_where_nothing_else_fits(rng):
    code = rs.ReedSolomonCode(rs.GF(101), 64, 16)
    decoder, (first, second) = rs.ListDecoder(code, 33), labels(code.random_codewords(2, 0))
    assert decoder.method == "hidden derivative"
    assert listed(decoder, first[:31] + second[31:]) == sorted([first, second])


@pytest.mark.parametrize(("q", "n", "k"), [(7, 7, 3), (8, 6, 2), (9, 8, 1), (5, 4, 4)])
def test_recovery(q, n, k, rng):
    code = rs.ReedSolomonCode(rs.GF(q), n, k, bytes(rng.randrange(1, q) for _ in range(n)))
    book = reference.codebook(code).tolist()
    for agreement, reencoding in itertools.product(range(n + 1), ("none", "revisited")):
        some = rng.sample(book, 2)
        lists = [{c[i] for c in some if rng.random() < 0.8} for i in range(n)]
        expected = [c for c in book if sum(map(set.__contains__, lists, c)) >= agreement]
        offered = [set(map(code.field.from_integer, each)) for each in lists]
        found = rs.recover(code, offered, agreement, reencoding=reencoding)
        assert [labels(code.encode(f)) for f in found] == expected


@pytest.mark.parametrize("q", [256, P31])
def test_recovery_by_interpolation(q):
    code = rs.ReedSolomonCode(rs.GF(q), 60, 8)
    sent = code.random_codewords(3, 0)
    assert set(rs.recover(code, sent.T, 45)) == set(map(code.message, sent))


@pytest.mark.parametrize("reencoding", ["none", "revisited"])
@pytest.mark.parametrize(
    "code",
    [
        interleaved(7, 7, 2, 2),
        interleaved(4, 4, 1, 2),
        rs.InterleavedCode(rs.BCHCode(rs.GF(2), 15, 7), 2),
        rs.ReedSolomonCode(rs.GF(16), 16, 2),
    ],
    ids=str,
)
def test_power_decoding_gives_a_nearest_codeword_or_fails(code, reencoding, rng):
    book = codebook(code) if isinstance(code, rs.VectorCode) else reference.codebook(code)
    decoder, d = rs.PowerDecoder(code, reencoding=reencoding), code.minimum_distance()
    for _ in range(40):
        word, erased = between(rng, book, code.field.order()), [0][: rng.randrange(2)]
        distance = next(t for t in itertools.count() if near(book, word, t, erased))
        received = code.field.from_labels(word)
        batch = decoder.decode_many([received], [erased])
        if batch.ok[0]:
            assert labels(batch.codewords[0]) in near(book, word, distance, erased)
            assert distance <= decoder.decoding_radius(len(erased))
        else:
            assert 2 * distance + len(erased) >= d
            with pytest.raises(rs.DecodingError, match="no codeword was found"):
                decoder.decode(received, erased)


@pytest.mark.parametrize("reencoding", ["none", "revisited"])
def test_power_decoding_restores_erased_symbols_under_multipliers(reencoding, rng):
    F = rs.GF(13)
    base = rs.codes.GeneralizedReedSolomonCode(list(F), 3, [F(1 + i % 12) for i in range(13)])
    decoder = rs.PowerDecoder(rs.InterleavedCode(base, 2), reencoding=reencoding)
    for seed in range(20):
        sent, places = base.random_codewords(2, seed).transpose(), rng.sample(range(13), 7)
        word = sent.labels()
        word[places] = (word[places] + 1 + seed % 12) % 13
        assert decoder.decode_to_code(F.from_labels(word), places[:4]) == sent


@pytest.mark.parametrize(
    ("code", "radius"),
    [(rs.ReedSolomonCode(rs.GF(256), 64, 8), 36), (interleaved(256, 255, 223, 3), 24)],
)
def test_power_decoding_corrects_most_words_at_its_radius(code, radius):
    decoder = rs.PowerDecoder(code)
    at, past = rs.simulate(
        decoder, [rs.FixedErrors(radius), rs.FixedErrors(radius + 1)], max_words=60
    )
    assert (decoder.radius, at.rate < 0.1, past.rate) == (radius, True, 1)


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: rs.GuruswamiWang(folded(257, 16, 64, 16), 12), "the largest radius is 8"),
        (lambda: rs.HiddenDerivative(rs.ReedSolomonCode(rs.GF(101), 64, 16), 45), "fits is 3[45]$"),
        (lambda: rs.ListDecoder(rs.ReedSolomonCode(rs.GF(101), 64, 16), 45), "fits is 3[45]$"),
        (lambda: rs.ListDecoder(interleaved(256, 255, 223, 3), 24), "fits is 18$"),
        (
            lambda: rs.recover(rs.ReedSolomonCode(rs.GF(256), 99, 30), [[0, 1]] * 99, 40),
            "least agr",
        ),
        (lambda: rs.PowerDecoder(rs.ReedSolomonCode(rs.GF(256), 64, 8), power=9), "at most 3"),
        (lambda: folded(13, 7, 2, 2), "more than the 12 points"),
        (lambda: rs.FoldedReedSolomonCode(rs.GF(13), 3, 2, 2, 3), "gamma=3 does not have 6"),
        (
            lambda: rs.MultiplicityCode(rs.vector(rs.GF(5), [1, 1]), 2, 2),
            r"points\[0\] and points\[1\]",
        ),
        (lambda: folded(13, 3, 2, 2).encode("X^2"), "degree below k = 2"),
        (lambda: interleaved(7, 6, 2, 2).encode(["X"]), "depth = 2"),
        (lambda: rs.ListDecoder(folded(13, 3, 2, 2), 1).decode([0] * 6), "n = 3 rows of 2"),
    ],
)
def test_refusals_say_what_would_work(build, message):
    with pytest.raises(ValueError, match=message):
        build()


def test_a_large_space_of_roots_is_cut_down_or_refused():
    code = multiplicity(256, 32, 64, 8)
    word = np.array(sent := labels(code.random_element(1)))
    word[:8:2, 0] ^= 1
    assert listed(rs.GuruswamiWang(code), word) == [sent]
    far = code.field.from_labels([[x * x % 256, 0] * 4 for x in range(32)])
    with pytest.raises(rs.DecodingError, match="space of dimension"):
        rs.GuruswamiWang(code, max_work=1e9).decode(far)


def test_recovery_in_a_small_subfield_code():
    code = rs.BCHCode(rs.GF(2), 15, 7)
    assert len(rs.recover(code, [[0, 1]] * 15, 4)) == 32
    assert len(rs.recover(code, [[0]] * 15, 8)) == sum(code.weight_distribution()[:8])


def test_recovery_runs_through_a_code_only_within_the_limit_on_work():
    code, lists = rs.ReedSolomonCode(rs.GF(7), 7, 3), [[0, 1, 2]] * 7
    with pytest.raises(ValueError, match=r"past max_work=1\.0e\+01"):
        rs.recover(code, lists, 2, max_work=10)
    expected = [c for c in reference.codebook(code).tolist() if sum(y < 3 for y in c) >= 2]
    assert [labels(code.encode(f)) for f in rs.recover(code, lists, 2, max_work=1e7)] == expected
