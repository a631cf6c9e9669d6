import importlib.util
from pathlib import Path

import httpx
import pytest

from mink_py.authoring.starting import new_set

_path = Path(__file__).parents[2] / "benchmarks/workbench_driver.py"
_spec = importlib.util.spec_from_file_location(_path.stem, _path)
_driver = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(_driver)


@pytest.fixture(scope="session")
def driver():
    return _driver


@pytest.fixture(scope="session")
def own(driver, tmp_path_factory):
    """A running workbench and its folder, which each test finds as a new copy of `minimal`."""
    folder = tmp_path_factory.mktemp("workbench") / "mine"
    new_set(folder, "minimal")
    with driver.running("--dictionary", folder) as url:
        yield url, folder


@pytest.fixture(scope="session")
def public(driver, tmp_path_factory):
    """One that other machines may call, though it too listens only on loopback."""
    folder = tmp_path_factory.mktemp("workbench") / "public"
    new_set(folder, Path(__file__).parents[1] / "authoring/frames")
    with driver.running("--dictionary", folder, "--allow-host", "Mink.test", "--strict", "--fallback") as url:
        yield url, folder


@pytest.fixture
def folder(own):
    folder = own[1]
    for path in folder.iterdir():
        path.unlink()
    new_set(folder, "minimal")
    for path in folder.glob("*.examples"):
        path.unlink()
    return folder


@pytest.fixture
def url(own, folder):
    return own[0]


@pytest.fixture
def client(url):
    with httpx.Client(base_url=url, trust_env=False, timeout=60) as client:
        yield client
