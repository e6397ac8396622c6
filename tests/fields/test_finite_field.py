"""FiniteField, against schoolbook arithmetic and against the definitions."""

import gc
import inspect
import math
import operator
import pickle
import weakref
from fractions import Fraction

import galois
import numpy as np
import pytest

import reencode_sym.all as rs
from reencode_sym.all import GF
from tests.cases import LARGE, SMALL, over_finite
from tests.reference import arithmetic


@over_finite(SMALL + LARGE)
def test_arithmetic_is_that_of_the_field(F, rng):
    reference = arithmetic(F)
    for _ in range(10):
        u, v, e = rng.randrange(F.order()), rng.randrange(1, F.order()), rng.randrange(40)
        x, y = F.from_integer(u), F.from_integer(v)
        assert [z.to_integer() for z in (x + y, x * y, -x, x - y, x**e, 1 / y)] == [
            reference.add(u, v),
            reference.mul(u, v),
            reference.neg(u),
            reference.add(u, reference.neg(v)),
            reference.power(u, e),
            reference.inv(v),
        ]
        assert (x / y * y, y**-e * y**e, y ** (F.order() * 10**30)) == (x, 1, y ** (10**30))
        assert x == pickle.loads(pickle.dumps(x)) == F(str(x)) == F(x.latex()) == F(x.list())
        assert x == F(x.polynomial()) == x.polynomial()(F.gen()) == F(F.galois(u))
        assert ((1 - x).to_integer(), F.characteristic() * y) == (
            reference.add(1, reference.neg(u)),
            0,
        )
        assert type(x) is type(x + 1) is rs.FieldElement


@over_finite(SMALL)
def test_an_integer_is_a_multiple_of_one(F):
    multiple = F.zero()
    for n in range(2 * F.order()):
        assert multiple == n == F(n) == F(str(n)) == -F(-n) == F["x"].gen()(n)
        if F.is_prime_field() or n < F.characteristic():
            assert rs.vector(F, [n])[0] == rs.vector(F, np.array([n], np.uint8))[0] == multiple
            assert F["x"]([0, n])[1] == multiple
        assert [x for x in F if x == n] == [multiple]
        multiple += F.one()
    assert F(Fraction(1, 11)) * 11 == 1


@over_finite([(2,), (9,), (13,), (16,)])
def test_an_element_equals_an_integer_when_their_difference_is_zero(F):
    p, q = F.characteristic(), F.order()
    for x in F:
        for n in (-1, -2, -p, q, q + 1, np.int64(-1), 10**30):
            assert (x == n) == (n == x) == (not x - n) != (x != n)


def test_elements_of_different_fields_differ():
    x, y, one = GF(8).gen(), GF(16).gen(), GF(2).one()
    assert (x == y, x != y) == (False, True)
    assert (one + x, x + one, one) == (x**3, x**3, x**7)


@over_finite([*SMALL, (13,), (27,), (64,)])
def test_orders_logarithms_and_roots_against_brute_force(F):
    q, g = F.order(), F.multiplicative_generator()
    assert sorted(x.to_integer() for x in F) == list(range(q))
    assert {g**i for i in range(q - 1)} == set(F) - {0}
    for x in F:
        for n in (1, 2, 3, 4, 6, q):
            assert x.nth_root(n, all=True) == sorted(y for y in F if y**n == x)
        assert x.is_square() == any(y * y == x for y in F)
        powers = [x**i for i in range(q)]
        if x:
            assert x.multiplicative_order() == powers.index(1, 1)
            assert [y.log(x) for y in powers] == list(map(powers.index, powers))


@over_finite([*SMALL, (81,), (2**70,), (3**13,)])
def test_trace_norm_and_minimal_polynomial(F, rng):
    for x in (F.from_integer(rng.randrange(F.order())) for _ in range(5)):
        M, f = x.matrix(), x.minpoly()
        assert (x.trace(), x.norm(), x.charpoly()) == (M.trace(), M.det(), M.charpoly())
        assert (f(x), f.is_monic(), f.is_irreducible()) == (0, True, True)
        assert x.trace().parent() is f.base_ring() is F.prime_subfield()
        assert x.frobenius(2).pth_root() == x ** F.characteristic()
    assert F.modulus() == F.gen().minpoly()


def test_a_logarithm_in_a_large_field():
    F = GF("goldilocks")
    assert (F.multiplicative_generator() ** 10**18).log() == 10**18
    assert F.zeta(2**32).multiplicative_order() == 2**32


def test_the_same_arguments_give_the_same_field():
    F = GF(9, "b", "x^2 + 1")
    assert F is GF(9, "b", [1, 0, 1]) is GF("3^2", "b", 10) is GF(9, "b", F.modulus()) is GF(F)
    assert F is pickle.loads(pickle.dumps(F)) is GF(F.galois, "b")
    assert F is GF(3).extension(F.modulus(), "b")
    assert GF(7, "b") is GF(7) is GF(galois.GF(7))
    assert len({F, GF(9, "b"), GF(9, "c", 10)}) == 3
    assert F.galois is GF(9, "c", 10).galois is not GF(9).galois
    assert list(inspect.signature(GF).parameters) == ["order", "name", "modulus"]


def test_a_field_that_is_dropped_is_freed():
    F = GF(1019)
    assert (F["x"].gen() + 1)(5) == 6
    F = weakref.ref(F)
    gc.collect()
    gc.collect()  # the first frees its rings
    assert F() is None


def test_an_element_is_no_integer():
    x = GF(8).gen()
    assert not isinstance(x, int)
    assert np.array([x, x]).dtype == object
    assert (np.sum([x, x, 1]), math.prod([x, x]), np.int64(3) * x, True * x) == (1, x**2, x, x)


a, galois_a = GF(8).gen(), GF(8).galois(2)


@pytest.mark.parametrize(
    ("mistake", "error", "message"),
    [
        (lambda: a ^ 2, TypeError, r"write X\*\*2"),
        (lambda: 2**a, TypeError, "give an integer"),
        (lambda: a**a, TypeError, "the exponent must be an integer"),
        (lambda: [1, 2, 3][a], TypeError, "no integer"),
        (lambda: int(a), TypeError, "to_integer"),
        (lambda: a + 0.5, TypeError, "unsupported"),
        (lambda: a / 2, ZeroDivisionError, r"division by 0 in GF\(2\^3\)"),
        (lambda: a + GF(8, "b").gen(), TypeError, "generator b, not .* generator a"),
        (lambda: a * GF(8, modulus=13).gen(), TypeError, r"x\^3 \+ x\^2 \+ 1"),
        (lambda: a - GF(16)["x"].gen(), TypeError, "same field"),
        (lambda: GF(16)(a), TypeError, "same field"),
        (lambda: GF(16)(galois_a), TypeError, "same field"),
        (lambda: GF(2)(a), TypeError, "same field"),
        (lambda: GF(8)([1, 0, 0, 1]), ValueError, "has degree 3"),
        (lambda: GF(8).from_integer(8), ValueError, "labels run from 0 to 7"),
        (lambda: GF(7)(3).sqrt(), ValueError, "no root of order 2"),
        (lambda: GF(7)(3).log(2), ValueError, "no power of base=2"),
        (lambda: GF(7).zeta(4), ValueError, "divisor of 6"),
        (lambda: GF(8, 11), TypeError, "modulus="),
        (lambda: GF(8, modulus=[1, 0, 0, 1]), ValueError, "reducible"),
        (lambda: GF(8, modulus=GF(3)["x"]("x^3 + x + 1")), TypeError, r"modulus is over GF\(3\)"),
        (lambda: GF("bn254").list(), ValueError, "the limit is"),
        (lambda: GF("bn254")(3).log(), ValueError, "quickly|the limit is"),
    ],
)
def test_mistakes(mistake, error, message):
    with pytest.raises(error, match=message):
        mistake()


@over_finite(SMALL + LARGE)
def test_a_plain_integer_acts_as_any_other_does(F, rng):
    x = F.from_integer(rng.randrange(1, F.order()))
    for n in 2 * [0, 1, -1, 3, F.characteristic(), 1025, -(10**80)]:  # the second time, it is kept
        for apply in (operator.add, operator.sub, operator.mul, operator.eq):
            assert repr(apply(x, n)) == repr(apply(x, Fraction(n)))
            assert repr(apply(n, x)) == repr(apply(Fraction(n), x))
        assert F(n) == n != F(n + 1)
