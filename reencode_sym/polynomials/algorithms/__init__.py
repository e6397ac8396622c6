"""Algorithms on polynomials. Each is a function on the protocol ``Poly``, and imports downward.

Those for divisibility take polynomials of an *inner* ring, which is no tower and has the backend's
order of terms.
"""
