"""Every claim at each strength of evidence, and the errata that a computation can show."""

from __future__ import annotations

from collections.abc import Callable

import printed
import reencode_sym.all as rs
from document import Section, Table, Verbatim


def deeper_evidence(quick: bool) -> list[rs.Summary]:
    return [
        rs.verify_all(evidence="exact", trials=5 if quick else 40),
        rs.verify_all(evidence="symbolic", trials=2 if quick else None),
    ]


def run_claims(quick: bool, deeper: Callable[[], list[rs.Summary]]) -> Section:
    section = Section("The claims")
    summaries = [rs.verify_all(trials=10 if quick else 200), *deeper()]
    cells: dict[str, list[str]] = {report.claim: ["-"] * 3 for report in summaries[0]}
    failures: list[str | Table] = []
    for column, summary in enumerate(summaries):
        for report in summary:
            size = " for all degrees" if report.derivation else f" on {report.trials} instances"
            cells[report.claim][column] = report.verdict + size
            if not section.check(f"{report.claim}, {report.evidence}", report):
                failures.append(Verbatim(report))
    section.blocks += [
        Table(
            "Random: solutions of each side, near misses and arbitrary polynomials. Exact: every "
            "polynomial within the degree bounds. Symbolic: identities over the integers.",
            ("claim, as corrected", "random", "exact", "symbolic"),
            [(claim, *verdicts) for claim, verdicts in cells.items()],
            text_columns=4,
        ),
        *failures,
        "Each symbolic verdict also rests on steps that are argued, and not checked.",
        *(f"{report.claim}: {' '.join(report.argued)}" for report in summaries[2] if report.argued),
    ]
    return section


_SIZES: dict[Callable[..., rs.Report], list[tuple[int, int, int]]] = {  # n, s and the Y-degree
    rs.verify_lemma_multiplicity: [(2, 2, 2), (3, 1, 3), (3, 2, 2), (3, 3, 3)],
    rs.verify_prop_divisibility: [(2, 2, 2), (1, 3, 3), (3, 1, 1), (3, 2, 1)],
    rs.verify_prop_lagrange_translation: [(2, 2, 2), (1, 3, 3), (3, 1, 1), (4, 1, 1)],
    rs.verify_prop_remove_zeros: [(2, 2, 2), (1, 3, 3), (3, 2, 2), (4, 1, 1)],
    rs.verify_prop_lift: [(2, 1, 1), (3, 1, 1), (4, 1, 1), (5, 1, 1)],
}


def run_proofs(quick: bool) -> Section:
    section, rows = Section("The claims, proved by cases"), []
    for function, sizes in _SIZES.items():
        for n, s, y_degree in sizes[: 1 if quick else None]:
            report = function(evidence="symbolic", n=n, s=s, y_degree=y_degree, trials=2)
            section.check(f"{report.claim}, by cases at {(n, s, y_degree)}", report.proved)
            verdict = "proved" if report.proved else "NOT proved"
            rows.append((report.claim, verdict, *map(str, (n, s, y_degree, report.case_count))))
    section.blocks.append(
        Table(
            "Each row is for every finite field, every support and word of length n, every k, and "
            "every polynomial within the claim's degree bounds. It runs the maps that the decoders "
            "run. The proofs in Coq, which make proofs checks, are for every size.",
            ("claim, as corrected", "verdict", "n", "s", "Y-degree", "cases"),
            rows,
            text_columns=2,
        )
    )
    return section


def run_errata() -> Section:
    section = Section("Errata, with witnesses")

    def show(number: int, text: str, witness: object, passed: object) -> None:
        failed = "" if section.check(f"erratum {number}", passed) else " FAILED to reproduce."
        section.blocks += [f"Erratum {number}. {text}{failed}", Verbatim(witness)]

    def refuted(number: int, text: str, report: rs.Report) -> None:
        show(number, text, report.counterexample or report, report.verdict == "refuted")

    text = "The lift needs Y - L_k. The printed Y + L_k is the same in characteristic 2 only."
    refuted(1, text, rs.verify_prop_lift(as_printed=True))
    section.check("erratum 1 spares GF(8)", rs.verify_prop_lift(as_printed=True, field=rs.GF(8)))

    code = rs.ReedSolomonCode(rs.GF(8), 7, 2)
    ring, (X, Y), xs = code.ring, code.ring.gens(), code.support
    R, L_n = ring(printed.R), ring(printed.L_N)
    received, listed = (
        [ring(text).coefficient(0) for text in texts]
        for texts in (printed.RECEIVED, printed.TRANSLATED_ORDINATES)
    )
    degree = R(X, Y + L_n).y_coefficients()[0].degree()
    text = "The last step of Example 1 should shift by L_k, which gives the printed Q."
    show(2, text, f"R(X, Y + L_n) has a Q_0 of degree {degree}, and the bound is 4", degree > 4)
    text = "The printed L_n passes through the translated points, not the received ones."
    values = [L_n(x) for x in xs]
    show(3, text, f"its values are {values}", values != received)
    text = "The second P_n of Example 1 lists the reduced ordinates, on which R does not vanish."
    values = list(R(xs, listed))
    show(4, text, f"R takes the values {values}", any(values))

    last_line = rs.Claim.iff(
        lambda c, Q: c.vanishes(Q, c.P, c.s),
        lambda c, Q: [c.divides(c.G ** (c.s - b), Q(c.X, c.L)) for b in range(c.s)],
        name="the last line, with Q for its derivative",
    )
    text = "The last line of the proof of Proposition 3 needs Q^[b] in place of Q."
    refuted(5, text, rs.verify(last_line))
    text = "With degree bounds, Corollary 1 needs the Y-degree of Q to be at most s too."
    refuted(6, text, rs.verify_corollary_existence(any_y_degree=True))

    far = [0, 0, 0, 0, 1, 1, 1]
    Q_0, Q_1 = rs.WelchBerlekamp(code).explain(far)["Q"].y_coefficients()
    text = "Algorithm 1 needs a failure branch: past the radius, the division need not be exact."
    show(8, text, f"for the word {far}, Q_0 mod Q_1 = {Q_0 % Q_1}", Q_0 % Q_1)
    section.blocks.append(
        "Errata 7 and 9 need no computation. The conclusion states the assumption backwards: it is "
        "s >= deg_Y R. Definition 2 should allow orders 0, and Definition 3 has no largest s for 0."
    )
    return section
