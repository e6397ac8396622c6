"""Data crosses one boundary: bytes and arrays go in as labels, and come out as such."""

import galois
import numpy as np
import pytest
import reedsolo

from reencode_sym.all import GF, GuruswamiSudan, ReedSolomonCode, WelchBerlekamp, matrix, vector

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
    assert M == matrix(F, [list(map(F.from_integer, row)) for row in rows])
    assert M.labels().tolist() == rows
    assert F.from_labels(M.labels()) == M
    assert F.from_labels([rows, rows]) == [M, M]
    M.labels()[...] = 0
    assert M.labels().tolist() == rows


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
