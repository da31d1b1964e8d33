import random

import pytest

from sage_osp_casimir import limits


@pytest.fixture
def rng(request):
    """A generator seeded by the name of the test."""
    return random.Random(request.node.name)


@pytest.fixture(autouse=True)
def default_limits():
    yield
    limits._reset()
