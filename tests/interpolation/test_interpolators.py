import inspect

import pytest

import reencode_sym.all as rs
from tests.cases import all_fields, small_fields
from tests.reference import arithmetic, distinct, labels, random_polynomial, terms

SOLVERS = [rs.koetter, rs.linear, rs.lee_osullivan]


def random_problem(rng, field, with_prefactors):
    """Points that often share an X, uneven multiplicities, and bounds in no order."""
    ring, q = rs.PolynomialRing(field), field.order()
    xs = distinct(rng, q, min(q, 3))
    points = list({(rng.choice(xs), rng.randrange(q)): 0 for _ in range(rng.randrange(5))})
    bounds = [rng.randrange(-2, 7) for _ in range(rng.randrange(1, 5))]
    prefactors = None
    if with_prefactors:
        common = random_polynomial(rng, ring, 1) or ring(1)
        arbitrary = [random_polynomial(rng, ring, rng.randrange(3)) or ring(1) for _ in bounds]
        prefactors = rng.choice([arbitrary, [common**j for j in range(len(bounds))]])
    multiplicities = [rng.randrange(5) for _ in points]
    points = list(map(field.from_labels, points))
    return rs.InterpolationProblem(field, points, multiplicities, bounds, prefactors)


def has_solution(problem, bounds):
    """Whether the constraints have a kernel, by the rank of their matrix."""
    F = arithmetic(problem.field)
    factors = problem.prefactors or [problem.ring(1)] * len(bounds)
    unknowns = [
        F.times(terms(factor), {(i, j): 1})
        for j, factor in enumerate(factors)
        for i in range(bounds[j] - factor.degree() + 1)
    ]
    conditions = [
        (a, b, point)
        for point, s in zip(labels(problem.points), problem.multiplicities, strict=True)
        for a in range(s)
        for b in range(s - a)
    ]
    rows = [[F.value(F.hasse(Q, a, b), *point) for a, b, point in conditions] for Q in unknowns]
    return F.rank(rows) < len(unknowns)


@all_fields
@pytest.mark.parametrize("with_prefactors", [False, True])
def test_all_return_the_same_true_solution(field, with_prefactors, rng):
    F, solved = arithmetic(field), 0
    while solved < (12 if field.order() < 2**64 else 2):
        problem = random_problem(rng, field, with_prefactors)
        if problem.unknown_count <= problem.constraint_count:
            continue
        solved += 1
        (Q,) = {solve(problem) for solve in SOLVERS}
        assert problem.is_solution(Q)
        assert Q
        assert all(i <= problem.degree_bounds[j] for i, j in terms(Q))
        for point, s in zip(labels(problem.points), problem.multiplicities, strict=True):
            assert F.vanishes(terms(Q), *point, s)
        for factor, row in zip(problem.prefactors or [], Q.y_coefficients(), strict=False):
            assert row % factor == 0


@pytest.mark.slow
@small_fields
@pytest.mark.parametrize("solve", SOLVERS)
def test_a_solution_is_found_exactly_when_there_is_one_and_is_the_least(field, solve, rng):
    outcomes = set()
    for trial in range(40):
        problem = random_problem(rng, field, trial % 2)
        bounds = problem.degree_bounds
        outcomes.add(expected := has_solution(problem, bounds))
        if expected:
            excess, lead = max((i - bounds[j], j) for i, j in terms(solve(problem)))
            lower = [bound + excess - (j >= lead) for j, bound in enumerate(bounds)]
            assert not has_solution(problem, lower)
        else:
            with pytest.raises(rs.InterpolationError, match="no nonzero solution"):
                solve(problem)
    assert outcomes == {True, False}


@pytest.mark.parametrize("solve", SOLVERS)
def test_huge_bounds_cost_nothing(solve):
    problem = rs.InterpolationProblem(
        rs.GF(7), [(1, 2), (2, 4)], 2, [10**15, 10**15 - 1, -(10**15)]
    )
    assert problem.is_solution(solve(problem))


def test_is_solution_checks_each_condition():
    ring = rs.PolynomialRing(rs.GF(3))
    problem = rs.InterpolationProblem(ring, [(0, 0)], 4, [5, 4], ["X + 1", 1])
    assert problem.is_solution(ring("X^4*(X + 1) + X^3*Y"))
    for text in ["0", "X^3*(X + 1)", "X^2*Y", "X^4", "X^5*Y", "X^4*Y^2"]:
        assert not problem.is_solution(ring(text))


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        (([(1, 2), (1, 2)], 1, [1]), ValueError, r"points\[0\] and points\[1\]"),
        (([(1, 2, 3)], 1, [1]), ValueError, "a pair"),
        (([1, 2], 1, [1]), TypeError, r"points\[0\] must be a list"),
        (([(1, rs.GF(5)(1))], 1, [1]), TypeError, r"points\[0\]\[1\] is over GF\(5\)"),
        (([(1, 2)], [1, 1], [1]), ValueError, "2 entries for 1 points"),
        (([(1, 2)], -1, [1]), ValueError, "multiplicities must be between"),
        (([(1, 2)], 1, []), ValueError, "degree_bounds is empty"),
        (([(1, 2)], 1, [1.5]), TypeError, r"degree_bounds\[0\]"),
        (([(1, 2)], 1, [1], [0]), ValueError, r"prefactors\[0\] is 0"),
        (([(1, 2)], 1, [1], ["Y"]), ValueError, "in X alone"),
        (([(1, 2)], 1, [1], [1, 1]), ValueError, "one for each"),
    ],
)
def test_mistakes(arguments, error, message):
    with pytest.raises(error, match=message):
        rs.InterpolationProblem(rs.GF(7), *arguments)


@pytest.mark.parametrize("bounds", [[1], {0: 1}])
def test_an_integer_that_may_be_a_label_is_no_coordinate(bounds):
    with pytest.raises(ValueError, match="may be a label"):
        rs.InterpolationProblem(rs.GF(8), [(1, 7)], 1, bounds)


@small_fields
def test_the_whole_solution_space(field, rng):
    F = arithmetic(field)
    for trial in range(20):
        problem = random_problem(rng, field, trial % 2)
        unknowns, pairs = (
            list(map(terms, problem.unknowns())),
            zip(labels(problem.points), problem.multiplicities, strict=True),
        )
        system = [
            [F.value(F.hasse(Q, a, b), *point) for Q in unknowns]
            for point, s in pairs
            for b in range(s)
            for a in range(s - b)
        ]
        assert labels(problem.matrix()) == system
        basis = problem.basis()
        assert problem.dimension == len(basis) == len(unknowns) - F.rank(system)
        assert all(map(problem.is_solution, basis))
        leads = [max((i - problem.degree_bounds[j], j) for i, j in terms(Q)) for Q in basis]
        assert leads == sorted(set(leads))
        if basis:
            assert basis[0] == rs.koetter(problem)
            assert problem.is_solution(problem.random_solution(seed=trial))


def test_a_problem_shows_its_arguments():
    assert list(inspect.signature(rs.InterpolationProblem).parameters)[:2] == ["field", "points"]
