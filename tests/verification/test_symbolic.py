"""A proof by cases, as a user sees it."""

import contextlib
import functools
import pickle

import pytest

import reencode_sym.all as rs
from reencode_sym.all import conjecture, latex, matrix, vector
from reencode_sym.verification.conjectures import conjecture_run
from reencode_sym.verification.engine import by_cases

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
    "a set": lambda f, g, x, R: x not in {0, 1},
    "a set of fields": lambda f, g, x, R: R.base_ring() not in {rs.GF(2)},
    "the ring": lambda f, g, x, R: rs.GF(2)["X, Y"] != R,
    "a label": lambda f, g, x, R: x.to_integer() != 3,
    "an order": lambda f, g, x, R: x < 1 or x > 1,
    "a set of primes": lambda f, g, x, R: R.characteristic() not in {3, 5},
    "a prime": lambda f, g, x, R: 35 % R.characteristic() != 0,
    "a parity": lambda f, g, x, R: R.characteristic() % 2 == 1,
    "a Frobenius map": lambda f, g, x, R: x.frobenius() == x,
    "a square": lambda f, g, x, R: x.is_square(),
    "a step too large, caught": lambda f, g, x, R: _hidden(lambda: x**130 != f(x)),
    "an error caught": lambda f, g, x, R: _fails(lambda: hash(R.characteristic())) or x != 0,
    "a root that is rare": lambda f, g, x, R: not f or len(f.roots()) < 2,
    "a refusal that is caught": lambda f, g, x, R: _hidden(lambda: len(f.factor()) < 2 if f else 1),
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


def _hidden(compute):
    with contextlib.suppress(BaseException):
        return bool(compute())
    return True


def stated(relation):
    return conjecture(
        lambda draw: relation(draw.polynomial(2), draw.polynomial(2), draw.element(), draw.ring)
    )


@pytest.mark.slow
@pytest.mark.parametrize("name", FALSE)
def test_what_depends_on_the_values_is_not_proved(name, monkeypatch):
    assert rs.verify(stated(FALSE[name])).verdict == "refuted"
    monkeypatch.setattr(conjecture_run, "_CROSS_CHECKS", 0)
    monkeypatch.setattr(by_cases.Exploration, "_try_points", lambda *_, **__: True)
    assert rs.verify(stated(FALSE[name]), evidence="symbolic").verdict == "inconclusive"


@pytest.mark.slow
@pytest.mark.parametrize("field", [None, rs.GF(9)])
@pytest.mark.parametrize("name", TRUE)
def test_identities_hold(name, field):
    assert rs.verify(stated(TRUE[name]), evidence="symbolic", field=field).proved


def test_a_statement_that_tells_indeterminates_apart_is_tried_in_a_field():
    statement = stated(lambda f, g, x, R: not isinstance(x, rs.FieldElement))
    assert rs.verify(statement, evidence="symbolic").verdict == "refuted"


def proved_rank_and_nullity(draw):
    M = draw.matrix(2, 3)
    return M.rank() + M.right_kernel().dimension() == 3


def proved_determinants_multiply(draw):
    A, B = draw.matrix(3, 3), draw.matrix(3, 3)
    return (A * B).det() == A.det() * B.det()


def proved_a_vector_of_no_weight(draw):
    v = draw.vector(3)
    return (v.hamming_weight() == 0) == (v == 0)


def proved_bezout(draw):
    f, g = draw.polynomial(2), draw.polynomial(2, nonzero=True)
    d, u, v = f.xgcd(g)
    return u * f + v * g == d == f.gcd(g) and d.divides(f)


def proved_a_common_factor_in_two_variables(draw):
    a, b = draw.elements(2)
    h = draw.Y - a * draw.X
    return h.divides((h * (draw.Y + b)).gcd(h * (draw.X + draw.Y)))


def proved_dimensions_of_a_dual(draw):
    code = draw.linear_code(3, draw.integer(1, 2))
    return code.dual_code().dual_code() == code and code.dual_code().k == 3 - code.k


def proved_singleton(draw):
    code = draw.code(n=4, k=2)
    return code.encode(draw.polynomial(1, nonzero=True)).hamming_weight() >= 3


def proved_an_error_is_seen(draw):
    code = draw.code(n=4, k=2)
    return draw.word(code, draw.choice([1, 2]))[1] not in code


def proved_an_error_in_any_code(draw):
    code = draw.linear_code(3, 2)
    message, word = draw.word(code, 1)
    return (word - code.encode(message)).hamming_weight() == 1


def proved_an_error_in_an_interleaved_code(draw):
    code = draw.interleaved_code(2, n=3, k=1)
    return draw.word(code, 1)[1] not in code


def proved_an_error_in_a_multiplicity_code(draw):
    code = draw.multiplicity_code(2, n=2, k=2)
    return draw.word(code, 1)[1] not in code


def proved_sudan(draw):
    code = draw.code(n=4, k=1)
    f, word = draw.word(code, 2)
    Q = draw.solution(lambda Q: [Q(x, y) for x, y in zip(code.support, word, strict=True)], 1, 2)
    return Q(draw.X, f) == 0


def proved_the_lift_of_a_reduced_solution(draw):
    points = list(zip(draw.elements(3, distinct=True), draw.elements(3), strict=True))
    reduction = rs.reencode(problem := rs.InterpolationProblem(draw.field, points, 1, [2, 1]))
    return problem.is_solution(reduction.lift(draw.solution(reduction.problem)))


def proved_koetter_finds_a_solution(draw):
    points = list(zip(draw.elements(2, distinct=True), draw.elements(2), strict=True))
    problem = rs.InterpolationProblem(draw.field, points, 1, [1, 0])
    return problem.is_solution(rs.koetter(problem))


def proved_the_order_falls_in_a_good_characteristic(draw):
    f, a = draw.polynomial(3, nonzero=True), draw.element()
    draw.assume((m := f.multiplicity(a)) % draw.field.characteristic() != 0)
    return f.hasse(1).multiplicity(a) == m - 1


def proved_three_variables(draw):
    f, g = (draw.polynomial(1, 0, others=[1]) for _ in range(2))
    return (f * g).hasse(0, 0, 1) == f.hasse(0, 0, 1) * g + f * g.hasse(0, 0, 1)


def proved_the_syndrome_is_that_of_the_error(draw):
    code = draw.code(n=4, k=2)
    f, word = draw.word(code, 1)
    return code.syndrome(word) == code.syndrome(word - code.encode(f))


def proved_the_decoder_corrects_an_error(draw):
    code = draw.code(n=4, k=2)
    f, word = draw.word(code, 1)
    return rs.WelchBerlekamp(code).decode_to_message(word) == f


def proved_the_dual_of_a_dual(draw):
    code = draw.code(n=4, k=2)
    return code.dual_code().dual_code() == code and code.dual_code().minimum_distance() == 3


def proved_only_a_singular_matrix_has_no_inverse(draw):
    M = draw.matrix(2, 2)
    try:
        return M.inverse() * M == 1
    except ZeroDivisionError:
        return M.rank() < 2


def proved_resultants_multiply(draw):
    f, g, h = (draw.ring("X^2") + draw.polynomial(1) for _ in range(3))
    return (f * g).resultant(h) == f.resultant(h) * g.resultant(h)


def proved_few_roots(draw):
    f = draw.polynomial(2, nonzero=True)
    return sum(m for _, m in f.roots()) <= f.degree() and not any(map(f, f.roots(False)))


def proved_the_roots_of_a_product(draw):
    xs = draw.elements(2, distinct=True)
    return sorted(draw.ring.vanishing(xs).roots(multiplicities=False)) == sorted(xs)


def proved_only_zero_has_no_inverse(draw):
    x = draw.element()
    try:
        return x * (1 / x) == 1
    except ZeroDivisionError:
        return x == 0


@pytest.mark.slow
@pytest.mark.parametrize("field", [None, rs.GF(8), rs.GF(2**61 - 1)])
@pytest.mark.parametrize("name", [name for name in globals() if name.startswith("proved")])
def test_each_draw_is_in_a_proof(name, field):
    report = rs.verify(conjecture(globals()[name]), evidence="symbolic", field=field)
    assert report.proved, report


def test_the_constants_of_a_fixed_field():
    F = rs.GF(16)
    a = F.gen()
    claim = conjecture(lambda draw: (x := draw.element()) * a**4 == x * a + x, field=F)
    assert rs.verify(claim, evidence="symbolic").proved
    rare = conjecture(lambda draw: draw.element() * rs.GF(2**32).gen() ** 5 != 1)
    report = rs.verify(rare, field=rs.GF(2**32), trials=100)
    assert list(report.counterexample.values.values()) == [rs.GF(2**32).gen() ** -5]


def test_a_proof_over_one_field_uses_that_it_lacks_a_root():
    claim = conjecture(lambda draw: draw.element() ** 2 != -1)
    assert rs.verify(claim, evidence="symbolic", field=rs.GF(2**61 - 1)).proved
    assert rs.verify(claim, evidence="symbolic", field=rs.GF(9)).verdict == "refuted"


@conjecture(field=rs.GF(2**61 - 1), trials=100)
def smooth(draw):
    a, b = draw.element(nonzero=True), draw.element(nonzero=True)
    return (draw.X**3 + a * draw.X + b).is_squarefree()


@pytest.mark.slow
@pytest.mark.parametrize("evidence", ["random", "symbolic"])
def test_a_failure_names_its_condition_and_is_saved(evidence, tmp_path):
    report = rs.verify(smooth, evidence=evidence)
    assert "4*a^3 + 27*b^2 = 0" in report.condition.conditions
    assert "4*a^3 + 27*b^2 = 0" in str(report)
    assert "$4 a^{3} + 27 b^{2} = 0$" in report.latex()
    a, b = report.counterexample.values.values()
    assert 4 * a**3 + 27 * b**2 == 0
    report.counterexample.save(tmp_path / "found.json")
    again = rs.Counterexample.load(tmp_path / "found.json")
    assert rs.verify(smooth, replay=again).verdict == "refuted"
    assert pickle.loads(pickle.dumps(report)) == report


@pytest.mark.parametrize(
    "false",
    [
        lambda a, b, X: (a + 2**31 * b + 1234567) * (a + b + 7654321) != 0,
        lambda a, b, X: a * b + a not in {123456789, 987654321},
        lambda a, b, X: 1234567 not in (X**2 + a * X + b).roots(multiplicities=False),
        lambda a, b, X: sorted([a + b, a - b]) != [1234567, 7654321],
    ],
)
def test_a_rare_witness_is_found_by_default(false):
    claim = conjecture(lambda draw: false(draw.element(), draw.element(), draw.X))
    assert rs.verify(claim, field=rs.GF("goldilocks"), trials=200).verdict == "refuted"


def test_exhaustive_evidence_proves_only_what_it_covers():
    claim = rs.Claim.always(lambda c: sum(x for x, _ in c.P) != 0)
    report = rs.verify(claim, evidence="exhaustive", field=rs.GF(5), n=2, k=1, s=1, y_degree=1)
    assert (report.holds, report.proved) == (True, False)
    seldom = conjecture(lambda draw: draw.integer(0, 900) != 777 or (x := draw.element()) == x * x)
    with pytest.raises(ValueError, match="needs field="):
        rs.verify(seldom, evidence="exhaustive")


def test_a_cache_does_not_mix_unknowns_with_elements():
    ring = functools.cache(lambda F: F["t"])
    claim = conjecture(lambda draw: ring(draw.field).gen()(a := draw.element()) == a)
    assert "or a cache" in rs.verify(claim, field=rs.GF(7), evidence="symbolic").reason
    assert rs.verify(claim, field=rs.GF(7), trials=20).holds


def test_a_generator_with_the_name_of_a_variable():
    claim = conjecture(lambda draw: (x := draw.element()) * x != -1 or x**4 == 1)
    assert rs.verify(claim, field=rs.GF(9, "x"), evidence="symbolic").proved


def test_too_many_unknowns_are_refused():
    claim = conjecture(lambda draw: (v := draw.vector(600)) + v == 2 * v)
    assert "more than 512 unknowns" in rs.verify(claim, evidence="symbolic").reason


def test_a_rare_characteristic_is_found_by_default():
    claim = conjecture(lambda draw: draw.X * 1009 != 0)
    report = rs.verify(claim, trials=50)
    assert report.condition.conditions == "characteristic 1009"
    assert report.counterexample.field is rs.GF(1009)


def test_only_a_proof_is_called_one():
    claim = conjecture(proved_rank_and_nullity)
    tested, proved = rs.verify(claim, trials=50), rs.verify(claim, evidence="symbolic")
    assert (tested.holds, tested.proved, proved.proved) == (True, False, True)
    assert "no proof" in str(tested).splitlines()[0]
    assert "is proved" in str(proved).splitlines()[0]
    assert rs.verify(claim, evidence="exhaustive", field=rs.GF(2)).proved
    assert len(proved.cases) == proved.case_count == proved.trials
    assert "true: M[0,0] != 0, M[0,0]*M[1,1] - M[0,1]*M[1,0] != 0" in str(proved)
    assert r"\item true: $M_{0,0} \ne 0$" in proved.latex()


def test_the_limit_of_work():
    claim = conjecture(lambda draw: draw.matrix(4, 4).rank() <= 4)
    report = rs.verify(claim, evidence="symbolic", max_work=50_000)
    assert (report.verdict, report.proved) == ("inconclusive", False)
    assert f"after {report.case_count} cases that were true" in report.reason
    with pytest.raises(ValueError, match="max_work must be"):
        rs.verify(claim, max_work=-1)


def test_a_statement_cannot_catch_the_end_of_its_work():
    claim = conjecture(lambda draw: _hidden(lambda: draw.matrix(5, 5).det() ** 3 != 7))
    assert not rs.verify(claim, evidence="symbolic", max_work=2000).holds


def test_what_cannot_be_symbolic_is_named_and_can_still_be_refuted():
    def few_factors(draw):
        return len(draw.polynomial(2, nonzero=True).factor()) <= 2

    def simple_roots(draw):
        a, b = draw.elements(2)
        draw.assume(a * a == 4 * b * 123456789)
        return a == 0 or len((draw.X**2 + a * draw.X + 123456789 * b).factor()) != 1

    reason = rs.verify(conjecture(few_factors), evidence="symbolic").reason
    assert "`return len(draw.polynomial(2, nonzero=True).factor()) <= 2`: factor cannot" in reason
    report = rs.verify(conjecture(simple_roots), evidence="symbolic", field=rs.GF(2**61 - 1))
    assert report.verdict == "refuted"


def test_a_statement_with_a_memory_is_not_proved():
    kept, calls = [], []

    def keeps(draw):
        kept.append(x := draw.element())
        return x != 0 or not x.parent().ground.is_unknown or kept[0] + 1 != 1

    def counts(draw):
        calls.append(None)
        return draw.element() != len(calls) or True

    assert "earlier run" in rs.verify(conjecture(keeps), evidence="symbolic").reason
    assert "same way twice" in rs.verify(conjecture(counts), evidence="symbolic").reason
    with pytest.raises(TypeError, match="no meaning outside"):
        kept[0] + kept[0]


def test_ctrl_c_stops_a_proof_that_shows_its_progress(capsys):
    calls = iter(range(3))

    def interrupted(draw):
        if next(calls, None) is None:
            raise KeyboardInterrupt
        return draw.matrix(3, 3).rank() < 4

    with pytest.raises(KeyboardInterrupt):
        rs.verify(conjecture(interrupted), evidence="symbolic", progress=True)
    assert "interrupted" in capsys.readouterr().err


def solves(c, Q):
    return c.vanishes(Q, c.P, c.s)


def divisible(c, Q):
    return c.divides(c.G**c.s, Q(c.X, c.L))


@pytest.mark.slow
def test_a_claim_is_proved_only_at_sizes_that_are_covered():
    half, both = rs.Claim.implies(solves, divisible), rs.Claim.iff(solves, divisible)
    symbolic = functools.partial(rs.verify, evidence="symbolic", y_degree=1)
    assert symbolic(half, n=2, s=2).proved
    assert symbolic(both, n=2, s=1).proved
    assert "limit of work" in symbolic(half, s=1, max_work=100_000).reason
    found = symbolic(both, n=2, s=2).counterexample
    assert found.direction == "right => left"
    assert rs.verify(both, replay=found).verdict == "refuted"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("function", "sizes"),
    [
        (rs.verify_lemma_multiplicity, (2, 2, 2)),
        (rs.verify_prop_divisibility, (2, 2, 1)),
        (rs.verify_prop_lagrange_translation, (2, 2, 1)),
        (rs.verify_prop_remove_zeros, (3, 2, 1)),
        (rs.verify_prop_lift, (3, 1, 1)),
    ],
)
def test_the_paper_is_proved_at_given_sizes(function, sizes):
    options = dict(zip(("n", "s", "y_degree"), sizes, strict=True))
    assert function(evidence="symbolic", trials=2, **options).proved
    assert not function(evidence="symbolic", trials=2).proved


@pytest.mark.slow
def test_a_map_that_is_wrong_in_one_characteristic_is_not_proved(monkeypatch):
    def back(R, X, Y, L):
        rare = isinstance(X, rs.Polynomial) and 1009 * X == 0
        return R(X, Y + L if rare else Y - L)

    monkeypatch.setattr("reencode_sym.reencoding.translation.translate_back", back)
    report = rs.verify_prop_lift(evidence="symbolic", n=2, trials=2)
    assert report.counterexample.instance.field is rs.GF(1009)
