"""List recovery: the messages that meet many of some lists of symbols."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from .._kernels import bivariate, vectors
from .._kernels.arrays import Indices, Vector
from .._support import checks
from ..codes import Linear
from ..codes.linear import MAX_LISTED
from ..fields import inputs
from ..interpolation import PlaneShape
from .algebraic import cover_of
from .method import in_order
from .pipeline import Pipeline
from .planning.counts import HOPELESS, PER_CALL, PER_LISTED
from .planning.parameters import Parameters, complete, johnson_radius
from .planning.strategy import MAX_WORK, InterpolatorChoice, Strategy


def recover(
    code: Linear,
    lists: Iterable[Iterable[Any]],
    agreement: int,
    *,
    interpolator: InterpolatorChoice = "auto",
    reencoding: str = "auto",
    max_work: float | None = MAX_WORK,
) -> list[Any]:
    """Return every message whose codeword has a listed symbol at so many positions.

    With N symbols in all, Guruswami and Sudan's algorithm through the N points serves if
    ``agreement`` squared exceeds N (k - 1). Otherwise, or if that is cheaper, k - 1 of the
    agreements are guessed, or a small code is run through. The options are those of
    :class:`WelchBerlekamp`.

    :param lists: For each position, the symbols that are offered there. There may be none.

    >>> code = ReedSolomonCode(GF(7), [0, 1, 2, 3, 4], 2)
    >>> recover(code, [[0, 1], [1], [2, 1], [1, 3], [4, 5]], 4)
    [X, 1]
    """
    cover, domain = cover_of(code), code.domain
    raw, K = cover.code.raw, cover.code.raw.K
    # Points share their abscissas, and only prefactors can remove the zeros of such a problem.
    strategy = Strategy(
        interpolator, "prefactor" if reencoding == "revisited" else reencoding, max_work
    )
    strategy.methods = [method for method in strategy.methods if method != "revisited"]
    if len(items := checks.sequence("lists", lists, "lists of symbols")) != code.n:
        raise ValueError(f"lists has {len(items)} entries; give a list for each of n = {code.n}")
    agreement = checks.integer("agreement", agreement, 0, code.n)
    offered = [
        dict.fromkeys(
            domain.labels(
                inputs.vector(
                    domain, f"lists[{i}]", list(item) if isinstance(item, set | frozenset) else item
                )
            )
        )
        for i, item in enumerate(items)
    ]
    places = np.arange(code.n).repeat(list(map(len, offered)))
    if agreement > (used := len(set(places.tolist()))):
        return []
    symbols = cover.up(domain.K.from_labels([y for some in offered for y in some]))
    ys = symbols if raw.divisors is None else vectors.multiply(K, symbols, raw.divisors[places])

    def plan(agreement: int) -> tuple[float, Parameters | None]:
        guesses, N, k = min(raw.k - 1, agreement), len(ys), raw.k
        nodes = (
            math.comb(used - agreement + guesses, guesses) * math.ceil(N / max(used, 1)) ** guesses
        )
        work = min(
            nodes * PER_CALL * raw.domain.order ** min(max(k - agreement, 0), 1000), HOPELESS
        )
        if (
            k <= N
            and N - agreement <= johnson_radius(N, k)
            and (found := complete(N, k, N - agreement, None, None))
        ):
            return min((work, None), (strategy.cheapest_for(found).time, found), key=lambda p: p[0])
        return work, None

    (work, parameters), limit = plan(agreement), strategy.max_work
    count = code.cardinality() if code.k <= 24 else math.inf
    running = count * PER_LISTED * code.n if count <= MAX_LISTED else math.inf
    if count <= MAX_LISTED and running <= limit and (count * PER_CALL <= work or work > limit):
        words = (c.data for c in code)
        kept = [
            c for c in words if sum(map(dict.__contains__, offered, domain.labels(c))) >= agreement
        ]
        return list(map(code.message_of, in_order(domain, kept)))
    if work > limit:
        fitting = (a for a in range(agreement, used + 1) if plan(a)[0] <= limit)
        raise ValueError(
            f"agreement={agreement} on {len(ys)} symbols of {code} needs about "
            f"{min(work, running):.1e} multiplications, past max_work={limit:.1e}; the least "
            f"agreement that fits is {next(fitting, used + 1)}, and max_work=None lifts the limit"
        )
    if parameters:
        found = _interpolated(raw, places, ys, parameters, strategy)
    else:
        found = list(_guessed(raw, places, ys, raw.k, agreement))
    codewords = raw.evaluate(bivariate.stack(K, [*found, K.zeros(raw.k)])[:-1])
    rows, inside = cover.down(codewords)
    enough = (codewords[:, places] == symbols).sum(axis=1) >= agreement
    return list(map(code.message_of, in_order(domain, rows[inside & enough])))


def _interpolated(
    raw: Any, places: Indices, ys: Vector, parameters: Parameters, strategy: Strategy
) -> list[Vector]:
    choice, bounds = strategy.for_one_word(parameters), np.array(parameters.degree_bounds())
    shape = PlaneShape(raw.ring, raw.xs[places], np.full(len(ys), parameters.multiplicity), bounds)
    positions = np.unique(places, return_index=True)[1][: raw.k]
    return [f.vector("f") for f in Pipeline.of(shape, choice, positions).roots(ys, raw.k)]


def _guessed(raw: Any, places: Indices, ys: Vector, k: int, agreement: int) -> Iterator[Vector]:
    """Guess the first point (x, y) that f meets. Then (f - y) / (X - x) meets one fewer."""
    K = raw.K
    if agreement <= 0:
        yield from map(K.from_labels, itertools.product(range(raw.domain.order), repeat=k))
    elif k == 1:
        labels, counts = np.unique(K.to_labels(ys), return_counts=True)
        yield from K.from_labels(labels[counts >= agreement])[:, None]
    elif len(distinct := np.unique(places)) >= agreement:
        for i in np.flatnonzero(places <= distinct[-agreement]).tolist():
            later, x, y = places > places[i], raw.xs[places[i : i + 1]], ys[i : i + 1]
            gaps = vectors.subtract(K, raw.xs[places[later]], x.repeat(later.sum()))
            rises = vectors.subtract(K, ys[later], y.repeat(later.sum()))
            slopes = vectors.multiply(K, rises, vectors.invert(K, gaps))
            for g in _guessed(raw, places[later], slopes, k - 1, agreement - 1):
                shifted = vectors.scale(K, np.concatenate([g, K.zeros(1)]), x[0])
                yield vectors.subtract(K, np.concatenate([y, g]), shifted)
