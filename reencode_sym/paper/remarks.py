"""The remarks that the paper makes in passing, as claims."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import Unpack

import numpy as np

from .._support import checks
from ..decoders.planning.parameters import Parameters
from ..reencoding import Reduction, Reencoding
from ..reencoding.translation import translate_back
from ..reencoding.zero_removal import restored
from ..verification import Claim, Instance, Report, verify
from ..verification.claims.claim import Direction, Proof, Side, of_instance
from ..verification.conditions import Judgement
from ..verification.draws.ranges import Assumption, Ranges
from ..verification.options import Options, with_options
from .claims import SOLVES_P, reduction_of
from .proofs import EVERY
from .worksheet import Worksheet


@with_options
def verify_remark_reencode_again(*, as_printed: bool = False, **options: Unpack[Options]) -> Report:
    """Check that a second re-encoding, on m more points, is one re-encoding for dimension k + m.

    So it gains nothing, and lowers the radius to (n - k - m) // 2.

    :param as_printed: Check instead that the reduced word is a word of the punctured code with no
        more errors than the received one, as the paper suggests. That is false.

    >>> verify_remark_reencode_again(trials=20).holds
    True
    >>> verify_remark_reencode_again(as_printed=True).verdict
    'refuted'
    """

    def agrees(c: Instance) -> Iterator[Judgement]:
        first = reduction_of(c, "prefactor")
        m = c.radius % (c.n - c.k + 1)
        second = Reduction(
            Reencoding(first.problem.shape, "prefactor", np.arange(m)), first.problem.ys
        )
        once = Instance(c.ring, c.P, c.k + m)
        yield tuple(map(tuple, second.problem.points)) == once.P_reduced
        for j in range(c.s + 1):
            yield c.equal(
                first.lift(second.lift(c.Y**j)), once.Z ** (c.s - j) * (c.Y - once.L_k) ** j
            )

    def is_noisy_codeword(c: Instance) -> bool:
        fits = (c.ring.lagrange(some) for some in itertools.combinations(c.P_reduced, c.k))
        misses = (sum(f(x) != v for x, v in c.P_reduced) for f in fits)
        return 2 * c.k > c.n or any(count <= c.errors for count in misses)

    printed = checks.flag("as_printed", as_printed)
    directions = {
        False: of_instance("two passes are one", agrees),
        True: of_instance("the reduced word is near the punctured code", is_noisy_codeword),
    }
    claim = Claim(
        f"Remark (re-encoding again{', as printed' * printed})",
        [directions[printed]],
        prove=_punctured if printed else _two_passes,
        function="verify_remark_reencode_again",
        as_printed=printed,
        trials=200,
    )
    return verify(claim, **options)


@with_options
def verify_remark_raise_multiplicity(**options: Unpack[Options]) -> Report:
    """Check that s can be raised until it reaches the Y-degree, and that this never helps.

    A solution for s + 1 is one for s. But where s is at least the Y-degree, no radius past
    (n - k) // 2 leaves more unknowns than constraints.

    >>> verify_remark_raise_multiplicity(trials=20).holds
    True
    """

    def never_helps(c: Instance) -> Iterator[bool]:
        for radius in range((c.n - c.k) // 2 + 1, c.n):
            parameters = Parameters(c.n, c.k, radius, c.s, c.y_degree)
            unknowns = sum(bound + 1 for bound in parameters.degree_bounds())
            yield 2 * unknowns <= c.n * c.s * (c.s + 1) and not parameters.solvable()

    higher = Side("Q solves P with s + 1", lambda c, Q: c.vanishes(Q, c.P, c.s + 1))
    claim = Claim(
        "Remark (raising the multiplicity)",
        [
            Direction(higher, SOLVES_P, lambda c: [c.n * (c.s + 1), c.n * c.s]),
            of_instance("no radius past t is reached", never_helps),
        ],
        assumption=Assumption("the remark raises s until s >= y_degree", lambda s, y: s >= y),
        prove=_count_unknowns,
        function="verify_remark_raise_multiplicity",
        uses_radius=False,
    )
    return verify(claim, **options)


def _two_passes(ranges: Ranges) -> Proof:
    sheet = Worksheet(ranges, EVERY)
    X, Y, (j, s, Z_1, Z_2, L_1, L_2) = sheet.X, sheet.Y, sheet.symbols("j s Z_1 Z_2 L_1 L_2")
    note = "On each term $S = Y^j$, restoring the zeros gives $Z_1^s S(X, Y / Z_1)$."
    sheet.check("R", note, restored(1, j, Z_1, s) * Y**j, Z_1**s * (Y / Z_1) ** j)
    Q = Y**j
    for Z, L in ((Z_2, L_2), (Z_1, L_1)):
        Q = translate_back(sheet.function(Z**s * Q.subs(Y, Y / Z)), X, Y, L)
    note = "Lift through both passes. That is one lift, with $Z = Z_1 Z_2$ and $L = L_1 + Z_1 L_2$."
    sheet.check("Q", note, Q, (Z_1 * Z_2) ** (s - j) * (Y - L_1 - Z_1 * L_2) ** j)
    return sheet.conclude(
        "Re-encoding again",
        "This $L$ has degree below $k + m$ and passes through the $k + m$ points, so it "
        "is $L_{k+m}$.",
    )


def _punctured(ranges: Ranges) -> Proof:
    sheet = Worksheet(ranges, "every k")
    (k,) = sheet.symbols("k")
    note = r"A correct symbol becomes the value of $(f - L_k) / Z$, which must be a polynomial."
    sheet.check_at_most("deg Z", note, sheet.degree(restored(1, 0, sheet.X**k, 1)), k - 1)
    return sheet.conclude("The punctured code", "So the reduced word is a noisy codeword.")


def _count_unknowns(ranges: Ranges) -> Proof:
    sheet = Worksheet(ranges, "every n, k, radius and multiplicity")
    n, k, s, top, j, d, e, r, w = sheet.symbols("n k s l j d e r w")
    radius = (n - k + 1 + e) / 2
    bound = Parameters(n, k, radius, s, top).x_degree - j * (k - 1)
    unknowns = sheet.sympy.summation(bound + 1, (j, 0, top))
    shown = -(top + 1) * s * e - (s - top) * (n * s - (top + 1) * (k - 1))
    note = (
        "Let $2 T = n - k + 1 + e$, and let $E$ be twice the unknowns less twice the constraints."
    )
    sheet.check("E", note, (2 * unknowns - n * s * (s + 1)).expand(), shown)
    for note, order in ((r"Take $s = \ell$.", top), (r"Take any $s > \ell$.", top + 1 + d)):
        sheet.check_at_most("E", note, shown.subs({s: order, n: w + 1 + r, k: w + 1}), 0)
    return sheet.conclude(
        "Raising the multiplicity",
        r"If some degree bounds are negative, the same count holds with a smaller $\ell$.",
        "The constraints for $s + 1$ include those for $s$.",
    )
