"""What the decoders that interpolate share."""

from __future__ import annotations

import copy
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np

from .. import _checks
from .._kernels import vectors
from .._kernels.arrays import Vector
from .._kernels.contexts.counting import counting
from ..codes import LinearCode, ReedSolomonCode
from ..codes.cover import Cover
from ..interpolation import InterpolationProblem
from ..polynomials import Polynomial, PolynomialRing
from .results import Decoding
from .strategy import Choice
from .words import Erasures

InterpolatorChoice: TypeAlias = str | Callable[[InterpolationProblem], Polynomial]
_CACHES = "_setup", "_corrector"


class AlgebraicDecoder:
    """A code and a choice of algorithms. Nothing but caches changes, so threads may share one."""

    _code: LinearCode
    _cover: Cover
    _choice: Choice
    _shown: tuple[str, ...]  # the attributes that it prints
    decode_many: Callable[..., Any]

    @property
    def code(self) -> Any:
        """The code that it decodes."""
        return self._code

    @property
    def interpolator(self) -> str:
        """The name of the interpolator in use for a word with no erasures."""
        return self._choice.interpolator.name

    @property
    def reencoding(self) -> str:
        """The name of the re-encoding in use for a word with no erasures."""
        return self._choice.reencoding

    def count_multiplications(self, words: Any, erasures: Any = None) -> int:
        """Return the field multiplications that ``decode_many`` performs on these words.

        An inversion counts as one, and so does a product by 0 or 1 inside a vector operation.
        Set-up is left out, as far as it is kept between words.

        >>> code = rs.ReedSolomonCode(rs.GF(16), 15, 11)
        >>> words = [[0] * 13 + [3, 7]]
        >>> plain = rs.WelchBerlekamp(code, reencoding="none").count_multiplications(words)
        >>> plain > 2 * rs.WelchBerlekamp(code).count_multiplications(words)
        True
        """
        if self._code.cover is None:
            raise TypeError(
                f"{self} has no algebraic method, whose multiplications could be counted"
            )
        code = self._cover.code
        K = counting(code.domain.K)
        ring, twin = PolynomialRing(code.domain.with_context(K)), copy.copy(self)
        counted = ReedSolomonCode(ring, code.support, code.k, code.multipliers)
        vars(twin)["_cover"] = self._cover._replace(code=counted)
        if code is self._code:
            vars(twin).update(_code=counted, _cover=counted.cover)
        arguments = [_checks.sequence("words", words, "words")]
        for _ in range(2):  # the first run fills the caches
            K.tally[0] = 0
            twin.decode_many(*arguments, *([] if erasures is None else [erasures]))
        return int(K.tally[0])

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name not in _CACHES}

    def __repr__(self) -> str:
        details = ", ".join(f"{name}={getattr(self, name)!r}" for name in self._shown)
        return f"{type(self).__name__}({self._code}, {details})"

    def _decoding(self, codeword: Vector, word: Vector, erasures: Erasures = ()) -> Decoding:
        domain, wrong = self._code.domain, codeword != word
        wrong[list(erasures)] = False
        errors = domain.wrap(vectors.subtract(domain.K, word[wrong], codeword[wrong]))
        positions = tuple(np.flatnonzero(wrong).tolist())
        return Decoding(self._code, domain.wrap(codeword), positions, errors, erasures)


def cover_of(code: LinearCode) -> Cover:
    """Return the Reed-Solomon code in which a code is decoded."""
    if not isinstance(code, LinearCode):
        raise TypeError(
            "code must be an rs.ReedSolomonCode or an rs.AlternantCode, "
            f"not {_checks.brief(code)} ({type(code).__name__})"
        )
    if code.cover is None:
        raise TypeError(
            f"code is {code}, which lies in no known Reed-Solomon code; use ListDecoder"
        )
    return code.cover
