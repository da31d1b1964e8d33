"""
Verma modules, and simple modules of infinite dimension, as Sage parents with their vectors.

Each is a free module whose keys are ordered words of root vectors. Its methods read a user's
weights and vectors, and leave the work to ``modules/verma/verma_action.py``. That works over an
exact field. For an inexact q this is the field of the default q, and q is put in last.

.. SEEALSO::

    ``modules/verma/verma_map.py``, and Sage's ``sage.algebras.lie_algebras.verma_module``, whose
    names of methods are kept where they apply
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from itertools import count
from numbers import Integral
from operator import methodcaller
from typing import ClassVar, cast

from sage.categories.category import Category
from sage.categories.commutative_additive_groups import CommutativeAdditiveGroups
from sage.categories.enumerated_sets import EnumeratedSets
from sage.categories.finite_sets import FiniteSets
from sage.categories.map import Map
from sage.categories.modules import Modules
from sage.combinat.free_module import CombinatorialFreeModule
from sage.combinat.integer_vector import IntegerVectors
from sage.misc.prandom import choice
from sage.rings.infinity import PlusInfinity, infinity
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import Matrix, ModuleElement, RingElement, parent
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from ...pbw.printing import format_monomial
from ...pbw.straightening import Combination, Word, is_ordered
from ...rings.echelon import relations
from ...rings.floating import is_floating
from ...rings.form import polynomials_in, symbols_of
from ...rings.scalar_ring import scalar_ring_for, sums_of_terms
from ...roots.coordinates import Coordinates, Depth, read_natural, shifted, sparse
from ...roots.general_weights import difference, read_general_weight
from ...roots.type_a import warn_of_sums, weights_meant, with_sum
from ...support.arguments import read_flag
from ...support.progress import serves_requests, tracked
from ...support.refusing import refuse
from ...support.size_limits import check_limit
from ...support.type_aliases import Number, QuantumGroup, Reduction, SageType, Weight, WeightInput
from .. import refusals
from ..actions.floating_checks import check_generic_or_exact
from ..actions.special_values import is_root_of_unity, least_simple_dimension
from ..checked_basis import CheckedBasis, CheckedElement
from ..links.invariant import twist
from ..module_vector import entries_of, is_explicit_module
from ..specialization import Specialization
from ..structure.contravariant import check_size_of_form
from .verma_action import SimpleAction, VermaAction
from .verma_map import VermaHomset, VermaMap, applied, lowered, ring_of


class BasisWords(Parent):
    """
    The ordered words in the basis of a module, listed by their height.

    EXAMPLES::

        sage: from itertools import islice
        sage: from sage_osp_casimir import QuantumSupergroup
        sage: list(islice(QuantumSupergroup("osp(1|2)").verma_module([0]).indices(), 5))
        [(), (0,), (1,), (0, 1), (1, 1)]
        sage: list(QuantumSupergroup("gl(1|1)").verma_module([0, 0]).indices())
        [(), (0,)]
    """

    def __init__(self, module: Parent, action: VermaAction) -> None:
        self._module, self._action = module, action
        # Without even roots, as for gl(1|1), even a Verma module is finite-dimensional.
        self._is_finite = all(root.parity for root in action.roots)
        category = EnumeratedSets().Finite() if self._is_finite else EnumeratedSets().Infinite()
        Parent.__init__(self, facade=True, category=category)

    def __reduce__(self) -> Reduction:
        return methodcaller("indices"), (self._module,)

    def _repr_(self) -> str:
        return "Ordered words of root vectors"

    def _an_element_(self) -> Word:
        return ()

    def __contains__(self, key: object) -> bool:
        if not is_ordered(self._action.roots, key):
            return False
        word = tuple(map(int, cast(Word, key)))
        return word in self._action.reduced({word: self._action.one})

    def __call__(self, key: object) -> Word:
        if key not in self:
            raise ValueError(
                f"{key!r} is no key of the basis: see the support() of the vectors of "
                "homogeneous_component_basis()"
            )
        return tuple(map(int, cast(Word, key)))

    def __iter__(self) -> Iterator[Word]:
        rank = len(self._action.algebra.simple_roots)
        for height in range(rank + 1) if self._is_finite else count():
            for depth in IntegerVectors(height, rank):
                yield from self._action.words(tuple(map(int, depth)))

    def cardinality(self) -> Integer | PlusInfinity:
        """Return the dimension of the module."""
        return ZZ(sum(1 for _ in self)) if self._is_finite else infinity


@refuse(refusals.LAZY_VECTOR, "a vector of a Verma module or of its quotient")
@serves_requests
class LazyVector(CheckedElement):
    """
    A combination of ordered products of root vectors, applied to the highest weight vector.

    Elements of the quantum group act on it. At q = 1 and at a floating q, where that has no
    elements, :meth:`e` and :meth:`f` apply the generators.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: U = OspQuantumGroup("osp(3|2)")
        sage: v = U.verma_module([var("a"), 0]).highest_weight_vector()
        sage: U.f(1) * U.f(2) * v
        q*F[a2]*F[a1]*v(a|0) - q*F[a1+a2]*v(a|0)
    """

    def _by_generator(self, i: int, is_raising: bool) -> LazyVector:
        module = self.parent()
        algebra = module.action.algebra
        word = (module.action.simple[algebra.position(i)],)
        monomial = ((), algebra.zero(), word) if is_raising else (word, algebra.zero(), ())
        return applied({monomial: module.scalar_ring.power(0)}, self)

    def e(self, i: int) -> LazyVector:
        """
        Return the image under the raising generator of a node.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: v = QuantumSupergroup("A1", q=1).verma_module([var("a"), 0]).gens()[0]
            sage: v.f(1).f(1).e(1)
            (2*a-2)*F[a1]*v(a,0)
        """
        return self._by_generator(i, True)

    def f(self, i: int) -> LazyVector:
        """
        Return the image under the lowering generator of a node.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("A2", q=1).verma_module([0, 0, 0]).gens()[0].f(2).f(1)
            F[a2]*F[a1]*v(0,0,0) - F[a1+a2]*v(0,0,0)
        """
        return self._by_generator(i, False)

    def weight(self) -> Weight:
        """
        Return the weight of a weight vector. As in Sage's Verma modules, it is also its ``degree``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").verma_module([var("a"), 0]).gens()[0].f(2).weight()
            (a-1)*epsilon[1]
        """
        action = self.parent().action
        return action.algebra.sage_weight(self._common_grade("weight", action.weight))

    degree = weight

    def is_homogeneous(self) -> bool:
        """
        Return whether all terms have one weight.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: v, = OspQuantumGroup("osp(3|2)").verma_module([0, 0]).gens()
            sage: v.is_homogeneous(), (v + v.f(1)).is_homogeneous()
            (True, False)
        """
        return len(set(map(self.parent().action.depth, self.support()))) < 2

    def parity(self) -> Integer:
        """
        Return 0 for an even vector and 1 for an odd one.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: v, = OspQuantumGroup("osp(3|2)").verma_module([0, 1]).gens()
            sage: v.parity(), v.f(1).parity()
            (1, 0)
        """
        action = self.parent().action

        def parity(word: Word) -> int:
            return action.algebra.parity(sparse(action.weight(word)))

        return ZZ(self._common_grade("parity", parity))

    def subs(self, *value: object, **named: object) -> ModuleElement:
        """
        Return the vector at given values of q or of symbols, in the module of the same kind there.

        That is the same combination of products of root vectors, applied to the highest weight
        vector of that module.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: v, = QuantumSupergroup("A1").verma_module([var("a"), 0]).gens()
            sage: v.f(1).f(1).e(1).subs(a=2)
            (q^-1+q)*F[a1]*v(2,0)
        """
        module = self.parent()
        source = module.scalar_ring
        change = Specialization(
            module.quantum_group(), value, named, self.coefficients(), source.symbols
        )
        target = module._specialized(change)
        ring, generator = ring_of(target), target.highest_weight_vector()
        specialize = change.scalars(source, ring)
        return target.linear_combination(
            (lowered(word, generator), ring.publish(specialize(x))) for word, x in self
        )

    substitute = subs


@refuse(refusals.LAZY_MODULE, "a Verma module or its quotient")
@serves_requests
class LazyModule(CheckedBasis):
    """
    A highest weight module that is built weight space by weight space, as its vectors are needed.

    A basis vector is an ordered product of the root vectors of :doc:`elements`, applied to the
    highest weight vector. Its key is the tuple of the places of those root vectors.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: C = QuantumCasimir("osp(3|2)")
        sage: weight = var("a b")
        sage: M = C.quantum_group().verma_module(weight); M
        Verma module M(a|b) of U_q[osp(3|2)]
        sage: v = M.an_element()
        sage: C.element(1) * v == C.eigenvalue(weight, 1) * v
        True

    .. SEEALSO::

        :meth:`~.QuantumSupergroup.verma_module`, :meth:`~.QuantumSupergroup.simple_module` and
        :doc:`general_weights`
    """

    Element = LazyVector
    _action_class: ClassVar[type[VermaAction]]
    # The method of the quantum group that returns the module.
    _maker: ClassVar[str]
    # How the module and its highest weight vector print.
    _title: ClassVar[str]
    _letter: ClassVar[str]
    _vector_letter: ClassVar[str]

    @staticmethod
    def __classcall__(cls: type, group: QuantumGroup, weight: WeightInput) -> LazyModule:
        group.description.name.require_rational("a module of infinite dimension")
        highest = read_general_weight(group.description, weight, group.parameter)
        return UniqueRepresentation.__classcall__(cls, group, highest)

    def __init__(self, group: QuantumGroup, weight: Coordinates) -> None:
        algebra, self._quantum_group = group.description, group
        self._exact_ring = scalar_ring_for(
            group.parameter, 2 * algebra.unit(weight), symbols_of(weight)
        )
        self.scalar_ring = ring = self._exact_ring.rounded
        self._has_symbols = bool(ring.symbols)
        self.action = self._action_class(group.normal_form, ring.formal, weight)
        category, keys = Modules(ring.public_ring).WithBasis(), BasisWords(self, self.action)
        CombinatorialFreeModule.__init__(self, ring.public_ring, keys, category=category, prefix="")
        self.print_options(sorting_key=_longest_first)

    def __reduce__(self) -> Reduction:
        return methodcaller(self._maker, self.action.highest), (self._quantum_group,)

    def _repr_(self) -> str:
        name = self._letter + self.action.algebra.format(self.action.highest)
        return f"{self._title} {name} of {self._quantum_group.name}"

    def _latex_(self) -> str:
        return self._letter + self.action.algebra.format(self.action.highest, is_latex=True)

    def _term(self, word: Word, is_latex: bool) -> str:
        algebra = self.action.algebra
        name = algebra.format(self.action.highest, is_latex)
        v = f"{self._vector_letter}_{{{name}}}" if is_latex else self._vector_letter + name
        factors = format_monomial(
            self._quantum_group.normal_form, (word, algebra.zero(), ()), is_latex
        )
        return (factors + (" " if is_latex else "*")) * bool(word) + v

    def _repr_term(self, word: Word) -> str:
        return self._term(word, False)

    def _latex_term(self, word: Word) -> str:
        return self._term(word, True)

    # What the module is

    def quantum_group(self) -> QuantumGroup:
        """
        Return the quantum group that acts.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").verma_module([0, 0]).quantum_group()
            Quantum group U_q[osp(3|2)]
        """
        return self._quantum_group

    def cartan_type(self) -> SageType | None:
        """
        Return the Cartan type.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").verma_module([0, 0]).cartan_type()
            osp(3|2)
        """
        return self.action.algebra.cartan_type

    def highest_weight(self) -> Weight:
        """
        Return the highest weight, over the polynomials in its symbols if it has any.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").verma_module([var("a"), 1]).highest_weight()
            a*epsilon[1] + delta[1]
        """
        return self.action.algebra.sage_weight(self.action.highest)

    def twist(self) -> RingElement:
        r"""
        Return `q^{(\Lambda, \Lambda + 2\rho)}`, for the highest weight `\Lambda`.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("B1").verma_module([var("a")]).twist()
            q^(a^2 + a)
        """
        if is_root_of_unity(self.scalar_ring.parameter):
            raise ValueError("at a root of unity only an explicit module has a twist here")
        return twist(self.scalar_ring, self.action.algebra.casimir(self.action.highest))

    def is_finite(self) -> bool:
        """
        Return whether there are finitely many vectors.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("A1", q=GF(7)(2)).verma_module([0, 0]).is_finite()
            False
        """
        return self.dimension() in ZZ and self.base_ring() in FiniteSets()

    def cardinality(self) -> Integer | PlusInfinity:
        """
        Return the number of vectors.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("gl(1|1)", q=GF(7)(2)).verma_module([0, 0]).cardinality()
            49
        """
        return self.base_ring().cardinality() ** self.dimension() if self.is_finite() else infinity

    def subs(self, *value: object, **named: object) -> Parent:
        """
        Return the module of the same kind, at given values of q or of the symbols.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("A1").simple_module([var("a"), 0]).subs(a=2).dimension()
            3
        """
        symbols = self.scalar_ring.symbols
        return self._specialized(Specialization(self._quantum_group, value, named, (), symbols))

    def _specialized(self, change: Specialization) -> Parent:
        return getattr(change.group, self._maker)(change.weight(self.action.highest))

    # Vectors

    def _key(self, key: Hashable) -> Word:
        return self.indices()(key)

    def __contains__(self, value: object) -> bool:
        if isinstance(value, LazyVector):
            return value.parent() is self
        return isinstance(value, Integral) and not value

    def _element_constructor_(self, value: object) -> LazyVector:
        if isinstance(value, (Integral, RingElement)) and not value:
            return self.zero()
        source = parent(value)
        if isinstance(source, VermaModule) and self._has_same_group(source):
            # The inclusion of a Verma module, or the projection onto the simple quotient.
            maps = source.module_maps(self)
            if len(maps) == 1:
                return maps[0](value)
        raise TypeError(f"expected a vector of {self}, not {value!r}")

    def _coerce_map_from_(self, other: Parent) -> None:
        return None

    def _has_same_group(self, other: object) -> bool:
        is_module = is_explicit_module(other) or isinstance(other, LazyModule)
        return is_module and cast(Parent, other).quantum_group() is self._quantum_group

    def _vector(self, combination: Combination) -> LazyVector:
        ring = self.scalar_ring
        return self._from_dict(
            {u: ring.publish(ring.from_formal(c)) for u, c in combination.items()}
        )

    def _an_element_(self) -> LazyVector:
        v = self.highest_weight_vector()
        return self.sum([v, v, *map(v.f, self.action.algebra.nodes[:2])])

    def random_element(self, n: int = 2) -> LazyVector:
        """
        Return a random combination of ``n`` vectors, each made by up to three of the `f_i`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: M = OspQuantumGroup("osp(3|2)").verma_module([0, 0])
            sage: M.random_element() in M
            True
        """
        count, total = read_natural(n, "the number of vectors"), self.zero()
        check_limit("max_terms", count, "this takes {} vectors")
        for _ in range(count):
            v = ZZ.random_element() * self.highest_weight_vector()
            for _ in range(choice(range(4)) * bool(self.action.roots)):
                v = v.f(choice(self.action.algebra.nodes))
            total += v
        return total

    def highest_weight_vector(self) -> LazyVector:
        """
        Return the highest weight vector.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").verma_module([var("a"), 1]).highest_weight_vector()
            v(a|1)
        """
        return self.monomial(())

    def gens(self) -> tuple[LazyVector]:
        """
        Return the highest weight vector in a tuple, as it generates the module.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").simple_module([1, 0]).gens()
            (u(1|0),)
        """
        return (self.highest_weight_vector(),)

    # Weight spaces

    def degree_on_basis(self, key: Word) -> Weight:
        """
        Return the weight of the basis vector with a key.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("A1").verma_module([0, 0]).degree_on_basis((0, 0))
            (-2, 2)
        """
        return self.monomial(key).weight()

    def _sums(self) -> set[Number]:
        """The coordinate sums of the weights. In type A all have that of the highest."""
        return {sum(self.action.highest)}

    def _highest_weights(self) -> list[Coordinates]:
        return [self.action.highest]

    def _depth(self, weight: WeightInput) -> Depth | None:
        """The depth of a user's weight, or ``None`` if it does not lie below the highest weight."""
        algebra = self.action.algebra
        mu = read_general_weight(algebra, weight, self._quantum_group.parameter)
        meant = weights_meant(algebra, weight, mu, self._sums, self._depth_at)
        return self._depth_at(meant[0]) if meant else None

    def _depth_at(self, mu: Coordinates) -> Depth | None:
        """
        The same, for these very coordinates.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: M = QuantumSupergroup("gl(2|1)").verma_module([1, 0, 0])
            sage: M._depth_at((-1, 1, 1)), M._depth_at((2, -1, 0)), M._depth_at((0, 0, 0))
            ((2, 1), None, None)
        """
        algebra = self.action.algebra
        rest = difference(self.action.highest, mu)
        depth = algebra.root_coordinates(rest)
        for root, number in zip(algebra.simple_roots, depth):
            rest = shifted(rest, root, -number)
        is_below = not any(rest) and all(number in ZZ and number >= 0 for number in depth)
        return tuple(map(int, depth)) if is_below else None

    def _words(self, weight: WeightInput) -> list[Word]:
        depth = self._depth(weight)
        return [] if depth is None else self.action.words(depth)

    def homogeneous_component_basis(self, weight: WeightInput) -> list[LazyVector]:
        """
        Return the basis vectors of a weight.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: U.verma_module([1, 0]).homogeneous_component_basis([1, -1])
            [F[a2]*F[a1]*v(1|0), F[a1+a2]*v(1|0)]
            sage: U.simple_module([1, 0]).homogeneous_component_basis([-2, 0])
            []
        """
        return [self._vector({word: self.action.one}) for word in self._words(weight)]

    def singular_vectors(self, weight: WeightInput) -> list[LazyVector]:
        """
        Return a basis of the vectors of a weight that every `e_i` kills.

        ALGORITHM:

        They are the common kernel of the `e_i` on the weight space. Where Shapovalov's determinant
        is known not to vanish, there are none below the highest weight, and nothing is computed.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: a = var("a")
            sage: M = OspQuantumGroup("osp(3|2)").verma_module([a, -a])
            sage: M.singular_vectors([a + 1, -a - 1]), M.singular_vectors([a - 1, -a])
            ([F[a1]*v(a|-a)], [])

        .. SEEALSO::

            :meth:`~.VermaModule.module_maps`, :meth:`gram_matrix`
        """
        return self._singular_at_depth(self._depth(weight))

    def _singular_at(self, weight: Coordinates) -> list[LazyVector]:
        """The singular vectors with these very coordinates."""
        return self._singular_at_depth(self._depth_at(weight))

    def _singular_at_depth(self, depth: Depth | None) -> list[LazyVector]:
        check_generic_or_exact(self.action.algebra, self.scalar_ring, self.action.highest)
        return [] if depth is None else list(map(self._vector, self.action.singular_vectors(depth)))

    def _form(self, left: Word, right: Word) -> RingElement:
        return self.scalar_ring.from_formal(self.action.form(left, right))

    def _check_size_of_form(self, words: list[Word], dimension: int) -> None:
        action = self.action
        for depth in set(map(action.depth, words)):
            check_size_of_form(action.algebra, action.ring, action.highest, depth, dimension)

    def contravariant_form(self, x: LazyVector, y: LazyVector) -> RingElement:
        """
        Return the symmetric bilinear form with `(f_i x, y) = (x, e_i y)` and `(v, v) = 1`.

        Here `v` is the highest weight vector. In a Verma module, the radical of the form is the
        largest proper submodule.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: M = QuantumSupergroup("A1", q=1).verma_module([var("a"), 0])
            sage: v = M.highest_weight_vector().f(1).f(1)
            sage: M.contravariant_form(v, v)
            2*a^2 - 2*a

        .. SEEALSO::

            :meth:`gram_matrix`
        """
        ring, x, y = self.scalar_ring, self(x), self(y)
        depths = set(map(self.action.depth, y.support()))
        self._check_size_of_form([u for u in x.support() if self.action.depth(u) in depths], 1)
        pairs = ((u, a, w, b) for u, a in tracked("the form", list(x)) for w, b in y)
        if is_floating(self.base_ring()):
            exact = [(self.action.form(u, w), (a, b)) for u, a, w, b in pairs]
            return sums_of_terms(self._exact_ring, [exact], self.base_ring())[0]
        terms = (ring.read(a) * ring.read(b) * self._form(u, w) for u, a, w, b in pairs)
        return ring.publish(sum(terms, ring.constant(0)))

    def gram_matrix(self, weight: WeightInput) -> Matrix:
        """
        Return the :meth:`contravariant_form` on the :meth:`homogeneous_component_basis`.

        For a Verma module its determinant is Shapovalov's. At q = 1 the entries are polynomials in
        the symbols.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: a, b = var("a b")
            sage: M = QuantumSupergroup("A2", q=1).verma_module([a, 0, -b])
            sage: M.gram_matrix([a - 1, 0, 1 - b]).det().factor()
            b * a * (a + b + 1)

        REFERENCES:

        - [Sha1972]_, and [Mus2012]_ for superalgebras
        """
        words = self._words(weight)
        check_limit("max_terms", len(words) ** 2, "this matrix has {} entries")
        self._check_size_of_form(words[:1], len(words))
        rows = [[self._form(u, w) for w in words] for u in tracked("the form", words)]
        ring, result = self.scalar_ring, self.scalar_ring.dense_matrix(rows)
        is_polynomial = ring.parameter.is_one and ring.is_exact_field and ring.symbols
        # Sage's determinant is far faster over the polynomials than over their fractions.
        return result.change_ring(polynomials_in(ring.symbols)) if is_polynomial else result


class VermaModule(LazyModule):
    """
    The universal module with a given highest weight.

    Every module that a singular vector of that weight and parity generates is a quotient of it.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: M = QuantumSupergroup("A1").verma_module([1, 0]); M
        Verma module M(1,0) of U_q[A1]
        sage: M.dimension()
        +Infinity
    """

    _action_class, _maker = VermaAction, "verma_module"
    _title, _letter, _vector_letter = "Verma module", "M", "v"

    def is_simple(self) -> bool:
        """
        Return whether there is no singular vector below the highest weight.

        ALGORITHM:

        If q is no root of unity and has characteristic 0, the module is simple exactly when no
        factor of Shapovalov's determinant vanishes. At another q it is compared with its simple
        quotient, which decides the question if one of the two is finite-dimensional.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: a, U = var("a"), OspQuantumGroup("osp(3|2)")
            sage: U.verma_module([a, a]).is_simple(), U.verma_module([a, a + 1]).is_simple()
            (True, False)

        REFERENCES:

        - [Sha1972]_, [DK1990]_ and [Mus2012]_, for the determinant
        """
        check_generic_or_exact(self.action.algebra, self.scalar_ring, self.action.highest)
        action, group = self.action, self._quantum_group
        if action.degenerate_depths is not None:
            return not action.degenerate_depths
        if self.dimension() in ZZ:
            return group.simple_module(action.highest).dimension() == self.dimension()
        if least_simple_dimension(action.algebra, group.parameter, action.highest) is not None:
            return False
        raise NotImplementedError(
            f"no criterion is known at q = {group.q()} in {group.q().parent()}: "
            "see singular_vectors()"
        )

    def module_maps(self, other: Parent) -> list[Map]:
        """
        Return a basis of the even module maps to another module, lazy or explicit.

        Each takes the highest weight vector to one of the singular vectors of its weight.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("A1")
            sage: M, N = U.verma_module([-1, 2]), U.verma_module([1, 0])
            sage: f, = M.module_maps(N)
            sage: f(M.an_element()), N.module_maps(M)
            (F[a1]^3*v(1,0) + 2*F[a1]^2*v(1,0), [])

        .. SEEALSO::

            :meth:`~.LazyModule.singular_vectors`, :meth:`hom`, :class:`~.VermaHomset`
        """
        if not self._has_same_group(other):
            raise TypeError(f"expected a module of {self._quantum_group}, not {other!r}")
        highest, parity = self.action.highest, self.highest_weight_vector().parity()
        images = [v for v in other._singular_at(highest) if v.parity() == parity]
        if self._quantum_group._may_mean_sl([highest, *other._highest_weights()]):
            lifts = (with_sum(highest, total) for total in other._sums())
            if any(other._singular_at(lift) for lift in lifts if any(difference(lift, highest))):
                warn_of_sums(self.action.algebra, "some module maps are missing")
        return [VermaMap(self, image) for image in images]

    def hom(self, im_gens: object = None, codomain: Parent | None = None, **options: object) -> Map:
        """
        Return the module map that takes the highest weight vector to a singular vector.

        INPUT:

        - ``im_gens`` -- a list that holds that one vector
        - ``codomain`` -- (default: the module of the vector) a module into which it is converted
        - ``check`` -- if ``False``, the vector is taken on trust, as it must be at a floating q

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("A1")
            sage: M, N = U.verma_module([-1, 2]), U.verma_module([1, 0])
            sage: M.hom(N.singular_vectors([-1, 2]))(M.gens()[0].f(1))
            F[a1]^3*v(1,0)
        """
        if not isinstance(im_gens, (list, tuple)):
            return super().hom(im_gens, codomain, **options)
        images = list(im_gens if codomain is None else map(codomain, im_gens))
        if len(images) != 1 or not self._has_same_group(parent(images[0])):
            raise TypeError(f"expected one vector of a module of {self._quantum_group}, in a list")
        (image,), v = images, self.highest_weight_vector()
        # Sage's default for this option is None.
        if options.get("check") is not None and not read_flag(options["check"], "check"):
            return VermaMap(self, image)
        spanning = [f(v) for f in self.module_maps(image.parent())] if image else []
        ring = ring_of(image.parent())
        ring.check_exact_field()
        if relations([entries_of(w, ring) for w in [*spanning, image]])[-1] is None:
            raise ValueError(f"{image} is no singular vector of the weight and parity of {v}")
        return VermaMap(self, image)

    def _Hom_(self, codomain: Parent, category: Category) -> VermaHomset:
        if not (
            self._has_same_group(codomain) and category.is_subcategory(CommutativeAdditiveGroups())
        ):
            raise TypeError("Sage's own set of maps serves here")
        return VermaHomset(self, codomain, category)


class InfiniteSimpleModule(LazyModule):
    """
    A simple module of infinite dimension. The vectors of the Verma module convert into it.

    Its basis is those ordered products that do not depend on earlier ones.

    ALGORITHM:

    Below the highest weight, a vector is zero exactly when every `e_i` kills it. That gives the
    relations in each weight space from those above it.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("A2")
        sage: L = U.simple_module([var("a"), 0, 0]); L
        Simple module V(a,0,0) of U_q[A2]
        sage: L(U.verma_module([a, 0, 0]).an_element())
        F[a1]*u(a,0,0) + 2*u(a,0,0)
    """

    _action_class, _maker = SimpleAction, "simple_module"
    _title, _letter, _vector_letter = "Simple module", "V", "u"

    def is_simple(self) -> bool:
        """
        Return ``True``.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("A1").simple_module([-1, 0]).is_simple()
            True
        """
        return True


def _longest_first(word: Word) -> tuple[int, Word]:
    return -len(word), word
