import subprocess
import sys

import pytest
from hypothesis import HealthCheck, settings
from mink_py_careful import cli
from mink_py_careful.model_file import load_parser

import mink_py

settings.register_profile(
    "careful", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("careful")


@pytest.fixture(scope="session")
def parser():
    return load_parser()


@pytest.fixture(scope="session")
def careful():
    return mink_py.load(engine="careful")


@pytest.fixture
def command(capsys, monkeypatch):
    """Runs `mink-careful`, or another `main`, in this process."""

    def run(*arguments, main=cli.main):
        monkeypatch.setattr(sys, "argv", ["mink-careful", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return subprocess.CompletedProcess(arguments, stop.value.code or 0, *capsys.readouterr())

    return run
