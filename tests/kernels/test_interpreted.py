"""Small work runs in Python until its kernel is compiled, with the same results."""

import numpy as np
import pytest

import reencode_sym.all as rs
from reencode_sym._kernels import jit, linear, patience
from reencode_sym.fields import domain_of
from tests.cases import LARGE, SMALL, over
from tests.reference import arithmetic, labels, noisy, random_polynomial, terms


@pytest.fixture
def uncompiled(monkeypatch):
    """Act as if no kernel were cached."""
    monkeypatch.setattr(jit, "_would_wait", lambda _, K, __: K.interpreted is not None)
    monkeypatch.setattr(patience, "seconds_left", 1000.0)
    monkeypatch.setattr(patience, "_CALL_SECONDS", 1000.0)
    monkeypatch.setattr(patience, "_CALL_STEPS", 10**9)
    monkeypatch.delenv("REENCODE_SYM_ALWAYS_COMPILE")


@over(SMALL + LARGE[:-2])
def test_algebra_and_decoding(field, uncompiled, rng):
    F, ring = arithmetic(field), rs.PolynomialRing(field)
    P, Q = (random_polynomial(rng, ring, 3, 2) + ring.gens()[1] ** 3 for _ in range(2))
    assert terms(P * Q) == F.times(terms(P), terms(Q))
    assert (P * Q).gcd(P * (Q + 1)) == P / P.lc()
    assert (P * Q).resultant(P, ring.gens()[1]) == 0
    assert (P * Q).factor().expand() == P * Q
    assert (P * (ring.gens()[1] - 1) ** 2).multiplicity(1, 1) >= 2
    if field.order() > 6:
        code = rs.ReedSolomonCode(field, 6, 2)
        sent, word = noisy(rng, code, 2)
        word = field.from_labels(word)
        assert labels(rs.WelchBerlekamp(code).decode_to_code(word)) == sent
        for method in ("Guruswami-Sudan", "error search"):
            lists = rs.ListDecoder(code, 3, method=method).decode_many([word] * 2).codewords
            assert sent in labels(lists[1])
    assert patience.seconds_left > 0


@over([(2,), (9, 10), (13,)])
def test_the_verifier_and_the_invariants(field, uncompiled):
    assert rs.verify_prop_remove_zeros(field=field, trials=20).holds
    code = rs.HammingCode(field, 2)
    assert (code.minimum_distance(), code.covering_radius()) == (3, 1)
    assert code.dual_code().weight_distribution()[field.order()] == field.order() ** 2 - 1
    assert patience.seconds_left > 0


@pytest.mark.parametrize("limit", ["_CALL_SECONDS", "_CALL_STEPS"])
def test_a_call_that_takes_too_long_starts_again_compiled(uncompiled, monkeypatch, limit):
    domain = domain_of(rs.GF(13))
    matrix = domain.random(np.random.default_rng(0), (9, 14))
    expected = linear.echelon_form(domain.K, matrix)[0]
    monkeypatch.setattr(patience, limit, -1)
    assert (linear.echelon_form(domain.K, matrix)[0] == expected).all()
    assert patience.seconds_left == 0


def test_a_first_look_with_no_cache_compiles_nothing(python, tmp_path):
    script = """if True:
        from reencode_sym.all import *
        X, Y = GF(8)["X, Y"].gens()
        print(((X + Y) * (X * Y + 1)).factor(), verify_prop_remove_zeros(trials=20).holds)
    """
    done = python("-c", script, NUMBA_CACHE_DIR=str(tmp_path), REENCODE_SYM_ALWAYS_COMPILE="0")
    assert (done.stdout.split()[-1], done.stderr) == ("True", "")
