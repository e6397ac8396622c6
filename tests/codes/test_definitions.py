"""Information sets, self-orthogonality and SageMath's accessors agree with their definitions."""

import itertools

import pytest

from reencode_sym.all import GF, LinearCode, ReedSolomonCode, channels, matrix, vector

pytestmark = pytest.mark.parametrize("q", [3, 4, 9])


def test_information_sets(q):
    F = GF(q)
    c = F.gen()
    code = LinearCode(matrix(F, [[1, c, 1, 0, 1], [1, c, 0, 0, -c]]))
    words = list(code)
    for size in (1, 2, 3):
        for positions in itertools.combinations(range(5), size):
            seen = {tuple(word[i] for i in positions) for word in words}
            assert code.is_information_set(positions) == (size == 2 and len(seen) == q**2)
    G = code.systematic_generator_matrix()
    assert G[:, [0, 2]] == matrix(F, [[1, 0], [0, 1]])
    assert all(row in words for row in G.rows())


def test_self_orthogonality(q):
    F, seen = GF(q), set()
    for c, d in itertools.product(F, repeat=2):
        rows = [[1, 0, 1, c], [0, 1, d, -1]]
        for basis in (rows, rows[:1]):
            pairs = itertools.product(basis, repeat=2)
            expected = not any(sum(F(x) * y for x, y in zip(u, v, strict=True)) for u, v in pairs)
            assert LinearCode(matrix(F, basis)).is_self_orthogonal() == expected
            seen.add(expected)
    assert seen == {False, True}


def test_column_multipliers(q, rng):
    F = GF(q)
    multipliers = tuple(F.from_integer(rng.randrange(1, q)) for _ in F)
    code = ReedSolomonCode(F, list(F), 2, multipliers)
    assert code.column_multipliers() == multipliers == tuple(code.encode([1, 0]))


def test_a_channel_on_its_space(q):
    space, word = GF(q) ** 5, vector(GF(q), [1, 0, -1, 1, 0])
    channel = channels.StaticErrorRateChannel(space, 2)
    assert channel.input_space() == space
    assert sum(x != y for x, y in zip(channel.transmit_unsafe(word, 1), word, strict=True)) == 2
