"""A cache for large objects, whose memory does not grow with the number of keys."""

from __future__ import annotations

import functools
import threading
import weakref
from collections.abc import Callable
from typing import Any, TypeVar

T = TypeVar("T")
RECENT = 16


def shared(make: Callable[..., T]) -> Callable[..., T]:
    """Give equal arguments one result, for as long as it is recent or anything else holds it."""
    alive, lock = weakref.WeakValueDictionary[Any, Any](), threading.Lock()

    @functools.lru_cache(RECENT)
    @functools.wraps(make)
    def get(*key: Any) -> Any:
        found = alive.get(key) or make(*key)
        with lock:
            return alive.setdefault(key, found)

    return get
