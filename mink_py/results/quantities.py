"""Chooses, among the amounts that words could be, those that the speaker meant."""

from collections.abc import Sequence
from typing import Any

from mink_py.parsing.tokenizer import normalize
from mink_py.semantics.amounts.durations import UNIT_NAMES
from mink_py.semantics.amounts.numbers import ARTICLES, ORDINALS, SCALES, SIGNS
from mink_py.semantics.amounts.reading import DURATION, NUMBER, ORDINAL, Amount, Amounts


def _named(words: str) -> frozenset[str]:
    return frozenset(words.split())


DEFINITE = _named("the this that my your his her its our their 's")
PICKING = DEFINITE | _named("no which what each every any some another either neither other next last same")
MONTHS = _named("january february march april may june july august september october november december")
MEASURES = _named("percent per % degree degrees ° times x") | frozenset(UNIT_NAMES)
HEDGES = _named("about around exactly roughly approximately like")
# After these an hour alone is a time; after the weaker ones, it needs its minutes or a word of CLOCK_TALK.
TIME_LINKS = _named("at until till til")
WEAK_TIME_LINKS = _named("by for from before after since to is 's was around between and")
CLOCK_TALK = _named("alarm alarms wake reminder remind meeting appointment schedule reschedule")
SETTINGS = _named("volume brightness temperature thermostat heating speed level age")
TIMED = _named("timer timers delay countdown pause break interval or")  # "a second timer" is still another


def quantities_in(forms: Sequence[str], upos: Sequence[str], ids: Sequence[int]) -> list[dict[str, Any]]:
    """The records of the quantities: from the left, the longest reading that its context allows."""
    amounts = Amounts(forms)
    context: _Context | None = None
    records, start = [], 0
    while start < len(forms):
        chosen = None
        if readings := amounts.at(start):
            context = context or _Context(forms, upos)
            chosen = next(filter(context.allows, readings), None)
        if chosen is None:
            start += 1
            continue
        start = chosen.end
        if context and chosen.kind != ORDINAL:  # read, so that "twenty first" gives no twenty
            context.last = chosen
            span = [ids[chosen.start], ids[chosen.end - 1]]
            records.append({"span": span, "kind": chosen.kind, "value": chosen.value})
    return records


class _Context:
    def __init__(self, forms: Sequence[str], upos: Sequence[str]) -> None:
        # Padded, so that an index just off either end finds nothing.
        self.words = [*map(normalize, forms), "", ""]
        self.tags = [*upos, "", ""]
        self.last: Amount | None = None  # the quantity before
        self.of_clocks = not CLOCK_TALK.isdisjoint(self.words)
        self.of_settings = not SETTINGS.isdisjoint(self.words)

    def allows(self, amount: Amount) -> bool:
        if self.words[amount.end] in SCALES and amount.kind == NUMBER and self._is_compound(amount):
            return False  # "between two hundred and three hundred"
        if amount.kind == NUMBER:
            return self._is_number(amount)
        if amount.kind == DURATION:
            return self._is_duration(amount)
        return amount.kind == ORDINAL or amount.sure or self._is_time(amount)

    def _is_compound(self, amount: Amount) -> bool:
        return amount.end - amount.start > 1 and self.words[amount.end - 1] not in SCALES

    def _is_number(self, amount: Amount) -> bool:
        said, before = self.words[amount.start : amount.end], self.words[amount.start - 1]
        if not amount.sure:  # "two twenty dollar bills" are two
            return self.tags[amount.end] != "NOUN" or self.words[amount.end].endswith(("s", "percent"))
        if said[0] in SIGNS:  # between two numbers it subtracts
            return not (self._follows_a_quantity(amount) and self.last and self.last.kind == NUMBER)
        if said == ["one"] and self._is_pronoun(amount):
            return False
        if said[0] in ("point", "half", "quarter") and (before in PICKING or before in ORDINALS):
            return said[-1] in SCALES  # "the second half"
        if said[0] == "a" and said[-1] == "couple":
            return self.words[amount.end] == "of" or self.tags[amount.end] == "NOUN"
        if said[0] in ARTICLES and len(said) == 2 and said[1] in ORDINALS:  # "a third door"
            return self.words[amount.end] == "cup" or self.tags[amount.end] not in ("NOUN", "ADJ", "NUM")
        return True

    def _is_time(self, amount: Amount) -> bool:
        start, end = amount.start, amount.end
        said = self.words[start:end]
        if self.words[end] in MEASURES or self._counts_a_noun(end):
            return False
        while self.words[start - 1] in HEDGES and self.words[start - 2] in TIME_LINKS | WEAK_TIME_LINKS:
            start -= 1
        before = self.words[start - 1]
        cued = before in TIME_LINKS and not self.of_settings
        cued = cued or (
            before in WEAK_TIME_LINKS and self.of_clocks and self.words[start - 2] not in SETTINGS
        )
        hour, minute = map(int, str(amount.value).split(":"))
        if hour > 12 and not minute and not self.of_clocks and self.tags[end - 1] == "NUM":  # "at twenty"
            return False
        if len(said) == 1 and minute and not self.of_clocks and "." not in said[0]:  # "bake it at 350"
            return False
        if len(said) == 1 or said[0] == "half" or "to" in said or "hundred" in said:
            return cued or ("to" in said and before in ("is", "'s", "by"))
        if self.tags[start + 1] != "NUM" and not said[1].isdecimal() and said[1] not in ("oh", "o", "-"):
            return cued
        return cued or (hour <= 12 and (minute in (15, 30, 45) or before in WEAK_TIME_LINKS - {"to"}))

    def _is_duration(self, amount: Amount) -> bool:
        said, before = self.words[amount.start : amount.end], self.words[amount.start - 1]
        if said[0] in ARTICLES and len(said) == 2 and self._is_rate(amount):
            return False
        if said[-1] == "second":
            if said[0] in (*ARTICLES, "another") and len(said) == 2:  # "a second opinion"
                return not self._counts_a_noun(amount.end) and self.words[amount.end] != "one"
            ordinal = said[0] != "one" and (
                before in DEFINITE or before in MONTHS or self.words[amount.end] == "of"
            )
            return not ordinal or self.words[amount.end] in TIMED
        return not (len(said) == 1 and said[0].endswith("0s") and before in PICKING | {"in", "early", "late"})

    def _is_rate(self, amount: Amount) -> bool:
        """ "twice a day", "sixty miles an hour"."""
        counted = self.last is not None and self.last.end == amount.start - 1
        before = amount.start - 1
        return self.words[before] in ("once", "twice", "times", "what") or (
            counted and self.tags[before] == "NOUN"
        )

    def _is_pronoun(self, one: Amount) -> bool:
        before, after = one.start - 1, one.end
        if self.words[before] == "-":
            before -= 1
        if self.words[before] == "no" or self.words[after] in ("another", "'s"):
            return True
        if self.words[after] in MEASURES:
            return False
        if self.words[before] in PICKING or self.words[before] in ORDINALS:
            return True
        if self._counts_a_noun(after):
            return False
        if self.tags[after] in ("AUX", "VERB") and self.tags[before] in ("", "SCONJ", "AUX", "PUNCT"):
            return True  # "one should never lie"
        if self.tags[before] == "ADJ":
            return True
        # "the kitchen one", "the broken one"
        described = self.words[before - 1] in PICKING and self.tags[before] in (
            "NOUN",
            "PROPN",
            "VERB",
            "ADV",
        )
        return described and not self.words[before].endswith("ly")

    def _counts_a_noun(self, at: int) -> bool:
        dated = self.words[at].endswith(("day", "morrow", "night")) or self.words[at] in (
            "next",
            "last",
            "sharp",
        )
        return self.tags[at] in ("NOUN", "ADJ") and not dated

    def _follows_a_quantity(self, amount: Amount) -> bool:
        return self.last is not None and self.last.end == amount.start
