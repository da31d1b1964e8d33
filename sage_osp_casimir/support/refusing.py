"""Replaces a method that is inherited from Sage by one that says why it has no meaning."""

from __future__ import annotations

from collections.abc import Callable
from typing import NoReturn, TypeVar, Union

Class = TypeVar("Class", bound=type)
# What the message calls the object, or a function that says so.
Subject = Union[str, Callable[[object], str]]


def refuse(
    reasons: dict[str, str], subject: Subject, error: type[Exception] = ValueError
) -> Callable[[Class], Class]:
    """A class decorator that replaces the listed methods by ones that explain their absence."""

    def decorate(cls: Class) -> Class:
        for reason, names in reasons.items():
            for name in names.split():
                setattr(cls, name, _refusal(name, subject, reason, error))
        return cls

    return decorate


def _refusal(
    name: str, subject: Subject, reason: str, error: type[Exception]
) -> Callable[..., NoReturn]:
    verdict = "has no meaning" if error is ValueError else "is not available"

    def method(self: object, *args: object, **kwargs: object) -> NoReturn:
        what = subject if isinstance(subject, str) else subject(self)
        raise error(f"{name}() {verdict} for {what}: {reason}")

    method.__name__ = name
    method.__doc__ = f"Raise ``{error.__name__}``: {reason}."
    method.is_refusal = True  # type: ignore[attr-defined]
    return method
