"""Teaches how like each intent some words are, and whether they are on the set's subject at all."""

from collections import Counter
from collections.abc import Sequence
from functools import cache

import numpy as np
from scipy.sparse import hstack
from sklearn.feature_extraction import DictVectorizer
from sklearn.preprocessing import normalize

from mink_py.search.learned.features import sentence_features, sentence_vector
from mink_py.search.learned.trial import IDLE
from mink_py.semantics.intents.learned import Keys, is_word
from mink_py.semantics.intents.matches import SaidWord, SaidWords
from mink_py.semantics.intents.weights import DIMENSIONS, FIRST_INTENT, RARITY, SUBJECT, IntentChooser
from mink_py.training.fitting import least_squares, regress
from mink_py.training.intents.background import shipped_background
from mink_py.training.intents.lessons import IntentLesson, word_classes

PENALTY = 0.5  # on the weights for likeness
SUBJECT_STRENGTH, SUBJECT_WEIGHT, SUBJECT_EPOCHS = 5.0, 1_500, 30
VECTOR_SHARE = 0.7  # beside the cues
USUAL_SHARE, MOSTLY = 0.02, 0.66  # of an intent's lessons, and of a sentence's words
GIVEN_WEIGHT = 3  # a real sentence on another subject counts for so many lessons

_Seen = tuple[dict[str, float], np.ndarray]


def fit_choice(
    lessons: Sequence[IntentLesson], given: Sequence[SaidWords], intents: Sequence[str]
) -> IntentChooser:
    """The `given` sentences have no intent."""
    said = {tuple(filter(is_word, (word.key for word in lesson.words))) for lesson in lessons}
    usual = [_usual_words([each for each in lessons if each.intent == intent]) for intent in intents]
    strangers = [
        seen for keys, seen in _strangers().items() if not (keys in said or _is_on_subject(keys, usual))
    ]
    made_up = len(strangers)
    strangers += map(_seen, given)
    features, vectors = zip(*(_seen(lesson.words) for lesson in lessons), *strangers, strict=True)
    count, vectorizer = len(lessons), DictVectorizer()
    table = vectorizer.fit_transform(features)
    own, anywhere = (np.asarray((part != 0).sum(axis=0)).ravel() for part in (table[:count], table))
    rarities = np.log((1 + count) / (1 + own)) + 1
    is_kept = (own > 0) | (anywhere > 2)  # a word that one made-up sentence has says nothing of its own
    table = normalize(table.multiply(rarities).tocsr())[:, is_kept]
    table = hstack([table, VECTOR_SHARE * np.array(vectors)], format="csr")

    is_own = np.arange(table.shape[0]) < count
    answers = np.zeros((len(is_own), len(intents)))
    answers[:count] = np.array([lesson.intent for lesson in lessons])[:, None] == np.array(intents)
    rows = np.zeros((table.shape[1] + 1, FIRST_INTENT + len(intents)))
    rows[:-DIMENSIONS, RARITY] = [np.log(1 + count) + 1, *rarities[is_kept]]
    # The sentences that are made up count as much in all as the lessons.
    shares = np.repeat([1, count / made_up, GIVEN_WEIGHT], [count, made_up, len(given)])
    weights = (shares * SUBJECT_WEIGHT / count).tolist()
    odds = regress(table, is_own, c=SUBJECT_STRENGTH, epochs=SUBJECT_EPOCHS, seed=None, weights=weights)
    rows[:, SUBJECT] = 2 * odds[:, 1]
    balance = answers @ np.sqrt(count / len(intents) / answers.sum(axis=0))
    shares[count : count + made_up] = min(count / made_up, 1)
    weights = np.where(is_own, balance, shares).tolist()
    rows[:, FIRST_INTENT:] = least_squares(table, answers, penalty=PENALTY, weights=weights)
    return IntentChooser(
        vectorizer.get_feature_names_out()[is_kept].tolist(),
        rows[:-DIMENSIONS],
        VECTOR_SHARE * rows[-DIMENSIONS:],
        normalize(answers.T @ np.array(vectors)),
        shipped_background().embedding,
    )


def _usual_words(lessons: Sequence[IntentLesson]) -> set[str]:
    counts = Counter(key for lesson in lessons for key in {word.key for word in lesson.words})
    return {key for key, count in counts.items() if count >= max(USUAL_SHARE * len(lessons), 2)}


def _is_on_subject(keys: Keys, usual: Sequence[set[str]]) -> bool:
    """The made-up talk is on all subjects, and so on the set's too: "will it rain tomorrow"."""
    telling = {key for key in keys if key not in IDLE}
    return any(len(telling & words) >= max(MOSTLY * len(telling), 2) for words in usual)


def _seen(words: SaidWords) -> _Seen:
    return sentence_features(words, word_classes()), sentence_vector(words, shipped_background().embedding)


@cache
def _strangers() -> dict[Keys, _Seen]:
    return {
        keys: _seen(tuple(SaidWord(id, key, key, key, "X") for id, key in enumerate(keys, 1)))
        for keys in shipped_background().strangers
    }
