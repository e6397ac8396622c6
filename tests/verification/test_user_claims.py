import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import reencode_sym.all as rs
from tests.reference import arithmetic, labels, terms


def solves(c, Q):
    return c.vanishes(Q, c.P, c.s)


def broken_constraints(c, Q):
    F, orders = arithmetic(c.field), [(a, b) for a in range(c.s) for b in range(c.s - a)]
    points = labels(c.P)
    return sum(bool(F.value(F.hasse(terms(Q), *order), *p)) for order in orders for p in points)


@pytest.mark.slow
@settings(max_examples=60, deadline=None, database=None, derandomize=True)
@given(rs.strategies.instances(), st.data())
def test_strategies_against_the_definition(c, data):
    roomy = [c.n * c.s] * c.s  # large enough that all constraints are independent
    solution = data.draw(rs.strategies.solutions(c, solves))
    assert solution
    assert broken_constraints(c, solution) == 0
    assert broken_constraints(c, data.draw(rs.strategies.near_misses(c, solves, roomy))) == 1
    Q = data.draw(rs.strategies.polynomials(c, [2, -1, 1]))
    assert set(terms(Q)) <= {(0, 0), (1, 0), (2, 0), (0, 2), (1, 2)}
    assert len(solves(c, Q).residuals()) == broken_constraints(c, Q)


def test_a_hypothesis_that_never_holds_is_inconclusive():
    claim = rs.Claim.always(lambda c: False, given=lambda c: c.n > 99)
    report = rs.verify(claim, trials=5)
    assert report.verdict == "inconclusive"
    assert "Only 0 of 5 instances met given=" in str(report)


def test_the_scope_counts_only_what_was_checked():
    claim = rs.Claim.always(lambda c: c.n > 5, given=lambda c: [c.n > 5])
    report = rs.verify(claim, trials=50)
    checked = report.counts["the test"].exercised
    assert report.holds
    assert f"of which {checked} met given=" in report.scope
    assert sum(list(report.coverage.values())[:3]) == checked < 50
    assert "(8 distinct)" in rs.verify_prop_lift(field=rs.GF(2), n=1, trials=99).scope


def test_a_claim_about_instances_shrinks():
    report = rs.verify(rs.Claim.always(lambda c: c.L.degree() < 2, name="Low degree"), trials=40)
    c = report.counterexample.instance
    assert (c.field.order(), c.n, c.s, c.y_degree) == (3, 3, 1, 1)
    assert "Low degree: refuted" in str(report)


@pytest.mark.parametrize(
    ("side", "message"),
    [
        (lambda c, Q: 1 / (c.n - 2) < 5, "ZeroDivisionError"),
        (lambda c, Q: None, "returned None"),
        (lambda c, Q: Q, "return a condition"),
    ],
)
def test_an_exception_is_an_error_and_no_refutation(side, message):
    report = rs.verify(rs.Claim.implies(solves, side), trials=30)
    assert (report.verdict, report.counterexample) == ("error", None)
    assert message in str(report)
    assert "rs.Instance(" in report.error


@pytest.mark.parametrize(
    "side",
    [
        lambda c, Q: bool(solves(c, Q)),
        lambda c, Q: solves(c, Q * Q),
        lambda c, Q: c.bounded(Q, [9, 0]) and solves(c, Q),
        lambda c, Q: c.divides(c.G, Q) or solves(c, Q),
    ],
)
def test_exact_evidence_needs_linear_sides(side):
    report = rs.verify(rs.Claim.implies(side, solves), field=rs.GF(7), evidence="exact", trials=10)
    assert report.verdict == "error"
    assert "linear" in report.error


@pytest.mark.parametrize("seed", range(8))
def test_a_product_is_seen_not_to_be_linear_over_gf2(seed):
    claim = rs.Claim.implies(
        solves, lambda c, Q: c.equal(Q.hasse(1, 0) * Q.hasse(0, 1), 0), degree_bounds=[1, 0]
    )
    report = rs.verify(claim, all_words=True, field=rs.GF(2), n=1, s=1, y_degree=1, seed=seed)
    assert report.verdict == "error"


def test_solutions_refuse_a_side_that_is_not_linear():
    c = rs.Instance(rs.GF(7), [(0, 1), (1, 3), (2, 6)], k=2)
    with pytest.raises(TypeError, match="joined by &"):
        c.solutions(lambda c, Q: c.vanishes(Q, c.P[:1]) and c.vanishes(Q, c.P[1:]), [2, 0])


def test_a_claim_that_changes_its_mind_is_inconclusive():
    answers = iter([False])
    report = rs.verify(rs.Claim.always(lambda c: next(answers, True)), trials=5)
    assert "did not fail again" in report.reason


def test_reports_do_not_depend_on_the_workers():
    claim = rs.Claim.iff(solves, lambda c, Q: c.divides(c.G**c.s, Q(c.X, c.L)))
    alone, together = (rs.verify(claim, trials=30, seed=5, n_jobs=n) for n in (1, 2))
    assert alone == together == pickle.loads(pickle.dumps(alone))
    assert alone.ranges != rs.verify(claim, trials=30, seed=6).ranges


def test_the_command_line(python, tmp_path):
    done = python("-m", "reencode_sym", "--trials", "3", "--seed", "3", check=False)
    table, _, errata = done.stdout.strip().rpartition("\n\n")
    assert table == str(rs.verify_all(trials=3, seed=3))
    assert "errata" in errata
    assert list(tmp_path.iterdir()) == []
    assert python("-m", "reencode_sym", "--field", "6^2", check=False).returncode == 2


@pytest.mark.slow
def test_a_claim_that_fails_sets_the_exit_status(monkeypatch, capsys):
    from reencode_sym.__main__ import main

    monkeypatch.setattr("reencode_sym.paper.claims.with_zeros", lambda c, R: R)
    assert main(["--trials", "4", "--field", "3^2"]) == 1
    assert "Counterexample to Proposition 3" in capsys.readouterr().out


def test_progress_and_notebook_display(capsys):
    report = rs.verify(rs.Claim.always(lambda c: c.n < 2, name="<b>[/]"), trials=9, progress=True)
    assert "<b>[/]" in capsys.readouterr().err
    for shown in (report, rs.Summary((report,))):
        assert "<table>" in shown._repr_html_()
        assert "Counterexample to &lt;b&gt;" in shown._repr_html_()
