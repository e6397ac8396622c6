"""The fields and options that tests range over."""

import pytest

from reencode_sym.all import GF

# Each kind of arithmetic context, with a modulus that is not primitive where there is a choice.
SMALL = [(2,), (3,), (7,), (8,), (9, 10), (16, 31), (25,)]
LARGE = [
    (256, 0x11B),
    (256,),
    (2**10,),
    (2**16,),
    (2**17,),
    (3**7,),
    (2**16 - 15,),
    (2**32 - 5,),
    (2**32 + 15,),
    ("goldilocks",),
    (2**64 - 59,),
    ("bn254",),
    (2**256 - 189,),
    (3**13,),
    (2**70,),
]

INTERPOLATORS = ["koetter", "linear", "lee_osullivan", "alekhnovich"]
REENCODINGS = ["none", "original", "revisited", "prefactor"]


def over(specifications, argument="field"):
    """Run a test with an argument set to the field of each order, and perhaps modulus."""
    fields = [GF(order, "a", *modulus) for order, *modulus in specifications]
    return pytest.mark.parametrize(argument, fields, ids=[str(s[0])[:12] for s in specifications])


def over_finite(specifications):
    return over(specifications, "F")


small_fields, all_fields = over(SMALL), over(SMALL + LARGE)
