"""Claims about re-encoding for the decoders that work in several Y.

They are conjectures that draw their own sizes. :doc:`/derivations/multivariate` has the arguments.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator, Sequence
from typing import Any, Unpack

import numpy as np

from .._kernels import constraints, linear
from ..decoders import GuruswamiWang
from ..decoders.guruswami_wang import Windows
from ..decoders.method import Plan
from ..decoders.planning.strategy import Strategy
from ..decoders.power import Collaboration, Equations
from ..families import InterleavedCode
from ..interpolation import InterpolationProblem
from ..interpolation.local import of_total_degree
from ..polynomials import Polynomial
from ..reencoding import Reduction, reencode
from ..verification import Draw, Report
from ..verification.options import Options, with_options
from .drawn import run, same_span, size


@with_options
def verify_reencoding_interleaved(**options: Unpack[Options]) -> Report:
    """Check re-encoding for Q(X, Y_1, ..., Y_r) with multiplicity s.

    After each Y is translated by its own L_k, the conditions at the k zeros say that Z^(s-i)
    divides the coefficient of each monomial of degree i in the Y. That removes k C(s + r, r + 1) of
    them, and the lift is a bijection.

    >>> verify_reencoding_interleaved(trials=20).holds
    True
    """
    return run("interleaved codes", _interleaved, options)


@with_options
def verify_reencoding_power(*, tempting: bool = False, **options: Unpack[Options]) -> Report:
    """Check re-encoding for :class:`PowerDecoder`.

    After the translation Z divides each numerator, and the other points give the same locators.

    :param tempting: Claim instead that Z^t divides the numerator of the t-th power. That is false.

    >>> verify_reencoding_power(trials=20).holds, verify_reencoding_power(tempting=True).holds
    (True, False)
    """
    return run("power decoding", _power, options, tempting)


@with_options
def verify_reencoding_folded(*, tempting: bool = False, **options: Unpack[Options]) -> Report:
    """Check re-encoding for :class:`GuruswamiWang` on folded codes.

    After each Y is translated by its own L through the first k windows, those k conditions say
    that Z divides A_0, and the lift is a bijection.

    :param tempting: Claim instead that subtracting one codeword does that. That is false.

    >>> verify_reencoding_folded(trials=20).holds
    True
    """
    return run("folded codes", _folded, options, tempting)


@with_options
def verify_reencoding_multiplicity(*, tempting: bool = False, **options: Unpack[Options]) -> Report:
    """Check the claim of :func:`verify_reencoding_folded` for multiplicity codes.

    >>> verify_reencoding_multiplicity(tempting=True).verdict
    'refuted'
    """
    return run("multiplicity codes", _multiplicity, options, tempting)


@with_options
def verify_reencoding_hidden(*, tempting: bool = False, **options: Unpack[Options]) -> Report:
    """Check re-encoding for :class:`HiddenDerivative`.

    After the translation by L_k and its derivative, the solutions at the k zeros have the basis
    Z^(r-2j) Y_1^a (Z Y_2 - Z' Y_1)^j Y_2^(b-j), where r = max(m - a, 0) and j = min(b, r // 2).

    :param tempting: Claim instead the basis Z^(r-j) Y_1^a Y_2^b, of powers of Z. That is false.

    >>> verify_reencoding_hidden(trials=20).holds
    True
    """
    return run("hidden derivatives", _hidden, options, tempting)


def _interleaved(draw: Draw) -> list[bool]:
    code = draw.let("code", draw.code(n=size(draw, "n", 1, 6)))
    r, s, k = size(draw, "r", 1, 3), size(draw, "s", 1, 3), code.k
    word, top = (
        draw.let("word", draw.matrix(code.n, r)),
        size(draw, "degree in the Y", max(s - 1, 1), 3),
    )
    spare = size(draw, "least bound", 0, s * code.n)
    bounds = {u: spare + (top - sum(u)) * (k - 1) for u in of_total_degree(r, top)}
    points = [(x, *row) for x, row in zip(code.support, word, strict=True)]
    directions = [[code.ring.line.gen() * int(i == j) for j in range(r)] for i in range(r)]
    given = directions if r == 1 else None  # or one Y would be re-encoded as in the paper
    problem = InterpolationProblem(code.ring, points, s, bounds, directions=given)
    reduction, (X, *Ys) = reencode(problem, "revisited", range(k)), problem.ring.gens()
    Z = _vanishing(problem, code.support[:k])
    basis = [Z ** max(s - sum(u), 0) * math.prod(map(pow, Ys, u), start=X**0) for u in bounds]
    return [
        problem.constraint_count - reduction.problem.constraint_count
        == k * math.comb(s + r, r + 1),
        *_is_reduction(problem, reduction, basis, directions),
    ]


def _hidden(draw: Draw, tempting: bool = False) -> list[bool]:
    code = draw.let("code", draw.code(n=size(draw, "n", 1, 5)))
    m, M, mu, k = size(draw, "m", 2, 4), size(draw, "M", 1, 2), size(draw, "mu", 1, 4), code.k
    word = draw.let("word", draw.vector(code.n))
    top = size(draw, "weighted degree", k - 1, k - 1 + m * code.n)
    pairs = [(a, b) for b in range(M + 1) for a in range(mu - b + 1)]
    bounds = {(a, b): top - a * (k - 1) - b * max(k - 2, 0) for a, b in pairs}
    points, t = [(x, y, 0) for x, y in zip(code.support, word, strict=True)], code.ring.gens()[0]
    problem = InterpolationProblem(code.ring, points, m, bounds, directions=[(t, 1), (t**2, 0)])
    reduction, (X, Y, W) = reencode(problem, "revisited", range(k)), problem.ring.gens()
    Z, (L, slope) = _vanishing(problem, code.support[:k]), reduction.lagrange
    tangent = Z * W - Z.hasse(1, 0, 0) * Y * int(not tempting)
    basis = [
        Z ** (r - 2 * j) * Y**a * tangent**j * W ** (b - j)
        for a, b in pairs
        for r in [max(m - a, 0)]
        for j in [min(b, r // 2)]
    ]
    return [
        slope == L.hasse(1, 0, 0),
        reduction.problem.constraint_count * code.n == problem.constraint_count * (code.n - k),
        *_is_reduction(problem, reduction, basis, [[X, X**0], [X**2, X * 0]]),
    ]


def _folded(draw: Draw, tempting: bool = False) -> list[bool]:
    m, n = size(draw, "m", 1, 4), size(draw, "n", 1, 4)
    code, s = draw.let("code", draw.folded_code(m, n)), size(draw, "s", 1, m)
    xs = code.unfolded().support
    return _linear(draw, code, s, [x for i, x in enumerate(xs) if i % m <= m - s], tempting)


def _multiplicity(draw: Draw, tempting: bool = False) -> list[bool]:
    m, n = size(draw, "m", 1, 4), size(draw, "n", 1, 4)
    code, s = draw.let("code", draw.multiplicity_code(m, n)), size(draw, "s", 1, m)
    return _linear(draw, code, s, [x for x in code.support for _ in range(m - s + 1)], tempting)


def _linear(draw: Draw, code: Any, s: int, windows: list[Any], tempting: bool) -> list[bool]:
    """The problem is the one that the decoder solves. ``windows`` has the x of each condition."""
    draw.assume(Windows(code.n, code.width, code.k, s).radius >= 0)
    word = draw.let("word", draw.matrix(code.n, code.width))
    if tempting:  # the codeword that has the first k entries of the word
        word = word - code.encode(code.message_of(code.read("word", word)))
    plain, reduced = (
        GuruswamiWang(code, variables=s, reencoding=name).explain(word)
        for name in ("none", "revisited")
    )
    reduction = reencode(problem := plain["problem"])
    Z, (_, *Ys) = _vanishing(problem, windows[: code.k]), problem.ring.gens()
    if tempting:
        return [Z.divides(Q.subs(dict.fromkeys(Ys, 0))) for Q in problem.basis()]
    return [
        plain["Q"] == reduced["Q"],
        reduced["problem"].constraint_count == len(windows) - code.k,
        *_is_reduction(problem, reduction, [Z, *Ys], []),
    ]


def _power(draw: Draw, tempting: bool = False) -> list[bool]:
    code = draw.let(
        "code", draw.interleaved_code(size(draw, "depth", 1, 2), k=size(draw, "k", 1, 3))
    )
    equations = Equations(code.n, code.k, code.width, size(draw, "power", 1, 3))
    draw.assume(equations.radius >= 0 and equations.is_sound)
    message, word = draw.word(code, size(draw, "errors", 0, code.n))
    draw.let("message", message), draw.let("word", word)
    base, symbols = code.base, code.read("word", word)
    translated = code.read("word", word - code.encode(code.message_of(symbols)))
    plain, moved, reduced = (
        _key_solutions(code, equations, *each)
        for each in [(symbols, "none"), (translated, "none"), (symbols, "revisited")]
    )
    Z, degrees = base.ring.vanishing(base.support[: code.k]), map(sum, equations.monomials())
    powers = [Z ** (t if tempting else 1) for t in degrees]
    return [
        *(all(map(Polynomial.divides, powers, numerators)) for _, *numerators in moved),
        *(same_span([E for E, *_ in plain], [E for E, *_ in other]) for other in (moved, reduced)),
    ]


def _key_solutions(
    code: InterleavedCode, equations: Equations, word: Any, reencoding: str
) -> list[list[Polynomial]]:
    """Return a basis of the solutions of the decoder's system: a locator, then the numerators."""
    choice = Strategy("koetter", reencoding, None).cheapest(reencoding, 0, 0, 0)
    method = Collaboration(code, (), Plan(Collaboration, equations.radius, 0, equations, choice))
    K, given = code.domain.K, method.constraints(method.columns(word)[0])
    kernel = linear.null_space(K, constraints.system(K, given, method.bounds, K.zeros(1)))
    cuts = (method.bounds + 1).clip(0).cumsum()[:-1]
    return [list(map(method.raw.ring.from_vector, np.split(row, cuts))) for row in kernel]


def _is_reduction(
    problem: InterpolationProblem,
    reduction: Reduction,
    basis: list[Polynomial],
    directions: Sequence[Sequence[Polynomial]],
) -> Iterator[bool]:
    """The reduced unknowns are those of this basis, and the lift is a bijection of solutions."""
    reduced, (X, *Ys) = reduction.problem, problem.ring.gens()
    bounds: Any = problem.degree_bounds
    rooms = (min(bounds.get(u[1:], -1) - u[0] for u in B.terms) for B in basis)
    unknowns = [X**i * B for B, room in zip(basis, rooms, strict=True) for i in range(room + 1)]
    yield same_span(reduced.unknowns(), unknowns)
    yield reduced.dimension == problem.dimension
    for R in [reduced.random_solution(0)] if reduced.dimension else []:
        Q = reduction.lift(R)
        yield R(X, *(Y - L for Y, L in zip(Ys, reduction.lagrange, strict=True))) == Q
        yield problem.is_solution(Q)
        yield all(
            map(functools.partial(_meets, Q, directions), problem.points, problem.multiplicities)
        )


def _meets(Q: Polynomial, directions: Sequence[Sequence[Polynomial]], point: Any, m: int) -> bool:
    """Judge a condition by its definition. The Y serve as the indeterminates U."""
    ring, (t, *Us), (x, *ys) = Q.ring, Q.ring.gens(), map(Q.ring, point)
    moves = (
        sum((U * d[i] for U, d in zip(Us, directions, strict=False)), ring(0))
        for i in range(len(ys))
    )
    image = Q(x + t, *(y(x + t, *Us) + move for y, move in zip(ys, moves, strict=True)))
    return all(u[0] >= m for u in image.terms)


def _vanishing(problem: InterpolationProblem, xs: Any) -> Polynomial:
    ring = problem.ring
    return math.prod((ring.gens()[0] - ring(x) for x in xs), start=ring.one())
