from functools import cache
from pathlib import Path

import pytest

import mink_py

HERE = Path(__file__).parent


@pytest.fixture(scope="session")
def domain():
    """`domain("drone")` is that set's pipeline."""

    @cache
    def load(name, **options):
        return mink_py.load(dictionary=HERE / name if (HERE / name).is_dir() else name, **options)

    return load
