"""A code with vector symbols, its channel and its decoder, all from outside the package."""

from dataclasses import dataclass

import numpy as np
import pytest

import reencode_sym.all as rs


class Interleaved:
    """Three words of a code side by side, so that a symbol has three entries."""

    def __init__(self, inner):
        self.inner, self.field, self.n, self.k = inner, inner.field, inner.n, inner.k

    def random_codewords(self, count, seed):
        rows = self.inner.random_codewords(3 * count, seed)
        return [rows[3 * i : 3 * i + 3].T for i in range(count)]


@dataclass
class Burst(rs.Channel):
    parameter: int = 0
    erased: int = 0

    def disturb(self, code, codewords, rng):
        burst = code.field.from_labels(np.outer(np.arange(code.n) < self.parameter, [0, 1, 2]))
        words = [word + burst for word in codewords]
        return words, np.tile(np.arange(code.n) >= code.n - self.erased, (len(codewords), 1))


class ByColumns:
    def __init__(self, code):
        self.code, self.inner = code, rs.WelchBerlekamp(code.inner)

    def decode_to_code(self, word, erasures=None):
        return rs.column_matrix([self.inner.decode_to_code(column, erasures) for column in word.T])


DECODER = ByColumns(Interleaved(rs.ReedSolomonCode(rs.GF(16), 15, 9)))


def test_simulate_takes_them():
    result = rs.simulate(DECODER, [Burst(3), Burst(4), Burst(2, 2), Burst(3, 2)], max_words=30)
    assert [point.rate for point in result] == [0, 1, 0, 1]
    assert "ByColumns  parameter = 3" in str(result)


def test_our_channels_change_whole_symbols():
    channels = [rs.FixedErrors(3), rs.FixedErrors(1, 4), rs.FixedErrors(9)]
    assert [point.rate for point in rs.simulate(DECODER, channels, max_words=30)] == [0, 0, 1]
    binary = Interleaved(rs.ReedSolomonCode(rs.GF(2), 2, 1))
    for seed in range(30):
        word = rs.FixedErrors(2).transmit(binary, rs.zero_matrix(binary.field, 2, 3), seed).word
        assert word.labels().any(axis=1).all()


def test_a_channel_that_loses_words_is_named():
    class Lossy(Burst):
        def disturb(self, code, codewords, rng):
            return [word[1:] for word in codewords]

    with pytest.raises(ValueError, match=r"Lossy.disturb returned.*shape \(1, 15, 3\)"):
        rs.simulate(DECODER, Lossy())


def test_a_channel_may_return_bytes_and_a_batch_may_hold_a_list():
    class Noiseless(Burst):
        def disturb(self, code, codewords, rng):
            return list(map(bytes, codewords))

    class Refusing:
        code = DECODER.code.inner

        def decode_many(self, words, erasures=None):
            return rs.Batch(list(words), np.zeros(len(words), bool))

        decode_to_code = DECODER.inner.decode_to_code

    result = rs.simulate([DECODER.inner, Refusing()], Noiseless(), max_words=8)
    assert [point.rate for point in result] == [0, 1]
