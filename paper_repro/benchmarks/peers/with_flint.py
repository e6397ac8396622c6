"""Gao's decoder on python-flint, set-up included, with product trees and a half-gcd.

On a geometric support, such as a subgroup, it evaluates with one product by Bluestein's identity.
It returns the message and, unlike ours, does not encode it again.
"""

from collections.abc import Iterator
from typing import Any

import flint
from protocol import Decoder, Job, serve

_SMALL = 64


def half_gcd(a: Any, b: Any) -> tuple[Any, Any, Any, Any]:
    """Return the matrix of the steps of Euclid that halve the degree of a."""
    middle, one = (a.degree() + 1) // 2, a * 0 + 1
    p, q, r, s = one, one * 0, one * 0, one
    if b.degree() >= middle and a.degree() > _SMALL:
        p, q, r, s = half_gcd(a.right_shift(middle), b.right_shift(middle))
        a, b = p * a + q * b, r * a + s * b
    while b.degree() >= middle:
        quotient, remainder = divmod(a, b)
        a, b, p, q, r, s = b, remainder, r, s, p - quotient * r, q - quotient * s
        if b.degree() >= middle > _SMALL:
            shift = 2 * middle - a.degree()
            t, u, v, w = half_gcd(a.right_shift(shift), b.right_shift(shift))
            return t * p + u * r, t * q + u * s, v * p + w * r, v * q + w * s
    return p, q, r, s


def values(f: Any, tree: list[list[Any]], xs: list[int], p: int) -> list[int]:
    n, ratio = len(xs), xs[1] * pow(xs[0] or 1, -1, p) % p
    if xs[0] == 1 and all(xs[i + 1] == xs[i] * ratio % p for i in range(n - 1)):
        chirp, back, power, inverse = [1], [1], 1, 1
        step = pow(ratio, -1, p)
        for i in range(2 * n):
            chirp.append(chirp[-1] * power % p)
            power = power * ratio % p
            if i < n:
                back.append(back[-1] * inverse % p)
                inverse = inverse * step % p
        g = flint.nmod_poly([c * w for c, w in zip(f.coeffs(), back, strict=False)], p)
        sums = (g.reverse(n - 1) * flint.nmod_poly(chirp, p)).right_shift(n - 1)
        return [sums[i] * back[i] for i in range(n)]
    rests = [f]
    for level in tree[-2:4:-1]:
        rests = [rests[i // 2] % node for i, node in enumerate(level)]
    return [rests[i >> 5](x) for i, x in enumerate(xs)]


def gao(p: int, xs: list[int], k: int, word: list[int]) -> Any:
    """Decode a word whose length is a power of two."""
    tree: list[list[Any]] = []
    if xs[0] == 1 == pow(xs[1], len(xs), p):  # a subgroup, where interpolation is evaluation
        G, scale = flint.nmod_poly([1], p).left_shift(len(xs)) - 1, pow(len(xs), -1, p)
        spectrum = values(flint.nmod_poly(word, p), tree, xs, p)
        L = flint.nmod_poly(spectrum[:1] + spectrum[:0:-1], p) * scale
    else:
        tree.append([flint.nmod_poly([p - x, 1], p) for x in xs])
        while len(below := tree[-1]) > 1:
            tree.append([u * v for u, v in zip(below[::2], below[1::2], strict=True)])
        G = tree[-1][0]
        sums = [y / w for y, w in zip(word, values(G.derivative(), tree, xs, p), strict=True)]
        for level in tree[:-1]:
            sums = [
                sums[i] * level[i + 1] + sums[i + 1] * level[i] for i in range(0, len(level), 2)
            ]
        L = sums[0]
    _, _, u, v = half_gcd(G.right_shift(k), L.right_shift(k))
    return (u * G + v * L) // v, tree


def decoders(job: Job) -> Iterator[Decoder]:
    yield Decoder(
        "Gao",
        list,
        lambda word: gao(job.order, job.support, job.k, word),
        lambda found: [list(map(int, values(found[0], found[1], job.support, job.order)))],
    )


if __name__ == "__main__":
    serve(decoders)
