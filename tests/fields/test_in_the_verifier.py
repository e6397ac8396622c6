"""The verifier keeps the meanings of a field's elements and integers."""

import json
import pickle

import pytest

import reencode_sym
import reencode_sym.all as rs


@pytest.mark.parametrize("order", [9, 16])  # in each, most labels are no multiples of 1
@pytest.mark.parametrize("evidence", ["random", "exact", "symbolic"])
def test_the_claims_of_the_paper_hold(order, evidence):
    assert rs.verify_all(field=rs.GF(order), trials=12, evidence=evidence).holds


def test_the_namespace_for_mathematics_draws_from_finite_fields():
    def is_finite(draw):
        return isinstance(draw.element(), rs.FieldElement)

    assert rs.GF is rs.FiniteField
    assert set(reencode_sym.__all__) < set(rs.__all__)
    assert rs.verify(rs.conjecture(is_finite), trials=20).holds
    assert rs.verify(rs.Claim.always(lambda c: c.field.order() > 1), trials=20).holds
    assert rs.verify_prop_remove_zeros(trials=20).holds
    assert isinstance(rs.verify_prop_lift(as_printed=True).counterexample.instance.field, rs.GF)


@pytest.mark.slow
def test_lemma_1_as_one_would_write_it():
    claim = rs.Claim.implies(
        lambda c, Q: c.vanishes(Q, c.P, c.s),
        lambda c, Q: [c.divides((c.X - x) ** c.s, Q(c.X, c.L)) for x, _ in c.P],
    )
    assert rs.verify(claim, field=rs.GF(4), trials=20).holds


def no_square_is_minus_one(draw):
    return draw.element() ** 2 != -1


def twice_is_two(draw):
    x = draw.element()
    return x + x == 2 * x and (x - x == 2) == (draw.field.characteristic() == 2)


def one_error_more(draw):
    code = draw.code(n=6, k=2)
    f, word = draw.word(code, 3)
    return f in rs.ListDecoder(code, 2).decode_to_message(word)


@pytest.mark.parametrize("field", [rs.GF(5), rs.GF(9)], ids=str)
def test_minus_one_is_a_square_where_it_is(field):
    report = rs.verify(rs.conjecture(no_square_is_minus_one), field=field, evidence="exhaustive")
    assert report.verdict == "refuted"


def test_integers_in_a_conjecture_are_multiples_of_one():
    assert rs.verify(rs.conjecture(twice_is_two), trials=100).holds

    def at_minus_three(draw):
        f, g = draw.polynomial(2), draw.polynomial(2)
        return [(f * g)(-3) == f(-3) * g(-3), (f + 5)[0] == f(0) + 5]

    assert rs.verify(rs.conjecture(at_minus_three), evidence="symbolic").holds


@pytest.mark.parametrize(
    "statement",
    [
        lambda f: len(f.list()) == 3,
        lambda f: len(list(f)) == 3,
        lambda f: not f.is_zero(),
        lambda f: not f.is_constant(),
        lambda f: f.number_of_terms() == 3,
        lambda f: f.lc() == f[2],
        lambda f: f > f.truncate(2),
        lambda f: f.valuation() == 0,
    ],
)
def test_symbolic_evidence_does_not_look_at_generic_terms(statement):
    conjecture = rs.conjecture(lambda draw: statement(draw.polynomial(2)))
    assert rs.verify(conjecture, evidence="symbolic").verdict in ("refuted", "inconclusive")


def test_a_counterexample_keeps_its_field(tmp_path, capsys):
    F, path = rs.GF(9, "b", "x^2 + 1"), tmp_path / "found.json"
    claim = rs.Claim.implies(
        lambda c, Q: c.vanishes(Q, c.P), lambda c, Q: c.equal(Q(F.gen(), F.gen() + 1) + c.X * 0, 0)
    )
    for statement in (claim, rs.conjecture(one_error_more)):
        report = rs.verify(statement, field=F)
        for found in filter(None, (report.counterexample, report.typical)):
            found.save(path)
            loaded = rs.Counterexample.load(path)
            assert json.loads(path.read_text())["version"] == 3
            assert (loaded, str(loaded)) == (found, str(found))
            assert pickle.loads(pickle.dumps(found)) == found
            assert (loaded.field or loaded.instance.field) is F
            assert rs.verify(statement, replay=loaded).verdict == "refuted"
            exec(found.snippet(), {"claim": statement})
            assert ": refuted" in capsys.readouterr().out
