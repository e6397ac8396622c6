"""A statement holds only if it was put to the test."""

import contextlib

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


@pytest.mark.parametrize("function", named("untested"))
def test_a_false_conclusion_that_never_ran(function):
    report = rs.verify(conjecture(function), field=LARGE, trials=400)
    assert report.verdict == "inconclusive"
    assert "Draw values" in report.reason


@pytest.mark.parametrize("function", named("checked"))
def test_parts_that_need_not_run(function):
    report = rs.verify(conjecture(function), trials=600)
    assert report.holds, report


def test_the_reason_names_the_line_on_any_workers():
    statement = conjecture(untested_behind_an_if, field=LARGE, trials=200)
    alone, together = (rs.verify(statement, n_jobs=n) for n in (1, 2))
    assert alone == together
    assert "`return f.degree() > 5` ran in none of 200 trials" in alone.reason


def test_an_assertion_that_was_caught():
    def swallows(draw):
        with contextlib.suppress(Exception):
            assert draw.polynomial(3).degree() == 99
        return True

    assert "degree() == 99`, and the statement caught" in rs.verify(conjecture(swallows)).reason


def test_a_draw_with_nothing_to_give_is_named():
    statement = conjecture(lambda draw: draw.code(n=7, k=2).k == 2, field=rs.GF(5))
    assert "had no code to give over GF(5)" in rs.verify(statement, trials=10).reason


def test_more_is_drawn_for_a_rare_part():
    def seldom(draw):
        i = draw.choice(range(400))
        return i > 0 or i * i == 0

    report = rs.verify(conjecture(seldom))
    assert (report.verdict, report.trials > 2000) == ("holds", True)
    assert "ran in only" in rs.verify(conjecture(seldom), trials=2000).reason


@pytest.mark.parametrize("test", [lambda c: [], lambda c: c.n < 99 or c.k < 0])
def test_a_claim_about_instances(test):
    assert rs.verify(Claim.always(test), trials=50).verdict == "inconclusive"


@pytest.mark.parametrize("evidence", ["exhaustive", "symbolic"])
def test_an_empty_list_proves_nothing(evidence):
    statement = conjecture(lambda draw: [draw.element()] * 0, field=rs.GF(3))
    assert "checks nothing" in rs.verify(statement, evidence=evidence).reason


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
