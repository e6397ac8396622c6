"""Split the text of a vector or a matrix into entries, in every way that it may be meant.

One grammar serves every system::

    table = rows | open rows close | lines | open lines close
    rows  = (open cells close [","  | ";"])+
    lines = cells ((";" | line break) cells)*
    cells = entry ("," entry)* | entry (tab entry)* | entry (space entry)*

It does not choose between two readings. The caller keeps those whose entries make sense.
"""

from __future__ import annotations

import itertools
import re
from typing import NamedTuple

from .frames import masked, split

_GROUP = r"(?:\[_*\]|\(_*\)|\{_*\})"
_GROUPS = re.compile(rf"(?:{_GROUP}\s*+[,;]?\s*+)++")
_SIGN = r"[-+*^/·−]"
_BY_SPACES = re.compile(  # a space beside an operator, or in a number that Magma broke, joins
    rf"[^\s|]++(?:(?:(?<={_SIGN})\s++|(?<=\\)\n\s*+|\s++(?={_SIGN}++(?!\S)|[*^/]))[^\s|]++)*+"
)
_BREAK = rf"(?<![-+*^/·−\\, \n]) *+\n\s*+(?![*^/]|{_SIGN}\s)"  # not beside a comma or an operator
_BASE = re.compile(r"(?:[^\W\d]|\))(?![^ \]])")
_TWO_NUMBERS = re.compile(r"[0-9]\s+[0-9]")


class Reading(NamedTuple):
    rows: list[list[str]]
    how: str = ""  # what sets it apart from the others


def readings(text: str, p: int, is_vector: bool) -> list[Reading]:
    """Return the ways to split a table over a ring of characteristic p. None is checked yet."""
    if text.endswith("]~"):  # PARI's transpose
        found = readings(text[:-1], p, is_vector)
        return [Reading(_transposed(rows), how) for rows, how in found]
    _refuse_raised_exponents(text)
    found = _structures(text, is_vector)
    if not (digits := _by_digits(found[0].rows, p, "," in text)):
        return found
    apart = Reading(digits, "with an entry for each digit")
    uneven = len(set(map(len, digits))) > 1  # then a digit was lost, which must not pass
    if uneven or (max(map(len, found[0].rows)) == 1 and re.search(r"\b0[0-9]", text)):
        return [apart]  # no system prints a number with a zero before it
    return [apart, Reading(found[0].rows, "with numbers of several digits")]


def _structures(text: str, is_vector: bool) -> list[Reading]:
    groups = _groups(text)
    if not groups:
        return _unbracketed(text, is_vector)
    if nested := len(groups) == 1:
        inner = groups[0][1:-1].strip()
        if inner in ("", ";"):
            return [Reading([])]
        if not (groups := _groups(inner)) or not _is_list(groups[0], text[0]):
            return _bracketed(inner, text[0] == "{", is_vector)
        text = inner
    insides = [group[1:-1].strip() for group in groups]
    within, between = (
        any("," in masked(x) for x in parts if "," in x) for parts in (insides, [text])
    )
    commas = text[0] == "{" or within or (between and not _TWO_NUMBERS.search(text))
    found = [Reading([_cells(row, commas) for row in insides], "with a row in each bracket")]
    if nested and within and re.fullmatch(r"\[_*\](?: +\[_*\])+", masked(text)):
        found.append(Reading(_transposed(found[0].rows), "with a column in each, as in Julia"))
    if text[0] == "(" and not any(_is_list(group, "") for group in groups):
        found += _unbracketed(text, is_vector)
    return found


def _groups(text: str) -> list[str]:
    """Return the brackets of a text that has nothing else but separators."""
    if not _GROUPS.fullmatch(outline := masked(text := text.strip())):
        return []
    return [text[found.start() : found.end()] for found in re.finditer(_GROUP, outline)]


def _is_list(group: str, around: str) -> bool:
    """Whether a bracket holds a row. Parentheses may only be those of one entry."""
    if group[0] == "[" or group[0] == around == "{":
        return True
    return "," in (outline := masked(group[1:-1])) or bool(_TWO_NUMBERS.search(outline))


def _bracketed(text: str, in_braces: bool, is_vector: bool) -> list[Reading]:
    """Read the inside of one bracket. A long line may have been wrapped there."""
    outline = masked(text := text.removesuffix(";").removesuffix(";"))  # Julia's column has two
    commas = in_braces or "," in outline
    wrapped = [_cells(row, commas) for row in split(text, ";")]
    found = [Reading(wrapped, "if its lines were only wrapped")]
    if "\n" in outline and not in_braces and not is_vector:
        rows = split(text, rf";\s*|{_BREAK}")
        found.append(Reading([_cells(row, commas) for row in rows], "with a row on each line"))
    return found


def _unbracketed(text: str, is_vector: bool) -> list[Reading]:
    lines = [line for line in split(text, "\n") if line.strip(" \t,;")]
    outlines = [masked(line).removesuffix(";") for line in lines]
    commas, found = any("," in line for line in outlines), []
    if any(";" in line for line in outlines):  # as a spreadsheet saves them, in many countries
        rows = [_trimmed(split(line, ";")) for line in lines]
        found.append(Reading(rows, "with entries between the semicolons"))
        if len(lines) > 1:
            return found
    lines = [row for line in lines for row in split(line.removesuffix(";"), ";")]
    if not commas and any("\t" in line.strip() for line in lines):
        return [*found, Reading([_trimmed(split(line, "\t")) for line in lines], "by its tabs")]
    found.append(Reading([_cells(line, commas) for line in lines], "by its lines and semicolons"))
    go_on = [line.endswith(",") for line in lines]
    if len(lines) > 1 and all(go_on[:-1]) and not go_on[-1]:
        found.append(Reading([_cells(" ".join(lines), True)], "if its lines were only wrapped"))
    return found


def _cells(row: str, commas: bool) -> list[str]:
    if commas:
        return _trimmed([cell.strip() for cell in split(row, "[,|]")])
    return [row[found.start() : found.end()] for found in _BY_SPACES.finditer(masked(row))]


def _trimmed(cells: list[str]) -> list[str]:
    """Drop what follows a last separator."""
    while cells and not cells[-1].strip():
        cells.pop()
    return cells


def _transposed(rows: list[list[str]]) -> list[list[str]]:
    return [list(column) for column in itertools.zip_longest(*rows, fillvalue="")]


def _by_digits(rows: list[list[str]], p: int, commas: bool) -> list[list[str]] | None:
    """Return the rows digit by digit, if their numbers look like entries with no spaces between."""
    if not rows or not any(len(run) > 1 for run in rows[0] + rows[-1]):
        return None
    runs = [run for row in rows for run in row]
    if not all(map(str.isdecimal, runs)) or int(top := max("".join(runs))) >= (p or 10):
        return None
    longest, is_column = max(map(len, runs)), max(map(len, rows)) == 1
    even = len({tuple(map(len, row)) for row in rows}) == 1
    padded = any(run[0] == "0" and len(run) > 1 for run in runs)
    unreduced = p and longest > len(str(p))
    bits = unreduced and top == "1" and min(map(len, runs)) > 1 and longest > 2
    plain = unreduced and even and not commas and (is_column or top == "1")
    if plain or ((padded or bits) and (even or is_column)):
        return [list("".join(row)) for row in rows]
    return None


def _refuse_raised_exponents(text: str) -> None:
    """Each number of such a line stands above a space that follows a name or a bracket."""
    for line, below in itertools.pairwise(text.splitlines()):
        if re.fullmatch(r"(?:\s*+[\[|]| ) *+[0-9][ 0-9]*+[\]|]?\s*", line) and all(
            _BASE.match(below, number.start() - 1) for number in re.finditer("[0-9]+", line)
        ):
            raise ValueError(
                f"{line.strip()!r} looks like exponents that are raised above the next line; "
                f"write them with ^, as sympy's str does"
            )
