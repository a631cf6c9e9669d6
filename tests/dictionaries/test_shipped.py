import pytest

from mink_py.authoring.checking import check
from mink_py.authoring.testing import run_examples
from mink_py.authoring.workspace import Workspace
from mink_py.plugin import registry


@pytest.mark.parametrize("name", sorted(registry.dictionary_sets()))
def test_a_shipped_set_has_no_faults_and_passes_its_examples(name):
    workspace = Workspace(name)
    report = run_examples(workspace)
    assert check(workspace) == []
    assert [(result.example.text, result.failure) for result in report.failures] == []
    assert report.results
    assert report.unreached == []
