"""
The methods that modules, maps and the algebra inherit from Sage and cannot honour, with reasons.

Left alone, they fail deep inside Sage or return wrong answers.
"""

_NO_NAMES = "there is no first generator; see gens() or basis()"

MODULE = {_NO_NAMES: "objgen"}

ELEMENT = {
    "that of every nonzero element is the characteristic of the base ring": "additive_order order",
    "approximate the coefficients, or give q a floating value with subs()": "n numerical_approx",
}
