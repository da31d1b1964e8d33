"""Tables of eigenvalues, and the executors that fill them."""
