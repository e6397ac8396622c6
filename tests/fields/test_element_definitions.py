"""The small methods of fields and their elements agree with their definitions."""

import pytest

from reencode_sym.all import GF

pytestmark = pytest.mark.parametrize("q", [2, 7, 9, 16, 27])


def test_orders_and_units(q):
    F = GF(q)
    assert F.is_field()
    assert not F["x"].is_field()
    for x in F:
        assert x.is_one() == all(x * y == y for y in F)
        assert x.is_unit() == any(x * y == 1 for y in F)
        assert x.additive_order() == next(n for n in range(1, q + 1) if not sum([x] * n))
        assert x.is_primitive_root() == ({x**e for e in range(q)} == set(F) - {F(0)})


def test_centered_lift(q):
    F = GF(q)
    p = F.characteristic()
    for n in range(p):
        assert F(n).lift_centered() == min(n, n - p, key=abs)


def test_powers_of_frobenius(q):
    F = GF(q)
    p, m = F.characteristic(), F.degree()
    for x in F:
        for k in range(m + 2):
            assert x.pth_power(k) == F.frobenius_endomorphism(k)(x) == x ** (p**k)
        if m % 2:
            with pytest.raises(ValueError, match="no square"):
                x.conjugate()
        else:
            assert x.conjugate() == x ** (p ** (m // 2))


def test_square_roots(q):
    F = GF(q)
    for x in F:
        roots = sorted(y for y in F if y * y == x)
        assert sorted(x.square_root(all=True)) == roots
        assert not roots or x.square_root() == roots[0]


def test_minimal_polynomial_is_the_first_that_vanishes(q):
    F = GF(q)
    ring = F.prime_subfield()["t"]
    monics = list(ring.monics(max_degree=F.degree()))
    for x in F:
        vanishing = (f for f in monics if not sum(c * x**i for i, c in enumerate(f.list())))
        assert x.minimal_polynomial("t") == min(vanishing, key=lambda f: f.degree())


def test_the_name_of_the_generator(q):
    F = GF(q, "w")
    assert F.variable_name() == ("x" if q in (2, 7) else "w")
