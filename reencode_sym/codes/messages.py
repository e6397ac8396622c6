"""Encoders as objects. Each is a view of one of the maps that a code has."""

from __future__ import annotations

from typing import Any

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Matrix, Vector
from .._support import checks
from ..fields import Word, inputs
from ..matrices import VectorSpace
from ..polynomials import Polynomial, PolynomialRing
from .encoders import ByFactor, read_polynomial
from .evaluation import Evaluation
from .functions import Functions
from .linear import Linear, linear_code


class Encoder:
    """A linear bijection from messages to codewords. Two are equal if they are the same map."""

    def __init__(self, code: Linear) -> None:
        self._code = linear_code("code", code)

    def code(self) -> Linear:
        """Return the code."""
        return self._code

    def message_space(self) -> Any:
        """Return the space, or the ring, in which the messages lie."""
        return VectorSpace(self._code.field, self._code.k)

    def generator_matrix(self) -> Word:
        """Return the matrix whose rows are the codewords of the unit vectors, or of 1, x, ..."""
        return self._code.generator_matrix()

    def encode(self, message: Any) -> Word:
        """Return the codeword of a message. Calling the encoder does the same."""
        return self._code.encode(self._code.domain.wrap(self._rows(message)))

    def unencode(self, codeword: Any, nocheck: bool = False) -> Any:
        """Return the message of a codeword. Any other word is an error, unless ``nocheck``."""
        code, word = self._code, self._code.read("codeword", codeword)
        nearby = code.raw.complete(word[None, code.raw.information])[0]
        if not checks.flag("nocheck", nocheck) and (nearby != word).any():
            raise ValueError(f"codeword is not in {code}; correct it with a decoder first")
        return self._message(nearby)

    def unencode_nocheck(self, word: Any) -> Any:
        """Return the message whose codeword agrees with a word on the code's information set."""
        return self.unencode(word, nocheck=True)

    def __call__(self, message: Any) -> Word:
        return self.encode(message)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Encoder):
            return NotImplemented
        mine, theirs = self.message_space(), other.message_space()
        if type(mine) is not type(theirs) or self._code != other._code or mine != theirs:
            return False
        same = self._code is other._code and type(self) is type(other)
        return same or bool(self.generator_matrix() == other.generator_matrix())

    def __hash__(self) -> int:
        return hash(self._code)

    def __repr__(self) -> str:
        return f"{type(self).__name__} for {self._code}"

    def _rows(self, message: Any) -> Matrix:
        """Read one list of exactly k symbols, or a matrix of them."""
        rows, many = inputs.rows(self._code.domain, "message", message, self._code.k, "k")
        return np.asarray(rows if many else rows[0])

    def _message(self, codeword: Vector) -> Any:
        return self._code.domain.wrap(self._symbols(codeword))

    def _symbols(self, codeword: Vector) -> Vector:
        raw = self._code.raw
        if isinstance(raw, Evaluation):
            return vectors.widened(raw.K, raw.coefficients(codeword), raw.k)
        return np.asarray(self._code.message_map.data(raw, codeword[None])[0])


class MatrixEncoder(Encoder):
    """Multiplies a vector of k symbols by the code's ``generator_matrix()``.

    >>> E = ReedSolomonCode(GF(7), [0, 1, 2, 3], 2).encoder("EvaluationVector")
    >>> E([1, 2]), E.unencode([1, 3, 5, 0])
    ((1, 3, 5, 0), (1, 2))
    """


class SystematicEncoder(Encoder):
    """Repeats a vector of k symbols at the first k independent positions.

    >>> ReedSolomonCode(GF(7), [0, 1, 2, 3], 2).encoder("Systematic")([1, 2])
    (1, 2, 3, 4)
    """

    def generator_matrix(self) -> Word:
        """Return the generator matrix in reduced echelon form."""
        return self._code.systematic_generator_matrix()

    def encode(self, message: Any) -> Word:
        """Return the codeword of a message. Calling the encoder does the same."""
        rows = self._rows(message)
        words = self._code.raw.complete(np.atleast_2d(rows))
        return self._code.domain.wrap(words if rows.ndim == 2 else words[0])

    def _symbols(self, codeword: Vector) -> Vector:
        return np.asarray(codeword[self._code.raw.information])


class PolynomialEncoder(Encoder):
    """Evaluates a polynomial of degree below k, or multiplies it by a cyclic code's generator.

    :param polynomial_ring: The ring of messages, if it is not the code's own.

    >>> E = codes.BCHCode(GF(2), 7, 3).encoder("Polynomial")
    >>> E("x + 1"), E.unencode([1, 0, 1, 1, 1, 0, 0])
    ((1, 0, 1, 1, 1, 0, 0), x + 1)
    """

    def __init__(self, code: Linear, polynomial_ring: PolynomialRing | None = None) -> None:
        super().__init__(code)
        if isinstance(code.raw, Evaluation):
            self._ring = code.raw.ring.line
        elif isinstance(code.message_map, ByFactor) and code.message_map.ascending:
            self._ring = code.message_map.factor.ring
        else:
            raise ValueError(
                f"code is {code}, whose messages are not polynomials; give a Reed-Solomon code or "
                "a cyclic code with ascending words, or use code.encoder()"
            )
        if polynomial_ring is not None:
            self._ring = ring = polynomial_ring
            is_line = isinstance(ring, PolynomialRing) and ring.ngens() == 1
            if not is_line or ring.base_ring() != code.field:
                raise ValueError(
                    f"polynomial_ring is {checks.brief(ring)}; give a ring in one variable "
                    f"over {code.domain}"
                )

    def message_space(self) -> Any:
        """Return the ring whose polynomials of degree below k are the messages."""
        return self._ring

    def _rows(self, message: Any) -> Matrix:
        K, k = self._code.domain.K, self._code.k
        return vectors.widened(K, read_polynomial(self._ring, "message", message, k), k)

    def _message(self, codeword: Vector) -> Polynomial:
        return self._ring.from_vector(self._symbols(codeword))


class FunctionEncoder(Encoder):
    """Evaluates a polynomial in several variables, or a skew one, at the points of the code.

    :param polynomial_ring: A ring with other names for the variables, if messages should use it.
    """

    def __init__(self, code: Linear, polynomial_ring: Any = None) -> None:
        super().__init__(code)
        assert isinstance(code.raw, Functions)
        self._functions, own = code.raw, code.raw.ring
        self._ring = ring = own if polynomial_ring is None else polynomial_ring
        is_like = isinstance(own, PolynomialRing) and isinstance(ring, PolynomialRing)
        is_like = is_like and ring.ngens() == own.ngens() and ring.base_ring() == code.field
        if not (is_like or ring == own):
            raise ValueError(f"polynomial_ring is {checks.brief(ring)}; give a ring like {own}")

    def message_space(self) -> Any:
        """Return the ring in which the messages lie."""
        return self._ring

    polynomial_ring = message_space

    def _rows(self, message: Any) -> Matrix:
        return self._functions.read("message", message, self._ring)

    def _message(self, codeword: Vector) -> Any:
        return self._functions.message(self._symbols(codeword), self._ring)


def own_encoder(code: Linear) -> Encoder:
    """Return the encoder whose messages ``code.message`` and the decoders return."""
    if isinstance(raw := linear_code("code", code).raw, Functions):
        return FunctionEncoder(code)
    return PolynomialEncoder(code) if isinstance(raw, Evaluation) else MatrixEncoder(code)
