"""Deeply interleaved codes, of which only a few columns are decoded."""

import itertools

import numpy as np
import pytest

import reencode_sym.all as rs
from tests.reference import labels

BASES = [
    rs.ReedSolomonCode(rs.GF(8), 7, 2),
    rs.ReedSolomonCode(rs.GF(9), 6, 2, multipliers=[1, 2, 1, 1, 2, 2]),
    rs.ReedSolomonCode(rs.GF(5), 4, 4),
    rs.HammingCode(rs.GF(2), 3),
    rs.AlternantCode(rs.ReedSolomonCode(rs.GF(8), 7, 3)),
    rs.LinearCode(rs.matrix(rs.GF(3), [[0, 1, 1, 2, 0, 1], [0, 2, 2, 0, 1, 1]])),
]


def by_supports(book, word, present, radius):
    """List the near words from each set of correct rows, or return None if they are many."""
    found = set()
    for correct in map(list, itertools.combinations(present, len(present) - radius)):
        options = [book[(book[:, correct] == column[correct]).all(axis=1)] for column in word.T]
        if all(map(len, options)):
            if max(map(len, options)) > 1:
                return None
            found.add(tuple(np.vstack(options).T.ravel().tolist()))
    return [np.reshape(each, word.shape).tolist() for each in sorted(found)]


@pytest.mark.slow
@pytest.mark.parametrize("base", BASES, ids=str)
def test_lists_against_every_set_of_correct_rows(base):
    F, n, depth, rng = base.field, base.n, 14, np.random.default_rng(0)
    book, code = np.array(list(map(labels, base))), rs.InterleavedCode(base, depth)
    for radius in range(n - base.k + 1):
        decoder = rs.ListDecoder(code, radius, method="column by column")
        for _ in range(25):
            erased = rng.integers(n - base.k - radius + 1)
            order, mixed = rng.permutation(n), erased + rng.integers(radius + 2)
            word, other = (book[rng.integers(len(book), size=depth)].T for _ in range(2))
            noise = rng.integers(F.order(), size=word.shape)
            columns = slice(rng.choice([0, 0, depth - 1]), depth)
            word[order[:mixed], columns] = [other, noise][rng.integers(2)][order[:mixed], columns]
            if (expected := by_supports(book, word, order[erased:], radius)) is not None:
                found = decoder.decode_to_code(F.from_labels(word), order[:erased].tolist())
                assert list(map(labels, found)) == expected


def test_erasures_that_hide_a_codeword_multiply_the_list():
    base = rs.HammingCode(rs.GF(2), 3)
    support = next(c for c in base if c.hamming_weight() == 3).support()
    decoder = rs.ListDecoder(rs.InterleavedCode(base, 5), 0, method="column by column")
    assert len(decoder.decode_to_code([[0] * 5] * 7, support)) == 2**5


def test_long_shards_are_within_the_limit_on_work():
    base = rs.ReedSolomonCode(rs.GF(256), 8, 4)
    code, sent = rs.InterleavedCode(base, 200_000), base.random_codewords(200_000, 0).T
    word = np.array(sent.labels())
    word[[1, 6]] = word[[2, 3]]
    assert code.decode_to_code(base.field.from_labels(word)) == sent


def test_a_short_list_is_found_although_the_first_columns_have_many():
    base, word = rs.HammingCode(rs.GF(2), 3), np.zeros((7, 200), int)
    word[[0, 1, 3], [197, 198, 199]] = 1
    book, expected = np.array(list(map(labels, base))), []
    for correct in map(list, itertools.combinations(range(7), 4)):
        options = [book[(book[:, correct] == column[correct]).all(axis=1)] for column in word.T]
        expected += [np.array(each).T.tolist() for each in itertools.product(*options)]
    decoder = rs.ListDecoder(rs.InterleavedCode(base, 200), 3, method="column by column")
    assert list(map(labels, decoder.decode_to_code(word))) == sorted(expected)
    assert len(expected) == 28


def test_a_list_that_doubles_with_each_column_is_refused():
    code = rs.InterleavedCode(rs.HammingCode(rs.GF(2), 3), 2000)
    with pytest.raises(ValueError, match="the list for this word needs"):
        rs.ListDecoder(code, 3, method="column by column").decode(np.zeros((7, 2000), int))
