"""
Orthosymplectic Lie superalgebras and their quantum Casimir invariants, for SageMath.

The paper's path runs through three packages. ``roots`` describes the algebra, ``eigenvalues`` has
the formulas, and ``casimir`` puts them behind :class:`QuantumCasimir`::

    sage: from sage_osp_casimir import QuantumCasimir, SuperCartanType
    sage: SuperCartanType("osp(3|2)").root_system().ambient_space().rho()
    1/2*epsilon[1] - 1/2*delta[1]
    sage: C = QuantumCasimir("osp(3|2)")
    sage: C.eigenvalue([0, 2], 1)
    q^-2 - q^2

A second path, through ``pbw``, ``modules`` and ``algebra``, builds the invariants themselves, as
matrices and as elements. It shares no formula with the first, and so is a check on it::

    sage: bool(C.verify([0, 2], 1))
    True

Both stand on ``characters``, ``rings`` and ``support``. ``q_numbers`` prints their answers
as a paper would.

.. SEEALSO::

    ``docs/architecture.rst`` follows a call along each path.

REFERENCES:

- [DGL2005]_, "the paper". The keys are those of ``docs/references.rst``.
"""

from . import _start_sage, former_paths  # noqa: F401
from .algebra.lie_superalgebra import LieSuperalgebra
from .algebra.quantum_group import OspQuantumGroup, QuantumSupergroup
from .casimir.quantum_casimir import QuantumCasimir
from .characters.character_ring import OspCharacterRing, SuperCharacterRing
from .q_numbers.expression import in_q_numbers
from .rings.power_field import PowerField
from .rings.puiseux import PuiseuxFractionField
from .roots.cartan_type import OspCartanType
from .roots.families import SuperCartanType
from .support.size_limits import limits

former_paths.register()

__all__ = [
    "LieSuperalgebra",
    "OspCartanType",
    "OspCharacterRing",
    "OspQuantumGroup",
    "PowerField",
    "PuiseuxFractionField",
    "QuantumCasimir",
    "QuantumSupergroup",
    "SuperCartanType",
    "SuperCharacterRing",
    "in_q_numbers",
    "limits",
]
