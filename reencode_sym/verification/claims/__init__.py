"""A claim about an instance, as a statement for the engine."""
