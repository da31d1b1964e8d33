"""Eigenvalues for many weights, here or on an executor."""

from __future__ import annotations

import gc
import pickle
from collections.abc import Iterator
from concurrent.futures import as_completed
from contextlib import contextmanager
from typing import Any

from sage.misc.table import table
from sage.structure.sage_object import SageObject

from ..progress import Progress
from ..roots.coordinates import Coordinates
from ..size_limits import LIMIT_NAMES, limits
from . import worker

# Enough tasks to balance the load and move the bar; few enough that sending them costs little.
_TASKS = 128


@contextmanager
def collector_paused() -> Iterator[None]:
    """Keep the garbage collector off an executor's threads, where freeing PARI objects crashes."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.collect()
            gc.enable()


def sweep(
    casimir: Any,
    weights: list[Coordinates],
    orders: list[int],
    executor: Any,
    show_progress: bool | None,
) -> list[list[Any]]:
    """One list of eigenvalues for each weight."""
    if hasattr(executor, "get_executor"):
        executor = executor.get_executor()
    if executor is not None and not hasattr(executor, "submit"):
        raise TypeError(f"executor must be a concurrent.futures executor, not {executor!r}")
    with Progress("weights", len(weights), show_progress) as progress:
        if executor is None:
            rows = []
            for weight in weights:
                rows.append(casimir._eigenvalues(weight, orders))
                progress.advance()
            return rows
        with collector_paused():
            return _distribute(casimir, weights, orders, executor, progress)


def _distribute(
    casimir: Any, weights: list[Coordinates], orders: list[int], executor: Any, progress: Progress
) -> list[list[Any]]:
    settings = {name: limits[name] for name in LIMIT_NAMES}
    size, futures, results = len(weights) // _TASKS + 1, [], {}
    try:
        for start in range(0, len(weights), size):
            task = casimir, weights[start : start + size], orders, settings
            futures.append(executor.submit(worker.run, pickle.dumps(task)))
        for future in as_completed(futures):
            results[future] = result = pickle.loads(future.result())
            if isinstance(result, Exception):
                raise result
            progress.advance(len(result))
    finally:
        for future in futures:
            future.cancel()
    return [row for future in futures for row in results[future]]


class InvariantName(SageObject):
    """A column heading that is typeset where the table is, and plain in a terminal."""

    def __init__(self, order: int) -> None:
        self._order = order

    def __reduce__(self) -> tuple[Any, ...]:
        return InvariantName, (self._order,)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, InvariantName) and self._order == other._order

    def __hash__(self) -> int:
        return hash(self._order)

    def _repr_(self) -> str:
        return f"C_{self._order}"

    def _latex_(self) -> str:
        return f"C_{{{self._order}}}"


def make_table(orders: list[int], rows: list[list[Any]]) -> Any:
    """The rows, each a weight and its eigenvalues, under their headings."""
    return table([["weight", *map(InvariantName, orders)], *rows], header_row=True)
