"""
The path under which versions up to 0.3.0 saved the dictionaries of ``support/dictionaries.py``.

They saved a plain dictionary inside, whose keys can be immutable vectors. Sage saves a flag with a
vector, which has come to mean "immutable" in 10.9, where it meant "mutable" before. So there those
keys would come back mutable, and the whole file would fail to load.

Sage's hook for old files mends that, and only while such a file is being loaded. An unpickler asks
this module for ``WeightDict`` before it reads the keys, and holds the answer until it is done.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from weakref import WeakSet

from sage.misc.persist import register_unpickle_override
from sage.modules.free_module_element import vector
from sage.rings.rational_field import QQ
from sage.structure.element import Vector

from .dictionaries import ScalarDict  # noqa: F401
from .dictionaries import WeightDict as _WeightDict

_held_by_unpicklers: WeakSet[Callable[..., dict]] = WeakSet()


def __getattr__(name: str) -> Callable[..., dict]:
    if name != "WeightDict":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    _held_by_unpicklers.add(constructor := partial(_WeightDict))
    return constructor


def _loaded_vector(unpickle: Callable[..., Vector], *saved: object) -> Vector:
    result = unpickle(*saved)
    if _held_by_unpicklers:
        result.set_immutable()
    return result


# Vectors over QQ have a class of their own. Those with symbols or floats share one.
for _ring in (QQ, QQ["a"]):
    _unpickle, (*_, _flag) = vector(_ring, [0], immutable=True).__reduce__()
    if _flag:
        register_unpickle_override(
            _unpickle.__module__, _unpickle.__name__, partial(_loaded_vector, _unpickle)
        )
