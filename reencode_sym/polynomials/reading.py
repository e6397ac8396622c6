"""What the names and numbers of a text mean in a ring."""

from __future__ import annotations

import operator
import re
from typing import TYPE_CHECKING, Any

from .._text import parsing
from .._text.language import Language
from .._text.names import latex_name
from ..fields import reading as elements

if TYPE_CHECKING:
    from .polynomial import Polynomial
    from .ring import PolynomialRing


def read(ring: PolynomialRing, text: str, labels_possible: bool = True) -> Polynomial:
    """Read ``text``. If its integers may be labels, those that would be ambiguous are refused."""
    return ring.from_terms(parsing.parse(language(ring, labels_possible), text))


def language(ring: PolynomialRing, labels_possible: bool) -> Language:
    scalars, domain, count = ring.scalars, ring.scalars.domain, len(ring.variables)
    variables = {name: f.terms for name, f in zip(ring.variables, ring.gens(), strict=True)}
    constants = {name: {ring.origin: c} for name, c in scalars.constants(ring.names[-1]).items()}
    own = variables | constants  # these come before any alias

    def number(n: int) -> Any:
        return scalars.operand("the number", n)

    def densely(apply: Any) -> Any:
        return (
            (lambda f, g: apply(ring.from_terms(f), ring.from_terms(g)).terms)
            if ring.dense
            else None
        )

    base = Language("", count, scalars.p, {}, "", number, scalars.quotient)
    if domain:
        base = elements.language(domain, count, ring.names[-1])
    names = base.names | {name.swapcase(): terms for name, terms in variables.items()}
    if {"z", "Z"} & set(variables):  # then z3 is Singular's cube, and not SageMath's generator
        names = {name: terms for name, terms in names.items() if not re.match(r"z[_\d]", name)}
    if not any(re.search(r"\d", name) for name in variables):
        for i, terms in enumerate(variables.values(), 1):  # GAP's and Magma's nameless variables
            names |= dict.fromkeys([f"x_{i}"] + [f"$.{i}"] * (not constants), terms)
    return base._replace(
        title=str(ring),
        names=names | {latex_name(name): terms for name, terms in own.items()} | own,
        advice=(
            f"which has {', '.join(own)}; choose others with PolynomialRing(field, "
            f"variables=..., generator=...)"
        ),
        number=base.number if labels_possible else number,
        dense=densely(operator.mul),
        dense_quotient=densely(operator.truediv),
    )
