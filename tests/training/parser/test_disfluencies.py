from random import Random

from mink_py.parsing.editing import spoken_form, tree_of, words_of
from mink_py.training.parser.disfluencies import disfluent

ADDED = ("discourse", "reparandum", "parataxis")


def is_added(word):
    return word is not None and (word.deprel in ADDED or is_added(word.head))


def test_taking_the_disfluencies_out_gives_the_sentence_back(tiny_trees):
    random, relations = Random(0), set()
    for fluent in [*map(spoken_form, tiny_trees)] * 50:
        changed = disfluent(fluent, random)
        relations |= set(changed.deprels)
        assert tree_of(word for word in words_of(changed) if not is_added(word)) == fluent
    assert relations >= set(ADDED)
