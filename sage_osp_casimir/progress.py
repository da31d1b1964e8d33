"""Long loops: a progress bar on standard error, and a watch on the memory that they take."""

from __future__ import annotations

import sys
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import monotonic
from typing import TypeVar

from .memory import Watch
from .roots.coordinates import read_flag

_QUIET_SECONDS = 2.0
_REFRESH_SECONDS = 0.2
_WIDTH = 30

Item = TypeVar("Item")
_wish: ContextVar[bool | None] = ContextVar("progress", default=None)


@contextmanager
def showing(show: bool | None) -> Iterator[None]:
    """Force every bar inside on or off, as a user's ``progress=`` asks; ``None`` forces nothing."""
    token = _wish.set(_wish.get() if show is None else read_flag(show, "progress"))
    try:
        yield
    finally:
        _wish.reset(token)


class Progress:
    """
    A context manager that counts up to ``total``.

    Unless forced, the bar appears only in a terminal or a notebook, once the work has proved slow,
    so that it never disturbs a doctest or a log. A minor loop, one of many, always waits that long.
    """

    def __init__(self, label: str, total: int, is_minor: bool = False) -> None:
        self._label, self._total, self._done, self._drawn = label, max(int(total), 1), 0, False
        interactive = sys.stderr.isatty() or "ipykernel" in type(sys.stderr).__module__
        show = _wish.get()
        self._enabled = interactive if show is None else show
        self._next_draw = monotonic() + (0 if show and not is_minor else _QUIET_SECONDS)
        self._next_check, self._watch = monotonic() + _REFRESH_SECONDS, Watch()

    def __enter__(self) -> Progress:
        return self

    def __exit__(self, *exception: object) -> None:
        if self._drawn:
            self._draw("\n")

    def restart(self) -> None:
        """Count from zero again."""
        self._done = 0

    def advance(self, steps: int = 1) -> None:
        """Record finished steps."""
        self._done += steps
        now = monotonic()
        if now >= self._next_check:
            self._watch.check()
            self._next_check = now + _REFRESH_SECONDS
        if self._enabled and now >= self._next_draw:
            self._draw("")

    def _draw(self, end: str) -> None:
        total = max(self._total, self._done)
        bar = "#" * (_WIDTH * self._done // total)
        line = f"\r{self._label} [{bar:<{_WIDTH}}] {self._done}/{total}"
        print(line, end=end, file=sys.stderr, flush=True)
        self._drawn, self._next_draw = True, monotonic() + _REFRESH_SECONDS


def tracked(label: str, items: Collection[Item]) -> Iterator[Item]:
    """The items, with a bar that counts them."""
    with Progress(label, len(items)) as progress:
        for item in items:
            yield item
            progress.advance()
