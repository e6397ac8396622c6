"""The fields and options that tests range over."""

import pytest

import reencode_sym as rs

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


def over(specifications):
    """Run a test with ``field`` set to each of these."""
    fields = [rs.GF(*specification) for specification in specifications]
    return pytest.mark.parametrize("field", fields, ids=[str(s[0]) for s in specifications])


small_fields, all_fields = over(SMALL), over(SMALL + LARGE)


def over_finite(specifications):
    """Run a test with ``F`` set to the FiniteField of each of these."""
    fields = [rs.FiniteField(order, "a", *modulus) for order, *modulus in specifications]
    return pytest.mark.parametrize("F", fields, ids=[str(s[0])[:12] for s in specifications])
