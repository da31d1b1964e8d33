"""Print a few eigenvalues: ``python -m sage_osp_casimir``."""

from . import OspCharacterRing, QuantumCasimir

EXAMPLES = [
    ("osp(3|2)", "adjoint", [0, 2]),
    ("osp(3|2)", "spinor", [0.5, 1]),
    ("osp(4|2)", "vector", [0, 0, 1]),
    ("osp(5|4)", "adjoint", [0, 0, 2, 0]),
]

if __name__ == "__main__":
    for algebra, name, weight in EXAMPLES:
        module = OspCharacterRing(algebra)(weight)
        print(f"U_q[{algebra}] on the {name} module {module}, of dimension {module.degree()}:")
        for order, value in enumerate(QuantumCasimir(algebra).eigenvalues(weight, 2)):
            print(f"    C_{order} = {value}")
