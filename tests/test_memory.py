"""Long loops keep no memory. Each runs in a new process, which reports what it kept."""

import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")

SCRIPT = """
import gc, sympy, reencode_sym.all as rs
def megabytes():
    gc.collect()
    return int(open("/proc/self/statm").read().split()[1]) / 256
{setup}
for i in range(-{warm}, {count}):
    before = megabytes() if i == 0 else before if i > 0 else 0
    {step}
print(megabytes() - before)
"""


@pytest.mark.parametrize("q", [13, 256, 3**9, 2**89 - 1])
def test_small_operations(python, q):
    setup = f"""
F = rs.GF({q}); x = F.gen() + 2; X = F["X"].gen(); U, V = F["X, Y"].gens()
f, g, P = (X - x) * (X - 1) ** 2 * (X**2 + X + x), X + x, (U + V) * (U * V + x)"""
    cheap = "[(x * x + x, f * g + f, f(x), divmod(f, g), f.gcd(g)) for _ in range(50)]"
    step = f"{cheap}, f.roots(), f.factor(), P * P, P(x, x), P.gcd(U + V)"
    script = SCRIPT.format(setup=setup, warm=200, count=3000, step=step)  # a million operations
    assert float(python("-c", script).stdout) < 1


@pytest.mark.parametrize("export", ["", ".to_galois()"], ids=["FiniteField", "galois"])
def test_a_sweep_of_fields(python, export):
    step = (
        "p = sympy.nextprime(p); code = rs.ReedSolomonCode(rs.GF(p), 9, 3); "
        f"rs.WelchBerlekamp(code).decode_to_message(code.random_element(){export})"
    )
    script = SCRIPT.format(setup="p = 500_000", warm=20, count=60, step=step)
    assert float(python("-c", script).stdout) < 20
