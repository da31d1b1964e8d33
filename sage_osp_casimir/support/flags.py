"""Yes-or-no arguments."""

from __future__ import annotations

from numbers import Integral


def read_flag(value: object, name: str) -> bool:
    """Return a yes-or-no argument. Python would take any word, even ``"no"``, as true."""
    is_numpy_bool = getattr(value, "ndim", None) == 0 and type(value).__name__.startswith("bool")
    if value is None or is_numpy_bool or (isinstance(value, Integral) and value in (0, 1)):
        return bool(value)
    raise TypeError(f"{name} must be True or False, not {value!r}")
