"""A dict of terms, for any number of variables and any coefficients."""

from __future__ import annotations

from ... import _checks, _terms
from ..._terms import Terms
from .base import MAX_TERMS, Backend


class Sparse(Backend):
    def from_terms(self, terms: Terms) -> Terms:
        return terms

    def terms(self, f: Terms) -> Terms:
        return f

    def add(self, f: Terms, g: Terms) -> Terms:
        return _terms.collect([*f.items(), *g.items()])

    def subtract(self, f: Terms, g: Terms) -> Terms:
        return _terms.collect([*f.items(), *((u, -c) for u, c in g.items())])

    def multiply(self, f: Terms, g: Terms) -> Terms:
        _checks.room("this product", len(f) * len(g), MAX_TERMS, "products of terms")
        return _terms.multiply(f, g)
