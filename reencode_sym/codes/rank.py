"""The rank metric, and its channel.

The *rank* of a word is the dimension of the span of its symbols over a subfield. See Gabidulin,
"Theory of codes with maximum rank distance" (1985).
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from .._kernels import skew, vectors
from .._kernels.arrays import Indices, Matrix
from .._support import checks
from ..fields import Domain, Field, Word, domain_of, domain_of_value, inputs
from .channels import Channel
from .contract import Code


def rank_weight(c: Word, sub_field: Field | None = None) -> int:
    """Return the rank of a vector over a subfield, which by default is the base of its field.

    >>> c = vector(GF(16), [1, "a^5", 0])
    >>> codes.rank_weight(c), codes.rank_weight(c, GF(4))
    (2, 1)
    """
    domain = _domain("c", c, 1)
    return int(_ranks(domain, domain.field.below(sub_field), c.data[None])[0])


def rank_distance(a: Word, b: Word, sub_field: Field | None = None) -> int:
    """Return the :func:`rank_weight` of the difference of two vectors over one field.

    >>> codes.rank_distance(vector(GF(8), [1, "a", 0]), vector(GF(8), [0, "a^3", 1]))
    1
    """
    _domain("a", a, 1).require("b", _domain("b", b, 1))
    if len(a) != len(b):
        raise ValueError(f"b has length {len(b)}; give a vector of length {len(a)}, as a is")
    return rank_weight(a - b, sub_field)


def to_matrix_representation(v: Word, sub_field: Field | None = None, basis: Any = None) -> Word:
    """Return the matrix over a subfield whose columns are the coordinates of a vector's entries.

    :param basis: A basis of the field over the subfield, by default ``F.basis(sub_field)``.

    >>> codes.to_matrix_representation(vector(GF(8), ["a", "a + 1"])).rows()
    [(0, 1), (1, 1), (0, 0)]
    """
    field = _domain("v", v, 1).field
    small, chosen = field.below(sub_field).domain, field.basis_over(sub_field, basis)
    columns = small.raw(c for x in v for c in chosen.coordinates(x))
    return small.adopt(columns.reshape(len(v), len(chosen.elements)).T.copy())


def from_matrix_representation(w: Word, base_field: Field | None = None, basis: Any = None) -> Word:
    """Undo :func:`to_matrix_representation`.

    :param base_field: The field of the vector: by default, the usual extension of the matrix's.

    >>> codes.from_matrix_representation(matrix(GF(2), [[0, 1], [1, 1], [0, 0]]))
    (a, a^3)
    """
    small, height = _domain("w", w, 2), w.nrows()
    if base_field is None:
        base_field = small.field if height == 1 else small.field.extension(height)
    large = domain_of(base_field, "base_field")
    chosen = large.field.basis_over(small.field, basis)
    if height != len(chosen.elements):
        raise ValueError(
            f"w has {height} rows; give {len(chosen.elements)}, the degree of {large} over {small}"
        )
    return large.adopt(large.raw(map(chosen.combination, w.columns())))


@dataclass(frozen=True)
class RankErrors(Channel):
    """Adds an error that is uniform among those of exactly this rank.

    :param sub_field: The field over which rank is counted. By default it is that of a
        :class:`GabidulinCode`, and for any other code the base of its field.

    >>> code = codes.GabidulinCode(GF(2**8), 4, 2, GF(4))
    >>> code.rank_weight_of_vector(RankErrors(3).transmit(code, [0] * 4).word)
    3
    """

    rank: int
    sub_field: Any = None
    axis: ClassVar[str] = "rank of the error"

    def __post_init__(self) -> None:
        object.__setattr__(self, "rank", checks.integer("rank", self.rank, 0))
        if self.sub_field is not None:
            domain_of(self.sub_field, "sub_field")

    @property
    def parameter(self) -> float:
        return self.rank

    def label(self) -> str:
        return f"rank {self.rank}" + (f" over {self.sub_field}" if self.sub_field else "")

    def disturb(self, code: Code, codewords: Word, rng: np.random.Generator) -> Word:
        own = code.sub_field() if hasattr(code, "sub_field") else None
        domain = domain_of(code.field)
        small = domain.field.below(self.sub_field or own)
        sent = inputs.array(domain, "the words", codewords)
        if sent.ndim != 2:
            raise TypeError(f"the symbols of {code} are vectors; give a code over a field")
        if self.rank > (most := min(code.n, domain.field.degree(small))):
            raise ValueError(
                f"rank is {self.rank}, and no word of length {code.n} in {domain} has a rank above "
                f"{most} over {small}; give less"
            )
        errors, wrong = domain.K.zeros(sent.shape), np.arange(len(sent))
        while len(wrong):
            errors[wrong] = self._products(domain, small.domain, (len(wrong), code.n), rng)
            wrong = wrong[_ranks(domain, small, errors[wrong]) < self.rank]
        return domain.adopt(vectors.add(domain.K, sent, errors))

    def _products(
        self, large: Domain, small: Domain, shape: tuple[int, int], rng: np.random.Generator
    ) -> Matrix:
        """Return sums of elements times words over the subfield, as many as the rank.

        Every error of that rank is such a sum in equally many ways.
        """
        K, total = large.K, large.K.zeros(shape[0] * shape[1])
        for _ in range(self.rank):
            words = large.carried(small, small.random(rng, len(total)))
            factors = large.random(rng, shape[0]).repeat(shape[1])
            total = vectors.add(K, total, vectors.multiply(K, words, factors))
        return total.reshape(shape)


def _ranks(domain: Domain, small: Field, words: Matrix) -> Indices:
    return skew.ranks(domain.K, words, skew.power_map(small.order()))


def _domain(name: str, value: Any, ndim: int) -> Domain:
    if (domain := domain_of_value(value)) is None or getattr(value, "ndim", 0) != ndim:
        kind = ("vector", "matrix")[ndim - 1]
        raise TypeError(
            f"{name} must be a {kind} over a finite field, as {kind}(F, ...) makes, "
            f"not {checks.brief(value)}"
        )
    return domain
