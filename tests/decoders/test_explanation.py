import pytest

import reencode_sym.all as rs
from tests import reference
from tests.cases import REENCODINGS


@pytest.mark.parametrize("reencoding", REENCODINGS)
@pytest.mark.parametrize("radius", [3, 5])
def test_the_objects_are_those_of_the_decoding(reencoding, radius, rng):
    code = rs.ReedSolomonCode(rs.GF(9), 9, 2, bytes([*range(1, 9), 2]))
    decoder = rs.GuruswamiSudan(code, radius, reencoding=reencoding)
    F, (X, _) = reference.arithmetic(code.field), code.ring.gens()
    for errors in range(7):
        word = bytes(reference.noisy(rng, code, errors)[1])
        steps = decoder.explain(word)
        assert steps["messages"] == decoder.decode_to_message(word)
        for point in reference.labels(steps["P"]):
            assert F.vanishes(reference.terms(steps["Q"]), *point, decoder.multiplicity)
        assert all(steps["Q"](X, f) == 0 for f in steps["roots"])
        first = next(name for name in "WSRQ" if name in steps)
        assert steps["problem"].is_solution(steps[first])
        assert ("W" in steps) == (reencoding == "revisited" and radius == 5)


def test_dropped_candidates_and_failures_are_shown():
    code = rs.ReedSolomonCode(rs.GF(7), 7, 1)
    steps = rs.GuruswamiSudan(code, 3, list_size=3).explain([1, 1, 1, 1, 2, 2, 2])
    assert "1: distance 3, kept" in str(steps)
    assert "2: distance 4, dropped" in str(steps)
    failure = rs.WelchBerlekamp(code).explain([None, 1, 2, 3, 4, 5, 6])
    assert "No codeword lies within distance 2" in str(failure)
    with pytest.raises(KeyError, match="the steps are"):
        failure["nothing"]


@pytest.mark.parametrize("kind", [rs.WelchBerlekamp, rs.Sudan, rs.KoetterVardy])
def test_it_shows_the_one_run_that_it_made(kind):
    code, answers = rs.ReedSolomonCode(rs.GF(7), 7, 2), []

    def fickle(problem):
        answers.append(rs.koetter(problem) * (len(answers) + 2))
        return answers[-1]

    received = rs.FixedErrors(2).transmit(code, code.encode([1, 2]), seed=0)
    given = received.reliabilities if kind is rs.KoetterVardy else received.word
    steps = kind(code, interpolator=fickle, reencoding="prefactor").explain(given)
    assert [steps["S"]] == answers
    assert steps["messages"][0] == code.ring([1, 2])
