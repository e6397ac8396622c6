"""A simulation as CSV. The manual's page on file formats describes the columns."""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from .._support import checks
from .._support.files import PathLike, checked_path, write_atomically
from ..codes import Channel, FixedErrors, GaussianChannel, RankErrors, SymmetricChannel
from ..display.table import FORMULA, as_text
from .point import Point

_VERSION = 3
_COUNTS = ("words", "failures", "miscorrections")
_RATES = ("rate", "low", "high")
_FIRST = (  # the columns of version 1, which has no column for its version
    *("decoder", "channel", "parameter", *_COUNTS, *_RATES),
    *("mean_list_size", "max_list_size", "seconds_per_word", "confidence", "seed", "interrupted"),
)
_ADDED = ("list_sizes", "code", "axis", "label", "version")
_COLUMNS = (*_FIRST, *_ADDED[:-1], "row", "version")  # a row that is cut loses its version
_CUT = "If the file was cut short, copy or save it again"
_ADDED_ROW = "If it is a note or a total, delete it"
_CHANNELS: dict[str, Callable[..., Channel]] = {
    r"FixedErrors\(errors=(\d+), erasures=(\d+)\)": lambda *counts: FixedErrors(*map(int, counts)),
    r"SymmetricChannel\(probability=([-+.\de]+)\)": lambda p: SymmetricChannel(float(p)),
    r"GaussianChannel\(ebn0_db=([-+.\de]+)\)": lambda ratio: GaussianChannel(float(ratio)),
    r"RankErrors\(rank=(\d+), sub_field=None\)": lambda rank: RankErrors(int(rank)),
}


@dataclass(frozen=True, repr=False)
class _Saved(Channel):
    """What a file remembers of a user's channel: enough to print and plot, but not to send."""

    text: str
    name: str
    parameter: float = 0
    axis: str = Channel.axis  # type: ignore[misc]

    def label(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return self.text


def kind_of(channel: Channel) -> str:
    """Return what a channel's parameter measures: its axis or, if it names none, its class."""
    if channel.axis != Channel.axis:
        return channel.axis
    if not isinstance(channel, _Saved):
        return type(channel).__name__
    match = re.search(r"(\w+)(?:\(| object at )", channel.text)
    return match[1] if match else channel.axis


def write(simulation: Any, path: PathLike) -> None:
    writer = csv.DictWriter(out := io.StringIO(), _COLUMNS, extrasaction="ignore")
    writer.writeheader()
    for place, point in enumerate(simulation, 1):
        channel = point.channel
        texts = {
            "decoder": point.decoder,
            "channel": channel,
            "code": simulation.code,
            "axis": channel.axis,
            "label": channel.label(),
        }
        row = vars(simulation) | vars(point) | {"parameter": channel.parameter, "version": _VERSION}
        row["list_sizes"] = " ".join(f"{size}x{count}" for size, count in point.list_sizes.items())
        row["row"] = f"{place} of {len(simulation)}"  # a spreadsheet would take 1/2 for a date
        writer.writerow(row | {name: as_text(value) for name, value in texts.items()})
    write_atomically(path, out.getvalue())


def read(path: PathLike, encoding: str) -> tuple[Any, ...]:
    """Return the members of a ``Simulation``, in order."""
    content, encoding = checked_path(path).read_bytes(), checks.instance("encoding", encoding, str)
    try:
        rows = _rows(content.decode(encoding).removeprefix("\N{BYTE ORDER MARK}"))
        runs = {row.run() for row in rows}
        if not runs:
            raise ValueError(f"it has no rows. {_CUT}")
        if len(runs) > 1:
            raise ValueError("its rows are of different runs; give each run a file of its own")
        code, *settings = runs.pop()
        return code, tuple(row.point() for row in _all_in_order(rows)), *settings
    except UnicodeDecodeError as error:
        raise ValueError(
            f"{path} is not in encoding={encoding!r}, at byte {error.start}; save it as CSV in "
            "UTF-8, or give its encoding, such as 'cp1252' for a CSV from Excel on Windows or "
            f"'utf-16' for its Unicode Text. {_CUT}"
        ) from None
    except (ValueError, csv.Error) as error:
        raise ValueError(f"{path} cannot be read as a simulation: {error}") from None


def _rows(text: str) -> list[_Row]:
    """Find the header, under any title and with any usual delimiter, and return the rows below."""
    for delimiter in ",;\t|":
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter)
        lines = [(reader.line_num, cells) for cells in reader if any(map(str.strip, cells))]
        for i, (_, cells) in enumerate(lines):
            names = [re.sub(r"[\s-]+", "_", cell.strip().lower()) for cell in cells]
            if {"decoder", "words"} <= set(names):
                checks.distinct("the columns", filter(None, names))
                if missing := [n for n in _FIRST + _ADDED * ("version" in names) if n not in names]:
                    raise ValueError(f"it lacks the columns {', '.join(missing)}. {_CUT}")
                return [_Row(number, names, row) for number, row in lines[i + 1 :] if row != cells]
    raise ValueError(f"it has no header with the columns decoder and words. {_CUT}")


def _all_in_order(rows: list[_Row]) -> list[_Row]:
    """Undo any sorting, and refuse rows that are not exactly those that were saved."""
    if "row" not in rows[0].cells or all(row.version < 3 for row in rows):
        return rows
    anyway = "To load the rows as they are, delete the column named row"
    places: dict[int, _Row] = {}
    for row in rows:
        if not (match := re.fullmatch(r"\s*([0-9]{1,9})\s+of\s+([0-9]{1,9})\s*", row.cells["row"])):
            raise row.fault("row", f"like '1 of 8'. {anyway}")
        place, total = map(int, match.groups())
        if not places:
            saved = total
        if total != saved or not 1 <= place <= total or places.setdefault(place, row) is not row:
            raise ValueError(
                f"row is {match[0]!r} on line {row.line}, so rows were repeated or files were "
                f"joined. {anyway}"
            )
    if len(rows) < saved:
        raise ValueError(
            f"it has {len(rows)} of its {saved} rows, so it was cut short or filtered. "
            f"Copy or save it again with every row. {anyway}"
        )
    return [places[place] for place in sorted(places)]


class _Row:
    def __init__(self, line: int, names: list[str], cells: list[str]) -> None:
        if len(cells) < len("\n".join(names).rstrip().split("\n")) or any(cells[len(names) :]):
            raise ValueError(
                f"line {line} has {len(cells)} cells, and the header has {len(names)}. "
                f"{_ADDED_ROW}. {_CUT}"
            )
        self.line, self.cells = line, dict(zip(names, cells, strict=False))
        if self.cells.get("version") == "":
            raise ValueError(f"line {line} has no version. {_ADDED_ROW}. {_CUT}")
        self.version = self.count("version") if "version" in names else 1
        if self.version > _VERSION:
            raise ValueError(
                f"its format version is {self.version}, and this release reads up to {_VERSION}; "
                "upgrade reencode_sym"
            )

    def run(self) -> tuple[Any, ...]:
        flag = self.cells["interrupted"].strip().lower()
        if flag not in ("true", "false"):
            raise self.fault("interrupted", "True or False")
        code = self.text("code", "a code whose name was not saved")
        return code, self.number("confidence", 1), self.count("seed"), flag == "true"

    def point(self) -> Point:
        words, failures, wrong = map(self.count, _COUNTS)
        if not words or failures + wrong > words:
            raise self.fault("words", "at least 1, and at least the errors")
        pairs = re.fullmatch(r"\s*(?:\d+x\d+\s*)*", listed := self.cells.get("list_sizes", ""))
        sizes = {int(a): int(b) for a, b in re.findall(r"(\d+)x(\d+)", listed)}
        if not pairs or sum(sizes.values()) not in (0, words):
            raise self.fault("list_sizes", "pairs such as 1x95 whose counts add up to the words")
        numbers: dict[str, Any] = {name: self.number(name, 1) for name in _RATES}
        numbers |= {name: self.number(name) for name in ("mean_list_size", "seconds_per_word")}
        numbers |= {"max_list_size": self.count("max_list_size"), "list_sizes": sizes}
        return Point(self.text("decoder"), self.channel(), words, failures, wrong, **numbers)

    def channel(self) -> Channel:
        text, number = self.text("channel"), self.number("parameter", least=-math.inf)
        for pattern, make in _CHANNELS.items():
            if match := re.fullmatch(pattern, " ".join(text.split())):
                return make(*match.groups())
        axis = self.text("axis", Channel.axis)
        return _Saved(text, self.text("label", f"{axis} = {number:g}"), number, axis)

    def text(self, name: str, default: str = "") -> str:
        cell = self.cells.get(name, default)
        return cell[1:] if self.version > 1 and cell[:1] == "'" and FORMULA.match(cell) else cell

    def count(self, name: str) -> int:
        if not (match := re.fullmatch(r"\s*([0-9]{1,700})(?:[.,]00?)?\s*", self.cells[name])):
            raise self.fault(name, "a whole number, with no separators")
        return int(match[1])

    def number(self, name: str, most: float = math.inf, least: float = 0) -> float:
        cell = self.cells[name].strip().replace(",", ".").replace("\N{MINUS SIGN}", "-")
        if (
            not re.fullmatch(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?", cell)
            or not least <= float(cell) <= most
        ):
            raise self.fault(
                name, f"a number from 0 to {most:g}" if most < math.inf else "a number"
            )
        return float(cell)

    def fault(self, name: str, wanted: str) -> ValueError:
        return ValueError(
            f"{name} is {self.cells[name]!r} on line {self.line}; it must be {wanted}"
        )
