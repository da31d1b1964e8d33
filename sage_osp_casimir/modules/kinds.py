"""The import paths under which format 1 saved its modules."""

from .module import TensorProduct
from .simple_modules import HighestWeightModule, VectorRepresentation

__all__ = ["HighestWeightModule", "TensorProduct", "VectorRepresentation"]
