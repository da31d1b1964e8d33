"""From the packed moments p_j to the (q - 1/q)^l chi(C_l), which are their repeated differences."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from gmpy2 import mpz

from ..support.progress import watched


def differences(moments: list[mpz], orders: Sequence[int], shift: int) -> Iterator[tuple[int, mpz]]:
    """
    Pairs (l, sum_j binomial(l, j) (-1)^(l - j) moments[j]) for the orders l, packed as moment l is.

    A left shift by ``shift`` packs one moment as the next is packed.
    """
    if len(orders) == 1:
        # By Horner's rule.
        (order,), total, binomial = orders, mpz(0), 1
        for j in watched("orders", range(order + 1)):
            total = moments[j] * binomial - (total << shift)
            binomial = binomial * (order - j) // (j + 1)
        yield order, total
        return
    # By a table of differences.
    for order in watched("orders", range(len(moments))):
        if order in orders:
            yield order, moments[0]
        moments = [later - (earlier << shift) for earlier, later in zip(moments, moments[1:])]
