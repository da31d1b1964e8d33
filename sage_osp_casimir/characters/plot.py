"""Weight diagrams."""

from __future__ import annotations

from sage.plot.graphics import Graphics
from sage.plot.point import point2d
from sage.plot.text import text
from sage.rings.integer import Integer

from ..roots.plot import add_legend_margin
from ..support.type_aliases import Space, Weight

_STYLES = (("even", "lightskyblue", "o"), ("odd", "lightsalmon", "s"))


def weight_diagram(space: Space, multiplicities: dict[Weight, Integer]) -> Graphics:
    """Draw each weight of a space of rank 1 or 2, marked by its parity and its multiplicity."""
    places = {weight: (*weight.to_vector(), 0)[:2] for weight in multiplicities}
    xs, ys = zip((0, 0), *places.values())
    extent = max(max(xs) - min(xs), max(ys) - min(ys), 8)
    picture = Graphics()
    for parity, (name, color, marker) in enumerate(_STYLES):
        chosen = [place for weight, place in places.items() if weight.parity() == parity]
        if chosen:
            size = int(20000 / extent**2) + 1
            picture += point2d(chosen, color=color, marker=marker, size=size, legend_label=name)
    for weight, place in places.items():
        label = str(multiplicities[weight])
        picture += text(label, place, color="black", fontsize=max(int(88 / extent), 3), zorder=10)
    picture.set_aspect_ratio(1)
    picture.set_axes_range(min(xs) - 1, max(xs) + 1, min(ys) - 1, max(ys) + 1)
    picture.axes_labels([*(f"${vector._latex_()}$" for vector in space.basis()), ""][:2])
    add_legend_margin(picture, extent / 4)
    picture._set_extra_kwds({"frame": True, "axes": False})
    return picture
