"""Time a call of the verifier, in the installed package. The argument is a key of ``CALLS``."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import reencode_sym.all as rs


def multiplicities_add(draw: Any) -> Any:
    P, Q = draw.polynomial(3, 2), draw.polynomial(3, 2)
    x, y = draw.element(), draw.element()
    return (P * Q).multiplicity(x, y) == P.multiplicity(x, y) + Q.multiplicity(x, y)


def leibniz(draw: Any) -> Any:
    f, g, a = draw.polynomial(3), draw.polynomial(3), draw.integer(0, 6)
    return (f * g).hasse(a) == sum(f.hasse(i) * g.hasse(a - i) for i in range(a + 1))


def sudans_lemma(draw: Any) -> Any:
    code = draw.code(n=8, k=2)
    f, word = draw.word(code, 3)
    points = list(zip(code.support, word, strict=True))
    Q = draw.solution(rs.InterpolationProblem(code.field, points, 2, degree_bounds=range(9, 5, -1)))
    return Q(draw.X, f) == 0


def the_list_has_the_message(draw: Any) -> Any:
    code = draw.code(n=8, k=2)
    f, word = draw.word(code, 4)
    return f in rs.ListDecoder(code, radius=4).decode_to_message(word)


def interpolation_finds_it(draw: Any) -> Any:
    code = draw.code(n=draw.integer(2, 10))
    radius = rs.johnson_radius(code.n, code.k)
    f, word = draw.word(code, radius)
    return f in rs.GuruswamiSudan(code, radius=radius).decode_to_message(word)


CALLS: dict[str, Callable[[], Any]] = {
    "verify_prop_remove_zeros()": rs.verify_prop_remove_zeros,
    "the same over GF(16), n=7, k=3, s=3": partial(
        rs.verify_prop_remove_zeros, field=rs.GF(16), n=7, k=3, s=3, y_degree=3
    ),
    "multiplicities add": partial(rs.verify, rs.conjecture(multiplicities_add)),
    "Leibniz's rule": partial(rs.verify, rs.conjecture(leibniz)),
    "a conjecture with draw.solution": partial(rs.verify, rs.conjecture(sudans_lemma)),
    "a conjecture with ListDecoder": partial(rs.verify, rs.conjecture(the_list_has_the_message)),
    "a conjecture with GuruswamiSudan": partial(rs.verify, rs.conjecture(interpolation_finds_it)),
}

if __name__ == "__main__":
    for _ in range(4):
        start = time.perf_counter()
        report = CALLS[sys.argv[1]]()
        print(time.perf_counter() - start)
        if not report.holds:
            sys.exit(str(report))
