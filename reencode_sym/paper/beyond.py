"""Claims for the methods that go beyond the paper: Wu's decoder, the searches, alternant codes."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from functools import partial
from typing import Any, Unpack

from ..decoders import GuruswamiSudan, ListDecoder, WelchBerlekamp, Wu, johnson_radius
from ..decoders.planning.curves import Curve
from ..decoders.planning.parameters import Parameters
from ..families import AlternantCode
from ..interpolation import InterpolationProblem
from ..reencoding import reencode
from ..verification import Claim, Instance, Report, verify
from ..verification.claims.claim import Proof, of_instance
from ..verification.conditions import Judgement
from ..verification.draws.ranges import Assumption, Ranges
from ..verification.options import Options, with_options
from .claims import code_of
from .drawn import affordable
from .worksheet import Worksheet

_SHORT, _FEW = 16, 2**10  # the length and the size of a code that no search may refuse
_SUBSETS = 130  # the most Lagrange polynomials that one list by brute force may cost
_UNUSED = Assumption("this claim chooses its own s and y_degree", lambda s, y: s == y == 1)


@with_options
def verify_wu(**options: Unpack[Options]) -> Report:
    """Check the key equation of :class:`Wu`, and that it lists the codewords within its radius.

    The error locator E and the message f give E (Y - f) = f_1 h_1 + f_2 h_2, in the reduced basis
    of the re-encoded problem, with the stated degrees, and the decoder's bounds keep the degree of
    the curve's equation below its number of roots. See :doc:`/derivations/wu`.

    >>> verify_wu(trials=10).holds
    True
    """

    def key_equation(c: Instance) -> Iterator[Judgement]:
        reduction = reencode(InterpolationProblem(c.ring, c.P, 1, [c.n + c.k - 1, c.n]))
        h = list(map(reduction.lift, reduction.problem.groebner_basis()))
        (a, b), (u, v) = ([*Q.y_coefficients(), c.ring.zero()][:2] for Q in h)
        E = c.ring.vanishing([x for x, y in c.P if c.message(x) != y])
        determinant, degrees = a * v - b * u, [Q.weighted_degree(1, c.k - 1) for Q in h]
        yield sum(degrees) == c.n + c.k - 1
        for cramer, degree in zip((c.message * v + u, c.message * b + a), degrees, strict=True):
            f, rest = divmod(E * cramer, determinant)
            yield not rest and (not f or f.degree() <= c.errors + c.k - 1 - degree)
        w_1, w_2 = (c.radius + c.k - 1 - degree for degree in degrees)
        bounds = (Curve(c.n, c.k, c.radius, 2, 3).bound(w_1, w_2, j) for j in range(4))
        yield {d + j * w_1 + (3 - j) * w_2 for j, d in enumerate(bounds)} == {2 * c.radius - 1}

    def lists(c: Instance) -> bool:
        radius = min(c.radius, johnson_radius(c.n, c.k), (c.n - c.k) // 2 + 2)
        return _lists_all(c, radius, Wu(code_of(c), radius))

    return _run(
        "Wu's decoder",
        "verify_wu",
        {"the key equation": key_equation, "the list": lists},
        _curve,
        options,
    )


@with_options
def verify_any_radius(**options: Unpack[Options]) -> Report:
    """Check that each search of :class:`ListDecoder` lists the codewords within its radius.

    See :doc:`/derivations/any_radius`.

    >>> verify_any_radius(trials=10).holds
    True
    """

    def agree(c: Instance) -> Iterator[bool]:
        radius, code = min(c.radius, (c.n - c.k) // 2 + 2, c.n - c.k), code_of(c)
        small = c.n <= _SHORT and c.ring.domain.order**c.k <= _FEW
        for method in ("error search", "agreement search", "enumeration"):
            build = partial(ListDecoder, code, method=method)
            if decoder := affordable(partial(build, radius), small):
                yield _lists_all(c, radius, decoder)
            elif method == "error search":
                t = (c.n - c.k) // 2
                yield _lists_all(c, t, build(t))

    return _run("Lists at any radius", "verify_any_radius", {"the lists": agree}, _guess, options)


@with_options
def verify_remark_alternant(**options: Unpack[Options]) -> Report:
    """Check the paper's remark that re-encoding applies to alternant codes.

    The subcode over the prime field is decoded with and without re-encoding, to half its designed
    distance and a little beyond. See :doc:`/derivations/alternant`.

    >>> verify_remark_alternant(field=GF(16), trials=10).holds
    True
    """

    def decodes(c: Instance) -> Iterator[bool]:
        code, p, t = AlternantCode(code_of(c)), c.ring.domain.p, (c.n - c.k) // 2
        sent = code.encode([y.to_integer() + i for i, (_, y) in enumerate(c.P[: code.k])])
        wrong = [i for i, (x, y) in enumerate(c.P) if c.message(x) != y]
        reach = johnson_radius(c.n, c.k, p if c.ring.domain.degree > 1 else None)
        for radius in range(t, min(t + 1, reach) + 1):
            word = [b + int(i in wrong[:radius]) for i, b in enumerate(sent)]
            if radius == t:
                yield WelchBerlekamp(code).decode_to_code(word) == sent
            pair = [
                affordable(partial(GuruswamiSudan, code, radius, reencoding=name), radius == t)
                for name in ("none", "prefactor")
            ]
            if not all(pair):
                continue
            plain, reencoded = (decoder.decode_to_code(word) for decoder in pair)
            yield sent in reencoded and plain == reencoded
            if radius == t:  # only an explanation lifts Q all the way back
                yield pair[1].explain(word)["messages"] == list(map(code.message, reencoded))

    return _run(
        "Remark (alternant codes)",
        "verify_remark_alternant",
        {"it decodes": decodes},
        _score,
        options,
    )


def _run(name: str, function: str, tests: dict[str, Any], prove: Any, options: Options) -> Report:
    directions = list(itertools.starmap(of_instance, tests.items()))
    claim = Claim(name, directions, assumption=_UNUSED, prove=prove, function=function, trials=200)
    return verify(claim, **options)


def _lists_all(c: Instance, radius: int, decoder: Any) -> bool:
    """Compare with the message and with Lagrange polynomials: all of them, for a short code."""
    code, found = code_of(c), decoder.decode_to_message([y for _, y in c.P])
    subsets = itertools.islice(itertools.combinations(c.P, c.k), _SUBSETS)
    candidates = {c.message, *found, *map(c.ring.lagrange, subsets)}
    near = {f for f in candidates if (code.raw.encode(f) != c.P.raw[1]).sum() <= radius}
    return near == set(found) and len(near) == len(found)


def _curve(ranges: Ranges) -> Proof:
    sheet = Worksheet(ranges, "every n, k, radius and multiplicity")
    n, k, T, s, top, j, w_1, w_2, e, r, u = sheet.symbols("n k T s l j w_1 w_2 e r u")
    bound = Curve(n, k, T, s, top).bound(w_1, w_2, j)
    unknowns = sheet.sympy.summation(bound + 1, (j, 0, top))
    note = r"Let $\deg Q_j \le s T - 1 - j w_1 - (\ell - j) w_2$, and let $U$ count the unknowns."
    sheet.check("2 U", note, 2 * unknowns, (top + 1) * (2 * s * T - top * (w_1 + w_2)))
    note = (
        r"With $e = T - r$ errors, $\deg f_i \le w_i - r$. For $\ell \ge s$, each term "
        r"$Q_j f_1^j f_2^{\ell-j}$ of $C$ has a degree below the $s e$ roots of $C$."
    )
    degree = bound + j * (w_1 - r) + (top - j) * (w_2 - r)
    degree = degree.subs({T: e + r, top: s + u}).expand()
    sheet.check_at_most("deg C", note, degree, s * e - 1)
    note = (
        r"With $w_1 + w_2 = 2 T - (n - k + 1)$, the surplus $2 U - n s (s + 1)$ is that of "
        r"Guruswami and Sudan for multiplicity $\ell - s$."
    )
    ours = (2 * unknowns).subs(w_2, 2 * T - (n - k + 1) - w_1) - n * s * (s + 1)
    theirs = (top + 1) * (2 * (top - s) * (n - T) - top * (k - 1)) - n * (top - s) * (top - s + 1)
    sheet.check("surplus", note, ours, theirs)
    return sheet.conclude(
        "Wu's decoder",
        "At each error the curve $Y = f_1 / f_2$ passes through a point of multiplicity $s$, so by "
        "Lemma 1 the polynomial $C$ has a root of order $s$ there.",
        "Hence $C = 0$, and $f_1 / f_2$ is a root of $Q$.",
    )


def _guess(ranges: Ranges) -> Proof:
    sheet = Worksheet(ranges, "every n, k and radius")
    X, (f_1, f_2, h_1, h_2, c, x, g) = (
        sheet.X,
        sheet.symbols("f_1 f_2 h_1 h_2 c x g"),
    )
    note = (
        "Let $h_2 - c h_1$ vanish at a guessed root $x$. Then $f_1 + c f_2 = (X - x) g$, so one "
        "degree falls by 1."
    )
    combination = (f_1 * h_1 + f_2 * h_2).subs(f_1, (X - x) * g - c * f_2)
    sheet.check("f_1 h_1 + f_2 h_2", note, combination, g * (X - x) * h_1 + f_2 * (h_2 - c * h_1))
    return sheet.conclude(
        "Lists at any radius",
        "Of more than $b (w - 1)$ roots in $b$ blocks, some block holds $w$, and after those "
        "guesses $f_1$ and $f_2$ are constants.",
        "Their ratio is then the value of $-h_2 / h_1$ at every other root.",
        "Only the instances test that the searches take these steps.",
    )


def _score(ranges: Ranges) -> Proof:
    sheet = Worksheet(ranges, "every n, k, radius and multiplicity")
    n, T, s, r, e, u, v = sheet.symbols("n T s r e u v")
    note = (
        r"A codeword with $e \le T$ errors meets points of total multiplicity "
        r"$s (n - e) + r e$. For $s \ge r$ that exceeds $D$."
    )
    excess = Parameters(n, 1, T, s, 1, r).x_degree - (s * (n - e) + r * e)
    sheet.check_at_most("D - s (n - e) - r e", note, excess.subs({T: e + u, s: r + v}), -1)
    return sheet.conclude(
        "Alternant codes",
        "By Lemma 1 its message is a root of $Q$.",
        "Proposition 2 and the prefactors act on each point alone, so they apply when "
        "points share an abscissa.",
    )
