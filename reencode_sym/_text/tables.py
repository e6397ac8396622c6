"""Split the text of a vector or a matrix into the text of each entry.

It takes rows in brackets, as this package, SageMath and Magma print them; nested lists, as GAP,
sympy and Python do; the grids of sympy's ``pprint`` and GAP's ``Display``; and LaTeX's
environments.
"""

from __future__ import annotations

import itertools
import re

from .parsing import MAX_LENGTH

_HEADING = re.compile(r"\A.*?(?:[Bb]asis matrix|Generator matrix):", re.DOTALL)
_ENVIRONMENT = re.compile(
    r"\$*\s*(?:\\left\s*[(\[])?\s*\\begin\{(?:[pb]?matrix|array)\}(?:\{[lcr|\s]*\})?(.*)"
    r"\\end\{(?:[pb]?matrix|array)\}\s*(?:\\right\s*[)\]])?\s*\$*",
    re.DOTALL,
)
_TUPLE = re.compile(r"\$*\s*\\left\s*\((.*)\\right\s*\)\s*\$*", re.DOTALL)
_CALL = re.compile(r"(?:Matrix|array)\((.*?)(?:,\s*dtype=\w+)?\)", re.DOTALL)
_DISPLAY = re.compile(r"(?:[0-9]++|\.)(?:\s++(?:[0-9]++|\.))++")  # GAP writes a dot for 0
_TALL_BRACKETS = str.maketrans("⎡⎢⎣⎤⎥⎦", "[[[]]]")
_RULE = re.compile(r"\n *\[(?: +|[-+]+)\](?= *\r?\n)")  # between rows, or SageMath's blocks
_BASE = re.compile(r"(?:[^\W\d]|\))[ \]]")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_OPERATOR = re.compile(r"[-+*^/·−]+")
_HOW = "write each row in brackets, as in '[1 0]\\n[0 1]' or '[[1, 0], [0, 1]]'"


def rows(text: str) -> list[list[str]]:
    """Return the entries of each row."""
    text = _cleaned(text)
    if found := _ENVIRONMENT.fullmatch(text):
        lines = [line for line in found[1].split(r"\\") if line.strip()]
        return [[entry.strip() for entry in line.split("&")] for line in lines]
    if found := _CALL.fullmatch(text):
        text = found[1].strip()
    if _DISPLAY.fullmatch(text):
        return [line.replace(".", "0").split() for line in text.splitlines() if line.strip()]
    _refuse_raised_exponents(text := text.translate(_TALL_BRACKETS))
    text = _RULE.sub("", text).replace("|", "," if "," in text else " ")
    lines = _split(text, ", \t\r\n")
    if len(lines) == 1 and _is_nested(text):
        lines = _split(text := _inside(text), ", \t\r\n")
    inner = list(map(_inside, lines))
    by_commas = any(len(_split(part, ",", keep_empty=True)) > 1 for part in (text, *inner))
    return list(map(_at_commas if by_commas else _at_spaces, inner))


def one_row(text: str) -> list[str]:
    """Return the entries of a vector."""
    if found := _TUPLE.fullmatch(_cleaned(text)):
        return _at_commas(found[1])
    if len(lines := rows(text)) > 1:
        raise ValueError(f"the text has {len(lines)} rows; give one, or use matrix(F, text)")
    return lines[0] if lines else []


def _cleaned(text: str) -> str:
    if len(text) > MAX_LENGTH:
        raise ValueError(
            f"the text has {len(text):,} characters, and the limit is {MAX_LENGTH:,}; "
            "give lists of entries instead"
        )
    text = _HEADING.sub("", text.replace("\ufeff", "").replace("\xa0", " "))
    if not (text := text.strip().removesuffix(";").strip()):
        raise ValueError(f"the text is empty; {_HOW}")
    return text


def _refuse_raised_exponents(text: str) -> None:
    """Each number of such a line stands above a space that follows a name or a bracket."""
    for line, below in itertools.pairwise(text.splitlines()):
        if re.fullmatch(r"\s*\[ *+[0-9][ 0-9]*\]\s*", line) and all(
            _BASE.match(below, number.start() - 1) for number in re.finditer("[0-9]+", line)
        ):
            raise ValueError(
                f"{line.strip()!r} looks like exponents that are raised above the next line; "
                "write them with ^, as sympy's str does"
            )


def _inside(text: str) -> str:
    if text[0] not in "([" or _CLOSERS[text[0]] != text[-1]:
        raise ValueError(f"{text[:40]!r} is no row; {_HOW}")
    return text[1:-1].strip()


def _is_nested(text: str) -> bool:
    """Whether the brackets of a text hold lists, or tuples, or nothing."""
    first, *_ = _split(_inside(text), ", \t\r\n") or ["[]"]
    depths = itertools.accumulate((c in "([{") - (c in ")]}") for c in first)
    is_tuple = first[0] == "(" and (",", 1) in zip(first, depths, strict=True)
    return text[0] == "[" and (first[0] == "[" or is_tuple)


def _at_commas(row: str) -> list[str]:
    pieces = _split(row, ",", keep_empty=True)
    return pieces if pieces[-1] else pieces[:-1]


def _at_spaces(row: str) -> list[str]:
    """Split at the spaces that are not beside an operator."""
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
