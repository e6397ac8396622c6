"""SageMath's names for what a linear code can do. Each is a line or two over the others."""

from __future__ import annotations

import builtins
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

import numpy as np

from .._kernels import linear
from .._support import checks
from ..fields import Word
from ..matrices import VectorSpace
from ..polynomials import Polynomial, PolynomialRing
from ..rings import builders

MAX_LISTED = 2**24


class SageNames:
    """The base of :class:`LinearCode`. ``self`` has no type, or the two would form a circle."""

    def length(self: Any) -> int:
        """Return n."""
        return int(self.n)

    def dimension(self: Any) -> int:
        """Return k."""
        return int(self.k)

    def cardinality(self: Any) -> int:
        """Return the number of codewords, which ``len`` gives too if they can be listed."""
        return int(self.domain.order**self.k)

    def rate(self: Any) -> Fraction:
        """Return k / n."""
        return Fraction(self.k, self.n)

    def base_field(self: Any) -> Any:
        """Return the field of symbols."""
        return self.domain.field

    base_ring = base_field

    def ambient_space(self: Any) -> VectorSpace:
        """Return the space of all words of length n."""
        return VectorSpace(self.field, self.n)

    def zero(self: Any) -> Word:
        """Return the zero codeword."""
        return self.domain.adopt(self.domain.K.zeros(self.n))

    def basis(self: Any) -> builtins.list[Word]:
        """Return the rows of :meth:`generator_matrix`."""
        return builtins.list(self.generator_matrix())

    gens = basis

    def list(self: Any) -> builtins.list[Word]:
        """Return the codewords."""
        return builtins.list(iter(self))

    def systematic_generator_matrix(self: Any) -> Word:
        """Return the generator matrix in reduced echelon form."""
        return self.generator_matrix(systematic=True)

    def information_set(self: Any) -> tuple[int, ...]:
        """Return the first k positions whose symbols determine a codeword."""
        return tuple(np.arange(self.n)[self.raw.information].tolist())

    def is_information_set(self: Any, positions: Iterable[int]) -> bool:
        """Whether these are k positions whose symbols determine a codeword."""
        columns = self.raw.basis()[:, checks.marked("positions", positions, self.n)]
        return bool(columns.shape[1] == self.k == len(linear.pivots(self.domain.K, columns)))

    def is_self_orthogonal(self: Any) -> bool:
        """Whether it lies in its dual."""
        return bool(2 * self.k <= self.n and self.is_subcode(self.dual_code()))

    def is_self_dual(self: Any) -> bool:
        """Whether it equals its dual."""
        return bool(2 * self.k == self.n and self.is_self_orthogonal())

    def weight_enumerator(self: Any, names: Any = "x, y", bivariate: bool = True) -> Polynomial:
        """Return the sum of x^w y^(n - w) over the weights w of the codewords, over the integers.

        Unless it is ``bivariate``, y is left out.

        >>> HammingCode(GF(2), 3).weight_enumerator(bivariate=False)
        x^7 + 7*x^4 + 7*x^3 + 1
        """
        import sympy

        ring = PolynomialRing(sympy.ZZ, names)
        if not checks.flag("bivariate", bivariate):
            return PolynomialRing(sympy.ZZ, ring.variables[:1])(self.weight_distribution())
        if ring.ngens() != 2:
            raise ValueError(f"names is {checks.brief(names)}; give two, as in 'x, y'")
        counts = enumerate(self.weight_distribution())
        return ring({(w, self.n - w): count for w, count in counts if count})

    def unencode(self: Any, codeword: Any) -> Any:
        """Return :meth:`message`."""
        return self.message(codeword)

    def decode_to_code(self: Any, word: Any) -> Word:
        """Return a nearest codeword: the first of them by its labels, if there are several.

        A :class:`ReedSolomonCode` decodes up to half its distance, and else raises
        :class:`DecodingError`. For many words, build a decoder.
        """
        return builders.decoded(self, word)

    def decode_to_message(self: Any, word: Any) -> Any:
        """Return the message of :meth:`decode_to_code`."""
        return self.message(self.decode_to_code(word))

    def __len__(self) -> int:
        if (count := self.cardinality()) > MAX_LISTED:  # list(code) would ask for that much memory
            raise TypeError(f"{self} has too many codewords for len; use cardinality()")
        return count

    def __bool__(self) -> bool:
        return True
