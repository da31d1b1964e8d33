"""Timing and reporting for the benchmarks."""

import platform
from time import perf_counter

from sage.version import version


def timed(function, *args):
    """The seconds taken, and the result."""
    start = perf_counter()
    result = function(*args)
    return perf_counter() - start, result


def ratio(ours, other):
    """Our time over the other, always in that direction. A small one is written as 1/n."""
    larger = max(ours / other, other / ours)
    digits = f"{larger:.0f}" if larger >= 10 else f"{larger:.1f}"
    return digits if ours >= other else f"1/{digits}"


def report(task, seconds, peer, other):
    print(f"{task}: {seconds:.3f} s; {peer} {other:.3f} s, ratio {ratio(seconds, other)}")


def announce(title):
    print(f"\n{title} (Sage {version}, Python {platform.python_version()}, {platform.machine()})")
