"""The claims of the paper, stated for the verifier."""
