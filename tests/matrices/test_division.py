"""Series, remainders and relations of matrices over F[X], by definition and by brute force."""

import itertools

import pytest

import reencode_sym.all as rs
from tests.cases import over

fields = over([(2,), (7,), (9,), ("bn254",)])
SHAPES = [(1, 1), (2, 2), (3, 3), (2, 3), (3, 2), (0, 2), (2, 0), (0, 0)]


def draw(rng, ring, height, width, degree=2):
    field, lengths = ring.base_ring(), [rng.randrange(degree + 2) for _ in range(height * width)]
    labels = [[rng.randrange(field.order()) for _ in range(n)] for n in lengths]
    return rs.matrix(ring, height, width, [ring(list(field.from_labels(c))) for c in labels])


def regular(rng, ring, size):
    while not (B := draw(rng, ring, size, size)).det():
        pass
    return B


def all_rows(ring, width, length):
    """Every row over GF(3)[X] whose entries have so many coefficients."""
    entries = [ring(list(c)) for c in itertools.product(range(3), repeat=length)]
    return [rs.matrix(ring, [row]) for row in itertools.product(entries, repeat=width)]


def divided(A, B):
    """By Cramer's rule, the polynomial part of A / B, and the numerators of what is left."""
    top, d = A * B.adjugate(), B.det()
    return top.apply_map(lambda f: f // d), top.apply_map(lambda f: f % d)


def is_lower(R, B):
    return all(r < max(b, 0) for r, b in zip(R.column_degrees(), B.column_degrees(), strict=True))


@fields
def test_degrees_and_reversal(field, rng):
    ring = field["X"]
    M = draw(rng, ring, 2, 3, 4)
    for i, j in itertools.product(range(2), range(3)):
        f = M[i, j]
        for found, d in [
            (M.reverse(), M.degree()),
            (M.reverse(2), 2),
            (M.reverse([1, 6]), [1, 6][i]),
            (M.reverse([0, 3, 5], row_wise=False), [0, 3, 5][j]),
            (M.reverse(entry_wise=True), f.degree()),
        ]:
            assert found[i, j] == ring([f[d - k] for k in range(d + 1)])
        assert M.degree_matrix([4, -2, 0])[i, j] == (f.degree() + [4, -2, 0][j] if f else -3)
        assert M.degree_matrix([1, 5], row_wise=False)[i, j] == (f.degree() + [1, 5][i] if f else 0)
    assert M.degree_matrix().base_ring() is rs.ZZ
    assert M.truncate(1).is_constant()
    assert M.constant_matrix().is_constant()
    assert not rs.matrix(ring, [[1, "X"]]).is_constant()


@fields
def test_the_inverse_series(field, rng):
    ring = field["X"]
    for size, d in itertools.product((1, 3), (1, 2, 7)):
        while not (M := draw(rng, ring, size, size)).det()[0]:
            pass
        S = M.inverse_series_trunc(d)
        assert S.degree() < d
        assert (M * S).truncate(d) == 1 == (S * M).truncate(d)


@fields
def test_normal_forms(field, rng):
    ring = field["X"]
    for height, width in SHAPES * 2:
        A, B = draw(rng, ring, 2, width, 6), draw(rng, ring, height, width)
        shifts = [rng.choice([0, 2, -3, 10**12]) for _ in range(width)]
        Q, R = A.reduce(B, shifts, return_quotient=True)
        assert Q * B + R == A
        pivots = B.popov_form(shifts).leading_positions(shifts, return_degree=True)
        for j, d in zip(*pivots, strict=True):
            assert j < 0 or R.column_degrees()[j] < d
        assert (A + draw(rng, ring, 2, height) * B).reduce(B, shifts) == R
        assert A.T.reduce(B.T, shifts, False, True) == (Q.T, R.T)


@fields
def test_a_quotient_is_the_polynomial_part(field, rng):
    ring = field["X"]
    for size in (1, 2, 2, 3, 3):
        A, B = draw(rng, ring, 2, size, 6), regular(rng, ring, size)
        Q, R = A.right_quo_rem(B)
        assert divided(A, B)[0] == Q
        assert Q * B + R == A
        assert is_lower(R, B)
        assert A.T.left_quo_rem(B.T) == (Q.T, R.T)


def test_a_remainder_is_found_just_if_there_is_one(rng):
    ring, outcomes = rs.GF(3)["X"], set()
    quotients = all_rows(ring, 1, 4)
    for _ in range(25):
        A, B = draw(rng, ring, 1, 2, 3), draw(rng, ring, 1, 2)
        outcomes.add(exists := any(is_lower(A - Q * B, B) for Q in quotients))
        if exists:
            Q, R = A.right_quo_rem(B)
            assert Q * B + R == A
            assert is_lower(R, B)
        else:
            with pytest.raises(ValueError, match="no remainder"):
                A.right_quo_rem(B)
    assert outcomes == {True, False}


@fields
def test_planted_remainders_and_solutions(field, rng):
    ring = field["X"]
    for height, width in SHAPES * 2:
        M, d = draw(rng, ring, height, width), rng.randrange(1, 6)
        B = draw(rng, ring, 2, height, 4) * M
        Q, R = B.right_quo_rem(M)
        assert Q * M + R == B
        assert is_lower(R, M)
        S = M.solve_left_series_trunc(B.truncate(d), d)
        assert S.degree() < d
        assert not (S * M - B).truncate(d)
        assert M.T.solve_right_series_trunc(B.T, d) == S.T
        assert M.solve_left_series_trunc(B[0], d) == S[0] == M.T.solve_right_series_trunc(B[0], d)


def test_a_series_is_found_just_if_there_is_one(rng):
    ring, outcomes = rs.GF(3)["X"], set()
    candidates = all_rows(ring, 2, 2)
    for _ in range(15):
        M, B = draw(rng, ring, 2, 2), draw(rng, ring, 1, 2)
        solutions = [S for S in candidates if not (S * M - B).truncate(2)]
        outcomes.add(bool(solutions))
        if solutions:
            assert M.solve_left_series_trunc(B, 2) in solutions
        else:
            with pytest.raises(ValueError, match="no solution modulo X\\^2"):
                M.solve_left_series_trunc(B, 2)
    assert outcomes == {True, False}


@fields
def test_relations(field, rng):
    ring = field["X"]
    for height, width in SHAPES:
        M, mod = draw(rng, ring, height, width, 4), regular(rng, ring, width)
        shifts = [rng.randrange(-3, 4) for _ in range(height)]
        P = M.minimal_relation_basis(mod, shifts)
        assert P.is_square()
        assert P.is_weak_popov(shifts, ordered=True, include_zero_vectors=False)
        assert not divided(P * M, mod)[1]
        index = mod.det().degree() - M.stack(mod).hermite_form()[:width, :].det().degree()
        assert P.det().degree() == index
        assert M.T.minimal_relation_basis(mod.T, shifts, False, True) == P.popov_form(shifts).T


def test_interpolants(rng):
    ring = rs.GF(3)["X"]
    candidates, X = all_rows(ring, 2, 2), ring.gen()
    for points in ([[0, 0], [1]], [[], [2, 1]], [[1], [1]], [[2, 2, 2], []]):
        M = draw(rng, ring, 2, 2, 4)
        P = M.minimal_interpolant_basis(points, [0, 2])

        def vanishes(p, M=M, points=points):
            pairs = zip((p * M).list(), points, strict=True)
            return not any(f % (X - a) ** own.count(a) for f, own in pairs for a in own)

        assert P.is_popov([0, 2], include_zero_vectors=False)
        assert vanishes(P[0])
        assert vanishes(P[1])
        assert all(vanishes(p) == (not p.reduce(P)) for p in candidates)
        assert M.T.minimal_interpolant_basis(points, [0, 2], False) == P.T
    assert M.minimal_interpolant_basis([0] * 3) == M.minimal_approximant_basis(3, normal_form=True)


@fields
def test_the_check_of_an_approximant_basis(field, rng):
    ring = field["X"]
    M, given = draw(rng, ring, 3, 2, 4), ([3, 4], [0, 2, -1])
    P = M.minimal_approximant_basis(*given, normal_form=True)
    assert P.is_minimal_approximant_basis(M, *given, normal_form=True)
    assert P.T.is_minimal_approximant_basis(M.T, *given, row_wise=False)
    other = (rs.matrix(ring, [[1, "X", 0], [0, 1, 1], [0, 0, 1]]) * P).weak_popov_form(given[1])
    assert other.is_minimal_approximant_basis(M, *given)
    assert (-P).is_minimal_approximant_basis(M, *given, normal_form=True) == (-P == P)
    for wrong in (P.shift(1), P[[1, 0, 2], :], P[:2, :], P.stack(P[0] * 0), P * 0):
        assert not wrong.is_minimal_approximant_basis(M, *given)


def test_operands_meet_in_a_common_ring():
    F = rs.GF(7)
    M = rs.matrix(F["X"], [["X^2 + 1", 2], ["X", "X + 3"]])
    wide, constants = M.change_ring(F["X", "Y"]), rs.matrix(F, [[1, 2], [3, 4]])
    assert wide.inverse_series_trunc(3) == M.inverse_series_trunc(3)
    assert (wide**3 + 1).right_quo_rem(M) == (M**3 + 1).right_quo_rem(M)
    assert wide.minimal_interpolant_basis([1, 2]) == M.minimal_interpolant_basis([1, 2])
    assert M.right_quo_rem(constants) == (M / constants, 0)
    assert constants.solve_left_series_trunc(M, 3) == M / constants


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda M: M.reverse(-1), ValueError, "degree"),
        (lambda M: M.reverse([1], row_wise=False), ValueError, "1 entries for 2 columns"),
        (lambda M: M.inverse_series_trunc(0), ValueError, "d "),
        (lambda M: M.inverse_series_trunc(3), ZeroDivisionError, "singular"),
        (lambda M: M[:1, :].inverse_series_trunc(3), ValueError, "square"),
        (lambda M: (M + 1).inverse_series_trunc(10**12), ValueError, "d = "),
        (lambda M: M.solve_left_series_trunc(M, 10**12), ValueError, "d = "),
        (lambda M: M.solve_left_series_trunc([1, 2], 3), TypeError, "B must be"),
        (lambda M: M.reduce(M[:, :1]), ValueError, "B is a 2 by 1 matrix.*columns"),
        (lambda M: M.left_quo_rem(M[:1, :]), ValueError, "B is a 1 by 2 matrix.*rows"),
        (lambda M: M.right_quo_rem(3), TypeError, "B "),
        (lambda M: M(1).reduce(M(2)), TypeError, "change_ring"),
        (lambda M: M.change_ring(M.base_ring()["Y"]).reverse(), TypeError, "change_ring"),
        (lambda M: rs.matrix(rs.QQ["X"], [[1]]).inverse_series_trunc(2), TypeError, "finite"),
        (lambda M: M.minimal_relation_basis(M * 0), ValueError, "mod is .* of rank 0"),
        (lambda M: M.minimal_interpolant_basis([[1]]), ValueError, "points has 1 lists"),
        (lambda M: M.minimal_interpolant_basis([[1], 2]), TypeError, r"points\[1\]"),
        (lambda M: M.is_minimal_approximant_basis(M[:1, :], 2), ValueError, "pmat is"),
    ],
)
def test_bad_input(call, error, words):
    with pytest.raises(error, match=words):
        call(rs.matrix(rs.GF(7)["X"], [["X", 1], [0, "X^2"]]))
