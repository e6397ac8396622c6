"""Vectors, matrices and subspaces."""

from .arrays import Matrix, MatrixSpace, Vector
from .subspace import VectorSpace
