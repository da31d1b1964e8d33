"""Tables of known values and results, which only save time: no answer depends on them."""

from __future__ import annotations

from typing import TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")

# A full table of short values takes some 40 MB.
MOST_LINES = 100_000


class Table(dict[Key, Value]):
    """A dictionary that starts afresh when it is full."""

    def add(self, key: Key, value: Value) -> None:
        """Add a line."""
        if len(self) >= MOST_LINES:
            self.clear()
        self[key] = value
