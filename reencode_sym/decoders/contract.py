"""What ``simulate`` asks of a decoder."""

from __future__ import annotations

from typing import Any, Protocol, runtime_checkable


@runtime_checkable
class Decoder(Protocol):
    """The contract of a decoder: any object with these two members is one.

    Two more are optional. If ``soft`` is true, it is given reliabilities in place of words, and
    the first of its list is its choice. If it has ``decode_many``, whole batches go to that.

    >>> isinstance(KoetterVardy(ReedSolomonCode(GF(7), 6, 2)), Decoder)
    True
    """

    @property
    def code(self) -> Any:
        """The :class:`Code` that it decodes."""

    def decode_to_code(self, word: Any, /) -> Any:
        """Return a codeword or a list of codewords, or raise :class:`DecodingError`.

        A word with erasures comes with their positions, as ``erasures=``.
        """
