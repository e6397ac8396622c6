"""Slow and obvious mathematics on integer labels. It shares no code with the package."""

import functools
import itertools
import math

import numpy as np


class Arithmetic:
    """A field by schoolbook arithmetic on digits. A polynomial is a dict {(i, j): label}."""

    def __init__(self, field):
        self.field, self.p = field, field.characteristic()
        self.m, self.q = field.degree(), field.order()
        self.modulus = list(map(int, field.modulus().list()[:-1]))
        self.add, self.mul = functools.cache(self._add), functools.cache(self._mul)

    def digits(self, x):
        return [x // self.p**i % self.p for i in range(self.m)]

    def label(self, digits):
        return sum(d % self.p * self.p**i for i, d in enumerate(digits))

    def _add(self, x, y):
        return self.label([u + v for u, v in zip(self.digits(x), self.digits(y), strict=True)])

    def _mul(self, x, y):
        total, factor = [0] * self.m, self.digits(x)
        for digit in reversed(self.digits(y)):
            terms = zip([0, *total], self.modulus, factor, strict=False)
            total = [(low - total[-1] * c + digit * f) % self.p for low, c, f in terms]
        return self.label(total)

    def neg(self, x):
        return self.label([-d for d in self.digits(x)])

    def sum(self, values):
        return functools.reduce(self.add, values, 0)

    def power(self, x, e):
        result = 1
        for bit in bin(e)[2:]:
            result = self.mul(self.mul(result, result), x if bit == "1" else 1)
        return result

    def inv(self, x):
        return self.power(x, self.q - 2)

    def collect(self, terms):
        total = {}
        for monomial, c in terms:
            total[monomial] = self.add(total.get(monomial, 0), c)
        return {monomial: c for monomial, c in total.items() if c}

    def times(self, P, Q):
        pairs = itertools.product(P.items(), Q.items())
        return self.collect(((i + u, j + v), self.mul(c, d)) for ((i, j), c), ((u, v), d) in pairs)

    def hasse(self, Q, a, b):
        return self.collect(
            ((i - a, j - b), self.mul(c, math.comb(i, a) * math.comb(j, b) % self.p))
            for (i, j), c in Q.items()
            if i >= a and j >= b
        )

    def value(self, Q, x, y=0):
        return self.sum(
            self.mul(c, self.mul(self.power(x, i), self.power(y, j))) for (i, j), c in Q.items()
        )

    def vanishes(self, Q, x, y, s):
        return not any(
            self.value(self.hasse(Q, a, b), x, y) for a in range(s) for b in range(s - a)
        )

    def rank(self, rows):
        rows, rank = [list(row) for row in rows], 0
        while rows:
            row = rows.pop()
            column = next((c for c, entry in enumerate(row) if entry), None)
            if column is not None:
                rank += 1
                inverse = self.neg(self.inv(row[column]))
                for other in rows:
                    factor = self.mul(other[column], inverse)
                    other[:] = [
                        self.add(u, self.mul(factor, v)) for u, v in zip(other, row, strict=True)
                    ]
        return rank


arithmetic = functools.cache(Arithmetic)


def terms(Q):
    """The dict of one of the package's polynomials."""
    return {u if isinstance(u, tuple) else (u, 0): c.to_integer() for u, c in Q.dict().items()}


def labels(value):
    """The label of an element, or nested lists of labels for a vector, a matrix or a list."""
    if hasattr(value, "to_integer"):
        return value.to_integer()
    return list(map(labels, value)) if isinstance(value, list | tuple) else value.labels().tolist()


def random_polynomial(rng, ring, x_degree, y_degree=0):
    q = ring.field.order()
    rows = [[rng.randrange(q) for _ in range(x_degree + 1)] for _ in range(y_degree + 1)]
    return ring(list(map(ring.field.from_labels, rows)))


def distinct(rng, q, count):
    if q < 2**60:
        return rng.sample(range(q), count)
    return [0, *(rng.randrange(1, q) for _ in range(count - 1))][:count]


def encode(code, message):
    F, f = arithmetic(code.field), {(i, 0): c for i, c in enumerate(message)}
    pairs = zip(labels(code.support), labels(code.multipliers), strict=True)
    return [F.mul(v, F.value(f, x)) for x, v in pairs]


@functools.cache
def codebook(code):
    """Every codeword, in sorted rows."""
    messages = itertools.product(range(code.field.order()), repeat=code.k)
    return np.array(sorted(encode(code, message) for message in messages))


def nearby(code, word, radius, erasures=()):
    """The labels of every codeword within the radius of a list of labels, by brute force."""
    book = codebook(code)
    distances = np.delete(book != np.array(word), list(erasures), axis=1).sum(axis=1)
    return book[distances <= radius].tolist()


def corrupt(rng, word, q, positions):
    word = [int(symbol) for symbol in word]
    for i in positions:
        word[i] = (word[i] + rng.randrange(1, q)) % q
    return word


def noisy(rng, code, errors):
    """The labels of a random codeword, and of a word that differs from it in so many places."""
    q = code.field.order()
    sent = labels(code.encode(code.field.from_labels([rng.randrange(q) for _ in range(code.k)])))
    return sent, corrupt(rng, sent, q, rng.sample(range(code.n), errors))
