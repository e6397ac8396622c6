"""Sentences with inline mathematics between dollar signs, as plain text or as LaTeX."""

from __future__ import annotations

import re

_FORMULA = re.compile(r"(?<!\\)\$(?=\S)((?:[^$\\]|\\.)+?)(?<=\S)\$(?!\d)")
_SPOKEN = {"le": "<=", "ge": ">=", "ne": "!=", "ell": "l", "cdot": "*", "left": "", "right": ""}
_ESCAPES = {c: "\\" + c for c in "_&%#${}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
}


def pieces(sentence: str) -> list[str]:
    """Return the words and the formulas in turn, starting with words."""
    parts = _FORMULA.split(sentence)
    return [part if i % 2 else part.replace(r"\$", "$") for i, part in enumerate(parts)]


def plain(sentence: str) -> str:
    """Write the formulas of a sentence as a terminal shows them."""
    return "".join(spoken(part) if i % 2 else part for i, part in enumerate(pieces(sentence)))


def latex(sentence: str) -> str:
    """Keep the formulas of a sentence, and escape the rest."""
    return "".join(
        f"${part}$" if i % 2 else escape(part) for i, part in enumerate(pieces(sentence))
    )


def spoken(formula: str) -> str:
    """Write LaTeX as plain text."""
    text = re.sub(r"\\([A-Za-z]+|[,;!])", lambda m: _SPOKEN.get(m[1], m[1].strip(",;!")), formula)
    text = re.sub(r"([_^])\{(\w|\[.*?\])\}", r"\1\2", text)
    return re.sub(r"\^\{(.*?)\}", r"^(\1)", text)


def escape(text: str) -> str:
    """Return LaTeX that prints this text, whatever it holds."""
    return "".join(_ESCAPES.get(c, c) for c in text)
