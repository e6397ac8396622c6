"""Example 1: compute each object, then compare it with the printed one."""

from __future__ import annotations

from typing import Any

import printed
import reencode_sym.all as rs
from document import Section, Table, Verbatim


def run() -> Section:
    section = Section("Example 1")
    code = rs.ReedSolomonCode(rs.GF(8), 7, 2)
    ring, (X, Y) = code.ring, code.ring.gens()
    word = [code.field(text) for text in printed.RECEIVED]
    steps = rs.WelchBerlekamp(code, interpolator="linear", reencoding="revisited").explain(word)
    c = rs.Instance(ring, steps["P"], k=2)
    scalar = ring(printed.S).coefficient(2, 1)  # the interpolator's S is monic
    S, R, Q = (scalar * steps[name] for name in "SRQ")
    (message,) = steps["messages"]

    rows = []

    def compare(name: str, computed: Any, text: str | list[str], erratum: str = "") -> None:
        """The two must agree, or differ if there is an erratum."""
        theirs = ring(text) if isinstance(text, str) else list(map(ring, text))
        ours = computed if isinstance(computed, rs.Polynomial) else list(map(ring, computed))
        as_expected = section.check(f"Example 1: {name}", (ours == theirs) != bool(erratum))
        verdict = (erratum or "agrees") if as_expected else "FAILED"
        rows.append((name, str(ours), "the same" if ours == theirs else str(theirs), verdict))

    compare("codeword", code.encode(ring(printed.MESSAGE)), printed.CODEWORD)
    compare("L_n of the received points", c.L, printed.L_N, "erratum 3")
    compare("L_n of the translated points", steps["L_n"], printed.L_N)
    compare("L_k", steps["L_k"], printed.L_K)
    compare("L_{n-k}", steps["L_{n-k}"], printed.L_REDUCED)
    compare("ordinates of P_{n-k}", [y for _, y in steps["P_{n-k}"]], printed.REDUCED_ORDINATES)
    compare("S", S, printed.S)
    compare("ordinates of P_n", [y for _, y in c.P_n], printed.TRANSLATED_ORDINATES, "erratum 4")
    compare("R", R, printed.R)
    compare("R(X, Y + L_n)", R(X, Y + steps["L_n"]), printed.Q, "erratum 2")
    compare("Q = R(X, Y - L_k)", Q, printed.Q)
    compare("message", message, printed.MESSAGE)

    basis = c.solutions(lambda c, S: c.vanishes(S, c.P_reduced), steps["problem"].degree_bounds)
    section.check("Example 1: two errors", rs.Instance(ring, c.P, 2, message=message).errors == 2)
    section.check("Example 1: the message is the Y-root", Q.y_roots() == [message])
    section.blocks += [
        Verbatim(steps),
        Table(
            "Each object beside the printed one.",
            ("object", "computed", "printed", "verdict"),
            rows,
            text_columns=4,
        ),
        f"The reduced problem has a solution space of dimension {len(basis)}. The printed S is its "
        f"least solution times {ring(scalar)}, so S, R and Q are scaled by that in the table.",
    ]
    return section
