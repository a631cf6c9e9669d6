import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.datasets.corpora import files
from mink_py.files.decoding import InputError
from mink_py.formats.conllu import read_sentences, read_trees, scan_sentences
from mink_py.parsing.tree import Tree

DONT_GO = """\
# sent_id = a
# text = don't go
1-2	don't	_	_	_	_	_	_	_	_
1	do	do	AUX	VB	Mood=Imp	3	aux	3:aux	_
2	n't	not	PART	RB	_	3	advmod	3:advmod	_
2.1	you	you	PRON	PRP	_	_	_	3:nsubj	_
3	go	go	VERB	VB	_	0	root	0:root	Cxn=Plain
"""
TREE = Tree(
    ["do", "n't", "go"],
    ["do", "not", "go"],
    ["AUX", "PART", "VERB"],
    ["VB", "RB", "VB"],
    [3, 3, 0],
    ["aux", "advmod", "root"],
)


def source(text):
    return io.BytesIO(text.encode())


def trees_or_errors(text):
    for found in scan_sentences(source(text)):
        try:
            yield found if isinstance(found, InputError) else found.tree()
        except InputError as error:
            yield error


def test_a_sentence_has_its_line_metadata_and_words_without_ranges_or_empty_nodes():
    (sentence,) = read_sentences(source("\n\n" + DONT_GO))
    assert sentence.line == 3
    assert sentence.metadata == {"sent_id": "a", "text": "don't go"}
    assert sentence.tree() == TREE
    assert (sentence.words[0].features, sentence.words[2].notes) == ({"Mood": "Imp"}, {"Cxn": "Plain"})


@pytest.mark.parametrize(
    "saved",
    [
        DONT_GO.replace("\t", "    "),
        DONT_GO.replace("\n", " \t\n"),
        DONT_GO.replace("go\n1-2", "go\n\n1-2"),
        DONT_GO + " \n\n\t\n# the end\n",
        DONT_GO.rstrip(),
    ],
)
def test_what_an_editor_does_to_spacing_changes_nothing(saved):
    assert list(read_trees(source(saved))) == [TREE]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("\tRB\t", "\t", "5: expected 10 columns with tabs between, found 9"),
        ("2\tn't", "x\tn't", "5: expected the id 2, found 'x'"),
        ("2\tn't", "2\t", "5: the FORM column is empty"),
        ("3\tgo", "1\tgo", "7: the ids start again after word 2"),
        ("1-2", "1-7", "3: the range runs to word 7, but the last is 3"),
        ("3\taux", "9\taux", "4: word 1 ('do') has the head '9', not 0 to 3"),
        ("3\taux", "3\t_", "4: word 1 ('do') has no DEPREL"),
        ("3\taux", "0\troot", "7: word 3 ('go') is a second root, after word 1"),
        ("0\troot", "1\troot", "4: word 1 ('do') is its own ancestor"),
    ],
)
def test_a_broken_sentence_is_reported_at_its_line_and_the_rest_are_read(old, new, message):
    error, tree = trees_or_errors(DONT_GO.replace(old, new) + "\n" + DONT_GO)
    assert tree == TREE
    assert str(error).startswith(f"<input>:{message}")


def test_a_file_cut_after_a_sentences_comments_is_an_error():
    with pytest.raises(InputError, match="<input>:9: the sentence has no words"):
        list(read_trees(source(DONT_GO + "\n# sent_id = b\n")))


def test_a_file_without_blank_lines_is_refused_at_the_limit():
    with pytest.raises(InputError, match="<input>:1: the sentence runs past the limit of 1,000 words"):
        list(read_trees(source(DONT_GO * 1000)))


@given(st.lists(st.tuples(st.integers(0, len(DONT_GO)), st.text("\t\n#-._ 0123²", max_size=2)), max_size=4))
def test_any_damage_gives_trees_or_errors_and_spares_the_next_sentence(edits):
    text = DONT_GO
    for place, replacement in edits:
        text = text[:place] + replacement + text[place + 1 :]
    trees = list(trees_or_errors(text + "\n\n" + DONT_GO))
    assert trees[-1] == TREE
    assert all(tree.heads.count(0) == 1 for tree in trees if not isinstance(tree, InputError))


def test_reads_a_whole_treebank(corpora):
    assert sum(1 for _ in read_trees(files("ewt", "dev")[0])) == 2001
