"""Slices, row operations, kernels and forms agree with their definitions on plain lists."""

import itertools

import numpy as np
import pytest
import sympy

from reencode_sym.all import GF, identity_matrix, matrix, span, vector

pytestmark = pytest.mark.parametrize("q", [3, 4, 9])


def draw(rng, F, m, n):
    return [[F.from_integer(rng.randrange(F.order())) for _ in range(n)] for _ in range(m)]


def lists(M):
    return [list(row) for row in M.rows()]


def combinations(F, rows):
    """Map each tuple of coefficients to that combination of the rows."""
    columns = list(zip(*rows, strict=True))
    return {
        u: tuple(sum(c * x for c, x in zip(u, column, strict=True)) for column in columns)
        for u in itertools.product(F, repeat=len(rows))
    }


def test_submatrices(q, rng):
    M = matrix(A := draw(rng, GF(q), 3, 4))

    def part(rows, columns):
        return [[A[i][j] for j in columns] for i in rows]

    assert (M.ncols(), M.ndim, M[0].ndim) == (4, 2, 1)
    assert lists(M.matrix_from_rows([2, 0, 2])) == part([2, 0, 2], range(4))
    assert lists(M.matrix_from_columns([3, 1])) == part(range(3), [3, 1])
    assert lists(M.matrix_from_rows_and_columns([2, 0], [3, 1])) == part([2, 0], [3, 1])
    assert lists(M.submatrix(1, 2)) == part([1, 2], [2, 3])
    assert lists(M.submatrix(1, 1, 1, 2)) == part([1], [1, 2])
    assert lists(M.delete_rows([1])) == part([0, 2], range(4))
    assert lists(M.delete_columns([2, 0])) == part(range(3), [1, 3])
    assert lists(M.apply_map(lambda x: x * x + 1)) == [[x * x + 1 for x in row] for row in A]


def test_operations_in_place(q, rng):
    F = GF(q)
    A, (u, v), c = np.array(draw(rng, F, 3, 3), object), draw(rng, F, 2, 3), -F.gen()
    M = matrix(A.tolist())
    for method, arguments, place, values in [
        (M.swap_rows, (0, 2), np.s_[:], lambda: A[[2, 1, 0]]),
        (M.swap_columns, (0, 1), np.s_[:], lambda: A[:, [1, 0, 2]]),
        (M.rescale_row, (1, c), 1, lambda: [c * x for x in A[1]]),
        (M.add_multiple_of_row, (0, 2, c), 0, lambda: A[0] + [c * x for x in A[2]]),
        (M.set_row, (1, u), 1, lambda: u),
        (M.set_column, (2, v), np.s_[:, 2], lambda: v),
    ]:
        method(*arguments)
        A[place] = values()
        assert lists(M) == A.tolist(), method
    assert not M.is_immutable()
    M.set_immutable()
    with pytest.raises(ValueError, match="immutable"):
        M.swap_rows(0, 1)
    assert M.is_immutable()
    assert lists(M) == A.tolist()


def test_products(q, rng):
    F = GF(q)
    A, B = draw(rng, F, 2, 3), draw(rng, F, 3, 2)
    blocks = [[x * y for x in a for y in b] for a in A for b in B]
    assert lists(matrix(A).tensor_product(matrix(B))) == blocks
    u, v = map(vector, A)
    assert u.dot_product(v) == u.inner_product(v) == sum(x * y for x, y in zip(*A, strict=True))
    assert lists(u.outer_product(vector(B[0]))) == [[x * y for y in B[0]] for x in A[0]]
    assert list(u.concatenate(v)) == list(u.concatenate(A[1])) == A[0] + A[1]
    assert vector(F, [0, 1, 0, -1]).nonzero_positions() == [1, 3]
    assert identity_matrix(F, 2).is_one()
    assert not any(matrix(F, rows).is_one() for rows in ([[1, 1], [0, 1]], [[1, 0]]))


def test_kernels_and_spans(q, rng):
    F = GF(q)
    u, v = draw(rng, F, 2, 3)
    for A in (draw(rng, F, 3, 3), draw(rng, F, 2, 3), [u, [-x for x in u], v]):
        M, columns = matrix(A), list(zip(*A, strict=True))
        left, right = combinations(F, A), combinations(F, columns)
        kernel = {u for u, image in left.items() if not any(image)}
        assert set(map(tuple, M.left_kernel())) == kernel
        assert set(map(tuple, M.left_kernel_matrix().row_space())) == kernel
        assert q ** M.left_nullity() == q ** M.nullity() == len(kernel)
        assert q ** M.right_nullity() == sum(not any(image) for image in right.values())
        assert set(map(tuple, M.column_space())) == set(right.values())
        assert len(A) != 3 or M.is_singular() == (len(kernel) > 1)

        def is_new(rows, i):
            return (
                tuple(rows[i]) not in combinations(F, [[F(0)] * len(rows[0]), *rows[:i]]).values()
            )

        assert M.pivot_rows() == tuple(i for i in range(len(A)) if is_new(A, i))
        assert M.nonpivots() == tuple(j for j in range(3) if not is_new(columns, j))


def test_echelon_forms(q, rng):
    F = GF(q)
    M = matrix(draw(rng, F, 2, 4))
    M = M.stack(-M[:1, :])
    E = M.extended_echelon_form()
    R, U, V = E[:, :4], E[:, 4:], M.row_space()
    assert U.determinant()
    assert U * M == R
    leads = [row.support()[0] for row in R.rows() if any(row)]
    assert leads == sorted(leads)
    assert R[: len(leads), leads] == identity_matrix(F, len(leads))
    assert V.echelonized_basis_matrix() == R[: len(leads), :]
    assert list(V.echelonized_basis()) == list(R.rows())[: len(leads)]
    M.echelonize()
    assert M == R


def test_subspaces(q, rng):
    F = GF(q)
    u, v, w = map(vector, draw(rng, F, 3, 3))
    spaces = [span(rows) for rows in ([u], [w], [u, v], [u + v, v])]
    assert spaces[0].ambient_vector_space() == F**3
    for U, V in itertools.product(spaces, repeat=2):
        assert U.is_subspace(V) == (set(map(tuple, U)) <= set(map(tuple, V)))


def test_polynomials_of_a_matrix(q, rng):
    F = GF(q)
    t, p = F["t"].gen(), F.characteristic()
    rows = [[rng.randrange(p) for _ in range(3)] for _ in range(3)]
    expected = [int(c) % p for c in sympy.Matrix(rows).charpoly().all_coeffs()]
    assert matrix(F, rows).characteristic_polynomial("t").list() == expected[::-1]
    c = F.gen()
    for corner in (0, 1):  # the size of the largest Jordan block is the exponent
        M = matrix(F, [[c, corner, 0], [0, c, 0], [0, 0, 0]])
        assert M.minimal_polynomial("t") == t * (t - c) ** (1 + corner)


def test_matrices_of_polynomials(q):
    F = GF(q)
    x, c = F["x"].gen(), -F.gen()
    A = [[c * x**2 + 1, x + c], [x, c * x + 1]]
    M = matrix(A)
    assert list(M.column_degrees()) == [2, 1]
    assert list(M.column_degrees([0, 3])) == [4, 4]
    assert lists(M.leading_matrix()) == [[c, 0], [1, c]]
    assert lists(M.leading_matrix([0, 1])) == [[c, 1], [0, c]]
    assert lists(M.constant_matrix()) == [[1, c], [0, 1]]
    assert lists(M.coefficient_matrix(1)) == [[0, 1], [1, c]]
    assert matrix([[x, c], [0, x]]).is_hermite()
    assert not M.is_hermite()
    assert not matrix([[x, x], [0, x]]).is_hermite()
    N = matrix([[1, x**3], [0, 1]]) * M
    R, U = N.reduced_form(transformation=True)
    assert U * N == R
    assert U.determinant().degree() == 0
    assert sum(R.row_degrees()) == N.determinant().degree() == 3
