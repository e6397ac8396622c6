"""SageMath's encoders. Each checks the kind of the code, and returns ``code.encoder(name)``.

>>> C = codes.ReedSolomonCode(GF(5), 4, 2)
>>> codes.encoders.GRSEvaluationPolynomialEncoder(C)("x + 1")
(2, 3, 0, 4)
"""

from __future__ import annotations

from ..codes.linear import linear_code
from ..codes.messages import Encoder, MatrixEncoder, SystematicEncoder
from ..families import LinearCode, ReedMullerCode, ReedSolomonCode
from ..polynomials import PolynomialRing

__all__ = [
    "CyclicCodePolynomialEncoder",
    "CyclicCodeVectorEncoder",
    "GRSEvaluationPolynomialEncoder",
    "GRSEvaluationVectorEncoder",
    "GabidulinPolynomialEvaluationEncoder",
    "GabidulinVectorEvaluationEncoder",
    "GoppaCodeEncoder",
    "LinearCodeGeneratorMatrixEncoder",
    "LinearCodeSystematicEncoder",
    "ParityCheckCodeGeneratorMatrixEncoder",
    "ParityCheckCodeStraightforwardEncoder",
    "ReedMullerPolynomialEncoder",
    "ReedMullerVectorEncoder",
]

LinearCodeGeneratorMatrixEncoder = MatrixEncoder
LinearCodeSystematicEncoder = GoppaCodeEncoder = SystematicEncoder


def GRSEvaluationVectorEncoder(code: LinearCode) -> Encoder:
    """Return the encoder that evaluates the polynomial with k given coefficients."""
    return _named(code, "EvaluationVector", "a Reed-Solomon code", family=ReedSolomonCode)


def GRSEvaluationPolynomialEncoder(
    code: LinearCode, polynomial_ring: PolynomialRing | None = None
) -> Encoder:
    """Return the encoder that evaluates a polynomial of degree below k."""
    kind = "a Reed-Solomon code"
    return _named(code, "EvaluationPolynomial", kind, polynomial_ring, family=ReedSolomonCode)


def ReedMullerVectorEncoder(code: LinearCode) -> Encoder:
    """Return the encoder that evaluates the polynomial with k given coefficients, by degree."""
    return _named(code, "EvaluationVector", "a Reed-Muller code", family=ReedMullerCode)


def ReedMullerPolynomialEncoder(
    code: LinearCode, polynomial_ring: PolynomialRing | None = None
) -> Encoder:
    """Return the encoder that evaluates a polynomial in several variables."""
    kind = "a Reed-Muller code"
    return _named(code, "EvaluationPolynomial", kind, polynomial_ring, family=ReedMullerCode)


def GabidulinVectorEvaluationEncoder(code: LinearCode) -> Encoder:
    """Return the encoder that evaluates the skew polynomial with k given coefficients."""
    return _named(code, "VectorEvaluation", "a Gabidulin code")


def GabidulinPolynomialEvaluationEncoder(code: LinearCode) -> Encoder:
    """Return the encoder that evaluates a skew polynomial of degree below k."""
    return _named(code, "PolynomialEvaluation", "a Gabidulin code")


def CyclicCodeVectorEncoder(code: LinearCode) -> Encoder:
    """Return the encoder that multiplies the generator by the polynomial with k coefficients."""
    return _named(code, "Vector", "a cyclic code with ascending words")


def CyclicCodePolynomialEncoder(code: LinearCode) -> Encoder:
    """Return the encoder that multiplies the generator by a polynomial of degree below k."""
    return _named(code, "Polynomial", "a cyclic code with ascending words")


def ParityCheckCodeStraightforwardEncoder(code: LinearCode) -> Encoder:
    """Return the encoder that appends the symbol with which a word sums to 0."""
    if linear_code("code", code).k != code.n - 1 or [1] * code.n not in code.dual_code():
        raise ValueError(f"code is {code}; give a code from codes.ParityCheckCode")
    return SystematicEncoder(code)


ParityCheckCodeGeneratorMatrixEncoder = ParityCheckCodeStraightforwardEncoder


def _named(
    code: LinearCode, name: str, kind: str, *arguments: object, family: type = LinearCode
) -> Encoder:
    linear_code("code", code)
    if name not in code.encoders_available() or not isinstance(code, family):
        raise ValueError(f"code is {code}; give {kind}, or use code.encoder()")
    return code.encoder(name, *arguments)
