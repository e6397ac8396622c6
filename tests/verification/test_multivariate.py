"""The claims about several Y, their false variants, and the draws of codes with vector symbols."""

import pytest

import reencode_sym.all as rs
from reencode_sym._kernels import vectors
from reencode_sym.decoders.power import Collaboration
from reencode_sym.reencoding.local import ChangeOfBasis, Translations

POWER, FOLDED = rs.verify_reencoding_power, rs.verify_reencoding_folded
MULTIPLICITY, HIDDEN = rs.verify_reencoding_multiplicity, rs.verify_reencoding_hidden
INTERPOLATING = [rs.verify_reencoding_interleaved, FOLDED, MULTIPLICITY, HIDDEN]


@pytest.mark.parametrize("check", [*INTERPOLATING, POWER])
def test_each_holds(check):
    assert check(trials=60).holds


@pytest.mark.parametrize("check", [POWER, FOLDED, MULTIPLICITY, HIDDEN])
def test_each_tempting_variant_is_refuted(check, tmp_path):
    example = check(tempting=True).counterexample
    assert {"code", "word"} <= set(example.values)
    assert "word" in example.latex()
    example.save(tmp_path / "example.json")
    loaded = rs.Counterexample.load(tmp_path / "example.json")
    assert check(tempting=True, replay=loaded).verdict == "refuted"
    assert check(replay=loaded).verdict != "refuted"


def negated(function):
    return lambda self, *arguments: vectors.negate(self.target.K, function(self, *arguments))


def one_point_more(function):
    def mutant(self, translations):
        function(self, translations)
        self.target.met = self.target.orders

    return mutant


def on_other_columns(function):
    return lambda self, columns: function(
        self, columns[:, :: -1 if self.bounds[1] < self.radius else 1].copy()
    )


@pytest.mark.parametrize(
    ("owner", "name", "mutate", "check"),
    [
        *((Translations, "forward", negated, check) for check in INTERPOLATING),
        *((Translations, "lift", lambda _: lambda self, rows, *_: rows, c) for c in INTERPOLATING),
        *((ChangeOfBasis, "__init__", one_point_more, check) for check in INTERPOLATING),
        (Collaboration, "constraints", on_other_columns, POWER),
    ],
)
def test_a_broken_map_is_noticed(owner, name, mutate, check, monkeypatch):
    monkeypatch.setattr(owner, name, mutate(getattr(owner, name)))
    monkeypatch.setattr("reencode_sym.verification.engine.shrinking._RUNS", 0)
    report = check()
    assert report.verdict == "refuted", report


@pytest.mark.parametrize("family", ["interleaved_code", "folded_code", "multiplicity_code"])
def test_codes_and_words_are_drawn(family):
    def corrects(extra):
        @rs.conjecture
        def statement(draw):
            code = getattr(draw, family)(2, k=2)
            errors = (code.minimum_distance() - 1) // 2 + extra
            message, word = draw.word(code, errors)
            assert sum(map(any, word - code.encode(message))) == errors
            return rs.ListDecoder(code, errors).decode_to_message(word) == [message]

        return rs.verify(statement, trials=100)

    assert corrects(0).holds
    assert corrects(1).verdict == "refuted"


def test_every_word_is_drawn_once():
    seen = []

    @rs.conjecture
    def collect(draw):
        seen.append(str(draw.word(draw.folded_code(2, n=2, k=1), 1)))
        return True

    assert rs.verify(collect, field=rs.GF(5), evidence="exhaustive").trials == 5 * 2 * 24
    assert len(set(seen)) == 5 * 2 * 24
