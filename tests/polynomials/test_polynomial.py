import itertools
import math

import numpy as np
import pytest

import reencode_sym.all as rs
from tests.cases import all_fields, over
from tests.reference import arithmetic, distinct, labels, random_polynomial, terms


@all_fields
def test_ring_arithmetic(field, rng):
    F, ring = arithmetic(field), rs.PolynomialRing(field)
    for _ in range(5):
        P, Q = (random_polynomial(rng, ring, rng.randrange(-1, 5), rng.randrange(3)) for _ in "PQ")
        assert terms(P + Q) == F.collect([*terms(P).items(), *terms(Q).items()])
        assert terms(P * Q) == F.times(terms(P), terms(Q))
        assert (P - Q) + Q == P == 0 - (-P) == 1 - (1 - P)
        assert P * P * P == P**3
        assert hash(P * Q) == hash(Q * P)


@all_fields
def test_division(field, rng):
    ring = rs.PolynomialRing(field)
    X, top = ring.gen(), field.from_integer(field.order() - 1)
    for degree in (0, 1, 3, 7):
        Q = random_polynomial(rng, ring, 5, 2)
        divisor = random_polynomial(rng, ring, degree - 1) + top * X**degree
        quotient, remainder = divmod(Q, divisor)
        assert quotient * divisor + remainder == Q
        assert remainder.degree(X) < degree
        assert Q * divisor / divisor == Q
        assert divisor.divides(Q) == (remainder == 0)


@all_fields
def test_hasse_derivatives_and_values(field, rng):
    F, ring = arithmetic(field), rs.PolynomialRing(field)
    Q = random_polynomial(rng, ring, 6, 4)
    for a, b in itertools.product(range(8), range(6)):
        assert terms(Q.hasse(a, b)) == F.hasse(terms(Q), a, b)
    xs, ys = distinct(rng, field.order(), 2), distinct(rng, field.order(), 2)
    us, vs = field.from_labels([xs, ys])
    assert labels(Q(us, vs)) == [F.value(terms(Q), x, y) for x, y in zip(xs, ys, strict=True)]
    assert labels(Q(us[0], vs[1])) == F.value(terms(Q), xs[0], ys[1]) == labels(Q(us, vs[1]))[0]


def test_a_hasse_derivative_of_high_order():
    X, _ = rs.PolynomialRing(rs.GF(101)).gens()
    assert ((X + 1) ** 90).hasse(40) == math.comb(90, 40) * (X + 1) ** 50


@all_fields
def test_substitution(field, rng):
    ring = rs.PolynomialRing(field)
    Q, U, V = (random_polynomial(rng, ring, d, d) for d in (2, 1, 1))
    assert Q(U, V) == sum(c * U**i * V**j for (i, j), c in Q.dict().items())
    assert Q(ring.gens()[0], 0) == (Q.y_coefficients() or [0])[0]


@all_fields
@pytest.mark.parametrize("s", [0, 1, 3, 4, 9])
def test_multiplicity(field, s, rng):
    ring = rs.PolynomialRing(field)
    X, Y = ring.gens()
    x, y = field.from_labels(distinct(rng, field.order(), 2))
    U, V = X - x, Y - y
    Q = U ** (s // 2) * V ** (s - s // 2) + V ** (s + 1) * random_polynomial(rng, ring, 2, 1)
    assert Q.multiplicity(x, y) == s
    assert ring(0).multiplicity(x, y) == math.inf


@all_fields
def test_lagrange_and_vanishing(field, rng):
    ring = rs.PolynomialRing(field)
    X, _ = ring.gens()
    for count in range(min(field.order(), 9) + 1):
        xs = list(field.from_labels(distinct(rng, field.order(), count)))
        f = field["X"](random_polynomial(rng, ring, count - 1))
        assert ring.lagrange(zip(xs, f(xs), strict=True)) == f
        assert list(ring(f)(xs, xs)) == list(f(xs))
        assert ring.vanishing(xs * 2) == math.prod((X - x) ** 2 for x in xs)


@all_fields
def test_planted_y_roots(field, rng):
    ring = rs.PolynomialRing(field)
    X, Y = ring.gens()
    f, g = random_polynomial(rng, ring, 4), random_polynomial(rng, ring, 2)
    planted = {f, f + X**4, f + X**6, g}
    Q = math.prod(Y - root for root in planted) * (Y - f) ** 3 * (Y**2 - X) * (X * Y - 1) * X**2
    assert sorted(Q.y_roots(), key=str) == sorted(planted, key=str)
    assert set(Q.y_roots(4)) == planted - {f + X**6}


@over([(2,), (3,), (4,)])
def test_y_roots_against_brute_force(field, rng):
    ring = rs.PolynomialRing(field)
    X, Y = ring.gens()
    everything = [ring(c) for c in itertools.product(sorted(field), repeat=3)]
    for _ in range(15):
        Q = (
            random_polynomial(rng, ring, 1, 2) * (Y - rng.choice(everything)) ** rng.randrange(3)
            or Y
        )
        assert set(Q.y_roots(2)) == {f for f in everything if Q(X, f) == 0}


@pytest.mark.slow
@over([(2,), (3,), (4,), (8,), (9,), (27,), (25,), (3**7,), (2**61 - 1,), (2**17,)])
@pytest.mark.parametrize("multiplicity", [2, 3, 4, 5, 6, 8, 9, 12])
def test_repeated_y_roots_that_split_late(field, multiplicity, rng):
    ring = rs.PolynomialRing(field)
    X, Y = ring.gens()
    for _ in range(6):
        f, late = random_polynomial(rng, ring, 7), X ** rng.randrange(1, 10)
        g, some = f + late * (1 + X * random_polynomial(rng, ring, 1)), rng.randrange(multiplicity)
        Q = (Y - f) ** (multiplicity - some) * (Y - g) ** some * (X * Y + 1) * (X + 1)
        ramified = (Y - f) ** multiplicity - X * late**multiplicity
        planted = {f, g} if some else {f}
        assert ramified.y_roots() == []
        for each in (Q, Q * ramified):
            assert sorted(each.y_roots(), key=str) == sorted(planted, key=str)
            assert set(each.y_roots(7)) == {h for h in planted if h.degree() <= 7}


def test_degrees():
    ring = rs.PolynomialRing(rs.GF(5))
    X, Y = ring.gens()
    Q = X**4 * Y + Y**3 + X**2
    assert [Q.weighted_degree(*w) for w in [(1, 1), (1, 3), (1, -1), (-1, -1)]] == [5, 9, 3, -2]
    assert [ring(0).degree(v) for v in (None, X, Y)] == [-1, -1, -1]
    assert ring(0).weighted_degree(1, -1) < (Y**9).weighted_degree(1, -1)


def test_integers_are_multiples_of_one_in_arithmetic():
    field = rs.GF(8)
    ring = rs.PolynomialRing(field)
    X, c = ring.gen(), field.from_integer(3)
    assert 3 * X == np.int64(3) * X == X
    assert c * X == X * c == ring(field.from_labels([0, 3])) != X
    assert c - X == ring(field.from_labels([3, 1]))
    assert {ring(1), 1, ring(0), 0} == {0, 1}


def test_it_is_immutable():
    ring, source = rs.PolynomialRing(rs.GF(7)), np.array([1, 2], np.uint64)
    f = ring(source)
    source[0] = f.coefficients()[0] = f.list()[0] = 5
    assert f == ring([1, 2])


@pytest.mark.parametrize(
    ("mistake", "error", "message"),
    [
        (lambda X, Y: X + 0.5, TypeError, "unsupported operand"),
        (lambda X, Y: X * rs.GF(7)(3), TypeError, r"over GF\(7\), not GF\(2\^3\)"),
        (lambda X, Y: X * rs.GF(8, modulus=13).from_integer(3), TypeError, "with modulus"),
        (lambda X, Y: X + rs.PolynomialRing(rs.GF(7))(1), TypeError, "same field"),
        (lambda X, Y: (X - X) ** -1, ZeroDivisionError, "zero polynomial"),
        (lambda X, Y: X ** (10**12), ValueError, "smaller"),
        (lambda X, Y: X.parent()(X / Y), TypeError, "no polynomial"),
        (lambda X, Y: X // 0, ZeroDivisionError, "zero"),
        (lambda X, Y: X.hasse(-1), ValueError, "a must be at least 0"),
        (lambda X, Y: Y(1), TypeError, "y is missing"),
        (lambda X, Y: X([8], [0]), ValueError, r"x\[0\] is 8, which .* may be a label"),
        (lambda X, Y: Y([1, 0], [1]), ValueError, "as many"),
        (lambda X, Y: X.degree("X"), ValueError, "gens"),
        (lambda X, Y: (X - X).y_roots(), ValueError, "nonzero"),
        (lambda X, Y: X.ring.lagrange([(1, "a"), (1, "a^3")]), ValueError, "both 1"),
        (lambda X, Y: X.ring(1.0), TypeError, "float"),
        (lambda X, Y: rs.PolynomialRing(8), TypeError, "must be a field"),
        (lambda X, Y: rs.PolynomialRing(X.field, ("a", "z")), ValueError, "different names"),
    ],
)
def test_mistakes(mistake, error, message):
    with pytest.raises(error, match=message):
        mistake(*rs.PolynomialRing(rs.GF(8)).gens())


def test_a_polynomial_is_made_by_its_ring():
    with pytest.raises(TypeError, match="made by its ring"):
        rs.Polynomial(rs.GF(7)["X, Y"], [[6, 2]])
