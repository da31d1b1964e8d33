"""The memory that a request has really taken, as a guard behind the estimates."""

from __future__ import annotations

import sys
from resource import RUSAGE_SELF, getpagesize, getrusage

from .size_limits import check_limit


def present_memory() -> int:
    """What the process holds now. Where the system does not say, the most that it has held."""
    try:
        with open("/proc/self/statm", "rb", buffering=0) as statistics:
            return int(statistics.read(100).split()[1]) * getpagesize()
    except OSError:
        return getrusage(RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


class Watch:
    """Refuses to go on once the memory of the process has grown by more than the limit."""

    def __init__(self) -> None:
        self._start = present_memory()

    def check(self) -> None:
        """Raise ``ValueError`` if it has."""
        check_limit("max_bytes", present_memory() - self._start, "this has taken {} bytes so far")
