"""Every method of list decoding against brute force. REENCODE_SYM_WORDS sets how many words."""

import os
import pickle

import numpy as np
import pytest

import reencode_sym.all as rs
from reencode_sym.decoders import lists as methods
from reencode_sym.decoders.syndromes import SyndromeSearch
from tests import reference
from tests.cases import INTERPOLATORS, REENCODINGS
from tests.decoders.batches import outcomes
from tests.reference import labels

WORDS = int(os.environ.get("REENCODE_SYM_WORDS", 1200))
ORDERS = [4, 5, 7, 8, 9, 11, 13, 16]
METHODS = methods.METHODS[: methods.METHODS.index(methods.ByColumns)]  # the others need vectors


def random_code(rng, q):
    F, n = rs.GF(q), rng.choice([q, rng.randint(2, q)])
    k = rng.randint(1, min(n, 4 if q < 9 else 3))
    multipliers = F.from_labels([rng.randrange(1, q) for _ in range(n)])
    return rs.ReedSolomonCode(F, F.from_labels(rng.sample(range(q), n)), k, multipliers)


def book_of(code):
    return np.array(sorted(map(labels, code)))


def awkward_word(rng, book, q, radius):
    """A random word, one near a codeword, or one on the way between two codewords."""
    first, second = (rng.choice(book).tolist() for _ in range(2))
    n, kind = len(first), rng.randrange(3)
    places = rng.sample(range(n), rng.choice([radius, rng.randint(0, radius)]))
    if kind:
        return (
            [second[i] if i in places else first[i] for i in range(n)]
            if kind == 1
            else reference.corrupt(rng, first, q, places)
        )
    return [rng.randrange(q) for _ in range(n)]


def compare(rng, decoder, book, count):
    """Return how many words were compared: an erasure may put the radius out of reach."""
    code, compared = decoder.code, count
    for _ in range(count):
        word = awkward_word(rng, book, code.field.order(), decoder.radius)
        erasures = rng.sample(range(code.n), rng.choice([0, 0, 1]))
        try:
            found = decoder.decode_to_code(code.field.from_labels(word), erasures)
        except rs.DecodingError:
            assert erasures
            compared -= 1
            continue
        distances = np.delete(book != word, erasures, axis=1).sum(axis=1)
        assert labels(found) == book[distances <= decoder.radius].tolist(), (decoder, word)
    return compared


def decoders(code, radius):
    for method in ["auto", *(each.name for each in METHODS)]:
        try:
            yield rs.ListDecoder(code, radius, method=method, max_work=1e9)
        except ValueError:
            continue


@pytest.mark.slow
@pytest.mark.parametrize("q", ORDERS)
def test_every_method_lists_what_brute_force_does(q, rng):
    done, seen, count = 0, set(), max(WORDS // 2000, 2)
    while done < WORDS // len(ORDERS) or len(seen) < len(METHODS):
        code = random_code(rng, q)
        half = (code.n - code.k) // 2
        radius = min(
            rng.choice([half, half + 1, half + 1, half + 2, rng.randint(0, code.n)]), code.n
        )
        for decoder in decoders(code, radius):
            done += compare(rng, decoder, reference.codebook(code), count)
            seen.add(decoder.method)


@pytest.mark.parametrize("interpolator", [*INTERPOLATORS, lambda problem: rs.linear(problem)])
@pytest.mark.parametrize("reencoding", REENCODINGS)
def test_wu_with_every_option(interpolator, reencoding, rng):
    code = rs.ReedSolomonCode(rs.GF(13), 13, 3, [2] * 13)
    decoder = rs.Wu(code, 6, interpolator=interpolator, reencoding=reencoding)
    compare(rng, decoder, reference.codebook(code), 12)


@pytest.mark.parametrize(
    ("n", "k", "radius", "pair"),
    [
        (255, 223, 17, (8, 120)),
        (255, 207, 25, (1, 13)),
        (255, 128, 72, (3, 11)),
        (1023, 767, 135, (3, 24)),
    ],
)
def test_the_parameters_of_wu(n, k, radius, pair):
    decoder = rs.Wu(rs.ReedSolomonCode(rs.GF(n + 1), n, k), radius)
    assert (decoder.multiplicity, decoder.list_size) == pair
    again = rs.Wu(decoder.code, multiplicity=pair[0], list_size=pair[1])
    assert again.radius == radius


@pytest.mark.parametrize("radius", [17, 18])
def test_a_word_between_two_codewords_of_the_standard_code(radius, rng):
    code = rs.ReedSolomonCode.cyclic(rs.GF(256), 255, 223)
    light = labels(code.encode(code.ring.vanishing(rng.sample(list(code.support), 222))))
    kept = rng.sample([i for i, c in enumerate(light) if c], radius)
    word = bytes(c if i in kept else 0 for i, c in enumerate(light))
    decoder = pickle.loads(pickle.dumps(rs.ListDecoder(code, radius)))
    assert labels(decoder.decode_to_code(word)) == [[0] * 255, light]
    assert len(decoder.explain(word)["messages"]) == 2


def test_what_costs_too_much_is_refused():
    for n, k, radius in [(255, 223, 22), (255, 255, 3), (65535, 30000, 30000)]:
        with pytest.raises(ValueError, match="past max_work"):
            rs.ListDecoder(rs.ReedSolomonCode(rs.GF(n + 1), n, k), radius)
    with pytest.raises(ValueError, match="past max_work"):
        rs.ListDecoder(rs.ReedSolomonCode(rs.GF(256), 255, 223), 1, method="agreement search")


def test_enumeration_does_not_list_a_large_field():
    code = rs.LinearCode(rs.matrix(rs.GF(2**31 - 1), [[1, 1, 0], [0, 1, 1]]))
    assert [len(rs.ListDecoder(code, 0).decode(word)) for word in ([1, 2, 1], [1, 0, 0])] == [1, 0]


SUBCODES = {
    "binary BCH": lambda: rs.BCHCode(rs.GF(2), 15, 7),
    "ternary BCH": lambda: rs.BCHCode(rs.GF(3), 13, 5, first_root=0),
    "over GF(4)": lambda: rs.BCHCode(rs.GF(4), 15, 9),
    "Goppa": lambda: rs.GoppaCode(rs.PolynomialRing(rs.GF(16))("X^2 + X + a^3")),
    "punctured": lambda: rs.BCHCode(rs.GF(2), 15, 5).punctured([3]),
    "dual": lambda: rs.BCHCode(rs.GF(2), 15, 5).dual_code(),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", SUBCODES)
def test_codes_over_subfields(name, rng):
    code = SUBCODES[name]()
    book = book_of(code)
    for radius in range(1, 7):
        for decoder in decoders(code, radius):
            compare(rng, decoder, book, 3)


def test_interpolation_passes_the_ordinary_johnson_bound(rng):
    code = rs.BCHCode(rs.GF(2), 15, 7)
    decoder = rs.GuruswamiSudan(code, 5)
    assert (rs.johnson_radius(15, 9), rs.johnson_radius(15, 9, 2), decoder.reencoding) == (
        4,
        5,
        "prefactor",
    )
    assert (decoder.multiplicity, decoder.list_size) == (14, 21)
    compare(rng, decoder, book_of(code), 4)
    with pytest.raises(ValueError, match="q-ary Johnson bound of this code is 5"):
        rs.GuruswamiSudan(code, 6)


BINARY = {
    "BCH[15, 5]": lambda: rs.BCHCode(rs.GF(2), 15, 7),
    "BCH[31, 11]": lambda: rs.BCHCode(rs.GF(2), 31, 11),
    "BCH[31, 6]": lambda: rs.BCHCode(rs.GF(2), 31, 15),
    "simplex": lambda: rs.BCHCode(rs.GF(2), 15, 8, first_root=0),
    "repetition": lambda: rs.BCHCode(rs.GF(2), 7, 7),
    "shortened": lambda: rs.BCHCode(rs.GF(2), 31, 7).shortened(range(9)),
    "Goppa": lambda: rs.GoppaCode(rs.PolynomialRing(rs.GF(32))("X^4 + X^3 + 1"), bytes(range(30))),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", BINARY)
def test_wu_reaches_the_binary_johnson_bound(name, rng):
    code = BINARY[name]()
    book, k = book_of(code), code.cover.code.k
    reach = rs.johnson_radius(code.n, k, 2)
    for radius in range(reach - 1, reach + 1):
        assert compare(rng, rs.Wu(code, radius, reencoding=rng.choice(REENCODINGS)), book, 12)
    with pytest.raises(ValueError, match=f"q-ary Johnson bound of this code is {reach}"):
        rs.Wu(code, reach + 1)


def test_wu_takes_tangents_whatever_the_multipliers(rng):
    with_tangents = 0
    for _ in range(30):
        n = rng.randint(8, 16)
        k, multipliers = rng.randint(n // 2, n - 3), bytes(rng.randrange(1, 16) for _ in range(n))
        code = rs.ReedSolomonCode(rs.GF(16), bytes(rng.sample(range(16), n)), k, multipliers)
        code, radius = code.subfield_subcode(), rs.johnson_radius(n, k, 2)
        try:
            decoder = rs.Wu(code, radius, max_work=1e9)
        except ValueError:
            continue
        compare(rng, decoder, book_of(code), 6)
        with_tangents += radius > rs.johnson_radius(n, k)
    assert with_tangents > 5


def test_tangents_need_an_interpolator_that_takes_them(rng):
    code, word = rs.BCHCode(rs.GF(2), 15, 7), [1] * 5 + [0] * 10
    steps = rs.Wu(code, 5, interpolator="linear").explain(word)
    assert len(steps["messages"]) == len(rs.ListDecoder(code, 5, method="enumeration").decode(word))
    assert len(steps["slopes"]) == 15
    assert rs.Wu(code, 4, interpolator="alekhnovich").decode([1] * 4 + [0] * 11)
    with pytest.raises(ValueError, match="conditions on tangents"):
        rs.Wu(code, 5, interpolator=lambda problem: rs.koetter(problem))


@pytest.mark.parametrize(
    ("code", "radius"),
    [
        (rs.ReedSolomonCode(rs.GF(7), 6, 2, [1, 2, 3, 4, 5, 6]), 3),
        (rs.ReedSolomonCode(rs.GF(9), 7, 3), 4),
        (rs.ReedSolomonCode(rs.GF(8), 8, 2), 2),
        (rs.BCHCode(rs.GF(2), 15, 7), 4),
    ],
    ids=str,
)
def test_batches_of_a_short_code_against_brute_force(code, radius, monkeypatch):
    sizes, decode_all = [], SyndromeSearch.decode_all
    monkeypatch.setattr(
        SyndromeSearch,
        "decode_all",
        lambda m, words: sizes.append(len(words)) or decode_all(m, words),
    )
    generator, book = np.random.default_rng(0), book_of(code)
    words = book[generator.integers(len(book), size=600)]
    noise = generator.random(words.shape) < np.linspace(0, 0.8, 600)[:, None]
    words[noise] = generator.integers(code.field.order(), size=noise.sum())
    erasures = [[[], [], [4], [0, 2]][i % 4] for i in range(600)]
    batch = rs.ListDecoder(code, radius).decode_many(
        code.field.from_labels(words), erasures, n_jobs=2
    )
    for word, erased, found in zip(words, erasures, outcomes(batch), strict=True):
        near = np.delete(book != word, erased, axis=1).sum(axis=1) <= radius
        assert found == book[near].tolist()
    assert sum(sizes) >= 150


@pytest.mark.slow
def test_a_batch_over_a_wide_field_is_what_the_words_give_alone(rng):
    decoder = rs.ListDecoder(rs.ReedSolomonCode(rs.GF("bn254"), 5, 2), 3)
    words = [reference.noisy(rng, decoder.code, i % 4)[1] for i in range(12)]
    assert decoder.decode_many(words).codewords == list(map(decoder.decode_to_code, words))
