"""What a weight of osp(m|n) must be for a request to make sense."""

from __future__ import annotations

from ..root_data.highest_weights import finiteness_obstruction
from ..support.type_aliases import Weight


def check_root(weight: Weight) -> None:
    """Refuse a weight that is not a root."""
    if not weight.is_root():
        raise ValueError(f"{weight} is not a root of {weight.parent().cartan_type()}")


def check_reflects(weight: Weight) -> None:
    """Refuse a weight in which there is no reflection."""
    check_root(weight)
    if weight.is_isotropic():
        raise ValueError(
            f"there is no linear reflection in the isotropic root {weight}: "
            "see odd_reflection() and weyl_group()"
        )


def check_finite_dimensional(weight: Weight) -> None:
    """Refuse the highest weight of an infinite-dimensional module."""
    cartan_type = weight.parent().cartan_type()
    m, n = cartan_type.borel().sizes
    reason = finiteness_obstruction(m, n, weight.coordinates())
    if reason:
        raise ValueError(
            f"the simple {cartan_type} module of highest weight {weight} "
            f"is infinite-dimensional: {reason}"
        )
