"""A Reed-Solomon code that contains another code, perhaps one over a subfield."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from .._kernels.arrays import Array, Flags, Matrix
from ..fields import Domain
from ..fields.embedding import embedding, mapped


class Cover(NamedTuple):
    """The algebraic decoders work in ``code``, and keep the words that lie in the smaller code.

    A Reed-Solomon code is its own cover.
    """

    code: Any  # a ReedSolomonCode
    small: Domain
    subcode: Any = None  # the smaller code's space, if it may lack some words over the small field

    @property
    def alphabet(self) -> int | None:
        """The order of the small field, if it is a proper subfield."""
        small, large = self.small, self.code.domain
        return small.order if small is not large and small.order < large.order else None

    def up(self, symbols: Array) -> Array:
        """Return the same symbols in the large field. The result may share their memory."""
        large: Domain = self.code.domain
        return symbols if large is self.small else large.carried(self.small, symbols)

    def down(self, codewords: Matrix) -> tuple[Matrix, Flags]:
        """Return the rows in the small field, and which of them are in the smaller code."""
        large = self.code.domain
        ok: Any = np.ones(len(codewords), bool)
        if large is not self.small:
            labels = large.K.to_labels(codewords)
            if 1 < self.small.degree < large.degree:
                down = embedding(self.small.key, large.key).down
                labels = mapped(lambda x: large.order if (y := down(x)) is None else y, labels)
            ok = (labels < self.small.order).all(axis=1)
            codewords = self.small.K.from_labels(np.where(ok[:, None], labels, 0))
        return codewords, ok if self.subcode is None else ok & self.subcode.accepts(codewords)
