"""Trials, the search through them, shrinking, and the grounds of a verdict."""
