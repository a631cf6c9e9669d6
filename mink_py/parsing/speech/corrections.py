"""What a speaker corrects ("the red no the blue box") or takes back ("call Ana never mind")."""

import re

from mink_py.parsing.aside.sifting import Aside
from mink_py.parsing.aside.vocabulary import word_set
from mink_py.parsing.speech.alignment import Replaced, noun_phrase_end, replaced_phrase, replaced_verb
from mink_py.parsing.speech.amounts import replaced_amount
from mink_py.parsing.speech.cues import Cue, Force, next_cue
from mink_py.parsing.speech.saying import Saying, Uttered, key_at, without_marks
from mink_py.parsing.speech.word_classes import (
    ARTICLES_AND_POSSESSIVES,
    AUXILIARIES,
    DETERMINERS,
    MARKS,
    NEGATORS,
    NUMBER,
    OBJECT_OPENERS,
    OBJECT_PRONOUNS,
    PARTICLES,
    PREPOSITIONS,
    SUBJECT_PRONOUNS,
    WH_WORDS,
    field_of,
)

REACH = 24  # words on each side of a cue, so that time grows in line with the utterance

_COURTESY = r"(?: ?(?:please|thanks|thank you|then|sorry))*"
_NOTHING_MORE = re.compile(_COURTESY)
_COUNTERMAND = re.compile(
    r"(?:please |better |let 's )?(?:(?:do )?(?:n't|nt|not)(?: do (?:it|that)| (?:yet|now))?|"
    rf"stop|cancel(?: it)?|abort|leave it|skip (?:it|that)|nothing){_COURTESY}"
)
_REFUSALS = word_set("no nope nah")
_CLAUSE_OPENERS = SUBJECT_PRONOUNS | AUXILIARIES | WH_WORDS | word_set("please never let")
_NOT_AFTER_NO = word_set("one more less longer further matter other way problem thanks thank")
_OPPOSED_VERBS = word_set("open close shut lock unlock start pause resume raise dim brighten mute unmute")
_OPENERS = MARKS | word_set("oh well ok okay yes yeah no like so hey please sorry right alright wow now")
_TAKE_A_RECIPIENT = word_set("give send bring show tell get hand pass text email lend offer buy")
_WHAT_IS_MEANT = word_set("it that this you")


def drop_corrected(saying: Saying) -> None:
    at = 0
    while cue := next_cue(saying.words, at):
        count = len(saying.words)
        cue = _with_denial(saying.words, cue)
        if _takes_back(saying, cue):
            _take_back(saying, cue)
        else:
            _correct(saying, cue)
        at = cue.end if len(saying.words) == count else max(cue.end - (count - len(saying.words)), 0)


def drop_denied(saying: Saying) -> None:
    """In "not the red one, the blue one" the second phrase replaces the first, and any earlier copy."""
    words = saying.words
    for at, word in enumerate(words):
        if (
            word.key != "not"
            or key_at(words, at - 1) in AUXILIARIES
            or key_at(words, at + 1) not in DETERMINERS
        ):
            continue
        end = noun_phrase_end(words, at + 1)
        new = end + (key_at(words, end) == ",")
        if key_at(words, new) != words[at + 1].key or noun_phrase_end(words, new) < len(words) - 1:
            continue
        before = without_marks(words[:at])
        copy = before[at + 1 - end :]
        if not before:
            saying.drop(0, new, Aside.CORRECTED)
        elif [each.key for each in copy] == [each.key for each in words[at + 1 : end]]:
            saying.drop(words.index(copy[0]), new, Aside.CORRECTED)
        return


def _with_denial(words: list[Uttered], cue: Cue) -> Cue:
    """The cue, with any "not the lamp" after it that only names again what was said."""
    if key_at(words, cue.end) != "not":
        return cue
    start = cue.end + 1 + (key_at(words, cue.end + 1) in PREPOSITIONS)
    said = {word.key for word in words[: cue.start]} | {"that", "one"}
    end = start
    while end < noun_phrase_end(words, start) and words[end].key in said:
        end += 1
    if end == cue.end + 1 or words[end - 1].key in ARTICLES_AND_POSSESSIVES:
        return cue
    end += key_at(words, end) in MARKS
    is_last = end == len(words)
    if not (is_last or words[end].key == words[cue.end + 1].key or words[end - 1].key in MARKS):
        return cue
    return cue._replace(end=end, force=Force.WITHDRAWS if is_last else Force.SURE)


def _takes_back(saying: Saying, cue: Cue) -> bool:
    words = saying.words
    rest = " ".join(word.key for word in without_marks(words[cue.end : cue.end + REACH]))
    is_last = _NOTHING_MORE.fullmatch(rest) is not None
    if not (is_last or _COUNTERMAND.fullmatch(rest)):
        return False
    if cue.force is Force.WITHDRAWS:
        return any(word.is_content and word.tag != "UH" for word in words[: cue.start])
    is_refusal = "cancel" in cue.phrases or not _REFUSALS.isdisjoint(cue.phrases)
    if is_last and (not is_refusal or words[-1].key == "?" or words[cue.start - 1].key == "to"):
        return False
    # Only an order or a request can be countermanded; "don't go, no, don't" says the same thing twice.
    before = saying.retagged(words[: cue.start])
    is_told = any(word.key in SUBJECT_PRONOUNS for word in before) and not any(
        word.key in ("want", "like", "need") for word in before
    )
    has_verb = any(word.tag == "VB" for word in before) or before[-1].key in ("on", "off")
    return has_verb and not is_told and not _is_negated(before)


def _take_back(saying: Saying, cue: Cue, end: int | None = None) -> None:
    saying.taken_back = saying.words[: cue.start]
    saying.drop(cue.start, len(saying.words) if end is None else end, Aside.EDITING)
    saying.drop(0, cue.start, Aside.TAKEN_BACK)


def _correct(saying: Saying, cue: Cue) -> None:
    words = saying.words
    following = next_cue(words[: cue.end + REACH], cue.end + 1)
    stop = min(len(words), cue.end + REACH) if following is None else following.start
    offset = max(cue.start - REACH, 0)
    if stop <= cue.end or all(word.key in _OPENERS for word in words[: cue.start]):
        return
    before, repair = saying.retagged(words[offset : cue.start]), saying.retagged(words[cue.end : stop])
    is_asked = any(word.key == "?" for word in words[cue.start : cue.end])
    if is_asked and _REFUSALS.issuperset(cue.phrases) and before[0].key in _CLAUSE_OPENERS:
        return  # an answer
    is_clause = _is_clause(before, repair)
    if cue.force is Force.WITHDRAWS and (is_clause or _is_verb(before, repair, cue)):
        _take_back(saying, cue, cue.end)
        return
    if len(before) == 1 and _are_both_people(before[0], repair[0]):
        found: Replaced | None = Replaced(0, 0, 1)
    elif cue.force is Force.FAINT or not (found := replaced_amount(before, repair)):
        found = _restart(before, repair, cue) if is_clause else _replaced(before, repair, cue)
    if found is None or (_is_negated(before[found.start : found.end]) and not _is_negated(repair)):
        return
    start, end = offset + found.start, offset + found.end
    said, tail, rest = words[cue.end : stop], words[end : cue.start], words[stop:]
    while said and (said[-1].key in MARKS or said[-1].key in ("please", "instead", "thanks")):
        rest.insert(0, said.pop())
    editing = words[cue.start : cue.end]
    if is_asked and not is_clause and words[-1].key != "?":  # it is a question still
        rest.append(editing.pop([word.key for word in editing].index("?")))
    if key_at(rest, 0) == "instead" and key_at(rest, 1) != "of":
        editing.append(rest.pop(0))
    saying.set_aside(words[start:end], Aside.CORRECTED)
    saying.set_aside(editing, Aside.EDITING)
    # A phrase with a preposition can stay where it was said; any other moves to the place of the old one.
    stays = repair[0].key in PREPOSITIONS and len(said) > 1 and key_at(tail, 0) in PREPOSITIONS
    words[start:] = [*tail, *said, *rest] if stays else [*said, *tail, *rest]


def _are_both_people(old: Uttered, new: Uttered) -> bool:
    """As in "Ana I mean Ben left", where "Wait I mean Ben left" has only one."""
    if old.key in SUBJECT_PRONOUNS:
        return new.key in SUBJECT_PRONOUNS
    return new.is_content and new.form.istitle() and old.is_content and old.tag[0] != "V"


def _is_clause(before: list[Uttered], repair: list[Uttered]) -> bool:
    if repair[0].key in _CLAUSE_OPENERS or (repair[0].key == "there" and len(repair) > 1):
        return True
    verb = noun_phrase_end(repair, 0)
    has_verb = any(word.is_tensed or word.tag == "VB" for word in before)
    return has_verb and 0 < verb < len(repair) and repair[verb].is_tensed


def _is_verb(before: list[Uttered], repair: list[Uttered], cue: Cue) -> bool:
    word, after = repair[0], key_at(repair, 1)
    if not word.is_content:
        return False
    if any(each.key == word.key and each.tag[0] == "V" for each in before) or word.key == before[0].key != "":
        return word.key != before[0].key or after != "" or len(before) > 1
    if key_at(before, len(before) - 2) in _TAKE_A_RECIPIENT and before[-1].is_content and word.tag != "VB":
        return False  # "give ana I mean ben the keys"
    if after in OBJECT_OPENERS or (after in PARTICLES and key_at(repair, 2) in OBJECT_OPENERS):
        is_plain = after in ARTICLES_AND_POSSESSIVES or after in OBJECT_PRONOUNS
        return word.tag[0] == "V" or (
            is_plain and field_of(word.key) in (None, "state") and word.form.islower()
        )
    is_in_field = field_of(word.key) is not None and field_of(word.key) == field_of(before[-1].key)
    has_more = after not in MARKS and after != ""
    is_free = cue.force >= Force.SURE or cue.is_set_off or cue.phrases != ("no",)
    if not has_more:
        return word.key in _OPPOSED_VERBS and before[-1].key not in _OPPOSED_VERBS - {before[0].key}
    return word.tag == "VB" and is_free and not is_in_field


def _restart(before: list[Uttered], repair: list[Uttered], cue: Cue) -> Replaced | None:
    """A whole clause replaces one that begins alike, or an order."""
    is_unfinished = before[-1].key in ARTICLES_AND_POSSESSIVES
    first = next((at for at, word in enumerate(repair) if word.is_content), 0)
    is_order = repair[first].tag == "VB" and all(word.key not in SUBJECT_PRONOUNS for word in repair[:first])
    if is_order and repair[0].key not in WH_WORDS and (verb := replaced_verb(before, repair[first:])):
        start = verb.start
        while (
            start and not before[start - 1].is_content and before[start - 1].key not in ("and", "then", ",")
        ):
            start -= 1
        is_likely = cue.force >= Force.SURE or verb.likeness >= 2 or is_unfinished
        if is_likely and all(word.key not in SUBJECT_PRONOUNS for word in before[start : verb.start]):
            return Replaced(verb.likeness, start, max(verb.end, len(before) * (verb.end <= verb.start + 2)))
    if {before[0].key, repair[0].key} <= AUXILIARIES and not any(word.is_content for word in before):
        return Replaced(0, 0, len(before))
    asks_again = before[0].key == repair[0].key and repair[0].key in WH_WORDS
    needed = 1 if cue.force >= Force.SURE or is_unfinished or asks_again else 2
    for start in range(len(before) - needed, -1, -1):
        if [word.key for word in before[start : start + needed]] == [word.key for word in repair[:needed]]:
            is_brief = len(before) - start <= 6 and MARKS.isdisjoint(word.key for word in before[start:])
            return Replaced(needed, start, len(before)) if is_brief or cue.force >= Force.SURE else None
    return Replaced(0, 0, len(before)) if is_unfinished and repair[0].key in _CLAUSE_OPENERS else None


def _replaced(before: list[Uttered], repair: list[Uttered], cue: Cue) -> Replaced | None:
    if _is_verb(before, repair, cue):
        verb = replaced_verb(before, repair)
        return verb if verb and _replaces_verb(before, repair, cue, verb) else None
    found = replaced_phrase(before, repair)
    return found if found and _replaces_phrase(before, repair, cue, found) else None


def _replaces_verb(before: list[Uttered], repair: list[Uttered], cue: Cue, verb: Replaced) -> bool:
    old = before[verb.start :]
    is_unfinished = not any(word.is_content or word.key in OBJECT_PRONOUNS for word in old[1:])
    if key_at(before, verb.start - 1) in NEGATORS and not is_unfinished:
        # "Don't walk, no, run" forbids only the first; after "I mean" the prohibition may stand for both.
        return any(phrase.startswith("i mean") for phrase in cue.phrases)
    if cue.force is Force.FAINT:
        is_order = old[0].tag in ("VB", "NN") and repair[0].tag in ("VB", "NN")
        return is_order and (cue.phrases == ("actually",) or (is_unfinished and cue.is_set_off))
    return cue.force >= Force.SURE or (old[0].tag in ("VBD", "VBZ")) == (repair[0].tag in ("VBD", "VBZ"))


def _replaces_phrase(before: list[Uttered], repair: list[Uttered], cue: Cue, found: Replaced) -> bool:
    """The fainter the cue, the more alike the two phrases must be."""
    first, last = repair[0], cue.phrases[-1]
    length = len(without_marks(repair))
    if last == "never mind" and not cue.is_set_off:
        return False  # "never mind the noise"
    if cue.force >= Force.SURE:
        return True
    if first.key in _WHAT_IS_MEANT and length == 1 and last == "i mean":
        return False
    is_like = found.likeness >= 2
    if cue.force is Force.FAINT:
        is_duration = last == "wait" and not cue.is_set_off and first.key != "the"
        is_whole = noun_phrase_end(repair, first.key in PREPOSITIONS) >= length - 1
        is_echo = first.key in DETERMINERS and first.key == before[found.start].key and is_whole
        return not is_duration and (is_like or is_echo or (cue.is_set_off and is_whole and length <= 3))
    if last == "make that":
        return is_like or first.key in DETERMINERS or first.form.istitle()
    if last in _REFUSALS and first.is_content and not cue.is_set_off:  # it may be the "no" of "no sugar"
        if len(before) - found.end > 3 or any(word.key == "no" for word in before):
            return False  # too far back, or a list: "no salt no sugar"
        old = before[found.start]
        words = noun_phrase_end(repair, 0)
        are_names = all(word.form.istitle() or word.tag == "NNP" for word in (old, first)) and words <= 2
        is_adjacent = found.end == len(before) and field_of(old.key) == field_of(first.key) is not None
        if field_of(old.key) != NUMBER and words > 1 and key_at(before, found.start - 1) not in DETERMINERS:
            is_adjacent = False  # "paint it red no blue stripes"
        is_parallel = is_like and (is_adjacent or length == 1 or _ends_alike(before, repair))
        return (first.key not in _NOT_AFTER_NO or is_adjacent) and (are_names or is_parallel)
    if last == "sorry" and first.key in PREPOSITIONS:
        return is_like or (found.end == len(before) and first.key not in ("for", "about", "to"))
    return is_like or found.end == len(before) or length <= 4


def _ends_alike(before: list[Uttered], repair: list[Uttered]) -> bool:
    end = noun_phrase_end(repair, 0)
    head = repair[end - 1].key
    is_measure = field_of(head) is not None and any(field_of(word.key) == field_of(head) for word in before)
    return is_measure or (end > 1 and any(word.key == head for word in before))


def _is_negated(words: list[Uttered]) -> bool:
    return any(word.key in NEGATORS for word in words)
