"""The bounds, against their definitions and against codes that exist."""

import itertools
import math
from fractions import Fraction

import pytest

from reencode_sym.all import GF, channels, codes

bounds = codes.bounds
FOR_ANY_CODE = [
    bounds.singleton_upper_bound,
    bounds.hamming_upper_bound,
    bounds.plotkin_upper_bound,
    bounds.elias_upper_bound,
]


def largest_code(n, q, d):
    """Search for the largest code that has the zero word."""

    def grown(words, best):
        for i, word in enumerate(words):
            if len(words) - i > best:
                far = [w for w in words[i + 1 :] if sum(map(int.__ne__, w, word)) >= d]
                best = max(best, 1 + grown(far, max(best - 1, 0)))
        return best

    return 1 + grown([w for w in itertools.product(range(q), repeat=n) if n - w.count(0) >= d], 0)


@pytest.mark.parametrize(("n", "q"), [(1, 2), (4, 2), (5, 2), (7, 2), (3, 3), (4, 3), (2, 6)])
def test_the_largest_code_lies_between_the_bounds(n, q):
    for d in range(max(n // 2 + 1, 1), n + 1):
        size = largest_code(n, q, d)
        assert bounds.gilbert_lower_bound(n, q, d) <= size
        assert size <= bounds.codesize_upper_bound(n, d, q, "LP")
        assert all(bounds.codesize_upper_bound(n, d, q) <= f(n, q, d) for f in FOR_ANY_CODE)


@pytest.mark.parametrize("q", [2, 3, 4])
def test_no_linear_code_passes_a_bound(q, rng):
    for seed in range(30):
        n = rng.randrange(1, 11)
        code = codes.random_linear_code(GF(q), n, rng.randrange(1, n + 1), seed)
        d = code.minimum_distance()
        assert code.k <= bounds.dimension_upper_bound(n, d, q, "LP")
        assert code.cardinality() <= bounds.griesmer_upper_bound(n, q, d)


def test_optimal_codes_meet_the_linear_program():
    for n, d, q, size in (23, 7, 2, 2**12), (12, 6, 3, 3**6), (6, 3, 7, 7**4), (9, 1, 5, 5**9):
        assert bounds.delsarte_bound_hamming_space(n, d, q) == size


def test_volumes_and_krawtchouk_values_are_sums_over_words():
    words = list(itertools.product(range(3), repeat=4))
    for r in range(6):
        assert bounds.volume_hamming(4, 3, r) == sum(4 - w.count(0) <= r for w in words)
    for weight, x in itertools.product(range(5), repeat=2):
        terms = (math.cos(math.tau * sum(w[:x]) / 3) for w in words if 4 - w.count(0) == weight)
        assert bounds.krawtchouk(4, 3, weight, x) == round(sum(terms))


@pytest.mark.parametrize("q", [2, 3, 16])
def test_the_asymptotic_bounds_are_limits(q):
    n = 2000
    for delta in Fraction(1, 10), Fraction(2, 5):
        for name in "singleton", "hamming", "plotkin", "elias":
            rate = math.log(getattr(bounds, f"{name}_upper_bound")(n, q, int(n * delta)), q) / n
            assert rate == pytest.approx(getattr(bounds, f"{name}_bound_asymp")(delta, q), abs=0.02)
        lower = bounds.gv_bound_asymp(delta, q)
        size = math.ceil(bounds.gilbert_lower_bound(n, q, int(n * delta)))
        assert math.log(size, q) / n == pytest.approx(lower, abs=0.01)
        x = (q - 1 - (q - 2) * delta - 2 * math.sqrt((q - 1) * delta * (1 - delta))) / q
        assert lower < bounds.mrrw1_bound_asymp(delta, q) == pytest.approx(bounds.entropy(x, q))
        assert bounds.entropy_inverse(1 - lower, q) == pytest.approx(delta)
    for name in "gv", "plotkin", "elias", "mrrw1":
        bound = getattr(bounds, f"{name}_bound_asymp")
        assert (bound(0, q), bound(0.99, q)) == (pytest.approx(1), 0)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: bounds.hamming_upper_bound(5, 2, 6), "d must"),
        (lambda: bounds.griesmer_upper_bound(5, 6, 2), "q=6"),
        (lambda: bounds.elias_upper_bound(10**9, 2, 5), "n=1000000000"),
        (lambda: bounds.codesize_upper_bound(5, 3, 2, "gap"), "algorithm"),
        (lambda: bounds.codesize_upper_bound(65, 3, 2, "LP"), "n=65"),
        (lambda: bounds.entropy(2), "x must"),
    ],
)
def test_bad_arguments_are_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize("p", [0, 0.25, 1])
def test_the_number_of_errors_is_binomial(p):
    channel = channels.QarySymmetricChannel(GF(3) ** 5, p)
    law = [math.comb(5, t) * p**t * (1 - p) ** (5 - t) for t in range(6)] + [0]
    for t, probability in enumerate(law):
        assert channel.probability_of_exactly_t_errors(t) == pytest.approx(probability)
        assert channel.probability_of_at_most_t_errors(t) == pytest.approx(sum(law[: t + 1]))
