"""Products of polynomials in X, and of matrices of them, in quasi-linear time.

Short ones are schoolbook products. Long ones go through transforms: in the field itself if it has
the roots of unity, and otherwise over the integers, modulo a few primes that have. GF(2^m) has the
additive transform. An element of another extension is a polynomial in T, and each of its digits is
transformed apart. See von zur Gathen and Gerhard, *Modern Computer Algebra*, chapter 8.
"""

from __future__ import annotations

import functools
import math

import numpy as np

from . import additive, transforms, vectors
from .arrays import Array, Matrix, Vector
from .contexts import Context, context
from .contexts.prime import Prime
from .jit import formal, kernel, spend
from .vectors import length

_PRIMES = (3892314113, 3489660929, 3221225473, 2281701377, 2013265921)  # 2^27 divides each p - 1
_LONGEST_TRANSFORM = 2**26
_CALL_NANOSECONDS = 50_000


def multiply(K: Context, u: Vector, v: Vector) -> Vector:
    """Return the product of two polynomials."""
    A = u[None, None, None]
    product: Vector = matmul(K, A, A if u is v else v[None, None, None])[0, 0, 0]
    return product


def multiply_rows(K: Context, A: Matrix, B: Matrix) -> Matrix:
    """Return the product of each row of ``A`` with the same row of ``B``."""
    return matmul(K, A[:, None, None], B[:, None, None])[:, 0, 0]


def matmul(K: Context, A: Array, B: Array, start: int = 0, stop: int | None = None) -> Array:
    """Return each ``A[b] @ B[b]``, for arrays indexed by batch, row, column and power of X.

    Only the coefficients from ``start`` up to ``stop`` are returned, which may save work.
    """
    if stop is not None:
        A, B = A[..., :stop], B[..., :stop]
    total = A.shape[-1] + B.shape[-1] - 1 if A.size and B.size else 0
    stop = total if stop is None else stop
    size = _transform_size(max(A.shape[-1], B.shape[-1]), max(total - start, min(stop, total)))
    if total and 0 < K.handover <= min(A.shape[-1], B.shape[-1]):
        F = K.uncompiled
        A, B = (F.from_labels(K.to_labels(M)) for M in (A, B))
        return K.from_labels(F.to_labels(matmul(F, A, B, start, stop)))
    method = _cheapest(K, A, B, size) if total else "schoolbook"
    if method == "schoolbook":
        return _short(K, A, B, stop)[..., start:stop]
    if method == "additive":
        out = additive.product(K, A, B, functools.partial(_short, K))
        return pad(K, out[..., start:stop], stop - start)
    out = _cyclic_product(K, A, B, size)
    if (excess := total - size) > start or size < min(stop, total):
        low = matmul(K, A, B, 0, excess)  # the top of the product has wrapped round onto this
        out = np.concatenate(
            [low, out[..., excess:], vectors.subtract(K, out[..., :excess], low)], -1
        )
    return pad(K, out[..., start:stop], stop - start)


def correlate(K: Context, A: Array, B: Array) -> Array:
    """Like :func:`matmul`, but coefficient c is the sum of A[c + e] B[e], as far as A reaches."""
    return matmul(K, A, B[..., ::-1], B.shape[-1] - 1, A.shape[-1])


def pad(K: Context, A: Array, size: int) -> Array:
    """Give each polynomial exactly so many coefficients. The result may share memory with ``A``."""
    return A[..., :size] if A.shape[-1] >= size else vectors.widened(K, A, size)


def inverse_series(K: Context, rows: Array, count: int) -> Array:
    """Return 1 / f modulo X^count for each row f, by Newton's iteration. No f(0) may be 0."""
    if count <= 1:
        return vectors.invert(K, rows[:, 0])[:, None][:, :count]
    half = (count + 1) // 2
    known = inverse_series(K, rows, half)[:, None, None]
    error = matmul(K, rows[:, None, None], known, half, count)
    more = vectors.negate(K, matmul(K, error, known, 0, count - half))
    return np.concatenate([known, more], axis=-1)[:, 0, 0]


def is_long(K: Context, first: int, second: int, products: int) -> bool:
    """Whether so many fast products of these lengths beat one schoolbook product."""
    shorter, longer = min(first, second), max(first, second)
    if K.handover:
        return shorter >= products * K.handover
    if K.compiled and K.pace * shorter * longer < _CALL_NANOSECONDS:
        return False
    if shorter < 32 or not K.pace:
        return shorter >= 32 and not K.compiled
    cost = _transform_cost(K, 3, 1, 1 << ((shorter + longer) * 7 // 8).bit_length(), shorter)
    cost = min(cost, additive.cost(K, 3, 1, shorter + longer))
    return bool(products * cost < K.pace * shorter * longer)


def _transform_size(longest: int, needed: int) -> int:
    """Return a power of two that holds the operands, and all but a small part of the product."""
    return 1 << max(longest - 1, needed * 7 // 8 - 1, 1).bit_length()


def _short(K: Context, A: Array, B: Array, least: int = 0) -> Array:
    out = K.zeros((*A.shape[:2], B.shape[2], max(A.shape[-1] + B.shape[-1], least)))
    _schoolbook(K, out, np.ascontiguousarray(A), np.ascontiguousarray(B))
    return out


def _cheapest(K: Context, A: Array, B: Array, size: int) -> str:
    shorter, longer = sorted((A.shape[-1], B.shape[-1]))
    (batch, r, s), t = A.shape[:3], B.shape[2]
    count, entries, row = batch * r * s * t, batch * (r * s + s * t + r * t), K.pace * longer + 4
    if shorter < 16 or K.handover or not K.pace:
        return "schoolbook"
    if count * shorter * K.pace * longer < _CALL_NANOSECONDS:
        return "schoolbook"
    cost, method = min(
        (_transform_cost(K, entries, count, size, s * shorter), "cyclic"),
        (additive.cost(K, entries, count, shorter + longer), "additive"),
    )
    if cost > count * shorter * row:
        return "schoolbook"
    sparser = A if A.shape[-1] <= B.shape[-1] else B  # the schoolbook skips its zeros
    terms = np.count_nonzero(~K.is_zero(sparser)) * (t if sparser is A else r)
    return method if cost < terms * row else "schoolbook"


def _transform_cost(K: Context, entries: int, products: int, size: int, terms: int) -> float:
    """Estimate the nanoseconds to transform so many entries, and to multiply so many pairs."""
    if _has_roots(K, size):
        return _CALL_NANOSECONDS + (entries + (products - 1) / 8) * size * K.pace * math.log2(size)
    degree = K.field_size[1]
    if size * degree > _LONGEST_TRANSFORM:
        return math.inf
    each = 8 * entries * (4 * degree - 1) / 3 + (products * degree**2 - 1)
    return len(_primes(K, terms)) * (2 * _CALL_NANOSECONDS + each * size)


def _has_roots(K: Context, size: int) -> bool:
    return isinstance(K, Prime) and (int(K.p) - 1) % size == 0


def _primes(K: Context, terms: int) -> tuple[int, ...]:
    """Return enough primes to tell a sum of so many products of elements."""
    p, degree = K.field_size
    bound = 2 * terms * degree * (p - 1) ** 2  # a cyclic product may fold two sums into one
    return next(_PRIMES[:count] for count in range(1, 6) if math.prod(_PRIMES[:count]) > bound)


def _cyclic_product(K: Context, A: Array, B: Array, size: int) -> Array:
    operands = (A,) if A is B else (A, B)
    if isinstance(K, Prime) and _has_roots(K, size):
        factors = [F[..., None, :] for F in operands]
        return transforms.cyclic_product(K, factors[0], factors[-1], size)[..., 0, :]
    p, degree = K.field_size
    spread = [_digits(K.to_labels(F), p, degree) for F in operands]
    # Garner's algorithm writes the integer product as v_0 + v_1 p_0 + v_2 p_0 p_1 + ...
    places: list[tuple[int, Array]] = []
    radix = 1
    for prime in _primes(K, A.shape[2] * min(A.shape[-1], B.shape[-1])):
        P = context(prime, 1, prime)
        assert isinstance(P, Prime)
        factors = [_residues(P, digits, prime) for digits in spread]
        v = transforms.cyclic_product(P, factors[0], factors[-1], size)
        for weight, earlier in places:
            v = vectors.add(P, v, _times(P, _residues(P, earlier, prime), -weight % prime))
        places.append((radix, _times(P, v, pow(radix, -1, prime))))
        radix *= prime
    parts = (_times(K, _residues(K, v, p), weight % p) for weight, v in places)
    digits = np.moveaxis(functools.reduce(functools.partial(vectors.add, K), parts), 3, 0)
    if degree == 1:
        return np.asarray(digits[0])
    basis = vectors.powers(K, K.from_labels([p])[0], len(digits))  # the label of T is p
    return vectors.matmul(K, basis[None], digits.reshape(len(digits), -1)).reshape(digits.shape[1:])


def _digits(labels: Array, p: int, degree: int) -> Array:
    """Return the digits of polynomials, along a new axis before the last."""
    if degree == 1:
        return labels[..., None, :]
    quotients = np.stack([labels // p**i for i in range(degree)], axis=-2)
    quotients[..., :-1, :] -= p * quotients[..., 1:, :]
    return quotients


def _residues(K: Context, integers: Array, p: int) -> Array:
    """Return the raw elements that are these integers modulo the characteristic."""
    if p >= 256**integers.itemsize:
        return K.from_labels(integers)
    multiples = integers // p  # numpy's // is vectorised, and % is not
    multiples *= p
    return K.from_labels(np.subtract(integers, multiples, out=multiples))


def _times(K: Context, x: Array, label: int) -> Array:
    return x if label == 1 else vectors.scale(K, x, K.from_labels([label])[0])


@kernel
@formal
def add_product(K: Context, out: Vector, u: Vector, v: Vector) -> int:
    """Add the schoolbook product of two polynomials to ``out``, and return the work done."""
    u, v = u[: length(K, u)], v[: length(K, v)]
    if len(u) > len(v):
        u, v = v, u
    K.poly_mul(out, u, v)
    return len(u) * len(v) + len(out) + 16


@kernel
def _schoolbook(K: Context, out: Array, A: Array, B: Array) -> None:
    work = 0
    for b in range(len(out)):
        for i in range(A.shape[1]):
            for j in range(B.shape[2]):
                for u in range(A.shape[2]):
                    work = spend(work, add_product(K, out[b, i, j], A[b, i, u], B[b, u, j]))
