"""Ideals. The algorithms work on dicts of terms, so they serve every field."""

from .ideal import Ideal
