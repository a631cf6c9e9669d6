"""Teaches the choice among the intents and "another subject", for which it makes up its own sentences."""

import random
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np
from sklearn.feature_extraction import DictVectorizer
from sklearn.preprocessing import normalize

from mink_py.parsing.known_words import HABITS
from mink_py.parsing.parser import shipped_parser
from mink_py.parsing.speech.word_classes import FUNCTION
from mink_py.search.learned.features import WordTraits, sentence_features
from mink_py.semantics.intents.matches import SaidWord, SaidWords
from mink_py.semantics.intents.weights import FIRST_INTENT, RARITY, SUBJECT
from mink_py.training.fitting import regress
from mink_py.training.intents.lessons import IntentLesson
from mink_py.training.intents.places import place_kinds

STRENGTH, SUBJECT_STRENGTH = 30.0, 5.0
USUAL_COUNT = 70  # of an intent's lessons; fewer are held back less, or no intent would ever be sure
EPOCHS = 100
STRANGERS = 1500
GIVEN_WEIGHT = 10  # a real sentence on another subject counts for so many that are made up
# N is any noun, V any verb, A any adjective P any place and 0 any number.
_OPENINGS = """
    V|V my|V the|V a|V a|V an|V my|please V|can you V|could you V my|i want to V|i need to V a
    |i would like to V my|help me V|how do i V|how can i V my|can i V|should i V|do i V|do you V
    |do you have|do i have a|i need a|i want|i have a|what is|what is my|what is the|what 's the
    |what 's my|what are the|what are your|what N|what do you V|which N|when is my|when is the
    |when will my|when do i V|where is the|where is my|where can i V|who is|who V|why is my
    |how many|how much|how much is|how long|how A is|is my|is the|is there a|is it A to V
    |are you|are there any|will i V|will my|tell me|tell me the|tell me about|tell me how to V
    |let me know|give me|give me a|show me my|get me a|find my|make a|put|i|i am|i 'm A
    |you are|my N is|the N is|that is|it is|this is|we V|N|A|
"""
_MIDDLES = "N|N|N|A N|N N|A"
_ENDINGS = """
     ||||for my N|of the N|of N|in N|in the N|on my N|on the N|to N|to my N|to V|to V a N
    |with N|from my N|at the N|for me|for 0 N|0 N|is A|and N|about N|please|today|now
    |this week|i V|you V
"""
_SETTINGS = """
    ||||||at 0 pm|for 0 am|at five pm|for seven in the morning|in 0 minutes|for ten minutes|in two hours
    |tomorrow|tonight|on monday|next friday|for june 0|on march third|this week|in P|to P|from P|for two
"""
_FAMILY_BITS = {"V": 1, "N": 2, "A": 4}


def fit_choice(
    lessons: Sequence[IntentLesson], given: Sequence[SaidWords], intents: Sequence[str], classes: WordTraits
) -> tuple[list[str], np.ndarray]:
    """The cues, and their rows as `IntentWeights.choices` has them. The `given` sentences have no intent."""
    known = {word.key for lesson in lessons for word in lesson.words}
    said = {tuple(word.key for word in lesson.words) for lesson in lessons}
    strangers = [
        words
        for words in _strangers(random.Random(0), known)
        if tuple(word.key for word in words) not in said
    ]
    strangers += [*given] * GIVEN_WEIGHT
    numbers = {intent: number for number, intent in enumerate(intents)}
    answers, count = np.array([numbers[lesson.intent] for lesson in lessons]), len(lessons)
    vectorizer = DictVectorizer()
    sentences = (*(lesson.words for lesson in lessons), *strangers)
    table = vectorizer.fit_transform(sentence_features(words, classes) for words in sentences)
    own, anywhere = (np.asarray((part != 0).sum(axis=0)).ravel() for part in (table[:count], table))
    rarities = np.log((1 + count) / (1 + own)) + 1
    table = normalize(table.multiply(rarities).tocsr())
    is_kept = (own > 0) | (anywhere > 2)  # a word that one made-up sentence has says nothing of its own
    table = table[:, is_kept]
    rows = np.zeros((table.shape[1] + 1, FIRST_INTENT + len(intents)))
    rows[:, RARITY] = [np.log(1 + count) + 1, *rarities[is_kept]]
    is_own = np.arange(table.shape[0]) < count
    weights = np.where(is_own, len(strangers) / count, 1.0)
    rows[:, SUBJECT] = (
        2
        * regress(table, is_own, c=SUBJECT_STRENGTH, epochs=EPOCHS, seed=None, weights=weights.tolist())[:, 1]
    )
    if len(intents) > 1:
        strength = STRENGTH * max(USUAL_COUNT * len(intents) / count, 1)
        weights = np.sqrt(count / len(intents) / np.bincount(answers))[answers]
        rows[:, FIRST_INTENT:] = regress(
            table[:count], answers, c=strength, epochs=EPOCHS, seed=None, weights=weights.tolist()
        )
    return vectorizer.get_feature_names_out()[is_kept].tolist(), rows


def _strangers(chance: random.Random, known: set[str]) -> Iterator[SaidWords]:
    pools = {kind: [word for word in words if word not in known] for kind, words in _common_words().items()}
    pools["0"] = [str(number) for number in range(100)]
    pools["P"] = list(place_kinds())
    rows = [each.split("|") for each in (_OPENINGS, _MIDDLES, _ENDINGS, _SETTINGS)]
    for _ in range(STRANGERS):
        pattern = " ".join(map(chance.choice, rows)).split()
        keys = " ".join(chance.choice(pools.get(each) or [each.lower()]) for each in pattern).split()
        yield tuple(SaidWord(id, key, key, key, "X") for id, key in enumerate(keys, 1))


@cache
def _common_words() -> dict[str, list[str]]:
    lexicon = shipped_parser().model.lexicon
    family, cluster, topic = (
        lexicon.habits[HABITS.index(each) :: len(HABITS)] for each in ("family", "cluster", "topic")
    )
    words = [
        (word, bits)
        for word, bits, *kinds in zip(lexicon.words, family, cluster, topic, strict=True)
        if all(kinds) and word.isalpha() and word not in FUNCTION
    ]
    return {kind: [word for word, bits in words if bits & bit] for kind, bit in _FAMILY_BITS.items()}
