"""
Answers written in the q-numbers [x] = (q^x - q^-x) / (q - 1/q).

This is a way of printing, and no kind of number: the value stays in its own ring. Read the files in
this order:

1. ``binomials.py`` finds the factors q^y - 1 of a sum of powers, each of which is a q-number;
2. ``terms.py`` has the products and sums that are printed, as text and as LaTeX;
3. ``shortest.py`` chooses among the ways of writing one value;
4. ``reading.py`` takes Sage's objects apart into such values;
5. ``expression.py`` has ``in_q_numbers``, and the object that it returns.

EXAMPLES:

The quantum dimension of the adjoint module of sl(3)::

    sage: from sage_osp_casimir.q_numbers.binomials import binomial_factors
    sage: binomial_factors({4: 1, 2: 2, 0: 2, -2: 2, -4: 1})
    ({2: -2, 4: 1, 8: 1}, {-4: 1})
"""
