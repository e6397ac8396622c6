import heapq
import math
import pickle

import galois
import numpy as np
import pytest

import reencode_sym.all as rs
from tests.cases import INTERPOLATORS
from tests.decoders.batches import outcomes
from tests.reference import codebook, distinct, labels

CODES = [(4, 4, 2), (5, 4, 1), (5, 5, 5), (7, 7, 3), (8, 7, 3), (9, 8, 2)]


def draw_code(rng, q, n, k):
    multipliers = bytes(rng.randrange(1, q) for _ in range(n))
    return rs.ReedSolomonCode(rs.GF(q), bytes(distinct(rng, q, n)), k, multipliers)


def draw_matrix(rng, code):
    """Several codewords stand out, so that points share their x and lists are long."""
    matrix = np.array([[rng.random() ** 6 / 4 for _ in range(code.n)] for _ in code.field])
    for _ in range(rng.randint(1, 3)):
        for i, symbol in enumerate(rng.choice(codebook(code))):
            matrix[symbol, i] += rng.choice([0, 1, 1, 1, 3])
    return matrix / matrix.sum(axis=0)


@pytest.mark.parametrize(("q", "n", "k"), CODES)
def test_every_codeword_past_the_bound_is_listed(q, n, k, rng):
    promised = shared = 0
    for _ in range(12):
        code, budget = draw_code(rng, q, n, k), rng.choice([1, n, 4 * n, 12 * n])
        matrix, book = draw_matrix(rng, code), codebook(code)
        orders = rs.KoetterVardy(code, budget).multiplicities(matrix)
        cost = (orders * (orders + 1) // 2).sum()
        bound = 0
        while k > 1 and sum(bound + 1 - j for j in range(0, bound + 1, k - 1)) <= cost:
            bound += 1
        assert rs.KoetterVardy(code, budget).problem(matrix).degree_bounds[0] == bound
        expected = book[orders[book, range(n)].sum(axis=1) > bound].tolist()
        promised, shared = promised + len(expected), shared + ((orders > 0).sum(axis=0) > 1).any()
        answers = [
            rs.KoetterVardy(code, budget, interpolator=i, reencoding=r).decode_to_code(matrix)
            for i in INTERPOLATORS
            for r in ("none", "original", "prefactor")
        ]
        found = labels(answers[0])
        assert all(labels(answer) == found for answer in answers)
        assert all(codeword in found for codeword in expected)
        assert all(found.count(codeword) == 1 and bytes(codeword) in code for codeword in found)
        likelihoods = [math.prod(matrix[codeword, range(n)]) for codeword in found]
        assert likelihoods == sorted(likelihoods, reverse=True)
        messages = rs.KoetterVardy(code, budget).decode_to_message(matrix)
        assert [labels(code.encode(message)) for message in messages] == found
    assert min(promised, shared) > 0


@pytest.mark.parametrize("budget", [1, 2, 7, 50, 1000])
def test_multiplicities_are_greedy(budget, rng):
    code = draw_code(rng, 8, 7, 3)
    for matrix in [np.ones((8, 7)), np.eye(8, 7), *(draw_matrix(rng, code) for _ in range(20))]:
        scaled, expected, left = matrix / matrix.sum(axis=0), np.zeros((8, 7), int), budget
        heap = sorted((-p, entry) for entry, p in np.ndenumerate(scaled))
        while (left := left - expected[heap[0][1]] - 1) >= 0:
            entry = heap[0][1]
            expected[entry] += 1
            heapq.heapreplace(heap, (-scaled[entry] / (expected[entry] + 1), entry))
        assert rs.KoetterVardy(code, budget).multiplicities(matrix).tolist() == expected.tolist()


def test_the_most_reliable_positions_are_re_encoded():
    code, seen = rs.ReedSolomonCode(rs.GF(8), 7, 2), []
    matrix = np.full((8, 7), 0.01)
    matrix[0] = [0.2, 0.2, 9, 0.2, 0.2, 9, 0.2]

    def spy(problem):
        seen.append(problem)
        return rs.linear(problem)

    for reencoding in ("prefactor", "auto"):
        decoder = rs.KoetterVardy(code, 40, interpolator=spy, reencoding=reencoding)
        assert decoder.decode_to_message(matrix) == [0]
    assert [x for x, _ in labels(seen[0].points)] == labels(code.support[[0, 1, 3, 4, 6]])
    assert seen[1].prefactors is None


def test_batches_pickling_and_unchanged_input(rng):
    code = draw_code(rng, 7, 7, 3)
    decoder, matrices = rs.KoetterVardy(code), np.array([draw_matrix(rng, code) for _ in range(3)])
    matrices.flags.writeable = False
    batch = pickle.loads(pickle.dumps(decoder)).decode_many(matrices * 1e300, n_jobs=2)
    assert outcomes(batch) == [labels(decoder.decode_to_code(matrix)) for matrix in matrices]


def test_ties_are_broken_by_labels():
    code = rs.ReedSolomonCode(rs.GF(3), [0, 2, 1], 2, [1, 2, 1])
    found = labels(rs.KoetterVardy(code).decode_to_code([[1, 1, 1], [2, 1, 0], [0, 1, 2]]))
    assert found.index([0, 2, 2]) < found.index([1, 1, 0])


def test_the_limit_holds_where_k_is_n():
    with pytest.raises(ValueError, match="max_work"):
        rs.KoetterVardy(rs.ReedSolomonCode(rs.GF(16), 15, 15), 10**6)


def changed(value):
    matrix = np.ones((8, 7))
    matrix[2, 3] = value
    return matrix


@pytest.mark.parametrize(
    ("matrix", "error", "message"),
    [
        (np.ones((7, 8)), ValueError, r"shape \(7, 8\).*transpose"),
        ([], ValueError, "shape"),
        ([[1], [1, 2]], ValueError, "different lengths"),
        (changed(-0.5), ValueError, r"\[2, 3\] is -0.5"),
        (changed(np.nan), ValueError, r"\[2, 3\] is nan"),
        (changed(np.inf), ValueError, r"\[2, 3\] is inf"),
        (np.eye(8, 7, -2), ValueError, "column 6 .* all 0"),
        (np.ones((8, 7), complex), TypeError, "floats"),
        (galois.GF(8).Ones((8, 7)), TypeError, "floats"),
        (rs.ones_matrix(rs.GF(8), 8, 7), TypeError, "floats"),
    ],
)
def test_bad_matrices(matrix, error, message):
    with pytest.raises(error, match=message):
        rs.KoetterVardy(rs.ReedSolomonCode(rs.GF(8), 7, 3)).decode_to_code(matrix)


@pytest.mark.parametrize(
    ("order", "options", "message"),
    [
        (8, {"reencoding": "revisited"}, "share the x.*'prefactor'"),
        (8, {"budget": 0}, "budget must be"),
        (8, {"budget": 10**7}, "max_work=None"),
        ("goldilocks", {}, "too large"),
    ],
)
def test_combinations_that_cannot_apply(order, options, message):
    with pytest.raises(ValueError, match=message):
        rs.KoetterVardy(rs.ReedSolomonCode(rs.GF(order), 7, 3), **options)


def test_it_has_the_members_of_the_other_decoders():
    code = rs.ReedSolomonCode(rs.GF(16), 15, 7)
    sent = code.encode(code.field.from_labels([1, 2, 3]))
    received = rs.GaussianChannel(2.0).transmit(code, sent, seed=0)
    reduced, plain = rs.KoetterVardy(code), rs.KoetterVardy(code, reencoding="none")
    found = reduced.decode(received.reliabilities)[0]
    assert list(found.error_positions) == (sent - received.word).support()
    assert (reduced.interpolator, reduced.reencoding) == ("koetter", "prefactor")
    counts = [d.count_multiplications([received.reliabilities]) for d in (reduced, plain)]
    assert 0 < counts[0] < counts[1]


@pytest.mark.parametrize(("q", "n", "d"), [(2, 15, 5), (2, 7, 7), (3, 8, 4), (4, 15, 9)])
def test_an_alternant_code_lists_every_codeword_past_the_bound(q, n, d, rng):
    code, promised = rs.BCHCode(rs.GF(q), n, d), 0
    book, decoder = np.array(sorted(map(labels, code))), rs.KoetterVardy(code, 20 * n)
    for _ in range(15):
        matrix = np.array([[rng.random() ** 3 for _ in range(n)] for _ in range(q)])
        matrix[rng.choice(book), range(n)] += [rng.choice([0, 1, 3, 3]) for _ in range(n)]
        scores = decoder.multiplicities(matrix)[book, range(n)].sum(axis=1)
        expected = book[scores > decoder.problem(matrix).degree_bounds[0]].tolist()
        found = labels(decoder.decode_to_code(matrix))
        assert all(codeword in found for codeword in expected)
        assert all(bytes(codeword) in code for codeword in found)
        assert [labels(code.encode(m)) for m in decoder.explain(matrix)["messages"]] == found
        promised += len(expected)
    assert promised > 5


def test_soft_decisions_beat_hard_ones_on_a_binary_code():
    code = rs.BCHCode(rs.GF(2), 15, 7)
    decoders = [rs.WelchBerlekamp(code), rs.KoetterVardy(code, 400)]
    hard, soft = rs.simulate(decoders, [rs.GaussianChannel(2.0)], max_words=200)
    assert soft.rate < hard.rate
