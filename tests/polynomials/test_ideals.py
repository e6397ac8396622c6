"""Ideals against Buchberger's criterion, sympy, and the points of small spaces."""

import itertools
import math
import pickle
import signal

import pytest
import sympy

import reencode_sym.all as rs
from reencode_sym import _terms
from reencode_sym.polynomials.ideals import basis, buchberger, packed

NAMES = ["lex", "invlex", "deglex", "degrevlex", "wdeglex", "wdegrevlex"]
FIELDS = [rs.GF(2), rs.GF(7), rs.GF(8), rs.GF(9), rs.GF(2**61 - 1), rs.GF(3**13), sympy.QQ]


def ring_of(field, count, name, rng):
    weights = [rng.randint(1, 4) for _ in range(count)] if name[0] == "w" else None
    return rs.PolynomialRing(field, count, "x", order=rs.TermOrder(name, weights))


def sparse(ring, rng, degree=3):
    box = itertools.product(range(degree + 1), repeat=ring.ngens())
    chosen = rng.sample([u for u in box if sum(u) <= degree], rng.randint(2, 3))
    if not ring.characteristic():
        return ring({u: rng.randint(-5, 5) for u in chosen})
    return ring({u: ring.field.from_integer(rng.randrange(ring.field.order())) for u in chosen})


def some_ideal(ring, rng, degree=3):
    return ring.ideal([sparse(ring, rng, degree) for _ in range(rng.randint(2, ring.ngens()))])


def points(ideal):
    return [tuple(p[x] for x in ideal.ring().gens()) for p in ideal.variety()]


def assert_reduced_basis(ideal):
    found = ideal.groebner_basis()
    assert found == sorted(found, reverse=True)
    assert not any(f.reduce(found) for f in ideal.gens())
    for f, g in itertools.combinations(found, 2):
        lcm = f.parent().monomial(*map(max, f.lm().degrees(), g.lm().degrees()))
        assert not (lcm // f.lm() * f - lcm // g.lm() * g).reduce(found)
    for i, g in enumerate(found):
        assert g.is_monic()
        assert g.reduce(found[:i] + found[i + 1 :]) == g


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("ground", FIELDS, ids=str)
def test_each_basis_meets_the_criterion_of_buchberger(ground, name, rng):
    for count in (2, 2, 3, 3, 3):
        ring = ring_of(ground, count, name, rng)
        ideal = some_ideal(ring, rng)
        assert_reduced_basis(ideal)
        f, g = sparse(ring, rng, 4), sparse(ring, rng)
        assert ideal.reduce(f) == f.reduce(ideal.groebner_basis())
        assert ideal.reduce(f + g * ideal.gen()) == ideal.reduce(f)
        other = ideal.change_ring(ring_of(ground, count, "degrevlex", rng))
        assert (other, hash(other), other.dimension()) == (ideal, hash(ideal), ideal.dimension())


@pytest.mark.parametrize(
    ("name", "theirs"), [("lex", "lex"), ("deglex", "grlex"), ("degrevlex", "grevlex")]
)
@pytest.mark.parametrize("p", [0, 2, 7])
def test_the_basis_is_that_of_sympy(p, name, theirs, rng):
    ring = ring_of(rs.GF(p) if p else sympy.QQ, 3, name, rng)
    for _ in range(10):
        ideal = some_ideal(ring, rng)
        given = [f.to_sympy().as_expr() for f in ideal.gens() if f]
        domain = sympy.GF(p) if p else sympy.QQ
        found = sympy.groebner(given, *sympy.symbols(ring.variables), order=theirs, domain=domain)
        assert ideal.groebner_basis() == [ring(g).monic() for g in found.polys]


@pytest.mark.parametrize("ground", FIELDS, ids=str)
def test_both_routes_give_one_basis(ground, rng):
    def finish(route):
        try:
            while True:
                next(route)
        except StopIteration as end:
            return end.value and [lex.whole(g) for g in end.value]

    ring = ring_of(ground, 3, "lex", rng)
    lex = packed.Packing(ring.ground, 3, _terms.ORDERS["lex"])
    for _ in range(8):
        given = [(x**2 + sparse(ring, rng, 1)).terms for x in ring.gens()]
        given += [(ring.gen() * sparse(ring, rng)).terms] * rng.randrange(2)
        direct = buchberger.buchberger(lex, map(lex.pack, given))
        assert finish(basis._through_degrevlex(lex, given)) == finish(direct)
    assert finish(basis._through_degrevlex(lex, [ring.gen().terms])) is None


@pytest.mark.parametrize("name", ["lex", "degrevlex", "wdeglex"])
@pytest.mark.parametrize(("q", "count"), [(2, 4), (3, 3), (4, 3), (9, 2)])
def test_the_operations_match_those_on_sets_of_points(q, count, name, rng):
    F = rs.GF(q)
    ring = ring_of(F, count, name, rng)
    space = [p[::-1] for p in itertools.product(F, repeat=count)]
    everywhere = ring.ideal([x**q - x for x in ring.gens()])
    for _ in range(4):
        A, B = some_ideal(ring, rng, 2), some_ideal(ring, rng, 2)
        a, b = ({p for p in space if not any(f(*p) for f in C.gens())} for C in (A, B))
        assert points(A) == sorted(a, key=lambda p: p[::-1])
        assert set(points(A + B)) == a & b
        assert set(points(A * B)) == set(points(A & B)) == a | b
        assert A * B <= A & B <= A <= A + B
        assert A.intersection(B, A * B) == A * B
        assert A.intersection() == A
        A, B = A + everywhere, B + everywhere  # which are all that vanishes on a and on b
        assert (A.vector_space_dimension(), (A & B).vector_space_dimension()) == (
            len(a),
            len(a | b),
        )
        assert (A <= B, A == B, A > B) == (a >= b, a == b, a < b)
        f = sparse(ring, rng)
        assert (f in A) == (not any(f(*p) for p in a))
        shadow = A.elimination_ideal(ring.gen())
        assert set(points(shadow)) == {(x, *p[1:]) for p in a for x in F}
        assert_reduced_basis(shadow)
        assert_reduced_basis(A & B)
        by_elimination = basis.intersection(A._packing, A._basis, B._basis)
        assert by_elimination == (A & B)._basis
        if a:
            values = [[m(*p) for p in a] for m in A.normal_basis()]
            assert rs.matrix(F, values).rank() == len(values) == len(a)


@pytest.mark.parametrize("ground", [rs.GF(5), rs.GF(4), sympy.QQ], ids=str)
def test_principal_ideals_follow_gcd_and_lcm(ground, rng):
    for count in (1, 2):
        ring = ring_of(ground, count, "degrevlex", rng)
        for _ in range(8):
            f, g, h = (sparse(ring, rng, 2) for _ in range(3))
            A, B = ring.ideal(f * h), ring.ideal(g * h)
            assert ring.ideal((f * h).lcm(g * h)) == A & B
            assert A**3 * B == ring.ideal(f**3 * g * h**4) == g * h * A**3
            assert (g in A) == (f * h).divides(g)
            assert count > 1 or ring.ideal((f * h).gcd(g * h)) == A + B


def test_monomial_ideals_by_counting(rng):
    ring = rs.GF(3)["x, y, z, w"]
    box = list(itertools.product(range(4), repeat=4))
    for _ in range(30):
        leads = [tuple(rng.choice([0, 0, 1, 2, 3]) for _ in range(4)) for _ in range(4)]
        ideal = ring.ideal([ring.monomial(*u) for u in leads])
        outside = [u for u in box if not any(all(map(int.__le__, v, u)) for v in leads)]
        assert ideal.dimension() == max((u.count(3) for u in outside), default=-1)
        cut = ideal + ring.ideal([x**4 for x in ring.gens()])
        assert cut.normal_basis() == sorted(ring.monomial(*u) for u in outside)
        assert cut.vector_space_dimension() == len(outside)


@pytest.mark.parametrize("r", [2, 3, 4])
def test_the_hermitian_curve(r):
    ring = rs.PolynomialRing(rs.GF(r * r), "y, x", order=rs.TermOrder("wdeglex", (r + 1, r)))
    y, x = ring.gens()
    curve = ring.ideal(y**r + y - x ** (r + 1))
    ideal = curve + ring.ideal(x ** (r * r) - x, y ** (r * r) - y)
    assert ideal.groebner_basis() == [x ** (r * r) - x, curve.gen()]
    assert (curve.dimension(), curve.vector_space_dimension()) == (1, math.inf)
    assert curve.variety() == ideal.variety()
    assert len(ideal.variety()) == len(ideal.normal_basis()) == r**3


@pytest.mark.parametrize("q", [7, 8, 9])
def test_the_least_member_is_what_koetter_finds(q, rng):
    F = rs.GF(q)
    for _ in range(4):
        weight = rng.randint(1, 3)
        ring = rs.PolynomialRing(F, "Y, X", order=rs.TermOrder("wdeglex", (weight, 1)))
        Y, X = ring.gens()
        P = rng.sample(list(itertools.product(F, F)), 6)
        orders = [rng.randint(1, 3) for _ in P]
        local = [ring.ideal(X - x, Y - y) ** s for (x, y), s in zip(P, orders, strict=True)]
        ideal = rs.prod(local)
        problem = rs.InterpolationProblem(F, P, orders, range(18, -1, -weight))
        assert ideal == local[0].intersection(*local[1:])
        assert ideal.vector_space_dimension() == problem.constraint_count
        assert min(ideal.groebner_basis()) == rs.koetter(problem)


def test_rational_points_and_parameters():
    ring = rs.PolynomialRing(sympy.QQ, "x, y")
    ideal = ring.ideal("(4*x^2 - 1) * (x^2 - 2)", "y - 2*x")
    assert points(ideal) == [(sympy.Rational(-1, 2), -1), (sympy.Rational(1, 2), 1)]
    assert len(ideal.variety(rs.GF(7))) == 2
    ring = rs.PolynomialRing(sympy.QQ.frac_field(sympy.Symbol("b")), "x, y", order="lex")
    assert ring.ideal("b*x - y", "x*y - 1").groebner_basis() == [ring("x - y/b"), ring("y^2 - b")]


@pytest.mark.parametrize("variables", ["x", "x, y", "x, y, z"])
def test_the_least_and_the_greatest_ideal(variables):
    ring = rs.GF(9)[variables]
    zero, one, count = ring.ideal(), ring.ideal(5), ring.ngens()
    assert zero == ring.ideal([]) == ring.ideal(3) == zero * one == zero & one < one == zero**0
    assert (zero.groebner_basis(), zero.dimension(), len(zero.variety())) == ([], count, 9**count)
    assert (one.groebner_basis(), one.dimension(), one.variety()) == ([1], -1, [])
    assert (one.normal_basis(), one.vector_space_dimension()) == ([], 0)
    assert (zero.is_zero(), zero.is_one(), one.is_zero(), one.is_one()) == (1, 0, 0, 1)
    assert one.elimination_ideal(ring.gens()) == one == sum([zero, one])
    assert 0 == zero != ring == one == ring != zero == 0 != one
    ideal = ring.ideal(ring.gen() ** 2)
    assert ideal.elimination_ideal([]) == ideal == pickle.loads(pickle.dumps(ideal))
    assert ideal.elimination_ideal(ring.gens()) == zero
    assert ideal != rs.GF(3)[variables].ideal("x^2")


def test_variables_match_by_name():
    first, second = rs.GF(5)["x, y"], rs.PolynomialRing(rs.GF(5), "y, x", order="lex")
    A, B = first.ideal("x^2", "y"), second.ideal("y", "x^2 + y")
    assert A == B == A & B == second.ideal(A) == A.change_ring(second) != second.ideal("y^2", "x")


def test_a_huge_exponent_is_right_or_refused():
    ring = rs.PolynomialRing(rs.GF(5), "x, y, z", order="lex")
    x, y, z = ring.gens()
    assert ring.ideal(x**10**9, y**10**9, z).vector_space_dimension() == 10**18
    assert ring.ideal(x - y**10**9).reduce(x**2) == y ** (2 * 10**9)
    for f in (x**3, y**2**32):
        with pytest.raises(ValueError, match="powers of one variable"):
            ring.ideal(x - y**10**9).reduce(f)


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="it needs a timer")
def test_an_interrupt_stops_a_long_basis_and_leaves_nothing_behind():
    ring = rs.PolynomialRing(rs.GF(101), 6, "x", order="lex")
    ideal = ring.ideal([ring.random_element(4, seed=seed) for seed in range(6)])
    before = signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    try:
        # It repeats, since Python drops an exception that is raised in a finalizer.
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.1, 2)
        with pytest.raises(KeyboardInterrupt):
            ideal.groebner_basis()
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, before)
    assert "_basis" not in vars(ideal)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda R: rs.PolynomialRing(sympy.ZZ).ideal(2), "over a field"),
        (lambda R: R["t"].ideal(1), r"use GF\(7\)\[x, y, t\]"),
        (lambda R: R.ideal("x", 0.5), r"generators\[1\] must be a polynomial"),
        (lambda R: R.ideal("x") ** -1, "the exponent must be at least 0"),
        (lambda R: R.ideal("x") + rs.GF(7)["x"].ideal("x"), "one ring with change_ring"),
        (lambda R: R.ideal("x") in R.ideal("y"), "I <= J"),
        (lambda R: R.ideal("x") == 1, "f in I"),
        (lambda R: R.ideal("x") <= R.gen(), "must be an Ideal"),
        (lambda R: R.ideal("x").normal_basis(), "has dimension 1"),
        (lambda R: R.ideal("x^2000", "y^2000").normal_basis(), "4,000,000 monomials"),
        (lambda R: R.ideal("x").elimination_ideal([R("x*y")]), r"variables\[0\] must be one of"),
        (lambda R: R.ideal("x").variety(rs.GF(7**9)), "points, and the limit"),
        (lambda R: R.change_ring(sympy.QQ).ideal("x").variety(), "has dimension 1"),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises((TypeError, ValueError), match=message):
        call(rs.GF(7)["x, y"])
