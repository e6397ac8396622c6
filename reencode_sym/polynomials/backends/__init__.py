"""The ways to hold a polynomial. Each has the operations of :class:`Backend` on its own data."""

from ...rings import Ground
from .base import Backend
from .dense import Dense
from .line import Line
from .multivariate import Multivariate
from .sparse import Sparse


def backend_for(ground: Ground, count: int) -> Backend:
    """Return the fastest backend for so many variables, unless the ground brings its own."""
    if (domain := ground.domain) is None or ground.backend:
        return (ground.backend or Sparse)(ground, count)
    if count <= 2:
        return (Line if count == 1 else Dense)(domain, count)
    return (Multivariate if domain.degree == 1 else Sparse)(domain, count)
