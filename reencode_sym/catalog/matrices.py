"""Functions that make vectors and matrices, under SageMath's names."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Any

from .._support import checks
from .._support.checks import Seed
from ..finite_field import native
from ..matrices import Matrix, MatrixSpace, Vector, VectorSpace, reading
from ..polynomials import QQ, ZZ, Polynomial
from ..polynomials.algorithms import modular
from ..polynomials.ring import parent_of

__all__ = [
    "berlekamp_massey",
    "block_diagonal_matrix",
    "block_matrix",
    "column_matrix",
    "companion_matrix",
    "diagonal_matrix",
    "identity_matrix",
    "ones_matrix",
    "random_matrix",
    "random_vector",
    "span",
    "zero_matrix",
    "zero_vector",
]


def vector(*arguments: Any) -> Vector:
    """Return a :class:`Vector`: ``vector(F, entries)``, ``vector(entries)`` or ``vector(F, n)``.

    The entries are a list, text, bytes, an array, or a dict by position. Without a field or a ring,
    it is that of the entries.

    >>> F = GF(8)
    >>> vector([F.gen(), 1, 0]), vector(F, "(a^3, 0)"), vector(F.galois([2, 3]))
    ((a, 1, 0), (a^3, 0), (a, a^3))
    """
    return Vector(*_named(arguments))


def matrix(
    ring: Any, rows: Any = None, *more: Any, nrows: int | None = None, ncols: int | None = None
) -> Matrix:
    r"""Return a :class:`Matrix`: ``matrix(F, rows)``, or ``matrix(F, nrows, ncols, entries)``.

    ``rows`` is a list of rows, an array, or text as this package, SageMath, Magma, GAP or LaTeX has
    it. ``entries`` may also be a flat list, a dict, a function of (i, j), or a scalar for the
    diagonal. An entry is anything that the ring takes. If the ring is left out, it is that of the
    entries. Among lists, a polynomial in place of a row stands for its coefficients of Y^0, Y^1,
    ...

    >>> F = GF(7)
    >>> matrix(F, 2, 3, lambda i, j: F(i + 2) ** j) == matrix(F, "[1 2 4]\n[1 3 2]")
    True
    >>> X, Y = F["X, Y"].gens()
    >>> matrix([[X**2, 1], X * Y + X + 1])
    [  X^2  1]
    [X + 1  X]
    """
    return Matrix(*_named([ring, *[rows] * (rows is not None), *more]), nrows=nrows, ncols=ncols)


def zero_vector(ring: Any, n: int) -> Vector:
    """Return the vector of n zeros."""
    return Vector(ring, checks.integer("n", n, 0))


def random_vector(field: Any, n: int, seed: Seed = None) -> Vector:
    """Return a uniform vector over a field. A seed, or a numpy generator, fixes it."""
    return VectorSpace(field, n).random_element(seed)


def zero_matrix(ring: Any, nrows: int, ncols: int | None = None) -> Matrix:
    """Return a matrix of zeros, which is square by default."""
    return Matrix(ring, nrows=nrows, ncols=ncols)


def identity_matrix(ring: Any, n: int) -> Matrix:
    """Return the n by n identity."""
    return zero_matrix(ring, n) + 1


def diagonal_matrix(*arguments: Any) -> Matrix:
    """Return the square matrix whose diagonal is the :func:`vector` of these arguments."""
    v = vector(*arguments)
    return Matrix(v.ring, len(v), len(v), {(i, i): x for i, x in enumerate(v)})


def column_matrix(*arguments: Any) -> Matrix:
    """Return the transpose of :func:`matrix`, for entries that are given by columns."""
    return matrix(*arguments).transpose()


def random_matrix(ring: Any, nrows: int, ncols: int | None = None, seed: Seed = None) -> Matrix:
    """Return a matrix of random elements of the ring. A seed, or a numpy generator, fixes it."""
    return MatrixSpace(ring, nrows, ncols).random_element(seed)


def block_matrix(blocks: Sequence[Sequence[Any]]) -> Matrix:
    """Return the matrix with these rows of blocks. A scalar is that multiple of an identity."""
    rows = [checks.sequence("a row of blocks", row, "matrices") for row in blocks]
    known = {
        (i, j): B for i, row in enumerate(rows) for j, B in enumerate(row) if isinstance(B, Matrix)
    }
    heights, widths = ({key[axis]: B.shape[axis] for key, B in known.items()} for axis in range(2))

    for i, row in enumerate(rows):  # a nonzero scalar stands for a square block
        for j, c in enumerate(row):
            if (i, j) not in known and c and (size := heights.get(i, widths.get(j))) is not None:
                heights[i], widths[j] = size, widths.get(j, size)

    def block(i: int, j: int) -> Matrix:
        if (i, j) in known:
            return known[i, j]
        if i not in heights or j not in widths:
            raise ValueError(
                f"blocks[{i}][{j}] has no matrix beside it and above or below; give one"
            )
        ring, c = next(iter(known.values())).ring, rows[i][j]
        c = ring.convert(f"blocks[{i}][{j}]", c) if checks.is_integer(c) else c
        return zero_matrix(ring, heights[i], widths[j]) + c

    if not rows or not all(rows):
        raise ValueError("blocks has an empty row; give a list of lists of matrices")
    bands = ([block(i, j) for j in range(len(row))] for i, row in enumerate(rows))
    return functools.reduce(Matrix.stack, (functools.reduce(Matrix.augment, b) for b in bands))


def block_diagonal_matrix(*blocks: Any) -> Matrix:
    """Return the matrix with these matrices, or those of one list, along its diagonal."""
    items = blocks[0] if len(blocks) == 1 and isinstance(blocks[0], list | tuple) else blocks
    places = range(len(items))
    return block_matrix([[items[i] if i == j else 0 for j in places] for i in places])


def ones_matrix(ring: Any, nrows: int, ncols: int | None = None) -> Matrix:
    """Return a matrix of ones, which is square by default."""
    return Matrix(ring, lambda i, j: 1, nrows=nrows, ncols=ncols)


def companion_matrix(f: Any) -> Matrix:
    """Return the matrix whose last column holds a monic polynomial's negated coefficients."""
    if not checks.instance("f", f, Polynomial).is_monic():
        raise ValueError(f"f is {checks.brief(f)}, which is not monic; give f.monic()")
    n = f.degree()
    return Matrix(f.base_ring(), n, n, lambda i, j: -f[i] if j == n - 1 else int(i == j + 1))


def circulant(entries: Any) -> Matrix:
    """Return the square matrix whose rows are the cyclic shifts of a vector, to the right."""
    v = vector(entries)
    return Matrix(v.ring, len(v), len(v), lambda i, j: v[j - i])


def span(generators: Any, field: Any = None) -> VectorSpace:
    """Return the space that some vectors span."""
    if reading.is_ring(generators):
        generators, field = field, generators
    return (matrix(generators) if field is None else Matrix(field, generators)).row_space()


def vandermonde(points: Any, ring: Any = None) -> Matrix:
    """Return the square matrix whose row i holds the powers of point i."""
    xs = vector(points) if ring is None else Vector(ring, points)
    return Matrix(xs.ring, len(xs), len(xs), lambda i, j: xs[i] ** j)


def hankel(column: Any, rest: Any = None, ring: Any = None) -> Matrix:
    """Return the matrix with this first column whose entry (i, j) depends on i + j alone.

    ``rest`` is the last row without its first entry. By default it is zeros, for a square.
    """
    first, others = _alike(ring, column, [0] * (len(column) - 1) if rest is None else rest)
    entries = first.concatenate(others)
    return Matrix(first.ring, len(first), len(others) + 1, lambda i, j: entries[i + j])


def toeplitz(column: Any, rest: Any, ring: Any = None) -> Matrix:
    """Likewise for i - j, where ``rest`` is the first row without its first entry."""
    first, others = _alike(ring, column, rest)
    sizes = len(first), len(others) + 1
    return Matrix(first.ring, *sizes, lambda i, j: first[i - j] if i >= j else others[j - i - 1])


def cauchy(xs: Any, ys: Any, ring: Any = None) -> Matrix:
    """Return the matrix of the 1 / (x_i - y_j)."""
    u, v = (w.over_a_field() for w in _alike(ring, xs, ys))
    if shared := [x for x in u if x in v.list()]:
        raise ValueError(f"xs and ys both have {checks.brief(shared[0])}; give disjoint lists")
    return Matrix(u.ring, len(u), len(v), lambda i, j: 1 / (u[i] - v[j]))


def berlekamp_massey(sequence: Any) -> Polynomial:
    """Return the least monic polynomial whose coefficients are a recurrence of a sequence.

    For f = c_0 + ... + c_L x^L, each sum c_0 s_i + ... + c_L s_(i+L) is 0. It is the only such
    polynomial if there are at least 2 L terms. A list of plain numbers is over QQ.

    >>> berlekamp_massey([1, 1, 2, 3, 5, 8])
    x^2 - x - 1
    """
    if not isinstance(v := sequence, Vector):
        items = native(checks.sequence("sequence", sequence, "elements"))
        v = Vector(QQ, items) if all(parent_of(x) in (ZZ, QQ) for x in items) else vector(items)
    if v.ring.letters:
        v.field_domain("berlekamp_massey")
    ring = v.over_a_field().ring[v.entries_domain.free_name("x") if v.entries_domain else "x"]
    found: Polynomial = modular.least_recurrence(ring(v.list()[::-1]), len(v))
    return found


def _alike(ring: Any, *lists: Any) -> list[Any]:
    """Return vectors over one ring: the given one, or that of all their entries."""
    items = [native(checks.sequence("each argument", some, "elements")) for some in lists]
    ring = ring or reading.ring_of_entries(x for some in items for x in some)
    return [Vector(ring, some) for some in items]


def _named(arguments: Sequence[Any]) -> Sequence[Any]:
    """Let galois's values name the field, if no argument does."""
    return arguments if any(map(reading.is_ring, arguments)) else list(map(native, arguments))


vars(matrix).update(
    block=block_matrix,
    cauchy=cauchy,
    circulant=circulant,
    column=column_matrix,
    diagonal=diagonal_matrix,
    hankel=hankel,
    identity=identity_matrix,
    random=random_matrix,
    toeplitz=toeplitz,
    vandermonde=vandermonde,
    zero=zero_matrix,
)
