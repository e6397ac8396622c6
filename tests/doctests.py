"""A pytest plugin: every doctest starts in an empty folder, with the package imported as ``rs``."""

import pytest

import reencode_sym


@pytest.fixture(autouse=True)
def _doctest_setting(request, doctest_namespace, monkeypatch):
    if isinstance(request.node, pytest.DoctestItem):
        doctest_namespace["rs"] = reencode_sym
        monkeypatch.chdir(request.getfixturevalue("tmp_path"))
