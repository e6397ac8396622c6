"""The tests for normal forms, with SageMath's options, against their definitions."""

import itertools
import random

import pytest

from reencode_sym.all import GF, matrix

FLAGS = list(itertools.product([True, False], repeat=3))


def samples(q):
    rng, R = random.Random(q), GF(q)["x"]
    x = R.gen()
    for _ in range(120):
        height, width = rng.randint(1, 3), rng.randint(1, 3)
        pool = [0, 0, 0, 0, 1, x, x + 1, x**2, -x]
        yield matrix(R, height, width, [R(rng.choice(pool)) for _ in range(height * width)])


def is_echelon(lines, pick, zeros):
    pivots = [pick(j for j, f in enumerate(line) if f) for line in lines if any(line)]
    if not all(map(any, lines[: len(pivots)])) or (len(pivots) < len(lines) and not zeros):
        return False
    return pivots == sorted(set(pivots)) and all(
        lines[i][j].is_monic()
        and all(line[j].degree() < lines[i][j].degree() for line in lines[:i] + lines[i + 1 :])
        for i, j in enumerate(pivots)
    )


@pytest.mark.parametrize("q", [3, 4])
def test_hermite(q):
    for M, (by_rows, lower, zeros) in itertools.product(samples(q), FLAGS):
        lines = M.rows() if by_rows else M.columns()
        pick = (max if lower else min) if by_rows else (min if lower else max)
        assert M.is_hermite(by_rows, lower, zeros) == is_echelon(lines, pick, zeros)


@pytest.mark.parametrize("q", [3, 4])
def test_popov(q):
    for M in samples(q):
        P, full = M.popov_form(), all(map(any, M.rows()))
        assert M.is_popov() == (M == P) == M.T.is_popov(None, False)
        assert M.is_popov(up_to_permutation=True) == (sorted(M.rows()) == sorted(P.rows()))
        for test in (M.is_popov, M.is_weak_popov, M.is_reduced):
            assert test(include_zero_vectors=False) == (test() and full)
        short, U = M.popov_form(transformation=True, include_zero_vectors=False)
        assert (short, U * M) == (P[: M.rank(), :], P)
        assert M.hermite_form(row_wise=False).is_hermite(row_wise=False, lower_echelon=True)


def test_an_option_whose_place_differs_from_sagemaths_needs_its_name():
    with pytest.raises(TypeError):
        matrix(GF(3)["x"], [[1]]).is_weak_popov(None, False)
