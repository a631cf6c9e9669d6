# cython: nonecheck=True
"""What each word could be: every category in which a dictionary has a sense for it, with a cost."""

from typing import Any

from mink_py.ccg.category import (
    PUNCT,
    VP,
    Category,
    S,
    is_modifier,
    seeks_leftward,
)
from mink_py.search import costs
from mink_py.search.categories import USUAL, complements, fitting, heads_clause, in_form, use_for
from mink_py.search.uses import (
    ANY_FORM,
    BARE,
    CLOSED_TAGS,
    NOUN,
    PENN_TAGS,
    PRENOMINAL,
    SAME_TAG,
    USES,
    VERB_FORMS,
    Use,
)
from mink_py.semantics.lexicon.domain import Domain
from mink_py.semantics.lexicon.frames import Frame, without_subject
from mink_py.semantics.lexicon.hierarchy import is_verbal
from mink_py.semantics.lexicon.lookup import IMPERATIVE, Lexicon, Sense
from mink_py.semantics.reader.statements import DIGITS, WORD, Entry
from mink_py.semantics.schemata import generality
from mink_py.semantics.utterance import keyed_words

_OPEN_TAGS = frozenset({"NOUN", "ADJ", "VERB", "NUM"})
_NEVER_NOUNS = frozenset({"ADP", "CCONJ", "DET", "PART"})
_CLOSED_WORDS = frozenset[str]().union(*CLOSED_TAGS.values())
_ALL_USES = frozenset(USES)


class Option:
    """A use of a word with the tags that go with it. Words of one kind share theirs."""

    __slots__ = (
        "cost",
        "frame",
        "has_role",
        "inflects",
        "own",
        "plain",
        "plan",
        "role",
        "senses",
        "upos",
        "use",
        "uses_lemma",
        "xpos",
    )

    def __init__(self, use: Use, word: "WordOptions", tags: tuple[str, str, str], cost: int) -> None:
        lemma, self.upos, self.xpos = tags
        self.uses_lemma = lemma == word.lemma  # or else the word is its own
        self.use = in_form(use, self.xpos) if heads_clause(use) and not use.gives else use
        self.cost, self.role, self.plain = cost + use.cost, use.role, use.plain
        self.own = False  # is it the domain's?
        self.has_role = False  # is its entry written for this very role?
        self.frame: Frame | None = None
        self.plan: Any = None  # the frame, compiled
        self.senses: dict[tuple[object, ...], Sense] = {}  # of the frame, by the arguments that were heard
        self.inflects = True


class WordOptions:
    """One word as the parser tagged it. `is_name` if it has a capital that no sentence's start explains."""

    def __init__(
        self, lexicon: Lexicon, domain: Domain, key: str, guessed: str, upos: str, xpos: str, is_name: bool
    ) -> None:
        self.lexicon, self.domain = lexicon, domain
        self.key, self.upos, self.xpos, self.is_name = key, upos, xpos, is_name
        self.lemma = domain.lemma(key, guessed)
        self.spellings: tuple[str, ...] = (key,) if key == self.lemma else (key, self.lemma)
        if domain.lists_as_digits(key):
            self.spellings += (DIGITS,)
        self._agreeing = {upos, SAME_TAG.get(upos)}  # the parts of speech in which it keeps its tags
        is_verb = not domain.verbs.isdisjoint(self.spellings)
        if upos == "AUX" and (is_verb or not domain.frames.keys().isdisjoint(self.spellings)):
            self._agreeing.add("VERB")  # only the domain makes a main verb of an auxiliary
        self._entries: list[Entry] = []
        self._is_own = self._is_general = False  # "general": a function word that English lists
        for spelling in self.spellings:
            self._entries += [entry for _, entry in lexicon.words.get(spelling, ())]
            self._is_own = self._is_own or spelling in domain.words or spelling in domain.frames
        for entry in self._entries:
            self._is_general = self._is_general or not domain.owns(entry)

    def kind(self) -> tuple[object, ...]:
        """All that `options` depends on. Most words are of a kind that has been met, and so cost little."""
        key, listings = self.key, []
        for spelling in self.spellings:
            entries = self.lexicon.words.get(spelling)
            flat = [(far, e.category, e.roles, self.domain.owns(e)) for far, e in entries or ()]
            framed = [frame.outline for frame in self.domain.frames.get(spelling, ())]
            listings.append((spelling in _CLOSED_WORDS and spelling, entries is None, *flat, *framed))
        looks = (
            key == self.lemma,
            key[:1].isalnum(),
            key.endswith("s"),
            key.endswith("ing"),
            key.endswith("ly"),
        )
        return self.upos, self.xpos, self.is_name, looks, *listings

    def options(self) -> list[Option]:
        """Its flat entries and its defaults, in the usual categories and in any that the domain gives it."""
        best: dict[tuple[object, ...], Option] = {}
        for use in (*self._likely_uses(), *self._own_uses()):
            for tags in self.tags_as(use):
                if (option := self._option(use, tags)) is not None:
                    key = (use.category, use.takes, option.use.gives)
                    if key not in best or option.cost < best[key].cost:
                        best[key] = option
        return list(best.values())

    def parsers_option(
        self, category: Category, role: str, plain: Category | None, deprel: str
    ) -> Option | None:
        """The tag builder's category, for the constructions that the table of uses does not have."""
        relation = deprel if is_modifier(category) else ""
        marker = deprel if deprel in ("case", "mark") and not relation else ""
        use = Use(self.upos, category, role, relation, marker, costs.PARSERS_CATEGORY, plain=plain)
        return self._option(use, (self.lemma, self.upos, self.xpos))

    def framed(self, frame: Frame) -> list[Option]:
        """The word as the head of a frame: with a subject and, if it is a bare verb, without."""
        entry = frame.entry
        use = use_for(frame.category, entry.roles[0] if entry.roles else "", self.upos)
        uses = [
            use._replace(gives=NOUN, takes=ANY_FORM) if frame.category is use.category is PRENOMINAL else use
        ]
        command = without_subject(frame.category)
        if command is not None and not frame.subject and self.lexicon.rule(VP, S, IMPERATIVE) is not None:
            uses.append(use._replace(category=command))
        options = []
        for use in uses:
            for tags in self.tags_as(use):
                cost = self._own_cost(use) + costs.FARTHER_LAYER * frame.distance
                cost += costs.FURTHER_WORD * (len(frame.words) - 1) + self._misfit(tags)
                option = Option(use, self, tags, cost)
                option.frame, option.own = frame, True
                option.inflects = self.key == tags[0] or self.key not in frame.words
                options.append(option)
        return options

    def tags_as(self, use: Use) -> list[tuple[str, str, str]]:
        """The lemma and the tags that the word would have in this use."""
        key, agrees = self.key, use.upos in self._agreeing
        if use.upos == "VERB":
            return self._verb_tags(use, agrees)
        if agrees:
            return [(self.lemma, self.upos, self.xpos)]
        if use.upos == "NOUN" and key.endswith("s") and self.lemma != key:
            return [(self.lemma, "NOUN", "NNS")]
        if use.upos == "AUX" and self.upos == "VERB":
            return [(self.lemma, "AUX", self.xpos)]
        return [(key, use.upos, PENN_TAGS.get(use.upos, self.xpos))]

    def _verb_tags(self, use: Use, agrees: bool) -> list[tuple[str, str, str]]:
        key, lemma = self.key, self.lemma
        upos = self.upos if agrees else "VERB"
        is_bare = key == lemma or (not agrees and key in self.domain.verbs)
        if not heads_clause(use):
            return [(lemma, upos, self.xpos)] if self.xpos in ("VBG", "VBN") else []
        if without_subject(use.category) is None and is_bare:  # a command, or some other row of arguments
            return [(key, upos, "VB")]
        if without_subject(use.category) is None and not self._lists_in_full(use.category):
            return []
        if agrees:
            also_bare = is_bare and VERB_FORMS.get(self.xpos) != BARE
            return [(lemma, upos, self.xpos), *([(key, upos, "VB")] if also_bare else [])]
        xpos = "VB" if is_bare else "VBG" if key.endswith("ing") else "VBZ" if key.endswith("s") else "VBD"
        return [(key if is_bare else lemma, upos, xpos)]

    def _lists_in_full(self, category: Category) -> bool:
        """Has the domain this very form of the verb, or its lemma in a category that is no command's?"""
        return self.key in self.domain.words or self.key in self.domain.frames or seeks_leftward(category)

    def _likely_uses(self) -> list[Use]:
        """A quick sieve of the usual ones: the word's tag, an entry, or a default must allow each."""
        entries = self._entries
        listed = frozenset[Category]().union(*[fitting(entry.category) for entry in entries])
        is_own = any(map(self.domain.owns, entries))
        retagged = set() if self._is_general else set(costs.DEFAULT_RETAGGED)
        tags = {self.upos, SAME_TAG.get(self.upos), *retagged}
        if self.upos == "AUX" or not self.domain.verbs.isdisjoint(self.spellings):
            tags.add("VERB")
        return [
            use
            for use in USES
            if use.upos in tags
            or ((use.category in listed or use.plain in listed) and (is_own or use.upos not in _OPEN_TAGS))
        ]

    def _own_uses(self) -> list[Use]:
        uses = []
        for entry in [entry for key in self.spellings for entry in self.domain.words.get(key, ())]:
            if not generality(entry.category):
                for category in (entry.category, without_subject(entry.category)):
                    if category is not None and (category not in USUAL or entry.roles):
                        uses += [use_for(category, role, self.upos) for role in entry.roles or ("",)]
        return uses

    def _option(self, use: Use, tags: tuple[str, str, str]) -> Option | None:
        if use.category is PUNCT:
            return Option(use, self, tags, 0) if self.upos == "PUNCT" else None
        closed = CLOSED_TAGS.get(use.upos)
        if closed is not None and use.upos not in self._agreeing and closed.isdisjoint(self.spellings):
            return None
        lemma, upos, xpos = tags
        words = keyed_words([self.key], [self.key], [lemma], [upos], [xpos])
        sense = self.lexicon.sense(words, 1, use.category, use.role, use.plain)
        if sense is None:
            return None
        entry = sense.entries[0]
        is_own = self.domain.owns(entry)
        cost = self._cost_of_own(use, entry) if is_own else self._cost_of_general(use, entry)
        if cost is None:
            return None
        option = Option(use, self, tags, cost + self._misfit(tags))
        option.own, option.has_role = is_own, bool(entry.roles)
        return option

    def _cost_of_general(self, use: Use, entry: Entry) -> int | None:
        """None where the use is out of the question."""
        agrees = use.upos in self._agreeing
        if entry.kind == WORD:
            return 0 if agrees else None if use.upos in _OPEN_TAGS else costs.LISTED_RETAGGED
        if use.listed or (self.is_name and use.upos == "VERB" and (self._is_own or not agrees)):
            return None
        cost = costs.DEFAULT_FOR_OWN_WORD * self._is_own
        if agrees:
            return cost
        if self._is_general or use.upos not in costs.DEFAULT_RETAGGED or not self.key[0].isalnum():
            return None
        if use.upos == "ADV" and self.upos != "ADJ" and not self.key.endswith("ly"):
            return None  # or any subject could be explained away, to make a command of a statement
        return cost + costs.DEFAULT_RETAGGED[use.upos]

    def _cost_of_own(self, use: Use, entry: Entry) -> int | None:
        if entry.inheritance is not None and entry.inheritance.arguments:
            return None  # the chart fills frames itself
        if (
            generality(entry.category)
            and use.upos in _OPEN_TAGS
            and not (use.upos in self._agreeing or entry.roles)
        ):
            return None  # X|X fits the categories of "want" and "red", but an adverb is neither
        if use.upos == "NOUN" and self.upos in _NEVER_NOUNS and self._is_general:
            return None
        is_usual = use not in _ALL_USES or use is USUAL[use.category] or use.plain is entry.category
        if (
            is_usual
            or entry.roles
            or use.upos in self._agreeing
            or (heads_clause(use) and is_verbal(entry.category))
        ):
            role = costs.RESTRICTION - use.cost if entry.roles else 0
            return self._own_cost(use) + role + costs.ARGUMENT * complements(use)
        return None

    def _own_cost(self, use: Use) -> int:
        cost = costs.OWN_VERB if heads_clause(use) and is_verbal(use.category) else costs.OWN_WORD
        return cost if use.upos in self._agreeing else cost + costs.OWN_RETAGGED

    def _misfit(self, tags: tuple[str, str, str]) -> int:
        return costs.OTHER_TAG * (tags[2] != self.xpos)
