"""SageMath's algebra, which is Singular's in two variables."""

from collections.abc import Callable
from typing import Any

import passagemath_singular  # noqa: F401 (it must come before any import from sage)
from algebra_protocol import Task, serve
from sage.matrix.constructor import matrix
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing


def prepare(task: Task) -> tuple[Callable[[], Any], Callable[[Any], Any]]:
    field = (
        GF(task.p ** (len(task.modulus) - 1), "a", modulus=task.modulus)
        if task.modulus
        else GF(task.p)
    )
    element, label = (
        (field.from_integer, lambda x: int(x.to_integer())) if task.modulus else (field, int)
    )
    if task.kind == "popov":
        line = PolynomialRing(field, "X")
        M = matrix(line, [[line(list(map(element, f))) for f in row] for row in task.operands])
        return M.weak_popov_form, lambda W: sorted(map(int, W.row_degrees()))
    ring = PolynomialRing(field, "X, Y")
    f, *others = (
        ring({(i, j): element(c) for j, row in enumerate(rows) for i, c in enumerate(row) if c})
        for rows in task.operands
    )
    if task.kind == "factor":
        return f.factor, lambda found: sorted([*map(int, g.degrees()), int(e)] for g, e in found)
    if task.kind == "gcd":
        return lambda: f.gcd(others[0]), lambda d: list(map(int, d.degrees()))
    return lambda: f.resultant(others[0], ring.gen(1)), lambda r: label(r(field(1), field(0)))


if __name__ == "__main__":
    serve(prepare)
