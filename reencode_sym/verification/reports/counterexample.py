"""A refutation by explicit values, and its file format."""

from __future__ import annotations

import dataclasses
import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..._support import checks
from ..._support.files import PathLike, checked_path, write_atomically
from ..._text import prose
from ...display import Step
from ...display.derivation import written
from ...families import (
    GabidulinCode,
    HermitianCode,
    InterleavedCode,
    LinearCode,
    MultiplicityCode,
    ReedMullerCode,
    ReedSolomonCode,
)
from ...fields import Domain, Field, domain_of
from ...finite_field import FiniteField
from ...matrices import Matrix
from ...polynomials import Polynomial, ring_of
from ..instances.instance import Instance, source

_FORMAT = "reencode_sym counterexample"
_NUMBERS = ("k", "s", "y_degree", "radius")
_NOTES = ("claim", "direction", "reason", "function", "as_printed")
_VERSION = 3  # which has the keys of either earlier one, and another form of the field
_TOWER_VERSION = 4  # which adds a kind of field, and is written only for that kind
_TOWER_KEYS = "kind", "base", "modulus", "name"
_FIELD_KEYS = ("order", "modulus", "primitive_element"), ("kind", "order", "modulus", "name")
_KEYS = {  # by version: a claim's counterexample, and a conjecture's
    1: ("format", "version", *_NOTES, "field", "points", *_NUMBERS, "message", "polynomial"),
    2: ("format", "version", "claim", "reason", "field", "draws", "values"),
}


@dataclass(frozen=True, repr=False)
class Counterexample:
    """Values that refute a claim or a conjecture. Pass it as ``replay=`` to check it again.

    >>> found = verify_prop_lift(as_printed=True).counterexample
    >>> found.instance.field, found.instance.n, found.polynomial
    (GF(3), 1, Y)
    >>> verify_prop_lift(as_printed=True, replay=found).verdict
    'refuted'
    """

    instance: Instance | None
    """The points and parameters. None for a conjecture."""

    polynomial: Polynomial | None = None
    """The polynomial that meets one side and not the other. None for ``Claim.always``."""

    claim: str = ""
    """The name of the claim."""

    direction: str = ""
    """The implication that fails."""

    reason: str = ""
    """The constraint that is broken."""

    function: str | None = None
    """The ``verify_*`` function that found it, or None for a user's claim."""

    as_printed: bool = False
    """That function's argument."""

    field: Field | None = None
    """The field in which a conjecture fails."""

    draws: Sequence[Any] = ()
    """What the conjecture drew, as the integers that :doc:`/reference/files` describes."""

    values: Mapping[str, Any] = dataclasses.field(default_factory=dict, compare=False)
    """Each value that it drew or named, by name. Those read from a file are text."""

    def __post_init__(self) -> None:
        if self.field is None or self.instance is not None:
            checks.instance("instance", self.instance, Instance)
        vars(self)["draws"] = _plain("draws", checks.sequence("draws", self.draws, "values"))
        domain = self._domain
        if self.polynomial is not None:
            theirs = checks.instance("polynomial", self.polynomial, Polynomial).ring.domain
            domain.require("polynomial", theirs)
        for name in ("claim", "direction", "reason"):
            if not isinstance(value := getattr(self, name), str):
                raise TypeError(f"{name} must be a string, not {checks.brief(value)}")
        if not re.fullmatch(r"None|'verify_[a-z_]+'", repr(self.function)):
            raise ValueError(
                f"function must name a verify_* function, not {checks.brief(self.function)}"
            )
        checks.flag("as_printed", self.as_printed)

    def snippet(self) -> str:
        """Return Python that checks the claim on these values. Yours must be named ``claim``."""
        if self.instance is None:
            found = f"rs.Counterexample(None, field={source(self._domain)}, draws={self.draws})"
            return f"import reencode_sym as rs\n\nprint(rs.verify(claim, replay={found}))\n"
        rows = "" if self.polynomial is None else f", c.ring({self._domain.written(self._rows)})"
        call = f"{self.function}(" if self.function else "verify(claim, "
        printed = "as_printed=True, " if self.as_printed else ""
        return (
            "import reencode_sym as rs\n\n"
            f"c = {self.instance!r}\n"
            f"print(rs.{call}{printed}replay=rs.Counterexample(c{rows})))\n"
        )

    def save(self, path: PathLike) -> None:
        """Write a JSON file, atomically. :doc:`/reference/files` gives the format."""
        c, domain = self.instance, self._domain
        layout, known = 1 if c else 2, vars(self) | vars(c or self)
        known |= {
            "format": _FORMAT,
            "version": _TOWER_VERSION if domain.tower else _VERSION,
            "field": _field_to_save(domain),
            "points": c and [*zip(*map(domain.labels, c.P.raw), strict=True)],
            "message": c and domain.labels(c.message.vector("message")),
            "polynomial": self._rows,
            "values": {name: self._shown(value) for name, value in self.values.items()},
        }
        data = {key: known[key] for key in _KEYS[layout]}
        lines = (f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in data.items())
        write_atomically(path, "{\n" + ",\n".join(lines) + "\n}\n")

    @classmethod
    def load(cls, path: PathLike) -> Counterexample:
        """Read a file that :meth:`save` wrote. A damaged or newer one is a ``ValueError``."""
        content = checked_path(path).read_bytes()
        try:
            return cls._from_json(json.loads(content, object_pairs_hook=_without_repeats))
        except (ValueError, TypeError, RecursionError) as error:
            raise ValueError(f"{path} cannot be read as a counterexample: {error}") from None

    def __repr__(self) -> str:
        facts: list[tuple[str, Any]] = [("fails", self.direction)]
        if c := self.instance:
            sizes = ", ".join(
                f"{name} = {getattr(c, name)}" for name in ("n", *_NUMBERS, "message")
            )
            facts += [
                ("over", f"{self._domain}, with {sizes}"),
                ("points", c.ring.printer(latex=False).points(*map(self._domain.labels, c.P.raw))),
                ("polynomial", "" if self.polynomial is None else str(self.polynomial)),
            ]
        else:
            facts += [
                ("over", self._domain),
                *((n, self._shown(v)) for n, v in self.values.items()),
            ]
        facts = [
            (f"{name}:", fact) for name, fact in [*facts, ("because", self.reason)] if fact != ""
        ]
        width = 12 if c else max(len(name) for name, _ in facts) + 1
        indent = "\n" + " " * (width + 2)
        lines = (f"  {name:<{width}}{fact}".replace("\n", indent) for name, fact in facts)
        return "\n".join([f"Counterexample to {self.claim or 'a claim'}", *lines])

    def latex(self, title: str | None = None) -> str:
        """Return LaTeX for the body of an article. It needs the package amsmath."""
        facts = {
            name: _Typeset(v) if isinstance(v, LinearCode) else v for name, v in self.values.items()
        }
        opening = f"The field is {self._domain}."
        if c := self.instance:
            sizes = f"n = {c.n}, k = {c.k}, s = {c.s}, l = {c.y_degree} and the radius {c.radius}"
            opening = f"The implication {self.direction} fails over {self._domain}, with {sizes}."
            facts = {"message": c.message, "points": list(c.P), "polynomial": self.polynomial}
        shown = Step.of("", "", None, {name: v for name, v in facts.items() if v is not None})
        reason = f"It fails because {self.reason}."
        return prose.section(
            prose.escape(title or f"Counterexample to {self.claim or 'a claim'}"),
            prose.paragraph(prose.latex(prose.marked(opening))),
            *map(prose.display, shown.latex.splitlines()),
            prose.paragraph(prose.latex(prose.marked(reason)) if c else prose.escape(reason)),
        )

    @property
    def _domain(self) -> Domain:
        return self.instance.ring.domain if self.instance else domain_of(self.field)

    @property
    def _rows(self) -> list[list[int]] | None:
        return None if self.polynomial is None else ring_of(self._domain)(self.polynomial).labels()

    def _shown(self, value: Any) -> str:
        plain = value.base if isinstance(value, InterleavedCode) else value
        if isinstance(plain, ReedSolomonCode | MultiplicityCode):
            return f"{value}, on the support {plain.support}"
        if isinstance(value, GabidulinCode):
            return f"{value}, on the points {value.evaluation_points()}, from {value.ring}"
        if isinstance(value, HermitianCode):
            return f"{value}, with m = {value.m}"
        if isinstance(value, ReedMullerCode):
            return f"{value}, of order {value.order()}"
        if isinstance(value, LinearCode):
            return f"{value}, with the generator matrix {self._shown(value.generator_matrix())}"
        if isinstance(value, Matrix) and value.entries_domain:
            return written([*map(list, value)], False)
        return str(value)

    @classmethod
    def _from_json(cls, data: Any) -> Counterexample:
        if not isinstance(data, dict) or data.get("format") != _FORMAT:
            raise ValueError(f'it lacks "format": "{_FORMAT}"')
        if (version := checks.integer("version", data.get("version"), 1)) > _TOWER_VERSION:
            raise ValueError(
                f"its format version is {version}, and this release reads up to {_TOWER_VERSION}; "
                "upgrade reencode_sym"
            )
        layout = version if version in _KEYS else 2 if "draws" in data else 1
        _require_keys("it", data, _KEYS[layout])
        ring = ring_of(domain := _saved_field(data["field"], version).domain)

        def element(name: str, label: Any) -> Any:
            return domain.of_label(domain.checked_label(name, checks.integer(name, label)))

        def elements(name: str, labels: Any) -> list[Any]:
            items = enumerate(checks.sequence(name, labels, "labels"))
            return [element(f"{name}[{i}]", label) for i, label in items]

        if layout == 2:
            values = data["values"]
            if not isinstance(values, dict) or not all(isinstance(v, str) for v in values.values()):
                raise ValueError(f"values must map names to text, not {checks.brief(values)}")
            notes = {key: data[key] for key in ("claim", "reason", "draws", "values")}
            return cls(None, field=ring.field, **notes)
        points, message = (
            checks.pairs("points", data["points"], element),
            elements("message", data["message"]),
        )
        c = Instance(ring, points, message=message, **{n: data[n] for n in _NUMBERS})
        rows = data["polynomial"]
        if rows is not None:
            rows = checks.sequence("polynomial", rows, "lists of labels")
            rows = ring([elements(f"polynomial[{j}]", row) for j, row in enumerate(rows)])
        return cls(c, rows, *(data[name] for name in _NOTES))


def _field_to_save(domain: Domain) -> dict[str, Any]:
    if tower := domain.tower:
        values = "extension", _field_to_save(tower.base), tower.modulus, tower.name
        return dict(zip(_TOWER_KEYS, values, strict=True))
    plain = "FiniteField", domain.order, domain.modulus if domain.degree > 1 else None, domain.name
    return dict(zip(_FIELD_KEYS[1], plain, strict=True))


def _saved_field(saved: Any, version: int) -> FiniteField:
    """Read a field. Versions 1 and 2 name a generator too, on which no label depends."""
    if version >= _TOWER_VERSION and isinstance(saved, dict) and saved.get("kind") == "extension":
        _require_keys("its field", saved, _TOWER_KEYS)
        base = _saved_field(saved["base"], version)
        modulus = map(base.from_integer, checks.integers("modulus", saved["modulus"]))
        large: FiniteField = base.extension(list(modulus), saved["name"])
        return large
    _require_keys("its field", saved, _FIELD_KEYS[version >= _VERSION])
    checks.option("the kind of its field", saved.get("kind", "FiniteField"), ["FiniteField"])
    order = checks.integer("order", saved["order"])
    checks.integer("primitive_element", saved.get("primitive_element", 1), 1, order - 1)
    return FiniteField(order, saved.get("name"), saved["modulus"])


@dataclass
class _Typeset:
    """A code, with the support or the matrix that defines it."""

    code: LinearCode

    def latex(self) -> str:
        code, sizes = self.code, f"[{self.code.n}, {self.code.k}]"
        if isinstance(code, ReedSolomonCode):
            name = str(code).partition("[")[0]
            return rf"\mathrm{{{name}}}{sizes}\text{{ on }}{written(code.support, True)}"
        return rf"\text{{the span of }}{written([*code.generator_matrix()], True)}"


def _plain(name: str, value: Any) -> Any:
    """Return nested lists of integers as nested tuples."""
    if isinstance(value, list | tuple):
        return tuple(_plain(f"{name}[{i}]", item) for i, item in enumerate(value))
    return checks.integer(name, value)


def _require_keys(name: str, data: object, keys: tuple[str, ...]) -> None:
    present = set(data) if isinstance(data, dict) else set()
    if missing := [key for key in keys if key not in present]:
        raise ValueError(f"{name} lacks {', '.join(missing)}")
    if unknown := present - set(keys):
        raise ValueError(f"{name} has the unknown keys {sorted(unknown)}")


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    checks.distinct("keys", (key for key, _ in pairs))
    return dict(pairs)
