"""Data crosses one boundary: bytes and arrays go in as labels, and come out as such."""

import galois
import numpy as np
import pytest
import reedsolo

from reencode_sym.all import (
    GF,
    GuruswamiSudan,
    InterleavedCode,
    InterpolationProblem,
    PowerDecoder,
    ReedSolomonCode,
    WelchBerlekamp,
    block_matrix,
    identity_matrix,
    matrix,
    recover,
    vector,
)

DATA = b"sixteen bytes..."
QR = ReedSolomonCode.cyclic(GF(256), 26, 16, first_root=0)
FORMS = {
    "bytes": bytes,
    "bytearray": bytearray,
    "memoryview": memoryview,
    "galois": lambda data: galois.GF(256)(list(data)),
    "array": lambda data: GF(256).from_labels(np.array(list(data))),
    "list": lambda data: GF(256).from_labels(list(data)),
}


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_each_form_of_data_is_encoded_and_decoded_as_reedsolo_does(form):
    sent = bytes(reedsolo.RSCodec(10).encode(DATA))
    assert bytes(QR.encode_systematic(form(DATA))) == sent
    word = bytes([sent[0] ^ 0x5A]) + sent[1:]
    assert bytes(WelchBerlekamp(QR).decode(form(word)).data) == DATA
    assert list(map(bytes, GuruswamiSudan(QR, 5).decode_to_code(form(word)))) == [sent]
    assert bytes(WelchBerlekamp(QR).decode_many([form(word), form(sent)]).codewords) == 2 * sent
    assert bytes(QR.encode_systematic([form(DATA)] * 2)) == 2 * sent
    assert bytes(ReedSolomonCode(GF(256), form(b"\x07\x02\xff"), 1).support) == b"\x07\x02\xff"
    assert [c.to_integer() for c in GF(256)["x"](form(DATA))] == list(DATA)


@pytest.mark.parametrize("order", [2, 7, 9, 256, 257, 2**16, 2**32 + 15, 2**70, "bn254"])
def test_labels_come_out_as_they_went_in(order, rng):
    F = GF(order)
    rows = [[rng.randrange(F.order()) for _ in range(3)] + [F.order() - 1] for _ in range(2)]
    M = F.from_labels(rows)
    assert matrix(F, [list(map(F.from_integer, row)) for row in rows]) == M
    assert M.labels().tolist() == rows
    assert F.from_labels(M.labels()) == M
    assert F.from_labels([rows, rows]) == [M, M]
    M.labels()[...] = 0
    assert M.labels().tolist() == rows


@pytest.mark.slow
def test_an_array_of_galois_goes_out_and_comes_back():
    for order in (7, 9, 256):
        G = galois.GF(order)
        array = G.Random((2, 3), seed=order)
        assert GF(G) is GF(order)
        assert np.array_equal(found := matrix(array).to_galois(), array)
        assert type(found) is G


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: vector(GF(7), b"\x01\x07"), r"entries\[1\] is 7, which is no label"),
        (lambda: GF(8).from_labels([[1, 2], [3, 8]]), r"labels\[1\]\[1\] is 8"),
        (lambda: GF(7).from_labels(np.array([0, -1])), r"labels\[1\] is -1"),
        (lambda: GF(8).from_labels([1.0]), r"labels\[0\] must be an integer"),
        (lambda: GF(8).from_labels([[1, 2], [3]]), r"labels\[1\] has the shape"),
        (lambda: GF(8).from_labels(galois.GF(9)([3])), r"over GF\(3\^2\), not GF\(2\^3\)"),
        (lambda: bytes(vector(GF(257), [1, 256])), "256, which fits no byte"),
    ],
)
def test_a_label_out_of_range_is_never_reduced(call, message):
    with pytest.raises((ValueError, TypeError), match=message):
        call()


F8 = GF(8)
CODE, PLANE = ReedSolomonCode(F8, 7, 2), F8["X, Y"]
WORD = [7, 6, 5, 3, 3, 1, 0]
GIVEN = {
    "word": lambda: WelchBerlekamp(CODE).decode(WORD),
    "array": lambda: WelchBerlekamp(CODE).decode(np.array(WORD, np.uint8)),
    "mixed": lambda: WelchBerlekamp(CODE).decode([F8.gen()] * 6 + [5]),
    "batch": lambda: WelchBerlekamp(CODE).decode_many(np.array([WORD])),
    "member": lambda: WORD in CODE,
    "message": lambda: CODE.encode([7, 5]),
    "data": lambda: CODE.encode_systematic(np.frombuffer(b"\x02\x03", np.uint8)),
    "support": lambda: ReedSolomonCode(F8, [1, 2], 1),
    "multipliers": lambda: ReedSolomonCode(F8, 2, 1, [1, 3]),
    "alpha": lambda: ReedSolomonCode.cyclic(F8, 7, 3, alpha=3),
    "points": lambda: InterpolationProblem(F8, [(1, 2)], 1, [1]),
    "lagrange": lambda: PLANE.lagrange([(0, 3)]),
    "roots": lambda: PLANE.vanishing([3]),
    "multiplicity": lambda: PLANE("X").multiplicity(2, 0),
    "values": lambda: PLANE("X")([2, 3], [0, 0]),
    "coefficients": lambda: PLANE([1, 3]),
    "rows of coefficients": lambda: PLANE([[1], [3]]),
    "dict": lambda: PLANE({(1, 0): 3}),
    "negative": lambda: vector(GF(9), [-3]),
    "matrix": lambda: matrix(F8, [[1, 2]]),
    "pasted": lambda: matrix(F8, "[1 2]\n[0 1]"),
    "pasted over a ring": lambda: matrix(PLANE, "[X, 2]"),
    "over a ring": lambda: matrix(PLANE, [["X", 2]]),
    "entry": lambda: vector(F8, 2).__setitem__(0, 2),
    "lists": lambda: recover(CODE, [{2}] * 7, 5),
}


@pytest.mark.parametrize("call", GIVEN.values(), ids=GIVEN)
def test_an_integer_that_may_be_a_label_is_refused(call):
    with pytest.raises(ValueError, match=r"may be a label.*from_labels"):
        call()


def test_in_a_formula_an_integer_is_a_multiple_of_one():
    F = GF(9)
    a, x = F.gen(), F["x"].gen()
    assert F(5) == F("5") == F(np.int64(5)) == F["x"](5) == F["x"]("5") == 5 == -F.one()
    assert 5 * a == -a == (a * x)(5) == (a * x).subs(x=5)
    assert F["x"]([3, 4, a]) == x + a * x**2
    assert vector(F, [-2, -1, 2]) == vector(F, np.array([1, 2, -1])) == F.from_labels([1, 2, 2])
    assert vector(GF(7), np.array([9, -1])) == vector(GF(7), [2, 6])


@pytest.mark.parametrize("order", [9, 256])
def test_numpy_does_not_take_labels_for_multiples_of_one(order):
    v = vector(GF(order), b"\3\4")
    for data in (v.labels(), v.to_galois(), [3, 4], np.ma.array([3, 4])):
        for call in (np.array_equal, lambda u, w: np.array_equiv(w, u), lambda u, w: u + w):
            with pytest.raises(TypeError):
                call(v, data)
    assert np.array_equal(v, list(v))
    assert np.concatenate([v, v]).tolist() == [*v, *v]
    assert np.count_nonzero(v) == 2


def test_data_that_holds_no_labels_of_the_field_is_refused():
    F = GF(256)
    with pytest.raises(TypeError, match="float64"):
        vector(F, memoryview(np.array([2.5, 3.0])))
    with pytest.raises(TypeError, match="their own labels"):
        F.from_labels(GF(16).galois([2, 3]))
    with pytest.raises(ValueError, match=r"blocks\[0\]\[1\] is 3"):
        block_matrix([[identity_matrix(F, 2), 3]])
    with pytest.raises(TypeError, match=r"bytes\(v\)"):
        bytearray(vector(F, b"Hi"))
    assert bytes(matrix(F, memoryview(np.array([[2, 3], [4, 5]], "u1")))) == b"\2\3\4\5"


def test_a_masked_symbol_of_an_interleaved_word_is_an_erasure():
    code = InterleavedCode(ReedSolomonCode(GF(7), 6, 2), 2)
    word = np.ma.array([[5, 5]] + [[1, 2]] * 5, mask=[[1, 1]] + [[0, 0]] * 5)
    assert PowerDecoder(code).decode(word).erasures == (0,)
