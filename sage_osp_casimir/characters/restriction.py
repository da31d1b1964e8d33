"""The restriction of a character to a subalgebra."""

from __future__ import annotations

from collections import defaultdict
from itertools import product
from math import prod
from typing import TYPE_CHECKING

from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import RingElement
from sage.structure.parent import Parent

from ..aliases import Weight
from ..progress import serves_requests, tracked
from .branching import Terms, nonzero
from .by_components import ByComponents, from_components
from .decomposition import halve, is_odd
from .even_part import check_terms

if TYPE_CHECKING:
    from sage.combinat.root_system.branching_rules import BranchingRule
    from sage.combinat.root_system.weyl_characters import WeylCharacterRing


def restricted(m: int, components: Terms) -> Terms:
    """Each so(m) component gives once each so(m-1) component whose weight interlaces its own."""
    total: Terms = defaultdict(int)
    for (epsilon, delta), count in tracked("the restriction", components.items()):
        floors = [abs(a) for a in epsilon[1:]] + [-a for a in epsilon[-1:] if m % 2]
        check_terms(len(total) + prod((a - b) // 2 + 1 for a, b in zip(epsilon, floors)))
        for lower in product(*(range(b, a + 1, 2) for a, b in zip(epsilon, floors))):
            total[lower, delta] += count
    return nonzero(total)


@serves_requests
class RestrictionMethods(ByComponents):
    """
    The method of a character that restricts it.

    EXAMPLES::

        sage: from sage_osp_casimir import OspCharacterRing
        sage: OspCharacterRing("osp(3|2)")(0, 1).branch(OspCharacterRing("osp(2|2)"))
        V(0|0) + V(1|0)
    """

    def branch(
        self, ring: Parent | None = None, rule: str | BranchingRule = "default"
    ) -> RingElement | tuple[WeylCharacterRing.Element, WeylCharacterRing.Element]:
        """
        Restrict to a subalgebra.

        INPUT:

        - ``ring`` -- our ring for the same n and a smaller m, or a ``WeylCharacterRing``
        - ``rule`` -- one of Sage's branching rules, from so(m) x sp(n) to the latter

        OUTPUT: an element of ``ring``. With no ring, the even and the odd part, as two elements
        of :meth:`~.OspCharacterRing.even_character_ring`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: x = OspCharacterRing("osp(5|2)")(0, 0, 2)
            sage: x.branch()
            (B2xC1(1,1,0) + B2xC1(0,0,2), B2xC1(1,0,1))
            sage: x.branch(WeylCharacterRing("B2"), rule="proj1")
            3*B2(0,0) + 2*B2(1,0) + B2(1,1)
            sage: x.branch(OspCharacterRing("osp(4|2)"))
            V(0,0|1) + V(0,0|2)
        """
        # Slow to import, and most sessions never need it.
        from sage.combinat.root_system.weyl_characters import WeylCharacterRing

        is_default = isinstance(rule, str) and rule == "default"
        even_ring = self.parent().even_character_ring
        if isinstance(ring, WeylCharacterRing):
            total = even_ring().sum(self._graded_parts())
            if is_default and ring.cartan_type() == even_ring().cartan_type():
                return ring.sum_of_terms((w, ring.base_ring()(c)) for w, c in total)
            return total.branch(ring, rule=rule)
        if not is_default:
            raise ValueError("a rule needs a WeylCharacterRing to branch to")
        return self._graded_parts() if ring is None else self._restriction(ring)

    def _graded_parts(self) -> tuple[WeylCharacterRing.Element, WeylCharacterRing.Element]:
        ring = self.parent().even_character_ring()
        parts: tuple[dict[Weight, Integer], dict[Weight, Integer]] = ({}, {})
        for (epsilon, delta), count in self._components().items():
            parts[is_odd(delta)][ring.space()(halve(epsilon, delta))] = ZZ(count)
        return ring._from_dict(parts[0]), ring._from_dict(parts[1])

    def _restriction(self, ring: Parent) -> ByComponents:
        if not issubclass(getattr(ring, "Element", object), ByComponents):
            raise TypeError(f"expected an OspCharacterRing or a WeylCharacterRing, not {ring!r}")
        (m, n), target = self._sizes(), ring.cartan_type()
        if target.m > m or target.n != n:
            raise ValueError(f"the target must be osp(m|{n}) with m at most {m}, not {target}")
        components = self._components()
        for size in range(m, target.m, -1):
            components = restricted(size, components)
        return from_components(ring, components)
