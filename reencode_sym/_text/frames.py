"""Find the table in the text of a vector or a matrix, and bring it to one set of brackets."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from . import wrappers

MAX_LENGTH = 50_000_000
HOW = "write each row in brackets, as in '[[1, 0], [0, 1]]'"

_HEADING = re.compile(
    r"(?s:.{0,2000}?)(?:[Bb]asis matrix|Generator matrix):"  # SageMath's and Magma's
    r"|([0-9]{1,9})(?:×([0-9]{1,9})|-element) .*:"  # Julia's
    r"|(?:(?:sage:|gap>|julia>|>>>)\s*)?(?:%?\w+|Out\[\d+\](?://\w+)?) ?:?=(?! *Z\()"
    r"|Out\[\d+\]:"
)
_ENDING = re.compile(r"(?:\s*;|\s*// *MatrixForm|\n[ \d]*\n *o\d+ : Matrix .*)\Z")
_DEGREES = re.compile(r"^ *\{[-0-9, ]+\} (?=\|)", re.MULTILINE)  # of a row, in Macaulay2
_GAP_NAME = re.compile(r"z = (Z\([0-9^]+\))")
_MATH = re.compile(
    r"(?:\$\$?+|\\[\[(]|\\begin\{equation\*?\})\s*+(?:\w++ ?=\s*+)?+(.*[^\s.,$])[\s.,]*+"
    r"(?:\$\$?|\\[\])]|\\end\{equation\*?\})",
    re.DOTALL,
)
_DELIMITED = re.compile(r"\\left\s*[(\[](.*)\\right\s*[)\]]", re.DOTALL)
_ENVIRONMENT = re.compile(
    r"\\begin\{((?:[pb]|small)?matrix|array)\}(?:\{[lcr|\s]*\})?(.*)\\end\{\1\}", re.DOTALL
)
_ROW_END = re.compile(r"\\\\(?:\[[0-9.]+[a-z]{2}\])?")
_CALL = re.compile(r"(?:\w+\.)?(?:\w*[Mm]atrix|Mat|[Vv]ector|array|GF) ?(?=[({])|[A-Z]\w+(?=\[)")
_SIZE = re.compile(r"(?:shape=)?\(?([0-9]{1,9})(?:, ?([0-9]{1,9})|,)?\)?")
_FIELD = re.compile(r"(order=|GF\(|FiniteField\()([0-9]{1,700})(?:(?:\^|\*\*|, ?)([0-9]{1,4}))?\)?")
_RING = re.compile(r"dtype=.*|[A-Z]\w*(?:\(\))?")
_TALL_BRACKETS = str.maketrans("⎡⎢⎣⎤⎥⎦\xa0", "[[[]]] ", "\ufeff\u200b")
_RULE = re.compile(r"\n *\[(?: +|[-+]+)\](?= *\n)")  # between rows, or SageMath's blocks
_GAPS = "...", "…", "⋮", "⋯", "dots"


class Frame(NamedTuple):
    """A table, and what the text around it said."""

    body: str
    sizes: tuple[int, ...] = ()
    order: str = ""  # galois's, if its integers are labels


def unframe(text: str, order: int) -> Frame:
    """Drop headings, prompts and calls. Any field that they name must have this order."""
    if len(text) > MAX_LENGTH:
        raise ValueError(
            f"the text has {len(text):,} characters, and the limit is {MAX_LENGTH:,}; "
            "give lists of entries instead"
        )
    text = "\n".join(text.translate(_TALL_BRACKETS).splitlines())
    text = _trimmed(text)
    sizes: tuple[int, ...] = ()
    if found := _HEADING.match(text):
        text, sizes = text[found.end() :], tuple(int(n) for n in found.groups() if n)
    if found := _ENDING.search(text, max(len(text) - 300, 0)):
        text = text[: found.start()]
    if not text.strip():
        raise ValueError(f"the text is empty; {HOW}")
    if gap := next((gap for gap in _GAPS if gap in text), None):
        raise ValueError(f"the text leaves entries out, at {gap!r}; print the whole matrix")
    if found := _GAP_NAME.match(text):
        text = text[found.end() :].replace("z", found[1])
    text = _from_latex(_trimmed(_DEGREES.sub("", _RULE.sub("", text))))
    if not (call := _CALL.match(text)):
        return Frame(text, sizes)
    text = text[call.end() :]
    if text[0] != "(" or not re.fullmatch(r"\(_*\)", masked(text)):
        return Frame(text)
    return _arguments(split(text[1:-1], ","), order)


def masked(text: str) -> str:
    """Return a text of the same length, with ``_`` for whatever is inside brackets."""
    if not re.search(r"[][(){}]", text):
        return text
    codes = np.frombuffer(text.encode("utf-32-le", "replace"), np.uint32)
    opens, closes = (np.isin(codes, list(map(ord, side))) for side in ("([{", ")]}"))
    depths = np.cumsum(opens.astype(np.int8) - closes, dtype=np.int32)
    if depths[-1] or depths.min() < 0:
        raise ValueError(f"the brackets of {text[:40]!r} do not match; {HOW}")
    return np.where(depths > opens, ord("_"), codes).astype("<u4").tobytes().decode("utf-32-le")


def split(text: str, separator: str) -> list[str]:
    """Split at a pattern where no bracket is open. Only spaces are stripped from the pieces."""
    ends = [end for found in re.finditer(separator, masked(text)) for end in found.span()]
    pairs = zip([0, *ends[1::2]], [*ends[::2], len(text)], strict=True)
    return [text[start:end].strip(" \n") for start, end in pairs]


def _trimmed(text: str) -> str:
    """Strip it, but leave a first line of numbers where it stands, since they may be exponents."""
    return text.rstrip(" \n").lstrip("\n" if re.match(r"\n* +[0-9][ 0-9]*\n", text) else " \n")


def _from_latex(text: str) -> str:
    if "\\" not in text:
        return text
    text = found[1] if (found := _MATH.fullmatch(text)) else text
    inner = found[1].strip() if (found := _DELIMITED.fullmatch(text)) else text
    if environment := _ENVIRONMENT.fullmatch(inner):
        rows = _ROW_END.split(environment[2].replace(r"\hline", ""))
        rows = [row.replace(r"\,", " ") for row in rows if row.strip()]
        if odd := [row for row in rows if re.search(r",|&\s*\Z", masked(row))]:
            raise ValueError(f"{odd[0].strip()[:40]!r} needs one entry in each cell; fill in any 0")
        return "{" + ",".join(f"{{{row.replace('&', ',')}}}" for row in rows) + "}"
    return f"{{{inner}}}" if found else text


def _arguments(arguments: list[str], order: int) -> Frame:
    """Read the arguments of a call: a table, and perhaps its ring and its sizes."""
    if len(arguments) == 1:
        return Frame(arguments[0])
    bodies, sizes, labels = [], [], ""
    for argument in arguments:
        if field := _FIELD.fullmatch(argument):
            if wrappers.power(field[2], field[3]) != order:
                raise ValueError(f"the text is over another field, with {argument}; give that one")
            labels = argument if field[1] == "order=" else ""
        elif size := _SIZE.fullmatch(argument):
            sizes += [int(n) for n in size.groups() if n]
        elif not _RING.fullmatch(argument):
            bodies.append(argument.removeprefix("\\"))  # Magma's mark of a list of integers
    if len(bodies) != 1:
        raise ValueError(f"the call in the text has {len(bodies)} lists; {HOW}")
    return Frame(bodies[0], tuple(sizes), labels)
