"""Premises that are not one linear system."""

import pytest

import reencode_sym.all as rs


def solves(c, Q):
    return c.vanishes(Q, c.P)


def shifted(c, Q):
    return Q(c.X, c.Y + 1)


def rows(c, Q):
    return [c.divides(c.Z ** max(c.s - j, 0), row) for j, row in enumerate(Q.y_coefficients())]


def rest(c, Q):
    return c.vanishes(Q, c.P_n[c.k :], c.s)


TRUE = {
    "&": lambda c, Q: c.vanishes(Q, c.P[:1]) & c.vanishes(Q, c.P[1:]),
    "nonzero": lambda c, Q: Q != 0 and solves(c, Q),
    "a branch on the instance": lambda c, Q: c.vanishes(Q, c.P, 2) if c.k > 2 else solves(c, Q),
    "monic": lambda c, Q: [solves(c, Q), Q.leading_coefficient() == 1],
}
UNSOLVED = {
    "and": lambda c, Q: c.vanishes(Q, c.P[:1]) and c.vanishes(Q, c.P[1:]),
    "or": lambda c, Q: c.vanishes(Q, c.P, 2) or solves(c, Q),
    "a way round": lambda c, Q: all(Q(x, y) == 0 for x, y in c.P) or solves(c, Q),
    "multiplicity": lambda c, Q: all(Q.multiplicity(*point) >= 1 for point in c.P),
    "values": lambda c, Q: all(Q(x, y) == 0 for x, y in c.P),
}
FALSE = {
    "rows in one list": (
        lambda c, Q: [*rows(c, Q), rest(c, Q)],
        lambda c, Q: c.vanishes(Q, c.P_reduced, c.s),
    ),
    "multiplicity": (lambda c, Q: Q.multiplicity(*c.P[0]) >= 2, solves),
    "the least solution": (solves, lambda c, Q: Q.degree() >= 3),
    "rows first": (
        lambda c, Q: [rows(c, Q), rest(c, Q)],
        lambda c, Q: c.vanishes(Q, c.P_reduced, c.s),
    ),
    "rows last": (
        lambda c, Q: [rest(c, Q), rows(c, Q)],
        lambda c, Q: c.vanishes(Q, c.P_reduced, c.s),
    ),
}
BIG = {"field": rs.GF(65521), "trials": 30, "n": 4, "s": 2}


@pytest.mark.slow
@pytest.mark.parametrize("name", TRUE)
def test_a_true_claim_holds(name):
    report = rs.verify(rs.Claim.implies(TRUE[name], solves), **BIG)
    assert report.holds, report


@pytest.mark.slow
@pytest.mark.parametrize("name", UNSOLVED)
def test_a_premise_that_branches_is_an_error_with_a_remedy_that_works(name):
    claim = rs.Claim.implies(UNSOLVED[name], solves)
    report = rs.verify(claim, **BIG)
    assert report.verdict == "error"
    assert "joined by & or in a list" in report.error
    assert rs.verify(claim, evidence="symbolic", n=2, k=1, s=1, y_degree=1).proved


@pytest.mark.parametrize("name", FALSE)
def test_a_false_claim_is_refuted(name):
    assert rs.verify(rs.Claim.implies(*FALSE[name]), **BIG).verdict == "refuted"


def test_the_cases_follow_each_side_of_an_or():
    claim = rs.Claim.implies(lambda c, Q: solves(c, shifted(c, Q)) or solves(c, Q), solves)
    assert rs.verify(claim, field=rs.GF(65521), trials=30).verdict == "refuted"


def guarded(c, Q):
    if solves(c, Q * shifted(c, Q) + 1):
        return c.divides(c.G, Q)
    return [True]


@pytest.mark.parametrize(
    "conclusion", [guarded, lambda c, Q: c.n < 100 or c.vanishes(Q, c.P, 5)], ids=["if", "or"]
)
def test_a_conclusion_that_is_gone_round_does_not_hold(conclusion):
    report = rs.verify(rs.Claim.implies(solves, conclusion), **BIG)
    assert report.verdict == "inconclusive"
    assert "ran in none" in report.reason


def test_a_conclusion_holds_if_both_its_branches_run():
    def conclusion(c, Q):
        return c.equal(Q, Q * 1) if c.k > 2 else c.vanishes(Q, c.P[:1])

    assert rs.verify(rs.Claim.implies(solves, conclusion), **BIG).holds


def test_a_product_is_never_said_to_hold():
    report = rs.verify(rs.Claim.implies(lambda c, Q: solves(c, Q * shifted(c, Q)), solves), **BIG)
    assert report.verdict == "refuted" or "not linear" in report.reason


@pytest.mark.slow
@pytest.mark.parametrize(
    "test",
    [
        lambda c: c.s < 7,
        lambda c: c.n < 13,
        lambda c: c.field.order() != 25,
        lambda c: not (2 < c.errors <= (c.n - c.k) // 2),
        lambda c: c.n < max(c.field.order(), 9),
    ],
)
@pytest.mark.parametrize("seed", range(5))
def test_the_defaults_reach_far(test, seed):
    claim = rs.Claim.implies(
        lambda c, Q: c.bounded(Q, [0]), lambda c, Q: test(c), degree_bounds=[0]
    )
    assert rs.verify(claim, seed=seed).verdict == "refuted"
