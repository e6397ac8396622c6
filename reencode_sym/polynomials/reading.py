"""What the names and numbers of a text mean in a ring."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .._terms import Terms
from .._text import parsing
from .._text.language import Language
from .._text.names import latex_name

if TYPE_CHECKING:
    from .polynomial import Polynomial
    from .ring import PolynomialRing

_ALPHAS = ("a", "alpha", r"\alpha", "α", "𝛼")


def read(ring: PolynomialRing, text: str, labels_possible: bool = True) -> Polynomial:
    """Read ``text``. If its integers may be labels, those that would be ambiguous are refused."""
    return ring.from_terms(parsing.parse(language(ring, labels_possible), text))


def language(ring: PolynomialRing, labels_possible: bool) -> Language:
    scalars, domain = ring.scalars, ring.scalars.domain
    variables = {name: f.terms for name, f in zip(ring.variables, ring.gens(), strict=True)}
    constants = {name: {ring.origin: c} for name, c in scalars.constants(ring.names[-1]).items()}
    own = variables | constants  # these come before any alias
    names = dict.fromkeys(_ALPHAS, *constants.values()) if domain and constants else {}
    names |= {name.swapcase(): terms for name, terms in variables.items()}
    names |= {latex_name(name): terms for name, terms in own.items()} | own

    def number(n: int) -> Any:
        if labels_possible and domain and domain.degree > 1 and n >= domain.p:
            label = f"it is no label, as those are below {domain.order}; write"
            if n < domain.order:
                label = f"write {ring.printer(False).element(n)} for the element with label {n}, or"
            raise ValueError(
                f"{n} is ambiguous over {domain}: {label} {n % domain.p} for {n} times 1"
            )
        return scalars.operand("the number", n)

    def dense(f: Terms, g: Terms) -> Terms:
        return (ring.from_terms(f) * ring.from_terms(g)).terms

    advice = (
        f"which has {', '.join(own)}; "
        "choose others with PolynomialRing(field, variables=..., generator=...)"
    )
    return Language(
        str(ring),
        len(variables),
        scalars.p,
        names,
        advice,
        number,
        scalars.quotient,
        dense if ring.dense else None,
    )
