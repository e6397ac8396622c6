"""Break each shipped map and decoder in turn. No claim about it may still hold, at any strength."""

import sys

import pytest

import reencode_sym.all as rs
from reencode_sym._kernels import vectors
from reencode_sym.decoders import enumeration, guruswami_sudan, searches, wu
from reencode_sym.decoders.planning import curves, parameters
from reencode_sym.reencoding import inversion, translation, zero_removal
from reencode_sym.verification.draws.ranges import NotApplicable

LEMMA, DIVISIBILITY = rs.verify_lemma_multiplicity, rs.verify_prop_divisibility
TRANSLATION, ZEROS = rs.verify_prop_lagrange_translation, rs.verify_prop_remove_zeros
COROLLARY, LIFT = rs.verify_corollary_existence, rs.verify_prop_lift
GENERAL, SHORTCUT = rs.verify_prop_general_reencoding, rs.verify_batch_shortcut
AGAIN, RAISING = rs.verify_remark_reencode_again, rs.verify_remark_raise_multiplicity
ALTERNANT, WU, ANY_RADIUS = rs.verify_remark_alternant, rs.verify_wu, rs.verify_any_radius


def refuses(message=""):
    def mutate(_):
        def refuse(*arguments, **named):
            raise ValueError(f"the mutant refuses {message}")

        return refuse

    return mutate


def negated(forward):
    return lambda self, ys: vectors.negate(self.target.ring.domain.K, forward(self, ys))


def loses_one(decode):
    return lambda *arguments: decode(*arguments)[:-1]


MUTANTS = {
    "a derivative of the next order": (
        (rs.Polynomial, "hasse", lambda f: lambda Q, a, b=0: f(Q, a, b + (b > 0))),
        [DIVISIBILITY],
    ),
    "a substitution off by one": (
        (rs.Polynomial, "__call__", lambda f: lambda Q, *v: f(Q, *v) + Q.ring(len(v) == 2)),
        [LEMMA, DIVISIBILITY],
    ),
    "the sign of the way back": (
        (translation, "translate_back", lambda f: lambda R, X, Y, L: f(R, X, Y, -L)),
        [TRANSLATION, LIFT, GENERAL, AGAIN, SHORTCUT, WU, ALTERNANT],
    ),
    "the sign of the translation": (
        (translation.Translation, "forward", negated),
        [TRANSLATION],
    ),
    "the exponent of Z": (
        (zero_removal, "restored", lambda f: lambda S, j, Z, s: f(S, j, Z, s + 1)),
        [ZEROS, COROLLARY, LIFT, GENERAL, AGAIN],
    ),
    "the sign of the reduced ordinates": (
        (zero_removal.ZeroRemoval, "forward", negated),
        [ZEROS, GENERAL, AGAIN],
    ),
    "the sign of the fused map": (
        (zero_removal.ZeroRemoval, "fused", negated),
        [ZEROS, SHORTCUT],
    ),
    "the reflected exponent": (
        (inversion, "reflect", lambda f: lambda j, top: (f(j, top) + 1) % (top + 1)),
        [GENERAL],
    ),
    "the sign of the inversion": ((inversion.Inversion, "forward", negated), [GENERAL]),
    "the degree bound": (
        (parameters.Parameters, "x_degree", lambda f: property(lambda p: f.fget(p) + 1)),
        [RAISING, ALTERNANT],
    ),
    "the bound of the curve": (
        (curves.Curve, "bound", lambda f: lambda *arguments: f(*arguments) + 1),
        [WU],
    ),
    "Wu loses a codeword": ((wu.CurveFitting, "decode", loses_one), [WU]),
    "Guruswami-Sudan loses a codeword": (
        (guruswami_sudan.Interpolation, "decode", loses_one),
        [ALTERNANT],
    ),
    **{
        f"the {kind.name} loses a codeword": ((kind, "decode", loses_one), [ANY_RADIUS])
        for kind in (searches.ErrorSearch, searches.AgreementSearch, enumeration.Enumeration)
    },
    **{
        f"the {kind.name} refuses": ((kind, "__init__", refuses("past max_work")), [ANY_RADIUS])
        for kind in (searches.ErrorSearch, searches.AgreementSearch, enumeration.Enumeration)
    },
    "Wu refuses": ((wu.CurveFitting, "affordable", refuses()), [WU]),
    "Guruswami-Sudan refuses": (
        (rs.GuruswamiSudan, "__init__", refuses("past max_work")),
        [ALTERNANT],
    ),
    "Welch-Berlekamp refuses": (
        (rs.WelchBerlekamp, "__init__", refuses()),
        [SHORTCUT, ALTERNANT],
    ),
}
CASES = [
    pytest.param(
        name,
        check,
        evidence,
        id=f"{name}-{check.__name__}-{evidence}",
        marks=[pytest.mark.slow] * (evidence != "random"),
    )
    for name, (_, checks) in MUTANTS.items()
    for check in checks
    for evidence in ("random", "exact", "symbolic")
]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "check", "evidence"), CASES)
def test_the_claim_stops_holding(name, check, evidence, monkeypatch):
    owner, attribute, mutate = MUTANTS[name][0]
    original = getattr(owner, attribute)
    importers = [
        module
        for key, module in sys.modules.items()
        if key.startswith("reencode_sym") and vars(module).get(attribute) is original
    ]
    for holder in (owner, *importers):
        monkeypatch.setattr(holder, attribute, mutate(original))
    monkeypatch.setattr("reencode_sym.verification.engine.shrinking._RUNS", 0)
    try:
        report = check(evidence=evidence)
    except NotApplicable:
        pytest.skip("the claim does not offer this strength")
    if name.endswith("refuses"):  # an exception refutes nothing, but must not pass for a skip
        assert report.verdict == "error", report
        assert "ValueError: the mutant refuses" in report.error
    else:
        assert report.verdict == "refuted", report
