"""
Initialise Sage, for a process that has not: plain Python, or the worker of a pool.

Outside passagemath, Sage's modules import one another in cycles that resolve in one order only.
"""

from importlib import import_module
from importlib.util import find_spec

if find_spec("sage") is None:
    raise ImportError(
        "sage_osp_casimir needs SageMath: run it with Sage's Python, "
        "or install it with the extra [passagemath]"
    )
if find_spec("sage.all") is not None:
    import_module("sage.all")
