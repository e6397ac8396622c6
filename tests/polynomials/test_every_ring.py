"""Each operation, in one variable, in many, and in towers."""

import functools
import itertools
import math

import pytest

import reencode_sym.all as rs
from reencode_sym.all import GF
from tests.cases import over_finite
from tests.reference import arithmetic

SHAPES = ["x", "x, y", "x, y, z", "x|y", "x|y, z", "x, y|z", "x|y|z"]
shapes = pytest.mark.parametrize("shape", SHAPES)
fields = over_finite([(2,), (7,), (9, 10), (16,), (2**64 - 59,), (2**70,)])


def ring_of(F, shape):
    return functools.reduce(rs.PolynomialRing, shape.split("|"), F)


def draw(ring, rng, degree=2):
    flat = ring.field[ring.letters]
    return ring(flat.random_element(degree, seed=rng.randrange(10**6))) or ring.gen()


def value(f, point):
    """Evaluate on labels, by schoolbook arithmetic."""
    F = arithmetic(f.field)
    powers = ((c, map(F.power, point, u)) for u, c in f.terms.items())
    return F.sum(functools.reduce(F.mul, rest, c.to_integer()) for c, rest in powers)


@fields
@shapes
def test_arithmetic_and_substitution_commute_with_evaluation(F, shape, rng):
    ring, reference = ring_of(F, shape), arithmetic(F)
    f, g, *images = (draw(ring, rng) for _ in range(2 + len(ring.letters)))
    point = [rng.randrange(F.order()) for _ in ring.letters]
    u, v = value(f, point), value(g, point)
    assert value(f * g - f**3, point) == reference.add(
        reference.mul(u, v), reference.neg(reference.power(u, 3))
    )
    assert f.subs(
        dict(zip(ring.letters, map(F.from_integer, point), strict=True))
    ) == F.from_integer(u)
    composed = ring(f.subs(dict(zip(ring.letters, images, strict=True))))
    assert value(composed, point) == value(f, [value(h, point) for h in images])
    assert ring(f.dict()) == ring(f.to_sympy()) == ring(f.latex()) == f
    assert f == sum(c * ring({e: 1}) for c, e in zip(f.coefficients(), f.exponents(), strict=True))


@fields
@shapes
def test_hasse_derivatives_are_taylor_coefficients(F, shape, rng):
    ring = ring_of(F, shape)
    f, count = draw(ring, rng, 4), ring.ngens()
    point = [F.from_integer(rng.randrange(F.order())) for _ in range(count)]
    steps = [V - x for V, x in zip(ring.gens(), point, strict=True)]
    orders = list(itertools.product(range(5), repeat=count))
    assert f == sum(f.hasse(*e)(*point) * math.prod(map(pow, steps, e)) for e in orders)
    assert (f * steps[0] ** 3).multiplicity(*point) == 3 + min(
        sum(e) for e in orders if f.hasse(*e)(*point)
    )


@pytest.mark.slow
@over_finite([(2,), (7,), (4,), (9, 10), (2**64 - 59,)])
@shapes
def test_divisibility(F, shape, rng):
    ring = ring_of(F, shape)
    V = ring.gens()[-1]
    for _ in range(3):
        f, g, h = draw(ring, rng), draw(ring, rng), V**3 + draw(ring, rng)
        quotient, remainder = divmod(f * f, h)
        assert (quotient * h + remainder, remainder.degree(V) < 3, f * h / h) == (f * f, True, f)
        found = (f * h * h).factor()
        assert found.unit() * math.prod(u**e for u, e in found) == f * h * h
        assert all(u.is_irreducible() for u, _ in found)
        assert sum(e for _, e in found) == sum(e for u in (f, h, h) for _, e in u.factor())
        d = (f * h).gcd(g * h)
        assert h.divides(d)
        assert not set((f * h / d).radical().factor()) & set((g * h / d).radical().factor())
        assert ((f * h * h).is_squarefree(), h.radical().is_squarefree()) == (False, True)
        assert (V - 1).resultant(h, V) == h.subs({V: 1})


@over_finite([(4,), (9,), (8,), (256,), (2**32 + 15,), (2**61 - 1,), (2**89 - 1,), (3**13,)])
@pytest.mark.parametrize("names", ["x, y, z", "x, y, z, w"])
def test_planted_factors_in_many_variables(F, names, rng):
    ring = F[names]
    x, y, *_, z = ring.gens()
    c = F.from_integer(rng.randrange(2, F.order()))
    # Each is irreducible: it is linear with coprime coefficients, or meets Eisenstein's test.
    planted = {
        (y + c) * z + x * ring.gen(2) + 1: 1,
        z**2 + (x + c * y) * (z + 1): 2,
        y**3 + c * (x + z**2): F.characteristic() if F.order() < 9 else 1,
        x + c * y: 1,
    }
    f = c * math.prod(g**e for g, e in planted.items())
    assert {g.monic(): e for g, e in f.factor()} == {g.monic(): e for g, e in planted.items()}
    first, second, *_ = planted
    assert f.gcd(first * second * (x * y + c * z)) == (first * second).monic()


@pytest.mark.slow
def test_factors_over_gf4_against_every_product():
    ring = GF(4)["x, y, z"]
    (x, y, z), forms = ring.gens(), itertools.product(GF(4), repeat=4)
    monic = sorted({(a * x + b * y + c * z + d).monic() for a, b, c, d in forms if a or b or c})
    products = {f * g for f, g in itertools.combinations_with_replacement(monic, 2)}
    quadratics = [ring.random_element(2, seed=seed).monic() for seed in range(40)] + sorted(
        products
    )[::97]
    for f in (f for f in quadratics if f.degree() == 2):
        assert f.is_irreducible() == (f not in products)


def test_a_field_whose_every_shift_is_unlucky():
    F = GF(4)
    x, y, z = F["x, y, z"].gens()
    u, v, h = x**4 + x, z**4 + z, y**5 + F.gen() * x + z  # u and v vanish on the whole field
    assert (u * h).gcd(v * h) == h
    assert dict((h * (u * y**2 + F.gen() * v)).factor()) == {
        h: 1,
        (u * y**2 + F.gen() * v) / F.gen(): 1,
    }


def test_a_polynomial_that_splits_only_over_an_extension():
    x, y, z = GF(9)["x, y, z"].gens()
    f = (x * y + 1) ** 2 - GF(9).gen() * (z + x) ** 2
    assert (f.is_irreducible(), len(f.change_ring(GF(81)).factor())) == (True, 2)


@over_finite([(2,), (4,), (5,)])
def test_one_variable_against_brute_force(F):
    ring, q = F["x"], F.order()
    products = {f * g for f in ring.monics(of_degree=1) for g in ring.monics(of_degree=2)}
    assert len(set(ring.polynomials(max_degree=2))) == q**3
    for f in ring.monics(of_degree=3):
        assert f.is_irreducible() == (f not in products)
        assert f.roots() == [(x, e) for x in sorted(F) if (e := f.valuation(ring.gen() - x))]
        powers = {pow(ring.gen(), e, f) for e in range(q**3)}
        assert f.is_primitive() == (len(powers - {0}) == q**3 - 1)
    for count in (0, q - 1, q):
        points = [(x, x**2 + 1) for x in F.list()[:count]]
        assert all(ring.lagrange(points)(x) == y for x, y in points)


def test_roots_in_a_tower_are_polynomials():
    base = GF(5)["x"]
    x, y = base.gen(), base["y"].gen()
    Q = (y - x**2) ** 2 * (y + 3) * (x * y - 1) * x
    assert Q.roots() == [(-3, 1), (x**2, 2)]
    assert (
        Q.roots()[0][0].parent()
        is Q[0].parent()
        is Q(1).parent()
        is Q.discriminant().parent()
        is base
    )
    with pytest.raises(ValueError, match="use pseudo_divmod"):
        Q % (x**2 * y + 1)
    with pytest.raises(TypeError, match="needs a field"):
        Q.xgcd(y)


@pytest.mark.parametrize(
    ("order", "leading"),
    [("degrevlex", "y^3"), ("deglex", "x*z^2"), ("lex", "x^2"), ("invlex", "x*z^2")],
)
def test_the_orders_of_terms(order, leading):
    ring = rs.PolynomialRing(GF(7), "x, y, z", order=order)
    f = ring("x^2 + y^3 + x*z^2")
    assert f.leading_monomial() == f.monomials()[0] == ring(leading)
    assert ring(leading).reduce([f]) == ring(leading) - f


def test_each_shape_comes_from_the_constructor():
    field = GF(7)
    x, y = rs.PolynomialRing(field, "x").gen(), rs.PolynomialRing(field, "x")["y"].gen()
    assert (((y - x) * (y + 1)).roots(), (x**2 + 3)(2), (x**2 + 3).list()) == (
        [(-1, 1), (x, 1)],
        0,
        [3, 0, 1],
    )
    assert str(rs.PolynomialRing(field, "a, b, c")("a*b + c").latex()) == "c + a b"


@pytest.mark.parametrize(
    ("mistake", "error", "message"),
    [
        (lambda x: x**10**9, ValueError, "the limit is"),
        (lambda x: x.shift(10**10), ValueError, "the limit is"),
        (lambda x: x(1, 2), TypeError, "2 values are given"),
        (lambda x: x(GF(8).gen()), TypeError, "same field"),
        (lambda x: x + GF(9).galois([3]), TypeError, "convert it first"),
        (lambda x: x[1:], ValueError, r"f\[:n\]"),
        (lambda x: x.parent()["x"], ValueError, "different names"),
        (lambda x: x.field["a, z"], ValueError, "different names"),
        (lambda x: x.field["x, y"].gen()([1, 2, 3]), TypeError, "3 coordinates"),
        (lambda x: x.field["x, y"].gen(1)[0], ValueError, "in x alone"),
        (
            lambda x: GF(7)["x, y, z"]({(10**9, 1, 0): 1, (0, 0, 1): 1}).factor(),
            ValueError,
            "limit",
        ),
        (
            lambda x: (
                sum(x.field[[f"t{i}" for i in range(30)]].gens()) ** 2 + x.field.gen()
            ).factor(),
            ValueError,
            "the limit is",
        ),
    ],
)
def test_mistakes(mistake, error, message):
    with pytest.raises(error, match=message):
        mistake(GF(9)["x"].gen())
