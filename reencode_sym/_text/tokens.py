"""Split pasted text into tokens, dropping what is only typesetting."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from . import wrappers
from .language import Language
from .names import GREEK
from .wrappers import NUMBER, error

MAX_DIGITS = 700

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_WORD_END = r"(?![A-Za-z])"
_KINDS = {
    "space": rf"\s+|\\\s|\\(?:left|right|[bB]igg?[lr]?){_WORD_END}",
    "gap": wrappers.GAP_ROOT.pattern,
    # PARI's, GAP's and sympy's ways to write a residue
    "residue": (
        rf"(?:Mod|ZmodpZObj)\(\s*(-?{NUMBER})\s*,\s*({NUMBER})\s*\)|(?<![\^*])({NUMBER}) mod "
        rf"({NUMBER})"
    ),
    "mod": r"Mod(?=\()",
    "number": r"[0-9](?:[0-9]|\\\r?\n[ \t]*(?=[0-9]))*",  # Magma breaks numbers with a backslash
    "superscript": r"⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+",
    "^": r"\^|\*\*",
    "*": rf"[*·×⋅∗]|\\(?:cdot|times){_WORD_END}",
    "-": r"[-−–]",
    "underbrace": r"\\underbrace\s*\{",
    "frac": rf"\\[dt]?frac{_WORD_END}",
    "literal": r"[+/()\[\]{},]",
}
_PATTERNS = {kind: re.compile(pattern) for kind, pattern in _KINDS.items()}
_HINTS = {
    ".": "; coefficients are integers or powers of the generator",
    "=": "; if this is an equation, move every term to one side",
}
_CAPTION = re.compile(r"\s*_\s*(?:\{(?:[^{}]|\{[^{}]*\})*\}|\w)")


class Token(NamedTuple):
    kind: str  # "number", "name", "frac", "mod", "end", or an operator or bracket
    value: Any  # the number, or the terms that a name stands for
    place: int


def tokenize(language: Language, given: str, reads: Callable[[str], bool]) -> Iterator[Token]:
    """Yield the tokens of a text, the last of kind "end"."""
    known, (text, labelled) = language.names, wrappers.unwrap(language, given, reads)
    # A name followed by digits that it does not own, such as z32 for z3, is not that name.
    longest_first = "|".join(map(re.escape, sorted(known, key=len, reverse=True))) or "(?!)"
    patterns = {**_PATTERNS, "name": re.compile(f"(?:{longest_first})(?![0-9_])")}
    if not re.search(r"[\s^]|\*\*", text.strip()):  # Singular's short form, such as x2y
        patterns["short"] = re.compile(
            rf"(?=[A-Za-z][0-9])({longest_first})([2-9]|[1-9][0-9]{{1,8}})(?![0-9_])"
        )
    place, end, last = 0, len(text), ""
    braces: list[bool] = []  # for each open brace: whether it is an underbrace's, and has a caption
    while place < end:
        kind, match = _match(language, given, text, place, patterns)
        start, place, found = place, match.end(), match.group()
        exponent, last = last == "^", last if kind == "space" else kind
        if kind == "name":
            yield Token(kind, known[found], start)
        elif kind == "short":
            yield from (Token("name", known[match[1]], start), Token("^", 0, start))
            yield Token("number", int(match[2]), start)
        elif kind in ("gap", "residue") or (kind == "number" and labelled and not exponent):
            try:
                yield Token("name", language.constant(_constant(language, kind, match)), start)
            except ValueError as reason:
                raise error(given, start, str(reason)) from None
        elif kind in ("number", "superscript"):
            digits = re.sub(r"[\\\s]", "", found).translate(_SUPERSCRIPTS)
            if len(digits) > MAX_DIGITS:
                raise error(given, start, f"a number may have at most {MAX_DIGITS} digits")
            if kind == "superscript":
                yield Token("^", 0, start)
            yield Token("number", int(digits), start)
        elif kind == "underbrace":
            braces.append(True)
            yield Token("{", 0, start)
        elif found == "}" and braces and braces.pop():
            caption = _CAPTION.match(text, place)
            place = caption.end() if caption else place
            yield Token("}", 0, start)
        elif kind != "space":
            if found == "{":
                braces.append(False)
            yield Token(found if kind == "literal" else kind, 0, start)
    yield Token("end", 0, end)


def _constant(language: Language, kind: str, match: re.Match[str]) -> Any:
    if language.label is None or language.primitive is None:
        raise ValueError(f"this is an element of a finite field, which {language.title} lacks")
    if kind == "gap":
        return language.primitive(wrappers.power(*match.groups()))
    if kind == "number":
        return language.label(int(re.sub(r"\D", "", match[0])[: MAX_DIGITS + 1]))
    residue, modulus = (int(group) for group in match.groups() if group)
    if modulus != language.p:
        raise ValueError(f"the modulus must be {language.p} in {language.title}")
    return language.label(residue % modulus)


def _match(
    language: Language, given: str, text: str, place: int, patterns: dict[str, re.Pattern[str]]
) -> tuple[str, re.Match[str]]:
    for kind, pattern in patterns.items():
        if match := pattern.match(text, place):
            return kind, match
    if name := re.match(r"(?:\$|\w+)\.\d+|\\?[^\W\d]\w*", text[place : place + 30]):
        raise error(given, place, _unknown(language, name.group()))
    raise error(
        given, place, f"{text[place]!r} has no place in a polynomial{_HINTS.get(text[place], '')}"
    )


def _unknown(language: Language, name: str) -> str:
    if re.fullmatch(r"\\?[pb]?mod(?:ulo)?", name):
        return (
            f"only the characteristic may follow {name}, at the end; reduce by a polynomial with %"
        )
    if name.startswith("\\") and name[1:].rstrip("_0123456789") not in GREEK:
        reason = "leaves terms out" if "dots" in name else "is not understood"
        return f"LaTeX's {name} {reason}; write out each term of the polynomial"
    short = re.match(r"([A-Za-z])([0-9]+)", name)
    hint = (
        f"; for a power, write {short[1]}^{short[2]}"
        if short and short[1] in language.names
        else ""
    )
    return language.unknown(name) + hint
