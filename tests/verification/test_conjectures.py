import inspect
import json
import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import reencode_sym.all as rs
from tests.verification import conjectures

KNOWN = {
    n: rs.conjecture(f) for n, f in vars(conjectures).items() if n.startswith(("true", "false"))
}


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("name", KNOWN)
def test_the_defaults_get_each_right(name, seed):
    report = rs.verify(KNOWN[name], seed=seed)
    assert report.verdict == ("holds" if name.startswith("true") else "refuted")
    for found in filter(None, [report.counterexample, report.typical]):
        assert rs.verify(KNOWN[name], replay=found).verdict == "refuted"


@rs.conjecture(trials=30)
def test_a_conjecture_is_a_test(draw):
    f = draw.polynomial(3)
    assert f - f == 0


def test_a_false_conjecture_fails_as_a_test():
    with pytest.raises(AssertionError, match="Counterexample to false_freshmans_dream"):
        KNOWN["false_freshmans_dream"]()


def test_a_counterexample_is_small_and_names_its_values():
    report = rs.verify(KNOWN["false_freshmans_dream"])
    assert (report.counterexample.field.order(), report.counterexample.values) == (
        3,
        {"x": 1, "y": 1},
    )
    assert report.typical.field.order() >= 7


@pytest.mark.slow
@pytest.mark.parametrize("name", ["false_one_error_more", "false_solutions_involve_y"])
def test_saving_and_the_snippet(name, tmp_path, capsys):
    found = rs.verify(KNOWN[name]).counterexample
    found.save(tmp_path / "c.json")
    again = rs.Counterexample.load(tmp_path / "c.json")
    assert (again, str(again)) == (found, str(found))
    assert json.loads((tmp_path / "c.json").read_text())["version"] == 3
    assert rs.verify(KNOWN[name], replay=again).verdict == "refuted"
    exec(found.snippet(), {"claim": KNOWN[name]})
    assert "refuted" in capsys.readouterr().out
    with pytest.raises(ValueError, match="one value for each draw"):
        rs.verify(KNOWN["true_taylor"], replay=again)


@pytest.mark.parametrize(("version", "field"), [(2, rs.GF(7)), (3, rs.GF(9, "b"))])
def test_a_file_of_each_version(request, version, field):
    found = rs.Counterexample.load(request.path.with_name(f"version_{version}.json"))
    assert found.field is field
    assert rs.verify(KNOWN["false_composition_commutes"], replay=found).verdict == "refuted"


def test_every_draw():
    report = rs.verify(KNOWN["true_frobenius"], evidence="exhaustive", field=rs.GF(9))
    assert (report.verdict, report.trials) == ("holds", 81)
    report = rs.verify(KNOWN["false_degrees_add"], evidence="exhaustive", field=rs.GF(2))
    assert report.verdict == "refuted"
    with pytest.raises(ValueError, match="needs 67,108,864 draws"):
        rs.verify(KNOWN["true_multiplicities_add"], evidence="exhaustive", field=rs.GF(2))


@pytest.mark.slow
@pytest.mark.parametrize("name", KNOWN)
def test_symbolic_evidence_is_sound(name):
    report = rs.verify(KNOWN[name], evidence="symbolic", max_work=300_000)
    assert report.verdict in ("inconclusive", "holds" if name.startswith("true") else "refuted")
    assert report.proved == report.holds
    if report.counterexample:
        assert rs.verify(KNOWN[name], replay=report.counterexample).verdict == "refuted"


def test_examples_come_first():
    def rare(draw):
        return draw.integer(0, 10**9) != 123456789

    assert rs.verify(rs.conjecture(rare)).holds
    assert rs.verify(rs.conjecture(examples=[[123456789]])(rare)).verdict == "refuted"
    with pytest.raises(ValueError, match=r"examples\[0\]\[0\] is -1"):
        rs.verify(rs.conjecture(examples=[[-1]])(rare))


@pytest.mark.parametrize(
    ("function", "reason"),
    [
        (lambda draw: draw.assume(False), "Only 0 of"),
        (lambda draw: None, "checks nothing"),
        (lambda draw: len(draw.elements(300, distinct=True)) > 0, "Only 0 of"),
    ],
)
def test_no_grounds(function, reason):
    report = rs.verify(rs.conjecture(function), trials=50)
    assert report.verdict == "inconclusive"
    assert reason in report.reason


def test_workers_change_nothing():
    alone, together = (rs.verify(KNOWN["false_degree_of_a_sum"], n_jobs=n) for n in (1, 2))
    assert alone == together


@settings(max_examples=2, deadline=None, database=None)
@given(st.integers(0, 9))
def test_inside_hypothesis_with_the_global_generators_untouched(seed):
    before = random.getstate(), np.random.get_state()[1].tolist()
    assert rs.verify_prop_lift(trials=10, seed=seed).holds
    assert (random.getstate(), np.random.get_state()[1].tolist()) == before


def test_signatures_show_the_options():
    for name in (name for name in rs.__all__ if name.startswith("verify")):
        assert {"field", "trials", "evidence"} <= set(
            inspect.signature(getattr(rs, name)).parameters
        )
