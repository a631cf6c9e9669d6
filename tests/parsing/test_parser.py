import json
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mink_py.parsing
from mink_py.errors import LimitError, MinkError
from mink_py.parsing.parser import Parser
from mink_py.parsing.projective import projectivize
from mink_py.parsing.tree import Attached, Closed, Popped, Tagged

VOCABULARY = "the a box open is did you it and when to on what that n't uh quickly blue gave zorbs , . ? 42"
WORD = st.sampled_from(VOCABULARY.split()) | st.text(min_size=1, max_size=4)
WORDS = st.lists(WORD, min_size=1, max_size=25)


@pytest.fixture(scope="module")
def plain_parser():
    parser = Parser.load()
    for classifier in parser.model.classifiers:
        classifier.uses_avx2 = False
    return parser


def fed(parse, words):
    return [step for word in words for step in parse.feed(word)]


def test_parses_a_sentence(parser):
    tree = parser.parse("The children ate my apples .".split())
    assert tree.lemmas == ["the", "child", "eat", "my", "apple", "."]
    assert tree.upos == ["DET", "NOUN", "VERB", "PRON", "NOUN", "PUNCT"]
    assert tree.xpos == ["DT", "NNS", "VBD", "PRP$", "NNS", "."]
    assert tree.heads == [2, 3, 0, 5, 3, 3]
    assert tree.deprels == ["det", "nsubj", "root", "nmod:poss", "obj", "punct"]


def test_no_words_give_an_empty_tree(parser):
    assert len(parser.parse([])) == 0
    assert parser.start().end() == []


@given(WORDS)
def test_any_words_get_one_projective_tree(parser, words):
    tree = parser.parse(words)
    assert tree.forms == words
    assert tree.heads.count(0) == tree.deprels.count("root") == 1
    assert projectivize(tree.heads) == tree.heads
    for word in range(1, len(words) + 1):
        for _ in words:
            word = word and tree.heads[word - 1]
        assert word == 0


def check_steps(steps, tree):
    arcs, tagged, popped = {}, {}, set()
    for step in steps:
        if isinstance(step, Attached):
            assert not {step.head, step.dependent, arcs.get(step.dependent, [0])[0]} & popped
            arcs[step.dependent] = (step.head, step.deprel)
        elif isinstance(step, Popped):
            assert step.id not in popped
            popped.add(step.id)
        else:
            assert step.id not in popped
            assert step != tagged.get(step.id)
            tagged[step.id] = step
    ids = range(1, len(tree) + 1)
    assert popped == set(ids)
    assert arcs == dict(zip(ids, zip(tree.heads, tree.deprels, strict=True), strict=True))
    assert list(tagged.values()) == list(map(Tagged, ids, tree.forms, tree.lemmas, tree.upos, tree.xpos))


@given(WORDS, st.booleans())
def test_the_steps_add_up_to_the_tree_and_a_popped_word_is_final(parser, words, segment):
    parse = parser.start(segment=segment)
    steps, forms = [], []
    for step in fed(parse, words) + parse.end():
        if isinstance(step, Closed):
            assert step.tree == parser.parse(step.tree.forms)
            check_steps(steps, step.tree)
            steps, forms = [], forms + step.tree.forms
        else:
            steps.append(step)
    assert (steps, forms) == ([], words)


def test_waits_for_one_word_and_no_more(parser):
    parse = parser.start()
    assert parse.feed("the") == []
    assert parse.peek() == [Tagged(1, "the", "the", "DET", "DT")]
    assert parse.feed("box") == [Tagged(1, "the", "the", "DET", "DT")]
    assert parse.feed("fell") == [Tagged(2, "box", "box", "NOUN", "NN"), Attached(2, 1, "det"), Popped(1)]


@given(WORDS, WORDS, WORDS, st.booleans())
def test_revoked_words_leave_no_trace(parser, before, mistaken, after, segment):
    revised, straight = parser.start(segment=segment), parser.start(segment=segment)
    fed(revised, before + mistaken)
    taken_back = min(len(mistaken), revised.revocable)
    revised.revoke(taken_back)
    fed(straight, (before + mistaken)[:-taken_back])
    assert revised.peek() == straight.peek()
    assert fed(revised, after) + revised.end() == fed(straight, after) + straight.end()


def test_refuses_to_revoke_more_than_is_open(parser):
    parse = parser.start()
    parse.feed("go")
    with pytest.raises(MinkError, match="cannot revoke 2 words: the open utterance has 1"):
        parse.revoke(2)
    assert parse.end()[-1].tree.forms == ["go"]


def test_is_blind_to_case_and_curly_quotes(parser):
    plain = parser.parse(["where", "'s", "paris", "?"])
    assert replace(parser.parse(["WHERE", "’S", "Paris", "?"]), forms=plain.forms) == plain


def test_parses_with_given_tags_or_the_nearest(parser):
    tree = parser.parse_tagged(["time", "flies"], ["VERB", "NOUN"], ["VB", "_"])
    assert (tree.xpos, tree.heads, tree.deprels) == (["VB", "NN"], [0, 1], ["root", "obj"])


def test_refuses_an_utterance_past_the_limit(parser):
    assert len(parser.parse(["the"] * 1000)) == 1000
    with pytest.raises(LimitError, match="1,000 words"):
        parser.parse(["the"] * 1001)
    with pytest.raises(LimitError, match="1,000 words"):
        fed(parser.start(), ["the"] * 1001)


@given(WORDS)
def test_scoring_with_avx2_gives_the_steps_that_the_plain_loops_give(parser, plain_parser, words):
    vectors, plain = (each.start(segment=True) for each in (parser, plain_parser))
    assert fed(vectors, words) + vectors.end() == fed(plain, words) + plain.end()


def test_a_word_is_parsed_alike_after_the_parser_has_forgotten_it(parser):
    words = "The children gave zorbs".split()
    tree = parser.parse(words)
    for first in range(0, 21_000, 1000):
        parser.parse([f"w{number}" for number in range(first, first + 1000)])
    assert parser.parse(words) == tree


def test_threads_share_a_parser(parser):
    utterances = [VOCABULARY.split()[start:] for start in range(20)] * 10
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(parser.parse, utterances)) == list(map(parser.parse, utterances))


def test_the_interpreted_source_gives_the_same_answers(parser, tmp_path):
    shutil.copytree(
        Path(mink_py.parsing.__file__).parents[1],
        tmp_path / "mink_py",
        ignore=shutil.ignore_patterns("*.so", "*.pyd"),
    )
    words = f"when you reach the café turn left and wait there so i said {VOCABULARY}".split()
    program = """
import dataclasses, json, sys
from mink_py.parsing import arc_eager
from mink_py.parsing import parser
from mink_py.parsing import tree
assert arc_eager.__file__.endswith(".py")
parse = parser.Parser.load().start(segment=True)
steps = [step for word in sys.argv[1:] for step in parse.feed(word)] + parse.end()
print(json.dumps([dataclasses.asdict(step.tree) if type(step) is tree.Closed else step for step in steps]))
"""
    run = subprocess.run(
        [sys.executable, "-c", program, *words], cwd=tmp_path, capture_output=True, check=True
    )
    parse = parser.start(segment=True)
    steps = fed(parse, words) + parse.end()
    assert json.loads(run.stdout) == [asdict(s.tree) if isinstance(s, Closed) else list(s) for s in steps]


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("we greeted john frostily", "frostily(past(greet(we, john)))"),
        ("she left for paris hurriedly", "hurriedly(for(past(leave(she)), paris))"),
        ("call john connelly", "call(you, name(john, connelly))"),
    ],
)
def test_an_unknown_adverb_after_a_name_is_no_surname(mink, text, meaning):
    assert mink(text).meaning == meaning


def test_a_plural_in_oes_finds_its_known_singular(mink):
    assert [mink(f"i like {plural}").tokens[-1].lemma for plural in ("mangoes", "canoes")] == [
        "mango",
        "canoe",
    ]
