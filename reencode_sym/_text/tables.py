"""Split the text of a vector or a matrix into the text of each entry.

It takes rows in brackets, as this package, SageMath and Magma print them; nested lists, as GAP,
sympy and Python do; and LaTeX's environments.
"""

from __future__ import annotations

import re

from .parsing import MAX_LENGTH

_HEADING = re.compile(r"\A.*?(?:[Bb]asis matrix|Generator matrix):", re.DOTALL)
_ENVIRONMENT = re.compile(
    r"\$*\s*(?:\\left\s*[(\[])?\s*\\begin\{(?:[pb]?matrix|array)\}(?:\{[lcr|\s]*\})?(.*)"
    r"\\end\{(?:[pb]?matrix|array)\}\s*(?:\\right\s*[)\]])?\s*\$*",
    re.DOTALL,
)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_OPERATOR = re.compile(r"[-+*^/·−]+")
_HOW = "write each row in brackets, as in '[1 0]\\n[0 1]' or '[[1, 0], [0, 1]]'"


def rows(text: str) -> list[list[str]]:
    """Return the entries of each row."""
    text = _cleaned(text)
    if found := _ENVIRONMENT.fullmatch(text):
        lines = [line for line in found[1].split(r"\\") if line.strip()]
        return [[entry.strip() for entry in line.split("&")] for line in lines]
    if found := re.fullmatch(r"Matrix\((.*)\)", text, re.DOTALL):
        text = found[1].strip()
    lines = _split(text, ", \t\r\n")
    if len(lines) == 1 and re.match(r"\[\s*(?:\[|\]\Z)", text):
        lines = _split(_inside(text), ", \t\r\n")
    return [_entries(_inside(line)) for line in lines]


def one_row(text: str) -> list[str]:
    """Return the entries of a vector."""
    found = rows(re.sub(r"\\left|\\right|\\[, ]|\$(?!\.)", " ", _cleaned(text)) or "[]")
    if len(found) > 1:
        raise ValueError(f"the text has {len(found)} rows; give one, or use matrix(F, text)")
    return found[0] if found else []


def _cleaned(text: str) -> str:
    if len(text) > MAX_LENGTH:
        raise ValueError(
            f"the text has {len(text):,} characters, and the limit is {MAX_LENGTH:,}; "
            "give lists of entries instead"
        )
    text = _HEADING.sub("", text.replace("\ufeff", "").replace("\xa0", " "))
    return text.strip().removesuffix(";").strip()


def _inside(text: str) -> str:
    if text[0] not in "([" or _CLOSERS[text[0]] != text[-1]:
        raise ValueError(f"{text[:40]!r} is no row; {_HOW}")
    return text[1:-1].strip()


def _entries(row: str) -> list[str]:
    """Split at commas or, if there are none, at the spaces that are not beside an operator."""
    if len(pieces := _split(row, ",", keep_empty=True)) > 1:
        return pieces if pieces[-1] else pieces[:-1]
    entries: list[str] = []
    for word in _split(row, " \t\r\n"):
        if entries and (_OPERATOR.fullmatch(word) or _OPERATOR.match(entries[-1][-1])):
            entries[-1] += f" {word}"
        else:
            entries.append(word)
    return entries


def _split(text: str, separators: str, keep_empty: bool = False) -> list[str]:
    """Split where no bracket is open."""
    pieces, start, depth = [], 0, 0
    for place, character in enumerate(text):
        depth += (character in "([{") - (character in ")]}")
        if depth < 0:
            break
        if not depth and character in separators:
            pieces.append(text[start:place].strip())
            start = place + 1
    if depth:
        raise ValueError(f"the brackets of {text[:40]!r} do not match; {_HOW}")
    return [piece for piece in [*pieces, text[start:].strip()] if piece or keep_empty]
