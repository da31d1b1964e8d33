"""
Import paths of released versions whose files have since moved.

A saved object names the module and the class that rebuild it, and a program may import a class by
the path that the API reference gave it. Both must keep working. So each former module is registered
here, as a re-export of today's objects. Nothing else in the package uses these paths.
"""

from __future__ import annotations

import sys
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec

from .algebra.algebra_element import AlgebraElement
from .algebra.monomial_algebra import MonomialElement
from .algebra.monomial_keys import MonomialKeys
from .algebra.quantum_group import QuantumSupergroup
from .algebra.tensor_power import TensorElement, TensorPower
from .casimir.sweeps.table import InvariantName
from .characters.character import SuperCharacter
from .characters.character_ring import SuperCharacterRing, own_ring
from .modules.module import OspModule, TensorProduct
from .modules.module_vector import ModuleVector
from .modules.simple_modules import HighestWeightModule, VectorRepresentation
from .root_data.coordinates import PrintedWeight
from .root_data.names import AlgebraName
from .root_data.osp_borel import OspBorel
from .roots.weight import SuperWeight
from .support import converting_dicts, size_limits  # noqa: F401
from .support.dictionaries import ScalarDict, WeightDict


def _reexport(path: str, **objects: object) -> None:
    """Make a module at ``path``, relative to this package, that holds the objects."""
    full_path = f"{__package__}.{path}"
    module = module_from_spec(ModuleSpec(full_path, loader=None))
    module.__doc__ = "A former path, kept for saved objects and older programs; see former_paths."
    vars(module).update(objects)
    sys.modules[full_path] = module
    package, _, name = full_path.rpartition(".")
    setattr(sys.modules[package], name, module)


# Saved objects name these.
_reexport("casimir.sweep", InvariantName=InvariantName)
_reexport("casimir.table", InvariantName=InvariantName)
_reexport("characters.plain_ring", PlainCharacter=SuperCharacter, PlainCharacterRing=own_ring)
_reexport("lookup", ScalarDict=ScalarDict, WeightDict=WeightDict)
_reexport(
    "modules.kinds",
    HighestWeightModule=HighestWeightModule,
    TensorProduct=TensorProduct,
    VectorRepresentation=VectorRepresentation,
)
_reexport("modules.monomials", Monomials=MonomialKeys)
_reexport("modules.quantum_group", OspQuantumGroup=QuantumSupergroup)
_reexport("modules.tensor_power", TensorElement=TensorElement, TensorPower=TensorPower)
_reexport("roots.borel", Borel=OspBorel)
_reexport("roots.coordinates", PrintedWeight=PrintedWeight)
_reexport("roots.names", AlgebraName=AlgebraName)
_reexport("size_limits", limits=size_limits.limits, sage_osp_casimir=size_limits.sage_osp_casimir)

# The API reference named these. A class that was a mixin is now the class that it was part of.
_reexport("characters.powers", PowerMethods=SuperCharacter)
_reexport("characters.restriction", RestrictionMethods=SuperCharacter)
_reexport("characters.root_data", RootDataMethods=SuperCharacterRing)
_reexport("modules.algebra_element", AlgebraElement=AlgebraElement)
_reexport("modules.element", ModuleVector=ModuleVector)
_reexport("modules.hopf_algebra", HopfAlgebraMethods=QuantumSupergroup)
_reexport("modules.matrix_methods", MatrixMethods=OspModule)
_reexport("modules.monomial_algebra", MonomialElement=MonomialElement)
_reexport("modules.structure_methods", StructureMethods=OspModule)
_reexport("roots.weyl_action", WeylActionMethods=SuperWeight)
