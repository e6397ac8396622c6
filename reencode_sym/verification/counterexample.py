"""A refutation by explicit values, and its file format."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass
from typing import Any

from .. import _checks
from .._files import PathLike, checked_path, write_atomically
from ..fields import GF
from ..polynomials import Polynomial, PolynomialRing
from .instance import Instance

_FORMAT, _VERSION = "reencode_sym counterexample", 1
_NUMBERS = ("k", "s", "y_degree", "radius")
_NOTES = ("claim", "direction", "reason", "function", "as_printed")
_KEYS = ("format", "version", *_NOTES, "field", "points", *_NUMBERS, "message", "polynomial")
_FIELD_KEYS = ("order", "modulus", "primitive_element")


@dataclass(frozen=True, repr=False)
class Counterexample:
    """An instance and a polynomial that refute a claim. Pass it as ``replay=`` to check it again.

    >>> found = rs.verify_prop_lift(as_printed=True).counterexample
    >>> found.instance.field.order, found.instance.n, found.polynomial
    (3, 1, Y)
    >>> rs.verify_prop_lift(as_printed=True, replay=found).verdict
    'refuted'
    """

    instance: Instance
    """The points and parameters."""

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

    def __post_init__(self) -> None:
        domain = _checks.instance("instance", self.instance, Instance).ring.domain
        if self.polynomial is not None:
            theirs = _checks.instance("polynomial", self.polynomial, Polynomial).ring.domain
            domain.require("polynomial", theirs)
        for name in ("claim", "direction", "reason"):
            if not isinstance(value := getattr(self, name), str):
                raise TypeError(f"{name} must be a string, not {_checks.brief(value)}")
        if not re.fullmatch(r"None|'verify_[a-z_]+'", repr(self.function)):
            raise ValueError(
                f"function must name a verify_* function, not {_checks.brief(self.function)}"
            )
        _checks.flag("as_printed", self.as_printed)

    def snippet(self) -> str:
        """Return Python that checks the claim on these values. Yours must be named ``claim``."""
        rows = "" if self.polynomial is None else f", c.ring({self.polynomial.labels()})"
        call = f"{self.function}(" if self.function else "verify(claim, "
        printed = "as_printed=True, " if self.as_printed else ""
        return (
            "import reencode_sym as rs\n\n"
            f"c = {self.instance!r}\n"
            f"print(rs.{call}{printed}replay=rs.Counterexample(c{rows})))\n"
        )

    def save(self, path: PathLike) -> None:
        """Write a JSON file, atomically. :doc:`/reference/files` gives the format."""
        c, domain = self.instance, self.instance.ring.domain
        field = domain.order, domain.modulus if domain.degree > 1 else None, domain.generator
        data = {
            "format": _FORMAT,
            "version": _VERSION,
            **{name: getattr(self, name) for name in _NOTES},
            "field": dict(zip(_FIELD_KEYS, field, strict=True)),
            "points": c.P,
            **{name: getattr(c, name) for name in _NUMBERS},
            "message": c.message.coefficients().tolist(),
            "polynomial": None if self.polynomial is None else self.polynomial.labels(),
        }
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
        c = self.instance
        points = c.ring.printer(latex=False).points(*zip(*c.P, strict=True))
        facts = {
            "fails": self.direction,
            "over": f"{c.ring.domain}, with n = {c.n}, k = {c.k}, s = {c.s}, "
            f"y_degree = {c.y_degree}, radius = {c.radius}, message = {c.message}",
            "points": points,
            "polynomial": "" if self.polynomial is None else self.polynomial,
            "because": self.reason,
        }
        lines = [f"  {name + ':':<12}{fact}" for name, fact in facts.items() if fact != ""]
        return "\n".join([f"Counterexample to {self.claim or 'a claim'}", *lines])

    @classmethod
    def _from_json(cls, data: Any) -> Counterexample:
        if not isinstance(data, dict) or data.get("format") != _FORMAT:
            raise ValueError(f'it lacks "format": "{_FORMAT}"')
        if (version := _checks.integer("version", data.get("version"), 1)) > _VERSION:
            raise ValueError(
                f"its format version is {version}, and this release reads up to {_VERSION}; "
                "upgrade reencode_sym"
            )
        _require_keys("it", data, _KEYS)
        _require_keys("its field", data["field"], _FIELD_KEYS)
        ring = PolynomialRing(GF(**data["field"]))
        message = _checks.integers("message", data["message"])
        c = Instance(ring, data["points"], message=message, **{n: data[n] for n in _NUMBERS})
        rows = data["polynomial"]
        if rows is not None:
            rows = _checks.sequence("polynomial", rows, "lists of labels")
            rows = ring([_checks.integers(f"polynomial[{j}]", row) for j, row in enumerate(rows)])
        return cls(c, rows, *(data[name] for name in _NOTES))


def _require_keys(name: str, data: object, keys: tuple[str, ...]) -> None:
    present = set(data) if isinstance(data, dict) else set()
    if missing := [key for key in keys if key not in present]:
        raise ValueError(f"{name} lacks {', '.join(missing)}")
    if unknown := present - set(keys):
        raise ValueError(f"{name} has the unknown keys {sorted(unknown)}")


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    _checks.distinct("keys", (key for key, _ in pairs))
    return dict(pairs)
