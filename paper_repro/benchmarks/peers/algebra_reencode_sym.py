"""This package's algebra."""

from collections.abc import Callable
from typing import Any

from algebra_protocol import Task, serve

import reencode_sym.all as rs


def prepare(task: Task) -> tuple[Callable[[], Any], Callable[[Any], Any]]:
    field = rs.GF(task.p ** max(len(task.modulus) - 1, 1), modulus=task.modulus or None)
    ring = rs.PolynomialRing(field)
    f, *others = polynomials = [ring(list(map(field.from_labels, Q))) for Q in task.operands]
    if task.kind == "factor":
        return f.factor, lambda found: sorted([*g.degrees(), e] for g, e in found)
    if task.kind == "gcd":
        return lambda: f.gcd(others[0]), lambda d: d.degrees()
    if task.kind == "resultant":
        return lambda: f.resultant(others[0], ring.gens()[1]), lambda r: r(1).to_integer()
    if task.kind == "popov":
        matrix = rs.matrix(ring, [Q.y_coefficients() for Q in polynomials])
        return matrix.weak_popov_form, lambda M: sorted(M.row_degrees())
    return lambda: f * others[0], lambda product: product(field.from_integer(2)).to_integer()


if __name__ == "__main__":
    serve(prepare)
