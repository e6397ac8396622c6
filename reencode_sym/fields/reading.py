"""What the names and numbers of a text mean in a field: elements, and moduli."""

from __future__ import annotations

import operator
import re
from typing import Any

from .._text import parsing, wrappers
from .._text.language import Language
from .._text.names import latex_name
from .construction import GF, Field, conway_modulus
from .domain import Domain, domain_of
from .printing import Printer

_ALPHAS = ("a", "alpha", r"\alpha", "α")
_WORD = re.compile(r"(?:\$|[A-Za-z]+)\.\d|\\?[^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹]+(?:_\{\d+\}|_?[0-9]*)")
_NOT_NAMES = re.compile(r"Mod|\\(?:cdot|times|left|right|q?quad|displaystyle|[bB]igg?[lr]?)")


def language(domain: Domain, count: int = 1, generator: str = "a") -> Language:
    """Return the language of a field's elements, as constants in so many variables."""
    names = {}
    if domain.degree > 1:
        sage = [f"z{domain.degree}"] * _is_conway(domain)
        spellings = [*_ALPHAS, generator, *sage, *map(latex_name, [generator, *sage])]
        names = {name: {(0,) * count: domain.Element(domain.p)} for name in spellings}

    def number(n: int) -> Any:
        if domain.degree > 1 and n >= domain.p:
            label = f"it is no label, as those are below {domain.order}; write"
            if n < domain.order:
                shown = Printer((generator,), False, domain).element(n)
                label = f"write {shown} for the element with label {n}, or"
            raise ValueError(
                f"{n} is ambiguous over {domain}: {label} {n % domain.p} for {n} times 1"
            )
        return domain.Element(n % domain.p)

    def primitive(order: int) -> Any:
        """GAP's Z(q) is the root of the Conway polynomial."""
        if order == domain.p:
            return domain.Element(int(GF(order).primitive_element))
        if order % domain.p or order < 2 or (domain.order - 1) % (order - 1):
            raise ValueError(f"GAP's Z({order}) is not in {domain}; build the field that it is in")
        if not _is_conway(domain):
            raise ValueError(
                f"GAP's Z({order}) needs the Conway polynomial as modulus; leave out modulus="
            )
        return domain.Element(domain.p) ** ((domain.order - 1) // (order - 1))

    advice = f"whose generator is {generator}" if names else "whose elements are integers"
    return Language(
        str(domain),
        count,
        domain.p,
        names,
        advice,
        number,
        operator.truediv,
        order=domain.order,
        label=lambda n: domain.read("the label", n),
        primitive=primitive,
    )


def read_element(domain: Domain, name: str, text: str) -> int:
    """Return the label of an element that is written as text."""
    try:
        if re.fullmatch(r"\s*[0-9]{1,700}\s*", text) and int(text) >= domain.order:
            raise ValueError(f"labels run from 0 to {domain.order - 1}")
        return int(parsing.parse(language(domain), text).get((0,), 0))
    except ValueError as reason:
        raise ValueError(f"{name} is text that is no element of {domain}: {reason}") from None


def read_modulus(prime_field: Field, text: str) -> int:
    """Return the integer whose digits are the coefficients of a polynomial, in any one variable."""
    if re.fullmatch(r"\s*(?:0x[0-9a-f]{1,999}|0b[01]+|[1-9][0-9]{0,999})\s*", text, re.IGNORECASE):
        return int(text, 0)
    domain, text = (
        domain_of(prime_field),
        re.sub(r"=\s*0(?=[\s.$]*$)", "", text[: parsing.MAX_LENGTH + 1]),
    )
    base = language(domain)
    body = wrappers.GAP_ROOT.sub("", wrappers.unwrap(base, text, lambda _: False)[0])
    words = (w for w in _WORD.findall(body) if not _NOT_NAMES.fullmatch(w))
    variable = min(words, key=len, default="x")
    if "^" not in text and "**" not in text and re.fullmatch(r"[A-Za-z][0-9]+", variable):
        variable = variable[0]  # Singular's short form

    def number(n: int) -> Any:
        if n >= domain.p:
            raise ValueError(f"the coefficients must be below {domain.p}, and {n} is not")
        return domain.Element(n)

    own: dict[str, Any] = {
        name: {(1,): domain.Element(1)} for name in (variable, variable.swapcase())
    }
    advice = f"as a modulus has one variable, and this has {variable}"
    terms = parsing.parse(base._replace(names=own, number=number, advice=advice), text)
    return sum(int(c) * domain.p**e for (e,), c in terms.items())


def _is_conway(domain: Domain) -> bool:
    return conway_modulus(domain.p, domain.degree) == domain.modulus
