"""Text has one reading or is refused. Each style here is written as its system prints."""

import re
import sys

import numpy as np
import pytest
import sympy

from reencode_sym.all import GF, PolynomialRing, matrix, vector

FIELDS = [GF(2), GF(7), GF(101), GF(8), GF(9), GF(256)]


def polynomial(terms, times, power, plus):
    """Write pairs of a coefficient, as text, and some (name, exponent)."""
    written = []
    for c, powers in terms:
        factors = [name if e == 1 else power(name, e) for name, e in powers if e]
        c = f"({c})" if "+" in c and factors else c
        written.append(times.join([c] * (c != "1" or not factors) + factors))
    return plus.join(written) or "0"


def in_powers(x, name, times="*", power="{}^{}".format, plus=" + "):
    terms = [(str(c), [(name, e)]) for e, c in enumerate(x.list()) if c]
    return polynomial(terms[::-1], times, power, plus)


def by_logarithm(x, name):
    if x.parent().degree() == 1 or x in (0, 1):
        return str(x)
    return f"{name}^{x.log()}".removesuffix("^1")


def in_gap(x):
    p, m = x.parent().characteristic(), x.parent().degree()
    return f"Z({f'{p}^{m}'.removesuffix('^1')})^{x.log()}" if x else f"0*Z({p})"


def in_pari(x):
    F = x.parent()
    return f"Mod({x}, {F.order()})" if F.degree() == 1 else in_powers(x, "a")


def tex(name, e):
    return f"{name}^{{{e}}}"


ELEMENTS = {
    "SageMath": lambda x: in_powers(x, f"z{x.parent().degree()}"),
    "Magma": lambda x: by_logarithm(x, "F.1"),
    "GAP": in_gap,
    "PARI": in_pari,
    "Julia": lambda x: in_powers(x, "a", plus="+"),
    "Mathematica": lambda x: in_powers(x, "a", times=" "),
    "Macaulay2": lambda x: in_powers(x, "a", "", "{}{}".format, "+"),
    "LaTeX": lambda x: in_powers(x, r"\alpha", " ", tex),
    "plain": str,
}


def aligned(rows, gap=" "):
    width = max(len(cell) for row in rows for cell in row)
    return [gap.join(cell.rjust(width) for cell in row) for row in rows]


def joined(rows, cells, between, start="", end=""):
    return between.join(start + cells.join(row) + end for row in rows)


def size(rows):
    return len(rows), len(rows[0])


STYLES = [
    ("SageMath", lambda t: "\n".join(f"[{line}]" for line in aligned(t))),
    ("SageMath", lambda t: f"[{joined(t, ', ', ', ', '(', ',)')}]"),
    ("Magma", lambda t: "Generator matrix:\n" + "\n".join(f"[{line}]" for line in aligned(t))),
    ("Magma", lambda t: "G := Matrix(F, {}, {}, [ {} ]);".format(*size(t), joined(t, ", ", ", "))),
    ("GAP", lambda t: "[ " + joined(t, ", ", ", \n  ", "[ ", " ]") + " ]"),
    ("PARI", lambda t: "%1 = " + (f"[{joined(t, ', ', '; ')}]" if t[1:] else f"Mat({t[0]})")),
    ("PARI", lambda t: "\n" + joined(t, " ", "\n\n", "[", "]") + "\n"),
    ("Julia", lambda t: f"[{joined(t, ' ', '; ')}{';;' * (len(t[0]) == 1)}]"),
    ("Julia", lambda t: "{}×{} Matrix{{T}}:\n ".format(*size(t)) + "\n ".join(aligned(t, "  "))),
    ("Mathematica", lambda t: "Out[3]= {" + joined(t, ", ", ",\n ", "{", "}") + "}"),
    ("Macaulay2", lambda t: "matrix {" + joined(t, ", ", ", ", "{", "}") + "}"),
    (
        "Macaulay2",
        lambda t: (
            "o4 = "
            + "\n     ".join(f"| {line} |" for line in aligned(t))
            + "\n\n             {}      {}\no4 : Matrix k  <-- k".format(*size(t))
        ),
    ),
    ("LaTeX", lambda t: "\\begin{pmatrix}\n" + joined(t, " & ", " \\\\\n") + "\n\\end{pmatrix}"),
    ("LaTeX", lambda t: r"\[ G = \begin{bmatrix}" + joined(t, "&", r"\\") + r"\\\end{bmatrix}. \]"),
    ("plain", lambda t: "\ufeff" + joined(t, ",", "\r\n") + "\r\n"),
    ("plain", lambda t: joined(t, "\t", "\n")),
    ("plain", lambda t: joined(t, " ", "\n")),
    ("plain", lambda t: joined(t, ";", "\n", end=";\n")),
]


def random_matrix(F, rng, height=None, width=None):
    height, width = height or rng.randint(1, 4), width or rng.randint(1, 4)
    return F.from_labels([[rng.randrange(F.order()) for _ in range(width)] for _ in range(height)])


@pytest.mark.parametrize("F", FIELDS, ids=str)
def test_what_each_system_prints_is_read_back(F, rng):
    for system, style in STYLES:
        for _ in range(12):
            M = random_matrix(F, rng)
            text = style([list(map(ELEMENTS[system], row)) for row in M]).replace("'", "")
            if text.count(";\n") == 1 < M.ncols() and system == "plain":  # a row, or a column
                with pytest.raises(ValueError, match=f"1 by {M.ncols()} .*, or {M.ncols()} by 1"):
                    matrix(F, text)
            else:
                assert matrix(F, text) == M, text


@pytest.mark.parametrize("F", FIELDS, ids=str)
def test_what_python_prints_is_read_back(F, rng):
    for shape in [(1, 1), (1, 5), (5, 1), (3, 4), (2, 60)]:
        M = random_matrix(F, rng, *shape)
        texts = [repr(M), M.latex(), M._repr_latex_(), repr(M.to_galois())]
        if F.degree() == 1:
            labels, theirs = M.labels(), sympy.Matrix(M.labels())
            texts += [str(labels), repr(labels), repr(labels.astype(float)), str(labels.tolist())]
            texts += [repr(theirs), sympy.latex(theirs), sympy.pretty(theirs, num_columns=999)]
        for text in texts:
            assert matrix(F, text) == M, text
        for text in [repr(M[0]), M[0].latex(), repr(M[0].to_galois())]:
            assert vector(F, text) == M[0], text


@pytest.mark.parametrize("F", [GF(101), GF(81), GF(256)], ids=str)
def test_a_matrix_with_many_different_entries(F, rng):
    M = random_matrix(F, rng, 9, 9)
    for system, write in ELEMENTS.items():
        rows = [[write(x) if rng.random() < 0.9 else f"-(-({write(x)}))" for x in row] for row in M]
        assert matrix(F, joined(rows, ",", "\n")) == M, system
    with pytest.raises(ValueError, match=r"rows\[8\]\[8\]"):
        matrix(F, joined(rows, ",", "\n") + "+Z(5)")


def test_a_long_row_that_numpy_wraps_or_shortens(rng):
    M = random_matrix(GF(7), rng, 2, 900)
    assert vector(GF(7), str(M[0].labels())) == M[0]
    with pytest.raises(ValueError, match="leaves entries out"):
        matrix(GF(7), str(M.labels()))
    with np.printoptions(threshold=sys.maxsize):
        assert matrix(GF(7), str(M.labels())) == M


POLYNOMIALS = {
    "SageMath": ("xyz", "*", "{}^{}".format, " + "),
    "GAP": (["x_1", "x_2", "x_3"], "*", "{}^{}".format, "+"),
    "PARI": ("xyz", "*", "{}^{}".format, " + "),
    "Julia": ("xyz", "*", "{}^{}".format, " + "),
    "Mathematica": ("xyz", " ", "{}^{}".format, " + "),
    "Macaulay2": ("xyz", "", "{}{}".format, "+"),
    "LaTeX": ("XYZ", " ", tex, " + "),
}


@pytest.mark.parametrize("F", FIELDS, ids=str)
@pytest.mark.parametrize("system", POLYNOMIALS)
def test_a_polynomial_is_read_back_or_two_readings_are_named(F, system, rng):
    ring, (names, *signs) = F["x, y, z"], POLYNOMIALS[system]
    refused = 0
    for _ in range(40):
        exponents = {tuple(rng.choices([0, 0, 1, 2, 3, 12], k=3)) for _ in range(rng.randint(1, 3))}
        terms = {u: F.from_integer(rng.randrange(1, F.order())) for u in exponents}
        written = [(ELEMENTS[system](c), zip(names, u, strict=True)) for u, c in terms.items()]
        text = polynomial(written, *signs)
        try:
            found = ring(text)
        except ValueError as error:
            refused += 1
            if not re.search(rf"z{F.degree()} may be SageMath's name for a, or z\^", str(error)):
                raise
        else:
            assert found == ring(terms), text
    assert refused < 10


@pytest.mark.parametrize(
    ("ring", "text", "readings"),
    [
        (GF(2), "1011\n1101", "2 by 4 entries with an entry for each digit, or 2 by 1"),
        (GF(2), "[100 11]\n[010 10]", "2 by 5 .*, or 2 by 2"),
        (GF(2), "[101, 110]", "1 by 6 .*, or 1 by 2"),
        (GF(11), "1234\n5678", "2 by 4 .*, or 2 by 1"),
        (GF(7), "[[1, 2] [3, 4]]", "a row in each bracket, or .* a column in each"),
        (GF(3), "[12]\n[21]", "2 by 2 .*, or 2 by 1"),
        (GF(7), "[1 2\n 3 4]", "1 by 4 entries if its lines were only wrapped, or 2 by 2"),
        (GF(7), "1; 2; 3", "1 by 3 .*, or 3 by 1"),
        (GF(7), "1, 2,\n3, 4", "2 by 2 .*, or 1 by 4"),
        (GF(8), "(a + 1) (a)", "2 by 1 .*, or 1 by 2"),
        (GF(8), "[a alpha]", "a and alpha may be two things"),
        (GF(8), "[F.1 K.1]", "F.1 and K.1 may be two things"),
        (GF(8), "[a 1 0 a^2 a^3 a^4 a^5 a^6 a^9 z3^2]", "may be two things"),
        (GF(7)["x"], "[x X]", "x and X may be two things"),
        (GF(8)["x, z"], "[z3 x]", r"SageMath's name for a, or z\^3"),
        (GF(7)["x"], "[[x(2)]]", "an index, or a product"),
        (GF(7)["x"], "[[x[1]]]", "an index, or a product"),
        (GF(7)["x"], "[[0x12*x]]", "a label or a product"),
        (GF(7)["X, Z"], "[[Z(7)*X]]", "GAP's root, or a product"),
        (GF(7)["x, xy, yz, z"], "[[xyz]]", r"x\*yz or xy\*z"),
        (GF(8), "2 3\n1 0", r"rows\[0\]\[0\] is 2, .* a label or a multiple"),
    ],
)
def test_an_error_names_both_readings(ring, text, readings):
    with pytest.raises(ValueError, match=readings):
        matrix(ring, text)


@pytest.mark.parametrize(
    ("order", "text", "labels"),
    [
        (2, "1000110\n0100011", [[1, 0, 0, 0, 1, 1, 0], [0, 1, 0, 0, 0, 1, 1]]),
        (2, "[[110],[011]]", [[1, 1, 0], [0, 1, 1]]),
        (7, "[\n    (1 2),\n    (3 4)\n]", [[1, 2], [3, 4]]),
        (7, r"\begin{equation}G = \begin{pmatrix}1\\2\end{pmatrix}.\end{equation}", [[1], [2]]),
        (3, "[102]\n[011]", [[1, 0, 2], [0, 1, 1]]),
        (101, "[10]\n[11]", [[10], [11]]),
        (7, "[10  3]\n[ 4 12]", [[3, 3], [4, 5]]),
        (7, "[1; 2; 3]", [[1], [2], [3]]),
        (8, "[a 1;\n 0 a^2]", [[2, 1], [0, 4]]),
        (7, "[1, 2\n 3, 4]", [[1, 2], [3, 4]]),
        (7, "[1 2 3\n 4]", [[1, 2, 3, 4]]),
        (7, "1 2; 3 -4", [[1, 2], [3, 3]]),
        (7, "[1, 2]~", [[1], [2]]),
        (7, "[1 2|3]\n[---+-]\n[4 5|6]", [[1, 2, 3], [4, 5, 6]]),
        (7, "(1 2)\n(3 4)", [[1, 2], [3, 4]]),
        (7, "UInt8[0x01 0x02; 0x03 0x04]", [[1, 2], [3, 4]]),
        (7, "1E+00,1.2E+01", [[1, 5]]),
        (7, "1.000000000000000000e+00 1.200000000000000000e+01", [[1, 5]]),
        (7, '"1","2",\n,,\n"3","4",', [[1, 2], [3, 4]]),
        (7, "{1} | 1 -1 |\n{1} | 0 2  |", [[1, 6], [0, 2]]),
        (7, "Matrix(GF(7), 2, 1, \\[ 1, 2 ])", [[1], [2]]),
        (8, "z = Z(8)\n z^3   .\n   1 z^1", [[3, 0], [1, 2]]),
        (8, "GF([[α + 1, 0], [α^2, 1]], order=2^3)", [[3, 0], [4, 1]]),
        (9, "2 a\ta\n1\t-a", [[6, 3], [1, 6]]),
    ],
)
def test_the_only_reading(order, text, labels):
    assert matrix(GF(order), text).labels().tolist() == labels


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1 2\n3", "row 1 of the text"),
        ("1011\n110", "row 1 of the text"),
        ("1.23E+05 1", "been rounded"),
        (" 2\nx", "raised above"),
        ("2×2 Matrix{Int64}:\n 1  2", "states the sizes"),
        (r"\begin{pmatrix}1&\\2&\end{pmatrix}", "one entry in each cell"),
        (r"\begin{pmatrix}1,2&3\end{pmatrix}", "one entry in each cell"),
        ("1,,2", r"rows\[0\]\[1\]"),
        ("\t1\n2\t3", r"rows\[0\]\[0\]"),
        ("[1;; 2]", "row 1 of the text"),
        ("1.5 2", "no element"),
        ("1.000 2", "no element"),
        ("1,0;2,0\n3,0;4,0", "no element"),
        ("GF([[1, 2]], order=5)", "another field"),
        ("Matrix(GF(7), 2, 2, [1, 2, 3])", "states the sizes"),
        ("[1 2]\n[3 4]'", "row|no element"),
        ("| 1 2\n| 3 4\n------\n5 6 |\n0 1 |", "row 2"),
    ],
)
def test_what_has_no_reading(text, message):
    with pytest.raises(ValueError, match=message):
        matrix(GF(7), text)


def test_a_vector_is_a_row_or_a_column():
    for text in ("1 2 3", "1\n2\n3", "1;2;3", "[1, 2, 3]~", "3-element Vector{Int64}:\n 1\n 2\n 3"):
        assert vector(GF(7), text) == vector(GF(7), [1, 2, 3])
    with pytest.raises(ValueError, match="2 rows"):
        vector(GF(7), "1 2\n3 4")


def test_no_name_or_exponent_is_guessed():
    F, ring = GF(16, "b"), GF(8)["x, y, z"]
    (x, y, z), a = ring.gens(), GF(8).gen()
    assert (ring("z3*x*y"), ring("z3*x + y"), ring("x2z3")) == (a * x * y, a * x + y, x**2 * z**3)
    assert F("z4^2") == F("b^2")
    with_alpha = GF(8)["alpha, x"]
    assert with_alpha("α + a") == with_alpha.gen() + a
    for parent, text in [(F, "a + b"), (F, "a"), (F, "alpha"), (ring, "x2*y")]:
        with pytest.raises(ValueError, match="not a name"):
            parent(text)
    with pytest.raises(ValueError, match="another polynomial"):
        ring("x + 1\ny + 1")
    with pytest.raises(ValueError, match="primitive element"):
        vector(GF(256, modulus=0x11B), "GF([α^3, 1], order=2^8)")


def test_each_form_of_a_polynomial_of_sympys():
    x, y = sympy.symbols("x y")
    ring, f = PolynomialRing(GF(7)), x * y / 2 + 1
    polys = [sympy.Poly(f, y), sympy.PurePoly(f, x, y), sympy.Poly(4 * x * y + 1, x, y, modulus=7)]
    for write in (str, sympy.latex):
        for poly in polys:
            assert ring(write(poly)) == ring("4*X*Y + 1")
        for domain in (sympy.GF(5), sympy.GF(5)[x]):
            with pytest.raises(ValueError, match="modulus must be 7"):
                ring(write(sympy.Poly(y + 1, y, domain=domain)))


def test_fuzzed_text_gives_a_matrix_or_a_value_error(rng):
    pieces = [*"01 2a+-[](){},;|&~.\n\t", "Matrix(", "GF(", "order=9)", r"\\", "10", "]\n[", "a^2"]
    read = 0
    for _ in range(10_000):
        try:
            M = matrix(GF(9), "".join(rng.choices(pieces, k=rng.randrange(1, 9))))
        except ValueError:
            continue
        read += 1
        assert not M.ncols() or matrix(GF(9), repr(M)) == M
    assert read > 100
