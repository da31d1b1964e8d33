"""QuantumCasimir, where the formulas for eigenvalues meet the matrices of explicit modules."""
