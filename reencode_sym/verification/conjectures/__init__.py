"""A function of a draw, as a statement for the engine, and its symbolic check."""
