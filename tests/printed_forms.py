"""Reads back what is printed in q-numbers, with no use of the code that wrote it."""

import re

from sage.all import QQ, ZZ, latex, prod


def _group(text, start):
    """What the braces that open at a position hold, and the position after them."""
    depth = 0
    for end in range(start, len(text)):
        depth += {"{": 1, "}": -1}.get(text[end], 0)
        if not depth:
            return text[start + 1 : end], end + 1
    raise AssertionError(f"unbalanced braces in {text}")


def plain_text(typeset):
    """LaTeX, in the notation of the text."""
    text = re.sub(r"\\left|\\right|\]_\{q\}", lambda m: "]" * m[0].startswith("]"), typeset)
    text = re.sub(r"([A-Za-z])_\{(\d+)\}", r"\1\2", text)
    while (start := text.find("\\frac")) >= 0:
        above, middle = _group(text, start + 5)
        below, end = _group(text, middle)
        text = f"{text[:start]}(({above})/({below})){text[end:]}"
    assert "\\" not in text, typeset
    return re.sub(r"(?<=[\w)\]]) +(?=[\w(\[])", "*", text.replace("{", "(").replace("}", ")"))


def read_back(text, power, **names):
    """The value of a text, where ``power`` takes x to q^x, and the other letters have values."""

    class Q:
        def __pow__(self, x):
            return power(x)

    code = re.sub(r"(?<=[\]\d])\[", "*[", text).replace("^", "**")
    code = re.sub(r"(?<![\w.])\d+", r"QQ(\g<0>)", code).replace("[", "number(").replace("]", ")")
    code = re.sub(r"\bq\b(?!\*\*)", "(q**1)", code)

    def number(x):
        return (power(x) - power(-x)) / (power(1) - power(-1))

    return eval(code, {"QQ": QQ, "q": Q(), "number": number, **names})


def at_numbers(form, **names):
    """
    The value of both printed forms at q = (3/2)^144, for rational values of the letters.

    Exponents with denominators that divide 144 then give rational numbers.
    """
    base = QQ((3, 2))
    values = {name: QQ(x) for name, x in names.items()}
    first, second = (
        read_back(text, lambda x: base ** ZZ(144 * x), **values)
        for text in (repr(form), plain_text(str(latex(form))))
    )
    assert first == second, (form, latex(form))
    return first


def q_product(q, above, below=()):
    """A quotient of products of q-numbers, for a q that has the powers."""
    number = lambda x: (q**x - q**-x) / (q - q**-1)  # noqa: E731
    return prod(map(number, above), q**0) / prod(map(number, below), q**0)
