"""Goppa codes. See MacWilliams and Sloane, *The Theory of Error-Correcting Codes*, chapter 12."""

from __future__ import annotations

from collections.abc import Iterable, Set
from typing import Any

import numpy as np

from .._kernels import vectors
from .._support import checks
from ..fields import Field, domain_of, domain_of_value
from ..finite_field import field_of, native
from ..polynomials import Polynomial, ring_of
from .linear import AlternantCode, ReedSolomonCode, read_support


class GoppaCode(AlternantCode):
    """The words c over a subfield for which the sum of c_i / (X - x_i) is 0 modulo g.

    A binary Goppa code is also that of the least square that g divides. Its supercode is built from
    that square, so for a squarefree g the decoders correct deg g errors.

    :param g: A polynomial in X, with no root in the support.
    :param support: The distinct points x_i. By default, every element that is no root of g.
    :param subfield: By default, the prime field.

    >>> code = GoppaCode(PolynomialRing(GF(16))("X^2 + X + a^3"))
    >>> code, code.designed_distance(), WelchBerlekamp(code).radius
    (Goppa[16, 8] over GF(2), 5, 2)
    """

    def __init__(
        self, g: Polynomial, support: Iterable[Any] | None = None, subfield: Field | None = None
    ) -> None:
        g = checks.instance("g", native(g), Polynomial)
        if checks.is_list(support) and not isinstance(support, (np.ndarray, Set, *checks.BYTES)):
            known = domain_of_value(support)
            items = [known.zero] if known else checks.sequence("support", support, "elements")
            support = support if known else items
            theirs = field_of("support", [g.ring.domain.zero, *items])
            g = g.change_ring(theirs) if theirs.domain.contains(g.ring.ground) else g
        ring = ring_of(g.ring)
        large, line = ring.domain, ring.line
        if len(g.vector("g")) < 2:
            raise ValueError(f"g is the constant {g}; give a polynomial of degree at least 1")
        if support is None:
            checks.room(f"the default support over {large}", large.order, 2**20, "points")
            roots = large.labels(large.roots(g.vector("g")))
            support = large.from_labels(np.delete(np.arange(large.order), list(map(int, roots))))
        xs = large.adopt(read_support(large, support))
        if 0 in (values := line(g)(xs).labels().tolist()):
            raise ValueError(f"support[{values.index(0)}] is a root of g; leave it out")
        if g.degree() >= len(xs):
            raise ValueError(
                f"g has degree {g.degree()}, which leaves no codeword of length {len(xs)}; "
                f"give more points"
            )
        self.g = g
        """The Goppa polynomial."""
        if (large.p if subfield is None else domain_of(subfield, "subfield").order) == 2:
            square = g * g / g.gcd(g.derivative())
            g = square if square.degree() < len(xs) else g
        inverses = large.wrap(vectors.invert(large.K, line(g)(xs).data))
        supercode: Any = ReedSolomonCode(ring, xs, g.degree(), inverses).dual_code()
        super().__init__(supercode, subfield)
