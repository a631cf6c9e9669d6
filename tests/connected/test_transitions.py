import mink_py
from mink_py.connected.account import Account
from mink_py.connected.derivations import as_tree
from mink_py.connected.grammar import Adjoining, decompose
from mink_py.connected.transitions import Vocabulary, prefix_terms, transition
from mink_py.connected.trees import TaggedWord
from mink_py.logic.reader import read_term
from mink_py.logic.reduction import reduce
from mink_py.logic.terms import Constant, subterms
from mink_py.parsing.tree import Tree
from mink_py.pipeline import verdict_of
from mink_py.semantics.utterance import Utterance


def account(text, dictionary):
    return Account(text, verdict_of(mink_py.load(dictionary=dictionary), text), "normal")


def prefixes(text, dictionary):
    return list(map(read_term, account(text, dictionary).prefixes()))


def test_a_coordination_gives_the_papers_table_1():
    assert prefixes("Anna met and might marry Manny", "coordination") == [
        read_term(r"\x. x(anna)"),
        read_term(r"\r x. r(meet, x, anna)"),
        read_term(r"\y x. and(y(x, anna), meet(x, anna))"),
        read_term(r"\y x. and(might(y(x), anna), meet(x, anna))"),
        read_term(r"\x. and(might(marry(x), anna), meet(x, anna))"),
        read_term("and(might(marry(manny), anna), meet(manny, anna))"),
    ]


def test_where_nothing_adjoins_there_is_no_variable_for_it():
    expected = [r"\x. x(anna)", r"\x. meet(x, anna)", "meet(manny, anna)"]
    assert prefixes("Anna met Manny", "coordination") == list(map(read_term, expected))


def test_a_questions_wrapper_is_around_every_prefix():
    assert prefixes("do you get it", "english")[::3] == [
        read_term(r"\x. report(x)"),
        read_term("report(get(you, it))"),
    ]


def test_the_transition_function_of_a_subject_awaits_its_verb_phrase():
    derivation = account("Anna met Manny", "coordination").derivation
    tree = as_tree(derivation, [TaggedWord(id, "", "") for id in (1, 2, 3)])
    chain = decompose(tree, Adjoining.MONOTONIC)[0].chain
    function, adjoining = transition(chain, Constant("anna"), None, Vocabulary([]))
    assert reduce(function) == read_term(r"\s r x q. s(q(x(r(anna))))")
    assert adjoining == [True, False, True]


def test_the_last_prefix_is_the_derivations_meaning(utterances, lexicon, meaning):
    assert len(utterances) > 1000
    for utterance in utterances:
        derivation = utterance.tagging.derivation
        terms = prefix_terms(derivation, utterance, lexicon)
        assert len(terms) == len(utterance.forms)
        assert terms[-1] == meaning(derivation, utterance), utterance.forms


def test_a_prefix_names_no_word_that_is_still_to_come(random_utterances, lexicon):
    for utterance in random_utterances[:300]:
        for heard, term in enumerate(prefix_terms(utterance.tagging.derivation, utterance, lexicon), 1):
            named = {part.name for part in subterms(term) if isinstance(part, Constant)}
            assert named.isdisjoint(utterance.forms[heard:])


def test_a_long_sentence_needs_no_recursion(lexicon, meaning):
    count = 301
    forms = ["boxes", *["on", "boxes"] * (count // 2)]
    upos = ["ADP" if form == "on" else "NOUN" for form in forms]
    heads = [id + 1 if form == "on" else max(id - 2, 0) for id, form in enumerate(forms, 1)]
    deprels = ["root", *["case", "nmod"] * (count // 2)]
    utterance = Utterance(Tree(forms, forms, upos, ["_"] * count, heads, deprels))
    derivation = utterance.tagging.derivation
    assert prefix_terms(derivation, utterance, lexicon)[-1] == meaning(derivation, utterance)
