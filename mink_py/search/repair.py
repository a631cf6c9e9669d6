# cython: nonecheck=True
"""Lets a domain's knowledge overrule the parser, where the parser's analysis has not made use of it."""

from collections.abc import Sequence
from functools import partial

from mink_py.ccg.derivation import leaves
from mink_py.parsing.parser import Parser
from mink_py.search.intents.reading import framed_verdict
from mink_py.search.items import Item
from mink_py.search.rebuilding import Rebuilt
from mink_py.search.searches import Searches, limit_met
from mink_py.search.uses import ING
from mink_py.semantics.conversion import sense_of
from mink_py.semantics.dictionary import Dictionary, Reading
from mink_py.semantics.lexicon.domain import Domain
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.utterance import Utterance
from mink_py.semantics.verdict import Verdict

# So many of the search's best readings are tried for one that keeps the parser's type.
MOST_TRIED = 4
_CONTENT_WORDS = frozenset({"ADJ", "ADV", "NOUN", "VERB"})


def verdict_on(
    dictionaries: Sequence[Dictionary],
    parsed: Utterance,
    searches: Searches | None = None,
    parser: Parser | None = None,
) -> Verdict:
    """The `parser`, by default the shipped one, reads what is said around an intent."""
    repertoire = dictionaries[0].repertoire if dictionaries else None
    if repertoire is not None and repertoire.frames:
        return framed_verdict(repertoire, parsed, parser, partial(_best_verdict, dictionaries))
    return _best_verdict(dictionaries, parsed, searches)


def _best_verdict(
    dictionaries: Sequence[Dictionary], parsed: Utterance, searches: Searches | None = None
) -> Verdict:
    """The verdict on the repaired analysis if a dictionary converts its own; or else on the parser's."""
    for dictionary in dictionaries:
        if dictionary.lexicon.domain is not None:
            repair = _Repair(dictionaries, parsed)
            return repair.verdict(searches or Searches())
    return _as_parsed(dictionaries, parsed)


def _as_parsed(dictionaries: Sequence[Dictionary], parsed: Utterance) -> Verdict:
    return Verdict(dictionaries, parsed, [dictionary.read(parsed) for dictionary in dictionaries])


def may_overrule(lexicon: Lexicon) -> bool:
    """Is there any utterance for which it searches?"""
    return lexicon.domain is not None and bool(lexicon.domain.triggers or not lexicon.defaults)


class _Repair:
    """The parser's analysis is read only where something depends on it."""

    def __init__(self, dictionaries: Sequence[Dictionary], parsed: Utterance) -> None:
        self._dictionaries, self._parsed = dictionaries, parsed
        self._wholes: dict[Lexicon, list[Item]] = {}
        self._unrepaired: Verdict | None = None

    def verdict(self, searches: Searches) -> Verdict:
        limit = None
        for lexicon in {dictionary.lexicon: None for dictionary in self._dictionaries}:
            if lexicon.domain is not None and self._could_help(lexicon, lexicon.domain):
                wholes = self._wholes[lexicon] = searches.wholes(self._parsed, lexicon)
                limit = limit or limit_met(wholes, self._parsed, lexicon)
        verdict = self._repaired() or self._parsers()
        verdict.limit = limit
        return verdict

    def _parsers(self) -> Verdict:
        if self._unrepaired is None:
            self._unrepaired = _as_parsed(self._dictionaries, self._parsed)
        return self._unrepaired

    def _converts(self) -> bool:
        return True in [reading.term is not None for reading in self._parsers().readings]

    def _could_help(self, lexicon: Lexicon, domain: Domain) -> bool:
        parsed = self._parsed
        is_triggered = domain.is_triggered(parsed.keys, parsed.lemmas)
        if is_triggered and domain.has_frames(parsed.keys, parsed.lemmas):
            return True
        # Where defaults cover a mis-tagged word, only a verb is worth a search.
        any_word_counts = not lexicon.defaults and not self._converts()
        if not (is_triggered or any_word_counts):
            return False
        verbs, others = _own_words(parsed, domain)
        words = verbs + others if any_word_counts else verbs
        return bool((verbs and not self._converts()) or _unused(parsed, lexicon, domain, words))

    def _repaired(self) -> Verdict | None:
        for rank in range(MOST_TRIED):
            found = self._found(rank)
            readings = self._reread(found) if found else None
            if readings is None:
                return None
            verdict = Verdict(self._dictionaries, self._parsed, readings)
            for lexicon, rebuilt in found.items() if rank == 0 else ():
                if self._knows_better(self._wholes[lexicon][0], rebuilt, lexicon, verdict.utterance):
                    return verdict
            if verdict.type == self._parsers().type:
                return verdict
        return None

    def _found(self, rank: int) -> dict[Lexicon, Rebuilt]:
        """Each search's reading of this rank, if it owes something to the domain."""
        found = {}
        for lexicon, wholes in self._wholes.items():
            if rank < len(wholes):
                rebuilt = Rebuilt(wholes[rank], self._parsed, lexicon)
                if self._uses_domain(rebuilt, lexicon):
                    found[lexicon] = rebuilt
        return found

    def _uses_domain(self, rebuilt: Rebuilt, lexicon: Lexicon) -> bool:
        if rebuilt.framed or not self._converts():
            return bool(rebuilt.own)
        domain = lexicon.domain
        assert domain is not None
        verbs = _own_words(self._parsed, domain)[0]
        return not rebuilt.own.isdisjoint(_unused(self._parsed, lexicon, domain, verbs))

    def _knows_better(self, whole: Item, rebuilt: Rebuilt, lexicon: Lexicon, tags: Utterance) -> bool:
        """May this reading change the type? Only the domain's own words can show the parser to be wrong."""
        for word in rebuilt.retagged - rebuilt.own:
            if tags.upos[word - 1] in _CONTENT_WORDS:
                return False
        if "mark" in [tags.deprels[word - 1] for word in tags.dependents[whole.head]]:
            return False  # "thanks for something to take" has no main clause
        is_own = whole.head in rebuilt.own and whole.form != ING  # "reasons for going" is no clause
        if is_own and (whole.lacks_subject or whole.head in rebuilt.retagged):
            return True
        has_found_verb = "VERB" in [tags.upos[word - 1] for word in rebuilt.retagged]
        return (is_own or has_found_verb or not lexicon.defaults) and not self._converts()

    def _reread(self, found: dict[Lexicon, Rebuilt]) -> list[Reading] | None:
        analyses = {lexicon: rebuilt.utterance(self._parsed) for lexicon, rebuilt in found.items()}
        readings, helped = [], False
        for at, dictionary in enumerate(self._dictionaries):
            own = analyses.get(dictionary.lexicon)
            # A dictionary that knows no better takes the arcs that another has found, but not its senses.
            reading = dictionary.read_traced(own or Utterance(next(iter(analyses.values())).tree))
            if reading.term is not None and own is not None:
                helped = True
            elif reading.term is not None and self._parsers().readings[at].term is None:
                # They may stop it converting but never start it: a greeting is no verb to English.
                reading = self._parsers().readings[at]
            readings.append(reading)
        return readings if helped else None


def _own_words(parsed: Utterance, domain: Domain) -> tuple[list[int], list[int]]:
    """The ids of the domain's flat verbs, and of its other flat words."""
    verbs: list[int] = []
    others: list[int] = []
    for at, key in enumerate(parsed.keys):
        lemma = domain.lemma(key, parsed.lemmas[at])
        if key in domain.verbs or lemma in domain.verbs:
            verbs.append(at + 1)
        elif key in domain.words or lemma in domain.words or domain.lists_as_digits(key):
            others.append(at + 1)
    return verbs, others


def _unused(parsed: Utterance, lexicon: Lexicon, domain: Domain, words: list[int]) -> list[int]:
    """Those of the words to which the parser gives none of the domain's senses, or not the fullest."""
    derivation = parsed.tagging.derivation
    if derivation is None or not words:
        return words
    unused, wanted = [], set(words)
    for node in leaves(derivation):
        if node.head in wanted:
            sense = sense_of(node, parsed, lexicon)
            entries = domain.words.get(parsed.keys[node.head - 1]) or domain.words.get(
                parsed.lemmas[node.head - 1], []
            )
            if (
                sense is None
                or not domain.owns(sense.entries[0])
                or any(entry.category.arity > sense.entries[0].category.arity for entry in entries)
            ):
                unused.append(node.head)
    return unused
