import galois
import numpy as np
import pytest
import reedsolo

import reencode_sym.all as rs
from tests import reference
from tests.cases import all_fields
from tests.reference import labels


@all_fields
def test_encoding_and_matrices(field, rng):
    F, q = reference.arithmetic(field), field.order()
    n, vector = min(q, 7), field.from_labels
    for k in (1, n // 2, n):
        multipliers = vector([rng.randrange(1, q) for _ in range(n)])
        code = rs.ReedSolomonCode(field, vector(reference.distinct(rng, q, n)), k, multipliers)
        message = [rng.randrange(q) for _ in range(k)]
        sent, f = code.encode(vector(message)), code.ring(vector(message))
        word = labels(sent)
        assert word == reference.encode(code, message) == labels(code.encode(f))
        assert code.message(sent) == f
        assert code.encode_systematic(sent[:k]) == sent
        assert code.data(sent) == sent[:k]
        assert sent in code
        assert (vector(reference.corrupt(rng, word, q, [0])) in code) == (k == n)
        for data, G in [
            (message, code.generator_matrix()),
            (word[:k], code.generator_matrix(True)),
        ]:
            assert [F.sum(map(F.mul, data, column)) for column in labels(G.T)] == word
        H = labels(code.parity_check_matrix())
        assert [F.sum(map(F.mul, row, word)) for row in H] == [0] * (n - k)
        assert q > 2**64 or F.rank(H) == n - k


def test_the_default_support():
    assert labels(rs.ReedSolomonCode(rs.GF(7), 7, 2).support) == [1, 3, 2, 6, 4, 5, 0]
    assert labels(rs.ReedSolomonCode(rs.GF(2), 2, 1).support) == [1, 0]


@pytest.mark.parametrize(
    ("q", "n", "k", "c", "length"),
    [
        (16, 15, 9, 1, 15),
        (16, 15, 9, 3, 10),
        (16, 5, 2, 0, 5),
        (13, 12, 6, 2, 9),
        (None, 63, 59, 1, 63),
    ],
)
def test_words_of_galois(q, n, k, c, length, rng):
    theirs = galois.ReedSolomon(n, k, c=c, field=q and rs.GF(q).galois)
    code = rs.ReedSolomonCode.from_galois(theirs, length)
    assert code.field is rs.GF(theirs.field)
    data = [rng.randrange(code.field.order()) for _ in range(code.k)]
    sent = theirs.encode(data)
    assert labels(code.encode_systematic(bytes(data))) == sent.tolist()
    positions = sorted(rng.sample(range(length), (n - k) // 2))
    received = theirs.field(reference.corrupt(rng, sent, code.field.order(), positions))
    found = rs.WelchBerlekamp(code).decode(received)
    assert (labels(found.data), list(found.error_positions)) == (data, positions)
    assert labels(found.error_values) == (received - sent)[positions].tolist()


@pytest.mark.parametrize(
    ("n", "k", "first_root", "modulus", "alpha"),
    [(255, 223, 0, 0x11D, 2), (26, 16, 1, 0x11B, 3), (40, 39, 120, 0x187, 2)],
)
def test_words_of_reedsolo(n, k, first_root, modulus, alpha, rng):
    theirs = reedsolo.RSCodec(n - k, fcr=first_root, prim=modulus, generator=alpha)
    F = rs.GF(256, modulus=modulus)
    code = rs.ReedSolomonCode.cyclic(F, n, k, first_root, F.from_integer(alpha))
    data = rng.randbytes(k)
    sent = theirs.encode(data)
    assert bytes(code.encode_systematic(data)) == sent
    received = bytes(reference.corrupt(rng, sent, 256, rng.sample(range(n), (n - k) // 2)))
    assert (
        bytes(rs.WelchBerlekamp(code).decode(received).data) == data == theirs.decode(received)[0]
    )


def test_a_code_does_not_share_arrays():
    F, array = rs.GF(8), np.array([1, 2, 3], np.uint8)
    support, multipliers = F.from_labels(array), F.galois([1, 2, 3])
    code = rs.ReedSolomonCode(F, support, 2, multipliers)
    array[0] = multipliers[0] = 7
    support[2] = code.support[1] = code.multipliers[1] = F.from_integer(6)
    assert labels(code.support) == labels(code.multipliers) == [1, 2, 3]
    assert code == rs.ReedSolomonCode(F, bytes([1, 2, 3]), 2, bytes([1, 2, 3]))


CODE = rs.ReedSolomonCode(rs.GF(7), 4, 2)


@pytest.mark.parametrize(
    ("mistake", "error", "message"),
    [
        (lambda F: rs.ReedSolomonCode(F, [1, 2, 1], 2), ValueError, r"support\[2\] are both 1"),
        (lambda F: rs.ReedSolomonCode(F, [], 1), ValueError, "support is empty"),
        (lambda F: rs.ReedSolomonCode(F, {1, 2}, 1), TypeError, "not a set"),
        (lambda F: rs.ReedSolomonCode(F, 8, 2), ValueError, "between 1 and 7, not 8"),
        (lambda F: rs.ReedSolomonCode(F, 4, 0), ValueError, "k must be between 1 and 4, not 0"),
        (lambda F: rs.ReedSolomonCode(F, 4, 5), ValueError, "k must be between 1 and 4, not 5"),
        (lambda F: rs.ReedSolomonCode(F, 4, 2.0), TypeError, "k must be an integer"),
        (lambda F: rs.ReedSolomonCode(F, 2, 1, [1, 0]), ValueError, r"multipliers\[1\] is 0"),
        (lambda F: rs.ReedSolomonCode(F, 2, 1, [1]), ValueError, "multipliers has length 1"),
        (lambda F: rs.ReedSolomonCode(7, 4, 2), TypeError, "field must be"),
        (lambda F: rs.ReedSolomonCode.cyclic(F, 7, 2), ValueError, "n must be between 1 and 6"),
        (lambda F: rs.ReedSolomonCode.cyclic(F, 4, 2, alpha=2), ValueError, "alpha=2"),
        (lambda F: rs.ReedSolomonCode.from_galois(CODE), TypeError, "galois.ReedSolomon"),
        (lambda F: CODE.encode([1, 2, 3]), ValueError, "degree below 2"),
        (lambda F: CODE.encode(CODE.ring("Y")), ValueError, "in X alone"),
        (lambda F: CODE.encode_systematic([1]), ValueError, "give k = 2"),
        (lambda F: CODE.data([0, 0, 0, 1]), ValueError, "not in RS"),
        (lambda F: [0] in CODE, ValueError, "give n = 4"),
    ],
)
def test_mistakes(mistake, error, message):
    with pytest.raises(error, match=message):
        mistake(rs.GF(7))
