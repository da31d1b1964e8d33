"""The invariants of the vector module, which are the paper's, by algorithms of their own."""
