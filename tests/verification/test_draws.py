"""Vectors, matrices, linear codes and solutions: what is drawn, and how it is shown."""

import itertools

import pytest

import reencode_sym.all as rs
from reencode_sym.all import conjecture
from reencode_sym.verification.conjectures.conjecture_run import _CROSS_CHECKS


def drawn(take, field):
    """Return every value of a draw."""
    seen = []
    statement = conjecture(lambda draw: seen.append(take(draw)) or True)
    trials = rs.verify(statement, evidence="exhaustive", field=field).trials
    return seen[:-_CROSS_CHECKS][-trials:]  # some random trials come before, and some after


def weight(word):
    return sum(map(bool, word))


def test_every_vector_matrix_and_code_comes_once():
    F = rs.GF(3)
    assert len({str(v) for v in drawn(lambda draw: draw.vector(3), F)}) == 27
    assert len({str(M) for M in drawn(lambda draw: draw.matrix(2, 2), F)}) == 81
    codes = drawn(lambda draw: draw.linear_code(4, 2), F)
    assert len(codes) == len({frozenset(map(str, code)) for code in codes}) == 130
    assert {(code.n, code.k) for code in codes} == {(4, 2)}


@pytest.mark.parametrize("constant", [0, 1])
def test_the_solutions_are_those_of_the_definition(constant):
    def conditions(Q):
        return [Q(1, 2) - Q.ring(constant), [Q.hasse(0, 1)(0, 0)]]

    ring = rs.PolynomialRing(rs.GF(3))
    every = (ring([c[:2], c[2:]]) for c in itertools.product(range(3), repeat=4))
    wanted = {Q for Q in every if Q and Q.ring(Q(1, 2)) == constant and not Q.coefficient(0, 1)}
    found = drawn(lambda draw: draw.solution(conditions, 1, 1), rs.GF(3))
    assert (set(found), len(found)) == (wanted, len(wanted))


@pytest.mark.parametrize(
    ("conditions", "message"),
    [
        (lambda Q: [Q(1, 1) * Q(0, 1)], "not affine"),
        (lambda Q: Q.monic() - 1 if Q else Q, "not affine"),
        (lambda Q: [Q(1, 1) == 0], "return the values that must be 0"),
    ],
)
def test_conditions_that_are_not_affine(conditions, message):
    report = rs.verify(conjecture(lambda draw: bool(draw.solution(conditions, 2, 1))))
    assert (report.verdict, message in report.error) == ("error", True)


@pytest.mark.parametrize("points", [[], [(0, 1), (2, 2)]])
@pytest.mark.parametrize("bounds", [[2, -1, 1], [1, 0], [0], [-1]])
def test_the_solutions_of_a_problem_are_the_span_of_its_basis(points, bounds):
    problem = rs.InterpolationProblem(rs.GF(3), points, 1, bounds)
    found = drawn(lambda draw: draw.solution(problem), rs.GF(3))
    assert len(set(found)) == len(found) == 3**problem.dimension - 1
    assert all(map(problem.is_solution, found))


def test_conditions_with_no_solution_drop_the_trial():
    statement = conjecture(lambda draw: bool(draw.solution(lambda Q: Q, 2)))
    assert "Only 0 of" in rs.verify(statement, trials=20).reason


def test_a_word_of_any_code():
    def has_its_errors(draw):
        code, errors = draw.linear_code(5, draw.integer(0, 5)), draw.integer(0, 5)
        message, word = draw.word(code, errors)
        return weight(word - code.encode(message)) == errors

    assert rs.verify(conjecture(has_its_errors), trials=300).holds
    code = rs.BCHCode(rs.GF(2), 15, 5)

    def decodes(draw):
        message, word = draw.word(code, 2)
        return weight(rs.WelchBerlekamp(code).decode_to_message(word) - message) == 0

    assert rs.verify(conjecture(decodes), field=rs.GF(2), trials=50).holds


def ranks_are_full(draw):
    M = draw.matrix(3, 4)
    return rs.LinearCode(M).k == 3


def codes_are_mds(draw):
    code = draw.linear_code(4, 2)
    return all(weight(row) > 2 for row in code.generator_matrix())


def weights_add(draw):
    u, v = draw.vector(3), draw.vector(3)
    return weight(u + v) == weight(u) + weight(v)


def one_root_is_two(draw):
    x = draw.element()
    Q = draw.solution(lambda Q: Q(x), 2)
    return Q.multiplicity(x) > 1


@pytest.mark.parametrize("function", [ranks_are_full, codes_are_mds, weights_add, one_root_is_two])
def test_a_refutation_is_saved_and_replayed(function, tmp_path):
    report = rs.verify(statement := conjecture(function), field=rs.GF(101))
    report.counterexample.save(tmp_path / "c.json")
    again = rs.Counterexample.load(tmp_path / "c.json")
    assert rs.verify(statement, replay=again).verdict == "refuted"
    assert str(again) == str(report.counterexample)
    assert all(line.startswith("  ") for line in str(again).splitlines()[1:])


def test_each_value_is_shown_under_its_own_name():
    def helper(draw):
        return draw.integer(1, 1)

    def false(draw):
        errors = extra = 1
        draw.let("one", errors * extra)
        x, y = draw.element(), draw.element()
        f, g = (draw.polynomial(0) for _ in range(2))
        n = helper(draw)
        draw.let("m", draw.integer(1, 1))
        return draw.integer(1, 1) + n < 0 * len([x, y, f, g, *draw.elements(1)])

    names = ["x", "y", "f", "g", "n", "m", "draw 7 (integer)", "draw 8 (elements)", "one"]
    found = rs.verify(conjecture(false)).counterexample
    assert list(found.values) == names
    assert r"\text{draw 7 (integer)}" in found.latex()


def test_values_are_shown_as_they_were_drawn():
    def changes(draw):
        u, xs, code = draw.vector(1), draw.elements(1), draw.code(1, 1)
        a, b = draw.elements(2)
        (f, v), (g, w) = draw.word(code, 0), draw.word(code, 0)
        u[0] += 1
        w[0] += 1
        return xs.pop() + a + b + f + g + v[0] is None

    values = rs.verify(conjecture(changes), field=rs.GF(2)).counterexample.values
    assert list(values) == ["u", "xs", "code", "a", "b", "f", "v", "g", "w"]
    assert (values["u"], values["xs"], values["w"]) == (0, [0], 0)


def test_codes_and_coverage_in_latex():
    def false(draw):
        code, other = draw.code(2, 1), draw.linear_code(2, 1)
        return code.n != other.n

    text = rs.verify(conjecture(false), field=rs.GF(2)).latex().replace(r"\allowbreak{}", "")
    assert r"\mathrm{RS}[2, 1]\text{ on }(" in text
    assert r"\text{the span of }[(" in text
    assert "Covered: fields of order 2; $n$ 2; $k$ 1." in text
    assert "$n = q$: 1, $k = 1$: 1" in text


def test_an_assumption_that_is_no_truth_value_is_named():
    report = rs.verify(conjecture(lambda draw: draw.assume(draw.X.roots()) or True))
    assert "an assumption is or holds 0, which is no truth value" in report.error
