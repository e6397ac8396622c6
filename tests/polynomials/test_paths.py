"""Where a size selects an algorithm, both choices give the right answer."""

import math

import pytest

import reencode_sym.all as rs
from reencode_sym._kernels import splitting
from reencode_sym.polynomials.algorithms import brown, hensel, univariate
from reencode_sym.polynomials.backends import sparse
from tests.cases import over_finite
from tests.reference import arithmetic

FIELDS = [(2,), (4,), (13,), (27,), (256,), (65521,), (2**17,), (2**89 - 1,)]
fields, sides = over_finite(FIELDS), pytest.mark.parametrize("side", [False, True])


def is_irreducible(f):
    """Ben-Or's test."""
    X = power = f.parent().gen()
    for _ in range(f.degree() // 2):
        power = pow(power, f.base_ring().order(), f)
        if f.gcd(power - X) != 1:
            return False
    return True


@fields
@pytest.mark.parametrize("path", ["Berlekamp", "Cantor-Zassenhaus", "FLINT"])
def test_factors_in_one_variable(F, path, monkeypatch):
    monkeypatch.setattr(univariate, "_is_quicker", lambda *_: path == "Berlekamp")
    monkeypatch.setattr(splitting, "_QUICK", 10**6 * (path == "FLINT"))
    R, p = F["X"], min(F.characteristic(), 13)
    for seed, exponents in enumerate([(1, 1), (1, 2, 3), (p, p + 1), (2 * p, 1)]):
        parts = [
            R.random_element(13 if e == 1 else 3, seed=9 * seed + i) ** e
            for i, e in enumerate(exponents)
        ]
        found = (f := math.prod(parts)).factor()
        assert found.expand() == f
        assert len({g for g, _ in found}) == len(found)
        assert all(is_irreducible(g) and g.is_monic() for g, _ in found)
        assert f.roots() == sorted((-g[0], e) for g, e in found if g.degree() == 1)


@fields
@pytest.mark.parametrize("setting", ["_SMALL", "_USUAL", "_LONG"])
def test_factors_in_two_variables(F, setting, monkeypatch):
    R = F["X, Y"]
    X, Y = R.gens()
    # By Eisenstein's criterion at X, each of these is irreducible.
    parts = [Y**d + X * (1 + X * R.random_element((2, d - 1), seed=d)) for d in (1, 2, 3, 4)]
    for limit in (0, 10**9):
        monkeypatch.setattr(hensel, setting, limit)
        found = math.prod(parts).factor()
        assert {g / g.lc() for g, _ in found} == {g / g.lc() for g in parts}
        assert found.expand() == math.prod(parts)


@pytest.mark.slow
@fields
@sides
def test_gcds_in_two_variables(F, side, monkeypatch):
    monkeypatch.setattr(brown, "_is_short", lambda *_: side)
    R = F["X, Y"]
    for degrees in [(1, 1), (2, 5), (20, 2), (9, 0), (0, 9)]:
        h, u = (R.random_element(degrees, seed=seed) for seed in (1, 2))
        assert (h * u).gcd(h * (u * R.gen(0) + 1)) * h.lc() == h


@over_finite([(4,), (27,), (2**70,)])
@sides
def test_products_in_three_variables(F, side, monkeypatch):
    monkeypatch.setattr(sparse, "_SPARSENESS", 10**6 * side)
    f, g = (F["X, Y, Z"].random_element((2, 3, 1), seed=seed) for seed in (1, 2))
    expected = {}
    for u, c in f.dict().items():
        for v, d in g.dict().items():
            w = tuple(a + b for a, b in zip(u, v, strict=True))
            expected[w] = expected.get(w, 0) + c * d
    assert (f * g).dict() == {w: c for w, c in expected.items() if c}


@pytest.mark.parametrize("q", [251, 256, 257, 243, 343, 512])
def test_elements_with_and_without_tables(q, rng):
    F, G = rs.GF(q), arithmetic(rs.GF(q))
    for u, v in [(rng.randrange(q), rng.randrange(q)) for _ in range(50)] + [(0, q - 1)]:
        x, y = F.from_integer(u), F.from_integer(v)
        assert [z.to_integer() for z in (x + y, x - y, x * y)] == [
            G.add(u, v),
            G.add(u, G.neg(v)),
            G.mul(u, v),
        ]


@over_finite([(251,), (4099,), (3**8,), (2**16,), (2**17,), (2**61 - 1,), (2**89 - 1,)])
@pytest.mark.parametrize("count", [3, 15, 16, 40])
def test_many_roots(F, count):
    X, expected = F["X"].gen(), [(F.from_integer(5 * i), 1 + i // 20) for i in range(count)]
    assert math.prod((X - x) ** e for x, e in expected).roots() == expected
