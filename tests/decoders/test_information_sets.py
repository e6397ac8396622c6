"""Decoding in any linear code: by chance, by exact lists, and to the nearest codeword."""

import itertools
import math
import pickle
import re

import numpy as np
import pytest

import reencode_sym.all as rs
from reencode_sym._kernels import linear
from reencode_sym._kernels.information_sets import Window
from reencode_sym.decoders import enumeration, nearest
from reencode_sym.decoders.method import Task
from reencode_sym.decoders.planning import windows
from reencode_sym.decoders.planning.strategy import Strategy
from reencode_sym.decoders.pruning import Pruning
from reencode_sym.errors import DecodingError
from tests import reference
from tests.reference import labels

ISD = rs.InformationSetDecoder


def code_of(q, rows):
    return rs.LinearCode(rs.GF(q).from_labels(np.array(rows)))


def random_rows(q, n, k):
    return np.random.default_rng(n).integers(q, size=(k, n))


def awkward_code(rng, q):
    """A short code with zero columns, repeated columns, and sparse ones."""
    k = rng.randint(1, {2: 7, 3: 5}.get(q, 3))
    columns = [[0] * k]
    for _ in range(rng.randint(k, 15)):
        new = [rng.randrange(q) * (rng.random() < 0.7) for _ in range(k)]
        columns.append(rng.choice([new, new, rng.choice(columns)]))
    rng.shuffle(columns)
    return code_of(q, np.transpose(columns))


def awkward_words(rng, q, count):
    """Yield a code, its sorted words, a word, erasures, and the distance to each codeword."""
    for _ in range(count):
        code = awkward_code(rng, q)
        book = np.array(sorted(map(labels, code)))
        places = rng.sample(range(code.n), rng.randint(0, code.n))
        word = reference.corrupt(rng, rng.choice(book).tolist(), q, places)
        erased = rng.sample(range(code.n), rng.choice([0, rng.randint(0, code.n - code.k)]))
        distances = np.delete(book != word, erased, axis=1).sum(axis=1)
        yield code, book, code.field.from_labels(word), erased, distances


@pytest.mark.slow
@pytest.mark.parametrize("q", [2, 3, 4, 9])
@pytest.mark.parametrize(
    "options",
    [{}, {"miss_chance": 0}, {"search_size": 0}, {"algorithm": "Stern"}],
    ids=str,
)
def test_it_finds_a_near_codeword_exactly_when_there_is_one(q, options, rng):
    for code, book, word, erased, distances in awkward_words(rng, q, 60):
        for radius in {max(distances.min() - 1, 0), distances.min()}:
            near = book[distances <= radius].tolist()
            batch = ISD(code, radius, **options).decode_many([word], erased)
            assert labels(batch.codewords[0]) in near if near else not batch.ok[0]


HARD = {  # the errors go to the first 24 positions, where they hurt the most
    "random": (2, random_rows(2, 48, 24), []),
    "long rows": (2, random_rows(2, 150, 70), [3, 64, 140]),
    "zero columns": (2, np.hstack([random_rows(2, 40, 16), np.zeros((16, 60), int)]), []),
    "one column often": (3, random_rows(3, 30, 14)[:, [*range(30), *[29] * 50]], []),
    "a direct sum": (
        2,
        np.block([[random_rows(2, 30, 14), np.zeros((14, 60), int)], [np.arange(90) >= 30]]),
        [],
    ),
    "a large field": (251, random_rows(251, 24, 14)[:, [*range(24), *[22, 23] * 12]], []),
    "erasures hide a row": (
        5,
        np.block([[random_rows(5, 30, 14), np.zeros((14, 6), int)], [np.arange(36) >= 30]]),
        [*range(28, 36)],
    ),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", HARD)
@pytest.mark.parametrize(
    "options", [{"search_size": 0}, {"search_size": 1}, {"algorithm": "Stern"}], ids=str
)
def test_the_stated_chance_bounds_the_rate_of_misses(name, options, rng):
    (q, rows, erased), count = HARD[name], 300
    code = code_of(q, rows)
    sent = code.random_codewords(count, seed=1)
    words = [reference.corrupt(rng, c, q, rng.sample(range(24), 4)) for c in labels(sent)]
    decoder = ISD(code, 4, miss_chance=0.3, **options)
    batch = decoder.decode_many(code.field.from_labels(words), erased)
    assert (~batch.ok).sum() <= 0.3 * count + 3 * math.sqrt(0.21 * count)
    found = batch.codewords[batch.ok]
    assert not any(map(any, labels(code.syndrome(found))))
    wrong = np.array(labels(found)) != np.array(words)[batch.ok]
    assert np.delete(wrong, erased, axis=1).sum(axis=1).max() <= 4


@pytest.mark.parametrize("window", [(4, 0, 0, 0), (5, 0, 0, 2), (3, 2, 2, 1), (9, 0, 0, 3)])
def test_the_chance_of_a_trial_is_what_counting_gives(window):
    left, right, clean, most = window
    errors = list(itertools.combinations(range(10), 3))
    parts = (np.histogram(e, np.cumsum([0, left, right, clean]) - 0.5)[0] for e in errors)
    share = sum((each <= [most, most, 0]).all() for each in parts) / len(errors)
    assert share * (1 - 1e-5) <= windows._chance(Window(*window), 10, 3) <= share


def test_a_seed_fixes_the_misses_in_any_order_and_on_threads(rng):
    code = code_of(2, random_rows(2, 64, 32))
    words = [reference.corrupt(rng, [0] * 64, 2, rng.sample(range(64), 5)) for _ in range(60)]
    decoder = ISD(code, 5, miss_chance=0.5, seed=None)
    ok = decoder.decode_many(words).ok.tolist()
    for twin in (
        pickle.loads(pickle.dumps(decoder)),
        ISD(code, 5, miss_chance=0.5, seed=decoder.seed),
    ):
        assert twin.decode_many(words[::-1], n_jobs=2).ok.tolist() == ok[::-1]
    seeded = [ISD(code, 5, miss_chance=0.5, seed=s).decode_many(words).ok for s in (1, 2)]
    assert (seeded[0] != seeded[1]).any()


@pytest.mark.parametrize("order", [2**61 - 1, 2**70, 3**13])
def test_a_large_field_with_dependent_positions(order):
    code = code_of(order, random_rows(1000, 9, 4)[:, [*range(9), 0, 0, 1, 1]])
    sent = code.random_element(1)
    word = rs.FixedErrors(2).transmit(code, sent, 1).word
    assert ISD(code, 2).decode_to_code(word) == code.decode_to_code(word) == sent


VECTOR_CODES = [
    rs.FoldedReedSolomonCode(rs.GF(13), 6, 3, 2),
    rs.FoldedReedSolomonCode(rs.GF(13), 3, 2, 4),
    rs.MultiplicityCode(rs.vector(rs.GF(4), list(rs.GF(4))), 4, 3),
    rs.InterleavedCode(code_of(2, [[0, 1, 1, 0, 1, 1, 1], [0, 0, 0, 1, 1, 0, 1]]), 3),
    rs.InterleavedCode(rs.ReedSolomonCode(rs.GF(5), 5, 2), 2),
]


@pytest.mark.parametrize("code", VECTOR_CODES, ids=str)
def test_codes_of_vectors_against_brute_force(code):
    book, generator = np.array(sorted(map(labels, code))), np.random.default_rng(0)
    for i in range(15):
        word = book[generator.integers(len(book))].copy()
        word[:i] = generator.integers(code.field.order(), size=word[:i].shape)
        distances, given = (book != word).any(axis=2).sum(axis=1), code.field.from_labels(word)
        assert labels(code.decode_to_code(given)) == book[distances.argmin()].tolist()
        found = ISD(code, least := distances.min()).decode(given)
        assert labels(found.codeword) in book[distances == least].tolist()
        assert code.encode_systematic(found.data) == found.codeword
        assert not least or not ISD(code, least - 1).decode_many([given]).ok[0]


@pytest.mark.parametrize("code", VECTOR_CODES, ids=str)
def test_systematic_encoding_of_vectors(code):
    size, places = code.dimension(), list(code.unfolded().information_set())
    data = np.random.default_rng(0).integers(code.field.order(), size=(3, size))
    words = code.encode_systematic(code.field.from_labels(data))
    assert np.reshape(labels(words), (3, -1))[:, places].tolist() == data.tolist()
    assert labels(code.data(words)) == data.tolist()
    assert all(word in code for word in words)
    assert code.encode_systematic(code.data(words[1])) == words[1]
    with pytest.raises(ValueError, match=f"data.*dimension = {size}"):
        code.encode_systematic([0] * (size + 1))
    with pytest.raises(ValueError, match=f"codeword is not in {re.escape(str(code))}"):
        code.data([[1] * code.width] + [[0] * code.width] * (code.n - 1))


def test_the_rest_of_the_front():
    code = rs.codes.GolayCode(rs.GF(3))
    decoder, sent = code.decoder("InformationSet", (1, 2)), code.encode([1, 2, 0, 0, 1, 1])
    word = rs.FixedErrors(2).transmit(code, sent, 1).word
    steps = decoder.explain(word)
    assert steps["messages"] == [decoder.decode_to_message(word)] == [code.message(sent)]
    assert steps["error"] == word - sent
    assert rs.simulate(decoder, rs.FixedErrors(1, 2), max_words=30, seed=1)[0].rate == 0
    strict = ISD(code, 1, miss_chance=1e-3)
    assert "chance of missing it was at most 0.001" in " ".join(str(strict.explain(word)).split())
    with pytest.raises(DecodingError, match=r"if there is one, the chance .* at most 0\.001"):
        strict.decode(word)


def test_a_refusal_names_the_largest_radius():
    code = code_of(2, random_rows(2, 400, 200))
    with pytest.raises(ValueError, match="past max_work") as refusal:
        ISD(code, 60)
    largest = int(str(refusal.value).split()[-1])
    assert ISD(code, largest).radius == largest
    with pytest.raises(ValueError, match="past max_work"):
        ISD(code, largest + 1)
    with pytest.raises(DecodingError, match=r"with 150 erasures.*max_work"):
        ISD(code, largest).decode(code.zero(), range(150))
    assert ISD(code, 60, max_work=None).algorithm == "Stern"


def test_bad_input():
    code = rs.HammingCode(rs.GF(2), 3)
    for name, value in (
        ("miss_chance", 2),
        ("algorithm", "Prange"),
        ("search_size", 2),
        ("seed", -1),
    ):
        with pytest.raises(ValueError, match=f"{name} must be"):
            ISD(code, 1, **{name: value})
    for errors in (2, 1), (1, 2, 3), 8:
        with pytest.raises(ValueError, match="number_errors"):
            code.decoder("InformationSet", errors)
    with pytest.raises(ValueError, match=r"Stern.*leave it out"):
        ISD(VECTOR_CODES[0], 1, "Stern")
    with pytest.raises(TypeError, match=r"LinearCode\(code.generator_matrix\(\)\)"):
        ISD(rs.codes.GabidulinCode(rs.GF(16), 4, 2, rs.GF(2)), 1)


def test_ctrl_c_stops_the_searches(python):
    script = """if True:
        import os, signal, threading
        from reencode_sym.all import *
        signal.signal(signal.SIGINT, signal.default_int_handler)
        code = codes.random_linear_code(GF(2), 400, 200, 0)
        word = codes.random_linear_code(GF(2), 400, 1, 1).gens()[0]
        for make in InformationSetDecoder, ListDecoder:
            make(code, 2).decode_many([word])
            decoder = make(code, 30, max_work=None)
            threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
            try:
                decoder.decode(word)
            except KeyboardInterrupt:
                print("stopped")
    """
    assert python("-c", script).stdout.split() == ["stopped"] * 2


@pytest.mark.slow
@pytest.mark.parametrize("q", [2, 3, 4, 9])
def test_lists_from_several_information_sets(q, rng, monkeypatch):
    monkeypatch.setattr(enumeration, "PER_CALL", 0)  # so that a short code repays more sets
    monkeypatch.setattr(enumeration, "sum_work", lambda *_: 10**4)
    several = 0
    for code, book, word, erased, distances in awkward_words(rng, q, 150):
        radius = min(distances.min() + rng.randrange(2), code.n)
        decoder = rs.ListDecoder(code, radius, method="enumeration")
        assert labels(decoder.decode_to_code(word, erased)) == book[distances <= radius].tolist()
        several += len(decoder._method(tuple(sorted(erased)))._searches) > 1
    assert several > 20


@pytest.mark.slow
@pytest.mark.parametrize("q", [2, 3, 4, 9])
def test_the_nearest_codeword_is_the_first_by_its_labels(q, rng):
    for code, book, word, erased, distances in awkward_words(rng, q, 100):
        first = book[distances.argmin()].tolist()
        assert labels(code.decoder("Syndrome").decode_to_code(word, erased)) == first
        gapped = [None if i in erased else x for i, x in enumerate(word)]
        assert labels(code.decode_to_code(gapped)) == first


def test_light_codewords_do_not_swell_the_search_for_a_near_one():
    code = rs.InterleavedCode(code_of(2, [[1, 1, 0, 0, 0, 0, 0], [0, 0, 1, 1, 1, 1, 1]]), 60)
    word = [[0] * 60] * 6 + [[1] * 60]
    assert labels(code.decode_to_code(word)) == [[0] * 60] * 7


def test_the_nearest_codeword_of_a_long_code_or_a_refusal():
    code = code_of(2, random_rows(2, 128, 64))
    sent = code.random_element(1)
    word = rs.FixedErrors(7).transmit(code, sent, 1).word
    assert code.decode_to_code(word) == sent
    assert code.decode_to_code([None] * 20 + list(word)[20:]) == sent
    limited = code.decoder("NearestNeighbor", max_work=1e7)
    for decode in limited.decode, lambda w: code.decode_to_code(w, max_work=1e7):
        with pytest.raises(ValueError, match=r"within distance [1-6] .*max_work=None"):
            decode(word)
    with pytest.raises(ValueError, match="max_work"):
        limited.decode_many([word])


def test_planning_eliminates_on_few_columns_of_a_long_code(monkeypatch):
    code, widths, reduce_rows = rs.ReedMullerCode(rs.GF(2), 1, 12), [], linear.reduce_rows

    def counted(K, matrix, *rest):
        widths.append(matrix.shape[1])
        return reduce_rows(K, matrix, *rest)

    monkeypatch.setattr(linear, "reduce_rows", counted)
    assert enumeration._own_ranks(code, 40) == [13] * 40
    assert sum(widths) < 4 * code.n


def test_the_price_of_a_search_counts_the_echelon_form_of_a_code_of_functions():
    code = rs.HermitianCode(16, 600)
    with pytest.raises(ValueError, match=r"radius 0 .* past max_work"):
        code.decode_to_code(code.zero(), max_work=3e7)
    for method in enumeration.Enumeration, Pruning:
        plan = method.plan_for(Task(code, code.n, 0, Strategy("auto", "auto", None)))
        assert plan.work + nearest._delay(code, plan) > code.n * code.k**2


@pytest.mark.slow
def test_the_search_does_not_leap_to_a_radius_with_a_long_list(monkeypatch):
    code, lengths, decode = rs.ReedMullerCode(rs.GF(2), 1, 14), [], enumeration.Enumeration.decode

    def counted(*arguments):
        lengths.append(len(found := decode(*arguments)))
        return found

    monkeypatch.setattr(enumeration.Enumeration, "decode", counted)
    sent = code.encode("x3 + x11")
    assert code.decode_to_code(rs.FixedErrors(5000).transmit(code, sent, 1).word) == sent
    assert 0 < max(lengths) < 10
