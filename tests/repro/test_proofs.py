"""The manual names real theorems, and `make proofs` accepts nothing that is assumed."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PROOFS = ROOT / "paper_repro/proofs"
needs_coq = pytest.mark.skipif(not shutil.which("coqc"), reason="Coq is not installed")


def test_the_manual_names_exactly_the_theorems_of_the_files():
    proved = {
        (name, path)
        for path in PROOFS.resolve().glob("*.v")
        for name in re.findall(r"^Theorem (\w+)", path.read_text(), re.MULTILINE)
    }
    named = {
        (name, (page.parent / target).resolve())
        for page in (ROOT / "docs").rglob("*.rst")
        for name, target in re.findall(r":download:`(\w+)\s+<(\S+\.v)>`", page.read_text())
    }
    assert named
    assert named == proved


@pytest.fixture
def make_proofs(tmp_path):
    """Run `make proofs` on a copy of the project whose only Coq file has the given text."""
    folder = tmp_path / PROOFS.relative_to(ROOT)
    folder.mkdir(parents=True)
    shutil.copy(ROOT / "Makefile", tmp_path)
    shutil.copy(PROOFS / "check.sh", folder)

    def run(text):
        (folder / "Trial.v").write_text(f"{text}\nTheorem sound : True. Proof. exact I. Qed.\n")
        done = subprocess.run(
            ["make", "proofs"], cwd=tmp_path, capture_output=True, text=True, timeout=600
        )
        assert {path.name for path in folder.iterdir()} == {"Trial.v", "check.sh"}
        return done

    return run


@pytest.mark.slow
@needs_coq
def test_a_hypothesis_of_a_section_is_accepted(make_proofs):
    done = make_proofs("Section S. Hypothesis H : False. Definition absurd := H. End S.")
    assert done.returncode == 0, done.stderr


@pytest.mark.slow
@needs_coq
@pytest.mark.parametrize(
    "text",
    [
        "Axiom planted : False.",
        "Lemma planted : False. Proof. Admitted.",
        "Parameter planted : nat.",
        "Hypothesis planted : False.",
        "Variable planted : nat.",
        "Unset Guard Checking. Fixpoint planted (n : nat) : False := planted n.",
        "Unset Positivity Checking. Inductive planted := wrap : (planted -> False) -> planted.",
        "Unset Universe Checking. Definition planted : Set := Type.",
    ],
)
def test_an_assumption_is_refused_though_no_theorem_uses_it(make_proofs, text):
    done = make_proofs(text)
    assert done.returncode != 0
    assert "Barbier.Trial.planted" in done.stderr


@pytest.mark.slow
@needs_coq
@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("From Coq Require Import Classical_Prop.", "Classical_Prop.classic"),
        ("Module Type T. End T. Module M (X : T). Axiom planted : False. End M.", "Use a Section"),
        ("Theorem wrong : 0 = 1. Proof. reflexivity. Qed.", "Unable to unify"),
    ],
    ids=["an axiom of a library", "an axiom in a functor", "a wrong proof"],
)
def test_an_unsound_file_is_refused_with_its_reason(make_proofs, text, complaint):
    done = make_proofs(text)
    assert done.returncode != 0
    assert complaint in done.stderr


@pytest.mark.skipif(not shutil.which("sh"), reason="there is no shell")
def test_the_check_says_what_to_install_when_coq_is_missing(tmp_path):
    done = subprocess.run(
        [shutil.which("sh"), PROOFS / "check.sh", tmp_path],
        env={"PATH": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert done.returncode != 0
    assert done.stderr.startswith("Coq is not installed.")
