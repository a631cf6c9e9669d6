"""A wake word in front of an utterance."""

from mink_py.parsing.aside.sifting import Aside
from mink_py.parsing.aside.vocabulary import word_set
from mink_py.parsing.speech.saying import Saying, Uttered, key_at, without_marks
from mink_py.parsing.speech.word_classes import (
    AUXILIARIES,
    BE,
    DETERMINERS,
    MARKS,
    NEGATORS,
    PREPOSITIONS,
    PRONOUNS,
    SUBJECT_PRONOUNS,
    WH_WORDS,
    field_of,
)

GREETINGS = word_set("hey hi hello ok okay yo")
_ASSISTANTS = word_set("alexa siri jarvis cortana bixby mycroft nabu olly rhasspy")
# These are ordinary nouns too: "robot arms are dear".
_MACHINES = word_set("robot computer assistant")
_AFTER_A_GREETING = word_set("google mink echo")
WAKE_WORDS = _ASSISTANTS | _MACHINES | _AFTER_A_GREETING

_NO_NAMES = word_set("there look listen wait stop let lets well yeah yes sorry thank")
_SWITCHES = word_set("on off")


def drop_wake_word(saying: Saying) -> None:
    """Only where something follows it, of which it is not the subject."""
    words = saying.words
    is_greeted = key_at(words, 0) in GREETINGS
    name = is_greeted + (is_greeted and key_at(words, 1) == ",")
    start = name + 1 + (key_at(words, name + 1) in MARKS - {"-", "?"})
    if not without_marks(words[start:]):
        return
    key, rest, is_set_off = words[name].key, words[start:], start > name + 1
    if key in WAKE_WORDS and is_greeted:
        is_called = rest[0].key != "'s"
    elif key in _ASSISTANTS or key in _MACHINES:
        is_called = _begins_anew(saying, rest) or (is_set_off and not any(w.key == "and" for w in rest[:3]))
        is_called = is_called or (rest[-1].key in _SWITCHES and not any(word.is_tensed for word in rest))
    else:
        is_name = words[name].is_content and key not in _NO_NAMES and field_of(key) is None
        is_hailed = words[0].key == "hey" and is_name and rest[0].key not in DETERMINERS | PRONOUNS
        is_called = is_hailed and _begins_anew(saying, rest) and not _is_verb(saying, words[name:])
    if is_called:
        saying.drop(0, start, Aside.WAKE_WORD)


def tags_in_a_call(form: str) -> tuple[str, str, str]:
    """The UPOS, the Penn tag and the relation of a word of "hey robot,"."""
    key = form.lower()
    if key in MARKS:
        return "PUNCT", ",", "punct"
    if key in GREETINGS:
        return "INTJ", "UH", "discourse"
    return ("NOUN", "NN", "vocative") if key in _MACHINES else ("PROPN", "NNP", "vocative")


def _is_verb(saying: Saying, words: list[Uttered]) -> bool:
    """As in "hey guess what"."""
    return words[1].key not in AUXILIARIES and saying.retagged(words)[0].tag == "VB"


def _begins_anew(saying: Saying, words: list[Uttered]) -> bool:
    first = words[0].key
    if first in AUXILIARIES:
        at = 1 + (key_at(words, 1) in NEGATORS)
        subject = key_at(words, at)
        if first == "do" or first == "be" or subject in SUBJECT_PRONOUNS | {"you", "it", "there"}:
            return True
        # "robot is the door open" has a subject and more; "Alexa is the best" has not.
        is_definite = subject in DETERMINERS - {"a", "an"} or subject in ("anyone", "anybody", "anything")
        return first == "are" or (is_definite and first not in ("has", "had") and _has_predicate(words, at))
    if first in WH_WORDS or first in PRONOUNS or first in DETERMINERS or first in ("please", "never", "lets"):
        return True
    return first not in PREPOSITIONS and saying.retagged(words)[0].tag == "VB"


def _has_predicate(words: list[Uttered], subject: int) -> bool:
    return len(without_marks(words[subject:])) > (2 if words[subject].key in DETERMINERS else 1) or (
        words[0].key not in BE
    )
