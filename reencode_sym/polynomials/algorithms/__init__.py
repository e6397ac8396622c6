"""Algorithms on polynomials. Each is a function on the protocol ``Poly``, and imports downward.

Those for divisibility take polynomials of an *inner* ring, which is no tower, has the backend's
order of terms, and is over a ``FiniteField`` wherever it is over a finite field.
"""
