"""This package's algebra."""

from collections.abc import Callable
from typing import Any

from algebra_protocol import Task, serve

import reencode_sym as rs


def prepare(task: Task) -> tuple[Callable[[], Any], Callable[[Any], Any]]:
    modulus = sum(c * task.p**i for i, c in enumerate(task.modulus)) or None
    ring = rs.PolynomialRing(rs.GF(task.p ** max(len(task.modulus) - 1, 1), modulus))
    f, *others = polynomials = list(map(ring, task.operands))
    if task.kind == "factor":
        return f.factor, lambda found: sorted([*g.degrees(), e] for g, e in found)
    if task.kind == "gcd":
        return lambda: f.gcd(others[0]), lambda d: d.degrees()
    if task.kind == "resultant":
        return lambda: f.resultant(others[0], ring.gens()[1]), lambda r: int(r(1))
    if task.kind == "popov":
        return rs.matrix(ring, polynomials).weak_popov_form, lambda M: sorted(M.row_degrees())
    return lambda: f * others[0], lambda product: int(product(2))


if __name__ == "__main__":
    serve(prepare)
