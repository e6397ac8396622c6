import csv
import itertools
import traceback
import tracemalloc

import joblib
import pytest
from scipy import stats

import reencode_sym.all as rs
from tests.reference import nearby

CODE = rs.ReedSolomonCode(rs.GF(16), 15, 3)
HARD = [rs.WelchBerlekamp(CODE), rs.GuruswamiSudan(CODE, 8)]


def mixed_run(**options):
    channels = [rs.GaussianChannel(0), rs.GaussianChannel(4)]
    return rs.simulate([*HARD, rs.KoetterVardy(CODE, 45)], channels, max_errors=12, **options)


@pytest.mark.slow
def test_rates_follow_the_binomial_tail():
    channels = [rs.SymmetricChannel(p) for p in (0.3, 0.45)]
    result = rs.simulate(HARD, channels, max_errors=None, max_words=2500, confidence=0.999)
    for decoder in HARD:
        for point in result.curve(type(decoder).__name__):
            tail = stats.binom.sf(decoder.radius, 15, point.channel.probability)
            assert point.low < tail < point.high
            errors = point.failures + point.miscorrections
            interval = stats.binomtest(errors, 2500).proportion_ci(0.999)
            assert (point.low, point.high) == pytest.approx(tuple(interval))


def test_miscorrections_against_brute_force():
    code = rs.ReedSolomonCode(rs.GF(5), 4, 2)
    patterns = [w for w in itertools.product(range(5), repeat=4) if w.count(0) == 2]
    share = sum(bool(nearby(code, word, 1)) for word in patterns) / len(patterns)
    (point,) = rs.simulate(rs.WelchBerlekamp(code), rs.FixedErrors(2), max_errors=3000)
    assert (point.rate, point.max_list_size) == (1, 1)
    assert point.mean_list_size == point.miscorrections / point.words
    assert stats.binomtest(point.miscorrections, point.words, share).pvalue > 0.001


def test_erasures_reach_the_decoders():
    channels = [rs.FixedErrors(3, 6), rs.FixedErrors(0, 13)]
    result = rs.simulate(HARD[0], channels, max_words=30)
    assert [(point.failures, point.miscorrections) for point in result] == [(0, 0), (30, 0)]
    assert [point.channel.parameter for point in result] == [6, 6.5]
    assert (1 - result[0].high) ** 30 == pytest.approx(0.05)


def test_soft_decisions_gain_and_counts_do_not_depend_on_the_workers():
    alone = mixed_run()
    unique, listed, soft = (point.rate for point in alone if point.channel.ebn0_db == 4)
    assert unique > 2 * max(listed, soft)
    assert min(point.failures + point.miscorrections for point in alone) >= 12
    assert alone == mixed_run(n_jobs=2) != mixed_run(seed=1)


def test_a_dask_cluster_takes_the_same_calls():
    from dask.distributed import Client

    claim = {"field": rs.GF(16), "trials": 30}
    with (
        Client(
            n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
        ) as client,
        joblib.parallel_config(backend="dask"),
    ):
        remote = mixed_run(), rs.verify_prop_remove_zeros(**claim)
        assert sum(client.run(lambda dask_worker: dask_worker.state.executed_count).values()) > 2
    assert remote == (mixed_run(), rs.verify_prop_remove_zeros(**claim))


def test_ctrl_c_keeps_the_finished_blocks():
    calls = itertools.count()

    def interrupted(problem):
        if next(calls) == 100:
            raise KeyboardInterrupt
        return rs.koetter(problem)

    channels = [rs.SymmetricChannel(0.3)] * 2
    result = rs.simulate(rs.WelchBerlekamp(CODE, interpolator=interrupted), channels)
    assert result.points == rs.simulate(HARD[0], channels[0], max_words=75).points
    assert "(interrupted)" in str(result)


class Broken(Exception):
    def __init__(self, what, size):  # pickle cannot rebuild this
        super().__init__(f"{what} of {size}")


class Breaking(rs.FixedErrors):
    def disturb(self, code, codewords, rng):
        if self.errors == 2 and len(codewords) == 100:
            raise Broken("a block", 100)
        return super().disturb(code, codewords, rng)


@pytest.mark.parametrize(
    "backend", ["sequential", "threading", "multiprocessing", pytest.param("loky", id="workers")]
)
def test_an_exception_keeps_the_finished_blocks(backend):
    with joblib.parallel_config(backend, n_jobs=2), pytest.raises(Broken) as caught:
        rs.simulate(HARD[0], [Breaking(1), Breaking(2), Breaking(3)], max_words=200)
    kept, trace = caught.value.simulation, "".join(traceback.format_exception(caught.value))
    assert ([point.words for point in kept], kept.interrupted) == ([200, 75], True)
    assert str(caught.value) == "a block of 100"
    assert str(kept) in trace
    assert "in disturb" in trace


def test_a_path_gets_the_counts_however_the_run_ends(tmp_path):
    def run(*channels, path=tmp_path / "r.csv"):
        return rs.simulate(HARD[0], channels, max_words=200, path=path)

    def saved():
        result = rs.Simulation.from_csv(tmp_path / "r.csv")
        return [point.words for point in result], result.interrupted

    run(Breaking(1))
    assert saved() == ([200], False)
    with pytest.raises(Broken):
        run(Breaking(1), Breaking(2))
    assert saved() == ([200, 75], True)
    with pytest.raises(FileNotFoundError, match="folder does not exist"):
        run(Breaking(2), path=tmp_path / "none" / "r.csv")


@pytest.mark.parametrize(("errors", "kind", "words"), [(1, OSError, 200), (2, Broken, 75)])
def test_a_failed_save_keeps_the_counts(errors, kind, words, tmp_path, monkeypatch):
    def fail(*_):
        raise OSError("the disk is full")

    monkeypatch.setattr(rs.Simulation, "to_csv", fail)
    with pytest.raises(kind, match="disk is full") as caught:
        rs.simulate(HARD[0], Breaking(errors), max_words=200, path=tmp_path / "r.csv")
    assert caught.value.simulation[0].words == words


def test_memory_does_not_grow_with_the_words():
    def peak(words):
        tracemalloc.start()
        rs.simulate(HARD[0], rs.FixedErrors(1), max_words=words)
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return size

    peak(1000)
    assert peak(200_000) < peak(2000) + 200_000  # less than a byte for each word


def test_equal_bounds_do_not_hide_each_other():
    result = rs.simulate(dict.fromkeys("abc", HARD[0]), rs.FixedErrors(0), max_words=25)
    shafts = [bar.lines[2][0].get_segments()[0] for bar in result.plot().axes[0].containers]
    assert [shaft[1, 1] for shaft in shafts] == [point.high for point in result]
    assert shafts[0][0, 1] < shafts[1][0, 1] < shafts[2][0, 1]


def test_exports(tmp_path):
    channels = [rs.SymmetricChannel(p) for p in (0.01, 0.3, 0.5)]
    result = rs.simulate({"a, b": HARD[0]}, channels, max_words=200)
    result.to_csv(tmp_path / "rates.csv")
    with (tmp_path / "rates.csv").open(newline="") as file:
        rows = [
            (r["decoder"], float(r["parameter"]), float(r["rate"])) for r in csv.DictReader(file)
        ]
    assert rows == [("a, b", point.channel.probability, point.rate) for point in result]
    line = result.plot(tmp_path / "rates.pdf").axes[0].lines[0]
    assert line.get_xydata().tolist() == [[x, y] for _, x, y in rows[1:]]
    assert (tmp_path / "rates.pdf").read_bytes().startswith(b"%PDF")
    assert result.plot()._repr_png_().startswith(b"\x89PNG")
    assert result.crossing("a, b", (rows[1][2] * rows[2][2]) ** 0.5) == pytest.approx(0.4)
    with pytest.raises(ValueError, match="both sides"):
        result.crossing("a, b", 1e-6)
    assert "below 1.5e-02" in str(result)


@pytest.mark.parametrize(
    ("decoders", "channels", "options", "error", "message"),
    [
        ([], rs.FixedErrors(1), {}, ValueError, "decoders is empty"),
        (HARD, [0.1], {}, TypeError, r"channels\[0\].*SymmetricChannel"),
        ([CODE], rs.FixedErrors(1), {}, TypeError, r"decoders\[0\]"),
        (HARD, rs.FixedErrors(0, 5), {}, ValueError, "GuruswamiSudan cannot.*largest radius"),
        (HARD, rs.FixedErrors(16), {}, ValueError, "more symbols"),
        (HARD, rs.FixedErrors(1), {"max_words": 1e4}, TypeError, "max_words"),
        (HARD, rs.FixedErrors(1), {"confidence": 95}, ValueError, "confidence"),
        (
            [HARD[0], rs.Sudan(rs.ReedSolomonCode(rs.GF(16), 15, 2))],
            *(rs.FixedErrors(1), {}, ValueError, "each code apart"),
        ),
    ],
)
def test_mistakes(decoders, channels, options, error, message):
    with pytest.raises(error, match=message):
        rs.simulate(decoders, channels, **options)
