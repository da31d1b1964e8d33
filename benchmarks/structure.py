"""Decompositions into indecomposable modules, exact in q."""

import gc

from common import announce, timed

from sage_osp_casimir import OspQuantumGroup


def summands(count):
    V = OspQuantumGroup("osp(3|2)").vector_representation()
    parts = V.tensor(*[V] * (count - 1)).summands()
    return [(S.lift.matrix(), S.e(1), S.e(2), S.f(1), S.f(2)) for S in parts]


if __name__ == "__main__":
    announce("Summands of tensor powers of V of osp(3|2), with their embeddings and matrices")
    for count in (3, 4):
        seconds, parts = timed(summands, count)
        print(f"power {count}, {len(parts)} summands: {seconds:.2f} s")
        gc.collect()
