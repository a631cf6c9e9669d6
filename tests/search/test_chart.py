import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mink_py
from mink_py.ccg import rules
from mink_py.ccg.derivation import bottom_up, leaves
from mink_py.logic.printer import show
from mink_py.logic.reduction import reduce
from mink_py.logic.terms import subterms
from mink_py.parsing.tree import Tree
from mink_py.plugin.dictionary_sets import open_set
from mink_py.search import repair
from mink_py.search.searches import best_analysis
from mink_py.semantics.conversion import convert
from mink_py.semantics.utterance import Words


@pytest.fixture(scope="module")
def robot():
    return mink_py.load(dictionary="robot")


def as_nouns(text):
    """The worst that a parser could do: every word a noun, and all one compound."""
    forms = text.split()
    count = len(forms)
    heads, deprels = [count] * (count - 1) + [0], ["compound"] * (count - 1) + ["root"]
    return Tree(forms, forms, ["NOUN"] * count, ["NN"] * count, heads, deprels)


def test_search_composes_and_coordinates_a_dictionarys_own_categories(write_set):
    words = r"""type t
    Anna, Manny : NP : $word
    met, marry : S\NP/NP : \o s. $word(s, o)
    might : (S\NP)/(S\NP) : \p s. might(p(s))
    and : CONJ : \right left. and(left, right)"""
    lexicon = open_set(write_set(t=words))[0].lexicon
    tree = as_nouns("Anna met and might marry Manny")
    said = Words(tree.forms, tree.lemmas, tree.upos, tree.xpos)
    meaning = show(reduce(convert(best_analysis(said, lexicon).derivation, said, lexicon, [])))
    assert meaning == "and(met(anna, manny), might(marry(anna, manny)))"
    assert best_analysis(Words(["met", "met"], ["met"] * 2, ["VERB"] * 2, ["VBD"] * 2), lexicon) is None


def test_a_repair_reaches_the_tokens_and_the_actions(robot):
    tree = as_nouns("switch the light off")
    verdict = robot._judge.decide("", tree)
    assert [(t.upos, t.head, t.deprel, t.category) for t in verdict.tokens][::2] == [
        ("VERB", 0, "root", "(S/PP)/NP"),
        ("NOUN", 1, "obj", "NP"),
    ]
    assert (verdict.type, verdict.category) == ("command", "S")
    assert verdict.actions[0]["roles"]["Device"] == {"text": "the light", "head": 3}


def test_a_given_tree_is_repaired_as_a_whole(robot):
    tokens = robot.analyze_tree(as_nouns("switch the light off")).tokens
    assert [token.head for token in tokens] == [0, 3, 1, 1]


@pytest.mark.parametrize("entry", [r"S/NP : \x. Dim(Light=x)", r"S\NP/NP : \x s. Dim(Light=x)"])
def test_flat_entries_repair_a_wrong_tag(write_domain, entry):
    mink = mink_py.load(dictionary=write_domain(f"dim : {entry}"))
    analysis = mink._judge.decide("", as_nouns("dim lights"))
    assert (analysis.type, analysis.meaning) == ("command", "Dim(Light=lights)")


def test_a_repair_makes_no_command_of_a_statement_or_a_question(write_set):
    command = "type command\nextends english\nopen : S/NP : \\x. Open(Door=x)"
    mink = mink_py.load(dictionary=write_set(command=command))
    said = ["children open the door", "we open the door", "John opens the door", "I want to open the door"]
    assert {each.type for each in mink.pipe(said)} == {"statement"}
    assert {each.type for each in mink.pipe(["did John open the door", "can you open it"])} == {"question"}


@pytest.mark.parametrize(
    "text",
    [
        "2. Turn off the oven",
        "robot is the door open",
        "When you reach the gate, start filming",
        "Great place to use for the appliances",
        "Thanks for thinking of me to send it to",
        "Simple, quick take away",
    ],
)
def test_a_domain_leaves_the_type_where_its_own_verb_does_not_decide_it(robot, mink, text):
    assert robot(text).type == mink(text).type


def test_a_flat_entry_with_more_arguments_is_preferred(write_set):
    words = r"""type command
    bring : S/NP : \x. Bring(Theme=x)
    bring : S/PP/NP : \x y. Bring(Theme=x, Goal=y)
    to : PP/NP : \x. x
    to : X|X/NP : \x p. to(p, x)
    the : NP/NP : \x. x
    mug, sink : NP : $word"""
    (action,) = mink_py.load(dictionary=write_set(command=words))("bring the mug to the sink").actions
    assert action["roles"] == {
        "Theme": {"text": "the mug", "head": 3},
        "Goal": {"text": "to the sink", "head": 6},
    }


def test_a_class_restricts_an_argument(write_domain):
    words = "class device < noun\nlamp < device\ncat < noun\nstart < action + Device = device"
    mink = mink_py.load(dictionary=write_domain(words), strict=True)
    assert mink("start the lamp").meaning == "start(Agent=you, Device=the(lamp))"
    assert mink("start the cat").type == "unclassified"
    assert mink("start the lamp and the cat").type == "unclassified"


def test_a_set_may_have_more_kinds_of_argument_than_a_cell_has_bits_for(write_domain):
    kinds = [f"zo{first}{second}" for first in "bdfgklmnp" for second in "aeiouxyz"]
    lines = "class {0} < noun\n{0}t < {0}\n{0}n < action + Thing = {0}\n"
    mink = mink_py.load(dictionary=write_domain("".join(map(lines.format, kinds))), strict=True)
    assert [mink(f"{kind}n the {kind}t").type for kind in kinds] == ["command"] * 72
    assert [mink(f"{kind}n the zobat").type for kind in kinds[1:]] == ["unclassified"] * 71


def test_a_particle_stands_before_the_object_or_after_it(write_domain):
    mink = mink_py.load(dictionary=write_domain(r"turn off, kill : S/NP : \x. off(x)"))
    said = ["turn off the light", "turn the light off", "kill the light"]
    assert {each.meaning for each in mink.pipe(said)} == {"off(the(light))"}


def test_english_alone_is_never_searched(mink, monkeypatch):
    monkeypatch.setattr(repair.Searches, "wholes", None)
    assert mink("the blue box").type == "unclassified"


def test_a_domain_is_not_searched_for_words_that_the_parser_got_right(write_domain, monkeypatch):
    mink = mink_py.load(dictionary=write_domain("box < noun : crate\nkick < transitive"))
    monkeypatch.setattr(repair.Searches, "wholes", None)
    assert mink("get the box").meaning == "get(you, the(crate))"


VOCABULARY = """take bring turn go is there to on off from the a my me it you mug light living room
left of and then that can please not zorp 's , ?"""


@settings(max_examples=150)
@given(st.lists(st.sampled_from(VOCABULARY.split()), min_size=1, max_size=9))
def test_any_words_give_one_tree_whose_categories_derive(robot, words):
    analysis = robot.analyze_words(words)
    heads = [token.head for token in analysis.tokens]
    for word in range(1, len(words) + 1):
        for _ in words:
            word = word and heads[word - 1]
        assert word == 0
    assert heads.count(0) == 1
    if analysis.meaning is not None:
        derivation = analysis._verdict.winner.derivation
        kept = [token.category for token in analysis.tokens if token.id not in analysis.set_aside]
        assert [node.category.text for node in leaves(derivation)] == kept
        for node in bottom_up(derivation):
            if len(node.children) == 2:
                assert rules.BINARY_RULES[node.rule](*(c.category for c in node.children)) is node.category
    for filler in (filler for action in analysis.actions for filler in action["roles"].values()):
        assert filler["head"] is None or words[filler["head"] - 1] in filler["text"].split()


@settings(max_examples=150)
@given(st.lists(st.sampled_from([*VOCABULARY.split(), "want", "red"]), min_size=1, max_size=9))
def test_a_traced_reading_means_what_a_plain_one_does(robot, words):
    analysis = robot.analyze_words(["take", *words])
    verdict = analysis._verdict
    for dictionary in verdict.dictionaries:
        plain, traced = dictionary.read(verdict.utterance), dictionary.read_traced(verdict.utterance)
        assert (traced.stage, traced.term) == (plain.stage, plain.term)


def test_a_frames_term_is_given_without_its_words(robot):
    parts = subterms(robot("take the mug").term)
    assert {type(part).__name__ for part in parts} == {"Application", "Constant", "Named"}
