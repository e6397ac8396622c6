"""Reed-Muller codes over any finite field.

See Kasami, Lin and Peterson, "New generalizations of the Reed-Muller codes, part I" (1968), and
Pellikaan and Wu, "List decoding of q-ary Reed-Muller codes" (2004).
"""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np

from .._kernels import vectors
from .._support import checks
from ..codes.cover import Cover
from ..codes.evaluation import Evaluation
from ..codes.invariants import MAX_WORK
from ..codes.reed_muller import OnGrid, require_length
from ..fields import Field, Word, domain_of
from ..polynomials import ring_of
from .evaluated import EvaluationCode
from .linear import LinearCode, code_of

_MOST_VARIABLES = 1024


class ReedMullerCode(EvaluationCode):
    """The values at all the points of F^m of the polynomials of total degree at most ``order``.

    Messages are polynomials in x0, x1, ..., and their k coefficients are listed by degree. Read as
    all of GF(q^m), the points make it a subcode of a Reed-Solomon code with the same distance, in
    which every decoder works. See :doc:`/derivations/reed_muller`.

    :param order: From 0 to m (q - 1).
    :param num_of_var: The number m of variables.

    >>> R = ReedMullerCode(GF(3), 1, 2)
    >>> R, R.minimum_distance(), R.encode("x0 - x1")
    (ReedMuller[9, 3] over GF(3), 6, (0, 1, 2, 2, 0, 1, 1, 2, 0))
    >>> GuruswamiSudan(R, radius=3).decode_to_message([0, 1, 2, 2, 0, 1, 0, 0, 1])
    [2*x1 + x0]
    """

    raw: OnGrid

    def __init__(self, base_field: Field, order: int, num_of_var: int) -> None:
        domain = domain_of(base_field, "base_field")
        m = checks.integer("num_of_var", num_of_var, 1, _MOST_VARIABLES)
        super().__init__(
            OnGrid(domain, checks.integer("order", order, 0, m * (domain.order - 1)), m)
        )

    def order(self) -> int:
        """Return the largest total degree of a message."""
        return self.raw.order

    def number_of_variables(self) -> int:
        """Return m."""
        return self.raw.m

    def points(self) -> list[tuple[Any, ...]]:
        """Return the points, in SageMath's order: the first coordinate changes the fastest.

        In an extension field each coordinate runs through 0, a, a^2, ..., 1 for the primitive
        element a.
        """
        axis = self.domain.elements(self.raw.axis)
        return [tuple(axis[i] for i in row) for row in self.raw.digits(np.arange(self.n)).tolist()]

    def zero(self) -> Word:
        """Return the zero codeword."""
        require_length(self.n)
        return super().zero()

    def minimum_distance(
        self, *, max_work: float | None = MAX_WORK, progress: bool | None = None
    ) -> int:
        """Return (q - b) q^(m - a - 1), where the order is a (q - 1) + b with b < q - 1."""
        q, (a, b) = self.domain.order, divmod(self.raw.order, self.domain.order - 1)
        return int((q - b) * q ** (self.raw.m - a) // q)

    def dual_code(self) -> LinearCode:
        """Return the dual, which is the Reed-Muller code of order m (q - 1) - 1 less this order."""
        order = self.raw.m * (self.domain.order - 1) - 1 - self.raw.order
        return ReedMullerCode(self.field, order, self.raw.m) if order >= 0 else super().dual_code()

    def __reduce__(self) -> tuple[Any, ...]:
        return ReedMullerCode, (self.field, self.raw.order, self.raw.m)

    # The raw layer: see the architecture page of the manual.

    @cached_property
    def cover(self) -> Cover:
        small, axis = self.domain, self.raw.axis
        large = small.sibling(self.n) if self.raw.m > 1 else small
        K, xs, line = large.K, large.K.zeros(1), large.carried(small, axis)
        for _ in range(self.raw.m):  # the point (x0, x1, ...) is x0 + x1 z + ..., for a generator z
            xs = vectors.add(K, line.repeat(len(xs)), np.tile(xs, len(line)))
            line = vectors.scale(K, line, large.element(large.generator))
        space = Evaluation(ring_of(large), xs, self.n - self.minimum_distance() + 1, None)
        return Cover(code_of(space), small, self.raw)

    def _distance_bound(self) -> int:
        return self.minimum_distance()
