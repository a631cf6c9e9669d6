"""Words that are run together, heard as the words that they stand for: "gimme", "dunno", "lets", "its"."""

from mink_py.parsing.aside.vocabulary import word_set
from mink_py.parsing.speech.saying import Saying, Uttered, key_at
from mink_py.parsing.speech.word_classes import (
    CONJUNCTIONS,
    DETERMINERS,
    MARKS,
    OBJECT_PRONOUNS,
    PREPOSITIONS,
    WH_WORDS,
)

# As the tokenizer cuts them, and in full.
_RUN_TOGETHER = {
    "gim": ("gim me", "give me"),
    "lem": ("lem me", "let me"),
    "du": ("du n no", "do n't know"),
}
CONTRACTED = frozenset({*_RUN_TOGETHER, "lets", "its"})

_BEFORE_A_CLAUSE = (
    MARKS | CONJUNCTIONS | word_set("ok okay well now yes yeah no oh hey please alright right maybe sorry")
)
_TAKE_A_CLAUSE = word_set("think know guess hope said say sure that believe mean") | WH_WORDS
_NEVER_POSSESSED = DETERMINERS | PREPOSITIONS | OBJECT_PRONOUNS | word_set("not been too so just here there")


def spell_out(saying: Saying) -> None:
    words = saying.words
    for at in range(len(words) - 1, -1, -1):
        word = words[at]
        if word.key in _RUN_TOGETHER:
            cut, full = (each.split() for each in _RUN_TOGETHER[word.key])
            pieces = words[at : at + len(cut)]
            if [piece.key for piece in pieces] == cut:
                words[at : at + len(cut)] = map(Uttered.heard_as, pieces, full)


def supply_apostrophes(saying: Saying) -> None:
    words = saying.words
    for at in range(len(words) - 1, -1, -1):
        word = words[at]
        if (word.key == "lets" and _is_let_us(words, at)) or (word.key == "its" and _is_it_is(saying, at)):
            words[at : at + 1] = [word.heard_as(word.key[:-1]), word.heard_as("'s")]


def _is_let_us(words: list[Uttered], at: int) -> bool:
    after = key_at(words, at + 1)
    has_object = after in DETERMINERS - {"all"} or after in OBJECT_PRONOUNS or after in PREPOSITIONS
    return (at == 0 or words[at - 1].key in _BEFORE_A_CLAUSE) and bool(after) and not has_object


def _is_it_is(saying: Saying, at: int) -> bool:
    words = saying.words
    before, after = key_at(words, at - 1), key_at(words, at + 1)
    if after in _NEVER_POSSESSED:
        return key_at(words, at + 2) != "-" and before not in PREPOSITIONS
    is_joined = before in ("and", "or", "as", "than", ",") and at > 1
    if (
        not after
        or after == "own"
        or is_joined
        or not (at == 0 or before in _BEFORE_A_CLAUSE | _TAKE_A_CLAUSE)
    ):
        return False
    # A possessed noun would be the subject of a verb to come.
    for word in words[at + 2 :]:
        if word.key in ("i", "we", "you", "he", "she", "they", "it", "because", "but", "so"):
            break
        if word.is_tensed or word.tag == "VBN":
            return False
    return before not in ("know", "say", "said", "that") or not words[at + 1].tag.startswith("NN")
