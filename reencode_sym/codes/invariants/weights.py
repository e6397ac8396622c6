"""Weight distributions: of the smaller of a code and its dual, and then by MacWilliams's identity.

See MacWilliams and Sloane, *The Theory of Error-Correcting Codes*, chapters 5 and 11.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

import numpy as np

from ..._kernels import vectors
from ..._kernels import weights as kernel
from ..._kernels.arrays import Indices, Matrix
from ..._support import checks
from ...fields import Domain
from ..spaces import Space
from .budget import QUICK, Budget

_TABLE, _LARGEST_FIELD = 2**14, 2**18  # words that are held at once, by choice and at most
_CHUNK_SYMBOLS = 2**20


def weight_distribution(space: Space, bound: Callable[[], int], budget: Budget) -> list[int]:
    q, n, k = space.domain.order, space.n, space.k
    checks.room(str(budget), k * k * q.bit_length(), 2**35, "bits")
    if work(space) > QUICK // 100 and bound() == n - k + 1:
        return _of_mds(q, n, k)
    budget.require(work(space))
    return list(counted(space, budget))


def work(space: Space) -> float:
    """Estimate the operations of :func:`counted`."""
    smaller = min(space.k, space.n - space.k)
    return min(cost(space.domain, space.n, smaller) for cost in (_words_work, _ranks_work))


def counted(space: Space, budget: Budget) -> Iterator[int]:
    """Yield the number of words of each weight. Only a scaling of positions tells B from -B."""
    domain, n, parity = space.domain, space.n, space.systematic().parity
    through_dual = 2 * space.k > n
    parity = parity.T if through_dual else parity
    rows = np.hstack([vectors.identity(domain.K, k := len(parity)), parity])
    count = _by_words if _words_work(domain, n, k) <= _ranks_work(domain, n, k) else _by_ranks
    with budget.bar(total := work(space)) as advance:
        counts = count(domain, rows, lambda share: advance(share * total))
    return macwilliams(domain.order, counts) if through_dual else iter(counts)


def macwilliams(q: int, counts: list[int]) -> Iterator[int]:
    """Yield the weight distribution of the dual, by the recurrence of Krawtchouk's polynomials."""
    n, size, weights = len(counts) - 1, sum(counts), [w for w, c in enumerate(counts) if c]
    before, now = [0] * len(weights), [counts[w] for w in weights]
    for j in range(n + 1):
        yield sum(now) // size
        middle, back = (q - 1) * (n - j) + j, (q - 1) * (n - j + 1)
        terms = zip(weights, now, before, strict=True)
        before, now = now, [((middle - q * w) * a - back * b) // (j + 1) for w, a, b in terms]


def directions(q: int, k: int, start: int, stop: int) -> Indices:
    """Return the labels of some of the vectors of length k whose last nonzero entry is 1."""
    powers = q ** np.arange(k)
    firsts, numbers = np.cumsum(powers) - powers, np.arange(start, stop)
    size = np.searchsorted(firsts, numbers, "right") - 1
    return _digits(q, k, numbers - firsts[size] + powers[size])


def _digits(q: int, k: int, numbers: Indices) -> Indices:
    return numbers[:, None] // q ** np.arange(k) % q


def _of_mds(q: int, n: int, k: int) -> list[int]:
    """The weights of a code of distance n - k + 1 depend on nothing else."""
    d = n - k + 1
    counts, subsets, total, term = [1, *[0] * (d - 1)], math.comb(n, d), 1, d - 1
    for w in range(d, n + 1):  # the term is (-1)^(w - d) C(w - 1, d - 2)
        counts.append(subsets * (q - 1) * total)
        subsets, total = subsets * (n - w) // (w + 1), (q - 1) * total - term
        term = -term * w // (w - d + 2)
    return counts


def _held(q: int, n: int, k: int) -> int:
    """Return the dimension of the subcode whose words are kept in a table."""
    room = min(_TABLE, 2**26 // n)
    return min(max(int(math.log(max(room, 1), q)), 1), k // 2)


def _words_work(domain: Domain, n: int, k: int) -> float:
    q = domain.order
    if q > _LARGEST_FIELD or q * n > 2**28 or k * math.log2(q) > 1000:
        return math.inf
    lines, held = int(q**k - 1) // (q - 1), int(q ** _held(q, n, k))
    return lines * kernel.comparisons(q, n) + (lines // held + held) * n * (k + q.bit_length())


def _by_words(domain: Domain, rows: Matrix, advance: Callable[[float], None]) -> list[int]:
    """Take the distance from each word of one subcode to each of a complement, up to scaling."""
    K, q, (k, n) = domain.K, domain.order, rows.shape

    def packed(labels: Indices, some: Matrix) -> Matrix:
        return kernel.packed(K.to_labels(vectors.matmul(K, K.from_labels(labels), some)), q)

    held = _held(q, n, k)
    table = packed(_digits(q, held, np.arange(q**held)), rows[:held])
    total = (q ** (k - held) - 1) // (q - 1)
    counts, size = np.zeros(n + 1, np.int64), min(_CHUNK_SYMBOLS // n + 1, 2**12)
    for start in range(0, total, size):
        labels = directions(q, k - held, start, min(start + size, total))
        counts += kernel.distances(packed(labels, rows[held:]), table, n)
        advance(len(labels) / total)
    inside = kernel.distances(np.zeros_like(table[..., :1]), table, n)
    return [(q - 1) * a + b for a, b in zip(counts.tolist(), inside.tolist(), strict=True)]


def _subsets(n: int, k: int) -> float:
    return math.inf if k > 500 else sum(math.comb(n, j) for j in range(k + 1))


def _ranks_work(domain: Domain, n: int, k: int) -> float:
    each = (20 * n + 200) * max(domain.element_bytes // 8, 1) ** 2
    return _subsets(n, k) * each + 200 * n * n * k


def _by_ranks(domain: Domain, rows: Matrix, advance: Callable[[float], None]) -> list[int]:
    """Count the words that vanish on each set of positions, at a cost that does not grow with q.

    An independent set of r positions, which spans l others as it is built from the left, adds
    q^(k - r) (z - 1)^r z^l to the sum of z^(n - w) over the weights w. See Greene, "Weight
    enumeration and the geometry of linear codes" (1976).
    """
    (k, n), q = rows.shape, domain.order
    total = min(_subsets(n, k), 1e300)
    sets = kernel.independent_sets(domain.K, rows, lambda count: advance(count / total))
    sums = [0] * (n + 1)
    for r in range(k, -1, -1):
        terms = zip([0, *sums], sums, sets[r].tolist(), strict=False)
        sums = [lower - same + q ** (k - r) * count for lower, same, count in terms]
    return sums[::-1]
