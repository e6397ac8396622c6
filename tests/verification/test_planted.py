"""Wrong variants of the claims. The default settings must refute each, whatever the seed."""

import math

import pytest

import reencode_sym.all as rs


def rebuild(c, Q, change):
    return sum((change(j, row) * c.Y**j for j, row in enumerate(Q.y_coefficients())), c.ring(0))


def solves(c, Q):
    return c.vanishes(Q, c.P, c.s)


def zero_removal(exponent=lambda c, j: c.s - j, reduced=lambda c: c.P_reduced):
    return rs.Claim.iff(
        lambda c, R: c.vanishes(R, reduced(c), c.s),
        lambda c, R: c.vanishes(
            rebuild(c, R, lambda j, row: row * c.Z ** max(exponent(c, j), 0)), c.P_n, c.s
        ),
        given=lambda c: c.y_degree <= c.s,
    )


def divisibility(derivative=lambda c, Q, b: Q.hasse(0, b), exponent=lambda c, b: c.s - b):
    return rs.Claim.iff(
        solves,
        lambda c, Q: [
            c.divides(c.G ** exponent(c, b), derivative(c, Q, b)(c.X, c.L)) for b in range(c.s)
        ],
    )


def translation(shift=lambda c: c.L_k, s=lambda c: c.s):
    return rs.Claim.iff(solves, lambda c, Q: c.vanishes(Q(c.X, c.Y + shift(c)), c.P_n, s(c)))


def lift(sign=-1, slack=0, spare=0):
    def bounds(c):
        top = c.n - (c.n - c.k) // 2 - c.k - 1 + spare
        return [top, top + 1]

    def conclusion(c, S):
        Q = rebuild(c, S, lambda j, row: row * c.Z ** (1 - j))(c.X, c.Y + sign * c.L_k)
        top = c.n - (c.n - c.k) // 2 - 1 + slack
        return c.vanishes(Q, c.P) & c.bounded(Q, [top, top - c.k + 1])

    return rs.Claim.implies(
        lambda c, S: c.vanishes(S, c.P_reduced), conclusion, degree_bounds=bounds
    )


def without_binomials(c, Q, b):
    return sum((row * c.Y**j for j, row in enumerate(Q.y_coefficients()[b:])), c.ring(0))


PLANTED = {
    "exponent s - j - 1": zero_removal(lambda c, j: c.s - j - 1),
    "exponent s - j + 1 for j > 0": zero_removal(lambda c, j: c.s - j + (j > 0)),
    "r not divided by Z": zero_removal(reduced=lambda c: c.P_n[c.k :]),
    "a reduced point lost": zero_removal(reduced=lambda c: c.P_reduced[1:]),
    "a lost binomial": divisibility(without_binomials),
    "ordinary derivatives": divisibility(lambda c, Q, b: math.factorial(b) * Q.hasse(0, b)),
    "exponent s for every b": divisibility(exponent=lambda c, b: c.s),
    "one direction only": rs.Claim.iff(solves, lambda c, Q: c.divides(c.G**c.s, Q(c.X, c.L))),
    "translation by -L_k": translation(lambda c: -c.L_k),
    "translation by L": translation(lambda c: c.L),
    "multiplicity s - 1": translation(s=lambda c: c.s - 1),
    "the sign of the lift": lift(sign=1),
    "the bound on Q off by one": lift(slack=-1),
    "the bound on S off by one": lift(spare=1),
}


@pytest.mark.parametrize("claim", [zero_removal(), divisibility(), translation(), lift()])
def test_the_claims_hold_before_the_planting(claim):
    assert rs.verify(claim, trials=60).holds


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("name", PLANTED)
def test_each_is_refuted(name, seed):
    report = rs.verify(PLANTED[name], seed=seed)
    assert report.verdict == "refuted"
    assert rs.verify(PLANTED[name], replay=report.counterexample).verdict == "refuted"
