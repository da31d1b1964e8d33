"""An iterator that knows its length, so that a request for too much is refused before it starts."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeVar

Item = TypeVar("Item")


class Counted(Iterator[Item]):
    """The items, of which at least ``remaining`` are still to come."""

    def __init__(self, items: Iterator[Item], at_least: int) -> None:
        self._items, self.remaining = items, int(at_least)

    def __next__(self) -> Item:
        self.remaining -= 1
        return next(self._items)
