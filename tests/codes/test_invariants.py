"""Invariants against brute force, MacWilliams's identity and published tables."""

import itertools
import math
from collections import Counter

import numpy as np
import pytest

import reencode_sym.all as rs
from reencode_sym.codes.invariants import Budget, distance, weights
from tests import reference

GOLAY = {2: ("X^11 + X^9 + X^7 + X^6 + X^5 + X + 1", 23), 3: ("X^5 + X^4 - X^3 + X^2 - 1", 11)}


def ignore(share):
    """Take a report of progress."""


def golay(q):
    text, n = GOLAY[q]
    return rs.CyclicCode(rs.PolynomialRing(rs.GF(q))(text), n)


def random_code(rng, q, n, k):
    """Some have many zeros, and so repeated or empty columns and a lower rank."""
    density = rng.choice([0.3, 0.7, 1])
    rows = [[rng.randrange(q) * (rng.random() < density) for _ in range(n)] for _ in range(k)]
    return rs.LinearCode(rs.GF(q).from_labels(rows))


def span(code):
    F, words = reference.arithmetic(code.field), {(0,) * code.n}
    for row in reference.labels(code.generator_matrix()):
        multiples = [[F.mul(c, x) for x in row] for c in range(code.field.order())]
        words = {tuple(map(F.add, word, multiple)) for word in words for multiple in multiples}
    return np.array(sorted(words))


def by_brouwer_zimmermann(code):
    return distance._Search(code.raw).run(lambda: 1, math.inf, Budget("", code, None, None))


def nonzero(counts):
    return {w: count for w, count in enumerate(counts) if count}


@pytest.mark.parametrize("order", [2, 3, 4, 5, 8, 9])
def test_weights_and_distance_by_every_method(order, rng):
    for _ in range(40):
        n = rng.choice([*range(1, 15), 70])
        code = random_code(rng, order, n, rng.randint(1, min(n, int(math.log(800, order)))))
        expected = Counter(np.count_nonzero(span(code), axis=1).tolist())
        least = min(set(expected) - {0}, default=n + 1)
        assert nonzero(code.weight_distribution()) == expected
        assert code.minimum_distance() == least
        assert not 0 < code.k < n or by_brouwer_zimmermann(code) == least
        for count in (weights._by_words, weights._by_ranks)[: 1 + (n < 70)]:
            assert nonzero(count(code.domain, code.raw.basis(), ignore)) == expected


@pytest.mark.parametrize(("order", "n", "k"), [(2, 40, 20), (2, 45, 18), (3, 24, 11), (4, 21, 9)])
def test_deep_searches_agree_with_the_weights(order, n, k, rng):
    for _ in range(6):
        code = random_code(rng, order, n, k)
        for each in (code, code.extended_code(), code.dual_code()):
            assert by_brouwer_zimmermann(each) == sorted(nonzero(each.weight_distribution()))[1]


@pytest.mark.parametrize(("order", "n"), [(2, 21), (2, 14), (2, 31), (3, 13), (3, 12), (4, 15)])
def test_the_distance_of_cyclic_codes(order, n, rng):
    X = rs.PolynomialRing(rs.GF(order)).gens()[0]
    factors = [f for f, e in (X**n - 1).factor() for _ in range(e)]
    for _ in range(12):
        g = math.prod(rng.sample(factors, rng.randrange(1, len(factors))))
        code = rs.CyclicCode(g, n)
        least = sorted(nonzero(code.weight_distribution()))[1]
        assert by_brouwer_zimmermann(code) == least == code.minimum_distance()
        assert code._distance_bound() <= least


@pytest.mark.parametrize("order", [2, 3, 4, 7])
def test_the_identity_of_macwilliams(order, rng):
    for _ in range(10):
        code = random_code(rng, order, 8, rng.randint(1, 7))
        W, dual = (each.weight_enumerator() for each in (code, code.dual_code()))
        x, y = W.ring.gens()
        assert W(y - x, y + (order - 1) * x) == dual * code.cardinality()
        counted = weights._by_words(code.domain, code.raw.basis(), ignore)
        assert code.weight_distribution() == counted


def test_the_tables_of_the_golay_codes():
    binary, ternary = golay(2), golay(3)
    half = {0: 1, 7: 253, 8: 506, 11: 1288}
    assert nonzero(binary.weight_distribution()) == half | {23 - w: c for w, c in half.items()}
    assert nonzero(ternary.weight_distribution()) == {0: 1, 5: 132, 6: 132, 8: 330, 9: 110, 11: 24}
    extended = [binary.extended_code(), ternary.extended_code()]
    assert [nonzero(code.weight_distribution()) for code in extended] == [
        {0: 1, 8: 759, 12: 2576, 16: 759, 24: 1},
        {0: 1, 6: 264, 9: 440, 12: 24},
    ]
    assert [code.is_self_dual() for code in (binary, *extended)] == [False, True, True]
    codes = [binary, ternary, *extended]
    assert [by_brouwer_zimmermann(code) for code in codes] == [7, 5, 8, 6]
    assert [code.covering_radius() for code in codes] == [3, 2, 4, 3]


@pytest.mark.parametrize(("order", "n"), [(2, 9), (3, 6), (4, 5), (5, 4), (8, 4), (9, 3), (11, 3)])
def test_the_covering_radius(order, n, rng):
    space = np.array(list(itertools.product(range(order), repeat=n)))
    for _ in range(12):
        code = random_code(rng, order, n, rng.randint(1, n - 1))
        for each in (code, code.as_reed_solomon() or code):
            far = np.min([(space != word).sum(axis=1) for word in span(each)], axis=0).max()
            assert each.covering_radius() == far


@pytest.mark.parametrize(("q", "n", "k"), [(7, 7, 3), (9, 8, 5), (16, 9, 4), (5, 4, 4), (8, 5, 1)])
def test_the_formula_for_reed_solomon_codes(q, n, k):
    code = rs.ReedSolomonCode(rs.GF(q), n, k)
    assert weights._of_mds(q, n, k) == weights._by_words(code.domain, code.raw.basis(), ignore)


def test_long_codes_and_large_fields():
    assert rs.HammingCode(rs.GF(2), 5).minimum_distance() == 3
    assert rs.HammingCode(rs.GF(2), 12).weight_distribution()[3] == 4095 * 4094 // 6
    assert rs.BCHCode(rs.GF(2), 63, 15).weight_distribution()[15] == 651
    assert rs.BCHCode(rs.GF(2), 127, 29).minimum_distance() == 31
    assert sum(rs.ReedSolomonCode(rs.GF(256), 255, 223).weight_distribution()) == 256**223
    F = rs.GF(2**31 - 1)
    G = rs.ReedSolomonCode(F, 6, 4).generator_matrix()
    code = rs.LinearCode(G.augment(G))
    assert code.weight_distribution()[::2] == weights._of_mds(F.order(), 6, 4)
    assert (code.minimum_distance(), code.covering_radius()) == (6, 8)


def test_hopeless_work_is_refused_with_its_cost():
    code = rs.LinearCode(rs.matrix(rs.GF(2).galois.Random((200, 400), seed=0)))
    with pytest.raises(ValueError, match=r"which is from \d+ to \d+, needs about \d\.\de\+\d\d"):
        code.minimum_distance()
    for question in (code.weight_distribution, code.covering_radius):
        with pytest.raises(ValueError, match=r"Linear\[400, 200\].*e\+6\d operations.*max_work"):
            question()
    with pytest.raises(ValueError, match=r"past max_work=1.0e\+02"):
        golay(2).weight_distribution(max_work=100)


def test_progress_is_shown_on_request(capsys):
    golay(2).weight_distribution(progress=True)
    golay(2).covering_radius(progress=True)
    shown = capsys.readouterr().err
    assert "the weight distribution" in shown
    assert "the covering radius" in shown
