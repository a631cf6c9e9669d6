import json

import pytest

PLAIN = "(ROOT (S (NP (PRP we)) (VP (VBP see) (NP (NN it))) (. .)))\n"
ADJUNCT = "(ROOT (S (NP (PRP we)) (VP (VBP see) (NP (NP (NN it)) (PP (IN of) (NP (NN it))))) (. .)))\n"
POSSESSIVE = "(ROOT (S (NP (PRP we)) (VP (VBP see) (NP (NP (NN it) (POS 's)) (NN it))) (. .)))\n"
# The words of PLAIN, with one bracket in four that the parser cannot know. Where "." hangs is not scored.
UNFORESEEN = "(ROOT (S (NP (PRP we)) (VP (VBP see) (ADVP (NN it) (. .)))))\n"


@pytest.fixture
def treebank(tmp_path):
    for split, text in {
        "train": (PLAIN + ADJUNCT + POSSESSIVE) * 10,
        "dev": UNFORESEEN,
        "test": UNFORESEEN,
    }.items():
        (tmp_path / split).mkdir()
        (tmp_path / split / "trees.ptb").write_text(text)
    return tmp_path


def test_each_grammar_has_its_chains_coverage_and_brackets(cli, treebank):
    report = json.loads(cli("evaluate", "adjoining", treebank, "--format", "json").stdout)
    assert report["sentences"] == {"train": 30, "dev": 1, "test": 1}
    grammars = report["adjoining"]
    assert {name: each["chain_types"] for name, each in grammars.items()} == {
        "none": 10,
        "non-monotonic": 9,
        "monotonic": 9,
    }
    for each in grammars.values():
        assert [each[name] for name in ("coverage", "recall", "precision", "f", "unparsed")] == [
            75,
            75,
            75,
            75,
            0,
        ]
    assert "monotonic                 9     75.00" in cli("evaluate", "adjoining", treebank).stdout


def test_a_split_with_no_trees_is_refused(cli, treebank):
    (treebank / "dev" / "trees.ptb").write_text("\n")
    result = cli("evaluate", "adjoining", treebank)
    assert (result.returncode, result.stderr) == (1, f"{treebank / 'dev'}: there are no trees here\n")
