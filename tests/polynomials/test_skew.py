"""Skew polynomials against their definition, which is x a = sigma(a) x."""

import itertools
import operator
import pickle

import pytest

from reencode_sym.all import GF, FractionField, gcd

TWISTS = [(8, 1), (16, 2), (16, 3), (27, 1), (27, 2), (7, 0), (2**70, 65), (3**13, 1)]
rings = pytest.mark.parametrize(("order", "e"), TWISTS)


def ring(order, e):
    F = GF(order)
    return F, F["x", F.frobenius_endomorphism(e)], F.characteristic() ** e


def some(S, rng, least=-1, most=5):
    return S.random_element(rng.randint(least, most), seed=rng.randrange(2**32))


@rings
def test_products_and_values_are_those_of_the_definition(order, e, rng):
    F, S, q = ring(order, e)
    for _ in range(10):
        f, g, a = some(S, rng), some(S, rng), F.random_element(rng.randrange(2**32))
        product = [F(0)] * 12
        for (i, c), (j, d) in itertools.product(enumerate(f), enumerate(g)):
            product[i + j] += c * d ** (q**i)
        assert (f * g).padded_list(12) == product
        assert (f - g).padded_list(6) == [f[i] - g[i] for i in range(6)]
        assert (a * f).padded_list(6) == [a * f[i] for i in range(6)]
        assert (f * a).padded_list(6) == [f[i] * a ** (q**i) for i in range(6)]
        assert (a - f) + f == a == -(f - a) + f
        assert f(a) == sum(c * a ** (q**i) for i, c in enumerate(f))
        assert f.multi_point_evaluation([a, 0, 1]) == [f(a), 0, sum(f)]
        assert f**3 == f * f * f
        assert f.conjugate(2) * S.gen() ** 2 == S.gen() ** 2 * f
        assert f.shift(2).shift(-3) == S(f.list()[1:])


@rings
def test_division_and_euclid_on_both_sides(order, e, rng):
    S = ring(order, e)[1]
    sides = [("right", "left", operator.mul), ("left", "right", lambda f, g: g * f)]
    for (side, other, times), _ in itertools.product(sides, range(6)):
        h = some(S, rng, 0, 2)
        f, g = times(some(S, rng, -1, 4), h), times(some(S, rng, 0, 3), h)
        quotient, remainder = getattr(f, f"{side}_quo_rem")(g)
        assert f == times(quotient, g) + remainder
        assert remainder.degree() < g.degree()
        assert getattr(g, f"{side}_divides")(f) == (not remainder)
        d, u, v = getattr(f, f"{side}_xgcd")(g)
        assert d == times(u, f) + times(v, g) == getattr(f, f"{side}_gcd")(g)
        assert d.is_monic()
        assert all(getattr(a, f"is_{side}_divisible_by")(b) for a, b in [(f, d), (g, d), (d, h)])
        m, u, v = getattr(f, f"{other}_xlcm")(g)
        assert m == times(u, f) == times(v, g) == getattr(f, f"{other}_lcm")(g)
        assert m.degree() == (f.degree() + g.degree() - d.degree() if f else -1)
        monic = getattr(g, f"{side}_monic")()
        assert monic.is_monic()
        assert getattr(g, f"{side}_quo_rem")(monic)[0].is_unit()
        assert not getattr(g, f"{side}_mod")(monic)
        assert (f // g, f % g) == divmod(f, g) == f.right_quo_rem(g)


@pytest.mark.parametrize(("order", "e"), TWISTS[:6])
def test_vanishing_and_interpolation(order, e, rng):
    F, S, q = ring(order, e)
    fixed = [c for c in F if c**q == c]
    for size in [0, 1, 2, 2, 3, 3, 4]:
        xs, ys = rng.choices(F.list(), k=size), rng.choices(F.list(), k=size)
        span = {sum(map(operator.mul, cs, xs), F(0)) for cs in itertools.product(*[fixed] * size)}
        Z = S.minimal_vanishing_polynomial(xs)
        assert Z.is_monic()
        assert {c for c in F if not Z(c)} == span
        assert len(fixed) ** Z.degree() == len(span)
        if Z.degree() < size:
            with pytest.raises(ValueError, match="give independent"):
                S.lagrange_polynomial(zip(xs, ys, strict=True))
        else:
            L = S.lagrange_polynomial(zip(xs, ys, strict=True))
            assert (L.multi_point_evaluation(xs), L.degree() < size) == (ys, True)


@rings
def test_printing_and_saving_give_it_back(order, e, rng):
    S = ring(order, e)[1]
    for f in (some(S, rng) for _ in range(5)):
        copies = [S(str(f)), S(f.latex()), pickle.loads(pickle.dumps(f))]
        copies.append(S(f.monomial_coefficients()))
        assert all(g.parent() is S and g == f and hash(g) == hash(f) for g in copies)


def test_text_keeps_the_order_of_its_factors():
    F, S, _ = ring(27, 1)
    a, x = F.gen(), S.gen()
    texts = {
        "x*a": a**3 * x,
        "xa": a**3 * x,
        "a x": a * x,
        "x^2 a^2": a**18 * x**2,
        "(a*x)^2": a**4 * x**2,
        "(x + a)(x + 1)": (x + a) * (x + 1),
        "x/a": a**-3 * x,
        "a^-1*x": a**-1 * x,
    }
    assert {text: S(text) for text in texts} == texts
    assert x / a == a**-3 * x
    for text in ("x^2/x", "x^-1"):
        with pytest.raises(ValueError, match="must be a constant"):
            S(text)


def test_constants_are_elements_of_the_field():
    F, S, _ = ring(16, 1)
    a, w = F.gen(), GF(4, "w").gen()
    assert len({S(a), a, F["x"](a), F(S(a))}) == len({S(1), 1}) == 1
    assert S.gen() * w == w**2 * S.gen()
    assert S.gen() != a != S(a + 1)
    assert a in S
    assert F["x"].gen() not in S
    assert F["x", "y"] is F["x, y"]


def test_it_mixes_with_no_other_polynomials():
    F, S, _ = ring(16, 1)
    x, X = S.gen(), F["x"].gen()
    others = [X, F["x, y"].gen(), ring(16, 2)[1].gen(), ring(8, 1)[1].gen()]
    others += [F["x"].quotient("x^3").gen(), FractionField(F["x"]).gen()]
    for other, apply in itertools.product(others, [operator.add, operator.mul, operator.eq]):
        for pair in (x, other), (other, x):
            with pytest.raises(TypeError, match="skew polynomials"):
                apply(*pair)
    refused = [
        *(lambda: S(X), lambda: X.parent()(x), lambda: F(x), lambda: x(X), lambda: (X * X)(x)),
        *(lambda: x * GF(256).gen(), lambda: gcd(x, x), lambda: S["y"], lambda: x.left_gcd(X)),
        *(lambda: FractionField(S), lambda: F["x", lambda c: c**2]),
    ]
    for attempt in refused:
        with pytest.raises(TypeError):
            attempt()
    with pytest.raises(ValueError, match="no automorphism"):
        F["x", GF(8).frobenius_endomorphism()]
    with pytest.raises(ValueError, match="does not divide"):
        (x * F.gen() + 1) / x
