"""How each kind of explicit module gets its matrices, on plain data."""
