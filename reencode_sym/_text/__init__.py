"""The readers of polynomials, elements and tables in text, and the writer of sentences."""
