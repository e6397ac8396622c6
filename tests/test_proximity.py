"""Lines and worst cases, against brute force from the definitions."""

import itertools
import pickle

import numpy as np
import pytest

import reencode_sym.all as rs
from reencode_sym.proximity.cosets import Cosets
from tests import reference
from tests.reference import labels

CODES = [
    rs.ReedSolomonCode(rs.GF(5), 5, 2, [1, 2, 3, 4, 1]),
    rs.ReedSolomonCode(rs.GF(4), 4, 1),
    rs.ReedSolomonCode.on_subgroup(rs.GF(9), 4, 2, shift=rs.GF(9).gen()),
    rs.BCHCode(rs.GF(2), 7, 3),
    rs.LinearCode(rs.matrix(rs.GF(3), [[1, 0, 1, 1, 0], [0, 1, 1, 0, 0]])),
    rs.ReedSolomonCode(rs.GF(3), 3, 2),
    rs.ReedSolomonCode(rs.GF(3), 3, 3),
]
codes = pytest.mark.parametrize("code", CODES, ids=str)


def by_definition(code, u0, u1, radius):
    """Return the close g, the unexplained g, and whether the pair is jointly close."""
    F, book = reference.arithmetic(code.field), np.array(labels(list(code)))
    sets = np.array(
        [s for s in itertools.product([0, 1], repeat=code.n) if sum(s) >= code.n - radius]
    )

    def fits(word):
        return ((book != word) @ sets.T == 0).any(axis=0)

    explains = fits(u0) & fits(u1)
    words = {
        g: fits([F.add(a, F.mul(g, b)) for a, b in zip(u0, u1, strict=True)]) for g in range(F.q)
    }
    close = [g for g, fit in words.items() if fit.any()]
    return close, [g for g, fit in words.items() if (fit & ~explains).any()], explains.any()


def summary(line):
    field = line.code.field
    close = list(range(field.order())) if line.close is field else labels(line.close)
    return close, labels(line.unexplained), line.jointly_close


@pytest.mark.slow
@codes
@pytest.mark.parametrize("method", ["sets", "lists"])
def test_a_line_is_what_the_definitions_say(code, method, rng):
    for radius, weight in itertools.product(range(code.n + 1), (1, 2, code.n)):
        places, q = rng.sample(range(code.n), weight), code.field.order()
        u0, u1 = (
            reference.corrupt(rng, labels(code.random_element(rng.randrange(99))), q, places[i:])
            for i in (0, 1)
        )
        line = rs.Line(code, bytes(u0), bytes(u1), radius, method=method)
        close, unexplained, _ = expected = by_definition(code, u0, u1, radius)
        assert summary(line) == expected == summary(pickle.loads(pickle.dumps(line)))
        witnesses = line.witnesses(g := code.field.from_integer(rng.randrange(q)))
        assert (labels(g) in close, labels(g) in unexplained) == (
            bool(witnesses),
            not all(w.explained for w in witnesses),
        )
        for codeword, agreement, _ in witnesses:
            assert agreement == tuple(np.flatnonzero(codeword.labels() == line.word(g).labels()))


@pytest.mark.parametrize(
    ("n", "p", "count"),
    [(12, 13, 1), (24, 73, 1), (30, 31, 16), (36, 37, 37), (42, 43, 22), (60, 61, 61)],
)
def test_the_published_counts(n, p, count):
    """They are from the repository iotexproject/rs-proximity-gaps."""
    code = rs.ReedSolomonCode.on_subgroup(rs.GF(p), n, 2)
    line = rs.Line(code, *([x**e for x in code.support] for e in (6, 4)), n - 6)
    assert len(line.close) == count


@pytest.mark.parametrize("order", ["babybear", "goldilocks"])
def test_a_line_over_a_large_field(order):
    F = rs.GF(order)
    code = rs.ReedSolomonCode.on_subgroup(F, 16, 5)
    line = rs.Line(code, *([x**e for x in code.support] for e in (8, 6)), 8)
    sums = {-sum(some) for some in itertools.combinations({x**2 for x in code.support}, 4)}
    assert (line.method, set(line.unexplained)) == ("sets", sums)
    other = rs.LinearCode(rs.matrix(F, [[1, 1, 1, 1, 0, 0], [0, 0, 1, 1, 1, 1]]))
    line = rs.Line(other, [7, 0, 0, 0, 1, 0], [1, 0, 0, 0, 0, 0], 1)
    assert [w.agreement for g in line.unexplained for w in line.witnesses(g)] == [(0, 1, 2, 3, 5)]


@codes
def test_the_largest_list_is_the_largest(code):
    book = np.array(labels(list(code)))
    words = np.array(list(itertools.product(range(code.field.order()), repeat=code.n)))
    distances = (words[:, None] != book).sum(axis=2)
    for radius in range(code.n + 1):
        found = rs.largest_list(code, radius)
        assert (len(found), found.exact) == ((distances <= radius).sum(axis=1).max(), True)
        assert all(
            c in code and (c - found.word).hamming_weight() <= radius for c in found.codewords
        )


@pytest.mark.slow
@pytest.mark.parametrize("code", CODES[1:], ids=str)
def test_the_worst_line_is_the_worst(code):
    """Every pair of cosets is tried, as far as scaling the direction leaves it distinct."""
    others = sorted(set(range(code.n)) - set(code.information_set()))
    words = np.zeros((code.field.order() ** len(others), code.n), int)
    words[:, others] = list(itertools.product(range(code.field.order()), repeat=len(others)))
    directions = [bytes(u) for u in words.tolist() if next(filter(None, u), 1) == 1]
    for radius in range(min(code.n - code.k + 2, 4)):
        pairs = itertools.product(map(bytes, words.tolist()), directions)
        most = max(len(rs.Line(code, *pair, radius).unexplained) for pair in pairs)
        line = rs.worst_line(code, radius)
        assert line.exact
        assert len(by_definition(code, labels(line.u0), labels(line.u1), radius)[1]) == most


@pytest.mark.slow
def test_symmetries_cut_the_search_and_threads_change_nothing(monkeypatch):
    code = rs.ReedSolomonCode.on_subgroup(rs.GF(13), 6, 2)
    cosets = Cosets(code)
    kept = sum(len(cosets.representatives(block)) for block in cosets.blocks(1, 500))
    assert cosets.count(1) / 6 <= kept < cosets.count(1) / 5
    monkeypatch.setattr("reencode_sym.proximity.worst._BLOCK_WORK", 10**5)
    found = [rs.worst_line(code, 2, n_jobs=jobs) for jobs in (1, 2)]
    assert repr(found[0]) == repr(found[1])
    monkeypatch.setattr(Cosets, "symmetries", cosets.symmetries[:0])
    assert len(rs.worst_line(code, 2).unexplained) == len(found[0].unexplained)


@pytest.mark.parametrize("search", [rs.largest_list, rs.worst_line])
def test_a_large_search_is_refused_or_sampled(search):
    code = rs.ReedSolomonCode.on_subgroup(rs.GF(241), 16, 7 if search is rs.largest_list else 5)
    with pytest.raises(ValueError, match="give samples="):
        search(code, 8)
    found = search(code, 8, samples=3)
    assert (found.exact, "at least" in repr(found)) == (False, True)
    assert len(getattr(found, "unexplained", found)) >= (70 if search is rs.largest_list else 41)


def test_samples_are_close_to_several_codewords():
    code = rs.LinearCode(rs.ReedSolomonCode(rs.GF(251), 12, 4).generator_matrix())
    assert len(rs.largest_list(code, 6, samples=5)) >= 3
    assert len(rs.worst_line(code, 6, samples=5).unexplained) >= 7


def test_a_line_typesets_and_plots(tmp_path):
    for u1 in ([0, 0, 1, 2], [1, 1, 1, 1]):
        line = rs.Line(CODES[1], [0, 0, 0, 1], bytes(u1), 1)
        assert f"{len(line.unexplained)} are unexplained" in line.latex()
        assert len(line.plot(tmp_path / "line.svg").axes[0].get_yticks()) >= 1


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: rs.Line(CODES[0], [0] * 5, [0] * 4, 1), "u1 has length 4"),
        (lambda: rs.Line(CODES[0], [0] * 5, [0] * 5, 6), "radius must be between 0 and 5"),
        (
            lambda: rs.Line(rs.ReedSolomonCode(rs.GF(256), 255, 99), *[[0] * 255] * 2, 140),
            "past max",
        ),
        (lambda: rs.largest_list(CODES[0], 1, samples=-1), "samples must be at least 0"),
        (
            lambda: rs.largest_list(rs.ReedSolomonCode(rs.GF(256), 255, 99), 140, samples=1),
            "samples=1",
        ),
        (lambda: rs.ReedSolomonCode.on_subgroup(rs.GF(13), 5, 2), "n=5 does not divide 12"),
        (lambda: rs.ReedSolomonCode.on_subgroup(rs.GF(13), 4, 2, 0), "shift is 0"),
    ],
)
def test_refusals(build, message):
    with pytest.raises(ValueError, match=message):
        build()
