"""The cases of a proof, as a reader sees them."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, repr=False)
class CaseLine:
    """The conditions that make up one case, and how the statement ended there."""

    conditions: str
    latex: str
    outcome: str  # "true", "false", "set aside" by an assumption, or "undecided"

    def __repr__(self) -> str:
        return f"{self.outcome}: {self.conditions}"
