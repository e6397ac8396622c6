"""Each group holds one object built in several ways. Different groups hold different objects."""

import itertools
import pickle
import random

import pytest
import sympy
from sympy import QQ, ZZ

import reencode_sym.all as rs
from reencode_sym.all import GF, PolynomialRing, matrix, vector
from reencode_sym.errors import Incomparable

b, c, x = sympy.symbols("b c x")


def check(groups):
    labelled = [(i, value) for i, group in enumerate(groups) for value in group]
    labelled += [(i, pickle.loads(pickle.dumps(value))) for i, value in labelled]
    rng, pairs = random.Random(0), list(itertools.product(labelled, repeat=2))
    alike, unlike = ([p for p in pairs if (p[0][0] == p[1][0]) == same] for same in (True, False))
    for (i, u), (j, v) in (
        p for some in (alike, unlike) for p in rng.sample(some, min(len(some), 700))
    ):
        assert (u == v, u != v) == (i == j, i != j), (u, v)
        assert i != j or hash(u) == hash(v), (u, v)


@pytest.mark.slow
@pytest.mark.parametrize("p", [2, 3])
def test_elements_polynomials_and_scalar_matrices(p):
    rng, small, groups = random.Random(p), GF(p**2), []
    fields = small, GF(p**4), GF(p**6, "w")
    for y in rng.sample([y for y in small if y], 3):
        rings = [R for F in fields for R in (F["x"], F["y, x"], F["x"]["t"])]
        rings.append(PolynomialRing(small, "x, y, t", order="lex"))
        groups.append([R(y) for R in (*fields, *rings)] + [matrix(F, 2, 2, F(y)) for F in fields])
        groups.append([R("x") ** 2 + y for R in rings])
        groups.append([matrix(R, [[R(y), 1], [0, R(y)]]) for R in (*fields, rings[0])])
        groups.append([vector(F, [F(y), 0]) for F in fields])
    check([*groups, [0, small(0), vector(small, 3), vector(fields[1]["x"], 3)]])


def test_characteristic_zero():
    grounds = ZZ, QQ, ZZ[b], QQ[c, b], QQ.frac_field(b), ZZ.frac_field(c, b)
    rings = [PolynomialRing(ground, "x") for ground in grounds]
    rings += [PolynomialRing(QQ, "b, x"), PolynomialRing(ZZ, "x")["b"]]
    rings += [PolynomialRing(QQ.frac_field(x, b), "t")]
    groups = [[e, *(R(e) for R in rings)] for e in (sympy.Integer(-2), x, 3 * x**2 - 1)]
    groups += [[e, *(R(e) for R in rings[2:])] for e in (b, b * x + x - b**2)]
    groups += [[R(e) for R in (*rings[4:6], rings[-1])] for e in (x / (1 - b), x + 1 / b)]
    groups += [[R(b / 2 + x / 2) for R in (*rings[3:7], rings[-1])]]
    check(groups)
    for R, S in itertools.product(rings[:6], repeat=2):
        if {R.field, S.field} not in ({QQ, ZZ[b]}, {QQ[c, b], QQ.frac_field(b)}):
            assert R(x + 2) * S(x - 1) + R(x)(S(x)) == x**2 + 2 * x - 2
    assert rings[4](PolynomialRing(QQ, "b").gen()) == b
    assert rings[1](x) in rings[0]
    assert rings[1](x / 2) not in rings[0]


def test_factorizations():
    f, g = GF(3)["x"]("x^3 + x"), "(x - y)*(x + y + 1)"
    check(
        [
            [f.factor(), GF(3)["x, y"](f).factor(), f.change_ring(GF(27)).factor()],
            [f.change_ring(GF(9)).factor()],
            [f.squarefree_decomposition()],
            [GF(3)[names](g).factor() for names in ("x, y", "y, x")],
            [PolynomialRing(ground, "x")("4*x^2 - 1").factor() for ground in (ZZ, QQ)],
        ]
    )


@pytest.mark.parametrize("q", [7, 9])
def test_spaces_codes_and_what_is_built_on_them(q):
    F = GF(q)
    code, other = rs.ReedSolomonCode(F, 6, 2), rs.ReedSolomonCode(F, 6, 3)
    plain = rs.LinearCode(code.generator_matrix()[::-1, :])
    folded, V = rs.FoldedReedSolomonCode(F, 3, 2, 2), F**6
    u, v = V.random_element(1), V.random_element(2)
    word, error = code.random_element(3), vector(F, [1, 0, 0, 0, 0, 0])
    decoders = rs.WelchBerlekamp(code), rs.WelchBerlekamp(rs.ReedSolomonCode(F["x"], 6, 2))
    constant = rs.MultiplicityCode(vector(F, [0, 1]), 1, 1)
    check(
        [
            [code, plain, code.dual_code().dual_code(), V.span(code.generator_matrix())],
            [other],
            [V, rs.ReedSolomonCode(F, 6, 6)],
            [folded],
            [rs.InterleavedCode(C, 2) for C in (code, plain)],
            [constant, rs.InterleavedCode(rs.ReedSolomonCode(F, 2, 1), 1)],
            [rs.MatrixSpace(F, 2, 3), matrix(F, 2, 3).parent()],
            [rs.MatrixSpace(F, 3, 2)],
            [rs.channels.StaticErrorRateChannel(V, errors) for errors in (1, (1, 1))],
            [rs.channels.ErrorErasureChannel(V, 1, 1)],
            [rs.channels.QarySymmetricChannel(V, 0.5)],
            [rs.FixedErrors(1), rs.FixedErrors(1, 0)],
            [rs.Line(code, u, v, 2), rs.Line(plain, u, v, 2, method="sets")],
            [rs.Line(code, v, u, 2)],
            [decoder.decode(word + error) for decoder in decoders],
            [decoders[0].decode(word - error)],
            [decoder.decode_many([word, u]) for decoder in decoders],
        ]
    )
    assert folded != folded.unfolded()
    assert (rs.MatrixSpace(F, 2, 3).nrows(), rs.MatrixSpace(F, 2, 3).ncols()) == (2, 3)


def test_problems():
    F, make = GF(7), rs.InterpolationProblem
    points, bounds = [(0, 1), (1, 3), (2, 2)], {(0, 0): 2, (1, 0): 1, (0, 1): 1}
    triples = [(0, 1, 2), (1, 3, 3)]
    check(
        [
            [
                make(F, points, [2, 1, 1], [3, 1]),
                make(F, [(5, 5), *points[::-1]], [0, 1, 1, 2], [3, 1]),
                make(F, points, [2, 1, 1], {0: 3, 1: 1}, directions=[("X",)]),
            ],
            [make(F, points, [1, 2, 1], [3, 1]), make(F, points, [1, 2, 1], [3, 1], [2, 3])],
            [make(F, points, 1, [3, 2], [1, f]) for f in ("X + 1", "2*X + 2")],
            [make(F, points, 1, [3, 2]), make(F, points, 1, [3, 2, -1])],
            [make(F, triples, 2, bounds), make(F, triples[::-1], 2, bounds)],
            [make(F, [(0, 1, 2), (1, 3, 4)], 2, bounds)],
        ]
    )


def test_isomorphic_fields_cannot_be_compared():
    for build in (
        lambda F: F**2,
        lambda F: rs.ReedSolomonCode(F, 4, 2),
        lambda F: rs.FoldedReedSolomonCode(F, 3, 2, 2),
        lambda F: rs.InterpolationProblem(F, [(0, 1)], 1, [1, 0]),
    ):
        u, v = build(GF(9)), build(GF(9, "w"))
        with pytest.raises(Incomparable):
            assert u == v
        assert len({u, v}) == 2
    assert matrix(GF(9), 2, 2, 1) == GF(9, "w")(1)
