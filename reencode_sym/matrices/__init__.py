"""Vectors, matrices and subspaces."""

from .constructors import matrix, vector
from .dense_matrix import Matrix
from .dense_vector import Vector
from .subspace import VectorSpace
