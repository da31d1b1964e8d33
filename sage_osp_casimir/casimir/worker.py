"""
Runs the tasks of a sweep, always on the main thread of some process.

PARI, which Sage's number fields and finite fields call, crashes on any other thread, and thread
pools and Dask workers run their tasks on other threads. Such a thread hands its tasks to a helper
process. For the same reason tasks and results travel as bytes: executors unpickle on threads too.
"""

from __future__ import annotations

import gc
import os
import pickle
import subprocess
import sys
import threading
import weakref
from contextlib import suppress
from typing import Any

from ..size_limits import limits

_local = threading.local()


def run(task: bytes) -> bytes:
    """Turn a pickled (casimir, weights, orders, limits) into pickled rows, or a pickled error."""
    if threading.current_thread() is not threading.main_thread():
        if not hasattr(_local, "helper") or _local.helper.process.poll() is not None:
            _local.helper = _Helper()
        return _local.helper.run(task)
    # A pool that was forked during a sweep inherits its paused collector.
    gc.enable()
    try:
        casimir, weights, orders, settings = pickle.loads(task)
        # Another process knows nothing of the limits that the user has set.
        limits(**settings)
        return pickle.dumps([casimir._eigenvalues(weight, orders) for weight in weights])
    except (ArithmeticError, TypeError, ValueError) as error:
        return pickle.dumps(error)


class _Helper:
    """A process that serves one thread, and ends with it."""

    def __init__(self) -> None:
        self.process: Any = subprocess.Popen(
            [sys.executable, "-c", f"from {__name__} import serve; serve()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        )
        weakref.finalize(self, _stop, self.process)

    def run(self, task: bytes) -> bytes:
        try:
            pickle.dump(task, self.process.stdin)
            self.process.stdin.flush()
            return pickle.load(self.process.stdout)
        except (BrokenPipeError, EOFError):
            raise RuntimeError("the helper process of a sweep ended before it answered") from None


def _stop(process: Any) -> None:
    process.kill()
    process.communicate()


def serve() -> None:
    """Answer tasks from standard input until it closes."""
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    with suppress(EOFError, KeyboardInterrupt, BrokenPipeError):
        while True:
            pickle.dump(run(pickle.load(sys.stdin.buffer)), answers)
            answers.flush()
