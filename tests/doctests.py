"""A pytest plugin: each doctest starts in an empty folder, and a docstring has all the names."""

import pytest

import reencode_sym.all


@pytest.fixture(autouse=True)
def _doctest_setting(request, monkeypatch):
    if isinstance(request.node, pytest.DoctestItem):
        if request.node.path.suffix == ".py":
            names = {name: getattr(reencode_sym.all, name) for name in reencode_sym.all.__all__}
            request.node.dtest.globs.update(names)
        monkeypatch.chdir(request.getfixturevalue("tmp_path"))
