"""Problems in several Y, against a linear system that is written from the definition."""

import itertools
import pickle

import pytest

import reencode_sym.all as rs
from tests.cases import INTERPOLATORS, over_finite

fields = over_finite([(2,), (3,), (4,), (9,), (13,), (2**31 - 1,)])


def by_definition(ring, points, orders, directions, unknowns):
    """Return the matrix whose rows are the low terms of each unknown along each displaced point."""
    F = ring.base_ring()
    t, *Us = F["t, U, V, W"].gens()

    def at(f, x):
        return sum(c * x**i for (i, *_), c in ring(f).dict().items()) + 0 * t

    rows = []
    for Q in unknowns:
        rows.append({})
        for i, ((x, *ys), m) in enumerate(zip(points, orders, strict=True)):
            values = [
                at(y, x + t) + sum(U * at(d[j], t) for U, d in zip(Us, directions, strict=False))
                for j, y in enumerate(ys)
            ]
            image = Q(x + t, *values) + 0 * t
            rows[-1] |= {(i, u): c for u, c in image.dict().items() if u[0] < m}
    keys = list({key for row in rows for key in row}) or [None]
    return rs.matrix(F, [[row.get(key, 0) for key in keys] for row in rows])


def problems(F, rng):
    ring = F["X, Y1, Y2"]
    X = ring.gen(0)

    def scalar():
        return F.from_integer(rng.randrange(F.order()))

    def curve():
        return scalar() + scalar() * X + scalar() * X**2

    for directions in (None, [], [(X, 1), (X**2, 0)], [(curve(), curve())]):
        xs = [F.from_integer(i % F.order()) for i in range(rng.randint(1, 4))]
        points = [(x, curve(), scalar()) for x in xs]
        orders, weights = [rng.randint(0, 4) for _ in xs], (rng.randint(0, 2), rng.randint(0, 2))
        top = rng.randint(3, 7)
        bounds = {
            (a, b): top - a * weights[0] - b * weights[1]
            for a, b in itertools.product(range(3), range(2))
        }
        problem = rs.InterpolationProblem(ring, points, orders, bounds, directions=directions)
        yield (
            problem,
            (ring, points, orders, [(X, 0), (0, X)] if directions is None else directions),
        )


@pytest.mark.slow
@fields
@pytest.mark.parametrize("seed", range(4))
def test_the_solutions_are_those_of_the_definition(F, seed, rng):
    for problem, data in problems(F, rng):
        unknowns = problem.unknowns()
        rank = by_definition(*data, unknowns).rank()
        assert problem.dimension == len(unknowns) - rank == len(problem.basis())
        assert problem.matrix().rank() == rank <= problem.constraint_count
        for Q in [*unknowns[::5], *problem.basis()[::3], *problem.groebner_basis()]:
            inside = all(u[0] <= problem.degree_bounds[u[1:]] for u in Q.dict())
            assert problem.is_solution(Q) == (inside and by_definition(*data, [Q]).is_zero())


@fields
@pytest.mark.parametrize("seed", range(4))
def test_each_interpolator_after_each_reencoding(F, seed, rng):
    for problem, _ in problems(F, rng):
        for method in ("none", "original", "revisited"):
            reduction = pickle.loads(pickle.dumps(rs.reencode(problem, method)))
            reduced = pickle.loads(pickle.dumps(reduction.problem))
            assert reduced.dimension == problem.dimension
            if not problem.dimension:
                with pytest.raises(rs.InterpolationError):
                    rs.koetter(reduced)
                continue
            (least,) = {getattr(rs, name)(reduced) for name in INTERPOLATORS}
            assert reduced.is_solution(least)
            assert problem.is_solution(reduction.lift(least))
            assert problem.is_solution(reduction.lift(reduced.random_solution(0)))


def test_one_y_gives_the_same_either_way():
    points, bounds = [(0, 1), (1, 3), (2, 6), (3, 2)], [6, 5, 4]
    plain = rs.InterpolationProblem(rs.GF(7), points, 2, bounds)
    general = rs.InterpolationProblem(rs.GF(7), points, 2, dict(enumerate(bounds)))
    assert rs.koetter(plain) == rs.koetter(general)
    assert plain.basis()[0] == general.basis()[0]
    assert plain.groebner_basis() == general.groebner_basis()
    assert rs.reencode(general).problem.constraint_count == 6


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        (([(0, 1)], 1, {(0, 0): 1}), {}, r"points\[0\] has 2 entries; give 3"),
        (([(0, 1)], 1, {(0, 0): 1, (1,): 1}), {}, "an exponent for each Y"),
        (([(0, 1)], 1, {(0,): -1}), {}, "a bound of at least 0"),
        (([(0, 1)], 1, {(-1,): 1}), {}, "at least 0, not -1"),
        (([(0, 1)], 1, [1]), {"directions": [(1, 1)]}, r"directions\[0\] has 2 entries"),
        (([(0, 1)], 1, {0: 1}, [1]), {"directions": []}, "prefactors are for one Y"),
        (([(0, 1)], 10_000, {0: 1}), {"directions": [("X",)]}, "the limit is"),
    ],
)
def test_bad_input(arguments, options, message):
    with pytest.raises(ValueError, match=message):
        rs.InterpolationProblem(rs.GF(7), *arguments, **options)


def test_one_y_is_one_problem_however_its_bounds_are_spelt():
    points = [(0, 1), (1, 3), (2, 2)]
    listed = rs.InterpolationProblem(rs.GF(7), points, 2, [5, -1, 3])
    keyed = rs.InterpolationProblem(rs.GF(7), points, 2, {(0,): 5, (2,): 3})
    assert (repr(keyed), keyed.matrix()) == (repr(listed), listed.matrix())
    assert keyed.explain()["least"] == rs.koetter(listed)
