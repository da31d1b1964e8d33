"""
How each kind of explicit module gets its matrices, on plain data.

Here and in ``braiding`` and ``structure``, # is the graded tensor product, and [x] is the parity, 0
or 1, of a vector or an operator. Every sign comes from one rule,

    (x # y)(v # w) = (-1)^([y][v]) x v # y w,

and is written into the matrix, so that operators compose by the ordinary matrix product. The
quantum number (q^n - q^-n) / (q - 1/q) is written [n]_q.
"""
