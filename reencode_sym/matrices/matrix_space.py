"""The set of the matrices of one shape."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from .. import _checks
from .._checks import Seed
from . import reading
from .tabular import Tabular, made


@dataclass(unsafe_hash=True, repr=False)
class MatrixSpace:
    """The matrices of one shape over a ring, square by default. Calling it makes one."""

    ring: Any
    nrows: int
    ncols: int | None = None

    def __post_init__(self) -> None:
        self.ring, self.nrows = (
            reading.entry_ring(self.ring),
            _checks.integer("nrows", self.nrows, 0),
        )
        self.ncols = self.nrows if self.ncols is None else _checks.integer("ncols", self.ncols, 0)

    def __call__(self, entries: Any = 0) -> Any:
        return made(*reading.matrix(self.ring, self.nrows, self.ncols, entries))

    def __contains__(self, M: object) -> bool:
        same = isinstance(M, Tabular) and M.shape == (self.nrows, self.ncols)
        return same and all(x in self.ring for x in M.list())  # type: ignore[attr-defined]

    def __repr__(self) -> str:
        return f"The {self.nrows} by {self.ncols} matrices over {self.ring}"

    def zero(self) -> Any:
        """Return the matrix 0."""
        return self(0)

    def one(self) -> Any:
        """Return the identity."""
        return self(1)

    def random_element(self, seed: Seed = None) -> Any:
        """Return a matrix of random elements. A seed, or a numpy generator, fixes it."""
        M, rng = self(0), _checks.rng(seed)
        if domain := M.entries_domain:
            return M.like(domain.random(rng, M.shape))
        return M.apply_map(lambda _: self.ring.random_element(seed=rng))

    identity_matrix, zero_matrix = one, zero
