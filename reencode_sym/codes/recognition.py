"""Find the structure of a code that is known only by its words."""

from __future__ import annotations

import numpy as np

from .._kernels import linear, vectors
from .._kernels.arrays import Matrix, Vector
from ..fields import Domain
from ..polynomials import ring_of
from .evaluation import Evaluation, usual_support
from .roots import Roots, root_of_unity, splitting_degree
from .spaces import Space

_QUICK_BITS = 16  # of the field of roots, for a code that only happens to be cyclic


def reed_solomon_form(code: Space) -> Evaluation | None:
    """Return an equal Reed-Solomon code, if there is one.

    In the generator [I | B] of such a code, B is a scaled Cauchy matrix. See Roth and Seroussi, "On
    generator matrices of MDS codes" (1985), and Sidelnikov and Shestakov, "On insecurity of
    cryptosystems based on generalized Reed-Solomon codes" (1992).
    """
    domain, K, n, k = code.domain, code.domain.K, code.n, code.k
    if isinstance(code, Evaluation):
        return code
    if n > domain.order or not k:
        return None
    if k == n:
        return Evaluation(ring_of(domain), usual_support(domain, n), n, None)
    space = code.systematic()
    if space.information[-1] != k - 1 or K.is_zero(B := space.parity).any():
        return None
    xs = K.from_labels(np.arange(n)) if 1 in B.shape else _support(domain, B)
    if xs is None:
        return None
    # The multipliers scale B_ij by v_j / v_i, so one row and one column of it give them all.
    plain = Evaluation(ring_of(domain), xs, k, None).systematic().parity
    ratios = vectors.multiply(K, B.ravel(), vectors.invert(K, plain.ravel())).reshape(B.shape)
    first = vectors.scale(K, vectors.invert(K, ratios[:, 0]), ratios[0, 0])
    if (vectors.multiply(K, ratios.T, first) != ratios[0][:, None]).any():
        return None
    return Evaluation(ring_of(domain), xs, k, np.concatenate([first, ratios[0]]))


def around(space: Space) -> tuple[Evaluation, Space | None] | None:
    """Like ``Roots.around``, for a Reed-Solomon code or a cyclic one with a run of roots."""
    if (same := reed_solomon_form(space)) is not None:
        return same, None
    domain, n, k = space.domain, space.n, space.k
    if not k or not splitting_degree(domain.order, n, _QUICK_BITS) or not space.is_cyclic():
        return None
    g = space.rows(k - 1, k)[0, k - 1 :]
    found = Roots.of_polynomial(*root_of_unity(domain, n, None), n, domain, g).around(space, True)
    return found if n - found[0].k >= 2 else None


def _support(domain: Domain, B: Matrix) -> Vector | None:
    """Return the only support that B could have, up to a Möbius map, if its points are distinct.

    The entry 1 / B_ij is a determinant of the projective points i and k + j, so those entries have
    rank 2. The first two rows hold the last points, and the first two columns give the others.
    """
    K = domain.K
    last, columns = (vectors.invert(K, M.ravel()).reshape(2, -1) for M in (B[:2], B.T[:2]))
    alpha, beta = linear.echelon_form(K, columns)[0]
    top = np.concatenate([vectors.negate(K, beta), last[0]])
    bottom = np.concatenate([alpha, last[1]])
    if np.count_nonzero(finite := ~K.is_zero(bottom)) != len(top) - 1:
        return None
    taken = set(domain.labels(vectors.multiply(K, top[finite], vectors.invert(K, bottom[finite]))))
    shift = domain.element(min(set(range(len(top))) - taken))
    below = vectors.subtract(K, top, vectors.scale(K, bottom, shift))
    if len(taken) < len(top) - 1 or K.is_zero(below).any():
        return None
    return vectors.multiply(K, bottom, vectors.invert(K, below))
