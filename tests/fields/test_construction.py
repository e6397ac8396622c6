import galois
import pytest
import sympy

import reencode_sym.all as rs

# p - 1 is twice a product of two primes of 128 bits.
HARD_PRIME = next(
    p
    for q in map(int, sympy.primerange(2**128, 2**128 + 20000))
    if sympy.isprime(p := 2 * q * int(sympy.prevprime(3**81)) + 1)
)


@pytest.mark.parametrize(("order", "modulus"), [(7, None), (8, None), (9, 10), (256, 0x11B)])
def test_it_is_galois_own_class(order, modulus):
    assert rs.GF(order, modulus=modulus).galois is galois.GF(order, irreducible_poly=modulus)


def test_a_shared_class_keeps_its_settings():
    theirs = galois.GF(263, compile="python-calculate", repr="power")
    assert rs.GF(263).galois is theirs
    assert (theirs.ufunc_mode, theirs.element_repr) == ("python-calculate", "power")
    assert rs.GF(241).galois.ufunc_mode == rs.GF(241).galois.default_ufunc_mode


@pytest.mark.parametrize(
    ("name", "order", "generator"),
    [
        ("babybear", 2013265921, 31),
        ("koalabear", 2130706433, 3),
        ("mersenne31", 2147483647, 7),
        ("goldilocks", 18446744069414584321, 7),
    ],
)
def test_named_fields(name, order, generator):
    assert rs.GF(name) is rs.GF(order) is rs.GF(name.upper())
    assert int(rs.GF(name).primitive_element()) == generator == sympy.primitive_root(order)
    assert rs.GF(name).galois.primitive_element == generator


@pytest.mark.parametrize(("name", "large"), [("bn254", 1670836401704629), ("bls12-381", 1)])
def test_the_generators_of_the_curves_fields(name, large):
    field = rs.GF(name)
    p = field.order()
    assert rs.GF(p) is field
    primes = {*sympy.factorint((p - 1) // large), large} - {1}
    least = next(g for g in range(2, 50) if all(pow(g, (p - 1) // r, p) != 1 for r in primes))
    assert int(field.primitive_element()) == int(field.galois.primitive_element) == least


def test_the_field_of_gcm():
    assert int(rs.GF(2**128).galois.irreducible_poly) == 2**128 + 0x87


@pytest.mark.parametrize("order", [HARD_PRIME, 2**571])
def test_an_unproven_generator_is_said_to_be_so(order):
    ring = rs.PolynomialRing(rs.GF(order))
    with pytest.warns(UserWarning, match="not proven to be primitive"):
        ring.field.primitive_element()
    assert ring("(Y - X - 1)*(Y^2 - X)").y_roots() == [ring("X + 1")]


@pytest.mark.parametrize("order", [3**6, 2**9, 1021])
def test_the_class_that_galois_is_asked_for_computes_as_we_do(order, rng):
    F = rs.GF(order)
    u, v = (F.from_labels(rng.choices(range(order), k=50)) for _ in range(2))
    assert rs.vector(F, u.to_galois() * v.to_galois()) == u.pairwise_product(v)


def test_products_in_gf_2_63_do_not_overflow():
    field = rs.GF(2**63).galois
    assert int(field(2**62) * field(2)) == 2**63 ^ int(field.irreducible_poly)


@pytest.mark.parametrize(
    "modulus",
    [
        *("x^{4} + x + 1", "x⁴ + x + 1", "p(x) = x^4 + x + 1", r"$\alpha^4+\alpha+1 = 0$", "0x13"),
        *(
            "1 + γ + γ^4",
            "z4^4+z4+1",
            "$.1^4 + $.1 + 1",
            "x_1^4+x_1+Z(2)^0",
            "a4+a+1",
            "Z^4 + Z + 1",
            "X^4 + x + 1",
        ),
        *("Mod(1, 2)*t^4 + Mod(1, 2)*t + Mod(1, 2)", "Poly(x^4 + x + 1, GF(2))"),
        sympy.Poly(sympy.Symbol("t") ** 4 + sympy.Symbol("t") + 1, modulus=2),
        rs.PolynomialRing(rs.GF(2))([1, 1, 0, 0, 1]),
    ],
    ids=str,
)
def test_a_modulus_in_any_notation(modulus):
    assert rs.GF("2^4", modulus=modulus) is rs.GF(16, modulus=19)


@pytest.mark.parametrize("text", ["x^2 + 2x + 2", "X**2 + 2*X + 2", "2 + 2a + a^2", "x^2 − x − 1"])
def test_a_modulus_as_text(text):
    assert rs.GF(9, modulus=text).modulus().list() == [2, 2, 1]


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ((6,), ValueError, "prime power.*not 6"),
        ((1,), ValueError, "prime power"),
        ((-8,), ValueError, "prime power"),
        ((8.0,), TypeError, "order must be an integer"),
        ((True,), TypeError, "order must be an integer"),
        ((2**5000,), ValueError, "below 2"),
        (("silverlocks",), ValueError, "'goldilocks'"),
        ((8, 15), ValueError, "modulus 15 is reducible"),
        ((8, 19), ValueError, "degree 3"),
        ((9, "2x^2 + 2"), ValueError, "monic"),
        ((7, 11), ValueError, "leave out modulus=11"),
        ((8, "x^3 + 3x + 1"), ValueError, "cannot be read"),
        ((8, "x^3 + y + 1"), ValueError, "cannot be read"),
        ((8, "__import__('os')"), ValueError, "cannot be read"),
    ],
)
def test_mistakes(arguments, error, message):
    with pytest.raises(error, match=message):
        rs.GF(arguments[0], "a", *arguments[1:])


def test_a_class_of_galois_that_would_take_too_long():
    with pytest.raises(ValueError, match="needs a search that may not end"):
        _ = rs.GF((2**89 - 1) ** 2).galois
