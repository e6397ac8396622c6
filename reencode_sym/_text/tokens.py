"""Split pasted text into tokens, dropping what is only typesetting."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from .language import Language

MAX_DIGITS = 700

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_WORD_END = r"(?![A-Za-z])"
_KINDS = {
    "space": r"[\s\u200b\ufeff&~]+|\$(?!\.\d)|\\[\\,;:!\s()\[\]]"
    rf"|\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle){_WORD_END}",
    "number": r"[0-9](?:[0-9]|\\\r?\n[ \t]*(?=[0-9]))*",  # Magma breaks numbers with a backslash
    "superscript": r"⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+",
    "^": r"\^|\*\*",
    "*": rf"[*·×⋅∗]|\\(?:cdot|times){_WORD_END}",
    "-": r"[-−–]",
    "underbrace": r"\\underbrace\s*\{",
    "frac": rf"\\[dt]?frac{_WORD_END}",
    "literal": r"[+/()\[\]{}]",
}
_PATTERNS = {kind: re.compile(pattern) for kind, pattern in _KINDS.items()}
_CAPTION = re.compile(r"\s*_\s*(?:\{(?:[^{}]|\{[^{}]*\})*\}|\w)")
_LEFT_SIDE = re.compile(
    r"[\s\ufeff$]*+([A-Za-z]\w*+)(?:\{[^{}]*\})?\s*+(?:\([\w\s,]*\))?[\s&]*+:?=(?!=)"
)
_SYMPY_POLY = re.compile(
    r"[\s\ufeff]*Poly\(([^,]*)(?:,\s*\w+)+,\s*(?:modulus=(\d{1,700})|domain='(?:ZZ|QQ)')\)\s*"
)


class Token(NamedTuple):
    kind: str  # "number", "name", "frac", "end", or an operator or bracket
    value: Any  # the number, or the terms that a name stands for
    place: int


def error(text: str, place: int, message: str) -> ValueError:
    """Return an error that shows the line and points at the place."""
    start = text.rfind("\n", 0, place) + 1
    before = text[start:place][-40:]
    shown = re.sub(r"\s", " ", before + text[place : place + 30].split("\n")[0])
    line = text.count("\n", 0, place) + 1
    return ValueError(
        f"{message} (line {line}, column {place - start + 1})\n"
        f"    {shown}\n    {' ' * len(before)}^"
    )


def tokenize(language: Language, text: str) -> Iterator[Token]:
    """Yield the tokens of ``text``, the last of kind "end"."""
    known = language.names
    # A name followed by digits that it does not own, such as z32 for z3, is not that name.
    longest_first = sorted(known, key=len, reverse=True)
    names = re.compile(f"(?:{'|'.join(map(re.escape, longest_first))})(?![0-9_])")
    place, end = _body(language, text, known)
    braces: list[bool] = []  # for each open brace: whether it is an underbrace's, and has a caption
    while place < end:
        kind, match = _match(language, text, place, end, names)
        start, place, found = place, match.end(), match.group()
        if kind == "name":
            yield Token(kind, known[found], start)
        elif kind in ("number", "superscript"):
            digits = re.sub(r"[\\\s]", "", found).translate(_SUPERSCRIPTS)
            if len(digits) > MAX_DIGITS:
                raise error(text, start, f"a number may have at most {MAX_DIGITS} digits")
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


def _match(
    language: Language, text: str, place: int, end: int, names: re.Pattern[str]
) -> tuple[str, re.Match[str]]:
    for kind, pattern in (*_PATTERNS.items(), ("name", names)):
        if match := pattern.match(text, place, end):
            return kind, match
    if name := re.match(r"(?:\$|\w+)\.\d+|\\?[^\W\d]\w*", text[place : place + 30]):
        raise error(text, place, language.unknown(name.group()))
    hint = "; coefficients are integers or powers of the generator" if text[place] in ".," else ""
    raise error(text, place, f"{text[place]!r} has no place in a polynomial{hint}")


def _body(language: Language, text: str, known: dict[str, Any]) -> tuple[int, int]:
    """Locate the polynomial inside sympy's ``Poly(...)``, or in a sentence such as ``Q = ... .``"""
    if wrapped := _SYMPY_POLY.fullmatch(text):
        if wrapped[2] and int(wrapped[2]) != language.p:
            raise error(
                text, wrapped.start(2), f"the modulus must be {language.p} in {language.title}"
            )
        return wrapped.span(1)
    left = _LEFT_SIDE.match(text)
    named = left and not re.fullmatch(f"(?:{'|'.join(map(re.escape, known))})+", left[1])
    end = len(text.rstrip().rstrip("$").rstrip())
    if end and text[end - 1] in ".,;" and text[end - 2 : end - 1] != "\\":
        end -= 1
    return left.end() if left and named else 0, end
