"""Indeterminates answer only what is so in every field, whoever asks."""

import pytest

import reencode_sym.all as rs
from reencode_sym.all import conjecture, latex, matrix, vector
from reencode_sym.verification.conjectures import conjecture_run

FALSE = {
    "an unbound method": lambda f, g, x, R: list(map(rs.Polynomial.degree, [f])) == [2],
    "a key": lambda f, g, x, R: max(f, f * R.gen(), key=rs.Polynomial.degree) is not f,
    "the data": lambda f, g, x, R: len(f.data) > 0,
    "the terms": lambda f, g, x, R: len(f.terms) == 3,
    "a sign": lambda f, g, x, R: (-R.gen()).terms != R.gen().terms,
    "a vector": lambda f, g, x, R: vector([f]) != 0,
    "a weight": lambda f, g, x, R: vector([f, g]).hamming_weight() == 2,
    "a rank": lambda f, g, x, R: matrix(R, [[x, 1], [1, 1]]).rank() == 2,
    "symmetry": lambda f, g, x, R: not matrix([[f, g], [1, f]]).is_symmetric(),
    "latex": lambda f, g, x, R: latex(f) != "0",
    "text": lambda f, g, x, R: str([x]) != "[0]",
    "the characteristic": lambda f, g, x, R: f.parent().characteristic() != 2,
    "the field": lambda f, g, x, R: R.base_ring() != rs.GF(2),
    "an integer": lambda f, g, x, R: (2 * R.gen()).degree() == 1,
    "a variable": lambda f, g, x, R: _fails(lambda: (x * R.gen(1))(0)),
    "a division": lambda f, g, x, R: not _fails(lambda: f // g),
}
TRUE = {
    "a list": lambda f, g, x, R: R([x, 1]) == R.gen() + x,
    "text": lambda f, g, x, R: R("(X - Y)^2") == (R.gen() - R.gen(1)) ** 2,
    "a value": lambda f, g, x, R: f % (R.gen() - x) == f(x),
    "a substitution": lambda f, g, x, R: (f * R.gen(1) + g)(R.gen(), f) == f * f + g,
    "a root": lambda f, g, x, R: (R.gen() - x).divides(f - f(x)),
    "a certain degree": lambda f, g, x, R: (f - R.gen() ** 3).degree(R.gen()) == 3,
    "a shift": lambda f, g, x, R: (f >> 1) * R.gen() + f[0] == f,
    "a derivative": lambda f, g, x, R: f.derivative(2) == 2 * f.hasse(2),
    "a product": lambda f, g, x, R: vector([f, g]) * vector([g, -f]) == 0,
}


def _fails(compute):
    try:
        compute()
    except (TypeError, ZeroDivisionError):
        return True
    return False


def stated(relation):
    return conjecture(
        lambda draw: relation(draw.polynomial(2), draw.polynomial(2), draw.element(), draw.ring)
    )


@pytest.mark.parametrize("name", FALSE)
def test_what_depends_on_the_values_is_undecided(name, monkeypatch):
    monkeypatch.setattr(conjecture_run, "_CROSS_CHECKS", 0)
    assert rs.verify(stated(FALSE[name])).verdict == "refuted"
    assert rs.verify(stated(FALSE[name]), evidence="symbolic").verdict == "inconclusive"


@pytest.mark.parametrize("field", [None, rs.GF(9)])
@pytest.mark.parametrize("name", TRUE)
def test_identities_hold(name, field):
    assert rs.verify(stated(TRUE[name]), evidence="symbolic", field=field).holds


def test_a_statement_that_tells_indeterminates_apart_is_tried_in_a_field():
    statement = stated(lambda f, g, x, R: not isinstance(x, rs.FieldElement))
    assert rs.verify(statement, evidence="symbolic").verdict == "refuted"
