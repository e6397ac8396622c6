"""A linear code as a subspace: its words, its matrices and its invariants."""

from __future__ import annotations

import builtins
import itertools
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial
from typing import Any

import numpy as np

from .._kernels import linear, vectors
from .._kernels.arrays import Matrix, Vector
from .._support import checks
from ..fields import Word, embedding, inputs
from ..matrices import VectorSpace
from ..matrices.subspace import hash_of_span
from ..polynomials import Polynomial, PolynomialRing
from . import invariants
from .base import BaseCode
from .encoders import DataMap
from .invariants import MAX_WORK, Budget
from .spaces import Space

MAX_LISTED = 2**24


class Linear(BaseCode):
    """The part of ``LinearCode`` that builds no other code and no decoder."""

    message_map = DataMap()  # of messages that are lists
    data_map = DataMap()  # of encode_systematic

    def __init__(self, space: Space) -> None:
        self.raw, self.domain = space, space.domain
        self._known: dict[str, Any] = {}

    @property
    def n(self) -> int:
        """The length."""
        return self.raw.n

    @property
    def k(self) -> int:
        """The dimension."""
        return self.raw.k

    def base_field(self) -> Any:
        """Return the field of symbols."""
        return self.domain.field

    def ambient_space(self) -> VectorSpace:
        """Return the space of all words of length n."""
        return VectorSpace(self.field, self.n)

    # Words.

    def encode(self, message: Any) -> Word:
        """Return the codeword of a message."""
        return self._for_each("message", message, "k", partial(self.message_map.encode, self.raw))

    def encode_systematic(self, data: Any) -> Word:
        """Return the codeword that has these k symbols at its first independent positions.

        In a Reed-Solomon or a cyclic code, those are the first k. The exception is a code taken
        from one of galois's that is not systematic, which keeps galois's own map.

        >>> code = ReedSolomonCode(GF(7), 6, 2)
        >>> word = code.encode_systematic([1, 2])
        >>> word, code.data(word)
        ((1, 2, 5, 0, 6, 3), (1, 2))
        """
        return self._for_each("data", data, "k", partial(self.data_map.encode, self.raw))

    def data(self, codeword: Any) -> Word:
        """Return the k symbols that :meth:`encode_systematic` maps to ``codeword``."""
        return self._for_each(
            "codeword", codeword, "n", lambda c: self.data_map.data(self.raw, self._checked(c))
        )

    def generator_matrix(self, systematic: bool = False) -> Word:
        """Return the k by n matrix of :meth:`encode`, or the one in reduced echelon form."""
        systematic = checks.flag("systematic", systematic)
        self.raw.require_room(self.k)
        return self.domain.wrap(self.raw.basis() if systematic else self._generator())

    def parity_check_matrix(self) -> Word:
        """Return an n - k by n matrix H with ``H @ word`` zero exactly for the codewords."""
        return self.domain.wrap(self._parity_checks)

    def syndrome(self, word: Any) -> Word:
        """Return the product of :meth:`parity_check_matrix` and a word, or each of several."""
        K = self.domain.K
        return self._for_each(
            "word", word, "n", lambda w: vectors.matmul(K, w, self._parity_checks.T)
        )

    def zero(self) -> Word:
        """Return the zero codeword."""
        return self.domain.adopt(self.domain.K.zeros(self.n))

    def basis(self) -> builtins.list[Word]:
        """Return the rows of :meth:`generator_matrix`."""
        return builtins.list(self.generator_matrix())

    def list(self) -> builtins.list[Word]:
        """Return the codewords."""
        return builtins.list(iter(self))

    def systematic_generator_matrix(self) -> Word:
        """Return the generator matrix in reduced echelon form."""
        return self.generator_matrix(systematic=True)

    def information_set(self) -> tuple[int, ...]:
        """Return the first k positions whose symbols determine a codeword."""
        return tuple(np.arange(self.n)[self.raw.information].tolist())

    def is_information_set(self, positions: Iterable[int]) -> bool:
        """Whether these are k positions whose symbols determine a codeword."""
        columns = self.raw.basis()[:, checks.marked("positions", positions, self.n)]
        return bool(columns.shape[1] == self.k == len(linear.pivots(self.domain.K, columns)))

    base_ring, gens, unencode = base_field, basis, BaseCode.message

    # Invariants.

    def minimum_distance(
        self, *, max_work: float | None = MAX_WORK, progress: bool | None = None
    ) -> int:
        """Return the least weight of a nonzero codeword. The zero code gets n + 1.

        The algorithm is Brouwer and Zimmermann's, unless :meth:`weight_distribution` is cheaper,
        and the options are that method's. A refusal gives the bounds that were quick to find.
        """
        return int(self._once(invariants.minimum_distance, max_work, progress))

    def weight_distribution(
        self, *, max_work: float | None = MAX_WORK, progress: bool | None = None
    ) -> builtins.list[int]:
        """Return the number of codewords of each weight from 0 to n.

        :param max_work: Refuse what is estimated at more operations. None is no limit.
        :param progress: Whether to show a bar. By default, for long runs in a terminal or notebook.

        >>> HammingCode(GF(2), 3).weight_distribution()
        [1, 0, 0, 7, 7, 0, 0, 1]
        """
        return list(self._once(invariants.weight_distribution, max_work, progress))

    def weight_enumerator(self, names: Any = "x, y", bivariate: bool = True) -> Polynomial:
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

    def covering_radius(
        self, *, max_work: float | None = MAX_WORK, progress: bool | None = None
    ) -> int:
        """Return the largest distance from a word to the code.

        It takes a byte for each syndrome. The options are those of :meth:`weight_distribution`.
        """
        return int(self._once(invariants.covering_radius, max_work, progress))

    def is_subcode(self, other: Linear) -> bool:
        """Whether each codeword is one of ``other``, which may be over an extension field."""
        large, small = linear_code("other", other).domain, self.domain
        if large is small or large.order <= small.order:
            small.require("other", large)
        elif not embedding.has_copy(large.key, small.key):
            raise small.mismatch("other", large)
        return self.n == other.n and self.k <= other.k and self.raw.lies_in(other.raw)

    def is_cyclic(self) -> bool:
        """Whether each rotation of a codeword is a codeword."""
        return self.raw.is_cyclic()

    def __len__(self) -> int:
        if (count := self.cardinality()) > MAX_LISTED:  # list(code) would ask for that much memory
            raise TypeError(f"{self} has too many codewords for len; use cardinality()")
        return count

    def __bool__(self) -> bool:
        return True

    def __iter__(self) -> Iterator[Word]:
        q, K = self.domain.order, self.domain.K
        if self.k * (q.bit_length() - 1) > 24 or q**self.k > MAX_LISTED:
            raise ValueError(
                f"{self} has {q}^{self.k} codewords, and at most {MAX_LISTED:,} can be listed; "
                "use random_codewords, or weight_distribution"
            )
        rows = self._generator()[::-1]
        messages = itertools.product(range(q), repeat=self.k)
        while some := list(itertools.islice(messages, 4096)):
            data = K.from_labels(some).reshape(len(some), self.k)
            yield from map(self.domain.wrap, vectors.matmul(K, data, rows))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, VectorSpace):
            alike = (self.n, self.k) == (other.degree(), other.dimension())
            alike = alike and self.domain.is_same(other.base_ring().domain)
            return alike and (self.k in (0, self.n) or self._accepts(other.rows))
        if not isinstance(other, Linear) or self.n != other.n:
            return False
        if self is other or self.k != other.k:
            return self is other
        return self.domain.is_same(other.domain) and self.raw.lies_in(other.raw)

    def __hash__(self) -> int:
        return self._hash

    def __repr__(self) -> str:
        return f"{type(self).__name__.removesuffix('Code')}[{self.n}, {self.k}] over {self.domain}"

    def __getstate__(self) -> dict[str, Any]:
        dropped = "_parity_checks", "_hash"  # one is large, and the other differs between processes
        return {name: value for name, value in vars(self).items() if name not in dropped}

    # The raw layer: see the architecture page of the manual.

    def read(self, name: str, word: Any, gaps: builtins.list[int] | None = None) -> Vector:
        if type(word) is bytes and len(word) == self.n and self.domain.order >= 256:
            # The general reader would cost a tenth of decoding a short word.
            return self.domain.K.from_labels(np.frombuffer(word, np.uint8))
        return inputs.word(self.domain, name, word, self.n, gaps=gaps)

    def from_data(self, data: Matrix) -> Matrix:
        return self.raw.complete(data)

    def message_of(self, codeword: Vector) -> Any:
        return self.domain.wrap(self.message_map.data(self.raw, codeword[None])[0])

    def check_form(self) -> tuple[Vector, Vector]:
        """Return the x_i and u_i for which the sums of u_i c_i x_i^j are the cover's checks."""
        assert self.cover is not None
        return self.cover.code.raw.xs, self.cover.code.raw.dual_multipliers

    @cached_property
    def _parity_checks(self) -> Matrix:
        return self.raw.checks()

    @cached_property
    def _hash(self) -> int:
        return hash_of_span(self.domain, self.n, self.k, partial(self.raw.rows, 0))

    def _generator(self) -> Matrix:
        return self.message_map.encode(self.raw, vectors.identity(self.domain.K, self.k))

    def _for_each(self, name: str, given: Any, letter: str, apply: Any) -> Word:
        """Apply a map of rows to one list of n or of k symbols, or to a matrix of them."""
        rows, many = inputs.rows(self.domain, name, given, getattr(self, letter), letter)
        return self.domain.wrap(apply(rows) if many else apply(rows)[0])

    def _accepts(self, words: Matrix) -> bool:
        return bool(self.raw.accepts(words).all())

    def _once(self, invariant: Callable[..., Any], max_work: Any, progress: Any) -> Any:
        name = invariant.__name__
        budget = Budget(f"the {name.replace('_', ' ')}", self, max_work, progress)
        if name not in self._known:
            self._known[name] = invariant(self.raw, self._distance_bound, budget)
        return self._known[name]

    def _distance_bound(self) -> int:
        """Return a lower bound on the minimum distance: that of the cover."""
        return self.n - self.cover.code.k + 1 if self.cover else 1


def linear_code(name: str, code: Any) -> Linear:
    if not isinstance(code, Linear):
        raise TypeError(f"{name} must be a LinearCode, not {checks.brief(code)}")
    return code
