"""How a monomial is written, as text and in LaTeX."""

from __future__ import annotations

from itertools import groupby

from sage.misc.repr import repr_lincomb
from sage.rings.rational_field import QQ

from ..roots.coordinates import Coordinates, Root, shifted, sparse
from .normal_form import Monomial, NormalForm
from .straightening import Word


def format_monomial(form: NormalForm, monomial: Monomial, is_latex: bool) -> str:
    r"""
    The monomial as text or as LaTeX, where a1, a2, ... are the simple roots.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.pbw.printing import format_monomial
        sage: form, monomial = QuantumSupergroup("osp(3|2)").normal_form, ((1,), (1, 0), (4, 4))
        sage: format_monomial(form, monomial, False)
        'F[a1+a2]*K(1|0)*E[a2]^2'
        sage: print(format_monomial(form, monomial, True))
        F_{\alpha_{1} + \alpha_{2}} K_{\epsilon_{1}} E_{\alpha_{2}}^{2}
    """
    (lower, middle, upper), algebra = monomial, form.algebra

    def subscripted(letter: str, names: list[str], values: Coordinates) -> str:
        terms = [(names[i], QQ(value)) for i, value in sparse(values).items()]
        text = repr_lincomb(terms, is_latex=is_latex, repr_monomial=str)
        return f"{letter}_{{{text}}}" if is_latex else f"{letter}[{text.replace(' ', '')}]"

    def of_root(letter: str, counts: Coordinates) -> str:
        if is_latex:
            return subscripted(letter, [rf"\alpha_{{{i}}}" for i in algebra.nodes], counts)
        return subscripted(letter, [f"a({i})" if i < 0 else f"a{i}" for i in algebra.nodes], counts)

    def of_weight(letter: str, mu: Coordinates) -> str:
        axes = [rf"\epsilon_{{{i + 1}}}" for i in range(algebra.l)]
        axes += [rf"\delta_{{{j + 1}}}" for j in range(algebra.k)]
        return subscripted(letter, axes, mu) if is_latex else letter + algebra.format(mu)

    def of_h(weight: Root) -> str:
        if weight in algebra.simple_roots:
            return of_root("H", tuple(int(root == weight) for root in algebra.simple_roots))
        return of_weight("H", shifted(algebra.zero(), weight))

    def power(name: str, n: int) -> str:
        return name if n == 1 else f"{name}^{{{n}}}" if is_latex else f"{name}^{n}"

    def powers(letter: str, word: Word) -> list[str]:
        runs = [(form.roots[place].counts, len(list(run))) for place, run in groupby(word)]
        return [power(of_root(letter, counts), n) for counts, n in runs]

    if form.cartan_basis is None:
        cartan = [of_weight("K", middle)] * any(middle)
    else:
        cartan = [power(of_h(weight), n) for weight, n in zip(form.cartan_basis, middle) if n]
    factors = [*powers("F", lower[::-1]), *cartan, *powers("E", upper)]
    return (" " if is_latex else "*").join(factors) or "1"
