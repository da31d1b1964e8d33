"""QuantumCasimir, and the algorithms behind it."""
