"""FLINT's product of polynomials in one variable."""

from collections.abc import Callable
from typing import Any

import flint
from algebra_protocol import Task, serve


def prepare(task: Task) -> tuple[Callable[[], Any], Callable[[Any], Any]]:
    if not task.modulus:
        f, g = (flint.nmod_poly(rows[0], task.p) for rows in task.operands)
        return lambda: f * g, lambda product: int(product(2))
    field = flint.fq_default_ctx(modulus=flint.fmpz_mod_poly_ctx(task.p)(task.modulus))
    places = [task.p**i for i in range(len(task.modulus) - 1)]

    def element(label: int) -> Any:
        return field([label // place % task.p for place in places])

    def value(product: Any) -> int:
        return sum(
            int(c) * place for c, place in zip(product(element(2)).to_list(), places, strict=True)
        )

    u, v = (flint.fq_default_poly_ctx(field)(list(map(element, rows[0]))) for rows in task.operands)
    return lambda: u * v, value


if __name__ == "__main__":
    serve(prepare)
