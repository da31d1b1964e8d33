"""Dynkin diagrams of osp(m|n) as text and as TikZ."""

from __future__ import annotations

from .osp_borel import OspBorel

_SYMBOLS = {"white": "O", "grey": "X", "black": "@"}


def node_colors(borel: OspBorel) -> list[str]:
    """White for an even simple root, grey for an isotropic one and black for the other odd."""
    return [
        "white" if not borel.parity(root) else "black" if borel.pair_roots(root, root) else "grey"
        for root in borel.simple_roots
    ]


def text_diagram(borel: OspBorel) -> str:
    """The diagram in the style of Sage's ordinary types."""
    symbols = [_SYMBOLS[color] for color in node_colors(borel)]
    rank, lines = len(symbols), []
    grey_fork = symbols[-1] == "X"
    links = ["---"] * (rank - 1)
    if borel.shape == "D" and rank > 2:
        indent = " " * 4 * (rank - 3)
        lines = [f"{indent}{symbols.pop()} {rank}", indent + ("| \\\\" if grey_fork else "|")]
    elif links:
        links[-1] = {"B": "=>=", "C": "=<=", "D": "===" if grey_fork else "   "}[borel.shape]
    lines.append(symbols[0] + "".join(link + node for link, node in zip(links, symbols[1:])))
    lines.append("".join(f"{i + 1:<4}" for i in range(len(symbols))).rstrip())
    return "\n".join(lines)


def tikz_diagram(borel: OspBorel) -> str:
    """The commands that draw the diagram inside a ``tikzpicture``."""
    colors = node_colors(borel)
    rank = len(colors)
    points = [(2.0 * i, 0.0) for i in range(rank)]
    edges = [(i, i + 1, "") for i in range(rank - 2)]
    commands = []
    if borel.shape == "D":
        if rank > 2:
            points[-2:] = [(2.0 * rank - 4, -1.0), (2.0 * rank - 4, 1.0)]
            edges.append((rank - 3, rank - 1, ""))
        if colors[-1] == "grey":
            edges.append((rank - 2, rank - 1, "[double distance=2pt]"))
    elif rank > 1:
        edges.append((rank - 2, rank - 1, "[double distance=2pt]"))
    commands += [rf"\draw{style} {points[i]} -- {points[j]};" for i, j, style in edges]
    if borel.shape != "D" and rank > 1:
        middle, lean = 2 * rank - 3, 0.2 if borel.shape == "B" else -0.2
        back, tip = middle - lean, middle + lean
        commands.append(rf"\draw ({back}, 0.3) -- ({tip}, 0) -- ({back}, -0.3);")
    for i, (point, color) in enumerate(zip(points, colors), 1):
        fill = "black" if color == "black" else "white"
        side = "right" if point[1] else "below"
        commands.append(rf"\draw[fill={fill}] {point} circle (.25cm) node[{side}=4pt]{{${i}$}};")
        if color == "grey":
            commands.append(
                rf"\draw[shift={{{point}}}] (45:.25) -- (225:.25) (135:.25) -- (315:.25);"
            )
    return "\n".join(commands)
