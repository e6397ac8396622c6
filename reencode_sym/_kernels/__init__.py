"""Algorithms on arrays and integers. Every call to numba or FLINT is made in this package.

Each algorithm is written once, against an arithmetic context ``K`` (see ``contexts``). Arrays are
writable and C-contiguous, and hold *raw* elements: whatever ``K`` computes with. A polynomial in X
is a vector of ascending coefficients. A polynomial in X and Y is a matrix whose row j is the
coefficient of Y^j.
"""
