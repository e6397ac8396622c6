import csv
import os
import sys

import numpy as np
import pytest

import claims
import example
import printed
import run_all
import second_core
import soft_decoding
import unique_decoding
from benchmarks import decoding
from benchmarks.installation import worker
from document import Section


def test_a_quick_run(tmp_path, capsys):
    assert run_all.main(["--quick", "--out", str(tmp_path / "new")]) == 0
    out, report = tmp_path / "new", (tmp_path / "new/report.md").read_text()
    assert "erratum 3" in capsys.readouterr().out
    assert all(f"Erratum {number}." in report for number in (1, 2, 3, 4, 5, 6, 8))
    assert all(r"\begin{tabular}" in (out / f"table{i}.tex").read_text() for i in (1, 2, "2a", 3))
    for name in ("speedups", "list_gains"):
        assert (out / f"{name}.png").read_bytes().startswith(b"\x89PNG")
    with (out / "unique_decoding.csv").open() as file:
        cells = {
            (r["n"], r["k"], r["interpolator"], r["reencoding"]): r for r in csv.DictReader(file)
        }
    plain, reduced = (cells["31", "16", "linear", name] for name in ("none", "revisited"))
    assert float(plain["multiplications"]) > float(reduced["multiplications"])
    assert len(cells) == 8 * 5


def test_a_second_core_returns_its_results(monkeypatch):
    monkeypatch.setattr(second_core, "_rehearse", os.getpid)
    monkeypatch.setattr(os, "cpu_count", lambda: 2)
    with second_core.taking_work(True) as start:
        assert start(os.getpid)() != os.getpid()
    with second_core.taking_work(False) as start:
        assert start(os.getpid)() == os.getpid()


@pytest.mark.slow
def test_a_failed_check_sets_the_exit_status(tmp_path, monkeypatch):
    monkeypatch.setattr(printed, "L_K", "a^3*X + 1")
    for module, name in [(claims, f"run_{x}") for x in ("claims", "proofs", "errata")] + [
        (unique_decoding, "run")
    ]:
        monkeypatch.setattr(module, name, lambda *_: Section("left out"))
    assert run_all.main(["--quick", "--out", str(tmp_path)]) == 1
    assert "FAILED: Example 1: L_k" in (tmp_path / "report.md").read_text()


def test_an_erratum_that_is_not_there_fails_too(monkeypatch):
    monkeypatch.setattr(printed, "L_N", "X^6 + a^4*X^4 + a^2*X^3 + a^3*X^2 + a*X + a^6")
    assert ("Example 1: L_n of the received points", False) in example.run().checks


def test_the_tables_notice_a_wrong_answer(monkeypatch):
    monkeypatch.setattr(
        "reencode_sym._kernels.correction.correct", lambda K, words, *_: np.ones(len(words), bool)
    )
    monkeypatch.setattr("reencode_sym._kernels.unique.Corrector.__call__", lambda *_: None)
    assert all(cell["missed"] for cell in unique_decoding._measure(15, 8, rounds=1).values())


@pytest.mark.skipif(sys.platform == "win32", reason="the workers need SIGALRM")
def test_the_benchmark_checks_answers_and_names_missing_peers(tmp_path):
    ours = worker("reencode_sym")
    (tmp_path / "lazy.py").write_text(
        f"import sys; sys.path.append({ours[1].removesuffix('with_reencode_sym.py')!r})\n"
        "from protocol import *\n"
        "serve(lambda job: [Decoder('lazy', list, list, lambda word: [word])])"
    )
    workers = {"reencode_sym": ours, "lazy": [sys.executable, str(tmp_path / "lazy.py")]}
    row, section = decoding.Row("word", 16, 15, 7, 4, {"lazy": 1, "absent": 1}), Section("")
    lines = decoding.compare(row, workers, section)
    assert [passed for _, passed in section.checks] == [True, False]
    assert "lazy gave a wrong answer" in section.checks[1][0]
    assert [(line[3], line[5]) for line in lines] == [("lazy", "missing"), ("absent", "missing")]


def test_the_figure_of_soft_decoding(tmp_path):
    soft_decoding.main(["--quick", "--out", str(tmp_path)])
    assert "gain, dB" in (tmp_path / "soft_decoding.md").read_text()
    assert "Koetter-Vardy" in (tmp_path / "soft_decoding.csv").read_text()
