"""Encoders and decoders by name, and the key equation, against the definitions."""

import math
import pickle

import pytest

import reencode_sym.all as rs
from reencode_sym.all import GF, DecodingError, codes, vector

BUILDERS = {
    "with 0": lambda: rs.ReedSolomonCode(GF(7), range(7), 2, [1, 2, 3, 4, 5, 6, 1]),
    "GF(9)": lambda: rs.ReedSolomonCode(GF(9), 8, 2),
    "no checks": lambda: rs.ReedSolomonCode(GF(3), 3, 3),
    "BCH": lambda: codes.BCHCode(GF(2), 15, 7),
    "ternary BCH": lambda: codes.BCHCode(GF(3), 8, 5),
    "cyclic": lambda: codes.CyclicCode(5, field=GF(4), D=[2]),
    "Goppa": lambda: rs.GoppaCode(GF(8)["X"]("X^2 + X + 1")),
    "random": lambda: codes.random_linear_code(GF(3), 7, 3, 1),
}


@pytest.fixture(params=BUILDERS)
def code(request):
    return BUILDERS[request.param]()


def noisy(code, rng):
    word = list(code.random_element(rng.randrange(999)))
    for i in rng.sample(range(code.n), rng.randrange(code.n // 2 + 1)):
        word[i] += code.field.from_integer(rng.randrange(1, code.field.order()))
    return vector(code.field, word)


def test_each_encoder_is_its_matrix_and_has_an_inverse(code, rng):
    for name in code.encoders_available():
        E = code.encoder(name)
        assert rs.LinearCode(E.generator_matrix()) == code
        assert pickle.loads(pickle.dumps(E)) == E == code.encoder(name)
        drawn = [code.field.from_integer(rng.randrange(code.field.order())) for _ in range(code.k)]
        for symbols in drawn, [0] * code.k:
            m = vector(code.field, symbols)
            message = E.message_space()(symbols) if "Polynomial" in name else m
            assert E(message) == m * E.generator_matrix()
            assert E.unencode(E(message)) == message
        word = noisy(code, rng)
        assert all(E(E.unencode_nocheck(word))[i] == word[i] for i in code.information_set())


@pytest.mark.slow
def test_each_decoder_agrees_with_brute_force_and_with_its_explanation(code, rng):
    codewords = code.list()
    for name in set(code.decoders_available()) - {"GuruswamiSudan", "InformationSet"}:
        D, complete = code.decoder(name), name in ("Syndrome", "NearestNeighbor")
        assert pickle.loads(pickle.dumps(D)).radius == D.radius
        for _ in range(12):
            word, erased = noisy(code, rng), rng.sample(range(code.n), rng.randint(0, D.radius))
            kept = [i for i in range(code.n) if i not in erased]
            distances = [
                sum(not e[i].is_zero() for i in kept) for e in (word - c for c in codewords)
            ]
            shown = D.explain(word, erased, steps=True)["messages"]
            if complete or min(distances) <= D.decoding_radius(len(erased)):
                found = D.decode_to_code(word, erased)
                assert distances[codewords.index(found)] == min(distances)
                assert shown == [D.connected_encoder().unencode(found)]
                assert shown == [D.decode_to_message(word, erased)]
            else:
                assert shown == []
                with pytest.raises(DecodingError):
                    D.decode_to_code(word, erased)
        word = code.random_element(1)
        assert code.decoder().decode_to_code(word) == code.decode_to_code(word)


@pytest.mark.parametrize("order", [8, 9, 11, 2**61 - 1])
def test_a_decoding_satisfies_the_key_equation(order, rng):
    F = GF(order)
    xs = [F.from_integer(i) for i in range(8)]
    vs = [F.from_integer(rng.randrange(1, order)) for _ in xs]
    code = codes.GeneralizedReedSolomonCode(xs, 2, vs)
    x = code.ring.gens()[0].parent().line.gen()
    for errors, erased in (0, 0), (1, 0), (3, 0), (2, 2), (0, 6), (2, 1):
        got = rs.FixedErrors(errors, erased).transmit(code, code.random_element(errors), erased)
        D = code.decoder("KeyEquationSyndrome")
        found, steps = D.decode(got.word, got.erasures), D.explain(got.word, got.erasures)
        kept = [i for i in range(8) if i not in got.erasures]
        us = {i: 1 / math.prod((xs[i] - xs[j] for j in kept if j != i), start=vs[i]) for i in kept}
        sums = [sum(us[i] * got.word[i] * xs[i] ** j for i in kept) for j in range(6 - erased)]
        assert list(found.syndromes) == sums == list(steps["syndromes"])
        assert erased or found.syndromes == code.syndrome(got.word)
        locator = math.prod((x - xs[i] for i in found.error_positions), start=x**0)
        pairs = zip(found.error_positions, found.error_values, strict=True)
        evaluator = sum(us[i] * e * (locator // (x - xs[i])) for i, e in pairs)
        assert found.error_locator == locator == steps["locator"]
        assert found.error_evaluator == evaluator == steps["evaluator"]
        assert code.decoder("Gao").explain(got.word, got.erasures)["v"].monic() == locator


@pytest.mark.parametrize(("q", "n", "d", "first"), [(2, 15, 7, 1), (3, 26, 5, 1), (5, 24, 5, 0)])
def test_the_syndromes_of_a_bch_code_are_values_of_the_word(q, n, d, first):
    code = codes.BCHCode(GF(q), n, d, offset=first)
    alpha, word = code.primitive_root(), rs.FixedErrors(2).transmit(code, code.gens()[1], 1).word
    found = code.decoder("UnderlyingGRS").decode(word)
    values = [
        sum(y * alpha ** (i * j) for i, y in enumerate(word)) for j in range(first, first + d - 1)
    ]
    assert list(found.syndromes)[: d - 1] == values
    assert code.decoder("Gao").explain(word)["v"].monic() == found.error_locator
    assert all(found.error_locator(alpha**i) == 0 for i in found.error_positions)


@pytest.mark.parametrize(("q", "n"), [(2, 17), (3, 13), (4, 15)])
def test_a_cyclic_code_is_recognised_and_bounded(q, n, rng):
    for count in 0, 1, 2, 3, n:
        code = codes.CyclicCode(n, field=GF(q), D=rng.sample(range(n), count))
        again = codes.CyclicCode(code=code.dual_code().dual_code())
        assert again.generator_polynomial() == code.generator_polynomial()
        roots = set(code.defining_set())
        for steps in [1], [b for b in range(n) if math.gcd(b, n) == 1]:
            d, (step, first) = code.bch_bound(len(steps) > 1)
            assert {(first + i * step) % n for i in range(d - 1)} <= roots
            longer = ({(c + i * b) % n for i in range(d)} for b in steps for c in range(n))
            assert d == n or not any(run <= roots for run in longer)
            assert d <= code.minimum_distance()


def test_the_radius_of_a_pair_is_the_last_that_it_satisfies():
    kind, sizes = codes.decoders.GRSGuruswamiSudanDecoder, {"n_k": (20, 5)}
    for s, size in (1, 1), (1, 2), (2, 4), (2, 30):
        tau, _ = kind.guruswami_sudan_decoding_radius(s=s, l=size, **sizes)
        for t in tau, tau + 1:
            unknowns = sum(max(s * (20 - t) - 4 * j, 0) for j in range(size + 1))
            enough = unknowns > 10 * s * (s + 1)
            assert kind.gs_satisfactory(t, s, size, **sizes) == enough == (t == tau)
        assert kind.gs_satisfactory(tau, *kind.parameters_given_tau(tau, **sizes), **sizes)


def test_what_does_not_apply_is_refused():
    plain, code = BUILDERS["random"](), BUILDERS["with 0"]()
    for call, message in [
        (lambda: plain.decoder("Gao"), "decoder_name"),
        (lambda: code.encoder("Polynomial"), "encoder_name"),
        (lambda: codes.encoders.GRSEvaluationVectorEncoder(plain), "Reed-Solomon"),
        (lambda: codes.encoders.ParityCheckCodeStraightforwardEncoder(plain), "ParityCheckCode"),
        (lambda: codes.CyclicCode(code=plain), "not cyclic"),
        (lambda: code.encoder()([1]), "message"),
        (lambda: code.encoder("EvaluationPolynomial")("X^2"), "degree 2"),
        (lambda: code.encoder().unencode([1] + [0] * 6), "not in"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()
    with pytest.raises(TypeError, match="no locator"):
        _ = plain.decoder().decode(plain.zero()).error_locator
    with pytest.raises(DecodingError):
        code.decoder("Syndrome", maximum_error_weight=1).decode_to_code([1, 1] + [0] * 5)
    assert codes.ParityCheckCode(GF(5), 2).encoder()([1, 2]) == vector(GF(5), [1, 2, 2])
