"""Chooses, among the amounts that words could be, those that the speaker meant."""

from collections.abc import Sequence
from typing import Any

from mink_py.parsing.tokenizer import normalize
from mink_py.semantics.amounts.durations import UNIT_NAMES
from mink_py.semantics.amounts.numbers import ARTICLES, ORDINALS, SCALES, SIGNS, SMALL
from mink_py.semantics.amounts.reading import DURATION, NUMBER, ORDINAL, TIME, Amount, Amounts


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
CLOCK_TALK = _named("alarm alarms wake reminder meeting appointment schedule reschedule")
SETTINGS = _named("volume brightness temperature thermostat oven speed level age look looking")
CLOCK_FACE = frozenset(SMALL) | _named("oh o -")
VAGUE = _named("few several many")
TIMED = _named("timer timers delay countdown pause break interval")  # "the thirty second timer"
AFTER_TIMES = _named("next last sharp")  # adjectives that no number counts
DESCRIBING = _named("NOUN PROPN VERB ADV")  # with a determiner: "the kitchen one", "the broken one"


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
            span = [min(ids[chosen.start : chosen.end]), max(ids[chosen.start : chosen.end])]
            records.append({"span": span, "kind": chosen.kind, "value": chosen.value})
    return records


class _Context:
    def __init__(self, forms: Sequence[str], upos: Sequence[str]) -> None:
        # Padded, so that an index just off either end finds nothing.
        self.words = [*map(normalize, forms), "", ""]
        self.tags = [*upos, "", ""]
        self.last: Amount | None = None  # the quantity before

    def allows(self, amount: Amount) -> bool:
        if self.words[amount.end] in SCALES and amount.kind == NUMBER and self._is_compound(amount):
            return False  # "between two hundred and three hundred"
        if amount.kind == NUMBER:
            return self._is_number(amount)
        if amount.kind == DURATION:
            return self._is_duration(amount)
        return amount.kind == ORDINAL or self._is_time(amount)

    def _is_compound(self, amount: Amount) -> bool:
        return amount.end - amount.start > 1 and self.words[amount.end - 1] not in SCALES

    def _is_number(self, amount: Amount) -> bool:
        said, before = self.words[amount.start : amount.end], self.words[amount.start - 1]
        if said[0] in SCALES and before in VAGUE:
            return False
        if said[-1][-2:-1].isdigit() and said[-1].endswith("k") and before in PICKING | set(ARTICLES):
            return False  # "my 401k", "a 4k screen"
        if not amount.sure:  # "two twenty dollar bills" are two, as a unit in the singular shows
            following = self.words[amount.end]
            return self.tags[amount.end] != "NOUN" or following.endswith("s") or following == "percent"
        if said[0] in SIGNS:  # between two numbers it subtracts
            return self.last is None or (self.last.kind, self.last.end) != (NUMBER, amount.start)
        if said == ["one"] and self._is_pronoun(amount):
            return False
        if said[0] in ("point", "half", "quarter") and (before in PICKING or before in ORDINALS):
            return said[-1] in SCALES  # "the second half"
        if said[0] == "a" and said[-1] == "couple":
            return self.words[amount.end] == "of" or self.tags[amount.end] == "NOUN"
        if said[0] in ARTICLES and len(said) == 2 and said[1] in ORDINALS:  # "a third door"
            return self.tags[amount.end] not in ("NOUN", "ADJ", "NUM")
        return True

    def _is_time(self, amount: Amount) -> bool:
        start, end = amount.start, amount.end
        said, before = self.words[start:end], self.words[start - 1]
        if "to" in said and (before == "from" or (self.tags[end - 1] == "NUM" and self._counts_a_noun(end))):
            return False  # "from five to ten pm", "add ten minutes to two timers"
        if said[-1] == "am" and self.words[end] == "i" and before not in TIME_LINKS | WEAK_TIME_LINKS:
            return False  # "which one am I"
        return amount.sure or (not self._is_counting(end) and self._is_cued_time(amount))

    def _is_cued_time(self, amount: Amount) -> bool:
        """Whether the words in front make a time of what could be numbers."""
        said, link = self.words[amount.start : amount.end], amount.start - 1
        hour, minute = map(int, str(amount.value).split(":"))
        while self.words[link] in HEDGES and self.words[link - 1] in TIME_LINKS | WEAK_TIME_LINKS:
            link -= 1
        before = self.words[link]
        if self.words[link - 1] in SETTINGS:  # "keep the volume at five"
            return False
        of_clocks = not CLOCK_TALK.isdisjoint(self.words[max(link - 4, 0) : max(link, 0)])
        of_clocks |= self.last is not None and self.last.kind == TIME and self.last.end == link
        cued = before in TIME_LINKS or (before in WEAK_TIME_LINKS and of_clocks)
        if len(said) == 1:  # "keep it at twenty", "bake it at 350"
            return cued and (of_clocks or (hour <= 12 and (not minute or "." in said[0])))
        if "to" in said:
            return cued or before in ("is", "'s", "by")
        if len(said) > 4 or not all(word in CLOCK_FACE or word.isdecimal() for word in said):
            return cued  # "half six", "two this evening"
        return cued or (hour <= 12 and (minute in (15, 30, 45) or before in WEAK_TIME_LINKS - {"to"}))

    def _is_counting(self, after: int) -> bool:
        return self.words[after] in MEASURES or self.words[after] == "of" or self._counts_a_noun(after)

    def _is_duration(self, amount: Amount) -> bool:
        said, before = self.words[amount.start : amount.end], self.words[amount.start - 1]
        if not amount.sure:
            return not self._is_counting(amount.end)
        if said[0] in ARTICLES and len(said) == 2 and self._is_rate(amount):
            return False
        if said[-1] == "second":
            if said[0] in (*ARTICLES, "another") and len(said) == 2:  # "a second opinion"
                return not self._counts_a_noun(amount.end) and self.words[amount.end] != "one"
            dated = before in MONTHS or self.words[amount.end] in MONTHS or self.words[amount.end] == "of"
            ordinal = said[0] != "one" and (before in DEFINITE or dated)
            return not ordinal or self.words[amount.end] in TIMED
        return not (len(said) == 1 and said[0].endswith("0s") and before in PICKING | {"in", "early", "late"})

    def _is_rate(self, amount: Amount) -> bool:
        """ "twice a day", "sixty miles an hour"."""
        before = amount.start - 1
        counted = self.last is not None and self.last.end == before and self.tags[before] == "NOUN"
        return counted or self.words[before] in ("once", "twice", "times")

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
        described = self.words[before - 1] in PICKING and self.tags[before] in DESCRIBING
        return described and not self.words[before].endswith("ly")

    def _counts_a_noun(self, at: int) -> bool:
        dated = self.words[at].endswith(("day", "morrow", "night")) or self.words[at] in AFTER_TIMES
        return self.tags[at] in ("NOUN", "ADJ") and not dated
