"""The one reader of polynomials, elements and moduli that are given as text."""
