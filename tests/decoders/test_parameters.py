import itertools

import pytest

import reencode_sym.all as rs


def solvable(n, k, radius, s, size):
    unknowns = sum(max(s * (n - radius) - j * (k - 1), 0) for j in range(size + 1))
    return unknowns > n * s * (s + 1) // 2


@pytest.mark.parametrize(
    ("n", "k", "radius", "pair"),
    [
        (250, 70, 97, (1, 2)),
        (250, 70, 105, (2, 4)),
        (250, 70, 109, (3, 5)),
        (250, 70, 111, (4, 7)),
        (250, 70, 118, (47, 89)),
        (255, 128, 68, (3, 4)),
        (255, 223, 16, (1, 1)),
        (255, 223, 17, (112, 120)),
    ],
)
def test_known_parameters(n, k, radius, pair):
    assert rs.gs_parameters(n, k, radius) == pair
    assert rs.gs_radius(n, k, *pair) >= radius


@pytest.mark.parametrize("n", range(1, 16))
def test_against_a_plain_search(n):
    for k in range(1, n + 1):
        largest = max(t for t in range(n) if (n - t) ** 2 > n * (k - 1))
        assert rs.johnson_radius(n, k) == largest
        for radius in range(largest + 1):
            pairs = ((s, size) for size in itertools.count(1) for s in range(1, size + 1))
            assert rs.gs_parameters(n, k, radius) == next(
                p for p in pairs if solvable(n, k, radius, *p)
            )
        for pair in itertools.product(range(1, 4), range(1, 7)):
            if radii := [t for t in range(n) if solvable(n, k, t, *pair)]:
                assert rs.gs_radius(n, k, *pair) == radii[-1]
            else:
                with pytest.raises(ValueError, match="reaches no radius"):
                    rs.gs_radius(n, k, *pair)


def test_lengths_beyond_floating_point():
    n, k = 10**30, 10**29
    s, size = rs.gs_parameters(n, k, 6 * 10**29)
    assert solvable(n, k, 6 * 10**29, s, size)
    assert (
        (n - rs.johnson_radius(n, k) - 1) ** 2 <= n * (k - 1) < (n - rs.johnson_radius(n, k)) ** 2
    )


def test_the_table_ends_at_the_johnson_radius():
    table = rs.parameter_table(250, 70)
    ends = [(row["radius"], row["s"], row["l"]) for row in (table.rows[0], table.rows[-1])]
    assert ends == [(90, 1, 1), (118, 47, 89)]
    assert "<td" in table._repr_html_()
