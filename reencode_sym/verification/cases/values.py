"""What stands for a label and for the characteristic. Each answers only by forking."""

from __future__ import annotations

from typing import Any

from ..._kernels import number_theory
from ..inspection import guard
from .algebra import Form
from .case import Case
from .path import Path

_LARGEST_PRIME = 1000  # that the characteristic is compared with


class Sealed:
    """Answers only what a subclass defines. Any other use leaves the path undecided."""

    __slots__ = ("K",)
    K: Any  # its context, which is built on these classes
    what: str

    def refuse(self, *_: Any) -> Any:
        self.K.refuse(self.what)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__") or name in ("ndim", "to_integer"):  # numpy's probes, and ours
            raise AttributeError(name)
        return self.refuse()


_OPERATORS = "add sub mul truediv floordiv mod divmod pow and or xor lshift rshift"
_OTHERS = "index float repr format reduce_ex neg pos abs invert round lt le gt ge eq bool hash"
for _name in (*_OTHERS.split(), *(r + op for op in _OPERATORS.split() for r in ("", "r"))):
    setattr(Sealed, f"__{_name}__", Sealed.refuse)


class Value(Sealed):
    """A raw element, which is also its own label. It can be compared, and no more.

    It is ``top / bottom`` at each point of its case, where the bottom is never zero. A constant has
    no path, and so may be kept from one run to the next.
    """

    __slots__ = ("bottom", "case", "path", "top")
    what = "it computes with the label of an element"

    def __init__(self, K: Any, top: Form, bottom: Form, case: Case, path: Path | None) -> None:
        self.K, self.top, self.bottom, self.case, self.path = K, top, bottom, case, path

    def __bool__(self) -> bool:
        return not self.K.test(self)

    def __eq__(self, other: object) -> bool:
        return other is self or self.K.test(self.K.difference(self, self.K.labelled(other)))

    def __lt__(self, other: object) -> bool:
        """Labels may come in any order, so the path forks on each that agrees with the earlier."""
        values, ranked = (self, self.K.labelled(other)), self.K.path.ranked
        for value in values:
            if value not in ranked:
                ranked.insert(self.K.choose("", range(len(ranked) + 1)), value)
        return ranked.index(values[0]) < ranked.index(values[1])

    def __hash__(self) -> int:
        """Let a set work by comparing. That may miss an integer in it, so it proves nothing.

        The search for a failure does follow the sets of integers that the caller's code spells out.
        """
        self.K.path.note(
            "it puts an element in a set or a dict; use a list, or draw with distinct=True"
        )
        sets = (c for c in guard.users_frame().f_code.co_consts if type(c) is frozenset)
        integers = sorted(n for items in sets for n in items if type(n) is int)
        return next((hash(n) for n in integers if self == self.K.integer(n)), 0)


class Characteristic(Sealed):
    """The characteristic, while it is not known. A comparison with n forks on primes up to n."""

    __slots__ = ()
    what = "it computes with the characteristic, which only field= can fix"

    def __init__(self, K: Any) -> None:
        self.K = K

    def _beside(self, n: Any) -> int:
        """Return it, or else a number that is greater than n, as it is."""
        if type(n) is not int or abs(n) > _LARGEST_PRIME:
            self.refuse()
        primes = filter(number_theory.is_prime, range(abs(n) + 1))
        return next((p for p in primes if self == p), abs(n) + 1)

    def __eq__(self, n: object) -> bool:
        if type(n) is not int:
            return n is self or self.refuse()
        return number_theory.is_prime(n) and self.K.test(self.K.integer(n), exactly=True)

    def __hash__(self) -> int:  # to define == takes the sealed one away
        return self.refuse()

    def __bool__(self) -> bool:
        return True

    def __lt__(self, n: int) -> bool:
        return self._beside(n) < n

    def __le__(self, n: int) -> bool:
        return self._beside(n) <= n

    def __gt__(self, n: int) -> bool:
        return self._beside(n) > n

    def __ge__(self, n: int) -> bool:
        return self._beside(n) >= n

    def __mod__(self, n: int) -> int:
        return int(self != 2) if type(n) is int and n == 2 else self.refuse()

    def __rmod__(self, n: int) -> int:
        return n % self._beside(n) if type(n) is int and n >= 0 else self.refuse()
