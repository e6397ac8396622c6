import pytest
import sympy

import reencode_sym.all as rs
from tests.cases import all_fields, over
from tests.reference import random_polynomial

RING, PRIME = rs.PolynomialRing(rs.GF(8)), rs.PolynomialRing(rs.GF(7))


def of_labels(rows):
    return RING(list(map(RING.field.from_labels, rows)))


@all_fields
@pytest.mark.parametrize("names", [{}, {"variables": ("x1", "x2"), "generator": "beta"}])
def test_what_is_printed_is_read_back(field, names, rng):
    ring = rs.PolynomialRing(field, **names)
    for degrees in [(-1, 0), (0, 0), (0, 2), (11, 0), (2, 2)]:
        Q = random_polynomial(rng, ring, *degrees)
        assert ring(str(Q)) == ring(Q.latex()) == ring(Q._repr_latex_()) == Q


@over([(7,), (9,)])
def test_what_sympy_prints_is_read(field, rng):
    ring = rs.PolynomialRing(field)
    Q = random_polynomial(rng, ring, 3, 2)
    poly = Q.to_sympy()
    for text in (str(poly), str(poly.as_expr()), sympy.latex(poly.as_expr())):
        assert ring(text) == Q


def test_printing():
    assert str(of_labels([[1, 0, 7], [2, 1], [4]])) == "a^2*Y^2 + (X + a)*Y + a^5*X^2 + 1"
    assert str(rs.PolynomialRing(rs.GF(9, modulus=10))(bytes([7, 4]))) == "(a + 1)*X + 2*a + 1"
    assert of_labels([[0], [2, 0, 1]]).latex() == r"(X^{2} + \alpha) Y"
    assert str(RING(0)) == "0"


@pytest.mark.parametrize(
    "text",
    [
        "a^2*X^10*Y + X + 1",
        "a**2*x**10*y + x + 1",
        "alpha^2 X^10 Y - X - 1",
        r"\alpha^{2} X^{10} Y + X + 1",
        r"$\alpha^2X^{10}\,Y+{\left(X+1\right)}$",
        r"\[ \alpha^2 \cdot X^{10} \times Y \\ & + X + 1. \]",
        r"\begin{equation*} \Lambda_1^{(2)}(X) &= a^2 X^{10} Y + X + 1 \pmod{2}, \label{e} "
        r"\end{equation*}",
        r"{\displaystyle \hat{Q}(x,y)=\alpha ^{2}x^{10}y+\mathrm{x}+1.}",
        "a(x) = 𝛼²𝑥¹⁰𝑦 + 𝑥 + 1 (mod 2)",
        "z3^2*x^10*y + x + 1",
        "Z(2^3)^2*x_1^10*x_2+x_1+Z(2)^0",
        "%3 = Mod(Mod(1, 2)*a^2, Mod(1, 2)*a^3 + a + Mod(1, 2))*y*x^10 + x + Mod(1, 2)",
        "_[1]=(a2)*x10y+x+1",
        "Out[7]= 1 + x + a^2 x^10 y",
        "Poly(4x^10y + x + 1, GF(2^3))",
        "Poly('4x^10y + x + 1', field=GF(2^3))",
        "1 mod 2*a**2*x**10*y + x + 1 mod 2",
        "α²X¹⁰Y − X + 1",
        "\ufeff a ^ 2 * X ^ 10\r\n\t* Y +\u00a0X +\n 1 \r\n",
        "Q(X, Y) = X(a^(2)X^9Y + 1) + 1.",
        "Q := a^-5*X^1\\\n    0*Y + (X^2 + 1)/(X + 1);",
        r"Y X^{10} a^{2^1} + \frac{X^2 + X}{X}",
    ],
)
def test_spellings(text):
    assert RING(text) == of_labels([[1, 1], [0] * 10 + [4]])


def test_signs_and_precedence():
    X, Y = PRIME.gens()
    assert PRIME("-X^2 - -Y + 2*-X") == -(X**2) + Y - 2 * X
    assert PRIME("1/2*X - 10") == PRIME("X/2 + 4") == 4 * X - 3
    assert PRIME("2X^2^3 - (X - 1)(X + 1)Y") == 2 * X**8 - (X**2 - 1) * Y
    assert PRIME("(X - X)^0 + (X - X)*Y + 0^5") == 1


def test_an_integer_is_a_multiple_of_one():
    assert (RING("3*X"), RING("8*X")) == (RING.gen(), 0)


def test_the_names_of_sagemath():
    ring = rs.PolynomialRing(rs.GF(8), "x, y", generator="z3")
    assert ring("(z3^2 + 1)*x*y + z3") == ring(r"\left(z_{3}^{2} + 1\right) x y + z_{3}")
    assert RING(ring("(z3^2 + 1)*x*y + z3")) == of_labels([[2], [0, 5]])


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        (r"\alpha^6 X + \alpha^5", [[7, 5]]),
        (
            "L_n = X^6 + \\alpha^4 X^4 + \\alpha^2 X^3 + \\alpha^3 X^2 +\n"
            "  \\alpha^2 X + \\alpha^2.",
            [[4, 4, 3, 4, 6, 0, 1]],
        ),
        (r"L_k = \alpha^4 X + 1", [[1, 6]]),
        (r"(X-1)(X-\alpha)", [[2, 3, 1]]),
        ("X^4 + \\alpha^3 X^3 + X^2\n  + X + \\alpha.", [[2, 1, 1, 3, 1]]),
        (
            "S(X, Y) = Y(\\underbrace{\\alpha^6 X^2 + \\alpha^4 X + \\alpha^3}_{ =\n      S_1})"
            " + \\underbrace{\\alpha^2X + \\alpha^6}_{=S_0}.",
            [[5, 4], [3, 6, 5]],
        ),
        (
            "Y(\\alpha^6X^2 + \\alpha^4 X + \\alpha^3) + \\alpha^2 X^3 +\n     \\alpha X^2"
            " + \\alpha^5 X + 1.",
            [[1, 7, 2, 4], [3, 6, 5]],
        ),
        (
            "Y(\\underbrace{\\alpha^6 X^2 + \\alpha^4 X + \\alpha^3}_{=Q_1})\n    "
            "+ \\underbrace{\\alpha^5 X^3 + \\alpha^6 X^2 + \\alpha}_{=Q_0}.",
            [[2, 0, 5, 7], [3, 6, 5]],
        ),
    ],
)
def test_example_1_as_its_source_spells_it(text, rows):
    assert RING(text) == of_labels(rows)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "expected a number"),
        ("X +", "expected a number.*column 4"),
        ("X +\n (Y * 1", r"expected '\)' \(line 2, column 8"),
        ("X + Y)", r"'\)' is not expected"),
        ("X + Z", "'Z' is not a name.*column 5"),
        ("X2 + 1", r"'X2' is not a name.*write X\^2"),
        ("Z(11)*X", "GAP's Z.11. is not in"),
        ("X + 1 mod 3", "modulus must be 2"),
        (r"X \pmod{X^2}", "only the characteristic"),
        (r"X + \cdots + 1", "leaves terms out"),
        ("Mod(X, a^3 + a^2 + 1)", "modulus here must be"),
        ("Poly(x + 1, GF(2^4))", "not that of"),
        ("Poly('x + 1', field=GF(2^4))", "not that of"),
        ("X^2 + Y = 0", "equation"),
        ("Y² = X³ + 1", "equation"),
        ("y2=x3+1", "equation"),
        (r"\alpha X = 1", "equation"),
        ("$.1^2", "not a name"),
        ("X 1", "cannot follow directly"),
        ("1.5*X", "no place"),
        ("X^Y", "integer exponent"),
        ("X^-1", "remainder"),
        ("X/Y", "remainder"),
        ("1/0", "nonzero"),
        ("X/a X", "unclear"),
        ("Y = X", "no place"),
        ("Poly(8x + 1, GF(2^3))", "no label"),
        ("Poly(x + 1, x, modulus=3)", "modulus must be 2"),
        ("__import__('os').system('true')", "not a name"),
        ("X^(10^12)", "degree above 100,000"),
        ("X^9^9^9^9", "below 2"),
        ("X^99999*Y^99999", "coefficients"),
        ("(X^3 + a*X*Y + a*X + Y + 1)^1000", "too much"),
        ("(" * 1000 + "X" + ")" * 1000, "nest"),
        ("X" + "^1" * 1000, "nest"),
        ("1" * 5000, "digits"),
        ("X+" * 10**6, "limit is 1,000,000"),
    ],
    ids=lambda value: value[:20],
)
def test_errors(text, message):
    with pytest.raises(ValueError, match=message):
        RING(text)


def test_an_error_points_at_the_place():
    with pytest.raises(ValueError, match="no place") as caught:
        RING("X +\nY + ? + 1\n+ X")
    assert str(caught.value).splitlines()[1:] == ["    Y + ? + 1", "        ^"]


@pytest.mark.parametrize("ring", [RING, PRIME], ids=str)
def test_fuzzed_text_gives_a_polynomial_or_a_value_error(ring, rng):
    pieces = [*"XYxa01129+-*^/(){}[]_.,=$\\ \n²⁻α−\0٣", r"\frac", r"\underbrace{", "**", "Poly("]
    pieces += [
        "Mod(",
        "Z(",
        "Z(2)",
        " mod ",
        r"\pmod",
        ", GF(7))",
        "GF(",
        r"\[",
        r"\text{",
        "'",
        "7",
    ]
    read = 0
    for _ in range(50_000):
        try:
            Q = ring("".join(rng.choices(pieces, k=rng.randrange(1, 8))))
        except ValueError as error:
            assert "column" in str(error)  # noqa: PT017
        else:
            assert read > 300 or ring(str(Q)) == Q
            read += 1
    assert read > 100


def test_fuzzed_expressions_mean_what_python_means(rng):
    def expression(depth):
        if not depth:
            return rng.choice(["X", "Y", "(0*X + 3)", "X**2"])
        template = rng.choice(["{} + {}", "{} - {}", "{} * {}", "-{} * ({})", "({})**2 - ({})"])
        return template.format(expression(depth - 1), expression(rng.randrange(depth)))

    for _ in range(60):
        text = expression(4)
        assert PRIME(text) == eval(text, dict(zip("XY", PRIME.gens(), strict=True)))


def test_an_underbrace_groups_its_terms():
    ring = rs.PolynomialRing(rs.GF(7))
    assert ring(r"X - \underbrace{X + 1}_{Q_1} Y") == ring("X - (X + 1)*Y")


def test_no_alias_hides_a_declared_name():
    with pytest.raises(ValueError, match="not a name"):
        rs.PolynomialRing(rs.GF(7), "x0, x1, x2")("x_1")
    ring = rs.PolynomialRing(rs.GF(8), "x, y, z")
    assert ring("x2+z3") == ring("x^2 + z^3")


@pytest.mark.slow
def test_a_long_quotient():
    ring = rs.PolynomialRing(rs.GF(65537))
    assert ring("(X+1)^4000/(X+1)^1000") == ring("X + 1") ** 3000
