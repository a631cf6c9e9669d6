import io
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from udtools.validator import Validator

from mink_py.datasets.corpora import files
from mink_py.formats.conllu_writer import as_conllu

ELLIPSIS = """\
# newdoc
# a comment of no fixed form
# sent_id = gapping
# text = I'll go, you too
1-2	I'll	_	_	_	_	_	_	_	_
1	I	I	PRON	PRP	Case=Nom	3	nsubj	3:nsubj	Note=a=b
2	'll	will	AUX	MD	_	3	aux	3:aux	_
3	go	go	VERB	VB	_	0	root	0:root	SpaceAfter=No
4	,	,	PUNCT	,	_	5	punct	5.1:punct	_
5	you	you	PRON	PRP	_	3	conj	5.1:nsubj	_
5.1	go	go	VERB	VB	_	_	_	3:conj	CopyOf=3
6	too	too	ADV	RB	_	5	orphan	5.1:advmod	_

"""


@pytest.fixture(scope="module")
def complaints(tmp_path_factory):
    """What the official validator says at level 2."""
    path, said = tmp_path_factory.mktemp("validated") / "out.conllu", io.StringIO()
    validator = Validator(lang="en", level=2, output=said)

    def validate(text):
        said.seek(0), said.truncate()
        path.write_bytes(text.encode())
        return "" if validator.validate_files([str(path)]).passed() else said.getvalue() or "failed"

    assert "missing-sent-id" in validate(ELLIPSIS.replace("sent_id", "id"))
    return validate


def convert(cli, text, *options):
    return cli("analyze", "--input", "conllu", "--format", "conllu", *options, stdin=text).stdout


def test_output_carries_the_categories_the_type_and_the_meaning(cli):
    assert cli("analyze", "--dictionary", "minimal", "--format", "conllu", "get it").stdout == (
        "# sent_id = 1\n# text = get it\n"
        "# mink_type = command\n# mink_source = dictionary\n"
        "# mink_meaning = get(you, it)\n# mink_category = S\n"
        "1\tget\tget\tVERB\tVB\t_\t0\troot\t_\tCCG=S/NP\n"
        "2\tit\tit\tPRON\tPRP\t_\t1\tobj\t_\tCCG=NP\n\n"
    )


def test_an_empty_argument_is_refused_and_not_written_as_a_sentence(cli):
    result = cli("analyze", "--format", "conllu", " ")
    assert (result.returncode, result.stdout) == (1, "")
    assert result.stderr.startswith("<arguments>:1: there are no words")


def test_a_kept_tree_is_written_back_with_nothing_lost(cli, complaints):
    written = convert(cli, ELLIPSIS, "--keep-trees")
    ours = re.compile(r"# mink_.*\n|\|CCG=\S+")
    assert re.sub(r"CCG=\S+", "_", ours.sub("", written)) == ELLIPSIS
    assert complaints(written) == ""


def test_a_new_parse_keeps_ranges_empty_nodes_and_comments(cli, complaints):
    written = convert(cli, ELLIPSIS + "1\tstop" + "\t_" * 8)
    lines = ELLIPSIS.splitlines()
    assert {*lines[:5], lines[10]} <= set(written.splitlines())
    assert "# sent_id = 2\n# text = stop\n" in written
    assert complaints(written) == ""


def test_analysing_the_output_again_changes_nothing(cli):
    once = convert(cli, ELLIPSIS)
    assert convert(cli, once) == once


def test_a_text_comment_that_disagrees_with_the_words_is_corrected(cli, complaints):
    written = convert(cli, ELLIPSIS.replace("you too", "and so will you"))
    assert "# text = I'll go, you too\n" in written
    assert complaints(written) == ""


@given(
    st.lists(st.sampled_from([*"\t\n\r |=#_\\\xa0\x1b\x85\u2028\u0307.'", "get", "n't", "é"]), max_size=12)
)
def test_any_text_gives_valid_output(mink, complaints, pieces):
    assert complaints(as_conllu(mink("go" + "".join(pieces)), 1)) == ""


@pytest.mark.parametrize("order", [1, -1])
def test_kept_trees_with_and_without_deps_are_valid_together(cli, complaints, tmp_path, order):
    bare, enhanced = tmp_path / "bare.conllu", tmp_path / "enhanced.conllu"
    bare.write_text("# sent_id = bare\n# text = Go\n1\tGo\tgo\tVERB\tVB\t_\t0\troot\t_\t_\n\n")
    enhanced.write_text(ELLIPSIS, "utf-8")
    first, second = (bare, enhanced)[::order]
    written = convert(cli, "", "--keep-trees", "--file", first, "--file", second)
    assert "1\tGo\tgo\tVERB\tVB\t_\t0\troot\t0:root\t" in written
    assert complaints(written) == ""
    assert "\troot\t_\t" in convert(cli, "", "--keep-trees", "--file", bare)


@pytest.mark.parametrize("options", [[], ["--keep-trees"]])
def test_output_for_a_treebank_is_valid(cli, corpora, complaints, options):
    sentences = files("gum", "dev")[0].read_text("utf-8").split("\n\n")
    written = convert(cli, "\n\n".join(sentences[::8]), *options)
    assert written.count("# mink_type") == len([sentence for sentence in sentences[::8] if sentence])
    assert complaints(written) == ""
