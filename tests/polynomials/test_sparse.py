"""More than two variables, and coefficients from sympy's domains."""

import itertools
import math
import pickle
from fractions import Fraction

import pytest
import sympy

import reencode_sym.all as rs

b, c, x, u, v = sympy.symbols("b c X U V")
BASES = [
    rs.GF(2),
    rs.GF(7),
    rs.GF(9),
    rs.GF("bn254"),
    sympy.ZZ,
    sympy.QQ,
    sympy.ZZ[b, c],
    sympy.QQ.frac_field(b),
]
bases = pytest.mark.parametrize("base", BASES, ids=lambda base: str(base)[:9])


def draw(ring, rng, degree=2):
    f = ring.random_element(degree, seed=rng.randrange(10**6))
    return f * ring("X - b") + 1 if "b" in str(ring) else f or ring(1)


@bases
def test_arithmetic_against_sympy(base, rng):
    ring = rs.PolynomialRing(base, "X, U, V")
    f, g = draw(ring, rng), draw(ring, rng)
    assert ring(f.to_sympy() * g.to_sympy() - g.to_sympy()) == f * g - g
    assert ring(str(f)) == ring(f.latex()) == ring(f.dict()) == pickle.loads(pickle.dumps(f)) == f
    quotient, remainder = divmod(f * f + 1, g)
    assert (quotient * g + remainder, f * g / g, hash(f * g)) == (f * f + 1, f, hash(g * f))
    assert ring(f.to_sympy().diff(u)) == f.derivative(ring.gens()[1])


@bases
def test_hasse_derivatives_are_taylor_coefficients(base, rng):
    ring = rs.PolynomialRing(base, "X, U, V")
    X, U, V = ring.gens()
    f = draw(ring, rng, 3)
    orders = itertools.product(range(5), repeat=3)
    assert f == sum(
        f.hasse(*e)(1, 0, 1) * math.prod(map(pow, (X - 1, U, V - 1), e)) for e in orders
    )
    assert ((X - 1) ** 2 * U * (V + X - 1) + U**5).multiplicity(1, 0, 0) == 4
    assert f(U, V, X).subs({X: U, U: V}, V=X) == f(V, X, U)


@bases
def test_factors_gcds_and_resultants(base, rng):
    ring = rs.PolynomialRing(base, "X, U, V")
    X, U, V = ring.gens()
    f, g = U * V - X, V**2 + X * U + 1
    assert f.resultant(g, V) == ring(sympy.resultant(u * v - x, v**2 + x * u + 1, v))
    assert dict(((V - X) * (V + X + 1) ** 2).factor()) == {V - X: 1, V + X + 1: 2}
    found = (-(f**2) * g).factor()
    assert (dict(found), ring(found.unit())) == ({f: 2, g: 1}, -1)
    assert (f * g).gcd(-f * (g + 1)) == f


def test_specialising_commutes_with_the_reencoding_maps():
    X, Y = rs.PolynomialRing(sympy.ZZ[b, c]).gens()
    S, Z, L = Y**2 + c * X * Y + b, X.ring.vanishing([b, 0]), c * X + 1
    Q = rs.restore_zeros(S, Z, 2)(X, Y - L)
    assert Q.multiplicity(b, L(b)) == 2
    for field in (rs.GF(7), rs.GF(9)):
        b_, c_ = field.from_labels([4, 5])
        S_, Z_, L_, Q_ = (f.change_ring(field, {b: b_, c: c_}) for f in (S, Z, L, Q))
        points = [(b_, L_(b_)), (0, 1), (1, 1)]
        reduction = rs.reencode(rs.InterpolationProblem(field, points, 2, [6, 5, 4]))
        assert (reduction.lift(S_), Z_.roots(False)) == (Q_, [0, b_])
    with pytest.raises(ValueError, match="does not divide"):
        rs.remove_zeros(S, Z, 2)


def test_rational_coefficients():
    ring = rs.PolynomialRing(sympy.QQ)
    X, Y = ring.gens()
    f = (X - Fraction(1, 2)) ** 2 * (X + 3)
    assert str(f) == "X^3 + 2*X^2 - 11/4*X + 3/4"
    assert f.roots() == [(-3, 1), (sympy.Rational(1, 2), 2)]
    assert ring.lagrange([(i, f(i)) for i in range(4)]) == f
    assert (f.inverse_mod(X**4) * f % X**4, f.inverse_mod(X**4)) == (1, f.inverse_series_trunc(4))
    assert ((2 * Y - X) * (X * Y - 1)).y_roots() == [X / 2]
    assert f.change_ring(rs.GF(7)) == rs.PolynomialRing(rs.GF(7))("(X - 4)^2*(X + 3)")


@pytest.mark.parametrize(
    ("mistake", "error", "message"),
    [
        (lambda X: (2 * X + 1).monic(), ValueError, "does not divide"),
        (lambda X: X * c, TypeError, r"c, which is not in ZZ\[b\]"),
        (lambda X: X + 0.5, TypeError, "unsupported"),
        (lambda X: X + rs.PolynomialRing(rs.GF(7))(1), TypeError, "same ring"),
        (lambda X: (X * b).change_ring(rs.GF(7)), ValueError, "give it a value"),
        (
            lambda X: (X.change_ring(sympy.QQ) / 7).change_ring(rs.GF(7)),
            ValueError,
            "1/7 has no value",
        ),
        (lambda X: X.xgcd(X + 1), TypeError, "needs a field"),
        (lambda X: (X + 1) ** 10**7, ValueError, "the limit is"),
        (lambda X: X.ring("2^2^2^2^2^2"), ValueError, "exponent"),
        (lambda X: rs.ReedSolomonCode(X.ring, 3, 2), TypeError, "over a finite field"),
        (lambda X: rs.PolynomialRing(sympy.RR), TypeError, "give ZZ, QQ"),
        (lambda X: rs.PolynomialRing(X.field, "b, Y"), ValueError, "different names"),
    ],
)
def test_mistakes(mistake, error, message):
    with pytest.raises(error, match=message):
        mistake(rs.PolynomialRing(sympy.ZZ[b]).gens()[0])
