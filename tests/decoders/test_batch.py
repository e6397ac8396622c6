"""A word that failed is never handed out as a codeword."""

import pickle

import numpy as np
import pytest

import reencode_sym.all as rs

CODE = rs.ReedSolomonCode(rs.GF(8), 7, 2)
FAR, NEAR = [0, 0, 0, 0, 1, 1, 1], [1, 1, 1, 1, 1, 1, 0]


def test_a_failed_row_is_none_and_the_others_are_codewords():
    batch = pickle.loads(pickle.dumps(rs.WelchBerlekamp(CODE).decode_many([FAR, NEAR])))
    assert list(batch.codewords) == [None, rs.vector(CODE.field, [1] * 7)]
    assert bytes(batch.codewords[batch.ok]) == bytes(batch.codewords[1:]) == bytes([1] * 7)
    assert bytes(batch.codewords[1, :2]) == bytes([1, 1])


@pytest.mark.parametrize(
    "use",
    [
        bytes,
        np.asarray,
        CODE.data,
        rs.matrix,
        lambda words: words.labels(),
        lambda words: words[:],
        lambda words: words[0, :2],
        lambda words: words == rs.matrix(CODE.field, [FAR, [1] * 7]),
    ],
)
def test_any_other_use_of_a_failed_row_raises(use):
    with pytest.raises(rs.DecodingError, match=r"the words \[0\] of the batch failed"):
        use(rs.WelchBerlekamp(CODE).decode_many([FAR, NEAR]).codewords)


def test_a_failed_word_of_vectors_is_hidden_too():
    decoder = rs.PowerDecoder(rs.InterleavedCode(CODE, 2), power=1)
    far = CODE.field.from_labels([[0, 0], [0, 0], [1, 2], [3, 7], [5, 1], [6, 6], [2, 4]])
    batch = decoder.decode_many([far, [[1, 1]] * 7])
    assert list(batch.codewords) == [None, *batch.codewords[batch.ok]]
    assert batch.codewords[1] in decoder.code


@pytest.mark.parametrize("decoder", [rs.WelchBerlekamp(CODE), rs.ListDecoder(CODE, 2)], ids=repr)
def test_a_batch_has_no_truth_value(decoder):
    with pytest.raises(TypeError, match=r"batch\.ok\.all"):
        bool(decoder.decode_many([FAR]))
