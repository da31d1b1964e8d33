"""
Keeps Python's collector of cycles from freeing Sage's objects on the threads of an executor.

A collection runs on whichever thread happens to allocate. If it frees an object of PARI, such as an
element of a number field or of a large finite field, anywhere but on the main thread, it corrupts
PARI's heap. The threads of a pool or of a Dask client outlive a sweep, so the guard lasts as long
as they do. It leaves the garbage to the next full collection on the main thread.
"""

from __future__ import annotations

import gc
import threading
from collections.abc import Iterable
from weakref import WeakSet

_guarded: WeakSet[threading.Thread] = WeakSet()
# The thread, if any, whose running collection has been given nothing to look at.
_frozen_by: set[int] = set()


def guard_while_alive(threads: Iterable[threading.Thread]) -> None:
    """Let only the main thread collect, until all of these threads have ended."""
    _guarded.update(threads)
    if _hide_objects not in gc.callbacks:
        gc.callbacks.append(_hide_objects)


def _hide_objects(phase: str, _: dict[str, int]) -> None:
    # A collection cannot be called off, but it passes over frozen objects.
    if phase == "stop":
        if _frozen_by:
            _frozen_by.clear()
            gc.unfreeze()
    elif threading.get_ident() != threading.main_thread().ident and any(
        thread.is_alive() for thread in list(_guarded)
    ):
        _frozen_by.add(threading.get_ident())
        gc.freeze()
