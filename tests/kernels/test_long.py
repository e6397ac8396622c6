"""The quasi-linear algorithms, against the quadratic ones."""

import numpy as np
import pytest

import reencode_sym.all as rs
from reencode_sym._kernels import additive, alekhnovich, multipoint, products, univariate, vectors
from reencode_sym.fields import domain_of
from tests.cases import over

RNG = np.random.default_rng(0)


@over([(4,), (256,), (2**10,), (2**16,)])
@pytest.mark.parametrize(("first", "second"), [(1, 1), (64, 64), (700, 129), (4097, 4000)])
def test_the_additive_product(field, first, second):
    domain = domain_of(field)
    A, B = domain.random(RNG, (2, 1, 2, first)), domain.random(RNG, (2, 2, 3, second))
    found = additive.product(domain.K, A, B, lambda u, v: products._short(domain.K, u, v))
    assert (products.pad(domain.K, found, first + second) == products._short(domain.K, A, B)).all()


@pytest.mark.slow
@over([(243,), (169,), (3**7,), (1021**2,), (2**10,), (65521,)])
def test_the_cyclic_product_of_matrices(field):
    domain = domain_of(field)
    A, B = domain.random(RNG, (2, 1, 2, 1100)), domain.random(RNG, (2, 2, 3, 948))
    assert (products._cyclic_product(domain.K, A, B, 2048) == products._short(domain.K, A, B)).all()


@pytest.mark.slow
@over([(257,), (12289,), ("babybear",), ("goldilocks",)])
@pytest.mark.parametrize("size", [4, 16, 32, 256])
def test_transforms_shorter_and_longer_than_a_vector(field, size):
    domain = domain_of(field)
    A, B = (domain.random(RNG, (1, 2, 2, size // 2)) for _ in range(2))
    assert (products._cyclic_product(domain.K, A, B, size) == products._short(domain.K, A, B)).all()


@pytest.mark.slow
@over([(2**16,), ("babybear",), (3**7,)])
@pytest.mark.parametrize("n", [129, 256, 700])
@pytest.mark.parametrize("kind", ["any", "geometric", "with zero"])
def test_many_points(field, n, kind, monkeypatch):
    monkeypatch.setattr(products, "is_long", lambda *_: True)
    domain = domain_of(field)
    K, xs = domain.K, domain.random(RNG, n, least=1)
    if kind != "any":
        xs = vectors.scale(K, vectors.powers(K, xs[0], n), xs[1])
        xs[-1] = K.zero if kind == "with zero" else xs[-1]
    points, residues = multipoint.points(K, xs), domain.random(RNG, (2, n))
    assert type(points).__name__ == ("_Tree" if kind == "any" else "_Progression")
    assert (points.vanishing == univariate.vanishing(K, xs)).all()
    assert (points.slopes == univariate.taylor(K, points.vanishing, xs, 2)[1]).all()
    assert (points.sum_fractions(residues) == univariate.sum_fractions(K, residues, xs)).all()
    for size in (1, n // 3, n, 2 * n + 1):
        f = domain.random(RNG, (2, size))
        assert (points.evaluate(f) == univariate.evaluate(K, f, xs)).all()


@over([(256,), (251,)])
@pytest.mark.parametrize(
    ("s", "bounds"), [(1, [150, 100]), (2, [200, 170, 140, 110]), (1, [9, 250])]
)
def test_the_recursion_of_alekhnovich(field, s, bounds, monkeypatch, rng):
    monkeypatch.setattr(alekhnovich, "_LEAF", 0)
    for top in (field.order(), 2):
        points = field.from_labels([(x, rng.randrange(top)) for x in range(200)])
        problem = rs.InterpolationProblem(field, points, s, bounds)
        assert rs.alekhnovich(problem) == rs.koetter(problem)


@pytest.mark.slow
@over([("bn254",)])
def test_a_long_product_over_a_wide_field(field):
    ring = rs.PolynomialRing(field)
    f, g = (ring.random_element((400, 0), seed) for seed in range(2))
    xs, ys = [2, 3], [0, 0]
    assert (f * g)(xs, ys) == f(xs, ys).pairwise_product(g(xs, ys))
