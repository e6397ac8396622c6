"""Faults in the cache of compiled kernels, each in a new process with a cache of its own."""

import faulthandler
import functools
import os
import signal
from concurrent.futures import ThreadPoolExecutor

import pytest

from reencode_sym._kernels import jit

SUM = (
    "import reencode_sym.all as rs; R = rs.PolynomialRing(rs.GF({})); print(R([1, 1]) + R([0, 1]))"
)


@pytest.fixture
def run(python, tmp_path):
    def go(order=7, before="", **environment):
        done = python(
            "-c", before + SUM.format(order), NUMBA_CACHE_DIR=str(tmp_path / "cache"), **environment
        )
        assert done.stdout.strip() == "2*X + 1"
        return "compiling" in done.stderr

    return go


def test_damaged_files_are_compiled_again(run, tmp_path):
    run = functools.partial(run, before="import reencode_sym as r; r.FiniteField(7).galois; ")
    assert run()
    files = sorted((tmp_path / "cache").rglob("*.nbc"), reverse=True)
    assert len(files) >= 3
    files[-1].write_bytes(b"")  # that of galois
    files[0].write_bytes(files[0].read_bytes()[:40])
    content = bytearray(files[1].read_bytes())
    content[len(content) // 2] ^= 1
    files[1].write_bytes(content)
    assert [run(), run()] == [True, False]


def test_a_full_disk(run, tmp_path):
    assert run(before="import os\ndef fail(_): raise OSError(28, 'full')\nos.fsync = fail\n")
    assert not [path for path in (tmp_path / "cache").rglob("*") if path.is_file()]


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="the race is forced through a named pipe")
def test_two_first_runs_that_write_at_the_same_moment(run, tmp_path):
    # Opening a pipe waits for its other end, so each process reaches its first write with the
    # other.
    os.mkfifo(tmp_path / "meeting")
    wait = (
        "import os\nsync, first = os.fsync, [1]\n"
        "os.fsync = lambda f: (first and first.pop() and open('meeting', {!r}).close(), sync(f))\n"
    )
    with ThreadPoolExecutor(2) as pool:
        assert all(pool.map(run, (7, 65537), map(wait.format, "rw")))
        assert not any(pool.map(run, (7, 65537)))


def test_with_the_compiler_disabled(python):
    script = """if True:
        import reencode_sym.all as rs
        code = rs.ReedSolomonCode(rs.GF(8), 7, 2)
        print(rs.WelchBerlekamp(code).decode_to_message(bytes([7, 6, 5, 3, 3, 1, 0])))
        print(rs.ListDecoder(code, 4).decode_to_message([0, 0, 0, 0, 1, 1, 1]))
    """
    assert python("-c", script, NUMBA_DISABLE_JIT="1").stdout.split("\n")[:2] == [
        "a^6*X + a^5",
        "[0, 1]",
    ]


def test_ctrl_c_while_compiling(python, tmp_path):
    script = """if True:
        import os, signal, threading, reencode_sym.all as rs
        signal.signal(signal.SIGINT, signal.default_int_handler)
        ring, caught = rs.PolynomialRing(rs.GF(7)), 0
        for delay in (0.02, 0.3, 0.11, 0.2, 0.07, 0.15):
            threading.Timer(delay, os.kill, (os.getpid(), signal.SIGINT)).start()
            try:
                rs.Sudan(rs.ReedSolomonCode(ring, 6, 2)).decode([0] * 6)
            except KeyboardInterrupt:
                caught += 1
        print(caught, ring([1, 1]) + 1)
    """
    assert python("-c", script, NUMBA_CACHE_DIR=str(tmp_path)).stdout.strip() == "6 X + 2"


def test_a_numba_whose_cache_has_changed_only_compiles_again(run):
    before = (
        "from numba.core import caching\ninit = caching.Cache.__init__\n"
        "def changed(self, function): init(self, function); del self._impl\n"
        "caching.Cache.__init__ = changed\n"
    )
    assert [run(before=before), run(before=before)] == [True, True]


@pytest.mark.parametrize("name", ["cpu.CPUTargetOptions", "caching.FunctionCache"])
def test_a_numba_without_a_name_that_is_needed(python, name):
    script = f"from numba.core import caching, cpu; del {name}; import reencode_sym"
    assert "has changed a private name" in python("-c", script, check=False).stderr


@pytest.mark.skipif(not hasattr(faulthandler, "register"), reason="it stands for a handler in C")
def test_a_native_handler_of_interrupts_stays(tmp_path):
    heard, sizes = [], []

    def interrupt():
        signal.raise_signal(signal.SIGINT)
        sizes.append(os.fstat(log.fileno()).st_size)

    before = signal.signal(signal.SIGINT, lambda *_: heard.append(1))
    with (tmp_path / "log").open("w") as log:
        faulthandler.register(signal.SIGINT, log, chain=True)
        try:
            with jit._holding_interrupts():
                interrupt()
                assert not heard
            interrupt()
        finally:
            faulthandler.unregister(signal.SIGINT)
            signal.signal(signal.SIGINT, before)
    assert 0 < sizes[0] < sizes[1]
    assert heard == [1, 1]
