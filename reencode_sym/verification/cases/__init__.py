"""Fields whose elements are unknowns, and the cases into which their tests for zero fork."""
