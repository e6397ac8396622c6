"""A statement holds only if it was put to the test."""

import contextlib
import functools
import random
import textwrap

import numpy as np
import pytest

import reencode_sym.all as rs
from reencode_sym.all import Claim, conjecture

LARGE = rs.GF(2**61 - 1)


def rare(draw, nonzero=True):
    """Return f, and a premise that no nonzero f is seen to meet."""
    f = draw.polynomial(3, nonzero=nonzero)
    return f, f(123456789) == 0


def implies(premise, f):
    return not premise or f.degree() > 5


def untested_behind_an_if(draw):
    f, premise = rare(draw)
    if premise:
        return f.degree() > 5
    return True


def untested_behind_an_early_return(draw):
    f, premise = rare(draw)
    if not premise:
        return True
    return f.degree() > 5


def untested_behind_an_or(draw):
    f, premise = rare(draw)
    return not premise or f.degree() > 5


def untested_though_computed(draw):
    f, premise = rare(draw)
    conclusion = f.degree() > 5
    return conclusion if premise else True


def untested_assertion(draw):
    f, premise = rare(draw)
    if premise:
        assert f.degree() > 5


def untested_failure(draw):
    f, premise = rare(draw)
    if premise and f.degree() <= 5:  # noqa: SIM103
        return False
    return True


def untested_in_a_helper(draw):
    f, premise = rare(draw)
    return implies(premise, f)


def untested_in_a_filter(draw):
    f, premise = rare(draw)
    return all(g.degree() > 5 for g in [f] if premise)


def untested_in_a_loop(draw):
    f, premise = rare(draw)
    for g in [f] * premise:
        yield g.degree() > 5
    yield True


def untested_empty_list(draw):
    f, premise = rare(draw)
    return [f.degree() > 5] * premise


def untested_but_by_zero(draw):
    f, premise = rare(draw, nonzero=False)
    draw.assume(premise)
    return f(1) == 0


def untested_but_by_zero_behind_an_if(draw):
    f, premise = rare(draw, nonzero=False)
    if premise:
        return f(1) == 0
    return True


def untested_but_by_zero_elements(draw):
    x, y = draw.element(), draw.element()
    draw.assume(x == 123456789 * y)
    return x == y


def untested_for_an_exception(draw):
    f, _ = rare(draw)
    try:
        return f / (f - f) == 1
    except ZeroDivisionError:
        return True


def checked_by_collecting(draw):
    f, xs = draw.polynomial(3), draw.elements(2)
    bad = [x for x in xs if (f * f)(x) != f(x) ** 2]
    return not bad and next((x for x in xs if (f - f)(x)), None) is None


def checked_conclusion_of_zero(draw):
    f, g = draw.polynomial(2), draw.polynomial(2)
    if f * g == 0:
        return f == 0 or g == 0
    return True


def untested_but_by_two_zeros(draw):
    (f, premise), (g, other) = rare(draw, nonzero=False), rare(draw, nonzero=False)
    if premise and other:
        return f == g
    return True


def checked_exception(draw):
    f = draw.polynomial(3)
    with pytest.raises(ZeroDivisionError):
        f / (f - f)
    try:
        f // 0
    except ZeroDivisionError:
        return True
    return False


def checked_assertion(draw):
    f = draw.polynomial(3)
    assert f - f == 0, f"{[c + 1 for c in f.list()]} is wrong"


def checked_failure(draw):
    f = draw.polynomial(3)
    if f - f:
        print(f.factor())
        return False
    return True


def checked_handler(draw):
    f = draw.polynomial(3, nonzero=True)
    try:
        g = f / f
    except ZeroDivisionError:
        g = f + 1
    finally:
        h = f + f
    return g == 1 and h == 2 * f


def checked_flag(draw):
    f, ok, bad, count = draw.polynomial(3), True, [], 0
    for c in draw.elements(2):
        if (f + c)(0) != f(0) + c:
            ok = False
            count += 1
            bad.append((f, c))
            break
    return ok and not bad and not count


def checked_zero_apart(draw):
    f = draw.polynomial(3)
    if f == 0:
        return f.degree() == -1
    return (f * f).degree() == 2 * f.degree()


def checked_with_a_dropped_branch(draw):
    f = draw.polynomial(3)
    if f.degree() > 3:
        draw.assume(False)
    return -1 <= f.degree() <= 3


def checked_with_a_general_helper(draw):
    return _degree(draw.polynomial(3, nonzero=True)) <= 3


def checked_premise(draw):
    f, x = draw.polynomial(3, nonzero=True), draw.element()
    return f(x) != 0 or (draw.X - x).divides(f)


def _degree(f):
    return f.degree() if f else f.ring.ngens() - 3


def named(start):
    return [pytest.param(f, id=name) for name, f in globals().items() if name.startswith(start)]


@pytest.mark.slow
@pytest.mark.parametrize("function", named("untested"))
def test_a_false_conclusion_that_never_ran(function):
    report = rs.verify(conjecture(function), field=LARGE, trials=400, max_work=0)
    assert report.verdict == "inconclusive"
    assert "Draw values" in report.reason


@pytest.mark.slow
@pytest.mark.parametrize("function", named("untested"))
def test_the_cases_settle_what_the_trials_go_round(function):
    report = rs.verify(conjecture(function), field=LARGE, trials=400)
    assert report.verdict == ("holds" if function is untested_for_an_exception else "refuted")


@pytest.mark.slow
@pytest.mark.parametrize("function", named("checked"))
def test_parts_that_need_not_run(function):
    report = rs.verify(conjecture(function), trials=600, max_work=0)
    assert report.holds, report


def test_the_reason_names_the_line_on_any_workers():
    statement = conjecture(untested_behind_an_if, field=LARGE, trials=200)
    alone, together = (rs.verify(statement, n_jobs=n, max_work=0) for n in (1, 2))
    assert alone == together
    assert "`return f.degree() > 5` ran in none of 200 trials" in alone.reason


@pytest.mark.parametrize("evidence", ["random", "exhaustive"])
def test_an_assertion_that_was_caught(evidence):
    def swallows(draw):
        with contextlib.suppress(Exception):
            assert draw.polynomial(3).degree() == 99
        return True

    report = rs.verify(conjecture(swallows), field=rs.GF(3), evidence=evidence)
    assert "degree() == 99`, and the statement caught" in report.reason


def test_a_false_statement_about_integers_needs_no_field():
    statement = conjecture(lambda draw: draw.integer(0, 5) == 0)
    assert rs.verify(statement, evidence="exhaustive").verdict == "refuted"


def test_a_draw_with_nothing_to_give_is_named():
    statement = conjecture(lambda draw: draw.code(n=7, k=2).k == 2, field=rs.GF(5))
    assert "had no code to give over GF(5)" in rs.verify(statement, trials=10).reason


@pytest.mark.slow
def test_more_is_drawn_for_a_rare_part():
    def seldom(draw):
        i = draw.choice(range(400))
        return i > 0 or i * i == 0

    report = rs.verify(conjecture(seldom), max_work=0)
    assert (report.verdict, report.trials > 2000) == ("holds", True)
    assert "ran in only" in rs.verify(conjecture(seldom), trials=2000, max_work=0).reason


@pytest.mark.parametrize("test", [lambda c: [], lambda c: c.n < 99 or c.k < 0])
def test_a_claim_about_instances(test):
    assert rs.verify(Claim.always(test), trials=50).verdict == "inconclusive"


@pytest.mark.parametrize("evidence", ["exhaustive", "symbolic"])
def test_an_empty_list_proves_nothing(evidence):
    statement = conjecture(lambda draw: [draw.element()] * 0, field=rs.GF(3))
    assert "checks nothing" in rs.verify(statement, evidence=evidence).reason


@pytest.mark.slow
@pytest.mark.parametrize("evidence", ["exhaustive", "symbolic"])
@pytest.mark.parametrize("seed", [None, np.random.default_rng(0)])
def test_randomness_that_was_not_drawn(evidence, seed):
    code = rs.ReedSolomonCode(LARGE, 3, 2)
    statement = conjecture(lambda draw: code.random_element(seed) != 0, field=rs.GF(2))
    report = rs.verify(statement, evidence=evidence)
    assert report.verdict == "inconclusive"
    assert "code.random_element(seed)" in report.reason
    assert rs.verify(statement, trials=20).holds


def test_a_fixed_seed_is_no_randomness():
    statement = conjecture(lambda draw: draw.field["x"].irreducible_element(2).degree() == 2)
    assert rs.verify(statement, evidence="exhaustive", field=rs.GF(4)).holds


@pytest.mark.parametrize(
    ("relation", "verdict"),
    [
        (lambda x: x * 0 + 1 + 1 == 2, "holds"),
        (lambda x: x + x != 2, "refuted"),
        (lambda x: x * 0 in [2], "holds"),
    ],
)
def test_an_integer_is_a_multiple_of_one(relation, verdict):
    statement = conjecture(lambda draw: relation(draw.element()))
    assert rs.verify(statement, field=rs.GF(4), evidence="exhaustive").verdict == verdict


def test_what_holds_in_characteristic_two_is_refuted_in_another():
    assert rs.verify(conjecture(lambda draw: draw.element() * 0 == 2)).verdict == "refuted"


class Helpers:
    add = big = staticmethod(lambda f: f.degree() > 5)

    def implies(self, premise, f):
        return not premise or f.degree() > 5

    def __call__(self, draw):
        return self.implies(*rare(draw)[::-1])


def _append(f):
    assert f.degree() > 5


def _by_a_call(draw):
    f, premise = rare(draw)
    if premise:
        _append(f)
    return True


@pytest.mark.parametrize(
    "function",
    [
        lambda draw: Helpers.add(f) if (f := rare(draw)[0])(123456789) == 0 else True,
        lambda draw: Helpers.big(f) if (f := rare(draw)[0])(123456789) == 0 else True,
        Helpers(),
        functools.partial(lambda check, draw: check(*rare(draw)[::-1]), implies),
        lambda draw: conjecture(untested_behind_an_or)(draw),
        _by_a_call,
    ],
)
def test_the_spelling_changes_no_verdict(function):
    report = rs.verify(conjecture(function), field=LARGE, trials=100, max_work=0)
    assert "ran in none of 100 trials" in report.reason


def test_lambdas_on_one_line_are_told_apart():
    pair = (lambda d: d.integer(0, 9) < 99 or d.X == 0), (lambda d: d.integer(0, 9) < 99)
    verdicts = [rs.verify(conjecture(f), trials=50, max_work=0).verdict for f in pair]
    assert verdicts == ["inconclusive", "holds"]


def test_annotations_and_a_variable_with_no_value():
    if False:
        unbound = 3

    def squares(draw: rs.Draw) -> bool:
        def square(x: int) -> int:
            return x * x

        a = draw.element()
        return square(a) == a**2 or unbound

    assert rs.verify(conjecture(squares), trials=100).holds


def test_a_report_says_when_there_is_no_source():
    names = {}
    exec("def typed(draw):\n    assert draw.element() * 0 == 0", names)
    report = rs.verify(conjecture(names["typed"]), trials=20)
    assert report.holds
    assert "The source of typed was not found" in report.scope


def test_a_source_that_was_edited_decides_nothing(tmp_path):
    path, names = tmp_path / "edited.py", {}
    path.write_text("def claim(draw):\n    return draw.element() * 0 == 0\n")
    exec(compile("def claim(draw):\n    return draw.element() == 0\n", path, "exec"), names)
    assert rs.verify(conjecture(names["claim"]), trials=20).verdict == "refuted"


def test_the_assertions_of_a_library_count():
    def compares(draw):
        np.testing.assert_equal(draw.integer(0, 5) * 0, 0)

    assert rs.verify(conjecture(compares), trials=20).holds
    assert rs.verify(conjecture(compares), evidence="exhaustive").proved
    assert rs.verify(conjecture(compares), evidence="symbolic").proved


SCRIPT = """
    from reencode_sym.all import *
    def check(a):
        assert a == 0
    @conjecture
    def all_are_zero(draw):
        check(draw.element())
        return True
    print(*(verify(all_are_zero, evidence=e, n_jobs=2).verdict for e in ("random", "symbolic")))
    print(verify(all_are_zero, evidence="exhaustive", field=GF(3)).verdict)
"""


@pytest.mark.slow
def test_assertions_under_python_dash_o(python, tmp_path):
    (tmp_path / "script.py").write_text(textwrap.dedent(SCRIPT))
    assert python("-B", "-O", "script.py").stdout.split() == ["refuted"] * 3
    assert "holds" not in python("-B", "-O", "-c", textwrap.dedent(SCRIPT)).stdout


@pytest.mark.parametrize("evidence", ["exhaustive", "symbolic"])
@pytest.mark.parametrize("other", [random.random, np.random.random])
def test_a_global_generator_proves_nothing(evidence, other):
    statement = conjecture(lambda draw: draw.element() * 0 == 0 * int(other()), field=rs.GF(3))
    assert "module random" in rs.verify(statement, evidence=evidence).reason


@pytest.mark.parametrize("evidence", ["random", "exhaustive", "symbolic"])
@pytest.mark.parametrize(
    "differ",
    [
        lambda draw: draw.vector(2) != [0, 0],
        lambda draw: draw.matrix(1, 1) != [[0]],
        lambda draw: draw.matrix(1, 2) != draw.vector(2),
        lambda draw: draw.polynomial(1) != "X",
        lambda draw: draw.element() not in [(0,), rs.GF(3)(1)],
        lambda draw: draw.element() != rs.GF(3)(1),
    ],
)
def test_values_that_cannot_be_equal_are_no_evidence(differ, evidence):
    report = rs.verify(conjecture(differ), field=rs.GF(2), evidence=evidence)
    assert report.verdict == "error"
    assert "never equal" in report.error
