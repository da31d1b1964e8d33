"""
Who is calling: the user, or Sage on the user's behalf.

A warning about an ambiguous spelling is meant for whoever typed it, and Sage's own code makes the
same calls with one meaning in mind.
"""

from __future__ import annotations

import dis
import sys
import warnings
from inspect import getattr_static
from types import FrameType

_PACKAGE = __name__.partition(".")[0]

# The instructions that we know, by what they do. Each version of Python has some of them.
_CALLS = {"PRECALL", "CALL", "CALL_FUNCTION", "CALL_METHOD", "CALL_FUNCTION_EX"}
_PADDING = {"PRECALL", "PUSH_NULL", "EXTENDED_ARG"}
_LOADS_OF_ATTRIBUTES = {"LOAD_ATTR", "LOAD_METHOD"}
_LOADS_OF_NAMES = {
    "LOAD_CLASSDEREF",
    "LOAD_DEREF",
    "LOAD_FAST",
    "LOAD_FAST_CHECK",
    "LOAD_FAST_LOAD_FAST",
    "LOAD_FROM_DICT_OR_DEREF",
    "LOAD_GLOBAL",
    "LOAD_NAME",
    "STORE_FAST_LOAD_FAST",
    # The callee can be an assignment, (ring := ...)(1).
    "STORE_FAST",
    "STORE_NAME",
}
_COMPUTED_VALUES = {*_CALLS, "CALL_KW", "CALL_FUNCTION_KW", "BINARY_SUBSCR"}


def module_of(frame: FrameType) -> str:
    """The name of the module whose code runs in a frame."""
    return str(frame.f_globals.get("__name__"))


def _is_library(frame: FrameType) -> bool:
    # sage_eval runs the user's text in one of Sage's namespaces.
    is_typed = frame.f_code.co_filename.startswith("<")
    return not is_typed and module_of(frame).partition(".")[0] in ("sage", _PACKAGE)


def warn(message: str) -> None:
    """Warn, naming the innermost line that is neither Sage's nor ours."""
    frame, level = sys._getframe(), 1
    while frame.f_back is not None and _is_library(frame):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def is_direct_call(frame: FrameType, callee: object) -> bool:
    """
    Whether the user's code in ``frame`` is known to be at an expression ``callee(argument)``.

    Cython code has no frames, so in ``matrix(R, [[1]])`` the user's frame also seems to call
    ``R(1)``. Only the instruction that the frame is executing tells the two apart.

    Bytecode changes with each version of Python, and the answer decides no more than a warning. So
    it is ``False`` for any bytecode that we do not know, and nothing here may raise.
    """
    if _is_library(frame):
        return False
    try:
        return _is_loaded_last(frame, _steps_before_argument(frame), callee)
    except Exception:
        return False


def _steps_before_argument(frame: FrameType) -> list[dis.Instruction]:
    """If the frame is at a call with one argument, its instructions up to that argument."""
    *earlier, call = (i for i in dis.get_instructions(frame.f_code) if i.offset <= frame.f_lasti)
    if call.opname not in _CALLS or (call.arg != 1 and call.opname != "CALL_FUNCTION_EX"):
        return []
    if earlier[-1].opname == "PRECALL":
        earlier.pop()
    # Step back over the instructions that put the argument on the stack.
    pushed = 0
    while earlier and pushed < 1:
        step = earlier.pop()
        pushed += dis.stack_effect(step.opcode, step.arg, jump=False)
    return [step for step in earlier if step.opname not in _PADDING]


def _is_loaded_last(frame: FrameType, steps: list[dis.Instruction], callee: object) -> bool:
    """Whether the last expression of ``steps`` is ``callee``, judged without running anything."""
    attributes = []
    while steps and steps[-1].opname in _LOADS_OF_ATTRIBUTES:
        attributes.append(steps.pop().argval)
    if not steps:
        return False
    opname, name = steps[-1].opname, steps[-1].argval
    if opname in _COMPUTED_VALUES:
        # The result of a call or an index, as in x.parent()(1), unless it is a method of that.
        return not attributes
    if opname not in _LOADS_OF_NAMES:
        return False
    # From Python 3.13 one instruction can handle two local names.
    name = name[-1] if isinstance(name, tuple) else name
    value = frame.f_locals.get(name, frame.f_globals.get(name))
    for attribute in reversed(attributes):
        value = getattr_static(value, attribute, None)
    return value is callee
