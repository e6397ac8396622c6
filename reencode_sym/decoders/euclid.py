"""The two classical decoders that stop Euclid's algorithm half way.

Every decoder up to half the distance returns the same codeword. So these decode by the fastest
method that the package has, and run their own algorithm when they are asked to explain.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, ClassVar

from .._kernels import univariate, vectors
from .._kernels.arrays import Vector
from .._support import checks
from ..display import Derivation, Step
from ..polynomials import Polynomial
from .algebraic import Algebraic, cover_of
from .explanation import Page
from .front import SameByEncoder
from .key_equation import Checks
from .method import Plan
from .welch_berlekamp import WelchBerlekamp
from .words import Erasures


class _ByEuclid(SameByEncoder, WelchBerlekamp):
    _shown = ("radius",)
    _title: ClassVar[str]

    def _plan(self, erased: int) -> Plan:
        cover_of(self._code)  # a family's own method would decode, but not by this algorithm
        return super()._plan(erased)

    def _explained(self, word: Any, erasures: Erasures, steps: bool) -> Derivation:
        page, method = Page(self._code, checks.flag("steps", steps)), self._method(erasures)
        found = method.near(self._candidates(method, word, erasures, page), word, None)
        return page.finish(method.heading(page, self._title), self._messages(found))

    def _candidates(
        self, method: Algebraic, word: Vector, erasures: Erasures, page: Page
    ) -> list[Polynomial]:
        """Return the message in the cover, if the algorithm finds one."""
        raise NotImplementedError


class Gao(_ByEuclid):
    """Returns what :class:`~reencode_sym.WelchBerlekamp` does, and explains it by Gao's algorithm.

    See Gao, "A new algorithm for decoding Reed-Solomon codes" (2003).

    >>> steps = codes.ReedSolomonCode(GF(7), 6, 2).decoder("Gao").explain([1, 3, 2, 6, 4, 0])
    >>> steps["v"].monic(), steps["messages"]
    (x + 2, [x])
    """

    _title = "Gao's algorithm"

    def _candidates(
        self, method: Algebraic, word: Vector, erasures: Erasures, page: Page
    ) -> list[Polynomial]:
        ring, k, xs = page.ring, method.large.k, self._code.check_form()[0][method.present]
        G = ring.line(ring.vanishing(ring.domain.adopt(xs)))
        R = ring.line(ring.lagrange(ring.domain.pairs(xs, method.ordinates(word))))
        page.add("G", "The polynomial that vanishes at the positions that are not erased.", G)
        page.add("R", "The polynomial through the symbols, each divided by its multiplier.", R)
        bound = (len(xs) + k + 1) // 2
        g, v = _euclid(G, R, lambda g, _: g.degree() < bound, page)
        note = f"Run Euclid's algorithm on $G$ and $R$ to a remainder of degree below {bound}."
        page.add("g", note, g)
        page.add("v", "It is $v R$ modulo $G$. If decoding succeeds, $v$ locates the errors.", v)
        f, rest = divmod(g, v)
        found = [] if rest or f.degree() >= k else [f]
        page.add("roots", f"Divide $g$ by $v$: it must be exact, and of degree below {k}.", found)
        if not found:
            return []
        domain, own = ring.domain, method.large.raw.xs[method.present[:k]]
        values = univariate.evaluate(domain.K, f.vector("f"), xs[:k])
        return [ring.lagrange(domain.pairs(own, values))]  # a cyclic code's cover scales the x_i


class KeyEquation(_ByEuclid):
    """Returns what :class:`~reencode_sym.WelchBerlekamp` does, and explains it by the syndromes.

    The key equation is solved as by Sugiyama, Kasahara, Hirasawa and Namekawa (1975), and the
    errors are Forney's. :class:`~reencode_sym.Decoding` defines the polynomials.

    >>> decoder = codes.ReedSolomonCode(GF(7), 6, 2).decoder("KeyEquationSyndrome")
    >>> steps = decoder.explain([1, 3, 2, 6, 4, 0])
    >>> steps["locator"], steps["errors"]
    (x + 2, (2))
    """

    _title = "the key equation"

    def _candidates(
        self, method: Algebraic, word: Vector, erasures: Erasures, page: Page
    ) -> list[Polynomial]:
        sums, present = Checks(self._code, erasures), method.present
        line, domain, r = sums.ring, sums.domain, sums.count
        syndromes = sums.syndromes(present.tolist(), word[present])
        note = f"The sums of $u_i y_i x_i^j$ for $j$ below {r}, where $u$ is the first check."
        page.add("syndromes", note, domain.wrap(syndromes))
        S, power = line.from_vector(syndromes[::-1].copy()), line.gen() ** r
        page.add("S", "The polynomial that has them as coefficients, from the highest down.", S)
        locator = _euclid(power, S, lambda rest, v: rest.degree() < v.degree(), page)[1].monic()
        note = (
            f"The key equation asks for a $v$ of higher degree than $v S$ modulo "
            f"${power.latex()}$. Euclid's algorithm finds the least."
        )
        page.add("locator", note, locator)
        evaluator = locator * S // power
        page.add("evaluator", f"The quotient of $v S$ by ${power.latex()}$.", evaluator)
        positions = sums.roots(locator)
        note = (
            "The positions of the locator's roots. They must be as many as its degree, "
            f"and at most {method.radius}."
        )
        page.add("positions", note, tuple(positions))
        if not len(positions) == locator.degree() <= method.radius:
            return []
        errors = sums.errors(positions, locator, evaluator)
        note = "By Forney's formula, each error is the evaluator at $x_i$ over $u_i v'(x_i)$."
        page.add("errors", note, domain.wrap(errors))
        raw, corrected = method.large.raw, sums.up(word).copy()
        corrected[positions] = vectors.subtract(raw.K, corrected[positions], errors)
        first = present[: raw.k]
        return [page.ring.lagrange(domain.pairs(raw.xs[first], raw.to_values(corrected)[first]))]


def _euclid(
    a: Polynomial, b: Polynomial, done: Callable[[Polynomial, Polynomial], bool], page: Page
) -> tuple[Polynomial, Polynomial]:
    """Return the first remainder, with its cofactor v of b, for which ``done`` holds."""
    before, v, count = b.ring.zero(), b.ring.one(), 0
    while not done(b, v):
        quotient, rest = divmod(a, b)
        a, b, before, v, count = b, rest, v, before - quotient * v, count + 1
        if page.in_detail:
            row = {"quotient": quotient, "remainder": rest, "cofactor": v}
            page.steps.append(Step.of(f"division {count}", "Divide with remainder.", row, row))
    return b, v
