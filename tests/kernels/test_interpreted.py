"""Small work runs in Python until its kernel is compiled, with the same results."""

from functools import partial
from pathlib import Path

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
    account = patience.Account(compile=None, file=None)
    monkeypatch.setattr(jit, "_postponed", lambda _, K, __: K.interpreted and account)
    monkeypatch.setattr(patience, "_charged", set())
    monkeypatch.setattr(patience, "seconds_left", 1000.0)
    monkeypatch.setattr(patience, "_CALL_SECONDS", 1000.0)
    monkeypatch.setattr(patience, "_CALL_STEPS", 10**9)
    monkeypatch.delenv("REENCODE_SYM_ALWAYS_COMPILE")


@pytest.mark.slow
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


@pytest.mark.slow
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


REPEATED = """if True:
    import sys
    from reencode_sym.all import *
    from reencode_sym._kernels import patience
    patience._WORTH_COMPILING = patience._WORTH_LEAVING = 1e-9
    print(matrix(GF(13), [[1, 2], [2, 4]]).rank(), patience.seconds_left < 20, file=sys.stderr)
"""


def test_work_in_python_is_compiled_for_another_process(python, tmp_path):
    settings = {"NUMBA_CACHE_DIR": str(tmp_path), "REENCODE_SYM_ALWAYS_COMPILE": "0"}
    stopped = python("-c", REPEATED + "raise KeyboardInterrupt", check=False, **settings)
    assert "KeyboardInterrupt" in stopped.stderr
    assert not list(tmp_path.rglob("*.nbc"))
    answer, notice = python("-c", REPEATED, **settings).stderr.splitlines()
    assert answer == "1 True"
    assert "the work is done; compiling" in notice
    assert python("-c", REPEATED, **settings).stderr == "1 False\n"


@pytest.fixture
def accounts(monkeypatch, tmp_path):
    """Return a function that charges kernels so many seconds, ends, and names those compiled."""

    def end(seconds, compile=Path.touch):
        files = {each: tmp_path / str(each) for each in seconds}
        charged = {patience.Account(partial(compile, f), f, each) for each, f in files.items()}
        monkeypatch.setattr(patience, "_charged", charged)
        patience._fill_cache()
        return sorted(each for each, file in files.items() if file.exists())

    monkeypatch.setattr(patience, "_must_end", lambda: False)
    return end


def test_the_end_compiles_only_what_is_worth_it(accounts):
    assert accounts([0.3, 0.4, 0.2]) == []
    assert accounts([0.7, 0.01, 0.6, 0.1, 0.09]) == [0.1, 0.6, 0.7]


def test_the_end_gives_way_to_an_interrupt_and_to_a_full_disk(accounts):
    def interrupted(file):
        file.touch()
        raise KeyboardInterrupt

    tried = []
    assert accounts([2, 3], interrupted) == [3]
    assert (accounts([4, 5], tried.append), len(tried)) == ([], 1)
