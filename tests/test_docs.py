import re
from pathlib import Path

import pytest

import reencode_sym
import reencode_sym.all as rs

ROOT = Path(__file__).parent.parent


@pytest.mark.parametrize("name", [*reencode_sym.__all__, "Claim", "conjecture"])
def test_each_public_name_is_in_the_manual_with_an_example(name):
    assert re.search(rf"[ .]{name}\b", (ROOT / "docs/reference/api.rst").read_text())
    assert ">>>" in getattr(rs, name).__doc__


def test_the_map_of_the_paper_names_files_that_exist():
    text = (ROOT / "docs/paper_map.rst").read_text()
    paths = re.findall(r"``(\S+\.py)``", text)
    assert paths
    for path in paths:
        assert any((ROOT / folder / path).exists() for folder in ("", "reencode_sym", "tests"))
    for name, path in re.findall(r"``(\w+)`` in ``(\S+)``", text):
        assert re.search(rf"(def|class) {name}\b", (ROOT / "reencode_sym" / path).read_text())
