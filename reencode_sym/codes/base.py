"""What all the package's codes share, and so all that a decoder may ask of any one."""

from __future__ import annotations

from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

from .._kernels.arrays import Array, Matrix
from .._support import checks
from .._support.checks import Seed
from ..fields import Domain, Word
from .cover import Cover


class BaseCode:
    """A linear space of words of n symbols, each of which has ``width`` entries."""

    domain: Domain
    width = 1

    if TYPE_CHECKING:  # a code may find these only when it is asked

        @property
        def n(self) -> int: ...
        @property
        def k(self) -> int: ...

    @property
    def field(self) -> Any:
        """The field of the entries of a word."""
        return self.domain.field

    def length(self) -> int:
        """Return n."""
        return self.n

    def dimension(self) -> int:
        """Return the dimension over :attr:`field`."""
        return self.k

    def rate(self) -> Fraction:
        """Return the dimension over the number of entries in a word."""
        return Fraction(self.dimension(), self.n * self.width)

    def cardinality(self) -> int:
        """Return the number of codewords."""
        return int(self.domain.order ** self.dimension())

    def message(self, codeword: Any) -> Any:
        """Return the message that ``encode`` maps to ``codeword``."""
        return self.message_of(self._checked(self.read("codeword", codeword)[None])[0])

    def random_codewords(self, count: int, seed: Seed = None) -> Word:
        """Return so many uniform codewords. A seed, or a numpy generator, fixes them."""
        shape = (count := checks.integer("count", count, 0)), self.dimension()
        checks.room(f"count={checks.brief(count)}", count * self.n * self.width, 2**31, "entries")
        return self.domain.wrap(self.from_data(self.domain.random(checks.rng(seed), shape)))

    def random_element(self, seed: Seed = None) -> Word:
        """Return one uniform codeword."""
        return self.random_codewords(1, seed)[0].copy()

    def decode_to_code(self, word: Any, *, max_work: float | None = None) -> Word:
        raise NotImplementedError

    def decode_to_message(self, word: Any, **options: Any) -> Any:
        """Return the message of :meth:`decode_to_code`, which gets the options."""
        return self.message(self.decode_to_code(word, **options))

    def __contains__(self, word: object) -> bool:
        """Whether ``word`` is a codeword. What is not a word of this code is an error."""
        return self._accepts(self.read("word", word)[None])

    # The raw layer: see the architecture page of the manual.

    metric = "Hamming"
    methods: tuple[Any, ...] = ()  # its family's own; each replaces the general one of its name

    @cached_property
    def cover(self) -> Cover | None:
        """A Reed-Solomon code around it, in which the algebraic decoders work."""
        return None

    @property
    def redundancy(self) -> int:
        """The number of symbols beyond the fewest that can determine a codeword."""
        return self.n + -self.dimension() // self.width

    def read(self, name: str, word: Any, gaps: list[int] | None = None) -> Array:
        """Check a word. If ``gaps`` is given, a symbol may be None, and is then listed there."""
        raise NotImplementedError

    def from_data(self, data: Matrix) -> Array:
        """Map each row of as many entries as the dimension to a raw codeword, linearly."""
        raise NotImplementedError

    def message_of(self, codeword: Array) -> Any:
        raise NotImplementedError

    def _accepts(self, words: Array) -> bool:
        raise NotImplementedError

    def _checked(self, codewords: Array) -> Array:
        if not self._accepts(codewords):
            raise ValueError(f"codeword is not in {self}; correct it with a decoder first")
        return codewords


def any_code(name: str, code: Any) -> Any:
    """Return ``code`` if it is one of the package's, whatever its symbols are."""
    if not isinstance(code, BaseCode):
        raise TypeError(f"{name} must be a LinearCode or a VectorCode, not {checks.brief(code)}")
    return code


def require_hamming(code: BaseCode) -> None:
    """Refuse a code in another metric, where positions are counted."""
    if code.metric != "Hamming":
        raise TypeError(
            f"code is {code}, in the {code.metric} metric, and this counts positions; "
            "give LinearCode(code.generator_matrix())"
        )
