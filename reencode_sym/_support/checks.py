"""Checks of plain arguments. Each error names the argument, its value and the remedy."""

from __future__ import annotations

import functools
import math
import numbers
import re
import reprlib
import secrets
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import Any, TypeAlias, TypeVar, cast

import numpy as np

from .notices import LISTENER

T = TypeVar("T")
Method = TypeVar("Method", bound=Callable[..., Any])
Seed: TypeAlias = int | np.random.Generator | None

MAX_ELEMENTS = 2**26
BYTES = bytes, bytearray, memoryview

_BRIEF = reprlib.Repr()
_BRIEF.maxother = _BRIEF.maxstring = _BRIEF.maxlong = 80


class OneValue:
    """The base of what is one value although it can be iterated, as a polynomial is."""

    __slots__ = ()


class Byte(int):
    """An item of some bytes. As an element it is always a label."""


def brief(value: object) -> str:
    """Show a value in an error message, however large it is."""
    if isinstance(value, int) and value.bit_length() > 1000:
        return f"an integer of {value.bit_length()} bits"
    if (listener := LISTENER.get()) and listener.hides_values and not isinstance(value, int | str):
        return "a value"
    return _BRIEF.repr(value.item() if isinstance(value, np.generic) else value)


def amount(count: int) -> str:
    """Show a count in an error message: in full, or as the nearest power of 2."""
    return f"{count:,}" if count < 10**30 else f"about 2^{round(math.log2(count))}"


def is_integer(value: object) -> bool:
    """Whether ``value`` is a Python, numpy, sympy or FLINT integer. Truth values are not."""
    if type(value) is int or type(value).__name__ in ("fmpz", "mpz"):
        return True
    return isinstance(value, numbers.Integral) and not isinstance(value, bool)


def bare_integer(value: Any) -> int | None:
    """Return the integer that a value is, or that is all of its text, and otherwise None."""
    if isinstance(value, str):
        return int(value) if re.fullmatch(r"\s*[-+]?[0-9]{1,700}\s*", value) else None
    return int(value) if is_integer(value) else None


def is_list(value: object) -> bool:
    """Whether a value holds several elements. Text does not, nor an element of SageMath's."""
    if isinstance(value, int | str | OneValue) or hasattr(value, "to_integer"):
        return False
    return isinstance(value, BYTES) or bool(getattr(value, "ndim", 0)) or np.iterable(value)


def leaves(value: Any) -> Iterator[Any]:
    """Yield the items of nested lists, or the value itself if it is no list."""
    if is_list(value) and not isinstance(value, bytes):
        for item in value:
            yield from leaves(item)
    else:
        yield value


def integer(name: str, value: Any, least: int | None = None, most: int | None = None) -> int:
    """Return ``value`` as an ``int`` that lies between ``least`` and ``most``."""
    if type(value) is not int and not is_integer(value):
        raise TypeError(f"{name} must be an integer, not {brief(value)} ({type(value).__name__})")
    number = int(value)
    if (least is not None and number < least) or (most is not None and number > most):
        wanted = f"at least {least}" if most is None else f"between {least} and {most}"
        raise ValueError(f"{name} must be {wanted}, not {brief(number)}")
    return number


def real(name: str, value: Any, least: float, most: float) -> float:
    """Return ``value`` as a ``float`` that lies between ``least`` and ``most``."""
    if not isinstance(value, numbers.Real) or isinstance(value, bool):
        raise TypeError(f"{name} must be a number, not {brief(value)} ({type(value).__name__})")
    try:
        number = float(value)
    except OverflowError:
        number = -math.inf if value < 0 else math.inf
    if not least <= number <= most:
        raise ValueError(f"{name} must be between {least:g} and {most:g}, not {brief(value)}")
    return number


def limit(name: str, value: Any) -> float:
    """Return a limit on work, which for None is infinite."""
    return math.inf if value is None else real(name, value, 0, math.inf)


def room(what: str, count: int, limit: int = MAX_ELEMENTS, unit: str = "coefficients") -> None:
    """Refuse a computation, before it starts, if it would hold too many elements."""
    if count > limit:
        raise ValueError(
            f"{what} needs {amount(count)} {unit}, and the limit is {limit:,}; "
            "use smaller degrees or sizes"
        )


def sequence(name: str, values: Any, of: str, ring: object = None) -> list[Any]:
    """Return the items of an iterable that is neither text nor a mapping."""
    if type(values) is list or type(values) is tuple:
        return list(values)
    if isinstance(values, BYTES):
        return list(map(Byte, values))
    if isinstance(values, Mapping) or not is_list(values):
        of += "" if ring is None else f" of {ring}"
        raise TypeError(f"{name} must be a list of {of}, not {brief(values)}")
    return list(values)


def integers(
    name: str, values: Any, least: int | None = None, most: int | None = None
) -> list[int]:
    """Return a list of integers that each lie between ``least`` and ``most``."""
    items = sequence(name, values, "integers")
    return [integer(f"{name}[{i}]", item, least, most) for i, item in enumerate(items)]


def pairs(name: str, values: Any, read: Callable[[str, Any], T]) -> list[tuple[T, T]]:
    """Return a list of points, whose coordinates ``read`` checks."""
    found = []
    for i, point in enumerate(sequence(name, values, "pairs (x, y)")):
        pair = sequence(f"{name}[{i}]", point, "two elements")
        if len(pair) != 2:
            raise ValueError(f"{name}[{i}] must be a pair (x, y), not {brief(point)}")
        found.append((read(f"{name}[{i}][0]", pair[0]), read(f"{name}[{i}][1]", pair[1])))
    return found


def distinct(name: str, values: Iterable[object]) -> None:
    """Refuse a list that holds a value twice."""
    values, seen = list(values), dict[object, int]()
    if len(set(values)) == len(values):
        return
    for i, value in enumerate(values):
        if seen.setdefault(value, i) != i:
            raise ValueError(
                f"{name}[{seen[value]}] and {name}[{i}] are both {brief(value)}; give each once"
            )


def positions(name: str, values: Any, length: int) -> list[int]:
    """Return distinct indices into a sequence of the given length."""
    indices = integers(name, values, 0, length - 1)
    distinct(name, indices)
    return indices


def marked(name: str, values: Any, length: int) -> list[int]:
    """Return positions that are listed, or that a mask of truth values marks."""
    items = sequence(name, values, "positions")
    if items and all(isinstance(item, bool | np.bool_) for item in items):
        if len(items) != length:
            raise ValueError(f"{name} is a mask of {len(items)} truth values; give n = {length}")
        return [i for i, item in enumerate(items) if item]
    if len(items) == length > 2 and all(is_integer(x) and x in (0, 1) for x in items):
        raise ValueError(f"{name} has only 0 and 1; give a mask as booleans, or list the positions")
    return positions(name, items, length)


def option(name: str, value: object, known: Collection[str], other: str = "") -> str:
    """Return ``value`` if it is one of the ``known`` names."""
    if isinstance(value, str) and value in known:
        return value
    error = ValueError if isinstance(value, str) else TypeError
    raise error(f"{name} must be one of {', '.join(map(repr, known))}{other}, not {brief(value)}")


def instance(name: str, value: object, kind: type[T]) -> T:
    """Return ``value`` if it is an instance of one of the package's classes."""
    if not isinstance(value, kind):
        wanted = f"a{'n' * (kind.__name__[0] in 'AEIOU')} {kind.__name__}"
        raise TypeError(f"{name} must be {wanted}, not {brief(value)} ({type(value).__name__})")
    return value


def flag(name: str, value: object) -> bool:
    """Return ``value`` if it is True or False."""
    if not isinstance(value, bool | np.bool_):
        raise TypeError(f"{name} must be True or False, not {brief(value)}")
    return bool(value)


def also_takes(**idle: tuple[Any, ...]) -> Callable[[Method], Method]:
    """Give a method SageMath's keywords, with those values that ask for what it does anyway."""

    def decorate(method: Method) -> Method:
        @functools.wraps(method)
        def taking(*arguments: Any, **named: Any) -> Any:
            for name in idle.keys() & named if named else ():
                if (value := named.pop(name)) not in idle[name]:
                    raise ValueError(
                        f"{name}={brief(value)} is not offered by {method.__name__}; leave it out, "
                        f"or give {' or '.join(map(repr, idle[name]))}"
                    )
            return method(*arguments, **named)

        return cast(Method, taking)

    return decorate


def seed(value: Any) -> int:
    """Return the seed that was given, or for None a fresh one."""
    if value is None and (listener := LISTENER.get()):
        listener.random(None)
    return secrets.randbits(32) if value is None else integer("seed", value, 0)


def rng(value: Seed) -> np.random.Generator:
    """Return the generator that was given, or one for the seed."""
    given = isinstance(value, np.random.Generator)
    generator = np.random.default_rng(value if given else seed(value))
    if listener := LISTENER.get():
        (listener.random if given else listener.seeded)(generator)
    return generator


def jobs(value: Any) -> int | None:
    """Return ``n_jobs`` as joblib takes it: None, a number of workers, or -1 for every core."""
    if value is not None and integer("n_jobs", value) == 0:
        raise ValueError("n_jobs must not be 0; give a number of workers, or -1 for every core")
    return None if value is None else int(value)
