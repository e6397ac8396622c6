"""The decoders of Gabidulin codes, against brute force."""

import itertools

import pytest

import reencode_sym.all as rs
from reencode_sym.all import GF, RankErrors, codes, vector
from tests.codes.test_gabidulin import gabidulin, rank

OPTIONS = [
    {"interpolator": interpolator, "reencoding": reencoding}
    for interpolator, reencoding in itertools.product(["koetter", "linear"], ["none", "revisited"])
]


def noisy(code, r, rng):
    c = code.random_element(rng.randrange(2**32))
    return c, RankErrors(r).transmit(code, c, rng.randrange(2**32)).word


def decoders(code, rng):
    moved = rs.WelchBerlekamp(code, positions=rng.sample(range(code.n), code.k))
    return [moved, code.decoder("Gao"), *(rs.WelchBerlekamp(code, **each) for each in OPTIONS)]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("order", "e", "n", "k"),
    [
        (16, 1, 4, 1),
        (16, 3, 4, 2),
        (32, 2, 5, 1),
        (27, 1, 3, 1),
        (81, 1, 4, 1),
        (64, 2, 3, 1),
        (9, 1, 2, 1),
        (8, 1, 3, 3),
        (8, 1, 3, 0),
        (5, 0, 1, 1),
    ],
)
def test_each_decoder_returns_just_the_codewords_within_its_radius(order, e, n, k, rng):
    code, t = gabidulin(order, e, n, k, rng), (n - k) // 2
    words = [noisy(code, r, rng)[1] for r in range(n + 1) for _ in range(3)]
    distances = [{tuple(c): rank(y - c, code.sub_field()) for c in code} for y in words]

    def within(radius):
        return [sorted(c for c, d in each.items() if d <= radius) for each in distances]

    for decoder in decoders(code, rng):
        found = decoder.decode_many(words).codewords
        assert [[] if c is None else [tuple(c)] for c in found] == within(t)
        explained = (decoder.explain(y)["messages"] for y in words)
        assert [[tuple(code.encode(f)) for f in each] for each in explained] == within(t)
    for radius, method in [*((r, "auto") for r in range(n + 1)), (0, "Welch-Berlekamp")]:
        lists = rs.ListDecoder(code, radius, method=method).decode_many(words).codewords
        assert [list(map(tuple, each)) for each in lists] == within(radius)
    for y, each in zip(words, distances, strict=True):
        assert each[tuple(code.decoder("NearestNeighbor").decode_to_code(y))] == min(each.values())


@pytest.mark.parametrize(
    ("order", "e", "n", "k"),
    [(256, 3, 8, 3), (2**16, 2, 8, 4), (3**10, 2, 5, 1), (2**70, 67, 12, 5), (3**13, 1, 7, 3)],
)
def test_every_rank_up_to_the_radius_is_corrected(order, e, n, k, rng):
    code = gabidulin(order, e, n, k, rng)
    for decoder, r in itertools.product(decoders(code, rng), range((n - k) // 2 + 1)):
        c, y = noisy(code, r, rng)
        assert code.encode(decoder.decode_to_message(y)) == c == code.decode_to_code(y)


def test_the_interpolators_agree_on_the_least_solution(rng):
    code = gabidulin(81, 1, 4, 1, rng)
    for r, reencoding in itertools.product(range(5), ["none", "revisited"]):
        y = noisy(code, r, rng)[1]
        first, second = (
            rs.WelchBerlekamp(code, interpolator=name, reencoding=reencoding).explain(y)["Q"]
            for name in ("koetter", "linear")
        )
        assert first == second


def test_each_step_of_koetter_meets_one_more_point(rng):
    code = gabidulin(81, 1, 4, 1, rng)
    y = noisy(code, 1, rng)[1]
    steps = rs.WelchBerlekamp(code).explain(y, steps=True)
    for i in 1, 2, 3:
        basis = steps[f"constraint {i}"]
        assert {S_0(g) + S_1(r) for S_0, S_1 in basis for g, r in steps["P_S"][:i]} == {0}


@pytest.mark.slow
def test_reencoding_saves_conditions_and_multiplications(rng):
    code = gabidulin(256, 1, 8, 6, rng)
    words = [noisy(code, 1, rng)[1] for _ in range(3)]
    plain, usual = rs.WelchBerlekamp(code, reencoding="none"), rs.WelchBerlekamp(code)
    assert (plain.constraint_count, usual.constraint_count) == (8, 2)
    assert plain.count_multiplications(words) > 1.5 * usual.count_multiplications(words) > 0


def test_a_simulation_fails_just_past_the_radius(tmp_path):
    code, path = codes.GabidulinCode(GF(256), 4, 2, GF(4)), tmp_path / "rank.csv"
    noise = [RankErrors(r) for r in (1, 2)]
    result = rs.simulate(rs.WelchBerlekamp(code), noise, max_words=50, path=path)
    assert [point.rate for point in result] == [0, 1]
    assert [point.channel for point in rs.Simulation.from_csv(path)] == noise


def test_what_does_not_apply_is_refused():
    code = codes.GabidulinCode(GF(256), 8, 4)
    decoder, erased = rs.WelchBerlekamp(code), [None] + [0] * 7
    attempts = [
        ("no erasures", lambda: decoder.decode_to_code(erased)),
        ("no erasures", lambda: decoder.decode_many([erased])),
        ("no erasures", lambda: decoder.decoding_radius(1)),
        ("no erasures", lambda: rs.ListDecoder(code, 2).decode_to_code(erased)),
        ("no erasures", lambda: rs.simulate(decoder, rs.FixedErrors(0, 1))),
        ("largest radius that fits is 2", lambda: rs.ListDecoder(code, 3)),
        ("use 'koetter' or 'linear'", lambda: rs.WelchBerlekamp(code, interpolator="alekhnovich")),
        ("use 'koetter' or 'linear'", lambda: rs.WelchBerlekamp(code, interpolator=print)),
        ("use 'revisited' or 'none'", lambda: rs.WelchBerlekamp(code, reencoding="original")),
        ("give k = 4", lambda: rs.WelchBerlekamp(code, positions=[0])),
        ("max_work", lambda: rs.WelchBerlekamp(code, max_work=10)),
    ]
    for message, attempt in attempts:
        with pytest.raises((TypeError, ValueError), match=message):
            attempt()
    far = vector(code.field, code.ring("x^4").multi_point_evaluation(code.evaluation_points()))
    with pytest.raises(rs.DecodingError, match="within rank distance 2"):
        code.decode_to_code(far)
