"""An interpolation problem as plain data."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from .._kernels import bivariate, constraints, koetter, products, vectors
from .._kernels.arrays import Array, Flags, Matrix
from .._support import checks
from .._support.checks import Seed
from .._support.files import PathLike
from ..display import Derivation
from ..errors import InterpolationError
from ..fields import Field, Word
from ..polynomials import Polynomial, PolynomialRing
from . import module, walk
from .local_shape import LocalShape
from .reading import read
from .shape import PlaneShape, Shape

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class InterpolationProblem:
    """Find Q = Q_0(X) + Q_1(X) Y + ... , not zero, with given multiplicities at given points.

    :param field: A field, or a :class:`PolynomialRing`.
    :param points: Distinct pairs (x, y). Several may share an x.
    :param multiplicities: The least multiplicity at each point, or one number for all.
    :param degree_bounds: The largest degree of each Q_j. A negative bound makes Q_j zero.
    :param prefactors: For each j, a polynomial in X that must divide Q_j.

    >>> points = [(0, 1), (1, 3)]
    >>> problem = InterpolationProblem(GF(7), points, [2, 1], degree_bounds=[2, 1, 0])
    >>> problem
    InterpolationProblem over GF(7): 2 points, 4 constraints, 6 unknowns, degree bounds (2, 1, 0)
    >>> problem.is_solution(problem.ring("(Y - 1) * (Y - 2*X - 1)"))
    True

    Problems are equal if they put the same conditions on the same unknowns, in any order.

    For several Y, a point is (x, y_1, ..., y_r), and ``degree_bounds`` is a dict from the exponents
    of the Y to a bound. An ordinate may then be a polynomial in X. With ``directions`` d_1, ...,
    d_v, each of r polynomials in X, multiplicity m at a point means that t^m divides
    Q(x + t, y(x + t) + U_1 d_1(t) + ... + U_v d_v(t)) for indeterminates U. By default d_i is X in
    place i, which gives the ordinary multiplicity.

    >>> bounds = {(0, 0): 1, (1, 0): 0, (0, 1): 0}
    >>> problem = InterpolationProblem(GF(7), [(0, 1, 2), (1, 3, 3), (2, 0, 2)], 1, bounds)
    >>> problem, koetter(problem)
    (InterpolationProblem in GF(7)[X, Y1, Y2]: 3 points, 3 constraints, 4 unknowns, ...)
    """

    def __init__(
        self,
        field: Field | PolynomialRing,
        points: Iterable[Any],
        multiplicities: int | Iterable[int] = 1,
        degree_bounds: Iterable[int] | Mapping[Any, int] = (),
        prefactors: Iterable[Any] | None = None,
        *,
        directions: Iterable[Any] | None = None,
    ) -> None:
        self.shape, self.ys = read(
            field, points, multiplicities, degree_bounds, prefactors, directions
        )

    @property
    def ring(self) -> PolynomialRing:
        """The ring in which solutions lie."""
        return self.shape.ring

    @property
    def field(self) -> Any:
        """The field of the points."""
        return self.ring.domain.field

    @property
    def points(self) -> Word:
        """The points, as an array with one row (x, y) for each."""
        return self.shape.points(self.ys)

    @property
    def multiplicities(self) -> tuple[int, ...]:
        """The least multiplicity at each point."""
        return self.shape.described()[0]

    @property
    def degree_bounds(self) -> Any:
        """The largest degree of each Q_j, its prefactor included. For several Y, it is a dict."""
        return self.shape.described()[1]

    @property
    def prefactors(self) -> tuple[Polynomial, ...] | None:
        """The polynomial that must divide each Q_j, or None for a plain problem."""
        shape = self.shape
        return (
            None
            if not isinstance(shape, PlaneShape) or shape.plain
            else tuple(map(self.ring.from_vector, shape.prefactors))
        )

    @property
    def generators(self) -> list[Polynomial]:
        """The polynomials whose combinations over F[X] are the candidates for Q.

        They are the monomials in the Y, times any prefactors. Re-encoding changes them.
        """
        return self.shape.generators()

    @property
    def constraint_count(self) -> int:
        """The number of linear conditions: for one Y, the sum of s (s + 1) / 2 over the points."""
        return self.shape.constraint_count

    @property
    def unknown_count(self) -> int:
        """The number of free coefficients. If it exceeds the constraints, there is a solution."""
        return sum(max(bound + 1, 0) for bound in self.shape.cofactor_bounds.tolist())

    def is_solution(self, Q: Polynomial) -> bool:
        """Whether Q solves the problem, judged by its Hasse derivatives. Zero does not."""
        return self.fault(self.ring.convert("Q", checks.instance("Q", Q, Polynomial))) is None

    @property
    def dimension(self) -> int:
        """The dimension of the space of solutions, with 0 among them."""
        return sum(room for _, room in self._reduced)

    def groebner_basis(self) -> list[Polynomial]:
        """Return the reduced basis over F[X] of the solutions, were there no bounds in X.

        The terms are ordered as in :func:`koetter`, and polynomial j has the leading term X^i Y^j.

        >>> problem = InterpolationProblem(GF(7), [(0, 1), (1, 3), (2, 5)], 1, [2, 1])
        >>> problem.groebner_basis(), problem.dimension
        ([X^3 + 4*X^2 + 2*X, Y + 5*X + 6], 2)
        >>> problem.basis()
        [Y + 5*X + 6, X*Y + 5*X^2 + 6*X]
        """
        if isinstance(shape := self.shape, LocalShape):  # its generators keep to the bounds
            shape = dataclasses.replace(shape, met=None)
        return list(map(shape.expanded, module.popov_basis(*shape.flat(self.ys))))

    def basis(self) -> list[Polynomial]:
        """Return a basis of the solutions over the field, from the least one up."""
        X, pairs = self.ring.gens()[0], list(enumerate(self._reduced))
        checks.room("this basis", self.dimension * self.unknown_count, 2**28)
        ranked = sorted((i - room, j, i) for j, (_, room) in pairs for i in range(room))
        return [X**i * self._reduced[j][0] for _, j, i in ranked]

    def random_solution(self, seed: Seed = None) -> Polynomial:
        """Return a uniform nonzero solution. A seed, or a numpy generator, fixes it."""
        rng, Q = checks.rng(seed), self.ring.zero()
        if not self.dimension:
            raise no_solution(self)
        checks.room("a random solution", self.dimension)
        while not Q:
            parts = (self.ring.domain.random(rng, room) for _, room in self._reduced)
            pairs = zip(map(self.ring.from_vector, parts), self._reduced, strict=True)
            Q = sum((f * B for f, (B, _) in pairs), Q)
        return Q

    def unknowns(self) -> list[Polynomial]:
        """Return the monomials within the bounds, each times its prefactor: by Y-degree, then X."""
        checks.room("the list of unknowns", self.unknown_count**2, 2**28)
        rows = zip(self.generators, self.shape.cofactor_bounds.tolist(), strict=False)
        return [self.ring.gens()[0] ** i * B for B, top in rows for i in range(top + 1)]

    def matrix(self) -> Word:
        """Return the linear system, whose kernel holds the coefficients of the solutions.

        It has a column for each of :meth:`unknowns`. Its rows are the values of Q^[a,b], by point,
        then by b, then by a.

        >>> problem = InterpolationProblem(GF(7), [(2, 3)], 2, [2, 0])
        >>> problem.unknowns(), problem.matrix().rows()
        ([1, X, X^2, Y], [(1, 2, 4, 3), (0, 1, 4, 0), (0, 0, 0, 1)])
        """
        checks.room("this matrix", self.constraint_count * self.unknown_count, 2**28)
        flat, ys = self.shape.flat(self.ys)
        return self.ring.domain.wrap(
            constraints.system(flat.K, flat.constraints, flat.cofactor_bounds, ys)
        )

    def explain(self) -> Derivation:
        """Follow Koetter's algorithm: each constraint, its discrepancies, the pivot and the basis.

        >>> steps = InterpolationProblem(GF(7), [(0, 1), (1, 3)], 1, [1, 0]).explain()
        >>> steps["constraint 1"]["basis"], steps["least"]
        ([X, Y + 6], Y + 5*X + 6)
        """
        return Derivation(
            "Koetter's algorithm", tuple(walk.koetter_steps(self.in_plane("explain")))
        )

    def plot(self, path: PathLike | None = None) -> Figure:
        """Return a figure of the monomials within the bounds, and save it if a path is given.

        It marks the leading terms of the solutions, and those of :meth:`groebner_basis`.
        """
        from ..display.figures import saved
        from .plot import monomials

        return saved(monomials(self.in_plane("plot")), path)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, InterpolationProblem):
            return NotImplemented
        if self._outline != other._outline or not self.ring.domain.is_same(other.ring.domain):
            return False
        if isinstance(self.shape, PlaneShape) and isinstance(other.shape, PlaneShape):
            return self._conditions == other._conditions
        return self is other or self.groebner_basis() == other.groebner_basis()

    def __hash__(self) -> int:
        return hash((self.ring.domain.key, self.ring.domain.name, self._outline))

    def __repr__(self) -> str:
        sizes = f"{len(self.multiplicities)} points, {self.constraint_count} constraints, "
        sizes += f"{self.unknown_count} unknowns"
        if not isinstance(self.shape, PlaneShape):
            return f"InterpolationProblem in {self.ring}: {sizes}"
        return (
            f"InterpolationProblem over {self.ring.domain}: {sizes}, "
            f"degree bounds {self.degree_bounds}" + ("" if self.shape.plain else ", prefactors")
        )

    def __reduce__(self) -> tuple[Any, ...]:
        if not isinstance(self.shape, PlaneShape):
            return _restore, (self.shape, self.ring.domain.K.to_labels(self.ys))
        data = self.points, self.multiplicities, self.degree_bounds, self.prefactors
        return InterpolationProblem, (self.ring, *data)

    # The raw layer: see the architecture page of the manual.

    @classmethod
    def of(cls, shape: Shape, ys: Array) -> InterpolationProblem:
        """Return the problem with this shape and these raw ordinates, unchecked."""
        problem = object.__new__(cls)
        problem.shape, problem.ys = shape, ys
        return problem

    @cached_property
    def _reduced(self) -> list[tuple[Polynomial, int]]:
        """The reduced basis, and for each polynomial how many powers of X keep it within bounds."""
        flat, ys = self.shape.flat(self.ys)
        if flat is self.shape:
            rows = enumerate(module.popov_basis(flat, ys))
            return [(Q, max(1 - module.excess(flat, Q, j), 0)) for j, Q in rows]
        found = sorted(koetter.basis(flat.K, flat.constraints, flat.bounds, ys))
        return [(self.shape.expanded(flat.ring.from_rows(Q)), slack + 1) for _, slack, Q in found]

    @cached_property
    def _outline(self) -> tuple[Any, ...]:
        """What equal problems share, however their conditions are written."""
        bounds = self.degree_bounds
        pairs = (
            bounds.items()
            if isinstance(bounds, dict)
            else (((j,), d) for j, d in enumerate(bounds))
        )
        return self.ring.domain.order, self.ring.letters, frozenset(x for x in pairs if x[1] >= 0)

    @cached_property
    def _conditions(self) -> tuple[Any, ...]:
        """For one Y: the points that count, in no order, and the prefactors that count."""
        labels = map(self.ring.domain.labels, (self.shape.xs, self.ys))
        points = {point for point in zip(*labels, self.multiplicities, strict=True) if point[2]}
        pairs = zip(self.generators, self.degree_bounds, strict=True)
        return points, [B.monic() for B, bound in pairs if bound >= 0]

    def fault(self, Q: Polynomial) -> str | None:
        """Say why Q is not a solution."""
        return self.shape.fault(Q, self.ys) if Q else "it is zero"

    def in_plane(self, what: str) -> InterpolationProblem:
        if not isinstance(self.shape, PlaneShape):
            raise TypeError(f"{what} is for one Y and no directions; see matrix() and generators")
        return self


def _restore(shape: Shape, labels: Array) -> InterpolationProblem:
    return InterpolationProblem.of(shape, shape.ring.domain.K.from_labels(labels))


def no_solution(problem: InterpolationProblem) -> InterpolationError:
    return InterpolationError(
        f"the problem has no nonzero solution: it has {problem.constraint_count} constraints on "
        f"{problem.unknown_count} unknowns; raise the degree bounds or lower the multiplicities"
    )


def least_solution(problem: InterpolationProblem, solve_many: SolveMany) -> Polynomial:
    """Run a built-in algorithm, and scale its answer so that the leading coefficient is 1."""
    shape, ys = checks.instance("problem", problem, InterpolationProblem).shape.flat(problem.ys)
    solutions, found = solve_many(shape, ys[None])
    if not found[0]:
        raise no_solution(problem)
    K, rows = shape.K, solutions[0]
    if not shape.plain:
        rows = products.multiply_rows(K, rows, bivariate.stack(K, shape.prefactors))
    j, i = bivariate.leading_place(K, rows, shape.bounds)
    inverse = vectors.invert(K, rows[j, i : i + 1])[0]
    return problem.shape.expanded(shape.ring.from_rows(vectors.scale(K, rows, inverse)))


class Cost(NamedTuple):
    """An interpolator's estimate for a problem.

    It is made from the constraints, the Y-degree, and the *essential* constraints: those that the
    best re-encoding would leave.
    """

    multiplications: int
    elements: int  # held in memory
    overhead: int = 0  # time spent outside the kernels, in multiplications


SolveMany: TypeAlias = Callable[[PlaneShape, Matrix], tuple[Array, Flags]]
"""For each row of ordinates: the cofactors of the least solution, and whether there is one."""
