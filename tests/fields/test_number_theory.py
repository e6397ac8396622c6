"""Primes, factors, default moduli and generators, against sympy and the definitions."""

import itertools

import galois
import pytest
import sympy

import reencode_sym.all as rs
from reencode_sym._kernels.number_theory import conway_of_prime_degree
from reencode_sym.fields import conway

# It passes Miller and Rabin's test to each prime base up to 23.
PSEUDOPRIME = 149491 * 747451 * 34233211


@pytest.mark.parametrize("numbers", [range(1, 200), [PSEUDOPRIME, 2**61 - 1, 3**40, 2**64 + 1]])
def test_the_functions_on_integers_agree_with_sympy(numbers):
    for n in numbers:
        factors = sorted(sympy.factorint(n).items())
        assert rs.factor(n) == factors
        assert (rs.is_prime(n), rs.is_prime_power(n)) == (sympy.isprime(n), len(factors) == 1)
        assert (rs.euler_phi(n), rs.divisors(-n)) == (sympy.totient(n), sympy.divisors(n))
        assert rs.next_prime(n - 1) == sympy.nextprime(n - 1)


def test_the_edges_and_large_integers():
    assert not any(map(rs.is_prime, [-7, 0, 1, PSEUDOPRIME * (2**521 - 1)]))
    assert not any(map(rs.is_prime_power, [-8, 0, 1, PSEUDOPRIME**2]))
    assert (rs.next_prime(-5), rs.euler_phi(0), rs.is_prime(2**521 - 1)) == (2, 0, True)
    assert rs.factor(7**100 * (2**61 - 1)) == [(7, 100), (2**61 - 1, 1)]
    with pytest.raises(ValueError, match="at least 1"):
        rs.divisors(0)


@pytest.mark.slow
def test_conway_polynomials_above_the_tables_of_galois_and_flint():
    for p, degree in itertools.product([3, 7, 101], [2, 3]):
        assert conway_of_prime_degree(p, degree) == int(galois.conway_poly(p, degree))
    assert rs.GF(65537**2).modulus().list() == [3, 65536, 1]
    a = rs.GF(109987**4).gen()
    assert (a ** (109987**2 + 1)).minpoly() == rs.GF(109987**2).modulus()


@pytest.mark.filterwarnings("ignore:The multiplicative generator")
def test_the_generator_of_an_extension_of_a_named_field():
    F = rs.GF("bn254")
    assert F.multiplicative_generator() == 5
    assert not rs.GF(F.order() ** 2).multiplicative_generator().is_square()


@pytest.mark.parametrize("table", [conway._TABLE, "moved.db"])
def test_conway_polynomials_are_those_of_galois_wherever_its_table_is(monkeypatch, table):
    monkeypatch.setattr(conway, "_TABLE", table)
    for p, degree in [(2, 8), (2, 409), (3, 5), (7, 30), (101, 4)]:
        assert conway.tabulated(p, degree) == int(galois.conway_poly(p, degree))
    assert conway.tabulated(2, 128) is None


def test_xgcd_of_integers_agrees_with_galois():
    for a, b in itertools.product([*range(-12, 13), 2**70, -(3**50)], repeat=2):
        assert rs.xgcd(a, b) == galois.egcd(a, b)
