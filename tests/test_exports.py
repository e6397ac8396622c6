"""LaTeX that must fit an article, and pictures that must show the right things."""

import re
import shutil
import subprocess

import pytest

import reencode_sym.all as rs
from tests import reference
from tests.verification import conjectures

HOSTILE = r"100% of {x_1^2} & #3 \input{x} <é λ 字> ~ $5 or $6 " + "long" * 40


def exports():
    small, wide = rs.ReedSolomonCode(rs.GF(8), 7, 2), rs.ReedSolomonCode(rs.GF(256), 40, 12)
    word, far = bytes([7, 6, 5, 3, 3, 1, 0]), bytes(i * i % 255 for i in range(40))
    big, bch = rs.ReedSolomonCode(rs.GF("goldilocks"), 7, 2), rs.BCHCode(rs.GF(2), 15, 7)
    yield rs.WelchBerlekamp(small).explain(word, steps=True)
    yield rs.Sudan(small).explain(word, steps=True)
    yield rs.GuruswamiSudan(small, 4, reencoding="revisited").explain(word)
    yield rs.GuruswamiSudan(wide, 16).explain(far)
    yield rs.WelchBerlekamp(big).explain(word)
    yield rs.Wu(small, 4).explain(word)
    yield rs.WelchBerlekamp(rs.HermitianCode(3, 12)).explain([1] * 7 + [0] * 20, steps=True)
    yield rs.GuruswamiSudan(rs.ReedMullerCode(rs.GF(2), 1, 4), 4).explain([1] * 4 + [0] * 12)
    yield rs.WelchBerlekamp(rs.GabidulinCode(rs.GF(32), 5, 3)).explain([1] * 5, steps=True)
    yield rs.ListDecoder(bch, 5, method="error search").explain([1] * 4 + [0] * 11)
    yield rs.WelchBerlekamp(wide).decode([None, wide.field.from_integer(9)] + [1] * 38)
    yield rs.verify_prop_lift(as_printed=True)
    yield (summary := rs.verify_all(evidence="symbolic", trials=1, field=rs.GF(7)))
    yield from summary
    yield rs.verify(rs.conjecture(conjectures.false_one_error_more, name=HOSTILE))
    yield rs.verify(rs.conjecture(conjectures.false_composition_commutes))
    yield rs.Derivation(
        HOSTILE,
        [
            rs.Step.of(HOSTILE[:50], HOSTILE, HOSTILE),
            rs.Step.of("M", "[a]", rs.matrix(small.ring, [["X", 1]])),
        ],
    )
    yield rs.parameter_table(255, 223, [16, 17, 18])
    yield rs.gains(small, words=1, repeats=1)
    yield rs.simulate({HOSTILE[:20]: rs.WelchBerlekamp(small)}, rs.FixedErrors(3), max_words=5)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_every_export_fits_an_article(tmp_path):
    body = "\n".join(export.latex() for export in exports())
    assert not re.search(r"GF\(\[|rs\.[A-Z]|to the power|radius=", body)
    page = r"\documentclass{article}\usepackage{amsmath}\begin{document}"
    (tmp_path / "a.tex").write_text(f"{page}\n{body}\n\\end{{document}}\n", encoding="utf-8")
    command = [
        "pdflatex",
        "-interaction=nonstopmode",
        "-halt-on-error",
        "-no-shell-escape",
        "a.tex",
    ]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-1500:]
    assert not re.findall(r"Overfull.*\n.*", done.stdout)


@pytest.mark.parametrize("order", [7, 9])
def test_the_steps_of_koetter_end_in_its_answer(order, rng):
    points = rs.GF(order).from_labels([(x, rng.randrange(order)) for x in range(6)])
    plain = rs.InterpolationProblem(rs.GF(order), points, 2, [7, 6, 5, 4])
    for problem in (plain, rs.reencode(plain, "prefactor").problem):
        steps, F, met = problem.explain(), reference.arithmetic(problem.field), []
        assert steps["least"] == rs.koetter(problem)
        for number in range(1, problem.constraint_count + 1):
            step = steps[f"constraint {number}"]
            x, y, a, b = step["constraint"]
            met.append((x.to_integer(), y.to_integer(), a, b))
            for g in map(reference.terms, step["basis"]):
                assert not any(F.value(F.hasse(g, a, b), x, y) for x, y, a, b in met)


def test_the_search_for_roots_meets_each_root():
    Q = rs.PolynomialRing(rs.GF(5))("(Y - X^2 - 1)^2 * (Y - 3*X) * (Y - X^3)")
    kept = [step.value for step in Q.explain_y_roots(2) if "this is a root" in step.note]
    assert sorted(map(str, kept)) == ["3*X", "X^2 + 1"]


def test_the_pictures_count_what_the_problem_has():
    problem = rs.InterpolationProblem(rs.GF(7), list(enumerate([1, 3, 5, 1, 0])), 2, [7, 6, 5])
    other, leading, basis = (len(dots.get_offsets()) for dots in problem.plot().axes[0].collections)
    assert (other + leading, leading, basis) == (problem.unknown_count, problem.dimension, 3)
    panels = rs.reencode(problem).plot().axes
    assert [[len(dots.get_offsets()) for dots in axes.collections] for axes in panels] == [
        [2, 3],
        [2, 3],
        [0, 3],
    ]
    assert panels[1].collections[0].get_offsets()[:, 1].tolist() == [0, 0]
    johnson = rs.plot_decoders(15, 3).axes[0].lines[1].get_ydata()
    assert (johnson * 15).round().tolist() == [rs.johnson_radius(15, k) for k in range(1, 16)]
