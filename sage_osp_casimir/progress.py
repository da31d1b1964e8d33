"""A progress bar for long computations, on standard error."""

from __future__ import annotations

import sys
from time import monotonic
from typing import Any

_QUIET_SECONDS = 2.0
_REFRESH_SECONDS = 0.2
_WIDTH = 30


class Progress:
    """
    A context manager that counts up to ``total``.

    With ``show=None`` the bar appears only in a terminal or a notebook, once the work has proved
    slow, so that it never disturbs a doctest or a log.
    """

    def __init__(self, label: str, total: int, show: bool | None) -> None:
        self._label, self._total, self._done, self._drawn = label, max(int(total), 1), 0, False
        interactive = sys.stderr.isatty() or "ipykernel" in type(sys.stderr).__module__
        self._enabled = interactive if show is None else show
        self._next_draw = monotonic() + (0 if show else _QUIET_SECONDS)

    def __enter__(self) -> Progress:
        return self

    def __exit__(self, *exception: Any) -> None:
        if self._drawn:
            self._draw("\n")

    def advance(self, steps: int = 1) -> None:
        """Record finished steps."""
        self._done += steps
        if self._enabled and monotonic() >= self._next_draw:
            self._draw("")

    def _draw(self, end: str) -> None:
        bar = "#" * (_WIDTH * self._done // self._total)
        line = f"\r{self._label} [{bar:<{_WIDTH}}] {self._done}/{self._total}"
        print(line, end=end, file=sys.stderr, flush=True)
        self._drawn, self._next_draw = True, monotonic() + _REFRESH_SECONDS
