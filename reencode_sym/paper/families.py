"""Claims about re-encoding for Hermitian and Reed-Muller codes.

:doc:`/derivations/hermitian` and :doc:`/derivations/reed_muller` have the arguments.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from typing import Any, Unpack

import numpy as np

from ..decoders import GuruswamiSudan, WelchBerlekamp, johnson_radius
from ..decoders.hermitian import Voting
from ..decoders.planning.strategy import Strategy
from ..families import HermitianCode
from ..fields import domain_of
from ..interpolation import InterpolationProblem
from ..interpolation.hermitian import CurveShape
from ..interpolation.solvers import koetter
from ..polynomials import Polynomial
from ..reencoding import reencode
from ..verification import Draw, Report
from ..verification.draws.ranges import NotApplicable
from ..verification.options import Options, with_options
from .drawn import affordable, run, size

_LONGEST_HERMITIAN, _LONGEST_REED_MULLER = 512, 81


@with_options
def verify_reencoding_hermitian(
    *, tempting: bool | str = False, **options: Unpack[Options]
) -> Report:
    """Check re-encoding for a :class:`HermitianCode`, on any (k - g) // q of its fibres.

    After the translation Z^(s-j) divides Q_j. That removes the conditions on those fibres, and the
    lift is a bijection. Votes then correct half the designed distance. By default q is 2, 3 or 4.

    :param tempting: Claim instead something false: ``"fibres"``, that k // q fibres can be
        re-encoded; or ``"least"``, that the least solution corrects as much as the votes.

    >>> verify_reencoding_hermitian(trials=20).holds
    True
    """
    if (field := options.get("field")) is not None:
        q = math.isqrt(order := domain_of(field).order)
        if q * q != order or q**3 > _LONGEST_HERMITIAN:
            raise NotApplicable(
                "Re-encoding for Hermitian codes is checked in GF(q^2) for q up to 8, "
                f"which rules out field={domain_of(field)}"
            )
    return run("Hermitian codes", _hermitian, options, tempting, ("fibres", "least"), (4, 9, 16))


@with_options
def verify_reencoding_reed_muller(
    *, tempting: bool | str = False, **options: Unpack[Options]
) -> Report:
    """Check re-encoding for a :class:`ReedMullerCode`, on K = n - d + 1 positions.

    After the translation by L_K, which is over GF(q^m), Z^(s-j) divides Q_j. That removes
    K s (s + 1) / 2 conditions, and changes no list. By default q is at most 9.

    :param tempting: Claim instead something false: ``"roots"``, that each root with its values in
        GF(q) is a codeword; or ``"codeword"``, that L_K is one.

    >>> verify_reencoding_reed_muller(trials=20).holds
    True
    """
    field = options.get("field")
    if field is not None and domain_of(field).order > _LONGEST_REED_MULLER:
        raise NotApplicable(
            f"Re-encoding for Reed-Muller codes is checked up to length {_LONGEST_REED_MULLER}, "
            f"which rules out field={domain_of(field)}"
        )
    variants, orders = ("roots", "codeword"), (2, 3, 4, 5, 7, 8, 9)
    return run("Reed-Muller codes", _reed_muller, options, tempting, variants, orders)


def _hermitian(draw: Draw, tempting: str = "") -> list[bool]:
    code = draw.let("code", draw.hermitian_code(longest=_LONGEST_HERMITIAN))
    q, t = code.q, (code.designed_distance() - 1) // 2
    message, word = draw.word(code, t)
    draw.let("message", message), draw.let("word", word)
    if tempting == "least":
        return [message in WelchBerlekamp(code).explain(word)["roots"]]
    w = code.k // q if tempting else max((code.k - code.genus()) // q, 0)
    fibres = [x.to_integer() for x in draw.let("fibres", draw.elements(w, distinct=True))]
    positions = [q * x + i for x in fibres for i in range(q)]
    if tempting:
        return [code.generator_matrix().matrix_from_columns(positions).rank() == len(positions)]
    plan = Voting.up_to_half(code, Strategy("koetter", "revisited", None), 0)
    method = Voting(code, (), plan._replace(positions=positions))
    words, sent = code.read("word", word)[None], [code.encode(message)]
    return [
        *(
            list(code.domain.wrap(way(words)[1])) == sent
            for way in (method.correct, method.elected)
        ),
        *_on_fibres(draw, code, word, positions),
    ]


def _on_fibres(draw: Draw, code: HermitianCode, word: Any, positions: list[int]) -> Iterator[bool]:
    s, top, curve = size(draw, "s", 1, 3), size(draw, "degree in Y", 1, 3), code.raw.curve
    # These bounds leave some solutions, so that both sides have something to compare.
    least = code.n * s * (s + 1) // (2 * top + 2) + top * code.m // 2 + code.genus()
    poles = least + size(draw, "spare", 0, code.q) - code.m * np.arange(top + 1)
    shape = CurveShape(curve, np.arange(code.n), s, poles)
    problem = InterpolationProblem.of(shape, code.read("word", word))
    reduction, points = reencode(problem, "revisited", positions), code.points()
    reduced, (x, y, Y), L = reduction.problem, problem.ring.gens(), problem.ring(reduction.lagrange)
    Z = math.prod((x - points[i][0] for i in positions[:: code.q]), start=x**0)
    yield curve.pole_order(L) <= code.m
    yield all(L(*points[i], 0) == word[i] for i in positions)
    yield reduced.constraint_count == (code.n - len(positions)) * s * (s + 1) // 2
    yield reduced.dimension == problem.dimension
    Q = reduction.lift(S := koetter(reduced))
    R = sum((S.coefficient({Y: j}) * Z ** (top + s - j) * Y**j for j in range(top + 1)), x * 0)
    yield curve.reduced(Q(x, y, Y + L)) * Z**top == R
    yield problem.is_solution(Q)
    for i in (*positions[:1], size(draw, "point", 0, code.n - 1)):
        yield _multiplicity_reaches(Q, code.q, *points[i], word[i], s)


def _multiplicity_reaches(Q: Polynomial, q: int, alpha: Any, beta: Any, r: Any, s: int) -> bool:
    """Judge by the definition. Each round of y = x^(q+1) - y^q gives more terms of its series."""
    ring, (t, _, U) = Q.ring, Q.ring.gens()

    def low(f: Polynomial) -> Polynomial:
        cut: Polynomial = ring({u: c for u, c in f.terms.items() if sum(u) < s})
        return cut

    series = ring(beta)
    for _ in range(s):
        series = low((alpha + t) ** (q + 1) - series**q)
    return not low(Q(alpha + t, series, r + U))


def _reed_muller(draw: Draw, tempting: str = "") -> list[bool]:
    code = draw.let("code", draw.reed_muller_code(longest=_LONGEST_REED_MULLER))
    K, cover = code.n - code.minimum_distance() + 1, code.cover.code
    if tempting == "roots":
        words = cover.subfield_subcode(code.field)
        message, _ = draw.word(words, 0)
        return [draw.let("word", words.encode(message)) in code]
    most = johnson_radius(code.n, K, code.cover.alphabet)
    radius = draw.let("radius", draw.choice([*range(most + 1), *[most] * (most // 2)]))
    message, word = draw.word(code, radius)
    draw.let("message", message), draw.let("word", word)
    build = partial(GuruswamiSudan, code, radius)
    draw.assume(bool(plain := affordable(partial(build, reencoding="none"), False)))
    reduced = build(reencoding="prefactor")
    steps, s = reduced.explain(word), reduced.multiplicity
    Q, L, Z = steps["Q"], steps["L_k"], steps["Z"]
    if tempting:
        return [all(c**code.domain.order == c for c in cover.encode(L))]
    X, Y = Q.ring.gens()
    return [
        code.is_subcode(cover),
        Z.degree() == K,
        plain.constraint_count - reduced.constraint_count == K * s * (s + 1) // 2,
        all((Z ** (s - j)).divides(R) for j, R in enumerate(Q(X, Y + L).y_coefficients()[:s])),
        plain.explain(word)["problem"].is_solution(Q),
        message in steps["messages"],
        steps["messages"] == plain.decode_to_message(word),
    ]
