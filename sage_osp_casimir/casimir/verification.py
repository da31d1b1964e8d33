"""The outcome of comparing a Casimir operator with its eigenvalue."""

from __future__ import annotations

from sage.misc.latex import latex
from sage.structure.element import Matrix, RingElement
from sage.structure.sage_object import SageObject

from ..support.type_aliases import Reduction


class Verification(SageObject):
    """
    Both sides of :meth:`~.QuantumCasimir.verify`; it is true when they agree.

    The attribute ``operator`` is the matrix built from the Lax operator, and ``eigenvalue`` is the
    value of the formula. Unless ``is_full``, the matrix is that on the highest weight vector alone.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: check = QuantumCasimir("osp(1|2)").verify([1], 1)
        sage: bool(check), check.eigenvalue
        (True, q^-2 - q^2)
        sage: check.operator
        [q^-2 - q^2          0          0]
        [         0 q^-2 - q^2          0]
        [         0          0 q^-2 - q^2]
    """

    def __init__(
        self, order: int, operator: Matrix, eigenvalue: RingElement, is_full: bool = True
    ) -> None:
        self.is_full = is_full
        self.order, self.operator, self.eigenvalue = order, operator, eigenvalue

    def __reduce__(self) -> Reduction:
        return Verification, (self.order, self.operator, self.eigenvalue, self.is_full)

    def _scalar(self) -> RingElement:
        """The scalar that the operator is, or ``None``."""
        entries, first = self.operator.dict(), self.operator[0, 0]
        expected = {(i, i): first for i in range(self.operator.nrows())} if first else {}
        return first if entries == expected else None

    def __bool__(self) -> bool:
        scalar = self._scalar()
        return scalar is not None and bool(scalar == self.eigenvalue)

    def _repr_(self) -> str:
        scalar, size = self._scalar(), self.operator.nrows()
        where = (
            f"a module of dimension {size}" if self.is_full else "the highest weight vector alone"
        )
        acted_on = "identity" if self.is_full else "vector"
        operator = "not a scalar" if scalar is None else f"({scalar}) * {acted_on}"
        verdict = "agree" if self else "DISAGREE"
        return "\n".join(
            [
                f"C_{self.order} on {where}: {verdict}",
                f"  from the Lax operator: {operator}",
                f"  from the formula:      {self.eigenvalue}",
            ]
        )

    def _latex_(self) -> str:
        scalar = self._scalar()
        left = r"\text{not a scalar}" if scalar is None else rf"\left({latex(scalar)}\right) I"
        if not self.is_full:
            left = rf"\left({latex(scalar)}\right) \text{{ on the highest weight vector}}"
        right = rf"\chi(C_{{{self.order}}}) = {latex(self.eigenvalue)}"
        return rf"C_{{{self.order}}} = {left}, \qquad {right}"
