import json
import pickle

import galois
import numpy as np
import pytest

import reencode_sym as rs
from tests.cases import all_fields
from tests.reference import arithmetic


def elements(field, *labels):
    return [rs.Instance(field, [(0, label)], 1).P[0][1] for label in labels]


@all_fields
def test_arithmetic_is_that_of_the_field(field, rng):
    F = arithmetic(field)
    for _ in range(5):
        u, v = rng.randrange(F.q), rng.randrange(1, F.q)
        x, y = elements(field, u, v)
        assert (x + y, x * y, x - y) == (F.add(u, v), F.mul(u, v), F.add(u, F.neg(v)))
        assert (x / y * y, y**-2 * y**3, 1 - x, F.p * y) == (u, v, F.add(1, F.neg(u)), 0)
        assert pickle.loads(pickle.dumps(y)) * y == F.mul(v, v)


def test_a_point_still_serves_as_its_label():
    c = rs.Instance(rs.GF(4), [(3, 0), (2, 3)], k=1)
    assert (sorted(c.P), json.dumps(c.P)) == ([(2, 3), (3, 0)], "[[3, 0], [2, 3]]")
    x = c.P[1][0]
    assert ({2: "found"}[x], "abc"[x], f"{x} {x:d}", np.array(c.P).dtype.kind) == (
        "found",
        "c",
        "a 2",
        "i",
    )
    assert ((np.arange(4) == x).argmax(), (np.arange(4) < x).sum(), np.int64(2) == x) == (
        2,
        2,
        True,
    )


def test_it_mixes_with_galois_and_polynomials():
    field = rs.GF(4)
    (x,), X = elements(field, 2), rs.PolynomialRing(field).gens()[0]
    assert field(2) * x == x * field(2) == 3
    assert (field([1, 2]) * x).tolist() == [2, 3] == (field([0, 1]) - x).tolist()
    assert ((X - x).roots(), X.ring(2) == x, x == X.ring(2), x.log()) == ([(2, 1)], True, True, 1)
    with pytest.raises(TypeError, match="same field"):
        x + elements(rs.GF(8), 2)[0]
    with pytest.raises(ZeroDivisionError):
        x / 2


def test_values_print_as_elements_and_stay_galois_own():
    field = rs.GF(8)
    value = rs.PolynomialRing(field, generator="z")("X*Y")(2, 4)
    assert (repr(value), str(value), f"{value}", type(value)) == ("z^3", "z^3", "z^3", field)
    assert galois.Poly([1, 0], field) * value == galois.Poly([3, 0], field)
    assert repr(field(3)) == "GF(3, order=2^3)"


def test_lemma_1_as_one_would_write_it():
    claim = rs.Claim.implies(
        lambda c, Q: c.vanishes(Q, c.P, c.s),
        lambda c, Q: [c.divides((c.X - x) ** c.s, Q(c.X, c.L)) for x, _ in c.P],
    )
    assert rs.verify(claim, field=rs.GF(4), trials=20).holds


@pytest.mark.parametrize("order", [2, 9, 13, 16])
def test_an_integer_that_is_no_label_is_a_multiple_of_one(order):
    p = rs.GF(order).characteristic
    for x in elements(rs.GF(order), *range(order)):
        for n in (-1, -2, -p, order, order + 1, np.int64(-1), 10**30):
            assert (x == n) == (n == x) == (not x - n) != (x != n)


def test_elements_of_different_fields_differ():
    (x,), (y,), (z,) = (elements(field, 2) for field in (rs.GF(8), rs.GF(16), rs.GF(8, 13)))
    assert [x == other for other in (y, z, rs.GF(16)(2), rs.FiniteField(8).gen())] == [False] * 4
    assert [x != other for other in (y, z, rs.GF(16)(2), rs.GF(8)(2))] == [True] * 3 + [False]
    (one,) = elements(rs.GF(2), 1)
    assert (one + x, x + one, one == x**7) == (3, 3, True)
