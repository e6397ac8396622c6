"""One error locator for several key equations: collaborative decoding, and power decoding.

See Schmidt, Sidorenko and Bossert, "Collaborative decoding of interleaved Reed-Solomon codes and
concatenated code designs" (2009), and Rosenkilde, "Power decoding of Reed-Solomon codes up to the
Johnson radius" (2018).
"""

from __future__ import annotations

import functools
import itertools
import math
from typing import Any, NamedTuple

import numpy as np

from .._kernels import bivariate, koetter, vectors
from .._kernels.arrays import Array, Indices, Matrix
from .._kernels.constraints import Constraints
from .._support import checks
from .._terms import Powers
from ..codes import Interleaved, Linear, PolynomialCode
from ..interpolation import PlaneShape
from ..interpolation.local import of_total_degree
from ..reencoding.translation import Translation
from .algebraic import cover_of, sizes_of
from .explanation import Page
from .front import UniqueDecoder
from .method import Found, Method, Plan
from .planning.strategy import MAX_WORK, Strategy
from .words import Erasures

MOST_EQUATIONS = 64


class PowerDecoder(UniqueDecoder):
    """Finds one error locator for all the columns of an interleaved code, and for their powers.

    The code is a Reed-Solomon code, interleaved or not. Up to half the distance it never fails.
    Past that, up to its radius, it corrects most words. It returns a nearest codeword or raises
    :class:`DecodingError`, and it may raise although a codeword is within the radius. At the very
    lowest rates, a word at the radius is often nearer to another codeword than to the one sent.

    :param power: The largest degree of a product of columns. By default, the least that gives the
        largest radius.
    :param reencoding: ``"none"``, ``"revisited"``, or ``"auto"`` for the quicker of the two.

    >>> code = ReedSolomonCode(GF(256), 64, 8)
    >>> PowerDecoder(code)
    PowerDecoder(RS[64, 8] over GF(2^8), radius=36, power=3, reencoding='none')
    >>> PowerDecoder(code).decode_to_message(bytes(range(1, 37)) + bytes(28))
    0
    >>> PowerDecoder(InterleavedCode(ReedSolomonCode(GF(256), 255, 223), 3)).radius
    24
    """

    _shown = "radius", "power", "reencoding"

    def __init__(
        self,
        code: Linear | Interleaved,
        *,
        power: int | None = None,
        reencoding: str = "auto",
        max_work: float | None = MAX_WORK,
    ) -> None:
        if isinstance(code, PolynomialCode):
            raise TypeError(f"code is {code}; give a Reed-Solomon code, interleaved or not")
        sizes_of(column_code(code), 0)
        self._power = None if power is None else checks.integer("power", power, 1, MOST_EQUATIONS)
        checks.option("reencoding", reencoding, ["auto", "none", "revisited"])
        super().__init__(code, Strategy("koetter", reencoding, max_work))

    @property
    def power(self) -> int:
        """The largest degree of a product of columns, for a word with no erasures."""
        return int(self._usual.parameters.power)

    def _equations(self, erased: int) -> Equations:
        n, k, *_ = sizes_of(base := column_code(self._code), erased)
        depth = 1 if base is self._code else self._code.width
        every = (Equations(n, k, depth, power) for power in itertools.count(1))
        sound = [
            next(every),
            *itertools.takewhile(lambda e: e.is_sound and e.count <= MOST_EQUATIONS, every),
        ]
        if self._power is None:  # from the q-th on, the powers of a symbol repeat
            return max(sound[: base.domain.order - 1], key=lambda each: each.radius)
        if self._power > len(sound) and not erased:
            raise ValueError(
                f"power={self._power} is too high for {self._code}; give at most {len(sound)}"
            )
        return sound[: self._power][-1]

    def _radius(self, erased: int) -> int:
        return self._equations(erased).radius

    def _plan(self, erased: int) -> Plan:
        equations, strategy = self._equations(erased), self._strategy
        n, k, depth, _ = equations
        choice = strategy.for_several((count := equations.count) + 1, count * n, count * k, depth)
        if not strategy.fits(choice):
            refusal = strategy.refusal(choice, self._code.domain.element_bytes)
            raise ValueError(
                f"{self._code} {refusal}; lower the depth or power, or give max_work=None"
            )
        return Plan(Collaboration, equations.radius, choice.time, equations, choice)


class Equations(NamedTuple):
    """A key equation for each monomial in the columns of a word, of degree 1 to ``power``."""

    n: int
    k: int
    depth: int
    power: int

    @property
    def count(self) -> int:  # type: ignore[override]
        return math.comb(self.depth + self.power, self.power) - 1

    @property
    def radius(self) -> int:
        """The largest T at which the equations on a monic locator are as many as its unknowns."""
        degrees = self.depth * math.comb(self.depth + self.power, self.power - 1)
        return (self.count * (self.n - 1) - degrees * (self.k - 1)) // (self.count + 1)

    @property
    def is_sound(self) -> bool:
        """Whether the equation of the highest power says anything at that radius."""
        return self.power == 1 or self.radius + self.power * (self.k - 1) < self.n - 1

    def monomials(self) -> list[Powers]:
        """Return them with the columns themselves first."""
        return sorted(of_total_degree(self.depth, self.power), key=sum)[1:]

    def bounds(self, removed: int) -> list[int]:
        """Return those on the locator and each numerator, after division by a Z of this degree."""
        tops = (self.radius + sum(u) * (self.k - 1) - removed for u in self.monomials())
        return [self.radius, *tops]


class Collaboration(Method):
    name = "power decoding"

    def __init__(self, code: Any, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        assert plan.choice is not None
        self.equations, reencoding = plan.parameters, plan.choice.reencoding
        self.cover = cover_of(column_code(code))
        self.raw = raw = self.cover.code.raw
        K, xs, count = raw.K, raw.xs[self.present], self.equations.count
        self._removed = removed = raw.k * (reencoding != "none")
        self._left = self.present[removed:]
        self.bounds: Indices = np.array(self.equations.bounds(removed))
        if removed:  # the erased points are translated too, since the answer needs L_k there
            shape = PlaneShape(raw.ring, raw.xs, np.full(raw.n, 1), self.bounds)
            self._translation = made = Translation(shape, self.present[:removed])
            Z = made.extension.vanishing[np.searchsorted(made.others, self._left)]
            self._inverses = vectors.invert(K, Z)
        size = count * (len(xs) - removed)
        lists = np.array([0, size]), np.zeros(size, np.int64), np.zeros(size, np.int64)
        factors = K.zeros((count + 1, count, len(xs) - removed))  # each word fills in row 0
        factors[np.arange(count) + 1, np.arange(count)] = K.from_labels([raw.domain.p - 1])
        self._monomials, degrees = self.equations.monomials(), np.zeros(count + 1, np.int64)
        self._constraints = Constraints(
            np.tile(xs[removed:], count), *lists, factors.reshape(count + 1, size), degrees
        )

    def constraints(self, columns: Matrix) -> Constraints:
        """Ask that E y^u = N_u at the points, for each monomial u. Z is taken out of each N_u."""
        K, removed, ys = self.raw.K, self._removed, columns
        if self.equations.power > 1:
            times = functools.partial(vectors.multiply, K)
            ys = np.array([functools.reduce(times, columns.repeat(u, 0)) for u in self._monomials])
        factors = self._constraints.factors.copy()
        factors[0] = (vectors.multiply(K, ys, self._inverses) if removed else ys).ravel()
        return self._constraints._replace(factors=factors)

    def columns(self, word: Array) -> tuple[Matrix, Matrix | None]:
        """Return as rows the values that each column has at the positions that are left.

        Re-encoding subtracts a codeword from each column first. Their values come second.
        """
        values = self.raw.to_values(self.cover.up(word.reshape(len(word), -1).T))
        if not self._removed:
            return values.take(self._left, 1), None
        translated = self._translation.forward(values)
        return translated.take(self._left, 1), vectors.subtract(self.raw.K, values, translated)

    def decode(self, word: Array, page: Page | None = None) -> Found:
        K, ring, (columns, lagrange) = self.raw.K, self.raw.ring, self.columns(word)
        constraints = self.constraints(columns)
        (solution,), (found,) = koetter.solve(K, constraints, self.bounds, K.zeros((1, 1)))
        E, numerators = bivariate.trim(K, solution[:1]), solution[1 : len(columns) + 1]
        if self._removed:
            Z = self._translation.nodes.points.vanishing
            numerators = bivariate.multiply(K, numerators, Z[None])
        if page and found:
            note = f"The least solution of {len(constraints.points)} constraints has this locator."
            page.add("E", note, ring.line.from_vector(E.ravel()))
        if not E.size:
            return []
        messages, rests = bivariate.divide(K, numerators, E[0])
        if not (K.is_zero(rests).all() and K.is_zero(messages[:, self.raw.k :]).all()):
            return []
        symbols = self.raw.evaluate(messages[:, : self.raw.k])
        if lagrange is not None:
            symbols = vectors.add(K, symbols, self.raw.to_symbols(lagrange))
        rows, inside = self.cover.down(symbols)
        return [rows.T.reshape(word.shape).copy()] if inside.all() else []

    def explained(self, word: Any, page: Page) -> tuple[str, Found]:
        page.failure = "The least solution is no error locator, so decoding fails."
        return f"{self.name}, at radius {self.radius}", self.decode(word, page)


def column_code(code: Any) -> Any:
    return code.base if isinstance(code, Interleaved) else code
