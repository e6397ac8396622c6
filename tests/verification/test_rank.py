"""Conjectures in the rank metric, and the claim about Gabidulin codes."""

import itertools
import random

import numpy as np
import pytest

import reencode_sym.all as rs
from reencode_sym._kernels import gabidulin, vectors
from reencode_sym.all import GF, conjecture, verify
from reencode_sym.paper.gabidulin import VARIANTS, verify_reencoding_gabidulin
from reencode_sym.reencoding.skew import SkewReencoding
from reencode_sym.verification.draws.dice import Dice
from reencode_sym.verification.draws.rank_pools import GabidulinCodes, OfRank
from tests.codes.test_gabidulin import rank


@pytest.mark.parametrize(("order", "e", "n"), [(8, 1, 3), (9, 1, 3), (16, 2, 2)])
def test_the_pool_of_errors_has_each_word_of_its_rank(order, e, n, rng):
    F = GF(order)
    twist = F.frobenius_endomorphism(e)
    words = map(list, itertools.product(range(order), repeat=n))
    ranked = [(word, rank(F.from_labels(word), twist.fixed_field()[0])) for word in words]
    for r in range(n + 2):
        pool, wanted = OfRank(F["x", twist], n, r), [word for word, own in ranked if own == r]
        assert (list(pool.every()), pool.count()) == (wanted, len(wanted))
        assert list(map(pool.fit, wanted)) == wanted
        for word, _ in rng.sample(ranked, 30 * bool(wanted)):
            assert pool.fit(word) in wanted
            assert pool.sample(Dice(rng.randrange)) in wanted


def test_the_pool_of_codes_has_each_subfield_and_twist():
    pool = GabidulinCodes(GF(16)["X, Y"], 2, 1, None, True)
    every = list(pool.every())
    assert len(every) == pool.count() == 2 * 15 * 14 + 15 * 12
    drawn = [pool.sample(Dice(random.Random(seed).randrange)) for seed in range(30)]
    assert {e for *_, e in drawn} == {1, 2, 3}
    assert all(plain in every and pool.plain("code", pool.value(plain)) == plain for plain in drawn)


def corrects_its_radius(draw):
    code = draw.gabidulin_code()
    t = (code.n - code.k) // 2
    f, word = draw.word(code, t)
    return [
        code.rank_weight_of_vector(word - code.encode(f)) == t,
        code.decode_to_message(word) == f,
    ]


def rank_is_weight(draw):
    code = draw.gabidulin_code()
    f, word = draw.word(code, 1)
    return (word - code.encode(f)).hamming_weight() == 1


def mixes_two_fields(draw):
    code = draw.gabidulin_code(k=1, sub_field=draw.field, extension=2)
    word = draw.word(code, 1)[1]
    return code.rank_weight_of_vector(draw.element() * word) == code.rank_weight_of_vector(word)


def commutes(draw):
    f, g = draw.skew_polynomial(2), draw.skew_polynomial(2)
    return f * g == g * f


def twists_by_hand(draw):
    x, a = draw.field["x", draw.field.frobenius_endomorphism()].gen(), draw.element()
    return x * a == a * x


def test_a_true_conjecture_holds():
    assert verify(conjecture(corrects_its_radius), trials=200).holds
    report = verify(conjecture(corrects_its_radius), field=GF(4), evidence="exhaustive")
    assert report.holds
    assert "132" in str(report)  # 3 * 4 + 6 * 4 + 6 * 16 messages


@pytest.mark.parametrize("statement", [rank_is_weight, commutes, mixes_two_fields])
def test_a_counterexample_is_small_and_can_be_saved(statement, tmp_path):
    report = verify(conjecture(statement))
    assert report.verdict == "refuted"
    assert report.counterexample.field.order() <= 8
    report.counterexample.save(path := tmp_path / "saved.json")
    assert verify(conjecture(statement), replay=rs.Counterexample.load(path)).verdict == "refuted"


@pytest.mark.parametrize(
    "statement", [corrects_its_radius, commutes, twists_by_hand, mixes_two_fields]
)
@pytest.mark.parametrize("field", [None, GF(2), GF(4)])
def test_a_twist_on_unknowns_is_never_proved(statement, field):
    report = verify(conjecture(statement), evidence="symbolic", field=field)
    assert report.verdict in ("inconclusive", "refuted")


@pytest.mark.slow
@pytest.mark.parametrize("q", [2, 3, 4, 7, 9])
def test_the_claim_holds(q):
    assert verify_reencoding_gabidulin(field=GF(q), trials=40).holds


@pytest.mark.parametrize("variant", VARIANTS)
def test_each_tempting_variant_is_refuted(variant):
    for field in None, GF(2), GF(9):
        assert verify_reencoding_gabidulin(tempting=variant, field=field).verdict == "refuted"


def with_table(name, change):
    def __init__(self, ring, *arguments, original=SkewReencoding.__init__):
        original(self, ring, *arguments)
        changed = change(ring.domain.K, getattr(self.tables, name))
        self.tables = self.tables._replace(**{name: np.ascontiguousarray(changed)})

    return SkewReencoding, "__init__", __init__


BREAKS = {
    "the sign of the translation": with_table("extension", vectors.negate),
    "the sign of the points": with_table("points", vectors.negate),
    "an untwisted Z": with_table("conjugates", lambda K, rows: rows[:1]),
    "the order of the powers": with_table("generator", lambda K, rows: rows[::-1]),
    "a lift without L": (SkewReencoding, "lift", lambda self, S, L: (S[0] * self.Z, S[1])),
    "a division that does nothing": (gabidulin, "left_quotient", lambda *_: True),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", BREAKS)
def test_a_break_in_the_decoder_refutes_the_claim(name, monkeypatch):
    assert verify_reencoding_gabidulin(field=GF(3), trials=5).verdict != "refuted"  # it compiles
    monkeypatch.setattr(*BREAKS[name])
    assert verify_reencoding_gabidulin(field=GF(3)).verdict == "refuted"
