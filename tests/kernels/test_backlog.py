"""A helper process compiles what keeps running in Python, and ends with its caller."""

import functools
import os
import pickle
import signal
import subprocess
import sys
import time

import pytest

from reencode_sym._kernels import backlog
from reencode_sym._support import helper
from tests.conftest import ROOT

fcntl = pytest.importorskip("fcntl")

SUMS = """if True:
    import os, sys, threading, time
    from reencode_sym.all import *
    from reencode_sym._kernels import backlog, patience
    backlog._SECONDS_BETWEEN_LOOKS, patience.seconds_left = 0, 1000.0
    X, Y = GF({!r})["X, Y"].gens()
    while (before := patience.seconds_left) and str(X + Y) == "Y + X":
        if patience.seconds_left == before:
            break
        time.sleep(0.1)
    try:
        os.wait()
    except ChildProcessError:
        print(X + Y, len(backlog._entries) > 0, threading.active_count())
"""


def wait_for_the_helper(folder):
    """It holds the lock on its folder for as long as it lives."""
    descriptor = os.open(folder, os.O_RDONLY)
    fcntl.flock(descriptor, fcntl.LOCK_EX)
    os.close(descriptor)


@pytest.mark.parametrize("order", [7, 9, "bn254"])
def test_repeated_work_fills_the_cache_for_another_process(python, tmp_path, order):
    settings = {"NUMBA_CACHE_DIR": str(tmp_path), "REENCODE_SYM_ALWAYS_COMPILE": "0"}
    for was_interpreted in (True, False):
        done = python("-c", SUMS.format(order), **settings)
        assert (done.stdout.strip(), done.stderr) == (f"Y + X {was_interpreted} 1", "")


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL])
def test_a_helper_ends_with_its_caller(tmp_path, number):
    script = """if True:
        import functools, pathlib, signal, time
        from reencode_sym._support import helper
        signal.signal(signal.SIGINT, signal.default_int_handler)
        here = pathlib.Path.cwd()
        jobs = [(here / "first").touch, functools.partial(time.sleep, 60), (here / "last").touch]
        helper.start(jobs, here, {})
        time.sleep(60)
    """
    command, environment = [sys.executable, "-c", script], {**os.environ, "PYTHONPATH": str(ROOT)}
    with subprocess.Popen(command, cwd=tmp_path, env=environment) as caller:
        while caller.poll() is None and not (tmp_path / "first").exists():
            time.sleep(0.02)
        caller.send_signal(number)
    wait_for_the_helper(tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["first"]


def test_a_folder_has_one_helper_at_a_time(tmp_path):
    os.mkfifo(gate := tmp_path / "gate")
    helper.start([gate.read_bytes], tmp_path, {})
    with pytest.raises(BlockingIOError):
        helper.start([(tmp_path / "refused").touch], tmp_path, {})
    gate.write_bytes(b"")
    wait_for_the_helper(tmp_path)
    helper.start([(tmp_path / "next").touch], tmp_path, {})
    wait_for_the_helper(tmp_path)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["gate", "next"]


@pytest.mark.parametrize(("error", "tries"), [(None, 1), (OSError, 1), (BlockingIOError, 2)])
def test_the_costliest_come_first_and_are_ordered_once(monkeypatch, tmp_path, error, tries):
    orders = []

    def start(jobs, *_):
        orders.append([job() for job in pickle.loads(pickle.dumps(jobs))])
        if error:
            raise error

    monkeypatch.setattr(helper, "start", start)
    monkeypatch.setattr(backlog, "_entries", [])
    monkeypatch.setattr(backlog, "_seconds_since_look", 0.0)
    cheap, costly, homeless = (
        backlog.Entry(functools.partial(str, name), name and tmp_path / name, True)
        for name in ("cheap", "costly", None)
    )
    for entry, seconds in [(homeless, 9), (cheap, 0.01), (costly, 1), (costly, 1)]:
        backlog.charge(entry, seconds)
    assert orders == [["costly", "cheap"]] * tries
    costly.file.touch()
    backlog.charge(cheap, 1)
    assert (cheap.is_missing, costly.is_missing) == (True, False)
