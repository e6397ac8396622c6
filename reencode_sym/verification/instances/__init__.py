"""The instance that a claim speaks of, and the solver of its sides."""
