import io
import random
from dataclasses import replace

import pytest
from mink_py_experiments.brackets import read_brackets
from mink_py_experiments.phrase_structure import as_tree

import mink_py.datasets.corpora
from mink_py.ccg import english
from mink_py.formats.conllu import read_trees
from mink_py.logic.reduction import reduce
from mink_py.parsing.model import UPOS
from mink_py.parsing.projective import projectivize
from mink_py.parsing.tree import Tree
from mink_py.plugin.dictionary_sets import open_set
from mink_py.semantics.conversion import convert
from mink_py.semantics.utterance import Utterance

RELATIONS = [
    *english.FUNCTIONS,
    *english.SUBTYPE_ROLES,
    "advmod",
    "amod",
    "det",
    "obl",
    "advcl",
    "reparandum",
]


@pytest.fixture(scope="session")
def lexicon():
    return open_set("english")[0].lexicon


@pytest.fixture(scope="session")
def meaning(lexicon):
    """A derivation's term by the English entries, or None."""

    def of(derivation, utterance):
        term = None if derivation is None else convert(derivation, utterance, lexicon, [])
        return None if term is None else reduce(term)

    return of


@pytest.fixture(scope="session")
def random_utterances():
    """Derivable trees of any shape, with any tags and relations."""
    chance = random.Random(0)
    utterances = []
    for _ in range(1500):
        order = list(range(1, chance.randint(2, 10)))
        chance.shuffle(order)
        head_of = {word: chance.choice(order[:at] or [0]) for at, word in enumerate(order)}
        heads = projectivize([head_of[word] for word in sorted(order)])
        forms = [f"w{word}" for word in sorted(order)]
        upos = chance.choices([*UPOS, *["NOUN", "VERB"] * 5], k=len(heads))
        deprels = [chance.choice(RELATIONS) if head else "root" for head in heads]
        utterances.append(Utterance(Tree(forms, forms, upos, ["VB"] * len(heads), heads, deprels)))
    return [each for each in utterances if each.tagging.derivation is not None]


@pytest.fixture(scope="session")
def ewt_dev(corpora):
    [path] = mink_py.datasets.corpora.files("ewt", "dev")
    utterances = [Utterance(replace(tree, heads=projectivize(tree.heads))) for tree in read_trees(path)]
    return [each for each in utterances if each.tagging.derivation is not None]


@pytest.fixture(params=["random_utterances", "ewt_dev"])
def utterances(request):
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="session")
def parse_tree():
    """Reads one tree in brackets."""
    return lambda text: as_tree(next(read_brackets(io.BytesIO(text.encode()))))
