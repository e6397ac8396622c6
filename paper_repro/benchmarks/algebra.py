"""The algebra beside SageMath, which calls Singular, and beside FLINT."""

from __future__ import annotations

import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import reencode_sym.all as rs
from document import Section, Table, duration
from measure import machine, noisy_words, with_bar

from .decoding import line_of

_PATIENCE = 40  # seconds, for a start and two calls


def tasks() -> Iterator[tuple[str, str, list[rs.Polynomial]]]:
    """Yield the kind, the description and the operands of each row."""
    code = rs.ReedSolomonCode(rs.GF(256), 255, 128)
    Q = rs.GuruswamiSudan(code, 70).explain(noisy_words(code, 70, 1)[1][0])["Q"]
    yield "factor", "Q of RS[255,128] at radius 70", [Q]
    for ring in (rs.PolynomialRing(rs.GF(order)) for order in (256, 3**5, 65521)):
        f, g, h = (ring.random_element((30, 5), seed) for seed in range(3))
        yield "gcd", "bidegree (60, 10), half shared", [f * h, g * h]
        yield (
            "resultant",
            "bidegree (60, 10)",
            [ring.random_element((60, 10), seed) for seed in (0, 1)],
        )
        # A reduced matrix of degree 250 is hidden by a triangular one, so there is work to do.
        entries = (ring.random_element((250, 0), seed) for seed in range(128))
        low = rs.matrix(
            ring, [[next(entries) if j < i else int(i == j) for j in range(8)] for i in range(8)]
        )
        M = low * rs.matrix(ring, [[next(entries) for _ in range(8)] for _ in range(8)])
        yield "popov", "8 by 8, degree 500", list(map(ring.from_y_coefficients, M.rows()))
    for ring in (
        rs.PolynomialRing(rs.GF(order)) for order in (256, 3**5, 65521, 2**31 - 1, 2**64 - 59)
    ):
        yield "product", "degree 65,535", [ring.random_element((65535, 0), seed) for seed in (0, 1)]


def run(workers: dict[str, list[str]]) -> Section:
    section, lines = Section("Algebra, beside the peers"), []
    for kind, description, operands in with_bar(list(tasks()), "Timing"):
        field = operands[0].field
        task = {
            "kind": kind,
            "p": field.characteristic(),
            "modulus": _labels(field.modulus()) if field.degree() > 1 else [],
            "operands": [list(map(_labels, Q.y_coefficients())) for Q in operands],
        }
        peer, python = (
            ("flint", sys.executable)
            if kind == "product"
            else ("sage", workers.get("sage-full", [""])[0])
        )
        heading = [kind, description, str(field)]
        results: list[Any] = []
        try:
            for name, program in (("reencode_sym", sys.executable), (peer, python))[
                : 1 + bool(python)
            ]:
                done = subprocess.run(
                    [program, Path(__file__).with_name("peers") / f"algebra_{name}.py"],
                    input=json.dumps(task),
                    capture_output=True,
                    text=True,
                    timeout=_PATIENCE if results else None,
                )
                if not section.check(
                    f"{name} on {heading}: {done.stderr[-300:]}", not done.returncode
                ):
                    break
                results.append(json.loads(done.stdout.splitlines()[-1]))
        except subprocess.TimeoutExpired:
            lines.append(
                [
                    *heading,
                    peer,
                    duration(results[0][0]),
                    f"stopped at {_PATIENCE} s",
                    "-",
                    "1, met",
                ]
            )
            continue
        section.check(
            f"the answers agree on {heading}", all(r[1] == results[0][1] for r in results)
        )
        ours, theirs, *_ = [seconds for seconds, _ in results] + [None, None]
        lines.append(line_of(heading, ours, peer, theirs, 0.5 if kind == "product" else 1))
    columns = "work", "input", "field", "peer", "ours", "theirs", "speed-up", "target"
    section.blocks.append(
        Table(f"Median times, warm, on {machine()}.", columns, lines, text_columns=4)
    )
    return section


def _labels(f: rs.Polynomial) -> list[int]:
    return [c.to_integer() for c in f.list()]
