import galois
import numpy as np
import pytest

import reencode_sym.all as rs
from reencode_sym._kernels.contexts import Context
from tests.reference import labels

FIELD = rs.GF(8)
CODE = rs.ReedSolomonCode(FIELD, 7, 2)
SENT, LABELS = [2, 6, 5, 3, 4, 1, 0], [7, 6, 5, 3, 3, 1, 0]
WORD = FIELD.from_labels(LABELS)
# Over a prime field, plain integers are symbols too.
PRIME_CODE = rs.ReedSolomonCode(rs.GF(11), range(7), 2)
PRIME_SENT, RESIDUES = [2, 3, 4, 5, 6, 7, 8], [7, 3, 4, 5, 3, 7, 8]
decoders = pytest.mark.parametrize("kind", [rs.WelchBerlekamp, rs.Sudan])


def frozen(array):
    array.flags.writeable = False
    return array


def arrays(integers):
    yield from (np.array(integers, dtype) for dtype in ("u1", "i1", ">u2", "i8", "u8", object))
    yield frozen(np.array(integers, np.uint8))
    yield np.repeat(np.array(integers, np.uint8), 2)[::2]


def check_word(decoder, word, sent):
    before = repr(word)
    assert np.ravel(labels(decoder.decode_to_code(word))).tolist() == sent
    assert np.ravel(labels(decoder.decode_many([word]).codewords)).tolist() == sent
    assert repr(word) == before


@decoders
@pytest.mark.parametrize(
    "word",
    [
        WORD,
        list(WORD),
        tuple(WORD),
        bytes(LABELS),
        bytearray(LABELS),
        galois.GF(8)(LABELS),
        list(galois.GF(8)(LABELS)),
        galois.GF(8, primitive_element=3)(LABELS),
        np.array(list(WORD), object),
        *map(FIELD.from_labels, arrays(LABELS)),
        [None, *WORD[1:]],
        np.ma.array(list(FIELD.from_labels([7, 0, 0, 3, 4, 1, 0])), mask=[0, 1, 1, 0, 0, 0, 0]),
    ],
    ids=lambda word: type(word).__name__,
)
def test_every_form_of_a_word(kind, word):
    check_word(kind(CODE), word, SENT)


@decoders
@pytest.mark.parametrize(
    "word",
    [
        RESIDUES,
        tuple(RESIDUES),
        *arrays(RESIDUES),
        [None, *RESIDUES[1:]],
        np.ma.array([7, 0, 0, 5, 6, 7, 8], mask=[0, 1, 1, 0, 0, 0, 0]),
    ],
    ids=lambda word: type(word).__name__,
)
def test_every_form_of_a_word_of_integers(kind, word):
    check_word(kind(PRIME_CODE), word, PRIME_SENT)


@decoders
@pytest.mark.parametrize("dtype", ["u1", "i8", object])
def test_every_form_of_a_batch(kind, dtype):
    matrix = FIELD.from_labels(np.array([LABELS, SENT], dtype))
    for words in (matrix, iter(matrix), matrix.to_galois(), list(map(bytes, matrix))):
        assert np.ravel(labels(kind(CODE).decode_many(words).codewords)).tolist() == SENT * 2
    assert labels(matrix) == [LABELS, SENT]


@decoders
@pytest.mark.parametrize("dtype", ["u1", "i8", object])
def test_every_form_of_a_batch_of_integers(kind, dtype):
    matrix, decoder = np.array([RESIDUES, PRIME_SENT], dtype), kind(PRIME_CODE)
    for words in (matrix, frozen(matrix.copy()), np.asfortranarray(matrix), iter(matrix)):
        assert np.ravel(labels(decoder.decode_many(words).codewords)).tolist() == PRIME_SENT * 2
    assert matrix.tolist() == [RESIDUES, PRIME_SENT]


@decoders
@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        (([],), ValueError, "has length 0; give n = 7"),
        ((b"",), ValueError, "has length 0"),
        ((np.array([]),), ValueError, "has length 0"),
        ((WORD[1:],), ValueError, "has length 6"),
        ((None,), TypeError, "must be a list"),
        (("7653310",), TypeError, "must be a list"),
        ((np.array([LABELS]),), ValueError, "one-dimensional"),
        (([1.0] * 7,), TypeError, r"\[0\] must be an element.*1.0 \(float\)"),
        ((np.ones(7),), TypeError, "float"),
        (([0] * 6 + [-2],), ValueError, r"\[6\] is -2.*may be a label"),
        ((bytes([0] * 6 + [8]),), ValueError, r"\[6\] is 8.*from 0 to 7"),
        ((np.array([0] * 6 + [8], np.uint8),), ValueError, r"\[6\] is 8"),
        ((np.array([0] * 6 + [256]),), ValueError, r"\[6\] is 256"),
        (([2**70] * 7,), ValueError, "may be a label"),
        ((rs.vector(rs.GF(7), [1] * 7),), TypeError, r"over GF\(7\)"),
        ((galois.GF(7)([1] * 7),), TypeError, r"over GF\(7\)"),
        (([galois.GF(7)(1)] * 7,), TypeError, r"over GF\(7\)"),
        (([rs.GF(7)(1)] * 7,), TypeError, r"over GF\(7\)"),
        ((rs.GF(8, modulus=13).from_labels(LABELS),), TypeError, r"modulus x\^3 \+ x\^2 \+ 1"),
        ((rs.GF(8, modulus=13).galois(LABELS),), TypeError, r"modulus x\^3 \+ x\^2 \+ 1"),
        ((WORD, [7]), ValueError, r"erasures\[0\] must be between 0 and 6, not 7"),
        ((WORD, [-1]), ValueError, "not -1"),
        ((WORD, [1, 1]), ValueError, "both 1"),
        ((WORD, [True] * 6), ValueError, "mask of 6"),
        ((WORD, [0, 1, 0, 0, 1, 0, 0]), ValueError, "only 0 and 1"),
        ((WORD, 3), TypeError, "erasures must be a list"),
    ],
)
def test_bad_words_are_refused_before_any_kernel_runs(kind, arguments, error, message, monkeypatch):
    decoder = kind(CODE)
    monkeypatch.setattr(Context, "compiled", property(lambda K: pytest.fail("a kernel ran")))
    for method in (
        decoder.decode,
        decoder.decode_to_code,
        decoder.decode_to_message,
        decoder.explain,
    ):
        with pytest.raises(error, match=message):
            method(*arguments)
    with pytest.raises(error, match=message):
        decoder.decode_many([arguments[0]], *arguments[1:])


@pytest.mark.parametrize(
    ("mistake", "error", "message"),
    [
        (lambda: rs.WelchBerlekamp(FIELD), TypeError, "code must be a ReedSolomonCode"),
        (lambda: rs.Sudan(CODE, interpolator="fast"), ValueError, "'koetter', 'linear'.*function"),
        (lambda: rs.Sudan(CODE, reencoding=None), TypeError, "'none', 'original'"),
        (lambda: rs.Sudan(CODE, positions=[0]), ValueError, "give k = 2"),
        (lambda: rs.Sudan(CODE, 4), ValueError, "reaches radius 3, not 4"),
        (lambda: rs.GuruswamiSudan(CODE), TypeError, r"radius= \(at most 4"),
        (lambda: rs.GuruswamiSudan(CODE, 5), ValueError, "the largest radius is 4"),
        (lambda: rs.GuruswamiSudan(CODE, -1), ValueError, "radius must be at least 0"),
        (lambda: rs.GuruswamiSudan(CODE, multiplicity=9, list_size=1), ValueError, "no radius"),
        (
            lambda: rs.WelchBerlekamp(CODE).decode_many(WORD),
            TypeError,
            r"words\[0\] must be a list",
        ),
        (lambda: rs.WelchBerlekamp(CODE).decode_many([WORD], [[], []]), ValueError, "2 lists"),
        (lambda: rs.WelchBerlekamp(CODE).decode_many([WORD], n_jobs=0), ValueError, "n_jobs"),
    ],
)
def test_bad_options(mistake, error, message):
    with pytest.raises(error, match=message):
        mistake()
