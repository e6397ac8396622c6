"""Division, gcds, resultants and factors, against the definitions, brute force and galois."""

import itertools
import math

import pytest

import reencode_sym.all as rs
from tests.cases import SMALL, over
from tests.reference import arithmetic, random_polynomial, terms

fields = over([*SMALL, (4,), (256,), (65521,), ("goldilocks",), ("bn254",), (2**70,)])


def nonzero(rng, ring, x_degree, y_degree=0):
    return random_polynomial(rng, ring, x_degree, y_degree) or ring(1)


def determinant(rows):
    """Laplace's expansion."""
    if not rows:
        return 1
    minors = ([row[:j] + row[j + 1 :] for row in rows[1:]] for j in range(len(rows)))
    return sum(
        (-1) ** j * f * determinant(m)
        for j, (f, m) in enumerate(zip(rows[0], minors, strict=True))
        if f
    )


def sylvester(f, g):
    (u, v), zero = (h.y_coefficients()[::-1] for h in (f, g)), [f.ring(0)]
    return [
        zero * i + p + zero * (len(q) - 2 - i)
        for p, q in ((u, v), (v, u))
        for i in range(len(q) - 1)
    ]


@fields
def test_division_by_any_polynomial(field, rng):
    ring = rs.PolynomialRing(field, order="invlex")  # in which the first printed term leads
    X, Y = ring.gens()
    for _ in range(15):
        f, g = (nonzero(rng, ring, rng.randrange(4), rng.randrange(4)) for _ in "fg")
        quotient, remainder = divmod(f, g)
        assert quotient * g + remainder == f
        assert not any(g.leading_monomial().divides(m) for m in remainder.monomials())
        assert (f * g / g, g.divides(f)) == (f, remainder == 0)
        for variable, lead in ((Y, g), (X, g(Y, X))):
            q, r = f.pseudo_divmod(g, variable)
            c = lead.y_coefficients()[-1](X if variable is Y else Y)
            assert c ** max(f.degree(variable) - g.degree(variable) + 1, 0) * f == q * g + r
            assert r.degree(variable) < g.degree(variable)


@fields
def test_resultants_are_sylvesters_determinant(field, rng):
    ring = rs.PolynomialRing(field)
    X, Y = ring.gens()
    for _ in range(12):
        f, g = (nonzero(rng, ring, rng.randrange(3), rng.randrange(4)) for _ in "fg")
        f = f(X, Y**2) if rng.random() < 0.3 and f.degree(Y) < 3 else f  # its degrees skip
        assert f.resultant(g, Y) == determinant(sylvester(f, g))
        assert f(Y, X).resultant(g(Y, X), X) == f.resultant(g, Y)(Y)
        assert f.resultant(g) == f.resultant(g, X)
    for count in (1, 2, 3):
        c, roots = nonzero(rng, ring, 1), [random_polynomial(rng, ring, 1) for _ in range(count)]
        squares = math.prod((u - v) ** 2 for u, v in itertools.combinations(roots, 2))
        assert (c * math.prod(Y - u for u in roots)).discriminant(Y) == c ** (
            2 * count - 2
        ) * squares


@fields
def test_gcds(field, rng):
    ring = rs.PolynomialRing(field)
    X, Y = ring.gens()
    for _ in range(15):
        f, g, h = (nonzero(rng, ring, rng.randrange(4), rng.randrange(3)) for _ in "fgh")
        d = (f * h).gcd(g * h)
        assert h.divides(d)
        assert all((f * h / d).resultant(g * h / d, variable) for variable in (X, Y))
        assert d * (f * h).lcm(g * h) == (f * g * h * h).monic()
    assert (ring(0).gcd(0), ring(0).gcd(-X)) == (0, X)


@fields
def test_factors_multiply_back_and_refine_what_was_planted(field, rng):
    ring, p = rs.PolynomialRing(field), field.characteristic()
    X, Y = ring.gens()
    for trial in range(12 if field.order() < 2**64 else 3):
        parts = [nonzero(rng, ring, rng.randrange(3), rng.randrange(3)) for _ in range(3)]
        if p <= 3:  # inseparable in one variable or in both
            parts[0] = parts[0](X ** (p if trial % 2 else 1), Y**p)
        f = parts[0] * parts[1] ** rng.choice([1, 2, 3]) * parts[2]
        found = f.factor()
        assert found.unit() * math.prod(g**e for g, e in found) == f
        assert {g for g, _ in found} == {g for part in parts for g, _ in part.factor()}


@pytest.mark.parametrize("order", [2, 4])
def test_irreducibility_against_a_sieve(order, rng):
    ring = rs.PolynomialRing(rs.GF(order))
    lines = [ring([[a, b], [c]]) for a, b, c in itertools.product(ring.field, repeat=3) if b or c]
    for _ in range(60):  # up to degree 3, a polynomial that splits has a linear factor
        f = ring.random_element(rng.choice([2, 3]), seed=rng.randrange(10**6))
        if f.degree() > 1:
            assert f.is_irreducible() == (not any(line.divides(f) for line in lines))


@pytest.mark.slow
@pytest.mark.parametrize("q", [4, 9])
def test_a_field_with_no_good_value(q):
    ring = rs.PolynomialRing(rs.GF(q))
    X, Y = ring.gens()
    G, a = X**q - X, ring.field.gen()
    conjugates = next(f for c in sorted(ring.field) if (f := X**2 + a * X + c).is_irreducible())
    norm = sum(c * Y**i * G ** (2 - i) for i, c in enumerate(conjugates.list()))
    planted = {Y - G, Y - a * G, norm, G * Y + 1}
    assert {g for g, _ in math.prod(planted).factor()} == planted
    assert len(norm.change_ring(rs.GF(q * q)).factor()) == 2


def test_a_curve_that_splits_at_every_value():
    X, Y = rs.PolynomialRing(rs.GF(2**10)).gens()
    hermitian = Y**32 + Y + X**33
    assert list((hermitian * hermitian(X + 1, Y)).factor()) == [
        (hermitian, 1),
        (hermitian(X + 1, Y), 1),
    ]


@over([(7,), (9,)])
def test_one_variable_against_galois(field, rng):
    ring = rs.PolynomialRing(field)
    for _ in range(5):
        f = (nonzero(rng, ring, 4) * nonzero(rng, ring, 2) ** 2).monic()
        factors, exponents = f.to_galois().factors()
        assert dict(f.factor()) == dict(zip(map(ring, factors), exponents, strict=True))
        expected = [(c, m) for c in sorted(field) if (m := f.multiplicity(c))]
        assert f.roots() == expected


@fields
def test_modular_and_series_arithmetic(field, rng):
    ring = rs.PolynomialRing(field)
    X, _ = ring.gens()
    for degrees in [(-1, -1), (-1, 2), (3, -1), (0, 0), (3, 2), (9, 7), (6, 6)]:
        f, g = (random_polynomial(rng, ring, degree) for degree in degrees)
        d, u, v = f.xgcd(g)
        assert d == u * f + v * g == f.gcd(g)
    modulus = next(f for _ in range(999) if (f := X**3 + nonzero(rng, ring, 2)).is_irreducible())
    f = nonzero(rng, ring, 2)
    assert pow(f, field.order() ** 3 - 2, modulus) == f.inverse_mod(modulus) == pow(f, -1, modulus)
    d = 1 + X * nonzero(rng, ring, 2)
    assert (d.inverse_series_trunc(11) * d).truncate(11) == 1
    n, e = (f * d.inverse_series_trunc(6)).rational_reconstruction(X**6, 2, 3)
    assert (n * d, e) == (f * e, e.monic())


@pytest.mark.slow
@over(
    [
        (2,),
        (256,),
        (2**16,),
        (243,),
        (251,),
        (65521,),
        (65537,),
        (2**31 - 1,),
        ("babybear",),
        ("goldilocks",),
        (2**64 - 59,),
        ("bn254",),
    ]
)
def test_long_products_and_divisions(field, rng, monkeypatch):
    ring, F = rs.PolynomialRing(field), arithmetic(field)
    monkeypatch.setattr("reencode_sym._kernels.products._transform_cost", lambda *_: 0)
    monkeypatch.setattr("reencode_sym._kernels.products._CALL_NANOSECONDS", 0)
    top = ring(
        field.from_labels([F.q - 1] * 700)
    )  # the largest digits, for the bound on the primes
    assert (top * top)[698, 0].to_integer() == F.mul(699 % F.p, F.mul(F.q - 1, F.q - 1))
    for a, b, height in [(40, 33, 0), (64, 64, 0), (70, 66, 0), (600, 40, 0), (20, 20, 2)]:
        f, g = nonzero(rng, ring, a, height), nonzero(rng, ring, b, height)
        assert terms(f * g) == F.times(terms(f), terms(g))
        rest = random_polynomial(rng, ring, g.degree() - 1) if not height else 0
        assert divmod(f * g + rest, g) == (f, rest)


def test_a_long_gcd():
    ring = rs.PolynomialRing(rs.GF("babybear"))
    h, X = ring.random_element((5000, 0), seed=0), ring.gens()[0]
    assert (h * (X**4000 + 1)).gcd(h * X**3000) == h.monic()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("small", "large"),
    [((4,), (16,)), ((9, 10), (729,)), ((5,), (25,)), ((16, 31), (2**40,)), ((8, 13), (8,))],
)
def test_embeddings_are_homomorphisms_with_inverses(small, large, rng):
    ring, large = rs.PolynomialRing(rs.GF(small[0], "a", *small[1:])), rs.GF(*large)
    f, g = (nonzero(rng, ring, 3, 2) for _ in "fg")
    assert (f * g + f).change_ring(large) == f.change_ring(large) * (g.change_ring(large) + 1)
    assert f.change_ring(large).change_ring(ring.field) == f


def test_embeddings_between_conway_fields_compose():
    f = rs.PolynomialRing(rs.GF(4))("a*X")
    assert f.change_ring(rs.GF(16)).change_ring(rs.GF(256)) == f.change_ring(rs.GF(256))


def test_terms_and_orders():
    ring = rs.PolynomialRing(rs.GF(9))
    X, Y = ring.gens()
    c3, c4, c5, c7 = ring.field.from_labels([3, 4, 5, 7])
    f = ring({(2, 1): c5, (0, 0): c3, (5, 0): 1, (0, 2): c7})
    assert (
        ring(f.dict())
        == f
        == sum(map(math.prod, zip(f.coefficients(), f.monomials(), strict=True)))
    )
    assert sum(f.homogeneous_components().values()) == f
    assert [f.leading_monomial(w) for w in (None, (1, 1), (2, 5), (1, -1))] == [
        X**5,
        X**5,
        Y**2,
        X**5,
    ]
    assert rs.PolynomialRing(ring.field, order="invlex")(f).leading_monomial() == Y**2
    assert f.taylor(c4, c7).coefficient(1, 1) == f.hasse(1, 1)(c4, c7)
    assert f.subs(X=c4) == f(c4, Y) != f.subs({X: Y, "Y": X}) == f(Y, X)


@pytest.mark.slow
def test_y_roots_of_a_high_degree_in_y(rng):
    ring = rs.PolynomialRing(rs.GF(2**127 - 1))
    X, Y = ring.gens()
    assert ((Y**300 + X * Y + 2) * (Y - X - 5)).y_roots() == [X + 5]


@pytest.mark.parametrize(
    ("mistake", "error", "message"),
    [
        (lambda X, Y: X.gcd(rs.PolynomialRing(rs.GF(7))(1)), TypeError, "same field"),
        (lambda X, Y: (X - X).factor(), ValueError, "is 0"),
        (lambda X, Y: X.inverse_mod(X**2), ValueError, "share the factor X"),
        (lambda X, Y: X.inverse_mod(0), ZeroDivisionError, "zero"),
        (lambda X, Y: X.inverse_series_trunc(3), ValueError, "constant term"),
        (lambda X, Y: Y.roots(), ValueError, "in X alone"),
        (lambda X, Y: Y.discriminant(), ValueError, "no variable given"),
        (lambda X, Y: X.discriminant(Y), ValueError, "has no Y"),
        (lambda X, Y: X.subs(Z=1), ValueError, "'X', 'Y'"),
        (lambda X, Y: (X**3).reverse(2), ValueError, "degree must be at least 3"),
        (lambda X, Y: (X**2).rational_reconstruction(X**3, 1, 1), ValueError, "no fraction"),
        (lambda X, Y: (X + X.field.gen()).change_ring(rs.GF(16)), ValueError, "is not in GF"),
        (lambda X, Y: X.ring("a").change_ring(rs.GF(2)), ValueError, "a is not in GF"),
        (lambda X, Y: X**100000 * Y**100000, ValueError, "10,000,200,001 coefficients"),
        (lambda X, Y: X**100000 + Y**100000, ValueError, "the limit is"),
        (lambda X, Y: X.ring({(10**9, 0): 1}), ValueError, "the limit is"),
        (lambda X, Y: (X**9000)(X**9000 + Y), ValueError, "the limit is"),
    ],
)
def test_mistakes(mistake, error, message):
    with pytest.raises(error, match=message):
        mistake(*rs.PolynomialRing(rs.GF(8)).gens())


@over([(2,), (101,), ("goldilocks",), ("bn254",), (9,)])
def test_values_on_both_sides_of_the_size_that_needs_a_kernel(field, rng):
    ring, (x, y) = field["X, Y"], (field.random_element(seed) for seed in (1, 2))
    for P in (ring.zero(), *(random_polynomial(rng, ring, d, 7) for d in (0, 5, 12))):
        assert P(x, y) == sum(c * x**i * y**j for (i, j), c in P.dict().items())
