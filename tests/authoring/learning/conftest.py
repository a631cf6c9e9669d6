import shutil
from pathlib import Path

import pytest

import mink_py
from mink_py.authoring.learning.learning import learn_set
from mink_py.formats.annotated import read_annotated


@pytest.fixture(scope="session")
def rasa_file():
    return Path(__file__).with_name("nlu.yml")


@pytest.fixture(scope="session")
def learned(tmp_path_factory, rasa_file):
    """The folder of a set that was learned from nlu.yml. No test changes it."""
    folder = tmp_path_factory.mktemp("learned") / "set"
    learn_set(read_annotated([rasa_file]), folder)
    return folder


@pytest.fixture(scope="session")
def assistant(learned):
    return mink_py.load(dictionary=learned)


@pytest.fixture
def own(learned, tmp_path):
    """A copy of that folder."""
    return shutil.copytree(learned, tmp_path / "set")
