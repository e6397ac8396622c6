"""Linear algebra over ZZ, QQ, quotients and fractions, against sympy and the definitions."""

import itertools
import pickle
from fractions import Fraction

import numpy as np
import pytest
import sympy

import reencode_sym.all as rs
from reencode_sym.all import GF, QQ, ZZ, matrix, vector


def leibniz(M):
    n = M.nrows()
    orders = itertools.permutations(range(n))
    signs = ((p, (-1) ** sum(a > b for a, b in itertools.combinations(p, 2))) for p in orders)
    return sum(rs.prod(M[i, p[i]] for i in range(n)) * sign for p, sign in signs)


def low_rank(ring, height, width, rng):
    rank = int(rng.integers(1, 4))
    return rs.random_matrix(ring, height, rank, rng) * rs.random_matrix(ring, rank, width, rng)


@pytest.mark.parametrize("ring", [ZZ, QQ])
def test_numbers_against_sympy(ring):
    rng = np.random.default_rng(0)
    for _ in range(12):
        M = low_rank(ring, 3, 3, rng)
        M = M / 6 if ring is QQ else M
        theirs = sympy.Matrix(3, 3, M.list())
        assert (M.det(), M.rank(), M.trace()) == (theirs.det(), theirs.rank(), theirs.trace())
        assert M.rref().list() == list(theirs.rref()[0])
        assert M.charpoly().list() == theirs.charpoly().all_coeffs()[::-1]
        assert M == matrix(ring, str(M)) == pickle.loads(pickle.dumps(M)) == matrix(ring, theirs)
        assert M.is_invertible() == (bool(M.det()) if ring is QQ else abs(M.det()) == 1)
        if M.det():
            assert M.inverse().list() == list(theirs.inv())


FIELDS = [QQ, GF(9), GF(5)["x"].fraction_field(), GF(3)["x"].quotient("x^2 + 1")]


@pytest.mark.parametrize("field", FIELDS, ids=str)
def test_kernels_solutions_and_lu(field):
    rng = np.random.default_rng(1)
    for height, width in [(3, 3), (2, 4), (4, 2), (3, 3)]:
        M = low_rank(field, height, width, rng)
        M[0, 0] = 0
        kernel, v = M.right_kernel_matrix(), rs.random_matrix(field, 1, width, rng).row(0)
        assert (M * kernel.T, kernel.rank() + M.rank()) == (0, width)
        assert M * M.solve_right(M * v) == M * v
        P, L, U = M.LU()
        assert (P * L * U, P * P.T, L.diagonal()) == (M, 1, [1] * height)
        assert not any(L[j, i] for i in range(height) for j in range(i))
        assert not any(U[i, j] for i in range(height) for j in range(min(i, width)))
        assert height != width or M.det() == leibniz(M)


def test_a_ring_with_divisors_of_zero():
    S, rng = GF(3)["x"].quotient("x^3 - x"), np.random.default_rng(2)
    for _ in range(20):
        M = rs.random_matrix(S, 3, seed=rng)
        assert M.det() == leibniz(M)
        if M.is_invertible():
            assert M * M.inverse() == 1
        else:
            with pytest.raises(ZeroDivisionError, match="no unit"):
                M.inverse()
    with pytest.raises(TypeError, match="no field"):
        M.rank()


def test_rings_change_as_on_paper():
    M, x = matrix(ZZ, [[2, 1], [1, 3]]), QQ["x"].gen()
    assert (M * 2).base_ring() is ZZ
    assert (M * Fraction(1, 2)).base_ring() is (M / 2).base_ring() is M.inverse().base_ring() is QQ
    assert (x - M).det() == M.charpoly() == x**2 - 5 * x + 5
    assert M.change_ring(GF(5)).rank() == 1
    assert (M / 2).change_ring(GF(5)) * 2 == M.change_ring(GF(5))
    assert M.change_ring(GF(7)).change_ring(ZZ) == M
    assert (x * M)(Fraction(1, 2)) == M / 2
    assert M * vector(QQ, ["1/2", 1]) == vector(QQ, [2, Fraction(7, 2)])
    assert (M / 2).latex().startswith(r"\begin{pmatrix} 1 & \frac{1}{2}")
    A = matrix(GF(5)["x"], [["x", 1], [0, "x"]])
    assert A * A.inverse() == 1
    with pytest.raises(TypeError, match="not in ZZ"):
        (M / 2).change_ring(ZZ)
    with pytest.raises(TypeError, match="is over"):
        M * matrix(GF(5), [[1], [1]])


@pytest.mark.parametrize("q", [2, 3, 4])
def test_eigenvalues_by_brute_force(q):
    F, rng = GF(q), np.random.default_rng(q)
    for _ in range(8):
        M = rs.random_matrix(F, 3, seed=rng)
        values = M.eigenvalues()
        assert (len(values), sum(values), rs.prod(values)) == (3, M.trace(), M.det())
        spaces = {x: rs.span(basis) for x, basis, _ in M.eigenvectors_right(extend=False)}
        for x, v in itertools.product(F, F**3):
            assert (M * v == x * v) == (v in spaces[x] if x in spaces else v == 0)
        for x, basis, exponent in M.eigenvectors_left():
            assert all(v and v * M == x * v for v in basis)
            assert 1 <= len(basis) <= exponent == values.count(x)


def test_eigenvalues_that_are_not_rational_are_not_left_out():
    M = matrix(ZZ, [[0, 2, 0], [1, 0, 0], [0, 0, 3]])
    assert M.eigenvalues(extend=False) == [3]
    with pytest.raises(ValueError, match="not rational"):
        M.eigenvalues()


@pytest.mark.parametrize("ring", [GF(13), QQ])
def test_structured_matrices(ring):
    xs, ys = [1, 2, 5], [3, 4, 7]
    spread = rs.prod(
        (xs[j] - xs[i]) * (ys[i] - ys[j]) for i, j in itertools.combinations(range(3), 2)
    )
    apart = rs.prod(x - y for x in xs for y in ys)
    assert matrix.cauchy(xs, ys, ring).det() == ring(spread) / ring(apart)
    assert matrix.vandermonde(xs, ring).det() == 12
    assert matrix.hankel([1, 2], [3, 4], ring) == matrix(ring, [[1, 2, 3], [2, 3, 4]])
    assert matrix.hankel([1, 2], ring=ring) == matrix(ring, [[1, 2], [2, 0]])
    assert matrix.toeplitz([1, 2], [3, 4], ring) == matrix(ring, [[1, 3, 4], [2, 1, 3]])
    with pytest.raises(ValueError, match="both have 2"):
        matrix.cauchy(xs, [2], ring)


def test_a_proof_by_cases_takes_eigenvalues_in_every_order():
    def first(index):
        @rs.conjecture
        def claim(draw):
            diagonal = draw.elements(2)
            M = rs.matrix(draw.field, [[diagonal[0], 1], [0, diagonal[1]]])
            return M.eigenvalues()[0] in diagonal[index:]

        return rs.verify(claim, evidence="symbolic")

    assert first(0).proved
    assert first(1).counterexample
