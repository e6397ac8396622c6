"""What cannot fit is refused before it is allocated."""

import sys

import pytest

from reencode_sym._support import checks
from reencode_sym.all import GF

REQUESTS = [
    "X**100000 * Y**100000",
    "(X + 1) ** 10**7",
    "(X + Y + 1) ** 10**5",
    "X ** 10**30",
    "(X**5000 + Y)(X**5000 + Y, Y**5000)",
    "(U + V + W + 1) ** 1000",
    "ring({(10**9, 0): 1})",
    "ring.random_element(10**6)",
    "(1 + X).inverse_series_trunc(10**10)",
    "X.reverse(10**10)",
    "rs.matrix(ring, [[X**100000] * 100] * 100).popov_form()",
    "rs.matrix(ring, [[X]]).minimal_approximant_basis(10**10)",
    "rs.linear(rs.InterpolationProblem(F, [(0, 0)], 1000, [10**6]))",
    "rs.koetter(rs.InterpolationProblem(F, [(i, 0) for i in range(99)], 10**4, [10**9] * 99))",
    "rs.lee_osullivan(rs.InterpolationProblem(F, [(i, 0) for i in range(99)], 10**4, "
    "[10**9] * 99))",
    "rs.InterpolationProblem(F, [(0, 0)], 1000, [10**6]).matrix()",
    "rs.InterpolationProblem(F, [(0, 0)], 1, [10**9]).basis()",
    "rs.InterpolationProblem(F, [(0, 0)], 1, [10**12]).random_solution()",
    "long.generator_matrix()",
    "long.parity_check_matrix()",
    "long.random_codewords(10**6)",
]


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory needs Linux")
def test_each_is_refused_under_a_cap_on_memory(python):
    script = f"""if True:
        import resource, reencode_sym.all as rs
        F = rs.GF("babybear")
        ring, long = rs.PolynomialRing(F), rs.ReedSolomonCode(F, 200_000, 100_000)
        (X, Y), (U, V, W) = ring.gens(), rs.PolynomialRing(F, "U V W").gens()
        used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (used + 2**30, used + 2**30))
        for request in {REQUESTS!r}:
            try:
                eval(request)
            except ValueError as error:
                print("needs" in str(error) and "the limit is" in str(error))
    """
    assert python("-c", script).stdout.split() == ["True"] * len(REQUESTS)


@pytest.mark.parametrize("count", [2**100 - 1, 2**100, 2**100 + 1, 5 * 2**98, 7 * 2**97])
def test_a_refusal_names_the_nearest_power_of_two(count):
    with pytest.raises(ValueError, match=r"needs about 2\^100 coefficients"):
        checks.room("this", count)


@pytest.mark.parametrize(("q", "n"), [(2, 25), (2, 200), (7, 1000)])
def test_a_refusal_to_list_a_space_names_its_size(q, n):
    with pytest.raises(ValueError, match=rf"needs {q}\^{n} vectors"):
        next(iter(GF(q) ** n))
