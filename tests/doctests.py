"""A pytest plugin: every doctest starts with the package imported as ``rs``."""

import pytest

import reencode_sym


@pytest.fixture(autouse=True, scope="session")
def _names(doctest_namespace):
    doctest_namespace["rs"] = reencode_sym
