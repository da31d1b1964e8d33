"""Entry point for tools that do not read ``pyproject.toml``, which holds the metadata."""

from setuptools import setup

setup()
