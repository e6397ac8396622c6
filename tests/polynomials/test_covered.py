"""Quotient rings and rational functions, against the axioms and against their definitions."""

import itertools
import pickle
from fractions import Fraction

import numpy as np
import pytest
import sympy

import reencode_sym.all as rs
from reencode_sym.all import GF, QQ, ZZ, conjecture, matrix, vector

RINGS = {
    "cyclic": lambda: GF(3)["x"].quotient("x^6 - 1"),
    "a field": lambda: GF(4)["x"].quotient("x^3 + a", "t"),
    "over QQ": lambda: QQ["x"].quotient("2*x^3 - 4"),
    "over ZZ": lambda: ZZ["x"].quotient("x^2 + 1"),
    "fractions": lambda: GF(9)["x"].fraction_field(),
    "of two variables": lambda: GF(5)["x, y"].fraction_field(),
    "weighted": lambda: rs.PolynomialRing(
        GF(7), "x, y", order=rs.TermOrder("wdeglex", (1, 3))
    ).fraction_field(),
    "of ZZ": lambda: ZZ["x"].fraction_field(),
    "of a tower": lambda: GF(3)["x"]["y"].fraction_field(),
}


@pytest.mark.parametrize("name", RINGS)
def test_the_ring_axioms(name):
    S, rng = RINGS[name](), np.random.default_rng(0)
    for _ in range(4):
        size = (1,) * isinstance(S, rs.FractionField)
        a, b, c = (S.random_element(*size, seed=rng) for _ in range(3))
        assert (a + b) + c == a + (b + c) == c + b + a
        assert (a * b) * c == a * (b * c) == c * b * a
        assert a * (b - c) == a * b + -(a * c)
        assert (a + 0, a * 1, a - a, a**3, 1 - a) == (a, a, 0, a * a * a, -(a - 1))
        assert hash(a * (b + c)) == hash(a * b + a * c)
        assert S(str(a)) == a == pickle.loads(pickle.dumps(a))
        if S.is_field() and a:
            assert (b / a * a, a**-2 * a * a) == (b, 1)


@pytest.mark.parametrize("name", list(RINGS)[4:])
def test_common_factors_cancel_to_one_form(name):
    K, rng = RINGS[name](), np.random.default_rng(2)
    for _ in range(4):
        a, b, c, d = (K.random_element(1, seed=rng).numerator() or K.ring()(2) for _ in range(4))
        assert K(a * c, b) * K(b * d, c * c) == K(a * d, c)
        assert K(a, b * c) + K(d, c * c) == K(a * c + d * b, b * c * c)
        assert K(a, b * c) + K(c * d - a, b * c) == K(d, b)


@pytest.mark.parametrize(("q", "modulus"), [(2, "x^4 + 1"), (3, "x^3 - x"), (3, "x^2 + 1")])
def test_units_by_brute_force(q, modulus):
    S = GF(q)["x"].quotient(modulus)
    elements = list(S)
    assert len(set(elements)) == S.cardinality() == q ** S.degree()
    for a in elements:
        inverses = [b for b in elements if (a.lift() * b.lift() - 1) % S.modulus() == 0]
        assert a.is_unit() == bool(inverses)
        if inverses:
            assert inverses == [1 / a]
        else:
            with pytest.raises(ZeroDivisionError, match="no unit"):
                a.inverse()
    assert S.is_field() == all(a.is_unit() for a in elements if a)


def test_a_product_by_the_generator_is_a_cyclic_shift():
    R = GF(5)["x"]
    S, x = R.quotient("x^4 - 1"), R.gen()
    word = S([1, 2, 3, 0])
    assert vector(word * x) == vector(GF(5), [0, 1, 2, 3]) == vector(S.gen() * word)
    assert R(word) == word.lift() == R([1, 2, 3])
    assert (x**5 + 1)(S.gen()) == S.gen() + 1
    assert R.quotient("x^2 - 1")(word) == 4 + 2 * x
    assert R.quotient(2 * x**4 - 2) is S


def test_fractions_have_the_values_of_their_terms():
    F, rng = GF(27), np.random.default_rng(1)
    K = F["x"].fraction_field()
    for _ in range(5):
        r, s = K.random_element(3, rng), K.random_element(2, rng)
        assert r.denominator().is_monic()
        assert r.numerator().gcd(r.denominator()) == 1
        assert (r * s).derivative() == r.derivative() * s + r * s.derivative()
        for c in (c for c in F if r.denominator()(c) and s.denominator()(c)):
            assert ((r + s)(c), (r * s)(c)) == (r(c) + s(c), r(c) * s(c))
            assert not r.denominator()(s(c)) or r(s)(c) == r(s(c))


@pytest.mark.parametrize("base", [GF(2), GF(9), QQ])
def test_partial_fractions_and_series(base):
    R = base["x"]
    x = R.gen()
    r = (x**9 + x + 1) / ((x + 1) ** 3 * (x**2 + x + 1) ** 2 * (x**3 + x + 1))
    whole, parts = r.partial_fraction_decomposition()
    assert whole + sum(parts) == r
    for part in parts:
        ((p, _),) = part.denominator().factor()
        assert part.numerator().degree() < p.degree()
    m, n = r.numerator().degree(), r.denominator().degree()
    assert (r.series(30) * r.denominator() - r.numerator()).valuation() >= 30
    assert r.series(m + n + 1).pade(m, n) == r
    assert (r / x**2).valuation() == -2


@pytest.mark.parametrize("q", [2, 3])
def test_the_least_recurrence_by_brute_force(q):
    F = GF(q)

    def is_recurrence(f, s):
        windows = (s[i : i + f.degree() + 1] for i in range(len(s) - f.degree()))
        return not any(vector(f.list()) * vector(window) for window in windows)

    for n in range(1, 8 - q):
        for s in itertools.product(F, repeat=n):
            f = rs.berlekamp_massey(s)
            least = next(g for g in F["x"].monics(max_degree=n) if is_recurrence(g, s))
            assert (f.is_monic(), is_recurrence(f, s), f.degree()) == (True, True, least.degree())


def test_operands_meet_in_one_ring():
    x, (X, Y) = GF(2)["X"].gen(), GF(4)["X, Y"].gens()
    assert (1 / x + Y).parent() is X.parent().fraction_field()
    assert 1 / x == 1 / X != Y / X
    assert hash(1 / x) == hash(1 / X)
    assert type((x * x + x) / x) is rs.Polynomial
    assert (x * (1 / x)).numerator().gcd(x * (1 / x)) == 1
    half, same = ZZ["t"]("t + 1") / 2, ZZ["t"].fraction_field()("t + 1", 2)
    assert (half.parent(), half, hash(half)) == (QQ["t"], same, hash(same))
    assert (half.numerator(), half.denominator()) == (same.numerator(), 2)


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda R, x: R(1 / x), TypeError, "no polynomial"),
        (lambda R, x: (1 / x)(0), ZeroDivisionError, "pole"),
        (lambda R, x: x.gcd(1 / x), TypeError, "no polynomial"),
        (lambda R, x: x.gcd(R.quotient(x * x).gen()), TypeError, "lift"),
        (lambda R, x: R.quotient(3), ValueError, "degree at least 1"),
        (lambda R, x: R.quotient(x * x).gen() + R.quotient(x**3).gen(), TypeError, "one ring"),
        (lambda R, x: R.quotient(x * x).gen() + 1 / x, TypeError, "one ring"),
        (lambda R, x: R.quotient(x * x)(R.quotient(x - 1).gen()), TypeError, "no map"),
        (lambda R, x: R.fraction_field()["y"], TypeError, "no polynomials over"),
        (lambda R, x: ZZ["x"].quotient("2*x + 1"), ValueError, "is a unit"),
        (lambda R, x: ZZ["x"]("2*x + 1").monic(), ValueError, "does not divide"),
        (lambda R, x: ZZ["x"].lagrange([(0, 0), (2, 1)]), ValueError, "does not divide"),
        (lambda R, x: ZZ(1, 2), TypeError, "not in ZZ"),
        (lambda R, x: QQ(GF(7)(3)), TypeError, "no rational number"),
        (lambda R, x: QQ(0.5), TypeError, "must be an element of QQ"),
    ],
)
def test_bad_input(call, error, message):
    with pytest.raises(error, match=message):
        call(R := GF(7)["x"], R.gen())


@pytest.mark.parametrize("ring", [GF(9)["x"], GF(5)["x, y"], QQ["x"], ZZ["x"]], ids=str)
def test_roots_integrals_and_truncated_powers(ring):
    x, rng = ring.gen(), np.random.default_rng(3)
    for n in (2, 3, 5):
        f = ring.random_element(2, seed=rng)
        assert (f**n).nth_root(n) ** n == f**n
        assert f.power_trunc(n, 4) == (f**n).truncate(4)
        assert f.derivative(x).integral(x).derivative(x) == f.derivative(x)
        with pytest.raises(ValueError, match="no root of order"):
            (x * f**n).nth_root(n)


def test_a_quotient_by_an_ideal_and_a_splitting_field():
    R = GF(3)["x"]
    x, ideal = R.gen(), R.ideal([R("x^8 - 1"), R("x^12 - 1")])
    assert R.quotient(ideal) is R.quotient(x**4 - 1)
    assert (x**5).reduce(ideal) == (x**5).mod(ideal) == x
    assert [(x**n - 1).splitting_field().order() for n in (2, 4, 13)] == [3, 9, 27]
    with pytest.raises(ZeroDivisionError, match="no derivative"):
        (x**2).integral()


def test_the_numbers_are_sympys():
    assert QQ("3/4") == Fraction(3, 4) == QQ(6, 8) == QQ(Fraction(3, 4))
    assert (QQ["x"].base_ring(), ZZ) == (QQ, sympy.ZZ)
    assert QQ["x"] is rs.PolynomialRing(sympy.QQ, "x") is rs.PolynomialRing(QQ, "x")
    assert pickle.loads(pickle.dumps(QQ)) is QQ != ZZ


def test_a_proof_by_cases_follows_fractions_and_residues():
    @conjecture
    def splits(draw):
        (a, b), x = draw.elements(2, distinct=True), draw.field["x"].gen()
        t = x.parent().quotient((x - a) * (x - b)).gen()
        e = (t - a) / (b - a)
        return e * e == e and 1 / (x - a) - 1 / (x - b) == (a - b) / ((x - a) * (x - b))

    assert rs.verify(splits, evidence="symbolic").proved


def test_a_matrix_of_fractions():
    x = GF(11)["x"].gen()
    M = matrix([[1 / (x - i) ** j for i in range(3)] for j in range(3)])
    assert M.det() == rs.prod(
        1 / (x - j) - 1 / (x - i) for i, j in itertools.combinations(range(3), 2)
    )
    assert M * M.inverse() == 1
    assert M(5) == matrix(GF(11), 3, 3, lambda j, i: GF(11)(5 - i) ** -j)


@pytest.mark.parametrize("base", [ZZ, QQ])
def test_the_base_ring_of_polynomials_is_the_one_that_made_them(base):
    assert base["x"].base_ring() is base["x, y"].gen().base_ring() is base
    assert pickle.loads(pickle.dumps(base)) is base


@pytest.mark.parametrize("text", ["1/2x", "1/xy", "1/ax", "y/x + 1", "1/x^2y", "x^-1"])
def test_the_extent_of_a_denominator_is_never_guessed(text):
    with pytest.raises(ValueError, match=r"Write a fraction as '\(f\)/\(g\)'"):
        GF(9)["x, y"].fraction_field()(text)


def test_a_pade_approximant_that_does_not_exist():
    with pytest.raises(ValueError, match="x has no Padé approximant with m=0 and n=1"):
        QQ["x"].gen().pade(0, 1)


def test_related_rings_keep_the_name_of_the_generator():
    R = rs.PolynomialRing(GF(9), "t", generator="z")
    f, S = R("z*t + 1"), R.quotient("t^2 + z")
    assert (str(S(f)), S("z*tbar + 1")) == ("z*tbar + 1", f)
    assert (str(f.homogenize()), str(f.change_variable_name("u"))) == ("h + z*t", "z*u + 1")
    assert R.change_ring(GF(81)) is f.change_ring(GF(81)).parent()


@pytest.mark.parametrize(("variable", "name"), [("a", None), ("x", "a"), ("theta", "t")])
def test_a_residue_reads_back_whatever_the_names(variable, name):
    R = GF(4)[variable]
    S = R.quotient(R.gen() ** 2, name)
    assert all(S(str(r)) == r for r in S)
    assert S(variable) == S.gen()


@pytest.mark.parametrize("ring", [GF(7)["x, y"], GF(7)["x"]["y"], QQ["x, y"]], ids=str)
def test_a_fraction_is_substituted_by_name(ring):
    x, y = ring("x"), ring("y")
    f = x * y**2 + 3
    assert f.subs(y=1 / x) == f(y=1 / x) == 1 / x + 3
    assert f.subs(x=1 / y) == y + 3
    assert f.subs({x: y, y: 1 / x}) == y / x**2 + 3
    assert (1 / (y + 1)).subs(y=1 / y) == y / (y + 1)


def test_a_residue_is_substituted_by_name():
    R = GF(7)["x"]
    assert R("x^3 + x + 2").subs(x=R.quotient("x^2 + 1").gen()) == 2


def test_fractions_whose_denominator_is_a_constant():
    K, x, b = ZZ["x"].fraction_field(), QQ["x"].gen(), sympy.Symbol("b")
    assert K("x/2") == K(x / 2) == K("x", 2)
    assert K(1 / (2 * x + 1)).denominator() == 2 * x + 1
    L = rs.PolynomialRing(sympy.ZZ[b], "x").fraction_field()
    for text in ("x/b", "(x + 1)/b^2", "(x + b)/(2*b + 2)", "(x + b)/2"):
        r, f = L(text), rs.PolynomialRing(sympy.QQ.frac_field(b), "x")(text)
        assert (r, hash(r), str(r)) == (f, hash(f), text)


def test_an_open_bracket_in_a_fraction_is_pointed_at():
    with pytest.raises(ValueError, match=r"expected '\)' \(line 1, column 7"):
        GF(7)["x"].fraction_field()("(x + 1")
