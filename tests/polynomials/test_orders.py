"""Weighted orders against their definitions."""

import itertools
import pickle

import pytest
import sympy

import reencode_sym.all as rs


def is_less(name, weights, u, v):
    difference = [b - a for a, b in zip(u, v, strict=True)]
    if gap := sum(w * d for w, d in zip(weights, difference, strict=True)):
        return gap > 0
    nonzero = [d for d in difference if d] or [0]
    return nonzero[0] > 0 if name == "wdeglex" else nonzero[-1] < 0


@pytest.mark.parametrize("name", ["wdeglex", "wdegrevlex"])
@pytest.mark.parametrize("weights", [(2, 3), (1, 2, 1)])
@pytest.mark.parametrize("field", [rs.GF(7), rs.GF(9), sympy.QQ], ids=str)
def test_a_ring_follows_its_weights(field, weights, name, rng):
    ring = rs.PolynomialRing(field, len(weights), "x", order=rs.TermOrder(name, weights))
    box = list(itertools.product(range(4), repeat=len(weights)))
    for _ in range(20):
        chosen = rng.sample(box, 6)
        f = ring(dict.fromkeys(chosen, 1))
        descending = f.exponents()
        assert all(is_less(name, weights, v, u) for u, v in itertools.pairwise(descending))
        monomials = [ring.monomial(*u) for u in descending]
        assert f.monomials() == monomials == sorted(rng.sample(monomials, 6), reverse=True)
        assert f.lm() == monomials[0]
        twin = pickle.loads(pickle.dumps(f))
        assert twin.parent() is ring
        assert twin.lm() == f.lm()


def test_weights_stay_with_their_variables():
    order = rs.TermOrder("wdeglex", (2, 5, 3))
    ring = rs.PolynomialRing(rs.GF(4), "x, y, z", order=order)
    x, y, z = ring.gens()
    assert ring.term_order() == ring.change_ring(rs.GF(16)).term_order() == order
    assert (y + z).polynomial(x).base_ring().term_order().weights() == (5, 3)
    assert (x + y**2).homogenize().parent().term_order().weights() == (2, 5, 3, 1)
    assert (z**2 + 1).univariate_polynomial().parent() == rs.GF(4)["z"]
    f = (y + x**2) * (z**2 + y) * (y * z + x)
    assert [g for g, _ in f.factor() if f.gcd(g).monic() != g.monic()] == []
    assert len(f.factor()) == 3
    assert (ring["t"].gen() * y + z).lc() == y


def test_an_order_without_weights_is_its_name():
    F = rs.GF(5)
    assert rs.PolynomialRing(F, order=rs.TermOrder("lex")) is rs.PolynomialRing(F, order="lex")
    assert F["x, y"].term_order() == rs.TermOrder("degrevlex")
    weighted = [rs.PolynomialRing(F, order=rs.TermOrder("wdeglex", (1, w))) for w in (2, 2, 3)]
    assert weighted[0] is weighted[1] != weighted[2]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: rs.TermOrder("wdeglex"), "needs one for each variable"),
        (lambda: rs.TermOrder("lex", (1, 2)), "takes none"),
        (lambda: rs.TermOrder("wdeglex", (1, 0)), r"weights\[1\] must be at least 1"),
        (lambda: rs.TermOrder("local"), "name must be one of"),
        (lambda: rs.PolynomialRing(rs.GF(2), order="wdeglex"), "TermOrder with weights"),
        (lambda: rs.PolynomialRing(rs.GF(2), order=rs.TermOrder("wdeglex", [1])), "each of X, Y"),
    ],
)
def test_a_bad_order_is_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize("base", [rs.ZZ, rs.QQ], ids=str)
def test_rational_coefficients_sort_as_numbers(base):
    R, numbers = base["x"], [10, -1, 9, 0, -20, 2, -3]
    assert sorted(map(R, numbers)) == sorted(numbers)
    factors = rs.prod(R.gen() + n for n in numbers if n).factor()
    assert [g[0] for g, _ in factors] == sorted(filter(None, numbers))
