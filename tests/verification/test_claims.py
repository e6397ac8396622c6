"""The paper's claims and errata, at each strength of evidence."""

import re

import pytest

import reencode_sym.all as rs
from reencode_sym.paper import proofs, remarks
from reencode_sym.reencoding import inversion, translation, zero_removal
from tests.reference import arithmetic, labels, terms

CLAIMS = [getattr(rs, name) for name in rs.__all__ if re.match("verify_(?!reencoding_)", name)]
CLAIMS.remove(rs.verify_all)
CLAIMS.remove(rs.verify_batch_shortcut)
SYMBOLIC = list(CLAIMS)
BEYOND = [
    rs.verify_remark_reencode_again,
    rs.verify_remark_alternant,
    rs.verify_wu,
    rs.verify_any_radius,
]
CLAIMS = [function for function in CLAIMS if function not in BEYOND]


@pytest.mark.parametrize("function", CLAIMS)
def test_the_default_run_exercises_everything(function):
    report = function()
    assert (report.verdict, report.evidence, report.trials) == ("holds", "random", 200)
    assert all(counts.exercised >= 20 for counts in report.counts.values())
    assert 25 in report.fields
    coverage = dict(report.coverage)
    if function is rs.verify_prop_lift:
        assert coverage.pop("s > p") == 0
    assert min(coverage.values()) >= 5
    assert "prove" not in str(report)


@pytest.mark.slow
@pytest.mark.parametrize("function", CLAIMS)
@pytest.mark.parametrize("order", [4, 9, "bn254"])
def test_exactly(function, order):
    small = {"n": 3} if order == "bn254" else {}
    report = function(field=rs.GF(order), evidence="exact", trials=8, seed=1, **small)
    assert (report.verdict, report.evidence) == ("holds", "exact")


@pytest.mark.slow
def test_every_word_of_a_tiny_field():
    summary = rs.verify_all(field=rs.GF(3), n=3, k=2, s=1, y_degree=1, all_words=True)
    assert summary.holds
    assert [report.trials for report in summary] == [
        27,
        27,
        27,
        27,
        27 * 3,
        27,
        *[27 * 3] * 2,
        27,
        *[27 * 3] * 3,
    ]
    general = rs.verify_prop_general_reencoding(
        field=rs.GF(4), n=2, k=2, s=1, y_degree=2, all_words=True
    )
    assert (general.verdict, general.trials) == ("holds", 16 * 2)
    printed = rs.verify_prop_lift(field=rs.GF(3), n=2, all_words=True, as_printed=True)
    assert printed.verdict == "refuted"


@pytest.mark.parametrize("function", SYMBOLIC)
def test_symbolically(function):
    report = function(evidence="symbolic", trials=3)
    assert "Argued, and not checked" in " ".join(str(report).split())
    assert (report.verdict, report.evidence) == ("holds", "symbolic")
    assert "over the integers" in report.scope
    assert report.derivation["conclusion"] is True
    assert report.derivation.markdown() in report._repr_markdown_()


BROKEN = {
    "restored": lambda S_j, j, Z, s: S_j * Z**s,
    "translate_back": lambda R, X, Y, L: R(X, Y + L),
    "reflect": lambda j, y_degree: j,
}


@pytest.mark.slow
@pytest.mark.parametrize("evidence", ["random", "exact", "symbolic"])
@pytest.mark.parametrize(
    ("name", "function"),
    [
        ("restored", rs.verify_prop_remove_zeros),
        ("restored", rs.verify_corollary_existence),
        ("translate_back", rs.verify_prop_lagrange_translation),
        ("translate_back", rs.verify_prop_lift),
        ("reflect", rs.verify_prop_general_reencoding),
    ],
)
def test_breaking_a_shipped_map_refutes_its_claim(name, function, evidence, monkeypatch):
    for module in (proofs, remarks, inversion, translation, zero_removal):
        monkeypatch.setattr(module, name, BROKEN[name], raising=False)
    report = function(evidence=evidence, field=rs.GF(5))
    assert report.verdict == "refuted"
    assert evidence != "symbolic" or report.derivation["conclusion"] is False


@pytest.mark.parametrize("evidence", ["random", "exact", "symbolic"])
def test_breaking_the_fused_step_refutes_proposition_3(evidence, monkeypatch):
    monkeypatch.setattr(zero_removal.ZeroRemoval, "fused", zero_removal.ZeroRemoval.forward)
    assert rs.verify_prop_remove_zeros(evidence=evidence).verdict == "refuted"


@pytest.mark.slow
@pytest.mark.parametrize("evidence", ["random", "symbolic"])
def test_the_variants(evidence):
    assert rs.verify_corollary_existence(as_printed=True, evidence=evidence, trials=20).holds
    assert rs.verify_corollary_existence(any_y_degree=True, evidence=evidence).counterexample
    assert rs.verify_remark_reencode_again(as_printed=True, evidence=evidence).counterexample
    assert rs.verify_remark_reencode_again(evidence=evidence, trials=50).holds


@pytest.mark.parametrize("evidence", ["random", "exact", "symbolic"])
@pytest.mark.parametrize(("order", "holds"), [(2, True), (8, True), (7, False), (9, False)])
def test_the_printed_sign_is_right_in_characteristic_two_only(evidence, order, holds):
    report = rs.verify_prop_lift(field=rs.GF(order), as_printed=True, evidence=evidence, trials=15)
    assert report.verdict == ("holds" if holds else "refuted")


@pytest.mark.parametrize("seed", range(5))
def test_the_sign_erratum_shrinks(seed):
    found = rs.verify_prop_lift(as_printed=True, seed=seed).counterexample
    assert (found.instance.field.order(), found.instance.P) == (3, ((0, 1),))


@pytest.mark.parametrize("options", [{"any_y_degree": True}, {"s": 1, "y_degree": 2}])
def test_the_corollary_fails_past_its_assumption(options):
    found = rs.verify_corollary_existence(**options).counterexample
    c, F = found.instance, arithmetic(found.instance.field)
    assert c.y_degree > c.s
    assert all(F.vanishes(terms(found.polynomial), x, y, c.s) for x, y in labels(c.P_n))
    assert all(i <= c.degree_bounds[j] for i, j in terms(found.polynomial))
    top = c.degree_bounds[0] - c.k * c.s
    monomials = [(i, j) for j in range(c.s + 1) for i in range(top + j + 1)]
    orders = [(a, b) for a in range(c.s) for b in range(c.s - a)]
    rows = [
        [
            F.value(F.hasse({monomial: 1}, *order), *p)
            for order in orders
            for p in labels(c.P_reduced)
        ]
        for monomial in monomials
    ]
    assert F.rank(rows) == len(monomials)


@pytest.mark.parametrize(
    ("function", "options", "error", "message"),
    [
        (rs.verify_prop_remove_zeros, {"s": 1, "y_degree": 2}, ValueError, "s >= y_degree"),
        (rs.verify_prop_lift, {"s": 2}, ValueError, "s = y_degree = 1.*s=2"),
        (rs.verify_prop_general_reencoding, {"y_degree": 1}, ValueError, "y_degree > s"),
        (rs.verify_prop_lift, {"field": rs.GF(5), "n": 6}, ValueError, "n must be between 1 and 5"),
        (rs.verify_prop_lift, {"n": 3, "k": 4}, ValueError, "k must be between 1 and 3"),
        (rs.verify_prop_lift, {"trials": 0}, ValueError, "trials must be at least 1"),
        (rs.verify_prop_lift, {"field": 7}, TypeError, r"field must be a field.*GF\(8\)"),
        (rs.verify_prop_lift, {"trails": 7}, TypeError, "trails=.*trials"),
        (rs.verify_prop_lift, {"as_printed": "no"}, TypeError, "True or False"),
        (rs.verify_prop_lift, {"evidence": "proof"}, ValueError, "'symbolic'"),
        (rs.verify_prop_lift, {"n_jobs": 0}, ValueError, "n_jobs"),
        (rs.verify_prop_lift, {"all_words": True}, ValueError, "needs field= and n="),
        (rs.verify_all, {"all_words": True, "field": rs.GF(9), "n": 9}, ValueError, "limit"),
        (rs.verify_all, {"all_words": True, "trials": 5}, ValueError, "leave out trials"),
        (rs.verify_lemma_multiplicity, {"n": 1, "s": 54, "y_degree": 80}, ValueError, "4,000"),
        (rs.verify_prop_divisibility, {"n": 400, "s": 3}, ValueError, "smaller n or s"),
        (rs.verify_batch_shortcut, {"evidence": "symbolic"}, ValueError, "no symbolic"),
    ],
)
def test_mistakes(function, options, error, message):
    with pytest.raises(error, match=message):
        function(**options)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("options", "skipped"),
    [
        ({"s": 1, "y_degree": 2, "trials": 20}, "Corollary 1 needs"),
        ({"evidence": "symbolic", "n": 3, "y_degree": 1, "trials": 3}, "The batch shortcut has no"),
    ],
)
def test_all_claims_skip_what_the_options_rule_out(options, skipped):
    summary = rs.verify_all(**options)
    assert summary.holds
    assert f"Skipped: {skipped}" in str(summary)


@pytest.mark.parametrize("function", BEYOND)
def test_the_claims_about_instances(function):
    assert function(trials=60).holds


@pytest.mark.slow
@pytest.mark.parametrize(
    ("function", "target", "broken"),
    [
        (rs.verify_wu, "decoders.wu.rational_roots", lambda *_: []),
        (rs.verify_any_radius, "_kernels.search.blocks", lambda n, *_: [0, 1]),
        (
            rs.verify_remark_alternant,
            "codes.cover.Cover.up",
            lambda self, w: self.code.domain.K.zeros(w.shape),
        ),
    ],
)
def test_breaking_a_decoder_refutes_its_claim(function, target, broken, monkeypatch):
    monkeypatch.setattr(f"reencode_sym.{target}", broken)
    assert function().verdict == "refuted"


def test_lengths_past_the_default_fields():
    report = rs.verify_prop_lift(n=260, k=256, trials=3)
    assert report.holds


@pytest.mark.slow
def test_the_batch_shortcut_is_checked_against_algorithm_1(monkeypatch):
    assert rs.verify_batch_shortcut(trials=60).holds
    monkeypatch.setattr("reencode_sym._kernels.unique.Corrector.__call__", lambda *_: None)
    assert rs.verify_batch_shortcut(trials=60).verdict == "refuted"


def test_a_summary_shows_the_steps_that_are_only_argued():
    summary = rs.verify_all(evidence="symbolic", field=rs.GF(5), s=1, y_degree=1, trials=5)
    text = " ".join(str(summary).split())
    assert summary.holds
    assert all(step in text for report in summary for step in report.argued)
    assert "argued, and not checked" in summary.latex()


def test_a_size_of_zero_skips_the_claims_that_draw_their_own():
    summary = rs.verify_all(field=rs.GF(5), y_degree=0, trials=10, max_work=0)
    assert sum("draws its own sizes" in reason for reason in summary.skipped) >= 7
