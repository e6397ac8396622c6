"""SageMath's constructors. The literal answers are those of passagemath 10.8."""

import numpy as np
import pytest

from reencode_sym.all import (
    GF,
    DecodingError,
    HermitianCode,
    ReedMullerCode,
    channels,
    codes,
    crt,
    matrix,
    power_mod,
    vector,
    zero_vector,
)


@pytest.mark.parametrize(
    ("q", "n", "d", "options", "generator"),
    [
        (2, 21, 5, {}, "x^9 + x^8 + x^5 + x^4 + x^2 + x + 1"),
        (2, 63, 5, {}, "x^12 + x^11 + x^8 + x^5 + x^2 + x + 1"),
        (3, 13, 4, {}, "x^6 + 2*x^5 + 2*x^4 + 2*x^3 + x^2 + 2*x + 1"),
        (4, 15, 4, {}, "x^6 + (a + 1)*x^5 + x^4 + x^3 + a*x^2 + a*x + 1"),
        (7, 6, 3, {}, "x^2 + 2*x + 6"),
        (2, 15, 4, {"offset": 0}, "x^5 + x^4 + x^2 + 1"),
        (2, 15, 3, {"jump_size": 7}, "x^4 + x + 1"),
    ],
)
def test_the_generator_of_a_bch_code(q, n, d, options, generator):
    code, g = codes.BCHCode(GF(q), n, d, **options), GF(q)["x"](generator)
    assert code.generator_polynomial() == g
    assert code == codes.CyclicCode(n, g)
    assert list(code.generator_matrix()[0])[: g.degree() + 1] == g.list()


def test_the_matrices_are_those_of_sagemath():
    rows = [[1, 0, 1, 0, 1, 0, 1], [0, 1, 1, 0, 0, 1, 1], [0, 0, 0, 1, 1, 1, 1]]
    hamming = codes.HammingCode(GF(2), 3)
    assert hamming.parity_check_matrix() == matrix(GF(2), rows)
    assert codes.from_parity_check_matrix(matrix(GF(2), rows)) == hamming
    first, second = hamming.gens()[:2]
    assert hamming.list()[:4] == [hamming.zero(), first, second, first + second]
    assert vector(GF(3), [1, 0, 0, 0, 0, 0, 2, 0, 1, 2, 1, 2]) in codes.GolayCode(GF(3))
    bch = codes.BCHCode(GF(2), 15, 7)
    assert bch.defining_set() == [1, 2, 3, 4, 5, 6, 8, 9, 10, 12]
    assert bch == codes.CyclicCode(15, field=GF(2), D=[1, 3, 5])


def test_the_constructions_are_the_methods():
    code = codes.ReedSolomonCode(GF(16), 5, 3)
    assert all(vector([*c[1:], c[0]]) in code for c in code.gens())
    assert codes.PuncturedCode(code, 2) == codes.PuncturedCode(code, {2}) == code.punctured([2])
    assert codes.PuncturedCode(codes.ExtendedCode(code), 5) == code
    assert codes.SubfieldSubcode(code, GF(2)).list() == [
        zero_vector(GF(2), 5),
        vector(GF(2), [1] * 5),
    ]
    drawn = [codes.random_linear_code(GF(2), 3, 3, seed) for seed in range(20)]
    assert {each.dimension() for each in drawn} == {3}


def test_a_code_decodes_to_a_nearest_word(rng):
    code = codes.random_linear_code(GF(3), 8, 3, 1)
    for _ in range(20):
        word = vector(GF(3), [rng.randrange(3) for _ in range(8)])
        found = code.decode_to_code(word)
        assert found in code
        assert (found - word).hamming_weight() == min((c - word).hamming_weight() for c in code)


def test_the_channels_feed_the_decoders():
    code = codes.GeneralizedReedSolomonCode(list(GF(13))[1:], 4)
    sent, space = code.random_element(0), code.ambient_space()
    noisy = [channels.StaticErrorRateChannel(space, (2, 4))(sent, seed) for seed in range(40)]
    assert {(word - sent).hamming_weight() for word in noisy} == {2, 3, 4}
    assert {codes.decoders.GRSGaoDecoder(code).decode_to_code(word) for word in noisy} == {sent}
    word, marks = pair = channels.ErrorErasureChannel(space, 2, 4)(sent, 0)
    assert marks.hamming_weight() == 4
    assert sum(u != v for u, v, mark in zip(word, sent, marks, strict=True) if not mark) == 2
    assert codes.decoders.GRSErrorErasureDecoder(code).decode_to_code(pair) == sent
    far = channels.StaticErrorRateChannel(space, 5)(sent, 1)
    assert sent in codes.decoders.GRSGuruswamiSudanDecoder(code, tau=5).decode_to_code(far)
    with pytest.raises(DecodingError):
        code.decode_to_code(far)
    assert (channels.QarySymmetricChannel(space, 1)(sent) - sent).hamming_weight() == 12


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (
            lambda: codes.GeneralizedReedSolomonCode([1, 2], 1),
            "evaluation_points .* names no field",
        ),
        (lambda: codes.ReedSolomonCode(GF(7), 4, 2), "length=4 does not divide 6"),
        (lambda: codes.GolayCode(GF(5)), r"base_field is GF\(5\)"),
        (lambda: codes.CyclicCode(7), "generator_pol="),
        (lambda: channels.StaticErrorRateChannel(GF(2) ** 3, 4), "number_errors is 4"),
        (lambda: channels.ErrorErasureChannel(GF(2) ** 3, 2, 2), "number_erasures is 2"),
        (lambda: codes.decoders.GRSGuruswamiSudanDecoder(codes.HammingCode(GF(2), 3)), "tau="),
    ],
)
def test_bad_input(call, message):
    with pytest.raises((TypeError, ValueError), match=message):
        call()


@pytest.mark.filterwarnings("error")
def test_a_small_integer_of_numpy_does_not_overflow():
    assert codes.ReedSolomonCode(GF(7), 6, 2).random_codewords(np.uint8(200)).nrows() == 200
    assert power_mod(3, np.uint8(200), 1001) == 3**200 % 1001


@pytest.mark.parametrize("moduli", [(5, 3), (-5, 3), (5, -3), (-4, -6)])
def test_the_chinese_remainder_is_the_least_natural_number(moduli):
    for x in range(12):
        assert crt([x % m for m in moduli], moduli) == x


def test_a_zero_modulus_and_a_misspelt_option_are_refused():
    with pytest.raises(ValueError, match="moduli has the entry 0"):
        crt([1, 2], [0, 3])
    for code in (HermitianCode(2, 4), ReedMullerCode(GF(2), 1, 3)):
        with pytest.raises(TypeError, match="max_wrok"):
            code.minimum_distance(max_wrok=1)


def test_one_row_represents_a_vector_over_its_own_field():
    F = GF(4, "w")
    assert codes.from_matrix_representation(matrix(F, [[1, "w"]])) == vector(F, [1, "w"])
