"""Behaviour that shows only in a new process."""

import pickle
import shutil
from pathlib import Path

import pytest

import reencode_sym.all as rs

PRODUCT = "import reencode_sym.all as rs; print(rs.PolynomialRing(rs.GF(7))([1, 1]) ** 2)"


@pytest.mark.slow
@pytest.mark.parametrize("module", ["reencode_sym", "reencode_sym.all"])
def test_decoding_imports_no_heavy_library(python, module):
    script = f"""if True:
        import sys
        from {module} import *
        code = ReedSolomonCode.cyclic(FiniteField(256), 255, 223)
        assert not any(WelchBerlekamp(code).decode_to_code([1] * 16 + [0] * 239))
        heavy = "galois hypothesis joblib matplotlib rich scipy.linalg scipy.special sympy"
        print(*set(heavy.split()) & set(sys.modules))
    """
    python("-c", script)  # this fills the cache, since numba's compiler imports scipy.linalg
    assert python("-c", script).stdout.strip() == ""


def test_the_verifier_is_imported_by_the_first_use_of_its_names(python):
    script = """if True:
        import sys, reencode_sym as rs
        print("reencode_sym.verification" in sys.modules, set(rs.__all__) <= set(dir(rs)))
        from reencode_sym import strategies, verify
        print(strategies.__name__, verify is sys.modules["reencode_sym.verification"].verify)
    """
    assert python("-c", script).stdout == "False True\nreencode_sym.strategies True\n"


def test_a_library_that_another_process_imports_late(python):
    script = """if True:
        from reencode_sym.all import *
        v = vector(GF(8), [1, 0, 1])
        import galois
        print(vector(galois.GF2([1, 0, 1])) == v, GF(2)["x"](galois.Poly([1, 1])), QQ(1, 2) in ZZ)
        print(type(v.to_galois()) is galois.GF(8), type(strategies.instances()).__module__[:10])
    """
    assert python("-c", script).stdout.splitlines() == ["True x + 1 False", "True hypothesis"]


def test_objects_survive_pickling_to_another_process(python, tmp_path):
    objects = [rs.verify_prop_lift(field=rs.GF(9, modulus=10), as_printed=True, trials=3)]
    objects.append(rs.verify_prop_lift(evidence="symbolic"))
    for field in (rs.GF(9, "z", modulus=10), rs.GF("bn254"), rs.GF(2**70, "z")):
        ring, vector = rs.PolynomialRing(field, "t u"), field.from_labels
        code = rs.ReedSolomonCode(ring, 7, 2, vector([2] * 7))
        decoder, word = rs.Sudan(code, positions=[3, 1]), code.encode(vector([5, 7]))
        problem, Q = decoder.explain(word)["problem"], ring([vector([1, 5]), vector([7])])
        objects += [Q, code, problem, decoder.explain(word), (decoder, word)]
    (tmp_path / "objects").write_bytes(pickle.dumps(objects))
    show = "[x[0].decode_to_message(x[1]) if isinstance(x, tuple) else x for x in objects]"
    script = f"import pickle; objects = pickle.load(open('objects', 'rb')); print({show})"
    assert python("-c", script).stdout.strip() == str(eval(show))


def test_ctrl_c_stops_kernels_that_would_run_for_minutes(python):
    script = """if True:
        import os, signal, threading, reencode_sym.all as rs
        signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job ignores it
        code = rs.ReedSolomonCode(rs.GF(251), 250, 70)
        word = [i * i * i % 250 for i in range(250)]
        for name, radius in (("koetter", 118), ("linear", 115)):
            rs.GuruswamiSudan(code, 97, interpolator=name).decode_to_code(word)
            decoder = rs.GuruswamiSudan(code, radius, interpolator=name, max_work=None)
            threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
            try:
                decoder.decode_to_code(word)
            except KeyboardInterrupt:
                print(name, len(rs.Sudan(code).decode_to_code([1] * 250)))
        threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
        try:
            rs.GuruswamiSudan(code, 118, max_work=None).decode_many([word] * 99, n_jobs=2)
        except KeyboardInterrupt:
            workers = [t for t in threading.enumerate()[1:] if not isinstance(t, threading.Timer)]
            print(all(thread.daemon for thread in workers))
    """
    assert python("-c", script).stdout.split() == ["koetter", "1", "linear", "1", "True"]


def test_ctrl_c_stops_the_invariants(python):
    script = """if True:
        import os, signal, threading
        from reencode_sym.all import *
        signal.signal(signal.SIGINT, signal.default_int_handler)
        for name, n, k in (
            ("weight_distribution", 100, 50), ("minimum_distance", 300, 150),
            ("covering_radius", 600, 572),
        ):
            getattr(codes.random_linear_code(GF(2), 30, 15, 0), name)()
            code = codes.random_linear_code(GF(2), n, k, 0)
            threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
            try:
                getattr(code, name)(max_work=None)
            except KeyboardInterrupt:
                print(name)
    """
    stopped = python("-c", script).stdout.split()
    assert stopped == ["weight_distribution", "minimum_distance", "covering_radius"]


def copy_package(folder):
    ignore = shutil.ignore_patterns("__pycache__")
    return shutil.copytree(Path(rs.__file__).parent, folder / "reencode_sym", ignore=ignore)


def test_an_install_where_nothing_is_writable(python, tmp_path):
    # A file in place of each cache folder stops an administrator too, unlike permissions.
    package, blocked = copy_package(tmp_path), str(tmp_path / "file")
    for path in [
        blocked,
        *(init.with_name("__pycache__") for init in package.rglob("__init__.py")),
    ]:
        Path(path).touch()
    done = python("-c", PRODUCT, HOME=blocked, XDG_CACHE_HOME=blocked, NUMBA_CACHE_DIR="")
    assert done.stdout.strip() == "X^2 + 2*X + 1"
    assert done.stderr.count("compiling") == 1


def test_the_cache_is_reused_until_any_kernel_source_changes(python, tmp_path):
    helper = copy_package(tmp_path) / "_kernels" / "contexts" / "prime.py"
    assert ["compiling" in python("-c", PRODUCT).stderr for _ in range(2)] == [True, False]
    helper.write_text(helper.read_text().replace("b.sub(u, v)", "b.add(u, v)"))
    broken = python("-c", PRODUCT, check=False)  # a wrong kernel may give no element at all
    assert "compiling" in broken.stderr
    assert broken.stdout.strip() != "X^2 + 2*X + 1"


def test_another_process_is_left_as_it_was_found(python):
    script = """if True:
        import multiprocessing, os, random, warnings, numpy, scipy.special
        def state():
            method = multiprocessing.get_start_method(allow_none=True)
            return method, random.getstate(), str(numpy.random.get_state()), warnings.filters[:]
        warnings.simplefilter("error", UserWarning)
        before, environment = state(), dict(os.environ)
        import reencode_sym.all as rs
        decoder = rs.WelchBerlekamp(code := rs.ReedSolomonCode(rs.GF(16), 15, 9))
        str(rs.simulate(decoder, rs.FixedErrors(4)))
        rs.ListDecoder(code, 3).decode_many(code.random_codewords(4), n_jobs=2)
        assert (state(), os.environ) == (before, environment)
        from reencode_sym._support.parallel import in_order
        with in_order(pow, [(2, 3)] * 99, 2) as results:
            assert next(results) == 8
        assert state() == before
    """
    assert "Warning" not in python("-c", script).stderr
