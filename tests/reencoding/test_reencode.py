import pickle

import pytest

import reencode_sym.all as rs
from reencode_sym.reencoding import REENCODINGS as METHODS
from reencode_sym.reencoding.translation import Translation
from tests.cases import REENCODINGS, small_fields
from tests.reference import arithmetic, labels, noisy, random_polynomial, terms


def solution_or_none(problem):
    try:
        return rs.koetter(problem)
    except rs.InterpolationError:
        return None


@small_fields
@pytest.mark.parametrize("method", REENCODINGS)
def test_solvability_is_kept_and_lifts_solve(field, method, rng):
    q, outcomes = field.order(), set()
    for _ in range(40):
        n = rng.randint(1, min(q, 6))
        k, y_degree, top = rng.randint(1, n), rng.randrange(5), rng.randrange(12)
        points = [(x, rng.randrange(q)) for x in rng.sample(range(q), n)]
        if method != "revisited":  # the others take points that share an X with a re-encoded one
            points += [(x, (y + 1) % q) for x, y in points if rng.random() < 0.3]
        multiplicities = [rng.randint(0, 4) for _ in points]
        bounds = [top - j * (k - 1) for j in range(y_degree + 1)]
        problem = rs.InterpolationProblem(field, field.from_labels(points), multiplicities, bounds)
        reduction = rs.reencode(problem, method, rng.sample(range(n), k))
        S = solution_or_none(reduction.problem)
        outcomes.add(S is None)
        assert (S is None) == (solution_or_none(problem) is None)
        assert method == "prefactor" or reduction.problem.prefactors is None
        if S is not None:
            Q = terms(reduction.lift(S))
            assert Q
            assert all(i <= bounds[j] for i, j in Q)
            for point, s in zip(points, multiplicities, strict=True):
                assert arithmetic(field).vanishes(Q, *point, s)
    assert outcomes == {True, False}


def test_mistakes():
    points = [(0, 1), (0, 2), (1, 3), (2, 4)]
    problem = rs.InterpolationProblem(rs.GF(7), points, 1, [4, 3, 1])
    for arguments, message in [
        (("best",), "'none', 'original'"),
        (("original", [0, 1]), "both 0"),
        (("original", [0, 2, 3]), "at most 2 points"),
        (("original", [4]), "between 0 and 3"),
        (("revisited", [0, 2]), "shares its x"),
        (("revisited", [2, 3]), "same step"),
    ]:
        with pytest.raises(ValueError, match=message):
            rs.reencode(problem, *arguments)
    reduction = rs.reencode(problem, "prefactor")
    assert reduction.positions == (0, 2)
    with pytest.raises(ValueError, match="has prefactors"):
        rs.reencode(reduction.problem)
    with pytest.raises(TypeError, match="same field"):
        reduction.lift(rs.PolynomialRing(rs.GF(5))(1))


def problem_of_radius_4():
    points = rs.GF(9).from_labels(list(enumerate([3, 1, 4, 1, 5, 2, 6])))
    return rs.InterpolationProblem(rs.GF(9), points, 3, range(8, 0, -1))


@pytest.mark.parametrize("method", REENCODINGS)
def test_the_lift_is_linear_on_every_polynomial_and_survives_pickling(method, rng):
    reduction = rs.reencode(problem_of_radius_4(), method, [4, 2])
    ring, copy = reduction.problem.ring, pickle.loads(pickle.dumps(reduction))
    c = ring.field.from_integer(5)
    for y_degree in (0, 3, 9):
        A, B = (random_polynomial(rng, ring, 9, y_degree) for _ in "AB")
        assert reduction.lift(c * A - B) == c * copy.lift(A) - copy.lift(B)
    assert reduction.lift(ring(0)) == 0
    assert (copy.positions, copy.lagrange) == (reduction.positions, reduction.lagrange)


def test_a_reduction_says_when_it_adds_constraints():
    assert "from 42 constraints to 46, which is more" in repr(rs.reencode(problem_of_radius_4()))
    decoder = rs.GuruswamiSudan(rs.ReedSolomonCode(rs.GF(8), 7, 2), 4, reencoding="revisited")
    assert "more than the 42" in " ".join(str(decoder.explain([0] * 7)).split())


def test_a_new_reencoding_is_one_line_in_the_table(monkeypatch, rng):
    def twice(shape, positions):
        return Translation(shape, positions[:1]), Translation(shape, positions)

    monkeypatch.setitem(METHODS, "twice", METHODS["none"]._replace(steps=twice))
    code = rs.ReedSolomonCode(rs.GF(7), 7, 3)
    sent, word = noisy(rng, code, 2)
    assert labels(rs.WelchBerlekamp(code, reencoding="twice").decode_to_code(word)) == sent
    assert labels(rs.Sudan(code, reencoding="twice").decode_to_code(word)[0]) == sent
