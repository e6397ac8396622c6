import math

import numpy as np
import pytest
from scipy import stats

import reencode_sym.all as rs
from tests.cases import over
from tests.reference import labels


@over([(2,), (9,), (256,), ("bn254",), (2**70,)])
def test_fixed_errors(field):
    code = rs.ReedSolomonCode(field, *((2, 1) if field.order() == 2 else (8, 3)))
    sent = code.encode([1])
    for seed in range(20):
        received = rs.FixedErrors(code.n // 2, 1).transmit(code, sent, seed)
        wrong = {i for i, symbol in enumerate(received.word) if symbol != sent[i]}
        assert (len(wrong - set(received.erasures)), len(received.erasures)) == (code.n // 2, 1)


@pytest.mark.parametrize(
    "channel", [rs.FixedErrors(2, 1), rs.SymmetricChannel(0.3), rs.GaussianChannel(0)], ids=repr
)
def test_seeds_and_calibration(channel):
    """A symbol that is given probability p was sent in a share p of the cases."""
    code, rng = rs.ReedSolomonCode(rs.GF(8), 7, 3), np.random.default_rng(0)
    words = [channel.transmit(code, [0] * 7, seed).reliabilities.tolist() for seed in (1, 1, 2)]
    assert words[0] == words[1] != words[2]
    sent = rng.integers(0, 8, (1500, 7))
    rows = code.field.from_labels(sent)
    matrices = np.array([channel.transmit(code, word, rng).reliabilities for word in rows])
    assert np.allclose(matrices.sum(axis=1), 1)
    hits = sent[:, None, :] == np.arange(8)[:, None]
    for low, high in [(0, 0.1), (0.1, 0.5), (0.5, 0.9), (0.9, 1)]:
        chosen = (low < matrices) & (matrices <= high)
        assert abs(hits[chosen].sum() - matrices[chosen].sum()) <= 2 * math.sqrt(chosen.sum())


def test_the_bit_error_rate_of_bpsk():
    code = rs.ReedSolomonCode(rs.GF(2**12), 4000, 1000)
    word = labels(rs.GaussianChannel(4).transmit(code, [0] * 4000, seed=0).word)
    expected = stats.norm.sf(math.sqrt(2 * 0.25 * 10**0.4))
    assert stats.binomtest(sum(map(int.bit_count, word)), 12 * 4000, expected).pvalue > 0.001


def test_errors_are_uniform():
    code = rs.ReedSolomonCode(rs.GF(9), 9, 1)
    words = [labels(rs.FixedErrors(1).transmit(code, [0] * 9, seed).word) for seed in range(1500)]
    counts = [[column.count(y) for y in range(1, 9)] for column in zip(*words, strict=True)]
    assert stats.chisquare(np.ravel(counts)).pvalue > 0.001


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda code: rs.FixedErrors(-1), "errors must be at least 0"),
        (lambda code: rs.SymmetricChannel(math.nan), "probability must be between"),
        (lambda code: rs.FixedErrors(5, 2).transmit(code, [0] * 6), "more symbols than n = 6"),
        (lambda code: rs.GaussianChannel(1).transmit(code, [0] * 6), "SymmetricChannel"),
        (lambda code: rs.FixedErrors(1).transmit(code, [0] * 5), "length 5"),
    ],
)
def test_mistakes(call, message):
    with pytest.raises(ValueError, match=message):
        call(rs.ReedSolomonCode(rs.GF(7), 6, 2))


@pytest.mark.parametrize("width", [1, 2, 3])
@pytest.mark.parametrize(
    "channel", [rs.FixedErrors(1), rs.SymmetricChannel(0.1), rs.GaussianChannel(1)], ids=repr
)
def test_symbols_that_are_vectors_have_no_reliabilities(channel, width):
    code = rs.InterleavedCode(rs.ReedSolomonCode(rs.GF(8), 3, 1), width)
    received = channel.transmit(code, code.random_element(1), 1)
    with pytest.raises(TypeError, match="have no reliabilities"):
        _ = received.reliabilities


def test_the_zero_code_has_no_energy_for_each_bit():
    with pytest.raises(ValueError, match="give one with k > 0"):
        rs.GaussianChannel(1).transmit(rs.LinearCode(rs.zero_matrix(rs.GF(2), 1, 3)), [0] * 3)
