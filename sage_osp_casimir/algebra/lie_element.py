"""An element of a Lie superalgebra: its bracket, its grading, its matrices and its action."""

from __future__ import annotations

from numbers import Number as PythonNumber

from sage.rings.integer import Integer
from sage.structure.element import Element, Matrix, RingElement

from ..modules.checked_basis import CheckedElement
from ..modules.module import OspModule
from ..modules.module_vector import ModuleVector
from ..modules.refusals import ELEMENT
from ..modules.verma.lazy_module import LazyVector
from ..rings.sparse import Operator
from ..support.progress import serves_requests, tracked
from ..support.refusing import refuse
from ..support.type_aliases import Number, Weight
from .algebra_element import AlgebraElement


@refuse(ELEMENT, "an element")
@serves_requests
class LieElement(CheckedElement):
    """
    An element of a :class:`~.LieSuperalgebra`.

    As for Sage's Lie algebras, a product lies in the enveloping algebra. An element acts on the
    vectors of every module at q = 1.

    EXAMPLES::

        sage: from sage_osp_casimir import LieSuperalgebra
        sage: g = LieSuperalgebra("osp(1|2)")
        sage: e, f = g.e(1), g.f(1)
        sage: e.bracket(f), e * f
        (H[a1], -F[a1]*E[a1] + H[a1])
        sage: f * g.universal_enveloping_algebra().verma_module([3]).highest_weight_vector()
        F[a1]*v(|3)
    """

    def _mul_(self, other: LieElement) -> AlgebraElement:
        return self.lift() * other.lift()

    def __pow__(self, exponent: Number, modulus: None = None) -> AlgebraElement:
        return pow(self.lift(), exponent, modulus)

    def _act_on_(self, vector: Element, self_on_left: bool = True) -> Element | None:
        if not (self_on_left and isinstance(vector, (ModuleVector, LazyVector))):
            return None
        return self.lift()._act_on_(vector)

    def _acted_upon_(self, actor: Element, self_on_left: bool = False) -> LieElement | None:
        return super()._acted_upon_(self._exact(actor), self_on_left)

    def lift(self) -> AlgebraElement:
        """
        Return the element in the enveloping algebra ``U``, which is also ``U(x)``.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("osp(1|2)").e(1).lift().coproduct()
            1 # E[a1] + E[a1] # 1
        """
        g = self.parent()
        return g.universal_enveloping_algebra()._element(g._form.lifted(g._terms(self)))

    def bracket(self, other: LieElement) -> LieElement:
        """
        Return the superbracket, which is symmetric on two odd elements.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: e = LieSuperalgebra("osp(1|2)").e(1)
            sage: e.bracket(e)
            E[2*a1]
        """
        return self.parent().bracket(self, other)

    def parity(self) -> Integer:
        """
        Return 0 for an even element and 1 for an odd one. Sage's name is ``is_even_odd``.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: g = LieSuperalgebra("osp(3|2)")
            sage: (g.e(1) + g.f(1)).parity(), g.e(2).is_even_odd()
            (1, 0)
        """
        return self._common_grade("parity", self.parent().degree_on_basis)

    def weight(self) -> Weight:
        """
        Return the root of a root vector, or zero for an element of the Cartan subalgebra.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("osp(3|2)").f(1).weight()
            epsilon[1] - delta[1]
        """
        return self.lift().weight()

    def adjoint_matrix(self) -> Matrix:
        """
        Return the matrix of the bracket with this element. It acts on columns of coordinates.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: g = LieSuperalgebra("osp(3|2)")
            sage: x, y = g.e(1), g.f(1)
            sage: g.from_vector(x.adjoint_matrix() * y.to_vector())
            H[a1]
        """
        g = self.parent()
        images = (self.bracket(y) for y in tracked("columns", list(g.basis())))
        columns = ({key.position: c for key, c in image} for image in images)
        return g._scalar_ring.matrix(Operator(enumerate(columns)), g.dimension())

    def matrix(self, module: OspModule | None = None) -> Matrix:
        """
        Return the supermatrix on a module at q = 1, by default the vector module.

        Its rows and columns are in the order of the basis of the module, and have its
        ``parities()``. For an exceptional algebra the default is the smallest module.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: g = LieSuperalgebra("osp(1|2)")
            sage: g.e(1).matrix()
            [ 0  1  0]
            [ 0  0 -1]
            [ 0  0  0]
            sage: g.h(1).matrix(g.universal_enveloping_algebra().simple_module([2])).diagonal()
            [-2, -1, 0, 1, 2]
        """
        group = self.parent().universal_enveloping_algebra()
        module = group.vector_representation() if module is None else module
        if not isinstance(module, OspModule):
            raise TypeError(f"expected an explicit module of {group}, not {module!r}")
        if not module.quantum_group().has_coerce_map_from(self.parent()):
            raise ValueError(f"the module belongs to {module.quantum_group()}, not to {group}")
        return module.matrix(self)

    def subs(self, *value: RingElement, **named: RingElement) -> LieElement:
        """
        Return the element of D(2,1;a) at a value of a.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: g = LieSuperalgebra("D(2,1;a)")
            sage: x = g[g.h(3), g.e(3)]; x
            2*a*E[a3]
            sage: x.subs(a=3), x.subs(a=3).parent()
            (6*E[a3], Lie superalgebra D(2,1;3) of dimension (9|8))
        """
        if any(isinstance(x, PythonNumber) for x in value):
            raise TypeError("name the symbol that takes this value, as in subs(a=2)")
        image = self.lift().subs(*value, **named)
        return self.parent()._named(image.parent().description.name)(image)

    substitute = subs
