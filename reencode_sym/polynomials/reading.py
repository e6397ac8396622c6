"""What the names and numbers of a text mean in a ring."""

from __future__ import annotations

import operator
import re
from typing import Any

from .._text import parsing
from .._text.language import Language
from .._text.names import latex_name
from ..fields import reading as elements
from .element import Poly
from .raw import RawRing


def read(ring: RawRing[Any], text: str) -> Poly:
    return ring.from_terms(parsing.parse(language(ring), text))


def language(ring: RawRing[Any]) -> Language:
    ground, domain, count = ring.ground, ring.ground.domain, len(ring.letters)
    variables = {name: f.terms for name, f in zip(ring.letters, ring.flat_gens, strict=True)}
    constants = {name: {ring.origin: c} for name, c in ground.constants(ring.generator).items()}
    own = variables | constants  # these come before any alias

    def densely(apply: Any) -> Any:
        return (
            (lambda f, g: apply(ring.from_terms(f), ring.from_terms(g)).terms)
            if domain and count <= 2
            else None
        )

    base = Language("", count, ring.backend.ground.p, {}, "", ground.integer, ground.quotient)
    if domain:
        base = elements.language(domain, count, ring.generator)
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
        dense=densely(operator.mul),
        dense_quotient=densely(operator.truediv),
    )
