"""How a quotient of sums of powers of q prints and typesets."""

from __future__ import annotations

from sage.misc.latex import latex_variable_name
from sage.misc.repr import repr_lincomb

from .evaluation import Expanded, Expansion
from .form import Exponent, Form, constant_of, symbolic_part


def format_quotient(name: str, quotient: Expanded, is_latex: bool) -> str:
    """Such as (q^(2*a + 1) - q)/(q^2 - 1), where ``name`` is that of q."""
    top, bottom = quotient
    variable = latex_variable_name(name) if is_latex else name

    def power(x: Exponent) -> str:
        text = x.text(is_latex) if isinstance(x, Form) else str(x)
        if x in (0, 1):
            return variable if x else "1"
        if is_latex:
            return f"{variable}^{{{text}}}"
        is_simple = text.isidentifier() or text.lstrip("-").isdigit()
        return f"{variable}^{text}" if is_simple else f"{variable}^({text})"

    def written(terms: Expansion) -> str:
        ordered = sorted(terms, key=lambda t: (symbolic_part(t[0]), constant_of(t[0])))
        pairs = [(power(x), c) for x, c in reversed(ordered)]
        return str(repr_lincomb(pairs, is_latex=is_latex, strip_one=True, repr_monomial=str))

    if len(bottom) == 1:
        ((lowest, scale),) = bottom
        return written([(x - lowest, c / scale) for x, c in top])
    if is_latex:
        return rf"\frac{{{written(top)}}}{{{written(bottom)}}}"
    is_bare = len(top) == 1 and top[0][1] in (1, -1)
    return (written(top) if is_bare else f"({written(top)})") + f"/({written(bottom)})"
