"""Calls to FLINT that run in a copy of the process."""

import contextlib
import gc
import os
import select
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import reencode_sym.all as rs
from reencode_sym._kernels.contexts.big import QuickLengths
from reencode_sym._support.apart import apart
from reencode_sym.polynomials.backends import multivariate

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="every call stays in the process")


@pytest.fixture
def forks(monkeypatch):
    made, start = [], subprocess.Popen
    monkeypatch.setattr(subprocess, "Popen", lambda *a, **k: made.append(1) or start(*a, **k))
    return made


@pytest.mark.slow
@pytest.mark.parametrize("size", [7, 9, 2**89 - 1])
def test_one_variable_gives_the_same_either_way(size, monkeypatch, forks):
    F = rs.GF(size)
    X, c = F["X"].gen(), F.gen() + 2
    f, g = (X**3 + c) * (X - 1) ** 2, (X - 1) * (X**2 + c * X)
    backend, flint = f.ring.backend, f.ring.backend._flint
    calls = [
        lambda: f * g,
        lambda: f**3,
        lambda: divmod(f, g),
        lambda: f(g),
        lambda: f.gcd(g),
        lambda: f.xgcd(g),
        lambda: sorted(map(str, backend.squarefree_parts(f.data))),
        lambda: sorted(map(str, backend.simple_factors(g.data))),
        lambda: sorted(flint.roots(backend.labels(f.data))),
    ]
    expected = [call() for call in calls]
    assert not forks
    monkeypatch.setattr(flint, "quick", QuickLengths(0, 0, 0))
    for name in QuickLengths._fields:
        monkeypatch.setattr(backend, f"quick_{name}", 0)
    for call, value in zip(calls, expected, strict=True):
        forks.clear()
        assert call() == value
        assert forks


@pytest.mark.parametrize("size", [7, 2**89 - 1])
def test_several_variables_give_the_same_either_way(size, monkeypatch, forks):
    x, y, z = rs.GF(size)["x, y, z"].gens()
    u, v, w = x * y - z, x + y**2 + 3 * z, x * z + 1
    monkeypatch.setattr(multivariate, "_QUICK", 0)
    assert (u * v).gcd(u * w) in (u, -u)
    assert (before := len(forks))
    assert divmod(u * v + 1, v) == (u, 1)
    assert len(forks) > before
    assert sorted(e for _, e in (u**2 * v).factor()) == [1, 2]


def test_an_error_and_a_death_reach_the_caller():
    with pytest.raises(ZeroDivisionError):
        apart("this", lambda: 1 // 0)
    with pytest.raises(MemoryError, match="this gcd stopped FLINT"):
        apart("this gcd", lambda: os.kill(os.getpid(), 9))


def test_ctrl_c_stops_calls_that_would_run_for_minutes(python):
    script = """if True:
        import os, signal, threading
        from reencode_sym.all import *
        signal.signal(signal.SIGINT, signal.default_int_handler)
        x, y, z = GF(7)["x, y, z"].gens()
        f = (x**400 + y**399 * z + z**400 + x * y + 1) * (x**400 * y + y**400 + z**397 * x + z + 1)
        g, h = (GF(2**255 - 19)["X"].random_element(50_000) for _ in range(2))
        for call in (f.factor, lambda: g.xgcd(h), g.factor, g.roots):
            threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
            try:
                call()
            except KeyboardInterrupt:
                print((x * y).gcd(x * z))
    """
    assert python("-c", script).stdout.split() == ["x"] * 4


@pytest.fixture
def handle():
    before = {}
    yield lambda number, handler: before.setdefault(number, signal.signal(number, handler))
    for number, handler in before.items():
        signal.signal(number, handler)


def reap(*_):
    with contextlib.suppress(ChildProcessError):
        while os.waitpid(-1, os.WNOHANG)[0]:
            pass


@pytest.mark.parametrize("handler", [signal.SIG_DFL, signal.SIG_IGN, reap])
def test_no_process_is_left_however_children_are_reaped(handler, handle):
    handle(signal.SIGCHLD, handler)
    for pid in apart("this", lambda: (os.getpid(), os.getppid())):
        with pytest.raises(ProcessLookupError):  # a zombie would be found
            os.kill(pid, 0)
    with pytest.raises(MemoryError):
        apart("this", lambda: signal.raise_signal(signal.SIGTERM))


def test_the_copy_runs_no_handler_or_finalizer_of_the_caller(handle, tmp_path):
    def mark(*_):
        (tmp_path / str(os.getpid())).touch()

    numbers = signal.SIGINT, signal.SIGTERM, signal.SIGUSR1
    for number in numbers:
        handle(number, mark)
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, ())
    cycle = [type("Buffer", (), {"__del__": mark})()]
    cycle.append(cycle)
    del cycle
    assert apart("this", lambda: [*map(signal.raise_signal, numbers), gc.collect(), 7][-1]) == 7
    assert {path.name for path in tmp_path.iterdir()} <= {str(os.getpid())}
    assert signal.pthread_sigmask(signal.SIG_BLOCK, ()) == mask


def test_the_copy_flushes_nothing(capfd):
    with open(1, "w", closefd=False) as out:
        out.write("once")
        apart("this", out.flush)
    assert capfd.readouterr().out == "once"


def test_threads_get_their_own_answers_and_no_warning(recwarn):
    socket.setdefaulttimeout(1e-6)
    try:
        with ThreadPoolExecutor(3) as pool:
            found = list(pool.map(lambda i: apart("this", lambda: [i] * 200_000), range(9)))
    finally:
        socket.setdefaulttimeout(None)
    assert found == [[i] * 200_000 for i in range(9)]
    assert not recwarn


def test_the_copy_ends_when_another_process_that_made_it_is_killed(tmp_path):
    os.mkfifo(fifo := tmp_path / "fifo")
    script = f"""if True:
        import itertools
        from reencode_sym._support.apart import apart
        apart("this", lambda: [line := open({str(fifo)!r}, "w"), sum(itertools.repeat(0, 10**11))])
    """
    with subprocess.Popen([sys.executable, "-c", script]) as caller, fifo.open() as line:
        caller.kill()
        assert select.select([line], [], [], 60)[0]  # it closes with the copy
