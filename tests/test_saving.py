"""What every saver does to a file that is already there."""

import os
import tempfile
from pathlib import Path

import pytest

import reencode_sym.all as rs
from reencode_sym._support.files import write_atomically

pytestmark = pytest.mark.skipif(os.name != "posix", reason="these are POSIX's permissions")
NOBODY = 65534


@pytest.fixture
def old():
    with tempfile.TemporaryDirectory() as folder:  # only its owner may enter pytest's folder
        os.chmod(folder, 0o777)
        (path := Path(folder, "old.svg")).write_text("a week of counts")
        yield path


def as_a_user(call, *arguments):
    """Permissions do not bind root."""
    user = os.geteuid()
    os.seteuid(user or NOBODY)
    try:
        call(*arguments)
    finally:
        os.seteuid(user)


@pytest.mark.slow
def test_no_saver_replaces_a_protected_file(old):
    decoder = rs.WelchBerlekamp(rs.ReedSolomonCode(rs.GF(8), 7, 3))
    result = rs.simulate(decoder, rs.FixedErrors(1), max_words=3)
    found = rs.Counterexample.load(Path(__file__).parent / "verification/version_3.json")
    (link := old.with_name("link.svg")).symlink_to(old)
    for save in (result.to_csv, result.plot, result.plot_list_sizes, found.save):
        save(old.with_name("new.svg"))  # this imports what it needs
        old.chmod(0o444)
        for path in (old, link):
            with pytest.raises(PermissionError, match=f"{path.name}', but that file is write-pro"):
                as_a_user(save, path)
    assert old.read_text() == "a week of counts"


def test_a_protected_folder_is_named(old):
    old.parent.chmod(0o555)
    with pytest.raises(PermissionError, match="that folder is write-protected"):
        as_a_user(write_atomically, old.with_name("new"), "new")


@pytest.mark.parametrize("make", [Path.symlink_to, Path.hardlink_to])
def test_links_and_the_mode_stay(old, make):
    old.chmod(0o640)
    make(link := old.with_name("link"), old)
    write_atomically(link, "new")
    assert (old.read_text(), old.stat().st_mode & 0o777) == ("new", 0o640)
    assert link.samefile(old)
    assert len(list(old.parent.iterdir())) == 2


def test_a_failed_write_in_place_is_undone(old, monkeypatch):
    def fail(_):
        monkeypatch.undo()
        raise OSError("the disk is full")

    old.with_name("link").hardlink_to(old)
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(OSError, match="full"):
        write_atomically(old, "new" * 100)
    assert old.read_text() == "a week of counts"


def test_the_owner_stays(old):
    if os.geteuid():
        pytest.skip("only root can give a file away")
    os.chown(old, 1234, 4321)
    old.chmod(0o666)
    write_atomically(old, "by root")
    as_a_user(write_atomically, old, "new")
    assert (old.read_text(), old.stat().st_uid, old.stat().st_gid) == ("new", 1234, 4321)
