"""``python -m reencode_sym``: check every claim, and exit with status 0 only if all hold."""

from __future__ import annotations

import argparse
import sys

from . import __version__
from .finite_field import FiniteField
from .paper.everything import verify_all
from .verification.runner import EVIDENCE

_ERRATA = """\
These are the claims as corrected. As printed, the lift of Section 4.1 has a wrong sign, and with
degree bounds Corollary 1 needs a Y-degree of at most s. The manual's page of errata has the
details, and the smaller slips."""


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        "python -m reencode_sym",
        description="Check every claim of Morgan Barbier's paper on re-encoding.",
        argument_default=argparse.SUPPRESS,
    )
    parser.add_argument("--version", action="version", version=__version__)
    parser.add_argument(
        "--evidence",
        choices=[e for e in EVIDENCE if e != "exhaustive"],
        help="the strength (default: random)",
    )
    parser.add_argument(
        "--field", help="its order, such as 8 or 2^3, or its name (default: fields of every kind)"
    )
    parser.add_argument("--trials", type=int, help="instances for each claim (default: about 200)")
    parser.add_argument("--seed", type=int, help="fixes the report (default: 0)")
    parser.add_argument("--n-jobs", type=int, help="processes; -1 is one for each core")
    options = vars(parser.parse_args(arguments))
    try:
        if (order := options.get("field")) is not None:
            options["field"] = FiniteField(order)
        summary = verify_all(**options)
    except ValueError as error:
        parser.error(str(error))
    except KeyboardInterrupt:
        return 130
    print(summary, _ERRATA, sep="\n\n")
    return 0 if summary else 1


if __name__ == "__main__":
    sys.exit(main())
