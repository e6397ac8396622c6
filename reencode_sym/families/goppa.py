"""Goppa codes. See MacWilliams and Sloane, *The Theory of Error-Correcting Codes*, chapter 12."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from .._kernels import vectors
from .._support import checks
from ..fields import Field, FieldElement, domain_of, inputs
from ..finite_field import native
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
        g, support = checks.instance("g", native(g), Polynomial), native(support)
        ours = g.ring.ground
        if isinstance(support, Iterable) and not isinstance(support, np.ndarray):
            support = list(support) if isinstance(support, Iterator) else support
            theirs = next((x.parent().ground for x in support if isinstance(x, FieldElement)), ours)
            g = g.change_ring(theirs.field) if theirs != ours and theirs.contains(ours) else g
        ring = ring_of(g.ring)
        large, line = ring.domain, ring.line
        if len(g.vector("g")) < 2:
            raise ValueError(f"g is the constant {g}; give a polynomial of degree at least 1")
        if support is None:
            checks.room(f"the default support over {large}", large.order, 2**20, "points")
            roots = large.labels(large.roots(g.vector("g")))
            support = large.from_labels(np.delete(np.arange(large.order), roots))
        xs = large.adopt(read_support(large, support))
        if 0 in (values := large.labels(inputs.vector(large, "g", line(g)(xs)))):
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
        inverses = large.wrap(vectors.invert(large.K, inputs.vector(large, "g", line(g)(xs))))
        supercode: Any = ReedSolomonCode(ring, xs, g.degree(), inverses).dual_code()
        super().__init__(supercode, subfield)
