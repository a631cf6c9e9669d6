"""Slips that no word announces: fillers, false starts, stray words and commas."""

from mink_py.parsing.aside.sifting import Aside
from mink_py.parsing.aside.vocabulary import word_set
from mink_py.parsing.speech.repetitions import SWITCHING
from mink_py.parsing.speech.saying import Saying, Uttered, key_at, without_marks
from mink_py.parsing.speech.word_classes import (
    ARTICLES,
    ARTICLES_AND_POSSESSIVES,
    AUXILIARIES,
    CONJUNCTIONS,
    FILLERS,
    MARKS,
    NEED_AN_OBJECT,
    NEGATORS,
    OBJECT_OPENERS,
    PARTICLES,
    PAUSES,
    PREPOSITIONS,
    STOPS,
    SUBJECT_PRONOUNS,
    WH_WORDS,
    field_of,
)

LONGEST_ORDER = 16  # a comma in a longer sentence is taken to be meant

STRAY_MARKS = word_set(", . ... …")

_AFTER_A_FILLER = word_set("huh hum oh")  # "uh huh" is an answer
_CALLS_FOR_ATTENTION = word_set("look see listen wait come hold hang remember say thank excuse")
_NEVER_LAST = word_set("to of with from into onto at for")
_SHORT_OBJECTS = word_set("me us him them it")
AFTER_A_STRAY_ARTICLE = (AUXILIARIES | SUBJECT_PRONOUNS | WH_WORDS | {"you", "it", "please"}) - word_set(
    "can will may might must being am"
)


def drop_fillers(saying: Saying) -> None:
    """Also the commas around each, and a word that is broken off: "ki- kitchen"."""
    words = saying.words
    if all(word.key in FILLERS or word.key in MARKS or word.tag == "UH" for word in words):
        return
    at = 0
    while at < len(words):
        word, after = words[at], key_at(words, at + 1)
        if word.key in FILLERS and not _is_word_after_all(words, at):
            start, end = at, at + 1
            if after in PAUSES or (at == 0 and after == "."):
                end += 1
            if key_at(words, at - 1) == "," and (end > at + 1 or after in STOPS):
                start -= not _ends_clause(words, at - 1, end)
            saying.drop(start, end, Aside.FILLER)
            at = start
        elif word.key[-1] == "-" and word.key[:-1].isalpha() and after.startswith(word.key[:-1]):
            saying.drop(at, at + 1, Aside.REPETITION)
        else:
            at += 1


def _is_word_after_all(words: list[Uttered], at: int) -> bool:
    """As in "uh-huh", "the ER" and "5 Ah"."""
    form, after = words[at].form, key_at(words, at + 1)
    is_acronym = form.isupper() and not all(word.form == word.form.upper() for word in words)
    is_answer = words[at].key == "uh" and key_at(words, at + 1 + (after == "-")) in _AFTER_A_FILLER
    return is_acronym or is_answer


def _ends_clause(words: list[Uttered], comma: int, after: int) -> bool:
    """Whether a comma before a filler would be there without it."""
    if comma <= 1 and words[0].tag in ("UH", "RB"):
        return True
    opens = key_at(words, after) in SUBJECT_PRONOUNS | CONJUNCTIONS or key_at(words, after) in WH_WORDS
    return opens or (after < len(words) and words[after].tag == "VB" and words[comma - 1].is_content)


def drop_false_starts(saying: Saying) -> None:
    """A phrase that breaks off where none can end, and begins again: "turn on the turn off the lamp"."""
    words = saying.words
    at = 1
    while at < len(words):
        last = at - 1 - (words[at - 1].key in PAUSES and at > 1)
        start = None
        if words[last].key in ARTICLES_AND_POSSESSIVES or words[last].key == "to":
            start = _abandoned(saying, last, at)
        if start is not None and NEGATORS.isdisjoint(word.key for word in words[start:at]):
            saying.drop(start, at, Aside.CORRECTED)
            at = start
        at += 1


def _abandoned(saying: Saying, last: int, at: int) -> int | None:
    words = saying.words
    word, first, after = words[at], words[0], key_at(words, at + 1)
    is_letter = (
        words[last].key == "a" and last > 0 and (words[last].form == "A" or words[last - 1].tag == "NN")
    )
    if is_letter or (word.form.istitle() and word.key != "i"):
        return None
    if words[last].key == "to":
        return 0 if word.key == first.key and word.key in SUBJECT_PRONOUNS and last <= 3 else None
    if word.key in ARTICLES_AND_POSSESSIVES and after not in MARKS and after:
        return None if words[last].key in ("your", "their") else last  # as "you're" is misspelt
    if not 0 < last <= 4 or not after:
        return None
    has_object = after in OBJECT_OPENERS - {"that", "you"}
    if after in PARTICLES and words[1].key in PARTICLES:
        has_object = key_at(words, at + 2) in OBJECT_OPENERS
    if word.key == first.key and (has_object or word.key in AFTER_A_STRAY_ARTICLE):
        return 0
    breaks_off = at > last + 1 or saying.hesitates_before(word)
    if breaks_off and has_object and first.is_content and saying.retagged(words[at:])[0].tag == "VB":
        return 0
    return None


def drop_stray_articles(saying: Saying) -> None:
    """A recognizer makes "the" of a breath before or after the speech."""
    words = saying.words
    if len(words) < 3:
        return
    if words[-1].form == "the" and words[-2].is_content and len(words) > 3 and words[-2].tag[0] == "N":
        saying.drop(len(words) - 1, len(words), Aside.STRAY)
    if words[0].key in ARTICLES and not (words[1].form.istitle() and words[1].key != "i"):
        is_question = words[1].key in AUXILIARIES and words[2].key in SUBJECT_PRONOUNS | {"you"}
        is_no_noun = words[1].key in AFTER_A_STRAY_ARTICLE and words[2].key not in ("-", "of")
        if words[0].form == "A" and words[1].key in AUXILIARIES and not is_question:
            return  # "A is for apple"
        if is_question or is_no_noun or _is_bare_order(saying, words[1:]):
            saying.drop(0, 1, Aside.STRAY)


def _is_bare_order(saying: Saying, words: list[Uttered]) -> bool:
    object = key_at(words, 1 + (words[1].key in ("on", "off")))
    if object not in OBJECT_OPENERS - {"that", "you"} or any(word.is_tensed for word in words[1:]):
        return False
    is_noun_too = words[1].key == "on" and words[0].key not in SWITCHING
    return not is_noun_too and saying.retagged(words)[0].tag == "VB"


def drop_stray_commas(saying: Saying) -> None:
    """A recognizer writes a comma or a stop where the speaker pauses: "Switch off, the fan."."""
    words = saying.words
    for at in range(len(words) - 2, 0, -1):
        if words[at].key in STRAY_MARKS and words[at + 1].key not in MARKS and _is_stray(saying, at):
            saying.drop(at, at + 1, Aside.STRAY)


def _is_stray(saying: Saying, at: int) -> bool:
    words = saying.words
    before, after = words[at - 1].key, words[at + 1].key
    if before in ARTICLES_AND_POSSESSIVES:
        return before != "a" and words[at + 1].is_content
    if len(words) > LONGEST_ORDER:
        return False
    opens_object = after in OBJECT_OPENERS - {"you"} or field_of(after) is not None
    is_name = words[at + 1].is_content and words[at + 1].form.istitle() and words[at].key != "."
    if before in _NEVER_LAST and (opens_object or is_name):
        return not any(word.is_tensed for word in words[at:]) and _clauses(words[:at]) <= 1
    verb = next((n for n, word in enumerate(words) if word.is_content), 0)
    follows_verb = at == verb + 1
    if (follows_verb or before in PREPOSITIONS or before in _SHORT_OBJECTS) and (
        opens_object or after in PREPOSITIONS
    ):
        is_address = before in PARTICLES and field_of(key_at(words, at + 2)) == "person"
        if is_address and words[verb].key not in NEED_AN_OBJECT:
            return False  # "Sit down, my friend"
    elif not (
        (follows_verb and before in NEED_AN_OBJECT and words[at + 1].is_content)
        or (after in PARTICLES and len(without_marks(words[at:])) == 1)
    ):
        return False
    if words[verb].key in _CALLS_FOR_ATTENTION:
        return False
    order = [word for word in saying.retagged(without_marks(words)) if word.id >= words[verb].id]
    is_order = order[0].tag == "VB" or order[0].key in NEED_AN_OBJECT
    return (
        is_order
        and not any(word.is_tensed or word.tag == "VB" for word in order[1:2])
        and not _clauses(order)
    )


def _clauses(words: list[Uttered]) -> int:
    return sum(word.is_tensed or word.key in WH_WORDS for word in words)
