import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from mink_py_careful.parser import WINDOW_PIECES
from mink_py_careful.pieces import Splitter

from mink_py.plugin.api import projectivize


def assert_is_sound(tree, forms):
    assert tree.forms == forms
    assert [relation == "root" for relation in tree.deprels] == [head == 0 for head in tree.heads]
    assert tree.heads.count(0) == 1
    for word in range(1, len(forms) + 1):
        for _ in forms:
            word = word and tree.heads[word - 1]
        assert word == 0
    assert projectivize(tree.heads) == tree.heads


def test_a_sentence_gets_lemmas_tags_and_arcs(parser):
    tree = parser.parse("She did n't wash the boxes .".split()).tree
    assert tree.lemmas == ["she", "do", "not", "wash", "the", "box", "."]
    assert tree.upos == ["PRON", "AUX", "PART", "VERB", "DET", "NOUN", "PUNCT"]
    assert tree.xpos == ["PRP", "VBD", "RB", "VB", "DT", "NNS", "."]
    assert tree.heads == [4, 4, 4, 0, 6, 4, 4]
    assert tree.deprels == ["nsubj", "aux", "advmod", "root", "det", "obj", "punct"]


def test_letter_case_tells_a_name_from_a_noun(parser):
    tags = [parser.parse(["We", "talked", "about", word, "."]).tree.upos[3] for word in ("Turkey", "turkey")]
    assert tags == ["PROPN", "NOUN"]


def test_it_is_less_sure_of_scrambled_words(parser):
    assert parser.parse("the dog chased a cat".split()).confidence > 0.95
    assert parser.parse("chased of a the while dog than".split()).confidence < 0.8


def test_no_words_give_an_empty_tree(parser):
    assert len(parser.parse([]).tree) == 0


@settings(max_examples=40)
@given(st.lists(st.text(min_size=1) | st.sampled_from(["[SEP]", "\ud800", "\u200b", "go"]), min_size=1))
def test_any_words_get_a_projective_tree(parser, forms):
    assert_is_sound(parser.parse(forms).tree, forms)


@pytest.mark.parametrize("forms", [["and"] * 1000, ["zq-x" * 500] * 60], ids=["many words", "long words"])
def test_long_input_is_read_in_windows_and_only_a_few_times(parser, forms, monkeypatch):
    read, split = [], Splitter.split
    monkeypatch.setattr(Splitter, "split", lambda *given: read.append(split(*given)) or read[-1])
    assert_is_sound(parser.parse(forms).tree, forms)
    assert max(len(pieces.ids) for pieces in read) <= WINDOW_PIECES + 2
    assert sum(len(pieces.starts) for pieces in read) < 3 * len(forms)


def test_a_long_utterance_is_cut_between_its_clauses(parser):
    clauses = ["the old man opened a door", "my little sister found some money", "a big dog ate your lunch"]
    forms = " and ".join(clauses * 10).split()
    tree = parser.parse(forms).tree
    assert_is_sound(tree, forms)
    objects = [at for at, form in enumerate(forms) if form in ("door", "money", "lunch")]
    assert {(at + 1 - tree.heads[at], tree.deprels[at]) for at in objects} == {(2, "obj")}
    assert {tree.deprels[at - 2] for at in objects[1:]} <= {"conj", "parataxis"}
