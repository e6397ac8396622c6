import json
import os
from pathlib import Path

import pytest

import reencode_sym.all as rs

VERSION_1 = Path(__file__).with_name("version_1.json")


@pytest.fixture
def found():
    return rs.Counterexample.load(VERSION_1)


def test_a_file_of_version_one(found):
    F = found.instance.field
    assert rs.GF(F) is rs.GF(9, modulus=10)
    c = rs.Instance(F, [(0, 1), (1, 1)], k=1, s=1, y_degree=1, radius=0, message=[1])
    assert (found.instance, found.polynomial) == (c, c.ring("Y"))
    assert rs.verify_prop_lift(as_printed=True, replay=found).verdict == "refuted"


@pytest.mark.parametrize("order", [9, "bn254"])
def test_saving_and_the_snippet(order, tmp_path, capsys):
    found = rs.verify_prop_lift(field=rs.GF(order), as_printed=True, trials=5).counterexample
    found.save(tmp_path / "sign.json")
    assert rs.Counterexample.load(str(tmp_path / "sign.json")) == found
    exec(found.snippet(), {})
    assert str(found) in capsys.readouterr().out
    assert rs.verify_prop_lift(replay=found).verdict == "inconclusive"


def test_the_snippet_of_a_users_claim(capsys):
    claim = rs.Claim.always(lambda c: c.k < 2)
    exec(rs.verify(claim, trials=20).counterexample.snippet(), {"claim": claim})
    assert "refuted" in capsys.readouterr().out


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_from_windows(found, encoding, tmp_path):
    (tmp_path / "c.json").write_text(VERSION_1.read_text(), encoding, newline="\r\n")
    assert rs.Counterexample.load(tmp_path / "c.json") == found


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 5}, "version is 5.*upgrade"),
        ({"version": "1"}, "version must be an integer"),
        ({"format": "other"}, "format"),
        ({"k": 1.0}, "k must be an integer"),
        ({"points": [[5, 9]]}, "no label"),
        ({"points": [[5, 1], [5, 2]]}, "give each once"),
        ({"polynomial": "X"}, "polynomial must be a list"),
        ({"polynomial": [[-1]]}, "no label"),
        ({"field": {"order": 9}}, "lacks modulus"),
        ({"field": {"order": 9, "modulus": 9, "primitive_element": 4}}, "reducible"),
        ({"function": "verify_all(); print"}, "function must name"),
        ({"as_printed": 1}, "True or False"),
        ({"extra": 1}, "unknown keys"),
    ],
)
def test_damaged_values(change, message, tmp_path):
    (tmp_path / "c.json").write_text(json.dumps(json.loads(VERSION_1.read_text()) | change))
    with pytest.raises(ValueError, match=f"c.json cannot be read.*{message}"):
        rs.Counterexample.load(tmp_path / "c.json")


def test_damaged_text(tmp_path):
    whole = VERSION_1.read_bytes().rstrip()
    twice = whole.replace(b'"k": 1', b'"k": 1, "k": 2')
    for content in [*(whole[:size] for size in range(len(whole))), b"[" * 10**5, b"\xff", twice]:
        (tmp_path / "c.json").write_bytes(content)
        with pytest.raises(ValueError, match="cannot be read"):
            rs.Counterexample.load(tmp_path / "c.json")


def test_a_failed_save_leaves_the_old_file(found, tmp_path, monkeypatch):
    def fail(_):
        raise OSError("the disk is full")

    (tmp_path / "c.json").write_text("old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(OSError, match="full"):
        found.save(tmp_path / "c.json")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
