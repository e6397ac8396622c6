"""Vectors, matrices and subspaces, checked by their definitions."""

import copy
import itertools
import math
import pickle

import numpy as np
import pytest
import sympy

import reencode_sym.all as rs
from reencode_sym.all import GF, block_matrix, identity_matrix, random_matrix, span, zero_matrix
from tests.cases import over_finite
from tests.reference import arithmetic

fields = over_finite([(2,), (7,), (9, 10), (256,), ("bn254",), (3**13,)])
RINGS = [GF(7), GF(9), GF(4)["x"], GF(5)["x, y"], GF(4)["x, y, z"], GF(3)["x"]["y"]]
rings = pytest.mark.parametrize("ring", [*RINGS, rs.PolynomialRing(sympy.ZZ)], ids=str)


def draw(ring, rng, height, width):
    """A matrix whose rank is often low."""
    M = random_matrix(ring, height, width, seed=rng.randrange(10**6))
    if height > 1 and rng.random() < 0.5:
        M[-1] = M[:1, :] * ring.random_element(seed=rng.randrange(10**6))
    if width and rng.random() < 0.3:
        M[:, 0] = 0
    return M


def labels(M):
    return [[x.to_integer() for x in row] for row in M]


def leibniz(M):
    def sign(p):
        return (-1) ** sum(a > b for a, b in itertools.combinations(p, 2))

    permutations = itertools.permutations(range(M.nrows()))
    return sum(sign(p) * math.prod(M[i, j] for i, j in enumerate(p)) for p in permutations)


@rings
def test_determinants_and_ranks_over_any_ring(ring, rng):
    for size in (0, 1, 2, 3, 3):
        M, N = draw(ring, rng, size, size), draw(ring, rng, size, 2)
        assert (M.det(), M * M.adjugate(), M.charpoly("t")(M)) == (leibniz(M), M.det() * M**0, 0)
        assert N.rank() == max(k for k in range(3) if any(N.minors(k)))
        pairs = itertools.product(range(size), range(2))
        assert (M * N).list() == [sum(M[i, u] * N[u, j] for u in range(size)) for i, j in pairs]


@fields
def test_elimination_over_a_field(F, rng):
    for height, width in [(0, 2), (2, 0), (1, 1), (3, 5), (5, 3), (4, 4), (4, 4)]:
        M, x = draw(F, rng, height, width), (F**width).random_element(rng.randrange(100))
        R, K = M.rref(), M.right_kernel_matrix()
        assert M.rank() == arithmetic(F).rank(labels(M)) == width - K.nrows()
        assert R[: M.rank(), M.pivots()] == identity_matrix(F, M.rank())
        assert (M * K.T, K.rank(), M.stack(R).rank()) == (0, K.nrows(), M.rank())
        assert M * M.solve_right(M * x) == M * x == x * M.T
        assert rs.matrix(M.to_galois()) == M == pickle.loads(pickle.dumps(M))
        assert M.to_galois().tolist() == labels(M)
        if M.is_invertible():
            assert M**-2 * M == M.inverse() == M.adjugate() / M.det()


@over_finite([(2,), (9,)])
def test_minimal_and_characteristic_polynomials(F, rng):
    for _ in range(6):
        A = draw(F, rng, 2, 2)
        M = block_matrix([[A, rng.randrange(2)], [0, rng.choice([A, A.T, A * 0])]])
        f, x = M.minpoly(), F["x"].gen()
        assert (M.charpoly(), f(M), f.is_monic()) == (leibniz(x - M), 0, True)
        assert all((f // g)(M) for g, _ in f.factor())


@over_finite([(2,), (3,), (4,)])
def test_subspaces_against_their_sets_of_vectors(F, rng):
    whole = set(F**3)
    for _ in range(8):
        A, B = draw(F, rng, 2, 3), draw(F, rng, rng.randrange(3), 3)
        U, V = A.row_space(), span(B, F)
        us, vs = ({v * M for v in F ** M.nrows()} for M in (A, B))
        assert (set(U), len(U), {v for v in whole if v in U}) == (us, len(us), us)
        assert set(U.intersection(V)) == us & vs
        assert set(U + V) == {u + v for u in us for v in vs}
        assert set(U.complement()) == {v for v in whole if not A * v} == set(A.right_kernel())
        assert (U <= V, U == V, V < U) == (us <= vs, us == vs, vs < us)
        assert all(U.coordinate_vector(u) * U.basis_matrix() == u for u in us)
        assert pickle.loads(pickle.dumps(U)) == U


def is_unimodular(U):
    return leibniz(U) != 0 and U.det().degree() == 0


@over_finite([(2,), (7,), (9,)])
def test_hermite_and_smith_forms(F, rng):
    ring = F["x"]
    for _ in range(15):
        height, width = rng.randint(1, 3), rng.randint(1, 3)
        M = draw(ring, rng, height, width) * draw(ring, rng, width, width)
        H, U = M.hermite_form(transformation=True)
        assert (U * M, is_unimodular(U), M.popov_form().hermite_form()) == (H, True, H)
        pivots = [row.support()[0] for row in H if row]
        assert (pivots, H[len(pivots) :]) == (sorted(set(pivots)), 0)
        for i, j in enumerate(pivots):
            assert H[i, j].is_monic()
            assert all(f.degree() < H[i, j].degree() for f in H.column(j)[:i])
        P, U = M.popov_form(transformation=True)
        assert (U * M, is_unimodular(U), P.is_popov(), P.is_reduced()) == (P, True, True, True)
        D, U, V = M.smith_form()
        assert (U * M * V, is_unimodular(U), is_unimodular(V)) == (D, True, True)
        assert rs.matrix(ring, height, width, {(i, i): f for i, f in enumerate(D.diagonal())}) == D
        for k in range(1, min(height, width) + 1):
            common = ring.zero()
            for minor in M.minors(k):
                common = common.gcd(minor)
            assert common == math.prod(M.elementary_divisors()[:k])
        assert height != width or D.det() == M.det()


@rings
def test_what_is_printed_can_be_pasted_back(ring, rng):
    for height, width in [(1, 1), (1, 3), (3, 1), (2, 12)]:
        M = draw(ring, rng, height, width) - draw(ring, rng, height, width)
        assert rs.matrix(ring, repr(M)) == rs.matrix(ring, M.latex()) == M
        assert rs.matrix(ring, M._repr_latex_()) == M
        assert width == 1 or rs.matrix(ring, str(M.rows())) == M
        v = rs.Vector(ring, M[0])
        assert rs.vector(ring, repr(v)) == rs.vector(ring, v.latex()) == v
        if isinstance(ring, GF) and 0 < M.rank() < width:
            assert span(repr(M.row_space()), ring) == M.row_space()


@pytest.mark.parametrize(
    "text",
    [
        "[a + 1     0 -a]\n[    1 2*a^2  a]",
        "\ufeff[ a + 1  0  -a ]\r\n[ 1  2 * a^2  a ];\r\n",
        "[ [ Z(9)+Z(3)^0, 0*Z(3), -Z(9) ],\n  [ Z(3)^0, Z(3)*Z(3^2)^2, Z(3^2) ] ]",
        "Matrix([[a + 1, 0, -a], [1, 2*a**2, a]])",
        r"\begin{bmatrix} \alpha + 1 & 0 & -\alpha \\ 1 & 2\alpha^{2} & \alpha \\ \end{bmatrix}",
    ],
)
def test_matrices_as_others_print_them(text):
    a = GF(9).gen()
    assert rs.matrix(GF(9), text) == rs.matrix([[a + 1, 0, -a], [1, 2 * a**2, a]])


def test_entries_change_in_place_until_hashed_and_nothing_is_shared():
    F = GF(7)
    M = rs.matrix(F, [[1, 2], [3, 4]])
    kept = [M.T, M[:, :], M[0], M.row(1), +M, M + 0, copy.copy(M), rs.matrix(M), M.change_ring(F)]
    before = list(map(str, kept))
    M[0, 1], M[1] = -1, [0, 8]
    assert (M.list(), list(map(str, kept))) == ([1, 6, 0, 1], before)
    with pytest.raises(ValueError, match=r"M\[i, j\] = x"):
        M[0][0] = 2
    assert {M: 1}[M.copy()] == 1
    with pytest.raises(ValueError, match="hashed"):
        M[0, 0] = 2


def test_operands_meet_in_their_common_ring():
    v, a, x = rs.vector(GF(3), [1, 2]), GF(9).gen(), GF(3)["x"].gen()
    assert ((v * a).base_ring(), (a * x * v).base_ring()) == (GF(9), GF(9)["x"])
    assert v == v * a / a == v * x / x
    assert hash(v) == hash(v * x / x)
    assert v != rs.vector(GF(5), [1, 2])
    assert rs.vector(GF(4), ["a"]).change_ring(GF(16)) == rs.vector(GF(16), ["a^5"])
    assert rs.matrix(GF(7), sympy.Matrix([[1, 2], [3, -1]])) == rs.matrix(
        GF(7), np.array([[8, 2], [3, 6]])
    )


A, v = rs.matrix(GF(8), [[1, 1], [1, 1]]), rs.vector(GF(8), [1, 0, 0])


@pytest.mark.parametrize(
    ("mistake", "error", "message"),
    [
        (lambda: A * v, ValueError, "2 by 2 matrix by a vector of length 3"),
        (lambda: v + v[:2], ValueError, "cannot add"),
        (lambda: v + 1, TypeError, "cannot add the scalar 1"),
        (lambda: v * rs.vector(GF(16), 3), TypeError, "same field"),
        (lambda: v + v.to_galois(), TypeError, "convert it first"),
        (lambda: v.to_galois() * v, TypeError, "convert it first"),
        (lambda: rs.vector(GF(16), GF(8).galois([2])), TypeError, "same field"),
        (lambda: rs.vector([GF(8).galois(2), 3]), ValueError, "may be a label"),
        (lambda: rs.matrix([[1, 2]]), TypeError, "give it first"),
        (lambda: rs.matrix(GF(8), 2, 2, [1, 0, 1]), ValueError, "no 2 by 2"),
        (lambda: rs.matrix(GF(8), "[1 0]\n[0 1"), ValueError, "do not match"),
        (lambda: rs.matrix(GF(8), "[1 0]\n[0 b]"), ValueError, r"rows\[1\]\[1\]"),
        (lambda: rs.matrix(GF(8), " \n"), ValueError, "the text is empty"),
        (lambda: zero_matrix(GF(8), 10**6), ValueError, "the limit is"),
        (lambda: A**-1, ZeroDivisionError, "no inverse"),
        (lambda: A / 2, ZeroDivisionError, "division by 0"),
        (lambda: A ^ 2, TypeError, r"M\*\*2"),
        (lambda: A.solve_right(v[:2]), ValueError, "no solution"),
        (lambda: A.hermite_form(), TypeError, r"over F\[X\]"),
        (
            lambda: A.change_ring(GF(8)["x"]).row_space(),
            TypeError,
            "needs entries in a FiniteField",
        ),
        (lambda: A.row_space()([1, 0]), ValueError, "not in this subspace"),
        (lambda: list(GF(8) ** 100), (ValueError, OverflowError), "limit|index"),
    ],
)
def test_mistakes(mistake, error, message):
    with pytest.raises(error, match=message):
        mistake()


def test_ncols_counts_without_nrows():
    F = GF(7)
    assert rs.matrix(F, {(1, 0): 5}, ncols=3) == rs.matrix(F, [[0, 0, 0], [5, 0, 0]])
    assert rs.matrix(F, ncols=3).dimensions() == (0, 3)
    assert (F**3).span({}).degree() == 3
    with pytest.raises(ValueError, match="no place in the shape"):
        rs.matrix(F, {(0, 3): 1}, ncols=3)


def test_a_corner_and_an_outer_factor_are_checked():
    M = rs.matrix(GF(7), [[1, 2], [3, 4]])
    with pytest.raises(ValueError, match="row must be at least 0"):
        M.submatrix(-1, 0)
    with pytest.raises(ValueError, match="col must be at least 0"):
        M.submatrix(0, -1)
    with pytest.raises(TypeError, match="other must be a Vector"):
        M[0].outer_product(M)


def test_shifts_may_be_an_array_in_the_order_of_sagemath():
    M = rs.matrix(GF(7)["x"], [["x", 1], ["x^2", "x + 1"]])
    assert M.popov_form(True, np.array([0, 3])) == M.popov_form([0, 3], transformation=True)


@pytest.mark.parametrize("F", [GF(9, "x"), GF(4).extension("y^2 + y + a", "x")], ids=str)
def test_a_generator_may_be_called_x(F):
    x = F.gen()
    assert set(rs.matrix(F, [[1, 1], [0, x]]).eigenvalues()) == {F(1), x}
    assert [y**2 for y in rs.matrix(F, [[0, 1], [x, 0]]).eigenvalues()] == [x, x]
    assert rs.berlekamp_massey([x**i for i in range(4)]).list() == [-x, 1]
    assert [1] * (F.order() - 1) in rs.codes.ReedSolomonCode(F, F.order() - 1, 3)
