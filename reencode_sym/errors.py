"""The package's exceptions. Bad arguments raise plain ``ValueError`` and ``TypeError``."""


class DecodingError(Exception):
    """No codeword lies within the decoder's radius, or too many symbols are erased.

    >>> code = ReedSolomonCode(GF(5), 4, 2)
    >>> WelchBerlekamp(code).decode_to_code([0, 0, 1, 1])
    Traceback (most recent call last):
    reencode_sym.errors.DecodingError: no codeword lies within distance 1 of the word
    """


class InterpolationError(ValueError):
    """An interpolation problem has no solution, or an interpolator returned a non-solution.

    >>> problem = InterpolationProblem(GF(5), [(0, 1), (1, 2)], degree_bounds=[0, 0])
    >>> koetter(problem)
    Traceback (most recent call last):
    reencode_sym.errors.InterpolationError: the problem has no nonzero solution: ...
    """


class Incomparable(TypeError):
    """Two values have no map between them that needs no choice, so even ``==`` cannot answer."""
