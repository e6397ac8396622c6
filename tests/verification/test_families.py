"""The claims about Hermitian and Reed-Muller codes, their false variants, and their draws."""

import pytest

import reencode_sym.all as rs
from reencode_sym._kernels import hermitian, vectors
from reencode_sym.codes.cover import Cover
from reencode_sym.polynomials.hermitian import HermitianCurve
from reencode_sym.reencoding.hermitian import FibreRemoval, FibreTranslation
from reencode_sym.reencoding.translation import Translation
from reencode_sym.reencoding.zero_removal import ZeroRemoval

HERMITIAN, REED_MULLER = rs.verify_reencoding_hermitian, rs.verify_reencoding_reed_muller


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "order"), [(HERMITIAN, 4), (HERMITIAN, 9), (REED_MULLER, 2), (REED_MULLER, 3)]
)
def test_each_holds(check, order):
    assert check(field=rs.GF(order), trials=30).holds


@pytest.mark.parametrize(
    ("check", "variant"),
    [
        (HERMITIAN, "fibres"),
        (HERMITIAN, "least"),
        (REED_MULLER, "roots"),
        (REED_MULLER, "codeword"),
    ],
)
def test_each_tempting_variant_is_refuted(check, variant, tmp_path):
    check(tempting=variant).counterexample.save(tmp_path / "example.json")
    loaded = rs.Counterexample.load(tmp_path / "example.json")
    assert check(tempting=variant, replay=loaded).verdict == "refuted"


def negated(function):
    return lambda *arguments: vectors.negate(rs.GF(9).domain.K, function(*arguments))


def no_winner(function):
    def mutant(*arguments):
        ballots = function(*arguments)
        ballots.winners[:, -1] = ballots.choices[:, -1, 0]
        ballots.winners[:, 0] = 0
        return ballots

    return mutant


def unchanged(_):
    return lambda self, Q, ys: Q


@pytest.mark.parametrize(
    ("owner", "name", "mutate", "check"),
    [
        (FibreTranslation, "codewords", negated, HERMITIAN),
        (FibreTranslation, "function", negated, HERMITIAN),
        (FibreTranslation, "backward", unchanged, HERMITIAN),
        (FibreRemoval, "forward", negated, HERMITIAN),
        (FibreRemoval, "backward", unchanged, HERMITIAN),
        (HermitianCurve, "times_y", negated, HERMITIAN),
        (hermitian, "vote", no_winner, HERMITIAN),
        (Translation, "backward", unchanged, REED_MULLER),
        (ZeroRemoval, "backward", unchanged, REED_MULLER),
        (Cover, "down", lambda f: lambda self, rows: f(self, rows[:, ::-1]), REED_MULLER),
    ],
)
def test_a_broken_map_is_noticed(owner, name, mutate, check, monkeypatch):
    monkeypatch.setattr(owner, name, mutate(getattr(owner, name)))
    monkeypatch.setattr("reencode_sym.verification.engine.shrinking._RUNS", 0)
    report = check(field=rs.GF(9))
    assert report.verdict == "refuted", report


@pytest.mark.parametrize(("family", "count"), [("hermitian_code", 8), ("reed_muller_code", 21)])
def test_codes_and_words_are_drawn(family, count):
    def corrects(extra):
        @rs.conjecture
        def statement(draw):
            code = getattr(draw, family)(longest=16)
            errors = (code.minimum_distance() - 1) // 2 + extra
            message, word = draw.word(code, errors)
            assert (word - code.encode(message)).hamming_weight() == errors
            return rs.ListDecoder(code, errors).decode_to_message(word) == [message]

        return rs.verify(statement, field=rs.GF(4), trials=50)

    assert corrects(0).holds
    assert corrects(1).verdict == "refuted"
    has_words = rs.conjecture(lambda draw: getattr(draw, family)().k > 0)
    assert rs.verify(has_words, field=rs.GF(4), evidence="exhaustive").trials == count
    assert not rs.verify(has_words, evidence="symbolic").proved
