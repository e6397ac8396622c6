import itertools

import pytest

import reencode_sym.all as rs
from tests import reference
from tests.cases import INTERPOLATORS, LARGE, REENCODINGS, over
from tests.decoders.batches import outcomes
from tests.reference import labels

PAIRS = list(itertools.product(INTERPOLATORS, REENCODINGS))


def splice(rng, code, count):
    """The labels of some codewords, and a word that takes its symbols from each in turn."""
    codewords = [reference.noisy(rng, code, 0)[0] for _ in range(count)]
    turns = rng.sample(range(code.n), code.n)
    word = [codewords[turn % count][i] for i, turn in enumerate(turns)]
    return codewords, code.field.from_labels(word)


@pytest.mark.parametrize(("q", "n", "k"), [(3, 3, 1), (3, 3, 2), (4, 4, 1), (4, 4, 2), (5, 4, 2)])
@pytest.mark.parametrize("reencoding", REENCODINGS)
def test_every_word_of_tiny_codes(q, n, k, reencoding):
    code = rs.ReedSolomonCode(rs.GF(q), n, k)
    words = list(itertools.product(range(q), repeat=n))
    largest = rs.GuruswamiSudan(code, rs.johnson_radius(n, k), reencoding=reencoding)
    for decoder in (largest, rs.Sudan(code, reencoding=reencoding)):
        batch = decoder.decode_many(code.field.from_labels(words))
        expected = [reference.nearby(code, word, decoder.radius) for word in words]
        assert outcomes(batch) == expected
        assert batch.ok.tolist() == list(map(bool, expected))


@pytest.mark.parametrize(
    ("q", "n", "k", "radius"),
    [
        (7, 7, 1, 6),
        (7, 7, 2, 4),
        (8, 8, 3, 3),
        (9, 9, 2, 5),
        (9, 9, 3, 4),
        (16, 15, 3, 9),
        (7, 4, 3, 1),
    ],
)
@pytest.mark.parametrize(("interpolator", "reencoding"), PAIRS)
def test_complete_lists(q, n, k, radius, interpolator, reencoding, rng):
    code = rs.ReedSolomonCode(rs.GF(q), n, k, bytes(1 + i % (q - 1) for i in range(n)))
    decoder = rs.GuruswamiSudan(
        code,
        radius,
        interpolator=interpolator,
        reencoding=reencoding,
        positions=rng.sample(range(code.n), code.k),
    )
    longest = 0
    for count in [1, 2, 2, 2, 2, 3, 4]:
        _, word = splice(rng, code, count)
        expected = reference.nearby(code, labels(word), radius)
        assert labels(decoder.decode_to_code(word)) == expected
        assert [labels(code.encode(f)) for f in decoder.decode_to_message(word)] == expected
        longest = max(longest, len(expected))
    assert longest > 1 or 2 * radius < code.minimum_distance() + 1


@over(LARGE)
@pytest.mark.parametrize("reencoding", REENCODINGS[2:])
def test_large_fields(field, reencoding, rng):
    code = rs.ReedSolomonCode(field, 12, 3)
    codewords, word = splice(rng, code, 2)
    decoder = rs.GuruswamiSudan(code, 6, multiplicity=2, reencoding=reencoding)
    assert labels(decoder.decode_to_code(word)) == sorted(codewords)
    assert labels(decoder.decode_to_code(field.from_labels(codewords[0]))) == codewords[:1]


@pytest.mark.parametrize("reencoding", REENCODINGS)
@pytest.mark.parametrize(
    "given", [{"radius": 4}, {"multiplicity": 2, "list_size": 9}, {"list_size": 3}]
)
def test_erasures(reencoding, given, rng):
    code = rs.ReedSolomonCode(rs.GF(11), 11, 2)
    decoder = rs.GuruswamiSudan(code, reencoding=reencoding, **given)
    for erased in [0, 1, 2, 3, 4] * 3:
        erasures, (_, word) = rng.sample(range(11), erased), splice(rng, code, 2)
        radius = given.get("radius") or rs.gs_radius(11 - erased, 2, 2, 9)
        if "multiplicity" in given or "radius" in given:
            assert decoder.decoding_radius(erased) == radius
        expected = reference.nearby(code, labels(word), decoder.decoding_radius(erased), erasures)
        assert [labels(found.codeword) for found in decoder.decode(word, erasures)] == expected


@pytest.mark.parametrize("reencoding", REENCODINGS)
@pytest.mark.parametrize(("q", "s"), [(8, 2), (8, 4), (9, 3), (9, 4), (7, 7)])
def test_few_errors_give_a_repeated_root(q, s, reencoding, rng):
    code = rs.ReedSolomonCode(rs.GF(q), q - 1, 3)
    decoder = rs.GuruswamiSudan(code, multiplicity=s, list_size=s + 2, reencoding=reencoding)
    for errors in range(decoder.radius + 1):
        sent = labels(code.random_element(errors))
        word = reference.corrupt(rng, sent, q, rng.sample(range(code.n), errors))
        found = decoder.decode_to_code(code.field.from_labels(word))
        assert list(map(labels, found)) == reference.nearby(code, word, decoder.radius)


def test_a_given_radius_is_never_silently_reduced():
    code = rs.ReedSolomonCode(rs.GF(11), 11, 2)
    with pytest.raises(rs.DecodingError, match="with 5 erasures the largest radius is 3, not 4"):
        rs.GuruswamiSudan(code, 4).decode_to_code([0] * 11, range(5))
    assert labels(rs.Sudan(code).decode_to_code([1] * 11, range(9))) == [[1] * 11]
    with pytest.raises(rs.DecodingError, match="at most n - k"):
        rs.Sudan(code).decode_to_code([1] * 11, range(10))


@pytest.mark.parametrize(
    ("reencoding", "constraints"),
    [("none", 7140), ("original", 7140), ("revisited", 2010), ("auto", 2010), ("prefactor", 1792)],
)
def test_what_a_users_interpolator_receives(reencoding, constraints, rng):
    code, seen = rs.ReedSolomonCode(rs.GF(256), 255, 191), []

    def spy(problem):
        seen.append((problem.constraint_count, problem.prefactors is not None))
        return rs.koetter(problem)

    sent, word = reference.noisy(rng, code, 33)
    decoder = rs.GuruswamiSudan(code, 33, interpolator=spy, reencoding=reencoding)
    assert labels(decoder.decode_to_code(bytes(word))) == [sent]
    assert seen == [(constraints, reencoding == "prefactor")]


def ignore_prefactors(problem):
    data = problem.points, problem.multiplicities, problem.degree_bounds
    return rs.koetter(rs.InterpolationProblem(problem.field, *data))


@pytest.mark.parametrize(
    ("interpolator", "message"),
    [
        (lambda problem: None, "None, not a Polynomial"),
        (lambda problem: problem.ring(0), "it is zero"),
        (lambda problem: problem.ring(1), "multiplicity at point 0"),
        (lambda problem: rs.koetter(problem) * problem.ring("X^99"), "has degree"),
        (lambda problem: rs.PolynomialRing(rs.GF(5))(1), "another field"),
        (ignore_prefactors, "not divisible by its prefactor"),
    ],
)
def test_a_non_solution_is_reported(interpolator, message):
    code = rs.ReedSolomonCode(rs.GF(7), 7, 2)
    decoder = rs.GuruswamiSudan(code, 4, interpolator=interpolator, reencoding="prefactor")
    with pytest.raises(rs.InterpolationError, match=f"not a solution: .*{message}"):
        decoder.decode_to_code([0, 0, 3, 1, 1, 5, 2])


@pytest.mark.parametrize("error", [KeyError("mine"), rs.DecodingError("mine")])
@pytest.mark.parametrize("kind", [rs.Sudan, rs.WelchBerlekamp])
def test_a_users_exception_passes_through(error, kind):
    def broken(problem):
        raise error

    decoder = kind(rs.ReedSolomonCode(rs.GF(7), 7, 2), interpolator=broken)
    with pytest.raises(type(error)) as caught:
        decoder.decode_many([[0] * 7])
    assert caught.value is error


def test_erasures_that_pass_the_size_limit_fail_only_their_word():
    decoder = rs.GuruswamiSudan(rs.ReedSolomonCode(rs.GF(256), 255, 223), radius=16)
    assert decoder.decode_many([[0] * 255] * 2, [[], [0, 1]]).ok.tolist() == [True, False]
    with pytest.raises(rs.DecodingError, match=r"with 2 erasures.*max_work"):
        decoder.decode_to_code([0] * 255, [0, 1])


@pytest.mark.parametrize("k", [1, 2, 5])
@pytest.mark.parametrize("reencoding", REENCODINGS)
def test_a_list_size_past_any_use_costs_nothing(k, reencoding, rng):
    code = rs.ReedSolomonCode(rs.GF(5), 5, k)
    decoder, (_, word) = (
        rs.Sudan(code, list_size=10**6, reencoding=reencoding),
        splice(rng, code, 2),
    )
    expected = reference.nearby(code, labels(word), decoder.radius)
    assert labels(decoder.decode_to_code(word)) == expected
    with pytest.raises(ValueError, match="max_work"):
        rs.GuruswamiSudan(code, multiplicity=10**5, list_size=10**6, reencoding=reencoding)


def test_auto_picks_by_cost():
    code = rs.ReedSolomonCode(rs.GF(256), 255, 191)
    assert "interpolator='koetter', reencoding='prefactor'" in repr(rs.GuruswamiSudan(code, 33))
    assert rs.GuruswamiSudan(code, 33, reencoding="none").interpolator == "lee_osullivan"
    low_rate = rs.ReedSolomonCode(rs.GF(256), 255, 20)  # inversion would add constraints here
    assert rs.Sudan(low_rate, interpolator=lambda problem: None).reencoding == "none"


def test_a_problem_past_the_size_limit():
    code = rs.ReedSolomonCode(rs.GF(256), 255, 223)
    expected = (
        "202,496 constraints, about .*e\\+12 .*MB.*largest radius that fits is 16.*max_work=None"
    )
    with pytest.raises(ValueError, match=expected):
        rs.GuruswamiSudan(code, 17)
    small = rs.ReedSolomonCode(rs.GF(7), 7, 2)
    with pytest.raises(ValueError, match="largest radius that fits is 3"):
        rs.GuruswamiSudan(small, 4, max_work=1000)
    assert rs.GuruswamiSudan(small, 4, max_work=None).radius == 4
