"""Keep the raw layer, which the architecture page describes, out of the API.

A member is judged by where it is defined, since a public one may have the same name.
"""

import inspect
import sys
from typing import Any

MARK = "    # The raw layer"
RAW_CLASSES = {"RawRing": ("gens", "ngens", "variables")}  # with the members that are public
RAW_MEMBERS = {  # those that follow no mark
    "FieldElement.table",
    "FieldElement.value",
}
RAW_OVERRIDES = "encoded", "from_data", "to_data", "made"  # in several subclasses
RAW_NAMES = ("cover",)  # in whatever class, and even as a plain value


def is_raw(member: Any) -> bool:
    """Whether a member is listed above, or follows the mark in its class."""
    for holder in ("fget", "func", "__func__"):
        member = getattr(member, holder, member)
    owner, _, name = (qualified := getattr(member, "__qualname__", "")).rpartition(".")
    if name in RAW_OVERRIDES or qualified in RAW_MEMBERS:
        return True
    if name not in RAW_CLASSES.get(owner, [name]):
        return True
    if not inspect.isfunction(member := inspect.unwrap(member)):
        return False
    if not inspect.isclass(kind := getattr(sys.modules[member.__module__], owner, None)):
        return False
    lines, start = inspect.getsourcelines(kind)
    before = lines[: max(member.__code__.co_firstlineno - start, 0)]
    return any(line.startswith(MARK) for line in before)


def _skip(app: object, what: str, name: str, member: object, skip: bool, _: object) -> bool | None:
    return True if not skip and (name in RAW_NAMES or is_raw(member)) else None


def setup(app: Any) -> dict[str, bool]:
    app.connect("autodoc-skip-member", _skip)
    return {"parallel_read_safe": True}
