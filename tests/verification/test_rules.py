"""The rules by which cases fork, against brute force; and a break in each rule, which must show."""

import inspect
import itertools
import math
import random
import sys
import textwrap

import pytest

import reencode_sym.all as rs
from reencode_sym.verification.cases import algebra, case, context, path, points, polynomials
from reencode_sym.verification.conjectures import conjecture_run
from reencode_sym.verification.engine import by_cases

FIELDS = [rs.GF(q) for q in (2, 3, 4, 5)]


def value(f, F, point):
    terms = (math.prod(map(pow, point, map(int, u)), start=F(int(c))) for u, c in f.terms())
    return sum(terms, F(0))


def contains(part, F, point):
    p, equations = F.characteristic(), (*part.solved, *part.chain)
    if part.p not in (0, p) or p in part.excluded:
        return False
    on = not any(value(equation.form, F, point) for equation in equations)
    return on and all(value(g, F, point) for g in part.forms)


def check_splits(seed):
    """Each point lies in exactly one part, and the answers there are right."""
    rng, root = random.Random(seed), case.Case.first(algebra.Algebra(math.inf), 0, [])
    x, y = root.ring.gens()[:2]
    monomials = [x**0, x, y, x * y, x * x, y * y, x * y * y, x**3 * y**2]
    forms = [
        rng.choice([1, 1, 2, 6])
        * sum(rng.choice([1, -1, 2, 3]) * u for u in rng.sample(monomials, 3))
        for _ in range(3)
    ]
    leaves = [(root, [])]
    for f in forms:
        leaves = [(part, [*old, zero]) for whole, old in leaves for part, zero in whole.split(f)]
    for F in FIELDS:
        for point in itertools.product(F, repeat=2):
            found = [(part, answers) for part, answers in leaves if contains(part, F, point)]
            assert [answers for _, answers in found] == [[not value(f, F, point) for f in forms]]
            assert not found[0][0].is_empty()


@pytest.mark.parametrize("seed", range(40))
def test_a_split_is_a_partition(seed):
    check_splits(seed)


def false_where_a_leading_coefficient_is_zero(draw):
    a, b, c, d = draw.elements(4)
    return not (a * b + c * d == 0 and a == b == c == d == 0)


def false_in_one_characteristic(draw):
    return draw.X * 2 * 1009 != 0 or draw.X * 2 == 0


def false_on_the_second_factor(draw):
    a = draw.element()
    return (a - 1000) * (a - 100_000) != 0 or a == 1000


def false_for_the_last_integer(draw):
    return draw.integer(0, 3) * draw.integer(0, 3) < 9


def false_only_with_a_root(draw):
    a, b = draw.element(nonzero=True), draw.element()
    return a * a + b * b != 0 or a + b == 0


def false_for_a_low_degree(draw):
    f = draw.polynomial(2, nonzero=True)
    return (f * f).degree() > 0


def false_with_a_root_in_the_field(draw):
    a = draw.element()
    return a**3 != 2 or a == 0


def true_after_a_substitution(draw):
    a, b, c = draw.element(nonzero=True), draw.element(nonzero=True), draw.element(nonzero=True)
    ratio = a / b + b**2 / c**3
    draw.assume(a * c == b * b + c * c * b + 1)
    return ratio * b * c**3 == a * c**3 + b**3


def true_after_a_substitution_below(draw):
    a, b, c = draw.element(nonzero=True), draw.element(nonzero=True), draw.element(nonzero=True)
    ratio = 1 / c
    draw.assume(a * a * c == b * b)
    return ratio * b * b == a * a


def true_but_for_an_empty_case(draw):
    a, b = draw.element(), draw.element()
    draw.assume(a * a == 3 and b * b == 3)
    return a == b or a == -b


def true_but_for_zero(draw):
    f = draw.polynomial(2, nonzero=True)
    return f * 0 == 0 and (f * f).degree() >= 0


def true_of_a_remainder(draw):
    f, g = draw.polynomial(2, 1), draw.polynomial(1, 1, nonzero=True)
    q, r = divmod(f, g)
    return q * g + r == f and r.degree(draw.Y) <= 1


def check_statements(monkeypatch):
    monkeypatch.setattr(conjecture_run, "_CROSS_CHECKS", 0)
    monkeypatch.setattr(by_cases.Exploration, "_is_cross_checked", lambda self: False)
    for name, function in list(globals().items()):
        if name.startswith(("true", "false")):
            field = rs.GF(11) if name.endswith("field") else None
            report = rs.verify(
                rs.conjecture(function), evidence="symbolic", field=field, max_work=2e6
            )
            assert report.verdict == ("holds" if name[0] == "t" else "refuted"), report


def test_the_statements_are_decided(monkeypatch):
    check_statements(monkeypatch)


Case, Path, Unknowns = case.Case, path.Path, context.Unknowns
BREAKS = {
    "a dropped fork": (Case, "split", "self._on_any(factors)", "self._on_any(factors[:1])"),
    "a dropped answer": (path.Queue, "__iter__", "self.add(rank", "max(0, 0) and self.add(rank"),
    "a dropped integer": (Path, "choose", "in range(count)", "in range(count - 1)"),
    "a forgotten leading coefficient": (
        Case,
        "on_zeros",
        "yield from self.where_zero(equation.initial, equation.tail)",
        "",
    ),
    "a forgotten tail": (
        Case,
        "on_zeros",
        "(equation.initial, equation.tail)",
        "(equation.initial)",
    ),
    "a leading coefficient that may be 0": (Case, "on_zeros", "[equation.initial]", "[]"),
    "a forgotten prime": (algebra.Algebra, "primes", "sorted(primes)", "sorted(primes)[:1]"),
    "earlier factors that may be 0": (Case, "_on_any", "factors[:i]", "[]"),
    "a generic case with no condition": (Case, "split", "self._without(factors)", "self"),
    "a chain lost with the prime": (Case, "in_characteristic", "reversed(self.chain)", "[]"),
    "inequations lost with the prime": (Case, "in_characteristic", "(self.forms)", "([])"),
    "a displaced equation that is lost": (Case, "with_equation", "reversed(displaced)", "[]"),
    "inequations not checked again": (Case, "with_equation", "key not in kept", "False"),
    "a sign in a remainder": (Case, "remainder", ") - product(high", ") + product(high"),
    "a case that is called empty": (Case, "is_empty", "return not h", "return True"),
    "an empty case that is missed": (Case, "is_empty", "return not h", "return False"),
    "a field that is not searched": (points, "has_none", "next(points, None) is None", "True"),
    "a substitution that loses a factor": (Unknowns, "current", "range(j - i)", "range(0)"),
    "its other factor": (Unknowns, "current", "range(i - j)", "range(0)"),
    "a test that stays formal": (Unknowns, "formally", "path.formal = outer", "pass"),
    "some for all": (Path, "_prune", "not any(map(", "not all(map("),
    "a degree that is only a bound": (polynomials.Unsettled, "_descending", " if terms[u]", ""),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", BREAKS)
def test_a_break_is_caught(name, monkeypatch):
    owner, attribute, old, new = BREAKS[name]
    function = getattr(owner, attribute)
    source = textwrap.dedent(inspect.getsource(function))
    assert source.count(old) == 1
    names = {}
    module = vars(sys.modules[function.__module__])
    exec("from __future__ import annotations\n" + source.replace(old, new), module, names)
    monkeypatch.setattr(owner, attribute, names[attribute])
    with pytest.raises(AssertionError):  # noqa: PT012
        for seed in range(8):
            check_splits(seed)
        check_statements(monkeypatch)
