# cython: nonecheck=True
"""Finds what a slot for any phrase, or for free text, has swallowed: "the door TOMORROW"."""

from collections.abc import Iterator
from dataclasses import replace

from mink_py.parsing.speech.word_classes import (
    ARTICLES_AND_POSSESSIVES,
    AUXILIARIES,
    DETERMINERS,
    MARKS,
    NUMBER,
    PARTICLES,
    PREPOSITIONS,
    PRONOUNS,
    SUBJECT_PRONOUNS,
    field_of,
)
from mink_py.results.frame_uses import FrameMention
from mink_py.semantics.conversion import sense_of
from mink_py.semantics.intents import wording
from mink_py.semantics.intents.matches import TEXT
from mink_py.semantics.reader.statements import Choice
from mink_py.semantics.utterance import Words
from mink_py.semantics.verdict import Verdict

_RESTRICTING = wording.NEGATORS | wording.EXCEPTIONS | wording.CONDITIONS | wording.TIMES
_NEVER_IN_A_PHRASE = (
    (_RESTRICTING | wording.RETRACTIONS | wording.CHOICES | wording.REPORTING | wording.HEDGES | {"?"})
    - {"stop"}  # "the bus stop"
)
_NEVER_LAST_IN_TEXT = (wording.RETRACTIONS | wording.REPORTING | wording.HEDGES) - {"sorry", "wait"}
# Before a bare noun, these more often say when or whether than which: "on arrival", "in theory".
_BEFORE_A_MANNER = frozenset({"at", "by", "in", "on", "under", "upon"})
_BARE_PLACES = frozenset({"bed", "front", "home", "left", "right", "top"})
_NOTHINGS = frozenset({"no", "none", "not", "nothing", "neither"})
_RELATIVES = frozenset({"that", "which", "who"})
_SUBJECTS = SUBJECT_PRONOUNS | {"you", "it", "there"}
_BEFORE_AN_HOUR = frozenset({"at", "by", "around"})
_BEFORE_A_CLAUSE = (AUXILIARIES - {"can", "'s"}) | SUBJECT_PRONOUNS
_BREAKS = MARKS - {"-"}
_NEVER_LAST = ARTICLES_AND_POSSESSIVES | {"and"}
_ODD_ENDS = _BEFORE_A_MANNER | _NEVER_LAST | {"a", "last", "stop"}
_NAMING = PRONOUNS | DETERMINERS | _BARE_PLACES
_AFTER_A_TIME = PREPOSITIONS | MARKS | {"and", "am", "please", "time"}
_NEVER_IN_A_TIME = PREPOSITIONS - {"of", "about"}
_LAST_OF_A_COURTESY = frozenset({",", *(phrase[-1] for phrase in wording.COURTESIES)})
# Any other word is suspect only at the end of a phrase.
_WORTH_A_LOOK = frozenset({first for first, _ in wording.CONDITION_PAIRS}).union(
    _NEVER_IN_A_PHRASE, _BEFORE_A_CLAUSE, _BREAKS, _RELATIVES, wording.BEFORE_A_TIME
)
_LONGEST_TIME = 6  # words after its preposition: "in an hour and a half"


def without_courtesies(mention: FrameMention, verdict: Verdict) -> FrameMention:
    """Less the "for me" that a slot for any phrase has taken in "open the window for me"."""
    words, slots = verdict.utterance, dict(mention.slots)
    freed: set[int] = set()
    for label, filling in mention.slots.items():
        first, last = filling.span or (0, 0)
        while filling.is_text and last in mention.loose and words.keys[last - 1] in _LAST_OF_A_COURTESY:
            if not (count := _courtesy_length(words.keys[max(last - 2, first) : last])):
                break
            freed.update(range(last - count + 1, last + 1))
            last -= count
            slots[label] = filling._replace(value=" ".join(words.forms[first - 1 : last]), span=(first, last))
    if not freed:
        return mention
    return replace(mention, slots=slots, words=mention.words - freed, loose=mention.loose - freed)


def _courtesy_length(keys: list[str]) -> int:
    """Of the one that ends these words, or 0."""
    for end in (tuple(keys), tuple(keys[-1:])):
        if end in wording.COURTESIES or end == (",",):
            return len(end)
    return 0


def swallowed(mention: FrameMention, verdict: Verdict) -> set[int]:
    """The words of its fillers that may restrict the order, and do not just describe a thing."""
    keys = verdict.utterance.keys
    found: set[int] = set()
    for label, filling in mention.slots.items():
        if filling.span is None:
            continue
        span = range(filling.span[0], filling.span[1] + 1)
        if span.start in mention.loose:
            suspects = _in_phrase(span, verdict.utterance)
            first = (
                min(suspects - _expected(mention, label, span, verdict), default=None) if suspects else None
            )
        elif filling.is_text and not _is_vouched_for(mention, label):
            first = next(_in_text(span, verdict, is_last=span.stop > max(mention.words)), None)
        else:
            continue
        if first is not None:
            found.update(range(first, span.stop))
    if not mention.loose or _NEVER_IN_A_PHRASE.isdisjoint(keys[min(mention.loose) - 1 : max(mention.loose)]):
        return found
    slotted = {
        w for each in mention.slots.values() if each.span for w in range(each.span[0], each.span[1] + 1)
    }
    return found | {word for word in mention.loose - slotted if keys[word - 1] in _NEVER_IN_A_PHRASE}


def _is_vouched_for(mention: FrameMention, label: str) -> bool:
    """A learned slot may hold a listed name, a title in capitals, and a time where its examples had times."""
    match = mention.match
    return match is not None and match.frame.is_learned and match.slots[label].source != TEXT


def _in_phrase(span: range, words: Words) -> set[int]:
    keys, is_relative, first, last = words.keys, False, span.start, span.stop - 1
    suspects: set[int] = set()
    for word in range(first, last + 1):
        key = keys[word - 1]
        if (
            key == "and"
            and first < word < last
            and keys[word - 2] in PARTICLES
            and keys[word] not in PREPOSITIONS
        ):
            suspects.add(word - 1)  # "turn the lamp ON and the fan off"
        if key not in _WORTH_A_LOOK:
            may_end_oddly = word >= last - 1 and (key in _ODD_ENDS or key.endswith("ed"))
            if may_end_oddly and not is_relative and _ends_no_phrase(word, span, words):
                suspects.add(word)
            continue
        is_relative = is_relative or (key in _RELATIVES and word > first)
        is_clause = key in _BEFORE_A_CLAUSE and not is_relative
        is_break = key in _BREAKS and keys[word : word + 1] != ["and"]
        is_odd_end = word >= last - 1 and not is_relative and _ends_no_phrase(word, span, words)
        if key in _NEVER_IN_A_PHRASE or is_clause or is_break or is_odd_end or _opens_condition(word, keys):
            suspects.add(word)
        elif (end := _time_from(word, span, keys)) and not (key == "for" and word == first):
            suspects.add(end if word == first else word)  # a slot may be meant for it
    return suspects


def _ends_no_phrase(word: int, span: range, words: Words) -> bool:
    """Whether the span's last word, or its last two, cannot be part of a thing's description."""
    key, before = words.keys[word - 1], words.keys[word - 2] if word > span.start else ""
    if word < span[-1]:
        if not before or key not in _BEFORE_A_MANNER:
            return False
        return not (words.forms[word].istitle() or words.keys[word] in _NAMING)
    if key == "a":
        return not before or before in PREPOSITIONS  # but "gate A"
    follows_noun = bool(before) and words.upos[word - 2] in ("NOUN", "PROPN") and before != "bus"
    is_afterword = key in ("last", "stop") or (key.endswith("ed") and len(key) > len("speed"))
    return key in _NEVER_LAST or (follows_noun and is_afterword)


def _in_text(span: range, verdict: Verdict, is_last: bool) -> Iterator[int]:
    """A title or a message may hold any word. So only its edges are suspect, and only in lower case."""
    keys, forms = verdict.utterance.keys, verdict.utterance.forms
    has_cases = any(form[0].islower() for form in forms)
    for word in span:
        key, following = keys[word - 1], keys[word] if word + 1 in span else ""
        if key in wording.QUOTES and word == span.start and keys[span.stop - 2] in wording.QUOTES:
            return
        is_weekday = key in wording.TIMES and not forms[word - 2].istitle()  # unlike "Blue Monday"
        if has_cases and forms[word - 1].istitle() and not is_weekday and keys[word - 2] not in MARKS:
            continue
        if word == span.start:
            is_suspect = key in _NOTHINGS
        elif key in wording.EXCEPTIONS - {"only", "than", "but"} or (key, following) == ("but", "not"):
            is_suspect = True
        else:
            is_condition = key in wording.CONDITIONS and (
                following in _SUBJECTS | DETERMINERS | wording.PERIODS or key in ("if", "unless", "until")
            )
            is_afterthought = key in _NEVER_LAST_IN_TEXT and (
                keys[word - 2] in MARKS or following in ("", "now")
            )
            is_exception = key == "but" and keys[word - 2] in ("anything", "everything")
            is_time = key in wording.TIMES or _time_from(word, span, keys) is not None
            is_condition = is_condition or _opens_condition(word, keys)
            is_suspect = is_last and (is_condition or is_afterthought or is_exception or is_time)
        if is_suspect:
            yield word


def _opens_condition(word: int, keys: list[str]) -> bool:
    return tuple(keys[word - 1 : word + 1]) in wording.CONDITION_PAIRS


def _time_from(word: int, span: range, keys: list[str]) -> int | None:
    """The last word of a time that begins here: "in five minutes", "next week", "at six"."""
    if keys[word - 1] not in wording.BEFORE_A_TIME:
        return None
    for last in range(word + 1, min(word + 1 + _LONGEST_TIME, span.stop)):
        key = keys[last - 1]
        ends = last + 1 == span.stop or keys[last] in _AFTER_A_TIME
        if ends and (key in wording.PERIODS or _is_hour(keys[word - 1 : last])):
            return last
        if key in _NEVER_IN_A_TIME:
            break
    return None


def _is_hour(keys: list[str]) -> bool:
    return keys[0] in _BEFORE_AN_HOUR and all(field_of(key) == NUMBER for key in keys[1:])


def _expected(mention: FrameMention, label: str, span: range, verdict: Verdict) -> set[int]:
    """The words that the slot's own line asks for: the "if" of "check if", the "minutes" of a duration."""
    node = None if mention.predicate is None else mention.predicate.node
    if node is None or verdict.winner is None:
        return set()
    words, lexicon = verdict.utterance, verdict.dictionaries[verdict.readings.index(verdict.winner)].lexicon
    sense, domain = sense_of(node, words, lexicon), lexicon.domain
    inheritance = sense.entries[0].inheritance if sense is not None and sense.entries else None
    if inheritance is None or domain is None:
        return set()
    fillers = [filler for each in inheritance.arguments if each.name == label for filler in each.fillers]
    markers = {word for filler in fillers if filler.marker for word in filler.marker.words}

    def is_among(word: int, choice: Choice) -> bool:
        key = words.keys[word - 1]
        classes = domain.classes.get(domain.lemma(key, words.lemmas[word - 1]), ())
        return key in choice.words or any(each.name in classes for each in choice.classes)

    expected = {word for word in span if any(is_among(word, filler.phrase) for filler in fillers)}
    is_marked = words.keys[span.start - 1] in markers or words.lemmas[span.start - 1] in markers
    if is_marked and words.keys[span.start - 1] in ("till", "until"):  # a slot that is meant for a time
        return expected | {span.start} | {w for w in span if words.keys[w - 1] in wording.TIMES}
    is_timed = not wording.PERIODS.isdisjoint(words.keys[span.start : span.stop - 1])  # "go after dinner"
    return expected | ({span.start} if is_marked and not is_timed else set())
