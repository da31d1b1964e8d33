"""Timing and reporting for the benchmarks."""

import platform
from time import perf_counter

from sage.version import version


def timed(function, *args):
    """The seconds taken, and the result."""
    start = perf_counter()
    result = function(*args)
    return perf_counter() - start, result


def announce(title):
    print(f"\n{title} (Sage {version}, Python {platform.python_version()}, {platform.machine()})")
