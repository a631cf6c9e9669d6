"""The words that a learned match may not take on its weights' say-so, since no example need have had them.

What it leaves is judged like the words around a written intent, so "don't" and "if" withhold it.
"""

from collections.abc import Collection, Iterator
from itertools import takewhile

from mink_py.parsing.aside.vocabulary import word_set
from mink_py.parsing.lemmatizer import regular_lemmas
from mink_py.parsing.speech.word_classes import (
    ARTICLES,
    ARTICLES_AND_POSSESSIVES,
    AUXILIARIES,
    BE,
    DETERMINERS,
    FUNCTION,
    MARKS,
    NUMBER,
    OBJECT_PRONOUNS,
    PREPOSITIONS,
    SUBJECT_PRONOUNS,
    WH_WORDS,
    field_of,
)
from mink_py.semantics.intents import wording
from mink_py.semantics.intents.learned import Keys, LearnedFrame
from mink_py.semantics.intents.matches import SaidWords
from mink_py.semantics.intents.phrasings import phrasings
from mink_py.semantics.intents.times import time_words
from mink_py.semantics.intents.wording import PHRASES, Function
from mink_py.semantics.intents.words import WISHES

LONGEST_PHRASE = max(map(len, PHRASES))
LONGEST_NAME = 14
RESTRICTING = frozenset({"because"}).union(
    *(wording.NEGATORS, wording.RETRACTIONS, wording.CONDITIONS, wording.EXCEPTIONS),
    *(wording.HEDGES, wording.CHOICES, wording.REPORTING),
)
_RESTRICTING_PAIRS = wording.CONDITION_PAIRS | phrasings("""
    forget|scratch|ignore|disregard it|that
    so that|i|we
    changed my
""")
# With one of these for its verb, an order has all the other words of its opposite.
_UNDOING = word_set("remove delete erase clear drop discard undo skip pause mute forget hate dislike")
_PAST = word_set("did was were had")
_OF_ANOTHER_SENTENCE = WH_WORDS | word_set("he she they who should whether wants needs")
_ASKING = WH_WORDS - {"why"} | {"should"}
_BEFORE_A_TENSE = SUBJECT_PRONOUNS | word_set("you have 've has had just already")
_BEFORE_ASKING_IF = word_set("me us know see check out wonder wondering")
_SEEKING = phrasings("where|when can|could i|we")
_CLOSINGS = phrasings("for_me|for_us|thank_you")
_MODALS = word_set("will would 'll can could may might must")
_NAMING = word_set("called named titled entitled")
_RELATIVES = word_set("that which")
_AM = word_set("am 'm")
_JOINTS = word_set("and then , . ; ! ?")
_AFTER_A_VERB = DETERMINERS | OBJECT_PRONOUNS | word_set("on off up down")
_OPENINGS = frozenset(Function) - {Function.FORBID, Function.EXCLUDE, Function.ASK, Function.UNKNOWN}


def lead_ends(keys: Keys) -> list[int]:
    """Where a verb may stand: first, or after opening words that ask for it, "could you please"."""
    ends = [0]
    for start in ends:
        stops = range(start + 1, min(start + LONGEST_PHRASE + 1, len(keys)))
        ends += [stop for stop in stops if PHRASES.get(keys[start:stop]) in _OPENINGS and stop not in ends]
    return sorted(ends)


def restricting(keys: Keys) -> Iterator[int]:
    """Each word that may forbid an order, put it off or take it back."""
    for at, key in enumerate(keys):
        before, after = keys[at - 1] if at else "", keys[at + 1] if at + 1 < len(keys) else ""
        is_harmless = (
            (key == "when" and after in AUXILIARIES)
            or (key == "only" and after not in PREPOSITIONS | MARKS | {""})
            or (before, key) == ("bus", "stop")
            or (before, key, after) == ("day", "after", "tomorrow")  # a time, and guarded as one
        )
        if (key in RESTRICTING and not is_harmless) or (key, after) in _RESTRICTING_PAIRS:
            yield at


def telling(keys: Keys, verbs: Collection[str]) -> Iterator[int]:
    """Each word that may make it a story or a question about the past: "I played", "Ann will play"."""
    for at, key in enumerate(keys):
        is_inflected = key not in verbs and any(lemma in verbs for lemma in regular_lemmas(key))
        earlier, before = ("", "", *keys[:at])[-2:]
        is_told = before in BE - {"be"} or before in _BEFORE_A_TENSE or (earlier in BE and before == "it")
        is_foretold = key in verbs and before in _MODALS and earlier not in ("", "i", "we", "you", "please")
        if key in _PAST or (key == "has" and not at) or (is_inflected and is_told) or is_foretold:
            yield at


def context_of(keys: Keys, at: int) -> Keys:
    """How an example's use of a guarded word is listed: with a neighbour, unless it is all that was said."""
    is_negation = keys[at] in wording.NEGATORS
    if at + 1 < len(keys) and keys[at + 1] not in MARKS and (is_negation or not at):
        return keys[at - (keys[at] == "n't" and at > 0) : at + 2]
    return keys[max(at - 1, 0) : at + 1]


def _is_noun(words: SaidWords, at: int) -> bool:
    """As the "show" of "where is the TV show" is."""
    before = [word.key for word in words[max(at - 2, 0) : at]]
    is_asked = words[0].key in WH_WORDS and "to" not in before
    return (is_asked or words[at].upos in ("NOUN", "PROPN")) and not ARTICLES.isdisjoint(before)


class Guards:
    """What one intent may not do with some words, by their indices.

    `cuts` end its clause, and `joints` may. The `barred` words fill no slot, and `times` only one for times.
    The `left` words are unused unless a slot has them, as one should have those that are `in_names`.
    It `is_foreign` if they ask a question that the intent does not list.
    """

    def __init__(self, words: SaidWords, learned: LearnedFrame, verbs: Collection[str]) -> None:
        self._keys = keys = tuple(word.key for word in words)
        self._words, self._learned = words, learned
        self._verb = next(
            (at for at, key in enumerate(keys) if key in learned.verbs and not _is_noun(words, at)), None
        )
        shown = self._in_rows(learned.phrases) | {at for at, key in enumerate(keys) if key in learned.words}
        if self._verb in lead_ends(keys) and not "".join(keys[self._verb + 1 :][:1]).endswith("ing"):
            shown.add(self._verb)  # the "stop" of "stop the music", but not of "stop playing"
        named = self._titled() | self._quoted() | self._in_names() | self._called() | self._describing()
        restricted = {at for at in restricting(keys) if at not in shown and not self._asks_if(at)}
        opening = range(2 if self._verb is None else self._verb + 1)
        other = {at for at, key in enumerate(keys) if key in learned.struck}
        other |= {at for at in opening[: len(keys)] if self._is_foreign(at) and at not in shown}
        other |= (
            set(telling(keys, () if learned.frame.is_query else learned.verbs))
            - self._in_rows(learned.phrases)
            - self._told()
        )
        other |= set(self._narrated()) - shown - named
        self.cuts = {at for cut in restricted - named for at in self._widened(cut)}
        self.joints = set(self._joints(verbs)) - self._in_names() - self._quoted() - self.cuts
        self.is_foreign = any(keys[at] in WH_WORDS for at in other - named)
        self.barred = {at for at in other - named if at in opening} | set(self._courtesies())
        if self._verb in lead_ends(keys) and (self._verb == 0 or words[self._verb].form.islower()):
            self.barred.add(self._verb)
        self.times = time_words(keys) - named
        self.left = restricted | other | (time_words(keys) - shown)
        self.in_names = self.left & named

    def _in_rows(self, rows: Collection[Keys]) -> set[int]:
        keys = self._keys
        return {
            at
            for start in range(len(keys))
            for stop in range(start + 2, min(start + LONGEST_NAME, len(keys)) + 1)
            if keys[start:stop] in rows
            for at in range(start, stop)
        }

    def _in_names(self) -> set[int]:
        """A name excuses its words only where it is plainly one: it is long, or does not come first."""
        named = set[int]().union(*(self._in_rows(slot.values) for slot in self._learned.slots.values()))
        return {at for at in named if self._verb is None or at > self._verb}

    def _called(self) -> set[int]:
        """The word after "called" begins a name, whatever it is."""
        keys = self._keys
        later = range((self._verb or 0) + 2, len(keys))
        firsts = [at for at in later if keys[at - 1] in _NAMING and keys[at - 2] not in FUNCTION]
        return {*firsts, *(at + 1 for at in firsts if keys[at + 1 : at + 2] == ("n't",))}

    def _describing(self) -> set[int]:
        """A time between "my" and the intent's own noun says which: "my throwback thursday playlist"."""
        keys, found = self._keys, set()
        for start in (at + 1 for at, key in enumerate(keys) if key in ARTICLES_AND_POSSESSIVES):
            phrase = list(
                takewhile(lambda key: key not in FUNCTION and key.isalnum(), keys[start : start + 5])
            )
            if phrase and phrase[-1] in self._learned.words - wording.PERIODS - wording.TIMES:
                is_one_name = self._learned.words.isdisjoint(phrase[:-1])  # unlike "the song tomorrow loud"
                found |= {start + at for at, key in enumerate(phrase) if key in wording.TIMES and is_one_name}
        return found

    def _told(self) -> set[int]:
        """The tensed words that the statement allows, though not with these very neighbours."""
        keys, learned = self._keys, self._learned
        is_declared = any(("i", verb) in learned.phrases for verb in learned.verbs)  # "I give it five stars"
        is_order = self._verb in lead_ends(keys)  # "play the song that was first"
        is_asked = any(key in WH_WORDS and key in learned.words for key in keys)  # "what is showing"
        return {
            at
            for at, key in enumerate(keys)
            if (key in _PAST and (key in learned.words or (is_order and keys[at - 1] in _RELATIVES)))
            or (key.endswith("ing") and at > 2 and keys[at - 2] in _RELATIVES)  # "a cinema that is showing"
            or (key.endswith("ing") and (is_asked or (is_declared and keys[at - 1] in _AM)))
            or (keys[at - 1] in _AM and any((each, key) in learned.phrases for each in _AM))
        }

    def _narrated(self) -> Iterator[int]:
        """A past tense before any word that asks: "I gave it five stars"."""
        learned = self._learned
        for at, word in enumerate(self._words):
            if word.key in WISHES or word.key in AUXILIARIES or word.key in learned.verbs:
                return
            is_past = word.upos == "VERB" and word.lemma not in (word.key, *WISHES, "go")
            is_own = word.lemma in learned.verbs or f"{word.lemma}s" in learned.words
            has_subject = at > 0 and (is_own or self._keys[at - 1] in SUBJECT_PRONOUNS)
            is_habit = word.key.endswith("s") and word.key[:-1] in learned.verbs and word.upos == "VERB"
            if has_subject and (is_habit or (is_past and not word.key.endswith(("s", "ing")))):
                yield at

    def _titled(self) -> set[int]:
        """A capital marks a title only among small letters, within a sentence, and after any verb."""
        words, found = self._words, set()
        has_small = any(word.form[0].islower() and word.key != "n't" for word in words)
        first = 1 if self._verb is None else self._verb + 1
        for at in range(first, len(words)) if has_small or self._verb == 0 else ():
            word, before = words[at], words[at - 1]
            is_in_title = at - 1 in found or (at + 1 < len(words) and words[at + 1].form.istitle())
            is_in_title = is_in_title or (at - 2 in found and before.key == "to")
            is_day = field_of(word.key) == "day" and word.key.endswith("day") and not is_in_title
            is_title = word.form.istitle() and before.key not in (".", "!", "?") and not is_day
            is_code = word.form == "OR" and (
                before.key in PREPOSITIONS or MARKS.issuperset(self._keys[at + 1 :])
            )
            if is_title or is_code or (word.key == "n't" and at - 1 in found):
                found.add(at)
        return found

    def _quoted(self) -> set[int]:
        marks = [at for at, key in enumerate(self._keys) if key == '"' and at]
        return {at for start, stop in zip(marks[::2], marks[1::2], strict=False) for at in range(start, stop)}

    def _asks_if(self, at: int) -> bool:
        before = self._keys[at - 1] if at else ""
        is_asking = before == "wondering" or (before in _BEFORE_ASKING_IF and self._learned.frame.is_query)
        return is_asking and self._keys[at] in ("if", "when")

    def _is_foreign(self, at: int) -> bool:
        key = self._keys[at]
        if key in self._learned.verbs:
            return False
        is_undone = key.startswith("un") and key[2:] in self._learned.verbs
        is_asking = key in _ASKING and self._takes_questions()
        is_asking = is_asking or self._keys[at : at + 3] in _SEEKING
        return key in _UNDOING or is_undone or (key in _OF_ANOTHER_SENTENCE and not is_asking)

    def _takes_questions(self) -> bool:
        """One question word may stand for another, unless an order follows: "how do I pay"."""
        learned = self._learned
        return learned.frame.is_query or (self._verb is None and not WH_WORDS.isdisjoint(learned.words))

    def _widened(self, at: int) -> range:
        """To the longest known phrase that has the word: "don't forget to"."""
        keys = self._keys
        rows = (
            range(start, stop)
            for start in range(max(at - LONGEST_PHRASE + 1, 0), at + 1)
            for stop in range(at + 1, min(start + LONGEST_PHRASE, len(keys)) + 1)
            if keys[start:stop] in PHRASES
        )
        return max(rows, key=len, default=range(at, at + 1))

    def _joints(self, verbs: Collection[str]) -> Iterator[int]:
        """The "and" before a second order. Two of the intent's verbs make one: "open it and play jazz"."""
        keys, own = self._keys, self._learned.verbs
        has_numbers = any(slot.number for slot in self._learned.slots.values())
        for at in range(1, len(keys) - 1):
            if keys[at] not in _JOINTS:
                continue
            rest = keys[at + 1 :]
            if keys[at] == "and" and has_numbers and self._is_another_amount(at + 1):
                yield at
            for start in (at + 1 + each for each in lead_ends(rest)):
                word = self._words[start]
                if word.form.istitle() and keys[start - 1] not in ".!?":
                    continue
                is_verb = word.upos == "VERB" and not _AFTER_A_VERB.isdisjoint(keys[start + 1 : start + 2])
                if word.key in own and own.issuperset(key for key in keys[:at] if key in verbs):
                    is_new = word.key in keys[:at]
                else:
                    is_new = word.key in verbs or (is_verb and word.key not in self._learned.words)
                is_asking = keys[at] != "," and word.key in WH_WORDS and self._verb is not None
                if is_new or is_asking:
                    yield at

    def _is_another_amount(self, at: int) -> bool:
        """As in "… 50 dollars to Ann and 20 to Bob", but not in "a hundred and 20"."""
        are_numbers = [field_of(key) == NUMBER for key in self._keys[: at + 1]]
        return are_numbers[at] and not are_numbers[at - 2] and any(are_numbers[: at - 2])

    def _courtesies(self) -> Iterator[int]:
        keys = self._keys
        for at, word in enumerate(self._words):
            is_last = MARKS.issuperset(keys[at + 2 :])
            if word.form in ("please", "thanks") or (
                is_last and keys[at : at + 2] in _CLOSINGS and word.form.islower()
            ):
                yield at
