"""
The formulas for the eigenvalues of the Casimir invariants.

Nothing here imports an explicit module or an R-matrix, and they import nothing from here. So
``QuantumCasimir.verify`` compares two independent computations.
"""
