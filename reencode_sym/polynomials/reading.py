"""What the names and numbers of a text mean in a ring."""

from __future__ import annotations

import operator
import re
from typing import Any

from .._text import parsing
from .._text.language import Language
from ..fields import reading as elements
from .element import Poly
from .raw import RawRing


def read(ring: RawRing[Any], text: str) -> Poly:
    return ring.from_terms(parsing.parse(language(ring), text))


def language(ring: RawRing[Any]) -> Language:
    ground, domain, count = ring.ground, ring.ground.domain, len(ring.letters)
    variables = {name: f.terms for name, f in zip(ring.letters, ring.flat_gens, strict=True)}
    constants = {name: {ring.origin: c} for name, c in ground.constants(ring.generator).items()}
    own = variables | constants

    def densely(apply: Any) -> Any:
        return (
            (lambda f, g: apply(ring.from_terms(f), ring.from_terms(g)).terms)
            if domain and count <= 2
            else None
        )

    if domain and not ground.is_unknown:
        base = elements.language(domain, count, ring.generator)
    else:
        base = Language("", count, ground.p, {}, {}, "", ground.integer, ground.quotient)
    aliases = base.aliases | {name.swapcase(): name for name in variables}
    if not any(re.search(r"\d", name) for name in variables):
        for i, name in enumerate(variables, 1):  # GAP's and Magma's nameless variables
            aliases |= dict.fromkeys([f"x_{i}"] + [f"$.{i}"] * (not constants), name)
    return base._replace(
        title="this ring" if ground.is_unknown else str(ring),
        names=own,
        aliases=aliases,
        advice=(
            f"which has {', '.join(own)}; choose others with PolynomialRing(field, "
            f"variables=..., generator=...)"
        ),
        dense=densely(operator.mul),
        dense_quotient=densely(Poly.exact_quotient),
    )
