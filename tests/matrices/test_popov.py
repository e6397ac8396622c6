"""Each form of a matrix, checked by its definition."""

import pickle

import pytest

import reencode_sym.all as rs
from tests.cases import over
from tests.polynomials.test_algebra import determinant
from tests.reference import arithmetic, random_polynomial

fields = over([(2,), (7,), (9,), (256,), ("bn254",)])


def draw(rng, ring, height, width):
    rows = [
        [random_polynomial(rng, ring, rng.randrange(-1, 4)) for _ in range(width)]
        for _ in range(height)
    ]
    if height > 1 and rng.random() < 0.3:
        rows[-1] = [f * ring("X + 1") for f in rows[0]]
    return rs.matrix(ring, rows)


def draw_shifts(rng, count):
    return [rng.choice([0, 0, 2, -3, 10**12]) for _ in range(count)]


def pivots(M, shifts):
    """The shifted degree and the column of the pivot of each nonzero row."""
    return [
        max((f.degree() + shifts[j], j) for j, f in enumerate(row) if f)
        for row in M.rows()
        if any(row)
    ]


def is_weak_popov(M, shifts):
    columns = [j for _, j in pivots(M, shifts)]
    return columns == sorted(set(columns))


@fields
def test_products_and_determinants(field, rng):
    ring = rs.PolynomialRing(field)
    for size in (1, 2, 3, 4):
        A, B = draw(rng, ring, size, size), draw(rng, ring, size, 2)
        entries = [
            [sum(A[i, u] * B[u, j] for u in range(size)) for j in range(2)] for i in range(size)
        ]
        assert list(map(list, (A * B).rows())) == entries
        assert (
            A.determinant() == determinant(list(map(list, A.rows()))) == A.transpose().determinant()
        )
        assert (
            ring("X") * A - A == A * ring("X - 1") == pickle.loads(pickle.dumps(A * ring("X - 1")))
        )


@fields
def test_popov_forms(field, rng):
    ring = rs.PolynomialRing(field)
    for _ in range(25):
        height, width = rng.randint(1, 4), rng.randint(1, 4)
        M, shifts = draw(rng, ring, height, width), draw_shifts(rng, width)
        W, U = M.weak_popov_form(shifts, transformation=True)
        assert (U * M, U.determinant().degree()) == (W, 0)
        assert is_weak_popov(W, shifts)
        found, P = pivots(W, shifts), M.popov_form(shifts)
        assert found == pivots(P, shifts) == pivots(M.weak_popov_form(shifts), shifts)
        assert (
            found
            == list(zip(W.row_degrees(shifts), W.leading_positions(shifts), strict=True))[
                : M.rank()
            ]
        )
        assert P == W.popov_form(shifts) == M.stack(P).popov_form(shifts)[:height]
        for i, (_, j) in enumerate(found):
            assert P[i, j].leading_coefficient() == 1
            assert all(P[u, j].degree() < P[i, j].degree() for u in range(height) if u != i)


def count_solutions(M, orders, bounds):
    """The dimension of the rows p with deg p_i <= bounds[i] and p M = 0 modulo X^orders."""
    X = M.ring.gens()[0]
    rows = [
        [
            (X**e * M[i, j]).coefficient(d).to_integer()
            for j, order in enumerate(orders)
            for d in range(order)
        ]
        for i, bound in enumerate(bounds)
        for e in range(bound + 1)
    ]
    return len(rows) - arithmetic(M.ring.field).rank(rows)


@pytest.mark.slow
@over([(2,), (7,), (9,)])
def test_kernel_and_approximant_bases_span_every_solution(field, rng):
    ring = rs.PolynomialRing(field)
    for _ in range(12):
        height, width = rng.randint(1, 4), rng.randint(1, 2)
        M, shifts = draw(rng, ring, height, width), [rng.randrange(4) for _ in range(height)]
        orders = [rng.randrange(6) for _ in range(width)]
        K, P = M.minimal_kernel_basis(shifts), M.minimal_approximant_basis(orders, shifts)
        assert (K * M, K.nrows(), P.nrows()) == (0, height - M.rank(), height)
        assert not any(
            f.truncate(order)
            for row in (P * M).rows()
            for f, order in zip(row, orders, strict=True)
        )
        for basis, precision in ((K, [14] * width), (P, orders)):
            assert is_weak_popov(basis, shifts)
            spanned = sum(max(10 - degree, 0) for degree in basis.row_degrees(shifts))
            assert spanned == count_solutions(M, precision, [9 - shift for shift in shifts])


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda M: M * M, "1 by 2 matrix by a 1 by 2"),
        (lambda M: M + M.transpose(), "cannot add"),
        (lambda M: M.determinant(), "square"),
        (lambda M: M.popov_form([1]), "give 2, one for each column"),
        (lambda M: M.minimal_kernel_basis([1, 2]), "give 1, one for each row"),
        (lambda M: M.minimal_approximant_basis(10**9), "the limit is"),
        (lambda M: rs.matrix(M.ring, [[1], [1, 2]]), r"rows\[0\] has 1 entries"),
        (lambda M: rs.matrix(M.ring, [["Y"]]).popov_form(), r"entry \[0, 0\] must be in X alone"),
    ],
)
def test_mistakes(mistake, message):
    with pytest.raises(ValueError, match=message):
        mistake(rs.matrix(rs.GF(7)["X, Y"], [[1, "X"]]))
