"""The small methods of polynomials agree with their definitions on terms, and with sympy."""

import pytest
import sympy

from reencode_sym.all import GF, prod

pytestmark = pytest.mark.parametrize("q", [4, 7, 9])


def draw(rng, F):
    return {
        (rng.randrange(4), rng.randrange(4)): F.from_integer(rng.randrange(1, F.order()))
        for _ in range(5)
    }


def test_terms(q, rng):
    ring = GF(q)["x, y"]
    x, y = ring.gens()
    for _ in range(5):
        f = ring(terms := draw(rng, GF(q)))
        items, degree = [(*u, c) for u, c in terms.items()], max(map(sum, terms))
        assert f.monomial_coefficients() == terms
        assert f.total_degree() == degree
        assert f.constant_coefficient() == terms.get((0, 0), 0)
        assert f.map_coefficients(lambda c: c * c) == ring({u: c * c for u, c in terms.items()})
        assert f.gradient() == [
            sum(i * c * x ** (i - 1) * y**j for i, j, c in items if i),
            sum(j * c * x**i * y ** (j - 1) for i, j, c in items if j),
        ]
        assert f.substitute(x=y + 1) == sum(c * (y + 1) ** i * y**j for i, j, c in items)
        assert f.homogenize().dict() == {(i, j, degree - i - j): c for i, j, c in items}
        assert f.homogenize(y) == sum(c * x**i * y ** (degree - i) for i, _, c in items)
        assert f.is_homogeneous() == (len(set(map(sum, terms))) == 1)


def test_kinds_of_polynomial(q):
    ring = GF(q)["x, y"]
    (x, y), c = ring.gens(), GF(q).multiplicative_generator()
    samples = [ring(0), ring(1), ring(c), y, c * y, x * y, y + 1, x + y]
    for method, expected in {
        "nvariables": [0, 0, 0, 1, 1, 2, 1, 2],
        "is_univariate": [1, 1, 1, 1, 1, 0, 1, 0],
        "is_unit": [0, 1, 1, 0, 0, 0, 0, 0],
        "is_one": [0, 1, 0, 0, 0, 0, 0, 0],
        "is_gen": [0, 0, 0, 1, 0, 0, 0, 0],
        "is_term": [0, 1, 1, 1, 1, 1, 0, 0],
        "is_monomial": [0, 1, 0, 1, 0, 1, 0, 0],
        "is_homogeneous": [1, 1, 1, 1, 1, 1, 0, 1],
    }.items():
        assert [getattr(f, method)() for f in samples] == expected, method


def test_names_of_variables(q):
    F = GF(q)
    ring, c = F["u, v"], F.gen()
    u, v = ring.gens()
    assert ring.variable_names() == ("u", "v")
    assert ring.variable_name() == "u"
    f = (c * v**2 + 1).univariate_polynomial()
    assert (f.parent(), f.variable_name(), f.list()) == (F["v"], "v", [1, 0, c])
    g = f.change_variable_name("t")
    assert (g.parent(), g.list()) == (F["t"], [1, 0, c])
    with pytest.raises(ValueError, match="several variables"):
        (u + v).univariate_polynomial()


def test_squarefree_decomposition(q):
    F = GF(q)
    x, c, p = F["x"].gen(), F.multiplicative_generator(), F.characteristic()
    parts = {1: x * (x - 1), p: x - c, p + 1: x - c**2}
    f = c * prod(g**e for e, g in parts.items())
    found = f.squarefree_decomposition()
    assert {e: g for g, e in found} == parts
    assert found.unit() == c


def test_pseudo_division(q, rng):
    ring = GF(q)["x, y"]
    x, y = ring.gens()
    f, g = ring(draw(rng, GF(q))) + y**4, (x + 1) * y**2 - x
    quotient, remainder = f.pseudo_quo_rem(g, y)
    assert (x + 1) ** 3 * f == quotient * g + remainder
    assert remainder.degree(y) < 2


def test_interpolation(q, rng):
    F = GF(q)
    points = [(x, rng.choice(list(F))) for x in rng.sample(list(F), 4)]
    f = F["x"].lagrange_polynomial(points)
    assert f.degree() < 4
    assert all(f(x) == y for x, y in points)


def test_cyclotomic_polynomials(q):
    ring = GF(q)["x"]
    for n in (1, 6, 12, 105):  # the last is the first with a coefficient of -2
        assert prod(map(ring.cyclotomic_polynomial, sympy.divisors(n))) == ring.gen() ** n - 1


def test_a_squarefree_decomposition_reads_back(q):
    ring = GF(q)["x, y"]
    x, y = ring.gens()
    for f in ((x * y) ** 2, (x * y) ** 3 * (x + 1), x * y * (x + 1) ** 2):
        found = f.squarefree_decomposition()
        assert ring(str(found)) == ring(found.latex()) == f


def test_a_tower_builds_in_the_right_variable(q):
    F = GF(q)
    tower = F["x"]["y"]
    f = tower.irreducible_element(2)
    assert f.degree() == 2
    assert all(c.is_constant() for c in f)
    assert all(f(c) for c in F)
    assert tower.from_y_coefficients([[1, 1], [0, 1]]) == tower("1 + x + x*y")
