"""Adams operations and graded powers."""

from __future__ import annotations

from collections import defaultdict

from ..progress import serves_requests
from ..roots.coordinates import read_natural
from .branching import Terms
from .by_components import ByComponents, from_components
from .decomposition import Decomposer, is_odd
from .even_part import check_terms


def power_sum(weights: Terms, degree: int, commuting_parity: int = 0) -> Terms:
    """The weights times a degree, with the signs of Newton's identity for a graded power."""
    return {
        (tuple(degree * a for a in epsilon), tuple(degree * b for b in delta)): (
            count if degree % 2 or is_odd(delta) == commuting_parity else -count
        )
        for (epsilon, delta), count in weights.items()
    }


def graded_power(decomposer: Decomposer, weights: Terms, k: int, commuting_parity: int) -> Terms:
    """The components of the power in which the vectors of one parity commute, by Newton."""
    powers, sums = [decomposer.trivial], []
    for degree in range(1, k + 1):
        sums.append(power_sum(weights, degree, commuting_parity))
        total: Terms = defaultdict(int)
        for power, factor in zip(reversed(powers), sums):
            for key, count in decomposer.multiply(power, factor).items():
                total[key] += count
        powers.append({key: count // degree for key, count in total.items() if count})
    return powers[-1]


@serves_requests
class PowerMethods(ByComponents):
    """
    The methods of a character that give its graded powers.

    EXAMPLES::

        sage: from sage_osp_casimir import OspCharacterRing
        sage: OspCharacterRing("osp(3|2)")(0, 1).exterior_power(3).degree()
        20
    """

    def symmetric_power(self, k: int) -> ByComponents:
        """
        Return the graded symmetric power, in which odd vectors anticommute.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(0, 1).symmetric_power(2)
            V(0|0) + V(1|1)
        """
        return self._power(k, 0)

    def exterior_power(self, k: int) -> ByComponents:
        """
        Return the graded exterior power, in which odd vectors commute.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(0, 1).exterior_power(2)
            V(0|2)
        """
        return self._power(k, 1)

    def _power(self, k: int, commuting_parity: int) -> ByComponents:
        k = read_natural(k, "the power")
        check_terms(k * k)
        components = graded_power(self._decomposer(), self._weights(), k, commuting_parity)
        return from_components(self.parent(), components)

    def symmetric_square(self) -> ByComponents:
        """
        Return the second :meth:`symmetric_power`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(0, 1).symmetric_square().degree()
            13
        """
        return self.symmetric_power(2)

    def exterior_square(self) -> ByComponents:
        """
        Return the second :meth:`exterior_power`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(0, 1).exterior_square().degree()
            12
        """
        return self.exterior_power(2)

    def adams_operation(self, r: int) -> ByComponents:
        """
        Return the character whose supercharacter has the weights of this one times ``r``.

        This is the Adams operation of the graded powers, so it keeps the superdimension.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: x = OspCharacterRing("osp(3|2)")(0, 1)
            sage: x.adams_operation(2) == x.symmetric_square() - x.exterior_square()
            True
        """
        if not (r := read_natural(r, "the degree")):
            raise ValueError("the degree of an Adams operation must be positive")
        components = self._decomposer().components_of_weights(power_sum(self._weights(), r))
        return from_components(self.parent(), components)

    adams_operator = adams_operation
