"""The verdict by cases against exhaustive evidence. make test-cases runs 10,000 statements."""

import os
from collections import Counter

import pytest

import reencode_sym.all as rs
from reencode_sym.verification.conjectures import conjecture_run
from reencode_sym.verification.engine import by_cases
from tests.verification.generated import statement

COUNT, PARTS = int(os.environ.get("REENCODE_SYM_STATEMENTS", "120")), 4
FIELDS = [rs.GF(q) for q in (2, 3, 4, 5, 7)]


@pytest.mark.slow
@pytest.mark.parametrize("part", range(PARTS))
def test_nothing_that_is_proved_has_a_counterexample(part, monkeypatch):
    monkeypatch.setattr(conjecture_run, "_CROSS_CHECKS", 0)  # so that the cases stand alone
    monkeypatch.setattr(by_cases.Exploration, "_is_cross_checked", lambda self: False)
    counts = Counter()
    for seed in range(part, COUNT, PARTS):
        claim, fields = statement(seed), FIELDS if seed % 5 else [FIELDS[seed // 5 % 5]]
        field = None if seed % 5 else fields[0]
        report = rs.verify(claim, evidence="symbolic", field=field, max_work=2e6)
        if report.verdict == "refuted":
            assert rs.verify(claim, replay=report.counterexample).verdict == "refuted", seed
            counts["refuted"] += 1
            continue
        assert report.verdict != "error", report
        verdicts = {rs.verify(claim, evidence="exhaustive", field=F).verdict for F in fields}
        if report.holds or "nothing to prove" in report.reason:
            assert "refuted" not in verdicts, report
            assert report.proved == report.holds
            counts["proved" if report.holds else "vacuous"] += 1
        else:
            counts["inconclusive"] += 1
    print(dict(counts))
    assert min(counts["proved"], counts["refuted"]) > counts.total() / 10 > counts["inconclusive"]
