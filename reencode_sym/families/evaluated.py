"""What the codes share whose messages are polynomials, but not in one commuting variable."""

from __future__ import annotations

from typing import Any

from .._kernels.arrays import Vector
from .._kernels.contexts import Context
from .._support import checks
from ..codes.functions import ByValues, Functions
from ..codes.messages import FunctionEncoder, MatrixEncoder
from ..fields import Word
from .linear import LinearCode
from .named import Makers


class EvaluationCode(LinearCode):
    """The words are the values of the combinations of k functions, which are the messages.

    A subclass gives its :class:`Functions`, and a ``__reduce__`` that builds the code again.
    """

    raw: Functions
    message_map = ByValues()

    @property
    def ring(self) -> Any:
        """The ring in which its messages lie."""
        return self.raw.ring

    def encode(self, message: Any) -> Word:
        """Return the codeword of a polynomial, or of its k coefficients.

        Those are in the order of the rows of :meth:`generator_matrix`. A matrix of them gives a
        matrix of codewords.
        """
        if checks.is_list(message):
            return super().encode(message)
        return self.domain.adopt(
            self.raw.evaluate(self.raw.read("message", message, self.ring)[None])[0]
        )

    # The raw layer: see the architecture page of the manual.

    def message_of(self, codeword: Vector) -> Any:
        return self.raw.message(self.raw.coefficients(codeword[None])[0], self.ring)

    def in_context(self, K: Context) -> EvaluationCode:
        """Return the same code, computing in another context. A family with methods needs it."""
        raise NotImplementedError

    def _encoders(self) -> Makers:
        own: Makers = {"EvaluationVector": MatrixEncoder, "EvaluationPolynomial": FunctionEncoder}
        return own | super()._encoders()
