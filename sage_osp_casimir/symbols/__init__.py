"""Coordinates that hold symbols or complex numbers, and the powers of q that they give."""
