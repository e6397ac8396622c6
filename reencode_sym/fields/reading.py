"""What the names and numbers of a text mean in a field: elements, and moduli."""

from __future__ import annotations

import contextlib
import functools
import itertools
import operator
import re
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from .._kernels.number_theory import undigits
from .._support import checks
from .._support.libraries import is_galois
from .._text import parsing, wrappers
from .._text.language import Language
from ..rings import RingElement
from . import moduli, units

_ALPHAS = "a", "alpha", "α"
_WORD = re.compile(r"(?:\$|[A-Za-z]+)\.\d|\\?[^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹]+(?:_\{\d+\}|_?[0-9]*)")
_MAGMA_ROOT = re.compile(r"(?:\$|\b[A-Za-z]+)\.1\b")  # such as F.1 or $.1
_FEW = 8  # entries
_NOT_NAMES = re.compile(r"Mod|\\(?:cdot|times|left|right|q?quad|displaystyle|[bB]igg?[lr]?)")


def language(domain: Any, count: int = 1, generator: str = "a") -> Language:
    """Return the language of the elements of a ``Domain``, as constants in so many variables."""
    names, others = {}, []
    if domain.degree > 1:
        names = {name: {(0,) * count: c} for name, c in domain.constants(generator).items()}
        others = [domain.name] + [f"z{domain.degree}"] * _is_conway(domain)
        others += _ALPHAS * (domain.name in _ALPHAS or generator in _ALPHAS)

    def primitive(order: int) -> Any:
        """GAP's Z(q) is the root of the Conway polynomial."""
        if order == domain.p:
            return domain.of_label(units.generator(order, 1, order))
        if order % domain.p or order < 2 or (domain.order - 1) % (order - 1):
            raise ValueError(f"GAP's Z({order}) is not in {domain}; build the field that it is in")
        if not _is_conway(domain):
            raise ValueError(
                f"GAP's Z({order}) needs the Conway polynomial as modulus; leave out modulus="
            )
        return domain.of_label(domain.p) ** ((domain.order - 1) // (order - 1))

    advice = f"whose generator is {generator}" if names else "whose elements are integers"
    aliases = dict.fromkeys(others, generator)
    if domain.tower:
        advice = f"whose generators are {' and '.join(domain.generators())}"
        aliases |= dict.fromkeys(_ALPHAS * ("a" in names), "a")
    return Language(
        str(domain),
        count,
        domain.p,
        names,
        aliases,
        advice,
        domain.integer,
        operator.truediv,
        order=domain.order,
        label=lambda n: domain.of_label(domain.checked_label("the label", n)),
        primitive=primitive,
        alpha_generates=lambda: _is_conway(domain) or domain.of_label(domain.p).is_primitive_root(),
    )


def read_elements(domain: Any, texts: Sequence[str], name_of: Callable[[str], str]) -> list[Any]:
    """Return the elements that were written together as these texts."""
    known = language(domain, 1, domain.name)
    if known.names and _is_conway(domain) and not domain.tower:
        known.aliases.update(dict.fromkeys(_MAGMA_ROOT.findall(" ".join(texts)), domain.name))

    def parse(texts: Sequence[str]) -> list[Any]:
        found = parsing.parse_all(
            known, texts, lambda text: f"{name_of(text)} is text that is no element of {domain}: "
        )
        return [f.get((0,), domain.zero) for f in found]

    if len(texts) > _FEW:
        with contextlib.suppress(ValueError):  # the parser says better what is wrong, and where
            return _sums_of_powers(domain, known, texts)
    return parse(texts)


def _sums_of_powers(domain: Any, known: Language, texts: Sequence[str]) -> list[Any]:
    """Read the entries of a large matrix, with the parser only for the base of each power."""
    names = "|".join(map(re.escape, known.spellings())) or "(?!)"
    digits, sums = "([0-9]{1,99})", [text.split("+") for text in texts]
    power = re.compile(
        rf" *(?:{digits}|Mod\({digits}, ?{domain.p}\)|(?:{digits}[* ])?({names}|Z\([0-9^]+\))"
        rf"(?:\^{digits}|\^\{{{digits}\}})?) *"
    )
    terms = {term: power.fullmatch(term) for term in set(itertools.chain.from_iterable(sums))}
    hard = [text for text, parts in zip(texts, sums, strict=True) if not all(map(terms.get, parts))]
    parsed = [*{found[4] or "1": None for found in terms.values() if found}, *hard]
    pairs = zip(parsed, parsing.parse_all(known, parsed, str), strict=True)
    values, powers = {text: f.get((0,), domain.zero) for text, f in pairs}, {}
    for term, found in terms.items():
        if found:
            n, residue, c, base, e, braced = found.groups()
            x = values[base] ** int(e or braced or 1) if base else domain.integer(int(n or residue))
            powers[term] = x * domain.integer(int(c)) if c else x
    return [
        values[text] if text in values else functools.reduce(operator.add, map(powers.get, parts))
        for text, parts in zip(texts, sums, strict=True)
    ]


def read_modulus(prime: Any, degree: int, modulus: Any) -> int:
    """Check a modulus over the ``Domain`` of the prime field, and return it as an integer."""
    p, shown = prime.p, checks.brief(modulus)
    if is_galois(modulus, "Poly"):
        modulus = list(modulus.coeffs[::-1])
    elif isinstance(modulus, RingElement) and (theirs := modulus.parent().ground.domain):
        prime.require("modulus", theirs)
    if isinstance(modulus, list | tuple | np.ndarray):
        number = undigits([prime.label(f"modulus[{i}]", c) for i, c in enumerate(modulus)], p)
    elif isinstance(modulus, str) or any(hasattr(modulus, n) for n in ("degree", "as_expr")):
        try:  # another library's polynomial is read as it prints
            number = _written_modulus(prime, str(modulus))
        except ValueError as reason:
            raise ValueError(f"modulus {shown} cannot be read: {reason}") from None
    else:
        number = checks.integer("modulus", modulus)
    return moduli.checked_modulus(p, degree, number, shown)


def _written_modulus(domain: Any, text: str) -> int:
    """Return the integer whose digits are the coefficients of a polynomial, in any one variable."""
    if re.fullmatch(r"\s*(?:0x[0-9a-f]{1,999}|0b[01]+|[1-9][0-9]{0,999})\s*", text, re.IGNORECASE):
        return int(text, 0)
    text = re.sub(r"=\s*0(?=[\s.$]*$)", "", text[: parsing.MAX_LENGTH + 1])
    base = language(domain)
    body = wrappers.GAP_ROOT.sub("", wrappers.unwrap(base, text, lambda _: False)[0])
    words = (w for w in _WORD.findall(body) if not _NOT_NAMES.fullmatch(w))
    variable = min(words, key=len, default="x")
    if "^" not in text and "**" not in text and re.fullmatch(r"[A-Za-z][0-9]+", variable):
        variable = variable[0]  # Singular's short form

    def number(n: int) -> Any:
        if n >= domain.p:
            raise ValueError(f"the coefficients must be below {domain.p}, and {n} is not")
        return domain.of_label(n)

    own: dict[str, Any] = {x: {(1,): domain.of_label(1)} for x in (variable, variable.swapcase())}
    advice = f"as a modulus has one variable, and this has {variable}"
    base = base._replace(names=own, aliases={})
    terms = parsing.parse(base._replace(number=number, advice=advice), text)
    return sum(int(c) * domain.p**e for (e,), c in terms.items())


def _is_conway(domain: Any) -> bool:
    return moduli.conway_modulus(domain.p, domain.degree) == domain.modulus
