# cython: nonecheck=True
"""The dictionaries' verdict on an utterance: its type, or why it has none."""

from collections.abc import Sequence

from mink_py.ccg.derivation import Node, leaves
from mink_py.errors import Limit
from mink_py.logic.terms import Term
from mink_py.semantics.dictionary import (
    CONVERTED,
    INCOMPLETE,
    IRREDUCIBLE,
    UNDERIVED,
    WRONG_SHAPE,
    Dictionary,
    Reading,
    is_wordlike,
)
from mink_py.semantics.intents.matches import Framing
from mink_py.semantics.lexicon.frames import Frame
from mink_py.semantics.lexicon.hierarchy import is_verbal
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.reader.statements import UNCLASSIFIED
from mink_py.semantics.shapes.matching import describe_shape
from mink_py.semantics.utterance import Utterance

MOST_NAMED = 5


class Verdict:
    """Each dictionary's reading of an utterance. The `winner` is the only one that converts it.

    `limit` says which bound a domain's search met, if one may have changed the readings. `framing` has
    the intents that were found in the words, if the set has any.
    """

    __slots__ = ("dictionaries", "framing", "limit", "readings", "utterance", "winner")

    def __init__(
        self, dictionaries: Sequence[Dictionary], utterance: Utterance, readings: list[Reading]
    ) -> None:
        self.dictionaries = dictionaries
        self.utterance = utterance
        self.readings = readings
        self.framing: Framing | None = None
        self.limit: str | None = None
        converted = [reading for reading in self.readings if reading.term is not None]
        if len(converted) > 1:
            converted = self._by_form(converted)
        self.winner = converted[0] if len(converted) == 1 else None
        if self.winner is not None:
            self.utterance = self.winner.utterance

    def _by_form(self, converted: list[Reading]) -> list[Reading]:
        """With no shapes to tell them apart, a dictionary that lists "got" stops one that has only "get"."""
        rivals = [self._dictionary(reading).lexicon.words for reading in converted]
        stopped = []
        for reading in converted:
            dictionary, keys = self._dictionary(reading), reading.utterance.keys
            if not dictionary.selective and dictionary.lexicon.is_closed and reading.derivation is not None:
                own = dictionary.lexicon.words
                forms = {key for key in keys if key not in own and any(key in words for words in rivals)}
                nodes = [node for node in leaves(reading.derivation) if keys[node.head - 1] in forms]
                stopped += [(reading, nodes)] if nodes else []
        if len(stopped) < len(converted):
            for reading, nodes in stopped:
                reading.term, reading.stage, reading.missing = None, INCOMPLETE, nodes
        return [reading for reading in converted if reading.term is not None]

    def _dictionary(self, reading: Reading) -> Dictionary:
        return self.dictionaries[self.readings.index(reading)]

    @property
    def type(self) -> str:
        return UNCLASSIFIED if self.winner is None else self.winner.type

    @property
    def is_shapeless(self) -> bool:
        return all(reading.stage == WRONG_SHAPE for reading in self.readings)

    def may_name(self) -> bool:
        """Could the winner's meaning have named arguments?"""
        if self.winner is None:
            return False
        if self.framing is not None and self.framing.clauses:
            return True
        return self._dictionary(self.winner).may_name(self.winner)

    def traced(self) -> Term | None:
        """The winner's meaning with its parts traced to their words."""
        return None if self.winner is None else self._dictionary(self.winner).traced(self.winner)

    def reason(self) -> str:
        """Why there is no winner."""
        utterance = self.utterance
        if not utterance.forms:
            return "there are no words"
        if converted := [reading.type for reading in self.readings if reading.stage == CONVERTED]:
            head = _quoted(utterance, utterance.root)
            return f"the clause of {head} converts as more than one type: {_listed(converted, 'and')}"
        if unknown := [_quoted(utterance, word) for word in self.unknown_words()]:
            return f"no dictionary has an entry for {_listed(unknown, 'or')}"
        furthest = max(self.readings, key=lambda reading: (reading.stage, -len(reading.missing)))
        lexicon = self._dictionary(furthest).lexicon
        for node in furthest.missing:
            if is_unfilled(node, furthest.utterance, lexicon):
                verb = _quoted(utterance, node.head)
                return f"the words around {verb} fit none of its frames in the {furthest.type} dictionary"
        return why_not(furthest, utterance, alone=False)

    def unknown_words(self) -> list[int]:
        """The words that no dictionary lists, where none has defaults to fall back on."""
        lexicons = [dictionary.lexicon for dictionary in self.dictionaries]
        if any(lexicon.defaults for lexicon in lexicons):
            return []
        return [
            word
            for word in range(1, len(self.utterance.forms) + 1)
            if is_wordlike(self.utterance, word)
            and not any(lexicon.lists(self.utterance, word) for lexicon in lexicons)
        ]


def is_unfilled(node: Node, utterance: Utterance, lexicon: Lexicon) -> bool:
    """Is a leaf that has no entry a verb with frames, and with their particle if they have one?"""
    return not node.children and is_verbal(node.category) and bool(verb_frames(node.head, utterance, lexicon))


def verb_frames(word: int, utterance: Utterance, lexicon: Lexicon) -> list[Frame]:
    """The frames that the word could head, idioms aside."""
    domain = lexicon.domain
    if domain is None:
        return []
    frames = domain.frames.get(domain.lemma(utterance.keys[word - 1], utterance.lemmas[word - 1]), ())
    after = set(utterance.keys[word:])
    return [f for f in frames if is_verbal(f.category) and not f.is_idiom and after.issuperset(f.fixed)]


def why_not(reading: Reading, utterance: Utterance, *, alone: bool = True) -> str:
    """Where one dictionary's conversion stopped. Unless `alone`, no other dictionary got further."""
    name, head = f"the {reading.type} dictionary", _quoted(utterance, utterance.root)
    if reading.stage == IRREDUCIBLE:
        return f"{name}'s term for {head} does not reduce within the limit of {Limit.REDUCTION_STEPS:,} steps"
    if reading.stage == INCOMPLETE:
        return f"{name} has {_listed([_lack(node, utterance) for node in reading.missing], 'and')}"
    if reading.stage == UNDERIVED:
        return f"the categories do not combine at {_quoted(utterance, utterance.tagging.misfit)}"
    refusal = f"{name} does not accept" if alone else "no dictionary accepts"
    return f"{refusal} the shape of the words around {head}: {describe_shape(utterance)}"


def _lack(node: Node, utterance: Utterance) -> str:
    word = _quoted(utterance, node.head)
    if node.children:
        return f"no rule {node.children[0].category} => {node.category} for the phrase of {word}"
    return f"no entry for {word} as {node.category}"


def _quoted(utterance: Utterance, word: int) -> str:
    return f"'{utterance.forms[word - 1]}'"


def _listed(items: Sequence[str], conjunction: str) -> str:
    distinct = list(dict.fromkeys(items))
    if len(distinct) > MOST_NAMED:
        distinct[MOST_NAMED:] = [f"{len(distinct) - MOST_NAMED} more"]
    return distinct[0] if len(distinct) == 1 else f"{', '.join(distinct[:-1])} {conjunction} {distinct[-1]}"
